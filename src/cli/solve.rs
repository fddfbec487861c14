//! `minflow solve` and `minflow trace`, which print the answer and the steps that lead to it.

use std::io::{self, Write};
use std::time::Instant;

use super::arguments::{NetworkArguments, RunArguments};
use super::output::write_line;
use super::progress;
use super::status::CommandResult;
use crate::formats::json::writer::Exact;
use crate::formats::write::Report;
use crate::network::{Item, Network};
use crate::solver::{self, Event, Goal, Outcome, Solution};
use crate::words::count;

pub fn solve(input: &NetworkArguments, choices: &RunArguments, as_json: bool, out: &mut impl Write) -> CommandResult {
    let network = input.solvable()?;
    let options = choices.options();
    let started = Instant::now();
    let outcome = progress::during("solving", || solver::solve_for(&network, options.goal, options))?;
    let seconds = started.elapsed().as_secs_f64();
    if as_json {
        write_line(out, &Report::<Exact>::of_outcome(&outcome, seconds))?;
    } else {
        write_outcome(out, &network, options.goal, &outcome)?;
    }
    Ok(outcome.value().is_some())
}

pub fn trace(input: &NetworkArguments, choices: &RunArguments, phase_one: bool, out: &mut impl Write) -> CommandResult {
    let network = input.solvable()?;
    let options = choices.options();
    let goal = if phase_one { Goal::Feasible } else { options.goal };
    let mut has_answer = true;
    for event in solver::trace_for(&network, goal, options)? {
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
        Outcome::Infeasible { witness, .. } => {
            writeln!(out, "No feasible flow")?;
            writeln!(out, "More must enter these nodes than can leave them: {}", witness.join(", "))
        }
    }
}

pub fn write_value(out: &mut impl Write, goal: Goal, solution: &Solution) -> io::Result<()> {
    match goal {
        Goal::Minimum => writeln!(out, "Minimum flow: {}", solution.value),
        Goal::Maximum => writeln!(out, "Maximum flow: {}", solution.value),
        Goal::Feasible => writeln!(out, "A feasible flow of value {}", solution.value),
    }
}

fn write_solution(out: &mut impl Write, network: &Network, goal: Goal, solution: &Solution) -> io::Result<()> {
    write_value(out, goal, solution)?;
    if goal == Goal::Minimum && solution.cut.is_empty() {
        writeln!(out, "The value may not be negative, although flow could run on from the sink to the source.")?;
    } else if goal != Goal::Feasible {
        writeln!(out, "Source side of the cut ({}): {}", count(solution.cut.len(), "node"), solution.cut.join(", "))?;
    }
    for (id, flow) in network.arc_ids().zip(&solution.flow) {
        let arc = &network.arcs[id];
        writeln!(out, "{}: {} ≤ {flow} ≤ {}", network.place(Item::Arc(id)), arc.lower, arc.capacity_text())?;
    }
    Ok(())
}
