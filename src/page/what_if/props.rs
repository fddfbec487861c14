//! What the panel of What if shows.

use yew::Properties;

use super::bound::{ItemBound, Millionths, bounded_items};
use super::plot::BoundPlotProps;
use super::sentences;
use super::solved::{MOST_LISTED_TERMS, WhatIfFinding};
use super::state::{WhatIfAction, WhatIfState};
use crate::network::{Amount, ArcId, Item};
use crate::page::controls::choice::{ActionButton, ListOption};
use crate::page::editor::Editor;
use crate::solver::Bound;
use crate::teaching::Prose;

/// A network with more arcs lists only those in its proof. The others are chosen in the drawing.
const MOST_LISTED_ARCS: usize = 80;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct WhatIfProps {
    pub title: Prose,
    /// What the answer was, while a drag has changed it.
    pub before: Option<Prose>,
    pub arcs: Vec<ListOption>,
    pub plot: BoundPlotProps,
    pub sliders: Vec<BoundSliderProps>,
    /// The chosen arc, if its capacity has a limit that could be removed.
    pub limited_arc: Option<ArcId>,
    pub meaning: Prose,
    pub witness: Option<WitnessBounds>,
    /// That the network has been edited, if it has. A button to undo follows it.
    pub note: Option<&'static str>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct BoundSliderProps {
    pub bound: ItemBound,
    pub name: &'static str,
    pub is_chosen: bool,
    pub number: String,
    pub spoken: String,
    /// The attributes of the input element.
    pub least: String,
    pub most: String,
    pub step: String,
    pub value: String,
    /// Where the knob is along the axis, and where the part that it can reach begins and ends, from 0 to 1.
    pub share: f64,
    pub reach: [f64; 2],
}

/// By how much the bounds around a witness must give, and a button to choose each of them.
#[derive(Clone, Debug, PartialEq)]
pub struct WitnessBounds {
    pub shortfall: Prose,
    /// Each button comes with whether its bound is the chosen one.
    pub buttons: Vec<(ActionButton, bool)>,
    pub more: Option<Prose>,
}

impl WhatIfProps {
    pub fn of(state: &WhatIfState, editor: &Editor) -> Self {
        let finding_before = &state.settled().finding;
        let has_changed = match (finding_before, &state.shown().finding) {
            (WhatIfFinding::Infeasible { .. }, WhatIfFinding::Infeasible { .. }) => false,
            (before, now) => before != now,
        };
        let network = &state.shown().network;
        let bounds = [Bound::Lower, Bound::Capacity].into_iter();
        let bounds = bounds.filter(|&bound| ItemBound { bound, ..state.chosen() }.exists_in(network));
        let curve = state.study().curve();
        let allowed = state.chosen().allowed_in(&state.settled().network);
        let has_infeasible_stretch = allowed.iter().any(|&amount| !curve.is_feasible_at(amount));
        Self {
            title: sentences::title(state.shown()),
            before: if has_changed { Some(sentences::before_drag(finding_before)) } else { None },
            arcs: arc_options(state),
            plot: BoundPlotProps::of(state),
            sliders: bounds.map(|bound| BoundSliderProps::of(state, bound)).collect(),
            limited_arc: state.chosen().arc().filter(|&arc| network.arcs[arc].capacity.is_some()),
            meaning: sentences::meaning(curve, has_infeasible_stretch),
            witness: WitnessBounds::of(state),
            note: if editor.has_just_changed_problem() {
                Some(sentences::edited(state.has_cleared_flows))
            } else {
                None
            },
        }
    }
}

fn arc_options(state: &WhatIfState) -> Vec<ListOption> {
    let solved = state.settled();
    let chosen = state.chosen().item;
    let mut items: Vec<Item> = if solved.network.arcs.len() <= MOST_LISTED_ARCS {
        bounded_items(&solved.network).collect()
    } else {
        solved.easable_terms().map(|term| term.item).take(MOST_LISTED_ARCS).collect()
    };
    if !items.contains(&chosen) {
        items.insert(0, chosen);
    }
    let option = |item: Item| ListOption {
        value: match item {
            Item::Arc(arc) => arc.index().to_string(),
            Item::Node(node) => format!("node-{}", node.index()),
        },
        label: sentences::item_name(&solved.network, item),
        is_chosen: item == chosen,
        action: WhatIfAction::Choose(solved.bound_of(item)).into(),
    };
    items.into_iter().map(option).collect()
}

impl BoundSliderProps {
    fn of(state: &WhatIfState, bound: Bound) -> Self {
        let network = &state.shown().network;
        let axis = state.study().axis;
        let bound = ItemBound { bound, ..state.chosen() };
        let amount = bound.amount_in(network);
        let [least, most] = bound.allowed_in(network).map(|amount| amount.min(axis.end));
        let attribute = |amount: Millionths| Amount::from_millionths(amount).unwrap_or(Amount::ZERO).to_string();
        Self {
            bound,
            name: sentences::bound_name(bound.bound),
            is_chosen: bound == state.chosen(),
            number: sentences::number(amount),
            spoken: sentences::spoken_amount(amount),
            least: attribute(least),
            most: attribute(most),
            step: attribute(axis.step()),
            value: attribute(amount.unwrap_or(most).min(most)),
            share: axis.share(amount),
            reach: [least, most].map(|amount| axis.share(Some(amount))),
        }
    }
}

impl WitnessBounds {
    fn of(state: &WhatIfState) -> Option<Self> {
        let solved = state.shown();
        let WhatIfFinding::Infeasible { witness, shortfall } = &solved.finding else { return None };
        let button = |term: ItemBound| {
            let label = sentences::term(solved, term);
            (ActionButton::new(label, WhatIfAction::Choose(term)), term == state.chosen())
        };
        let unlisted = solved.easable_terms().skip(MOST_LISTED_TERMS).count();
        Some(Self {
            shortfall: sentences::shortfall(solved, witness, *shortfall),
            buttons: solved.easable_terms().take(MOST_LISTED_TERMS).map(button).collect(),
            more: if unlisted > 0 { Some(sentences::more_terms(unlisted)) } else { None },
        })
    }
}
