//! `verify` refuses answers that do not prove themselves.

use super::support::{homework, solution};
use crate::network::NodeId;
use crate::solver::{Answer, Goal, Options, Outcome, Solution, solve_for, verify, verify_for};
use crate::testing::case;

/// The error that `verify` gives for a right solution after `spoil` has changed it.
fn error_after(spoil: fn(&mut Solution)) -> String {
    let network = case("six-nodes");
    let mut wrong = solution(&network, Options::default());
    spoil(&mut wrong);
    verify(&network, &Answer::Optimal(wrong)).unwrap_err().to_string()
}

#[test]
fn the_checker_rejects_a_false_flow_or_value() {
    assert!(error_after(|wrong| wrong.flow[0] = 99.into()).contains("bounds"));
    assert!(error_after(|wrong| wrong.flow[1] = 6.into()).contains("conserved"));
    assert!(error_after(|wrong| wrong.value = 3.into()).contains("value"));
}

#[test]
fn the_checker_rejects_a_false_cut() {
    assert!(error_after(|wrong| wrong.cut = vec!["s".into()]).contains("cut"));
    assert!(error_after(|wrong| wrong.cut.clear()).contains("cut"));
}

#[test]
fn the_checker_rejects_a_false_witness() {
    let network = case("six-nodes");
    assert!(verify_for(&network, Goal::Minimum, &Outcome::with_witness(network.names(&[NodeId(1)]))).is_err());
}

#[test]
fn the_checker_rejects_a_false_maximum() {
    let network = homework();
    let least = solve_for(&network, Goal::Minimum, Options::default()).unwrap();
    assert!(verify_for(&network, Goal::Maximum, &least).is_err());
    let endless = Outcome::Unbounded { path: ["s", "1", "3", "t"].map(String::from).into() };
    assert!(verify_for(&network, Goal::Maximum, &endless).is_err());
}
