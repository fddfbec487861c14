//! Several sources and sinks, supplies, bounds on nodes, undirected edges and covers, in each format that has them.

use super::helpers::{PATH, content, reads, refuses};
use crate::formats::{ReadOptions, Supplies, read, read_with};
use crate::network::Cover;
use crate::solver::{Goal, Options};

#[track_caller]
fn reads_with(input: &str, options: &ReadOptions, expected: &str) -> String {
    let reading = read_with(input, options).unwrap();
    assert_eq!(content(&reading.network), expected);
    reading.notices.join("\n")
}

#[test]
fn sources_are_repeated_or_listed() {
    for lines in ["source: p\nsource: q", "sources: p, q", "Source: p q", "sources = [p, q]", "sources: p and q"] {
        for arcs in ["p t 2 5\nq t 1 4", "from,to,lower,capacity\np,t,2,5\nq,t,1,4"] {
            reads(format!("{lines}\n{arcs}"), "p+q t; p -> t 2..5; q -> t 1..4");
            reads(format!("{arcs}\n{lines}"), "p+q t; p -> t 2..5; q -> t 1..4");
        }
    }
    reads(
        "from,to,max\ns,New York,3\ns,Rome,4\nsinks: New York, Rome",
        "s New York+Rome; s -> New York 0..3; s -> Rome 0..4",
    );
    reads("p max 3 2\nn 1 s\nn 2 s\nn 3 t\na 1 3 4\na 2 3 5", "1+2 3; 1 -> 3 0..4; 2 -> 3 0..5");
    let options = ReadOptions::default().sources(["s", "a"]);
    reads_with("s a 2 7\na t 0 5", &options, "a+s t; s -> a 2..7; a -> t 0..5");
}

#[test]
fn prose_that_looks_like_a_statement_changes_nothing_and_is_named() {
    for line in ["Source: a textbook", "Total: supply 12"] {
        assert!(reads(format!("{line}\nfrom,to,min,max\ns,a,2,7\na,t,0,5"), PATH).concat().contains("row 1"));
    }
}

#[test]
fn the_terms_of_a_node_are_typed_in_a_line() {
    for line in
        ["a: lower 1, capacity 6.5", "node a min=1 max=6,5", "Node a: lower = 1 cap = 6.5", "a : min 1; max 6.5"]
    {
        reads(format!("s a 2 7\n{line}\na t 0 5"), &format!("{PATH}; a 1..6.5"));
    }
    reads("s t 0..4\ns: supply 3\nt: demand 3", "? ?; s -> t 0..4; s supplies 3; t supplies -3");
    reads("s: capacity=7\ns t 0..9", "s t; s -> t 0..9; s 0..7");
    reads("node p: source, capacity 7\np t 0..9", "p t; p -> t 0..9; p 0..7");
    reads("s a\na t\na: capacity 1", "s t; s -> a 0..∞; a -> t 0..∞; a 0..1");
    refuses("s t 0 4\ns: supply 3\ns: supply 4", &["row 3", "given twice"]);
    refuses("s t 0 4\ns: supply lots", &["row 2", "lots"]);
    refuses("s t 0..4\ns: suply 3", &["\"s:\"", "not understood"]);
}

#[test]
fn an_undirected_edge_is_typed_with_a_mark() {
    for edge in ["a -- t 5", "a--t 5", "a <-> t 5", "a<->t: 5", "a ↔ t 0..5", "\"a\" -- \"t\" 0 5"] {
        reads(format!("s a 2 7\n{edge}"), "s t; s -> a 2..7; a -- t 0..5");
    }
    for edges in ["s -- a 7\na -- t 5", "s -- a 7, a <-> t 5", "edge,capacity\ns -- a,7\na <-> t,5"] {
        reads(edges, "s t; s -- a 0..7; a -- t 0..5");
    }
    reads("s --> a 2 7\na --> t 0 5", PATH);
    reads("s a--b 2 7\na--b t 0 5", "s t; s -> a--b 2..7; a--b -> t 0..5");
    let forced = read("s -- t 1..5").unwrap().network;
    assert!(crate::solve(&forced, Options::default()).unwrap_err().to_string().contains("needs a direction"));
}

