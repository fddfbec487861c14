//! The commands for a course.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::arguments::CourseCommand;
use super::{Status, drawable, label, read_file, tell, write_line};
use crate::course;
use crate::course::files::{Assignment, HandIn};
use crate::course::marking::Marks;
use crate::course::paper::{self, Paper};
use crate::course::scorm;
use crate::course::slides::{self, SlideFormat, SlideOptions};
use crate::error::{Error, Result, error};
use crate::formats::{Limits, text};
use crate::solver::refusal;
use crate::teaching::trace::check::{self, Verdict};
use crate::teaching::trace::operation::read_trace;
use crate::teaching::{self, Obstacle, StartCache};
use crate::words::count;

pub fn run(command: CourseCommand, out: &mut impl Write) -> Status {
    match command {
        CourseCommand::Slides { input, choices, to, steps, ask, notation } => {
            let (network, options) = (Rc::new(drawable(&input.solvable()?)?), choices.checked()?);
            let told = match StartCache::found(&network, options).snapshot(options) {
                Ok(first) => {
                    out.write_all(
                        slides::write(to, &network, first, &SlideOptions { steps, asks: ask, notation })?.as_bytes(),
                    )?;
                    return Ok(true);
                }
                Err(Obstacle::Faults(faults)) => return Err(refusal(&network, &faults).into()),
                Err(Obstacle::Unbounded(path)) => teaching::explain_unbounded(&network, &path).text.to_string(),
                Err(_) => "no flow is feasible; --goal feasible shows how that is found".to_owned(),
            };
            tell("notice", &[format!("there is no run to show: {told}")]);
            Ok(false)
        }
        CourseCommand::Check { input, trace, choices, json } => {
            let network = Rc::new(input.solvable()?);
            let lines = read_trace(&read_file(&trace)?, Limits::NATIVE).map_err(|error| error.within(label(&trace)))?;
            let check = check::check(&network, choices.checked()?, &lines)?;
            let (status, line, reason) = match &check.verdict {
                Verdict::Legal(_) => ("legal", None, None),
                Verdict::Illegal(crate::Place::Line(number) | crate::Place::Entry { number, .. }, reason) => {
                    ("illegal", Some(number), Some(reason))
                }
                Verdict::Illegal(_, reason) => ("illegal", None, Some(reason)),
                Verdict::Incomplete(reason) => ("incomplete", None, Some(reason)),
            };
            if json {
                let reason = reason.map(teaching::Prose::spelt_out);
                write_line(
                    out,
                    &serde_json::json!({"status": status, "legal_moves": check.moves, "line": line, "reason": reason}),
                )?;
            } else {
                writeln!(out, "{}", check.sentence().spelt_out())?;
            }
            Ok(reason.is_none())
        }
        CourseCommand::Exercises { assignment, student } => {
            let exercises = course::exercises(&read_assignment(&assignment)?, &HandIn::check_student(&student)?)?;
            let files: Vec<String> =
                exercises.iter().map(|exercise| exercise.network.to_json().trim_end().to_owned()).collect();
            writeln!(out, "[{}]", files.join(",\n"))?;
            Ok(true)
        }
        CourseCommand::Mark { assignment, hand_ins, json } => {
            let (assignment, mut marks) = (read_assignment(&assignment)?, Marks::default());
            for path in hand_ins.iter().flat_map(|path| files_at(path)) {
                marks.add(
                    &assignment,
                    &label(&path),
                    read_file(&path).map_err(|error| Error::new(error.kind(), error.cause())),
                );
            }
            let problems: Vec<String> =
                marks.problems.iter().map(|(file, error)| format!("{file} is not counted: {error}")).collect();
            tell("notice", &problems);
            if json {
                write_line(out, &marks.to_json())?;
            } else {
                let commonest = marks
                    .mistakes()
                    .into_iter()
                    .take(3)
                    .map(|tally| format!("{} ({})", tally.kind, count(tally.students, "student")));
                let commonest = commonest.collect::<Vec<_>>().join(", ");
                tell(
                    "notice",
                    Some(format!("the commonest mistakes: {commonest}")).filter(|_| !commonest.is_empty()).as_slice(),
                );
                out.write_all(marks.to_csv(&assignment).as_bytes())?;
            }
            Ok(true)
        }
        CourseCommand::Paper { assignment, students, keys } => {
            let (bytes, kind) = (read_file(&students)?, if keys { Paper::Solution } else { Paper::Worksheet });
            let pages = paper::for_class(kind, &read_assignment(&assignment)?, &text::decode(&bytes, None)?.text);
            out.write_all(pages.map_err(|error| error.within(label(&students)))?.as_bytes())?;
            Ok(true)
        }
        CourseCommand::Scorm { assignment, page } => {
            let html = String::from_utf8(read_file(&page)?).ok().filter(|html| html.contains("data-single-file"));
            let html = html.ok_or_else(|| {
                error!(Invalid, "this is not minflow.html, the page in one file").within(label(&page))
            })?;
            out.write_all(&scorm::package(&read_assignment(&assignment)?, &html, &[])?)?;
            Ok(true)
        }
    }
}

/// One whose exercises can all be set.
fn read_assignment(path: &Path) -> Result<Assignment> {
    let bytes = read_file(path)?;
    let read = Assignment::read(&bytes).and_then(|read| course::check(&read.0).map(|()| read));
    let (assignment, notices) = read.map_err(|error| error.within(label(path)))?;
    tell("notice", &notices);
    Ok(assignment)
}

/// A file, or all the files under a folder, as course systems hand them out.
fn files_at(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else { return vec![path.to_owned()] };
    let mut paths: Vec<PathBuf> = entries
        .flatten()
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths.iter().flat_map(|path| if path.is_symlink() { vec![path.clone()] } else { files_at(path) }).collect()
}

impl ValueEnum for SlideFormat {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Html, Self::Beamer]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Html => Some(PossibleValue::new("html")),
            Self::Beamer => Some(PossibleValue::new("beamer")),
        }
    }
}
