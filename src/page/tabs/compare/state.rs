//! The Compare tab: two algorithms side by side, and the growth experiment.

use kurbo::Size;

use super::comparison::Comparison;
use super::growth::{Growth, Measure};
use crate::network::Network;
use crate::page::player::timeline::Timeline;
use crate::page::slicing::{OrObstacle, a_moment};
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::StartCache;
use crate::teaching::generate::Family;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ComparisonAction {
    /// The algorithm of the left side, 0, or of the right.
    ChooseSide(usize, Algorithm),
    /// The right side is to be the left's mirror.
    Mirror,
    /// The size of either side's canvas.
    Resize(Size),
    PauseCounting(bool),
    ChooseFamily(Family),
    ChooseMeasure(Measure),
    StartGrowth,
    CancelGrowth,
}

pub struct ComparisonState {
    sides: [Algorithm; 2],
    is_mirrored: bool,
    /// Worked out when the tab is shown.
    comparison: Option<OrObstacle<Comparison>>,
    canvas: Size,
    is_paused: bool,
    family: Family,
    measure: Measure,
    growth: Option<Growth>,
    revision: u64,
}

impl ComparisonState {
    pub fn new() -> Self {
        let sides = [Algorithm::Fifo, Algorithm::HighestLabel];
        Self {
            sides,
            is_mirrored: false,
            comparison: None,
            canvas: Size::new(600.0, 270.0),
            is_paused: false,
            family: Family::default(),
            measure: Measure::default(),
            growth: None,
            revision: 0,
        }
    }

    /// The mirror's starting flow is found in one go, so the network must be small.
    pub fn can_mirror(network: &Network) -> bool {
        network.arcs.len() <= 1000
    }

    /// Another network is compared with itself again.
    pub fn stop_mirroring(&mut self) {
        self.is_mirrored = false;
    }

    pub fn comparison(&self) -> Option<&OrObstacle<Comparison>> {
        self.comparison.as_ref()
    }

    pub fn timelines(&self) -> &[Timeline] {
        if let Some(Ok(comparison)) = &self.comparison { &comparison.sides } else { &[] }
    }

    pub fn timelines_mut(&mut self) -> &mut [Timeline] {
        if let Some(Ok(comparison)) = &mut self.comparison { &mut comparison.sides } else { &mut [] }
    }

    pub fn canvas(&self) -> Size {
        self.canvas
    }

    pub fn is_paused(&self) -> bool {
        self.is_paused
    }

    pub fn is_counting(&self) -> bool {
        !self.is_paused && matches!(&self.comparison, Some(Ok(comparison)) if !comparison.is_complete())
    }

    pub fn family(&self) -> Family {
        self.family
    }

    pub fn plotted(&self) -> Measure {
        self.measure
    }

    pub fn growth(&self) -> Option<&Growth> {
        self.growth.as_ref()
    }

    pub fn is_measuring(&self) -> bool {
        self.growth.as_ref().is_some_and(Growth::is_running)
    }

    /// Changes whenever the comparison is another.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn apply(&mut self, action: ComparisonAction) {
        match action {
            ComparisonAction::ChooseSide(side, algorithm) => {
                (self.sides[side], self.comparison) = (algorithm, None);
                self.is_mirrored &= side == 0;
            }
            ComparisonAction::Mirror => (self.is_mirrored, self.comparison) = (true, None),
            ComparisonAction::Resize(size) => self.canvas = size,
            ComparisonAction::PauseCounting(is_paused) => self.is_paused = is_paused,
            ComparisonAction::ChooseFamily(family) => (self.family, self.growth) = (family, None),
            ComparisonAction::ChooseMeasure(measure) => self.measure = measure,
            ComparisonAction::StartGrowth => self.growth = Some(Growth::new(self.family)),
            ComparisonAction::CancelGrowth => self.growth.iter_mut().for_each(Growth::cancel),
        }
    }

    pub fn outdate(&mut self) {
        self.comparison = None;
    }

    /// A feasible flow has only one algorithm, and so no comparison.
    pub fn prepare(&mut self, network: &Network, start: &StartCache, options: Options) {
        if self.comparison.is_none() && options.goal != Goal::Feasible {
            let is_mirrored = self.is_mirrored && Self::can_mirror(network);
            let mirror = is_mirrored.then(|| StartCache::found(network, options.turned_to(options.goal.opposite())));
            self.comparison = Some(Comparison::new(start, options, self.sides, mirror.as_ref()));
            (self.is_paused, self.revision) = (false, self.revision + 1);
            self.count(&mut a_moment());
        }
    }

    pub fn count(&mut self, has_time: &mut impl FnMut() -> bool) {
        if let (true, Some(Ok(comparison))) = (self.is_counting(), &mut self.comparison) {
            comparison.work(has_time);
        }
    }

    pub fn measure(&mut self, has_time: &mut impl FnMut() -> bool) {
        self.growth.iter_mut().for_each(|growth| growth.work(has_time));
    }
}
