//! The state of the dialogue, and how it goes on to the next question when a move is complete.

use std::rc::Rc;

use super::constructions::StatedPractice;
use super::credit::Credit;
use super::feedback_sentences;
use super::follow_ups::FollowUps;
use super::progress::Progress;
use super::question::{Feedback, HelpLevel, Question};
use super::quiz::QuizTopic;
use super::stored_move::StoredMove;
use crate::network::{Network, NodeId};
use crate::picture::Evidence;
use crate::solver::{Options, Path, SlotId, Step};
use crate::teaching::constructions::PosedProblem;
use crate::teaching::judge::{AwaitedInput, JudgedRun, MistakeKind};
use crate::teaching::snapshot::Choice;
use crate::teaching::{Explanation, Obstacle, Snapshot, StartCache, explain};

#[derive(Clone, Debug)]
pub struct Practice {
    pub(super) run: JudgedRun,
    pub question: Question,
    pub feedback: Feedback,
    /// What the picture shows of the last reply, if that was a mistake about a node's arcs.
    pub(super) evidence: Option<Evidence>,
    /// While the learner builds phase 1's reduction, the network with as much of it as they have found.
    pub(super) half_built: Option<Rc<Network>>,
    pub(super) help_level: HelpLevel,
    /// How many hints the present question has had.
    pub(super) hints_given: usize,
    pub(super) asks_for_labels: bool,
    /// How many quizzes have been answered at this step of the run.
    pub(super) quizzes_answered: usize,
    /// The moves of the run so far, without the final cut or witness.
    pub(super) moves: Vec<StoredMove>,
    /// The worst credit that each move, the cut included, has had in any attempt. Undoing a move does not erase it.
    pub(super) credits: Vec<Credit>,
    pub(super) mistakes: Vec<MistakeKind>,
    /// How many hints have been given in all, if this is an exercise of an assignment.
    pub(super) hints_taken: usize,
    /// The questions that follow a minimum or a maximum, once that is finished.
    pub(super) follow_ups: Option<FollowUps>,
    /// What comes before and after the run, if the problem is not a plain network.
    pub(super) stated: Option<StatedPractice>,
}

impl Practice {
    /// Begins the exercise, and replays `progress` as far as it still fits. The `drawing` is the problem as stated, and
    /// the start and the options are those of the run on its plain network.
    pub fn new(
        drawing: &Rc<Network>,
        start_cache: &StartCache,
        options: Options,
        progress: &Progress,
    ) -> Result<Self, Obstacle> {
        let posed = PosedProblem::of(drawing);
        let mut practice = Self {
            run: JudgedRun::before_first_step(&posed.plain, start_cache.snapshot(options)?),
            question: Question::Node,
            feedback: Feedback::Happened(Explanation::default()),
            evidence: None,
            half_built: None,
            help_level: HelpLevel::All,
            hints_given: 0,
            asks_for_labels: progress.asks_for_labels,
            quizzes_answered: 0,
            moves: Vec::new(),
            // A credit belongs to a move by its place in the list, so those after an unknown one are dropped too.
            credits: progress.results.iter().map_while(|name| Credit::from_stored_name(name)).collect(),
            mistakes: progress.mistakes.iter().filter_map(|name| MistakeKind::from_stored_name(name)).collect(),
            hints_taken: progress.hints,
            follow_ups: None,
            stated: posed.has_constructions().then(|| StatedPractice::new(&posed)),
        };
        practice.replay(&progress.moves);
        Ok(practice)
    }

    pub fn with_help_level(self, help_level: HelpLevel) -> Self {
        Self { help_level, ..self }
    }

    pub fn help_level(&self) -> HelpLevel {
        self.help_level
    }

    pub fn snapshot(&self) -> &Snapshot {
        &self.run.snapshot
    }

    /// Gives the user's network with whatever the solver has added at this step.
    pub fn shown(&self) -> &Rc<Network> {
        match (self.constructing(), &self.stated) {
            (Some(constructing), _) => &constructing.network,
            (None, Some(stated)) if self.shown_folded().is_some() => &stated.posed.stated,
            _ => self.half_built.as_ref().unwrap_or(&self.run.shown),
        }
    }

    pub fn is_finished(&self) -> bool {
        matches!(self.question, Question::Finished(_))
    }

