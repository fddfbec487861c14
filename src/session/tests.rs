use std::cell::RefCell;
use std::collections::BTreeMap;

use kurbo::{Point, Size, Vec2};
use proptest::prelude::*;
use strum::VariantArray;

use super::keys::{Focus, Key};
use super::*;
use crate::editor::Role;
use crate::editor::gestures::{PointerPhase, Tool, Touch};
use crate::editor::typing::Field;
use crate::formats::Limits;
use crate::lesson::examples::EXAMPLES;
use crate::network::{Amount, ArcId, NodeId};
use crate::solver::{Heuristics, Start};
use crate::testing::{case, seeded};

type Shared = Rc<RefCell<BTreeMap<String, String>>>;

/// One tab's view of a browser's storage.
#[derive(Clone, Default)]
struct Memory {
    entries: Shared,
    notes: Shared,
    is_full: bool,
}

impl Storage for Memory {
    fn keys(&self) -> Vec<String> {
        self.entries.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.entries.borrow().get(key).cloned()
    }

    fn set(&mut self, key: &str, value: &str) -> bool {
        (!self.is_full).then(|| self.entries.borrow_mut().insert(key.into(), value.into())).is_some()
    }

    fn remove(&mut self, key: &str) {
        self.entries.borrow_mut().remove(key);
    }

    fn note(&self, name: &str) -> Option<String> {
        self.notes.borrow().get(name).cloned()
    }

    fn set_note(&mut self, name: &str, value: &str) {
        self.notes.borrow_mut().insert(name.into(), value.into());
    }

    fn now(&self) -> u64 {
        1000
    }
}

impl Memory {
    fn load(&self, fragment: &str) -> Session {
        Session::new(Box::new(self.clone()), &format!("https://example.org/{fragment}"))
    }

    fn other_tab(&self) -> Self {
        Self { entries: Rc::clone(&self.entries), ..Self::default() }
    }

    fn titles(&self) -> Vec<String> {
        let recents = Shelf::new(Box::new(self.clone())).recents();
        recents
            .iter()
            .map(|recent| recent.saved.as_ref().map_or("?", |saved| &saved.network.title).to_owned())
            .collect()
    }
}

/// A user's hands.
impl Session {
    fn run_all(&mut self, actions: impl IntoIterator<Item = Action>) -> &mut Self {
        actions.into_iter().for_each(|action| _ = self.update(action));
        self
    }

    fn touch(&mut self, phase: PointerPhase, id: i32, at: Point, time: f64) {
        self.update(Action::Pointer(Touch {
            phase,
            id,
            at: self.board.viewport.to_screen(at),
            is_finger: id > 0,
            extends: false,
            time,
        }));
    }

    fn drag(&mut self, from: Point, to: Point) -> &mut Self {
        [
            (PointerPhase::Down, from),
            (PointerPhase::Move, from.lerp(to, 0.5)),
            (PointerPhase::Move, to),
            (PointerPhase::Up, to),
        ]
        .into_iter()
        .for_each(|(phase, at)| self.touch(phase, 0, at, 0.0));
        self
    }

    fn double_click(&mut self, at: Point) -> &mut Self {
        [PointerPhase::Down, PointerPhase::Up, PointerPhase::Down, PointerPhase::Up]
            .into_iter()
            .for_each(|phase| self.touch(phase, 0, at, 0.0));
        self
    }

    fn enter(&mut self, text: &str) -> &mut Self {
        self.run_all([Action::Set(Setting::InPlace, text.into()), Action::Edit(Edit::Commit)])
    }

    fn retitle(&mut self, title: &str) -> &mut Self {
        self.run_all([Action::Set(Setting::Title, title.into()), Action::Retitle])
    }

    fn open_text(&mut self, text: &str) -> &mut Self {
        self.run_all([Action::Open(Source::File { name: "f".into(), bytes: text.into(), is_setup_table: false })])
    }

    fn finish(&mut self) -> Option<Amount> {
        self.update(Action::Transport(Transport::End));
        self.diagram.step_view.value
    }
}

const RIM: Vec2 = Vec2::new(25.0, 0.0);

