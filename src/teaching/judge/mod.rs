//! The one judge of moves that somebody else has chosen, for practice, for traces and for hand-ins.

mod judged_run;
mod mistake_kind;
mod mistake_titles;

pub use judged_run::JudgedRun;
pub use mistake_kind::MistakeKind;
