mod any_form;
mod forms;
mod json_lists;
mod workbooks;

use std::rc::Rc;

use kurbo::Point;
use proptest::prelude::*;

use super::*;
use crate::error::Result;
use crate::network::{Amount, Arc, Item, Network, Scale};
use crate::page::storage::link;
use crate::page::storage::saved::SavedWork;
use crate::solver::{Algorithm, Options, Start};
use crate::teaching::practice::Progress;
use crate::testing::{case, planted, seeded};
use crate::timetable::tables::tests::{DAY, staff};

/// The source, the sink and each arc, by name.
fn content(network: &Network) -> String {
    let ends = [network.source, network.sink].map(|end| end.map_or("?", |node| network.name(node)));
    let arc = |id| {
        let arc: &Arc = &network.arcs[id];
        let flow = arc.flow.map(|flow| format!(" = {flow}")).unwrap_or_default();
        format!("; {} {}..{}{flow}", &network.place(Item::Arc(id)).to_string()[4..], arc.lower, arc.capacity_text())
    };
    ends.join(" ") + &network.arc_ids().map(arc).collect::<String>()
}

#[track_caller]
fn reads(input: impl AsRef<[u8]>, expected: &str) -> Vec<String> {
    let reading = read(input).unwrap();
    assert_eq!(content(&reading.network), expected);
    reading.notices
}

#[track_caller]
fn refuses(input: impl AsRef<[u8]>, parts: &[&str]) {
    let message = read(input).unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

const PLAIN: &str = "s t; s -> a 2.5..8; a -> t 0..∞";

#[test]
fn tables_read_alike_however_they_were_saved() {
    for input in [
        "from,to,lower,capacity\ns,a,2.5,8\na,t,0,inf",
        "\u{feff}sep=;\r\nSheet 1;;;\r\n\r\nHEAD;Max (t/h);Tail;Min\r\na;8;s;2,5\r\n;;;\r\nt;;a;\r\n",
        "source\ttarget\tLower bound\tUpper_Bound\rs\ta\t2,50\t8.0\ra\tt\t0\t∞\r",
        ",u,v,l,c\n0,s,a,2.5,8\n1,a,t,0,\n",
        "i,j,l,u\n\"s\", \"a\", \"2,5\", 8e0,,\n a , t ,0,Infinity",
        "| from | to | lower | capacity |\n| s | a | 2.5 | 8 |\n| a | t | 0 | |",
        "# from to capacity lower\ns a 8 2.5\n# arcs from a to t\na t inf 0",
        "Flow from plant to city\nfrom to lower bound upper bound\ns a 2,5 8   # the first\na t",
        "Exercise 3\ns -> a 2.5..8\na→t 0..",
        "s,a,2.5,8\na,t,0,",
        "from\tto\tlower  capacity\ns\ta\t2.5    8\na\tt\t0      inf",
        "s-a (2.5,8)\na t [0, inf]",
        "from,to,lower,capacity,cost\ns,a,2.5,8,1\nfrom,to,lower,capacity,cost\na,t,0,1e99,1",
    ] {
        reads(input, PLAIN);
    }
}

#[test]
fn text_is_decoded_by_its_marks() {
    let text = "from,to,lower,capacity\ns,Århus,1,2\nÅrhus,t,1,2";
    let expected = "s t; s -> Århus 1..2; Århus -> t 1..2";
    for mark in ["", "\u{feff}"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert!(
                reads(format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>(), expected).is_empty()
            );
        }
    }
    assert!(reads(text.chars().map(|letter| letter as u8).collect::<Vec<u8>>(), expected)[0].contains("Windows-1252"));
    reads(b"s Bra\xBAov 0 1\nBra\xBAov t 0 1", "s t; s -> Braşov 0..1; Braşov -> t 0..1");
    reads(b"s \xD3\xF4\xE0 0 1\n\xD3\xF4\xE0 t 0 1", "s t; s -> Уфа 0..1; Уфа -> t 0..1");
    refuses(b"s \xC3\x85 0 1\n\xC3\x85 t\xFF 0 1", &["line 2", "damaged"]);
    reads("```csv\ns,a,2.5,8\na,t,0,\n```\n", PLAIN);
    reads("s,\"a\r\nb\",0,1\r\na b,t,0,1", "s t; s -> a b 0..1; a b -> t 0..1");
    refuses("from,to,min,max\n\"s,a,1,2\n\"a\",t,1,2", &["row 2", "line break"]);
    refuses(b"PK\x03\x04", &["workbook"]);
    refuses(" \n", &["empty"]);
}

