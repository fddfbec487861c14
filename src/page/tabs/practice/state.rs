//! The Practice tab: the learner's progress, and the choice of the next exercise.

use std::rc::Rc;

use crate::error::{Result, error};
use crate::network::{Item, Network};
use crate::page::slicing::OrObstacle;
use crate::page::storage::saved::SavedWork;
use crate::solver::{Goal, Options};
use crate::teaching::StartCache;
use crate::teaching::generate::{self, Difficulty};
use crate::teaching::practice::{Aid, Practice, Progress, Question, Reply};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PracticeAction {
    Reply(Reply),
    StartOver,
    TypeSeed(String),
    ChooseDifficulty(Difficulty),
}

/// What is practised: a network, for a goal, under an algorithm and from a start. Moves made in one exercise mean nothing in another.
#[derive(Clone, Debug, Default)]
pub struct Exercise {
    network: Rc<Network>,
    options: Options,
}

impl Exercise {
    /// Practice is without heuristics, and phase 1 leaves nothing to choose.
    pub fn new(network: &Rc<Network>, options: Options) -> Self {
        let options = match options.goal {
            goal @ Goal::Feasible => Options { goal, ..Options::default() },
            _ => Options { heuristics: None, ..options },
        };
        Self { network: Rc::clone(network), options }
    }

    pub fn of(work: &SavedWork) -> Self {
        Self::new(&work.network, work.options)
    }

    pub fn options(&self) -> Options {
        self.options
    }

    /// Whether `work` holds progress on this exercise.
    pub fn is_practised_in(&self, work: &SavedWork) -> bool {
        !work.progress.is_empty() && self.is_same(&Self::of(work))
    }

    fn is_same(&self, other: &Self) -> bool {
        let plan = |exercise: &Self| exercise.options.for_watching(&exercise.network);
        (Rc::ptr_eq(&self.network, &other.network) || self.network.poses_same_problem(&other.network))
            && (self.options == other.options || plan(self) == plan(other))
    }
}

/// What a reply has led to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    pub has_moved: bool,
    pub has_new_question: bool,
}

pub struct PracticeState {
    exercise: Exercise,
    progress: Progress,
    /// Worked out from the two above when the tab is shown.
    practice: Option<OrObstacle<Practice>>,
    /// What starting over has put aside, and undo brings back.
    abandoned: Option<Progress>,
    seed: String,
    difficulty: Difficulty,
    aid: Aid,
    revision: u64,
}

impl PracticeState {
    pub fn new() -> Self {
        Self {
            exercise: Exercise::default(),
            progress: Progress::default(),
            practice: None,
            abandoned: None,
            seed: "0".to_owned(),
            difficulty: Difficulty::default(),
            aid: Aid::All,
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

    /// Changes whenever the practice does.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn apply(&mut self, action: PracticeAction) -> Outcome {
        match action {
            PracticeAction::Reply(Reply::Undo) if !self.has_move_to_undo() => {
                self.abandoned.take().into_iter().for_each(|earlier| self.go_on_from(earlier));
            }
            PracticeAction::Reply(reply) => return self.reply(reply),
            PracticeAction::StartOver => {
                let abandoned = Some(self.progress.clone()).filter(|progress| !progress.moves.is_empty());
                let abandoned = abandoned.or(self.abandoned.take());
                self.go_on_from(Progress::default());
                self.abandoned = abandoned;
            }
            PracticeAction::TypeSeed(seed) => self.seed = seed,
            PracticeAction::ChooseDifficulty(difficulty) => self.difficulty = difficulty,
        }
        Outcome::default()
    }

    fn has_move_to_undo(&self) -> bool {
        matches!(&self.practice, Some(Ok(practice)) if practice.can_undo())
    }

    pub fn can_undo(&self) -> bool {
        self.has_move_to_undo() || self.abandoned.is_some()
    }

    /// Turns to another attempt at the exercise. In an assignment the record stays.
    fn go_on_from(&mut self, attempt: Progress) {
        let progress = match self.aid {
            Aid::All => attempt,
            Aid::Hints | Aid::None => {
                Progress { moves: attempt.moves, answer: attempt.answer, ..self.progress.clone() }
            }
        };
        self.restore(self.exercise.clone(), progress);
    }

    fn reply(&mut self, reply: Reply) -> Outcome {
        let Some(Ok(practice)) = &mut self.practice else { return Outcome::default() };
        let (position, prompt) = (practice.snapshot.position, practice.prompt());
        practice.reply(reply);
        (self.progress, self.revision) = (practice.progress(), self.revision + 1);
        Outcome {
            has_moved: practice.snapshot.position > position && !matches!(practice.question, Question::Cut(_)),
            has_new_question: (practice.snapshot.position, practice.prompt()) != (position, prompt),
        }
    }

    pub fn replies_to_tap(&self, item: Item) -> Vec<Reply> {
        if let Some(Ok(practice)) = &self.practice { practice.replies_to_tap(item) } else { Vec::new() }
    }

    /// The network of the seed that is typed, after adding `advance` to that.
    pub fn generate(&mut self, advance: u32) -> Result<Network> {
        let seed = self.seed.trim().parse::<u32>();
        let seed = seed.map_err(|_| error!(Malformed, "the seed must be a whole number from 0 to 4,294,967,295"))?;
        let seed = seed.wrapping_add(advance);
        self.seed = seed.to_string();
        Ok(generate::exercise(seed, self.difficulty))
    }

    pub fn set_aid(&mut self, aid: Aid) {
        self.aid = aid;
    }

    pub fn restore(&mut self, exercise: Exercise, progress: Progress) {
        (self.exercise, self.progress, self.practice, self.abandoned) = (exercise, progress, None, None);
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

    /// Has the practice worked out again, from the progress made.
    pub fn outdate(&mut self) {
        self.practice = None;
    }

    pub fn prepare(&mut self, start: &StartCache) {
        if self.practice.is_none() {
            let Exercise { network, options } = &self.exercise;
            self.practice = Some(
                Practice::new(network, start, *options, &self.progress).map(|practice| practice.with_aid(self.aid)),
            );
            self.revision += 1;
        }
    }
}
