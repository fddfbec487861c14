//! The exercises that an assignment sets for one student.

use std::rc::Rc;

use super::files::{Assignment, ExerciseSpec, fingerprint};
use crate::error::{Place, Result, error};
use crate::network::Network;
use crate::picture::layout;
use crate::solver::{Goal, Options, refusal};
use crate::teaching::generate::homework;
use crate::teaching::practice::{Aid, Practice, Progress};
use crate::teaching::{Obstacle, Snapshot, StartCache};

#[derive(Clone, Debug)]
pub struct SetExercise {
    /// With its starting flow, unless the goal is to find one.
    pub network: Rc<Network>,
    pub options: Options,
    pub aid: Aid,
    start: StartCache,
}

/// Refuses an assignment in which one of the lecturer's own networks has no answer for its goal.
pub fn check(assignment: &Assignment) -> Result<()> {
    (1..).zip(&assignment.exercises).try_for_each(|(number, spec)| {
        let started = spec.network.as_ref().map(|own| with_start(own, spec.options)).transpose();
        started.map(drop).map_err(|error| error.at(Place::Entry { noun: "exercise", number }))
    })
}

pub fn exercises(assignment: &Assignment, student: &str) -> Result<Vec<SetExercise>> {
    let set = |(number, spec): (usize, &ExerciseSpec)| {
        // Letter case and stray spaces make no other student.
        let seed = fingerprint(&format!("{} {number} {}", assignment.seed, student.trim().to_lowercase()));
        let title = format!("{}, exercise {number}", assignment.title_or_default());
        SetExercise::new(spec, seed, title).map_err(|error| error.at(Place::Entry { noun: "exercise", number }))
    };
    (1..).zip(&assignment.exercises).map(set).collect()
}

impl SetExercise {
    fn new(spec: &ExerciseSpec, seed: u64, title: String) -> Result<Self> {
        let options = Options { start: None, ..spec.options };
        let mut network = match &spec.network {
            Some(own) => with_start(own, spec.options)?,
            None => homework(seed, spec.difficulty, options),
        };
        layout::place_missing(&mut network);
        let network = Network { title, ..network };
        let (start, aid) = (StartCache::found(&network, options), if spec.has_hints { Aid::Hints } else { Aid::None });
        Ok(Self { network: Rc::new(network), options, aid, start })
    }

    pub fn first(&self) -> Snapshot {
        self.start.snapshot(self.options).expect("its start has been found")
    }

    pub fn practice(&self, progress: &Progress) -> Practice {
        Practice::new(&self.network, &self.start, self.options, progress)
            .expect("its start has been found")
            .with_aid(self.aid)
    }
}

/// `network`, with the flow that a run under `options` starts from.
fn with_start(network: &Network, options: Options) -> Result<Network> {
    let first = StartCache::found(network, options).snapshot(options).map_err(|obstacle| match obstacle {
        Obstacle::Faults(faults) => refusal(network, &faults),
        Obstacle::Unbounded(_) => {
            error!(Invalid, "its network has no maximum flow; give some unlimited arc a capacity")
        }
        Obstacle::Infeasible(_) | Obstacle::Pending => {
            error!(Invalid, "its network has no feasible flow; set it with the goal \"feasible\"")
        }
    })?;
    let (mut network, flow) = (network.clone(), first.setup.problem.amounts(&first.ledger.flow));
    network
        .arcs
        .iter_mut()
        .zip(flow)
        .for_each(|(arc, flow)| arc.flow = Some(flow).filter(|_| options.goal != Goal::Feasible));
    Ok(network)
}
