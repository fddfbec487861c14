//! Checks a trace that somebody's program has printed, by the rules of practice.

use std::rc::Rc;

use super::operation::{Operation, TraceLine};
use crate::error::{Error, Place, Result};
use crate::network::{Amount, Network};
use crate::solver::{Goal, Options, Outcome, Start, Step, refusal, verify_for};
use crate::teaching::practice::{Practice, Progress, Question};
use crate::teaching::{Obstacle, Prose, Snapshot, StartCache};
use crate::words::count;

#[derive(Clone, Debug)]
pub struct Check {
    /// How many moves were legal.
    pub moves: usize,
    pub verdict: Verdict,
    /// A run that makes those moves, where there is a flow to start from.
    pub run: Option<Snapshot>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// With the answer that it reaches.
    Legal(Prose),
    Illegal(Place, Prose),
    /// With what is left to do.
    Incomplete(Prose),
}

impl Check {
    pub fn legal_moves(&self) -> usize {
        self.moves
    }

    pub fn sentence(&self) -> Prose {
        let moves = count(self.moves, "legal move");
        let (start, end) = match &self.verdict {
            Verdict::Legal(answer) => {
                (format!("The trace is legal and complete, with {}. ", count(self.moves, "move")), answer)
            }
            Verdict::Illegal(place, reason) => (format!("After {moves}, {place} is illegal. "), reason),
            Verdict::Incomplete(reason) => (format!("After {moves}, the trace is incomplete. "), reason),
        };
        Prose::from(start).followed_by(end)
    }
}

/// # Errors
/// If the network itself cannot be solved.
pub fn check(drawing: &Rc<Network>, options: Options, lines: &[TraceLine]) -> Result<Check> {
    let stopped = |verdict| Ok(Check { moves: 0, verdict, run: None });
    let start = lines.first().filter(|line| line.operation.op == "start");
    let (network, options) = match start.and_then(|line| Some((line, line.operation.flow.as_ref()?))) {
        // Where nothing says which flow to start from, any feasible one will do.
        Some((line, flow))
            if options.start.is_none()
                && options.goal != Goal::Feasible
                && !drawing.has_given_flow()
                && flow.len() == drawing.arcs.len() =>
        {
            let mut network = Network::clone(drawing);
            network.arcs.iter_mut().zip(flow).for_each(|(arc, &flow)| arc.flow = Some(flow));
            if let (Some(fault), true) = (network.flow_faults().first(), drawing.faults().is_empty()) {
                return stopped(Verdict::Illegal(line.place.clone(), Prose::of_error(&fault.to_error(&network))));
            }
            (Rc::new(network), options.start(Start::Given))
        }
        _ => (Rc::clone(drawing), options),
    };
    let mut practice =
        match Practice::new(&network, &StartCache::found(&network, options), options, &Progress::default()) {
            Ok(practice) => practice,
            Err(Obstacle::Faults(faults)) => return Err(refusal(&network, &faults)),
            Err(obstacle) => return stopped(without_run(&network, options.goal, &obstacle, lines)),
        };
    practice.skip_quizzes();
    let mut moves = 0;
    let fault = lines.iter().enumerate().find_map(|(index, TraceLine { place, operation })| {
        let fault = match operation.op {
            _ if operation.is_move() => {
                practice.perform(operation).map(|()| moves += 1).err().map(|mistake| mistake.reason)
            }
            "start" if index > 0 => Some("Only the first line can be the start.".into()),
            _ => false_claim(&mut practice, &network, operation),
        };
        fault.map(|reason| Verdict::Illegal(place.clone(), reason))
    });
    let verdict = fault.unwrap_or_else(|| match practice.conclude(None) {
        Ok(()) => Verdict::Legal(practice.answer()),
        Err(mistake) => Verdict::Incomplete(mistake.reason),
    });
    Ok(Check { moves, verdict, run: Some(practice.as_run()) })
}

/// Where there is nothing to move, a trace can only say why.
fn without_run(network: &Network, goal: Goal, obstacle: &Obstacle, lines: &[TraceLine]) -> Verdict {
    let (op, answer) = if matches!(obstacle, Obstacle::Unbounded(_)) {
        ("unbounded", "No maximum flow")
    } else {
        ("infeasible", "No feasible flow")
    };
    let wrong = format!("{answer} exists, and the trace should say so with ⟦\"op\": \"{op}\"⟧.");
    let fault = |line: &TraceLine| {
        let reason =
            if line.operation.op == op { false_proof(network, goal, &line.operation)? } else { wrong.as_str().into() };
        Some(Verdict::Illegal(line.place.clone(), reason))
    };
    match lines {
        [] => Verdict::Incomplete(wrong.as_str().into()),
        _ => lines.iter().find_map(fault).unwrap_or_else(|| Verdict::Legal(answer.into())),
    }
}

