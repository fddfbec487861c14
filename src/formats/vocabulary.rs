//! The words that files use for the parts of an arc. One list serves every format.

use super::options::Column;
use super::table::cells::key;

/// This number replaces a bare `Infinity` in JSON. It has the same length, so that errors still name the right column.
pub const INFINITY: &str = "1e999999";

pub const FROM: &[&str] = &[
    "from",
    "source",
    "tail",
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
pub const TO: &[&str] = &[
    "to",
    "target",
    "head",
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
pub const LOWER: &[&str] = &[
    "lower",
    "lowerbound",
    "lowerlimit",
    "lowercapacity",
    "low",
    "lo",
    "lb",
    "l",
    "min",
    "minimum",
    "minflow",
    "minimumflow",
    "mincap",
    "mincapacity",
    "minimumcapacity",
    "demand",
];
pub const CAPACITY: &[&str] = &[
    "capacity",
    "cap",
    "c",
    "upper",
    "upperbound",
    "upperlimit",
    "uppercapacity",
    "up",
    "high",
    "hi",
    "ub",
    "u",
    "max",
    "maximum",
    "maxflow",
    "maximumflow",
    "maxcap",
    "maxcapacity",
    "maximumcapacity",
];
pub const FLOW: &[&str] = &["flow", "f", "startingflow", "startflow", "initialflow"];
pub const DIRECTION: &[&str] = &["type", "direction", "directed", "undirected", "oneway", "twoway", "bidirectional"];
/// The headings of numbers that are surely not bounds.
const NOT_BOUNDS: &[&str] =
    &["cost", "unitcost", "price", "id", "no", "nr", "number", "index", "arc", "edge", "key", "row"];

const COST_STEMS: &[&str] = &[
    "kost",
    "kosz",
    "cost",
    "coût",
    "cout",
    "custo",
    "prei",
    "price",
    "prix",
    "cena",
    "стоим",
    "цена",
    "费用",
    "成本",
    "費用",
    "コスト",
];

/// Parts of words in other languages. They only help to read a header by its shape. Lower bounds come before
/// capacities, since a "minimum capacity" is one.
const STEMS: [(Column, &[&str]); 4] = [
    (Column::Skip, COST_STEMS),
    (
        Column::Lower,
        &[
            "min", "mín", "unter", "unten", "infer", "infér", "doln", "onder", "alt ", "lower", "мин", "мін", "нижн",
            "下", "最小", "최소", "하한",
        ],
    ),
    (
        Column::Capacity,
        &[
            "kapa",
            "capa",
            "max",
            "máx",
            "maks",
            "ober",
            "oben",
            "super",
            "supér",
            "górn",
            "horn",
            "boven",
            "üst",
            "upper",
            "przepust",
            "макс",
            "верхн",
            "пропуск",
            "上",
            "最大",
            "容量",
            "최대",
            "상한",
            "용량",
        ],
    ),
    (Column::Flow, &["flus", "fluß", "flux", "fluj", "flot", "przepływ", "akış", "поток", "потік", "流量", "유량"]),
];
const FROM_IN_OTHER_LANGUAGES: &[&str] = &[
    "von",
    "de",
    "desde",
    "origen",
    "origine",
    "origem",
    "da",
    "z",
    "od",
    "van",
    "из",
    "от",
    "откуда",
    "起点",
    "始点",
];
const TO_IN_OTHER_LANGUAGES: &[&str] =
    &["nach", "vers", "à", "a", "hasta", "destino", "para", "la", "do", "naar", "в", "до", "куда", "终点", "終点"];

/// The column that an English heading or key stands for.
pub fn column(heading: &str) -> Option<Column> {
    let lists = [
        (Column::From, FROM),
        (Column::To, TO),
        (Column::Lower, LOWER),
        (Column::Capacity, CAPACITY),
        (Column::Flow, FLOW),
        (Column::Skip, NOT_BOUNDS),
    ];
    let key = key(heading);
    lists.into_iter().find(|(_, words)| words.contains(&key.as_str())).map(|(column, _)| column)
}

/// What the keys of one header or one arc say about each other. A few have a meaning that depends on their neighbours.
pub struct KeyContext {
    has_v: bool,
    has_c: bool,
    /// Whether a word other than `c` stands for the capacity.
    has_other_capacity: bool,
}

impl KeyContext {
    pub fn of(keys: &[String]) -> Self {
        let has = |word: &str| keys.iter().any(|key| key == word);
        let has_v = has("v");
        let is_other_capacity = |key: &String| CAPACITY.contains(&key.as_str()) && key != "c" && !(key == "u" && has_v);
        Self { has_v, has_c: has("c"), has_other_capacity: keys.iter().any(is_other_capacity) }
    }

    /// The word that `key` stands for here.
    pub fn word<'a>(&self, key: &'a str) -> &'a str {
        match key {
            "u" if self.has_v => "from",
            // Books on costs write c for the cost and u for the capacity, and networkx calls a cost a weight.
            "c" if self.has_other_capacity => "cost",
            "w" | "weight" if self.has_other_capacity || self.has_c => "cost",
            _ => key,
        }
    }
}

