//! A course system, such as Moodle, which keeps a student's score and work in the elements of SCORM 1.2.

/// The course system's id for the student.
pub const STUDENT_ID: &str = "cmi.core.student_id";
/// Any text that the package wants back when the student returns.
pub const SUSPEND_DATA: &str = "cmi.suspend_data";
const LOWEST_SCORE: &str = "cmi.core.score.min";
const HIGHEST_SCORE: &str = "cmi.core.score.max";
const SCORE: &str = "cmi.core.score.raw";
const LESSON_STATUS: &str = "cmi.core.lesson_status";
/// How the student leaves. The value `suspend` asks the course system to keep the suspend data.
const EXIT: &str = "cmi.core.exit";

/// The data model of SCORM 1.2, as a course system offers it to a package.
pub trait CourseSystem {
    /// The value of an element, which is empty if the element has none.
    fn get(&self, element: &str) -> String;
    /// Sets and commits these elements, and returns whether all of that was accepted.
    fn report(&self, elements: &[(&str, String)]) -> bool;
}

/// What a course system is told whenever the student's work changes.
pub struct CourseReport {
    pub suspend_data: String,
    /// The score for the whole assignment, from 0 to 100.
    pub score: f64,
    pub is_complete: bool,
}

impl CourseReport {
    /// Returns whether the course system accepted all of the report.
    pub fn send_to(self, system: &dyn CourseSystem) -> bool {
        let status = if self.is_complete { "completed" } else { "incomplete" };
        system.report(&[
            (SUSPEND_DATA, self.suspend_data),
            (LOWEST_SCORE, "0".to_owned()),
            (HIGHEST_SCORE, "100".to_owned()),
            (SCORE, self.score.to_string()),
            (LESSON_STATUS, status.to_owned()),
            (EXIT, "suspend".to_owned()),
        ])
    }
}
