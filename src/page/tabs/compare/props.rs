//! The Compare tab.

use strum::VariantArray;
use yew::Properties;

use super::comparison::Comparison;
use super::growth::Measure;
use super::state::{ComparisonAction, ComparisonState};
use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::controls::choice::{self, ListOption};
use crate::page::panels::explanation::obstacle;
use crate::page::panels::explanation::props::ExplanationPanelProps;
use crate::page::panels::tables::props::TableRow;
use crate::page::session::Session;
use crate::solver::{Algorithm, Counts, Labels};
use crate::teaching::generate::Family;
use crate::teaching::{Explanation, Prose};
use crate::words::grouped;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CompareProps {
    pub goals: Vec<ListOption>,
    pub duel: Result<DuelProps, ExplanationPanelProps>,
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
    /// They have opposite goals.
    Mirrored,
    Here(usize),
    Elsewhere(usize),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct SideProps {
    pub name: &'static str,
    pub algorithms: Vec<ListOption>,
    pub content: CanvasContent,
    pub told: ExplanationPanelProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CountsProps {
    pub caption: String,
    pub columns: Vec<&'static str>,
    pub rows: Vec<TableRow>,
    /// How much has been counted, while that is not all.
    pub progress: Option<f64>,
    pub is_paused: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct GrowthProps {
    pub families: Vec<ListOption>,
    pub measures: Vec<ListOption>,
    pub point: &'static str,
    pub note: &'static str,
    pub plot: CanvasContent,
    /// How much has been measured, while that goes on.
    pub progress: Option<f64>,
    pub was_cancelled: bool,
    pub can_export: bool,
}

impl CompareProps {
    pub fn of(session: &Session) -> Self {
        let comparison = session.comparison().comparison().map(Result::as_ref);
        Self {
            goals: choice::goals(session.run().options().goal),
            duel: match comparison {
                Some(Ok(comparison)) => Ok(DuelProps::of(session, comparison)),
                Some(Err(obstacle)) => Err(obstacle::told(session, obstacle)),
                None => {
                    let text = "A feasible flow is found in only one way. Choose another goal to compare algorithms.";
                    Err(ExplanationPanelProps::new(Explanation::new("Nothing to compare", text), Vec::new()))
                }
            },
            counts: comparison.and_then(Result::ok).map(|comparison| CountsProps::of(session, comparison)),
            growth: GrowthProps::of(session),
        }
    }
}

impl DuelProps {
    fn of(session: &Session, comparison: &Comparison) -> Self {
        let setup = &comparison.sides[0].snapshot().setup;
        let mut origin = Prose::of_title(session.network());
        let value = setup.problem.scale.amount(setup.start_value);
        origin.push(&if comparison.is_mirrored() {
            ".".to_owned()
        } else {
            format!(", from one flow of value ⟦{value}⟧.")
        });
        let parting = match comparison.parting {
            _ if comparison.is_mirrored() => Parting::Mirrored,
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
        let mut algorithms = choice::algorithms(session.run().options().goal, snapshot.algorithm(), choose);
        if side == 1 && ComparisonState::can_mirror(session.network()) {
            algorithms.iter_mut().for_each(|choice| choice.is_chosen &= !comparison.is_mirrored());
            algorithms.extend(choice::list(
                [("mirror", "The left side's mirror")],
                if comparison.is_mirrored() { "mirror" } else { "" },
                |_| ComparisonAction::Mirror,
            ));
        }
        Self {
            name,
            algorithms,
            content: CanvasContent::Fitted(DiagramFrame { progress, ..DiagramFrame::still(&shown.diagram) }),
            told: ExplanationPanelProps { name: format!("{name} step"), explanation, remarks: Vec::new() },
        }
    }
}

impl CountsProps {
    fn of(session: &Session, comparison: &Comparison) -> Self {
        let goal = session.run().options().goal;
        let row = |(algorithm, counts): (Algorithm, Option<Counts>)| {
            let figures = counts.map(|counts| {
                let Counts { canceling_pulls, noncanceling_pulls, relabels, paths, .. } = counts;
                // The search for the first labels, which a path algorithm has among its own.
                let first = u64::from(algorithm.is_preflow() && session.run().options().labels == Labels::Exact);
                let searches = first + counts.searches + counts.gaps;
                [canceling_pulls, noncanceling_pulls, relabels, paths, searches, first + counts.total()].map(grouped)
            });
            let figures = figures.unwrap_or_else(|| std::array::from_fn(|_| "…".to_owned()));
            [goal.title_of(algorithm).into()].into_iter().chain(figures.map(Prose::of_formula)).collect()
        };
        Self {
            caption: goal.say(&format!(
                "A path or a search costs more than a pull. Heuristics: {}.",
                session.run().options().heuristics.unwrap_or_default()
            )),
            columns: [
                &["Algorithm"][..],
                &goal.pick(["Canceling pulls", "Noncanceling pulls"], ["Saturating pushes", "Nonsaturating pushes"]),
                &["Relabels", "Paths", "Searches, gaps", "All"],
            ]
            .concat(),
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
