//! A learner's move, and the short notation in which it is stored.

use super::constructions::stored::ConstructionMove;
use super::follow_ups::stored;
use crate::network::NodeId;
use crate::teaching::judge::JudgedRun;
use crate::teaching::judge::follow_ups::answer::FollowUpAnswer;

/// A whole move. Its amounts and labels follow from the run, so they are not kept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StoredMove {
    /// A move of the constructions, in the notation of `constructions/stored.rs`.
    Construction(ConstructionMove),
    /// `3>1` is a pull from node 3 to node 1.
    Pull { node: NodeId, to: NodeId },
    /// `3^` relabels node 3.
    Relabel(NodeId),
    /// `?` is an answered quiz.
    Quiz,
    /// `0-2-5` is a path through those nodes.
    Path(Vec<NodeId>),
    /// `.` says that no path is left.
    NoPath,
    /// `{0 2}` is the cut or the witness of those nodes.
    ProvingSet(Vec<NodeId>),
    /// An answer to a question that follows the cut, in the notation of `follow_ups/stored.rs`.
    FollowUp(FollowUpAnswer),
}

impl StoredMove {
    pub fn write(&self) -> String {
        match self {
            Self::Construction(made) => made.write(),
            Self::Pull { node, to } => format!("{}>{}", node.0, to.0),
            Self::Relabel(node) => format!("{}^", node.0),
            Self::Quiz => "?".to_owned(),
            Self::Path(stops) => join(stops, "-"),
            Self::NoPath => ".".to_owned(),
            Self::ProvingSet(set) => format!("{{{}}}", join(set, " ")),
            Self::FollowUp(answer) => stored::write(answer),
        }
    }

    /// Gives `None` unless `text` is a move in the network of `run`.
    pub fn read(text: &str, run: &JudgedRun) -> Option<Self> {
        if let Some(made) = ConstructionMove::read(text) {
            return Some(Self::Construction(made));
        }
        if text.starts_with(stored::SIGN) {
            return stored::read(text, &run.drawing).map(Self::FollowUp);
        }
        let nodes = read_nodes(text, run.shown.nodes.len())?;
        let sign = text.chars().find(|letter| !letter.is_ascii_digit())?;
        match (sign, &nodes[..]) {
            ('>', &[node, to]) => Some(Self::Pull { node, to }),
            ('^', &[node]) => Some(Self::Relabel(node)),
            ('?', []) => Some(Self::Quiz),
            ('-', _) => Some(Self::Path(nodes)),
            ('.', []) => Some(Self::NoPath),
            ('{', _) => Some(Self::ProvingSet(nodes)),
            _ => None,
        }
    }
}

fn join(nodes: &[NodeId], separator: &str) -> String {
    let numbers: Vec<String> = nodes.iter().map(|node| node.0.to_string()).collect();
    numbers.join(separator)
}

/// Reads every run of digits as the number of a node.
fn read_nodes(text: &str, node_count: usize) -> Option<Vec<NodeId>> {
    let mut nodes = Vec::new();
    for digits in text.split(|letter: char| !letter.is_ascii_digit()).filter(|digits| !digits.is_empty()) {
        let index: usize = digits.parse().ok()?;
        if index >= node_count {
            return None;
        }
        nodes.push(NodeId::new(index));
    }
    Some(nodes)
}
