//! Refuses lines that were meant as statements about nodes and have passed for arcs.

use std::collections::HashSet;

use super::body::TableBody;
use crate::error::{Place, Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::node_vocabulary::NodeKey;
use crate::formats::table::{Row, Separator, is_number};
use crate::network::{Arc, NetworkBuilder, NodeId};
use crate::words::quoted;

const TERM_WORDS: [&str; 10] =
    ["supply", "supplies", "demand", "demands", "capacity", "cap", "lower", "upper", "min", "max"];

/// Checks the arcs that have been read from `body`.
pub fn check(body: &TableBody, draft: &Draft) -> Result<()> {
    if body.table.separator == Separator::Spaces {
        check_no_name_with_colon(&draft.builder)?;
    }
    for word in TERM_WORDS {
        let capitalised = word[..1].to_uppercase() + &word[1..];
        for spelling in [word, &capitalised, &word.to_uppercase()] {
            check_no_missing_colon(spelling, body, draft)?;
        }
    }
    Ok(())
}

/// A line such as `a: suply 5` would pass for an arc from a node called `a:`.
fn check_no_name_with_colon(builder: &NetworkBuilder) -> Result<()> {
    let begins_statement = |word: &str| builder.find(word).is_some() || NodeKey::of_attribute(word).is_some();
    if let Some(name) = builder.network.nodes().find(|name| name.strip_suffix(':').is_some_and(begins_statement)) {
        refuse!(
            Malformed,
            "the line that begins with {} is not understood; a node has a supply, demand, lower or capacity, \
             as in \"a: capacity 6\"",
            quoted(name)
        );
    }
    Ok(())
}

/// A line such as `a capacity 3` or `capacity a 3` would pass for an arc to or from a node of that `word`. It is a
/// real node if flow can pass through it, or if it is the source or the sink.
fn check_no_missing_colon(word: &str, body: &TableBody, draft: &Draft) -> Result<()> {
    let Some(node) = draft.builder.find(word) else { return Ok(()) };
    let (network, options) = (&draft.builder.network, &draft.options);
    let mut chosen = options.source.iter().chain(&options.sink).chain(&options.more_sources).chain(&options.more_sinks);
    if network.is_source(node) || network.is_sink(node) || chosen.any(|name| name == word) {
        return Ok(());
    }
    let is_tail = network.arcs.iter().any(|arc| arc.from == node);
    let (column, other_column) = if is_tail { (0, 1) } else { (1, 0) };
    let rows: Vec<Row> = body.table.rows().filter(|row| body.holds(row)).collect();
    let own_rows: Vec<&Row> = rows.iter().filter(|row| row.cells().take(2).any(|cell| cell == word)).collect();
    let is_like_statement =
        |row: &&Row| row.cell(column) == word && row.filled() == 3 && is_number(row.cell(2)) && !row.is_two_way;
    let Some(row) = own_rows.first().filter(|_| own_rows.iter().all(is_like_statement)) else { return Ok(()) };

    let suits_end = match NodeKey::of_heading(word) {
        Some(NodeKey::Supply) => is_tail,
        Some(NodeKey::Demand) => !is_tail,
        _ => !word.eq_ignore_ascii_case("capacity"),
    };
    if suits_end && rows.iter().all(|row| row.filled() <= 3) && is_only_end(node, is_tail, draft) {
        return Ok(());
    }
    let statement = quoted(&format!("{}: {word} {}", row.cell(other_column), row.cell(2)));
    refuse!(
        Malformed at Place::Row(row.line),
        "this would be an arc with a node called {}; write {statement}, or name that node as the source or the sink",
        quoted(word)
    )
}

/// Whether every other node has an arc in, if `node` `is_tail`, or else an arc out.
fn is_only_end(node: NodeId, is_tail: bool, draft: &Draft) -> bool {
    let network = &draft.builder.network;
    let far_end = |arc: &Arc| if is_tail { arc.to } else { arc.from };
    let inner: HashSet<NodeId> = network.arcs.iter().map(far_end).collect();
    network.node_ids().all(|other| other == node || inner.contains(&other))
}
