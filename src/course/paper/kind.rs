//! The two kinds of paper.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    /// The exercise with empty tables, for a student to fill in.
    Worksheet,
    /// The key: the same tables, filled in.
    Solution,
}
