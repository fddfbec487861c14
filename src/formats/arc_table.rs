//! A table with one arc to a row: CSV, TSV or a typed list.

use super::table::{self, Header, Numbers, Row, Schema, Separator, Table, is_number, key};
use super::{Draft, is_unlimited};
use crate::error::{Place, Result, refuse};
use crate::network::{Amount, Arc};
use crate::words::quoted;

pub(super) const FROM: &[&str] = &[
    "from",
    "tail",
    "source",
    "src",
    "origin",
    "start",
    "i",
    "fromnode",
    "tailnode",
    "sourcenode",
    "startnode",
    "node1",
];
pub(super) const TO: &[&str] = &[
    "to",
    "head",
    "target",
    "dest",
    "dst",
    "destination",
    "end",
    "sink",
    "j",
    "v",
    "tonode",
    "headnode",
    "targetnode",
    "endnode",
    "node2",
];
const LOWER: &[&str] = &[
    "lower",
    "lowerbound",
    "lowerlimit",
    "low",
    "lo",
    "lb",
    "l",
    "min",
    "minimum",
    "minflow",
    "minimumflow",
    "mincapacity",
    "demand",
];
const CAPACITY: &[&str] = &[
    "capacity",
    "cap",
    "c",
    "upper",
    "upperbound",
    "upperlimit",
    "up",
    "high",
    "hi",
    "ub",
    "u",
    "max",
    "maximum",
    "maxflow",
    "maximumflow",
    "maxcapacity",
];
const FLOW: &[&str] = &["flow", "f", "startingflow", "startflow", "initialflow"];
/// Columns of numbers that are surely not bounds.
const HARMLESS: &[&str] =
    &["cost", "unitcost", "price", "id", "no", "nr", "number", "index", "arc", "edge", "key", "row"];

const SCHEMA: Schema = Schema {
    columns: &[FROM, TO, LOWER, CAPACITY, FLOW],
    suffices: |columns| columns[0].is_some() && columns[1].is_some(),
    is_data: |row| {
        let bounds = || row.cells().skip(2);
        !row.is_comment()
            && row.len() >= 3
            && !row.cell(1).is_empty()
            && bounds().all(|cell| is_number(cell) || is_unlimited(cell))
    },
};

pub(super) const HEADER: [&str; 5] = ["from", "to", "lower", "capacity", "flow"];

/// Comment rows in which our own CSV says what the arcs cannot.
pub(super) const SOURCE_ROW: &str = "# source";
pub(super) const SINK_ROW: &str = "# sink";
pub(super) const NODE_ROW: &str = "# node";

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let table = Table::new(text, &SCHEMA)?;
    let (columns, first) = match &table.header {
        Some(header) => {
            draft.network().title = table.title(header, &SCHEMA)?;
            check_strangers(&table, header)?;
            draft.notices.extend(header.notice());
            (header.columns.clone(), header.row.line + 1)
        }
        None => (vec![Some(0), Some(1), Some(2), Some(3), None], skip_title(&table, draft)?),
    };
    let numbers = Numbers::new(&table, columns[2..].iter().flatten().copied().collect());
    let is_typed = table.separator == Separator::Spaces;
    let advice = |width: usize| {
        let mark = if let Separator::Mark(mark) = table.separator { char::from(mark) } else { ' ' };
        format!("add a header such as \"{}\"", HEADER[..width].join(&mark.to_string()))
    };
    let (mut widest, mut short) = (0, None);
    table.read(first, |row| {
        widest = widest.max(row.len());
        if table.header.is_none() && row.filled() > 4 {
            refuse!(
                Ambiguous,
                "it has more than the four cells from, to, lower and capacity; {} to say what they are",
                advice(5)
            );
        }
        if !is_typed && row.len() == 1 {
            refuse!(Malformed, "it has one cell; part its cells as in the rows above");
        }
        short = short.or((is_typed && columns[3].is_some_and(|capacity| row.len() <= capacity)).then_some(row.line));
        read_arc(row, &columns, &numbers, draft)
    })?;
    if table.header.is_none() && widest < 4 {
        refuse!(Ambiguous at Place::Row(first), " one number to an arc could be its lower bound or its capacity; {}", advice(4));
    }
    draft.notices.extend(short.map(|line| format!("row {line} has no capacity, so that arc is unlimited")));
    if [SOURCE_ROW, SINK_ROW, NODE_ROW].iter().any(|mark| text.contains(mark)) {
        read_nodes(&table, draft)?;
    }
    if draft.network().nodes.is_empty() {
        refuse!(Malformed, "the table has a header and no arcs");
    }
    note_case_twins(draft);
    Ok(())
}

