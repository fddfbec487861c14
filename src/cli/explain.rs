//! `minflow explain`, which prints the answer with its routes, its cuts and the bounds that matter.

use std::io::{self, Write};
use std::time::Instant;

use super::arguments::RunArguments;
use super::cover::write_cover;
use super::input::print_goal_notice;
use super::output::{print_notices, write_line};
use super::reading_arguments::NetworkArguments;
use super::solve::write_outcome;
use super::status::CommandResult;
use super::{progress, sentences};
use crate::formats::json::writer::Exact;
use crate::formats::write::explanation_report::{ExplanationReport, affordable_ranges, ranges_left_out};
use crate::network::{Item, Network};
use crate::solver::{self, Bound, Explained, FlowRange, FlowRoute, Goal, InCuts, Solution};

pub fn run(input: &NetworkArguments, choices: &RunArguments, as_json: bool, out: &mut impl Write) -> CommandResult {
    let options = choices.options();
    let network = input.solvable(options.goal)?;
    print_goal_notice(choices.goal, &network);
    let goal = options.goal.posed_by(&network);
    let started = Instant::now();
    let explained = progress::during("solving", || solver::explain(&network, options.goal, options))?;
    let seconds = started.elapsed().as_secs_f64();
    if network.cover.is_some() && !as_json {
        write_cover(out, &network, &explained)?;
        return Ok(true);
    }
    let ranges = progress::during("finding the ranges", || affordable_ranges(&network, &explained));
    let solution = explained.outcome().solution();
    if ranges.is_none() && solution.is_some() {
        print_notices(&[ranges_left_out()]);
    }

    if as_json {
        write_line(out, &ExplanationReport::<Exact>::new(&network, &explained, ranges.as_deref(), seconds))?;
    } else if let Some(solution) = solution {
        writeln!(out, "{}", sentences::value(&network, goal, solution))?;
        write_routes(out, "Routes", explained.routes())?;
        write_routes(out, "Cycles", explained.cycles())?;
        write_cuts(out, &network, goal, &explained)?;
        write_arcs(out, &network, solution, &explained, ranges.as_deref())?;
    } else {
        write_outcome(out, &network, goal, explained.outcome())?;
        if let Some(shortfall) = explained.shortfall() {
            let bounds = if network.has_plain_nodes() {
                "The bounds of the arcs into and out of them"
            } else {
                "Their terms and the bounds at their border"
            };
            writeln!(out, "{bounds} must give by at least {shortfall}.")?;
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
    let [smallest_through, largest_through] = explained.extreme_cuts_through();
    let smallest = sentences::cut_side(network, &explained.smallest_cut(), &smallest_through);
    let largest = sentences::cut_side(network, &explained.largest_cut(), &largest_through);
    writeln!(out, "\nOptimal cuts, by the side of the source")?;
    if explained.smallest_cut().is_empty() && !sentences::is_empty_cut_real(network) {
        return writeln!(out, "  There is none. The value is 0 only because it may not be negative.");
    } else if smallest == largest {
        writeln!(out, "  The only one: {smallest}")?;
    } else {
        writeln!(out, "  The smallest: {smallest}\n  The largest: {largest}")?;
    }

    writeln!(out, "\nTo {}", goal.pick("lower the minimum", "raise the maximum"))?;
    let of_arcs = network.arc_ids().zip(explained.binding_bounds());
    let of_arcs = of_arcs.filter_map(|(id, bound)| Some((bound?, sentences::arc_name(network, id))));
    let of_nodes = network.node_ids().zip(explained.binding_node_bounds());
    let of_nodes = of_nodes.filter_map(|(id, bound)| Some((bound?, network.place(Item::Node(id)).to_string())));
    let mut binding = of_arcs.chain(of_nodes).peekable();
    if binding.peek().is_none() {
        writeln!(out, "  No one bound will do.")?;
    }
    for (bound, name) in binding {
        match bound {
            Bound::Lower => writeln!(out, "  Lower the lower bound of {name}")?,
            Bound::Capacity => writeln!(out, "  Raise the capacity of {name}")?,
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
        write!(out, "  {}", sentences::arc_with_flow(network, id, solution.flow[id]))?;
        match in_cuts {
            InCuts::All => write!(out, "; crosses every optimal cut")?,
            InCuts::Some => write!(out, "; crosses some optimal cuts")?,
            InCuts::None => {}
        }
        match ranges.map(|ranges| ranges[id]) {
            Some(FlowRange { has_no_least: true, most: None, .. }) => writeln!(out, "; could carry any amount")?,
            Some(FlowRange { has_no_least: true, most: Some(most), .. }) => {
                writeln!(out, "; could carry {most} or less")?
            }
            Some(FlowRange { least, most: None, .. }) => writeln!(out, "; could carry {least} or more")?,
            Some(FlowRange { least, most: Some(most), .. }) if least < most => {
                writeln!(out, "; could carry {least} to {most}")?
            }
            _ => writeln!(out)?,
        }
    }
    Ok(())
}
