//! Checks each kind of claim against the run as it stands.

use super::claim::{Claim, FalseClaim, NoRun};
use crate::network::{Amount, Network};
use crate::solver::{Algorithm, Goal, Outcome, Step, verify_for};
use crate::teaching::judge::{JudgedRun, Stage};

/// No dominator is higher than 2 to this power, in the solver's units.
const HIGHEST_DOMINATOR_POWER: u32 = 61;

type ClaimResult = Result<(), FalseClaim>;

/// A claim that ends the run takes the run past its last move first.
pub fn check_claim(run: &mut JudgedRun, claim: Claim) -> ClaimResult {
    if claim.ends_the_run() {
        run.conclude(None).map_err(|mistake| FalseClaim::RunIsNotOver(mistake.reason))?;
    }
    match claim {
        Claim::Start { flow } => check_start(run, flow),
        Claim::Phase { dominator } => check_phase(run, dominator),
        Claim::Gap { level } => check_gap(run, level),
        Claim::Global => check_global_relabel(run),
        Claim::OptimalPreflow { value } => check_optimal_preflow(run, value),
        Claim::Restore => check_restore(run),
        Claim::Search { length } => check_search(run, length),
        Claim::Reduce { needed } => check_reduce(run, needed),
        Claim::Feasible { flow } => check_feasible(run, flow),
        Claim::Infeasible { witness } => check_infeasible(run, witness),
        Claim::Unbounded => Err(FalseClaim::FlowExists),
        Claim::Done { value } => check_done(run, value),
    }
}

/// Checks the witness or the endless path that a line gives, if it gives one.
pub fn check_proof(network: &Network, goal: Goal, no_run: NoRun, nodes: &[String]) -> ClaimResult {
    if nodes.is_empty() {
        return Ok(());
    }
    let outcome = match no_run {
        NoRun::Infeasible => Outcome::Infeasible { witness: nodes.to_vec() },
        NoRun::Unbounded => Outcome::Unbounded { path: nodes.to_vec() },
    };
    verify_for(network, goal, &outcome).map_err(FalseClaim::WrongProof)
}

fn check_start(run: &JudgedRun, given: Option<&[Amount]>) -> ClaimResult {
    let right = flow_on_drawn_arcs(run, &run.first.ledger.flow);
    if given.is_some_and(|given| given != right) {
        return Err(FalseClaim::OtherStartingFlow(right));
    }
    Ok(())
}

fn flow_on_drawn_arcs(run: &JudgedRun, flow: &[i64]) -> Vec<Amount> {
    let problem = &run.snapshot.setup.problem;
    problem.amounts(&flow[..problem.drawn_arcs()])
}

/// A program may begin with too high a dominator, and may go on halving once nothing is active. Both are accepted,
/// since neither changes a move.
fn check_phase(run: &JudgedRun, given: Option<Amount>) -> ClaimResult {
    if run.snapshot.algorithm() != Algorithm::DeficitScaling {
        return Err(FalseClaim::AlgorithmHasNoPhases);
    }
    if run.stage() != Stage::NodeMove || run.machine().examined().is_some() {
        return Ok(());
    }
    let Some(given) = given else { return Ok(()) };
    let Some(dominator) = run.machine().dominator() else { return Ok(()) };
    let scale = run.snapshot.setup.problem.scale;
    let right = scale.amount(dominator);

    let begins_it = |step: &Step| matches!(*step, Step::Phase { dominator } if scale.amount(dominator) == given);
    let has_begun = run.automatic_steps.iter().any(begins_it);
    let is_before_first_move = run.automatic_steps.iter().any(|step| matches!(step, Step::Lower(_)));
    let is_high_start = is_before_first_move
        && given >= right
        && (0..=HIGHEST_DOMINATOR_POWER).any(|power| scale.amount(1 << power) == given);
    if has_begun || is_high_start { Ok(()) } else { Err(FalseClaim::OtherDominator { given, right }) }
}

