//! `minflow exercises`, `paper` and `scorm`: the ways of giving an assignment out.

use std::io::Write;
use std::path::Path;

use crate::cli::input::{file_label, read_file};
use crate::cli::output::print_notices;
use crate::cli::status::CommandResult;
use crate::course;
use crate::course::files::{Assignment, HandIn};
use crate::course::paper::{self, Paper};
use crate::course::scorm;
use crate::error::{Result, error};
use crate::formats::text;

/// Only the page in one file has this attribute. The page of the site would need its other files too.
const SINGLE_FILE_ATTRIBUTE: &str = "data-single-file";

/// Reads an assignment and prints its notices. It is refused unless all of its exercises can be set.
pub fn read_assignment(path: &Path) -> Result<Assignment> {
    let bytes = read_file(path)?;
    let (assignment, notices) = Assignment::read(&bytes).map_err(|error| error.within(file_label(path)))?;
    course::check(&assignment).map_err(|error| error.within(file_label(path)))?;
    print_notices(&notices);
    Ok(assignment)
}

/// Prints the networks of one student's exercises, as a JSON list.
pub fn print_exercises(assignment_path: &Path, student: &str, out: &mut impl Write) -> CommandResult {
    let assignment = read_assignment(assignment_path)?;
    let exercises = course::exercises(&assignment, &HandIn::check_student(student)?)?;
    let networks: Vec<String> =
        exercises.iter().map(|exercise| exercise.network.to_json().trim_end().to_owned()).collect();
    writeln!(out, "[{}]", networks.join(",\n"))?;
    Ok(true)
}

pub fn print_papers(assignment_path: &Path, ids_path: &Path, paper: Paper, out: &mut impl Write) -> CommandResult {
    let id_bytes = read_file(ids_path)?;
    let assignment = read_assignment(assignment_path)?;
    let ids = text::decode(&id_bytes, None)?.text;
    let document = paper::for_class(paper, &assignment, &ids).map_err(|error| error.within(file_label(ids_path)))?;
    out.write_all(document.as_bytes())?;
    Ok(true)
}

pub fn print_package(assignment_path: &Path, page_path: &Path, out: &mut impl Write) -> CommandResult {
    let page = read_single_file_page(page_path)?;
    let assignment = read_assignment(assignment_path)?;
    out.write_all(&scorm::package(&assignment, &page, &[])?)?;
    Ok(true)
}

fn read_single_file_page(path: &Path) -> Result<String> {
    match String::from_utf8(read_file(path)?) {
        Ok(html) if html.contains(SINGLE_FILE_ATTRIBUTE) => Ok(html),
        _ => Err(error!(Invalid, "this is not minflow.html, the page in one file").within(file_label(path))),
    }
}
