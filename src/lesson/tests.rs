use std::rc::Rc;

use proptest::prelude::*;

use super::comparison::Comparison;
use super::examples::EXAMPLES;
use super::growth::Growth;
use super::tour::{STOPS, Task};
use super::*;
use crate::generate::Family;
use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::solver::{Counts, Heuristics, Options, Step};
use crate::testing::{case, minimum, planted, seeded, typed, unplanted};

fn with(algorithm: Algorithm) -> Options {
    Options::default().algorithm(algorithm)
}

/// Every frame of a run, each reached by going forwards only.
fn frames(mut frame: Frame) -> Vec<Frame> {
    let mut frames = vec![frame.clone()];
    while frame.advance() {
        frames.push(frame.clone());
    }
    frames
}

fn run(network: &Network, options: Options) -> Vec<Frame> {
    frames(Frame::open(network, options).unwrap())
}

fn told(network: &Network, frame: &Frame) -> String {
    let Explanation { title, text } = explain(&frame.shown(&Rc::new(network.clone())), frame);
    format!("{title}. {text}")
}

fn example(title: &str) -> Network {
    EXAMPLES.iter().map(|example| example.network()).find(|network| network.title.starts_with(title)).unwrap()
}

fn counts(network: &Network, options: Options) -> Counts {
    run(network, options).last().unwrap().run.counts
}

#[track_caller]
fn assert_says(text: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| text.contains(part)), "{text}");
}

fn assert_same(reached: &Frame, expected: &Frame) {
    assert_eq!((&reached.run, &reached.ledger, &reached.step), (&expected.run, &expected.ledger, &expected.step));
    assert_eq!((reached.position, reached.pulls_before_phase), (expected.position, expected.pulls_before_phase));
}

fn any_options() -> impl Strategy<Value = Options> {
    (prop::sample::select(Algorithm::ALL), prop::sample::select(Heuristics::ALL))
        .prop_map(|(algorithm, heuristics)| with(algorithm).heuristics(heuristics))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn stepping_back_restores_the_state_exactly(network in planted(), options in any_options()) {
        let frames = run(&network, options);
        let mut timeline = Timeline::new(frames[0].clone());
        for expected in frames.iter().chain(frames.iter().rev()) {
            timeline.seek(expected.position);
            assert_same(timeline.frame(), expected);
        }
    }

    #[test]
    fn every_step_is_explained_and_shown_truly(network in prop_oneof![planted(), unplanted()], options in any_options()) {
        let drawing = Rc::new(network.clone());
        let openings = [Frame::open(&network, options), Frame::open_phase_one(&network)];
        for frame in openings.into_iter().flatten().flat_map(frames) {
            let shown = frame.shown(&drawing);
            let (sight, Explanation { title, text }) = (Sight::of_frame(&shown, &frame), explain(&shown, &frame));
            prop_assert!(!text.is_empty() && pseudocode(&frame).iter().any(|line| line.is_lit));
            prop_assert!(meters(&frame).iter().all(|meter| meter.share <= Some(1.0)));
            if frame.run.is_over() && !frame.is_phase_one() {
                prop_assert_eq!(title, format!("Minimum flow: {}", minimum(&network).unwrap()));
            }
            if frame.run.machine().is_some() {
                let listed = worklist(&shown, &frame).unwrap().rows.into_iter().flat_map(|row| row.entries).filter(|entry| entry.text.contains(" −"));
                prop_assert_eq!(listed.count(), frame.state().active().count());
            }
            for (node, seen) in shown.node_ids().zip(&sight.nodes).filter(|_| sight.value.is_some()) {
                let ending = format!("= {}", seen.deficit.unwrap_or(Amount::ZERO).typeset());
                prop_assert!(inspect(&shown, &sight, Item::Node(node))[0].ends_with(&ending));
            }
        }
    }
}

#[test]
fn a_long_run_is_scrubbed_from_few_checkpoints() {
    let network = Family::Comb.network(600);
    let first = Frame::open(&network, with(Algorithm::Fifo)).unwrap();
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
            assert_same(timeline.frame(), &expected);
        }
    }
}

#[test]
fn explanations_carry_the_numbers_of_their_step() {
    let network = case("six-nodes");
    let frames = run(&network, with(Algorithm::Fifo));
    assert_says(&told(&network, &frames[2]), &["Lower the arcs into t", "n = 6", "e(c) = −4, e(d) = −6"]);
    assert_says(
        &told(&network, &frames[3]),
        &["Pull 2 from c to a", "d(c) = 2 is one above d(a) = 1", "min(4, 2) = 2", "a canceling pull"],
    );
    assert_says(
        &told(&network, &frames[4]),
        &["Relabel c from 2 to 3", "r(a, c) = 0", "1 + min(d(d), d(t)) = 1 + min(2, 6) = 3", "Now (d, c)"],
    );
    assert_says(&told(&network, frames.last().unwrap()), &["Minimum flow: 4", "S = {s, a, b}", "(3 + 1) − 0 = 4"]);

    let at = |name: &str, step: usize| {
        let frames = run(&case(name), Options::default());
        told(&case(name), &frames[step.min(frames.len() - 1)])
    };
    let checked = |arcs| told(&typed(arcs), &run(&typed(arcs), Options::default())[0]);
    assert_says(&checked("s a 1 9 5; a t 3 9 5"), &["not a minimum: 2 can still be cancelled along s → a → t"]);
    assert_says(&checked("s a 1 9 3; a t 3 9 3"), &["a minimum already"]);
    assert_says(&at("stops-at-zero", 99), &["Minimum flow: 0", "negative values would go lower"]);
    assert_says(&at("arc-leaves-sink", 0), &["helper sink t′"]);
    assert_says(&at("loop-and-island", 1), &["No path reaches alone, x, y"]);
    assert_says(&at("opposite-arcs", 3), &["falls by 4 on (a, b) and rises by 1 on (b, a)"]);
    assert_says(&at("decimals", 99), &["Minimum flow: 0.3", "(0.1 + 0.2) − 0 = 0.3"]);
    let Err(Obstacle::Infeasible(witness)) = Frame::open(&case("bottleneck"), Options::default()) else { panic!() };
    assert_says(&explain_infeasible(&case("bottleneck"), &witness).text, &["at least 5", "X = {a}", "at most 3"]);
}