/// s, a and t in a row, joined with the mouse.
fn drawn() -> Session {
    let mut session = Memory::default().load("");
    let (s, a, t) = (Point::new(0.0, 0.0), Point::new(280.0, 90.0), Point::new(560.0, 0.0));
    session
        .run_all([Action::Open(Source::Blank)])
        .double_click(a)
        .drag(s + RIM, a)
        .enter("2..7")
        .drag(a + RIM, t)
        .enter("3 9");
    session
}

#[test]
fn a_network_is_drawn_with_clicks_and_drags_and_each_gesture_is_one_undo() {
    let mut session = drawn();
    assert_eq!(session.finish(), Some(Amount::whole(3)));
    let (whole, position) = (Rc::clone(session.network()), session.position());

    session.drag(Point::new(280.0, 90.0), Point::new(300.0, -60.0));
    assert_eq!(
        (session.network().at(NodeId(2)), session.position()),
        (Point::new(300.0, -60.0), position),
        "moving keeps the run"
    );
    session.update(Action::Edit(Edit::Delete));
    assert_eq!((session.network().nodes.len(), session.network().arcs.len(), session.position()), (2, 0, 0));

    session.run_all([Edit::Undo, Edit::Undo].map(Action::Edit));
    assert_eq!(*session.network(), whole);
    assert_eq!(session.run_all([Action::Edit(Edit::Undo)]).network().arcs.len(), 1);
    assert_eq!(*session.run_all([Action::Edit(Edit::Redo)]).network(), whole);
}

#[test]
fn deleting_a_middle_node_leaves_the_other_arcs_and_ends_right() {
    let mut session = Memory::default().load("");
    session
        .open_text("s a 0 1\ns b 0 2\na t 0 3\nb t 0 4")
        .run_all([Edit::Select(vec![Item::Node(NodeId(1))]), Edit::Delete].map(Action::Edit));
    assert_eq!(crate::formats::arc_table::write(session.network()), "from,to,lower,capacity\r\ns,b,0,2\r\nb,t,0,4\r\n");
}

#[test]
fn what_cannot_be_typed_is_kept_with_its_reason_and_a_bad_bound_is_marked() {
    let mut session = drawn();
    let reason =
        |session: &Session| session.editor.typing.as_ref().and_then(|typing| typing.error.clone()).unwrap_or_default();
    assert!(reason(session.double_click(Point::new(280.0, 90.0)).enter("t")).contains("already named"));
    assert_eq!(session.enter("Cluj").network().name(NodeId(2)), "Cluj");

    let label = session.diagram.place(Item::Arc(ArcId(0)));
    for (text, part) in
        [("7", "lower..capacity"), ("2...7", "two dots"), ("1..1,000", "thousands"), ("x..3", "not a number")]
    {
        assert!(reason(session.double_click(label).enter(text)).contains(part));
    }
    assert_eq!(
        session.enter("9..4").diagram.step_view.faults,
        [(Item::Arc(ArcId(0)), "the lower bound 9 is above the capacity 4".into())]
    );
    assert_eq!(
        session.enter("").double_click(label).enter("0,5 ≤ 3 ≤ ∞").network().arcs[0].flow,
        Some(Amount::whole(3))
    );
}

#[test]
fn a_second_finger_aborts_a_drag_and_pinches() {
    let mut session = drawn();
    let (before, zoom) = (Rc::clone(session.network()), session.board.viewport.zoom);
    session.touch(PointerPhase::Down, 1, Point::new(0.0, 0.0), 0.0);
    session.touch(PointerPhase::Move, 1, Point::new(50.0, 0.0), 0.0);
    session.touch(PointerPhase::Down, 2, Point::new(150.0, 0.0), 0.0);
    session.touch(PointerPhase::Move, 2, Point::new(250.0, 0.0), 0.0);
    assert_eq!(*session.network(), before);
    assert!((session.board.viewport.zoom / zoom - 2.0).abs() < 1e-6);
}

#[test]
fn several_nodes_move_together_and_the_drawing_cannot_be_lost() {
    let mut session = drawn();
    session
        .run_all([Action::Edit(Edit::Use(Tool::Area))])
        .drag(Point::new(-60.0, -60.0), Point::new(330.0, 150.0))
        .drag(Point::new(0.0, 0.0), Point::new(0.0, 40.0));
    assert_eq!(
        session.network().node_ids().map(|node| session.network().at(node).y).collect::<Vec<_>>(),
        [40.0, 0.0, 130.0]
    );
    session
        .run_all([Action::Edit(Edit::Use(Tool::Move))])
        .drag(Point::new(200.0, -150.0), Point::new(90_000.0, 90_000.0));
    assert!(session.board.viewport.visible().overlaps(session.diagram.geometry.bounds));
}

