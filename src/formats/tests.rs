use std::rc::Rc;

use kurbo::Point;
use proptest::prelude::*;

use super::saved::{Progress, Saved};
use super::tasks::Tables;
use super::*;
use crate::network::{Item, Scale};
use crate::solver::{Algorithm, Options, Start};
use crate::testing::{planted, seeded};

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
    assert!(reads("s a 2.5 8\na t 0", PLAIN)[0].contains("row 2 has no capacity"));
    refuses("from,to,weight\ns,t,5", &["\"weight\""]);
    refuses("from,to,min,lower\ns,t,5,5", &["mean the same"]);
    refuses("von,nach,oben,unten\ns,t,5,1", &["row 1", "not understood"]);
    refuses("s,a,1,2\nfrom,to,min,max\na,t,1,2", &["row 1", "above the header"]);
    refuses("s a x 8\na t 1 9", &["row 1", "\"x\""]);
    refuses("from,to,min,max\ns,t,1,2\nTotal,,1,2", &["row 3", "empty"]);
    refuses("from,to,min,max\n\"s,a,1,2\na,t,1,2\n", &["row 2", "never closed"]);
    refuses("Dear all,\nthe homework is attached.", &["no network was found"]);
}

#[test]
fn the_source_and_the_sink_go_by_name_then_by_shape() {
    assert!(reads("T a 0 1\na S 0 1", "S T; T -> a 0..1; a -> S 0..1").is_empty());
    assert_eq!(reads("x y 0 1\ny z 0 1", "x z; x -> y 0..1; y -> z 0..1").len(), 2);
    reads("x z 0 1\ny z 0 1", "? z; x -> z 0..1; y -> z 0..1");
    let chosen = read_within(b"s t 0 1\nt x 0 1", Limits::PAGE, Ends { source: Some("t"), sink: None }).unwrap();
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
    let limits = Limits { megabytes: 1, nodes: 3, arcs: 2, tasks: 1 };
    let refusal = |text: &str| read_within(text.as_bytes(), limits, Ends::default()).unwrap_err().to_string();
    assert!(refusal("s a 0 1\nb t 0 1").contains("limit of 3 nodes"));
    assert!(refusal(&"s t 0 1\n".repeat(3)).contains("limit of 2 arcs"));
    assert!(refusal(&" ".repeat(2 << 20)).contains("limit of 1 MB"));
    let bomb =
        Saved { network: Rc::new(Network { title: "a".repeat(2 << 20), ..Network::default() }), ..Saved::default() };
    assert!(link::read(&link::write(&bomb, false), limits).unwrap().unwrap_err().to_string().contains("limit of 1 MB"));
}

fn staff(tasks: &str, setup: &str, pairs: &str) -> Result<String> {
    let tables = Tables { tasks: tasks.into(), setup: setup.into(), pairs: pairs.into() };
    let (schedule, staffing) = tasks::read(&tables, Limits::PAGE, &mut Vec::new())?;
    let names = |tasks: &Vec<usize>| tasks.iter().map(|&task| schedule.tasks[task].name.as_str()).collect::<String>();
    Ok(staffing.solve()?.iter().map(names).collect::<Vec<_>>().join(" "))
}

const DAY: &str = "task,start,end\nA,9:00,10:00\nB,9:30,11:00\nC,10:15,25:10";

#[test]
fn task_tables_and_setup_times_read_in_their_usual_forms() {
    for tasks in [
        DAY,
        "Monday\nEnd time;Job;Start time\n2;A;0,5\n3;B;1\n9;C;2,25",
        "A 1 2\nB 1 3\nC 2 4",
        "ID\tTask Name\tRoom\tStart Time\tEnd Time\n7\tA\tBig hall\t1\t2\n8\tB\t\t1\t3\n9\tC\tYard\t2\t4",
        "Shift Name\tStart\tEnd\nA\t1\t2\nB\t1\t3\nC\t2\t4",
        "name\tstart\tduration\nA\t9 am\t60\nB\t9:30\t1:30\nC\t10:00\t5",
    ] {
        assert_eq!(staff(tasks, "", "").unwrap(), "AC B", "{tasks}");
    }
    let headers = ["task,start,end,notes", "name,start,end", "name,start,end,min,max", "from,to"];
    assert_eq!(headers.map(tasks::is_task_table), [true, true, false, false]);
    assert_eq!(staff(DAY, "15", "").unwrap(), "AC B");
    assert_eq!(staff(DAY, "16 min", "").unwrap(), "A B C");
    assert_eq!(staff(DAY, "0:16", "").unwrap(), "A B C");
    for pairs in [
        "from,to,setup\nA,C,20",
        "A C never",
        "a c never",
        "task,C,Remarks\nA,20,far",
        ",A,B,C\nA,,5,20\nB,5,,5\nC,5,5,",
        "A B C\nA 0 5 20\nB 5 0 5",
    ] {
        assert_eq!(staff(DAY, "", pairs).unwrap(), "A B C", "{pairs}");
    }
    assert_eq!(staff(DAY, "60", "from\\to;A;B;C\nA;0;0;2,5").unwrap(), "AC B");
}

