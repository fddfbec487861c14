//! The explanation, the pseudocode, the meters, the worklist and the inspected formulas agree with the step.

use std::rc::Rc;

use proptest::prelude::*;

use crate::network::{Amount, ArcId, Item, Network};
use crate::picture::StepView;
use crate::solver::Options;
use crate::teaching::interactive::inspect::inspect;
use crate::teaching::interactive::meters::meters;
use crate::teaching::test_support::{any_options, snapshots};
use crate::teaching::{Explanation, Snapshot, explain, pseudocode, worklist};
use crate::testing::{minimum, planted, seeded, typed, unplanted};

fn check_step(drawing: &Rc<Network>, snapshot: &Snapshot) {
    let shown = snapshot.shown(drawing);
    let Explanation { title, text, .. } = explain(&shown, snapshot);
    assert!(!text.is_empty());
    assert!(pseudocode(snapshot).iter().any(|line| line.is_lit));
    assert!(meters(snapshot).iter().all(|meter| meter.share <= Some(1.0)));
    if snapshot.run.is_over() && !snapshot.is_phase_one() {
        assert_eq!(title.to_string(), format!("Minimum flow: {}", minimum(drawing).unwrap()));
    }
    if snapshot.run.machine().is_some() {
        let entries = worklist(&shown, snapshot).unwrap().rows.into_iter().flat_map(|row| row.entries);
        let with_deficit = entries.filter(|entry| entry.text.to_string().contains(" −"));
        assert_eq!(with_deficit.count(), snapshot.state().active().count());
    }
    let step_view = StepView::of_snapshot(&shown, snapshot);
    if step_view.value.is_some() {
        for (node, node_view) in shown.node_ids().zip(&step_view.nodes) {
            let ending = format!("= {}", node_view.deficit.unwrap_or(Amount::ZERO).typeset());
            assert!(inspect(&shown, &step_view, Item::Node(node))[0].to_string().ends_with(&ending));
        }
    }
}

fn check_both_phases(network: Network, options: Options) {
    let drawing = Rc::new(network);
    for first in [Snapshot::open(&drawing, options), Snapshot::open_phase_one(&drawing)].into_iter().flatten() {
        for snapshot in snapshots(first) {
            check_step(&drawing, &snapshot);
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_step_is_explained_and_shown_truly(
        network in prop_oneof![planted(), unplanted()],
        options in any_options(),
    ) {
        check_both_phases(network, options);
    }
}

#[test]
fn the_formula_for_r_sums_parallel_and_opposite_arcs() {
    let network = typed("s t 1 4 3; s t 0 inf 2; t s 1 6 2");
    let lines = inspect(&network, &StepView::plain(&network), Item::Arc(ArcId(0)));
    assert_eq!(lines[0].to_string(), "r(s, t) = c(t, s) − f(t, s) + f(s, t) − ℓ(s, t) = 6 − 2 + (3 + 2) − (1 + 0) = 8");
    assert!(lines[1].to_string().ends_with("(4 + ∞) − (3 + 2) + 2 − 1 = ∞"));
}
