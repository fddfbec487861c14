//! Each form by example.

use super::*;

const PATH: &str = "s t; s -> a 2..7; a -> t 0..5";
const NUMBERED: &str = "1 3; 1 -> 2 0..7; 2 -> 3 0..5";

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
    reads("(0,0) (0,1) 2 7", "(0,0) (0,1); (0,0) -> (0,1) 2..7");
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
fn matrices_are_read_bare_labelled_or_as_code() {
    for input in [
        "0 7 0\n0 0 5\n0 0 0",
        "Capacities\n3\n- 7 -\n- - 5\n- - -",
        "0,7,inf\ninf,0,5\ninf,inf,0",
        "  1 2 3\n1 0 7 0\n2 0 0 5\n3 0 0 0",
        "import numpy as np\nC = np.array([[0., 7., 0.],\n [0., 0., 5.],\n [0., 0., 0.]])\nsource = 0; sink = 2\nprint(flow(C))",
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
    refuses(",s,a,t\ns,0,4,1\na,0,0,n/a\nt,0,0,0", &["row 3", "column \"t\"", "n/a"]);
    refuses(",s,t\ns,0,4\nt,0,0\nTotal,0,4", &["row \"Total\""]);
    refuses("[[0, 7], [0, 0]", &["line 1", "never closed"]);
    refuses("0 7 0 0 0\n0 0 5 0\n0 0 0 0 1", &["row 1"]);
}

#[test]
fn one_list_of_words_serves_every_format() {
    for (lower, capacity) in vocabulary::LOWER
        .iter()
        .zip(vocabulary::CAPACITY.iter().cycle())
        .chain(vocabulary::LOWER.iter().cycle().zip(vocabulary::CAPACITY))
    {
        let keys =
            [lower, capacity].map(|name| format!(r#"<key id="{name}" for="edge" attr.name="{name}"/>"#)).concat();
        for input in [
            format!("from,to,{lower},{capacity}\ns,t,2,7"),
            format!(r#"[{{"from": "s", "to": "t", "{lower}": 2, "{capacity}": 7}}]"#),
            format!("digraph {{ s -> t [{lower}=2 {capacity}=7] }}"),
            format!(
                r#"<graphml>{keys}<graph><edge source="s" target="t"><data key="{lower}">2</data><data key="{capacity}">7</data></edge></graph></graphml>"#
            ),
        ] {
            assert_eq!(reads(&input, "s t; s -> t 2..7"), [""; 0], "{input}");
        }
    }
    refuses(r#"{"edges": [{"source": "s", "target": "t", "weight": 3}]}"#, &["\"weight\" could be"]);
    assert!(reads(r#"[{"u": "s", "v": "t", "capacity": 3, "c": 9}]"#, "s t; s -> t 0..3")[0].contains("\"c\""));
}

#[test]
fn noise_is_rounded_and_precision_is_refused() {
    assert!(reads("s t 5.551115123125783e-17..2.9999999999999996", "s t; s -> t 0..3")[0].contains("rounded"));
    reads(r#"[{"from": "s", "to": "t", "capacity": 0.10000000149011612}]"#, "s t; s -> t 0..0.1");
    refuses("s t 0 0.1234567", &["6 decimal places"]);
}

#[test]
fn code_pages_are_detected_or_named() {
    use encoding_rs::*;
    for (encoding, name) in [
        (SHIFT_JIS, "東京の倉庫"),
        (EUC_KR, "서울창고"),
        (BIG5, "台北倉庫"),
        (WINDOWS_1253, "Αθήνα"),
        (KOI8_U, "Москва"),
        (WINDOWS_1250, "Łódź"),
        (WINDOWS_1252, "Köln"),
    ] {
        let (text, expected) = (format!("s {name} 2..7\n{name} t 0..5"), PATH.replace(" a", &format!(" {name}")));
        let bytes = encoding.encode(&text).0;
        assert!(reads(&bytes, &expected)[0].contains("not UTF-8"));
        assert_eq!(read_with(&bytes, &ReadOptions::default().encoding(encoding.name())).unwrap().notices, [""; 0]);
    }
}

#[test]
fn dot_is_read_with_its_defaults_chains_and_labels() {
    for input in [
        "/* two */ strict digraph \"G\" { rankdir=LR node [shape=circle]; s:e -> a [label=\"2\" + \"..7\", color=red] // one\n a -> t [xlabel=5] }",
        "digraph { edge [capacity=5]; subgraph cluster_0 { edge [lb=2, capacity=7] s -> a } a -> t; s -> t [style=invis] }",
        "digraph { 0 [label=s]; 1 [label=<<b>a</b>>]; 2 [label=\"t\"]; 1 -> 0 [dir=back label=\"(2, 7)\"]; 1 -> 2 [label=\"cap=5\"] }",
    ] {
        reads(input, PATH);
    }
    reads(
        "digraph { s -> {a b} -> t [label=\"1/2\"] }",
        "s t; s -> a 0..2 = 1; s -> b 0..2 = 1; a -> t 0..2 = 1; b -> t 0..2 = 1",
    );
    refuses("graph { s -- t }", &["undirected"]);
    refuses("digraph {\n s -> t [label=\"3/7 at $2\"] }", &["line 2", "\"3/7 at $2\" is not bounds"]);
    refuses("digraph {\n s -> \n}", &["line 3", "expected a name"]);
    refuses(format!("digraph {}", "{".repeat(100_000)), &["64 levels"]);
    let many = (0..4000).map(|node| format!("n{node} ")).collect::<String>();
    refuses(format!("digraph {{ {{{many}}} -> {{{many}}} }}"), &["limit of 10,000,000 arcs"]);
}

#[test]
fn graphml_is_read_with_its_keys_and_within_the_limits() {
    let keyed = r#"<?xml version="1.0"?><graphml><key id="d0" for="edge" attr.name="Capacity"><default>5</default></key>
        <key id="d1" for="edge" attr.name="demand"/><graph edgedefault="directed">
        <edge source="s" target="&#97;"><data key="d0">7.0</data><data key="d1"><![CDATA[2]]></data></edge><edge source="a" target="t"/></graph></graphml>"#;
    reads(keyed, PATH);
    let node = |id, name| {
        format!(
            r#"<node id="n{id}"><data key="g"><y:ShapeNode><y:NodeLabel>{name}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>"#
        )
    };
    let edge = |id: u8, label| {
        format!(
            r#"<edge source="n{id}" target="n{}"><data key="g"><y:EdgeLabel>{label}</y:EdgeLabel></data></edge>"#,
            id + 1
        )
    };
    let drawn = [node(0, "s"), node(1, "a"), node(2, "t"), edge(0, "[2, 7]"), edge(1, "[0, 5]")].concat();
    reads(format!(r#"<graphml><key id="g" yfiles.type="graphics"/><graph>{drawn}</graph></graphml>"#), PATH);

    refuses(keyed.replace("\"directed", "\"undirected"), &["line 3", "undirected"]);
    refuses(&keyed[..keyed.len() - 10], &["cut short"]);
    refuses(format!("<graphml>{}", "<a>".repeat(100_000)), &["64 levels"]);
    refuses(r#"<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>"#, &["entities"]);
}

#[test]
fn a_format_that_we_know_and_do_not_read_is_refused_by_name() {
    for (input, name) in [
        ("param cap :=\ns a 7\na t 5;", "AMPL"),
        ("```mermaid\ngraph TD\n s -->|7| a\n```", "Mermaid"),
        ("graph [\n directed 1\n edge [\n source 1\n ]\n]", "GML"),
        ("\\begin{tikzpicture}\n\\draw (s) -- node {2/7} (a);", "TikZ"),
        ("G.add_edge('s', 'a', capacity=7)", "a program"),
        ("a 1 2 0 7\na 2 3 0 5", "begins with a letter"),
        ("%PDF-1.7", "PDF"),
    ] {
        refuses(input, &[name]);
    }
}

#[test]
fn titles_and_headings_say_what_the_numbers_are() {
    let read = |text: &str| crate::read(text).map(|reading| reading.network);
    let bounds =
        |text: &str| read(text).unwrap().arcs.iter().map(|arc| arc.bounds_text()).collect::<Vec<_>>().join(" ");
    assert_eq!(bounds("capacity = [[0,5,6],[0,0,7],[0,0,0]]\ncost = [[0,1,2],[0,0,3],[0,0,0]]"), "0..5 0..6 0..7");
    assert_eq!(bounds("Flow\n0 1 2\n0 0 1\n0 0 0\n\nCapacity\n0 5 6\n0 0 7\n0 0 0"), "0..1..5 0..2..6 0..1..7");
    assert_eq!(bounds("Lower bounds\n,s,a,t\ns,0,2,1\na,0,0,3\nt,0,0,0"), "2..∞ 1..∞ 3..∞");
    assert_eq!(bounds("from,to,min/max\ns,a,2/5\na,t,1/7"), "2..5 1..7");
    assert_eq!(bounds("from,to,capacity/flow\ns,a,5/5\na,t,7/5"), "0..5..5 0..5..7");
    assert_eq!(bounds("from,to,min,max\ns,a,1,4\n,t,2,7\na,t,0,3"), "1..4 2..7 0..3");

    let python = read("graph = [[0,16,13,0],[0,0,10,12],[0,4,0,14],[0,0,0,0]]\nsource = 1\nsink = 3").unwrap();
    assert_eq!((python.source(), python.sink()), (Some("2"), Some("4")));
    let refused = [
        ("s->a [2,7]; a->t [1,5]", "a line of its own"),
        ("(s,a) [2,7], (s,b) [1,4]\n(a,t) [0,5], (b,t) [1,9]", "a line of its own"),
        ("Arc,\"(s,a)\",\"(a,t)\"\nlower,1,2\ncapacity,5,6", "transpose"),
    ];
    for (text, advice) in refused {
        assert!(read(text).unwrap_err().to_string().contains(advice), "{text}");
    }
}
