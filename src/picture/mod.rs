//! Pictures of networks. This folder draws what it is handed, and knows nothing of a run.
//!
//! A picture is made in four stages:
//!
//! 1. [`layout`] gives a position to each node that has none.
//! 2. A [`Diagram`] joins a network to a [`StepView`], which says what there is to see at one step, and works out its
//!    [`geometry`]: where each disc, curve and text lies.
//! 3. [`Diagram::scene`] or [`heights`] turns the diagram into a [`Scene`], which is a plain list of shapes.
//! 4. A painter, [`svg`], [`tikz`] or the page's canvas, paints the scene. They all take the same list, so they cannot
//!    disagree.
//!
//! The positions that a network's file holds are "the drawing". Stretched to fit a canvas or a sheet of paper, they
//! become "the picture". Lengths are in the picture's units unless they are said to be in pixels.

mod amount_scale;
pub mod answer_marks;
pub mod arc_notation;
mod diagram;
pub mod draw_options;
pub mod geometry;
pub mod heights;
pub mod layout;
mod marked_set;
mod measure;
mod network;
mod painters;
mod palette;
pub mod proof_terms;
mod region;
mod scene;
pub mod signpost;
mod sizes;
#[cfg(feature = "page")]
pub mod stated_view;
mod step_view;
mod style;
mod supply_scale;
mod symbols;
mod tag_line;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod typography;

pub use diagram::Diagram;
pub use draw_options::DrawOptions;
pub use painters::{latex, svg, tikz};
pub use palette::{Ink, Palette};
pub use scene::{Anchor, Outline, Scene, Shape, Stroke, TextStyle};
pub use step_view::{ArcMark, ArcView, Evidence, Hop, Neighbour, ResidualArc, Standing, StepView};
pub use style::{ArcKind, DiagramStyle, PictureStyle};
