//! An edit of the drawing, and what it means for the view and the keyboard's focus.

use std::rc::Rc;

use super::{CANVAS_ID, Effect, IN_PLACE_ID, Session};
use crate::editor::typing::Field;
use crate::editor::{Edit, Editor};
use crate::error::Result;
use crate::lesson::tour::Challenge;

impl Session {
    pub(super) fn edit(&mut self, edit: Edit) -> Result<()> {
        let in_place = |editor: &Editor| {
            editor.typing.as_ref().map(|typing| typing.field).filter(|field| matches!(field, Field::InPlace(_)))
        };
        let (typed_on, before) = (in_place(&self.editor), Rc::clone(self.network()));
        let (refits, follows_selection) =
            (edit == Edit::Tidy, matches!(edit, Edit::Cycle { .. } | Edit::AddNode(_) | Edit::Nudge(_)));
        let (picks, commits) = (matches!(edit, Edit::Tap { .. } | Edit::Retype), edit == Edit::Commit);
        if edit == Edit::ClearFlows {
            self.options.start = None;
        }
        let applied = self.editor.apply(edit);
        if !self.is_editable() {
            self.editor.typing = None;
        }
        if let (true, &[item]) = (picks, &self.editor.selection[..]) {
            self.answer_lesson(Challenge::Pick(item));
        }
        // The picture must not slide away under the user's hand.
        if !Rc::ptr_eq(&before, self.network()) && before.nodes != self.network().nodes {
            // A node that the table has added may be anywhere.
            let is_typed_in = commits && before.nodes.len() < self.network().nodes.len();
            self.board.viewport.is_fitted =
                refits || is_typed_in || (self.board.viewport.is_fitted && self.editor.is_layout_automatic());
        }
        if let Some(&item) = self.editor.selection.last().filter(|_| follows_selection) {
            self.catch_up();
            self.board.viewport.reveal(self.diagram.place(item), self.diagram.geometry.bounds);
        }
        let typing_on = in_place(&self.editor);
        if typing_on != typed_on {
            self.effects.push(Effect::Focus(if typing_on.is_some() { IN_PLACE_ID } else { CANVAS_ID }.to_owned()));
        }
        applied
    }
}
