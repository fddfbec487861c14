//! The marks of a whole class, gathered one hand-in at a time.

use std::cmp::Reverse;

use super::student::StudentMark;
use crate::course::files::Assignment;
use crate::error::{Error, Result, error};
use crate::solver::Goal;
use crate::teaching::judge::MistakeKind;
use crate::words::quoted;

#[derive(Clone, Debug, Default)]
pub struct Marks {
    /// One mark for each student, in the order of their ids.
    pub students: Vec<StudentMark>,
    pub rejected: Vec<RejectedFile>,
}

/// A file that is not counted.
#[derive(Clone, Debug)]
pub struct RejectedFile {
    pub file: String,
    pub reason: Error,
}

/// How often the class has made one kind of mistake.
#[derive(Clone, Debug, PartialEq)]
pub struct MistakeTally {
    pub kind: MistakeKind,
    /// How many students have made it at least once.
    pub students: usize,
    pub times: usize,
}

impl MistakeTally {
    /// A tally covers exercises of every goal, so it is named in the words of a minimum flow.
    pub fn title(&self) -> String {
        self.kind.title(Goal::Minimum).to_string()
    }
}

impl Marks {
    /// Marks the hand-in in `file`. `bytes` is its content, or the error from trying to read it.
    pub fn add(&mut self, assignment: &Assignment, file: &str, bytes: Result<Vec<u8>>) {
        match bytes.and_then(|bytes| StudentMark::of_file(assignment, file, &bytes)) {
            Ok(mark) => self.insert(mark),
            Err(reason) => self.rejected.push(RejectedFile { file: file.to_owned(), reason }),
        }
    }

    /// Of two hand-ins by one student the better counts, or the earlier if they are as good as each other.
    fn insert(&mut self, mark: StudentMark) {
        match self.students.binary_search_by_key(&lowercase_id(&mark), lowercase_id) {
            Err(place) => self.students.insert(place, mark),
            Ok(place) => {
                let kept = &mut self.students[place];
                let dropped = if mark.score() > kept.score() { std::mem::replace(kept, mark) } else { mark };
                let reason = repeated_student(&dropped, kept);
                self.rejected.push(RejectedFile { file: dropped.file, reason });
            }
        }
    }

    /// A tally for each kind of mistake that has been made, with the commonest first.
    pub fn mistakes(&self) -> Vec<MistakeTally> {
        let mut tallies: Vec<MistakeTally> = MistakeKind::all().map(|kind| self.tally(kind)).collect();
        tallies.retain(|tally| tally.times > 0);
        tallies.sort_by_key(|tally| Reverse((tally.students, tally.times)));
        tallies
    }

    fn tally(&self, kind: MistakeKind) -> MistakeTally {
        let mut tally = MistakeTally { kind, students: 0, times: 0 };
        for student in &self.students {
            let times = student.mistakes().filter(|&made| made == kind).count();
            if times > 0 {
                tally.students += 1;
                tally.times += times;
            }
        }
        tally
    }
}

/// Ids that differ only in letter case belong to the same student.
fn lowercase_id(mark: &StudentMark) -> String {
    mark.hand_in.student.to_lowercase()
}

fn repeated_student(dropped: &StudentMark, kept: &StudentMark) -> Error {
    error!(
        Ambiguous,
        "it repeats the student {}; {} counts instead, with {} against {}",
        quoted(&dropped.hand_in.student),
        quoted(&kept.file),
        kept.score(),
        dropped.score()
    )
}
