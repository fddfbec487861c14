//! The goal that a problem as stated poses, and the options of the run on its plain network.

use crate::network::Network;
use crate::solver::{Goal, Options, Start};

/// The goal that the `stated` problem poses whatever is asked, as a cover does.
pub fn fixed_goal(stated: &Network) -> Option<Goal> {
    Some(Goal::Maximum.posed_by(stated)).filter(|&goal| goal != Goal::Maximum)
}

/// The options of the run on the plain network, for those that the user has `asked` for.
pub fn run_options(stated: &Network, asked: Options) -> Options {
    let Some(goal) = fixed_goal(stated) else { return asked };
    let is_filled_by_maximum = goal == Goal::Feasible && stated.sinks.is_empty();
    if is_filled_by_maximum {
        return Options { start: Some(Start::PhaseOne), ..asked.turned_to(Goal::Maximum) };
    }
    // A cover takes no notice of a given flow, and phase 1 begins with none.
    let start = asked.start.filter(|&start| start != Start::Given && goal != Goal::Feasible);
    Options { start, ..asked.turned_to(goal) }
}
