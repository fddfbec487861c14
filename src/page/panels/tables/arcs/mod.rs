//! The table in which arcs are typed.

pub mod props;
pub mod view;
