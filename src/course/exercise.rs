//! The exercises that an assignment sets for one student.

use std::rc::Rc;

use super::files::assignment::NETWORK_LIMITS;
use super::files::{Assignment, AssignmentVersion, ExerciseSpec, Scoring, fingerprint};
use crate::error::{Error, Place, Result, error, refuse};
use crate::network::Network;
use crate::network::refusal;
use crate::picture::layout;
use crate::solver::stated::plain_form::PlainForm;
use crate::solver::{Goal, Options};
use crate::teaching::generate::{homework, varied_homework};
use crate::teaching::judge::JudgedRun;
use crate::teaching::judge::constructions::ConstructionJudge;
use crate::teaching::judge::follow_ups::{FollowUp, FollowUpJudge};
use crate::teaching::stated::places::place;
use crate::teaching::stated::run_options::{fixed_goal, run_options};
use crate::teaching::{Obstacle, Prose, Snapshot, StartCache};

/// One exercise, as it is set for one student.
#[derive(Clone, Debug)]
pub struct SetExercise {
    /// The problem as the student gets it. It is `network` itself, unless it needs constructions.
    pub stated: Rc<Network>,
    /// The plain network on which the run is made. If it is the problem itself, it has its starting flow, unless the
    /// goal is to find a feasible flow.
    pub network: Rc<Network>,
    pub options: Options,
    /// The start of the run, which is known to exist.
    pub start: StartCache,
    /// The version and the scoring of the assignment, which decide how the exercise is marked.
    pub version: AssignmentVersion,
    pub scoring: Scoring,
    /// Those of the lecturer's questions that can be asked of this network.
    pub questions: Vec<FollowUp>,
}

/// Refuses an assignment in which one of the lecturer's own networks has no answer for its goal.
pub fn check(assignment: &Assignment) -> Result<()> {
    for (index, spec) in assignment.exercises.iter().enumerate() {
        if let Some(network) = &spec.network {
            check_own(network, spec.options).map_err(|error| in_exercise(error, index + 1))?;
        }
    }
    Ok(())
}

fn check_own(network: &Network, options: Options) -> Result<()> {
    let mut placed = network.clone();
    layout::place_missing(&mut placed);
    let plain = plain_form_of(&placed)?;
    let options = run_options(network, options);
    match StartCache::found(&plain, options).snapshot(options) {
        Ok(_) => Ok(()),
        // The problem allows no other goal, so there is none to advise.
        Err(Obstacle::Infeasible(_)) if fixed_goal(network).is_some() => {
            refuse!(Invalid, "no flow keeps the lower bounds of its network, so there is no run to make")
        }
        Err(obstacle) => Err(why_it_cannot_be_set(&plain, obstacle)),
    }
}

/// The plain network of a lecturer's own problem, with its added nodes in their places.
fn plain_form_of(stated: &Network) -> Result<Network> {
    if stated.is_plain() {
        return Ok(stated.clone());
    }
    let mut form = PlainForm::of(stated).map_err(|faults| refusal(stated, &faults))?;
    NETWORK_LIMITS
        .check_size(form.network.nodes.len(), form.network.arcs.len())
        .map_err(|error| error.within("its plain network is too large for homework"))?;
    place(stated, &mut form);
    Ok(form.network)
}

/// The exercises of `student`. The same assignment and id always give the same exercises.
pub fn exercises(assignment: &Assignment, student: &str) -> Result<Vec<SetExercise>> {
    (0..assignment.exercises.len()).map(|index| exercise(assignment, student, index)).collect()
}

/// The one with this `index` among the [`exercises`] of `student`.
pub fn exercise(assignment: &Assignment, student: &str, index: usize) -> Result<SetExercise> {
    // Ids that differ only in letter case or in the spaces around them belong to the same student.
    let student = student.trim().to_lowercase();
    let number = index + 1;
    let seed = fingerprint(&format!("{} {number} {student}", assignment.seed));
    let title = format!("{}, exercise {number}", assignment.title_or_default());
    SetExercise::new(assignment, &assignment.exercises[index], seed, title).map_err(|error| in_exercise(error, number))
}

/// The exercise that `spec` would set for some student, if it were in `assignment`.
pub(super) fn sample_exercise(assignment: &Assignment, spec: &ExerciseSpec) -> Result<SetExercise> {
    SetExercise::new(assignment, spec, assignment.seed, String::new())
}

