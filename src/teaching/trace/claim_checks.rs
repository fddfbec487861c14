//! Checks each kind of claim against the run as it stands.

use std::collections::BTreeMap;

use super::claim::{FalseClaim, NoRun};
use super::details::{ClaimDetails, StatedHelper};
use super::names::{find_nodes, is_same_name};
use super::operation_kind::{OperationKey, OperationKind};
use super::restoring::Restoring;
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Goal, Outcome, Step, verify_for};
use crate::teaching::judge::{AwaitedInput, JudgedRun};

/// No dominator is higher than 2 to this power, in the solver's units.
const HIGHEST_DOMINATOR_POWER: u32 = 61;

type ClaimResult = Result<(), FalseClaim>;

/// Checks the claims of one trace, and remembers what later ones depend on.
#[derive(Default)]
pub struct ClaimChecker {
    /// The dominator under which the last move was made, in the solver's units.
    dominator_of_last_move: Option<i64>,
    last_claimed_dominator: Option<Amount>,
    restoring: Option<Restoring>,
}

impl ClaimChecker {
    /// Must be called before each move is made.
    pub fn note_move(&mut self, run: &JudgedRun) {
        self.dominator_of_last_move = run.snapshot.run.machine().and_then(|machine| machine.dominator());
    }

    /// A line may leave out any of its `details`, and then they are not checked.
    pub fn check(&mut self, run: &mut JudgedRun, op: OperationKind, details: &ClaimDetails) -> ClaimResult {
        if matches!(op, OperationKind::Done | OperationKind::Feasible | OperationKind::Infeasible) {
            run.conclude(None).map_err(|mistake| FalseClaim::RunIsNotOver(mistake.reason))?;
        }
        let number = details.number;
        let nodes = details.nodes.as_deref();
        match op {
            OperationKind::Start => check_start(run, details),
            OperationKind::Phase => self.check_phase(run, number),
            OperationKind::Gap => check_gap(run, number, nodes),
            OperationKind::Global => check_global_relabel(run, nodes, details.labels.as_deref()),
            OperationKind::MinimumPreflow => check_optimal_preflow(run, Goal::Minimum, number),
            OperationKind::MaximumPreflow => check_optimal_preflow(run, Goal::Maximum, number),
            OperationKind::Restore => self.check_restore(run, nodes, number),
            OperationKind::Search => check_search(run, number),
            OperationKind::Reduce => check_reduce(run, details),
            OperationKind::Feasible => check_feasible(run, details.flow.as_deref()),
            OperationKind::Infeasible => check_infeasible(run, nodes),
            OperationKind::Unbounded => Err(FalseClaim::FlowExists),
            OperationKind::Done => check_done(run, number),
            OperationKind::Pull
            | OperationKind::Push
            | OperationKind::Relabel
            | OperationKind::Decrease
            | OperationKind::Augment => unreachable!("a move makes no claim"),
        }
    }

    fn check_phase(&mut self, run: &JudgedRun, given: Option<Amount>) -> ClaimResult {
        if run.snapshot.algorithm() != Algorithm::DeficitScaling {
            return Err(FalseClaim::AlgorithmHasNoPhases);
        }
        let Some(given) = given else { return Ok(()) };
        let scale = run.snapshot.setup.problem.scale;
        let next_dominator = if run.awaited() == AwaitedInput::NodeMove { run.machine().dominator() } else { None };

        // The phases that can begin here lie between the last move's and the next move's. So a program may begin with
        // too high a dominator, and may go on halving once nothing is active, since neither changes a move.
        let can_begin_here = |dominator: i64| {
            self.dominator_of_last_move.is_none_or(|last| dominator < last)
                && next_dominator.is_none_or(|next| dominator >= next)
        };
        let mut powers_of_two = (0..=HIGHEST_DOMINATOR_POWER).map(|power| 1 << power);
        if !powers_of_two.any(|dominator| scale.amount(dominator) == given && can_begin_here(dominator)) {
            return Err(match next_dominator {
                Some(next) => FalseClaim::OtherDominator { given, right: scale.amount(next) },
                None => FalseClaim::NoSuchPhase(given),
            });
        }
        match self.last_claimed_dominator.replace(given) {
            Some(earlier) if earlier <= given => Err(FalseClaim::DominatorHasNotFallen(earlier)),
            _ => Ok(()),
        }
    }

    fn check_restore(&mut self, run: &JudgedRun, path: Option<&[String]>, amount: Option<Amount>) -> ClaimResult {
        self.restoring.get_or_insert_with(|| Restoring::before_the_restores_of(run)).check_line(run, path, amount)
    }
}

/// Checks the witness or the endless path that a line gives, if it gives one.
pub fn check_proof(network: &Network, goal: Goal, no_run: NoRun, nodes: Option<&[String]>) -> ClaimResult {
    let Some(nodes) = nodes else { return Ok(()) };
    let outcome = match no_run {
        NoRun::Infeasible => Outcome::with_witness(nodes.to_vec()),
        NoRun::Unbounded => Outcome::Unbounded { path: nodes.to_vec() },
    };
    verify_for(network, goal, &outcome).map_err(FalseClaim::WrongProof)
}

fn check_start(run: &JudgedRun, details: &ClaimDetails) -> ClaimResult {
    let problem = &run.snapshot.setup.problem;
    let right = problem.drawn_amounts(&run.first.ledger.flow);
    if details.flow.as_ref().is_some_and(|given| *given != right) {
        return Err(FalseClaim::OtherStartingFlow(right));
    }
    let helper = problem.helper_name(&run.drawing);
    let (helper_source, helper_sink) = if problem.is_mirrored { (helper, None) } else { (None, helper) };
    check_helper(OperationKey::HelperSource, details.helper_source.as_ref(), helper_source)?;
    check_helper(OperationKey::HelperSink, details.helper_sink.as_ref(), helper_sink)
}

