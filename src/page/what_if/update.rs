//! What the actions of What if mean for the open network, the player and the selection.

use std::rc::Rc;

use super::bound::{ItemBound, Millionths, bounded_items};
use super::state::{BoundChange, WhatIfAction, WhatIfState};
use crate::error::Result;
use crate::network::{Amount, Network};
use crate::page::answer::state::AnswerView;
use crate::page::drawing::state::{DrawingAction, DrawingView};
use crate::page::editor::Edit;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::state::ShellAction;
use crate::page::tabs::network::state::RunAction;
use crate::page::{lesson, player};
use crate::solver::{Bound, Goal, Start};
use crate::teaching::Obstacle;
use crate::teaching::interactive::lessons::LessonState;

/// Whether the open network has a minimum or a maximum to ask about, and may be changed where the user is.
fn is_on_offer(session: &Session) -> bool {
    let has_faults = matches!(session.run.timeline(), Err(Obstacle::Faults(_)));
    let has_arcs = !session.network().arcs.is_empty();
    let has_optimum = session.run.posed().fixed_goal.is_none() && session.run.options().goal != Goal::Feasible;
    session.is_in_editor() && has_optimum && has_arcs && !has_faults
}

pub fn apply(session: &mut Session, action: WhatIfAction) -> Result<()> {
    let Some(state) = &mut session.what_if else { return Ok(()) };
    let chosen = state.chosen();
    match action {
        WhatIfAction::Choose(bound) => choose(session, bound)?,
        WhatIfAction::ChooseNext { .. } if state.is_choice_fixed() => {}
        WhatIfAction::ChooseNext { forwards } => {
            let next = bound_after(chosen, forwards, session.network());
            choose(session, next)?;
            session.document.apply(Edit::Select(vec![next.item]))?;
            session.drawing.reveal(next.item);
        }
        WhatIfAction::Step(steps) => {
            let axis = state.study().axis;
            match state.amount() {
                Some(amount) => set_by_key(session, amount + Millionths::from(steps) * axis.step())?,
                None if steps < 0 => set_by_key(session, axis.end)?,
                None => {}
            }
        }
        WhatIfAction::Set(bound, amount) => {
            choose(session, ItemBound { bound, ..chosen })?;
            set_by_key(session, amount.millionths())?;
        }
        WhatIfAction::Grab(bound, share) => {
            begin_drag(session, ItemBound { bound, ..chosen }, BoundChange::Sliding)?;
            apply(session, WhatIfAction::Slide(share))?;
        }
        WhatIfAction::Slide(share) if matches!(state.change, Some(BoundChange::Sliding)) => state.try_at(share)?,
        WhatIfAction::LetGo => keep_change(session)?,
        WhatIfAction::PutBack => put_back(session)?,
        WhatIfAction::Slide(_) => {}
    }
    Ok(())
}

/// Ends the change that is under way before any other `action` of the user's, and leaves What if for one that goes to
/// another step or view.
pub fn make_way_for(session: &mut Session, action: &Action) -> Result<()> {
    match action {
        Action::WhatIf(_)
        | Action::Drawing(DrawingAction::Point(_) | DrawingAction::Hover(_) | DrawingAction::Resize(_))
        | Action::Shell(ShellAction::ResizeWindow(_))
        | Action::StorageChanged => return Ok(()),
        _ => keep_change(session)?,
    }
    let is_leaving = match action {
        Action::Player(action) => {
            !matches!(action, PlayerAction::Next | PlayerAction::End | PlayerAction::ChooseSpeed(_))
        }
        Action::Drawing(DrawingAction::Show(view)) => *view != DrawingView::Flow,
        _ => false,
    };
    if is_leaving && session.what_if.is_some() {
        session.answer.show(AnswerView::Proof);
    }
    Ok(())
}

/// Opens or closes What if as the chosen view asks, and brings it in line with the open network. If the run
/// `has_restarted`, it is sent to its end again.
pub fn follow(session: &mut Session, has_restarted: bool) {
    let earlier = session.what_if.take();
    if session.answer.view() != AnswerView::WhatIf {
        return;
    }
    match followed(session, earlier) {
        Ok(state) => session.what_if = state,
        Err(error) => session.messages.report(error),
    }
    if session.what_if.is_none() {
        session.answer.show(AnswerView::Proof);
        return;
    }
    session.drawing.apply(DrawingAction::Show(DrawingView::Flow), None);
    if has_restarted {
        player::update::apply(session, PlayerAction::End);
    }
}

