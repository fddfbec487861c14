//! What the page finds when it starts.

use crate::page::assignment::state::CourseSystem;
use crate::page::storage::backend::Storage;
use std::rc::Rc;

/// What the page finds when it starts.
pub struct Environment {
    pub storage: Rc<dyn Storage>,
    pub url: String,
    /// Whether the user wants no animation.
    pub is_still: bool,
    /// Whether the user points with a finger.
    pub is_touched: bool,
    /// The assignment that the page has been packaged with, and the course system that has opened the package.
    pub packaged: Option<String>,
    pub course_system: Option<Rc<dyn CourseSystem>>,
}