#[test]
fn the_formula_for_r_sums_parallel_and_opposite_arcs() {
    let network = typed("s t 1 4 3; s t 0 inf 2; t s 1 6 2");
    let lines = inspect(&network, &Sight::plain(&network), Item::Arc(ArcId(0)));
    assert_eq!(lines[0], "r(s, t) = c(t, s) − f(t, s) + f(s, t) − l(s, t) = 6 − 2 + (3 + 2) − (1 + 0) = 8");
    assert!(lines[1].ends_with("(4 + ∞) − (3 + 2) + 2 − 1 = ∞"));
}

#[test]
fn each_example_makes_its_point() {
    let any_step = |title: &str, options, holds: &dyn Fn(&Frame, &Sight) -> bool| {
        let network = Rc::new(example(title));
        run(&network, options).iter().any(|frame| holds(frame, &Sight::of_frame(&frame.shown(&network), frame)))
    };
    let pulls_to = |frame: &Frame, node: NodeId| matches!(frame.step, Some(Step::Pull(pull)) if pull.to == node);
    let plain = Options::default();
    assert!(
        EXAMPLES.len() >= 6
            && EXAMPLES.iter().all(|example| example.network().nodes.iter().all(|node| node.at.is_some()))
    );
    assert!(any_step("Pulls", plain, &|frame, _| pulls_to(frame, frame.state().source)));
    assert!(any_step("Pulls", plain, &|frame, _| pulls_to(frame, frame.state().sink)));
    assert_eq!([plain, with(Algorithm::Fifo)].map(|options| counts(&example("Downhill"), options).total()), [4, 10]);
    assert!(
        any_step("Raise", plain, &|frame, sight| frame.position == 2 && sight.residual.iter().any(|arc| arc.is_ghost))
    );
    assert!(any_step(
        "Large",
        with(Algorithm::DeficitScaling),
        &|frame, _| matches!(frame.step, Some(Step::Pull(pull)) if pull.amount < pull.wanted.min(pull.residual))
    ));
    assert!(any_step("An arc", plain, &|frame, _| frame.subject.problem.has_helper));
    assert!(any_step("Parallel", plain, &|frame, _| matches!(frame.step, Some(Step::Pull(_)))
        && frame.ledger.changes.len() > 1));
    assert_eq!(minimum(&example("No feasible")), None);
}

#[test]
fn the_gap_rule_saves_the_long_climb() {
    let network = example("The long climb");
    let [without, with] = [Heuristics::None, Heuristics::Gap]
        .map(|heuristics| counts(&network, Options::default().heuristics(heuristics)));
    assert_eq!([without.relabels, without.total(), with.relabels, with.total()], [11, 31, 1, 7]);
    let frames = run(&network, Options::default().heuristics(Heuristics::Gap));
    let gap = frames.iter().find(|frame| matches!(frame.step, Some(Step::Gap { .. }))).unwrap();
    assert_says(&format!("{:?}", worklist(&network, gap)), &["nb(1) = 0", "N′", "a −5"]);
}

#[test]
fn the_first_lesson_asks_for_what_the_run_does() {
    let network = tour::network();
    let frames = run(&network, Options::default());
    let (a, b, t) = (NodeId(1), NodeId(2), NodeId(3));
    let Some(Step::Pull(pull)) = frames[3].step else { panic!() };
    let start = frames[0].state();
    let answers = [
        Task::Pick(Item::Arc(network.arc_ids().find(|&arc| network.arcs[arc].lower == Amount::whole(3)).unwrap())),
        Task::Predict(start.residual[start.residual.between(b, t).unwrap()].residual),
        Task::Predict(frames[2].state().deficit[a]),
        Task::Pick(Item::Node(pull.to)),
        Task::Predict(pull.amount),
        Task::Predict(frames[4].state().label[a].into()),
        Task::Finish,
        Task::predicting(&minimum(&network).unwrap().to_string()),
    ];
    assert_eq!(STOPS.iter().map(|stop| stop.task).collect::<Vec<_>>(), answers);
}

#[test]
fn a_comparison_finds_the_first_step_that_differs() {
    let compare = |sides| {
        let mut comparison =
            Comparison::new(&Outset::found(&example("Downhill"), Options::default()), Options::default(), sides)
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
fn terms_are_linked_once_and_as_whole_words() {
    let pieces = glossary::link("A relabel raises labels; a label is no cutlass.");
    assert_eq!(
        pieces.iter().map(|piece| piece.0).collect::<String>(),
        "A relabel raises labels; a label is no cutlass."
    );
    assert_eq!(
        pieces.iter().filter_map(|&(piece, term)| term.map(|_| piece)).collect::<Vec<_>>(),
        ["relabel", "labels"]
    );
}

impl Outset {
    /// With all the time that it needs.
    pub fn found(network: &Network, options: Options) -> Self {
        let mut outset = Self::new(&std::rc::Rc::new(network.clone()), options);
        outset.work(&mut || true);
        outset
    }
}

impl Frame {
    pub fn open(network: &Network, options: Options) -> Result<Self, Obstacle> {
        Outset::found(network, options).frame(options)
    }
}
