//! What the command line accepts. The doc comments here are its `--help`.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use strum::VariantArray;

use super::choices::one_of;
use super::reading_arguments::{DecodingArguments, NetworkArguments};
use crate::course::slides::SlideFormat;
use crate::course::slides::steps::Steps;
use crate::error::Error;
use crate::picture::PictureStyle;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Algorithm, Goal, Heuristics, Labels, Options, Start};
use crate::timetable::gtfs;
use crate::timetable::tables::ColumnRole;

/// Minimum flows by the preflow algorithms.
#[derive(Debug, Parser)]
#[command(version, after_help = "Exit status: 0 solved, 1 infeasible or unbounded, 2 bad input or usage.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Find a minimum, maximum or feasible flow, or prove that there is none
    Solve {
        #[command(flatten)]
        input: NetworkArguments,
        #[command(flatten)]
        choices: RunArguments,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Solve, and give the routes of the flow, all the optimal cuts and the bounds that matter
    #[command(after_help = "The range of each arc's flow is left out past 5,000 arcs.")]
    Explain {
        #[command(flatten)]
        input: NetworkArguments,
        #[command(flatten)]
        choices: RunArguments,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Print every step of a run, one JSON object to a line
    Trace {
        #[command(flatten)]
        input: NetworkArguments,
        #[command(flatten)]
        choices: RunArguments,
        /// The same as --goal feasible
        #[arg(long, conflicts_with_all = ["goal", "algorithm", "start", "heuristics", "labels"])]
        phase_one: bool,
    },
    /// Print a network in another format
    Convert {
        #[command(flatten)]
        input: NetworkArguments,
        /// The format to write
        #[arg(long, value_name = "FORMAT")]
        to: OutputFormat,
        /// Print the plain network that the problem reduces to: one source, one sink, and bounds on arcs alone
        #[arg(long)]
        reduced: bool,
        /// How a picture writes an arc: 2 ≤ 5 ≤ 9, 5/9 (≥2), [2,9] 5 or (2, 5, 9)
        #[arg(long, default_value_t, value_parser = one_of(ArcNotation::VARIANTS))]
        notation: ArcNotation,
        /// How a picture draws an arc: as a pipe that is filled to its flow, or as a thin arrow
        #[arg(long, default_value_t = PictureStyle::Plain, value_parser = one_of(PictureStyle::VARIANTS))]
        style: PictureStyle,
    },
    /// Find the fewest workers for a table of tasks, or the fewest vehicles for a GTFS feed
    Schedule(ScheduleArguments),
    #[command(flatten)]
    Course(CourseCommand),
}

#[derive(Debug, Args)]
pub struct ScheduleArguments {
    /// A table of task, start and end; a GTFS zip, folder or stop_times.txt; or - for standard input
    pub tasks: PathBuf,
    #[command(flatten)]
    pub storage: DecodingArguments,
    /// What the table's columns hold, from the left, such as task,other,start,end
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = one_of(ColumnRole::VARIANTS))]
    pub columns: Vec<ColumnRole>,
    /// The time needed between any two tasks; in minutes if the tasks have clock times [default: 0]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub setup: Option<String>,
    /// Setup times by pair: rows of from, to and setup, or a matrix. Pairs left out get --setup
    #[arg(long, value_name = "FILE")]
    pub setup_table: Option<PathBuf>,
    /// Travel times: rows of place, place and time, or a matrix. Each holds one way, on top of the setup time
    #[arg(long, value_name = "FILE")]
    pub travel_table: Option<PathBuf>,
    /// Let a worker start anywhere, wherever they last ended
    #[arg(long, conflicts_with = "travel_table")]
    pub ignore_places: bool,
    /// The service date of a GTFS feed, such as 2026-03-14
    #[arg(long, value_parser = gtfs::read_date)]
    pub date: Option<jiff::civil::Date>,
    /// Do not join a GTFS feed's stops that have one name and lie close together
    #[arg(long)]
    pub keep_stops_apart: bool,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    /// Print a row for each task
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
}

