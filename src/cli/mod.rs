//! The `minflow` command. This file hands each subcommand to the file that carries it out.

mod arguments;
mod choices;
mod convert;
mod course;
mod cover;
mod explain;
mod input;
mod output;
mod progress;
mod reading_arguments;
mod schedule;
mod sentences;
mod solve;
mod status;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use status::{CommandFailure, CommandResult};

const OUTPUT_BUFFER_BYTES: usize = 1 << 16;

/// The exit status when there is no such flow, or a checked trace is not legal.
const EXIT_ANSWER_IS_NO: u8 = 1;
const EXIT_BAD_INPUT: u8 = 2;

/// Runs the command line. The status is 0 when solved, 1 when infeasible, and 2 for bad input or usage.
pub fn main() -> ExitCode {
    let Arguments { command } = Arguments::parse();
    let mut out = BufWriter::with_capacity(OUTPUT_BUFFER_BYTES, io::stdout().lock());
    let message = match run(command, &mut out) {
        Ok(true) => return ExitCode::SUCCESS,
        Ok(false) => return ExitCode::from(EXIT_ANSWER_IS_NO),
        // A reader such as `head` has seen all that it wants.
        Err(CommandFailure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(CommandFailure::Output(error)) => format!("cannot write the output: {error}"),
        Err(CommandFailure::Refused(error)) => error.to_string(),
    };
    output::print_error(&message);
    ExitCode::from(EXIT_BAD_INPUT)
}

fn run(command: Command, out: &mut impl Write) -> CommandResult {
    let is_yes = match command {
        Command::Solve { input, choices, json } => solve::solve(&input, &choices, json, out)?,
        Command::Explain { input, choices, json } => explain::run(&input, &choices, json, out)?,
        Command::Trace { input, choices, phase_one } => solve::trace(&input, &choices, phase_one, out)?,
        Command::Convert { input, to, reduced, notation, style } => {
            convert::run(&input, to, reduced, notation, style, out)?
        }
        Command::Schedule(arguments) => schedule::run(&arguments, out)?,
        Command::Course(command) => course::run(command, out)?,
    };
    out.flush()?;
    Ok(is_yes)
}
