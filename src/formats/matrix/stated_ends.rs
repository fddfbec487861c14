//! The source and the sink of a matrix. A file that numbers them may count from 0 or from 1.

use super::node_matrix::NodeMatrix;
use crate::error::{Result, error};
use crate::formats::draft::Draft;
use crate::formats::ends;
use crate::formats::follow_statements::read_statements;
use crate::formats::input::ReaderInput;
use crate::formats::notices::Assumption;
use crate::formats::statements::NodeStatement;
use crate::network::NodeId;
use crate::words::quoted;

pub fn choose_ends(matrix: &NodeMatrix, input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let size = matrix.heads.len();
    let stated = stated_numbers(matrix, input);
    let mentions_zero = stated.iter().any(|name| name == "0");
    let mentions_size = stated.contains(&size.to_string());
    // Programs count from 0, unless they mention a node that only counting from 1 would give them.
    let is_program = !input.list_names.is_empty();
    let counts_from_zero = mentions_zero || (is_program && !mentions_size);
    if !stated.is_empty() && !mentions_size {
        draft.interpretation.assume(Assumption::EndsCountedFrom(if counts_from_zero { 0 } else { 1 }));
        draft.interpretation.is_doubtful |= !mentions_zero;
    }

    if let Some([source, sink]) = &matrix.ends {
        let source = find_node(source, counts_from_zero, draft)?;
        draft.network().set_only_source(source);
        let sink = find_node(sink, counts_from_zero, draft)?;
        draft.network().set_only_sink(sink);
    }
    read_statements(input.table(), draft, |name, draft| find_node(name, counts_from_zero, draft))?;
    if !matrix.is_labelled {
        ends::take_first_and_last(NodeId::new(0), NodeId::new(size - 1), draft);
    }
    Ok(())
}

/// What the file gives for its source and its sink, if its nodes have only numbers.
fn stated_numbers(matrix: &NodeMatrix, input: &ReaderInput) -> Vec<String> {
    if matrix.is_labelled {
        return Vec::new();
    }
    let statements = input.table().rows().filter_map(|row| NodeStatement::in_row(&row));
    statements.map(|statement| statement.name).chain(matrix.ends.iter().flatten().cloned()).collect()
}

/// The node that the file calls `name`. We number the nodes from 1.
fn find_node(name: &str, counts_from_zero: bool, draft: &Draft) -> Result<NodeId> {
    let node = match name.parse::<usize>() {
        Ok(index) if counts_from_zero => draft.builder.find(&index.saturating_add(1).to_string()),
        _ => draft.builder.find(name),
    };
    node.ok_or_else(|| error!(UnknownName, "the matrix has no node {}", quoted(name)))
}
