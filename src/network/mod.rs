//! A network as its author wrote it, finished or not, and what may be wrong with it.

mod acyclic;
mod amount;
mod arc;
mod builder;
mod cover;
mod faults;
mod graph;
mod ids;
mod names;
mod node;
#[cfg(feature = "page")]
mod page_support;
#[cfg(feature = "programs")]
mod presentation;
mod stated;
mod stated_faults;

pub use amount::{Amount, Scale};
pub use arc::{Arc, NamedArc};
pub use builder::NetworkBuilder;
pub use cover::Cover;
pub use faults::{Fault, refusal};
pub use graph::Network;
pub(crate) use ids::id_type;
pub use ids::{ArcId, Item, NodeId};
pub use names::{check_name, mended_name};
pub use node::{NamedNode, Node, NodeTerms};
