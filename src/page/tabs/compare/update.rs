//! What the Compare tab's actions mean for the rest of the page.

use super::state::ComparisonAction;
use crate::page::session::Session;

pub fn apply(session: &mut Session, action: ComparisonAction) {
    let starts_over = matches!(action, ComparisonAction::ChooseSide(..) | ComparisonAction::Mirror);
    if starts_over {
        session.player.stop();
    }
    session.comparison.apply(action);
}
