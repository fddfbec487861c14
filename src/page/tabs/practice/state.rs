//! The state of the Practice tab: the learner's progress, and the choice of the next exercise.

use std::rc::Rc;

use super::exercise::Exercise;
use crate::error::{Result, refuse};
use crate::network::{Item, Network};
use crate::page::slicing::OrObstacle;
use crate::solver::Goal;
use crate::teaching::StartCache;
use crate::teaching::generate::Difficulty;
use crate::teaching::generate::exercise::exercise;
use crate::teaching::interactive::lessons::LessonId;
use crate::teaching::practice::{HelpLevel, Practice, Progress, Question, Reply};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PracticeAction {
    Reply(Reply),
    StartOver,
    /// Goes on from phase 1 to the minimum, but from a maximum flow in place of the flow that was found.
    GoOnFromLargerFlow,
    /// Opens the tab on phase 1 of the open network.
    BeginFromBounds,
    OpenLesson(LessonId),
    TypeSeed(String),
    ChooseDifficulty(Difficulty),
}

/// What an action has changed, as far as the rest of the page must react to it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PracticeChanges {
    /// The run, or a construction, has gone on by a step that is worth animating.
    pub has_moved: bool,
    pub has_new_question: bool,
}

pub struct PracticeState {
    exercise: Exercise,
    progress: Progress,
    /// This is worked out from the exercise and the progress when the tab is shown.
    practice: Option<OrObstacle<Practice>>,
    /// The attempt that "Start over" has put aside, and that "Undo" brings back.
    abandoned: Option<Progress>,
    /// The practice that was left for a lesson, with any half-made move, which the stored progress does not have.
    interrupted: Option<(Exercise, Practice)>,
    /// Whether the learner has just found a feasible flow for this problem, and so has made its constructions already.
    goes_on_from_phase_one: bool,
    /// The seed of the generator, as it is typed.
    seed: String,
    difficulty: Difficulty,
    help_level: HelpLevel,
    revision: u64,
}

impl PracticeState {
    pub fn new() -> Self {
        Self {
            exercise: Exercise::default(),
            progress: Progress::default(),
            practice: None,
            abandoned: None,
            interrupted: None,
            goes_on_from_phase_one: false,
            seed: "0".to_owned(),
            difficulty: Difficulty::default(),
            help_level: HelpLevel::All,
            revision: 0,
        }
    }

    pub fn exercise(&self) -> &Exercise {
        &self.exercise
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    pub fn practice(&self) -> Option<&OrObstacle<Practice>> {
        self.practice.as_ref()
    }

    pub fn seed(&self) -> &str {
        &self.seed
    }

    pub fn difficulty(&self) -> Difficulty {
        self.difficulty
    }

    /// Gives a number that changes whenever the practice does.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn apply(&mut self, action: PracticeAction) -> PracticeChanges {
        match action {
            PracticeAction::Reply(Reply::Undo) if !self.has_move_to_undo() => self.undo_starting_over(),
            PracticeAction::Reply(reply) => return self.reply(reply),
            PracticeAction::StartOver => self.start_over(),
            PracticeAction::GoOnFromLargerFlow | PracticeAction::BeginFromBounds => {}
            PracticeAction::OpenLesson(_) => self.interrupt(),
            PracticeAction::TypeSeed(seed) => self.seed = seed,
            PracticeAction::ChooseDifficulty(difficulty) => self.difficulty = difficulty,
        }
        PracticeChanges::default()
    }

    fn interrupt(&mut self) {
        if let Some(Ok(practice)) = &self.practice {
            self.interrupted = Some((self.exercise.clone(), practice.clone()));
        }
    }

    /// Gives the practice that was left for a lesson, if the learner has come back to just that.
    fn take_interrupted(&mut self) -> Option<Practice> {
        let (exercise, practice) = self.interrupted.take()?;
        let is_same_exercise = exercise.network == self.exercise.network && exercise.is_same(&self.exercise);
        (is_same_exercise && practice.progress() == self.progress).then_some(practice)
    }

    fn has_move_to_undo(&self) -> bool {
        matches!(&self.practice, Some(Ok(practice)) if practice.can_undo())
    }

    pub fn can_undo(&self) -> bool {
        self.has_move_to_undo() || self.abandoned.is_some()
    }

