//! Replays the parts of a student's work before the judge, to find how far each gets.

use super::shortfall::Shortfall;
use crate::course::SetExercise;
use crate::course::files::ExerciseWork;
use crate::teaching::judge::JudgedRun;
use crate::teaching::trace::operation::Operation;

/// How far one part of the work gets.
pub struct Replay {
    /// How much of the part is done, from 0 to 1.
    pub way: f64,
    pub shortfall: Option<Shortfall>,
}

impl Replay {
    pub const COMPLETE: Self = Self { way: 1.0, shortfall: None };
}

/// The answers count up to the first that is wrong. Every right order of the constructions has as many questions.
pub fn replay_constructions(exercise: &SetExercise, work: &ExerciseWork) -> Replay {
    let Some(mut judge) = exercise.construction_judge() else { return Replay::COMPLETE };
    let asked = judge.completed().answers.len();
    for (right, answer) in work.constructions.iter().enumerate() {
        if let Err(fault) = judge.take_written(answer) {
            let wrong = Shortfall::WrongConstruction { number: right + 1, reason: judge.explain(fault).reason };
            // An answer too many costs something, as a move after the end of the run does.
            return Replay { way: right as f64 / asked.max(right + 1) as f64, shortfall: Some(wrong) };
        }
    }
    let right = work.constructions.len();
    let shortfall = (right < asked).then_some(Shortfall::UnfinishedConstructions { right, asked });
    Replay { way: right as f64 / asked as f64, shortfall }
}

/// The answers count up to the first that is wrong. `start` must be a run of phase 1.
pub fn replay_reduction(start: &JudgedRun, work: &ExerciseWork) -> Replay {
    let right_answers = start.reduction_answers();
    let asked = right_answers.len();
    let pairs = work.reduction.iter().zip(&right_answers);
    let right = pairs.take_while(|(given, right)| given.agrees_with(right)).count();
    let shortfall = if right < work.reduction.len() {
        Shortfall::WrongReduction { number: right + 1 }
    } else if right < asked {
        Shortfall::UnfinishedReduction { right, asked }
    } else {
        return Replay::COMPLETE;
    };
    // An answer too many costs something, as a move after the end of the run does.
    Replay { way: right as f64 / asked.max(right + 1) as f64, shortfall: Some(shortfall) }
}

/// The moves count up to the first that is illegal. If they are complete, the cut or the witness is judged too.
pub fn replay_moves(start: &JudgedRun, work: &ExerciseWork) -> Replay {
    let moves: Vec<&Operation> = work.moves.iter().filter(|operation| operation.is_move()).collect();
    let mut run = start.clone();
    for (index, operation) in moves.iter().enumerate() {
        if let Err(mistake) = run.perform(operation) {
            let illegal = Shortfall::IllegalMove { number: index + 1, kind: mistake.kind, reason: mistake.reason };
            return Replay { way: furthest_way(start, &moves[..index]), shortfall: Some(illegal) };
        }
    }
    let left = run.moves_left();
    if left == 0 {
        return Replay { way: 1.0, shortfall: conclude(&mut run, &work.cut) };
    }
    let shortfall =
        if moves.is_empty() { Shortfall::NoMoves } else { Shortfall::Unfinished { made: moves.len(), left } };
    Replay { way: furthest_way(start, &moves), shortfall: Some(shortfall) }
}

/// The share of the way is the moves made, divided by those plus the moves that the solver would still need. A legal
/// move can lengthen the rest of the run, so this gives the greatest share after any of the `legal_moves`.
fn furthest_way(start: &JudgedRun, legal_moves: &[&Operation]) -> f64 {
    let mut run = start.clone();
    let mut furthest: f64 = 0.0;
    for (made, operation) in (1..).zip(legal_moves) {
        run.perform(operation).expect("the move has been judged legal");
        // An illegal move costs something even if it comes after the end of the run.
        let length = made + run.moves_left().max(1);
        furthest = furthest.max(made as f64 / length as f64);
    }
    furthest
}

/// Ends a run whose moves are complete with the student's `cut`, and returns what is wrong with it, if anything.
fn conclude(run: &mut JudgedRun, cut: &[String]) -> Option<Shortfall> {
    let cut = if cut.is_empty() { None } else { Some(cut) };
    if let Err(mistake) = run.conclude(cut) {
        return Some(Shortfall::WrongConclusion { kind: mistake.kind, reason: mistake.reason });
    }
    if run.is_finished() { None } else { Some(Shortfall::MissingSet) }
}
