//! networkx's node-link JSON.

use super::Draft;
use super::fields::{Object, UnknownKeys, Value};
use super::json::{ArcKeys, read_about, read_graph};
use crate::error::{Result, refuse};

const KEYS: ArcKeys = ArcKeys {
    from: &["source", "from"],
    to: &["target", "to"],
    lower: &["lower", "lower_bound", "lowerbound", "low", "lb", "min"],
    capacity: &["capacity", "upper", "upper_bound", "upperbound", "cap", "ub", "max"],
    quiet: &["key"],
};

pub(super) fn read(top: &Object, draft: &mut Draft) -> Result<()> {
    let Some(arcs) = top.get("edges").or(top.get("links")) else {
        refuse!(Unsupported, "this JSON holds no network: it has no \"arcs\", \"edges\" or \"links\"");
    };
    if top.read(&["directed"], Value::flag)? == Some(false) {
        refuse!(Unsupported, "the graph is undirected, and a flow needs directions; save a DiGraph or a MultiDiGraph");
    }
    let mut unknown = UnknownKeys::default();
    let known: [&[&str]; 7] =
        [&["edges", "links"], &["nodes"], &["graph"], &["directed"], &["multigraph"], &["source"], &["sink"]];
    top.check(&known, &mut unknown)?;
    read_graph(top.get("nodes"), arcs, &KEYS, draft, &mut unknown)?;
    // Old releases of networkx wrote "graph" as a list.
    let graph = top
        .get("graph")
        .filter(|graph| graph.is_object() && top.get("source").is_none())
        .map(Value::object)
        .transpose()?;
    read_about(graph.as_ref().unwrap_or(top), &["name", "title"], draft)?;
    draft.notices.extend(unknown.notice());
    Ok(())
}
