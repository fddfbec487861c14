//! What the panel shows of the answer.

use yew::Properties;

use super::panels::props::FindingsPanel;
use super::state::AnswerView;
use super::update::offered_views;
use crate::page::session::Session;
use crate::page::what_if::props::WhatIfProps;

/// The buttons that choose a view of the answer.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct AnswerSwitchProps {
    pub offered: &'static [AnswerView],
    pub chosen: AnswerView,
}

impl AnswerSwitchProps {
    pub fn of(session: &Session) -> Option<Self> {
        let offered = offered_views(session);
        if offered.is_empty() { None } else { Some(Self { offered, chosen: session.answer.view() }) }
    }
}

/// What takes the place of the pseudocode.
#[derive(Clone, Debug, PartialEq)]
pub enum AnswerDetails {
    Findings(FindingsPanel),
    WhatIf(Box<WhatIfProps>),
}

impl AnswerDetails {
    /// Gives `None` for the proof, which has no findings and keeps the pseudocode, unless it is that of a cover.
    pub fn of(session: &Session) -> Option<Self> {
        match session.answer.view() {
            AnswerView::Proof | AnswerView::Routes | AnswerView::Cuts | AnswerView::WhatMatters => {
                FindingsPanel::of(session).map(Self::Findings)
            }
            AnswerView::WhatIf => {
                let props = WhatIfProps::of(session.what_if.as_ref()?, session.document.editor());
                Some(Self::WhatIf(Box::new(props)))
            }
        }
    }
}
