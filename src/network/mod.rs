//! A network as its author wrote it, finished or not, and what may be wrong with it.

mod amount;
mod arc;
mod builder;
mod faults;
mod graph;
mod ids;
mod names;
#[cfg(feature = "page")]
mod page_support;
#[cfg(feature = "programs")]
mod presentation;

pub use amount::{Amount, Scale};
pub use arc::{Arc, NamedArc};
pub use builder::NetworkBuilder;
pub use faults::Fault;
pub use graph::{Network, Node};
pub(crate) use ids::id_type;
pub use ids::{ArcId, Item, NodeId};
pub use names::{check_name, mended_name};
