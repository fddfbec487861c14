//! The small picture of an example in the gallery.

use std::rc::Rc;

use kurbo::Size;

use crate::page::canvas::content::CanvasContent;
use crate::page::drawing::shown::{ShownStep, Subject};
use crate::picture::geometry::Framing;
use crate::picture::{DiagramStyle, PictureStyle};
use crate::solver::Options;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem};
use crate::teaching::interactive::examples::Example;
use crate::teaching::{Snapshot, StartCache};

/// The picture is laid out at this size, which has the shape of a thumbnail, and is then shown smaller.
const LAID_OUT_SIZE: Size = Size::new(560.0, 260.0);

/// The example with its starting flow, or with the witness that it has none. A problem as stated has its answer.
pub fn thumbnail_of(example: &Example) -> CanvasContent {
    let network = Rc::new(example.network.clone());
    let posed = PosedProblem::of(&network);
    let options = posed.run_options(Options::default().turned_to(example.goal()));
    let start = StartCache::found(&posed.plain, options).snapshot(options);
    let answer;
    let subject = match &start {
        Ok(snapshot) if posed.has_constructions() => {
            answer = folded_answer(&posed, snapshot.clone());
            Subject::Folded(&posed, &answer, None)
        }
        Ok(snapshot) => Subject::Step(snapshot),
        Err(obstacle) => Subject::Obstacle(obstacle),
    };
    let style = DiagramStyle {
        picture_style: PictureStyle::Pipes,
        framing: Framing::Within { size: LAID_OUT_SIZE, allows_brief_labels: true },
        ..DiagramStyle::default()
    };
    CanvasContent::Thumbnail(ShownStep::default().next(subject, &network, style).diagram)
}

fn folded_answer(posed: &PosedProblem, mut snapshot: Snapshot) -> FoldedAnswer {
    while snapshot.advance() {}
    FoldedAnswer::of_run(posed, &snapshot)
}
