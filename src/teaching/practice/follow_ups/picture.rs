//! What the picture shows of each question.

use super::state::{FollowUpStep, FollowUps};
use crate::network::{Amount, ArcId, Network, NodeId};
use crate::picture::answer_marks::DrawnStrand;
use crate::picture::{ArcMark, Ink, StepView};
use crate::teaching::judge::JudgedRun;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::judge::follow_ups::answer::FollowUpAnswer;

const PATH_INKS: [Ink; 6] =
    [Ink::FirstRoute, Ink::SecondRoute, Ink::ThirdRoute, Ink::FourthRoute, Ink::FifthRoute, Ink::SixthRoute];

/// The ink of the path at this `place` in the learner's split.
pub fn ink_of_path(place: usize) -> Ink {
    PATH_INKS[place % PATH_INKS.len()]
}

impl FollowUps {
    /// Marks the present step on the view of the finished `run`.
    pub fn mark(&self, run: &JudgedRun, step_view: &mut StepView) {
        let Some(step) = &self.step else { return };
        step_view.answer.hides_labels = true;
        step_view.choose(&run.snapshot, &[]);
        step_view.enclose(&run.shown, &[]);
        match step {
            FollowUpStep::Cut(picked) => self.mark_second_cut(&run.shown, step_view, &run.marked_nodes(picked)),
            FollowUpStep::Arc => step_view.enclose(&run.shown, &self.judge.first_cut),
            FollowUpStep::Bound(arc) => self.mark_arc(&run.shown, step_view, *arc),
            FollowUpStep::Path(stops) | FollowUpStep::Amount(stops) => self.mark_paths(step_view, stops),
            FollowUpStep::Answered(FollowUp::Paths) => self.mark_paths(step_view, &[]),
            FollowUpStep::Answered(question) => match self.judge.answers_to(*question).next() {
                Some(FollowUpAnswer::Cut(side)) => {
                    self.mark_second_cut(&run.shown, step_view, side);
                    step_view.list_cut_terms(&run.shown);
                }
                Some(&FollowUpAnswer::Bound(arc, _)) => self.mark_arc(&run.shown, step_view, arc),
                _ => step_view.enclose(&run.shown, &self.judge.first_cut),
            },
        }
    }

    /// The first cut stays in view as a dotted line across each of its arcs.
    fn mark_second_cut(&self, shown: &Network, step_view: &mut StepView, marked: &[NodeId]) {
        step_view.enclose(shown, marked);
        let is_inside = |node| self.judge.first_cut.binary_search(&node).is_ok();
        let network = &self.judge.network;
        let crosses = |&arc: &ArcId| is_inside(network.arcs[arc].from) != is_inside(network.arcs[arc].to);
        step_view.answer.first_cut = network.arc_ids().filter(crosses).collect();
    }

    fn mark_arc(&self, shown: &Network, step_view: &mut StepView, arc: ArcId) {
        step_view.enclose(shown, &self.judge.first_cut);
        step_view.arcs[arc].mark = ArcMark::Chosen;
    }

    /// The path that is being picked, with these `stops`, is drawn with all that it could carry.
    fn mark_paths(&self, step_view: &mut StepView, stops: &[NodeId]) {
        let mut paths = self.paths();
        if stops.len() > 1 {
            paths.push((stops, self.judge.most_along(stops)));
        }
        let mut left: Vec<i128> = self.judge.network.arc_ids().map(|arc| self.judge.flow(arc).millionths()).collect();
        let mut strands = Vec::new();
        for (place, (stops, amount)) in paths.into_iter().enumerate() {
            for (arcs, millionths) in self.judge.take_strands(stops, amount, &mut left) {
                let amount = Amount::saturating_from_millionths(millionths);
                strands.push(DrawnStrand { lone_node: None, arcs, amount, ink: Some(ink_of_path(place)) });
            }
        }
        if step_view.arcs.len() > step_view.user_arc_count {
            // The arc of a helper source or sink carries the whole value, so every path runs through it.
            for strand in &mut strands {
                strand.arcs.push(ArcId::new(step_view.user_arc_count));
            }
        }
        step_view.answer.strands = Some(strands.into());
        if self.asked().is_some() {
            step_view.answer.unrouted.clone_from(&self.judge.unrouted);
        }
        for &node in stops {
            step_view.nodes[node].is_selected = true;
        }
    }

    /// The stops and the amount of each path that has been given.
    pub fn paths(&self) -> Vec<(&[NodeId], Amount)> {
        let mut paths = Vec::new();
        for answer in &self.judge.answers {
            if let FollowUpAnswer::Path(stops, amount) = answer {
                paths.push((&stops[..], *amount));
            }
        }
        paths
    }
}
