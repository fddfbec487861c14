//! The learner's record: how each move was come by, and the words in which the moves are stored.

use strum::{Display, EnumString, VariantArray};

use super::judge::{self, MistakeKind};
use super::{Practice, Progress, Question};
use crate::network::NodeId;
use crate::teaching::explain;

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

impl Credit {
    pub fn from_stored_name(name: &str) -> Option<Self> {
        name.parse().ok()
    }
}

/// The learner's record.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summary {
    /// How many moves were made at the first try, after a hint, after a mistake, and by "show me".
    pub moves: [usize; 4],
    pub mistakes: Vec<(&'static str, usize)>,
}

/// A whole move. Its numbers follow from the state, and are not kept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    Pull(NodeId, NodeId),
    Relabel(NodeId),
    Quiz,
    Path(Vec<NodeId>),
    NoPath,
    /// The cut or the witness.
    Set(Vec<NodeId>),
}

impl Move {
    /// `3>1` is a pull from node 3 to node 1, `3^` a relabel, `?` a quiz, `0-2-5` a path, `.` the end of the paths, and
    /// `{0 2}` the cut.
    fn word(&self) -> String {
        let joined =
            |nodes: &[NodeId], by: &str| nodes.iter().map(|node| node.0.to_string()).collect::<Vec<_>>().join(by);
        match self {
            Self::Pull(node, to) => joined(&[*node, *to], ">"),
            Self::Relabel(node) => format!("{}^", node.0),
            Self::Quiz => "?".to_owned(),
            Self::Path(stops) => joined(stops, "-"),
            Self::NoPath => ".".to_owned(),
            Self::Set(side) => format!("{{{}}}", joined(side, " ")),
        }
    }

    /// `None` unless it is a move among this many nodes.
    fn of_word(word: &str, node_count: usize) -> Option<Self> {
        let numbers = word.split(|letter: char| !letter.is_ascii_digit()).filter(|number| !number.is_empty());
        let node = |number: &str| number.parse().ok().filter(|&node| node < node_count).map(NodeId::new);
        let nodes: Vec<NodeId> = numbers.map(node).collect::<Option<_>>()?;
        Some(match (word.chars().find(|letter| !letter.is_ascii_digit())?, &nodes[..]) {
            ('>', &[node, to]) => Self::Pull(node, to),
            ('^', &[node]) => Self::Relabel(node),
            ('?', []) => Self::Quiz,
            ('-', _) => Self::Path(nodes),
            ('.', []) => Self::NoPath,
            ('{', _) => Self::Set(nodes),
            _ => return None,
        })
    }
}

impl Practice {
    /// All the moves, the cut included.
    pub(super) fn all_moves(&self) -> Vec<Move> {
        let set = if let Question::Finished(side) = &self.question { Some(side.clone()) } else { None };
        self.moves.iter().cloned().chain(set.filter(|side| !side.is_empty()).map(Move::Set)).collect()
    }

    pub fn progress(&self) -> Progress {
        Progress {
            moves: self.all_moves().iter().map(Move::word).collect(),
            results: self.credits.iter().map(Credit::to_string).collect(),
            mistakes: self.mistakes.iter().map(|kind| kind.name().to_owned()).collect(),
            asks_for_labels: self.asks_for_labels,
            answer: self.is_finished().then(|| self.answer().to_string()),
        }
    }

    /// Starts over and makes `moves`, up to the first that is not allowed.
    pub(super) fn replay(&mut self, moves: &[String]) {
        (self.snapshot, self.shown, self.quizzed) = (self.first.clone(), self.first.shown(&self.drawing), 0);
        (self.moves, self.choices, self.passed) = Default::default();
        self.move_on(explain::task(self.wording()));
        for word in moves {
            if Move::of_word(word, self.shown.nodes.len()).and_then(|made| self.redo(made)).is_none() {
                break;
            }
        }
    }

    fn redo(&mut self, made: Move) -> Option<()> {
        let wording = self.wording();
        let may_move = |node| judge::node(wording, self.snapshot.run.machine()?, node).ok();
        match (made, self.question.clone()) {
            (Move::Pull(node, to), Question::Node | Question::Operation(_)) => {
                let slot = may_move(node).and(judge::arc(wording, node, to).ok())?;
                self.play(node, Some(slot));
            }
            (Move::Relabel(node), Question::Node | Question::Operation(_)) => {
                may_move(node).and(judge::relabel(wording, node).ok())?;
                self.play(node, None);
            }
            (Move::Quiz, Question::Quiz(topic)) => self.pass(topic),
            (Move::Path(stops), Question::Path(_)) => {
                let path = judge::path(wording, &stops).ok()?;
                self.play_path(path);
            }
            (Move::NoPath, Question::Path(_)) => judge::no_path(wording).ok().map(|()| self.end_paths())?,
            (Move::Set(side), Question::Cut(_)) if side.iter().all(|node| node.index() < self.drawing.nodes.len()) => {
                self.judge_set(&side).ok().map(|()| self.finish(side))?;
            }
            _ => return None,
        }
        Some(())
    }

    /// Lowers the credit for the move in hand to `credit`, unless it is lower already.
    pub(super) fn note(&mut self, credit: Credit) {
        let place = self.moves.len();
        self.credits.resize(self.credits.len().max(place + 1), Credit::FirstTry);
        self.credits[place] = self.credits[place].max(credit);
    }

    pub fn credit_counts(&self) -> [usize; 4] {
        self.summary().moves
    }

    pub fn mistake_counts(&self) -> Vec<(MistakeKind, usize)> {
        let tally = |kind| (kind, self.mistakes.iter().filter(|&&made| made == kind).count());
        MistakeKind::all().map(tally).filter(|&(_, times)| times > 0).collect()
    }

    pub fn summary(&self) -> Summary {
        let credits = || self.credits.iter().take(self.all_moves().len());
        let tally = |kind: MistakeKind| (kind.name(), self.mistakes.iter().filter(|&&made| made == kind).count());
        Summary {
            moves: std::array::from_fn(|place| credits().filter(|&&credit| credit == Credit::VARIANTS[place]).count()),
            mistakes: MistakeKind::all().map(tally).filter(|&(_, times)| times > 0).collect(),
        }
    }
}
