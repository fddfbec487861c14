//! What every subcommand prints: lines of JSON on standard output, and notices and errors on standard error.

use std::io::{self, Write};

use serde::Serialize;

/// Writes `value` as one line of JSON.
pub fn write_line(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

pub fn print_notices(notices: &[String]) {
    for notice in notices {
        print_message("notice", notice);
    }
}

pub fn print_error(message: &str) {
    print_message("error", message);
}

fn print_message(heading: &str, message: &str) {
    // If standard error is closed, there is nowhere to report that, so the failure is ignored.
    _ = writeln!(io::stderr(), "minflow: {heading}: {message}");
}
