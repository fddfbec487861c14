//! What the user is being told.

use crate::error::Error;

#[derive(Clone, Debug, Default)]
pub struct Messages {
    error: Option<Error>,
    notices: Vec<String>,
    /// The keys of stored work that could not be read, each with the reason, to be offered for download.
    unreadable: Vec<(String, Error)>,
    /// Whether the user has put away the warning about unsaved work.
    is_warning_dismissed: bool,
}

impl Messages {
    pub fn new(unreadable: Vec<(String, Error)>) -> Self {
        Self { unreadable, ..Self::default() }
    }

    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }

    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    pub fn unreadable(&self) -> &[(String, Error)] {
        &self.unreadable
    }

    pub fn is_warning_dismissed(&self) -> bool {
        self.is_warning_dismissed
    }

    pub fn report(&mut self, error: Error) {
        self.error = Some(error);
    }

    pub fn withdraw_error(&mut self) {
        self.error = None;
    }

    /// Something else is on show, with these `notices`.
    pub fn begin_anew(&mut self, notices: Vec<String>) {
        (self.error, self.notices) = (None, notices);
    }

    pub fn forget(&mut self, key: &str) {
        self.unreadable.retain(|(other, _)| other != key);
    }

    pub fn dismiss(&mut self) {
        *self = Self { is_warning_dismissed: true, ..Self::default() };
    }

    /// Makes the next failure to store news again.
    pub fn rearm_warning(&mut self) {
        self.is_warning_dismissed = false;
    }
}
