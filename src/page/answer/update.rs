//! When the views of the answer are on offer, and what choosing one means for the rest of the page.

use super::state::{AnswerAction, AnswerView};
use crate::page::drawing::state::{DrawingAction, DrawingView};
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};
use crate::solver::{Goal, Step};
use crate::teaching::Obstacle;

pub fn apply(session: &mut Session, action: AnswerAction) {
    match action {
        AnswerAction::PointAtStrand(place) => session.answer.point_at_strand(place),
        AnswerAction::TogglePin(place) => session.answer.toggle_pin(place),
        AnswerAction::ShowCut(place) => session.answer.show_cut(place),
        AnswerAction::Show(view) => {
            session.player.end_motion();
            make_way_for(session, view);
            session.answer.show(view);
        }
    }
}

/// Brings back the picture of the network's own arcs, if `view` cannot be seen in what the canvas shows.
fn make_way_for(session: &mut Session, view: AnswerView) {
    if view != AnswerView::Proof && session.shows_chains_alone() {
        session.shell.unfold(Panel::Workers, false);
    }
    let is_in_pipes = matches!(view, AnswerView::Routes | AnswerView::WhatMatters);
    if is_in_pipes && session.drawing.view() == DrawingView::Residual {
        session.drawing.apply(DrawingAction::Show(DrawingView::Flow), None);
    }
}

/// The views that there are to choose from. There are none until a minimum or a maximum has its answer.
pub fn offered_views(session: &Session) -> &'static [AnswerView] {
    use AnswerView::{Cuts, Proof, Routes, WhatIf, WhatMatters};

    let is_in_network_tab = session.shell.tab() == Tab::Network && session.lesson.is_none() && !session.is_embedded;
    if is_in_network_tab && session.run.posed().has_constructions() {
        return views_of_folded_answer(session);
    }
    if !is_in_network_tab || session.is_in_phase_one() || session.move_draft().is_some() {
        return &[];
    }
    match session.run.timeline() {
        Ok(timeline) if timeline.snapshot().step == Some(Step::Done) => &[Proof, Routes, Cuts, WhatMatters, WhatIf],
        Err(obstacle @ Obstacle::Infeasible(_)) if !session.is_unfinished_drawing(obstacle) => &[Proof, WhatIf],
        Err(Obstacle::Unbounded(_)) => &[Proof, WhatIf],
        // After a change in What if, the run may still be on its way to the end.
        _ if session.what_if.is_some() => &[Proof, Routes, Cuts, WhatMatters, WhatIf],
        _ => &[],
    }
}

/// A cover shows its routes with its proof, and has no bounds to ask about. A feasible flow has no cuts.
fn views_of_folded_answer(session: &Session) -> &'static [AnswerView] {
    use AnswerView::{Cuts, Proof, Routes, WhatIf, WhatMatters};

    // After a change in What if, the run may still be on its way to the end.
    if session.network().cover.is_some() || !(session.is_at_folded_answer() || session.what_if.is_some()) {
        return &[];
    }
    let has_flow = || session.run.folded_answer().is_some_and(|answer| answer.flow().is_some());
    match (session.run.stated_goal(), session.run.timeline()) {
        (Goal::Feasible, _) if has_flow() => &[Proof, Routes],
        (Goal::Feasible, _) => &[],
        (_, Err(Obstacle::Infeasible(_) | Obstacle::Unbounded(_))) => &[Proof, WhatIf],
        _ => &[Proof, Routes, Cuts, WhatMatters, WhatIf],
    }
}

/// Goes back to the proof once the chosen view is no longer on offer, so that the next run ends in its proof too.
/// A lesson offers no choice, and shows the view that it needs.
pub fn follow_run(session: &mut Session) {
    if session.lesson.is_none() && !offered_views(session).contains(&session.answer.view()) {
        session.answer.show(AnswerView::Proof);
    }
}
