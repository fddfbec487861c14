//! Settles what a file's supplies mean, and puts the sources and the sinks of the options in place of the file's.

use super::draft::Draft;
use super::interpretation::Alternative;
use super::notices::ReadNotice;
use super::options::{Format, Supplies};
use crate::error::Result;
use crate::network::{Amount, Network, NodeId};

/// Turns the supplies into sources and the demands into sinks, if they are taken only to mark those.
pub fn settle(draft: &mut Draft) {
    let network = &draft.builder.network;
    if !network.has_supplies() || network.cover.is_some() {
        return;
    }
    let givers: Vec<NodeId> = network.node_ids().filter(|&node| network.nodes[node].terms.has_supply()).collect();
    let takers: Vec<NodeId> = network.node_ids().filter(|&node| network.nodes[node].terms.has_demand()).collect();
    let is_one_pair = givers.len() <= 1 && takers.len() <= 1;
    let are_stated_ends =
        givers.iter().all(|&node| network.is_source(node)) && takers.iter().all(|&node| network.is_sink(node));
    let usually_mark_ends = match draft.interpretation.formats.first() {
        Some(Format::Dimacs) => is_one_pair || (draft.options.source.is_some() && draft.options.sink.is_some()),
        Some(Format::Json | Format::Dot | Format::GraphMl) => are_stated_ends && !draft.is_own_file,
        _ => false,
    };
    let usual = if usually_mark_ends { Supplies::Ends } else { Supplies::Amounts };
    let meaning = draft.options.supplies.unwrap_or(usual);
    if usually_mark_ends || draft.options.supplies.is_some() {
        draft.interpretation.supplies = Some(meaning);
    }

    let network = draft.network();
    if meaning == Supplies::Amounts {
        if usually_mark_ends {
            network.sources.retain(|node| !givers.contains(node));
            network.sinks.retain(|node| !takers.contains(node));
        }
        return;
    }
    for &node in givers.iter().chain(&takers) {
        network.nodes[node].terms.supply = Amount::ZERO;
    }
    network.sources.extend(givers);
    network.sinks.extend(takers);
    draft.notify(ReadNotice::SuppliesDropped);
    if draft.options.supplies.is_none() {
        draft.interpretation.offer(Alternative::Supplies(Supplies::Amounts));
    }
}

/// Takes the sources and the sinks that the options name. Such a node sends or receives any amount, so it loses its
/// supply.
pub fn take_chosen_ends(draft: &mut Draft) -> Result<()> {
    let Draft { builder, options, .. } = draft;
    let network = &mut builder.network;
    let mut dropped = Vec::new();
    for (place, name) in options.source.iter().chain(&options.more_sources).enumerate() {
        if place == 0 {
            network.set_source(name)?
        } else {
            network.add_source(name)?
        }
        dropped.extend(drop_supply(name, network));
    }
    for (place, name) in options.sink.iter().chain(&options.more_sinks).enumerate() {
        if place == 0 {
            network.set_sink(name)?
        } else {
            network.add_sink(name)?
        }
        dropped.extend(drop_supply(name, network));
    }
    if !dropped.is_empty() {
        draft.notify(ReadNotice::SuppliesOfEndsDropped(dropped));
    }
    Ok(())
}

/// Gives the `name` back if its node had a supply or a demand.
fn drop_supply(name: &str, network: &mut Network) -> Option<String> {
    let node = network.find(name)?;
    let supply = std::mem::replace(&mut network.nodes[node].terms.supply, Amount::ZERO);
    if supply == Amount::ZERO { None } else { Some(name.to_owned()) }
}
