//! What a node takes in and what it passes on.

use crate::network::NodeId;
use crate::teaching::wording::{Sum, Wording};

pub struct NodeBalance {
    pub node: NodeId,
    pub taken_in: Sum,
    pub passed_on: Sum,
}

impl NodeBalance {
    /// Sums the flows on the arcs that are shown. A loop takes no part.
    pub fn of(Wording { shown, snapshot }: Wording, node: NodeId) -> Self {
        let scale = snapshot.setup.problem.scale;
        let mut balance = Self { node, taken_in: Sum::default(), passed_on: Sum::default() };
        for (arc, &flow) in shown.arcs.iter().zip(&snapshot.ledger.flow) {
            if arc.to == node && arc.from != node {
                balance.taken_in.0.push(Some(scale.amount(flow)));
            } else if arc.from == node && arc.to != node {
                balance.passed_on.0.push(Some(scale.amount(flow)));
            }
        }
        balance
    }
}
