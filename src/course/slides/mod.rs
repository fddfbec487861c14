//! A run as slides, one step to each.

mod beamer;
mod web;

use std::ops::RangeInclusive;
use std::rc::Rc;
use std::str::FromStr;

use kurbo::Size;

use crate::error::{Error, Result, error, refuse};
use crate::network::Network;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::heights::Heights;
use crate::picture::{Diagram, DiagramStyle, DrawOptions, Scene, StepView};
use crate::teaching::{self, Explanation, PseudocodeLine, Snapshot};
use crate::words::{count, quoted};

const MOST_STEPS: usize = 500;
/// Beyond this step of a run, nothing is looked for.
const FARTHEST: usize = 1_000_000;
const HEIGHTS: Size = Size::new(760.0, 150.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum SlideFormat {
    Html,
    Beamer,
}

/// Some of a run's steps, numbered as in the page. With no ranges it is all of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Steps(Vec<RangeInclusive<usize>>);

impl FromStr for Steps {
    type Err = Error;

    /// As in `0-4, 9, 12-`.
    fn from_str(text: &str) -> Result<Self> {
        let range = |part: &str| {
            let (first, last) = part.split_once(['-', '–']).or(part.split_once("..")).unwrap_or((part, part));
            let last = if last.trim().is_empty() { Some(usize::MAX) } else { last.trim().parse().ok() };
            let range = first.trim().parse().ok().zip(last).filter(|(first, last)| first <= last);
            range.map(|(first, last)| first..=last).ok_or_else(|| {
                error!(Malformed, "{} is no step or range of steps, such as 7 or 3-9", quoted(part.trim()))
            })
        };
        text.split([',', ';']).filter(|part| !part.trim().is_empty()).map(range).collect::<Result<_>>().map(Self)
    }
}

impl Steps {
    fn has(&self, step: usize) -> bool {
        self.0.is_empty() || self.0.iter().any(|range| range.contains(&step))
    }

    fn last(&self) -> usize {
        self.0.iter().map(|range| *range.end()).max().unwrap_or(usize::MAX).min(FARTHEST)
    }
}

#[derive(Clone, Debug, Default)]
pub struct SlideOptions {
    pub steps: Steps,
    /// Whether each step is first asked for, on a slide of its own.
    pub asks: bool,
    pub notation: ArcNotation,
}

struct Slide {
    footer: String,
    /// What the numbers on an arc are.
    reading: String,
    picture: Scene,
    heights: Option<Scene>,
    told: Explanation,
    pseudocode: Vec<PseudocodeLine>,
}

/// `first` is the start of the run.
pub fn write(format: SlideFormat, drawing: &Rc<Network>, first: Snapshot, options: &SlideOptions) -> Result<String> {
    let slides = slides(drawing, &chosen(first, &options.steps)?, options);
    Ok(match format {
        SlideFormat::Html => web::write(drawing.title_or_default(), &slides),
        SlideFormat::Beamer => beamer::write(drawing.title_or_default(), &slides),
    })
}

/// Each chosen step, with the one before it.
fn chosen(mut snapshot: Snapshot, steps: &Steps) -> Result<Vec<(Option<Snapshot>, Snapshot)>> {
    let (mut chosen, mut before) = (Vec::new(), None);
    loop {
        chosen.extend(steps.has(snapshot.position).then(|| (before.take(), snapshot.clone())));
        if chosen.len() > MOST_STEPS {
            refuse!(
                TooLarge,
                "that is more than the limit of {} for slides; choose some of them",
                count(MOST_STEPS, "step")
            );
        }
        before = steps.has(snapshot.position + 1).then(|| snapshot.clone());
        if snapshot.position == steps.last() || !snapshot.advance() {
            break;
        }
    }
    match steps.0.iter().find(|range| *range.start() > snapshot.position) {
        Some(beyond) => refuse!(Invalid, "there is no step {}: the last is {}", beyond.start(), snapshot.position),
        None => Ok(chosen),
    }
}

fn slides(drawing: &Rc<Network>, chosen: &[(Option<Snapshot>, Snapshot)], options: &SlideOptions) -> Vec<Slide> {
    let labels =
        chosen.iter().flat_map(|(_, snapshot)| snapshot.state().nodes().filter_map(|node| snapshot.label(node)));
    let (top, mut diagram) = (labels.max().unwrap_or(0), Diagram::default());
    let mut slide = |snapshot: &Snapshot, is_question: bool| {
        let shown = snapshot.shown(drawing);
        let (mut step_view, mut pseudocode) = (StepView::of_snapshot(&shown, snapshot), teaching::pseudocode(snapshot));
        let mut told = teaching::explain(&shown, snapshot);
        if is_question {
            step_view.choose(snapshot, &[]);
            step_view.conceal();
            step_view.risen = None;
            pseudocode.iter_mut().for_each(|line| line.is_lit = false);
            told = Explanation::new(
                "What happens next?",
                teaching::worklist(&shown, snapshot).map(|list| list.sentence()).unwrap_or_default(),
            );
        }
        let reading = match step_view.has_lower_bounds() {
            true => options.notation.reading(step_view.arcs.iter().any(|arc| arc.flow.is_some())),
            false => options.notation.with_flow(None, "flow", "spare capacity"),
        };
        diagram = diagram.next(shown, step_view, DiagramStyle::on_paper(options.notation));
        let (plan, still) = (snapshot.setup.plan, DrawOptions::default());
        let algorithm = if snapshot.is_phase_one() { "Phase 1".to_owned() } else { plan.goal.title_of(plan.algorithm) };
        let has_heights =
            !snapshot.is_phase_one() && snapshot.state().nodes().any(|node| snapshot.label(node).is_some());
        Slide {
            footer: format!(
                "{algorithm}, {} {}",
                if is_question { "before step" } else { "step" },
                snapshot.position + usize::from(is_question)
            ),
            reading,
            picture: diagram.scene(&still),
            heights: has_heights.then(|| Heights::new(&diagram, HEIGHTS, top).scene(&still)),
            told,
            pseudocode,
        }
    };
    let mut slides = Vec::new();
    for (before, snapshot) in chosen {
        slides.extend(before.iter().filter(|_| options.asks).map(|before| slide(before, true)));
        slides.push(slide(snapshot, false));
    }
    slides
}
