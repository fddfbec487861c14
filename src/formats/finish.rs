//! The end of a reading: the options have their say, missing ends are inferred, and the notices are gathered.

use super::draft::{Draft, Reading};
use super::infer_ends::infer_ends;
use super::notices::{Assumption, ReadNotice};
use super::supplies;
use crate::error::Result;
use crate::network::{Amount, Arc, Network, NodeTerms};

impl Draft {
    /// Settles the sources and the sinks, and gives the network with all its notices.
    pub fn finish(&mut self) -> Result<Reading> {
        if self.has_numbered_nodes {
            self.network().sort_nodes_by_key(|name| name.parse::<usize>().ok());
        }
        if let Some(cover) = self.options.cover {
            self.network().cover = Some(cover);
            if has_numbers(self.network()) {
                self.notify(ReadNotice::BoundsIgnoredByCover);
            }
        }
        supplies::settle(self);
        supplies::take_chosen_ends(self)?;
        let mut network = std::mem::take(self.network());
        network.arcs.shrink_to_fit();

        self.notices.extend(std::mem::take(&mut self.omissions).notices());
        self.notify_of_changed_numbers();
        if self.infers_ends && network.cover.is_none() && !network.has_supplies() {
            for notice in infer_ends(&mut network) {
                self.notify(notice);
            }
        }
        if !self.is_own_file {
            self.remark_on(&network);
        }

        let mut notices = std::mem::take(&mut self.notices);
        if let Some(assumptions) = self.interpretation.line() {
            notices.insert(0, assumptions);
        }
        Ok(Reading { network, notices })
    }

    /// Adds to the interpretation what only the whole `network` shows.
    fn remark_on(&mut self, network: &Network) {
        // If there were other readings, a loop or bounds the wrong way round suggest that this one is wrong.
        if !self.interpretation.alternatives.is_empty() && network.arcs.iter().any(is_implausible) {
            self.interpretation.is_doubtful = true;
        }
        if self.has_undirected_edges {
            let edges = network.arcs.iter().filter(|arc| arc.is_undirected).count();
            self.interpretation.assume(Assumption::UndirectedEdges(edges));
        } else if network.cover.is_none() && !network.arcs.is_empty() && !has_numbers(network) {
            self.interpretation.offer_covers();
        }
    }
}

fn has_numbers(network: &Network) -> bool {
    network.arcs.iter().any(|arc| arc.capacity.is_some() || arc.lower != Amount::ZERO)
        || network.nodes.iter().any(|node| node.terms != NodeTerms::FREE)
}

fn is_implausible(arc: &Arc) -> bool {
    arc.is_loop() || arc.capacity.is_some_and(|capacity| arc.given_flow().max(arc.lower) > capacity)
}
