//! The quick way through lists of like objects, against serde_json and against the slow way.

use super::*;
use crate::formats::json::pattern::checked_members;

const VALUES: [&str; 22] = [
    "0",
    "7",
    "12",
    "1.5",
    "-3",
    "2e1",
    "null",
    "\"\"",
    "\"4\"",
    "\"a\"",
    "\"é\"",
    "\"\\u0061\"",
    "[1]",
    "true",
    "07",
    "1.",
    "-",
    ".5",
    "nul",
    "\"\t\"",
    "\"\\x\"",
    "\"",
];

fn arcs(values: std::ops::Range<usize>) -> impl Strategy<Value = String> {
    let arc = (values.clone(), values).prop_map(|(lower, capacity)| {
        format!(r#"{{"from": "s", "to": "t", "lower": {}, "capacity": {}}}"#, VALUES[lower], VALUES[capacity])
    });
    prop::collection::vec(arc, 1..5).prop_map(|arcs| arcs.join(",\n"))
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn just_the_valid_documents_pass(
        valid in arcs(0..14),
        doubtful in arcs(0..22),
        edit in prop::option::of((any::<prop::sample::Index>(), 0..2_usize, "[-0\"{}\\[\\],: \n\x0c]{0,1}")),
    ) {
        let mut letters: Vec<char> = format!(r#"{{"version": 1, "arcs": [{valid}, {doubtful}], "nodes": []}}"#).chars().collect();
        if let Some((index, removed, inserted)) = edit {
            let at = index.index(letters.len());
            letters.splice(at..at + removed, inserted.chars());
        }
        let text: String = letters.into_iter().collect();
        let parse = |text| serde_json::from_str::<serde_json::Value>(text).ok();
        let member = |(key, value)| (serde_json::from_str(key).unwrap(), parse(value).unwrap());
        let members = checked_members(&text).map(|members| serde_json::Value::Object(members.into_iter().map(member).collect()));
        prop_assert_eq!(members, parse(&text), "{}", text);
    }

    #[test]
    fn arcs_are_read_as_in_a_bare_list_which_is_parsed_one_by_one(arcs in arcs(0..12)) {
        let outcome = |text: String| read(text).map(|read| (read.network, read.notices)).map_err(|error| error.to_string());
        prop_assert_eq!(outcome(format!(r#"{{"edges": [{arcs}]}}"#)), outcome(format!("[{arcs}]")));
    }
}