fn check_helper(key: OperationKey, stated: Option<&StatedHelper>, right: Option<String>) -> ClaimResult {
    let is_true = match stated {
        None => true,
        Some(StatedHelper::NotNeeded) => right.is_none(),
        Some(StatedHelper::Named(written)) => right.as_ref().is_some_and(|name| is_same_name(written, name)),
    };
    if is_true { Ok(()) } else { Err(FalseClaim::OtherAddedNode { key, right }) }
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort_unstable();
    items
}

/// The nodes may be listed in any order.
fn check_gap(run: &JudgedRun, given_level: Option<Amount>, names: Option<&[String]>) -> ClaimResult {
    let Some(Step::Gap { level, nodes }) = run.automatic_steps.iter().find(|step| matches!(step, Step::Gap { .. }))
    else {
        return Err(FalseClaim::NoGap);
    };
    if let Some(given) = given_level
        && given != Amount::whole((*level).into())
    {
        return Err(FalseClaim::OtherGapLevel { given, right: *level });
    }
    let right = sorted(nodes.iter().copied());
    if let Some(names) = names
        && sorted(find_nodes(run, names)?) != right
    {
        return Err(FalseClaim::OtherNodesAboveGap(run.shown.names(&right)));
    }
    Ok(())
}

/// The nodes may be listed in any order, with their labels in the same order.
fn check_global_relabel(run: &JudgedRun, names: Option<&[String]>, labels: Option<&[Amount]>) -> ClaimResult {
    let Some(Step::Global { nodes: raised }) =
        run.automatic_steps.iter().find(|step| matches!(step, Step::Global { .. }))
    else {
        return Err(FalseClaim::NoGlobalRelabel);
    };
    // No later automatic step changes a label, so the labels are still as the global relabel left them.
    let label_of = |node: NodeId| run.snapshot.state().label[node];
    let labels_of =
        |nodes: &[NodeId]| -> Vec<Amount> { nodes.iter().map(|&node| Amount::whole(label_of(node).into())).collect() };
    let is_true = match names {
        Some(names) => {
            let nodes = find_nodes(run, names)?;
            sorted(&nodes) == sorted(raised) && labels.is_none_or(|labels| labels == labels_of(&nodes))
        }
        None => labels.is_none_or(|labels| sorted(labels) == sorted(&labels_of(raised))),
    };
    if is_true {
        return Ok(());
    }
    let right = raised.iter().map(|&node| (run.shown.name(node).to_owned(), label_of(node)));
    Err(FalseClaim::OtherRaisedLabels(right.collect()))
}

fn check_optimal_preflow(run: &JudgedRun, goal: Goal, value: Option<Amount>) -> ClaimResult {
    if run.snapshot.is_phase_one() {
        return Err(FalseClaim::OptimumInPhaseOne);
    }
    if goal != run.snapshot.setup.plan.goal {
        return Err(FalseClaim::PreflowOfOtherGoal);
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

/// Here no length means that no path is left.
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

fn check_reduce(run: &JudgedRun, details: &ClaimDetails) -> ClaimResult {
    let setup = &run.snapshot.setup;
    let Some(reduction) = &setup.reduction else {
        return Err(FalseClaim::AlgorithmHasNoSuchStep);
    };
    let reduced = reduction.to_network(&run.drawing);
    let added_nodes = [
        (OperationKey::Source, &details.source, reduction.problem.source),
        (OperationKey::Sink, &details.sink, reduction.problem.sink),
    ];
    for (key, written, node) in added_nodes {
        let name = reduced.name(node).to_owned();
        if written.as_ref().is_some_and(|written| !is_same_name(written, &name)) {
            return Err(FalseClaim::OtherAddedNode { key, right: Some(name) });
        }
    }
    let Some(given) = details.number else { return Ok(()) };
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
    let right = run.snapshot.setup.problem.drawn_amounts(&flow);
    if given.is_some_and(|given| !is_same_flow_between_nodes(run, given, &flow)) {
        return Err(FalseClaim::OtherFeasibleFlow(right));
    }
    Ok(())
}

/// A path names only nodes, so a program may share what passes between two nodes among their arcs in any way that
/// keeps the bounds.
fn is_same_flow_between_nodes(run: &JudgedRun, given: &[Amount], right: &[i64]) -> bool {
    let scale = run.snapshot.setup.problem.scale;
    let mut differences: BTreeMap<(NodeId, NodeId), i128> = BTreeMap::new();
    for ((arc, &amount), &right_units) in run.drawing.arcs.iter().zip(given).zip(right) {
        let is_within_bounds = amount >= arc.lower && arc.capacity.is_none_or(|capacity| amount <= capacity);
        let units = (amount.to_f64() * scale.factor() as f64).round() as i64;
        let difference = if amount == scale.amount(right_units) {
            0
        } else if is_within_bounds && amount == scale.amount(units) {
            i128::from(units) - i128::from(right_units)
        } else {
            return false;
        };
        *differences.entry((arc.from, arc.to)).or_default() += difference;
        *differences.entry((arc.to, arc.from)).or_default() -= difference;
    }
    given.len() == run.drawing.arcs.len() && differences.values().all(|&difference| difference == 0)
}

fn check_infeasible(run: &JudgedRun, witness: Option<&[String]>) -> ClaimResult {
    let needs_a_witness = run.snapshot.is_phase_one() && run.awaited() == AwaitedInput::ProvingSet;
    if !needs_a_witness {
        return Err(FalseClaim::FlowExists);
    }
    check_proof(&run.drawing, run.snapshot.setup.plan.goal, NoRun::Infeasible, witness)
}