fn check_gap(run: &JudgedRun, given: Option<Amount>) -> ClaimResult {
    for step in &run.automatic_steps {
        if let Step::Gap { level, .. } = *step
            && given.is_none_or(|given| given == Amount::whole(level.into()))
        {
            return Ok(());
        }
    }
    Err(FalseClaim::NoGap)
}

fn check_global_relabel(run: &JudgedRun) -> ClaimResult {
    let has_happened = run.automatic_steps.iter().any(|step| matches!(step, Step::Global { .. }));
    if has_happened { Ok(()) } else { Err(FalseClaim::NoGlobalRelabel) }
}

fn check_restore(run: &JudgedRun) -> ClaimResult {
    let has_happened = run.automatic_steps.iter().any(|step| matches!(step, Step::Restore(_)));
    if has_happened { Ok(()) } else { Err(FalseClaim::NothingToRestore) }
}

fn check_optimal_preflow(run: &JudgedRun, value: Option<Amount>) -> ClaimResult {
    if run.snapshot.is_phase_one() {
        return Err(FalseClaim::OptimumInPhaseOne);
    }
    if !run.automatic_steps.contains(&Step::MinimumPreflow) {
        return Err(FalseClaim::NoOptimalPreflow);
    }
    check_value(run, value)
}

fn check_done(run: &JudgedRun, value: Option<Amount>) -> ClaimResult {
    if run.snapshot.is_phase_one() {
        return Err(FalseClaim::OptimumInPhaseOne);
    }
    check_value(run, value)
}

fn check_value(run: &JudgedRun, given: Option<Amount>) -> ClaimResult {
    let Some(given) = given else { return Ok(()) };
    let right = run.snapshot.setup.problem.scale.amount(run.snapshot.state().value());
    if given == right { Ok(()) } else { Err(FalseClaim::OtherValue { given, right }) }
}

fn check_search(run: &JudgedRun, given: Option<Amount>) -> ClaimResult {
    if run.snapshot.algorithm().is_preflow() {
        return Err(FalseClaim::AlgorithmHasNoSuchStep);
    }
    let shortest = run.snapshot.shortest_path().map(|path| path.slots.len());
    if given == shortest.map(|length| Amount::whole(length as i64)) {
        return Ok(());
    }
    match shortest {
        Some(length) => Err(FalseClaim::OtherPathLength(length)),
        None => Err(FalseClaim::NoPathIsLeft),
    }
}

fn check_reduce(run: &JudgedRun, given: Option<Amount>) -> ClaimResult {
    let setup = &run.snapshot.setup;
    let Some(reduction) = &setup.reduction else {
        return Err(FalseClaim::AlgorithmHasNoSuchStep);
    };
    let Some(given) = given else { return Ok(()) };
    let right = setup.problem.scale.amount(reduction.needed);
    if given == right { Ok(()) } else { Err(FalseClaim::OtherAmountNeeded { given, right }) }
}

fn check_feasible(run: &JudgedRun, given: Option<&[Amount]>) -> ClaimResult {
    if !run.snapshot.is_phase_one() {
        return Err(FalseClaim::AlgorithmHasNoSuchStep);
    }
    let Some(Ok(flow)) = run.snapshot.outcome() else {
        return Err(FalseClaim::NoFlowIsFeasible);
    };
    let right = flow_on_drawn_arcs(run, &flow);
    if given.is_some_and(|given| given != right) {
        return Err(FalseClaim::OtherFeasibleFlow(right));
    }
    Ok(())
}

fn check_infeasible(run: &JudgedRun, witness: &[String]) -> ClaimResult {
    let needs_a_witness = run.snapshot.is_phase_one() && run.stage() == Stage::ProvingSet;
    if !needs_a_witness {
        return Err(FalseClaim::FlowExists);
    }
    check_proof(&run.drawing, run.snapshot.setup.plan.goal, NoRun::Infeasible, witness)
}
