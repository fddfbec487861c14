//! The dialog that is open, and the links that share the work.

use yew::Properties;

use crate::page::controls::choice::{self, ListOption};
use crate::page::files::import::props::PreviewProps;
use crate::page::session::Session;
use crate::page::shell::state::{Overlay, ShellAction, Tab};
use crate::page::storage::link;
use crate::page::storage::saved::SavedWork;
use crate::picture::ArcKind;
use crate::teaching::Prose;
use crate::teaching::practice::Progress;

/// Some mail programs cut a link that is longer than this.
const LONG_LINK: usize = 8000;

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Help,
    /// One entry of the glossary.
    Term(usize),
    Share(Box<ShareProps>),
    Paste(PasteProps),
    Slides(SlidesProps),
    Preview(Box<PreviewProps>),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ShareProps {
    pub step: ShareLink,
    pub exercise: ShareLink,
    /// Whichever of the two the user is at.
    pub embedded: ShareLink,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PasteProps {
    pub pasted: String,
    pub error: Option<Prose>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct SlidesProps {
    pub steps: String,
    pub questions: Vec<ListOption>,
    pub error: Option<Prose>,
}

/// What a link is made from. Making it packs the whole network, so that is left until it is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct ShareLink {
    page: String,
    work: SavedWork,
    arc_kind: ArcKind,
}

impl Dialog {
    pub fn of(session: &Session) -> Option<Self> {
        Some(match session.shell().overlay()? {
            Overlay::Examples | Overlay::Exports => return None,
            Overlay::Help => Self::Help,
            Overlay::Preview => Self::Preview(Box::new(PreviewProps::of(session.import()?))),
            Overlay::Term(index) => Self::Term(index),
            Overlay::Share => Self::Share(Box::new(ShareProps {
                step: ShareLink::new(session, false),
                exercise: ShareLink::new(session, true),
                embedded: ShareLink::here(session),
            })),
            Overlay::Slides => {
                let (steps, asks) = session.shell().slides().clone();
                Self::Slides(SlidesProps {
                    steps,
                    questions: choice::list(
                        [(false, "None"), (true, "“What happens next?” before each step")],
                        asks,
                        ShellAction::AskOnSlides,
                    ),
                    error: session.messages().error().map(Prose::of_error),
                })
            }
            Overlay::Paste => Self::Paste(PasteProps {
                pasted: session.shell().pasted().to_owned(),
                error: session.messages().error().map(Prose::of_error),
            }),
        })
    }
}

impl ShareLink {
    /// To the step on show or to the exercise, without anybody's practice.
    fn new(session: &Session, practising: bool) -> Self {
        let timeline = session.run().timeline().as_ref().ok().filter(|_| !practising);
        let step = timeline.map_or(0, |timeline| timeline.snapshot().position);
        Self {
            page: session.environment().url.split('#').next().unwrap_or_default().to_owned(),
            work: SavedWork { step, practising, progress: Progress::default(), ..session.work() },
            arc_kind: session.drawing().arc_kind(),
        }
    }

    pub fn here(session: &Session) -> Self {
        Self::new(session, session.shell().tab() == Tab::Practice)
    }

    pub fn title(&self) -> &str {
        self.work.network.title_or_default()
    }

    pub fn url(&self, is_embedded: bool) -> String {
        let arcs = if self.arc_kind == ArcKind::Residual { link::RESIDUAL } else { "" };
        format!("{}{}{arcs}", self.page, link::write(&self.work, is_embedded))
    }
}

/// What a user should know before passing `url` on.
pub fn cautions(url: &str) -> impl Iterator<Item = &'static str> {
    let cautions = [
        (true, "The whole network is in the link itself. Nothing is sent to a server."),
        (url.starts_with("file:"), "This page was opened from a file, so its links work only where that file is."),
        (url.len() > LONG_LINK, "This link is long, and some mail programs will cut it. Export JSON is safer."),
    ];
    cautions.into_iter().filter_map(|(applies, caution)| applies.then_some(caution))
}
