//! The id by which a hand-in names its assignment. Hand-ins hold ids, so the texts that are hashed must never change.

use serde_json::{Value, json};

use super::assignment::{Assignment, ExerciseSpec};
use super::fingerprint::fingerprint;
use super::version::AssignmentVersion;
use crate::network::{Network, NodeTerms};
use crate::solver::Options;

impl Assignment {
    /// The id that the assignment's hand-ins hold. Two different assignments of version 1 may share it.
    pub fn id(&self) -> String {
        match self.version {
            AssignmentVersion::One => self.id_of_version_one(),
            AssignmentVersion::Two => self.full_id(),
        }
    }

    /// An id that differs between assignments of any version that set different exercises or mark them differently.
    /// The title, the notation, the hints and the places of the nodes do not affect it.
    pub fn full_id(&self) -> String {
        let exercises: Vec<Value> = self.exercises.iter().map(describe_exercise).collect();
        let description = json!([self.version.number(), self.seed, self.scoring.to_string(), exercises]);
        id_of(&description.to_string())
    }

    fn id_of_version_one(&self) -> String {
        let mut work = self.seed.to_string();
        for spec in &self.exercises {
            let Options { goal, algorithm, labels, .. } = spec.options;
            work += &format!(";{goal} {algorithm} {labels} {}", spec.difficulty);
            if let Some(network) = &spec.network {
                for arc in &network.arcs {
                    work += &format!(" {} {} {}", arc.from.0, arc.to.0, arc.bounds_text());
                }
            }
        }
        id_of(&work)
    }
}

fn describe_exercise(spec: &ExerciseSpec) -> Value {
    let Options { goal, algorithm, labels, start, .. } = spec.options;
    let mut parts = json!([
        goal.to_string(),
        algorithm.to_string(),
        labels.to_string(),
        start.map(|start| start.to_string()),
        spec.difficulty.to_string(),
        spec.is_plain(),
        spec.network.as_deref().map(describe_network),
    ]);
    // An exercise without questions is described as it was before there were any.
    if let Value::Array(parts) = &mut parts {
        parts.extend(spec.questions.iter().map(|question| json!(question.to_string())));
    }
    parts
}

fn describe_network(network: &Network) -> Value {
    let names: Vec<String> = network.nodes.iter().map(|node| node.name.to_string()).collect();
    let mut arcs = Vec::new();
    for arc in &network.arcs {
        arcs.push(json!([arc.from.0, arc.to.0, arc.bounds_text()]));
    }
    if network.is_plain() {
        json!([names, network.first_source().map(|node| node.0), network.first_sink().map(|node| node.0), arcs])
    } else {
        json!([names, arcs, describe_terms(network)])
    }
}

/// All that a problem states beyond the names of its nodes and the bounds of its arcs.
fn describe_terms(network: &Network) -> Value {
    let mut nodes = Vec::new();
    for node in network.node_ids() {
        let NodeTerms { supply, lower, capacity } = network.nodes[node].terms;
        let amounts = [Some(supply), Some(lower), capacity].map(|amount| amount.map(|amount| amount.to_string()));
        nodes.push(json!([network.is_source(node), network.is_sink(node), amounts]));
    }
    let are_undirected: Vec<bool> = network.arcs.iter().map(|arc| arc.is_undirected).collect();
    json!([nodes, are_undirected, network.cover.map(|cover| cover.to_string())])
}

fn id_of(description: &str) -> String {
    format!("{:016x}", fingerprint(description))
}