#[test]
fn the_table_adds_arcs_and_the_nodes_that_they_name() {
    let mut session = Memory::default().load("");
    session.update(Action::Open(Source::Blank));
    for (row, cells) in [["s", "x", "2", "7"], ["x", "t", "", ""]].into_iter().enumerate() {
        (0..4).for_each(|column| {
            _ = session
                .run_all([Action::Set(Setting::Cell(row, column), cells[column].into()), Action::Edit(Edit::Commit)])
        });
    }
    assert_eq!((session.network().arcs.len(), session.finish()), (2, Some(Amount::whole(2))));
}

#[test]
fn nodes_typed_into_a_drawing_made_by_hand_are_in_sight_and_apart() {
    let mut session = drawn();
    for (row, ends) in [["a", "b"], ["a", "c"], ["d", "t"], ["e", "b"]].into_iter().enumerate() {
        let cells = (0..2).map(|column| Action::Set(Setting::Cell(2 + row, column), ends[column].into()));
        session.run_all(cells.chain([Action::Edit(Edit::Commit)]));
    }
    let places: Vec<Point> = session.network().node_ids().map(|node| session.network().at(node)).collect();
    assert_eq!(places.len(), 7);
    for (index, &at) in places.iter().enumerate() {
        assert!(session.board.viewport.visible().contains(at));
        assert!(places[..index].iter().all(|other| other.distance(at) > 100.0));
    }
}

#[test]
fn nothing_opened_destroys_the_drawing_even_after_a_reload() {
    let memory = Memory::default();
    let shared = Saved {
        network: Rc::new(Network { title: "Linked".into(), ..case("six-nodes") }),
        step: 3,
        ..Saved::default()
    };
    memory.load("").retitle("Mine");
    assert_eq!(memory.load(&link::write(&shared, false)).position(), 3);
    let mut session = memory.load("");
    assert_eq!(session.network().title, "Linked");
    session
        .run_all([1, 2].map(|index| Action::Open(Source::Example(index))))
        .open_text("Pasted\ns t 1 2")
        .open_text("s t 1 x");
    assert!(session.messages.error.as_ref().unwrap().contains("row 1") && session.network().title == "Pasted");
    assert_eq!(memory.titles(), ["Pasted", "Linked", "Mine"]);

    session.run_all([Edit::Undo, Edit::Undo, Edit::Undo].map(Action::Edit)).retitle("Linked again");
    assert_eq!(memory.titles(), ["Pasted", "Linked again", "Mine"]);
}

#[test]
fn a_link_opens_in_the_view_that_it_was_shared_from() {
    for view in [ArcKind::Residual, ArcKind::Flow] {
        let mut session = Memory::default().load("");
        session.run_all([Action::Look(view), Action::Raise(Some(Overlay::Share))]);
        let link = &session.links[0];
        assert_eq!(Memory::default().load(&link[link.find('#').unwrap()..]).diagram.arc_kind, view);
    }
}

#[test]
fn two_tabs_keep_their_own_work() {
    let first = Memory::default();
    let (mut one, second) = (first.load(""), first.other_tab());
    one.retitle("Shared");
    let mut two = second.load("");
    two.retitle("Second");
    one.retitle("First");
    assert_eq!([&first, &second].map(|tab| tab.load("").network().title.clone()), ["First", "Second"]);
}

#[test]
fn storage_that_is_full_or_unreadable_loses_nothing() {
    let mut session = Memory { is_full: true, ..Memory::default() }.load("");
    assert!(session.messages.notices.is_empty());
    assert!(
        session
            .retitle("A")
            .retitle("B")
            .messages
            .notices
            .iter()
            .map(|notice| notice.contains("full or blocked"))
            .eq([true])
    );

    let memory = Memory::default();
    memory.load("").retitle("Mine");
    let key = memory.keys().remove(0);
    memory.clone().set(&key, "{\"cut sh");
    let mut session = memory.load("");
    assert_eq!(session.messages.unreadable[0].key, key);
    session.retitle("New").run_all([Action::Export(Export::Stored(key))]);
    assert!(matches!(&session.take_effects()[..], [Effect::Download { text, .. }] if text == "{\"cut sh"));
}

