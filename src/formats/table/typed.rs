//! Splits a line as people type it: with spaces between the cells, and `s -> a`, `(s, a)` and `s-a [2, 7]` allowed.

use super::cells::is_number;
use super::row::Row;
use crate::formats::vocabulary::{TWO_WAY_MARKS, is_unlimited};

/// Adds the cells of `line` to `row`, which is empty.
pub fn split(line: &str, row: &mut Row) {
    let mut rest = line.trim();
    let is_comment = rest.starts_with("% ") || rest.starts_with("%%");
    if is_comment {
        return;
    }
    if let Some(cells) = numbered_arrow(rest) {
        for cell in cells {
            row.push(cell);
        }
        return;
    }
    if let Some((tail, after)) = two_way_start(rest) {
        row.push(tail);
        row.is_two_way = true;
        rest = after;
    } else if let Some((inside, after)) = leading_tuple(rest) {
        for part in inside.split([',', ';', '→']).flat_map(|part| part.split("->")) {
            row.push(part.trim().trim_matches(['"', '\'']));
        }
        rest = after.trim_start_matches([' ', '\t', ':', '=', ',']);
    }
    while !rest.is_empty() {
        if let Some((name, after)) = rest.strip_prefix('"').and_then(|quoted| quoted.split_once('"')) {
            row.push(name);
            rest = after.trim_start();
            continue;
        }
        let (word, after) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
        rest = after.trim_start();
        let starts_comment = word == "#" && row.len() > 0;
        if starts_comment {
            return;
        }
        push_word(word, rest, row);
    }
}

/// The first end of an undirected edge such as `a -- b 5` or `a<->b`, and what follows the mark.
fn two_way_start(line: &str) -> Option<(&str, &str)> {
    if !line.contains(['-', '↔', '⟷']) {
        return None;
    }
    let (tail, after) = TWO_WAY_MARKS.into_iter().find_map(|mark| line.split_once(mark))?;
    let quoted_name = tail.trim_end().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let is_one_name = quoted_name.is_some() || !tail.trim_end().contains([' ', '\t', '"', '>', '→']);
    // In `my--node b 5`, the hyphens are part of a name.
    let is_within_name = line[tail.len()..].starts_with('-')
        && !tail.ends_with(char::is_whitespace)
        && after.split_whitespace().nth(1).is_some_and(|word| {
            word.starts_with(char::is_alphabetic) && !word.contains('=') && !is_unlimited(word) || word.contains('>')
        });
    if tail.is_empty() || !is_one_name || is_within_name || after.is_empty() || after.starts_with(['>', '-']) {
        return None;
    }
    Some((quoted_name.unwrap_or(tail.trim_end()), after.trim_start()))
}

/// The tail, the head and the number of a line such as `a -> 8 -> b` or `(0,0)->8->(0,1)`. The head must be written
/// like the tail, or it could be a number of the arc.
fn numbered_arrow(line: &str) -> Option<[&str; 3]> {
    let (tail, rest) = line.split_once("->")?;
    let (number, head) = rest.split_once("->")?;
    let [tail, number, head] = [tail, number, head.trim_end_matches([';', ','])].map(str::trim);
    let is_point = |name: &str| name.starts_with('(') && name.ends_with(')');
    let is_word =
        |name: &str| name.starts_with(char::is_alphabetic) && !name.contains([' ', '=']) && !is_unlimited(name);
    let are_alike = (is_point(tail) && is_point(head)) || (is_word(tail) && is_word(head));
    if are_alike && is_number(number) && !head.contains("->") { Some([tail, head, number]) } else { None }
}

/// Adds the cells in one `word`, which may be several as in `s->a`. `rest` is what follows it on the line.
fn push_word(word: &str, rest: &str, row: &mut Row) {
    if !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        row.push(word);
        return;
    }
    // In `s-a [2, 7]` the hyphen joins two nodes. Elsewhere it may be part of a name or a number.
    let splits_at_hyphen =
        row.len() == 0 && rest.starts_with(['(', '[']) && word.matches('-').count() == 1 && !word.contains("->");
    let ends_the_line = rest.is_empty() && row.len() > 1;
    let word = if ends_the_line { word.trim_end_matches([';', ',']) } else { word };

    let is_short_arrow = |letter: char| letter == '→' || (splits_at_hyphen && letter == '-');
    for part in word.split("-->").flat_map(|part| part.split("->")).flat_map(|part| part.split(is_short_arrow)) {
        if row.len() == 2 && part == "=" {
            continue;
        }
        // A colon may follow the two ends, as in `s -> a: 2..7` or `s -> a : 2..7`.
        let may_end_in_colon = (row.len() == 1 && part.len() > 1) || (row.len() == 2 && part == ":");
        let part = if may_end_in_colon { part.trim_end_matches(':') } else { part };
        if !part.is_empty() {
            row.push(part);
        }
    }
}

/// What is in the brackets that `text` begins with, and what follows them. Gives `None` if the brackets are a node's
/// name, as in `(0,0) (0,1) 2 7`.
fn leading_tuple(text: &str) -> Option<(&str, &str)> {
    let (inside, after) = text.strip_prefix(['(', '（'])?.split_once([')', '）'])?;
    if !inside.contains([',', ';', '→', '>']) {
        return None;
    }
    let next = after.trim_start().trim_start_matches(['-', '>', '→']).trim_start();
    if let Some((_, after_second)) = next.strip_prefix('(').and_then(|second| second.split_once(')'))
        && after_second.contains(|letter: char| letter.is_ascii_digit())
    {
        return None;
    }
    Some((inside, after))
}
