mod chapters;
mod truth;

use std::rc::Rc;

use proptest::prelude::*;
use strum::VariantArray;

use super::examples::{EXAMPLES, Example};
use super::generate::Family;
use super::*;
use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::page::player::timeline::Timeline;
use crate::page::tabs::compare::comparison::Comparison;
use crate::page::tabs::compare::growth::{self, Growth};
use crate::picture::StepView;
use crate::solver::{Algorithm, Counts, Goal, Heuristics, Options, Step};
use crate::testing::{case, minimum, planted, seeded, typed, unplanted};

fn with(algorithm: Algorithm) -> Options {
    Options::default().algorithm(algorithm)
}

/// Every snapshot of a run, each reached by going forwards only.
fn snapshots(mut snapshot: Snapshot) -> Vec<Snapshot> {
    let mut snapshots = vec![snapshot.clone()];
    while snapshot.advance() {
        snapshots.push(snapshot.clone());
    }
    snapshots
}

fn run(network: &Network, options: Options) -> Vec<Snapshot> {
    snapshots(Snapshot::open(network, options).unwrap())
}

fn told(network: &Network, snapshot: &Snapshot) -> String {
    let Explanation { title, text } = explain(&snapshot.shown(&Rc::new(network.clone())), snapshot);
    format!("{title}. {text}")
}

fn example(title: &str) -> Network {
    EXAMPLES.iter().map(|example| example.network.clone()).find(|network| network.title.starts_with(title)).unwrap()
}

fn counts(network: &Network, options: Options) -> Counts {
    run(network, options).last().unwrap().run.counts
}

#[track_caller]
fn assert_says(text: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| text.contains(part)), "{text}");
}

fn assert_same(reached: &Snapshot, expected: &Snapshot) {
    assert_eq!((&reached.run, &reached.ledger, &reached.step), (&expected.run, &expected.ledger, &expected.step));
    assert_eq!((reached.position, reached.pulls_before_phase), (expected.position, expected.pulls_before_phase));
}

fn any_options() -> impl Strategy<Value = Options> {
    (prop::sample::select(Algorithm::serving(Goal::Minimum)), prop::sample::select(Heuristics::VARIANTS))
        .prop_map(|(algorithm, heuristics)| with(algorithm).heuristics(heuristics))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn stepping_back_restores_the_state_exactly(network in planted(), options in any_options()) {
        let snapshots = run(&network, options);
        let mut timeline = Timeline::new(snapshots[0].clone());
        for expected in snapshots.iter().chain(snapshots.iter().rev()) {
            timeline.seek(expected.position);
            assert_same(timeline.snapshot(), expected);
        }
    }

    #[test]
    fn every_step_is_explained_and_shown_truly(network in prop_oneof![planted(), unplanted()], options in any_options()) {
        let drawing = Rc::new(network.clone());
        let openings = [Snapshot::open(&network, options), Snapshot::open_phase_one(&network)];
        for snapshot in openings.into_iter().flatten().flat_map(snapshots) {
            let shown = snapshot.shown(&drawing);
            let (step_view, Explanation { title, text }) = (StepView::of_snapshot(&shown, &snapshot), explain(&shown, &snapshot));
            prop_assert!(!text.is_empty() && pseudocode(&snapshot).iter().any(|line| line.is_lit));
            prop_assert!(meters(&snapshot).iter().all(|meter| meter.share <= Some(1.0)));
            if snapshot.run.is_over() && !snapshot.is_phase_one() {
                prop_assert_eq!(title.to_string(), format!("Minimum flow: {}", minimum(&network).unwrap()));
            }
            if snapshot.run.machine().is_some() {
                let listed = worklist(&shown, &snapshot).unwrap().rows.into_iter().flat_map(|row| row.entries).filter(|entry| entry.text.to_string().contains(" −"));
                prop_assert_eq!(listed.count(), snapshot.state().active().count());
            }
            for (node, seen) in shown.node_ids().zip(&step_view.nodes).filter(|_| step_view.value.is_some()) {
                let ending = format!("= {}", seen.deficit.unwrap_or(Amount::ZERO).typeset());
                prop_assert!(inspect(&shown, &step_view, Item::Node(node))[0].to_string().ends_with(&ending));
            }
        }
    }
}

