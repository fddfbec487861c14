//! One version of the network in the editor, which is what undo and redo bring back.

use std::rc::Rc;

use super::history::Version;
use crate::network::Network;
use crate::picture::layout;

/// Roughly how much memory a node or an arc takes.
const BYTES_PER_ITEM: usize = 64;

#[derive(Clone, Debug)]
pub struct NetworkVersion {
    pub network: Rc<Network>,
    /// The number of the document that this is a version of. Each network that is opened gets the next number.
    pub document: u32,
    /// Whether nobody has placed a node by hand, so that the layout may follow the table of arcs.
    pub is_layout_automatic: bool,
    /// Whether an arc has been added or removed since the document was opened.
    pub is_being_drawn: bool,
}

impl NetworkVersion {
    /// The first version of a document. `is_laid_out` says that its positions come from the automatic layout.
    pub fn first(mut network: Network, is_laid_out: bool, document: u32) -> Self {
        let is_blank = network.arcs.is_empty() && network.nodes.len() <= 2;
        let is_laid_out_here = layout::place_missing(&mut network);
        let is_layout_automatic = is_laid_out_here || is_laid_out || is_blank;
        Self { network: Rc::new(network), document, is_layout_automatic, is_being_drawn: false }
    }
}

impl Version for NetworkVersion {
    fn bytes(&self) -> usize {
        BYTES_PER_ITEM * (self.network.nodes.len() + self.network.arcs.len())
    }
}
