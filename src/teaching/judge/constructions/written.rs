//! An answer as a hand-in writes it: with the names of its nodes, and the number of its edge.

use serde::Serialize;

use super::answer::{Allowance, ConstructionAnswer};
use super::question::ConstructionQuestion;
use crate::network::{ArcId, Network, NodeId};
use crate::solver::stated::construction::Construction;

/// This stands between the two bounds. An unlimited capacity is left out after it.
const BETWEEN_BOUNDS: &str = "..";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct WrittenConstruction {
    pub question: String,
    /// The name of the node that is picked or asked about, or the number of the edge counted from 1.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub of: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub answer: String,
    /// The nodes that a common source or sink is joined to.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub nodes: Vec<String>,
}

impl WrittenConstruction {
    pub(super) fn of(stated: &Network, question: ConstructionQuestion, answer: &ConstructionAnswer) -> Self {
        let (question, of) = write_question(stated, question);
        let mut written = Self { question: question.to_owned(), of, ..Self::default() };
        match answer {
            &ConstructionAnswer::Pick(construction) => {
                let (kind, of) = write_construction(stated, construction);
                (written.answer, written.of) = (kind.to_owned(), of);
            }
            ConstructionAnswer::Arranged(arrangement) => written.answer = arrangement.to_string(),
            ConstructionAnswer::Bounds(Allowance { lower, capacity }) => {
                let capacity = capacity.map(|capacity| capacity.to_string()).unwrap_or_default();
                written.answer = format!("{lower}{BETWEEN_BOUNDS}{capacity}");
            }
            ConstructionAnswer::Nodes(nodes) => {
                let mut nodes = nodes.clone();
                nodes.sort();
                written.nodes = stated.names(&nodes);
            }
        }
        written
    }

    /// Gives `None` unless this is an answer, right or wrong, to `question`.
    pub(super) fn read(&self, stated: &Network, question: ConstructionQuestion) -> Option<ConstructionAnswer> {
        let (name, of) = write_question(stated, question);
        if self.question != name {
            return None;
        }
        if question == ConstructionQuestion::Next {
            return self.read_construction(stated).map(ConstructionAnswer::Pick);
        }
        if self.of != of {
            return None;
        }
        if let ConstructionQuestion::Joined(_) = question {
            let nodes: Option<Vec<NodeId>> = self.nodes.iter().map(|name| stated.find(name)).collect();
            return nodes.map(ConstructionAnswer::Nodes);
        }
        let Some((lower, capacity)) = self.answer.split_once(BETWEEN_BOUNDS) else {
            return self.answer.parse().ok().map(ConstructionAnswer::Arranged);
        };
        let capacity = if capacity.is_empty() { None } else { Some(capacity.parse().ok()?) };
        Some(ConstructionAnswer::Bounds(Allowance { lower: lower.parse().ok()?, capacity }))
    }

    fn read_construction(&self, stated: &Network) -> Option<Construction> {
        match self.answer.as_str() {
            "cover" => stated.cover.map(Construction::Require),
            "edge" => {
                let index = self.of.parse::<usize>().ok()?.checked_sub(1)?;
                stated.arc_ids().nth(index).map(Construction::TwoArcs)
            }
            "split" => stated.find(&self.of).map(Construction::Split),
            "source" => Some(Construction::CommonSource),
            "sink" => Some(Construction::CommonSink),
            _ => None,
        }
    }
}

fn write_construction(stated: &Network, construction: Construction) -> (&'static str, String) {
    match construction {
        Construction::Require(_) => ("cover", String::new()),
        Construction::TwoArcs(edge) => ("edge", number_of(edge)),
        Construction::Split(node) => ("split", stated.name(node).to_owned()),
        Construction::CommonSource => ("source", String::new()),
        Construction::CommonSink => ("sink", String::new()),
    }
}

/// The name of the `question`, and what it is about.
fn write_question(stated: &Network, question: ConstructionQuestion) -> (&'static str, String) {
    let name = |node| stated.name(node).to_owned();
    match question {
        ConstructionQuestion::Next => ("next", String::new()),
        ConstructionQuestion::Required(_) => ("required", String::new()),
        ConstructionQuestion::RequiredBounds(_) => ("bounds", String::new()),
        ConstructionQuestion::Replacement(edge) => ("arcs", number_of(edge)),
        ConstructionQuestion::EdgeBounds(edge) => ("bounds", number_of(edge)),
        ConstructionQuestion::Halves(node) => ("halves", name(node)),
        ConstructionQuestion::Joined(_) => ("joined", String::new()),
        ConstructionQuestion::ThroughBounds(node) | ConstructionQuestion::EndBounds(_, node) => ("bounds", name(node)),
    }
}

fn number_of(edge: ArcId) -> String {
    (edge.index() + 1).to_string()
}
