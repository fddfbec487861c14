mod checking;
mod marks;

use std::collections::BTreeSet;
use std::rc::Rc;

use strum::VariantArray;

use super::files::{Assignment, ExerciseSpec};
use super::paper::{self, Paper};
use super::slides::{self, SlideFormat, SlideOptions};
use super::*;
use crate::network::{Amount, Network};
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::StartCache;
use crate::teaching::generate::Difficulty;
use crate::teaching::practice::Progress;
use crate::testing::{case, minimum, value_range};

fn frozen(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/frozen/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn assignment(goal: Goal, algorithm: Algorithm, difficulty: Difficulty) -> Assignment {
    let options = Options::default().algorithm(algorithm).turned_to(goal);
    let exercises = vec![ExerciseSpec { options, difficulty, ..ExerciseSpec::default() }];
    Assignment { seed: 5, exercises, ..Assignment::default() }
}

fn only(assignment: &Assignment, student: &str) -> SetExercise {
    exercises(assignment, student).unwrap().remove(0)
}

#[test]
fn each_student_gets_an_exercise_of_their_own_that_is_worth_doing() {
    for (difficulty, spread) in [(Difficulty::Easy, 2), (Difficulty::Medium, 2), (Difficulty::Hard, 4)] {
        let assignment = assignment(Goal::Minimum, Algorithm::HighestLabel, difficulty);
        let class: Vec<SetExercise> = (0..20).map(|id| only(&assignment, &format!("id{id}"))).collect();
        let lengths: BTreeSet<usize> =
            class.iter().map(|set| set.practice(&Progress::default()).moves_left()).collect();
        assert!(lengths.last().unwrap() - lengths.first().unwrap() <= spread, "{lengths:?}");
        assert_eq!(class.iter().map(|set| set.network.to_json()).collect::<BTreeSet<_>>().len(), 20);
        for network in class.iter().map(|set| &*set.network) {
            let freed = |arc: usize| {
                let mut freed = network.clone();
                freed.arcs[arc].lower = Amount::ZERO;
                minimum(&freed)
            };
            assert!((0..network.arcs.len()).filter(|&arc| freed(arc) != minimum(network)).count() >= 2);
            let out_of_s = network.arcs.iter().filter(|arc| Some(arc.from) == network.source);
            let cut_at_s: i64 = out_of_s.map(|arc| arc.lower.to_i64().unwrap()).sum();
            assert!(cut_at_s < value_range(network).unwrap().0, "the source alone is no cut that proves it");
        }
    }
}

#[test]
fn a_class_does_not_share_one_drawing_or_one_cut() {
    for difficulty in [Difficulty::Medium, Difficulty::Hard] {
        let assignment = assignment(Goal::Minimum, Algorithm::HighestLabel, difficulty);
        let class: Vec<SetExercise> = (0..40).map(|id| only(&assignment, &format!("id{id}"))).collect();
        let drawing = |set: &SetExercise| set.network.arcs.iter().map(|arc| (arc.from, arc.to)).collect::<Vec<_>>();
        let cut = |set: &SetExercise| match crate::solve(&set.network, set.options).unwrap() {
            crate::Answer::Optimal(solution) => solution.cut,
            other => panic!("{other:?}"),
        };
        let cuts: Vec<Vec<String>> = class.iter().map(cut).collect();
        let commonest = cuts.iter().map(|one| cuts.iter().filter(|&other| other == one).count()).max().unwrap();
        assert!(class.iter().map(drawing).collect::<BTreeSet<_>>().len() >= 4 && commonest <= 20, "{cuts:?}");
    }
}

#[test]
fn each_shape_of_medium_homework_is_as_it_was_frozen() {
    let made = |seed| crate::teaching::generate::homework(seed, Difficulty::Medium, Options::default());
    let tables: String = (0..5).map(|seed| crate::formats::write::arc_table(&made(seed))).collect();
    assert_eq!(tables.as_bytes(), frozen("homework-medium.csv"));
}

#[test]
fn letter_case_and_spaces_make_no_other_student() {
    let assignment = assignment(Goal::Maximum, Algorithm::Fifo, Difficulty::Easy);
    assert_eq!(only(&assignment, " ID17 ").network, only(&assignment, "id17").network);
}

#[test]
fn the_frozen_assignment_sets_the_same_exercises_and_marks_the_frozen_hand_in() {
    let (assignment, notices) = Assignment::read(&frozen("assignment-v1.json")).unwrap();
    assert_eq!((assignment.title.as_str(), assignment.exercises.len(), notices), ("Week 5", 5, vec![]));
    let set: Vec<serde_json::Value> =
        exercises(&assignment, "id17").unwrap().iter().map(|set| set.network.to_json().parse().unwrap()).collect();
    assert_eq!(set, serde_json::from_slice::<Vec<serde_json::Value>>(&frozen("exercises-id17.json")).unwrap());
    let mut marks = marking::Marks::default();
    marks.add(&assignment, "f", Ok(frozen("hand-in-v1.json")));
    assert_eq!((marks.problems.len(), marks.students[0].score()), (0, 100.0));
}

#[test]
fn a_bad_assignment_is_refused_with_its_place() {
    let refusal = |keys: &str| {
        let read = Assignment::read(format!(r#"{{"format": "minflow-assignment", {keys}}}"#).as_bytes());
        read.and_then(|(assignment, _)| check(&assignment)).unwrap_err().to_string()
    };
    let stuck = r#"{"source": "s", "sink": "t", "arcs": [{"from": "s", "to": "a", "lower": 3}, {"from": "a", "to": "t", "capacity": 1}]}"#;
    for (keys, told) in [
        (r#""version": 2, "exercises": [{}]"#, "version 2"),
        (r#""version": 1, "exercises": []"#, "from 1 to 20 exercises"),
        (
            r#""version": 1, "exercises": [{}, {"difficulty": "cruel"}]"#,
            "exercise 2: \"difficulty\": unknown difficulty",
        ),
        (r#""version": 1, "seed": -1, "exercises": [{}]"#, "\"seed\": expected a whole number"),
        (&format!(r#""version": 1, "exercises": [{{"network": {stuck}}}]"#), "exercise 1: its network has no feasible"),
    ] {
        assert!(refusal(keys).contains(told), "{}", refusal(keys));
    }
}

#[test]
fn worksheets_have_room_for_all_that_their_keys_hold() {
    for goal in Goal::VARIANTS {
        let assignment = assignment(*goal, Algorithm::Fifo, Difficulty::Medium);
        let [sheets, keys] = [Paper::Worksheet, Paper::Solution]
            .map(|kind| paper::for_class(kind, &assignment, "Student ID,Name\n<b>1,Ann\n\nid2,Bo\n").unwrap());
        for document in [&sheets, &keys] {
            assert_eq!(document.matches("<section").count(), 2);
            assert!(document.contains("<b>&lt;b&gt;1</b>"));
        }
        let first_cells = |document: &str| -> BTreeSet<String> {
            document.split("<tr><td>").skip(1).map(|row| row.split("</td>").next().unwrap().to_owned()).collect()
        };
        assert!(first_cells(&keys).is_subset(&first_cells(&sheets)));
        assert!(
            sheets.split("<tr><td>").skip(1).all(|row| row.split_once("</td>").unwrap().1.starts_with("<td></td>"))
        );
    }
}

fn slides_of(network: Network, format: SlideFormat, steps: &str, asks: bool) -> crate::error::Result<String> {
    let (network, options) = (Rc::new(network), Options::default());
    let first = StartCache::found(&network, options).snapshot(options).unwrap();
    slides::write(format, &network, first, &SlideOptions { steps: steps.parse()?, asks, ..SlideOptions::default() })
}

#[test]
fn each_chosen_step_has_one_slide_and_perhaps_a_question() {
    let steps = crate::trace(&case("six-nodes"), Options::default()).unwrap().count();
    let slides = |format, steps, asks| slides_of(case("six-nodes"), format, steps, asks);
    let whole = slides(SlideFormat::Html, "", false).unwrap();
    assert!(whole.matches("<section>").count() >= steps && whole.contains("Minimum flow: 4"));
    assert_eq!(whole.matches("<section>").count() * 2 - 1, whole.matches("<svg").count(), "the start has no heights");
    let chosen = slides(SlideFormat::Beamer, "0, 3-4", true).unwrap();
    assert_eq!((chosen.matches("\\begin{frame}").count(), chosen.matches("What happens next?").count()), (5, 2));
    assert!(slides(SlideFormat::Html, "900", false).unwrap_err().cause().starts_with("there is no step 900"));
    assert!(slides(SlideFormat::Html, "4-2", false).unwrap_err().cause().starts_with("\"4-2\" is no step"));
}

#[test]
fn names_stay_text_on_slides() {
    let mut network = Network { title: "<i>50% & \\end".to_owned(), ..case("six-nodes") };
    network.nodes[1].name = "<b>$_".into();
    let [html, beamer] =
        [SlideFormat::Html, SlideFormat::Beamer].map(|format| slides_of(network.clone(), format, "", true).unwrap());
    assert!(!html.contains("<i>") && !html.contains("<b>") && html.contains("&lt;b&gt;$_"));
    assert!(!beamer.contains("50% ") && !beamer.contains("$_") && beamer.contains("50\\% \\&"));
}

#[test]
fn a_package_has_its_manifest_at_the_root_and_lists_every_file() {
    let assignment =
        Assignment { title: "A & <B>".to_owned(), ..assignment(Goal::Minimum, Algorithm::Fifo, Difficulty::Easy) };
    let zip =
        scorm::package(&assignment, "<title>x</title><div id=minflow-app>", &[("a.wasm".into(), vec![0])]).unwrap();
    let mut zip = zip::ZipArchive::new(std::io::Cursor::new(zip)).unwrap();
    let manifest = std::io::read_to_string(zip.by_name("imsmanifest.xml").unwrap()).unwrap();
    for part in ["<title>A &amp; &lt;B&gt;</title>", "<file href=\"index.html\"/>", "<file href=\"a.wasm\"/>"] {
        assert!(manifest.contains(part), "{part}");
    }
    assert_eq!(zip.len(), 3);
}
