//! Exercises on paper: worksheets, and apart from them the keys. Both have the same tables, numbered alike.

mod class;
mod kind;
mod page;
mod record;
mod sentences;

pub use class::for_class;
pub use kind::Paper;
pub use page::{document, exercise_page};

/// One exercise, as a whole document. `first` is the start of its run.
#[cfg(feature = "page")]
pub fn single(
    paper: Paper,
    drawing: &std::rc::Rc<crate::network::Network>,
    first: crate::teaching::Snapshot,
    notation: crate::picture::arc_notation::ArcNotation,
) -> crate::error::Result<String> {
    Ok(document(drawing.title_or_default(), &exercise_page(paper, drawing, first, notation, None)?))
}
