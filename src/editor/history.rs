//! Undo and redo, as whole drawings. Selecting is not a step.

use std::rc::Rc;

use crate::network::Network;

const MOST_STEPS: usize = 500;
/// Older steps are forgotten once the drawings kept have this many nodes and arcs together: about 50 MB.
const MOST_ITEMS: usize = 800_000;

/// A drawing, and which of the documents opened so far it belongs to.
#[derive(Clone, Debug)]
pub struct Version {
    pub network: Rc<Network>,
    pub document: u32,
}

#[derive(Clone, Debug, Default)]
pub struct History {
    past: Vec<Version>,
    future: Vec<Version>,
}

impl History {
    /// Notes that `version` has just been replaced.
    pub fn record(&mut self, version: Version) {
        self.past.push(version);
        self.future.clear();
        let mut items = 0;
        let fits = |version: &&Version| {
            items += version.network.nodes.len() + version.network.arcs.len();
            items <= MOST_ITEMS
        };
        let kept = self.past.iter().rev().take(MOST_STEPS).take_while(fits).count();
        self.past.drain(..self.past.len() - kept);
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, present: &mut Version) {
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(present, earlier));
        }
    }

    pub fn redo(&mut self, present: &mut Version) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(present, later));
        }
    }
}
