//! The words for the verdict on a trace and for each false claim. They are in the markup of [`Prose`].

use super::claim::{FalseClaim, NoRun};
use super::verdict::{TraceCheck, Verdict};
use crate::network::Amount;
use crate::solver::Goal;
use crate::teaching::Prose;
use crate::teaching::vocabulary::Vocabulary;
use crate::words::{brief, count};

impl TraceCheck {
    pub fn sentence(&self) -> Prose {
        let moves = count(self.legal_moves(), "move");
        let legal_moves = count(self.legal_moves(), "legal move");
        match &self.verdict {
            Verdict::Legal(answer) => {
                Prose::from(format!("The trace is legal and complete, with {moves}. ")).followed_by(answer)
            }
            Verdict::Illegal(place, reason) => {
                Prose::from(format!("After {legal_moves}, {place} is illegal. ")).followed_by(reason)
            }
            Verdict::Incomplete(reason) => {
                Prose::from(format!("After {legal_moves}, the trace is incomplete. ")).followed_by(reason)
            }
        }
    }
}

pub fn false_claim(false_claim: &FalseClaim, goal: Goal) -> Prose {
    let words = Vocabulary::of(goal);
    match false_claim {
        FalseClaim::StartIsNotFirst => "Only the first line can be the start.".into(),
        FalseClaim::OtherStartingFlow(flow) => format!("The starting flow is ⟦{}⟧.", list_flow(flow)).into(),
        FalseClaim::OtherFeasibleFlow(flow) => format!("The feasible flow is ⟦{}⟧.", list_flow(flow)).into(),
        FalseClaim::RunIsNotOver(reason) => Prose::from("The run is not over. ").followed_by(reason),
        FalseClaim::OptimumInPhaseOne => "Phase 1 ends with a feasible flow or a witness.".into(),
        FalseClaim::NoOptimalPreflow => format!("No {} preflow has been reached here.", words.minimum).into(),
        FalseClaim::OtherValue { given, right } => format!("The value is {right}, not {}.", given.typeset()).into(),
        FalseClaim::OtherAmountNeeded { given, right } => {
            format!("The amount needed is {right}, not {}.", given.typeset()).into()
        }
        FalseClaim::AlgorithmHasNoPhases => format!("Only {} scaling has phases.", words.deficit).into(),
        FalseClaim::OtherDominator { given, right } => {
            let given = format!("⟦{} = {}⟧", words.dominator, given.typeset());
            let right = format!("⟦{} = {right}⟧", words.dominator);
            format!("No phase with {given} begins here: the next move is made with {right}.").into()
        }
        FalseClaim::NoGap => "No such gap opens here.".into(),
        FalseClaim::NoGlobalRelabel => "No global relabel is due here.".into(),
        FalseClaim::NothingToRestore => "No flow has to be put back here.".into(),
        FalseClaim::NoPathIsLeft => "No path is left.".into(),
        FalseClaim::OtherPathLength(length) => format!("The shortest path has {}.", count(*length, "arc")).into(),
        FalseClaim::NoFlowIsFeasible => "Not everything got across, so no flow is feasible.".into(),
        FalseClaim::FlowExists => "That is not so: this network has a flow of the kind that is wanted.".into(),
        FalseClaim::WrongProof(error) => Prose::of_error(error),
        FalseClaim::AlgorithmHasNoSuchStep => "This algorithm has no such step.".into(),
    }
}

fn list_flow(flow: &[Amount]) -> String {
    brief(flow.iter().map(Amount::to_string), ", ")
}

pub fn no_run_answer(no_run: NoRun) -> &'static str {
    match no_run {
        NoRun::Infeasible => "No feasible flow",
        NoRun::Unbounded => "No maximum flow",
    }
}

pub fn should_say_no_run(no_run: NoRun) -> Prose {
    let answer = no_run_answer(no_run);
    let op = no_run.operation().stored_name();
    format!("{answer} exists, and the trace should say so with ⟦\"op\": \"{op}\"⟧.").into()
}
