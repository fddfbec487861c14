//! The open network and the ways of changing it. The editor itself knows nothing of runs, colours or the browser.

mod apply;
mod apply_typing;
mod changes;
pub mod document;
mod edit;
pub mod history;
mod state;
pub mod typing;
pub mod update;
mod version;

pub use changes::Terminal;
pub use edit::Edit;
pub use state::Editor;
