//! `minflow solve` and `minflow trace`, which print the answer and the steps that lead to it.

use std::io::{self, Write};
use std::time::Instant;

use super::arguments::RunArguments;
use super::cover::write_cover;
use super::input::{print_goal_notice, print_reduction_notice};
use super::output::write_line;
use super::reading_arguments::NetworkArguments;
use super::status::CommandResult;
use super::{progress, sentences};
use crate::formats::json::writer::Exact;
use crate::formats::write::Report;
use crate::network::Network;
use crate::solver::{self, Event, Goal, Outcome, Solution};
use crate::words::count;

pub fn solve(input: &NetworkArguments, choices: &RunArguments, as_json: bool, out: &mut impl Write) -> CommandResult {
    let options = choices.options();
    let network = input.solvable(options.goal)?;
    print_goal_notice(choices.goal, &network);
    if network.cover.is_some() && !as_json {
        let explained = progress::during("solving", || solver::explain(&network, options.goal, options))?;
        write_cover(out, &network, &explained)?;
        return Ok(true);
    }
    let started = Instant::now();
    let outcome = progress::during("solving", || solver::solve_for(&network, options.goal, options))?;
    let seconds = started.elapsed().as_secs_f64();
    if as_json {
        write_line(out, &Report::<Exact>::of_outcome(&outcome, seconds))?;
    } else {
        write_outcome(out, &network, options.goal.posed_by(&network), &outcome)?;
    }
    Ok(outcome.value().is_some())
}

pub fn trace(input: &NetworkArguments, choices: &RunArguments, phase_one: bool, out: &mut impl Write) -> CommandResult {
    let options = choices.options();
    let goal = if phase_one { Goal::Feasible } else { options.goal };
    let network = input.solvable(goal)?;
    print_goal_notice(choices.goal, &network);
    let events = solver::trace_for(&network, goal, options)?;
    let mut has_answer = true;
    if !network.is_plain() {
        print_reduction_notice();
        // Supplies that cannot be met show only in a maximum that falls short, so the steps alone do not tell.
        has_answer = solver::solve_for(&network, goal, options)?.value().is_some();
    }
    for event in events {
        if matches!(event, Event::Infeasible { .. } | Event::Unbounded { .. }) {
            has_answer = false;
        }
        write_line(out, &Report::<Exact>::of_event(&event))?;
    }
    Ok(has_answer)
}

/// Writes the outcome in words, with its proof.
pub fn write_outcome(out: &mut impl Write, network: &Network, goal: Goal, outcome: &Outcome) -> io::Result<()> {
    match outcome {
        Outcome::Optimal(solution) | Outcome::Feasible(solution) => write_solution(out, network, goal, solution),
        Outcome::Unbounded { path } => {
            writeln!(out, "No maximum flow")?;
            writeln!(out, "This path has no limit: {}", path.join(" -> "))
        }
        Outcome::Infeasible { witness, witness_through, lacks_flow } => {
            writeln!(out, "No feasible flow")?;
            if let Some(imbalance) = sentences::imbalance(network) {
                writeln!(out, "{imbalance}")?;
            }
            let reason = match (lacks_flow, network.has_supplies()) {
                (false, false) => "More must enter these nodes than can leave them",
                (true, false) => "More must leave these nodes than can enter them",
                (false, true) => "More must enter these nodes, or is supplied there, than can leave them or be used",
                (true, true) => "More must leave these nodes, or is demanded there, than can enter them or be supplied",
            };
            writeln!(out, "{reason}: {}", sentences::node_set(witness, witness_through))
        }
    }
}

fn write_solution(out: &mut impl Write, network: &Network, goal: Goal, solution: &Solution) -> io::Result<()> {
    writeln!(out, "{}", sentences::value(network, goal, solution))?;
    if goal == Goal::Minimum && solution.cut.is_empty() && !sentences::is_empty_cut_real(network) {
        writeln!(out, "The value may not be negative, although flow could run on from the sink to the source.")?;
    } else if goal != Goal::Feasible {
        let size =
            if solution.cut.is_empty() { String::new() } else { format!(" ({})", count(solution.cut.len(), "node")) };
        writeln!(
            out,
            "Source side of the cut{size}: {}",
            sentences::cut_side(network, &solution.cut, &solution.cut_through)
        )?;
    }
    for (id, &flow) in network.arc_ids().zip(&solution.flow) {
        writeln!(out, "{}", sentences::arc_with_flow(network, id, flow))?;
    }
    Ok(())
}
