//! Keeps the findings in line with the run, the chosen view, the pointer and the selection.

use super::cuts::CutFindings;
use super::findings::Findings;
use super::routes::RouteFindings;
use super::sensitivity::Sensitivity;
use super::state::AnswerView;
use crate::network::{Amount, ArcId, Item};
use crate::page::session::Session;
use crate::solver::page_support::FlowFacts;

/// Nothing is worked out until its view is chosen, and nothing twice.
pub fn refresh_findings(session: &mut Session) {
    let run_revision = session.run.revision();
    if !session.answer.has_findings_for(run_revision) {
        session.answer.set_findings(find(session), run_revision);
    }
    let pointed_arc = users_arc(session, session.drawing.hover());
    let selected_arc = match *session.document.editor().selection() {
        [item] => users_arc(session, Some(item)),
        _ => None,
    };
    session.answer.attend_to(session.document.network(), pointed_arc, selected_arc);
}

fn find(session: &Session) -> Option<Findings> {
    Some(match session.answer.view() {
        AnswerView::Proof | AnswerView::WhatIf => return None,
        AnswerView::Routes => {
            let roster = session.roster_being_stepped().map(|roster| &roster.assignment);
            Findings::Routes(RouteFindings::of(facts(session)?, roster))
        }
        AnswerView::Cuts => facts(session)?.cuts.map_or(Findings::NoCut, |cuts| Findings::Cuts(CutFindings::of(cuts))),
        AnswerView::WhatMatters => Findings::WhatMatters(Box::new(Sensitivity::of(session.network(), facts(session)?))),
    })
}

/// The facts of the flow that this run has ended with.
fn facts(session: &Session) -> Option<FlowFacts> {
    let snapshot = session.run.timeline().as_ref().ok()?.snapshot();
    let flow: Vec<Amount> = snapshot.setup.problem.drawn_amounts(&snapshot.ledger.flow);
    FlowFacts::of(session.plain_network(), snapshot.setup.plan.goal, &flow)
}

/// The arc that `item` is, unless the solver has added it.
fn users_arc(session: &Session, item: Option<Item>) -> Option<ArcId> {
    match item? {
        Item::Arc(arc) if arc.index() < session.network().arcs.len() => Some(arc),
        _ => None,
    }
}
