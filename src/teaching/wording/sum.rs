//! Sums of bounds or flows, which are written out term by term.

use std::cmp::Reverse;

use super::of_network::capacity;
use crate::network::{Amount, Network, NodeId};
use crate::words::grouped;

/// A sum of more terms than this is written without its zeros.
const MOST_TERMS_WITH_ZEROS: usize = 4;
/// A sum that still has more terms than this is written as its largest terms and the total of the others.
const MOST_TERMS: usize = 8;
const LARGEST_TERMS_SHOWN: usize = 6;

/// A sum of amounts. A term of `None` is unlimited, and so makes the sum unlimited.
#[derive(Clone, Debug, Default)]
pub struct Sum(pub Vec<Option<Amount>>);

impl Sum {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Gives the total in millionths, unless it is unlimited.
    pub fn total(&self) -> Option<i128> {
        self.0.iter().map(|term| term.map(Amount::millionths)).sum()
    }

    /// Writes the total.
    pub fn result(&self) -> String {
        capacity(self.total().and_then(Amount::from_millionths))
    }

    /// Writes `(1 + 3)`, or just the total if there is nothing to add up.
    pub fn terms(&self) -> String {
        match self.addition() {
            Some(addition) => format!("({addition})"),
            None => self.result(),
        }
    }

    /// Writes `1 + 3 = 4`, or just the total if there is nothing to add up.
    pub fn worked(&self) -> String {
        match self.addition() {
            Some(addition) => format!("⟦{addition} = {}⟧", self.result()),
            None => self.result(),
        }
    }

    /// Writes `1 + 3`, if at least two terms are worth showing.
    pub fn addition(&self) -> Option<String> {
        let mut terms = self.0.clone();
        if terms.len() > MOST_TERMS_WITH_ZEROS {
            terms.retain(|&term| term != Some(Amount::ZERO));
        }
        if terms.len() < 2 {
            return None;
        }
        let mut others = Self::default();
        if terms.len() > MOST_TERMS {
            // `None` sorts first, which suits an unlimited term.
            terms.sort_by_key(|term| term.map(Reverse));
            others = Self(terms.split_off(LARGEST_TERMS_SHOWN));
        }
        let mut written: Vec<String> = terms.into_iter().map(capacity).collect();
        if !others.is_empty() {
            written.push(format!("{} on {} more arcs", others.result(), grouped(others.0.len() as u64)));
        }
        Some(written.join(" + "))
    }
}

/// Sums the lower bounds of the arcs that cross the border of a `set` one way, and then the capacities of those that
/// cross it the other way. `lower_bounds_leave` says whether the first sum is over the arcs that leave the set.
pub fn crossing(network: &Network, set: &[NodeId], lower_bounds_leave: bool) -> (Sum, Sum) {
    let mut is_inside = vec![false; network.nodes.len()];
    for &node in set {
        is_inside[node] = true;
    }
    let mut lower_bounds = Vec::new();
    let mut capacities = Vec::new();
    for arc in network.arcs.iter().filter(|arc| is_inside[arc.from] != is_inside[arc.to]) {
        let leaves = is_inside[arc.from];
        if leaves == lower_bounds_leave {
            lower_bounds.push(Some(arc.lower));
        } else {
            capacities.push(arc.capacity);
        }
    }
    (Sum(lower_bounds), Sum(capacities))
}
