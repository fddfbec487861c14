//! The path of lessons, its progress and its links, and the embed that plays in a loop.

use super::*;
use crate::page::lesson::action::LessonAction;
use crate::page::shell::props::Main;
use crate::page::storage::link;
use crate::page::tabs::learn::props::LearnProps;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::what_if::state::WhatIfAction;
use crate::solver::Bound;
use crate::teaching::interactive::lessons::{Challenge, LessonId};

impl Session {
    fn place(&self) -> Option<(LessonId, usize)> {
        self.lesson.map(|lesson| (lesson.id, lesson.place))
    }

    /// Gives the right answer to the open section, through the page's own actions.
    fn answer_rightly(&mut self) -> &mut Self {
        let lesson = self.lesson.unwrap();
        match lesson.section().challenge {
            Challenge::Pick(item) => self.run_all([Edit::Select(vec![item]), Edit::Retype]),
            Challenge::PickAny(items) => self.run_all([Edit::Select(vec![items[0]]), Edit::Retype]),
            Challenge::Drag { least, .. } => self.act(WhatIfAction::Set(Bound::Lower, Amount::whole(least))),
            Challenge::Predict(number) => self.act(LessonAction::Predict(number.to_string())),
            Challenge::Choose { right, .. } => self.act(LessonAction::Choose(right)),
            Challenge::Finish => self.act(PlayerAction::End),
            Challenge::ByHand(_) => {
                self.run_all([(1, 3), (0, 0), (2, 0)].map(|(route, wanted)| LessonAction::Turn { route, wanted }))
            }
            Challenge::Bound { .. } => self.run_all(["1", "2", "no limit"].map(|n| LessonAction::Predict(n.into()))),
        };
        assert!(self.wait().lesson.unwrap().is_answered(), "{:?}", self.place());
        self
    }

    fn finish_lesson(&mut self) -> &mut Self {
        while !self.answer_rightly().lesson.unwrap().is_finished() {
            self.act(LessonAction::Continue).wait();
        }
        self
    }

    fn path(&mut self) -> LearnProps {
        let Main::Learn(path) = Screen::of(self.act(Tab::Learn)).main else { panic!("the path is not shown") };
        path
    }
}

#[test]
fn following_the_suggestions_finishes_the_whole_path_and_a_reload_keeps_that() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    for id in LessonId::along_the_path() {
        assert_eq!(session.path().suggestion, Some(id));
        session.act(Open::Lesson(id)).wait().finish_lesson();
    }
    let path = tab.other_tab().load("").path();
    assert_eq!((path.suggestion, path.finished_count), (None, path.lesson_count));
}

#[test]
fn a_reload_comes_back_to_the_place_in_a_lesson_unless_that_was_left() {
    let tab = BrowserTab::default();
    tab.load("#lesson=room-to-fall").answer_rightly().act(LessonAction::Continue);
    let mut session = tab.load("");
    assert_eq!((session.shell.tab(), session.place()), (Tab::Learn, Some((LessonId::RoomToFall, 1))));
    assert_eq!(session.path().groups[0].stops[1].answered_count, 1);
    assert_eq!(tab.load("").place(), None);
    assert_eq!(tab.other_tab().load("#lesson=room-to-fall").place(), Some((LessonId::RoomToFall, 1)));
}

#[test]
fn two_tabs_in_different_lessons_keep_the_progress_of_both() {
    let tab = BrowserTab::default();
    let mut first = tab.load("#lesson=deficits");
    tab.other_tab().load("#lesson=patrols").wait().finish_lesson();
    first.finish_lesson();
    assert_eq!(tab.load("").path().finished_count, 2);
}

#[test]
fn the_users_work_comes_back_after_a_link_to_a_lesson_and_a_reload() {
    let tab = BrowserTab::default();
    let own = tab.load("").retitle("Mine").network().clone();
    tab.load("#lesson=pipes-in-winter").finish_lesson();
    assert_eq!(tab.load("").act(Tab::Network).network(), &own);
    assert_eq!(tab.titles(), ["Mine"]);
}

#[test]
fn leaving_a_lesson_goes_back_to_the_step_or_the_exercise_that_it_interrupted() {
    let mut session = BrowserTab::default().load("");
    session.act(PlayerAction::GoTo(3)).act(Open::Lesson(LessonId::Deficits)).act(Open::Lesson(LessonId::FeasibleFlow));
    session.act(LessonAction::Leave).wait();
    assert_eq!((session.shell.tab(), session.playhead().position), (Tab::Network, 3));
    assert_eq!(session.run.options().goal, Goal::Minimum);

    session.act(Open::Exercise).wait().act(PracticeAction::Reply(Reply::ShowMe));
    let before = session.work();
    assert!(!before.progress.is_empty());
    session.act(Open::Lesson(LessonId::Deficits)).act(LessonAction::Leave).wait();
    assert_eq!(session.work(), before);
    session.act(Open::Lesson(LessonId::Deficits)).finish_lesson().act(LessonAction::Continue).wait();
    assert_eq!(session.work(), before);
}

