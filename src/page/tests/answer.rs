//! The views of the answer: when they are on offer, what they draw, and whether what they say is true.

use proptest::prelude::*;

use super::BrowserTab;
use crate::network::{Amount, ArcId, Item, Network};
use crate::page::answer::findings::Findings;
use crate::page::answer::panels::props::{ArcFactsProps, CutStepperProps, FindingsPanel, RouteListProps};
use crate::page::answer::sensitivity::BoundTrial;
use crate::page::answer::state::{AnswerAction, AnswerView};
use crate::page::answer::update::offered_views;
use crate::page::drawing::props::DrawingPaneProps;
use crate::page::drawing::state::{DrawingAction, DrawingView};
use crate::page::editor::Edit;
use crate::page::files::action::Open;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::tabs::network::state::RunAction;
use crate::picture::{DrawOptions, Ink, Shape};
use crate::solver::{Bound, Goal};
use crate::testing::{planted_for_pushes, seeded, value_range};

/// Two paths of two arcs, each with two optimal places to be cut.
const FOUR_CUTS: &str = "s a 2 5; a t 2 6; s b 1 4; b t 1 3";

fn opened(arcs: &str) -> Session {
    let mut session = BrowserTab::default().load("");
    session.open_text(&format!("from to lower capacity\n{}", arcs.replace(';', "\n"))).wait();
    session
}

impl Session {
    fn show_answer(&mut self, view: AnswerView) -> &mut Self {
        self.wait().act(PlayerAction::End).wait().act(AnswerAction::Show(view))
    }

    fn choose_arc(&mut self, arc: usize) -> &mut Self {
        self.act(Edit::Select(vec![Item::Arc(ArcId::new(arc))]))
    }

    fn words_on_answer(&self) -> String {
        let explanation = &self.drawing.shown().explanation;
        format!("{} {}", explanation.text, explanation.consequence).replace('\u{a0}', " ")
    }

    fn route_list(&self) -> RouteListProps {
        let Some(FindingsPanel::Routes(list)) = FindingsPanel::of(self) else { panic!("no routes are shown") };
        list
    }

    fn cut_stepper(&self) -> CutStepperProps {
        let Some(FindingsPanel::Cuts(stepper)) = FindingsPanel::of(self) else { panic!("no cuts are shown") };
        stepper
    }

    fn arc_facts(&self) -> ArcFactsProps {
        let Some(FindingsPanel::WhatMatters(facts)) = FindingsPanel::of(self) else { panic!("no facts are shown") };
        facts
    }

    fn trial_results(&self) -> Vec<String> {
        self.arc_facts().trials.unwrap().rows.into_iter().flat_map(|(_, cells)| cells).map(|cell| cell.result).collect()
    }

    fn exported_shapes(&self) -> Vec<Shape> {
        self.drawing.diagram().on_paper().scene(&DrawOptions::default()).shapes
    }

    fn is_anything_filled_with(&self, ink: Ink) -> bool {
        self.exported_shapes().iter().any(|shape| matches!(shape, Shape::Figure { fill, .. } if *fill == Some(ink)))
    }

    fn has_text_in_picture(&self, wanted: &str) -> bool {
        self.exported_shapes().iter().any(|shape| matches!(shape, Shape::Text { text, .. } if text == wanted))
    }
}

#[test]
fn the_views_come_with_the_last_step_and_go_with_a_step_back() {
    let mut session = BrowserTab::default().load("");
    assert!(offered_views(&session).is_empty());
    session.act(AnswerAction::Show(AnswerView::Routes));
    assert!(FindingsPanel::of(&session).is_none());

    session.show_answer(AnswerView::Routes);
    assert_eq!(session.drawing.shown().explanation.title.to_string(), "Minimum flow: 3");
    session.act(PlayerAction::Previous).wait();
    assert!(!session.is_anything_filled_with(Ink::FirstRoute));
    session.act(PlayerAction::Next);
    assert_eq!(session.answer.view(), AnswerView::Proof);
}