fn read_arc(row: &Row, columns: &[Option<usize>], numbers: &Numbers, draft: &mut Draft) -> Result<()> {
    let cell = |index: usize| row.under(columns[index]);
    let place = |index: usize| Place::Column(HEADER[index].to_owned());
    let mut end = |index| draft.node(table::name(cell(index))).map_err(|error| error.at(place(index)));
    let (from, to) = (end(0)?, end(1)?);
    let amount = |index| {
        let text = numbers.plain(cell(index));
        text.and_then(|text| (!text.is_empty()).then(|| text.parse()).transpose())
            .map_err(|error| error.at(place(index)))
    };
    let (lower, flow) = (amount(2)?.unwrap_or(Amount::ZERO), amount(4)?);
    let capacity = numbers.plain(cell(3)).and_then(|text| draft.capacity(&text)).map_err(|error| error.at(place(3)))?;
    draft.add_arc(Arc { from, to, lower, capacity, flow })
}

/// Refuses to ignore a column of numbers that may be the bound which the header lacks.
fn check_strangers(table: &Table, header: &Header) -> Result<()> {
    let Some(missing) = [2, 3].into_iter().find(|&bound| header.columns[bound].is_none()) else { return Ok(()) };
    let has_numbers = |column| table.sample.iter().any(|row| row.line > header.row.line && is_number(row.cell(column)));
    match header.strangers().find(|&(column, name)| has_numbers(column) && !HARMLESS.contains(&key(name).as_str())) {
        Some((_, name)) => {
            refuse!(Ambiguous at Place::Row(header.row.line), "there is no \"{}\" column, and an unknown one, {}, holds numbers; call it \"lower\" or \"capacity\", or remove it",
            HEADER[missing],
            quoted(name))
        }
        None => Ok(()),
    }
}

/// In a table with no header, takes the prose above the arcs as its title. Gives the line of the first arc.
fn skip_title(table: &Table, draft: &mut Draft) -> Result<usize> {
    let arcs: Vec<&Row> = table.sample.iter().filter(|row| (SCHEMA.is_data)(row)).collect();
    let is_node = |name: &str| {
        name.eq_ignore_ascii_case("s") || arcs.iter().any(|arc| arc.cell(0) == name || arc.cell(1) == name)
    };
    for row in table.sample.iter().filter(|row| !row.is_comment()) {
        if row.cells().skip(2).any(is_number) || (SCHEMA.is_data)(row) || (row.filled() > 1 && is_node(row.cell(0))) {
            return Ok(row.line);
        }
        if arcs.is_empty() {
            break;
        }
        if row.filled() > 2 && table.separator != Separator::Spaces {
            refuse!(Ambiguous at Place::Row(row.line), "the header {} is not understood; name the columns from, to, lower and capacity",
                quoted(&row.joined()));
        }
        draft.notices.push(format!("row {} was read as a title", row.line));
        if draft.network().title.is_empty() {
            draft.network().title = row.joined();
        }
    }
    refuse!(Unsupported, "no network was found: expected JSON, DIMACS, or rows of from, to, lower and capacity")
}

fn read_nodes(table: &Table, draft: &mut Draft) -> Result<()> {
    for row in table.rows().filter(|row| [SOURCE_ROW, SINK_ROW, NODE_ROW].contains(&row.cell(0)) && row.filled() == 2) {
        let node = draft.node(table::name(row.cell(1))).map_err(|error| error.at(Place::Row(row.line)))?;
        match row.cell(0) {
            SOURCE_ROW => draft.network().source = Some(node),
            SINK_ROW => draft.network().sink = Some(node),
            _ => {}
        }
    }
    Ok(())
}

/// `A` and `a` are two nodes, which a person typing a table may not have meant.
fn note_case_twins(draft: &mut Draft) {
    let capitalised = draft
        .builder
        .network
        .nodes
        .iter()
        .filter(|node| node.name.contains(|letter: char| letter.is_ascii_uppercase()));
    let twins = capitalised
        .map(|node| (&node.name, node.name.to_ascii_lowercase()))
        .find(|(_, small)| draft.builder.find(small).is_some());
    draft.notices.extend(
        twins.map(|(name, small)| format!("the names {} and {} are read as two nodes", quoted(name), quoted(&small))),
    );
}
