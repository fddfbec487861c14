//! `minflow check`: checks a trace that somebody's own program has printed.

use std::io::Write;
use std::path::Path;
use std::rc::Rc;

use serde_json::json;

use crate::cli::arguments::RunArguments;
use crate::cli::input::{file_label, read_file};
use crate::cli::output::write_line;
use crate::cli::reading_arguments::NetworkArguments;
use crate::cli::status::CommandResult;
use crate::error::Place;
use crate::formats::limits::Limits;
use crate::teaching::trace::check;
use crate::teaching::trace::operation::read_trace;
use crate::teaching::trace::verdict::{TraceCheck, Verdict};

pub fn check_trace(
    input: &NetworkArguments,
    trace: &Path,
    choices: &RunArguments,
    as_json: bool,
    out: &mut impl Write,
) -> CommandResult {
    let (network, options) = input.plain(choices.checked()?)?;
    let lines = read_trace(&read_file(trace)?, Limits::NATIVE).map_err(|error| error.within(file_label(trace)))?;
    let check = check::check(&Rc::new(network), options, &lines)?;
    if as_json {
        write_line(out, &to_json(&check))?;
    } else {
        writeln!(out, "{}", check.sentence().spelt_out())?;
    }
    Ok(matches!(check.verdict, Verdict::Legal(_)))
}

fn to_json(check: &TraceCheck) -> serde_json::Value {
    let moves = check.legal_moves();
    match &check.verdict {
        Verdict::Legal(_) => json!({"status": "legal", "legal_moves": moves, "line": null, "reason": null}),
        Verdict::Illegal(place, reason) => {
            json!({"status": "illegal", "legal_moves": moves, "line": line_number(place), "reason": reason.spelt_out()})
        }
        Verdict::Incomplete(reason) => {
            json!({"status": "incomplete", "legal_moves": moves, "line": null, "reason": reason.spelt_out()})
        }
    }
}

/// In a trace that is one JSON list, the entries count as its lines.
fn line_number(place: &Place) -> Option<usize> {
    match place {
        Place::Line(number) | Place::Entry { number, .. } => Some(*number),
        _ => None,
    }
}