#[test]
fn a_long_run_is_scrubbed_from_few_checkpoints() {
    let network = Family::Comb.network(600);
    let first = Snapshot::open(&network, with(Algorithm::Fifo)).unwrap();
    let mut timeline = Timeline::new(first.clone());
    timeline.scout(&mut || false);
    assert!(!timeline.is_scouted());
    timeline.scout(&mut || true);
    assert!(timeline.len() > 170_000 && timeline.checkpoint_count() <= 256 && timeline.marks().count() <= 256);

    let mut expected = first;
    for position in [1, 1023, 1024, 99_999, 131_072, timeline.len()] {
        while expected.position < position && expected.advance() {}
        for away in [position + 1, position + 5000, position / 2] {
            timeline.seek(away);
            timeline.seek(position);
            assert_same(timeline.snapshot(), &expected);
        }
    }
}

#[test]
fn explanations_carry_the_numbers_of_their_step() {
    let network = case("six-nodes");
    let snapshots = run(&network, with(Algorithm::Fifo));
    assert_says(&told(&network, &snapshots[2]), &["Lower the arcs into t", "n = 6", "e(c) = −4, e(d) = −6"]);
    assert_says(
        &told(&network, &snapshots[3]),
        &["Pull 2 from c to a", "d(c) = 2 is one above d(a) = 1", "min(4, 2) = 2", "a canceling pull"],
    );
    assert_says(
        &told(&network, &snapshots[4]),
        &["Relabel c from 2 to 3", "r(a, c) = 0", "1 + min(d(d), d(t)) = 1 + min(2, 6) = 3", "Now (d, c)"],
    );
    assert_says(&told(&network, snapshots.last().unwrap()), &["Minimum flow: 4", "S = {s, a, b}", "(3 + 1) − 0 = 4"]);

    let at = |name: &str, step: usize| {
        let snapshots = run(&case(name), Options::default());
        told(&case(name), &snapshots[step.min(snapshots.len() - 1)])
    };
    let checked = |arcs| told(&typed(arcs), &run(&typed(arcs), Options::default())[0]);
    assert_says(&checked("s a 1 9 5; a t 3 9 5"), &["not a minimum: 2 can still be cancelled along s → a → t"]);
    assert_says(&checked("s a 1 9 3; a t 3 9 3"), &["a minimum already"]);
    assert_says(&at("stops-at-zero", 99), &["Minimum flow: 0", "negative values would go lower"]);
    assert_says(&at("arc-leaves-sink", 0), &["helper sink t′"]);
    assert_says(&at("loop-and-island", 1), &["No path reaches alone, x, y"]);
    assert_says(&at("opposite-arcs", 3), &["falls by 4 on (a, b) and rises by 1 on (b, a)"]);
    assert_says(&at("decimals", 99), &["Minimum flow: 0.3", "(0.1 + 0.2) − 0 = 0.3"]);
    let Err(Obstacle::Infeasible(witness)) = Snapshot::open(&case("bottleneck"), Options::default()) else { panic!() };
    assert_says(
        &explain_infeasible(&case("bottleneck"), &witness).text.to_string(),
        &["at least 5", "X = {a}", "at most 3"],
    );
}

#[test]
fn the_formula_for_r_sums_parallel_and_opposite_arcs() {
    let network = typed("s t 1 4 3; s t 0 inf 2; t s 1 6 2");
    let lines = inspect(&network, &StepView::plain(&network), Item::Arc(ArcId(0)));
    assert_eq!(lines[0].to_string(), "r(s, t) = c(t, s) − f(t, s) + f(s, t) − l(s, t) = 6 − 2 + (3 + 2) − (1 + 0) = 8");
    assert!(lines[1].to_string().ends_with("(4 + ∞) − (3 + 2) + 2 − 1 = ∞"));
}

