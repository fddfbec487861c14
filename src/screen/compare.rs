//! The Compare tab.

use strum::VariantArray;
use yew::Properties;

use super::canvas::{CanvasContent, Figure};
use super::choice::{self, Choice};
use super::obstacle;
use super::tables::Row;
use super::told::ToldProps;
use crate::generate::Family;
use crate::lesson::Prose;
use crate::lesson::comparison::Comparison;
use crate::lesson::growth::Measure;
use crate::session::{ComparisonAction, Session};
use crate::solver::{Algorithm, Counts, Heuristics};
use crate::words::grouped;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CompareProps {
    pub duel: Option<Result<DuelProps, ToldProps>>,
    pub counts: Option<CountsProps>,
    pub growth: GrowthProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct DuelProps {
    /// The network and the starting flow.
    pub origin: Prose,
    pub parting: Parting,
    pub sides: [SideProps; 2],
}

/// The first step at which the two sides differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parting {
    Unknown,
    Never,
    Here(usize),
    Elsewhere(usize),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct SideProps {
    pub name: &'static str,
    pub algorithms: Vec<Choice>,
    pub content: CanvasContent,
    pub told: ToldProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CountsProps {
    pub heuristics: Heuristics,
    pub rows: Vec<Row>,
    /// How much has been counted, while that is not all.
    pub progress: Option<f64>,
    pub is_paused: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct GrowthProps {
    pub families: Vec<Choice>,
    pub measures: Vec<Choice>,
    pub point: &'static str,
    pub note: &'static str,
    pub plot: CanvasContent,
    /// How much has been measured, while that goes on.
    pub progress: Option<f64>,
    pub was_cancelled: bool,
    pub can_export: bool,
}

pub const COUNT_COLUMNS: &[&str] =
    &["Algorithm", "Canceling pulls", "Noncanceling pulls", "Relabels", "Paths", "Searches, gaps", "All"];

impl CompareProps {
    pub fn of(session: &Session) -> Self {
        let comparison = session.comparison().comparison().map(Result::as_ref);
        Self {
            duel: comparison.map(|found| {
                found
                    .map(|comparison| DuelProps::of(session, comparison))
                    .map_err(|obstacle| obstacle::told(session, obstacle))
            }),
            counts: comparison.and_then(Result::ok).map(|comparison| CountsProps::of(session, comparison)),
            growth: GrowthProps::of(session),
        }
    }
}

impl DuelProps {
    fn of(session: &Session, comparison: &Comparison) -> Self {
        let setup = &comparison.sides[0].snapshot().setup;
        let mut origin = Prose::of_title(session.network());
        origin.push(&format!(", from one flow of value ⟦{}⟧.", setup.problem.scale.amount(setup.start_value)));
        let parting = match comparison.parting {
            Some(step) if step == session.playhead().position => Parting::Here(step),
            Some(step) => Parting::Elsewhere(step),
            None if comparison.is_complete() => Parting::Never,
            None => Parting::Unknown,
        };
        Self { origin, parting, sides: [0, 1].map(|side| SideProps::of(session, comparison, side)) }
    }
}

impl SideProps {
    fn of(session: &Session, comparison: &Comparison, side: usize) -> Self {
        let (name, shown, snapshot) =
            (["Left", "Right"][side], &session.shown_sides()[side], comparison.sides[side].snapshot());
        let mut explanation = shown.explanation.clone();
        if snapshot.run.is_over() {
            explanation.title.push(&format!(", after {} steps", grouped(snapshot.position as u64)));
        }
        // The side that has finished stands still while the other goes on.
        let progress = if snapshot.position == session.playhead().position { session.player().progress() } else { 1.0 };
        let choose = |algorithm| ComparisonAction::ChooseSide(side, algorithm);
        Self {
            name,
            algorithms: choice::algorithms(Algorithm::VARIANTS, session.comparison().sides()[side], choose),
            content: CanvasContent::Fitted(Figure { progress, ..Figure::still(&shown.diagram) }),
            told: ToldProps { name: format!("{name} step"), explanation, remarks: Vec::new() },
        }
    }
}

impl CountsProps {
    fn of(session: &Session, comparison: &Comparison) -> Self {
        let row = |(algorithm, counts): (Algorithm, Option<Counts>)| {
            let figures = counts.map(|counts| {
                let Counts { canceling_pulls, noncanceling_pulls, relabels, paths, .. } = counts;
                // The search for the first labels, which a path algorithm has among its own.
                let first = u64::from(algorithm.is_preflow());
                let searches = first + counts.searches + counts.gaps;
                [canceling_pulls, noncanceling_pulls, relabels, paths, searches, first + counts.total()].map(grouped)
            });
            let figures = figures.unwrap_or_else(|| std::array::from_fn(|_| "…".to_owned()));
            [algorithm.text().title.into()].into_iter().chain(figures.map(Prose::of_formula)).collect()
        };
        Self {
            heuristics: session.run().options().heuristics.unwrap_or_default(),
            rows: comparison.tallies().map(row).collect(),
            progress: (!comparison.is_complete()).then(|| comparison.progress()),
            is_paused: session.comparison().is_paused(),
        }
    }
}

impl GrowthProps {
    fn of(session: &Session) -> Self {
        let (family, growth) = (session.comparison().family(), session.comparison().growth());
        let measurements = growth.map(|growth| growth.measurements.clone()).unwrap_or_default();
        let measure = session.comparison().plotted();
        let families = Family::VARIANTS.iter().map(|&family| (family, family.title()));
        Self {
            families: choice::list(families, family, ComparisonAction::ChooseFamily),
            measures: choice::list(
                Measure::VARIANTS.iter().map(|&each| (each, each.title())),
                measure,
                ComparisonAction::ChooseMeasure,
            ),
            point: family.point(),
            note: measure.note(),
            progress: growth.filter(|growth| growth.is_running()).map(|growth| growth.progress()),
            was_cancelled: growth.is_some_and(|growth| !growth.is_running() && growth.progress() < 1.0),
            can_export: !measurements.is_empty(),
            plot: CanvasContent::Growth { measurements, measure, zoom: session.shell().type_zoom() },
        }
    }
}