/// What is wrong with the witness or the endless path on a line, if it has one.
fn false_proof(network: &Network, goal: Goal, operation: &Operation) -> Option<Prose> {
    let nodes = Some(operation.nodes.clone()).filter(|nodes| !nodes.is_empty())?;
    let outcome = if operation.op == "unbounded" {
        Outcome::Unbounded { path: nodes }
    } else {
        Outcome::Infeasible { witness: nodes }
    };
    verify_for(network, goal, &outcome).err().map(|error: Error| Prose::of_error(&error))
}

/// What is wrong with a line that is no move, but says how things stand.
fn false_claim(practice: &mut Practice, network: &Network, operation: &Operation) -> Option<Prose> {
    if matches!(operation.op, "done" | "feasible" | "infeasible")
        && let Err(mistake) = practice.conclude(None)
    {
        return Some(Prose::from("The run is not over. ").followed_by(&mistake.reason));
    }
    let (snapshot, figure) = (&practice.snapshot, operation.figure);
    let (problem, plan, first) = (&snapshot.setup.problem, snapshot.setup.plan, practice.as_run());
    let differs = |what: &str, units: i64| {
        let right = problem.scale.amount(units);
        figure.filter(|&given| given != right).map(|given| format!("The {what} is {right}, not {}.", given.typeset()))
    };
    let other_flow = |right: &[i64], what: &str| {
        let right = problem.amounts(&right[..problem.drawn_arcs()]);
        let listed = crate::words::brief(right.iter().map(Amount::to_string), ", ");
        operation.flow.as_ref().filter(|&flow| *flow != right).map(|_| format!("The {what} flow is ⟦{listed}⟧."))
    };
    let has_passed = |is_it: &dyn Fn(&Step) -> bool| practice.passed().iter().any(is_it);
    let reason = match operation.op {
        "start" => other_flow(&first.ledger.flow, "starting"),
        "done" | "minimum_preflow" | "maximum_preflow" if snapshot.is_phase_one() => Some("Phase 1 ends with a feasible flow or a witness.".to_owned()),
        "minimum_preflow" | "maximum_preflow" if !has_passed(&|step| *step == Step::MinimumPreflow) => Some("No minimum preflow has been reached here.".to_owned()),
        "done" | "minimum_preflow" | "maximum_preflow" => differs("value", snapshot.state().value()),
        "phase" => false_phase(practice, figure),
        "gap" => (!has_passed(&|step| matches!(*step, Step::Gap { level, .. } if figure.is_none_or(|given| given == i64::from(level).into())))).then(|| "No such gap opens here.".to_owned()),
        "global" => (!has_passed(&|step| matches!(step, Step::Global { .. }))).then(|| "No global relabel is due here.".to_owned()),
        "restore" => (!has_passed(&|step| matches!(step, Step::Restore(_)))).then(|| "No flow has to be put back here.".to_owned()),
        "search" if !plan.algorithm.is_preflow() => {
            let length = snapshot.shortest_path().map(|path| path.slots.len() as i64);
            (length.map(Amount::whole) != figure).then(|| length.map_or_else(|| "No path is left.".to_owned(), |length| format!("The shortest path has {}.", count(length as usize, "arc"))))
        }
        "reduce" if snapshot.is_phase_one() => differs("amount needed", snapshot.setup.reduction.as_ref()?.needed),
        "feasible" if snapshot.is_phase_one() => match snapshot.outcome() {
            Some(Ok(flow)) => other_flow(&flow, "feasible"),
            _ => Some("Not everything got across, so no flow is feasible.".to_owned()),
        },
        "infeasible" if snapshot.is_phase_one() && matches!(practice.question, Question::Cut(_)) => return false_proof(network, plan.goal, operation),
        "infeasible" | "unbounded" => Some("That is not so: this network has a flow of the kind that is wanted.".to_owned()),
        _ => Some("This algorithm has no such step.".to_owned()),
    };
    reason.map(|reason| plan.goal.say(&reason).into())
}

/// A program may begin with too high a dominator, and may go on halving once nothing is active. Neither changes a move.
fn false_phase(practice: &Practice, given: Option<Amount>) -> Option<String> {
    let snapshot = &practice.snapshot;
    if snapshot.algorithm() != crate::solver::Algorithm::DeficitScaling {
        return Some("Only deficit scaling has phases.".to_owned());
    }
    let (scale, given) = (snapshot.setup.problem.scale, given?);
    let now = snapshot
        .run
        .machine()
        .and_then(|machine| machine.dominator())
        .filter(|_| matches!(practice.question, Question::Node))?;
    let is_begun = |step: &Step| matches!(*step, Step::Phase { dominator } if scale.amount(dominator) == given);
    let is_first = practice.passed().iter().any(|step| matches!(step, Step::Lower(_)));
    let is_high_start =
        is_first && (0..62).map(|power| scale.amount(1 << power)).any(|bar| bar == given && bar >= scale.amount(now));
    (!is_high_start && !practice.passed().iter().any(is_begun)).then(|| {
        format!(
            "No phase with ⟦r̄ = {}⟧ begins here: the next move is made with ⟦r̄ = {}⟧.",
            given.typeset(),
            scale.amount(now)
        )
    })
}
