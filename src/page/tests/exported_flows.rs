//! Which flow an export holds, and what the page says about that.

use super::BrowserTab;
use crate::formats;
use crate::network::{ArcId, Item};
use crate::page::drawing::status_line::props::{StatusLineProps, StatusText};
use crate::page::editor::Edit;
use crate::page::files::action::{Export, Open};
use crate::page::files::held_flow::HeldFlow;
use crate::page::panels::tables::arcs::props::ArcTableProps;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::effect::Effect;
use crate::page::tabs::network::state::RunAction;
use crate::solver::Goal;
use crate::teaching::interactive::examples::EXAMPLES;

/// A path that starts with a flow of 6. Its minimum flow is 3, the larger of its lower bounds.
fn path() -> Session {
    let mut session = BrowserTab::default().load("");
    session.act(Open::Blank).type_row(0, &["s", "a", "2", "7", "6"]).type_row(1, &["a", "t", "3", "9", "6"]).wait();
    session
}

fn exported_text(session: &mut Session, what: Export) -> String {
    let Some(Effect::Download { text, .. }) = session.act(what).take_effects().pop() else { panic!("no file") };
    text
}

fn exported_flows(session: &mut Session, what: Export) -> Vec<String> {
    let network = formats::read(exported_text(session, what)).unwrap().network;
    network.arcs.iter().map(|arc| arc.flow.unwrap().to_string()).collect()
}

#[test]
fn every_export_that_holds_another_flow_than_the_screen_says_so() {
    for what in [Export::Json, Export::Csv, Export::NodeLink, Export::Dot, Export::GraphMl] {
        let mut session = path();
        assert_eq!(exported_flows(&mut session, what.clone()), ["6", "6"]);
        assert!(session.warnings().is_empty());
        assert_eq!(exported_flows(session.act(PlayerAction::End), what), ["6", "6"]);
        assert!(session.warnings()[0].contains("holds the given starting flow"));
    }
}

#[test]
fn the_flow_on_screen_can_be_exported() {
    for what in [Export::ShownJson, Export::ShownCsv] {
        let mut session = path();
        assert_eq!(exported_flows(session.act(PlayerAction::End), what), ["3", "3"]);
        assert_eq!(HeldFlow::on_screen(&session), Some(HeldFlow::Shown));
        assert!(session.warnings().is_empty());
    }
}

#[test]
fn at_every_step_the_export_can_be_read_and_is_called_unbalanced_exactly_if_it_is() {
    for index in (0..EXAMPLES.len()).filter(|&index| EXAMPLES[index].network.is_plain()) {
        for goal in [Goal::Minimum, Goal::Maximum, Goal::Feasible] {
            let mut session = BrowserTab::default().load("");
            session.act(Open::Example(index)).act(RunAction::Goal(goal)).wait();
            for _ in 0..12 {
                let Some(held) = HeldFlow::on_screen(session.act(PlayerAction::Next)) else { continue };
                let network = formats::read(exported_text(&mut session, Export::ShownJson)).unwrap().network;
                let mut balances = vec![0; network.nodes.len()];
                for arc in &network.arcs {
                    balances[arc.from.index()] -= arc.flow.unwrap().millionths();
                    balances[arc.to.index()] += arc.flow.unwrap().millionths();
                }
                for terminal in [network.first_source(), network.first_sink()] {
                    balances[terminal.unwrap().index()] = 0;
                }
                if held != HeldFlow::ShownInReduction {
                    let is_unbalanced = balances.iter().any(|&balance| balance != 0);
                    assert_eq!(held == HeldFlow::ShownUnbalanced, is_unbalanced, "example {index}, {goal:?}");
                }
            }
        }
    }
}

#[test]
fn the_table_and_the_editor_tell_the_starting_flow_from_the_one_on_screen() {
    let mut session = path();
    session.act(PlayerAction::End);
    let row = &ArcTableProps::of(&session).rows[0];
    assert_eq!([&row.cells[4], &row.shown_flow], ["6", "3"]);

    session.run_all([Edit::Select(vec![Item::Arc(ArcId::new(0))]), Edit::Retype]);
    let StatusText::Hint(hint) = StatusLineProps::of(&session).text else { panic!("no hint") };
    assert!(hint.to_string().contains("6, is the starting flow"), "{hint}");
}
