//! What the command line accepts. The doc comments here are its `--help`.

use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use strum::VariantArray;

use crate::error::Error;
use crate::solver::{Algorithm, Heuristics, Options, Start};

/// Minimum flows by the preflow algorithms.
#[derive(Debug, Parser)]
#[command(version, after_help = "Exit status: 0 solved, 1 infeasible, 2 bad input or usage.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Find a minimum flow, or prove that no flow is feasible
    Solve {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        choices: Choices,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Print every step of a run, one JSON object to a line
    Trace {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        choices: Choices,
        /// Trace phase 1 instead: the maximum flow that finds a feasible flow
        #[arg(long, conflicts_with_all = ["algorithm", "start", "heuristics"])]
        phase_one: bool,
    },
    /// Print a network in another format
    Convert {
        #[command(flatten)]
        input: Input,
        /// The format to write
        #[arg(long, value_name = "FORMAT")]
        to: Format,
    },
    /// Find the fewest workers for a table of tasks
    Schedule {
        /// A table of task, start and end, or - for standard input
        tasks: PathBuf,
        /// The time needed between any two tasks; in minutes if the tasks have clock times [default: 0]
        #[arg(long, value_name = "N", allow_negative_numbers = true)]
        setup: Option<String>,
        /// Setup times by pair: rows of from, to and setup, or a matrix. Pairs left out get --setup
        #[arg(long, value_name = "FILE")]
        setup_table: Option<PathBuf>,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
        /// Print a row for each task
        #[arg(long, conflicts_with = "json")]
        csv: bool,
    },
}

#[derive(Debug, Args)]
pub struct Input {
    /// minflow JSON, networkx node-link JSON, DIMACS or a table of arcs, or - for standard input
    pub file: PathBuf,
    /// The source, in place of the file's
    #[arg(long, value_name = "ID")]
    pub source: Option<String>,
    /// The sink, in place of the file's
    #[arg(long, value_name = "ID")]
    pub sink: Option<String>,
}

#[derive(Debug, Args)]
pub struct Choices {
    /// The algorithm of phase 2
    #[arg(long, default_value_t, value_parser = one_of(Algorithm::VARIANTS))]
    algorithm: Algorithm,
    /// The starting flow [default: given if the file has flows, else feasible for solve and maximum for trace]
    #[arg(long, value_parser = one_of(Start::VARIANTS))]
    start: Option<Start>,
    /// Shortcuts for the preflow algorithms [default: all for solve, none for trace]
    #[arg(long, value_parser = one_of(Heuristics::VARIANTS))]
    heuristics: Option<Heuristics>,
}

impl Choices {
    pub fn options(&self) -> Options {
        Options { algorithm: self.algorithm, start: self.start, heuristics: self.heuristics }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Json,
    Csv,
    NodeLink,
    Svg,
    Tikz,
}

fn one_of<T>(values: &[T]) -> impl TypedValueParser<Value = T> + use<T>
where
    T: FromStr<Err = Error> + Into<&'static str> + Copy + Send + Sync + 'static,
{
    PossibleValuesParser::new(values.iter().copied().map(T::into)).try_map(|text| text.parse())
}