impl SetExercise {
    fn new(assignment: &Assignment, spec: &ExerciseSpec, seed: u64, title: String) -> Result<Self> {
        let options = match &spec.network {
            Some(own) if !own.is_plain() => run_options(own, spec.options),
            // The starting flow is written into the network, so the options no longer have to say how it is found.
            _ => Options { start: None, ..spec.options },
        };
        let mut stated = match &spec.network {
            Some(own) if !own.is_plain() => as_set(own, options)?,
            Some(own) => with_starting_flow(own, spec.options)?,
            None if assignment.version == AssignmentVersion::One => homework(seed, spec.difficulty, options),
            None => generated(spec, seed)?,
        };
        layout::place_missing(&mut stated);
        stated.title = title;
        let network = Rc::new(plain_form_of(&stated)?);
        let start = StartCache::found(&network, options);
        let Assignment { version, scoring, .. } = *assignment;
        let questions = spec.questions.clone();
        let mut exercise = Self { stated: Rc::new(stated), network, options, start, version, scoring, questions };
        if let Some(judge) = exercise.judge_of_key() {
            exercise.questions.retain(|&question| judge.can_ask(question));
        }
        Ok(exercise)
    }

    /// The judge before the first construction, if the problem needs any.
    pub fn construction_judge(&self) -> Option<ConstructionJudge> {
        (!self.stated.is_plain()).then(|| ConstructionJudge::new(&self.stated))
    }

    /// The judge of the questions about the solver's own flow and cut, if the exercise has questions.
    pub fn judge_of_key(&self) -> Option<FollowUpJudge> {
        if self.questions.is_empty() { None } else { FollowUpJudge::after_solver(&self.network, &self.first()) }
    }

    /// The task of each question, with one right answer to it.
    pub fn questions_with_keys(&self) -> Vec<[Prose; 2]> {
        let Some(judge) = self.judge_of_key() else { return Vec::new() };
        self.questions.iter().map(|&question| [judge.task(question).into(), judge.key(question)]).collect()
    }

    /// The first snapshot of the exercise's run.
    pub fn first(&self) -> Snapshot {
        self.start.snapshot(self.options).expect("a set exercise has a start")
    }

    /// A run in which no move has been made yet, to judge a student's moves.
    pub fn judged_run(&self) -> JudgedRun {
        JudgedRun::new(&self.network, &self.start, self.options).expect("a set exercise has a start")
    }
}

/// A `stated` problem that needs constructions. It cannot hold every flow of its plain network, so the start of the run
/// is left to the `options`.
fn as_set(stated: &Network, options: Options) -> Result<Network> {
    check_own(stated, options)?;
    let mut stated = stated.clone();
    if options.goal == Goal::Feasible {
        for arc in &mut stated.arcs {
            arc.flow = None;
        }
    }
    Ok(stated)
}

/// A generated network, with the starting flow that the lecturer has chosen.
fn generated(spec: &ExerciseSpec, seed: u64) -> Result<Network> {
    let network = varied_homework(seed, spec.difficulty, spec.options, spec.is_plain());
    if spec.options.goal == Goal::Feasible { Ok(network) } else { with_starting_flow(&network, spec.options) }
}

/// `network`, with the flow that a run under `options` starts from. For the goal of a feasible flow it has no flow.
fn with_starting_flow(network: &Network, options: Options) -> Result<Network> {
    let start = StartCache::found(network, options);
    let first = start.snapshot(options).map_err(|obstacle| why_it_cannot_be_set(network, obstacle))?;
    let flow = first.setup.problem.amounts(&first.ledger.flow);
    let mut network = network.clone();
    for (arc, flow) in network.arcs.iter_mut().zip(flow) {
        arc.flow = if options.goal == Goal::Feasible { None } else { Some(flow) };
    }
    Ok(network)
}

fn why_it_cannot_be_set(network: &Network, obstacle: Obstacle) -> Error {
    match obstacle {
        Obstacle::Faults(faults) => refusal(network, &faults),
        Obstacle::Unbounded(_) => {
            error!(Invalid, "its network has no maximum flow; give some unlimited arc a capacity")
        }
        Obstacle::Infeasible(_) | Obstacle::Pending => {
            error!(Invalid, "its network has no feasible flow; set it with the goal \"feasible\"")
        }
    }
}

fn in_exercise(error: Error, number: usize) -> Error {
    error.at(Place::Entry { noun: "exercise", number })
}
