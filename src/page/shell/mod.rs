//! What is around the tabs: the header, the messages, the dialogs and the keyboard.

pub mod dialogs;
pub mod header;
pub mod keys;
pub mod messages;
pub mod props;
mod room;
pub mod root;
pub mod state;
pub mod update;
mod view;
