//! The sentence that says why a node got its turn.

use crate::network::NodeId;
use crate::solver::Rule;
use crate::teaching::wording::Wording;

/// Each rule has its own sentence for this, in `teaching/algorithms/rules`.
pub fn why_this_node(wording: Wording, rule: Option<Rule>, node: NodeId) -> String {
    rule.map(|rule| rule.texts().reason(wording, node)).unwrap_or_default()
}
