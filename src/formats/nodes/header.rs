//! The row that heads a table of nodes.

use crate::formats::node_vocabulary::NodeKey;
use crate::formats::notation;
use crate::formats::options::Column;
use crate::formats::table::{Row, is_number, key};
use crate::formats::vocabulary::{self, is_unlimited};

/// The headings of a column of names.
const NAME_WORDS: [&str; 17] = [
    "node", "nodes", "nodeid", "nodename", "vertex", "id", "name", "label", "city", "town", "site", "location",
    "place", "station", "knoten", "noeud", "nodo",
];

#[derive(Clone)]
pub struct NodeHeader {
    pub row: Row,
    pub name_column: usize,
    /// The other columns that are read, with their meanings.
    pub terms: Vec<(usize, NodeKey)>,
    /// A column of amounts, each of which is a supply or a demand as the role in its row says.
    pub amount_column: Option<usize>,
}

impl NodeHeader {
    /// Gives `None` unless `row` heads a column of names and at least one of terms, and names no end of an arc.
    pub fn recognise(row: &Row) -> Option<Self> {
        let is_head_of_arc = |cell: &str| vocabulary::suggested(cell) == Some(Column::To);
        if row.is_comment() || row.is_two_way || row.cells().any(|cell| is_number(cell) || is_head_of_arc(cell)) {
            return None;
        }
        // Letters are also the names of nodes, so they count only where every heading is known.
        let word_or_letter = |cell: &str| NodeKey::of_heading(cell).or_else(|| NodeKey::of_letter(cell));
        let is_known = |cell: &str| cell.is_empty() || word_or_letter(cell).is_some();
        let are_all_known = is_name_word(row.cell(0)) && row.cells().skip(1).all(is_known);
        let meaning = |cell: &str| if are_all_known { word_or_letter(cell) } else { NodeKey::of_heading(cell) };
        let meanings = row.cells().enumerate().filter_map(|(index, cell)| Some((index, meaning(cell)?)));
        let terms: Vec<(usize, NodeKey)> = meanings.collect();
        let name_column = match row.cells().position(is_name_word) {
            Some(column) => column,
            // Any word, such as "plant", may head the names, if all the others are terms or one is a supply.
            None if terms.len() + 1 == row.filled() => 0,
            None if terms.iter().any(|&(_, meaning)| meaning == NodeKey::Supply) => 0,
            None => return None,
        };
        if terms.is_empty() || terms.iter().any(|&(column, _)| column == name_column) {
            return None;
        }
        let mut header = Self { row: row.clone(), name_column, terms, amount_column: None };
        if header.has(NodeKey::Role) && !header.has(NodeKey::Supply) && !header.has(NodeKey::Demand) {
            header.amount_column = row.cells().position(|cell| ["amount", "quantity", "qty"].contains(&&*key(cell)));
        }
        Some(header)
    }

    pub fn has(&self, meaning: NodeKey) -> bool {
        self.column_of(meaning).is_some()
    }

    pub fn column_of(&self, meaning: NodeKey) -> Option<usize> {
        self.terms.iter().find(|&&(_, other)| other == meaning).map(|&(column, _)| column)
    }

    /// Whether `row`, the first under the headings, bears them out.
    pub fn suits(&self, row: &Row) -> bool {
        let has_name_word = is_name_word(self.row.cell(self.name_column));
        let name = row.cell(self.name_column);
        let is_value = |&(column, meaning): &(usize, NodeKey)| {
            meaning == NodeKey::Role || is_number(row.cell(column)) || is_unlimited(row.cell(column))
        };
        let could_be_arc = notation::ends(name).is_some() || row.filled() > self.row.filled();
        let has_amounts = self.terms.iter().any(|&(_, meaning)| meaning != NodeKey::Role);
        let is_letter = |&(column, _): &(usize, NodeKey)| NodeKey::of_letter(self.row.cell(column)).is_some();
        if self.terms.iter().all(is_letter) {
            return !name.is_empty() && !could_be_arc && self.terms.iter().all(is_value);
        }
        !name.is_empty() && (has_name_word || (has_amounts && !could_be_arc && self.terms.iter().all(is_value)))
    }
}

pub fn is_name_word(cell: &str) -> bool {
    NAME_WORDS.contains(&key(cell).as_str())
}