#[test]
fn the_embedded_page_leaves_stored_work_alone() {
    let memory = Memory::default();
    memory.load("").retitle("Mine");
    let before = memory.entries.borrow().clone();
    let mut embedded =
        memory.load(&link::write(&Saved { network: Rc::new(case("six-nodes")), ..Saved::default() }, true));
    assert_eq!(embedded.run_all([Action::Set(Setting::Algorithm, "fifo".into())]).finish(), Some(Amount::whole(4)));
    assert_eq!(*memory.entries.borrow(), before);
}

#[test]
fn a_long_run_is_worked_out_in_slices_and_the_wait_can_be_cancelled() {
    let mut session = Memory::default().load("");
    session.run_all([Action::Set(Setting::Algorithm, "fifo".into())]).open_text(&Family::Comb.network(100).to_json());
    assert_eq!(session.finish(), Some(Amount::whole(98)));
    assert!(
        session.player.waiting_for.is_some()
            && session.run_all([Action::Transport(Transport::Cancel)]).player.waiting_for.is_none()
    );
    session.finish();
    while session.is_busy() {
        session.tick(16.0, &mut || false);
    }
    assert_eq!(
        (session.diagram.step_view.value, session.tick(16.0, &mut || true)),
        (Some(Amount::ZERO), Change::Nothing)
    );
}

#[test]
fn a_slow_starting_flow_is_found_in_slices_while_a_step_waits_for_it() {
    // Each tooth is one arc farther than the last, and so takes a search of its own.
    let teeth: String = (0..900).map(|node| format!("{node} t 0 1\n{node} {} 0 inf\n", node + 1)).collect();
    let mut session = Memory::default().load("");
    session.open_text(&format!("s 0 2 inf\n{teeth}")).update(Action::Transport(Transport::Next));
    assert!(matches!(session.run, Err(Obstacle::Pending)));
    while session.position() == 0 {
        assert!(session.is_busy());
        session.tick(16.0, &mut || false);
    }
    assert_eq!((session.position(), session.diagram.step_view.value), (1, Some(Amount::whole(900))));
    assert!(session.run_all([Action::Show(Tab::Practice)]).practising().is_some(), "it is found only once");

    session.run_all([Action::Edit(Edit::DeleteArc(ArcId(1)))]);
    assert!(matches!(session.practice, Some(Err(Obstacle::Pending))));
    session.update(Action::Set(Setting::Start, "feasible".into()));
    assert_eq!(session.diagram.step_view.value, Some(Amount::whole(2)));
}

