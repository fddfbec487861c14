//! The texts of the FIFO rule, which keeps the active nodes in a queue.

use crate::network::NodeId;
use crate::solver::Machine;
use crate::teaching::algorithms::listing::{Cue, ListingLine, line};
use crate::teaching::algorithms::rule_text::{Objection, RuleText, TurnMistake};
use crate::teaching::algorithms::worklist::{Worklist, WorklistRow};
use crate::teaching::vocabulary::Vocabulary;
use crate::teaching::wording::Wording;

pub struct FifoText;

impl RuleText for FifoText {
    fn title(&self, _: &Vocabulary) -> String {
        "FIFO".to_owned()
    }

    fn listing(&self, words: &Vocabulary) -> Vec<ListingLine> {
        let Vocabulary { pull, minus_e, ij, below_zero, .. } = words;
        vec![
            line(0, Cue::Never, "while the queue holds a node:"),
            line(1, Cue::Never, "⟦j ←⟧ the node at the front"),
            line(1, Cue::Pull, format!("while ⟦e(j) {below_zero}⟧ and ⟦{ij}⟧ is admissible:")),
            line(2, Cue::Pull, format!("{pull} ⟦min({minus_e}(j), r{ij})⟧ from ⟦j⟧ to ⟦i⟧")),
            line(1, Cue::Relabel, format!("if still ⟦e(j) {below_zero}⟧:")),
            line(2, Cue::Relabel, format!("⟦d(j) ← 1 + min d(i)⟧ over ⟦r{ij} > 0⟧")),
            line(1, Cue::Never, "new or relabelled active nodes join the rear"),
        ]
    }

    fn reason(&self, wording: Wording, node: NodeId) -> String {
        format!("The queue gave {} its turn.", wording.name(node))
    }

    fn objection(&self, wording: Wording, machine: &Machine, node: NodeId, _: NodeId) -> Option<Objection> {
        let j = wording.name(node);
        let queue = wording.names(&machine.turns(wording.state()));
        Some((TurnMistake::BehindInQueue, format!("{j} is not at the front of the queue, which is {queue}.")))
    }

    fn worklist(&self, wording: Wording, machine: &Machine) -> Worklist {
        let mut queue = machine.turns(wording.state());
        let mut rows = Vec::new();
        if machine.examined().is_some() {
            // The node that is being examined has the first turn, but it has left the queue.
            let examined = queue.remove(0);
            rows.push(WorklistRow::of_nodes(wording, "examining", &[examined]));
        }
        rows.push(WorklistRow::of_nodes(wording, "front to rear", &queue));
        Worklist::new("Queue of active nodes", rows)
    }
}
