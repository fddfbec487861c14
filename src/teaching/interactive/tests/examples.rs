//! Each example makes the point that it is there to make.

use std::rc::Rc;

use crate::network::NodeId;
use crate::picture::StepView;
use crate::solver::{Algorithm, Counts, Goal, Heuristics, Options, Pull, Step, solve_for};
use crate::teaching::interactive::examples::EXAMPLES;
use crate::teaching::test_support::{after_steps, assert_says, at_end, example, run, with};
use crate::teaching::{Snapshot, worklist};
use crate::testing::minimum;

fn counts(title: &str, options: Options) -> Counts {
    at_end(&example(title), options).run.counts
}

/// Says whether the run of an example has a pull of which something `holds`.
fn any_pull(title: &str, options: Options, holds: impl Fn(&Snapshot, Pull) -> bool) -> bool {
    let snapshots = run(&example(title), options);
    snapshots.iter().any(|snapshot| matches!(snapshot.step, Some(Step::Pull(pull)) if holds(snapshot, pull)))
}

#[test]
fn there_are_several_examples_and_all_are_laid_out() {
    assert!(EXAMPLES.len() >= 6);
    assert!(EXAMPLES.iter().all(|example| example.network.nodes.iter().all(|node| node.at.is_some())));
}

#[test]
fn the_stated_examples_have_the_answers_that_their_points_promise() {
    let solved = |title: &str| {
        let example = EXAMPLES.iter().find(|example| example.network.title.starts_with(title)).unwrap();
        solve_for(&example.network, example.goal(), Options::default()).unwrap()
    };
    // All that reaches the shops passes the warehouse, or takes the one road around it.
    assert_eq!(solved("Factories").value(), Some((6 + 3).into()));
    assert!(solved("Supplies").solution().is_some());
    assert_eq!(solved("Matching").value(), Some(3.into()));
    assert_eq!(solved("Covering").value(), Some(2.into()));
}

#[test]
fn the_first_example_pulls_to_the_source_and_back_to_the_sink() {
    assert!(any_pull("Pulls", Options::default(), |snapshot, pull| pull.to == snapshot.state().source));
    assert!(any_pull("Pulls", Options::default(), |snapshot, pull| pull.to == snapshot.state().sink));
}

#[test]
fn downhill_takes_fifo_more_operations_than_highest_label() {
    assert_eq!(counts("Downhill", Options::default()).total(), 4);
    assert_eq!(counts("Downhill", with(Algorithm::Fifo)).total(), 10);
}

#[test]
fn raising_to_lower_has_an_admissible_arc_that_was_never_drawn() {
    let network = Rc::new(example("Raise"));
    let snapshot = after_steps(&network, Options::default(), 2);
    assert_eq!(snapshot.position, 2);
    assert!(
        StepView::of_snapshot(&snapshot.shown(&network), &snapshot).residual.iter().any(|arc| arc.is_residual_only)
    );
}

#[test]
fn the_dominator_limits_a_pull_in_the_scaling_example() {
    assert!(any_pull("Large", with(Algorithm::DeficitScaling), |_, pull| pull.amount < pull.wanted.min(pull.residual)));
}

#[test]
fn an_arc_that_leaves_the_sink_brings_a_helper() {
    assert!(at_end(&example("An arc"), Options::default()).setup.problem.has_helper);
}

#[test]
fn one_pull_changes_several_parallel_or_opposite_arcs() {
    assert!(any_pull("Parallel", Options::default(), |snapshot, _| snapshot.ledger.changes.len() > 1));
}

#[test]
fn the_infeasible_example_has_no_flow() {
    assert_eq!(minimum(&example("No feasible")), None);
}

#[test]
fn the_gap_rule_saves_the_long_climb() {
    let gap_rule = Options::default().heuristics(Heuristics::Gap);
    let without = counts("The long climb", Options::default().heuristics(Heuristics::None));
    let with = counts("The long climb", gap_rule);
    assert_eq!([without.relabels, without.total()], [11, 31]);
    assert_eq!([with.relabels, with.total()], [1, 7]);

    let network = example("The long climb");
    let snapshots = run(&network, gap_rule);
    let gap = snapshots.iter().find(|snapshot| matches!(snapshot.step, Some(Step::Gap { .. }))).unwrap();
    assert_says(&format!("{:?}", worklist(&network, gap)), &["nb(1) = 0", "N′", "e = −5"]);
}

/// A pull or a relabel, whose nodes are numbered from the end at which the labels are 0.
#[derive(Debug, PartialEq)]
enum MirroredMove {
    Pull { from: u32, to: u32, amount: i64 },
    Relabel { node: u32, label: u32 },
}

fn moves_in_the_mirror_example(goal: Goal) -> Vec<MirroredMove> {
    const LAST_NODE: u32 = 3;
    let number = |node: NodeId| goal.pick(node.0, LAST_NODE - node.0);
    let mut moves = Vec::new();
    for snapshot in run(&example("A pull and"), with(Algorithm::Fifo).turned_to(goal)) {
        match snapshot.step {
            Some(Step::Pull(Pull { node, to, amount, .. })) => {
                moves.push(MirroredMove::Pull { from: number(node), to: number(to), amount });
            }
            Some(Step::Relabel { node, new, .. }) => {
                moves.push(MirroredMove::Relabel { node: number(node), label: new })
            }
            _ => {}
        }
    }
    moves
}

#[test]
fn in_the_mirror_example_each_push_is_the_mirror_of_a_pull() {
    let moves = moves_in_the_mirror_example(Goal::Minimum);
    assert!(moves.len() > 3);
    assert_eq!(moves, moves_in_the_mirror_example(Goal::Maximum));
}
