//! Two algorithms side by side, and the work that each algorithm does, all from one starting flow.

use crate::page::player::timeline::Timeline;
use crate::solver::{Algorithm, Counts, Options, Run, Step};
use crate::teaching::{Obstacle, Snapshot, StartCache};

#[derive(Clone, Debug)]
pub struct Comparison {
    pub sides: [Timeline; 2],
    /// The first step at which the two sides do different things, once that is known.
    pub parting: Option<usize>,
    /// The two runs, while they are being followed to their parting.
    following: Option<[Snapshot; 2]>,
    /// A run of each algorithm that serves the goal.
    runs: Vec<(Algorithm, Run)>,
}

impl Comparison {
    /// With a `mirror`, the right side runs the left's algorithm for the opposite goal, from that start.
    pub fn new(
        start_cache: &StartCache,
        options: Options,
        algorithms: [Algorithm; 2],
        mirror: Option<&StartCache>,
    ) -> Result<Self, Obstacle> {
        let first = |algorithm: Algorithm| start_cache.snapshot(options.algorithm(algorithm).turned_to(options.goal));
        let right = match mirror {
            Some(mirror) => mirror.snapshot(options.algorithm(algorithms[0]).turned_to(options.goal.opposite())),
            None => first(algorithms[1]),
        };
        let snapshots = [first(algorithms[0])?, right?];
        let runs = Algorithm::serving(options.goal)
            .into_iter()
            .filter_map(|algorithm| Some((algorithm, first(algorithm).ok()?.run)));
        Ok(Self {
            sides: snapshots.clone().map(Timeline::new),
            parting: None,
            following: mirror.is_none().then_some(snapshots),
            runs: runs.collect(),
        })
    }

    /// How much of the work is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let done = self.sides.iter().map(Timeline::is_scouted).chain(self.runs.iter().map(|(_, run)| run.is_over()));
        done.filter(|&done| done).count() as f64 / (self.sides.len() + self.runs.len()) as f64
    }

    pub fn is_mirrored(&self) -> bool {
        self.sides[0].snapshot().setup.plan.goal != self.sides[1].snapshot().setup.plan.goal
    }

    pub fn is_complete(&self) -> bool {
        self.following.is_none() && self.progress() == 1.0
    }

    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) {
        while let Some([left, right]) = &mut self.following {
            let moved = [left.advance(), right.advance()];
            if !are_alike(&left.step, &right.step) {
                self.parting = Some(left.position);
            }
            if self.parting.is_some() || moved == [false; 2] {
                self.following = None;
            } else if left.position.is_multiple_of(left.run.stride()) && !has_time() {
                return;
            }
        }
        self.sides.iter_mut().for_each(|side| side.scout(has_time));
        for (_, run) in &mut self.runs {
            while has_time() && (0..run.stride()).all(|_| run.step().is_some()) {}
        }
    }

    /// Each algorithm, with its counts once its run has ended.
    pub fn tallies(&self) -> impl Iterator<Item = (Algorithm, Option<Counts>)> {
        self.runs.iter().map(|(algorithm, run)| (*algorithm, run.is_over().then_some(run.counts)))
    }
}

/// Whether two steps do the same, whatever their reasons.
fn are_alike(left: &Option<Step>, right: &Option<Step>) -> bool {
    match (left, right) {
        (Some(Step::Pull(left)), Some(Step::Pull(right))) => (left.slot, left.amount) == (right.slot, right.amount),
        _ => left == right,
    }
}
