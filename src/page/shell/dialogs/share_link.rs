//! A link to the work that is open.

use crate::page::drawing::state::DrawingView;
use crate::page::session::Session;
use crate::page::shell::state::Tab;
use crate::page::storage::link;
use crate::page::storage::saved::SavedWork;
use crate::teaching::practice::{OwnMoves, Progress};

/// What a link is made from. Making the link packs the whole network, so that is left until it is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct ShareLink {
    /// The address of the page, without its fragment.
    page: String,
    work: SavedWork,
    view: DrawingView,
}

impl ShareLink {
    /// The link to the step on show.
    pub fn to_step(session: &Session) -> Self {
        let step = session.step_in_network_tab();
        Self::to_work(session, SavedWork { step, practising: false, ..session.work() })
    }

    /// The link to practise on the open network.
    pub fn to_exercise(session: &Session) -> Self {
        Self::to_work(
            session,
            SavedWork { step: 0, own_moves: OwnMoves::default(), practising: true, ..session.work() },
        )
    }

    /// The link to the exercise if the user is practising, and otherwise to the step on show.
    pub fn here(session: &Session) -> Self {
        if session.shell.tab() == Tab::Practice { Self::to_exercise(session) } else { Self::to_step(session) }
    }

    /// The user's own practice is left out of every link.
    fn to_work(session: &Session, work: SavedWork) -> Self {
        Self {
            page: session.environment.page_address().to_owned(),
            work: SavedWork { progress: Progress::default(), ..work },
            view: session.view(),
        }
    }

    pub fn title(&self) -> &str {
        self.work.network.title_or_default()
    }

    /// An exercise has no run that could play by itself.
    pub fn can_play(&self) -> bool {
        !self.work.practising
    }

    /// The address of the work in the full page, or in the compact page if it `is_embedded`.
    pub fn url(&self, is_embedded: bool) -> String {
        let fragment = link::write(&self.work, is_embedded);
        let view = match self.view {
            DrawingView::Flow => "",
            DrawingView::Residual => link::RESIDUAL,
            DrawingView::Heights => link::HEIGHTS,
        };
        format!("{}{fragment}{view}", self.page)
    }
}