#[test]
fn each_example_makes_its_point() {
    let any_step = |title: &str, options, holds: &dyn Fn(&Snapshot, &StepView) -> bool| {
        let network = Rc::new(example(title));
        run(&network, options)
            .iter()
            .any(|snapshot| holds(snapshot, &StepView::of_snapshot(&snapshot.shown(&network), snapshot)))
    };
    let pulls_to =
        |snapshot: &Snapshot, node: NodeId| matches!(snapshot.step, Some(Step::Pull(pull)) if pull.to == node);
    let plain = Options::default();
    assert!(
        EXAMPLES.len() >= 6
            && EXAMPLES.iter().all(|example| example.network.nodes.iter().all(|node| node.at.is_some()))
    );
    assert!(any_step("Pulls", plain, &|snapshot, _| pulls_to(snapshot, snapshot.state().source)));
    assert!(any_step("Pulls", plain, &|snapshot, _| pulls_to(snapshot, snapshot.state().sink)));
    assert_eq!([plain, with(Algorithm::Fifo)].map(|options| counts(&example("Downhill"), options).total()), [4, 10]);
    assert!(any_step("Raise", plain, &|snapshot, step_view| snapshot.position == 2
        && step_view.residual.iter().any(|arc| arc.is_ghost)));
    assert!(any_step(
        "Large",
        with(Algorithm::DeficitScaling),
        &|snapshot, _| matches!(snapshot.step, Some(Step::Pull(pull)) if pull.amount < pull.wanted.min(pull.residual))
    ));
    assert!(any_step("An arc", plain, &|snapshot, _| snapshot.setup.problem.has_helper));
    assert!(any_step("Parallel", plain, &|snapshot, _| matches!(snapshot.step, Some(Step::Pull(_)))
        && snapshot.ledger.changes.len() > 1));
    assert_eq!(minimum(&example("No feasible")), None);
}

#[test]
fn the_gap_rule_saves_the_long_climb() {
    let network = example("The long climb");
    let [without, with] = [Heuristics::None, Heuristics::Gap]
        .map(|heuristics| counts(&network, Options::default().heuristics(heuristics)));
    assert_eq!([without.relabels, without.total(), with.relabels, with.total()], [11, 31, 1, 7]);
    let snapshots = run(&network, Options::default().heuristics(Heuristics::Gap));
    let gap = snapshots.iter().find(|snapshot| matches!(snapshot.step, Some(Step::Gap { .. }))).unwrap();
    assert_says(&format!("{:?}", worklist(&network, gap)), &["nb(1) = 0", "N′", "e = −5"]);
}

#[test]
fn a_comparison_finds_the_first_step_that_differs() {
    let compare = |sides| {
        let mut comparison = Comparison::new(
            &StartCache::found(&example("Downhill"), Options::default()),
            Options::default(),
            sides,
            None,
        )
        .unwrap();
        comparison.work(&mut || true);
        assert!(
            comparison.is_complete()
                && comparison.tallies().all(|(rule, tally)| tally == Some(counts(&example("Downhill"), with(rule))))
        );
        comparison.parting
    };
    assert_eq!(compare([Algorithm::Fifo, Algorithm::HighestLabel]), Some(3));
    assert_eq!(compare([Algorithm::Fifo, Algorithm::Fifo]), None);
}

#[test]
fn the_families_tell_the_rules_apart() {
    // Generic, FIFO, highest-label and deficit scaling, at 128 nodes.
    let totals = |family| {
        let mut growth = Growth::new(family);
        (0..16).for_each(|_| growth.work(&mut || true));
        growth.cancel();
        assert!(!growth.is_running() && growth.to_csv().lines().count() == 17);
        growth.measurements[12..].iter().map(|measured| measured.counts.total()).collect::<Vec<_>>()
    };
    let [comb, _, _, funnel] = [Family::Comb, Family::Layers, Family::Dense, Family::Funnel].map(totals);
    assert!(comb[1] > 50 * comb[2]);
    assert!(funnel[2] > 2 * funnel[1]);
}

#[test]
fn on_the_broom_three_rules_grow_at_three_rates_and_no_curve_passes_its_bound() {
    for &family in Family::VARIANTS {
        let mut growth = Growth::new(family);
        (0..20).for_each(|_| growth.work(&mut || true));
        for (&measure, measured) in
            growth::Measure::VARIANTS.iter().flat_map(|one| std::iter::repeat(one).zip(&growth.measurements))
        {
            assert!(
                measure.count(measured.counts) as f64 <= measure.bound(measured),
                "{family} {measure} {measured:?}"
            );
        }
        if family == Family::Broom {
            // From 16 nodes to 256, as a power of n.
            let pulls = |index: usize| growth.measurements[index].counts.noncanceling_pulls as f64;
            let slopes = [0, 1, 2].map(|rule| ((pulls(16 + rule) / pulls(rule)).log2() / 2.0).round() / 2.0);
            assert_eq!(slopes, [2.0, 1.5, 1.0]);
        }
    }
}

