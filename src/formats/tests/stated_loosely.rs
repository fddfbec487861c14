//! Problems as people write them without the manual. Each is read rightly, or refused with what to write.

use super::helpers::{content, reads, refuses};
use crate::formats::{OneNumber, ReadOptions, read_with};
use crate::network::Cover;

const FORK: &str = "? ?; A -> B 0..∞; A -> C 0..∞; cover nodes";
const SHIPMENT: &str = "? ?; P -> X 0..7; P supplies 5; X supplies -5";

/// The content and the notices of `input` as a cover, or else the refusal.
fn as_cover(input: &str) -> (String, String) {
    match read_with(input, &ReadOptions::default().cover(Cover::Nodes)) {
        Ok(reading) => (content(&reading.network), reading.notices.join("\n")),
        Err(error) => (error.to_string(), String::new()),
    }
}

#[test]
fn the_headings_of_pairs_give_the_direction_and_are_no_arc() {
    let forward = ["before,after", "task,successor", "Parent,Child", "von,nach"].map(|top| format!("{top}\nA,B\nA,C"));
    let backward = ["task,predecessor\nB,A\nC,A", "child parent\nB A\nC A", "Task,Depends on\nA,-\nB,A\nC,A"];
    for input in forward.iter().map(String::as_str).chain(backward) {
        let (network, notices) = as_cover(input);
        assert_eq!(network, FORK, "{input}");
        assert!(notices.starts_with("row 1 is a header"), "{notices}");
    }
    assert!(as_cover("task,predecessor,lag\nB,A,1\nC,A,2").0.contains("A -> B"));
    assert!(as_cover("task,after\nB,A").0.contains("which comes first"));
    assert!(as_cover("task,predecessors\nB,A\nC,A B").0.contains("several nodes"));
    assert!(as_cover("parent,child\nchild,toy").0.contains("parent -> child"));
}

#[test]
fn a_first_pair_that_is_unlike_the_others_is_named() {
    assert!(as_cover("boss,worker\nA,B\nA,C").1.contains("row 1 was read as an arc"));
    for pairs in ["D,E\nA,B\nA,C", "wash,dry\ncook,eat", "start,A\nA,B"] {
        assert_eq!(as_cover(pairs).1, "", "{pairs}");
    }
}

#[test]
fn adjacency_lists_and_chains_are_read_for_a_cover() {
    for list in ["A: B, C", "A: B C\nB:\nC:", "A: [B, C]", "A: B\nA: C", "A -> B, C", "(A,B), (A, C)"] {
        assert_eq!(as_cover(list).0, FORK, "{list}");
    }
    reads("cover: nodes\nA: B, C", FORK);
    let chain = read_with("a -> b -> c\nd", &ReadOptions::default().cover(Cover::Nodes)).unwrap().network;
    assert_eq!((content(&chain).as_str(), chain.nodes.len()), ("? ?; a -> b 0..∞; b -> c 0..∞; cover nodes", 4));
    assert!(as_cover("A B\nB: C").0.contains("not one name"));
    refuses("(A,C), (B,C), (C,D)", &["fewest routes"]);
    refuses("A: B, C\nB: D\nC: D", &["fewest routes"]);
}

#[test]
fn a_statement_without_its_colon_is_no_arc() {
    refuses("from to capacity\ns a 9\na t 9\na capacity 3", &["row 4", "\"a: capacity 3\""]);
    for lines in
        ["P supply 5\nX demand 5", "P supplies 5\nX needs 5", "P makes 5.\nX wants 5.", "supply P 5\ndemand X 5"]
    {
        for arcs in ["P X 0 7", "P -> X 7", "from,to,capacity\nP,X,7"] {
            let options = ReadOptions::default().one_number(OneNumber::Capacity);
            for input in [format!("{lines}\n{arcs}"), format!("{arcs}\n{lines}")] {
                assert_eq!(content(&read_with(&input, &options).unwrap().network), SHIPMENT, "{input}");
            }
        }
    }
    refuses("P X 0 7\nX demand 5", &["row 2", "\"X: demand 5\""]);
    reads("from to max\ns supply 4\nsupply t 3", "s t; s -> supply 0..4; supply -> t 0..3");
    reads("from to max\nsupply a 4\na demand 3", "supply demand; supply -> a 0..4; a -> demand 0..3");
    reads("from to max\ns upper 4\nupper t 3", "s t; s -> upper 0..4; upper -> t 0..3");
}

#[test]
fn one_line_lists_the_supplies_of_several_nodes() {
    let expected = "? ?; P -> X 0..7; Q -> X 0..7; P supplies 5; Q supplies 3; X supplies -8";
    reads("supply: P 5, Q 3\ndemand: X 8\nP X 0 7\nQ X 0 7", expected);
    reads("from,to,max\nP,X,7\nQ,X,7\nSupplies: P=5, Q=3\nDemands: X=8", expected);
}

#[test]
fn a_table_of_nodes_has_the_headings_of_textbooks() {
    const ARCS: &str = "from,to,capacity\nP,X,7";
    for nodes in [
        "node,b\nP,5\nX,-5",
        "node,production,consumption\nP,5,0\nX,0,5",
        "Knoten;Angebot;Bedarf\nP;5;\nX;;5",
        "node,type,amount\nP,supply,5\nX,demand,5",
    ] {
        reads(format!("{ARCS}\n\n{nodes}"), SHIPMENT);
        reads(format!("{nodes}\n\n{ARCS}"), SHIPMENT);
    }
    reads(format!("{ARCS}\n\nid,l,u\nP,1,4"), "P X; P -> X 0..7; P 1..4");
    refuses(format!("{ARCS}\n\nnode,type,amount\nP,source,5"), &["row 5", "what the amount is"]);
    for nodes in ["node,stock\nP,5\nX,-5", "plant,makes,uses\nP,5,0\nX,0,5"] {
        refuses(format!("{ARCS}\n\n{nodes}"), &["row 4", "\"supply\""]);
        refuses(format!("{nodes}\n\n{ARCS}"), &["row 1", "\"supply\""]);
    }
    for top in ["Example 1\n\nMy own small network\ns 1 0 5\n1 t 0 4", "Network 3\n\nw,x,y,z\ns,1,0,5\n1,t,0,4"] {
        reads(top, "s t; s -> 1 0..5; 1 -> t 0..4");
    }
    reads(format!("Name,Example\nVersion,2\n{ARCS}"), "P X; P -> X 0..7");
}

#[test]
fn a_demand_that_may_be_meant_otherwise_is_named() {
    let signed = "from,to,max\nP,X,7\n\nnode,supply,demand\nP,5,\nX,,-5";
    assert!(reads(signed, "? ?; P -> X 0..7; P supplies 5; X supplies 5").concat().contains("negative demand"));
    assert!(reads("from,to,max,supply,demand\ns,t,7,5,2", "s t; s -> t 2..7").concat().contains("their lower bound"));
}

#[test]
fn a_length_is_no_capacity_and_a_direction_may_be_reversed() {
    assert!(reads("Source,Target,Type,Length\ns,t,Undirected,4", "s t; s -- t 0..∞").concat().contains("\"Length\""));
    let roads = "from,to,capacity,direction\ns,a,4,forward\na,b,3,both\nt,b,2,reverse";
    assert!(reads(roads, "s t; s -> a 0..4; a -- b 0..3; b -> t 0..2").concat().contains("turned 1 arc"));
}
