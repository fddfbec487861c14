//! The versions of an assignment. One that has been given out keeps its version, and so its exercises, id and marks.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum AssignmentVersion {
    /// Its generated exercises ignore `start` and are never plain, and it is always scored by completion. Building the
    /// reduction earns nothing. Its id leaves out the start, the source, the sink and the names.
    One,
    /// Every new assignment has this version. Its file is written as version 3 if it sets questions or
    /// constructions, which changes nothing else.
    #[default]
    Two,
}

impl AssignmentVersion {
    /// The number that the id is made from, and that a file without questions holds.
    pub fn number(self) -> usize {
        match self {
            Self::One => 1,
            Self::Two => 2,
        }
    }
}
