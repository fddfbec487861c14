//! The charts of a timetable: who does what, and the flow as chains of workers.

pub mod chains;
pub mod gantt;
pub mod time_axis;
