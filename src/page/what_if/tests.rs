//! The curve against Hoffman's theorem at every bound, and the axis against the curve.

use proptest::prelude::*;
use proptest::sample::Index;

use super::bound::{ItemBound, Millionths, ONE, bounded_items};
use super::curve::{BoundCurve, CurveShape};
use super::sentences::meaning;
use super::study::BoundStudy;
use crate::network::{Amount, ArcId, Network};
use crate::solver::{Bound, Goal, Options, solve_for};
use crate::testing::stated::stated_problem;
use crate::testing::{planted, seeded, typed, unplanted, value_range};

/// Every whole bound up to this is tried.
const LARGEST_TRIED: i64 = 45;

/// `network` with each bound counted in `unit`s and not in ones.
fn in_units(network: &Network, unit: Millionths) -> Network {
    let scaled = |amount: Amount| Amount::from_millionths(amount.millionths() / ONE * unit).unwrap();
    let mut network = network.clone();
    for arc in &mut network.arcs {
        arc.lower = scaled(arc.lower);
        arc.capacity = arc.capacity.map(scaled);
    }
    network
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_curve_gives_the_value_at_every_bound(
        network in prop_oneof![planted(), unplanted()],
        arc in any::<Index>(),
        unit in prop_oneof![Just(ONE), Just(ONE / 4), Just(ONE / 1000)],
    ) {
        prop_assume!(!network.arcs.is_empty());
        for bound in [Bound::Lower, Bound::Capacity] {
            let chosen = ItemBound::of_arc(ArcId::new(arc.index(network.arcs.len())), bound);
            let [of_minimum, of_maximum] = [Goal::Minimum, Goal::Maximum].map(|goal| {
                BoundStudy::of(&in_units(&network, unit), chosen, goal, None).unwrap()
            });
            for study in [of_minimum, of_maximum] {
                prop_assert!(study.curve().corner().is_none_or(|corner| corner < study.axis.end));
            }
            let [least, most] = chosen.allowed_in(&network).map(|amount| (amount / ONE) as i64);
            for whole in least..=most.min(LARGEST_TRIED) {
                let mut changed = network.clone();
                chosen.set_in(&mut changed, whole.into());
                let range = value_range(&changed);
                let scaled = |value: i64| if value == i64::MAX { None } else { Some(Millionths::from(value) * unit) };
                let at = Millionths::from(whole) * unit;
                prop_assert_eq!(of_minimum.curve().is_feasible_at(at), range.is_some());
                prop_assert_eq!(of_maximum.curve().is_feasible_at(at), range.is_some());
                prop_assert_eq!(of_minimum.curve().value_at(at), range.and_then(|(least, _)| scaled(least)));
                prop_assert_eq!(of_maximum.curve().value_at(at), range.and_then(|(_, most)| scaled(most)));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_curve_of_an_edge_or_a_node_gives_the_value_of_the_stated_problem(
        stated in stated_problem(4, 5, true),
        place in any::<Index>(),
        is_maximum: bool,
    ) {
        let goal = if is_maximum { Goal::Maximum } else { Goal::Minimum };
        let item = *place.get(&Vec::from_iter(bounded_items(&stated)));
        let bounds = [Bound::Lower, Bound::Capacity].map(|bound| ItemBound { item, bound });
        for chosen in bounds.into_iter().filter(|bound| bound.exists_in(&stated) && !stated.sources.is_empty()) {
            let curve = BoundCurve::of(&stated, chosen, goal).unwrap();
            let [least, most] = chosen.allowed_in(&stated).map(|amount| (amount / ONE) as i64);
            for whole in least..=most.min(7) {
                let mut changed = stated.clone();
                chosen.set_in(&mut changed, whole.into());
                let value = solve_for(&changed, goal, Options::default()).unwrap().value();
                prop_assert_eq!(curve.value_at(Millionths::from(whole) * ONE), value.map(Amount::millionths));
            }
        }
    }
}

fn first_arc(bound: Bound) -> ItemBound {
    ItemBound::of_arc(ArcId::new(0), bound)
}

#[test]
fn the_sentence_names_the_corner_and_the_limit() {
    let network = typed("s a 1 9\na t 3 6");
    let curve = BoundCurve::of(&network, first_arc(Bound::Lower), Goal::Minimum).unwrap();
    assert_eq!(
        meaning(curve, true).to_string(),
        "The minimum is 3 while this lower bound is at\u{a0}most\u{a0}3, and rises by one for each unit \
         above that; above\u{a0}6 no flow is feasible."
    );
}

#[test]
fn the_only_capacity_of_a_maximum_has_no_corner() {
    let curve = BoundCurve::of(&typed("s a 0 4\na t 2 inf"), first_arc(Bound::Capacity), Goal::Maximum).unwrap();
    assert_eq!(curve.shape, CurveShape::Slope { at: 2 * ONE, value: 2 * ONE });
    assert_eq!(curve.value_at(1000 * ONE), Some(1000 * ONE));
}

#[test]
fn a_capacity_that_stands_for_no_limit_is_left_off_the_axis() {
    let study = BoundStudy::of(&typed("s a 1 1000000\na t 3 6"), first_arc(Bound::Lower), Goal::Minimum, None).unwrap();
    assert!((7 * ONE..=10 * ONE).contains(&study.axis.end));
    assert_eq!(study.axis.step(), ONE);
}
