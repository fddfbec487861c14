//! The library, used as another crate uses it.

use minflow::{Amount, Answer, ErrorKind, NetworkBuilder, Options, Place, read, solve, trace};

#[test]
fn an_error_has_a_kind_and_its_places() {
    let refusal = |text: &str| read(text).and_then(|reading| solve(&reading.network, Options::default())).unwrap_err();
    for (text, kind, places) in [
        ("from,to,min,max\n\ns,t,1,x", ErrorKind::Malformed, "row 3, column \"capacity\""),
        ("{\"arcs\": [\n1,]}", ErrorKind::Malformed, "line 2 column 3"),
        ("s a 5\na t 3", ErrorKind::Ambiguous, "row 1"),
        (r#"{"format": "minflow", "version": 3}"#, ErrorKind::Unsupported, ""),
        ("p max 99999999999 1", ErrorKind::TooLarge, "line 1"),
        ("s a 0.000001 1e15\na t 0 1", ErrorKind::TooLarge, ""),
        ("{\"nodes\": [],\n\"arcs\": [{\"from\": 1}]}", ErrorKind::UnknownName, "line 2, arc 1, \"from\""),
        ("s a 0 1\na t 6 5", ErrorKind::Invalid, "arc a -> t"),
    ] {
        let error = refusal(text);
        let told: Vec<String> = error.places().iter().map(Place::to_string).collect();
        assert_eq!((error.kind(), told.join(", ").as_str()), (kind, places), "{error}");
    }

    let network = NetworkBuilder::new("s", "t").arc("s", "t", 0, 1).arc("s", "t", 6, 5).build();
    let error = solve(&network, Options::default()).unwrap_err();
    assert!(matches!(error.places(), [Place::Arc { index: 1, .. }]));
    assert_eq!(error.cause(), "the lower bound 6 is above the capacity 5");
}

#[test]
fn a_network_is_read_back_so_that_flows_can_be_matched_to_arcs() {
    let network = read("Pipes\nfrom to lower capacity flow\nx t 0 inf 3\ns x 2 7 3").unwrap().network;
    assert_eq!((network.title(), network.source(), network.sink()), ("Pipes", Some("s"), Some("t")));
    assert_eq!(network.nodes().collect::<Vec<_>>(), ["x", "t", "s"]);

    let Answer::Optimal(solution) = solve(&network, Options::default()).unwrap() else { panic!() };
    let matched = network
        .arcs()
        .zip(solution.flow)
        .map(|(arc, flow)| (arc.from, arc.to, arc.lower, arc.capacity, arc.flow, flow));
    let [zero, two, three, seven] = [0, 2, 3, 7].map(Amount::from);
    assert_eq!(
        matched.collect::<Vec<_>>(),
        [("x", "t", zero, None, Some(three), two), ("s", "x", two, Some(seven), Some(three), two)]
    );
}

#[test]
fn the_builder_makes_nothing_that_cannot_be_read() {
    let long = "é".repeat(300);
    for bad in ["", "  ", "a\nb", &long] {
        // Each bad name is beside the name that it would be mended to, and one that differs only far along.
        let others = ["unnamed", "a b", &long[..400], &format!("{long}x")];
        let builder = others.iter().fold(NetworkBuilder::new(bad, "t"), |builder, to| builder.arc(bad, to, 0, 1));
        let network = builder.clone().build();
        assert_eq!((network.node_count(), &read(network.to_json()).unwrap().network), (6, &network));
        assert_eq!(network.nodes().skip(2).take(3).collect::<Vec<_>>(), others[..3]);
        assert!(matches!(builder.try_build().unwrap_err().places(), [Place::Node { index: 0, .. }]));
    }
    assert_eq!(NetworkBuilder::new("s", "t").try_build().unwrap().node_count(), 2);
}

#[test]
fn a_trace_can_be_finished_on_another_thread() {
    let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 0, 9).build();
    let mut steps = trace(&network, Options::default()).unwrap();
    steps.nth(1);
    assert_eq!(std::thread::spawn(move || steps.count()).join().unwrap(), 3);
}
