//! Following a run one operation at a time, in the network's own names and amounts.

mod event;
mod iterator;
mod traced_run;

pub use event::Event;
pub use iterator::{Trace, trace, trace_for, trace_phase_one};
