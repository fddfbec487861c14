//! Undo and redo, as whole versions of a document.

/// At most this many steps can be undone.
const MOST_STEPS: usize = 500;
/// Older steps are forgotten once the versions kept take this much memory together.
const MOST_BYTES: usize = 50 << 20;

/// One version of a document.
pub trait Version {
    /// About how much memory it takes.
    fn bytes(&self) -> usize;
}

/// The versions before and after the present one, which the owner of the history holds itself.
#[derive(Clone, Debug)]
pub struct History<V> {
    /// The last of these is the one that undo brings back.
    past: Vec<V>,
    /// The last of these is the one that redo brings back.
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
        self.forget_oldest();
    }

    /// Keeps as many of the newest versions as the limits on steps and memory allow.
    fn forget_oldest(&mut self) {
        let mut kept = 0;
        let mut bytes = 0;
        for version in self.past.iter().rev().take(MOST_STEPS) {
            bytes += version.bytes();
            if bytes > MOST_BYTES {
                break;
            }
            kept += 1;
        }
        self.past.drain(..self.past.len() - kept);
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    /// The version that undo would bring back.
    pub fn previous(&self) -> Option<&V> {
        self.past.last()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, present: &mut V) {
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(present, earlier));
        }
    }

    pub fn forget_redo(&mut self) {
        self.future.clear();
    }

    pub fn redo(&mut self, present: &mut V) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(present, later));
        }
    }
}
