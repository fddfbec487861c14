//! `minflow explain`, which prints the answer with its routes, its cuts and the bounds that matter.

use std::io::{self, Write};
use std::time::Instant;

use super::arguments::{NetworkArguments, RunArguments};
use super::output::{print_notices, write_line};
use super::progress;
use super::solve::{write_outcome, write_value};
use super::status::CommandResult;
use crate::formats::json::writer::Exact;
use crate::formats::write::explanation_report::{ExplanationReport, affordable_ranges, ranges_left_out};
use crate::network::{Item, Network};
use crate::solver::{self, Bound, Explained, FlowRange, FlowRoute, Goal, InCuts, Solution};

pub fn run(input: &NetworkArguments, choices: &RunArguments, as_json: bool, out: &mut impl Write) -> CommandResult {
    let network = input.solvable()?;
    let options = choices.options();
    let started = Instant::now();
    let explained = progress::during("solving", || solver::explain(&network, options.goal, options))?;
    let seconds = started.elapsed().as_secs_f64();
    let ranges = progress::during("finding the ranges", || affordable_ranges(&network, &explained));
    let solution = explained.outcome().solution();
    if ranges.is_none() && solution.is_some() {
        print_notices(&[ranges_left_out()]);
    }

    if as_json {
        write_line(out, &ExplanationReport::<Exact>::new(&explained, ranges.as_deref(), seconds))?;
    } else if let Some(solution) = solution {
        write_value(out, options.goal, solution)?;
        write_routes(out, "Routes", explained.routes())?;
        write_routes(out, "Cycles", explained.cycles())?;
        write_cuts(out, &network, options.goal, &explained)?;
        write_arcs(out, &network, solution, &explained, ranges.as_deref())?;
    } else {
        write_outcome(out, &network, options.goal, explained.outcome())?;
        if let Some(shortfall) = explained.shortfall() {
            writeln!(out, "The bounds of the arcs into and out of them must give by at least {shortfall}.")?;
        }
    }
    Ok(solution.is_some())
}

fn write_routes<'a>(out: &mut impl Write, title: &str, routes: impl Iterator<Item = FlowRoute<'a>>) -> io::Result<()> {
    for (index, route) in routes.enumerate() {
        if index == 0 {
            writeln!(out, "\n{title}")?;
        }
        writeln!(out, "  {} on {}", route.amount, route.path.join(" -> "))?;
    }
    Ok(())
}

/// Writes the smallest and the largest cut, and the bounds that hold the value back.
fn write_cuts(out: &mut impl Write, network: &Network, goal: Goal, explained: &Explained) -> io::Result<()> {
    if goal == Goal::Feasible {
        return Ok(());
    }
    let [smallest, largest] = [explained.smallest_cut(), explained.largest_cut()].map(|cut| cut.join(", "));
    writeln!(out, "\nOptimal cuts, by the side of the source")?;
    if smallest.is_empty() {
        return writeln!(out, "  There is none. The value is 0 only because it may not be negative.");
    } else if smallest == largest {
        writeln!(out, "  The only one: {smallest}")?;
    } else {
        writeln!(out, "  The smallest: {smallest}\n  The largest: {largest}")?;
    }

    writeln!(out, "\nTo {}", goal.pick("lower the minimum", "raise the maximum"))?;
    if explained.binding_bounds().all(|binding| binding.is_none()) {
        writeln!(out, "  No one bound will do.")?;
    }
    for (id, binding) in network.arc_ids().zip(explained.binding_bounds()) {
        match binding {
            Some(Bound::Lower) => writeln!(out, "  Lower the lower bound of {}", network.place(Item::Arc(id)))?,
            Some(Bound::Capacity) => writeln!(out, "  Raise the capacity of {}", network.place(Item::Arc(id)))?,
            None => {}
        }
    }
    Ok(())
}

fn write_arcs(
    out: &mut impl Write,
    network: &Network,
    solution: &Solution,
    explained: &Explained,
    ranges: Option<&[FlowRange]>,
) -> io::Result<()> {
    let uniqueness = if explained.is_flow_unique() { "the only one" } else { "one of several" };
    writeln!(out, "\nThis flow is {uniqueness}")?;
    for (id, in_cuts) in network.arc_ids().zip(explained.arcs_in_cuts()) {
        let arc = &network.arcs[id];
        write!(
            out,
            "  {}: {} ≤ {} ≤ {}",
            network.place(Item::Arc(id)),
            arc.lower,
            solution.flow[id],
            arc.capacity_text()
        )?;
        match in_cuts {
            InCuts::All => write!(out, "; crosses every optimal cut")?,
            InCuts::Some => write!(out, "; crosses some optimal cuts")?,
            InCuts::None => {}
        }
        match ranges.map(|ranges| ranges[id]) {
            Some(FlowRange { least, most: None, .. }) => writeln!(out, "; could carry {least} or more")?,
            Some(FlowRange { least, most: Some(most), .. }) if least < most => {
                writeln!(out, "; could carry {least} to {most}")?
            }
            _ => writeln!(out)?,
        }
    }
    Ok(())
}
