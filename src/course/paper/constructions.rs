//! The page on which a problem as stated is made plain. The page of the run follows it, and shows the plain network.

use std::rc::Rc;

use super::kind::Paper;
use super::sentences;
use crate::course::html;
use crate::error::Result;
use crate::network::Network;
use crate::picture::arc_notation::{ArcNotation, reading_of};
use crate::picture::{Diagram, DiagramStyle, DrawOptions, StepView, svg};
use crate::solver::{Goal, Options, solve_for};
use crate::teaching::judge::constructions::ConstructionJudge;

/// The lines of a worksheet are rounded up to a multiple of this, so that they do not tell how many are needed.
const LINES_ROUNDED_TO: usize = 4;

/// The HTML of that page, for the `goal` of the run. A network that is plain already gets none.
pub fn constructions_page(
    paper: Paper,
    stated: &Rc<Network>,
    goal: Goal,
    notation: ArcNotation,
    student: Option<&str>,
) -> Result<String> {
    if stated.is_plain() {
        return Ok(String::new());
    }
    let goal = goal.posed_by(stated);
    let step_view = StepView { arcs: vec![Default::default(); stated.arcs.len()], ..StepView::plain(stated) };
    let diagram = Diagram::default().next(Rc::clone(stated), step_view, DiagramStyle::on_paper(notation));
    let picture = svg::write(&diagram.scene(&DrawOptions::default()), &stated.title);

    let heading = sentences::heading(paper, stated.title_or_default());
    let student = sentences::student_line(paper, student);
    let task = sentences::stated_task(stated.cover, goal, &reading_of(notation.parts_on(stated, false)));
    let constructions = construction_table(paper, stated);
    let answer = match paper {
        Paper::Worksheet => String::new(),
        Paper::Solution => sentences::stated_answer(&solve_for(stated, goal, Options::default().turned_to(goal))?),
    };
    let answer = html::table("answers", &html::row("td", [sentences::ANSWER_AS_STATED, &answer]));
    Ok(format!(
        "<section class=\"paper\"><h1>{heading}</h1><p>{student}</p><p>{task}</p>\
         {picture}{constructions}{answer}</section>\n"
    ))
}

fn construction_table(paper: Paper, stated: &Rc<Network>) -> String {
    let key = ConstructionJudge::new(stated).key();
    let mut rows = html::row("th", sentences::CONSTRUCTION_COLUMNS);
    match paper {
        Paper::Worksheet => rows += &html::row("td", ["", ""]).repeat(key.len().next_multiple_of(LINES_ROUNDED_TO)),
        Paper::Solution => rows.extend(key.iter().map(|row| html::row("td", row.iter().map(html::prose)))),
    }
    html::table("answers", &rows)
}
