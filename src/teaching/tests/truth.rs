//! Every equation that is told is worked out anew from the drawn arcs' flows, and the claims in words are checked.

use super::*;
use crate::teaching::prose::{Span, SpanKind};

/// The quantities of one step, by their definitions.
struct Facts {
    shown: Rc<Network>,
    flow: Vec<f64>,
    label: Vec<u32>,
    dominator: Option<f64>,
    /// Whether e is an excess, and r is room for more.
    is_maximum: bool,
}

impl Facts {
    fn of(shown: &Rc<Network>, snapshot: &Snapshot) -> Self {
        Self {
            shown: Rc::clone(shown),
            flow: snapshot.ledger.flow.iter().map(|&flow| flow as f64).collect(),
            is_maximum: snapshot.setup.plan.goal == Goal::Maximum,
            label: snapshot.state().label.clone(),
            dominator: snapshot.run.machine().and_then(|machine| machine.dominator()).map(|bar| bar as f64),
        }
    }

    fn e(&self, node: NodeId) -> f64 {
        let sign = |arc: &crate::network::Arc| f64::from(i8::from(arc.from == node) - i8::from(arc.to == node));
        self.shown.arcs.iter().zip(&self.flow).map(|(arc, flow)| sign(arc) * flow).sum()
    }

    fn r(&self, i: NodeId, j: NodeId) -> f64 {
        let share = |(arc, flow): (&crate::network::Arc, &f64)| match (arc.from, arc.to) {
            ends if ends == (i, j) => flow - arc.lower.to_f64(),
            ends if ends == (j, i) => arc.capacity.map_or(f64::INFINITY, Amount::to_f64) - flow,
            _ => 0.0,
        };
        self.shown.arcs.iter().zip(&self.flow).map(share).sum()
    }

    fn distances(&self, root: NodeId) -> Vec<Option<u32>> {
        let mut distance: Vec<Option<u32>> = self.shown.node_ids().map(|node| (node == root).then_some(0)).collect();
        for step in 0..distance.len() as u32 {
            for (i, j) in self.shown.node_ids().flat_map(|i| self.shown.node_ids().map(move |j| (i, j))) {
                if distance[i] == Some(step) && distance[j].is_none() && self.r(i, j) > 0.0 {
                    distance[j] = Some(step + 1);
                }
            }
        }
        distance
    }

    /// The value of one side of an equation, unless it holds a symbol that is being defined.
    fn value(&self, side: &str) -> Option<f64> {
        if let [_, .., _] = split(side, " + ")[..] {
            return split(side, " + ").into_iter().map(|term| self.value(term)).sum();
        }
        if let [first, ref rest @ ..] = split(side, " − ")[..]
            && !rest.is_empty()
        {
            return Some(self.value(first)? - rest.iter().map(|term| self.value(term)).sum::<Option<f64>>()?);
        }
        if let Some(negated) = side.strip_prefix('−') {
            return Some(-self.value(negated)?);
        }
        let Some((function, inside)) = side.strip_suffix(')').and_then(|side| side.split_once('(')) else {
            return match side {
                "∞" => Some(f64::INFINITY),
                "n" => Some(self.label.len() as f64),
                "r̄" | "Δ" => self.dominator,
                _ => side.split(" on ").next()?.parse().ok(),
            };
        };
        let node = |name| self.shown.find(name);
        match (function, &split(inside, ", ")[..]) {
            ("", _) => self.value(inside),
            ("min", terms) => {
                terms.iter().map(|term| self.value(term)).try_fold(f64::INFINITY, |least, term| Some(least.min(term?)))
            }
            ("d", &[i]) => Some(self.label[node(i)?].into()),
            ("e", &[i]) if self.is_maximum => Some(-self.e(node(i)?)),
            ("e", &[i]) => Some(self.e(node(i)?)),
            ("r", &[i, j]) if self.is_maximum => Some(self.r(node(j)?, node(i)?)),
            ("r", &[i, j]) => Some(self.r(node(i)?, node(j)?)),
            ("nb", &[level]) => Some(self.label.iter().filter(|label| label.to_string() == level).count() as f64),
            _ => None,
        }
    }
}

/// At each `sign` that no bracket holds.
fn split<'a>(text: &'a str, sign: &str) -> Vec<&'a str> {
    let is_outside = |&at: &usize| text[..at].matches('(').count() == text[..at].matches(')').count();
    let ends: Vec<usize> = text.match_indices(sign).map(|(at, _)| at).filter(is_outside).chain([text.len()]).collect();
    let starts = [0].into_iter().chain(ends.iter().map(|end| end + sign.len()));
    starts.zip(&ends).map(|(start, &end)| &text[start..end]).collect()
}

/// Checks a run, and gives the number of equations that it has checked.
fn check(network: &Network, first: Snapshot) -> usize {
    let (drawing, snapshots, mut checked) = (Rc::new(network.clone()), snapshots(first), 0);
    for (before, snapshot) in snapshots.iter().zip(&snapshots[1..]) {
        let shown = snapshot.shown(&drawing);
        let (old, new) = (Facts::of(&shown, before), Facts::of(&shown, snapshot));
        let Explanation { title, text } = explain(&shown, snapshot);
        // A pull is told by the state that it found.
        let facts = if matches!(snapshot.step, Some(Step::Pull(_))) { &old } else { &new };
        let is_formula = |span: &&Span| span.kind == SpanKind::Formula;
        for Span { text: formula, .. } in title.spans().iter().chain(text.spans()).filter(is_formula) {
            let values: Vec<f64> = split(formula, " = ").into_iter().filter_map(|side| facts.value(side)).collect();
            assert!(values.windows(2).all(|pair| pair[0] == pair[1]), "{formula} in: {title}. {text}");
            checked += usize::from(values.len() > 1);
        }
        if !snapshot.is_phase_one() {
            check_claims(&format!("{title}. {text}"), before, snapshot, &old, &new);
        }
    }
    checked
}