    fn start_over(&mut self) {
        // An attempt without moves does not replace the one that was put aside before it.
        let abandoned =
            if self.progress.moves.is_empty() { self.abandoned.take() } else { Some(self.progress.clone()) };
        self.switch_to_attempt(Progress::default());
        self.abandoned = abandoned;
    }

    fn undo_starting_over(&mut self) {
        if let Some(abandoned) = self.abandoned.take() {
            self.switch_to_attempt(abandoned);
        }
    }

    /// Only an assignment limits the help. There, the credits and the mistakes carry over to the other attempt.
    fn switch_to_attempt(&mut self, attempt: Progress) {
        let progress = match self.help_level {
            HelpLevel::All => attempt,
            HelpLevel::Hints | HelpLevel::None => {
                Progress { moves: attempt.moves, answer: attempt.answer, ..self.progress.clone() }
            }
        };
        self.restore(self.exercise.clone(), progress);
    }

    fn reply(&mut self, reply: Reply) -> PracticeChanges {
        let Some(Ok(practice)) = &mut self.practice else {
            return PracticeChanges::default();
        };
        let position_before = practice.snapshot().position;
        let prompt_before = practice.prompt();
        let shown_before = Rc::clone(practice.shown());
        let is_going_back = matches!(reply, Reply::Undo);
        let was_constructing = practice.constructing().is_some();
        practice.reply(reply);
        // The run has its own order of the added nodes, so no motion leads from the constructions into it.
        let has_begun_run = was_constructing && practice.constructing().is_none();
        let has_reshaped = !practice.shows_run() && !Rc::ptr_eq(&shown_before, practice.shown()) && !is_going_back;
        self.progress = practice.progress();
        self.revision += 1;
        let position = practice.snapshot().position;
        let has_stepped = position > position_before && !matches!(practice.question, Question::Cut(_));
        PracticeChanges {
            has_moved: (has_stepped || has_reshaped) && !has_begun_run,
            has_new_question: position != position_before || practice.prompt() != prompt_before,
        }
    }

    pub fn replies_to_tap(&self, item: Item) -> Vec<Reply> {
        match &self.practice {
            Some(Ok(practice)) => practice.replies_to_tap(item),
            _ => Vec::new(),
        }
    }

    /// Adds `advance` to the typed seed, and makes the network of the new seed.
    pub fn generate(&mut self, advance: u32) -> Result<Network> {
        let Ok(typed) = self.seed.trim().parse::<u32>() else {
            refuse!(Malformed, "the seed must be a whole number from 0 to 4,294,967,295");
        };
        let seed = typed.wrapping_add(advance);
        self.seed = seed.to_string();
        Ok(exercise(seed, self.difficulty))
    }

    pub fn set_help_level(&mut self, help_level: HelpLevel) {
        self.help_level = help_level;
    }

    pub fn restore(&mut self, exercise: Exercise, progress: Progress) {
        let has_found_flow = self.progress.answer.is_some() && self.exercise.options().goal == Goal::Feasible;
        let is_same_drawing = self.exercise.network.nodes == exercise.network.nodes;
        self.goes_on_from_phase_one = has_found_flow && is_same_drawing && exercise.options().goal != Goal::Feasible;
        self.exercise = exercise;
        self.progress = progress;
        self.practice = None;
        self.abandoned = None;
    }

    /// Goes on with `exercise` if it is the present one but for names and positions, and says whether it is.
    pub fn follow(&mut self, exercise: &Exercise) -> bool {
        if !self.exercise.is_same(exercise) {
            return false;
        }
        if !Rc::ptr_eq(&self.exercise.network, &exercise.network) {
            self.outdate();
        }
        self.exercise = exercise.clone();
        true
    }

    /// Drops the practice, so that the next call of [`Self::prepare`] works it out again from the progress.
    pub fn outdate(&mut self) {
        self.practice = None;
    }

    /// Works out the practice, unless it is up to date.
    pub fn prepare(&mut self, start_cache: &StartCache) {
        if self.practice.is_some() {
            return;
        }
        let practice = match self.take_interrupted() {
            Some(practice) => Ok(practice),
            None => Practice::new(&self.exercise.network, start_cache, self.exercise.options(), &self.progress),
        };
        let mut practice = practice.map(|practice| practice.with_help_level(self.help_level));
        if let Ok(practice) = &mut practice
            && self.goes_on_from_phase_one
            && self.progress.is_empty()
        {
            practice.reply(Reply::SkipConstructions);
        }
        self.practice = Some(practice);
        self.revision += 1;
    }
}