#[test]
fn dates_put_tasks_on_their_days() {
    let days = [
        ["2024-02-29", "2024-03-01"],
        ["12/31/2025", "1/1/2026"],
        ["31/01/26", "01/02/26"],
        ["3/4/2026", "3/5/2026"],
        ["3/4/2026", "4/4/2026"],
        ["28.2.2100", "1.3.2100"],
        ["Saturday, March 14th, 2026", "Sun 15-Mar-26"],
        ["Tue", "Wednesday"],
        ["Day 1", "2"],
    ];
    for [one, two] in days {
        // A runs into B's time on the second day, and C is at A's hour on the second day.
        for tasks in [
            format!(
                "task\tstart\tend\nA\t{one} 10:30 PM\t{two} 1:00 AM\nB\t{two} 0:30\t23:00\nC\t{two}T22:30:00Z\t23:00"
            ),
            format!("task;date;start;end\nA;{one};22:30;25:00\nB;{two};0:30;23:00\nC;;22:30;23:00"),
            format!(
                "job|start date|start time|end date|end time\nA|{one}|22:30|{two}|1:00\nB|{two}|0:30||23:00\nC|{two}|22:30|{two}|23:00"
            ),
        ] {
            let schedule = tasks::read_tasks(&tasks, Limits::PAGE, &mut Vec::new()).unwrap();
            let times =
                schedule.tasks.iter().flat_map(|task| [task.start, task.end].map(|time| schedule.notation.show(time)));
            assert_eq!(times.collect::<Vec<_>>(), ["22:30", "25:00", "24:30", "47:00", "46:30", "47:00"], "{tasks}");
            assert_eq!(schedule.show(schedule.tasks[0].end), format!("{two} 01:00"));
        }
    }
    assert_eq!(staff("task,date,start,end\nA,today,9:00,9:30\nB,today,9:30,9:45", "", "").unwrap(), "AB");
}

#[test]
fn a_setup_time_given_the_wrong_way_round_is_pointed_out() {
    for (pairs, is_noticed) in [("C,A,30", true), ("A,C,30", false), ("C,A,30\nA,C,5", false)] {
        let mut notices = Vec::new();
        tasks::read(
            &Tables { tasks: DAY.into(), pairs: pairs.into(), ..Tables::default() },
            Limits::PAGE,
            &mut notices,
        )
        .unwrap();
        assert_eq!(notices.concat().contains("write \"A\" first"), is_noticed, "{pairs}");
    }
}

#[test]
fn a_bad_task_is_refused_by_its_row() {
    for (tasks, pairs, parts) in [
        ("task,start,end\nA,1,2\nB,23:00,1:10", "", ["row 3", "mixes"]),
        (
            "task,start,end\nB,23:00,1:10",
            "",
            ["row 2", "before it starts at 23:00; if it ends the next day, write 25:10"],
        ),
        ("task,date,start,end\nA,3/14/26,9:00,9:30\nB,soon,9:00,9:30", "", ["row 3", "the date \"soon\""]),
        ("task,date,start,end\nA,3/14/26,9:00,9:30\nB,14/3/26,9:00,9:30", "", ["row 3", "the date"]),
        ("task,date,start,end\nA,2026-02-28,9:00,9:30\nB,2026-02-30,9:00,9:30", "", ["row 3", "the date"]),
        ("task,start,end\nA,1,2\n\nA,3,4", "", ["row 4", "already used in row 2"]),
        ("task,start,end\nA,1,", "", ["row 2", "missing"]),
        (DAY, "from,to,setup\nA,C,1\nA,Z,1", ["setup table: row 3", "\"Z\""]),
        (DAY, "A,C,1\nA,C,2", ["setup table: row 2", "twice"]),
        ("task,start,end\nA,1,2\nTotal,1,2", "", ["row 3", "sums"]),
        (DAY, ",B,Z\nA,1,2", ["row 1", "\"Z\""]),
        (DAY, "A,C,-1", ["row 1", "negative"]),
    ] {
        let message = staff(tasks, "", pairs).unwrap_err().to_string();
        assert!(parts.iter().all(|part| message.contains(part)), "{message}");
    }
}

/// Networks with awkward names, decimals and positions.
fn decorated() -> impl Strategy<Value = Network> {
    let name = prop_oneof![
        "[ '=+@#/,;|\"<>&_%a-c1ș-]{0,4}[a-c1'=\"][ ']?",
        "<b>|a_1 & 50%|=1\\+1|from|to|# sink|inf|Infinity"
    ];
    let names = prop::collection::btree_set(name, 9).prop_map(Vec::from_iter).prop_shuffle();
    (planted(), names, prop::collection::vec(-1e6..1e6, 18), "\\PC{0,9}", 0..4_usize).prop_map(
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
    #![proptest_config(seeded(300))]

    #[test]
    fn what_we_write_we_read_back(network in decorated()) {
        prop_assert_eq!(read(network.to_json()).unwrap(), Reading { network: network.clone(), notices: Vec::new() });
        prop_assert_eq!(&read(write::node_link(&network)).unwrap().network, &network);
        let from_csv = read(write::arc_table(&network)).unwrap().network;
        prop_assert_eq!((content(&from_csv), from_csv.nodes.len()), (content(&network), network.nodes.len()));

        let options = Options::default().algorithm(Algorithm::Fifo).start(Start::Given);
        let progress = Progress { moves: vec!["1>0".into()], ..Progress::default() };
        let saved = Saved { network: Rc::new(network), options, step: 3, practising: true, progress, ..Saved::default() };
        prop_assert_eq!(link::read(&link::write(&saved, true), Limits::PAGE), Some(Ok(saved)));
    }

    #[test]
    fn no_mutation_makes_a_reader_or_the_solver_panic(
        network in decorated(),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..3_usize, "[-0-9\"{}\\[\\],:;\n\r\t .eE\\\\#é]{0,2}", any::<u8>()), 1..4),
    ) {
        let dimacs = "p min 3 2\nn 1 4\nn 3 -4\na 1 2 1 5 1\na 2 3 0 9 1\n";
        let link = link::write(&Saved { network: Rc::new(network.clone()), ..Saved::default() }, false);
        let matrix = ",A,B,C\nA,,5,20\nB,5,,5\n";
        for text in [&network.to_json(), &write::node_link(&network), &write::arc_table(&network), dimacs, DAY, matrix, &link] {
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
