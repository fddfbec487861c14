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
    // The answer of a cover is its routes.
    let is_covered = session.network().cover.is_some() && session.is_at_folded_answer();
    let view = if is_covered { AnswerView::Routes } else { session.answer.view() };
    if !session.answer.has_findings_for(view, run_revision) {
        session.answer.set_findings(find(session, view), view, run_revision);
    }
    let pointed_arc = users_arc(session, session.drawing.hover());
    let selected_arc = match *session.document.editor().selection() {
        [item] => users_arc(session, Some(item)),
        _ => None,
    };
    session.answer.attend_to(session.document.network(), pointed_arc, selected_arc);
}

fn find(session: &Session, view: AnswerView) -> Option<Findings> {
    let posed = session.run.posed();
    Some(match view {
        AnswerView::Proof | AnswerView::WhatIf => return None,
        AnswerView::Routes if posed.has_constructions() => {
            Findings::Routes(RouteFindings::of(facts(session)?, None).folded(posed))
        }
        AnswerView::Routes => {
            let roster = session.roster_being_stepped().map(|roster| &roster.assignment);
            Findings::Routes(RouteFindings::of(facts(session)?, roster))
        }
        AnswerView::Cuts => facts(session)?.cuts.map_or(Findings::NoCut, |cuts| Findings::Cuts(CutFindings::of(cuts))),
        AnswerView::WhatMatters if posed.has_constructions() => {
            Findings::WhatMatters(Box::new(Sensitivity::of_stated(posed, facts(session)?)?))
        }
        AnswerView::WhatMatters => Findings::WhatMatters(Box::new(Sensitivity::of(session.network(), facts(session)?))),
    })
}

/// The facts of the flow that this run has ended with, in the plain network.
fn facts(session: &Session) -> Option<FlowFacts> {
    let snapshot = session.run.timeline().as_ref().ok()?.snapshot();
    let posed = session.run.posed();
    let flow: Vec<Amount> = if posed.has_constructions() {
        // What runs both ways on an edge has cancelled in the folded answer.
        posed.folding.unfolded_flow(&posed.stated, session.run.folded_answer()?.flow()?)
    } else {
        snapshot.setup.problem.drawn_amounts(&snapshot.ledger.flow)
    };
    FlowFacts::of(session.plain_network(), snapshot.setup.plan.goal, &flow)
}

/// The arc that `item` is, unless the solver has added it.
fn users_arc(session: &Session, item: Option<Item>) -> Option<ArcId> {
    match item? {
        Item::Arc(arc) if arc.index() < session.network().arcs.len() => Some(arc),
        _ => None,
    }
}
