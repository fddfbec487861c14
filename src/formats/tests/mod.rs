//! Tests of the readers and the writers.

mod any_form;
mod attributes;
mod encodings;
mod graph_files;
mod helpers;
mod json_lists;
mod limits;
mod matrices;
mod nothing_dropped;
mod round_trips;
mod run_on;
mod stated;
mod stated_loosely;
mod tables;
mod workbooks;
