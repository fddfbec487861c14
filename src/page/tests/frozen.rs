//! What earlier releases stored.

use super::*;
use crate::course::files::Assignment;
use crate::page::shell::state::Tab;
use crate::page::storage::coursework::Coursework;
use crate::page::storage::saved::SavedWork;
use crate::page::storage::suspend_data::SuspendData;
use crate::teaching::generate::exercise::exercise;

pub fn frozen(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/frozen/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn the_frozen_samples_of_version_1_open_whole() {
    let network = crate::read(frozen("network-v1.json")).unwrap().network;
    assert_eq!(network.to_json(), frozen("network-v1.json"));
    let options = Options::default().algorithm(Algorithm::Fifo).start(Start::Given).heuristics(Heuristics::Gap);

    let linked = BrowserTab::default().load(frozen("link-v1.txt").trim());
    assert_eq!((&**linked.network(), linked.run.options(), linked.playhead().position), (&network, options, 4));

    let tab = BrowserTab::default();
    tab.set("minflow/network/1797748800", &frozen("autosave-v1.json"));
    tab.set("minflow/schedule/1797748800", &frozen("schedule-v1.json"));
    let mut resumed = tab.load("");
    assert_eq!((&**resumed.network(), resumed.run.options(), resumed.shell.tab()), (&network, options, Tab::Practice));
    let practice = resumed.practising().unwrap();
    let mistakes: Vec<_> = practice.mistake_counts().iter().map(|&(kind, times)| (kind.stored_name(), times)).collect();
    assert_eq!((practice.credit_counts(), mistakes), ([0, 1, 1, 0], vec![("not active", 1)]));
    resumed.tick(0.0, &mut || true);
    assert_eq!(resumed.schedule.roster().unwrap().assignment, [vec![0, 2], vec![1]]);
    assert!(
        SavedWork::read(&frozen("autosave-v1.json").replacen(":1,", ":5,", 1), Limits::PAGE)
            .unwrap_err()
            .to_string()
            .contains("version 5")
    );
}

#[test]
fn a_seed_gives_the_same_exercise_in_every_release() {
    let exercises =
        Difficulty::VARIANTS.iter().map(|&difficulty| crate::formats::write::arc_table(&exercise(7, difficulty)));
    assert_eq!(exercises.collect::<String>(), frozen("exercises-seed-7.csv"));
}

#[test]
fn stored_work_that_was_downloaded_opens_as_a_file() {
    let mut session = BrowserTab::default().load("");
    assert_eq!(session.open_text(&frozen("autosave-v1.json")).practising().unwrap().credit_counts(), [0, 1, 1, 0]);
    session.open_text(&frozen("schedule-v1.json")).wait();
    assert_eq!(
        (session.shell.tab(), &session.schedule.roster().unwrap().assignment),
        (Tab::Schedule, &vec![vec![0, 2], vec![1]])
    );
}

#[test]
fn the_frozen_sample_of_version_2_opens_whole() {
    let mut session = BrowserTab::default().load("");
    let practice = session.open_text(&frozen("autosave-v2.json")).practising().unwrap();
    assert_eq!((practice.prompt().to_string(), practice.credit_counts()), ("Maximum flow: 5".to_owned(), [3, 0, 0, 1]));
    assert_eq!(
        (session.run.options().algorithm, session.drawing.notation().title()),
        (Algorithm::AugmentingPath, "f/c")
    );
}

#[test]
fn what_version_1_meant_by_phase_1_and_by_practice_still_holds() {
    let saved = |keys: &str| {
        let text =
            format!(r#"{{"format":"minflow-saved","version":1,{keys},"network":{}}}"#, frozen("network-v1.json"));
        SavedWork::read(&text, Limits::PAGE).unwrap().options
    };
    assert_eq!(saved(r#""phase_one":true"#).goal.to_string(), "feasible");
    assert_eq!(saved(r#""phase_one":true,"algorithm":"decreasing-path","moves":["3>1"]"#), Options::default());
    assert_eq!(saved(r#""start":"feasible""#).start, Some(Start::Feasible));
}

#[test]
fn the_frozen_tables_of_version_2_and_the_frozen_coursework_open_whole() {
    let mut session = BrowserTab::default().load("");
    assert_eq!(session.open_text(&frozen("schedule-v2.json")).wait().schedule.roster().unwrap().assignment, [[0, 1]]);
    let hand_in = session.open_text(&frozen("coursework-v1.json")).open_assignment().unwrap().hand_in();
    assert_eq!(
        (hand_in.student.as_str(), hand_in.work[0].moves.len(), session.practice.progress().moves.len()),
        ("id17", 3, 1)
    );
}

#[test]
fn the_frozen_link_to_an_assignment_opens_that_assignment() {
    let session = BrowserTab::default().load(frozen("assignment-link-v1.txt").trim());
    let (expected, _notices) = Assignment::read(frozen("assignment-v1.json").as_bytes()).unwrap();
    assert_eq!(session.open_assignment.unwrap().work().assignment, expected);
}

#[test]
fn the_frozen_suspend_data_holds_the_attempts_of_the_frozen_coursework() {
    let SuspendData::Unnamed(attempts) = SuspendData::read(&frozen("suspend-data-v1.txt")) else { panic!() };
    assert_eq!(attempts[0].progress.moves, ["3>1"]);
    assert_eq!(attempts[0].best, ["3>1", "3>2", "3^"]);
    assert_eq!(attempts, Coursework::read(&frozen("coursework-v1.json")).unwrap().attempts);
}

#[test]
fn the_frozen_progress_in_a_lesson_is_taken_up() {
    let tab = BrowserTab::default();
    tab.set("minflow/lesson/pipes-in-winter", &frozen("lesson-v1.json"));
    let progress = tab.load("").learn.progress("pipes-in-winter".parse().unwrap());
    assert_eq!((progress.place, progress.is_finished), (2, true));
}

#[test]
fn the_frozen_network_of_version_2_opens_whole_and_is_carried_by_saved_work() {
    let reading = crate::read(frozen("network-v2.json")).unwrap();
    assert_eq!((reading.network.to_json(), reading.notices), (frozen("network-v2.json"), vec![]));
    let saved = SavedWork::read(&frozen("autosave-v1-network-v2.json"), Limits::PAGE).unwrap();
    assert_eq!(*saved.network, reading.network);
    let link = crate::page::storage::link::write(&saved, false);
    assert_eq!(**BrowserTab::default().load(&link).network(), reading.network);
}
