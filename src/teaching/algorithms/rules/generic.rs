//! The texts of the generic rule, which takes any active node.

use crate::network::NodeId;
use crate::solver::Machine;
use crate::teaching::algorithms::listing::{Cue, ListingLine, line};
use crate::teaching::algorithms::rule_text::{Objection, RuleText};
use crate::teaching::algorithms::worklist::{Worklist, WorklistRow};
use crate::teaching::vocabulary::Vocabulary;
use crate::teaching::wording::Wording;

pub struct GenericText;

impl RuleText for GenericText {
    fn title(&self, _: &Vocabulary) -> String {
        "Generic".to_owned()
    }

    fn listing(&self, words: &Vocabulary) -> Vec<ListingLine> {
        let Vocabulary { pull, minus_e, ij, .. } = words;
        vec![
            line(0, Cue::Never, "while some node is active:"),
            line(1, Cue::Never, "⟦j ←⟧ any active node"),
            line(1, Cue::Pull, format!("if some ⟦{ij}⟧ is admissible:")),
            line(2, Cue::Pull, format!("{pull} ⟦min({minus_e}(j), r{ij})⟧ from ⟦j⟧ to ⟦i⟧")),
            line(1, Cue::Relabel, format!("else ⟦d(j) ← 1 + min d(i)⟧ over ⟦r{ij} > 0⟧")),
        ]
    }

    fn reason(&self, wording: Wording, node: NodeId) -> String {
        format!("Any active node{} will do; take {}.", wording.outside_aside(), wording.name(node))
    }

    fn objection(&self, _: Wording, _: &Machine, _: NodeId, _: NodeId) -> Option<Objection> {
        None
    }

    fn worklist(&self, wording: Wording, machine: &Machine) -> Worklist {
        let row = WorklistRow::of_nodes(wording, "in any order", &machine.turns(wording.state()));
        Worklist::new("Active nodes", vec![row])
    }
}
