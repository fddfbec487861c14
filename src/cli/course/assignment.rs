//! `minflow exercises`, `paper` and `scorm`: the ways of giving an assignment out.

use std::io::Write;
use std::path::Path;

use crate::cli::input::{file_label, read_file};
use crate::cli::output::print_notices;
use crate::cli::status::CommandResult;
use crate::course;
use crate::course::files::{Assignment, HandIn};
use crate::course::paper::class_list::{self, ClassList};
use crate::course::paper::{self, Paper};
use crate::course::scorm;
use crate::error::{Error, Result, error};
use crate::formats::limits::Limits;
use crate::formats::text;

/// Only the page in one file has this attribute. The page of the site would need its other files too.
const SINGLE_FILE_ATTRIBUTE: &str = "data-single-file";

/// Reads an assignment and prints its notices and warnings. It is refused unless all of its exercises can be set.
/// `path` may be the assignment's link, or name a file that holds the assignment or its link.
pub fn read_assignment(path: &Path) -> Result<Assignment> {
    let linked = if path.exists() { None } else { read_link(&path.to_string_lossy()) };
    let (assignment, label) = match linked {
        Some(linked) => (linked?, "the link".to_owned()),
        None => (read_assignment_file(path)?, file_label(path)),
    };
    course::check(&assignment).map_err(|error| error.within(label))?;
    print_notices(&course::warnings(&assignment));
    Ok(assignment)
}

fn read_assignment_file(path: &Path) -> Result<Assignment> {
    let bytes = read_file(path)?;
    let linked = text::decode(&bytes, None).ok().and_then(|decoded| read_link(&decoded.text));
    let read = match linked {
        Some(linked) => linked.map(|assignment| (assignment, Vec::new())),
        None => Assignment::read(&bytes),
    };
    let (assignment, notices) = read.map_err(|error| error.within(file_label(path)))?;
    print_notices(&notices);
    Ok(assignment)
}

/// Gives `None` unless `text` is a link to an assignment. A file of JSON is none, even if its title holds one.
fn read_link(text: &str) -> Option<Result<Assignment>> {
    let (address, fragment) = text.trim().split_once('#')?;
    if address.contains('{') { None } else { Assignment::read_link(fragment) }
}

/// Prints the networks of one student's exercises, as a JSON list.
pub fn print_exercises(assignment_path: &Path, student: &str, out: &mut impl Write) -> CommandResult {
    let assignment = read_assignment(assignment_path)?;
    let exercises = course::exercises(&assignment, &HandIn::check_student(student)?)?;
    let networks: Vec<String> =
        exercises.iter().map(|exercise| exercise.stated.to_json().trim_end().to_owned()).collect();
    writeln!(out, "[{}]", networks.join(",\n"))?;
    Ok(true)
}

/// `column` is the heading or the number of the list's column of ids, if the user has chosen one.
pub fn print_papers(
    assignment_path: &Path,
    list_path: &Path,
    column: Option<&str>,
    paper: Paper,
    out: &mut impl Write,
) -> CommandResult {
    let list_bytes = read_file(list_path)?;
    let assignment = read_assignment(assignment_path)?;
    let within_list = |error: Error| error.within(file_label(list_path));
    let list_text = class_list::text_of(&list_bytes, Limits::NATIVE).map_err(within_list)?;
    let class = ClassList::read(&list_text, column).map_err(within_list)?;
    let document = paper::for_class(paper, &assignment, &class).map_err(within_list)?;
    if class.has_headings || class.columns.len() > 1 || !class.left_out.is_empty() {
        print_notices(&class.summary());
    }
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
