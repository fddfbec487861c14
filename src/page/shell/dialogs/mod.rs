//! The dialogs.

pub mod help;
pub mod link_warnings;
pub mod props;
pub mod share;
pub mod view;
