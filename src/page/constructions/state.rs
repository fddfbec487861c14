//! Where the player is in the story of a problem as stated.

/// A part of the story. They come in this order, and a problem with no run goes from its last stage to its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoryPart {
    /// The problem after the constructions up to this stage. Stage 0 is the problem as stated.
    Stage(usize),
    /// The run on the plain network, whose timeline knows the step.
    Run,
    /// The answer, folded back onto the problem as stated.
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StoryPosition {
    pub part: StoryPart,
    /// The number of stages, which is the number that the story gives to the run's step 0.
    pub steps_before_run: usize,
}

impl StoryPosition {
    pub fn beginning(last_stage: usize) -> Self {
        Self { part: StoryPart::Stage(0), steps_before_run: last_stage + 1 }
    }

    /// Whether the picture has just the user's own nodes and arcs.
    pub fn shows_stated_problem(self) -> bool {
        matches!(self.part, StoryPart::Stage(0) | StoryPart::Answer)
    }
}
