//! The rows of the table of operations, one for each algorithm.

use yew::Properties;

use crate::page::controls::TableRow;
use crate::page::session::Session;
use crate::page::tabs::compare::comparison::Comparison;
use crate::solver::{Algorithm, Counts, Goal, Labels, Options};
use crate::teaching::Prose;
use crate::teaching::vocabulary::Vocabulary;
use crate::words::grouped;

/// A row has this many figures after the name of its algorithm.
const FIGURES_PER_ROW: usize = 6;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CountsProps {
    pub caption: String,
    pub columns: Vec<&'static str>,
    pub rows: Vec<TableRow>,
    /// How much has been counted, from 0 to 1. It is `None` when the counting is complete.
    pub progress: Option<f64>,
    pub is_paused: bool,
}

impl CountsProps {
    pub fn of(session: &Session, comparison: &Comparison) -> Self {
        let options = session.run.options();
        Self {
            caption: caption(options),
            columns: columns(options.goal),
            rows: comparison.tallies().map(|(algorithm, counts)| row(algorithm, counts, options)).collect(),
            progress: if comparison.is_complete() { None } else { Some(comparison.progress()) },
            is_paused: session.comparison.is_paused(),
        }
    }
}

fn caption(options: Options) -> String {
    let pull = Vocabulary::of(options.goal).pull;
    let heuristics = options.heuristics.unwrap_or_default();
    format!("A path or a search costs more than a {pull}. Heuristics: {heuristics}.")
}

fn columns(goal: Goal) -> Vec<&'static str> {
    let [canceling, noncanceling] = match goal {
        Goal::Minimum | Goal::Feasible => ["Canceling pulls", "Noncanceling pulls"],
        Goal::Maximum => ["Saturating pushes", "Nonsaturating pushes"],
    };
    vec!["Algorithm", canceling, noncanceling, "Relabels", "Paths", "Searches, gaps", "All"]
}

/// The `counts` are `None` until the run of the algorithm has ended.
fn row(algorithm: Algorithm, counts: Option<Counts>, options: Options) -> TableRow {
    let mut row: TableRow = vec![options.goal.title_of(algorithm).into()];
    match counts {
        Some(counts) => {
            row.extend(figures(algorithm, counts, options.labels).map(|figure| Prose::of_formula(grouped(figure))));
        }
        None => row.extend(vec![Prose::of_formula("…"); FIGURES_PER_ROW]),
    }
    row
}

fn figures(algorithm: Algorithm, counts: Counts, labels: Labels) -> [u64; FIGURES_PER_ROW] {
    // The search for exact starting labels is not in a preflow algorithm's counts. A path algorithm counts its own.
    let first_search = if algorithm.is_preflow() && labels == Labels::Exact { 1 } else { 0 };
    [
        counts.canceling_pulls,
        counts.noncanceling_pulls,
        counts.relabels,
        counts.paths,
        first_search + counts.searches + counts.gaps,
        first_search + counts.total(),
    ]
}
