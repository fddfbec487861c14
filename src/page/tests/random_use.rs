//! A user who points, presses keys and chooses at random.

use kurbo::{Point, Size};
use proptest::prelude::*;
use proptest::sample::select;

use super::BrowserTab;
use super::stated::FACTORIES;
use crate::course::paper::Paper;
use crate::network::{ArcId, Cover, NodeId};
use crate::page::answer::state::{AnswerAction, AnswerView};
use crate::page::canvas::content::CanvasContent;
use crate::page::drawing::gestures::{PointerInput, PointerPhase, Tool};
use crate::page::drawing::state::DrawingAction;
use crate::page::drawing::state::DrawingView;
use crate::page::editor::typing::TypedField;
use crate::page::editor::{Edit, Terminal};
use crate::page::files::action::{Export, Open};
use crate::page::lesson::action::LessonAction;
use crate::page::own_move::state::OwnMoveAction;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::keys::{self, Focus, KeyPress};
use crate::page::shell::props::*;
use crate::page::shell::state::{Panel, ShellAction, Tab};
use crate::page::tabs::compare::state::ComparisonAction;
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::practice::state::PracticeAction;
use crate::solver::{Algorithm, Goal, Heuristics};
use crate::teaching::interactive::examples::EXAMPLES;
use crate::teaching::interactive::lessons::LessonId;
use crate::teaching::practice::Reply;
use crate::testing::seeded;

#[derive(Clone, Debug)]
enum UserInput {
    Act(Action),
    Press {
        name: &'static str,
        has_control: bool,
        has_shift: bool,
    },
    /// An edit that the page offers only where the drawing can be changed.
    State(Edit),
    TypeInPlace,
    Wait,
}

fn inputs() -> impl Strategy<Value = UserInput> {
    prop_oneof![
        4 => touches().prop_map(UserInput::Act),
        4 => key_presses(),
        3 => select(actions()).prop_map(UserInput::Act),
        1 => select(stating_edits()).prop_map(UserInput::State),
        1 => select(vec![UserInput::Wait, UserInput::Wait, UserInput::TypeInPlace]),
    ]
}

/// Two fingers, on a grid of points over the canvas.
fn touches() -> impl Strategy<Value = Action> {
    let phases = vec![PointerPhase::Down, PointerPhase::Move, PointerPhase::Up, PointerPhase::Up, PointerPhase::Cancel];
    (select(phases), 0..2, 0..9, 0..5, any::<bool>()).prop_map(|(phase, id, x, y, extends)| {
        let at = Point::new(f64::from(x) * 90.0 + 90.0, f64::from(y) * 61.0 + 78.0);
        DrawingAction::Point(PointerInput { phase, id, at, is_finger: true, extends, time: 0.0 }).into()
    })
}

fn key_presses() -> impl Strategy<Value = UserInput> {
    let mut names = vec!["ArrowDown", "ArrowUp", "ArrowRight", "ArrowLeft", "End", " ", "Enter", "Delete", "Escape"];
    names.extend(["a", "n", "s", "t", "r", "z", "y"]);
    (select(names), prop::bool::weighted(0.3), prop::bool::weighted(0.2))
        .prop_map(|(name, has_control, has_shift)| UserInput::Press { name, has_control, has_shift })
}

/// The edits that make a network more than plain. They are about its first arc and its second node.
fn stating_edits() -> Vec<Edit> {
    vec![
        Edit::SetCover(Some(Cover::Nodes)),
        Edit::SetCover(Some(Cover::Arcs)),
        Edit::AddTerminal(Terminal::Source, NodeId(1)),
        Edit::AddTerminal(Terminal::Sink, NodeId(1)),
        Edit::SetTwoWay { arcs: vec![ArcId(0)], is_two_way: true },
    ]
}

