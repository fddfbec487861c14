//! Works out e, r, distances and whole formulas from the flows on the drawn arcs, without the solver's help.

use std::rc::Rc;

use crate::network::{Amount, Network, NodeId};
use crate::solver::{Goal, Machine};
use crate::teaching::Snapshot;

/// The quantities of one step, by their definitions.
pub struct Quantities {
    pub shown: Rc<Network>,
    pub flow: Vec<f64>,
    pub label: Vec<u32>,
    pub dominator: Option<f64>,
    /// Whether a formula's e is an excess, and its r is room for more flow.
    pub is_maximum: bool,
}

impl Quantities {
    pub fn of(shown: &Rc<Network>, snapshot: &Snapshot) -> Self {
        Self {
            shown: Rc::clone(shown),
            flow: snapshot.ledger.flow.iter().map(|&flow| flow as f64).collect(),
            label: snapshot.state().label.clone(),
            dominator: snapshot.run.machine().and_then(Machine::dominator).map(|dominator| dominator as f64),
            is_maximum: snapshot.setup.plan.goal == Goal::Maximum,
        }
    }

    /// Gives the flow out of `node` less the flow into it.
    pub fn e(&self, node: NodeId) -> f64 {
        let mut e = 0.0;
        for (arc, flow) in self.shown.arcs.iter().zip(&self.flow) {
            if arc.from == node {
                e += flow;
            }
            if arc.to == node {
                e -= flow;
            }
        }
        e
    }

    /// Gives the flow into `node` from other nodes.
    pub fn taken_in(&self, node: NodeId) -> f64 {
        let arcs = self.shown.arcs.iter().zip(&self.flow);
        arcs.filter(|(arc, _)| arc.to == node && arc.from != node).fold(0.0, |sum, (_, flow)| sum + flow)
    }

    /// Gives how far the arcs from `i` to `j` can drop, and how far those from `j` to `i` can rise.
    pub fn slack(&self, i: NodeId, j: NodeId) -> (f64, f64) {
        let mut drop = 0.0;
        let mut rise = 0.0;
        for (arc, flow) in self.shown.arcs.iter().zip(&self.flow) {
            if arc.from == i && arc.to == j {
                drop += flow - arc.lower.to_f64();
            } else if arc.from == j && arc.to == i {
                rise += arc.capacity.map_or(f64::INFINITY, Amount::to_f64) - flow;
            }
        }
        (drop, rise)
    }

    /// Gives the flow from `i` to `j` that can be cancelled.
    pub fn r(&self, i: NodeId, j: NodeId) -> f64 {
        let (drop, rise) = self.slack(i, j);
        drop + rise
    }

    /// Gives each node's distance from `root` over the pairs with r > 0.
    pub fn distances(&self, root: NodeId) -> Vec<Option<u32>> {
        let mut distance = vec![None; self.shown.nodes.len()];
        distance[root] = Some(0);
        for level in 0..distance.len() as u32 {
            for i in self.shown.node_ids() {
                for j in self.shown.node_ids() {
                    if distance[i] == Some(level) && distance[j].is_none() && self.r(i, j) > 0.0 {
                        distance[j] = Some(level + 1);
                    }
                }
            }
        }
        distance
    }

    /// Evaluates each side of an `equation`, but for those with a symbol that the equation defines.
    pub fn sides(&self, equation: &str) -> Vec<f64> {
        split(equation, " = ").into_iter().filter_map(|side| self.evaluate(side)).collect()
    }

    fn evaluate(&self, formula: &str) -> Option<f64> {
        let added = split(formula, " + ");
        if added.len() > 1 {
            return self.total(&added);
        }
        let subtracted = split(formula, " − ");
        if subtracted.len() > 1 {
            return Some(self.evaluate(subtracted[0])? - self.total(&subtracted[1..])?);
        }
        if let Some(negated) = formula.strip_prefix('−') {
            return Some(-self.evaluate(negated)?);
        }
        if let Some(call) = formula.strip_suffix(')')
            && let Some((function, arguments)) = call.split_once('(')
        {
            return self.apply(function, arguments);
        }
        match formula {
            "∞" => Some(f64::INFINITY),
            "n" => Some(self.label.len() as f64),
            "r̄" | "Δ" => self.dominator,
            // A long sum ends in a term such as "36 on 8 more arcs".
            _ => formula.split(" on ").next()?.parse().ok(),
        }
    }

    fn total(&self, terms: &[&str]) -> Option<f64> {
        terms.iter().map(|term| self.evaluate(term)).sum()
    }

    fn apply(&self, function: &str, arguments: &str) -> Option<f64> {
        let node = |name| self.shown.find(name);
        match (function, &split(arguments, ", ")[..]) {
            ("", _) => self.evaluate(arguments),
            ("min", terms) => terms.iter().try_fold(f64::INFINITY, |least, term| Some(least.min(self.evaluate(term)?))),
            ("d", &[i]) => Some(self.label[node(i)?].into()),
            ("e", &[i]) if self.is_maximum => Some(-self.e(node(i)?)),
            ("e", &[i]) => Some(self.e(node(i)?)),
            ("r", &[i, j]) if self.is_maximum => Some(self.r(node(j)?, node(i)?)),
            ("r", &[i, j]) => Some(self.r(node(i)?, node(j)?)),
            ("nb", &[level]) => Some(self.label.iter().filter(|label| label.to_string() == level).count() as f64),
            _ => None,
        }
    }
}

/// Splits `text` at each `sign` that is not within brackets.
fn split<'a>(text: &'a str, sign: &str) -> Vec<&'a str> {
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, _) in text.match_indices(sign) {
        let before = &text[..at];
        if before.matches('(').count() == before.matches(')').count() {
            parts.push(&text[start..at]);
            start = at + sign.len();
        }
    }
    parts.push(&text[start..]);
    parts
}
