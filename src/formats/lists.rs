//! Lists of lists as programs write them, in Python, JSON, C or NumPy's printing. Each inner list becomes a row.

use super::table::TabbedRows;
use super::text::line_at;
use super::{Draft, ends};
use crate::error::{Place, Result, refuse};

const OPENING: [char; 3] = ['[', '(', '{'];
const CLOSING: [char; 3] = [']', ')', '}'];
/// The lists begin within this many bytes, if the text is about them.
const LONGEST_PREAMBLE: usize = 2000;

#[derive(Default)]
pub struct Cells {
    rows: TabbedRows,
    has_other_code: bool,
    /// The code just before each list, which holds the name that it is given.
    pub names: Vec<String>,
}

impl Cells {
    pub fn into_text(self, draft: &mut Draft) -> String {
        draft.notices.extend(self.has_other_code.then(|| "the code after the list was ignored".to_owned()));
        self.rows.finish()
    }
}

/// `None` unless `text` is a list of lists, perhaps assigned to a name and followed by another.
pub fn to_cells(text: &str) -> Option<Result<Cells>> {
    let (mut cells, mut rest) = (Cells::default(), Some(first_row(text)?));
    while let Some(rows) = rest {
        let before = text[..text.len() - rows.len()]
            .trim_end_matches(|letter: char| letter.is_whitespace() || OPENING.contains(&letter));
        cells.names.push(code(before).last().unwrap_or_default().to_owned());
        let after = match cells.read_rows(rows) {
            Ok(after) => after,
            Err(error) => return Some(Err(error.at(Place::Line(line_at(text.as_bytes(), text.len() - rows.len()))))),
        };
        rest = first_row(after);
        for statement in code(&after[..after.len() - rest.map_or(0, str::len)]).flat_map(|line| line.split([';', ',']))
        {
            match ends::statement(statement.trim().trim_start_matches("int ")) {
                Some((end, name)) => cells.rows.push([format!("{end}: {}", name.trim_matches(['"', '\'']))]),
                None => cells.has_other_code |= rest.is_none() && statement.contains(char::is_alphanumeric),
            }
        }
    }
    Some(Ok(cells))
}

/// The lines, without their comments.
fn code(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(|line| line.split('#').next().unwrap_or_default().split("//").next().unwrap_or_default())
}

fn skip_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',');
        if !text.starts_with('#') && !text.starts_with("//") {
            return text;
        }
        text = text.split_once('\n').unwrap_or_default().1;
    }
}

/// The text from the opening of the first inner list.
fn first_row(text: &str) -> Option<&str> {
    let openings =
        text.char_indices().take_while(|&(at, _)| at < LONGEST_PREAMBLE).filter(|(_, letter)| OPENING.contains(letter));
    let (at, _) = openings.into_iter().find(|&(at, _)| skip_blanks(&text[at + 1..]).starts_with(OPENING))?;
    let preamble = code(&text[..at]).collect::<Vec<_>>().join("\n");
    let preamble = preamble.trim_start_matches([')', ';']).trim();
    let is_code =
        preamble.is_empty() || ["=", "array", "matrix", "_from"].iter().any(|ending| preamble.ends_with(ending));
    let (mut outer, mut inner) = (&text[at..], skip_blanks(&text[at + 1..]));
    // The bracket of a call, as in array([[…]]).
    if outer.starts_with('(') && skip_blanks(&inner[1..]).starts_with(OPENING) {
        (outer, inner) = (inner, skip_blanks(&inner[1..]));
    }
    let is_objects = inner.starts_with('{') && !outer.starts_with('{');
    (is_code && !is_objects && !preamble.contains(['{', '<'])).then_some(inner)
}

impl Cells {
    /// Reads inner lists up to the end of the outer one, and gives what follows that.
    fn read_rows<'a>(&mut self, mut text: &'a str) -> Result<&'a str> {
        while let Some(mut rest) = text.strip_prefix(OPENING) {
            let mut row = Vec::new();
            text = loop {
                rest = skip_blanks(rest);
                if let Some(after) = rest.strip_prefix(CLOSING) {
                    break skip_blanks(after);
                }
                let Some((item, after)) = split_item(rest) else {
                    refuse!(Malformed, "a bracket or a quotation mark of this list is never closed")
                };
                row.push(value(item));
                rest = after;
            };
            self.rows.push(row);
        }
        match text.strip_prefix(CLOSING) {
            Some(after) => Ok(after),
            None if text.is_empty() => refuse!(Malformed, "this list is never closed"),
            None => refuse!(Malformed, "every item of this list must be a list itself"),
        }
    }
}

/// One item, with all that it holds in brackets or quotes, and the text after it.
fn split_item(text: &str) -> Option<(&str, &str)> {
    let (mut depth, mut quote) = (0_usize, None);
    for (at, letter) in text.char_indices() {
        match (letter, quote) {
            (_, Some(open)) => quote = quote.filter(|_| letter != open),
            ('"' | '\'', None) => quote = Some(letter),
            _ if OPENING.contains(&letter) => depth += 1,
            _ if depth > 0 => depth -= usize::from(CLOSING.contains(&letter)),
            _ if letter == ',' || letter.is_whitespace() || CLOSING.contains(&letter) => {
                return Some(text.split_at(at));
            }
            _ => {}
        }
    }
    None
}

fn value(item: &str) -> &str {
    match item {
        "None" | "null" => "",
        "float('inf')" | "float(\"inf\")" | "float('Inf')" | "float(\"Inf\")" | "math.inf" | "np.inf" | "INT_MAX"
        | "sys.maxsize" => "inf",
        _ => item.trim_matches(['"', '\'']),
    }
}
