//! Tests of the course folder, from a lecturer's files to the documents and marks that are made of them.

mod assignment_files;
mod constructions;
mod exercises;
mod fixtures;
mod ids;
mod marks;
mod package;
mod papers;
mod parts;
mod player;
mod plays;
mod questions;
mod samples_of_version_three;
mod samples_of_version_two;
mod slides;
mod varied_exercises;
