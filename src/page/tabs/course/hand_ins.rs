//! The hand-ins that a lecturer has opened. They are marked a few at a time, so that the page stays responsive.

use crate::course::files::Assignment;
use crate::course::marking::Marks;

#[derive(Default)]
pub struct HandInQueue {
    /// The files are kept after marking, since a change to the assignment means marking them all again.
    files: Vec<QueuedHandIn>,
    /// How many of the files, from the first, have been marked.
    marked: usize,
    marks: Marks,
}

struct QueuedHandIn {
    name: String,
    bytes: Vec<u8>,
}

impl HandInQueue {
    pub fn marks(&self) -> &Marks {
        &self.marks
    }

    /// The share of the files that have been marked, or `None` if all have been.
    pub fn progress(&self) -> Option<f64> {
        if self.marked < self.files.len() { Some(self.marked as f64 / self.files.len() as f64) } else { None }
    }

    pub fn add(&mut self, name: String, bytes: Vec<u8>) {
        self.files.push(QueuedHandIn { name, bytes });
    }

    /// Drops the marks, so that every file will be marked again.
    pub fn restart(&mut self) {
        self.marks = Marks::default();
        self.marked = 0;
    }

    /// Marks the next file, and goes on to others for as long as there is time.
    pub fn mark(&mut self, assignment: &Assignment, has_time: &mut impl FnMut() -> bool) {
        while let Some(file) = self.files.get(self.marked) {
            self.marks.add(assignment, &file.name, Ok(file.bytes.clone()));
            self.marked += 1;
            if !has_time() {
                break;
            }
        }
    }
}
