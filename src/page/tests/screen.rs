use kurbo::{Point, Size};
use proptest::prelude::*;

use super::BrowserTab;
use crate::course::paper::Paper;
use crate::page::canvas::content::{CanvasContent, pixel_size};
use crate::page::drawing::gestures::{PointerPhase, Tool, Touch};
use crate::page::drawing::props::DrawingPaneProps;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::Edit;
use crate::page::editor::typing::TypedField;
use crate::page::files::action::{Export, Open};
use crate::page::lesson::action::LessonAction;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::dialogs::props as dialog;
use crate::page::shell::keys::{self, Focus, KeyPress};
use crate::page::shell::props::*;
use crate::page::shell::state::{Panel, ShellAction, Tab};
use crate::page::tabs::compare::state::ComparisonAction;
use crate::page::tabs::network::props::{RunDetails, RunProps};
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::tabs::schedule::state::{ScheduleAction, TableField};
use crate::picture::ArcKind;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Algorithm, Goal, Heuristics};
use crate::teaching::examples::EXAMPLES;
use crate::teaching::practice::Reply;
use crate::testing::seeded;

fn workbench(screen: &mut Screen) -> (&mut DrawingPaneProps, &mut RunProps) {
    let Main::Workbench(drawing, SidePanel::Run(run)) = &mut screen.main else { panic!("not the Network tab") };
    (drawing, run)
}

/// The screens before and after a `keystroke`.
fn around(session: &mut Session, keystroke: impl Into<Action>) -> [Screen; 2] {
    let before = Screen::of(session.wait());
    let after = Screen::of(session.act(keystroke));
    assert_ne!(before, after);
    [before, after]
}

#[test]
fn a_key_in_the_title_changes_only_the_title() {
    let [mut before, mut after] =
        around(&mut BrowserTab::default().load(""), Edit::Type(TypedField::Title, 0, "M".into()));
    workbench(&mut before).0.toolbar.title = workbench(&mut after).0.toolbar.title.clone();
    assert_eq!(before, after);
}

#[test]
fn a_key_in_the_table_of_arcs_changes_only_its_row() {
    let mut session = BrowserTab::default().load("");
    let mut screens =
        around(session.act(ShellAction::Toggle(Panel::ArcTable)), Edit::Type(TypedField::Row(2), 3, "77".into()));
    for screen in &mut screens {
        let Some(RunDetails::Arcs(table)) = &mut workbench(screen).1.details else { panic!("no table") };
        table.rows.remove(2);
    }
    assert_eq!(screens[0], screens[1]);
}

#[test]
fn a_key_in_the_table_of_tasks_leaves_the_roster_until_a_pause() {
    let mut session = BrowserTab::default().load("");
    let typed = ScheduleAction::Type(TableField::Tasks, "task,start,end\nA,1,2".into());
    let [before, after] = around(session.act(Tab::Schedule), typed);
    let outcomes = [before, after, Screen::of(session.wait())].map(|screen| match screen.main {
        Main::Schedule(schedule) => schedule.outcome.unwrap().unwrap(),
        _ => panic!("not the Schedule tab"),
    });
    assert_eq!((outcomes[0] == outcomes[1], outcomes[2].roster.assignment.len()), (true, 1));
}

#[test]
fn a_frame_of_an_animation_changes_only_the_canvases() {
    let mut session = BrowserTab::default().load("");
    let mut before = Screen::of(session.act(PlayerAction::Next));
    session.tick(16.0, &mut || true);
    let mut after = Screen::of(&session);
    let (old, new) = (workbench(&mut before).0, workbench(&mut after).0);
    assert_ne!(old.board.content, new.board.content);
    (old.board.content, old.below) = (new.board.content.clone(), new.below.clone());
    assert_eq!(before, after);
}

#[test]
fn a_canvas_has_the_screens_pixels_but_never_more_than_browsers_allow() {
    assert_eq!(pixel_size(Size::new(800.0, 450.0), 2.0), Size::new(1600.0, 900.0));
    for (width, workers, ratio) in [(1000.0, 300, 2.0), (390.0, 300, 3.0), (1300.0, 4000, 2.0), (200.0, 4000, 1.0)] {
        let pixels = pixel_size(Size::new(width, f64::from(workers) * 22.0), ratio);
        assert!(pixels.area() <= 16_777_216.0 && pixels.max_side() <= 16_000.0 && pixels.min_side() >= 1.0, "{pixels}");
    }
}

