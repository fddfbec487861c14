//! Tables of arcs, as people save and type them.

use super::helpers::{NUMBERED, PATH, PLAIN, content, reads, refuses};
use crate::formats::{OneNumber, ReadOptions, read_with};

#[test]
fn tables_read_alike_however_they_were_saved() {
    for input in [
        "from,to,lower,capacity\ns,a,2.5,8\na,t,0,inf",
        "\u{feff}sep=;\r\nSheet 1;;;\r\n\r\nHEAD;Max (t/h);Tail;Min\r\na;8;s;2,5\r\n;;;\r\nt;;a;\r\n",
        "source\ttarget\tLower bound\tUpper_Bound\rs\ta\t2,50\t8.0\ra\tt\t0\t∞\r",
        ",u,v,l,c\n0,s,a,2.5,8\n1,a,t,0,\n",
        "i,j,l,u\n\"s\", \"a\", \"2,5\", 8e0,,\n a , t ,0,Infinity",
        "| from | to | lower | capacity |\n| s | a | 2.5 | 8 |\n| a | t | 0 | |",
        "Pipes\n\n|from|to|lower|capacity|\n|-|:-|-:|-|\n|s|a|2.5|8|\n|a|t|0||",
        "from|to|lower|capacity\n-|-|-|-\ns|a|2.5|8\na|t|0|",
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
    refuses("from,to,min,max\ns,t,1,2\n,,1,5", &["row 3", "empty"]);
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
fn notation_is_read_as_courses_write_it() {
    for input in [
        "(s,a) [2,7]\n(a,t) [0,5]",
        "(s, a): (2, 7)\n(a, t): (0, 5)",
        "s -> a: (2;7)\na -> t : (0;5)",
        "s-a 2..7\na-t ..5",
        "s-a 2 7\na-t 0 5",
        "s a 2-7\na t 0–5",
        "s a 2 ≤ f ≤ 7\na t <= 5",
        "s a l=2, u=7\na t cap: 5",
        "s,a,[2,7]\na,t,[0,5]",
        "（s,a） [2 ,7]\n(a , t) [0 , 5]",
        "s;a;(2;7)\na;t;(0;5)",
        "(s, a, 2, 7),\n(a, t, 0, 5)",
        "from,to,bounds\ns,a,\"[2,7]\"\na,t,[0,5]",
        "from to lower capacity\ns a 2..7\na t 0 5",
        "arc,lower,capacity\n\"(s,a)\",2,7\na->t,0,5",
        "edges = [('s', 'a', 2, 7),  # the first\n ('a', 't', 0, 5)]",
        "[[\"s\", \"a\", 2, 7], [\"a\", \"t\", 0, 5]]",
        "s，a，２，７\na，t，０，５",
        "| from | to | lower | capacity |\n|---|---|--:|--:|\n| s | a | 2 | 7 |\n| a | t | 0 | 5 |",
    ] {
        reads(input, PATH);
    }
}

#[test]
fn a_notation_may_hold_a_flow() {
    for input in [
        "s t [2,7] 3",
        "s t 3/[2,7]",
        "s t (2,3,7)",
        "s t 2 ≤ 3 ≤ 7",
        "s t 2/3/7",
        "from,to,lower,flow/capacity\ns,t,2,3/7",
    ] {
        reads(input, "s t; s -> t 2..7 = 3");
    }
    assert!(reads("s t 3/7", "s t; s -> t 0..7 = 3")[0].contains("flow and capacity"));
}

#[test]
fn a_tuple_may_be_the_name_of_a_node() {
    reads("(0,0) (0,1) 2 7", "(0,0) (0,1); (0,0) -> (0,1) 2..7");
}

#[test]
fn a_line_may_state_the_source_or_the_sink() {
    reads("source: x\nsink = y\ny x 0..1\nx y 0..1", "x y; y -> x 0..1; x -> y 0..1");
}

#[test]
fn a_header_in_any_language_is_read_by_its_shape_with_a_notice() {
    for input in [
        "von;nach;oben;unten\ns;a;7;2\na;t;5;0",
        "Nr.;Откуда;Куда;Нижняя граница;Пропускная способность;Стоимость\n1;s;a;2;7;9\n2;a;t;0;5;1",
        "起点,终点,下界,上界\ns,a,2,7\na,t,0,5",
        "mistä,mihin,alaraja,yläraja\ns,a,2,7\na,t,0,5",
        "honnan,hová,felső,alsó\ns,a,7,2\na,t,5,0",
        "from,to,Untergrenze,Kapazität\ns,a,2,7\na,t,0,5",
        "de à capacité minimum\ns a 7 2\na t 5 0",
    ] {
        assert!(reads(input, PATH)[0].contains("by their shape"), "{input}");
    }
    refuses("mistä,mihin,määrä\ns,a,7", &["row 1", "\"määrä\" could be its lower bound or its capacity"]);
    refuses("s a 7 1\na t 2 5\ns t 9 2", &["2 of 3 rows"]);
}

#[test]
fn a_count_line_is_told_from_an_arc() {
    for input in [
        "3 2\n1 2 7\n2 3 5",
        "3 2 1 3\n1 2 7\n2 3 5",
        "3\n2\n1 2 0 7\n2 3 0 5",
        "1\n3 2\n1 2 7\n2 3 5\n1 3",
        "2 3\n1 2 7\n2 3 5\n0 0",
        "3 2\n1 3\n1 2 7\n2 3 5",
    ] {
        assert!(reads(input, NUMBERED)[0].contains("a count line, then 2 arcs"), "{input}");
    }
    reads("3 2\n1 2 5\n0 1 7", "0 2; 1 -> 2 0..5; 0 -> 1 0..7");
    reads("3 2 s t\ns a 2 7\na t 0 5", PATH);
    reads("4 3 0 9\n3 2 0 5\n2 1 0 4\n3 1 0 1", "4 1; 4 -> 3 0..9; 3 -> 2 0..5; 2 -> 1 0..4; 3 -> 1 0..1");
    refuses("4 5\n1 2 7\n2 4 5", &["row 1", "promises 5 arcs", "has 2"]);
    refuses("4 5 1 4\n1 2 0 7\n2 4 0 5", &["could be", "count line"]);
    refuses("3 2\n1 2 7\n2 9 5", &["row 1", "a node 9"]);
}

#[test]
fn noise_is_rounded_and_precision_is_refused() {
    assert!(reads("s t 5.551115123125783e-17..2.9999999999999996", "s t; s -> t 0..3")[0].contains("rounded"));
    reads(r#"[{"from": "s", "to": "t", "capacity": 0.10000000149011612}]"#, "s t; s -> t 0..0.1");
    refuses("s t 0 0.1234567", &["6 decimal places"]);
}

#[test]
fn an_error_of_a_spreadsheet_is_refused_by_its_name() {
    for error in ["#N/A", "#REF!", "#DIV/0!", "#NAME?", "#WERT!", "#NV", "Err:502"] {
        refuses(format!("from,to,min,max\ns,a,2,7\n{error},t,0,5"), &["row 3", "\"from\"", error, "formula"]);
        refuses(format!("from,to,min,max\ns,{error},2,7\na,t,0,5"), &["row 2", "\"to\"", error]);
        refuses(format!("s,a,2,7\na,t,0,{error}"), &["row 2", "capacity", error, "formula"]);
        reads(format!("from,to,min,max,note\ns,a,2,7,{error}\na,t,0,5,"), PATH);
    }
    reads("#TODO check!\ns a 2 7\n#WAIT\na t 0 5", PATH);
}

#[test]
fn a_first_arc_is_no_header_though_its_nodes_are_named_like_columns() {
    for (first, second) in [("{'capacity': 2}", "{'capacity': 5}"), ("capacity=2", "capacity=5"), ("[0,2]", "[0,5]")] {
        reads(format!("u v {first}\nv t {second}"), "u t; u -> v 0..2; v -> t 0..5");
    }
    reads("i,j,0/2\nj,t,0/5", "i t; i -> j 0..2 = 0; j -> t 0..5 = 0");
}

#[test]
fn a_second_source_does_not_replace_the_first() {
    reads("source: s\ns a 2 7\na t 0 5\nsource: s", PATH);
}

#[test]
fn a_column_of_costs_is_left_out_with_a_word_on_the_difference() {
    for input in [
        "i,j,c,l,u\ns,a,12,2,7\na,t,30,0,5",
        "from,to,lower,capacity,unit cost\ns,a,2,7,1\na,t,0,5,1",
        "von;nach;Kosten;min;max\ns;a;1;2;7\na;t;1;0;5",
    ] {
        assert!(reads(input, PATH).concat().contains("minimum-cost flow"), "{input}");
    }
    for input in
        ["source,target,capacity,weight\n1,2,7,3\n2,3,5,9", "i j c u\n1 2 3 7\n2 3 9 5", "u,v,c,w\n1,2,7,3\n2,3,5,9"]
    {
        assert!(reads(input, NUMBERED).concat().contains("minimum-cost flow"), "{input}");
    }
}

#[test]
fn the_other_names_beside_named_bounds_are_told() {
    let edge_list = "1 2 {'capacity': 7, 'weight': 3, 'color': 'red'}\n2 3 {'capacity': 5, 'weight': 1}";
    let notices = reads(edge_list, NUMBERED).concat();
    assert!(notices.contains("\"weight\", \"color\"") && notices.contains("minimum-cost flow"), "{notices}");
    assert!(reads("s a l=2 u=7 cost=3\na t u=5", PATH).concat().contains("\"cost\""));
    refuses("s a {'capacity': 7}\na t {'capacity': 5, 'least': 2}", &["row 2", "least"]);
}

#[test]
fn rows_of_totals_and_of_units_are_left_out_with_a_notice() {
    for totals in ["Total,,2,12", ",Summe:,2,12", "TOTAL,TOTAL,2,12", "合计,,,12", ",,2,12"] {
        let notices = reads(format!("from,to,min,max\ns,a,2,7\na,t,0,5\n{totals}"), PATH);
        assert_eq!(notices, ["row 4 was left out as a row of totals"]);
    }
    reads("max,min,to,from\n7,2,a,s\n5,0,t,a\n12,2,,Total", "s t; s -> a 2..7; a -> t 0..5");
    assert!(reads("s a 2 7\na t 0 5\ntotal 2 12", PATH).concat().contains("row 3 was left out"));
    for units in [",,m3/s,m3/s", "-,-,[t/h],[t/h]", "(node),(node),(l),(l)", "node,node,units,units"] {
        let notices = reads(format!("from,to,min,max\n{units}\ns,a,2,7\na,t,0,5"), PATH);
        assert_eq!(notices, ["row 2 was left out as a row of units"]);
    }
    reads("from,to,min,max\ns,sum,2,7\nsum,t,0,5", "s t; s -> sum 2..7; sum -> t 0..5");
    refuses("from,to,min,max\ns,a,two,seven\na,t,0,5", &["row 2", "two"]);
}

#[test]
fn under_unknown_headings_the_ends_are_two_columns_that_share_their_names() {
    let notices = reads("Pipe,Kind,Upstream,Downstream,Min,Max\nP1,steel,s,a,2,7\nP2,clay,a,t,0,5", PATH);
    assert!(notices.concat().contains("\"Pipe\", \"Kind\""), "{notices:?}");
    refuses("Id,Label,X,Y\n1,Well,10,40\n2,Pump,60,45", &["row 1", "nodes and not arcs"]);
    refuses("Town,Code,Min,Max\nWell,W,10,40\nPump,P,20,45", &["nodes and not arcs"]);
}

#[test]
fn a_number_within_an_arrow_belongs_to_the_arc() {
    let options = ReadOptions::default().one_number(OneNumber::Capacity);
    let read = |text| content(&read_with(text, &options).unwrap().network);
    assert_eq!(read("s -> 8 -> a\na->5->t;"), "s t; s -> a 0..8; a -> t 0..5");
    assert_eq!(read("(4,0)->8->(4,6);\n(4,6)->9->(5,1);"), "(4,0) (5,1); (4,0) -> (4,6) 0..8; (4,6) -> (5,1) 0..9");
    assert_eq!(read("s -> 1 -> 8\n1 -> t -> inf"), "s t; s -> 1 0..8; 1 -> t 0..∞");
}

#[test]
fn an_equals_sign_may_follow_the_ends_but_is_no_node() {
    let notices = reads("Size = 3\ns -> a = 2..7\na -> t = 0..5\nlimit = 9", PATH).concat();
    assert!(notices.contains("row 1") && notices.contains("row 4"), "{notices}");
}

#[test]
fn a_stated_source_that_no_arc_mentions_is_told() {
    let notices = reads("source = 0\ns a 2..7\na t 0..5", "0 t; s -> a 2..7; a -> t 0..5");
    assert_eq!(notices, ["row 1 was read as a node with no arc, \"0\""]);
}

#[test]
fn one_count_and_the_two_ends_are_no_arc_if_all_three_come_out_right() {
    let arcs = "0 1 7\n1 2 5\n0 2 1\n0 2 1";
    let expected = "0 2; 0 -> 1 0..7; 1 -> 2 0..5; 0 -> 2 0..1; 0 -> 2 0..1";
    for count_line in ["4 0 2", "3 0 2"] {
        assert!(reads(format!("{count_line}\n{arcs}"), expected).concat().contains("count line"));
    }
    for first_arc in ["5 0 2", "4 0 9", "1 0 2"] {
        refuses(format!("{first_arc}\n{arcs}"), &["lower bound or its capacity"]);
    }
}

#[test]
fn a_distance_beside_a_capacity_is_not_offered_as_the_lower_bound() {
    let notices = reads("from,to,distance_m,capacity_mbps\n1,2,300,7\n2,3,250,5", NUMBERED);
    assert!(notices.concat().contains("ignored: \"distance_m\""), "{notices:?}");
    refuses("from,to,travel_time_min,distance_km\n1,2,12,4", &["\"travel_time_min\", holds numbers"]);
    refuses("from,to,minutes\n1,2,12", &["lower bound or its capacity"]);
    refuses("from,to,distance\n1,2,300", &["lower bound or its capacity"]);
}

#[test]
fn the_last_node_is_doubted_as_the_sink_if_arcs_leave_it_and_another_has_none_out() {
    let notices = reads("3 2\n1 3 7\n3 2 5", "1 3; 1 -> 3 0..7; 3 -> 2 0..5").concat();
    assert!(notices.contains("only \"2\" has none out"), "{notices}");
    assert!(!reads("3 2\n1 2 7\n2 3 5", NUMBERED).concat().contains("none out"));
}
