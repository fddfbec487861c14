//! The top of the page.

use yew::Properties;

use crate::page::session::Session;
use crate::page::shell::dialogs::props::ShareLink;
use crate::page::shell::state::{Overlay, Tab};
use crate::page::storage::recents::{self, Recent};
use crate::page::tabs::course::props::AssignmentHeaderProps;
use crate::teaching::Prose;

#[derive(Clone, Debug, PartialEq)]
pub enum HeaderKind {
    Full(HeaderProps),
    Embedded(EmbeddedHeaderProps),
    AssignmentState(AssignmentHeaderProps),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct HeaderProps {
    pub tab: Tab,
    /// The Course tab is listed only while it is in use.
    pub has_course_tab: bool,
    /// The menu of examples, while it is open.
    pub examples: Option<ExamplesProps>,
    pub has_exports_open: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExamplesProps {
    pub networks: Vec<Recent>,
    pub tables: Vec<Recent>,
    pub assignments: Vec<Recent>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct EmbeddedHeaderProps {
    pub title: Prose,
    /// Opens the same thing in the whole page.
    pub link: ShareLink,
}

impl HeaderKind {
    pub fn of(session: &Session) -> Self {
        if let Some(open_assignment) = session.open_assignment() {
            return Self::AssignmentState(AssignmentHeaderProps::of(session, open_assignment));
        }
        if session.is_embedded() {
            return Self::Embedded(EmbeddedHeaderProps {
                title: Prose::of_title(session.network()),
                link: ShareLink::here(session),
            });
        }
        let overlay = session.shell().overlay();
        let examples = || ExamplesProps {
            networks: recents::networks(session),
            tables: recents::tables(session),
            assignments: recents::assignments(session),
        };
        Self::Full(HeaderProps {
            tab: session.shell().tab(),
            has_course_tab: session.shell().tab() == Tab::Course || !session.course().marks().students.is_empty(),
            examples: (overlay == Some(Overlay::Examples)).then(examples),
            has_exports_open: overlay == Some(Overlay::Exports),
        })
    }
}