fn canvases(screen: Screen) -> Vec<CanvasContent> {
    match screen.main {
        Main::Workbench(drawing, _) => [drawing.board.content].into_iter().chain(drawing.below).collect(),
        Main::Compare(compare) => {
            compare.duel.into_iter().flat_map(|duel| duel.sides).map(|side| side.content).collect()
        }
        Main::Schedule(schedule) => schedule.outcome.into_iter().flatten().map(|workers| workers.chart()).collect(),
        Main::Course(_) | Main::Welcome(_) => Vec::new(),
    }
}

#[derive(Clone, Debug)]
enum Deed {
    Act(Action),
    Press(&'static str, bool, bool),
    TypeInPlace,
    Wait,
}

fn deeds() -> impl Strategy<Value = Deed> {
    let touch = (
        prop::sample::select(
            &[PointerPhase::Down, PointerPhase::Move, PointerPhase::Up, PointerPhase::Up, PointerPhase::Cancel][..],
        ),
        0..2,
        0..9,
        0..5,
        any::<bool>(),
    );
    let touch = touch.prop_map(|(phase, id, x, y, extends)| {
        Action::Drawing(DrawingAction::Point(Touch {
            phase,
            id,
            at: Point::new(f64::from(x) * 90.0 + 90.0, f64::from(y) * 61.0 + 78.0),
            is_finger: true,
            extends,
            time: 0.0,
        }))
    });
    let keys = [
        "ArrowDown",
        "ArrowUp",
        "ArrowRight",
        "ArrowLeft",
        "End",
        " ",
        "Enter",
        "Delete",
        "Escape",
        "a",
        "n",
        "s",
        "t",
        "r",
        "z",
        "y",
    ];
    let mut actions = vec![
        Action::GoOnToPhaseTwo(Goal::Minimum),
        Action::GoOnToPhaseTwo(Goal::Maximum),
        ComparisonAction::Mirror.into(),
    ];
    actions.extend(
        [LessonAction::Continue, LessonAction::Back, LessonAction::Choose(1), LessonAction::Predict("-3".into())]
            .map(Action::from),
    );
    actions.extend([ArcKind::Residual, ArcKind::Flow].map(|kind| DrawingAction::ShowArcs(kind).into()));
    actions.extend([Tab::Network, Tab::Network, Tab::Practice, Tab::Compare, Tab::Schedule].map(Action::from));
    actions.extend(
        [Open::Blank, Open::Lesson(0), Open::Lesson(6), Open::Lesson(9), Open::NextExercise, Open::Staffing]
            .map(Action::from),
    );
    actions.extend((0..EXAMPLES.len()).map(|index| Open::Example(index).into()));
    actions.extend(
        [Edit::Commit, Edit::Tidy, Edit::Use(Tool::Arc), Edit::Use(Tool::Node), Edit::ClearFlows].map(Action::from),
    );
    actions
        .extend([(0, "q"), (1, "t")].map(|(column, name)| Edit::Type(TypedField::Row(0), column, name.into()).into()));
    let replies = [
        Reply::ShowMe,
        Reply::Undo,
        Reply::Hint,
        Reply::Pull,
        Reply::NoPath,
        Reply::AskForLabels,
        Reply::Option(1),
        Reply::CheckCut,
        Reply::Number("1".into()),
    ];
    actions.extend(replies.map(|reply| PracticeAction::Reply(reply).into()));
    actions.extend([Export::Svg, Export::Steps, Export::Paper(Paper::Solution)].map(Action::from));
    actions.extend([Panel::ArcTable, Panel::StateTable, Panel::Meters].map(|panel| ShellAction::Toggle(panel).into()));
    actions.extend([Goal::Minimum, Goal::Maximum, Goal::Feasible].map(|goal| RunAction::Goal(goal).into()));
    actions.extend([Algorithm::ReverseMaxFlow, Algorithm::Fifo].map(|chosen| RunAction::Algorithm(chosen).into()));
    actions.push(RunAction::Heuristics(Heuristics::All).into());
    prop_oneof![
        4 => touch.prop_map(Deed::Act),
        4 => (prop::sample::select(keys.to_vec()), prop::bool::weighted(0.3), prop::bool::weighted(0.2)).prop_map(|(name, control, shift)| Deed::Press(name, control, shift)),
        3 => prop::sample::select(actions).prop_map(Deed::Act),
        1 => prop::sample::select(vec![Deed::Wait, Deed::Wait, Deed::TypeInPlace]),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn whatever_the_user_does_the_page_draws_and_the_drawing_survives_a_reload(deeds in prop::collection::vec(deeds(), 80)) {
        let tab = BrowserTab::default();
        let mut session = tab.load("");
        for deed in deeds {
            let typed_on = session.document().editor().typed_item();
            let action = match deed {
                Deed::Act(action) => Some(action),
                Deed::Press(name, has_control, has_shift) => {
                    keys::action_for(&session, KeyPress { name, code: "", has_control, has_shift, focus: Focus::Drawing })
                }
                Deed::TypeInPlace => typed_on.map(|item| Edit::Type(TypedField::InPlace(item), 0, "1..4".into()).into()),
                Deed::Wait => None,
            };
            match action {
                Some(action) => session.update(action),
                None => session.tick(300.0, &mut || true),
            }
            for content in canvases(Screen::of(&session)) {
                content.scene(Size::new(900.0, 400.0));
            }
            if let Some(item) = session.document().editor().typed_item() {
                prop_assert!(session.drawing().diagram().shown.has(item));
            }
        }
        session.update(Edit::Drop.into());
        let reloaded = tab.load("");
        prop_assert_eq!(reloaded.network(), session.network());
    }
}

#[test]
fn a_drawing_that_lacks_an_arc_is_unfinished_and_not_a_failure() {
    let mut session = BrowserTab::default().load("");
    let row = |session: &mut Session, row: usize, cells: [&str; 4]| {
        (0..4).for_each(|column| _ = session.act(Edit::Type(TypedField::Row(row), column, cells[column].into())));
        let Main::Workbench(_, SidePanel::Run(run)) = Screen::of(session.act(Edit::Commit)).main else { panic!() };
        format!("{}. {}", run.told.explanation.title, run.told.explanation.text)
    };
    session.act(Open::Blank);
    assert!(
        row(&mut session, 0, ["s", "a", "2", "7"])
            .starts_with("Keep drawing. (s, a) must carry at least 2, and no path from a to t")
    );
    assert!(!session.drawing().diagram().step_view.is_witness);
    assert!(row(&mut session, 1, ["a", "t", "0", "1"]).starts_with("No feasible flow"));
}

#[test]
fn the_notation_is_kept_shared_and_exported() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    session.open_text("from,to,lower,capacity\ns,t,2,7").act(DrawingAction::ChooseNotation(ArcNotation::Interval));
    let link = dialog::ShareLink::here(&session).url(false);
    let mut shared = BrowserTab::default().load(&link[link.find('#').unwrap()..]);
    for session in [&mut tab.load(""), &mut shared, session.act(Open::Example(1))] {
        assert_eq!(session.drawing().notation(), ArcNotation::Interval);
    }
    assert!(format!("{:?}", shared.act(Export::Svg).take_effects()).contains(">[2,7]<"));
}

#[test]
fn the_heights_give_way_to_a_dense_network_until_they_are_asked_for() {
    let mut session = BrowserTab::default().load("");
    let has_heights = |session: &Session| DrawingPaneProps::of(session).below.is_some();
    assert!(!has_heights(session.open_text(include_str!("../../../tests/cases/pictures/twelve.txt"))));
    assert!(has_heights(session.act(ShellAction::ResizeWindow((1920.0, 1080.0).into()))));
    assert!(!has_heights(session.act(ShellAction::ResizeWindow((1280.0, 720.0).into()))));
    assert!(has_heights(session.act(ShellAction::Toggle(Panel::Heights))));
}
