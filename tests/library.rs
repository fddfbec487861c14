//! The library, used as another crate uses it.

use minflow::{ErrorKind, NetworkBuilder, Options, Place, read, solve};

#[test]
fn an_error_has_a_kind_and_its_places() {
    let refusal = |text: &str| read(text).and_then(|reading| solve(&reading.network, Options::default())).unwrap_err();
    for (text, kind, places) in [
        ("from,to,min,max\n\ns,t,1,x", ErrorKind::Malformed, "row 3, column \"capacity\""),
        ("{\"arcs\": [\n1,]}", ErrorKind::Malformed, "line 2 column 3"),
        ("s a 5\na t 3", ErrorKind::Ambiguous, "row 1"),
        (r#"{"directed": false, "edges": []}"#, ErrorKind::Unsupported, ""),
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
