//! The ids of the elements that are looked for from outside their views.

use crate::page::session::effect::FocusTarget;

/// These two are in `index.html`.
pub const ROOT: &str = "minflow-app";
pub const PAPER: &str = "paper";

pub const DRAWING: &str = "drawing";
pub const IN_PLACE: &str = "in-place";
pub const QUESTION: &str = "question";
pub const EXAMPLES: &str = "examples";
pub const PAIRS: &str = "pairs";

pub fn of(target: FocusTarget) -> String {
    match target {
        FocusTarget::Drawing => DRAWING.to_owned(),
        FocusTarget::InPlaceField => IN_PLACE.to_owned(),
        FocusTarget::Examples => EXAMPLES.to_owned(),
        FocusTarget::Question => QUESTION.to_owned(),
        FocusTarget::Cell { row, column } => format!("cell-{row}-{column}"),
    }
}
pub const TRAVEL: &str = "travel";
