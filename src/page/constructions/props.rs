//! What the panel says before and after the run of a problem as stated.

use yew::Properties;

use super::state::StoryPart;
use crate::page::controls::choice::ActionButton;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::teaching::constructions::sentences::stages;

/// The list of the story's parts, which stands in for the pseudocode. Each entry leads to its part.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ConstructionListProps {
    pub entries: Vec<ActionButton>,
    /// The place in the list of the part on show.
    pub present: usize,
}

impl ConstructionListProps {
    /// Gives `None` during the run, which has its pseudocode, and for a plain network.
    pub fn of(session: &Session) -> Option<Self> {
        let story = session.story()?;
        let posed = session.run.posed();
        let entry_of = |stage| ActionButton::new(stages::title(posed, stage), PlayerAction::GoTo(stage));
        let mut entries: Vec<ActionButton> = (0..story.steps_before_run).map(entry_of).collect();
        if session.run.timeline().is_ok() {
            entries.push(ActionButton::new(stages::RUN_TITLE, PlayerAction::GoTo(story.steps_before_run)));
        }
        entries.push(ActionButton::new(stages::FOLD_TITLE, PlayerAction::End));
        let present = match story.part {
            StoryPart::Stage(stage) => stage,
            StoryPart::Run => return None,
            StoryPart::Answer => entries.len() - 1,
        };
        Some(Self { entries, present })
    }
}
