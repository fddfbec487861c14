//! How the names and numbers of one step of a run are written.

use super::of_network::{capacity, list, names, pair, route};
use crate::network::{Network, NodeId};
use crate::solver::{Goal, Path, Preflow, SlotId};
use crate::teaching::prose;
use crate::teaching::snapshot::Snapshot;
use crate::teaching::vocabulary::Vocabulary;
use crate::words::{MOST_LISTED, brief};

/// A snapshot, with the network that gives its nodes their names.
#[derive(Clone, Copy)]
pub struct Wording<'a> {
    /// The network as it is shown at this step: see [`Snapshot::shown`].
    pub shown: &'a Network,
    pub snapshot: &'a Snapshot,
}

impl<'a> Wording<'a> {
    pub fn state(self) -> &'a Preflow {
        self.snapshot.state()
    }

    pub fn goal(self) -> Goal {
        self.snapshot.setup.plan.goal
    }

    /// Gives the words that depend on the run's goal.
    pub fn words(self) -> &'static Vocabulary {
        Vocabulary::of(self.goal())
    }

    pub fn name(self, node: NodeId) -> String {
        prose::node(self.shown.name(node))
    }

    /// Writes `a, b, c`.
    pub fn names(self, nodes: &[NodeId]) -> String {
        names(self.shown, nodes)
    }

    /// Writes `a → b → c`.
    pub fn route(self, nodes: &[NodeId]) -> String {
        route(self.shown, nodes)
    }

    pub fn source(self) -> String {
        self.name(self.snapshot.setup.problem.source)
    }

    pub fn sink(self) -> String {
        self.name(self.snapshot.setup.problem.sink)
    }

    /// Writes which way a distance is measured: `from s` for a minimum, and `to t` for a maximum.
    pub fn towards(self, end: NodeId) -> String {
        format!("{} {}", self.goal().pick("from", "to"), self.name(end))
    }

    /// Writes a number of the solver's units on the scale of the numbers that the user typed.
    pub fn amount(self, units: i64) -> String {
        self.snapshot.setup.problem.scale.amount(units).typeset()
    }

    /// Writes the value of the flow.
    pub fn value(self) -> String {
        self.amount(self.state().value())
    }

    /// Writes a residual arc as `(a, b)`. For a maximum, the solver's residual arcs point the other way.
    pub fn pair(self, slot: SlotId) -> String {
        let residual = &self.state().residual;
        let tail = residual[slot].tail;
        let head = residual.head(slot);
        if self.state().is_mirrored { pair(self.shown, head, tail) } else { pair(self.shown, tail, head) }
    }

    /// Writes `d(a) = 2`.
    pub fn d(self, node: NodeId) -> String {
        format!("⟦d({}) = {}⟧", self.name(node), self.state().label[node])
    }

    /// Writes `e(a) = −3`.
    pub fn e(self, node: NodeId) -> String {
        format!("⟦e({}) = {}⟧", self.name(node), self.deficit(node))
    }

    /// Writes the number e(i). A deficit is negative, and the excess of a maximum flow is positive.
    pub fn deficit(self, node: NodeId) -> String {
        let deficit = self.state().deficit[node];
        self.amount(self.goal().pick(deficit, -deficit))
    }

    /// Writes the number r(i, j).
    pub fn r(self, slot: SlotId) -> String {
        capacity(self.snapshot.residual_capacity(slot))
    }

    /// Gives the nodes with a residual arc into `node`. If they are too many to be listed, the lowest come first.
    pub fn neighbours(self, node: NodeId) -> Vec<NodeId> {
        let entering = self.state().residual.entering(node).filter(|(_, slot)| slot.residual > 0);
        let mut nodes: Vec<NodeId> = entering.map(|(_, slot)| slot.tail).collect();
        if nodes.len() > MOST_LISTED {
            nodes.sort_by_key(|&node| self.state().label[node]);
        }
        nodes
    }

    /// Writes `d(a) = 2, d(b) = 3` for the nodes with a residual arc into `node`.
    pub fn neighbour_labels(self, node: NodeId) -> String {
        list(&self.neighbours(node), ", ", |node| self.d(node))
    }

    /// Writes the residual capacities on a path, from its start, as they were before `used` was taken off each.
    pub fn capacities(self, path: &Path, used: i64) -> String {
        let nodes = self.snapshot.path_nodes(path);
        let slots = nodes.windows(2).filter_map(|ends| self.snapshot.hop(ends[0], ends[1]));
        brief(slots.map(|slot| self.r_before(slot, used)), ", ")
    }

    /// Writes the number r(i, j) as it was before `used` was taken off it.
    fn r_before(self, slot: SlotId, used: i64) -> String {
        match self.snapshot.residual_capacity(slot) {
            Some(_) => self.amount(self.state().residual[slot].residual + used),
            None => capacity(None),
        }
    }

    /// Writes ` outside N′` under the gap rule, because a claim about the active nodes does not cover those in N′.
    pub fn outside_aside(self) -> &'static str {
        if self.snapshot.setup.plan.heuristics.gap() { " outside N′" } else { "" }
    }
}
