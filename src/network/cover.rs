//! The problem of covering an acyclic graph with routes.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::error::Error;

/// What the fewest routes must pass between them. They may start and end anywhere, and may overlap.
/// It parses from, and displays as, `nodes` or `arcs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Cover {
    /// Every node.
    Nodes,
    /// Every arc.
    Arcs,
}

impl Cover {
    fn unknown(text: &str) -> Error {
        Error::unknown("cover", text, Self::VARIANTS)
    }
}
