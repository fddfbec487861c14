//! The list of goals, which also offers the two covers.

use strum::VariantArray;

use crate::network::Cover;
use crate::page::controls::choice::{self, ListOption};
use crate::page::editor::Edit;
use crate::page::session::Session;
use crate::page::tabs::network::state::RunAction;
use crate::solver::Goal;

const COVERS: [(Cover, &str); 2] = [(Cover::Nodes, "Cover the nodes"), (Cover::Arcs, "Cover the arcs")];

pub fn goal_options(session: &Session) -> Vec<ListOption> {
    let stated = session.network();
    let chosen = session.run.stated_goal();
    // Supplies with no source leave only one goal. A cover is left by choosing any of them.
    let has_one_goal = stated.cover.is_none() && session.run.posed().fixed_goal.is_some();
    let goals = Goal::VARIANTS.iter().filter(|&&goal| goal == chosen || !has_one_goal);
    let mut options = choice::list(goals.map(|&goal| (goal, goal.title())), chosen, RunAction::Goal);
    for option in &mut options {
        option.is_chosen &= stated.cover.is_none();
    }
    for (cover, label) in COVERS {
        let is_chosen = stated.cover == Some(cover);
        if is_chosen || session.is_in_editor() {
            let action = Edit::SetCover(Some(cover)).into();
            options.push(ListOption { value: format!("cover-{cover}"), label: label.into(), is_chosen, action });
        }
    }
    options
}