#[test]
fn a_column_gives_directions_only_if_it_holds_nothing_else() {
    let expected = "s t; s -- a 0..4; a -> t 0..3";
    assert!(reads("Source,Target,Type,Weight\ns,a,Undirected,4\na,t,Directed,3", expected)[0].contains("1 edge"));
    reads("from,to,capacity,two-way\ns,a,4,1\na,t,3,0", expected);
    reads("from,to,capacity,directed\ns,a,4,no\na,t,3,yes", expected);
    assert!(reads("from,to,min,max,type\ns,a,2,7,pipe\na,t,0,5,both", PATH)[0].contains("\"type\""));
}

#[test]
fn a_table_of_nodes_stands_before_or_after_the_arcs() {
    let expected = "? ?; a -> b 0..5; b -> c 1..4; a supplies 3; b 0..6; c supplies -3";
    let tables = ["node,supply,capacity\na,3,\nb,,6\nc,-3,", "Nodes\nplant;supply\na;3\n\nshop;demand;max\nb;;6\nc;3;"];
    let lists = ["from,to,lower,capacity\na,b,0,5\nb,c,1,4", "a b 0 5\nb c 1 4"];
    for nodes in tables {
        for arcs in lists {
            assert!(reads(format!("{nodes}\n\n{arcs}"), expected)[0].contains("table of nodes"));
            reads(format!("{arcs}\n\n{nodes}"), expected);
        }
        reads(format!("{nodes}\nArcs\n{}", lists[0]), expected);
    }
    reads(
        "id role capacity\np source 7\nq source 5\nt sink\n\np t 0 9\nq t 0 9",
        "p+q t; p -> t 0..9; q -> t 0..9; p 0..7; q 0..5",
    );
    reads(
        "from,to,max\na,b,5\nname,type,supply\na,source,2\n\nb,sink,-2\nTotal,,0",
        "? ?; a -> b 0..5; a supplies 2; b supplies -2",
    );
    reads("3 2\n1 2 7\n2 3 5\n\nnode supply\n2 4\n3 -4", "? ?; 1 -> 2 0..7; 2 -> 3 0..5; 2 supplies 4; 3 supplies -4");
    refuses("node,supply\na,3\nb,#N/A\n\nfrom,to,max\na,b,5", &["row 3", "#N/A"]);
    refuses("node,supply\na,3\nb,-3\n\nfrom,to,max\na,b,x5", &["row 6"]);
}

#[test]
fn dot_has_undirected_edges_and_terms_on_nodes() {
    reads("graph { s -- a [capacity=7]; a -- t [capacity=5, dir=forward] }", "s t; s -- a 0..7; a -> t 0..5");
    for (drawn, arc) in [
        ("dir=both", "s -- t"),
        ("dir=none", "s -- t"),
        ("dir=both arrowtail=odot", "s -> t"),
        ("dir=both arrowhead=none", "t -> s"),
    ] {
        reads(format!("digraph {{ s -> t [capacity=3 {drawn}] }}"), &format!("s t; {arc} 0..3"));
    }
    refuses("strict graph { s -- t; t -- s }", &["merge"]);
    let scoped = "digraph { s; { node [capacity=2]; a; b [capacity=3] } s -> a -> b -> t [capacity=9] }";
    let notices = reads(scoped, "s t; s -> a 0..9; a -> b 0..9; b -> t 0..9; a 0..2; b 0..3");
    let meaning = "is the most that may pass through it (for a source or a sink, what it sends or receives)";
    assert_eq!(notices, [format!("a node's \"capacity\" {meaning}")]);
}

#[test]
fn an_attribute_that_is_no_amount_or_role_is_still_ignored() {
    let dot =
        "digraph { cover=blue; a [capacity=large, role=hub, max=3]; s -> a [label=\"2..7\"]; a -> t [label=\"0..5\"] }";
    assert_eq!(reads(dot, PATH), ["unknown keys were ignored: \"capacity\", \"role\", \"max\", \"cover\""]);
    let old = r#"{"format": "minflow", "version": 1, "source": "s", "sink": "t", "sinks": ["s"],
        "nodes": [{"id": "s", "capacity": 1}, {"id": "t"}], "arcs": [{"from": "s", "to": "t", "undirected": true}]}"#;
    assert_eq!(reads(old, "s t; s -> t 0..∞"), ["unknown keys were ignored: \"sinks\", \"capacity\", \"undirected\""]);
}

