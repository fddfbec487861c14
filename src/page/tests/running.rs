//! Long runs.

use super::*;
use crate::page::player::state::PlayerAction;
use crate::page::shell::state::Tab;
use crate::page::tabs::network::state::RunAction;
use crate::teaching::Obstacle;

#[test]
fn a_long_run_is_worked_out_in_slices_and_the_wait_can_be_cancelled() {
    let mut session = BrowserTab::default().load("");
    session.act(RunAction::Algorithm(Algorithm::Fifo)).open_text(&Family::Comb.network(100).to_json());
    assert_eq!(session.finish(), Some(Amount::whole(98)));
    assert!(session.player.is_waiting() && !session.act(PlayerAction::Stop).player.is_waiting());
    session.finish();
    while session.is_busy() {
        session.tick(16.0, &mut || false);
    }
    let at_rest = Screen::of(&session);
    session.tick(16.0, &mut || true);
    assert_eq!((session.drawing.diagram().step_view.value, Screen::of(&session)), (Some(Amount::ZERO), at_rest));
}

#[test]
fn a_slow_starting_flow_is_found_in_slices_while_a_step_waits_for_it() {
    // Each tooth is one arc farther than the last, and so takes a search of its own.
    let teeth: String = (0..900).map(|node| format!("{node} t 0 1\n{node} {} 0 inf\n", node + 1)).collect();
    let mut session = BrowserTab::default().load("");
    session.open_text(&format!("s 0 2 inf\n{teeth}")).act(PlayerAction::Next);
    assert!(matches!(session.run.timeline(), Err(Obstacle::Pending)));
    while session.playhead().position == 0 {
        assert!(session.is_busy());
        session.tick(16.0, &mut || false);
    }
    assert_eq!((session.playhead().position, session.drawing.diagram().step_view.value), (1, Some(Amount::whole(900))));
    assert!(session.act(Tab::Practice).practising().is_some(), "it is found only once");

    session.act(Edit::DeleteArc(ArcId(1)));
    assert!(matches!(session.practice.practice(), Some(Err(Obstacle::Pending))));
    session.act(RunAction::Start(Some(Start::Feasible)));
    assert_eq!(session.drawing.diagram().step_view.value, Some(Amount::whole(2)));
}
