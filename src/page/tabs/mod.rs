//! The tabs. Each has a folder with its `state`, the `props` that are worked out from that, and its `view`.

pub mod compare;
pub mod course;
pub mod network;
pub mod practice;
pub mod schedule;
