//! What the nodes and the arcs that the constructions add are called.

use crate::network::NodeId;
use crate::solver::stated::folding::NodeOrigin;
use crate::teaching::judge::constructions::judge::ConstructionJudge;
use crate::teaching::judge::constructions::question::CommonEnd;
use crate::teaching::stated::words::name;

impl ConstructionJudge {
    pub fn name(&self, node: NodeId) -> String {
        name(&self.stated, node)
    }

    /// The name of the second half of a `node` that is to be split.
    pub fn exit_name(&self, node: NodeId) -> String {
        self.added_name(NodeOrigin::Exit(node))
    }

    pub fn end_name(&self, end: CommonEnd) -> String {
        self.added_name(end.pick(NodeOrigin::CommonSource, NodeOrigin::CommonSink))
    }

    fn added_name(&self, wanted: NodeOrigin) -> String {
        let found = self.goal.folding.added_nodes().find(|&(_, origin)| origin == wanted);
        found.map(|(node, _)| name(&self.goal.network, node)).unwrap_or_default()
    }
}
