//! The steps that a problem as stated has around its run: the constructions before it, and the folded answer after it.

pub mod morph;
pub mod props;
pub mod state;
pub mod view;
