//! Every equation in an explanation is worked out anew from the drawn arcs' flows, and its claims in words are checked.

use std::rc::Rc;

use proptest::prelude::*;
use strum::VariantArray;

use super::definitions::Quantities;
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Goal, Options, Pull, Step};
use crate::teaching::explain::figure::MOST_FIGURES;
use crate::teaching::interactive::examples::EXAMPLES;
use crate::teaching::prose::SpanKind;
use crate::teaching::test_support::{any_options, snapshots, with_all_heuristics};
use crate::teaching::{Explanation, Snapshot, explain};
use crate::testing::{minimum, planted, seeded, unplanted, value_range};

/// One step of a run, with its explanation as plain text.
struct ExplainedStep<'a> {
    text: String,
    before: &'a Snapshot,
    after: &'a Snapshot,
    old: Quantities,
    new: Quantities,
}

impl ExplainedStep<'_> {
    /// Checks that the claim `holds` if the explanation has these `words`.
    #[track_caller]
    fn claim(&self, words: &str, holds: impl Fn() -> bool) {
        assert!(!self.text.contains(words) || holds(), "{words}: {}", self.text);
    }

    /// Gives the node that has pulled or been relabelled, or at any other step the source.
    fn chosen_node(&self) -> NodeId {
        match self.after.step {
            Some(Step::Pull(pull)) => pull.node,
            Some(Step::Relabel { node, .. }) => node,
            _ => self.after.state().source,
        }
    }

    fn check_claims_about_the_turn(&self) {
        let label = &self.old.label;
        let chosen = label[self.chosen_node()];
        let n = self.after.state().n();
        let was_active = || self.before.state().active();
        let was_small = |node| Some(-2.0 * self.old.e(node)) < self.old.dominator;
        self.claim("No active node was higher", || was_active().all(|node| label[node] <= chosen));
        self.claim("outside N′ was higher", || was_active().all(|node| label[node] <= chosen || label[node] >= n));
        for words in ["large deficit was lower", "large excess was lower"] {
            self.claim(words, || was_active().all(|node| label[node] >= chosen || was_small(node)));
        }
        self.claim("no deficit exceeds", || {
            self.after.state().active().all(|node| Some(-self.new.e(node)) <= self.new.dominator)
        });
    }

    fn check_claims_about_paths(&self) {
        let state = self.after.state();
        let from_source = self.new.distances(state.source);
        for words in ["the value can still fall", "the value can still rise"] {
            self.claim(words, || from_source[state.sink].is_some());
        }
        for words in ["nothing can be cancelled", "nothing can be added"] {
            self.claim(words, || from_source[state.sink].is_none());
        }
        self.claim("or above, no residual path from", || from_source[self.chosen_node()].is_none());
    }

    fn check_claims_about_the_value(&self) {
        let Self { text, old, new, .. } = self;
        let state = self.after.state();
        self.claim("can rise no further", || Some(state.value()) == value_range(&new.shown).map(|range| range.1));
        self.claim("can fall no further", || Some(Amount::whole(state.value())) == minimum(&new.shown));
        let value = if new.is_maximum { -new.e(state.source) } else { state.value() as f64 };
        for (words, sign) in [("alue rises to", '+'), ("alue falls to", '−')] {
            let before = self.before.state().value() as f64;
            let worked = format!("{words} {before} {sign} {} = {value}.", (value - before).abs());
            self.claim(words, || text.contains(&format!("{words} {value}.")) || text.contains(&worked));
        }
        self.claim("alue falls to", || new.e(state.source) < old.e(state.source));
    }

    fn check_claims_about_arcs(&self) {
        let Self { text, old, new, .. } = self;
        let has_risen = new.flow.iter().zip(&old.flow).any(|(new, old)| new > old);
        let has_fallen = new.flow.iter().zip(&old.flow).any(|(new, old)| new < old);
        self.claim("search finds this augmenting path", || text.contains("The path crosses") == has_fallen);
        self.claim("Cancel ", || text.contains("rises by") == has_risen);
    }

    fn check_claims_about_a_pull(&self) {
        let Some(Step::Pull(Pull { node: j, to: i, amount, .. })) = self.after.step else { return };
        let Self { text, old, new, .. } = self;
        let [name_i, name_j] = [i, j].map(|node| new.shown.name(node));
        let fall = old.slack(i, j).0 - new.slack(i, j).0;
        let says = |words: String| text.contains(&words);
        assert!(says(format!("it took in {} more than it passed on", -old.e(j))), "{text}");
        assert_eq!(says(format!("{name_i} now sends it {amount} less")), fall == amount as f64, "{text}");
        assert_eq!(says(format!("it now sends {amount} more to {name_i}")), fall == 0.0, "{text}");
        self.claim("and sends more back", || fall > 0.0 && fall < amount as f64);
        assert_eq!(says(format!("{name_i} → {name_j} could drop by")), old.slack(i, j).1 == 0.0, "{text}");
        assert_eq!(says(format!("{name_j} → {name_i} could rise by")), old.slack(i, j).0 == 0.0, "{text}");
        assert_eq!(text.contains("has some left"), new.r(i, j) > 0.0, "{text}");
        self.claim("is at its lower bound", || fall == amount as f64);
        self.claim("is full", || fall == 0.0);
        self.claim("could not reach", || old.distances(self.after.state().source)[j].is_none());
    }

    fn check_claims_about_nodes(&self) {
        let Self { text, new, .. } = self;
        let chosen = self.chosen_node();
        for node in new.shown.node_ids() {
            let name = new.shown.name(node);
            let r = new.r(node, chosen).to_string().replace("inf", "∞");
            let can_take = format!(". {name} can take");
            self.claim(&can_take, || r != "0" && text.contains(&format!("{can_take} {r}, at level")));
            let takes_in = format!(". {name} takes in");
            let taken_in = new.taken_in(node);
            let balance = format!("{takes_in} {taken_in}, passes on {}:", taken_in + new.e(node));
            self.claim(&takes_in, || text.contains(&balance));
            self.claim("just above the lowest that can", || {
                new.r(node, chosen) == 0.0 || new.label[node] + 1 >= new.label[chosen]
            });
        }
    }

    fn check_claims_about_a_global_relabel(&self) {
        let Some(Step::Global { nodes }) = &self.after.step else { return };
        let Self { text, new, .. } = self;
        let state = self.after.state();
        let n = state.n();
        let from_source = new.distances(state.source);
        let from_sink = new.distances(state.sink);
        let called_exact = text.split("exact distances").nth(1).and_then(|rest| rest.split('.').next()).unwrap_or("");
        for &node in nodes {
            let d = format!("d({})", new.shown.name(node));
            let label = new.label[node];
            self.claim(&format!("{d} = {n} + "), || from_source[node].is_none() && from_sink[node] == Some(label - n));
            assert_eq!(called_exact.contains(&d), from_source[node] == Some(label), "{text}");
        }
    }
}

