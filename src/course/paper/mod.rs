//! Exercises on paper: worksheets, and apart from them the keys. Both have the same tables, numbered alike.

use std::rc::Rc;

use super::files::{Assignment, HandIn};
use super::html::{self, row};
use crate::error::{Result, refuse};
use crate::network::{Amount, Network, NodeId};
use crate::picture::arc_notation::ArcNotation;
use crate::picture::svg::{self, escape};
use crate::picture::{Diagram, DiagramStyle, DrawOptions, NodeView, StepView};
use crate::solver::{Goal, Step};
use crate::teaching::{Prose, Snapshot, Wording, explain};
use crate::words::{brief, count};

const MOST_MOVES: usize = 2000;
const MOST_STUDENTS: usize = 2000;

const STYLE: &str = "\
.paper{break-after:page;color:#000;font:10.5pt/1.35 system-ui,sans-serif}.paper:last-of-type{break-after:auto}\
.paper h1{font-size:14pt;margin:0}.paper p{margin:.6em 0}.paper svg{display:block;max-width:100%;height:auto;max-height:11cm;margin:.5em auto}\
.paper table{width:100%;margin:.6em 0;border-collapse:collapse}.paper tr{break-inside:avoid}\
.paper :is(th,td){height:1.5em;padding:.1em .5em;border:1px solid #888;font-weight:400;text-align:left}\
.paper .answers td:first-child{width:30%}.paper .moves :is(th,td):first-child{width:2.5em}\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    Worksheet,
    Solution,
}

/// One exercise, as a whole document. `first` is the start of its run.
#[cfg(feature = "page")]
pub fn single(paper: Paper, drawing: &Rc<Network>, first: Snapshot, notation: ArcNotation) -> Result<String> {
    Ok(html::document(drawing.title_or_default(), STYLE, &page(paper, drawing, first, notation, None)?))
}

/// A page for each exercise of each student. `ids` has one to a line, perhaps as the first column of a table.
pub fn for_class(paper: Paper, assignment: &Assignment, ids: &str) -> Result<String> {
    let is_heading =
        |id: &str| ["id", "student", "studentid", "ids"].contains(&crate::formats::table::key(id).as_str());
    let first_cells =
        ids.lines().filter_map(|line| line.split([',', ';', '\t']).next()).map(|cell| cell.trim().trim_matches('"'));
    let students: Vec<&str> = first_cells.filter(|id| !id.is_empty()).skip_while(|id| is_heading(id)).collect();
    if !(1..=MOST_STUDENTS).contains(&students.len()) {
        refuse!(Invalid, "the list must have from 1 to {}, one to a line", count(MOST_STUDENTS, "student id"));
    }
    let mut pages = String::new();
    for student in students {
        for exercise in super::exercises(assignment, &HandIn::check_student(student)?)? {
            pages += &page(paper, &exercise.network, exercise.first(), assignment.notation, Some(student))?;
        }
    }
    Ok(html::document(assignment.title_or_default(), STYLE, &pages))
}

/// What a run comes to, in the cells of the tables.
#[derive(Default)]
struct Record {
    /// Rows with a heading, and a cell for each node.
    of_nodes: Vec<(String, Vec<String>)>,
    moves: Vec<[String; 3]>,
}

fn page(
    paper: Paper,
    drawing: &Rc<Network>,
    first: Snapshot,
    notation: ArcNotation,
    student: Option<&str>,
) -> Result<String> {
    let (plan, is_key) = (first.setup.plan, paper == Paper::Solution);
    let (record, last) = follow(drawing, first.clone())?;
    let filled = |text: &str| if is_key { text.to_owned() } else { String::new() };
    let pictured = if is_key { &last } else { &first };
    let shown = pictured.shown(drawing);
    let mut step_view = StepView::of_snapshot(&shown, pictured);
    if plan.goal == Goal::Feasible && !is_key {
        step_view = StepView { arcs: vec![Default::default(); shown.arcs.len()], ..StepView::plain(&shown) };
    }
    let reading = notation.reading(step_view.arcs.iter().any(|arc| arc.flow.is_some()));
    let diagram = Diagram::default().next(Rc::clone(&shown), step_view, DiagramStyle::on_paper(notation));

    let names = first.shown(drawing).nodes().map(escape).collect::<Vec<_>>();
    let node_rows = record
        .of_nodes
        .iter()
        .map(|(heading, cells)| row("td", [heading.clone()].into_iter().chain(cells.iter().map(|cell| filled(cell)))));
    let nodes = match node_rows.collect::<String>() {
        rows if rows.is_empty() => rows,
        rows => {
            format!("<table class=\"answers\">{}{rows}</table>", row("th", ["Node".to_owned()].iter().chain(&names)))
        }
    };
    // A round number of lines, so that a worksheet does not give the length of the run away.
    let lines = if is_key { record.moves.len() } else { (record.moves.len() + 2).next_multiple_of(4) };
    let moves: String = (0..lines)
        .map(|line| {
            let cells = record.moves.get(line).cloned().unwrap_or_default().map(|cell| filled(&cell));
            row("td", [(line + 1).to_string()].iter().chain(&cells))
        })
        .collect();
    let columns = match plan.algorithm.is_preflow() {
        true => ["Move", "Pull or relabel", "Deficits after", "Value after"],
        false if plan.goal == Goal::Feasible => {
            ["Move", "Path and amount", "Residual capacities on it", "Sent from s*"]
        }
        false => ["Move", "Path and amount", "Residual capacities on it", "Value after"],
    };
    let answers: String =
        answers(drawing, &last).iter().map(|(asked, answer)| row("td", [asked, &filled(answer)])).collect();
    Ok(format!(
        "<section class=\"paper\"><h1>{}: {}</h1><p>{}</p><p>Each arc reads {reading}. {}</p>{}{nodes}<table class=\"moves\">{}{moves}</table><table class=\"answers\">{answers}</table></section>\n",
        if is_key { "Solution" } else { "Worksheet" },
        escape(drawing.title_or_default()),
        student.map_or_else(
            || if is_key { "" } else { "Name: ______________________" }.to_owned(),
            |id| format!("Student: <b>{}</b>", escape(id))
        ),
        task(&first, is_key),
        svg::write(&diagram.scene(&DrawOptions::default()), &drawing.title),
        row("th", columns.map(|column| plan.goal.say(column))),
    ))
}