#[test]
fn following_a_route_dims_the_others() {
    let mut session = opened(FOUR_CUTS);
    session.act(DrawingAction::Show(DrawingView::Residual)).show_answer(AnswerView::Routes);
    let rows: Vec<String> =
        session.route_list().routes.iter().map(|row| format!("{} {}", row.amount, row.path)).collect();
    assert_eq!(rows, ["2 s → a → t", "1 s → b → t"]);
    let colours =
        |session: &Session| [Ink::FirstRoute, Ink::SecondRoute].map(|ink| session.is_anything_filled_with(ink));
    assert_eq!(colours(&session), [true, true]);
    assert_eq!(colours(session.choose_arc(1)), [true, false]);
    assert_eq!(colours(session.act(AnswerAction::TogglePin(1))), [false, true]);
    assert_eq!(colours(session.act(AnswerAction::PointAtStrand(Some(0)))), [true, false]);
    assert_eq!(colours(session.act(AnswerAction::PointAtStrand(None))), [false, true]);
}

#[test]
fn an_exported_picture_of_routes_has_a_key_to_those_in_colour() {
    let mut session = opened(FOUR_CUTS);
    let keys = |session: &mut Session| {
        let svg = session.exported(crate::page::files::action::Export::Svg);
        ["s → a → t", "s → b → t"].map(|path| svg.contains(path))
    };
    assert_eq!(keys(session.show_answer(AnswerView::Routes)), [true, true]);
    assert_eq!(keys(session.act(AnswerAction::TogglePin(1))), [false, true]);
    assert_eq!(keys(session.show_answer(AnswerView::Cuts)), [false, false]);
}

#[test]
fn only_the_largest_routes_are_listed_and_cycles_stand_apart() {
    let paths: String = (1..=35).map(|amount| format!("s n{amount} {amount} 40; n{amount} t 0 40;")).collect();
    let mut session = opened(&format!("{paths} n1 x 2 2; x n1 0 5"));
    let list = session.show_answer(AnswerView::Routes).route_list();
    assert_eq!((list.routes.len(), list.routes[0].amount.as_str()), (30, "35"));
    assert_eq!(list.unlisted_routes.unwrap().to_string(), "And 5 more routes, with 15 in all.");
    assert_eq!(list.cycles.iter().map(|row| row.path.to_string()).collect::<Vec<_>>(), ["n1 → x → n1"]);
}

#[test]
fn the_routes_of_a_schedule_are_its_workers() {
    let mut session = BrowserTab::default().load("");
    session.type_tasks("task,start,end\nA,1,2\nB,3,4\nC,1,4").wait();
    session.act(Open::Staffing);
    let routes = session.show_answer(AnswerView::Routes).route_list().routes;
    let rows: Vec<String> = routes.iter().map(|row| format!("{}: {}", row.amount, row.path)).collect();
    assert_eq!(rows, ["Worker 1: A → B", "Worker 2: C"]);
}

#[test]
fn a_numbered_worker_has_the_tasks_of_the_roster_and_the_rest_are_said_to_differ() {
    let mut departures = 0;
    for seed in 1..=12 {
        let task = |n: usize| format!("T{n},{0},{1},{2}\n", n * seed % 7, n * seed % 7 + 1 + n % 2, 1 + n * seed % 2);
        let mut session = BrowserTab::default().load("");
        session.type_tasks(&format!("task,start,end,workers\n{}", (0..6).map(task).collect::<String>())).wait();
        session.act(Open::Staffing);
        let rows = session.show_answer(AnswerView::Routes).route_list().routes;
        let roster = &session.schedule.roster().unwrap().assignment;
        let mut numbered_count = 0;
        for row in &rows {
            let Some(numbers) = row.amount.strip_prefix("Workers ").or(row.amount.strip_prefix("Worker ")) else {
                continue;
            };
            let numbers: Vec<usize> = numbers.split('–').map(|number| number.parse().unwrap()).collect();
            for number in numbers[0]..=numbers[numbers.len() - 1] {
                let tasks: Vec<String> = roster[number - 1].iter().map(|task| format!("T{task}")).collect();
                assert_eq!(row.path.to_string(), tasks.join(" → "));
                numbered_count += 1;
            }
        }
        let departs = numbered_count < roster.len();
        assert_eq!(session.drawing.shown().explanation.consequence.to_string().contains("another way than"), departs);
        departures += usize::from(departs);
    }
    assert!((1..12).contains(&departures), "{departures}");
}

