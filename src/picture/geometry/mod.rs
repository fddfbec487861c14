//! Where everything in a picture lies: a disc for each node, a route for each arc, and a box for each text. Both
//! drawing and hit testing go by it.
//!
//! A picture's coordinates are the drawing's, stretched. Discs and type keep their size.
//!
//! [`Geometry::new`] is in `framing`, which chooses the stretch. For each stretch that it tries, `routing` chooses the
//! way of each arc, and `placement` moves the texts to where they cover least.

#[cfg(feature = "page")]
mod blend;
mod disc;
mod fanning;
mod framing;
#[cfg(feature = "page")]
mod growth;
mod input;
mod placement;
mod positions;
mod route;
mod routing;
pub mod scaling;
mod text_box;
pub mod vectors;

pub use disc::{Disc, NamePlace};
pub use input::{Edge, GeometryInput};
pub use positions::Geometry;
pub use route::Route;
pub use scaling::Framing;
pub use text_box::TextBox;
pub use vectors::{left_of, unit};
