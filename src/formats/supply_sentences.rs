//! Supplies and demands that are typed with no colon, as in `Mill supplies 6` or `demand Town 7`.
//!
//! Such a line has the shape of an arc, so the whole text decides what it is.

use super::node_vocabulary::NodeKey;
use super::table::is_number;

/// The words that are written for a supply or a demand.
const WORDS: [(NodeKey, [&str; 5]); 2] = [
    (NodeKey::Supply, ["supply", "supplies", "makes", "produces", "offers"]),
    (NodeKey::Demand, ["demand", "demands", "needs", "wants", "consumes"]),
];

struct SupplyLine<'a> {
    name: &'a str,
    word: &'a str,
    meaning: NodeKey,
    amount: &'a str,
    is_word_first: bool,
}

/// `text` with each such line written as a statement. Gives `None` if it has none.
pub fn as_statements(text: &str) -> Option<String> {
    // This spares a large table a closer look. The first letter may be a capital.
    if !WORDS.iter().flat_map(|(_, words)| words).any(|word| text.contains(&word[1..])) {
        return None;
    }
    let is_word_first = text.lines().filter_map(SupplyLine::parse).find(SupplyLine::is_unlike_arc)?.is_word_first;
    let parse = |line| SupplyLine::parse(line).filter(|parsed| parsed.is_word_first == is_word_first);
    // A word that is also an end of some other arc is the name of a node.
    let arcs = text.lines().filter(|line| parse(line).is_none() && line.contains(char::is_numeric));
    let ends = arcs.flat_map(|line| line.split([' ', '\t', ',', ';']).filter(|word| *word != "->").take(2));
    let node_words: Vec<&str> = ends.filter(|word| meaning_of(word).is_some()).collect();
    let rewritten = |line| match parse(line).filter(|parsed| !node_words.contains(&parsed.word)) {
        Some(SupplyLine { name, meaning, amount, .. }) => format!("node {name}: {} {amount}", meaning.keyword()),
        None => line.to_owned(),
    };
    Some(text.lines().map(rewritten).collect::<Vec<_>>().join("\n"))
}

fn meaning_of(word: &str) -> Option<NodeKey> {
    let has_word = |words: &[&str]| words.iter().any(|known| known.eq_ignore_ascii_case(word));
    WORDS.iter().find(|(_, words)| has_word(words)).map(|&(meaning, _)| meaning)
}

impl<'a> SupplyLine<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let words: Vec<&str> = line.trim_end().trim_end_matches('.').split_whitespace().collect();
        let [first, second, amount] = words[..] else { return None };
        let is_word_first = meaning_of(second).is_none();
        let (name, word) = if is_word_first { (second, first) } else { (first, second) };
        let is_name = !name.contains([':', '=', ',', ';', '#', '%', '/', '"']) && !name.eq_ignore_ascii_case("total");
        let meaning = meaning_of(word).filter(|_| is_name && is_number(amount))?;
        Some(Self { name, word, meaning, amount, is_word_first })
    }

    /// An arc may well leave a node called "supply", or enter one called "demand".
    fn is_unlike_arc(&self) -> bool {
        if self.is_word_first { self.meaning == NodeKey::Demand } else { !self.word.eq_ignore_ascii_case("demand") }
    }
}
