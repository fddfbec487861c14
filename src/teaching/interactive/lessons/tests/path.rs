//! The path has every lesson under the name that it was released with, and prepares for every question of Practice.

use super::sections;
use crate::network::NodeId;
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::interactive::lessons::LessonId::{self, *};
use crate::teaching::practice::{Question, QuizTopic};
use crate::teaching::test_support::{after_steps, example};

#[test]
fn every_lesson_is_on_the_path_once_and_keeps_its_name_and_number() {
    let mut lessons: Vec<LessonId> = LessonId::along_the_path().collect();
    lessons.sort();
    let names: Vec<&str> = lessons.iter().map(|id| id.name()).collect();
    assert_eq!(
        names.join(" "),
        "pull-and-relabel pipes-in-winter raising-an-arc which-node-goes-next finding-the-cut deficit-scaling \
         feasible-flow push-relabel ford-fulkerson patrols testing-every-branch rounding-a-table room-to-fall deficits \
         the-last-unit no-feasible-flow the-whole-way explaining-the-answer matching flour rafts"
    );
    assert!(lessons.iter().enumerate().all(|(number, &id)| id as usize == number));
}

#[test]
fn no_section_is_answered_before_the_learner_has_done_anything() {
    assert!(LessonId::along_the_path().flat_map(sections).all(|lesson| !lesson.is_answered()));
}

#[test]
fn a_question_of_practice_leads_to_the_lesson_on_its_goal_and_its_move() {
    let lesson = |goal, algorithm, question| {
        let options = Options { goal, ..Options::default() }.algorithm(algorithm);
        LessonId::preparing_for(&question, &after_steps(&example("Pulls"), options, 2)).unwrap()
    };
    let node = NodeId(1);
    let rule = Algorithm::HighestLabel;
    assert_eq!(lesson(Goal::Minimum, rule, Question::Node), WhichNodeGoesNext);
    assert_eq!(lesson(Goal::Minimum, rule, Question::Quiz(QuizTopic::Label(node))), WhichNodeGoesNext);
    assert_eq!(lesson(Goal::Minimum, rule, Question::Label(node)), PullAndRelabel);
    assert_eq!(lesson(Goal::Minimum, rule, Question::Cut(Vec::new())), FindingTheCut);
    assert_eq!(lesson(Goal::Minimum, Algorithm::DeficitScaling, Question::Node), DeficitScaling);
    assert_eq!(lesson(Goal::Minimum, Algorithm::DecreasingPath, Question::Path(Vec::new())), RaisingAnArc);
    assert_eq!(lesson(Goal::Maximum, rule, Question::Label(node)), PushRelabel);
    assert_eq!(lesson(Goal::Maximum, Algorithm::FordFulkerson, Question::Path(Vec::new())), FordFulkerson);
    assert_eq!(lesson(Goal::Feasible, rule, Question::Quiz(QuizTopic::ReturnArc)), FeasibleFlow);
    assert_eq!(lesson(Goal::Feasible, rule, Question::Cut(Vec::new())), NoFeasibleFlow);
}
