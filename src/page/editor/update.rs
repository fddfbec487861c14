//! What an edit of the network means for the view and for the keyboard's focus.

use std::rc::Rc;

use super::Edit;
use crate::error::Result;
use crate::page::lesson;
use crate::page::session::Session;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::session::refresh::refresh;
use crate::page::shell::state::ShellAction;
use crate::page::tabs::network::state::RunAction;
use crate::teaching::interactive::lessons::LessonAnswer;

/// An edit from a button, a key or a field. It ends any gesture of the pointer.
pub fn apply(session: &mut Session, edit: Edit) -> Result<()> {
    session.drawing.end_interaction();
    make_edit(session, edit)
}

/// Makes `edit`, and then moves the view and the focus to follow it.
pub fn make_edit(session: &mut Session, edit: Edit) -> Result<()> {
    if edit == Edit::Retype && !session.is_editable() {
        // Where nothing can be typed, Enter gives the selection as an answer.
        if let &[item] = session.document.editor().selection() {
            lesson::update::answer(session, LessonAnswer::Picked(item));
        }
        return Ok(());
    }
    if edit == Edit::ClearFlows {
        session.run.apply(RunAction::Start(None));
    }
    let network_before = Rc::clone(session.document.network());
    let typed_before = session.document.editor().typed_item();
    let reveals_selection = match edit {
        Edit::Cycle { .. } | Edit::AddNode(_) | Edit::Nudge(_) => true,
        Edit::Drop => session.document.editor().is_dragging(),
        _ => false,
    };
    let is_tidying = edit == Edit::Tidy;
    let is_committing = edit == Edit::Commit;
    session.document.aim_at(session.run.options().goal);
    let outcome = session.document.apply(edit);

    let editor = session.document.editor();
    let network = editor.network();
    if !Rc::ptr_eq(&network_before, network) && network_before.nodes != network.nodes {
        // The picture must not slide away under the user's hand, but a node that the table adds may be anywhere.
        let has_typed_new_node = is_committing && network_before.nodes.len() < network.nodes.len();
        let goes_on_fitting = session.drawing.interaction().viewport.is_fitted && editor.is_layout_automatic();
        session.drawing.set_fitted(is_tidying || has_typed_new_node || goes_on_fitting);
    }
    if editor.typed_item() != typed_before {
        let target = if editor.typed_item().is_some() { FocusTarget::InPlaceField } else { FocusTarget::Drawing };
        session.effects.push(Effect::Focus(target));
    }
    if reveals_selection && let Some(&item) = editor.selection().last() {
        refresh(session);
        session.drawing.reveal(item);
    }
    outcome
}

/// Takes what is typed in the table of arcs and, unless that is refused, goes on to this cell.
pub fn enter_cell(session: &mut Session, row: usize, column: usize) -> Result<()> {
    make_edit(session, Edit::Commit)?;
    if session.document.editor().typing().is_some() {
        return Ok(());
    }
    // The row after the last arc is for a new one, which begins with its tail.
    let new_row = session.document.network().arcs.len();
    let column = if row < new_row { column } else { 0 };
    let row = row.min(new_row);
    session.shell.apply(ShellAction::ShowRowsFrom(row));
    session.effects.push(Effect::Focus(FocusTarget::Cell { row, column }));
    Ok(())
}
