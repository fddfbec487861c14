//! The prompts and the hints of the questions, and what is said of a right answer.

use super::replies::shown_answer;
use super::state::{FollowUpStep, FollowUps};
use crate::network::{Amount, ArcId};
use crate::solver::{Bound, Options, solve_for};
use crate::teaching::Explanation;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::judge::follow_ups::answer::FollowUpAnswer;
use crate::teaching::judge::follow_ups::sentences::name_of_bound;
use crate::teaching::vocabulary::Vocabulary;
use crate::teaching::wording::{names, route};
use crate::words::count;

impl FollowUps {
    pub fn prompt(&self, step: &FollowUpStep) -> String {
        let judge = &self.judge;
        match step {
            FollowUpStep::Bound(arc) => format!("Which bound of {} matters?", judge.arc_name(*arc)),
            FollowUpStep::Path(stops) if stops.len() > 1 => {
                let sink = judge.node_name(judge.sink());
                format!("The path is {} so far. Go on to {sink}.", route(&judge.network, stops))
            }
            FollowUpStep::Path(_) if judge.value_left < judge.value() => {
                let (left, value) = (judge.value_left.typeset(), judge.value().typeset());
                format!("Pick out the next path, with ⟦{left}⟧ of the ⟦{value}⟧ still to go.")
            }
            FollowUpStep::Amount(stops) => format!("How much goes along {}?", route(&judge.network, stops)),
            _ => judge.task(step.question()),
        }
    }

    /// The line above the prompt, which recalls the answer and says how to reply.
    pub fn rule(&self, step: &FollowUpStep) -> String {
        let judge = &self.judge;
        let how = match step.question() {
            FollowUp::AnotherCut => format!("Your first cut was ⟦{{{}}}⟧.", names(&judge.network, &judge.first_cut)),
            FollowUp::Bound if *step != FollowUpStep::Arc => "Undo goes back to the arcs.".to_owned(),
            FollowUp::Bound => "Pick an arc, here or in the picture.".to_owned(),
            FollowUp::Paths => "Pick each path node by node. Any split will do.".to_owned(),
        };
        format!("The {} is ⟦{}⟧. {how}", self.minimum(), judge.value().typeset())
    }

    /// The hints go from the rule to the facts. The last is an answer.
    pub fn hints(&self, step: &FollowUpStep) -> Vec<String> {
        let judge = &self.judge;
        let mut hints = match step.question() {
            FollowUp::AnotherCut => {
                let [leaving, entering] = match judge.kinds_of_bound() {
                    [_] => ["full", "empty"],
                    _ => judge.facts.goal.pick(["at its lower bound", "full"], ["full", "at its lower bound"]),
                };
                let [source, sink] = [judge.source(), judge.sink()].map(|node| judge.node_name(node));
                vec![
                    format!(
                        "A cut is optimal if every arc out of it is {leaving}, and every arc into it is {entering}."
                    ),
                    format!(
                        "Grow one side from {source} and the other from {sink}, each only as far as the arcs with \
                         room to spare force it. There is another cut just if some node is left between them."
                    ),
                ]
            }
            FollowUp::Bound => vec![
                "The value is the sum of the bounds that count in an optimal cut.".to_owned(),
                "Look for an arc that crosses such a cut, and for the bound that its flow is at.".to_owned(),
            ],
            FollowUp::Paths => vec![
                "Follow arcs that have flow left. What enters a node also leaves it.".to_owned(),
                "A path can carry up to the least that is left on any of its arcs.".to_owned(),
            ],
        };
        hints.extend(shown_answer(judge, step).map(|answer| format!("A right answer: {}.", judge.in_words(&answer))));
        hints
    }

    /// Says why the answer to `question` is right. There is nothing to say while the question is open.
    pub(super) fn outcome(&self, question: FollowUp) -> Explanation {
        let judge = &self.judge;
        let Some(answer) = judge.answers_to(question).last().filter(|_| !judge.is_open(question)) else {
            return Explanation::default();
        };
        let (minimum, value) = (self.minimum(), judge.value().typeset());
        match answer {
            FollowUpAnswer::Cut(side) => Explanation::new(
                format!("{} proves it too", judge.in_words(answer)),
                format!("No arc crosses it with room to spare, and {}.", judge.sum_of_cut(side)),
            ),
            FollowUpAnswer::NoOtherCut => Explanation::new(
                "There is no other",
                "Whichever nodes change sides, some arc crosses the cut with room to spare.",
            ),
            FollowUpAnswer::Bound(arc, bound) => {
                Explanation::new(format!("{} matters", judge.in_words(answer)), self.effect_of(*arc, *bound))
            }
            FollowUpAnswer::NoBoundMatters => Explanation::new(
                "None does",
                format!("Change any one by ⟦{}⟧, and the {minimum} stays ⟦{value}⟧.", judge.amount(1).typeset()),
            ),
            FollowUpAnswer::Path(..) => {
                let has_cycles = judge.unrouted.iter().any(|&left| left > Amount::ZERO);
                let rest = if has_cycles {
                    "The flow that is left goes round in cycles, and adds nothing to the value."
                } else {
                    "No flow is left on any arc."
                };
                let paths = count(judge.answers_to(question).count(), "path");
                Explanation::new(format!("The value of ⟦{value}⟧ is split into {paths}"), rest)
            }
        }
    }

    /// Solves again with a bound that matters changed by one unit. It is eased if that helps, and otherwise tightened.
    fn effect_of(&self, arc: ArcId, bound: Bound) -> String {
        let judge = &self.judge;
        let is_eased = judge.facts.binding_bound(arc) == Some(bound);
        let is_raised = is_eased == (bound == Bound::Capacity);
        let before = judge.flow(arc);
        let change = judge.amount(if is_raised { 1 } else { -1 });
        let after = Amount::from_millionths(before.millionths() + change.millionths()).unwrap_or(before);
        let mut changed = judge.network.without_flows();
        match bound {
            Bound::Lower => changed.arcs[arc].lower = after,
            Bound::Capacity => changed.arcs[arc].capacity = Some(after),
        }
        let goal = judge.facts.goal;
        let effect = match solve_for(&changed, goal, Options::default()).ok().and_then(|outcome| outcome.value()) {
            Some(value) => {
                let moves = if value > judge.value() { "rises" } else { "falls" };
                format!("the {} {moves} from ⟦{}⟧ to ⟦{}⟧", self.minimum(), judge.value().typeset(), value.typeset())
            }
            None => "no flow is feasible any more".to_owned(),
        };
        let verb = if is_raised { "Raise" } else { "Reduce" };
        format!(
            "{verb} that {} from ⟦{}⟧ to ⟦{}⟧, and {effect}.",
            name_of_bound(bound),
            before.typeset(),
            after.typeset()
        )
    }

    fn minimum(&self) -> &'static str {
        Vocabulary::of(self.judge.facts.goal).minimum
    }
}
