//! The buttons that choose a view of the answer, and the panel of the chosen one.

use yew::prelude::*;

use super::panels::view::{brief_findings_panel, findings_panel};
use super::props::{AnswerDetails, AnswerSwitchProps};
use super::state::{AnswerAction, AnswerView};
use crate::page::controls::Button;
use crate::page::what_if::view::{BriefWhatIfPanel, WhatIfPanel};

#[component]
pub fn AnswerSwitch(&AnswerSwitchProps { offered, chosen }: &AnswerSwitchProps) -> Html {
    html! {
        <div class="segments answer-switch" role="group" aria-label="Views of the answer">
            for &view in offered {
                <Button label={label(view)} action={AnswerAction::Show(view)} pressed={view == chosen} />
            }
        </div>
    }
}

fn label(view: AnswerView) -> &'static str {
    match view {
        AnswerView::Proof => "Proof",
        AnswerView::Routes => "Routes",
        AnswerView::Cuts => "Cuts",
        AnswerView::WhatMatters => "What matters",
        AnswerView::WhatIf => "What if",
    }
}

pub fn answer_details(details: AnswerDetails) -> Html {
    match details {
        AnswerDetails::Findings(panel) => findings_panel(panel),
        AnswerDetails::WhatIf(props) => html! { <WhatIfPanel ..*props /> },
    }
}

/// The same without the sentences and the lists to choose from, for a lesson, which has its own.
pub fn brief_answer_details(details: AnswerDetails) -> Html {
    match details {
        AnswerDetails::Findings(panel) => brief_findings_panel(panel),
        AnswerDetails::WhatIf(props) => html! { <BriefWhatIfPanel ..*props /> },
    }
}
