//! Ways to begin a practice, to try replies on it, and to finish it.

use std::rc::Rc;

use crate::network::{Network, NodeId};
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::StartCache;
use crate::teaching::practice::{Practice, Progress, Question, Reply};
use crate::testing::case;

pub fn resume(network: &Network, options: Options, progress: &Progress) -> Practice {
    Practice::new(&Rc::new(network.clone()), &StartCache::found(network, options), options, progress).unwrap()
}

pub fn begin(network: &Network, algorithm: Algorithm) -> Practice {
    resume(network, Options::default().algorithm(algorithm), &Progress::default())
}

pub fn begin_for(network: &Network, goal: Goal, algorithm: Algorithm) -> Practice {
    resume(network, Options::default().algorithm(algorithm).turned_to(goal), &Progress::default())
}

/// Gives replies such as `c pull a 2` on the six-node case. The word `solve` has every move shown, up to the cut.
pub fn after(algorithm: Algorithm, words: &str) -> Practice {
    let network = case("six-nodes");
    let mut practice = begin(&network, algorithm);
    for word in words.split(' ') {
        match word {
            "pull" => practice.reply(Reply::Pull),
            "relabel" => practice.reply(Reply::Relabel),
            "hint" => practice.reply(Reply::Hint),
            "show" => practice.reply(Reply::ShowMe),
            "undo" => practice.reply(Reply::Undo),
            "stop" => practice.reply(Reply::NoPath),
            "check" => practice.reply(Reply::CheckCut),
            "solve" => {
                while !matches!(practice.question, Question::Cut(_)) {
                    practice.reply(Reply::ShowMe);
                }
            }
            _ => match network.find(word) {
                Some(node) => practice.reply(Reply::Node(node)),
                None => practice.reply(Reply::Number(word.into())),
            },
        }
    }
    practice
}

pub fn number(number: impl ToString) -> Reply {
    Reply::Number(number.to_string())
}

/// Gives the practice after `reply`, unless that is a mistake.
pub fn tried(practice: &Practice, reply: Reply) -> Option<Practice> {
    let mut after = practice.clone();
    after.reply(reply);
    if after.mistakes.len() == practice.mistakes.len() { Some(after) } else { None }
}

pub fn pick_one<'a, T>(choices: &'a [T], random: &mut oorandom::Rand32) -> &'a T {
    &choices[random.rand_range(0..choices.len() as u32) as usize]
}

/// A set of nodes, with one bit for each.
#[derive(Clone, Copy, Debug)]
pub struct NodeBits(u32);

impl NodeBits {
    pub fn all(network: &Network) -> impl Iterator<Item = Self> + use<> {
        (0..1_u32 << network.nodes.len()).map(Self)
    }

    pub fn holds(self, node: NodeId) -> bool {
        self.0 >> node.0 & 1 == 1
    }

    pub fn complement(self) -> Self {
        Self(!self.0)
    }

    /// Says whether the set holds the source and not the sink.
    pub fn is_cut(self, network: &Network) -> bool {
        self.holds(network.first_source().unwrap()) && !self.holds(network.first_sink().unwrap())
    }

    /// Gives the lower bounds out of the set less the capacities into it.
    pub fn least_outflow(self, network: &Network) -> i64 {
        const UNLIMITED: i64 = 1000;
        let mut total = 0;
        for arc in &network.arcs {
            if self.holds(arc.from) && !self.holds(arc.to) {
                total += arc.lower.to_i64().unwrap();
            } else if self.holds(arc.to) && !self.holds(arc.from) {
                total -= arc.capacity.map_or(UNLIMITED, |capacity| capacity.to_i64().unwrap());
            }
        }
        total
    }

    pub fn greatest_outflow(self, network: &Network) -> i64 {
        -self.complement().least_outflow(network)
    }
}

/// Checks which sets are accepted, finishes, and checks that a reload comes back to the same.
pub fn finish(mut practice: Practice, network: &Network, is_right: impl Fn(NodeBits) -> bool) {
    if matches!(practice.question, Question::Cut(_)) {
        for set in NodeBits::all(network) {
            let mut marked = practice.clone();
            for node in network.node_ids().filter(|&node| set.holds(node)) {
                marked.reply(Reply::Node(node));
            }
            // A cut may be marked from the sink's side. Otherwise the source is in it from the start.
            let meant = if practice.snapshot().is_phase_one() {
                set
            } else if set.complement().is_cut(network) {
                set.complement()
            } else {
                NodeBits(set.0 | 1 << network.first_source().unwrap().0)
            };
            assert_eq!(tried(&marked, Reply::CheckCut).is_some(), is_right(meant), "{:b}", set.0);
        }
    }
    practice.reply(Reply::ShowMe);
    assert!(practice.is_finished() && practice.mistakes.is_empty());

    let plan = practice.snapshot().setup.plan;
    let options = Options::default().algorithm(plan.algorithm).turned_to(plan.goal);
    let reloaded = resume(network, options, &practice.progress());
    assert_eq!(reloaded.progress(), practice.progress());
    assert_eq!(reloaded.snapshot().ledger.flow, practice.snapshot().ledger.flow);
}
