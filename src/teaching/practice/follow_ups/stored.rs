//! The short notation in which an answer is stored among the moves, and the form in which it is handed in.
//!
//! `+cut 0 2` is a cut, `+lower 3` and `+capacity 3` are the bounds of arc 3, and `+path 2.5 0 2 5` is an amount with
//! its stops. `+cut` and `+bound` alone say that there is none.

use crate::network::{ArcId, Network, NodeId};
use crate::solver::Bound;
use crate::teaching::judge::follow_ups::WrittenFollowUp;
use crate::teaching::judge::follow_ups::answer::FollowUpAnswer;

/// Every stored answer begins with this, and no other move does.
pub const SIGN: char = '+';

pub fn write(answer: &FollowUpAnswer) -> String {
    let numbers = |nodes: &[NodeId]| nodes.iter().map(|node| node.0.to_string()).collect::<Vec<_>>().join(" ");
    match answer {
        FollowUpAnswer::Cut(side) => format!("{SIGN}cut {}", numbers(side)),
        FollowUpAnswer::NoOtherCut => format!("{SIGN}cut"),
        FollowUpAnswer::Bound(arc, bound) => format!("{SIGN}{bound} {}", arc.index()),
        FollowUpAnswer::NoBoundMatters => format!("{SIGN}bound"),
        FollowUpAnswer::Path(stops, amount) => format!("{SIGN}path {amount} {}", numbers(stops)),
    }
}

/// Gives `None` unless `text` is an answer about `network`.
pub fn read(text: &str, network: &Network) -> Option<FollowUpAnswer> {
    let index = |word: &str, count: usize| word.parse().ok().filter(|&index: &usize| index < count);
    let arc = |word| index(word, network.arcs.len()).map(ArcId::new);
    let nodes = |words: &[&str]| -> Option<Vec<NodeId>> {
        words.iter().map(|word| index(word, network.nodes.len()).map(NodeId::new)).collect()
    };
    let words: Vec<&str> = text.strip_prefix(SIGN)?.split(' ').collect();
    Some(match words[..] {
        ["cut"] => FollowUpAnswer::NoOtherCut,
        ["cut", ref side @ ..] => FollowUpAnswer::Cut(nodes(side)?),
        ["bound"] => FollowUpAnswer::NoBoundMatters,
        ["lower", number] => FollowUpAnswer::Bound(arc(number)?, Bound::Lower),
        ["capacity", number] => FollowUpAnswer::Bound(arc(number)?, Bound::Capacity),
        ["path", amount, ref stops @ ..] => FollowUpAnswer::Path(nodes(stops)?, amount.parse().ok()?),
        _ => return None,
    })
}

pub fn for_hand_in(answer: &FollowUpAnswer, network: &Network) -> WrittenFollowUp {
    let question = answer.question();
    let blank =
        WrittenFollowUp { question, none: false, nodes: Vec::new(), arc: None, bound: String::new(), amount: None };
    match answer {
        FollowUpAnswer::NoOtherCut | FollowUpAnswer::NoBoundMatters => WrittenFollowUp { none: true, ..blank },
        FollowUpAnswer::Cut(side) => WrittenFollowUp { nodes: network.names(side), ..blank },
        FollowUpAnswer::Bound(arc, bound) => {
            WrittenFollowUp { arc: Some(arc.index() + 1), bound: bound.to_string(), ..blank }
        }
        FollowUpAnswer::Path(stops, amount) => {
            WrittenFollowUp { nodes: network.names(stops), amount: Some(*amount), ..blank }
        }
    }
}