#[test]
fn terms_are_linked_once_and_as_whole_words() {
    let pieces = glossary::mark_terms(&"A relabel raises labels; a label is no cutlass.".into());
    assert_eq!(
        pieces.iter().map(|piece| piece.0.text.as_str()).collect::<String>(),
        "A relabel raises labels; a label is no cutlass."
    );
    assert_eq!(
        pieces.iter().filter_map(|(piece, term)| term.map(|_| piece.text.as_str())).collect::<Vec<_>>(),
        ["relabel", "labels"]
    );
}

impl Snapshot {
    pub fn open(network: &Network, options: Options) -> Result<Self, Obstacle> {
        StartCache::found(network, options).snapshot(options)
    }
}

#[test]
fn no_name_or_formula_is_left_among_the_words_of_any_step() {
    let network =
        Rc::new(typed("Qs Qa 1 9; Qa Qb 0 4; Qb Qa 0 2; Qb Qc 2 inf; Qa Qc 0 3; Qc Qb 0 1; Qc Qt 0 9; Qs Qt 0 1"));
    let ways = Algorithm::VARIANTS
        .iter()
        .flat_map(|&algorithm| Heuristics::VARIANTS.iter().map(move |&all| with(algorithm).heuristics(all)))
        .flat_map(|options| [Goal::Minimum, Goal::Maximum].map(|goal| options.turned_to(goal)));
    let firsts = ways.map(|options| Snapshot::open(&network, options)).chain([Snapshot::open_phase_one(&network)]);
    for snapshot in firsts.flat_map(|first| snapshots(first.unwrap())) {
        let Explanation { title, text } = explain(&snapshot.shown(&network), &snapshot);
        let spans = title.spans().iter().chain(text.spans());
        let mut words = spans.filter(|span| span.kind == prose::SpanKind::Words);
        assert_eq!(words.find(|span| span.text.contains(['Q', '=', '→', '⟦', '⟧'])), None);
    }
}

#[test]
fn a_maximum_is_told_in_its_own_words_and_a_name_is_left_alone() {
    let network = typed("s pull 1 9; pull b 0 4; b pull 0 2; b t 2 6; pull t 0 1");
    let of_minimum = ["eficit", "ancel", "inimum", "Pull", "−e", "r̄", "falls to"];
    for (algorithm, &heuristics) in
        Algorithm::serving(Goal::Maximum).into_iter().flat_map(|one| std::iter::repeat(one).zip(Heuristics::VARIANTS))
    {
        let snapshots = run(&network, with(algorithm).heuristics(heuristics).turned_to(Goal::Maximum));
        for snapshot in &snapshots {
            let lines: String = pseudocode(snapshot).into_iter().map(|line| line.text).collect();
            let all = format!(
                "{} {lines} {:?} {:?}",
                told(&network, snapshot),
                worklist(&network, snapshot),
                meters(snapshot)
            );
            assert!(!of_minimum.iter().any(|word| all.contains(word)) && !lines.contains("pull"), "{all}");
        }
        assert!(snapshots.iter().any(|snapshot| told(&network, snapshot).contains(" pull ")));
        assert_says(
            &told(&network, snapshots.last().unwrap()),
            &["Maximum flow: 5", "c(S → rest) − l(rest → S) = (4 + 1) − 0 = 5"],
        );
    }
}

#[test]
fn in_the_mirror_example_each_push_is_the_mirror_of_a_pull() {
    let network = example("A pull and");
    let moves = |goal: Goal| {
        let side = |node: NodeId| goal.pick(node.0, 3 - node.0);
        let made = |snapshot: Snapshot| match snapshot.step? {
            Step::Pull(pull) => Some((side(pull.node), side(pull.to), pull.amount)),
            Step::Relabel { node, new, .. } => Some((side(node), new, 0)),
            _ => None,
        };
        run(&network, with(Algorithm::Fifo).turned_to(goal)).into_iter().filter_map(made).collect::<Vec<_>>()
    };
    assert!(moves(Goal::Minimum).len() > 3 && moves(Goal::Minimum) == moves(Goal::Maximum));
}
