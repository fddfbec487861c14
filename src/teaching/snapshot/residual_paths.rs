//! The residual paths of a snapshot, as they are told and clicked out: in the direction of its algorithm.

use crate::network::NodeId;
use crate::solver::{Algorithm, Direction, Heuristics, Path, Run, SlotId, Step};
use crate::teaching::Snapshot;

impl Snapshot {
    /// Where a path starts, and where it ends.
    pub fn path_ends(&self) -> [NodeId; 2] {
        let state = self.state();
        if self.direction() == Direction::Along { [state.source, state.sink] } else { [state.sink, state.source] }
    }

    /// How every path begins: at its start, and from a helper along its one arc.
    pub fn first_stops(&self) -> Vec<NodeId> {
        let ([start, _], problem) = (self.path_ends(), &self.setup.problem);
        let helper_arc = problem.arcs.last().filter(|_| problem.has_helper && start.index() + 1 == problem.node_count);
        let next = helper_arc.map(|arc| if arc.from == start { arc.to } else { arc.from });
        [start].into_iter().chain(next.filter(|&next| self.is_open(start, next))).collect()
    }

    /// The pair that a path uses to go from one node to the next, if an arc joins them.
    pub fn hop(&self, from: NodeId, to: NodeId) -> Option<SlotId> {
        let residual = &self.state().residual;
        if self.direction() == Direction::Along { residual.between(from, to) } else { residual.between(to, from) }
    }

    pub fn is_open(&self, from: NodeId, to: NodeId) -> bool {
        self.hop(from, to).is_some_and(|slot| self.state().residual[slot].residual > 0)
    }

    /// The nodes of a path, from its start.
    pub fn stops(&self, path: &Path) -> Vec<NodeId> {
        let mut nodes = path.nodes(&self.state().residual);
        if self.direction() == Direction::Along {
            nodes.reverse();
        }
        nodes
    }

    /// The path through these nodes, with all that it can take.
    pub fn path_through(&self, stops: &[NodeId]) -> Option<Path> {
        let mut slots = stops.windows(2).map(|hop| self.hop(hop[0], hop[1])).collect::<Option<Vec<SlotId>>>()?;
        if self.direction() == Direction::Along {
            slots.reverse();
        }
        let amount = slots.iter().map(|&slot| self.state().residual[slot].residual).min()?;
        Some(Path { slots, amount })
    }

    pub fn shortest_path(&self) -> Option<Path> {
        let by =
            if self.direction() == Direction::Along { Algorithm::DecreasingPath } else { Algorithm::AugmentingPath };
        let mut run = Run::new(self.state().clone(), by, Heuristics::None);
        if let (_, Some(Step::Path(path))) = (run.step(), run.step()) { Some(path) } else { None }
    }

    /// In phase 1, whether all that is needed has got across.
    pub fn has_filled_the_reduction(&self) -> bool {
        self.setup.reduction.as_ref().is_some_and(|reduction| self.state().value() == reduction.needed)
    }

    /// Once no path is left: the cut, or in phase 1 the witness, if the answer has one.
    pub fn proving_set(&self) -> Option<Vec<NodeId>> {
        match &self.setup.reduction {
            Some(reduction) => {
                reduction.outcome(&self.setup.problem, &self.run, &self.ledger.flow).err().map(|witness| witness.0)
            }
            None => self.run.cut(&self.setup.problem),
        }
    }
}
