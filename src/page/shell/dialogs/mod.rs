//! The dialogs.

mod help;
pub mod link_warnings;
mod paste;
pub mod props;
mod share;
pub mod share_link;
mod slides;
pub mod view;
