//! Files and printed pages that leave the page.

use std::rc::Rc;

use kurbo::Size;

use super::action::Export;
use super::held_flow::{HeldFlow, network_on_screen};
use super::route_key::add_route_key;
use crate::course::paper::{self, Paper};
use crate::course::slides::{self, SlideFormat, SlideOptions};
use crate::error::{Error, Result, error};
use crate::formats::write;
use crate::page::answer::panels::props::FindingsPanel;
use crate::page::session::Session;
use crate::page::session::effect::Effect;
use crate::page::shell::state::{Overlay, ShellAction, SlideSettings, Tab};
use crate::page::tabs::compare::growth::Growth;
use crate::page::tabs::compare::plot;
use crate::picture::heights::layout::HeightsLayout;
use crate::picture::heights::room::HeightsRoom;
use crate::picture::{DrawOptions, Scene, svg, tikz};
use crate::teaching::interactive::steps;

/// A file is named by at most this many words of a title.
const MOST_WORDS_IN_NAME: usize = 8;
const HEIGHTS_SIZE: Size = Size::new(900.0, 560.0);
const PLOT_SIZE: Size = Size::new(640.0, 420.0);

/// Asks the browser to save or print `what`, and closes the menu or the dialog that it was chosen in.
pub fn export(session: &mut Session, what: &Export) -> Result<()> {
    let effect = effect_of(session, what)?;
    session.effects.push(effect);
    session.messages.note_export(notice_of(session, what));
    if matches!(what, Export::Assignment | Export::Scorm | Export::ClassPapers(_)) {
        session.course.note_given_out();
    }
    if matches!(session.shell.overlay(), Some(Overlay::Exports | Overlay::Slides)) {
        session.shell.apply(ShellAction::Close);
    }
    Ok(())
}

fn notice_of(session: &Session, what: &Export) -> Option<String> {
    if let (Export::HandIn, Some(assignment)) = (what, &session.open_assignment) {
        Some(assignment.advice_on_hand_in())
    } else if leaves_out_flow_on_screen(session, what) {
        Some(HeldFlow::stated(session.network()).notice_of_other_flow())
    } else if *what == Export::NodeLink {
        write::node_link_caveat(session.network())
    } else {
        None
    }
}

fn leaves_out_flow_on_screen(session: &Session, what: &Export) -> bool {
    let is_of_network = matches!(what, Export::Json | Export::NodeLink | Export::Dot | Export::GraphMl | Export::Csv);
    // Whoever saves a network at the start of its run wants the network, and need not be told about flows.
    let is_at_start = session.shell.tab() == Tab::Network && session.playhead().position == 0;
    is_of_network && !is_at_start && network_on_screen(session).arcs != session.network().arcs
}

fn effect_of(session: &Session, what: &Export) -> Result<Effect> {
    let network = session.network();
    let course = &session.course;
    let network_stem = file_stem(&network.title);
    let step_stem = format!("{network_stem}-step-{}", session.playhead().position);
    let course_stem = file_stem(course.draft().assignment.title_or_default());
    let growth_stem = format!("growth-{}", session.comparison.family());
    let plot_stem = format!("{growth_stem}-{}", session.comparison.plotted_measure());

    Ok(match what {
        Export::Json => text_file(format!("{network_stem}.json"), network.to_json()),
        Export::NodeLink => text_file(format!("{network_stem}.node-link.json"), write::node_link(network)),
        Export::Dot => text_file(format!("{network_stem}.dot"), write::dot(network)),
        Export::GraphMl => text_file(format!("{network_stem}.graphml"), write::graphml(network)),
        Export::Csv => csv_file(&network_stem, &write::arc_table(network)),
        Export::ShownJson => text_file(format!("{network_stem}-flow.json"), network_on_screen(session).to_json()),
        Export::ShownCsv => csv_file(&format!("{network_stem}-flow"), &write::arc_table(&network_on_screen(session))),

        Export::Svg => {
            text_file(format!("{step_stem}.svg"), svg::write(&step_scene(session), network.title_or_default()))
        }
        Export::Tikz => text_file(format!("{step_stem}.tex"), tikz::write(&step_scene(session))),
        Export::Png => Effect::DownloadPicture { name: format!("{step_stem}.png"), scene: step_scene(session) },
        Export::Steps => csv_file(&format!("{network_stem}-steps"), &table_of_steps(session)?),
        Export::Paper(kind) => Effect::Print(paper_of_exercise(session, *kind)?),
        Export::Slides(format) => slides_file(session, &network_stem, *format)?,

        Export::Assignment => text_file(format!("{course_stem}.assignment.json"), course.assignment()?.write()),
        Export::Scorm => Effect::DownloadPackage {
            name: format!("{course_stem}.scorm.zip"),
            assignment: course.assignment()?.clone(),
        },
        Export::ClassPapers(kind) => {
            Effect::Print(paper::for_class(*kind, course.assignment()?, &course.class_list()?)?)
        }
        Export::Marks => csv_file(&format!("{course_stem}-marks"), &course.marks().to_csv(course.assignment()?)),
        Export::HandIn => hand_in_file(session)?,

        Export::Growth => csv_file(&growth_stem, &session.comparison.growth().map(Growth::to_csv).unwrap_or_default()),
        Export::PlotSvg => text_file(format!("{plot_stem}.svg"), svg::write(&plot_scene(session), "Growth with size")),
        Export::PlotPng => Effect::DownloadPicture { name: format!("{plot_stem}.png"), scene: plot_scene(session) },
        Export::Roster => csv_file("workers", &table_of_workers(session)),
        Export::Stored(key) => {
            let text = session.document.work_store().stored_text(key).unwrap_or_default();
            text_file("minflow-autosave.json".to_owned(), text)
        }
    })
}

