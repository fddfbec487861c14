//! The network as tables.

pub mod props;
pub mod view;
