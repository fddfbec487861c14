//! The controls that many views share.

mod buttons;
pub mod choice;
mod dialog;
pub mod dispatch;
mod fields;
mod table;
pub mod text;

pub use buttons::{Button, Fold, IconButton, OpenFile};
pub use dialog::Modal;
pub use fields::{Labelled, Select, TextArea, TextField};
pub use table::Table;
pub use text::{Alert, Paragraph, text};

/// The value of an ARIA attribute.
pub fn flag(holds: bool) -> &'static str {
    if holds { "true" } else { "false" }
}
