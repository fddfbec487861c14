use proptest::prelude::*;

use super::*;
use crate::formats::Limits;
use crate::formats::report::{Audience, Report};
use crate::solver::{Heuristics, Labels, trace_for};
use crate::teaching::trace::check::{Verdict, check};
use crate::teaching::trace::operation::read_trace;
use crate::testing::{planted, seeded, unplanted};

fn lines(network: &Network, options: Options) -> Vec<String> {
    let events = trace_for(network, options.goal, options).unwrap();
    events.map(|event| serde_json::to_string(&Report::of_event(&event, Audience::Json)).unwrap()).collect()
}

fn checked(network: &Network, options: Options, lines: &[String]) -> (Verdict, String) {
    let trace = read_trace(lines.join("\n").as_bytes(), Limits::NATIVE).unwrap();
    let check = check(&Rc::new(network.clone()), options, &trace).unwrap();
    (check.verdict.clone(), check.sentence().spelt_out())
}

fn choices() -> impl Strategy<Value = Options> {
    use prop::sample::select;
    (select(Goal::VARIANTS), select(Algorithm::VARIANTS), select(Heuristics::VARIANTS), select(Labels::VARIANTS))
        .prop_map(|(goal, algorithm, heuristics, labels)| {
            Options::default().algorithm(algorithm).heuristics(heuristics).labels(labels).turned_to(goal)
        })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_solvers_own_trace_is_legal_and_so_are_its_moves_alone(network in prop_oneof![planted(), unplanted()], options in choices()) {
        let all = lines(&network, options);
        let (verdict, sentence) = checked(&network, options, &all);
        prop_assert!(matches!(verdict, Verdict::Legal(_)), "{sentence}\n{}", all.join("\n"));
        let is_move = |line: &String| ["pull", "push", "relabel", "decrease", "augment"].iter().any(|op| line.contains(&format!("\"op\":\"{op}\"")));
        let moves: Vec<String> = all.into_iter().filter(is_move).collect();
        if let Some((_, fewer)) = moves.split_last() {
            let (verdict, sentence) = checked(&network, options, &moves);
            prop_assert!(matches!(verdict, Verdict::Legal(_)), "{sentence}");
            prop_assert!(matches!(checked(&network, options, fewer).0, Verdict::Incomplete(_)));
        }
    }
}

#[test]
fn the_first_illegal_line_is_named_with_the_reason_of_practice() {
    let (network, options) = (case("six-nodes"), Options::default());
    let right = lines(&network, options);
    let pull = right.iter().position(|line| line.contains("\"pull\"")).unwrap();
    let with = |place: usize, from: &str, to: &str| {
        let mut lines = right.clone();
        lines[place] = lines[place].replace(from, to);
        checked(&network, options, &lines).1
    };
    let too_much = with(pull, "\"amount\":", "\"amount\":9");
    assert!(too_much.starts_with(&format!("After 0 legal moves, line {} is illegal.", pull + 1)), "{too_much}");
    assert!(with(pull, "\"node\":\"", "\"node\":\"x").contains("No node is named"));
    assert!(with(right.len() - 1, "\"value\":4", "\"value\":5").ends_with("The value is 4, not 5."));
    let unreadable =
        read_trace(b"{\"op\": \"start\"}\n{\"op\": \"pull\", \"node\": \"a\"}", Limits::NATIVE).unwrap_err();
    assert!(unreadable.to_string().starts_with("line 2: "), "{unreadable}");
}
