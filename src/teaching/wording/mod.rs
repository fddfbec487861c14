//! How the lesson writes a snapshot's names and numbers, as the markup of [`prose`].

use super::vocabulary::Vocabulary;
use super::{Explanation, Prose, Snapshot, prose};
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Goal, Path, Preflow, SlotId};
use crate::words::{MOST_LISTED, brief, grouped};

/// A snapshot, with the network that gives its nodes their names.
#[derive(Clone, Copy)]
pub struct Wording<'a> {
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

    /// The words that depend on the run's goal.
    pub fn words(self) -> &'static Vocabulary {
        Vocabulary::of(self.goal())
    }

    /// `markup`, which is written for a minimum, in the words of the run's goal.
    pub fn say(self, markup: &str) -> Prose {
        self.goal().say(markup).into()
    }

    pub fn explanation(self, title: &str, text: &str) -> Explanation {
        Explanation::new(self.say(title), self.say(text))
    }

    /// The way in which a distance is measured: `from s`, or in the mirror `to t`.
    pub fn towards(self, end: NodeId) -> String {
        format!("{} {}", self.goal().pick("from", "to"), self.name(end))
    }

    pub fn route(self, nodes: &[NodeId]) -> String {
        route(self.shown, nodes)
    }

    pub fn name(self, node: NodeId) -> String {
        prose::node(self.shown.name(node))
    }

    pub fn source(self) -> String {
        self.name(self.snapshot.setup.problem.source)
    }

    pub fn sink(self) -> String {
        self.name(self.snapshot.setup.problem.sink)
    }

    /// A number of the solver's units, as the user typed such numbers.
    pub fn amount(self, units: i64) -> String {
        self.snapshot.setup.problem.scale.amount(units).typeset()
    }

    pub fn value(self) -> String {
        self.amount(self.state().value())
    }

    /// `(a, b)`.
    pub fn pair(self, slot: SlotId) -> String {
        let residual = &self.state().residual;
        let (i, j) = (residual[slot].tail, residual.head(slot));
        if self.state().is_mirrored { pair(self.shown, j, i) } else { pair(self.shown, i, j) }
    }

    /// `d(a) = 2`.
    pub fn d(self, node: NodeId) -> String {
        format!("⟦d({}) = {}⟧", self.name(node), self.state().label[node])
    }

    /// `e(a) = −3`.
    pub fn e(self, node: NodeId) -> String {
        format!("⟦e({}) = {}⟧", self.name(node), self.deficit(node))
    }

    /// The number e(i): a deficit below zero, or in the mirror an excess above it.
    pub fn deficit(self, node: NodeId) -> String {
        self.amount(self.goal().pick(1, -1) * self.state().deficit[node])
    }

    /// The number r(i, j).
    pub fn r(self, slot: SlotId) -> String {
        capacity(self.snapshot.residual_capacity(slot))
    }

    /// The nodes with a residual arc into `node`. Of more than are listed, the lowest come first.
    pub fn neighbours(self, node: NodeId) -> Vec<NodeId> {
        let entering = self.state().residual.entering(node).filter(|(_, slot)| slot.residual > 0);
        let mut nodes: Vec<NodeId> = entering.map(|(_, slot)| slot.tail).collect();
        if nodes.len() > MOST_LISTED {
            nodes.sort_by_key(|&node| self.state().label[node]);
        }
        nodes
    }

    pub fn neighbour_labels(self, node: NodeId) -> String {
        list(&self.neighbours(node), ", ", |node| self.d(node))
    }

    /// The residual capacities on a path, from its start, as they were before `used` was taken off each.
    pub fn capacities(self, path: &Path, used: i64) -> String {
        let stops = self.snapshot.stops(path);
        let r = |slot: SlotId| match self.snapshot.residual_capacity(slot) {
            Some(_) => self.amount(self.state().residual[slot].residual + used),
            None => capacity(None),
        };
        brief(stops.windows(2).filter_map(|hop| self.snapshot.hop(hop[0], hop[1])).map(r), ", ")
    }

    /// What limits a claim about active nodes under the gap rule.
    pub fn outside_aside(self) -> &'static str {
        if self.snapshot.setup.plan.heuristics.gap() { " outside N′" } else { "" }
    }

    /// How the last step changed the drawn arcs, where that is more than lowering the ones that it names, or in the
    /// mirror raising them.
    pub fn flow_changes(self, named: usize) -> String {
        let changes = &self.snapshot.ledger.changes;
        if changes.len() == named && changes.iter().all(|&(_, change)| (change > 0) == self.state().is_mirrored) {
            return String::new();
        }
        let told = changes.iter().map(|&(arc, change)| {
            let (arc, way) = (&self.shown.arcs[arc], if change > 0 { "rises" } else { "falls" });
            format!("{way} by {} on {}", self.amount(change.abs()), pair(self.shown, arc.from, arc.to))
        });
        format!(" Flow {}.", brief(told, if changes.len() == 2 { " and " } else { ", " }))
    }

    pub fn names(self, nodes: &[NodeId]) -> String {
        names(self.shown, nodes)
    }
}

