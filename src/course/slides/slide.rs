//! What is on each slide, whichever format it is then written in.

use std::rc::Rc;

use kurbo::Size;

use super::sentences;
use super::steps::{ChosenStep, Steps};
use crate::error::Result;
use crate::network::Network;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::heights::Heights;
use crate::picture::{Diagram, DiagramStyle, DrawOptions, PictureStyle, Scene, StepView};
use crate::teaching::{self, Explanation, PseudocodeLine, Snapshot};

/// The size at which the chart of the labels is drawn.
const HEIGHTS_SIZE: Size = Size::new(760.0, 150.0);

#[derive(Clone, Debug, Default)]
pub struct SlideOptions {
    pub steps: Steps,
    /// Whether each step is first asked for, on a slide of its own.
    pub asks: bool,
    pub notation: ArcNotation,
    pub style: PictureStyle,
}

pub struct Slide {
    pub picture: Scene,
    /// The chart of the labels, if the nodes have labels.
    pub heights: Option<Scene>,
    pub explanation: Explanation,
    pub pseudocode: Vec<PseudocodeLine>,
    /// Says what the numbers on an arc are.
    pub arc_legend: String,
    pub footer: String,
}

/// The slides of the run that starts at `first`.
pub fn make_slides(network: &Rc<Network>, first: Snapshot, options: &SlideOptions) -> Result<Vec<Slide>> {
    let steps = options.steps.collect_from(first)?;
    let mut maker = SlideMaker {
        network,
        notation: options.notation,
        picture_style: options.style,
        highest_label: highest_label(&steps),
        diagram: Diagram::default(),
    };
    let mut slides = Vec::new();
    for step in &steps {
        if options.asks
            && let Some(before) = &step.before
        {
            slides.push(maker.question_slide(before));
        }
        slides.push(maker.step_slide(&step.after));
    }
    Ok(slides)
}

fn highest_label(steps: &[ChosenStep]) -> u32 {
    steps.iter().flat_map(|step| labels(&step.after)).max().unwrap_or(0)
}

fn labels(snapshot: &Snapshot) -> impl Iterator<Item = u32> {
    snapshot.state().nodes().filter_map(|node| snapshot.label(node))
}

struct SlideMaker<'a> {
    network: &'a Rc<Network>,
    notation: ArcNotation,
    picture_style: PictureStyle,
    /// Every chart of the labels reaches this high, so that its scale is the same on every slide.
    highest_label: u32,
    /// The diagram of the slide before, from which the next one is made.
    diagram: Diagram,
}

impl SlideMaker<'_> {
    /// Shows and explains the step that has led to `snapshot`.
    fn step_slide(&mut self, snapshot: &Snapshot) -> Slide {
        let shown = snapshot.shown(self.network);
        let step_view = StepView::of_snapshot(&shown, snapshot);
        let explanation = teaching::explain(&shown, snapshot);
        let arc_legend = sentences::arc_legend(&step_view, self.notation);
        self.draw(shown, step_view);
        Slide {
            picture: self.diagram.scene(&DrawOptions::default()),
            heights: self.heights(snapshot),
            explanation,
            pseudocode: teaching::pseudocode(snapshot),
            arc_legend,
            footer: sentences::step_footer(snapshot),
        }
    }

    /// Asks for the step after `snapshot`. Nothing is highlighted, so that nothing gives the answer away.
    fn question_slide(&mut self, snapshot: &Snapshot) -> Slide {
        let shown = snapshot.shown(self.network);
        let mut step_view = StepView::of_snapshot(&shown, snapshot);
        step_view.choose(snapshot, &[]);
        step_view.conceal();
        step_view.relabel = None;
        let mut pseudocode = teaching::pseudocode(snapshot);
        for line in &mut pseudocode {
            line.is_lit = false;
        }
        let active_nodes = teaching::worklist(&shown, snapshot).map(|list| list.sentence()).unwrap_or_default();
        let arc_legend = sentences::arc_legend(&step_view, self.notation);
        self.draw(shown, step_view);
        Slide {
            picture: self.diagram.scene(&DrawOptions::default()),
            heights: self.heights(snapshot),
            explanation: Explanation::new(sentences::QUESTION, active_nodes),
            pseudocode,
            arc_legend,
            footer: sentences::question_footer(snapshot),
        }
    }

    fn draw(&mut self, shown: Rc<Network>, step_view: StepView) {
        let style = DiagramStyle { picture_style: self.picture_style, ..DiagramStyle::on_paper(self.notation) };
        self.diagram = self.diagram.next(shown, step_view, style);
    }

    fn heights(&self, snapshot: &Snapshot) -> Option<Scene> {
        if snapshot.is_phase_one() || labels(snapshot).next().is_none() {
            return None;
        }
        Some(Heights::new(&self.diagram, HEIGHTS_SIZE, self.highest_label).scene(&DrawOptions::default()))
    }
}
