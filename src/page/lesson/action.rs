//! What can be done in a lesson.

/// What can be done in a lesson.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonAction {
    Predict(String),
    Choose(usize),
    Continue,
    Back,
    Leave,
}
