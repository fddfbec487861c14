//! Files and printed pages that leave the page.

use kurbo::Size;

use super::action::Export;
use crate::course::paper::{self};
use crate::course::slides::{self, SlideFormat, SlideOptions};
use crate::error::{Error, Result, error};
use crate::formats::write;
use crate::page::session::Session;
use crate::page::session::effect::Effect;
use crate::page::shell::state::Tab;
use crate::page::tabs::compare::growth::Growth;
use crate::page::tabs::compare::plot;
use crate::picture::{DrawOptions, Scene, svg, tikz};
use crate::teaching::steps;

pub fn export(session: &Session, export: Export) -> Result<Effect> {
    let network = session.network();
    let stem = file_stem(&network.title);
    let step = format!("{stem}-step-{}", session.playhead().position);
    let (course, set_stem) = (session.course(), file_stem(session.course().draft().assignment.title_or_default()));
    let plot_stem = format!("growth-{}-{}", session.comparison().family(), session.comparison().plotted());
    let file = |name: String, text: String| Effect::Download { name, text };
    // Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
    let table = |name: String, text: String| file(name, format!("\u{feff}{text}"));
    Ok(match export {
        Export::Json => file(format!("{stem}.json"), network.to_json()),
        Export::NodeLink => file(format!("{stem}.node-link.json"), write::node_link(network)),
        Export::Dot => file(format!("{stem}.dot"), write::dot(network)),
        Export::GraphMl => file(format!("{stem}.graphml"), write::graphml(network)),
        Export::Csv => table(format!("{stem}.csv"), write::arc_table(network)),
        Export::Svg => file(format!("{step}.svg"), svg::write(&still(session), network.title_or_default())),
        Export::Tikz => file(format!("{step}.tex"), tikz::write(&still(session))),
        Export::Png => Effect::DownloadPicture { name: format!("{step}.png"), scene: still(session) },
        Export::Steps => {
            let first = session.run().first_snapshot().map_err(|_| no_run())?;
            table(
                format!("{stem}-steps.csv"),
                steps::to_csv(session.run().options().goal, &steps::rows(network, first)?),
            )
        }
        Export::Paper(paper) => {
            let first = session.run().start().snapshot(session.practice().exercise().options());
            Effect::Print(paper::single(paper, network, first.map_err(|_| no_run())?, session.drawing().notation())?)
        }
        Export::Slides(format) => {
            let (first, (steps, asks)) =
                (session.run().first_snapshot().map_err(|_| no_run())?, session.shell().slides());
            let options = SlideOptions { steps: steps.parse()?, asks: *asks, notation: session.drawing().notation() };
            let ending = if format == SlideFormat::Html { "html" } else { "tex" };
            file(format!("{stem}-slides.{ending}"), slides::write(format, network, first, &options)?)
        }
        Export::Assignment => file(format!("{set_stem}.assignment.json"), course.assignment()?.write()),
        Export::Scorm => {
            Effect::DownloadPackage { name: format!("{set_stem}.scorm.zip"), assignment: course.assignment()?.clone() }
        }
        Export::ClassPapers(kind) => Effect::Print(paper::for_class(kind, course.assignment()?, &course.draft().ids)?),
        Export::Marks => table(format!("{set_stem}-marks.csv"), course.marks().to_csv(course.assignment()?)),
        Export::HandIn => {
            let open_assignment = session.open_assignment().ok_or_else(|| error!(Invalid, "no assignment is open"))?;
            let (hand_in, title) =
                (open_assignment.hand_in(), file_stem(open_assignment.work().assignment.title_or_default()));
            file(format!("{title}-{}.hand-in.json", file_stem(&hand_in.student)), hand_in.write())
        }
        Export::Growth => {
            let comparison = session.comparison();
            table(
                format!("growth-{}.csv", comparison.family()),
                comparison.growth().map(Growth::to_csv).unwrap_or_default(),
            )
        }
        Export::PlotSvg => file(format!("{plot_stem}.svg"), svg::write(&plot(session), "Growth with size")),
        Export::PlotPng => Effect::DownloadPicture { name: format!("{plot_stem}.png"), scene: plot(session) },
        Export::Roster => {
            let roster = session.schedule().roster();
            let csv = roster.map(|roster| roster.timetable.roster_csv(&roster.assignment));
            table("workers.csv".to_owned(), csv.unwrap_or_default())
        }
        Export::Stored(key) => {
            file("minflow-autosave.json".to_owned(), session.document().work_store().raw(&key).unwrap_or_default())
        }
    })
}

fn file_stem(title: &str) -> String {
    let words = title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.take(8).collect::<Vec<_>>().join("-").to_ascii_lowercase();
    if stem.is_empty() { "network".to_owned() } else { stem }
}

/// The step on show, in full and without the user's selection.
fn still(session: &Session) -> Scene {
    let is_comparing = session.shell().tab() == Tab::Compare && !session.timelines().is_empty();
    let shown = if is_comparing { &session.shown_sides()[0] } else { session.drawing().shown() };
    shown.diagram.on_paper().scene(&DrawOptions::default())
}

fn plot(session: &Session) -> Scene {
    let measurements = session.comparison().growth().map_or(&[][..], |growth| &growth.measurements);
    plot::scene(measurements, session.comparison().plotted(), Size::new(640.0, 420.0))
}

fn no_run() -> Error {
    error!(Invalid, "there are no steps to write down without a feasible starting flow")
}
