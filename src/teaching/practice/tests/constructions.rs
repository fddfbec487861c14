//! Practice on problems as stated, from the first construction to the answer that is folded back.

use std::rc::Rc;

use oorandom::Rand32;
use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use crate::network::{Item, Network};
use crate::picture::layout;
use crate::solver::{Algorithm, Goal, Options, Outcome, solve_for};
use crate::teaching::StartCache;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem};
use crate::teaching::judge::MistakeKind;
use crate::teaching::judge::constructions::question::ConstructionQuestion;
use crate::teaching::practice::{Feedback, HelpLevel, Practice, Progress, Reply};
use crate::testing::stated::problem_with_constructions;

/// Gives `None` where the problem has no run for these options.
fn begin(stated: &Network, asked: Options, progress: &Progress) -> Option<Practice> {
    let mut stated = stated.clone();
    layout::place_missing(&mut stated);
    let posed = PosedProblem::of(&Rc::new(stated));
    let options = posed.run_options(asked);
    Practice::new(&posed.stated, &StartCache::found(&posed.plain, options), options, progress).ok()
}

fn phase_one() -> Options {
    Options::default().turned_to(Goal::Feasible)
}

fn after(practice: &Practice, reply: Reply) -> Practice {
    let mut after = practice.clone();
    after.reply(reply);
    after
}

/// Taps something in the picture, and has the rest of the question answered.
fn tap_and_answer(practice: &mut Practice, random: &mut Rand32) {
    let shown = Rc::clone(practice.shown());
    let items: Vec<Item> = shown.node_ids().map(Item::Node).chain(shown.arc_ids().map(Item::Arc)).collect();
    for reply in practice.replies_to_tap(items[random.rand_range(0..items.len() as u32) as usize]) {
        practice.reply(reply);
    }
    practice.reply(Reply::ShowMe);
}

proptest! {
    #![proptest_config(crate::testing::seeded(100))]

    #[test]
    fn one_offered_answer_is_right_and_each_other_gets_its_reason(stated in problem_with_constructions()) {
        let Some(mut practice) = begin(&stated, phase_one(), &Progress::default()) else { return Ok(()) };
        while let Some(question) = practice.constructing().unwrap().judge.question() {
            let mut taken = 0;
            for answer in practice.constructing().unwrap().offered_answers() {
                match after(&practice, Reply::Construct(answer)).feedback {
                    Feedback::Wrong(mistake) => prop_assert_eq!(mistake.kind, MistakeKind::WrongConstruction),
                    _ => taken += 1,
                }
            }
            match question {
                ConstructionQuestion::Next => prop_assert!(taken >= 1),
                ConstructionQuestion::Joined(_) => {}
                _ => prop_assert_eq!(taken, 1),
            }
            practice.reply(Reply::ShowMe);
        }
        prop_assert!(practice.shown().is_plain());
    }

    #[test]
    fn any_order_is_stored_and_undone_and_leads_to_the_same_run(stated in problem_with_constructions(), seed: u64) {
        let Some(first) = begin(&stated, phase_one(), &Progress::default()) else { return Ok(()) };
        let mut practice = first.clone();
        let mut random = Rand32::new(seed);
        while practice.is_asking() {
            let resumed = begin(&stated, phase_one(), &practice.progress()).unwrap();
            prop_assert_eq!((resumed.shown(), resumed.prompt()), (practice.shown(), practice.prompt()));
            let undone = after(&after(&practice, Reply::ShowMe), Reply::Undo);
            prop_assert_eq!((undone.shown(), undone.prompt()), (practice.shown(), practice.prompt()));
            prop_assert_eq!(practice.step_view().nodes.len(), practice.shown().nodes.len());
            tap_and_answer(&mut practice, &mut random);
        }
        let (made, skipped) = (after(&practice, Reply::GoOn), after(&first, Reply::SkipConstructions));
        prop_assert_eq!((made.shown(), &made.question), (skipped.shown(), &skipped.question));
        let in_homework = after(&first.with_help_level(HelpLevel::Hints), Reply::SkipConstructions);
        prop_assert!(in_homework.constructing().is_some());
    }

    #[test]
    fn the_answer_folds_back_to_that_of_the_solver(
        stated in problem_with_constructions(),
        goal in select(Goal::VARIANTS),
        algorithm in select(Algorithm::VARIANTS),
    ) {
        let options = Options::default().algorithm(algorithm).turned_to(goal);
        let Some(mut practice) = begin(&stated, options, &Progress::default()) else { return Ok(()) };
        practice.reply(Reply::SkipConstructions);
        while !practice.is_finished() {
            practice.reply(Reply::ShowMe);
        }
        practice.reply(Reply::GoOn);
        prop_assert_eq!(practice.shown().nodes.len(), stated.nodes.len());
        let goal = goal.posed_by(&stated);
        match (practice.shown_folded().unwrap(), solve_for(&stated, goal, Options::default()).unwrap()) {
            (FoldedAnswer::Optimum { .. } | FoldedAnswer::Covered { .. }, Outcome::Optimal(solution)) => {
                let title = format!("{} flow: {}", goal.pick("Minimum", "Maximum"), solution.value.typeset());
                prop_assert_eq!(practice.progress().answer, Some(title));
            }
            (FoldedAnswer::Feasible(_), Outcome::Feasible(_))
            | (FoldedAnswer::Infeasible(_), Outcome::Infeasible { .. }) => {}
            (folded, solved) => prop_assert!(false, "{folded:?} is not {solved:?}"),
        }
        let resumed = begin(&stated, options, &practice.progress()).unwrap();
        prop_assert_eq!(resumed.shown_folded(), practice.shown_folded());
    }
}
