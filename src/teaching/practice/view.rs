//! What a learner is shown and offered.

use super::quiz::{Key, Topic};
use super::{Aid, Practice, Question, Reply, hints};
use crate::network::{Item, NodeId};
use crate::picture::{ArcMark, StepView};
use crate::teaching::Prose;

impl Practice {
    /// The nodes to offer as answers: right and wrong ones alike.
    pub fn choices(&self) -> Vec<NodeId> {
        let state = self.snapshot.state();
        let neighbours = |node| state.residual.entering(node).map(|(_, slot)| slot.tail);
        match &self.question {
            Question::Node => state.nodes().collect(),
            Question::Arc(node) => neighbours(*node).collect(),
            Question::Path(stops) => neighbours(stops[stops.len() - 1]).filter(|node| !stops.contains(node)).collect(),
            Question::Cut(_) => self.drawing.node_ids().collect(),
            _ => Vec::new(),
        }
    }

    /// The two options of a quiz that is not answered with a number.
    pub fn options(&self) -> Option<[Prose; 2]> {
        let Question::Quiz(topic) = self.question else { return None };
        let Key::OneOf(options, _) = topic.quiz(self.wording()).key else { return None };
        Some(options.map(Prose::from))
    }

    /// What a tap on `item` answers. An arc stands for its far end.
    pub fn replies_to_tap(&self, item: Item) -> Vec<Reply> {
        let far_end = |arc, node: NodeId| {
            let crate::network::Arc { from, to, .. } = self.shown.arcs[arc];
            (from == node).then_some(to).or((to == node).then_some(from)).map(Reply::Node)
        };
        match (item, &self.question) {
            (Item::Node(node), _) => vec![Reply::Node(node)],
            (Item::Arc(arc), &(Question::Operation(node) | Question::Arc(node))) => {
                far_end(arc, node).map(|reply| vec![Reply::Pull, reply]).unwrap_or_default()
            }
            (Item::Arc(arc), Question::Path(stops)) => far_end(arc, stops[stops.len() - 1]).into_iter().collect(),
            (Item::Arc(_), _) => Vec::new(),
        }
    }

    pub fn prompt(&self) -> Prose {
        self.wording().say(&hints::prompt(self.wording(), &self.question))
    }

    /// What has been found, once no move is left.
    pub fn answer(&self) -> Prose {
        self.wording().say(&hints::prompt(self.wording(), &Question::Finished(Vec::new())))
    }

    /// The goal, the algorithm's name, and the rule to keep to.
    pub fn rule(&self) -> Prose {
        let (goal, title) = match self.snapshot.is_phase_one() {
            true => ("Feasible flow", "Phase 1"),
            false => ("Minimum flow", self.snapshot.algorithm().text().title),
        };
        let rule = match (self.snapshot.run.machine(), &self.question) {
            (_, Question::Path(_) | Question::PathAmount(_)) => " Any residual path will do.".to_owned(),
            (
                Some(machine),
                Question::Node | Question::Operation(_) | Question::Arc(_) | Question::Amount(..) | Question::Label(_),
            ) => {
                format!(" {}", machine.rule().text().hint)
            }
            _ => String::new(),
        };
        self.wording().say(&format!("{goal} · {title}.{rule}"))
    }

    /// The hints asked for so far, and whether there are more.
    pub fn hints(&self) -> (Vec<Prose>, bool) {
        let mut hints = hints::hints(self.wording(), &self.question);
        hints.truncate(match self.aid {
            Aid::None => 0,
            Aid::Hints => hints.len().saturating_sub(1),
            Aid::All => hints.len(),
        });
        let has_more = hints.len() > self.hints_given;
        (hints.iter().take(self.hints_given).map(|hint| self.wording().say(hint)).collect(), has_more)
    }

    /// The state, with what the learner has chosen, and without the marks that would give the answer away.
    pub fn step_view(&self) -> StepView {
        let mut step_view = StepView::of_snapshot(&self.shown, &self.snapshot);
        step_view.conceal();
        if !self.snapshot.algorithm().is_preflow() {
            step_view.nodes.iter_mut().for_each(|node| node.label = None);
        }
        self.chosen().into_iter().for_each(|node| step_view.nodes[node].is_selected = true);
        step_view.in_hand = match &self.question {
            Question::Path(stops) => stops.last().copied(),
            Question::Operation(node) | Question::Arc(node) | Question::Label(node) => Some(*node),
            _ => None,
        };
        match &self.question {
            Question::Quiz(topic) => self.hide_answers(&mut step_view, *topic),
            Question::Amount(_, slot) => step_view.choose(&self.snapshot, &[*slot]),
            Question::PathAmount(path) => step_view.choose(&self.snapshot, &path.slots),
            Question::Path(stops) => {
                stops.iter().for_each(|&node| step_view.nodes[node].is_selected = true);
                if *stops != self.snapshot.first_stops() {
                    let slots: Vec<_> = stops.windows(2).filter_map(|hop| self.snapshot.hop(hop[0], hop[1])).collect();
                    step_view.choose(&self.snapshot, &slots);
                }
            }
            Question::Cut(side) | Question::Finished(side) => {
                step_view.nodes.iter_mut().for_each(|node| node.is_inside = false);
                step_view.choose(&self.snapshot, &[]);
                step_view.enclose(&self.drawing, side);
                step_view.is_witness = self.snapshot.is_phase_one();
            }
            _ => {}
        }
        step_view
    }

    fn hide_answers(&self, step_view: &mut StepView, asked: Topic) {
        for topic in Topic::all(&self.snapshot, self.asks_for_labels).into_iter().skip(self.quizzed) {
            match topic {
                Topic::Label(node) => step_view.nodes[node].label = None,
                Topic::Imbalance(node) => step_view.nodes[node].deficit = None,
                _ => {}
            }
        }
        match asked.item() {
            Some(Item::Node(node)) => step_view.nodes[node].is_selected = true,
            Some(Item::Arc(arc)) => step_view.arcs[arc].mark = ArcMark::Chosen,
            None => {}
        }
    }
}
