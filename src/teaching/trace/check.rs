//! Checks a trace that somebody's program has printed, line by line, with the judge that practice uses.

use std::rc::Rc;

use super::claim::{FalseClaim, NoRun};
use super::claim_checks::{ClaimChecker, check_proof};
use super::operation::{Operation, TraceLine};
use super::operation_kind::OperationKind;
use super::sentences;
use super::verdict::{TraceCheck, Verdict};
use crate::error::Result;
use crate::network::Network;
use crate::network::refusal;
use crate::solver::{Goal, Options, Start};
use crate::teaching::judge::JudgedRun;
use crate::teaching::{Obstacle, Prose, StartCache};

/// # Errors
/// If the network itself cannot be solved.
pub fn check(drawing: &Rc<Network>, options: Options, lines: &[TraceLine]) -> Result<TraceCheck> {
    let Some(network) = with_flow_of_trace(drawing, options, lines) else {
        return check_on(drawing, options, lines);
    };
    if let Some(fault) = network.flow_faults().first()
        && drawing.faults().is_empty()
    {
        let reason = Prose::of_error(&fault.to_error(&network));
        return Ok(TraceCheck { verdict: Verdict::Illegal(lines[0].place.clone(), reason), run: None });
    }
    check_on(&Rc::new(network), options.start(Start::Given), lines)
}

/// Where neither the network nor the options say which flow to start from, the first line of the trace may choose it.
fn with_flow_of_trace(drawing: &Network, options: Options, lines: &[TraceLine]) -> Option<Network> {
    let first = &lines.first()?.operation;
    if first.op != OperationKind::Start {
        return None;
    }
    let flow = first.details.flow.as_ref()?;
    let is_start_open = options.start.is_none() && options.goal != Goal::Feasible && !drawing.has_given_flow();
    if !is_start_open || flow.len() != drawing.arcs.len() {
        return None;
    }
    let mut network = drawing.clone();
    for (arc, &amount) in network.arcs.iter_mut().zip(flow) {
        arc.flow = Some(amount);
    }
    Some(network)
}

fn check_on(network: &Rc<Network>, options: Options, lines: &[TraceLine]) -> Result<TraceCheck> {
    let no_run = match JudgedRun::new(network, &StartCache::found(network, options), options) {
        Ok(mut run) => {
            let verdict = replay(&mut run, lines);
            return Ok(TraceCheck { verdict, run: Some(run) });
        }
        Err(Obstacle::Faults(faults)) => return Err(refusal(network, &faults)),
        Err(Obstacle::Unbounded(_)) => NoRun::Unbounded,
        Err(Obstacle::Infeasible(_) | Obstacle::Pending) => NoRun::Infeasible,
    };
    Ok(TraceCheck { verdict: check_without_run(network, options.goal, no_run, lines), run: None })
}

fn replay(run: &mut JudgedRun, lines: &[TraceLine]) -> Verdict {
    let mut claims = ClaimChecker::default();
    for (index, line) in lines.iter().enumerate() {
        if let Err(reason) = replay_line(run, &mut claims, &line.operation, index == 0) {
            return Verdict::Illegal(line.place.clone(), reason);
        }
    }
    match run.conclude(None) {
        Ok(()) => Verdict::Legal(run.answer()),
        Err(mistake) => Verdict::Incomplete(mistake.reason),
    }
}

/// Makes the move of a line or checks its claim. The error is the reason why the line is wrong.
fn replay_line(
    run: &mut JudgedRun,
    claims: &mut ClaimChecker,
    operation: &Operation,
    is_first: bool,
) -> std::result::Result<(), Prose> {
    if operation.is_move() {
        claims.note_move(run);
        return run.perform(operation).map_err(|mistake| mistake.reason);
    }
    let result = if operation.op == OperationKind::Start && !is_first {
        Err(FalseClaim::StartIsNotFirst)
    } else {
        claims.check(run, operation.op, &operation.details)
    };
    result.map_err(|false_claim| sentences::false_claim(&false_claim, run.snapshot.setup.plan.goal))
}

/// Where there is no flow to start from, every line must say why.
fn check_without_run(network: &Network, goal: Goal, no_run: NoRun, lines: &[TraceLine]) -> Verdict {
    if lines.is_empty() {
        return Verdict::Incomplete(sentences::should_say_no_run(no_run));
    }
    for TraceLine { place, operation } in lines {
        if operation.op != no_run.operation() {
            return Verdict::Illegal(place.clone(), sentences::should_say_no_run(no_run));
        }
        if let Err(false_claim) = check_proof(network, goal, no_run, operation.details.nodes.as_deref()) {
            return Verdict::Illegal(place.clone(), sentences::false_claim(&false_claim, goal));
        }
    }
    Verdict::Legal(sentences::no_run_answer(no_run).into())
}
