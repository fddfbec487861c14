//! The `minflow` command.

mod arguments;
mod course;
mod progress;
mod schedule;

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;
use std::process::ExitCode;
use std::rc::Rc;
use std::time::Instant;

use clap::Parser;
use serde::Serialize;

use crate::error::{Error, ErrorKind, error, refuse};
use crate::formats::report::{Audience, Report};
use crate::formats::{self, Limits, ReadChoice, write};
use crate::network::{Item, Network};
use crate::picture::arc_notation::ArcNotation;
use crate::picture::{Diagram, DiagramStyle, DrawOptions, Scene, layout, svg, tikz};
use crate::solver::{self, Event, Goal, Outcome};
use crate::words::count;
use arguments::{Arguments, Command, Input, Output};

/// Why a command stopped early.
enum Failure {
    Refused(Error),
    Output(io::Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Whether the answer is yes: there is such a flow, or the trace is legal.
type Status = Result<bool, Failure>;

/// Runs the command line. The status is 0 when solved, 1 when infeasible, and 2 for bad input or usage.
pub fn main() -> ExitCode {
    let Arguments { command } = Arguments::parse();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = run(command, &mut out).and_then(|is_feasible| Ok(out.flush().map(|()| is_feasible)?));
    let message = match outcome {
        Ok(is_feasible) => return ExitCode::from(u8::from(!is_feasible)),
        // A reader such as `head` has seen all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => format!("cannot write the output: {error}"),
        Err(Failure::Refused(error)) => error.to_string(),
    };
    tell("error", &[message]);
    ExitCode::from(2)
}

fn tell(kind: &str, messages: &[String]) {
    // With standard error closed there is nobody to tell.
    messages.iter().for_each(|message| _ = writeln!(io::stderr(), "minflow: {kind}: {message}"));
}

fn run(command: Command, out: &mut impl Write) -> Status {
    match command {
        Command::Solve { input, choices, json } => {
            let network = input.solvable()?;
            let started = Instant::now();
            let goal = choices.options().goal;
            let answer = progress::during("solving", || solver::solve_for(&network, goal, choices.options()))?;
            let seconds = started.elapsed().as_secs_f64();
            if json {
                write_line(out, &Report::of_outcome(&answer, seconds, Audience::Json))?;
            } else {
                describe(out, &network, goal, &answer)?;
            }
            Ok(answer.value().is_some())
        }
        Command::Trace { input, choices, phase_one } => {
            let network = input.solvable()?;
            let mut is_feasible = true;
            let goal = if phase_one { Goal::Feasible } else { choices.options().goal };
            for event in solver::trace_for(&network, goal, choices.options())? {
                is_feasible &= !matches!(event, Event::Infeasible { .. } | Event::Unbounded { .. });
                write_line(out, &Report::of_event(&event, Audience::Json))?;
            }
            Ok(is_feasible)
        }
        Command::Course(command) => course::run(command, out),
        Command::Convert { input, to, notation } => {
            out.write_all(convert(&input.network()?, to, notation)?.as_bytes())?;
            Ok(true)
        }
        Command::Schedule(arguments) => schedule::run(&arguments, out),
    }
}

fn write_line(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

fn describe(out: &mut impl Write, network: &Network, goal: Goal, answer: &Outcome) -> io::Result<()> {
    let solution = match answer {
        Outcome::Optimal(solution) | Outcome::Feasible(solution) => solution,
        Outcome::Unbounded { path } => {
            return writeln!(out, "No maximum flow\nThis path has no limit: {}", path.join(" -> "));
        }
        Outcome::Infeasible { witness } => {
            return writeln!(
                out,
                "No feasible flow\nMore must enter these nodes than can leave them: {}",
                witness.join(", ")
            );
        }
    };
    match goal {
        Goal::Minimum => writeln!(out, "Minimum flow: {}", solution.value)?,
        Goal::Maximum => writeln!(out, "Maximum flow: {}", solution.value)?,
        Goal::Feasible => writeln!(out, "A feasible flow of value {}", solution.value)?,
    }
    if goal == Goal::Minimum && solution.cut.is_empty() {
        writeln!(out, "The value may not be negative, although flow could run on from the sink to the source.")?;
    } else if goal != Goal::Feasible {
        writeln!(out, "Source side of the cut ({}): {}", count(solution.cut.len(), "node"), solution.cut.join(", "))?;
    }
    for (id, flow) in network.arc_ids().zip(&solution.flow) {
        let arc = &network.arcs[id];
        writeln!(out, "{}: {} ≤ {flow} ≤ {}", network.place(Item::Arc(id)), arc.lower, arc.capacity_text())?;
    }
    Ok(())
}

fn convert(network: &Network, format: Output, notation: ArcNotation) -> Result<String, Error> {
    Ok(match format {
        Output::Json => network.to_json(),
        Output::Csv => write::arc_table(network),
        Output::NodeLink => write::node_link(network),
        Output::Dot => write::dot(network),
        Output::Graphml => write::graphml(network),
        Output::Svg => svg::write(&picture(network, notation)?, &network.title),
        Output::Tikz => tikz::write(&picture(network, notation)?),
    })
}

fn picture(network: &Network, notation: ArcNotation) -> Result<Scene, Error> {
    Ok(Diagram::plain(&Rc::new(drawable(network)?), DiagramStyle::on_paper(notation)).scene(&DrawOptions::default()))
}

/// `network`, with a place for each node.
fn drawable(network: &Network) -> Result<Network, Error> {
    Limits::PAGE
        .check_size(network.nodes.len(), network.arcs.len())
        .map_err(|error| error.within("too large to draw"))?;
    let mut network = network.clone();
    layout::place_missing(&mut network);
    Ok(network)
}

impl Input {
    fn network(&self) -> Result<Network, Error> {
        let bytes = read_file(&self.file)?;
        let (reading, interpretation) =
            progress::during("reading", || formats::interpret(&bytes, Limits::NATIVE, &self.options()));
        drop(bytes);
        let others: Vec<String> = interpretation.alternatives.iter().map(as_option).collect();
        let mut reading = reading.map_err(|error| {
            let error = error.within(label(&self.file));
            if others.is_empty() || error.kind() != ErrorKind::Ambiguous {
                error
            } else {
                error.advising(&format!("or use {}", others.join(" or ")))
            }
        })?;
        if let (Some(line), true) = (reading.notices.first_mut(), interpretation.line().is_some() && !others.is_empty())
        {
            *line += &format!(" (if not, use {})", others.join(" or "));
        }
        tell("notice", &reading.notices);
        Ok(reading.network)
    }

    fn solvable(&self) -> Result<Network, Error> {
        let network = self.network()?;
        match (network.source, network.sink) {
            (None, None) => {
                refuse!(Invalid, "the source and the sink are not known; name them with --source and --sink")
            }
            (None, _) => refuse!(Invalid, "the source is not known; name it with --source"),
            (_, None) => refuse!(Invalid, "the sink is not known; name it with --sink"),
            _ => Ok(network),
        }
    }
}

fn as_option(read_choice: &ReadChoice) -> String {
    let (name, value) = read_choice.option();
    if value.contains(' ') { format!("--{name} \"{value}\"") } else { format!("--{name} {value}") }
}

fn label(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// Reads a file or standard input, but never more than the limit.
fn read_file(path: &Path) -> Result<Vec<u8>, Error> {
    let limits = Limits::NATIVE;
    let failed = |error: io::Error| error!(Io, "{error}");
    let read = || {
        let (source, size): (Box<dyn Read>, u64) = if path == Path::new("-") {
            (Box::new(io::stdin()), 0)
        } else {
            let file = File::open(path).map_err(failed)?;
            let size = file.metadata().map_err(failed)?.len();
            (Box::new(file), size)
        };
        limits.check_bytes(size)?;
        let mut bytes = Vec::with_capacity(size as usize);
        source.take(limits.bytes() as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
        limits.check_bytes(bytes.len() as u64).map(|()| bytes)
    };
    read().map_err(|error| error.within(label(path)))
}
