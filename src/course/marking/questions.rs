//! Replays a student's answers to the questions that follow a proven minimum or maximum.

use super::replay::Replay;
use super::shortfall::Shortfall;
use crate::course::SetExercise;
use crate::course::files::ExerciseWork;
use crate::teaching::judge::JudgedRun;
use crate::teaching::judge::follow_ups::{FollowUp, FollowUpJudge};

/// A split that lacks only a tiny amount must still not be rounded up to full marks.
const MOST_WAY_OF_UNFINISHED_SPLIT: f64 = 0.999;

/// The questions count the same, and each is marked apart from the others. The moves and the cut of `work` must be
/// right and complete, since the answers are about them.
pub fn replay_questions(exercise: &SetExercise, work: &ExerciseWork) -> Replay {
    let mut judge = judge_after(exercise.judged_run(), work).expect("the moves have been judged right");
    let mut way = 0.0;
    let mut shortfalls = Vec::new();
    for &question in &exercise.questions {
        let replay = replay_question(&mut judge, question, work);
        way += replay.way / exercise.questions.len() as f64;
        shortfalls.extend(replay.shortfall);
    }
    // A wrong answer is named before a missing one.
    Replay { way, shortfall: shortfalls.into_iter().min_by_key(|shortfall| shortfall.mistake().is_none()) }
}

fn judge_after(mut run: JudgedRun, work: &ExerciseWork) -> Option<FollowUpJudge> {
    for operation in work.moves.iter().filter(|operation| operation.is_move()) {
        run.perform(operation).ok()?;
    }
    let marked: Vec<_> = work.cut.iter().filter_map(|name| run.node_named(name)).collect();
    let first_cut = if run.needs_a_set() { run.set_meant_by(&marked) } else { Vec::new() };
    FollowUpJudge::new(&run.drawing, &run.snapshot, &first_cut)
}

/// The answers count up to the first that is wrong. Paths earn by the share of the value that they carry.
fn replay_question(judge: &mut FollowUpJudge, question: FollowUp, work: &ExerciseWork) -> Replay {
    let mut shortfall = Shortfall::Unanswered(question);
    for answer in work.answers.iter().filter(|answer| answer.question == question) {
        if let Err(fault) = judge.take_written(answer) {
            let mistake = judge.explain(question, &fault);
            shortfall = Shortfall::WrongAnswer { question, kind: mistake.kind, reason: mistake.reason };
            break;
        }
    }
    if !judge.is_open(question) {
        return Replay::COMPLETE;
    }
    let way = if question == FollowUp::Paths { 1.0 - judge.value_left.to_f64() / judge.value().to_f64() } else { 0.0 };
    Replay { way: way.min(MOST_WAY_OF_UNFINISHED_SPLIT), shortfall: Some(shortfall) }
}
