//! Lays out the page of one exercise: its task, its picture and its three tables.

use std::rc::Rc;

use super::kind::Paper;
use super::record::{NodeRow, RunRecord};
use super::sentences;
use crate::course::html;
use crate::error::Result;
use crate::network::Network;
use crate::picture::arc_notation::{ArcNotation, reading_of};
use crate::picture::svg::escape;
use crate::picture::{Diagram, DiagramStyle, DrawOptions, StepView, svg};
use crate::solver::Goal;
use crate::teaching::{Prose, Snapshot, explain};

const STYLE: &str = "\
.paper{break-after:page;color:#000;font:10.5pt/1.35 system-ui,sans-serif}\
.paper:last-of-type{break-after:auto}\
.paper h1{font-size:14pt;margin:0}\
.paper p{margin:.6em 0}\
.paper svg{display:block;max-width:100%;height:auto;max-height:11cm;margin:.5em auto}\
.paper table{width:100%;margin:.6em 0;border-collapse:collapse}\
.paper tr{break-inside:avoid}\
.paper :is(th,td){height:1.5em;padding:.1em .5em;border:1px solid #888;font-weight:400;text-align:left}\
.paper .answers td:first-child{width:30%}\
.paper .questions td{height:3.5em;width:50%}\
.paper .moves :is(th,td):first-child{width:2.5em}\n";

/// A worksheet has at least this many more lines than the run has moves, and their number is rounded up to a multiple
/// of [`LINES_ROUNDED_TO`]. So a student cannot tell the length of the run from it.
const SPARE_LINES: usize = 2;
const LINES_ROUNDED_TO: usize = 4;

/// A whole HTML document that holds `pages`, each of which is from [`exercise_page`].
pub fn document(title: &str, pages: &str) -> String {
    html::document(title, STYLE, pages)
}

/// The HTML of one exercise. `first` is the start of its run. Each of the `questions` is a task with its key.
pub fn exercise_page(
    paper: Paper,
    network: &Rc<Network>,
    first: Snapshot,
    notation: ArcNotation,
    student: Option<&str>,
    questions: &[[Prose; 2]],
) -> Result<String> {
    let record = RunRecord::of_run(network, first.clone())?;
    let pictured = match paper {
        Paper::Worksheet => &first,
        Paper::Solution => &record.last,
    };
    let shown = pictured.shown(network);
    let step_view = step_view(paper, &shown, pictured);
    let arc_reading = reading_of(notation.parts_on(&shown, step_view.has_flow()));
    let diagram = Diagram::default().next(shown, step_view, DiagramStyle::on_paper(notation));

    let heading = sentences::heading(paper, network.title_or_default());
    let student = sentences::student_line(paper, student);
    let instructions = sentences::instructions(paper, first.setup.plan, &arc_reading);
    let picture = svg::write(&diagram.scene(&DrawOptions::default()), &network.title);
    let nodes = node_table(paper, &first.shown(network), &record.node_rows, first.setup.plan.goal);
    let moves = move_table(paper, &record);
    let answers = answer_table(paper, network, &record.last);
    let questions = question_table(paper, questions);
    Ok(format!(
        "<section class=\"paper\"><h1>{heading}</h1><p>{student}</p><p>{instructions}</p>\
         {picture}{nodes}{moves}{answers}{questions}</section>\n"
    ))
}

/// A worksheet that asks for a feasible flow shows the bounds alone, with no flow.
fn step_view(paper: Paper, shown: &Rc<Network>, snapshot: &Snapshot) -> StepView {
    if paper == Paper::Worksheet && snapshot.setup.plan.goal == Goal::Feasible {
        StepView { arcs: vec![Default::default(); shown.arcs.len()], ..StepView::plain(shown) }
    } else {
        StepView::of_snapshot(shown, snapshot)
    }
}

/// A cell that holds `answer` on a key, and is empty on a worksheet.
fn answer_cell(paper: Paper, answer: &str) -> &str {
    match paper {
        Paper::Worksheet => "",
        Paper::Solution => answer,
    }
}

/// The table with a column for each node. A run that has nothing to put in it gets none.
fn node_table(paper: Paper, shown: &Network, node_rows: &[NodeRow], goal: Goal) -> String {
    if node_rows.is_empty() {
        return String::new();
    }
    let mut columns = vec![sentences::NODE_COLUMN.to_owned()];
    columns.extend(shown.nodes().map(escape));
    let mut rows = html::row("th", columns);
    for row in node_rows {
        let mut cells = vec![sentences::node_row_heading(row.quantity, goal)];
        cells.extend(row.cells.iter().map(|cell| answer_cell(paper, cell)));
        rows += &html::row("td", cells);
    }
    html::table("answers", &rows)
}

fn move_table(paper: Paper, record: &RunRecord) -> String {
    let mut rows = html::row("th", sentences::move_columns(record.last.setup.plan));
    match paper {
        Paper::Worksheet => {
            let lines = (record.moves.len() + SPARE_LINES).next_multiple_of(LINES_ROUNDED_TO);
            for number in 1..=lines {
                rows += &html::row("td", [&number.to_string(), "", "", ""]);
            }
        }
        Paper::Solution => {
            for (index, row) in record.moves.iter().enumerate() {
                let number = (index + 1).to_string();
                let cells = [number, html::prose(&row.title), html::prose(&row.details), row.value_after.clone()];
                rows += &html::row("td", cells);
            }
        }
    }
    html::table("moves", &rows)
}

/// Asks for the value at the end of the run, and for its proof.
fn answer_table(paper: Paper, network: &Rc<Network>, last: &Snapshot) -> String {
    let goal = last.setup.plan.goal;
    let value = html::prose(&explain(&last.shown(network), last).title);
    let proof = match last.proving_set() {
        Some(set) => format!("{{{}}}", escape(&network.names(&set).join(", "))),
        None => sentences::proof_without_a_set(goal).to_owned(),
    };
    let mut rows = html::row("td", [sentences::value_question(goal), answer_cell(paper, &value)]);
    rows += &html::row("td", [sentences::proof_question(goal), answer_cell(paper, &proof)]);
    html::table("answers", &rows)
}

fn question_table(paper: Paper, questions: &[[Prose; 2]]) -> String {
    if questions.is_empty() {
        return String::new();
    }
    let mut rows = html::row("th", sentences::question_columns(paper));
    for [task, key] in questions {
        rows += &html::row("td", [&html::prose(task), answer_cell(paper, &html::prose(key))]);
    }
    html::table("questions", &rows)
}
