//! The texts of the highest-label rule, which takes an active node with the highest label.

use crate::network::NodeId;
use crate::solver::Machine;
use crate::teaching::algorithms::listing::{Cue, ListingLine, line};
use crate::teaching::algorithms::rule_text::{Objection, RuleText, TurnMistake};
use crate::teaching::algorithms::worklist::{Worklist, WorklistRow};
use crate::teaching::vocabulary::Vocabulary;
use crate::teaching::wording::Wording;

/// Only this many of the highest buckets are shown.
const MOST_BUCKETS: usize = 6;

pub struct HighestLabelText;

impl RuleText for HighestLabelText {
    fn title(&self, _: &Vocabulary) -> String {
        "Highest-label".to_owned()
    }

    fn listing(&self, words: &Vocabulary) -> Vec<ListingLine> {
        let Vocabulary { pull, minus_e, ij, below_zero, .. } = words;
        vec![
            line(0, Cue::Never, "while some node is active:"),
            line(1, Cue::Never, "⟦j ←⟧ an active node with the highest ⟦d⟧"),
            line(1, Cue::Pull, format!("while ⟦e(j) {below_zero}⟧ and ⟦{ij}⟧ is admissible:")),
            line(2, Cue::Pull, format!("{pull} ⟦min({minus_e}(j), r{ij})⟧ from ⟦j⟧ to ⟦i⟧")),
            line(1, Cue::Relabel, format!("if still ⟦e(j) {below_zero}⟧:")),
            line(2, Cue::Relabel, format!("⟦d(j) ← 1 + min d(i)⟧ over ⟦r{ij} > 0⟧")),
        ]
    }

    fn reason(&self, wording: Wording, node: NodeId) -> String {
        format!("No active node{} was higher than {}.", wording.outside_aside(), wording.name(node))
    }

    fn objection(&self, wording: Wording, _: &Machine, node: NodeId, next: NodeId) -> Option<Objection> {
        let reason = format!("{} is not the highest label of an active node: {}.", wording.d(node), wording.d(next));
        Some((TurnMistake::NotHighest, reason))
    }

    fn worklist(&self, wording: Wording, machine: &Machine) -> Worklist {
        let turns = machine.turns(wording.state());
        let label = &wording.state().label;
        let mut rows = Vec::new();
        for bucket in turns.chunk_by(|&one, &next| label[one] == label[next]).take(MOST_BUCKETS) {
            rows.push(WorklistRow::of_nodes(wording, &format!("⟦d = {}⟧", label[bucket[0]]), bucket));
        }
        Worklist::new("Active nodes, in buckets by label", rows)
    }
}