pub fn pair(network: &Network, from: NodeId, to: NodeId) -> String {
    format!("⟦({}, {})⟧", prose::node(network.name(from)), prose::node(network.name(to)))
}

pub fn route(network: &Network, nodes: &[NodeId]) -> String {
    format!("⟦{}⟧", list(nodes, " → ", |node| prose::node(network.name(node))))
}

pub fn names(network: &Network, nodes: &[NodeId]) -> String {
    list(nodes, ", ", |node| prose::node(network.name(node)))
}

/// What `say` has to say of each of `nodes`, cut short if they are many.
pub fn list(nodes: &[NodeId], separator: &str, say: impl Fn(NodeId) -> String) -> String {
    brief(nodes.iter().map(|&node| say(node)), separator)
}

pub fn capacity(amount: Option<Amount>) -> String {
    amount.map_or_else(|| "∞".to_owned(), Amount::typeset)
}

/// A sum of amounts, which is unlimited if one of them is.
#[derive(Clone, Debug, Default)]
pub struct Sum(pub Vec<Option<Amount>>);

impl Sum {
    /// In millionths.
    pub fn total(&self) -> Option<i128> {
        self.0.iter().map(|term| term.map(Amount::millionths)).sum()
    }

    pub fn result(&self) -> String {
        capacity(self.total().and_then(Amount::from_millionths))
    }

    /// `(1 + 3)`, `4`, or `0` for no terms. A long sum leaves out its zeros, and then lumps its smallest terms together.
    pub fn terms(&self) -> String {
        const MOST_TERMS: usize = 8;
        let mut terms = self.0.clone();
        if terms.len() > MOST_TERMS / 2 {
            terms.retain(|&term| term != Some(Amount::ZERO));
        }
        let rest = (terms.len() > MOST_TERMS).then(|| {
            terms.sort_by_key(|term| term.map(std::cmp::Reverse));
            let rest = Self(terms.split_off(MOST_TERMS - 2));
            format!("{} on {} more arcs", rest.result(), grouped(rest.0.len() as u64))
        });
        match terms.len() {
            0 | 1 => self.result(),
            _ => format!("({})", terms.into_iter().map(capacity).chain(rest).collect::<Vec<_>>().join(" + ")),
        }
    }

    /// `1 + 3 = 4`, or just `4`.
    pub fn worked(&self) -> String {
        match self.terms() {
            terms if terms.starts_with('(') => format!("⟦{} = {}⟧", terms.trim_matches(['(', ')']), self.result()),
            result => result,
        }
    }
}

/// The lower bounds of the arcs that cross a set's border one way, and the capacities of those that cross the other.
pub fn crossing(network: &Network, set: &[NodeId], lower_bounds_leave: bool) -> (Sum, Sum) {
    let mut is_inside = vec![false; network.nodes.len()];
    set.iter().for_each(|&node| is_inside[node] = true);
    let (mut lower, mut capacity) = (Sum::default(), Sum::default());
    for arc in network.arcs.iter().filter(|arc| is_inside[arc.from] != is_inside[arc.to]) {
        if is_inside[arc.from] == lower_bounds_leave {
            lower.0.push(Some(arc.lower));
        } else {
            capacity.0.push(arc.capacity);
        }
    }
    (lower, capacity)
}