fn check_claims(told: &str, before: &Snapshot, snapshot: &Snapshot, old: &Facts, new: &Facts) {
    let (state, n) = (snapshot.state(), snapshot.state().n());
    let claim = |words: &str, holds: &dyn Fn() -> bool| assert!(!told.contains(words) || holds(), "{words}: {told}");
    let was_active = || before.state().active();
    let mover = match snapshot.step {
        Some(Step::Pull(pull)) => pull.node,
        Some(Step::Relabel { node, .. }) => node,
        _ => state.source,
    };
    let [from_source, from_sink] = [state.source, state.sink].map(|root| new.distances(root));
    claim("No active node was higher", &|| was_active().all(|node| old.label[node] <= old.label[mover]));
    claim("outside N′ was higher", &|| {
        was_active().all(|node| old.label[node] <= old.label[mover] || old.label[node] >= n)
    });
    claim("large deficit was lower", &|| {
        was_active().all(|node| old.label[node] >= old.label[mover] || Some(-2.0 * old.e(node)) < old.dominator)
    });
    claim("large excess was lower", &|| {
        was_active().all(|node| old.label[node] >= old.label[mover] || Some(-2.0 * old.e(node)) < old.dominator)
    });
    claim("the value can still rise", &|| from_source[state.sink].is_some());
    claim("nothing can be added", &|| from_source[state.sink].is_none());
    claim("can rise no further", &|| {
        Some(state.value()) == crate::testing::value_range(&new.shown).map(|range| range.1)
    });
    claim("alue rises to", &|| told.contains(&format!("rises to {}.", -new.e(state.source))));
    claim("no deficit exceeds", &|| state.active().all(|node| Some(-new.e(node)) <= new.dominator));
    claim("or above, no path from", &|| from_source[mover].is_none());
    claim("the value can still fall", &|| from_source[state.sink].is_some());
    claim("nothing can be cancelled", &|| from_source[state.sink].is_none());
    claim("can fall no further", &|| Some(Amount::whole(state.value())) == minimum(&new.shown));
    claim("alue falls to", &|| {
        new.e(state.source) < old.e(state.source) && told.contains(&format!("falls to {}.", state.value()))
    });
    let has_risen = new.flow.iter().zip(&old.flow).any(|(new, old)| new > old);
    claim("Cancel ", &|| told.contains("rises by") == has_risen);
    match &snapshot.step {
        Some(Step::Pull(pull)) => {
            assert_eq!(told.contains("uses the arc up"), new.r(pull.to, pull.node) == 0.0, "{told}");
            assert!(new.is_maximum || told.contains("rises by") == has_risen, "{told}");
        }
        Some(Step::Global { nodes }) => {
            for &node in nodes {
                let (name, label) = (new.shown.name(node), new.label[node]);
                claim(&format!("d({name}) = {n} + "), &|| {
                    from_source[node].is_none() && from_sink[node] == Some(label - n)
                });
                let exact =
                    told.split("exact distances").nth(1).and_then(|rest| rest.split('.').next()).unwrap_or_default();
                assert_eq!(exact.contains(&format!("d({name})")), from_source[node] == Some(label), "{told}");
            }
        }
        _ => {}
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_equation_and_claim_holds(network in prop_oneof![planted(), unplanted()], options in any_options()) {
        for first in [Snapshot::open(&network, options), Snapshot::open(&network, options.turned_to(Goal::Maximum)), Snapshot::open_phase_one(&network)].into_iter().flatten() {
            check(&network, first);
        }
    }
}

#[test]
fn the_examples_are_told_truly_by_every_algorithm() {
    let mut checked = 0;
    for Example { network, .. } in EXAMPLES.iter() {
        for (&algorithm, &heuristics) in
            Algorithm::VARIANTS.iter().flat_map(|one| std::iter::repeat(one).zip(Heuristics::VARIANTS))
        {
            checked += Snapshot::open(network, with(algorithm).heuristics(heuristics).turned_to(Goal::Minimum))
                .map_or(0, |first| check(network, first));
        }
    }
    assert!(checked > 2000, "{checked}");
}

#[test]
fn what_was_once_told_wrongly() {
    let at = |title: &str, options, step: usize| told(&example(title), &run(&example(title), options)[step]);
    assert_says(&at("Raise", with(Algorithm::DecreasingPath), 1), &["backwards where there is spare capacity"]);
    assert_says(&at("Raise", with(Algorithm::DecreasingPath), 2), &["rises by"]);
    assert_says(
        &at("The long", Options::default().heuristics(Heuristics::Global), 12),
        &["the distance from t", "d(a) = 6 + 4 = 10"],
    );

    let scaling = run(&example("Large"), with(Algorithm::DeficitScaling));
    let to_source =
        scaling.iter().find(|at| matches!(at.step, Some(Step::Pull(pull)) if pull.to == at.state().source)).unwrap();
    let bar = to_source.run.machine().unwrap().dominator().unwrap();
    assert_says(&told(&example("Large"), to_source), &[&format!("r̄ + e(s) = {bar} + ")]);

    let fan = |lower: fn(i32) -> i32| {
        let network = typed(&(1..=14).map(|k| format!("s m{k} {} 20; m{k} t 0 20;", lower(k))).collect::<String>());
        told(&network, run(&network, Options::default()).last().unwrap())
    };
    assert_says(&fan(|k| (k - 12).max(0)), &["(1 + 2) − 0 = 3"]);
    assert_says(&fan(|k| k), &["(14 + 13 + 12 + 11 + 10 + 9 + 36 on 8 more arcs) − 0 = 105"]);
}
