//! The constructions as a key lists them.

use crate::network::{Cover, NodeId};
use crate::solver::stated::construction::Construction;
use crate::solver::stated::folding::ArcOrigin;
use crate::teaching::Prose;
use crate::teaching::judge::constructions::judge::ConstructionJudge;
use crate::teaching::judge::constructions::question::CommonEnd;
use crate::teaching::stated::words::{allowed, arc_name};

impl ConstructionJudge {
    /// For each construction that has yet to be made, what it deals with and what it makes.
    pub fn key(&self) -> Vec<[Prose; 2]> {
        self.open.iter().map(|&construction| self.key_row(construction).map(Prose::from)).collect()
    }

    fn key_row(&self, construction: Construction) -> [String; 2] {
        match construction {
            Construction::Require(cover) => {
                let thing = if cover == Cover::Nodes { "node" } else { "arc" };
                ["The routes".to_owned(), format!("Each is one unit of flow. Every {thing} carries at least ⟦1⟧.")]
            }
            Construction::TwoArcs(edge) => {
                let arcs = self.arcs_where(|arc| arc == ArcOrigin::Stated(edge) || arc == ArcOrigin::Opposite(edge));
                [format!("The edge {}", arc_name(&self.stated, edge)), arcs]
            }
            Construction::Split(node) => self.key_of_split(node),
            Construction::CommonSource => {
                self.key_of_end(CommonEnd::Source, |arc| matches!(arc, ArcOrigin::FromSource(_)))
            }
            Construction::CommonSink => self.key_of_end(CommonEnd::Sink, |arc| matches!(arc, ArcOrigin::ToSink(_))),
        }
    }

    fn key_of_split(&self, node: NodeId) -> [String; 2] {
        let (entry, exit) = (self.name(node), self.exit_name(node));
        let arc = self.arcs_where(|arc| arc == ArcOrigin::Through(node));
        [format!("The node {entry}"), format!("Arcs enter {entry} and leave {exit}. {arc}")]
    }

    fn key_of_end(&self, end: CommonEnd, is_its_arc: fn(ArcOrigin) -> bool) -> [String; 2] {
        [format!("A common {} {}", end.pick("source", "sink"), self.end_name(end)), self.arcs_where(is_its_arc)]
    }

    /// Lists the arcs of the plain network whose origin `is_wanted`, with their bounds.
    fn arcs_where(&self, is_wanted: impl Fn(ArcOrigin) -> bool) -> String {
        let plain = &self.goal.network;
        let mut arcs = Vec::new();
        for id in plain.arc_ids().filter(|&id| is_wanted(self.goal.folding.arc_origin(id))) {
            let arc = &plain.arcs[id];
            arcs.push(format!("{} carries {}", arc_name(plain, id), allowed(arc.lower, arc.capacity)));
        }
        if arcs.is_empty() { "It gets no arc.".to_owned() } else { format!("{}.", arcs.join("; ")) }
    }
}
