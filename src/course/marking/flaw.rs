//! The ways in which an exercise is unlikely to be what its lecturer means.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// It needs no move and no cut or witness.
    NothingToDo,
    /// It needs no move, and all its marks are for the reduction.
    OnlyTheReduction,
    /// It needs no move and no cut, and all its marks are for the questions that follow.
    OnlyTheQuestions,
    /// It needs constructions, but no move and no cut or witness after them.
    NoRun,
    /// It needs no move, but it does need a cut or a witness.
    NoMoveNeeded,
    /// Its network is generated in version 1, which ignores the start that it names.
    StartIgnored,
}
