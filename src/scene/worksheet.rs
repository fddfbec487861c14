//! An exercise on paper, as HTML: the worksheet, and apart from it the worked solution.

use std::rc::Rc;

use super::svg::{self, escape};
use super::{Diagram, DiagramStyle, DrawOptions};
use crate::error::Result;
use crate::formats::ArcNotation;
use crate::lesson::{Snapshot, StepView, steps};
use crate::network::Network;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    Worksheet,
    Solution,
}

/// `snapshot` is the start of the run.
pub fn write(paper: Paper, drawing: &Rc<Network>, mut snapshot: Snapshot, notation: ArcNotation) -> Result<String> {
    let rows = steps::rows(drawing, snapshot.clone())?;
    let (rule, shown) = (snapshot.algorithm().text().title, snapshot.shown(drawing));
    let (heading, text, table) = match paper {
        Paper::Worksheet => {
            let text = format!(
                "Name: ______________________</p><p>Each arc reads {}. Find a minimum flow by the rule <b>{rule}</b>. \
                 Compute the exact labels, lower the arcs into the sink, and then record each pull and relabel. \
                 End with the minimum and a cut that proves it.",
                notation.reading(true)
            );
            // A round number of lines, so that the sheet does not give the length of the run away.
            let blank =
                (1..=(rows.len() + 2).next_multiple_of(6)).map(|step| row("td", &[&step.to_string(), "", "", "", ""]));
            (
                "Worksheet",
                text,
                row("th", &["Step", "Node", "Pull to, or relabel", "Amount, or new label", "Deficits after"])
                    + &blank.collect::<String>(),
            )
        }
        Paper::Solution => {
            while snapshot.advance() {}
            let text = format!(
                "By the rule <b>{rule}</b>. Where the rule leaves a choice, other steps are right too; the minimum is the same."
            );
            let body = rows.iter().map(|cells| row("td", &cells.each_ref().map(String::as_str)));
            (
                "Solution",
                text,
                row("th", &steps::header(snapshot.setup.plan.goal).each_ref().map(String::as_str))
                    + &body.collect::<String>(),
            )
        }
    };
    let diagram = Diagram::default().next(
        Rc::clone(&shown),
        StepView::of_snapshot(&shown, &snapshot),
        DiagramStyle::on_paper(notation),
    );
    let picture = svg::write(&diagram.scene(&DrawOptions::default()), &drawing.title);
    Ok(format!(
        "<h1>{heading}: {}</h1><p>{text}</p>{picture}<table>{table}</table>",
        escape(drawing.title_or_default())
    ))
}

fn row(tag: &str, cells: &[&str]) -> String {
    format!("<tr>{}</tr>", cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect::<String>())
}
