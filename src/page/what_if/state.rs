//! The state of What if: the chosen bound, the answer on show, and the change that is under way.

use std::rc::Rc;

use super::bound::{ItemBound, Millionths};
use super::grip::BoundGrip;
use super::solved::SolvedNetwork;
use super::study::BoundStudy;
use crate::error::Result;
use crate::network::{Amount, Arc, Network};
use crate::page::drawing::gestures::PointerInput;
use crate::page::shared::Shared;
use crate::solver::{Bound, Goal};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WhatIfAction {
    Choose(ItemBound),
    /// Chooses the next or the previous of all the bounds, in the order of the arcs.
    ChooseNext {
        forwards: bool,
    },
    /// Changes the chosen bound by this many steps, as an arrow key does.
    Step(i32),
    /// Gives a bound of the chosen arc this amount, as the keys of its slider do.
    Set(Bound, Amount),
    /// A pointer has come down on the plot or a slider, this share of the way along the axis.
    Grab(Bound, f64),
    /// That pointer has moved to this share of the axis.
    Slide(f64),
    LetGo,
    /// Gives up the drag or the run of keys.
    PutBack,
}

/// A way in which the chosen bound is being changed. Each becomes one step to undo.
#[derive(Clone, Debug)]
pub enum BoundChange {
    /// It is dragged in the panel.
    Sliding,
    /// It is dragged in the drawing.
    Pulling(BoundPress),
    /// Keys are changing it. Each press replaces the edit of the one before, and starts from the network `before` all.
    Keying { before: Rc<Network> },
}

/// A pointer that has come down on a bound in the drawing.
#[derive(Clone, Copy, Debug)]
pub struct BoundPress {
    pub input: PointerInput,
    pub grip: BoundGrip,
}

/// It exists while What if is on show.
pub struct WhatIfState {
    /// The editor's document that it was opened on.
    pub document: u32,
    /// The open network, as it was last seen.
    network: Rc<Network>,
    /// The answer for the open network.
    settled: Shared<SolvedNetwork>,
    /// The answer on show. During a drag it is that for the dragged bound.
    shown: Shared<SolvedNetwork>,
    study: BoundStudy,
    /// Whether no other bound can be chosen, as in a lesson.
    is_choice_fixed: bool,
    pub change: Option<BoundChange>,
    /// A press in the drawing that has not yet moved far enough to be a drag.
    pub press: Option<BoundPress>,
    /// The bound that a press in the drawing would take hold of.
    pub hovered: Option<BoundGrip>,
    /// Whether the last edit has taken off a starting flow that no longer fitted.
    pub has_cleared_flows: bool,
}

impl WhatIfState {
    /// With a `fixed` bound, no other can be chosen. Gives `None` if the network has no arc.
    pub fn new(network: &Rc<Network>, goal: Goal, document: u32, fixed: Option<ItemBound>) -> Result<Option<Self>> {
        let settled = Shared::new(SolvedNetwork::of(network.without_flows(), goal)?);
        let Some(chosen) = fixed.or_else(|| settled.first_to_try()) else { return Ok(None) };
        Ok(Some(Self {
            document,
            network: Rc::clone(network),
            shown: settled.clone(),
            settled,
            study: BoundStudy::of(network, chosen, goal, None)?,
            is_choice_fixed: fixed.is_some(),
            change: None,
            press: None,
            hovered: None,
            has_cleared_flows: false,
        }))
    }

    pub fn settled(&self) -> &SolvedNetwork {
        &self.settled
    }

    pub fn shown(&self) -> &Shared<SolvedNetwork> {
        &self.shown
    }

    pub fn study(&self) -> &BoundStudy {
        &self.study
    }

    pub fn chosen(&self) -> ItemBound {
        self.study.chosen
    }

    pub fn is_choice_fixed(&self) -> bool {
        self.is_choice_fixed
    }

    /// The amount of the chosen bound that is on show. `None` is an unlimited capacity.
    pub fn amount(&self) -> Option<Millionths> {
        self.chosen().amount_in(&self.shown.network)
    }

    pub fn is_dragging(&self) -> bool {
        matches!(self.change, Some(BoundChange::Sliding | BoundChange::Pulling(_)))
    }

    /// Whether the arcs of `network`, and any chosen node, can still be told by the ids that are kept here.
    pub fn has_arcs_of(&self, network: &Rc<Network>) -> bool {
        let ends = |arc: &Arc| [arc.from, arc.to];
        let has_same_arcs = || network.arcs.iter().map(ends).eq(self.network.arcs.iter().map(ends));
        Rc::ptr_eq(network, &self.network) || (network.has(self.chosen().item) && has_same_arcs())
    }

    /// Solves again if the network or the goal has changed. The network must have the arcs that it had.
    pub fn follow(&mut self, network: &Rc<Network>, goal: Goal) -> Result<()> {
        if Rc::ptr_eq(network, &self.network) && goal == self.settled.goal {
            return Ok(());
        }
        if goal == self.settled.goal && network.poses_same_problem(&self.network) {
            // A node has been moved or renamed, which leaves the answer as it is.
            self.settled = Shared::new(self.settled.drawn_as(network.without_flows()));
        } else {
            self.settled = Shared::new(SolvedNetwork::of(network.without_flows(), goal)?);
            self.study = BoundStudy::of(network, self.chosen(), goal, Some(self.study))?;
        }
        self.network = Rc::clone(network);
        self.shown = self.settled.clone();
        self.has_cleared_flows &= !network.has_given_flow();
        Ok(())
    }

    pub fn choose(&mut self, chosen: ItemBound) -> Result<()> {
        let chosen = chosen.or_capacity(&self.network);
        if chosen.item != self.chosen().item {
            self.study = BoundStudy::of(&self.network, chosen, self.settled.goal, None)?;
        }
        self.study.chosen = chosen;
        Ok(())
    }

    /// The amount nearest to `wanted` that the chosen bound can have.
    pub fn allowed(&self, wanted: Millionths) -> Option<Amount> {
        let [least, most] = self.chosen().allowed_in(&self.network);
        Amount::from_millionths(wanted.clamp(least, most))
    }

    /// Shows the answer for the chosen bound at the place `share` of the axis. The open network stays as it is.
    pub fn try_at(&mut self, share: f64) -> Result<()> {
        let chosen = self.chosen();
        let landmarks = self.study.curve().landmarks().chain(chosen.amount_in(&self.network));
        let Some(amount) = self.allowed(self.study.axis.amount_at(share, landmarks)) else { return Ok(()) };
        if self.amount() != Some(amount.millionths()) {
            let mut network = Network::clone(&self.settled.network);
            chosen.set_in(&mut network, amount);
            self.shown = Shared::new(SolvedNetwork::of(network, self.settled.goal)?);
        }
        Ok(())
    }

    /// Ends the change that is under way, and shows the open network's answer again.
    pub fn end_change(&mut self) -> Option<BoundChange> {
        self.shown = self.settled.clone();
        self.press = None;
        self.change.take()
    }
}