/// What becomes of the `earlier` state. It does not outlast its document.
fn followed(session: &Session, earlier: Option<WhatIfState>) -> Result<Option<WhatIfState>> {
    let goal = session.run.options().goal;
    let document = session.document.editor().document_number();
    let fixed = session.lesson.and_then(LessonState::dragged_arc).map(|arc| ItemBound::of_arc(arc, Bound::Lower));
    if let Some(bound) = fixed {
        let network = session.learn.tried_network.as_ref().unwrap_or(session.network());
        return followed_in_lesson(earlier, network, goal, document, bound);
    }
    if !is_on_offer(session) || earlier.as_ref().is_some_and(|state| state.document != document) {
        return Ok(None);
    }
    let kept = match earlier {
        Some(state) if state.has_arcs_of(session.network()) => Some(state),
        _ => WhatIfState::new(session.network(), goal, document, None)?,
    };
    let Some(mut state) = kept else { return Ok(None) };
    state.follow(session.network(), goal)?;
    if let [item] = session.document.editor().selected()[..]
        && item != state.chosen().item
        && bounded_items(session.network()).any(|bounded| bounded == item)
    {
        state.end_change();
        state.choose(state.settled().bound_of(item))?;
    }
    Ok(Some(state))
}

/// A lesson has its own `network`, in which only the one `bound` can be changed.
fn followed_in_lesson(
    earlier: Option<WhatIfState>,
    network: &Rc<Network>,
    goal: Goal,
    document: u32,
    bound: ItemBound,
) -> Result<Option<WhatIfState>> {
    match earlier {
        Some(mut state) if state.document == document && state.chosen() == bound => {
            state.follow(network, goal)?;
            Ok(Some(state))
        }
        _ => WhatIfState::new(network, goal, document, Some(bound)),
    }
}

/// The bounds form a ring, in which each lower bound comes before its capacity.
fn bound_after(chosen: ItemBound, forwards: bool, network: &Network) -> ItemBound {
    let both_of = |item| [Bound::Lower, Bound::Capacity].map(|bound| ItemBound { item, bound });
    let mut ring: Vec<ItemBound> = bounded_items(network).flat_map(both_of).collect();
    if !forwards {
        ring.reverse();
    }
    let passed = ring.iter().position(|&bound| bound == chosen).map_or(0, |place| place + 1);
    ring.rotate_left(passed);
    ring.into_iter().find(|bound| bound.exists_in(network)).unwrap_or(chosen)
}

/// Any selection moves to the chosen arc, since a selected arc would be chosen in its place.
pub fn choose(session: &mut Session, bound: ItemBound) -> Result<()> {
    if session.what_if.as_ref().is_some_and(|state| state.chosen() != bound) {
        keep_change(session)?;
    }
    if let Some(state) = &mut session.what_if {
        state.choose(bound)?;
    }
    if !session.document.editor().selection().is_empty() {
        session.document.apply(Edit::Select(vec![bound.item]))?;
    }
    Ok(())
}

pub fn begin_drag(session: &mut Session, bound: ItemBound, drag: BoundChange) -> Result<()> {
    keep_change(session)?;
    choose(session, bound)?;
    if let Some(state) = &mut session.what_if {
        state.change = Some(drag);
    }
    Ok(())
}

/// Ends the change that is under way. A drag becomes an edit, and a run of keys has made its edit already.
pub fn keep_change(session: &mut Session) -> Result<()> {
    let Some(state) = &mut session.what_if else { return Ok(()) };
    let dragged_to = if state.is_dragging() { state.amount().and_then(Amount::from_millionths) } else { None };
    state.end_change();
    dragged_to.map_or(Ok(()), |amount| edit_bound(session, amount))
}

pub fn put_back(session: &mut Session) -> Result<()> {
    match session.what_if.as_mut().and_then(WhatIfState::end_change) {
        Some(BoundChange::Keying { before }) if !Rc::ptr_eq(&before, session.network()) => {
            session.document.apply(Edit::TakeBack)
        }
        _ => Ok(()),
    }
}

fn set_by_key(session: &mut Session, wanted: Millionths) -> Result<()> {
    let Some(state) = session.what_if.as_ref().filter(|state| !state.is_dragging()) else { return Ok(()) };
    let Some(amount) = state.allowed(wanted) else { return Ok(()) };
    put_back(session)?;
    let before = Rc::clone(session.network());
    if let Some(state) = &mut session.what_if {
        state.change = Some(BoundChange::Keying { before });
    }
    edit_bound(session, amount)
}

/// Gives the chosen bound of the open network this `amount`.
fn edit_bound(session: &mut Session, amount: Amount) -> Result<()> {
    if session.lesson.is_some() {
        lesson::exhibit::try_bound(session, amount);
        return Ok(());
    }
    let Some(state) = &mut session.what_if else { return Ok(()) };
    let had_flows = session.document.network().has_given_flow();
    session.document.apply(Edit::SetBound(state.chosen(), amount))?;
    state.has_cleared_flows = had_flows && !session.document.network().has_given_flow();
    if state.has_cleared_flows && session.run.options().start == Some(Start::Given) {
        session.run.apply(RunAction::Start(None));
    }
    Ok(())
}