#[test]
fn a_lesson_shows_neither_labels_before_they_are_taught_nor_a_sum_before_it_is_asked_for() {
    let mut session = BrowserTab::default().load("#lesson=finding-the-cut");
    session.answer_rightly().act(LessonAction::Continue);
    let asking = session.drawing.diagram().step_view.clone();
    assert!(!asking.has_labels() && asking.cut_terms.is_empty() && asking.nodes[0].is_inside);
    assert_eq!(session.answer_rightly().drawing.diagram().step_view.cut_total(), Some(Amount::whole(3)));
}

#[test]
fn after_some_lessons_undo_takes_back_the_users_last_edit() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    session.retitle("First").retitle("Second");
    session.act(Open::Lesson(LessonId::Deficits)).act(Open::Lesson(LessonId::Patrols)).wait().finish_lesson();
    assert_eq!(session.act(Tab::Network).network().title, "Second");
    assert_eq!(session.act(Edit::Undo).network().title, "First");
    assert_eq!(tab.titles(), ["First"]);
}

#[test]
fn the_lesson_on_the_answer_shows_each_view_and_its_dragged_bound_is_no_edit() {
    use crate::page::answer::state::AnswerView::{Cuts, Proof, Routes, WhatIf, WhatMatters};

    let tab = BrowserTab::default();
    let mut session = tab.load("");
    session.retitle("First").retitle("Second").act(Open::Lesson(LessonId::ExplainingTheAnswer)).wait();
    for view in [Routes, Cuts, Cuts, WhatMatters, WhatMatters] {
        assert_eq!(session.answer.view(), view);
        session.answer_rightly().act(LessonAction::Continue).wait();
    }
    let value = |session: &Session| session.drawing.diagram().step_view.value.and_then(Amount::to_i64);
    assert_eq!((session.answer.view(), value(&session)), (WhatIf, Some(7)));
    assert_eq!(value(session.act(WhatIfAction::Step(-1))), Some(6));
    assert!(!session.lesson.unwrap().is_answered());
    assert_eq!(value(session.act(WhatIfAction::Step(-1))), Some(5));
    assert_eq!(value(session.act(LessonAction::Continue).wait()), Some(7));
    assert_eq!(value(session.answer_rightly()), None);

    assert_eq!(session.act(LessonAction::Leave).wait().answer.view(), Proof);
    assert_eq!(session.act(Edit::Undo).network().title, "First");
    assert_eq!(tab.titles(), ["First"]);
}

#[test]
fn a_link_to_an_unknown_lesson_says_so() {
    let session = BrowserTab::default().load("#lesson=pipes-in-summer");
    assert!(session.messages.error().unwrap().to_string().contains("no lesson has that name"));
}

#[test]
fn progress_from_a_later_release_is_left_as_it_is() {
    let tab = BrowserTab::default();
    let later = r#"{"format":"minflow-lesson","version":2,"places":[1]}"#;
    tab.set("minflow/lesson/deficits", later);
    assert_eq!(tab.load("#lesson=deficits").finish_lesson().path().finished_count, 1);
    assert_eq!(tab.get("minflow/lesson/deficits").unwrap(), later);
}

fn looping_link(network: &str) -> String {
    let work = BrowserTab::default().load("").open_text(network).work();
    format!("{}{}", link::write(&work, true), link::LOOP)
}

/// The step that is shown after each tenth of a second.
fn steps_shown(session: &mut Session, tenths: usize) -> Vec<usize> {
    let pass_a_tenth = |_| {
        session.tick(100.0, &mut || true);
        session.playhead().position
    };
    (0..tenths).map(pass_a_tenth).collect()
}

const CHAIN: &str = "from to lower capacity\ns a 1 5\na t 2 5";

#[test]
fn a_looping_embed_rests_at_its_end_starts_again_and_can_be_paused() {
    let mut session = BrowserTab::default().load(&looping_link(CHAIN));
    let steps = steps_shown(&mut session, 300);
    let stays: Vec<&[usize]> = steps.chunk_by(|one, other| one == other).collect();
    let last = session.playhead().length;
    let order: Vec<usize> = stays.iter().map(|stay| stay[0]).take(last + 3).collect();
    assert_eq!(order, (0..=last).chain([0, 1]).collect::<Vec<_>>());
    assert!(stays[last].len() > 2 * stays[1].len());

    let paused_at = session.act(PlayerAction::PlayOrPause).playhead().position;
    assert_eq!(steps_shown(&mut session, 100), [paused_at; 100]);
}

#[test]
fn a_loop_does_not_start_under_reduced_motion_or_without_a_run() {
    let environment = BrowserTab::default().load(&looping_link(CHAIN)).environment;
    let mut still = Session::new(Environment { is_still: true, ..environment });
    assert_eq!(steps_shown(&mut still, 50), [0; 50]);

    let mut infeasible = BrowserTab::default().load(&looping_link("from to lower capacity\ns a 4 5\na t 0 2"));
    steps_shown(&mut infeasible, 5);
    assert!(!infeasible.is_busy());
}