fn frozen(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/frozen/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn the_frozen_samples_of_version_1_open_whole() {
    let network = crate::read(frozen("network-v1.json")).unwrap().network;
    assert_eq!(network.to_json(), frozen("network-v1.json"));
    let options = Options::default().algorithm(Algorithm::Fifo).start(Start::Given).heuristics(Heuristics::Gap);

    let linked = Memory::default().load(frozen("link-v1.txt").trim());
    assert_eq!((&**linked.network(), linked.options, linked.position()), (&network, options, 4));

    let mut memory = Memory::default();
    memory.set("minflow/network/1797748800", &frozen("autosave-v1.json"));
    memory.set("minflow/schedule/1797748800", &frozen("schedule-v1.json"));
    let mut resumed = memory.load("");
    assert_eq!((&**resumed.network(), resumed.options, resumed.tab), (&network, options, Tab::Practice));
    let summary = resumed.practising().unwrap().summary();
    assert_eq!((summary.moves, summary.mistakes), ([0, 1, 1, 0], vec![("not active", 1)]));
    resumed.tick(0.0, &mut || true);
    assert_eq!(resumed.scheduling.answer().unwrap().assignment, [vec![0, 2], vec![1]]);
    assert!(
        Saved::read(&frozen("autosave-v1.json").replacen(":1,", ":2,", 1), Limits::PAGE)
            .unwrap_err()
            .to_string()
            .contains("version 2")
    );
}

#[test]
fn a_seed_gives_the_same_exercise_in_every_release() {
    let exercises = Difficulty::VARIANTS
        .iter()
        .map(|&difficulty| crate::formats::arc_table::write(&crate::generate::exercise(7, difficulty)));
    assert_eq!(exercises.collect::<String>(), frozen("exercises-seed-7.csv"));
}

#[derive(Clone, Debug)]
enum Deed {
    Act(Action),
    Press(&'static str, bool, bool),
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
        Action::Pointer(Touch {
            phase,
            id,
            at: Point::new(f64::from(x) * 90.0 + 90.0, f64::from(y) * 61.0 + 78.0),
            is_finger: true,
            extends,
            time: 0.0,
        })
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
        Action::Submit,
        Action::GoOnToPhaseTwo,
        Action::ContinueLesson,
        Action::Look(ArcKind::Residual),
        Action::Look(ArcKind::Flow),
        Action::Toggle(Switch::PhaseOne),
    ];
    actions.extend([Tab::Network, Tab::Network, Tab::Practice, Tab::Compare, Tab::Schedule].map(Action::Show));
    actions.extend([Source::Blank, Source::Lesson, Source::NextExercise, Source::Staffing].map(Action::Open));
    actions.extend((0..EXAMPLES.len()).map(|index| Action::Open(Source::Example(index))));
    actions.extend(
        [Edit::Commit, Edit::Tidy, Edit::Use(Tool::Arc), Edit::Use(Tool::Node), Edit::ClearFlows].map(Action::Edit),
    );
    actions.extend([Reply::ShowMe, Reply::Undo, Reply::Hint, Reply::Pull, Reply::CheckCut].map(Action::Reply));
    actions.extend(
        [Export::Svg, Export::Steps, Export::Paper(crate::scene::worksheet::Paper::Solution)].map(Action::Export),
    );
    actions.extend(
        [
            (Setting::InPlace, "1..4"),
            (Setting::Cell(0, 0), "q"),
            (Setting::Cell(0, 1), "t"),
            (Setting::Heuristics, "all"),
            (Setting::Algorithm, "reverse-max-flow"),
            (Setting::Algorithm, "fifo"),
        ]
        .map(|(setting, text)| Action::Set(setting, text.into())),
    );
    prop_oneof![
        4 => touch.prop_map(Deed::Act),
        4 => (prop::sample::select(keys.to_vec()), prop::bool::weighted(0.3), prop::bool::weighted(0.2)).prop_map(|(name, control, shift)| Deed::Press(name, control, shift)),
        3 => prop::sample::select(actions).prop_map(Deed::Act),
        1 => Just(Deed::Wait),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn whatever_the_user_does_the_page_draws_and_the_drawing_survives_a_reload(deeds in prop::collection::vec(deeds(), 80)) {
        let memory = Memory::default();
        let mut session = memory.load("");
        for deed in deeds {
            match deed {
                Deed::Act(action) => _ = session.update(action),
                Deed::Press(name, has_control, has_shift) => _ = session.action_for(Key { name, has_control, has_shift, focus: Focus::Drawing }).map(|action| session.update(action)),
                Deed::Wait => _ = session.tick(300.0, &mut || true),
            }
            for picture in [Picture::Drawing, Picture::Below, Picture::Left] {
                session.picture(picture, Size::new(900.0, 400.0));
            }
            if let Some(Field::InPlace(item)) = session.editor.typing.as_ref().map(|typing| typing.field) {
                prop_assert!(session.diagram.shown.has(item));
            }
        }
        session.update(Action::Edit(Edit::Drop));
        let reloaded = memory.load("");
        prop_assert_eq!(reloaded.network(), session.network());
    }
}

#[test]
fn choosing_the_sink_as_the_source_swaps_them() {
    let mut session = drawn();
    session.update(Action::Edit(Edit::Assign(Role::Source, NodeId(1))));
    assert_eq!((session.network().source, session.network().sink), (Some(NodeId(1)), Some(NodeId(0))));
}

#[test]
fn a_layout_made_by_hand_survives_an_undone_tidy_and_an_edit_in_the_table() {
    let mut session = drawn();
    let by_hand = session.network().nodes.clone();
    session.run_all([Edit::Tidy, Edit::Undo, Edit::Type(Field::Row(0), 3, "8".into()), Edit::Commit].map(Action::Edit));
    assert_eq!((&session.network().nodes, session.network().arcs[0].capacity), (&by_hand, Some(Amount::whole(8))));
}
