//! Reads a GTFS feed, which is how transit agencies publish their timetables, and writes the trips that run on one
//! date as a table of tasks.

mod day;
mod feed;
pub mod files;
mod notice;
mod reading;
mod services;
mod trip;

pub use feed::Feed;
pub use files::read_date;
