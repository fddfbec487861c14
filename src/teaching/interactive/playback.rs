//! What the page needs, beyond taking steps, to keep a run, to show it and to replay a learner's choices.

use std::rc::Rc;

use crate::network::{Network, NodeId};
use crate::solver::Options;
use crate::teaching::algorithms::worklist::{Worklist, WorklistEntry};
use crate::teaching::snapshot::{Choice, RunSetup, Snapshot, StartCache};

/// About how much memory a snapshot takes for each part of its network.
const BYTES_PER_SLOT: usize = 16;
const BYTES_PER_ARC: usize = 8;
const BYTES_PER_NODE: usize = 48;

impl Snapshot {
    /// Copies this first snapshot for a run that makes the choices of `script`.
    pub fn following(&self, script: Vec<Choice>) -> Self {
        let mut first = self.clone();
        first.setup = Rc::new(RunSetup { script: Some(script), ..RunSetup::clone(&self.setup) });
        first
    }

    /// Says whether no step is left, because the run is over or its script has run out.
    pub fn is_last(&self) -> bool {
        let is_script_used_up = self.setup.script.as_ref().is_some_and(|script| self.choices_made == script.len());
        self.run.is_over() || (is_script_used_up && self.awaits_choice())
    }

    /// Gives the name of a node, which may be one that the solver has added to the `drawing`.
    pub fn named(&self, drawing: &Rc<Network>, node: NodeId) -> String {
        if node.index() < drawing.nodes.len() {
            return drawing.name(node).to_owned();
        }
        match &self.setup.reduction {
            Some(reduction) => reduction.to_network(drawing).name(node).to_owned(),
            None => self.shown(drawing).name(node).to_owned(),
        }
    }

    /// Estimates how much memory a copy takes.
    pub fn bytes(&self) -> usize {
        BYTES_PER_SLOT * self.state().residual.slot_count()
            + BYTES_PER_ARC * self.ledger.flow.len()
            + BYTES_PER_NODE * self.state().label.len()
    }
}

impl StartCache {
    /// Says whether the search for the starting flow is still going on.
    pub fn is_pending(&self) -> bool {
        self.search.is_some()
    }

    /// Says whether `network` under `options` has this same starting flow.
    pub fn serves(&self, network: &Network, options: Options) -> bool {
        let plan = options.for_watching(network);
        self.plan.goal == plan.goal && self.plan.start == plan.start && self.network.poses_same_problem(network)
    }
}

impl Worklist {
    /// Says whether `entry` stands for the node that the rule takes next.
    pub fn is_next(&self, entry: &WorklistEntry) -> bool {
        entry.node.is_some() && entry.node == self.next
    }
}
