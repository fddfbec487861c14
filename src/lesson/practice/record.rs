//! The learner's record: how each move was come by, and the words in which the moves are stored.

use strum::{Display, EnumString, VariantArray};

use super::judge::{self, MistakeKind};
use super::{Practice, Question};

use crate::formats::saved::Progress;
use crate::network::NodeId;

/// How a move was come by, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, EnumString, VariantArray)]
pub enum Credit {
    /// Right at once, and unaided.
    #[strum(to_string = "first try")]
    FirstTry,
    /// Right at once, after a hint.
    #[strum(to_string = "hinted")]
    Hinted,
    /// Right after a mistake.
    #[strum(to_string = "corrected")]
    Corrected,
    /// Made by "show me".
    #[strum(to_string = "shown")]
    Shown,
}

/// The learner's record.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summary {
    /// How many moves were made at the first try, after a hint, after a mistake, and by "show me".
    pub moves: [usize; 4],
    pub mistakes: Vec<(&'static str, usize)>,
}

impl Practice {
    /// A move is written `3>1` for a pull from node 3 to node 1, `3^` for a relabel, and `{0 2}` for the cut.
    pub fn progress(&self) -> Progress {
        let word = |&(node, to): &(NodeId, Option<NodeId>)| {
            to.map_or_else(|| format!("{}^", node.0), |to| format!("{}>{}", node.0, to.0))
        };
        let mut moves: Vec<String> = self.moves.iter().map(word).collect();
        if let Question::Finished(side) = &self.question
            && !side.is_empty()
        {
            moves.push(format!("{{{}}}", side.iter().map(|node| node.0.to_string()).collect::<Vec<_>>().join(" ")));
        }
        Progress {
            moves,
            results: self.credits.iter().map(Credit::to_string).collect(),
            mistakes: self.mistakes.iter().map(|kind| kind.name().to_owned()).collect(),
        }
    }

    /// Starts over and makes `moves`, up to the first that is not allowed.
    pub(super) fn replay(&mut self, moves: &[String]) {
        self.snapshot = self.first.clone();
        self.moves.clear();
        self.move_on();
        for word in moves {
            let numbers = word.split(['>', '^', '{', '}', ' ']).filter_map(|number| number.parse().ok());
            let nodes: Vec<NodeId> = numbers.filter(|&node| node < self.shown.nodes.len()).map(NodeId::new).collect();
            if self.redo(&nodes, word.starts_with('{')).is_none() {
                break;
            }
        }
    }

    fn redo(&mut self, nodes: &[NodeId], is_cut: bool) -> Option<()> {
        let wording = self.wording();
        match (&self.question, is_cut, nodes) {
            (Question::Cut(_), true, _) => judge::cut(wording, nodes).ok().map(|()| self.finish(nodes.to_vec())),
            (Question::Node, false, &[node, ref to @ ..]) => {
                judge::node(wording, self.snapshot.run.machine()?, node).ok()?;
                let slot = to.first().map_or_else(
                    || judge::relabel(wording, node).map(|()| None),
                    |&to| judge::arc(wording, node, to).map(Some),
                );
                slot.ok().map(|slot| self.play(node, slot))
            }
            _ => None,
        }
    }

    /// Lowers the credit for the move in hand to `credit`, unless it is lower already.
    pub(super) fn note(&mut self, credit: Credit) {
        let place = self.moves.len();
        self.credits.resize(self.credits.len().max(place + 1), Credit::FirstTry);
        self.credits[place] = self.credits[place].max(credit);
    }

    pub fn summary(&self) -> Summary {
        let has_cut = matches!(&self.question, Question::Finished(side) if !side.is_empty());
        let credits = || self.credits.iter().take(self.moves.len() + usize::from(has_cut));
        let tally = |kind: MistakeKind| (kind.name(), self.mistakes.iter().filter(|&&made| made == kind).count());
        Summary {
            moves: std::array::from_fn(|place| credits().filter(|&&credit| credit == Credit::VARIANTS[place]).count()),
            mistakes: MistakeKind::all().map(tally).filter(|&(_, times)| times > 0).collect(),
        }
    }
}
