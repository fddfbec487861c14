//! A line as people type it: cells parted by spaces, with `s -> a`, `(s, a)` and `s-a [2, 7]` allowed.

use super::Row;

pub fn split(line: &str, row: &mut Row) {
    let mut rest = line.trim();
    if rest.starts_with("% ") || rest.starts_with("%%") {
        return;
    }
    if let Some((inside, after)) = tuple(rest) {
        inside
            .split([',', ';', '→'])
            .flat_map(|part| part.split("->"))
            .for_each(|part| row.push(part.trim().trim_matches(['"', '\''])));
        rest = after.trim_start_matches([' ', '\t', ':', '=', ',']);
    }
    while !rest.is_empty() {
        let (word, after) = match rest.strip_prefix('"').and_then(|quoted| quoted.split_once('"')) {
            Some((name, after)) => {
                row.push(name);
                ("", after)
            }
            None => rest.split_once(char::is_whitespace).unwrap_or((rest, "")),
        };
        rest = after.trim_start();
        if word == "#" && row.len() > 0 {
            return;
        }
        if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) && !word.is_empty() {
            row.push(word);
            continue;
        }
        let is_arc =
            row.len() == 0 && rest.starts_with(['(', '[']) && word.matches('-').count() == 1 && !word.contains("->");
        let word = if rest.is_empty() && row.len() > 1 { word.trim_end_matches([';', ',']) } else { word };
        for part in word
            .split("-->")
            .flat_map(|part| part.split("->"))
            .flat_map(|part| part.split(|letter| letter == '→' || (is_arc && letter == '-')))
        {
            // A colon may follow the two ends.
            let part = if row.len() == 1 && part.len() > 1 || row.len() == 2 && part == ":" {
                part.trim_end_matches(':')
            } else {
                part
            };
            if !part.is_empty() {
                row.push(part);
            }
        }
    }
}

/// What is in the brackets that `text` begins with, unless they are a node's name, as in `(0,0) (0,1) 2 7`.
fn tuple(text: &str) -> Option<(&str, &str)> {
    let (inside, after) = text.strip_prefix(['(', '（'])?.split_once([')', '）'])?;
    let next = after.trim_start().trim_start_matches(['-', '>', '→']).trim_start();
    let is_name = next
        .strip_prefix('(')
        .and_then(|next| next.split_once(')'))
        .is_some_and(|(_, rest)| rest.contains(|letter: char| letter.is_ascii_digit()));
    (inside.contains([',', ';', '→', '>']) && !is_name).then_some((inside, after))
}
