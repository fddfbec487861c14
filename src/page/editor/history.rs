//! Undo and redo, as whole versions of a document.

const MOST_STEPS: usize = 500;
/// Older steps are forgotten once the versions kept take this much memory together.
const MOST_BYTES: usize = 50 << 20;

pub trait Version {
    /// About how much memory it takes.
    fn bytes(&self) -> usize;
}

#[derive(Clone, Debug)]
pub struct History<V> {
    past: Vec<V>,
    future: Vec<V>,
}

impl<V: Version> History<V> {
    pub fn new() -> Self {
        Self { past: Vec::new(), future: Vec::new() }
    }

    /// Notes that `version` has just been replaced.
    pub fn record(&mut self, version: V) {
        self.past.push(version);
        self.future.clear();
        let mut bytes = 0;
        let fits = |version: &&V| {
            bytes += version.bytes();
            bytes <= MOST_BYTES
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

    pub fn undo(&mut self, present: &mut V) {
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(present, earlier));
        }
    }

    pub fn redo(&mut self, present: &mut V) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(present, later));
        }
    }
}
