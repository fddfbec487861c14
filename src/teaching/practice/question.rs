//! What a learner is asked, and how they can reply.

use super::judge::Mistake;
use super::quiz::Topic;
use crate::network::NodeId;
use crate::solver::{Path, SlotId};
use crate::teaching::Explanation;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// One with a single right answer.
    Quiz(Topic),
    Node,
    Operation(NodeId),
    Arc(NodeId),
    Amount(NodeId, SlotId),
    Label(NodeId),
    /// With the nodes of the path so far.
    Path(Vec<NodeId>),
    PathAmount(Path),
    /// A cut, or in phase 1 a witness, with the nodes marked so far.
    Cut(Vec<NodeId>),
    /// With that set; empty if the answer needs none.
    Finished(Vec<NodeId>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// Picks a node, the far end of an arc or a path's next stop, or marks a node for the cut.
    Node(NodeId),
    Pull,
    Relabel,
    Number(String),
    /// One of a quiz's two options.
    Option(usize),
    NoPath,
    CheckCut,
    /// Goes back to before the starting labels, to be asked for them.
    AskForLabels,
    Hint,
    ShowMe,
    /// Takes back the part of the move chosen last, or else the last move.
    Undo,
}

/// What the last reply got.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Feedback {
    /// What just happened, by the learner's hand or at the start.
    Told(Explanation),
    Wrong(Mistake),
    /// The reply was no number, which is no mistake.
    Unread,
}

/// What help a learner can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aid {
    None,
    /// All the hints but the last, which is the answer.
    Hints,
    /// Every hint, and being shown the move.
    All,
}