    pub(super) fn pull(&mut self, node: NodeId, slot: SlotId) {
        let to = self.snapshot().state().residual[slot].tail;
        self.play(StoredMove::Pull { node, to }, Choice::Node(node, Some(slot)));
    }

    pub(super) fn relabel(&mut self, node: NodeId) {
        self.play(StoredMove::Relabel(node), Choice::Node(node, None));
    }

    pub(super) fn use_path(&mut self, path: Path) {
        self.play(StoredMove::Path(self.snapshot().path_nodes(&path)), Choice::Path(path));
    }

    fn play(&mut self, made: StoredMove, choice: Choice) {
        self.record_move(made);
        self.run.play(choice);
        self.ask_next_question(self.explain_last_step());
    }

    pub(super) fn pass_quiz(&mut self, topic: QuizTopic) {
        self.record_move(StoredMove::Quiz);
        self.quizzes_answered += 1;
        self.ask_next_question(feedback_sentences::quiz_is_right(self.run.wording(), topic));
    }

    pub(super) fn end_paths(&mut self) {
        self.record_move(StoredMove::NoPath);
        self.run.end_paths();
        self.ask_next_question(feedback_sentences::no_path_is_left());
    }

    /// Ends the exercise with a cut or a witness that has been judged right.
    pub(super) fn finish(&mut self, set: Vec<NodeId>) {
        self.lower_credit_to(Credit::FirstTry);
        self.run.mark_proven();
        self.feedback = Feedback::Happened(feedback_sentences::set_is_right(&self.run, &set));
        self.question = Question::Finished(set);
        self.offer_follow_ups();
    }

    /// Takes the automatic steps up to the next quiz or move, and asks for that. `happened` is shown with the question,
    /// unless one of those steps has something to say.
    pub(super) fn ask_next_question(&mut self, mut happened: Explanation) {
        self.hints_given = 0;
        self.half_built = None;
        loop {
            if let Some(&topic) = self.open_quizzes().first() {
                self.question = Question::Quiz(topic);
                self.half_built = self.reduction_so_far().map(Rc::new);
                self.feedback = Feedback::Happened(happened);
                return;
            }
            if !self.run.take_automatic_step() {
                break;
            }
            self.quizzes_answered = 0;
            self.report_automatic_step(&mut happened);
        }
        self.question = match self.run.awaited() {
            AwaitedInput::NodeMove => self.run.machine().examined().map_or(Question::Node, Question::Operation),
            AwaitedInput::Path => Question::Path(self.snapshot().first_path_nodes()),
            AwaitedInput::ProvingSet => Question::Cut(Vec::new()),
            AwaitedInput::Finished => Question::Finished(Vec::new()),
        };
        if self.is_finished() && self.snapshot().outcome().is_none() {
            happened = feedback_sentences::no_cut_is_needed();
            self.offer_follow_ups();
        }
        self.feedback = Feedback::Happened(happened);
    }

    /// Lists the quizzes of this step that have yet to be answered.
    pub(super) fn open_quizzes(&self) -> Vec<QuizTopic> {
        let topics = QuizTopic::at_step(self.snapshot(), self.asks_for_labels);
        topics.into_iter().skip(self.quizzes_answered).collect()
    }

    /// Gives the network with s*, t* and the arcs that have been answered for, if the reduction is being asked about.
    fn reduction_so_far(&self) -> Option<Network> {
        if !self.snapshot().is_before_reduction() {
            return None;
        }
        let open = self.open_quizzes();
        self.snapshot().half_built_reduction(&self.run.drawing, |node| !open.contains(&QuizTopic::Join(node)))
    }

    fn report_automatic_step(&self, happened: &mut Explanation) {
        match self.snapshot().step {
            Some(Step::Phase { dominator }) => {
                // A phase in which nothing can move is passed over in silence.
                if !self.run.is_next_step_automatic() {
                    happened.consequence.push(&feedback_sentences::phase_begins(self.run.wording(), dominator));
                }
            }
            // Their explanations would give away the labels or the cut.
            Some(Step::Label { reached_sink: true } | Step::Done) => {}
            _ => *happened = self.explain_last_step(),
        }
    }

    fn explain_last_step(&self) -> Explanation {
        explain(&self.run.shown, self.snapshot())
    }
}
