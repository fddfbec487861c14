//! JSON, DIMACS, DOT and GraphML, and the formats that are refused by name.

use super::helpers::{PATH, PLAIN, reads, refuses};
use crate::formats::vocabulary::{CAPACITY, LOWER};

/// A graph whose first edge is on line 3.
const KEYED: &str = concat!(
    r#"<?xml version="1.0"?><graphml><key id="d0" for="edge" attr.name="Capacity"><default>5</default></key>"#,
    "\n",
    r#"<key id="d1" for="edge" attr.name="demand"/><graph edgedefault="directed">"#,
    "\n",
    r#"<edge source="s" target="&#97;"><data key="d0">7.0</data><data key="d1"><![CDATA[2]]></data></edge>"#,
    r#"<edge source="a" target="t"/></graph></graphml>"#,
);

#[test]
fn json_is_read_in_any_case_and_with_any_kind_of_id() {
    let notices = reads(
        r#"{"arcs": [{"from": "s", "to": "a", "Lower": "2.5", "capacity": 8, "colour": 1}, {"from": "a", "to": "t"}]}"#,
        PLAIN,
    );
    assert_eq!(notices, ["unknown keys were ignored: \"colour\""]);
    reads(r#"{"format": "minflow", "source": "s", "nodes": ["s", "t"], "arcs": []}"#, "s ?");
    let grid =
        r#"{"nodes": [{"id": [0, 0]}, {"id": 7}], "links": [{"source": [0, 0], "target": 7, "capacity": Infinity}]}"#;
    reads(grid, "(0, 0) 7; (0, 0) -> 7 0..∞");
}

#[test]
fn a_mistake_in_json_is_refused_with_its_place() {
    refuses(
        "{\"nodes\": [\"s\"],\n\"arcs\": [\n{\"from\": \"s\", \"to\": \"x\"}]}",
        &["line 3", "arc 1", "\"to\"", "\"x\""],
    );
    refuses(r#"{"arcs": [{"from": "s", "to": "t", "lower": true}]}"#, &["arc 1", "\"lower\"", "true"]);
    refuses(r#"{"arcs": [{"from": "s", "to": "t", "lower": 1, "lower": 2}]}"#, &["twice"]);
    refuses(r#"{"nodes": ["s", "s"], "arcs": []}"#, &["node 2", "twice"]);
    refuses(r#"{"format": "minflow", "version": 3, "graph": 1}"#, &["version 3"]);
    refuses("{\"arcs\": [\n1,]}", &["line 2 column 3"]);
    refuses(r#"{"arcs": [{"from": "s", "to": "t", "lower": NaN}]}"#, &["line 1", "NaN"]);
    refuses("// mine\n{\"arcs\": []}", &["expected an object", "// mine"]);
    refuses(format!("{{\"arcs\": {}", "[".repeat(100_000)), &["64 levels"]);
}

#[test]
fn a_list_of_networks_is_not_read_as_arcs() {
    refuses(include_str!("../../../tests/frozen/exercises-id17.json"), &["arc 1", "a whole network"]);
}

#[test]
fn dimacs_keeps_bounds_and_drops_costs() {
    reads("c two arcs\np max 3 2\nn 3 s\nn 1 t\na 3 2 4\na 2 1 5\n", "3 1; 3 -> 2 0..4; 2 -> 1 0..5");
    let notices = reads("p min 9 1\nn 2 -7\nn 5 7\na 5 2 1 8 3", "5 2; 5 -> 2 1..8");
    assert!(notices[0].contains("7 nodes") && notices[1].contains("supplies") && notices[2].contains("costs"));
    reads(
        "p min 3 2\nn 1 1\nn 2 1\nn 3 -2\na 1 2 0 1 0\na 2 3 0 2 0",
        "? ?; 1 -> 2 0..1; 2 -> 3 0..2; 1 supplies 1; 2 supplies 1; 3 supplies -2",
    );
    refuses("p max 2 2\na 1 2 1", &["promises 2 arcs"]);
    refuses("p max 2 1\n\na 1 3 1", &["line 3", "node 3"]);
    refuses("p max 99999999999999999999999 1", &["line 1", "limit of 10,000,000 nodes"]);
}

#[test]
fn one_list_of_words_serves_every_format() {
    let each_lower = LOWER.iter().zip(CAPACITY.iter().cycle());
    let each_capacity = LOWER.iter().cycle().zip(CAPACITY);
    for (lower, capacity) in each_lower.chain(each_capacity) {
        let data = format!(r#"<data key="{lower}">2</data><data key="{capacity}">7</data>"#);
        let keys =
            [lower, capacity].map(|name| format!(r#"<key id="{name}" for="edge" attr.name="{name}"/>"#)).concat();
        for input in [
            format!("from,to,{lower},{capacity}\ns,t,2,7"),
            format!(r#"[{{"from": "s", "to": "t", "{lower}": 2, "{capacity}": 7}}]"#),
            format!("digraph {{ s -> t [{lower}=2 {capacity}=7] }}"),
            format!(r#"<graphml>{keys}<graph><edge source="s" target="t">{data}</edge></graph></graphml>"#),
        ] {
            assert_eq!(reads(&input, "s t; s -> t 2..7"), [""; 0], "{input}");
        }
    }
}

#[test]
fn a_weight_is_not_taken_for_either_bound() {
    refuses(r#"{"edges": [{"source": "s", "target": "t", "weight": 3}]}"#, &["\"weight\" could be"]);
}

#[test]
fn the_usual_key_wins_over_a_synonym() {
    assert!(reads(r#"[{"u": "s", "v": "t", "capacity": 3, "c": 9}]"#, "s t; s -> t 0..3")[0].contains("\"c\""));
}

#[test]
fn dot_is_read_with_its_defaults_chains_and_labels() {
    for input in [
        "/* two */ strict digraph \"G\" { rankdir=LR node [shape=circle]; \
         s:e -> a [label=\"2\" + \"..7\", color=red] // one\n a -> t [xlabel=5] }",
        "digraph { edge [capacity=5]; subgraph cluster_0 { edge [lb=2, capacity=7] s -> a } \
         a -> t; s -> t [style=invis] }",
        "digraph { 0 [label=s]; 1 [label=<<b>a</b>>]; 2 [label=\"t\"]; \
         1 -> 0 [dir=back label=\"(2, 7)\"]; 1 -> 2 [label=\"cap=5\"] }",
    ] {
        reads(input, PATH);
    }
    reads(
        "digraph { s -> {a b} -> t [label=\"1/2\"] }",
        "s t; s -> a 0..2 = 1; s -> b 0..2 = 1; a -> t 0..2 = 1; b -> t 0..2 = 1",
    );
}

#[test]
fn a_subgraph_that_is_opened_again_keeps_its_nodes_and_its_defaults() {
    reads("digraph { subgraph m { a b } s -> subgraph m { a } [cap=3] }", "s ?; s -> a 0..3; s -> b 0..3");
    reads("digraph { subgraph m { edge [cap=5] } s -> a [l=2, u=7]; subgraph m { a -> t } }", PATH);
    // A name only holds within the subgraph around it.
    reads("digraph { subgraph x { subgraph m { a } } s -> subgraph m { t } }", "s t; s -> t 0..∞");
}

#[test]
fn a_dot_label_is_read_as_it_is_shown() {
    for (label, bounds) in [
        ("<2<BR/>7>", "2..7"),
        ("<<table>\n<tr><td>2</td><td><b>1</b>7</td></tr></table>>", "2..17"),
        ("<<sup>3</sup>&frasl;<sub>7</sub>>", "0..7 = 3"),
        ("\"[2,&infin;]\"", "2..∞"),
        ("\"2 &#8804; f &#x2264; 7\"", "2..7"),
    ] {
        reads(format!("digraph {{ s -> t [label={label}] }}"), &format!("s t; s -> t {bounds}"));
    }
    refuses("digraph { s -> t [label=<10<SUP>3</SUP>>] }", &["\"10^3\" is not bounds"]);
}

#[test]
fn faulty_dot_is_refused_with_its_cause() {
    refuses("digraph { s -> t [key=a]; s -> t [key=a] }", &["same ends"]);
    refuses("graph { s -> t }", &["a graph \"--\""]);
    refuses("digraph {\n s -> t [label=\"3/7 at $2\"] }", &["line 2", "\"3/7 at $2\" is not bounds"]);
    refuses("digraph {\n s -> \n}", &["line 3", "expected a name"]);
}

#[test]
fn dot_past_a_limit_is_refused() {
    refuses(format!("digraph {}", "{".repeat(100_000)), &["64 levels"]);
    let many = (0..4000).map(|node| format!("n{node} ")).collect::<String>();
    refuses(format!("digraph {{ {{{many}}} -> {{{many}}} }}"), &["limit of 10,000,000 arcs"]);
    let some = (0..2000).map(|node| format!("n{node} ")).collect::<String>();
    refuses(format!("digraph {{ {{{some}}} -> {{{some}}} }}"), &["limit of 1,000,000 arcs"]);
    let again = " -> subgraph m {}".repeat(600);
    refuses(format!("digraph {{ subgraph m {{{some}}} s {again} }}"), &["limit of 1,000,000 arcs"]);
}

#[test]
fn graphml_is_read_with_its_keys_and_defaults() {
    reads(KEYED, PATH);
}

#[test]
fn a_drawing_of_yed_is_read_by_its_labels() {
    let node = |id, name| {
        let shape = format!("<y:ShapeNode><y:NodeLabel>{name}<y:LabelModel/></y:NodeLabel></y:ShapeNode>");
        format!(r#"<node id="n{id}"><data key="g">{shape}</data></node>"#)
    };
    let edge = |id: u8, label| {
        format!(
            r#"<edge source="n{id}" target="n{}"><data key="g"><y:EdgeLabel>{label}</y:EdgeLabel></data></edge>"#,
            id + 1
        )
    };
    let drawn = [node(0, "s"), node(1, "a"), node(2, "t"), edge(0, "[2, 7]"), edge(1, "[0, 5]")].concat();
    reads(format!(r#"<graphml><key id="g" yfiles.type="graphics"/><graph>{drawn}</graph></graphml>"#), PATH);
}

#[test]
fn an_edge_of_yed_follows_its_arrowhead_and_may_have_several_labels() {
    let drawing = |at_source: &str, at_target: &str| {
        let arrows = format!(r#"<y:Arrows source="{at_source}" target="{at_target}"/>"#);
        let labels = "<y:EdgeLabel>2..7</y:EdgeLabel><y:EdgeLabel>e1</y:EdgeLabel>";
        let edge = format!(r#"<edge source="t" target="s"><data key="g">{arrows}{labels}</data></edge>"#);
        format!(r#"<graphml><key id="g" yfiles.type="edgegraphics"/><graph>{edge}</graph></graphml>"#)
    };
    assert!(reads(drawing("standard", "none"), "s t; s -> t 2..7")[0].contains("arrowheads"));
    reads(drawing("circle", "delta"), "s t; t -> s 2..7");
    reads(drawing("standard", "standard"), "s t; t -- s 2..7");
    reads(drawing("none", "none"), "s t; t -- s 2..7");
}

#[test]
fn graph_online_keeps_everything_in_xml_attributes() {
    let saved = r#"<graphml><graph id="Graph" uidGraph="3" uidEdge="9">
        <node positionX="8" positionY="1" id="0" mainText="s" upText=""/><node id="1" mainText="a"/>
        <node id="2" mainText="t"/>
        <edge source="0" target="1" isDirect="true" weight="1" useWeight="false" text="2..7"/>
        <edge vertex1="1" vertex2="2" isDirect="true" weight="5" useWeight="true" model_width="4"/></graph></graphml>"#;
    assert_eq!(reads(saved, PATH), ["a number by itself is the capacity", "the nodes are named by their labels"]);
    reads(saved.replace(r#"isDirect="true""#, r#"isDirect="false""#), &PATH.replace("->", "--"));
}

#[test]
fn an_edge_is_directed_by_its_own_word_or_by_that_of_its_own_graph() {
    reads(KEYED.replace("\"directed", "\"undirected").replace("<edge ", "<edge directed=\"1\" "), PATH);
    let group = r#"<node id="g"><graph edgedefault="directed"/></node><edge source="s" target="t"/>"#;
    reads(format!(r#"<graphml><graph edgedefault="undirected">{group}</graph></graphml>"#), "s t; s -- t 0..∞");
}

#[test]
fn faulty_or_hostile_graphml_is_refused() {
    refuses(&KEYED[..KEYED.len() - 10], &["cut short"]);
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
fn the_nodes_of_a_json_file_may_be_an_object_by_their_names() {
    let file = r#"{"nodes": {"s": {}, "t": {"demand": 3}}, "arcs": [{"from": "s", "to": "t", "capacity": 9}]}"#;
    assert!(reads(file, "? ?; s -> t 0..9; t supplies -3").concat().contains("demand"));
}
