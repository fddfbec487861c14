//! What the learner can do in a lesson.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonAction {
    /// Answers with this typed number.
    Predict(String),
    /// Answers with the option at this place in the list.
    Choose(usize),
    Continue,
    Back,
    Leave,
}
