//! What a learner is asked, how they can reply, and what they are told in return.

use super::quiz::QuizTopic;
use crate::network::{Amount, ArcId, NodeId};
use crate::solver::{Bound, Path, SlotId};
use crate::teaching::Explanation;
use crate::teaching::judge::constructions::answer::ConstructionAnswer;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::judge::mistake::{ExplainedMistake, Mistake, WrongNumber};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// The run has not begun, since a problem as stated is still being made plain.
    Construction,
    /// A question that is no part of a move, and has a single right answer.
    Quiz(QuizTopic),
    /// Which node is next?
    Node,
    /// Does this node pull, or is it relabelled?
    Operation(NodeId),
    /// To which node does this node pull?
    Arc(NodeId),
    /// How much does this node pull across this residual arc?
    Amount(NodeId, SlotId),
    /// What is the new label of this node?
    Label(NodeId),
    /// Where does the path go after these stops?
    Path(Vec<NodeId>),
    /// How much can this path take?
    PathAmount(Path),
    /// Which nodes form the cut, or in phase 1 the witness? These have been marked so far.
    Cut(Vec<NodeId>),
    /// Nothing is left to ask. This is the cut or the witness, which is empty if the answer needs none.
    Finished(Vec<NodeId>),
}

impl Question {
    /// Gives the node that is to pull or to be relabelled, once it has been picked.
    pub fn chosen_node(&self) -> Option<NodeId> {
        match *self {
            Self::Operation(node) | Self::Arc(node) | Self::Amount(node, _) | Self::Label(node) => Some(node),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// Picks a node, the far end of an arc or a path's next stop, or marks a node for the cut.
    Node(NodeId),
    Pull,
    Relabel,
    /// A number, as it was typed.
    Number(String),
    /// Picks one of a quiz's two options by its index.
    Option(usize),
    NoPath,
    /// Has the marked nodes checked: a cut, a witness, or those that a common source or sink is joined to.
    CheckCut,
    /// Picks a construction, or answers a question about it.
    Construct(ConstructionAnswer),
    SkipConstructions,
    /// Goes on from the last construction to the run, or from the end of the run to the answer as stated.
    GoOn,
    /// Turns to one of the questions that follow a finished minimum or maximum.
    TakeUp(FollowUp),
    /// Picks the arc of a bound that matters.
    Arc(ArcId),
    Bound(Bound),
    /// Says that there is no other cut, or that no bound matters.
    ThereIsNone,
    /// Goes back to before the starting labels, to be asked for them.
    AskForLabels,
    Hint,
    ShowMe,
    /// Takes back the part of the move chosen last, or else the last move.
    Undo,
}

/// Why a reply is refused. `feedback_sentences.rs` has the words.
#[derive(Debug)]
pub enum WrongReply {
    Move(Mistake),
    /// The picked node may have been meant as the next to examine or as the target of a pull, and is wrong as both.
    NodeOrTarget {
        as_node: Box<Mistake>,
        as_target: Box<Mistake>,
    },
    QuizNumber(QuizTopic, WrongNumber),
    QuizOption(QuizTopic),
}

impl From<Mistake> for WrongReply {
    fn from(mistake: Mistake) -> Self {
        Self::Move(mistake)
    }
}

/// What the learner is told after the last reply.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Feedback {
    /// This has just happened, by the learner's move or at the start.
    Happened(Explanation),
    Wrong(ExplainedMistake),
    /// The typed text is no number. That does not count as a mistake.
    NotANumber,
}

/// What help a learner can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HelpLevel {
    None,
    /// All the hints but the last, which is the answer.
    Hints,
    /// Every hint, and being shown the move.
    All,
}

/// Accepts a decimal comma, and the minus sign that the page itself prints.
pub fn read_number(text: &str) -> Option<Amount> {
    text.trim().replace(',', ".").replace('−', "-").parse().ok()
}