fn text_file(name: String, text: String) -> Effect {
    Effect::Download { name, text }
}

fn csv_file(stem: &str, text: &str) -> Effect {
    // Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
    text_file(format!("{stem}.csv"), format!("\u{feff}{text}"))
}

/// A file's name, without its ending, from the first words of `title`.
fn file_stem(title: &str) -> String {
    let words = title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.take(MOST_WORDS_IN_NAME).collect::<Vec<_>>().join("-").to_ascii_lowercase();
    if stem.is_empty() { "network".to_owned() } else { stem }
}

/// The step and the view on show, in full and without the user's selection. Of a comparison, it is the left side.
fn step_scene(session: &Session) -> Scene {
    let options = DrawOptions::default();
    if session.is_comparing() {
        return session.shown_sides[0].diagram.on_paper().scene(&options);
    }
    let drawn = &session.drawing.shown().diagram;
    let on_paper = |heights: &Rc<HeightsLayout>| {
        HeightsLayout::of(
            drawn,
            heights.run(),
            HeightsRoom { size: HEIGHTS_SIZE, allows_brief_labels: false, ..heights.room },
            Some(heights),
        )
    };
    let mut scene = match session.drawing.heights().and_then(on_paper) {
        Some(heights) => heights.axis.scene(&drawn.with_geometry(heights.geometry.clone()), &options),
        None => drawn.on_paper().scene(&options),
    };
    if let Some(FindingsPanel::Routes(list)) = FindingsPanel::of(session) {
        add_route_key(&mut scene, &list, &drawn.step_view.answer);
    }
    scene
}

fn plot_scene(session: &Session) -> Scene {
    let measurements = match session.comparison.growth() {
        Some(growth) => growth.measurements.as_slice(),
        None => &[],
    };
    plot::scene(measurements, session.comparison.plotted_measure(), PLOT_SIZE)
}

fn table_of_steps(session: &Session) -> Result<String> {
    let rows = match session.shown_practice() {
        Some(practice) => practice.step_rows()?,
        None => steps::rows(session.plain_network(), session.run.first_snapshot().map_err(|_| no_run())?)?,
    };
    Ok(steps::to_csv(session.run.options().goal, &rows))
}

fn table_of_workers(session: &Session) -> String {
    match session.schedule.roster() {
        Some(roster) => roster.timetable.roster_csv(&roster.assignment),
        None => String::new(),
    }
}

/// The worksheet or the key for the exercise that Practice would set on the open network.
fn paper_of_exercise(session: &Session, kind: Paper) -> Result<String> {
    let options = session.practice.exercise().options();
    let first = session.run.start().snapshot(options).map_err(|_| no_run())?;
    let notation = session.drawing.notation();
    let mut page = paper::constructions_page(kind, session.network(), options.goal, notation, None)?;
    page += &paper::exercise_page(kind, session.plain_network(), first, notation, None, &[])?;
    Ok(paper::document(session.network().title_or_default(), &page))
}

fn slides_file(session: &Session, stem: &str, format: SlideFormat) -> Result<Effect> {
    let first = match session.shown_practice() {
        Some(practice) => practice.own_run(),
        None => session.run.first_snapshot().map_err(|_| no_run())?,
    };
    let SlideSettings { steps, asks } = session.shell.slide_settings();
    let options = SlideOptions {
        steps: steps.parse()?,
        asks: *asks,
        notation: session.drawing.notation(),
        style: session.drawing.picture_style(),
    };
    let text = slides::write(format, session.plain_network(), first, &options)?;
    Ok(match format {
        SlideFormat::Html => Effect::DownloadSlides { name: format!("{stem}-slides.html"), html: text },
        SlideFormat::Beamer => text_file(format!("{stem}-slides.tex"), text),
    })
}

fn hand_in_file(session: &Session) -> Result<Effect> {
    let Some(assignment) = &session.open_assignment else {
        return Err(error!(Invalid, "no assignment is open"));
    };
    let hand_in = assignment.hand_in();
    let title = file_stem(assignment.work().assignment.title_or_default());
    Ok(text_file(format!("{title}-{}.hand-in.json", file_stem(&hand_in.student)), hand_in.write()))
}

fn no_run() -> Error {
    error!(Invalid, "there are no steps to write down without a feasible starting flow")
}
