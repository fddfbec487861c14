//! The answers that are offered for a question about the constructions, right and wrong ones alike.

use super::state::Constructing;
use crate::network::Amount;
use crate::solver::stated::construction::Construction;
use crate::teaching::judge::constructions::answer::{Allowance, Arrangement, ConstructionAnswer};
use crate::teaching::judge::constructions::question::ConstructionQuestion;

/// Only this many nodes, and this many arcs, are offered. The rest are picked on the drawing.
const MOST_OFFERED: usize = 120;

impl Constructing {
    /// The list is empty where nodes are to be marked.
    pub fn offered_answers(&self) -> Vec<ConstructionAnswer> {
        use Arrangement::{Backwards, BothHalves, BothWays, EnterFirst, Forwards, LeaveFirst, OnArcs, OnNodes};
        let Some(question) = self.judge.question() else { return Vec::new() };
        let arranged = |all: &[Arrangement]| all.iter().copied().map(ConstructionAnswer::Arranged).collect();
        match (question, self.judge.right_answer(question)) {
            (ConstructionQuestion::Next, _) => self.offered_picks().into_iter().map(ConstructionAnswer::Pick).collect(),
            (ConstructionQuestion::Required(_), _) => arranged(&[OnNodes, OnArcs]),
            (ConstructionQuestion::Replacement(_), _) => arranged(&[Forwards, Backwards, BothWays]),
            (ConstructionQuestion::Halves(_), _) => arranged(&[LeaveFirst, EnterFirst, BothHalves]),
            (_, ConstructionAnswer::Bounds(right)) => {
                offered_bounds(question, right).into_iter().map(ConstructionAnswer::Bounds).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The nodes are offered only while one of them has to be split, and the arcs while one of them is an edge.
    fn offered_picks(&self) -> Vec<Construction> {
        let (stated, open) = (&self.judge.stated, &self.judge.open);
        let mut picks = Vec::from_iter(stated.cover.map(Construction::Require));
        if open.iter().any(|open| matches!(open, Construction::TwoArcs(_))) {
            picks.extend(stated.arc_ids().take(MOST_OFFERED).map(Construction::TwoArcs));
        }
        if matches!(open[..], [Construction::Require(_), ..]) {
            picks.extend(stated.node_ids().take(1).map(Construction::Split));
        } else if open.iter().any(|open| matches!(open, Construction::Split(_))) {
            picks.extend(stated.node_ids().take(MOST_OFFERED).map(Construction::Split));
        }
        picks.extend([Construction::CommonSource, Construction::CommonSink]);
        picks.retain(|pick| !self.judge.stages.iter().flatten().any(|made| made == pick));
        picks
    }
}

/// The same amount as each kind of bound, in an order that does not depend on which is `right`.
fn offered_bounds(question: ConstructionQuestion, right: Allowance) -> Vec<Allowance> {
    if right == Allowance::ANY {
        return vec![right, Allowance::at_most(Amount::whole(1)), Allowance::exactly(Amount::whole(1))];
    }
    let amount = right.capacity.unwrap_or(right.lower);
    let mut candidates = vec![Allowance::ANY];
    if matches!(question, ConstructionQuestion::EdgeBounds(_)) {
        candidates.push(Allowance::at_most(Amount::saturating_from_millionths(amount.millionths() / 2)));
    }
    candidates.extend([Allowance::at_most(amount), Allowance::exactly(amount), Allowance::at_least(amount), right]);
    let mut offered = Vec::new();
    for candidate in candidates {
        if !offered.contains(&candidate) {
            offered.push(candidate);
        }
    }
    offered
}

impl Allowance {
    const ANY: Self = Self { lower: Amount::ZERO, capacity: None };

    fn at_most(amount: Amount) -> Self {
        Self { lower: Amount::ZERO, capacity: Some(amount) }
    }

    fn exactly(amount: Amount) -> Self {
        Self { lower: amount, capacity: Some(amount) }
    }
}