#[test]
fn cuts_are_counted_only_up_to_a_hundred_and_end_with_the_largest() {
    let paths: String = (0..40).map(|path| format!("s n{path} 1 2; n{path} t 1 2;")).collect();
    let mut session = opened(&paths);
    session.show_answer(AnswerView::Cuts);
    assert_eq!(session.cut_stepper().position.unwrap().in_words, "1 of more than 100");
    session.act(AnswerAction::ShowCut(100));
    assert_eq!(session.cut_stepper().position.unwrap().in_words, "last of more than 100");
    assert_eq!(session.drawing.diagram().step_view.nodes.iter().filter(|node| node.is_inside).count(), 41);
}

#[test]
fn nodes_are_said_to_change_sides_freely_only_if_they_do() {
    let note = |arcs| opened(arcs).show_answer(AnswerView::Cuts).cut_stepper().note.to_string();
    assert!(note("s a 1 2\na t 1 2\ns b 1 2\nb t 1 2").contains("wherever the others are"));
    assert!(note("s a 1 2\na b 1 2\nb t 1 2").contains("not in every combination"));
}

#[test]
fn a_minimum_that_only_its_sign_holds_at_zero_has_no_cut() {
    let mut session = opened("s t 1 3; t s 0 5");
    assert!(session.show_answer(AnswerView::Cuts).cut_stepper().note.to_string().starts_with("No cut proves"));
    assert!(session.show_answer(AnswerView::WhatMatters).words_on_answer().contains("may not be negative"));
}

#[test]
fn with_decimals_a_bound_changes_by_one_in_the_last_place() {
    let mut session = opened("s a 0.25 3; a t 0 0.25");
    session.show_answer(AnswerView::WhatMatters).choose_arc(0);
    assert!(session.words_on_answer().contains("falls by 0.01 if you reduce the lower bound of (s, a) by 0.01"));
    assert_eq!(session.trial_results(), ["falls to 0.24", "infeasible", "stays 0.25", "stays 0.25"]);
}

#[test]
fn the_range_of_the_chosen_arc_is_in_the_picture_and_in_words() {
    let mut session = opened("s a 4 9; a t 1 9; a t 0 2");
    let key_count = DrawingPaneProps::of(session.show_answer(AnswerView::WhatMatters)).legend.keys.len();
    session.choose_arc(1);
    assert!(session.has_text_in_picture("2 to 4"));
    assert_eq!(DrawingPaneProps::of(&session).legend.keys.len(), key_count + 1);
    let facts = session.arc_facts();
    assert_eq!(facts.facts.to_string(), "It crosses no optimal cut, and carries from 2 to 4 in a minimum flow.");
    assert_eq!(facts.uniqueness.to_string(), "This is not the only minimum flow.");
    assert_ne!(facts.arcs[1].label, facts.arcs[2].label);
}

/// The value by Hoffman's theorem, with `change` added to a bound. The outer `None` is a change that cannot be made.
fn value_with(network: &Network, goal: Goal, arc: ArcId, bound: Bound, change: i64) -> Option<BoundTrial> {
    let mut network = network.clone();
    let arc = &mut network.arcs[arc];
    let amount = if bound == Bound::Lower { &mut arc.lower } else { arc.capacity.as_mut()? };
    *amount = Amount::whole(amount.to_i64()? + change);
    if amount.is_negative() {
        return None;
    }
    let range = if arc.has_sound_bounds() { value_range(&network) } else { None };
    Some(BoundTrial { value: range.map(|(least, greatest)| Amount::whole(goal.pick(least, greatest))) })
}