/// What the buttons and lists of the page do.
fn actions() -> Vec<Action> {
    let mut actions = vec![
        OwnMoveAction::Toggle.into(),
        Action::GoOnToPhaseTwo(Goal::Minimum),
        Action::GoOnToPhaseTwo(Goal::Maximum),
        Action::TurnToMaximum,
        ComparisonAction::Mirror.into(),
    ];
    actions.extend(
        [LessonAction::Continue, LessonAction::Back, LessonAction::Choose(1), LessonAction::Predict("-3".into())]
            .map(Action::from),
    );
    actions.extend(
        [DrawingView::Residual, DrawingView::Heights, DrawingView::Flow].map(|view| DrawingAction::Show(view).into()),
    );
    actions.extend([Tab::Network, Tab::Network, Tab::Practice, Tab::Compare, Tab::Schedule].map(Action::from));
    actions.extend(
        [
            Open::Blank,
            Open::Lesson(LessonId::FIRST),
            Open::Lesson(LessonId::FeasibleFlow),
            Open::Lesson(LessonId::Patrols),
            Open::NextExercise,
            Open::Staffing,
        ]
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
    let views = [AnswerView::Routes, AnswerView::Cuts, AnswerView::WhatMatters];
    actions.extend(views.map(|view| AnswerAction::Show(view).into()));
    actions.extend([AnswerAction::TogglePin(1), AnswerAction::ShowCut(2)].map(Action::from));
    actions.push(Open::File { name: "f".into(), bytes: FACTORIES.into(), field: None }.into());
    actions.push(RunAction::Heuristics(Heuristics::All).into());
    actions
}

fn canvases(screen: Screen) -> Vec<CanvasContent> {
    match screen.main {
        Main::Workbench(drawing, _) => [drawing.board.content].into_iter().chain(drawing.below).collect(),
        Main::Compare(compare) => {
            compare.runs.into_iter().flat_map(|duel| duel.sides).map(|side| side.content).collect()
        }
        Main::Schedule(schedule) => schedule.outcome.into_iter().flatten().map(|workers| workers.chart()).collect(),
        Main::Learn(_) | Main::Course(_) | Main::Welcome(_) => Vec::new(),
    }
}

fn carry_out(session: &mut Session, input: UserInput) {
    let action = match input {
        UserInput::Act(action) => Some(action),
        UserInput::Press { name, has_control, has_shift } => {
            keys::action_for(session, KeyPress { name, code: "", has_control, has_shift, focus: Focus::Drawing })
        }
        UserInput::State(edit) => {
            let network = session.network();
            (session.is_editable() && network.nodes.len() > 1 && !network.arcs.is_empty()).then(|| edit.into())
        }
        UserInput::TypeInPlace => {
            let typed_item = session.document.editor().typed_item();
            typed_item.map(|item| Edit::Type(TypedField::InPlace(item), 0, "1..4".into()).into())
        }
        UserInput::Wait => None,
    };
    match action {
        Some(action) => session.update(action),
        None => session.tick(300.0, &mut || true),
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn whatever_the_user_does_the_page_draws_and_the_drawing_survives_a_reload(
        inputs in prop::collection::vec(inputs(), 80),
        begins_with_stated_problem in prop::bool::weighted(0.3),
        begins_in_what_if in prop::bool::weighted(0.3),
    ) {
        let tab = BrowserTab::default();
        let mut session = tab.load("");
        if begins_with_stated_problem {
            session.open_text(FACTORIES).act(RunAction::Goal(Goal::Maximum));
        }
        if begins_in_what_if {
            session.act(PlayerAction::End).act(AnswerAction::Show(AnswerView::WhatIf));
        }
        for input in inputs {
            carry_out(&mut session, input);
            for content in canvases(Screen::of(&session)) {
                content.scene(Size::new(900.0, 400.0));
            }
            if let Some(item) = session.document.editor().typed_item() {
                prop_assert!(session.drawing.diagram().shown.has(item));
            }
        }
        session.update(Edit::Drop.into());
        let reloaded = tab.load("");
        prop_assert_eq!(reloaded.network(), session.network());
    }
}
