//! Which bounds decide the value, and what is known of one chosen arc.

use crate::network::{Amount, ArcId, Network, NodeId};
use crate::picture::StepView;
use crate::picture::answer_marks::ArcRole;
use crate::solver::page_support::FlowFacts;
use crate::solver::{Bound, FlowRange, Goal, Options, Outcome, explain, solve_for};
use crate::teaching::constructions::PosedProblem;

/// Studying an arc solves the network six times while the page waits, so it is done only up to this size.
pub const MOST_ARCS_FOR_STUDY: usize = 10_000;

pub struct Sensitivity {
    /// The facts of the flow in the plain network.
    facts: FlowFacts,
    value: Amount,
    /// In a problem as stated, the opposite arc that each undirected edge has in the plain network.
    opposites: Vec<Option<ArcId>>,
    pub roles: Vec<ArcRole>,
    /// In a problem as stated, the bound of each node whose easing betters the value.
    node_bounds: Vec<Option<Bound>>,
    pub is_flow_unique: bool,
    /// The arc that the user has selected.
    pub chosen: Option<ArcId>,
    /// What is known of that arc, unless the network is too large.
    pub study: Option<ArcStudy>,
}

pub struct ArcStudy {
    pub range: FlowRange,
    /// For the lower bound and then the capacity, the trials of one unit less and of one unit more.
    pub trials: [(Bound, [Option<BoundTrial>; 2]); 2],
}

/// The answer with one bound changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoundTrial {
    /// `None` if no flow is feasible.
    pub value: Option<Amount>,
}

impl Sensitivity {
    pub fn of(network: &Network, facts: FlowFacts) -> Self {
        let role = |arc| ArcRole { in_cuts: facts.in_cuts(arc), binding_bound: facts.binding_bound(arc) };
        let roles = network.arc_ids().map(role).collect();
        Self {
            value: facts.graph.scale.amount(facts.graph.value()),
            opposites: Vec::new(),
            roles,
            node_bounds: Vec::new(),
            is_flow_unique: facts.is_flow_unique(),
            chosen: None,
            study: None,
            facts,
        }
    }

    /// The same for a problem as stated, given the `facts` of its plain network.
    pub fn of_stated(posed: &PosedProblem, facts: FlowFacts) -> Option<Self> {
        let stated = posed.stated.without_flows();
        let explained = explain(&stated, facts.goal, Options::default()).ok()?;
        let roles = explained.arcs_in_cuts().zip(explained.binding_bounds());
        Some(Self {
            facts,
            value: explained.outcome().value()?,
            opposites: posed.folding.opposites(),
            roles: roles.map(|(in_cuts, binding_bound)| ArcRole { in_cuts, binding_bound }).collect(),
            node_bounds: explained.binding_node_bounds().collect(),
            is_flow_unique: explained.is_flow_unique(),
            chosen: None,
            study: None,
        })
    }

    pub fn goal(&self) -> Goal {
        self.facts.goal
    }

    pub fn value(&self) -> Amount {
        self.value
    }

    /// The step by which a bound is changed: 1, or one in the last decimal place that the network uses.
    pub fn unit(&self) -> Amount {
        self.facts.graph.scale.amount(1)
    }

    pub fn has_cuts(&self) -> bool {
        self.facts.cuts.is_some()
    }

    /// The arcs with a `bound` whose easing by one unit betters the value by one unit.
    pub fn arcs_bound_by(&self, bound: Bound) -> Vec<ArcId> {
        ArcId::all(self.roles.len()).filter(|&arc| self.roles[arc].binding_bound == Some(bound)).collect()
    }

    /// The nodes with such a `bound`.
    pub fn nodes_bound_by(&self, bound: Bound) -> Vec<NodeId> {
        NodeId::all(self.node_bounds.len()).filter(|&node| self.node_bounds[node] == Some(bound)).collect()
    }

    pub fn choose(&mut self, network: &Network, arc: Option<ArcId>) {
        self.chosen = arc;
        self.study = match arc {
            Some(arc) if network.arcs.len() <= MOST_ARCS_FOR_STUDY => Some(self.study_of(network, arc)),
            _ => None,
        };
    }

    fn study_of(&self, network: &Network, arc: ArcId) -> ArcStudy {
        let trials_of = |bound| (bound, [-1, 1].map(|units| self.trial(network, arc, bound, units)));
        let mut finder = self.facts.range_finder();
        let range = match self.opposites.get(arc.index()) {
            Some(&Some(opposite)) => finder.range_of_edge(arc, opposite),
            _ => finder.range(arc),
        };
        ArcStudy { range, trials: [Bound::Lower, Bound::Capacity].map(trials_of) }
    }

    /// Solves again with `units` added to a bound. Gives `None` if the bound is unlimited, or would be negative or too
    /// large.
    fn trial(&self, network: &Network, arc: ArcId, bound: Bound, units: i64) -> Option<BoundTrial> {
        let mut changed = network.without_flows();
        let arc = &mut changed.arcs[arc];
        let amount = match bound {
            Bound::Lower => &mut arc.lower,
            Bound::Capacity => arc.capacity.as_mut()?,
        };
        *amount = Amount::from_millionths(amount.millionths() + i128::from(units) * self.unit().millionths())?;
        if amount.is_negative() || (arc.is_undirected && bound == Bound::Lower) {
            return None;
        }
        if !arc.has_sound_bounds() {
            return Some(BoundTrial { value: None });
        }
        match solve_for(&changed, self.goal(), Options::default()).ok()? {
            Outcome::Unbounded { .. } => None,
            outcome => Some(BoundTrial { value: outcome.value() }),
        }
    }

    pub fn mark(&self, step_view: &mut StepView) {
        step_view.answer.arc_roles.clone_from(&self.roles);
        step_view.answer.range = self.chosen.zip(self.study.as_ref().map(|study| study.range));
    }
}
