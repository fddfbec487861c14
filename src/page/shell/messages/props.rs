//! Errors and notices.

use yew::Properties;

use crate::page::controls::choice::ActionButton;
use crate::page::files::import::props;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::state::Overlay;
use crate::teaching::Prose;

const UNSAVED_NETWORK: &str = "This browser's storage is full or blocked, so your work will not survive a reload. \
                               Export it as JSON to keep it, or remove some recent work under Examples.";
const UNSAVED_TABLES: &str = "This browser's storage is full or blocked, so your table of tasks will not survive a \
                              reload. Copy its text to keep it, or remove some recent work under Examples.";

const UNSAVED_COURSE: &str = "This browser's storage is full or blocked, so your work on the assignment will not survive a \
                              reload. Save it as a file before you leave.";

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct MessagesProps {
    pub error: Option<Prose>,
    /// The keys of stored work that cannot be read, each with the reason.
    pub unreadable: Vec<(String, Prose)>,
    pub notices: Vec<Prose>,
    /// Other ways of reading the file that has just been read.
    pub offers: Vec<ActionButton>,
}

impl MessagesProps {
    pub fn of(session: &Session) -> Self {
        let messages = session.messages();
        let unreadable = messages.unreadable().iter().map(|(key, error)| {
            let mut reason = Prose::of_error(&error.clone().within("some saved work cannot be read"));
            reason.push(" It has been kept as it is.");
            (key.clone(), reason)
        });
        let warnings = [
            (session.document().work_store().has_unsaved_work(), UNSAVED_NETWORK),
            (session.schedule().work_store().has_unsaved_work(), UNSAVED_TABLES),
            (session.course().work_store().has_unsaved_work(), UNSAVED_COURSE),
        ];
        let warnings = warnings.into_iter().filter(|&(applies, _)| applies && !messages.is_warning_dismissed());
        let notices = messages.notices().iter().map(|notice| Prose::of_message(notice));
        // These dialogs show their own.
        let error =
            messages.error().filter(|_| !matches!(session.shell().overlay(), Some(Overlay::Paste | Overlay::Slides)));
        if let Some(file) = session.arriving() {
            let (notices, offers) = (
                vec![Prose::of_message(&format!("opening {file}"))],
                vec![ActionButton::new("Cancel", Action::DismissMessages)],
            );
            return Self { error: None, unreadable: Vec::new(), notices, offers };
        }
        Self {
            error: error.map(Prose::of_error),
            unreadable: unreadable.collect(),
            offers: session
                .import()
                .filter(|_| session.shell().overlay() != Some(Overlay::Preview))
                .map(props::offers)
                .unwrap_or_default(),
            notices: notices.chain(warnings.map(|(_, warning)| warning.into())).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.error.is_none() && self.unreadable.is_empty() && self.notices.is_empty() && self.offers.is_empty()
    }
}
