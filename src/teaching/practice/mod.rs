//! The dialogue in which a learner plays the algorithm: each move is asked for in parts, with hints and a record.
//!
//! Whether a part is right is decided in [`super::judge`]. The files named `…_sentences.rs` hold all the words.

mod constructions;
mod credit;
mod dialogue;
mod evidence;
mod feedback_sentences;
mod follow_ups;
mod half_built_reduction;
mod hand_in;
mod hint_sentences;
mod listing_sentences;
mod onward;
mod onward_sentences;
mod own_move;
mod picking;
mod progress;
mod prompt_sentences;
mod question;
mod quiz;
mod quiz_sentences;
mod record;
mod replies;
mod step_table;
mod stored_move;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod view;

pub use constructions::Constructing;
pub use credit::Credit;
pub use dialogue::Practice;
pub use follow_ups::{FollowUpStep, FollowUps, ink_of_path};
pub use onward::{FoundFlow, PracticeStage};
pub use own_move::{MoveDraft, MovePick, OwnMoves};
pub use progress::Progress;
pub use question::{Feedback, HelpLevel, Question, Reply};
pub use quiz::QuizTopic;
