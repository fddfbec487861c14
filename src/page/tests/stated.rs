//! A problem as stated, from its constructions to the views of its folded answer.

use proptest::prelude::*;

use super::BrowserTab;
use crate::network::{Amount, ArcId, Cover, Item, NodeId};
use crate::page::answer::findings::Findings;
use crate::page::answer::state::{AnswerAction, AnswerView};
use crate::page::answer::update::offered_views;
use crate::page::constructions::state::StoryPart;
use crate::page::editor::Edit;
use crate::page::own_move::state::OwnMoveAction;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::shell::dialogs::share_link::ShareLink;
use crate::page::shell::props::Screen;
use crate::page::shell::state::Tab;
use crate::page::tabs::network::state::RunAction;
use crate::page::what_if::state::WhatIfAction;
use crate::picture::ArcMark;
use crate::solver::{Algorithm, Bound, Goal, InCuts, Options, solve_for};
use crate::testing::seeded;
use crate::testing::stated::stated_problem;

/// Two factories ship to two shops over two-way roads, all but one of which lead through a warehouse.
pub const FACTORIES: &str = r#"{"format": "minflow", "version": 2, "sources": ["F", "G"], "sinks": ["P", "Q"],
    "nodes": [{"id": "F", "capacity": 7}, {"id": "G", "capacity": 5}, {"id": "W", "capacity": 6}, {"id": "P"},
              {"id": "Q"}],
    "arcs": [{"from": "F", "to": "W", "capacity": 5, "undirected": true},
             {"from": "G", "to": "W", "capacity": 4, "undirected": true},
             {"from": "W", "to": "P", "capacity": 4, "undirected": true},
             {"from": "Q", "to": "W", "capacity": 4, "undirected": true},
             {"from": "F", "to": "P", "capacity": 3, "undirected": true}]}"#;

fn opened(text: &str, goal: Goal) -> Session {
    let mut session = BrowserTab::default().load("");
    session.open_text(text).act(RunAction::Goal(goal)).wait();
    session
}