#[test]
fn networkx_has_undirected_graphs_and_demands() {
    let file = r#"{"directed": false, "nodes": [{"id": "s", "demand": -2}, {"id": "t", "demand": 2}],
        "links": [{"source": "s", "target": "t", "weight": 4}]}"#;
    reads(file, "? ?; s -- t 0..4; s supplies 2; t supplies -2");
    let with_ends = file.replacen('{', r#"{"graph": {"source": "s", "sink": "t"}, "#, 1);
    assert!(reads(with_ends, "s t; s -- t 0..4").concat().contains("supplies were dropped"));
    let graphml = r#"<graphml><key id="d" for="node" attr.name="demand"><default>1</default></key><graph>
        <node id="a"><data key="d">-1</data></node><node id="b"/><edge source="a" target="b"/></graph></graphml>"#;
    reads(graphml, "? ?; a -> b 0..∞; a supplies 1; b supplies -1");
}

#[test]
fn a_symmetric_matrix_market_file_is_undirected() {
    let expected = "1 3; 2 -- 1 0..4; 3 -- 2 0..5";
    reads("%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 4\n3 2 5", expected);
    reads("%%MatrixMarket matrix array integer symmetric\n3 3\n0\n4\n0\n0\n5\n0", expected);
}

#[test]
fn one_supply_and_one_demand_of_dimacs_are_amounts_only_for_a_feasible_flow() {
    let file = "p min 2 1\nn 1 7\nn 2 -7\na 1 2 0 9 1";
    let amounts = "? ?; 1 -> 2 0..9; 1 supplies 7; 2 supplies -7";
    assert!(reads_with(file, &ReadOptions::default().for_goal(Goal::Maximum), "1 2; 1 -> 2 0..9").contains("dropped"));
    reads_with(file, &ReadOptions::default().for_goal(Goal::Feasible), amounts);
    reads_with(file, &ReadOptions::default().supplies(Supplies::Amounts), amounts);
    let several = "p min 3 2\nn 1 1\nn 2 1\nn 3 -2\na 1 3 0 1 0\na 2 3 0 2 0";
    reads_with(several, &ReadOptions::default().supplies(Supplies::Ends), "1+2 3; 1 -> 3 0..1; 2 -> 3 0..2");
    reads_with(several, &ReadOptions::default().source("1").sink("3"), "1 3; 1 -> 3 0..1; 2 -> 3 0..2");
}

#[test]
fn a_list_of_pairs_is_a_network_for_a_cover() {
    let options = ReadOptions::default().cover(Cover::Nodes);
    for pairs in [
        "s a\na t",
        "s,a\na,t",
        "s -> a\na -> t",
        "# edges\ns\ta\na\tt",
        "from,to\ns,a\na,t",
        "[(\"s\", \"a\"), (\"a\", \"t\")]",
    ] {
        assert_eq!(reads_with(pairs, &options, "? ?; s -> a 0..∞; a -> t 0..∞; cover nodes"), "", "{pairs}");
    }
    for numbered in ["1 2\n2 3", "3 2\n1 2\n2 3"] {
        reads_with(numbered, &options, "? ?; 1 -> 2 0..∞; 2 -> 3 0..∞; cover nodes");
    }
    assert!(reads_with("s t 4", &options, "? ?; s -> t 0..4; cover nodes").contains("bounds and supplies are ignored"));
    reads("cover: arcs\na b\nb c", "? ?; a -> b 0..∞; b -> c 0..∞; cover arcs");
    refuses("a b\nb c", &["fewest routes"]);
    refuses("Dear reader\nKind regards", &["no network"]);
}

#[test]
fn a_header_of_nodes_is_no_statement_about_a_node() {
    for (header, row) in [("node,role,capacity,demand", "a,,6,"), ("node,supply,capacity,notes", "a,,6,busy")] {
        reads(format!("{header}\n{row}\n\nfrom,to,min,max\ns,a,2,7\na,t,0,5"), &format!("{PATH}; a 0..6"));
    }
}

#[test]
fn a_slip_in_a_saved_table_loses_no_direction_or_term() {
    refuses("from,to,capacity,type\ns,a,4,undirected\na,t,3,undirekted", &["row 3", "\"undirekted\""]);
    reads("from;to;min;max\ns;a;2;7\na;t;0;5\n# node,a,capacity=6", &format!("{PATH}; a 0..6"));
    reads("s -- a\na -- t", "s t; s -- a 0..∞; a -- t 0..∞");
}