fn task(first: &Snapshot, is_key: bool) -> String {
    let plan = first.setup.plan;
    let (goal, rule) = (plan.goal, plan.goal.title_of(plan.algorithm));
    match goal {
        _ if is_key => "Where there is a choice, other moves are right too.".to_owned(),
        Goal::Feasible => "Find a feasible flow, or a witness that there is none. Give each node's e = out − in under the lower bounds, and then the paths from s* to t* in the reduction.".to_owned(),
        _ if plan.algorithm.is_preflow() => goal.say(&format!(
            "Find a minimum flow by the rule <b>{rule}</b>. Give the starting labels ({}), {}, and record each pull and relabel.",
            plan.labels,
            goal.pick("lower the arcs into the sink", "saturate the arcs out of the source")
        )),
        _ => goal.say(&format!("Find a minimum flow by <b>{}</b>, and record each path.", rule.to_lowercase())),
    }
}

/// Runs to the end, and gives the last snapshot too.
fn follow(drawing: &Rc<Network>, mut snapshot: Snapshot) -> Result<(Record, Snapshot)> {
    let (mut record, goal) = (Record::default(), snapshot.setup.plan.goal);
    let deficits = |snapshot: &Snapshot| {
        let nodes = StepView::of_snapshot(&snapshot.shown(drawing), snapshot).nodes;
        let cell =
            |(node, seen): (NodeId, &NodeView)| match !snapshot.is_phase_one() && snapshot.state().is_terminal(node) {
                true => "–".to_owned(),
                false => seen.deficit.unwrap_or(Amount::ZERO).typeset(),
            };
        NodeId::all(nodes.len()).zip(&nodes).map(cell).collect()
    };
    record
        .of_nodes
        .extend(snapshot.is_phase_one().then(|| ("e under the lower bounds".to_owned(), deficits(&snapshot))));
    while snapshot.advance() {
        let shown = snapshot.shown(drawing);
        let wording = Wording { shown: &shown, snapshot: &snapshot };
        let told = |after: String| {
            [html::prose(&explain(&shown, &snapshot).title), html::prose(&Prose::from(after)), wording.value()]
        };
        match &snapshot.step {
            Some(Step::Label { .. }) => record
                .of_nodes
                .push(("Starting label d".to_owned(), snapshot.state().label.iter().map(u32::to_string).collect())),
            Some(Step::Lower(_)) => record
                .of_nodes
                .push((goal.pick("e after lowering", "e after saturating").to_owned(), deficits(&snapshot))),
            Some(Step::Pull(_) | Step::Relabel { .. }) => {
                record.moves.push(told(brief(snapshot.state().active().map(|node| wording.e(node)), ", ")))
            }
            Some(Step::Path(path)) => record.moves.push(told(wording.capacities(path, path.amount))),
            _ => {}
        }
        if record.moves.len() > MOST_MOVES {
            refuse!(TooLarge, "the run has more than the limit of {} for paper", count(MOST_MOVES, "move"));
        }
    }
    if record.of_nodes.len() == 1 && snapshot.algorithm().is_preflow() {
        // There was nothing to lower, which a missing row would give away.
        record.of_nodes.push((goal.pick("e after lowering", "e after saturating").to_owned(), deficits(&snapshot)));
    }
    Ok((record, snapshot))
}

/// What is asked for at the end, each with its answer.
fn answers(drawing: &Rc<Network>, last: &Snapshot) -> [(String, String); 2] {
    let (goal, told) = (last.setup.plan.goal, explain(&last.shown(drawing), last));
    let set = last.proving_set().map(|set| format!("{{{}}}", escape(&drawing.names(&set).join(", "))));
    match goal {
        Goal::Feasible => [
            ("Value, or none".to_owned(), html::prose(&told.title)),
            ("Flow, or witness".to_owned(), set.unwrap_or_else(|| "As in the picture".to_owned())),
        ],
        _ => [
            (goal.say("The minimum"), html::prose(&told.title)),
            ("A cut that proves it".to_owned(), set.unwrap_or_else(|| "None is needed for 0".to_owned())),
        ],
    }
}