fn supplies(capacity: i64) -> Session {
    let nodes = r#"[{"id": "a", "supply": 3}, {"id": "b", "supply": -3}]"#;
    let arcs = format!(r#"[{{"from": "a", "to": "b", "capacity": {capacity}}}]"#);
    opened(&format!(r#"{{"format": "minflow", "version": 2, "nodes": {nodes}, "arcs": {arcs}}}"#), Goal::Minimum)
}

fn title(session: &Session) -> String {
    session.drawing.shown().explanation.title.to_string()
}

fn text(session: &Session) -> String {
    session.drawing.shown().explanation.text.to_string()
}

#[test]
fn the_player_leads_from_the_stated_problem_through_the_run_to_the_folded_answer() {
    let mut session = opened(FACTORIES, Goal::Maximum);
    let mut titles = Vec::new();
    while session.is_outside_run() {
        assert_eq!(session.is_editable(), titles.is_empty());
        titles.push(title(&session));
        session.act(PlayerAction::Next);
    }
    let made = ["Make F – W two arcs", "Do the same to the other 4 edges", "Split W in two", "Add a common source"];
    assert_eq!(titles, [&["The problem as stated"], &made[..], &["Add a common sink"]].concat());
    assert_eq!(session.drawing.diagram().shown, *session.plain_network());

    assert_eq!(session.finish(), Some(Amount::whole(9)));
    assert_eq!(title(&session), "Maximum flow: 9");
    assert!(session.is_editable() && session.drawing.diagram().shown == *session.network());
    session.act(PlayerAction::Previous);
    assert!(session.timelines()[0].snapshot().run.is_over() && !session.is_outside_run());
    session.act(PlayerAction::Restart).act(PlayerAction::PlayOrPause).wait();
    assert_eq!(session.story().unwrap().part, StoryPart::Answer);
}

#[test]
fn an_exit_slides_out_of_its_node_and_back_into_it() {
    let mut session = opened(FACTORIES, Goal::Maximum);
    let gap = |session: &Session| {
        let picture = session.drawing.picture_during(session.player.motion());
        let discs = &picture.diagram.geometry.discs;
        discs[2].centre.distance(discs[5].centre)
    };
    session.act(PlayerAction::GoTo(2)).act(PlayerAction::Next);
    assert!(gap(&session) < 1e-6);
    session.tick(375.0, &mut || true);
    let halfway = gap(&session);
    assert!((2.0 * halfway - gap(session.wait())).abs() < 1e-6);
    session.act(PlayerAction::Previous).tick(375.0, &mut || true);
    assert!((gap(&session) - halfway).abs() < 1e-6);
}

#[test]
fn a_link_counts_the_constructions_among_its_steps() {
    let mut session = opened(FACTORIES, Goal::Maximum);
    for step in [3, 8, usize::MAX] {
        session.act(PlayerAction::GoTo(step));
        let link = ShareLink::to_step(&session).url(false);
        let mut opened = BrowserTab::default().load(&link[link.find('#').unwrap()..]);
        assert_eq!(opened.wait().playhead(), session.playhead());
        assert_eq!(title(&opened), title(&session));
    }
}

#[test]
fn a_move_is_made_at_the_step_of_the_run_that_is_on_show() {
    let mut session = opened(FACTORIES, Goal::Maximum);
    assert!(session.act(OwnMoveAction::Toggle).move_draft().is_none());
    session.act(PlayerAction::GoTo(9)).act(OwnMoveAction::Toggle);
    assert_eq!(session.move_draft().unwrap().snapshot().position, 3);
    assert_eq!(session.playhead().position, 9);
}

#[test]
fn supplies_with_no_source_end_in_a_feasible_flow_or_in_a_witness() {
    let mut session = supplies(3);
    session.act(RunAction::Algorithm(Algorithm::EdmondsKarp)).finish();
    assert_eq!(session.run.options().algorithm, Algorithm::EdmondsKarp);
    assert_eq!(title(&session), "A feasible flow");
    let mut session = supplies(2);
    session.finish();
    assert_eq!(title(&session), "No feasible flow");
    assert!(text(&session).contains("X = {a}"));
    assert_eq!(session.work().options.goal, Goal::Minimum);
}

#[test]
fn a_cover_is_one_edit_and_another_goal_ends_it() {
    let mut session = opened("s a 0 5\ns b 0 5\na t 0 5\nb t 0 5", Goal::Maximum);
    session.act(Edit::SetCover(Some(Cover::Nodes))).finish();
    let answer = &session.drawing.diagram().step_view.answer;
    assert_eq!(answer.strands.as_ref().unwrap().len(), 2);
    assert_eq!(answer.antichain, ["a", "b"].map(|name| Item::Node(session.network().find(name).unwrap())));
    assert_eq!(session.act(RunAction::Goal(Goal::Maximum)).finish(), Some(Amount::whole(10)));
    assert_eq!(session.act(Edit::Undo).finish(), Some(Amount::whole(2)));
}

#[test]
fn a_cycle_in_a_cover_is_shown_on_the_stated_problem() {
    let mut session = opened("s a 0 5\na b 0 5\nb a 0 5\nb t 0 5", Goal::Minimum);
    session.act(Edit::SetCover(Some(Cover::Arcs)));
    assert!(session.story().is_none() && session.is_editable());
    assert!(session.drawing.diagram().step_view.faults.iter().any(|(_, note)| note.contains("the cycle")));
    let is_marked = session.drawing.diagram().step_view.arcs.iter().map(|arc| arc.mark == ArcMark::Chosen);
    assert!(is_marked.eq([false, true, true, false]));
}

#[test]
fn the_bound_of_a_node_is_named_among_those_that_matter() {
    let mut session = opened(FACTORIES, Goal::Maximum);
    session.act(PlayerAction::End).act(AnswerAction::Show(AnswerView::WhatMatters));
    assert!(text(&session).contains("raise the capacity of F – P or W by 1"), "{}", text(&session));
    // The only optimal cut runs through the warehouse, and so crosses none of the roads that meet there.
    let roles = &session.drawing.diagram().step_view.answer.arc_roles;
    assert!(roles.iter().map(|role| role.in_cuts == InCuts::None).eq([true, true, true, true, false]));
}

#[test]
fn what_if_changes_the_capacity_of_a_node_and_stays_at_the_folded_answer() {
    let mut session = opened(FACTORIES, Goal::Maximum);
    let warehouse = session.network().find("W").unwrap();
    session.act(PlayerAction::End).act(AnswerAction::Show(AnswerView::WhatIf));
    session.act(Edit::Select(vec![Item::Node(warehouse)])).act(WhatIfAction::Set(Bound::Capacity, 7.into()));
    assert_eq!(session.network().nodes[warehouse].terms.capacity, Some(7.into()));
    assert_eq!(session.drawing.diagram().step_view.value, Some(10.into()));
    assert_eq!(title(session.act(AnswerAction::Show(AnswerView::Proof))), "Maximum flow: 10");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_view_of_a_folded_answer_is_in_stated_terms(stated in stated_problem(5, 5, true), is_maximum: bool) {
        let goal = if is_maximum { Goal::Maximum } else { Goal::Minimum };
        let mut session = opened(&stated.to_json(), goal);
        let value = session.finish();
        prop_assert_eq!(value, solve_for(&stated, goal, Options::default()).unwrap().value());
        for &view in offered_views(&session).iter().filter(|_| !stated.is_plain()) {
            session.act(AnswerAction::Show(view)).act(AnswerAction::ShowCut(1));
            for item in [Item::Arc(ArcId(0)), Item::Node(NodeId(1))] {
                Screen::of(session.act(Edit::Select(vec![item])));
            }
            prop_assert_eq!(session.answer.view(), view);
            let diagram = session.drawing.diagram();
            prop_assert!(diagram.shown.poses_same_problem(session.network()));
            match session.answer.findings() {
                Some(Findings::Cuts(_)) => prop_assert_eq!(diagram.step_view.cut_total(), value),
                Some(Findings::Routes(routes)) => {
                    for arc in stated.arc_ids() {
                        let passing = routes.strands.iter().filter(|strand| strand.arcs.contains(&arc));
                        let carried: i128 = passing.map(|strand| strand.amount.millionths()).sum();
                        prop_assert_eq!(carried, diagram.step_view.arcs[arc].flow.unwrap().millionths().abs());
                    }
                }
                _ => {}
            }
        }
        for tab in [Tab::Compare, Tab::Practice] {
            Screen::of(session.act(tab).wait());
        }
    }
}
