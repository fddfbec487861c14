//! What the edits that type text do to the editor.

use std::rc::Rc;

use super::state::Editor;
use super::typing::{TypedField, Typing};
use crate::error::Result;
use crate::network::{Item, Network};
use crate::picture::layout;

impl Editor {
    /// Opens the field on the selected node or arc, if there is exactly one.
    pub(super) fn start_typing_in_place(&mut self) {
        if let [item] = self.selected()[..] {
            self.start_typing(TypedField::InPlace(item));
        }
    }

    /// The arcs of a cover have no bounds to type.
    pub(super) fn start_typing(&mut self, field: TypedField) {
        let is_for_bounds = matches!(field, TypedField::InPlace(Item::Arc(_)));
        if !is_for_bounds || self.network().cover.is_none() {
            self.typing = Some(Typing::new(self.network(), field));
            self.is_arc_new = false;
        }
    }

    pub(super) fn type_text(&mut self, field: TypedField, cell: usize, text: String) {
        let mut typing = match self.typing.take() {
            Some(typing) if typing.field == field => typing,
            _ => Typing::new(self.network(), field),
        };
        typing.cells[cell] = text;
        typing.error = None;
        self.typing = Some(typing);
    }

    /// Writes the typed text into the network. Text that is refused stays in its field, with the reason.
    pub(super) fn commit_typing(&mut self) {
        let Some(mut typing) = self.typing.take() else { return };
        if typing.is_unfinished_new_arc(self.network()) {
            self.typing = Some(typing);
        } else if let Err(error) = self.write_typed_text(&typing) {
            typing.error = Some(error);
            self.typing = Some(typing);
        }
    }

    fn write_typed_text(&mut self, typing: &Typing) -> Result<()> {
        let mut network = Network::clone(self.network());
        typing.write_into(&mut network, self.goal)?;
        if matches!(typing.field, TypedField::Row(_)) && self.present.is_layout_automatic {
            layout::tidy(&mut network);
        }
        layout::place_missing(&mut network);
        let is_arc_new = std::mem::take(&mut self.is_arc_new);
        if is_arc_new && matches!(typing.field, TypedField::InPlace(_)) {
            // Adding the arc has made an undo step already, and its bounds belong to that step.
            self.present.network = Rc::new(network);
            return Ok(());
        }
        self.replace_network(network)
    }
}