/// Checks the equations of an explanation, and gives how many it could check.
fn check_equations(explanation: &Explanation, quantities: &Quantities) -> usize {
    let title = &explanation.title;
    let text = explanation.in_full();
    let mut checked = 0;
    for formula in title.spans().iter().chain(text.spans()).filter(|span| span.kind == SpanKind::Formula) {
        let sides = quantities.sides(&formula.text);
        assert!(sides.windows(2).all(|pair| pair[0] == pair[1]), "{} in: {title}. {text}", formula.text);
        if sides.len() > 1 {
            checked += 1;
        }
    }
    checked
}

/// Checks the run that begins with `first`, and gives how many equations it could check.
fn check_run(network: &Network, first: Snapshot) -> usize {
    let drawing = Rc::new(network.clone());
    let snapshots = snapshots(first);
    let mut checked = 0;
    for (before, after) in snapshots.iter().zip(&snapshots[1..]) {
        let shown = after.shown(&drawing);
        let old = Quantities::of(&shown, before);
        let new = Quantities::of(&shown, after);
        let explanation = explain(&shown, after);
        assert!(explanation.figures.len() <= MOST_FIGURES);
        // The formulas of a pull are about the state before it.
        let is_pull = matches!(after.step, Some(Step::Pull(_)));
        checked += check_equations(&explanation, if is_pull { &old } else { &new });
        if !after.is_phase_one() {
            let text = format!("{}. {}", explanation.title, explanation.in_full());
            let step = ExplainedStep { text, before, after, old, new };
            step.check_claims_about_the_turn();
            step.check_claims_about_paths();
            step.check_claims_about_the_value();
            step.check_claims_about_arcs();
            step.check_claims_about_a_pull();
            step.check_claims_about_nodes();
            step.check_claims_about_a_global_relabel();
        }
    }
    checked
}

fn check_every_goal(network: &Network, options: Options) {
    let minimum = Snapshot::open(network, options);
    let maximum = Snapshot::open(network, options.turned_to(Goal::Maximum));
    let feasible = Snapshot::open_phase_one(network);
    for first in [minimum, maximum, feasible].into_iter().flatten() {
        check_run(network, first);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_equation_and_claim_holds(network in prop_oneof![planted(), unplanted()], options in any_options()) {
        check_every_goal(&network, options);
    }

    #[test]
    fn so_do_those_of_ford_fulkerson_and_edmonds_karp(network in planted()) {
        for algorithm in [Algorithm::FordFulkerson, Algorithm::EdmondsKarp] {
            let options = Options::default().algorithm(algorithm).turned_to(Goal::Maximum);
            if let Ok(first) = Snapshot::open(&network, options) {
                check_run(&network, first);
            }
        }
    }
}

#[test]
fn the_examples_are_explained_truly_by_every_algorithm() {
    let mut checked = 0;
    for example in EXAMPLES.iter().filter(|example| example.network.is_plain()) {
        for options in with_all_heuristics(Algorithm::VARIANTS) {
            if let Ok(first) = Snapshot::open(&example.network, options.turned_to(Goal::Minimum)) {
                checked += check_run(&example.network, first);
            }
        }
    }
    assert!(checked > 2000, "{checked}");
}
