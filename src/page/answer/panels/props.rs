//! The list of routes, the buttons that step through the cuts, and the facts of a chosen arc.

use yew::Properties;

use crate::network::{Amount, ArcId, Item, Network};
use crate::page::answer::cuts::CutFindings;
use crate::page::answer::findings::Findings;
use crate::page::answer::routes::RouteFindings;
use crate::page::answer::sensitivity::{ArcStudy, BoundTrial, Sensitivity};
use crate::page::answer::sentences;
use crate::page::controls::choice::ListOption;
use crate::page::editor::Edit;
use crate::page::session::Session;
use crate::picture::Ink;
use crate::solver::InCuts;
use crate::teaching::{Prose, Wording, prose};

/// The list to choose an arc from holds no more than these. The others are chosen in the picture.
const MOST_ARCS_LISTED: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum FindingsPanel {
    Routes(RouteListProps),
    Cuts(CutStepperProps),
    WhatMatters(ArcFactsProps),
}

impl FindingsPanel {
    pub fn of(session: &Session) -> Option<Self> {
        let snapshot = session.run.timeline().as_ref().ok()?.snapshot();
        let wording = Wording { shown: session.network(), snapshot };
        Some(match session.answer.findings()? {
            Findings::Routes(routes) => Self::Routes(RouteListProps::of(session, routes)),
            Findings::Cuts(cuts) => Self::Cuts(CutStepperProps::of(session, wording, cuts)),
            Findings::NoCut => Self::Cuts(CutStepperProps { position: None, note: sentences::cuts::NO_CUT.into() }),
            Findings::WhatMatters(sensitivity) => Self::WhatMatters(ArcFactsProps::of(session.network(), sensitivity)),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct RouteListProps {
    pub routes: Vec<StrandRow>,
    pub unlisted_routes: Option<Prose>,
    pub cycles: Vec<StrandRow>,
    pub unlisted_cycles: Option<Prose>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StrandRow {
    pub place: usize,
    pub ink: Ink,
    /// How much it carries, or in a schedule whose route it is.
    pub amount: String,
    pub path: Prose,
    pub is_followed: bool,
    pub is_pinned: bool,
}

impl RouteListProps {
    fn of(session: &Session, findings: &RouteFindings) -> Self {
        let network = session.network();
        let is_schedule = session.roster_being_stepped().is_some();
        let mut routes = Vec::new();
        for (place, strand) in findings.strands.iter().enumerate() {
            let mut nodes = findings.nodes(network, place);
            let mut amount = strand.amount.typeset();
            if is_schedule && let Some(workers) = strand.amount.to_i64() {
                // Between the source and the sink, a worker passes the start and then the twin of each task.
                nodes = nodes[1..nodes.len() - 1].iter().copied().step_by(2).collect();
                amount = sentences::routes::workers(findings.first_workers.get(place).copied(), workers as usize);
            }
            routes.push(StrandRow {
                place,
                ink: strand.ink.unwrap_or(Ink::Wall),
                amount,
                path: sentences::routes::path(nodes.iter().map(|&node| prose::node(network.name(node))).collect()),
                is_followed: findings.followed.contains(&place),
                is_pinned: findings.pinned == Some(place),
            });
        }
        let cycles = routes.split_off(findings.listed_route_count);
        let unlisted_routes = match findings.route_count - routes.len() {
            0 => None,
            number => Some(sentences::routes::unlisted_routes(number, findings.unlisted_amount)),
        };
        let unlisted_cycles = match findings.cycle_count - cycles.len() {
            0 => None,
            number => Some(sentences::routes::unlisted_cycles(number)),
        };
        Self { routes, unlisted_routes, cycles, unlisted_cycles }
    }
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CutStepperProps {
    /// There is none unless there are several cuts.
    pub position: Option<CutPosition>,
    pub note: Prose,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CutPosition {
    pub place: usize,
    pub last_place: usize,
    pub in_words: String,
}

impl CutStepperProps {
    fn of(session: &Session, wording: Wording, cuts: &CutFindings) -> Self {
        let posed = session.run.posed();
        let position =
            CutPosition { place: cuts.place, last_place: cuts.last_place(), in_words: sentences::cuts::position(cuts) };
        Self {
            position: if cuts.stop_count > 1 { Some(position) } else { None },
            note: if posed.has_constructions() {
                sentences::cuts::on_free_stated_nodes(posed, cuts)
            } else {
                sentences::cuts::on_free_nodes(wording, cuts)
            },
        }
    }
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ArcFactsProps {
    pub arcs: Vec<ListOption>,
    /// What is known of the chosen arc, or the invitation to choose one.
    pub facts: Prose,
    pub trials: Option<Box<TrialTable>>,
    pub uniqueness: Prose,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TrialTable {
    pub headings: [String; 3],
    pub rows: [(&'static str, [TrialCell; 2]); 2],
}

#[derive(Clone, Debug, PartialEq)]
pub struct TrialCell {
    pub result: String,
    /// Whether the answer is another than it was.
    pub has_changed: bool,
}

impl ArcFactsProps {
    fn of(network: &Network, sensitivity: &Sensitivity) -> Self {
        let study = sensitivity.study.as_ref();
        let facts = match sensitivity.chosen {
            Some(arc) => {
                let range = study.map(|study| study.range);
                sentences::sensitivity::on_arc(sensitivity.goal(), sensitivity.roles[arc].in_cuts, range)
            }
            None => sentences::sensitivity::INVITATION.into(),
        };
        Self {
            arcs: arc_options(network, sensitivity),
            facts,
            trials: study.map(|study| Box::new(TrialTable::of(sensitivity, study))),
            uniqueness: sentences::sensitivity::on_uniqueness(sensitivity),
        }
    }
}

/// The arcs to choose from. Those that cross more of the optimal cuts come first.
fn arc_options(network: &Network, sensitivity: &Sensitivity) -> Vec<ListOption> {
    let arcs_in = |in_cuts| network.arc_ids().filter(move |&arc| sensitivity.roles[arc].in_cuts == in_cuts);
    let mut arcs: Vec<ArcId> =
        [InCuts::All, InCuts::Some, InCuts::None].into_iter().flat_map(arcs_in).take(MOST_ARCS_LISTED).collect();
    if let Some(chosen) = sensitivity.chosen
        && !arcs.contains(&chosen)
    {
        arcs.push(chosen);
    }
    let names = sentences::sensitivity::arc_names(network, &arcs);
    let option = |(arc, name): (ArcId, String)| ListOption {
        value: arc.index().to_string(),
        label: name.into(),
        is_chosen: sensitivity.chosen == Some(arc),
        action: Edit::Select(vec![Item::Arc(arc)]).into(),
    };
    arcs.into_iter().zip(names).map(option).collect()
}

impl TrialTable {
    fn of(sensitivity: &Sensitivity, study: &ArcStudy) -> Self {
        let value = sensitivity.value();
        let rows = study.trials.map(|(bound, trials)| {
            (sentences::sensitivity::bound_name(bound), trials.map(|trial| TrialCell::of(value, trial)))
        });
        Self { headings: sentences::sensitivity::trial_headings(sensitivity), rows }
    }
}

impl TrialCell {
    fn of(before: Amount, trial: Option<BoundTrial>) -> Self {
        match trial {
            Some(BoundTrial { value }) => {
                Self { result: sentences::sensitivity::trial_result(before, value), has_changed: value != Some(before) }
            }
            None => Self { result: sentences::sensitivity::NO_TRIAL.to_owned(), has_changed: false },
        }
    }
}
