//! What the Network tab offers at the end of a run: the routes of the flow, every optimal cut, and what matters.

mod cuts;
pub mod findings;
pub mod folded;
pub mod panels;
pub mod props;
pub mod refresh;
mod routes;
pub mod sensitivity;
mod sentences;
pub mod state;
pub mod update;
pub mod view;
mod workers;
