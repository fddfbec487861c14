//! Matrices, and the titles and headings that say what numbers are.

use super::helpers::{NUMBERED, PATH, reads, refuses};
use crate::formats::read;

/// The numbers of each arc that `text` is read as.
fn bounds(text: &str) -> String {
    let network = read(text).unwrap().network;
    network.arcs.iter().map(|arc| arc.bounds_text()).collect::<Vec<_>>().join(" ")
}

#[test]
fn matrices_are_read_bare_labelled_or_as_code() {
    for input in [
        "0 7 0\n0 0 5\n0 0 0",
        "Capacities\n3\n- 7 -\n- - 5\n- - -",
        "0,7,inf\ninf,0,5\ninf,inf,0",
        "  1 2 3\n1 0 7 0\n2 0 0 5\n3 0 0 0",
        "import numpy as np\nC = np.array([[0., 7., 0.],\n [0., 0., 5.],\n [0., 0., 0.]])\n\
         source = 0; sink = 2\nprint(flow(C))",
        "int graph[V][V] = { {0, 7, 0}, {0, 0, 5}, {0, 0, 0} };",
        "[[0 7 0]\n [0 0 5]\n [0 0 0]]",
    ] {
        assert!(reads(input, NUMBERED)[0].contains("matrix"), "{input}");
    }
    for input in
        ["from\\to;a;t\ns;2..7;\na;;0..5", "s a t\n0 (2,7) 0\n0 0 (0,5)\n0 0 0", "s 0 2..7 0\na 0 0 5\nt 0 0 0"]
    {
        reads(input, PATH);
    }
    reads("L = [[0,2,0],[0,0,0],[0,0,0]]\nC = [[0,7,0],[0,0,5],[0,0,0]]", "1 3; 1 -> 2 2..7; 2 -> 3 0..5");
}

#[test]
fn a_faulty_matrix_is_refused_with_its_place() {
    refuses(",s,a,t\ns,0,4,1\na,0,0,n/a\nt,0,0,0", &["row 3", "column \"t\"", "n/a"]);
    refuses(",s,t\ns,0,4\nt,0,0\nTotal,0,4", &["row \"Total\""]);
    refuses("[[0, 7], [0, 0]", &["line 1", "never closed"]);
    refuses("0 7 0 0 0\n0 0 5 0\n0 0 0 0 1", &["row 1"]);
}

#[test]
fn titles_and_headings_say_what_the_numbers_are() {
    assert_eq!(bounds("capacity = [[0,5,6],[0,0,7],[0,0,0]]\ncost = [[0,1,2],[0,0,3],[0,0,0]]"), "0..5 0..6 0..7");
    assert_eq!(bounds("Flow\n0 1 2\n0 0 1\n0 0 0\n\nCapacity\n0 5 6\n0 0 7\n0 0 0"), "0..1..5 0..2..6 0..1..7");
    assert_eq!(bounds("Lower bounds\n,s,a,t\ns,0,2,1\na,0,0,3\nt,0,0,0"), "2..∞ 1..∞ 3..∞");
    assert_eq!(bounds("from,to,min/max\ns,a,2/5\na,t,1/7"), "2..5 1..7");
    assert_eq!(bounds("from,to,capacity/flow\ns,a,5/5\na,t,7/5"), "0..5..5 0..5..7");
    assert_eq!(bounds("from,to,min,max\ns,a,1,4\n,t,2,7\na,t,0,3"), "1..4 2..7 0..3");
}

#[test]
fn a_program_counts_its_source_and_sink_from_zero() {
    let python = read("graph = [[0,16,13,0],[0,0,10,12],[0,4,0,14],[0,0,0,0]]\nsource = 1\nsink = 3").unwrap().network;
    assert_eq!((python.source(), python.sink()), (Some("2"), Some("4")));
}

#[test]
fn a_table_without_one_arc_to_a_row_is_refused_with_advice() {
    let refused = [
        ("s->a [2,7] a->t [1,5]", "a line of its own"),
        ("s a [2,7], s b [1,4]\na t [0,5], b t [1,9]", "a line of its own"),
        ("Arc,\"(s,a)\",\"(a,t)\"\nlower,1,2\ncapacity,5,6", "transpose"),
    ];
    for (text, advice) in refused {
        assert!(read(text).unwrap_err().to_string().contains(advice), "{text}");
    }
}

#[test]
fn a_matrix_of_costs_after_the_capacities_is_left_out() {
    for costs in ["0 3 0\n0 0 9\n0 0 0", "0 3 inf\ninf 0 9\ninf inf 0"] {
        let notices = reads(format!("0 7 0\n0 0 5\n0 0 0\n{costs}"), NUMBERED).concat();
        assert!(notices.contains("a matrix of costs") && notices.contains("minimum-cost flow"), "{notices}");
    }
    refuses("0 7 0\n0 0 5\n0 0 0\n0 3 1\n0 0 9\n0 0 0", &["row 4", "a second matrix"]);
}

#[test]
fn matrix_market_is_read_in_each_of_its_layouts() {
    reads("%%MatrixMarket matrix coordinate real general\n% pipes\n3 3 3\n1 2 7.0\n1 3 0\n2 3 5e0\n", NUMBERED);
    reads("%%MatrixMarket matrix array integer general\n3 3\n0\n0\n0\n7\n0\n0\n0\n5\n0", NUMBERED);
    reads("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2", "1 2; 1 -> 2 0..∞");
    refuses("%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 4", &["line 1", "no network"]);
    refuses("%%MatrixMarket matrix coordinate real general\n2 3 1\n2 1 4", &["line 2", "2 by 3"]);
    refuses("%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 4", &["line 3", "from 1 to 2"]);
    refuses("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 4", &["promises 2 lines"]);
}

#[test]
fn the_code_before_and_between_lists_is_read_or_told() {
    reads("source = 'a'\nedges = [('s', 'a', 2, 7), ('a', 't', 0, 5)]", "a t; s -> a 2..7; a -> t 0..5");
    let notices =
        reads("east = [('s', 'a', 2, 7)]\nscale = 3\nwest = [('a', 't', 0, 5)]", "s t; s -> a 2..7; a -> t 0..5");
    assert!(notices.concat().contains("code around the lists") && notices.concat().contains("the 2 lists"));
}
