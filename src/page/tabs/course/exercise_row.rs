//! The choices that the Course tab offers for one exercise.

use strum::VariantArray;
use yew::Properties;

use super::action::{CourseAction, ExerciseChange};
use super::sentences::start_label;
use crate::course::files::ExerciseSpec;
use crate::page::controls::choice::{self, ListOption};
use crate::solver::{Goal, Start};
use crate::teaching::Prose;
use crate::teaching::constructions::PosedProblem;
use crate::teaching::generate::Difficulty;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::stated::run_options::{fixed_goal, run_options};

const DIFFICULTIES: [(Difficulty, &str); 3] =
    [(Difficulty::Easy, "Easy"), (Difficulty::Medium, "Medium"), (Difficulty::Hard, "Hard")];
const BOUNDS: [(bool, &str); 2] = [(false, "With lower bounds"), (true, "Capacities only")];

/// Each list is `None` where it does not apply. A feasible flow, for example, has no choice of algorithm or start.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExerciseRowProps {
    pub index: usize,
    pub network: ExerciseNetwork,
    pub goals: Vec<ListOption>,
    pub algorithms: Option<Vec<ListOption>>,
    pub bounds: Option<Vec<ListOption>>,
    pub starts: Option<Vec<ListOption>>,
    pub hints: Vec<ListOption>,
    pub questions: Option<Vec<ListOption>>,
    pub can_remove: bool,
    pub is_previewed: bool,
}

/// Where the network of an exercise comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum ExerciseNetwork {
    Generated { difficulties: Vec<ListOption> },
    Own { title: Prose },
}

impl ExerciseRowProps {
    pub fn of(specs: &[ExerciseSpec], index: usize, previewed: usize) -> Self {
        let spec = &specs[index];
        let change = |change| CourseAction::Change(index, change);
        let network = match &spec.network {
            Some(network) => ExerciseNetwork::Own { title: Prose::of_title(network) },
            None => {
                let choose = |difficulty| change(ExerciseChange::Difficulty(difficulty));
                ExerciseNetwork::Generated { difficulties: choice::list(DIFFICULTIES, spec.difficulty, choose) }
            }
        };
        let fixed_goal = spec.network.as_deref().and_then(fixed_goal);
        let goal = spec.network.as_ref().map_or(spec.options, |own| run_options(own, spec.options)).goal;
        let titled_goals: Vec<_> = match fixed_goal {
            Some(fixed) => vec![(goal, fixed.title())],
            None => Goal::VARIANTS.iter().map(|&each| (each, each.title())).collect(),
        };
        let mut props = Self {
            index,
            network,
            goals: choice::list(titled_goals, goal, |goal| change(ExerciseChange::Goal(goal))),
            algorithms: None,
            bounds: None,
            starts: None,
            questions: None,
            hints: choice::list([(true, "Yes"), (false, "No")], spec.has_hints, |has| {
                change(ExerciseChange::Hints(has))
            }),
            can_remove: specs.len() > 1,
            is_previewed: index == previewed,
        };
        if goal == Goal::Feasible {
            return props;
        }
        props.questions = Some(question_options(spec, index));
        let choose_algorithm = |algorithm| change(ExerciseChange::Algorithm(algorithm));
        props.algorithms = Some(choice::algorithms(goal, spec.options.algorithm, choose_algorithm));
        if goal == Goal::Maximum && spec.network.is_none() {
            props.bounds = Some(choice::list(BOUNDS, spec.plain, |plain| change(ExerciseChange::Plain(plain))));
        }
        if fixed_goal == Some(Goal::Feasible) {
            // The maximum that is to meet the supplies always has the same start.
            return props;
        }
        // A plain exercise starts from zero flow, unless its file has chosen otherwise.
        if !spec.is_plain() || spec.options.start.is_some() {
            props.starts = Some(start_options(spec, index));
        }
        props
    }
}

/// The start that is already the answer is listed only while it is chosen, as it may be by a file.
fn start_options(spec: &ExerciseSpec, index: usize) -> Vec<ListOption> {
    let (chosen, has_given_flow) = match &spec.network {
        Some(network) => {
            let plain = PosedProblem::of(network).plain;
            (run_options(network, spec.options).for_watching(&plain).start, plain.has_given_flow())
        }
        None => (spec.options.start.unwrap_or(Start::Given), true),
    };
    let is_offered = |start: &Start| match start {
        Start::Given => has_given_flow,
        Start::Maximum => spec.options.goal == Goal::Minimum,
        Start::Feasible => spec.options.goal == Goal::Maximum,
        // Phase 1 ends with the minimum of a generated network.
        Start::PhaseOne => spec.options.goal == Goal::Maximum || spec.network.is_some(),
    };
    let starts = Start::VARIANTS.iter().filter(|&start| is_offered(start) || *start == chosen);
    let labelled = starts.map(|&start| (start, start_label(start, spec.network.is_none())));
    choice::list(labelled, chosen, |start| CourseAction::Change(index, ExerciseChange::Start(start)))
}

/// A file may set two of the questions. That choice is listed only while it is the present one.
fn question_options(spec: &ExerciseSpec, index: usize) -> Vec<ListOption> {
    let option = |value: &str, label: &str, questions: &[FollowUp]| ListOption {
        value: value.to_owned(),
        label: label.into(),
        is_chosen: spec.questions == questions,
        action: CourseAction::SetQuestions(index, questions.to_vec()).into(),
    };
    let mut options = vec![option("none", "None", &[]), option("all", "All three", FollowUp::VARIANTS)];
    for &question in FollowUp::VARIANTS {
        options.push(option(&question.to_string(), question.title(), &[question]));
    }
    if !options.iter().any(|option| option.is_chosen) {
        options.push(option("file", "As in the file", &spec.questions));
    }
    options
}
