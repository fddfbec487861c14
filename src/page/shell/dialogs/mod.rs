//! The dialogs.

pub mod help;
pub mod props;
pub mod share;
pub mod view;