#[derive(Debug, Subcommand)]
pub enum CourseCommand {
    /// Print a run as slides, one step to each
    Slides {
        #[command(flatten)]
        input: NetworkArguments,
        #[command(flatten)]
        choices: RunArguments,
        /// One HTML file that prints to PDF, or a Beamer document
        #[arg(long, value_name = "FORMAT")]
        to: SlideFormat,
        /// The steps to show, such as 0-4,9,12- [default: all]
        #[arg(long, value_name = "LIST", default_value = "", hide_default_value = true)]
        steps: Steps,
        /// Put a slide that asks what happens next before each
        #[arg(long)]
        ask: bool,
        /// How an arc is written, as for convert
        #[arg(long, default_value_t, value_parser = one_of(ArcNotation::VARIANTS))]
        notation: ArcNotation,
        /// How an arc is drawn, as for convert
        #[arg(long, default_value_t = PictureStyle::Pipes, value_parser = one_of(PictureStyle::VARIANTS))]
        style: PictureStyle,
    },
    /// Check a trace that your own program has printed, and name its first illegal move
    #[command(after_help = "Exit status: 0 legal and complete, 1 not, 2 unreadable.")]
    Check {
        #[command(flatten)]
        input: NetworkArguments,
        /// One JSON object to a line, as trace prints them, or - for standard input
        trace: PathBuf,
        #[command(flatten)]
        choices: RunArguments,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Print a student's exercises, as a JSON list of networks with their starting flows
    Exercises {
        /// The assignment's file, or its link
        assignment: PathBuf,
        #[arg(long, value_name = "ID")]
        student: String,
    },
    /// Replay hand-ins, and print the marks as CSV
    Mark {
        /// The assignment's file, or its link
        assignment: PathBuf,
        /// Files, or folders of them
        #[arg(required = true, value_name = "HAND-IN")]
        hand_ins: Vec<PathBuf>,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Print every student's worksheets, as one HTML document
    Paper {
        /// The assignment's file, or its link
        assignment: PathBuf,
        /// A list of ids, one to a line, or the class list that a course system exports
        #[arg(long, value_name = "FILE")]
        students: PathBuf,
        /// The heading or the number of the list's column of ids [default: the usernames, if there are any]
        #[arg(long, value_name = "COLUMN")]
        column: Option<String>,
        /// Print the keys instead
        #[arg(long)]
        keys: bool,
    },
    /// Print an assignment as a SCORM 1.2 zip
    Scorm {
        /// The assignment's file, or its link
        assignment: PathBuf,
        /// The page in one file
        #[arg(long, value_name = "FILE", default_value = "dist/minflow.html")]
        page: PathBuf,
    },
}

#[derive(Debug, Args)]
pub struct RunArguments {
    /// The kind of flow to find [default: minimum, or feasible for supplies with no source]
    #[arg(long, value_parser = one_of(Goal::VARIANTS))]
    pub goal: Option<Goal>,
    /// The algorithm of phase 2. For a maximum, the first five are push-relabel, and augmenting-path is Dinic's
    #[arg(long, default_value_t, value_parser = any_algorithm())]
    algorithm: Algorithm,
    /// The starting flow [default: given if the file has flows, else feasible for solve and, for trace, maximum
    /// or phase-one]
    #[arg(long, value_parser = one_of(Start::VARIANTS))]
    start: Option<Start>,
    /// Shortcuts for the preflow algorithms [default: all for solve, none for trace]
    #[arg(long, value_parser = one_of(Heuristics::VARIANTS))]
    heuristics: Option<Heuristics>,
    /// The labels that a preflow algorithm starts with
    #[arg(long, default_value_t, value_parser = one_of(Labels::VARIANTS))]
    labels: Labels,
}

impl RunArguments {
    /// The options, or an error if the algorithm belongs to another goal.
    pub fn checked(&self) -> Result<Options, Error> {
        self.options().aimed_at(self.goal.unwrap_or_default())
    }

    pub fn options(&self) -> Options {
        let Self { goal, algorithm, start, heuristics, labels } = *self;
        Options { goal: goal.unwrap_or_default(), algorithm, labels, start, heuristics }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
    Json,
    Csv,
    NodeLink,
    Dot,
    Graphml,
    Svg,
    Tikz,
}

/// A parser that accepts the names of the algorithms, and says in the help what each is.
fn any_algorithm() -> impl TypedValueParser<Value = Algorithm> {
    let described = |algorithm: Algorithm| {
        let value = PossibleValue::new(<&str>::from(algorithm));
        match algorithm {
            Algorithm::Generic => value.alias("push-relabel").help("Pull-relabel or push-relabel at any active node"),
            Algorithm::Fifo => value.help("The same, with the active nodes in a queue"),
            Algorithm::HighestLabel => value.help("The same, highest active node first"),
            Algorithm::DeficitScaling => value.alias("excess-scaling").help("The same, large amounts first"),
            Algorithm::RelabelToFront => value.help("The same, down a list to whose front a relabelled node moves"),
            Algorithm::DecreasingPath => value.help("For a minimum: cancel flow along shortest paths"),
            Algorithm::ReverseMaxFlow => value.help("For a minimum: send a maximum flow from the sink to the source"),
            Algorithm::FordFulkerson => value.help("For a maximum: Ford-Fulkerson, with each path found depth first"),
            Algorithm::EdmondsKarp => value.help("For a maximum: Edmonds-Karp, with each path found breadth first"),
            Algorithm::AugmentingPath => {
                value.alias("dinic").help("For a maximum: Dinic, with many shortest paths to a search")
            }
        }
    };
    PossibleValuesParser::new(Algorithm::OFFERED.map(described)).try_map(|text| text.parse())
}