#[test]
fn a_number_is_read_only_when_it_can_mean_one_thing() {
    reads("from;to;min;max\ns;t;1,5;1.200", "s t; s -> t 1.5..1200");
    reads("from,to,min,max\ns,t,1.5,\"1,200\"", "s t; s -> t 1.5..1200");
    reads("from,to,min,max\ns,t,1.125,1 200 000", "s t; s -> t 1.125..1200000");
    refuses("from;to;min;max\n\ns;t;1;1.200", &["row 3", "capacity", "\"1.200\" could be"]);
    refuses("from,to,min,max\ns,t,1,\"1,200\"", &["row 2", "could be"]);
    refuses("from,to,min,max\ns,t,1,5,7", &["row 2", "more cells"]);
    refuses("from,to,min,max\r\n\"s\",t,1,5\r\n\r\ns,t,1,5%\r\n", &["row 4", "\"5%\" is not a number"]);
}

#[test]
fn an_ambiguous_table_is_refused_with_its_cause() {
    refuses("s a 5\na t 3", &["lower bound or its capacity"]);
    refuses("s a 0 5 2\na t 0 3 2", &["row 1", "\"from to lower capacity flow\""]);
    refuses("from,to,min,max\ns a 1 2", &["row 2", "one cell"]);
    assert!(reads("s a 2.5 8\na t 0", PLAIN).concat().contains("row 2 has no capacity"));
    refuses("from,to,weight\ns,t,5", &["\"weight\""]);
    refuses("from,to,min,lower\ns,t,5,5", &["mean the same"]);
    refuses("s,a,1,2\nfrom,to,min,max\na,t,1,2", &["row 1", "above the header"]);
    refuses("s a x 8\na t 1 9", &["row 1", "\"x\""]);
    refuses("from,to,min,max\ns,t,1,2\nTotal,,1,2", &["row 3", "empty"]);
    refuses("from,to,min,max\n\"s,a,1,2\na,t,1,2\n", &["row 2", "never closed"]);
    refuses("Dear all,\nthe homework is attached.", &["no network was found"]);
}

#[test]
fn the_source_and_the_sink_go_by_name_then_by_shape() {
    assert!(reads("T a 0..1\na S 0..1", "S T; T -> a 0..1; a -> S 0..1").is_empty());
    assert_eq!(reads("x y 0..1\ny z 0..1", "x z; x -> y 0..1; y -> z 0..1").len(), 2);
    reads("x z 0 1\ny z 0 1", "? z; x -> z 0..1; y -> z 0..1");
    let chosen = read_with("s t 0 1\nt x 0 1", &ReadOptions::default().source("t")).unwrap();
    assert_eq!(content(&chosen.network), "t x; s -> t 0..1; t -> x 0..1");
}

