//! Does what the statements among the rows of a table say about its nodes.

use super::draft::Draft;
use super::node_terms::{Repeats, read_terms};
use super::notation::plain;
use super::notices::ReadNotice;
use super::problem_statements::{ProblemStatement, words};
use super::statements::{NodeStatement, StatedRole};
use super::table::rows::Rows;
use super::table::{Row, Separator, Table};
use crate::error::{Place, Result};
use crate::network::NodeId;

/// Follows the statements in `table`. `find_node` gives the node that a statement names.
pub fn read_statements(
    table: &Table,
    draft: &mut Draft,
    find_node: impl Fn(&str, &mut Draft) -> Result<NodeId>,
) -> Result<()> {
    // Every statement has one of these marks, so most large tables need no second pass.
    if !table.mentions(&['#', ':', '=']) && !table.has_line_beginning_with("node") {
        return Ok(());
    }
    for row in table.rows().map(split_if_own_comment) {
        let named_node = |name: &str, draft: &mut Draft| {
            let nodes_before = draft.network().nodes.len();
            let node = find_node(name, draft)?;
            // Our own CSV names a source that has no arc yet in a comment.
            if draft.network().nodes.len() > nodes_before && !row.is_comment() {
                draft.notify(ReadNotice::NodeWithoutArc { row: row.line, name: name.to_owned() });
                draft.interpretation.is_doubtful = true;
            }
            Ok(node)
        };
        let outcome = match ProblemStatement::in_row(&row) {
            Some(statement) => statement.follow(&row, draft, named_node),
            None => read_role(&row, draft, named_node),
        };
        outcome.map_err(|error| error.at(Place::Row(row.line)))?;
    }
    Ok(())
}

/// A program that changes the separator of our CSV may leave the commas in its comments.
fn split_if_own_comment(row: Row) -> Row {
    let is_own = ["# source,", "# sink,", "# node,", "# cover,"].iter().any(|start| row.cell(0).starts_with(start));
    if !is_own || row.filled() > 1 {
        return row;
    }
    let Some(mut split) = Rows::new(row.cell(0), Separator::Mark(b',')).next() else { return row };
    split.line = row.line;
    split
}

/// Follows a `row` that names one source, one sink or one node, if it is such a row.
fn read_role(row: &Row, draft: &mut Draft, find_node: impl Fn(&str, &mut Draft) -> Result<NodeId>) -> Result<()> {
    let Some(NodeStatement { role, name }) = NodeStatement::in_row(row) else { return Ok(()) };
    // A comment that we did not write may be about anything, so it counts only if it names a node.
    let is_foreign_comment = row.is_comment() && !row.cell(0).ends_with(role.keyword());
    if is_foreign_comment && draft.builder.find(&name).is_none() {
        return Ok(());
    }
    let node = find_node(&name, draft)?;
    match role {
        StatedRole::Source => draft.network().sources.extend([node]),
        StatedRole::Sink => draft.network().sinks.extend([node]),
        StatedRole::Node => {}
    }
    Ok(())
}

impl ProblemStatement {
    /// Does what the statement in `row` says. `find_node` gives the node that it names, and may add one.
    fn follow(
        self,
        row: &Row,
        draft: &mut Draft,
        find_node: impl Fn(&str, &mut Draft) -> Result<NodeId>,
    ) -> Result<()> {
        match self {
            Self::Cover(cover) => draft.network().cover = Some(cover),
            Self::Ends(role, list) => match listed_nodes(&list, draft) {
                Ok(nodes) => nodes.into_iter().for_each(|node| role.give_to(node, draft.network())),
                Err(name) => pass_over(row, name, draft),
            },
            Self::Amounts(meaning, amounts) => {
                if amounts.iter().all(|(name, _)| draft.builder.find(name).is_none()) {
                    pass_over(row, &amounts[0].0, draft);
                    return Ok(());
                }
                for (name, text) in amounts {
                    let node = find_node(&name, draft)?;
                    read_terms(node, &[(meaning, meaning.keyword(), &plain(&text)?)], Repeats::Refused, draft)?;
                }
            }
            Self::Terms { name, is_marked: false, .. } if draft.builder.find(&name).is_none() => {
                pass_over(row, &name, draft);
            }
            Self::Terms { name, terms, .. } => {
                let node = find_node(&name, draft)?;
                for (meaning, text) in terms {
                    read_terms(node, &[(meaning, meaning.keyword(), &plain(&text)?)], Repeats::Refused, draft)?;
                }
            }
        }
        Ok(())
    }
}

fn pass_over(row: &Row, name: &str, draft: &mut Draft) {
    draft.notify(ReadNotice::StatementOfNoNode { row: row.line, name: name.to_owned() });
    draft.interpretation.is_doubtful = true;
}

/// The nodes in a `list`, or else the first word of it that names none. A name may have spaces if commas part the list.
fn listed_nodes<'a>(list: &'a str, draft: &Draft) -> std::result::Result<Vec<NodeId>, &'a str> {
    let find = |name: &str| draft.builder.find(name).or_else(|| draft.builder.find(name.trim_matches(['"', '\''])));
    let mut nodes = Vec::new();
    for part in list.split([',', ';']).map(str::trim) {
        if let Some(node) = find(part) {
            nodes.push(node);
            continue;
        }
        for word in words(part).filter(|&word| word != "and") {
            nodes.push(find(word).ok_or(word)?);
        }
    }
    Ok(nodes)
}
