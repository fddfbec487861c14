//! Solving a network when only the answer is wanted.

use super::solve_plain::solve_plain;
use super::stated::solve::solve_stated;
use super::{Answer, Goal, Options, Outcome};
use crate::error::Result;
use crate::network::Network;

/// Finds a minimum flow, or proves that no flow is feasible.
///
/// With the default options and no given flow, nearly all the work is phase 1. That runs the FIFO rule, whatever the
/// algorithm chosen, and takes O(n³) time at worst; its flow is already a minimum, so phase 2 has nothing to do.
/// From a given flow, the bound is that of the [`Algorithm`](crate::Algorithm). [`Start::Maximum`] adds O(n²m) to find
/// its start.
///
/// ```
/// use minflow::{NetworkBuilder, Options, solve};
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 3, 9).build();
/// assert_eq!(solve(&network, Options::default())?.value(), Some(3.into()));
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// If the source or the sink is missing, a bound or the given flow is wrong, or the bounds add up to more than 10¹⁸
/// of the network's smallest decimal unit.
pub fn solve(network: &Network, options: Options) -> Result<Answer> {
    Ok(match solve_for(network, Goal::Minimum, options)? {
        // With supplies and no source, every feasible flow has the value 0.
        Outcome::Optimal(solution) | Outcome::Feasible(solution) => Answer::Optimal(solution),
        Outcome::Infeasible { witness, witness_through, lacks_flow } => {
            Answer::Infeasible { witness, witness_through, lacks_flow }
        }
        Outcome::Unbounded { .. } => unreachable!("only a maximum can be unbounded"),
    })
}

/// Like [`solve`], for any [`Goal`]. A maximum flow takes the time of phase 1 and then that of the
/// [`Algorithm`](crate::Algorithm). A problem with supplies and no source has no value to choose, so the outcome is a
/// feasible flow whatever the goal.
///
/// ```
/// use minflow::{Goal, NetworkBuilder, Options, solve_for};
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 3, 9).build();
/// assert_eq!(solve_for(&network, Goal::Maximum, Options::default())?.value(), Some(7.into()));
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// As for [`solve`], and if the algorithm belongs to another goal.
pub fn solve_for(network: &Network, goal: Goal, options: Options) -> Result<Outcome> {
    if !network.has_plain_nodes() {
        return solve_stated(network, goal, options);
    }
    match solve_plain(network, goal, options) {
        // Few networks have an undirected edge, and trying without spares the others a pass over all their arcs.
        Err(_) if !network.is_plain() => solve_stated(network, goal, options),
        result => result,
    }
}
