//! Gives the nodes of a network the terms in a table of nodes.

use super::header::NodeHeader;
use crate::error::{Result, refuse};
use crate::formats::arcs::shape::SCHEMA;
use crate::formats::draft::Draft;
use crate::formats::node_terms::{Repeats, read_terms};
use crate::formats::node_vocabulary::{NodeKey, NodeRole};
use crate::formats::notices::{Assumption, ReadNotice};
use crate::formats::table::extra_rows::{first_filled, is_blank_or_bracketed, says_total};
use crate::formats::table::{self, Numbers, Row, Separator, Table};
use crate::formats::unknown_keys::UnknownKeys;
use crate::words::quoted;

pub struct NodeTable {
    pub(super) header: NodeHeader,
    pub(super) separator: Separator,
    /// The rows under the header, each on the line that it has in the file.
    pub(super) text: String,
}

impl NodeTable {
    /// Whether it may say where flow begins and ends, so that no custom should.
    pub fn may_state_ends(&self) -> bool {
        self.header.terms.iter().any(|(_, meaning)| !matches!(meaning, NodeKey::Lower | NodeKey::Capacity))
    }

    /// Whether it names any node that has been read.
    pub fn is_about(&self, draft: &Draft) -> bool {
        self.table().rows().any(|row| draft.builder.find(self.name_in(&row)).is_some())
    }

    fn table(&self) -> Table<'_> {
        let mut table = Table::separated_by(&self.text, self.separator, &SCHEMA);
        table.header = None;
        table
    }

    fn name_in<'r>(&self, row: &'r Row) -> &'r str {
        table::name(row.cell(self.header.name_column))
    }

    /// Reads the table, which stands on the `sheet` of that name if it has one to itself.
    pub fn read(&self, sheet: Option<&str>, draft: &mut Draft) -> Result<()> {
        let NodeHeader { row: headings, name_column, terms, amount_column } = &self.header;
        draft.interpretation.assume(Assumption::NodeTable { row: headings.line, sheet: sheet.map(str::to_owned) });
        for (column, heading) in headings.cells().enumerate() {
            match terms.iter().find(|&&(index, _)| index == column) {
                Some((_, NodeKey::Role)) if amount_column.is_some() => {}
                None if Some(column) == *amount_column => {
                    draft.interpretation.assume(Assumption::AmountByRole(heading.to_owned()));
                }
                Some(&(_, meaning)) => draft.interpretation.assume(Assumption::NodeKey(heading.to_owned(), meaning)),
                None if column == *name_column || heading.is_empty() => {}
                None => draft.omissions.note_column(column, heading),
            }
        }
        let table = self.table();
        let numbers = Numbers::new(&table, terms.iter().map(|&(column, _)| column).chain(*amount_column).collect());
        let mut other_roles = UnknownKeys::default();
        table.read(0, |row| self.read_row(row, &numbers, &mut other_roles, draft))?;
        let other_roles: Vec<String> = other_roles.iter().map(str::to_owned).collect();
        if !other_roles.is_empty() {
            draft.notify(ReadNotice::UnknownRoles(other_roles));
        }
        Ok(())
    }

    /// The columns that are read in `row`, with their meanings. Its role may say what its amount is.
    fn terms_of(&self, row: &Row) -> Result<Vec<(usize, NodeKey)>> {
        let mut terms = self.header.terms.clone();
        let has_amount = |&column: &usize| !["", "0", "-", "–", "—"].contains(&row.cell(column));
        let Some(column) = self.header.amount_column.filter(has_amount) else { return Ok(terms) };
        let role = row.under(self.header.column_of(NodeKey::Role));
        let Some(meaning) = NodeKey::of_heading(role).filter(|&meaning| meaning != NodeKey::Role) else {
            refuse!(
                Malformed,
                "{} does not say what the amount is; write \"supply\", \"demand\" or \"capacity\"",
                quoted(role)
            );
        };
        terms.retain(|&(_, other)| other != NodeKey::Role);
        terms.push((column, meaning));
        Ok(terms)
    }

    fn read_row(&self, row: &Row, numbers: &Numbers, other_roles: &mut UnknownKeys, draft: &mut Draft) -> Result<()> {
        let name = self.name_in(row);
        if draft.builder.find(name).is_none() {
            if says_total(first_filled(row)) {
                draft.notify(ReadNotice::RowOfTotals(row.line));
                return Ok(());
            }
            // This is a title, such as that of the arcs below, or a row of units.
            let has_digit = row.cells().any(|cell| cell.contains(|letter: char| letter.is_ascii_digit()));
            if !has_digit && (row.filled() == 1 || is_blank_or_bracketed(name)) {
                draft.notify(ReadNotice::TitleRow(row.line));
                return Ok(());
            }
            draft.notify(ReadNotice::NodeWithoutArc { row: row.line, name: name.to_owned() });
            draft.interpretation.is_doubtful = true;
        }
        if row.filled() > self.header.row.filled() {
            refuse!(Malformed, "it has more cells than the header of the nodes in row {}", self.header.row.line);
        }
        let mut cells = Vec::new();
        for (column, meaning) in self.terms_of(row)? {
            let cell = row.cell(column);
            table::check_not_error_value(cell)?;
            if meaning == NodeKey::Role && NodeRole::of(cell).is_none() {
                other_roles.note(cell);
            } else if !["", "-", "–", "—"].contains(&cell) {
                cells.push((meaning, self.header.row.cell(column), numbers.plain(cell)?));
            }
        }
        let has_negative_demand =
            cells.iter().any(|(meaning, _, text)| *meaning == NodeKey::Demand && text.starts_with(['-', '−']));
        if has_negative_demand && (self.header.has(NodeKey::Supply) || self.header.amount_column.is_some()) {
            draft.notify(ReadNotice::NegativeDemand { row: row.line, name: name.to_owned() });
            draft.interpretation.is_doubtful = true;
        }
        let terms: Vec<_> = cells.iter().map(|(meaning, heading, text)| (*meaning, *heading, &**text)).collect();
        read_terms(draft.node(name)?, &terms, Repeats::Refused, draft)
    }
}