fn finished(network: &Network, goal: Goal, view: AnswerView) -> Session {
    let mut session = BrowserTab::default().load("");
    session.open_text(&network.to_json()).act(RunAction::Goal(goal)).show_answer(view);
    session
}

fn any_goal() -> impl Strategy<Value = Goal> {
    prop_oneof![Just(Goal::Minimum), Just(Goal::Maximum)]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_strands_in_each_pipe_add_up_to_its_flow(network in planted_for_pushes(), goal in any_goal()) {
        let session = finished(&network, goal, AnswerView::Routes);
        let step_view = &session.drawing.diagram().step_view;
        let mut sums = vec![0; step_view.arcs.len()];
        for strand in step_view.answer.strands.as_deref().unwrap() {
            for &arc in &strand.arcs {
                sums[arc] += strand.amount.millionths();
            }
        }
        let flows: Vec<i128> = step_view.arcs.iter().map(|arc| arc.flow.unwrap().millionths()).collect();
        prop_assert_eq!(sums, flows);
        prop_assert!(!session.exported_shapes().is_empty());
    }

    #[test]
    fn each_cut_on_show_is_another_and_adds_up_to_the_value(network in planted_for_pushes(), goal in any_goal()) {
        let mut session = finished(&network, goal, AnswerView::Cuts);
        prop_assume!(matches!(session.answer.findings(), Some(Findings::Cuts(_))));
        let last_place = session.cut_stepper().position.map_or(0, |position| position.last_place);
        let mut seen = Vec::new();
        for place in 0..=last_place {
            let step_view = &session.act(AnswerAction::ShowCut(place)).drawing.diagram().step_view;
            prop_assert_eq!(step_view.cut_total(), step_view.value);
            prop_assert!(!seen.contains(&step_view.nodes));
            seen.push(step_view.nodes.clone());
        }
    }

    #[test]
    fn what_is_said_of_each_bound_is_true(network in planted_for_pushes(), goal in any_goal()) {
        let mut session = finished(&network, goal, AnswerView::Cuts);
        let last_place = session.cut_stepper().position.map_or(0, |position| position.last_place);
        let mut terms = Vec::new();
        for place in 0..=last_place {
            let step_view = &session.act(AnswerAction::ShowCut(place)).drawing.diagram().step_view;
            terms.extend(step_view.cut_terms.iter().map(|term| (term.arc, term.is_capacity)));
        }
        session.act(AnswerAction::Show(AnswerView::WhatMatters));
        let network = Network::clone(session.network());
        for arc in network.arc_ids() {
            session.choose_arc(arc.index());
            let Some(Findings::WhatMatters(sensitivity)) = session.answer.findings() else { panic!("no findings") };
            let value = sensitivity.value().to_i64().unwrap();
            let better = goal.pick(-1, 1);
            for (bound, trials) in sensitivity.study.as_ref().unwrap().trials {
                prop_assert_eq!(trials, [-1, 1].map(|change| value_with(&network, goal, arc, bound, change)));
                let [less, more] = trials.map(|trial| trial?.value?.to_i64());
                let (eased, tightened) = if bound == Bound::Lower { (less, more) } else { (more, less) };
                let is_binding = sensitivity.roles[arc].binding_bound == Some(bound);
                prop_assert_eq!(eased.unwrap_or(value), if is_binding { value + better } else { value });
                let is_term = terms.contains(&(arc, bound == Bound::Capacity));
                let expected = if is_term { value - better } else { value };
                prop_assert_eq!(tightened.unwrap_or(expected), expected);
            }
        }
    }
}
