//! The short notation in which the constructions are stored among the moves.
//!
//! `*edge 3`, `*split 2`, `*source`, `*sink` and `*cover nodes` pick a construction. `*` alone is the right answer to a
//! question about it, of which there is only one. `*skip` has the rest of the constructions made.

use crate::network::{ArcId, NodeId};
use crate::solver::stated::construction::Construction;

/// Every stored move of the constructions begins with this, and no other move does.
pub const SIGN: char = '*';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstructionMove {
    Pick(Construction),
    Answer,
    Skip,
}

impl ConstructionMove {
    pub fn write(self) -> String {
        match self {
            Self::Pick(Construction::Require(cover)) => format!("{SIGN}cover {cover}"),
            Self::Pick(Construction::TwoArcs(edge)) => format!("{SIGN}edge {}", edge.index()),
            Self::Pick(Construction::Split(node)) => format!("{SIGN}split {}", node.index()),
            Self::Pick(Construction::CommonSource) => format!("{SIGN}source"),
            Self::Pick(Construction::CommonSink) => format!("{SIGN}sink"),
            Self::Answer => SIGN.to_string(),
            Self::Skip => format!("{SIGN}skip"),
        }
    }

    /// It is for the judge to say whether the problem has the node or the edge.
    pub fn read(text: &str) -> Option<Self> {
        let words: Vec<&str> = text.strip_prefix(SIGN)?.split(' ').collect();
        Some(match words[..] {
            ["cover", cover] => Self::Pick(Construction::Require(cover.parse().ok()?)),
            ["edge", number] => Self::Pick(Construction::TwoArcs(ArcId(number.parse().ok()?))),
            ["split", number] => Self::Pick(Construction::Split(NodeId(number.parse().ok()?))),
            ["source"] => Self::Pick(Construction::CommonSource),
            ["sink"] => Self::Pick(Construction::CommonSink),
            [""] => Self::Answer,
            ["skip"] => Self::Skip,
            _ => return None,
        })
    }
}