#[test]
fn json_is_forgiving_but_names_the_place_of_a_mistake() {
    let notices = reads(
        r#"{"arcs": [{"from": "s", "to": "a", "Lower": "2.5", "capacity": 8, "colour": 1}, {"from": "a", "to": "t"}]}"#,
        PLAIN,
    );
    assert_eq!(notices, ["unknown keys were ignored: \"colour\""]);
    reads(r#"{"format": "minflow", "source": "s", "nodes": ["s", "t"], "arcs": []}"#, "s ?");
    let grid =
        r#"{"nodes": [{"id": [0, 0]}, {"id": 7}], "links": [{"source": [0, 0], "target": 7, "capacity": Infinity}]}"#;
    reads(grid, "(0, 0) 7; (0, 0) -> 7 0..∞");

    refuses(
        "{\"nodes\": [\"s\"],\n\"arcs\": [\n{\"from\": \"s\", \"to\": \"x\"}]}",
        &["line 3", "arc 1", "\"to\"", "\"x\""],
    );
    refuses(r#"{"arcs": [{"from": "s", "to": "t", "lower": true}]}"#, &["arc 1", "\"lower\"", "true"]);
    refuses(r#"{"arcs": [{"from": "s", "to": "t", "lower": 1, "lower": 2}]}"#, &["twice"]);
    refuses(r#"{"nodes": ["s", "s"], "arcs": []}"#, &["node 2", "twice"]);
    refuses(r#"{"format": "minflow", "version": 2, "graph": 1}"#, &["version 2"]);
    refuses("{\"arcs\": [\n1,]}", &["line 2 column 3"]);
    refuses(r#"{"arcs": [{"from": "s", "to": "t", "lower": NaN}]}"#, &["line 1", "NaN"]);
    refuses("// mine\n{\"arcs\": []}", &["expected an object", "// mine"]);
    refuses(r#"{"directed": false, "edges": []}"#, &["undirected"]);
    refuses(format!("{{\"arcs\": {}", "[".repeat(100_000)), &["64 levels"]);
}

#[test]
fn a_list_of_networks_is_not_read_as_arcs() {
    refuses(include_str!("../../../tests/frozen/exercises-id17.json"), &["arc 1", "a whole network"]);
}

#[test]
fn a_title_may_hold_numbers_and_commas() {
    let plain = content(&crate::read("s a 2 8\na t 1 6").unwrap().network);
    for title in ["Lecture 7, example 2 (lower, upper)", "Lecture 7, example 2", "Sheet 3 problem 4"] {
        for arcs in ["s -> a [2, 8]\na -> t [1, 6]", "s a 2 8\na t 1 6"] {
            let network = crate::read(format!("{title}\n{arcs}"))
                .unwrap_or_else(|error| panic!("{title} {arcs}: {error}"))
                .network;
            assert_eq!(content(&network), plain, "{title}\n{arcs}");
        }
    }
    refuses("s a two 8\na b 1 6\nb t 1 6", &["row 1", "two"]);
}

#[test]
fn dimacs_keeps_bounds_and_drops_costs() {
    reads("c two arcs\np max 3 2\nn 3 s\nn 1 t\na 3 2 4\na 2 1 5\n", "3 1; 3 -> 2 0..4; 2 -> 1 0..5");
    let notices = reads("p min 9 1\nn 2 -7\nn 5 7\na 5 2 1 8 3", "5 2; 5 -> 2 1..8");
    assert!(notices[0].contains("7 nodes") && notices[1].contains("costs and supplies"));
    reads("p min 3 2\nn 1 1\nn 2 1\nn 3 -2\na 1 2 0 1 0\na 2 3 0 2 0", "? 3; 1 -> 2 0..1; 2 -> 3 0..2");
    refuses("p max 2 2\na 1 2 1", &["promises 2 arcs"]);
    refuses("p max 2 1\n\na 1 3 1", &["line 3", "node 3"]);
    refuses("p max 99999999999999999999999 1", &["line 1", "limit of 10,000,000 nodes"]);
}

#[test]
fn input_past_a_limit_is_refused() {
    let limits = Limits { megabytes: 1, nodes: 3, arcs: 2, ..Limits::PAGE };
    let refusal = |text: &str| interpret(text.as_bytes(), limits, &ReadOptions::default()).0.unwrap_err().to_string();
    assert!(refusal("s a 0 1\nb t 0 1").contains("limit of 3 nodes"));
    assert!(refusal(&"s t 0 1\n".repeat(3)).contains("limit of 2 arcs"));
    assert!(refusal(&" ".repeat(2 << 20)).contains("limit of 1 MB"));
    let bomb = SavedWork {
        network: Rc::new(Network { title: "a".repeat(2 << 20), ..Network::default() }),
        ..SavedWork::default()
    };
    assert!(link::read(&link::write(&bomb, false), limits).unwrap().unwrap_err().to_string().contains("limit of 1 MB"));
}

/// Networks with awkward names, decimals and positions.
fn decorated() -> impl Strategy<Value = Network> {
    let name = prop_oneof![
        "[ '=+@#/,;|\"<>&_%a-c1ș-]{0,4}[a-c1'=\"][ ']?",
        "<b>|a_1 & 50%|=1\\+1|from|to|# sink|inf|Infinity"
    ];
    let names = prop::collection::btree_set(name, 9).prop_map(Vec::from_iter).prop_shuffle();
    (planted(), names, prop::collection::vec(-1e6..1e6, 18), "(\\PC{0,8}[^\\pC\\pZ])?", 0..4_usize).prop_map(
        |(mut network, names, at, title, places)| {
            network.title = title;
            for (index, node) in network.nodes.iter_mut().enumerate() {
                (node.name, node.at) = (names[index].clone(), Some(Point::new(at[index], at[index + 9])));
            }
            let scale: Scale = ["1", "0.1", "0.001", "0.000001"][places].parse::<Amount>().unwrap().scale();
            let finer = |amount: Amount| scale.amount(amount.to_i64().unwrap() * 101);
            network.arcs.iter_mut().for_each(|arc| {
                *arc = Arc {
                    lower: finer(arc.lower),
                    capacity: arc.capacity.map(finer),
                    flow: arc.flow.map(finer),
                    ..*arc
                }
            });
            network
        },
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn what_we_write_we_read_back(network in decorated()) {
        prop_assert_eq!(read(network.to_json()).unwrap(), Reading { network: network.clone(), notices: Vec::new() });
        prop_assert_eq!(&read(write::node_link(&network)).unwrap().network, &network);
        prop_assert_eq!(&read(write::graphml(&network)).unwrap().network, &network);
        prop_assert_eq!(&read(write::dot(&network)).unwrap().network, &network);
        let from_csv = read(write::arc_table(&network)).unwrap().network;
        prop_assert_eq!((content(&from_csv), from_csv.nodes.len()), (content(&network), network.nodes.len()));

        let options = Options::default().algorithm(Algorithm::Fifo).start(Start::Given);
        let progress = Progress { moves: vec!["1>0".into()], ..Progress::default() };
        let saved = SavedWork { network: Rc::new(network), options, step: 3, practising: true, progress, ..SavedWork::default() };
        prop_assert_eq!(link::read(&link::write(&saved, true), Limits::PAGE), Some(Ok(saved)));
    }

    #[test]
    fn no_mutation_makes_a_reader_or_the_solver_panic(
        network in decorated(),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..3_usize, "[-0-9<>()/=&\"{}\\[\\],:;\n\r\t .eE\\\\#é]{0,2}", any::<u8>()), 1..4),
    ) {
        let dimacs = "p min 3 2\nn 1 4\nn 3 -4\na 1 2 1 5 1\na 2 3 0 9 1\n";
        let link = link::write(&SavedWork { network: Rc::new(network.clone()), ..SavedWork::default() }, false);
        let matrix = ",A,B,C\nA,,5,20\nB,5,,5\n";
        let (dot, graphml) = (write::dot(&network), write::graphml(&network));
        let others = any_form::FORMS.iter().map(|form| form.write(&case("six-nodes"), &mut oorandom::Rand32::new(edits.len() as u64)));
        let others: Vec<String> = others.chain([dot, graphml]).collect();
        for text in [&network.to_json(), &write::node_link(&network), &write::arc_table(&network), dimacs, DAY, matrix, &link].into_iter().chain(others.iter().map(String::as_str)) {
            let mut bytes = text.as_bytes().to_vec();
            for (index, removed, inserted, byte) in &edits {
                let at = index.index(bytes.len());
                bytes.splice(at..(at + removed).min(bytes.len()), inserted.bytes().chain((byte % 8 == 0).then_some(*byte)));
            }
            let text = String::from_utf8_lossy(&bytes);
            let errors = [
                read(&bytes).and_then(|reading| crate::solve(&reading.network, Options::default())).err(),
                staff(&text, "", "").err(),
                staff(DAY, "", &text).err(),
                link::read(&text, Limits::PAGE).and_then(Result::err),
            ];
            prop_assert!(errors.iter().flatten().all(|error| !error.to_string().is_empty()));
        }
    }
}