/// The column that a heading in any language suggests.
pub fn suggested(heading: &str) -> Option<Column> {
    let lowered = heading.to_lowercase();
    column(heading).or_else(|| end_in_other_language(&lowered)).or_else(|| column_by_stem(&lowered))
}

fn end_in_other_language(heading: &str) -> Option<Column> {
    if FROM_IN_OTHER_LANGUAGES.contains(&heading) {
        Some(Column::From)
    } else if TO_IN_OTHER_LANGUAGES.contains(&heading) {
        Some(Column::To)
    } else {
        None
    }
}

/// The column of the first stem that begins one of the words of `heading`.
fn column_by_stem(heading: &str) -> Option<Column> {
    STEMS.iter().find(|(_, stems)| has_stem(heading, stems)).map(|&(column, _)| column)
}

fn has_stem(heading: &str, stems: &[&str]) -> bool {
    let is_word_start = |at: usize| !heading[..at].ends_with(|before: char| before.is_ascii_alphabetic());
    stems.iter().any(|stem| heading.match_indices(stem).any(|(at, _)| is_word_start(at)))
}

/// Whether a heading or a key that is no bound stands for a cost. In networkx, the cost of an arc is its weight.
pub fn is_cost(heading: &str) -> bool {
    ["c", "w", "weight", "unitcost"].contains(&key(heading).as_str()) || has_stem(&heading.to_lowercase(), COST_STEMS)
}

/// Whether a heading speaks of a measure of an arc that is no amount of flow.
pub fn is_other_measure(heading: &str) -> bool {
    has_stem(&heading.to_lowercase(), &["distance", "length", "time", "minut", "duration", "latency", "delay"])
}

/// Whether `text` is one of the ways people write "no limit".
pub fn is_unlimited(text: &str) -> bool {
    const WORDS: [&str; 11] =
        ["", "∞", "inf", "infinity", "infinite", "\\infty", "oo", "unlimited", "unbounded", "no limit", INFINITY];
    let text = text.strip_prefix('+').unwrap_or(text);
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Reads one of the ways in which people write true and false.
pub fn truth(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "true" | "yes" | "y" | "1" => Some(true),
        "false" | "no" | "n" | "0" => Some(false),
        _ => None,
    }
}

/// The marks that join the two ends of an undirected edge. A longer one comes before any that it contains.
pub const TWO_WAY_MARKS: [&str; 5] = ["<-->", "<->", "↔", "⟷", "--"];

/// Whether a `cell` in a column of directions says that its arc runs from the second node to the first.
pub fn is_backward(cell: &str) -> bool {
    ["reverse", "reversed", "backward", "back"].contains(&key(cell).as_str())
}

/// Whether a `cell` in a column of directions makes its edge undirected. Gives `None` if it says neither.
pub fn is_two_way(heading: &str, cell: &str) -> Option<bool> {
    match key(cell).as_str() {
        "undirected" | "mutual" | "twoway" | "both" | "bidirectional" => Some(true),
        "directed" | "oneway" => Some(false),
        // As types of arcs, these words may be about a residual network.
        word if (word == "forward" || is_backward(cell)) && key(heading) != "type" => Some(false),
        _ if TWO_WAY_MARKS.contains(&cell) => Some(true),
        _ if ["", "->", "→"].contains(&cell) => Some(false),
        _ => match key(heading).as_str() {
            "undirected" | "twoway" | "bidirectional" => truth(cell),
            "directed" | "oneway" => truth(cell).map(|is_directed| !is_directed),
            _ => None,
        },
    }
}
