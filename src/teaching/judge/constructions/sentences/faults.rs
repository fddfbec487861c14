//! Says why an answer about a construction is wrong.

use crate::network::NodeId;
use crate::solver::stated::construction::Construction;
use crate::teaching::judge::MistakeKind;
use crate::teaching::judge::constructions::answer::Arrangement;
use crate::teaching::judge::constructions::fault::ConstructionFault;
use crate::teaching::judge::constructions::judge::ConstructionJudge;
use crate::teaching::judge::constructions::question::{CommonEnd, ConstructionQuestion, JoinReason};
use crate::teaching::judge::mistake::ExplainedMistake;
use crate::teaching::stated::words::arc_name;

const NOT_ASKED: &str = "It does not answer the question that is asked there.";

impl ConstructionJudge {
    /// The `fault` must be that of an answer to the present question.
    pub fn explain(&self, fault: ConstructionFault) -> ExplainedMistake {
        let reason = match fault {
            ConstructionFault::NotAsked => NOT_ASKED.to_owned(),
            ConstructionFault::CoverComesFirst => {
                "The problem still speaks of routes, and has no bounds to move. Put it as a flow first.".to_owned()
            }
            ConstructionFault::AlreadyMade(construction) => self.already_made(construction),
            ConstructionFault::NotNeeded(construction) => self.not_needed(construction),
            ConstructionFault::Misarranged(arrangement) => misarranged(arrangement).to_owned(),
            ConstructionFault::LeftOut(end, node) => self.left_out(end, node),
            ConstructionFault::JoinedInVain(end, node) => self.joined_in_vain(end, node),
            ConstructionFault::CapacityTooHigh
            | ConstructionFault::CapacityTooLow
            | ConstructionFault::LowerBoundTooHigh
            | ConstructionFault::LowerBoundTooLow => self.wrong_bounds(fault),
        };
        ExplainedMistake { kind: MistakeKind::WrongConstruction, reason: reason.into() }
    }

    fn already_made(&self, construction: Construction) -> String {
        match construction {
            Construction::Require(_) => "The routes are units of flow already.".to_owned(),
            Construction::TwoArcs(edge) => format!("The edge {} is two arcs already.", arc_name(&self.stated, edge)),
            Construction::Split(node) => format!("The node {} has been split already.", self.name(node)),
            Construction::CommonSource => "There is a common source already.".to_owned(),
            Construction::CommonSink => "There is a common sink already.".to_owned(),
        }
    }

    fn not_needed(&self, construction: Construction) -> String {
        let stated = &self.stated;
        match construction {
            Construction::Require(_) => "The problem asks for a flow already.".to_owned(),
            Construction::TwoArcs(arc) => {
                format!("The algorithms take {} as it is, with its direction and its bounds.", arc_name(stated, arc))
            }
            Construction::Split(node) if stated.cover.is_none() && stated.is_terminal(node) => format!(
                "Flow begins or ends at {}, so any bounds of it go on an arc of a common source or sink.",
                self.name(node)
            ),
            Construction::Split(node) => {
                format!("Nothing bounds what passes {}, so the algorithms take it as it is.", self.name(node))
            }
            Construction::CommonSource => {
                "There is just one source, it has no bounds, and no node has a supply. It can stay.".to_owned()
            }
            Construction::CommonSink => {
                "There is just one sink, it has no bounds, and no node has a demand. It can stay.".to_owned()
            }
        }
    }

    fn left_out(&self, end: CommonEnd, node: NodeId) -> String {
        let name = self.name(node);
        match self.join_reason(node) {
            JoinReason::EndOfRoutes => {
                format!("No arc {} {name}, so a route that passes it must {} there.", end.pick("enters", "leaves"), {
                    end.pick("start", "stop")
                })
            }
            JoinReason::Supply => {
                format!("Without an arc, nothing would stand for the {} of {name}.", end.pick("supply", "demand"))
            }
            JoinReason::FreeTerminal | JoinReason::BoundedTerminal => format!(
                "The {} {name} becomes an ordinary node. Without an arc, it could {} nothing of its own.",
                end.pick("source", "sink"),
                end.pick("send", "keep")
            ),
        }
    }

    fn joined_in_vain(&self, end: CommonEnd, node: NodeId) -> String {
        let name = self.name(node);
        if self.stated.cover.is_some() {
            let [enters, starts] = end.pick(["enters", "starts"], ["leaves", "stops"]);
            return format!("An arc {enters} {name}, so a route that {starts} there can be made longer at no cost.");
        }
        let [source, supply, appear] = end.pick(["source", "supply", "appear"], ["sink", "demand", "vanish"]);
        format!("The node {name} is no {source} and has no {supply}. With that arc, flow could {appear} there.")
    }

    fn wrong_bounds(&self, fault: ConstructionFault) -> String {
        match self.question() {
            Some(ConstructionQuestion::RequiredBounds(_)) => wrong_bounds_of_cover(fault).to_owned(),
            Some(ConstructionQuestion::EdgeBounds(_)) => wrong_bounds_of_edge(fault).to_owned(),
            Some(ConstructionQuestion::ThroughBounds(_)) if self.stated.cover.is_some() => {
                wrong_bounds_of_cover(fault).to_owned()
            }
            Some(ConstructionQuestion::ThroughBounds(node)) => self.wrong_bounds_of_node(fault, node, "pass on"),
            Some(ConstructionQuestion::EndBounds(end, node)) => match self.join_reason(node) {
                JoinReason::EndOfRoutes => format!(
                    "Any number of routes may {} at {}, so the arc needs no bound.",
                    end.pick("start", "stop"),
                    self.name(node)
                ),
                JoinReason::Supply => self.wrong_bounds_of_supply(fault, end, node),
                JoinReason::FreeTerminal | JoinReason::BoundedTerminal => {
                    self.wrong_bounds_of_node(fault, node, end.pick("send", "receive"))
                }
            },
            _ => NOT_ASKED.to_owned(),
        }
    }

    /// The arc carries all that `node` is to `handle`.
    fn wrong_bounds_of_node(&self, fault: ConstructionFault, node: NodeId, handle: &str) -> String {
        let name = self.name(node);
        match fault {
            ConstructionFault::CapacityTooHigh => format!("Then {name} could {handle} more than its limit."),
            ConstructionFault::CapacityTooLow => format!("The problem lets {name} {handle} more than that."),
            ConstructionFault::LowerBoundTooHigh => format!("The problem does not make {name} {handle} that much."),
            _ => format!("Then {name} could {handle} less than its lower bound."),
        }
    }

    fn wrong_bounds_of_supply(&self, fault: ConstructionFault, end: CommonEnd, node: NodeId) -> String {
        let supply = format!("the {} of {}", end.pick("supply", "demand"), self.name(node));
        match fault {
            ConstructionFault::CapacityTooHigh => format!("Then the arc could carry more than {supply}."),
            ConstructionFault::CapacityTooLow => format!("Then the arc could not carry all of {supply}."),
            ConstructionFault::LowerBoundTooHigh => {
                format!(
                    "The maximum flow starts from zero, and is to find out whether {supply} can be met. So the \
                         arc gets no lower bound."
                )
            }
            _ => format!("Then a flow could leave a part of {supply} unmet. Nothing else makes it fill this arc."),
        }
    }
}

fn misarranged(arrangement: Arrangement) -> &'static str {
    match arrangement {
        Arrangement::OnNodes => "Routes can pass every node and still miss an arc. It is the arcs that must be passed.",
        Arrangement::OnArcs => "That would make the routes pass every arc, but only the nodes must be passed.",
        Arrangement::Forwards | Arrangement::Backwards => {
            "The edge may be used either way, and the way is not known in advance. One arc would shut out the other."
        }
        Arrangement::LeaveFirst => "Flow would arrive at the end of the new arc, and could not get back to its start.",
        Arrangement::BothHalves => "Flow could enter and leave the same half, and so get round the bounded arc.",
        Arrangement::BothWays | Arrangement::EnterFirst => NOT_ASKED,
    }
}

fn wrong_bounds_of_cover(fault: ConstructionFault) -> &'static str {
    match fault {
        ConstructionFault::LowerBoundTooLow => "Then no route would have to pass, and the smallest flow would be zero.",
        ConstructionFault::LowerBoundTooHigh => "It is enough that one route passes.",
        _ => "Routes may overlap, so nothing limits how many of them pass.",
    }
}

fn wrong_bounds_of_edge(fault: ConstructionFault) -> &'static str {
    match fault {
        ConstructionFault::CapacityTooHigh => "Then more could go one way than the edge can carry.",
        ConstructionFault::CapacityTooLow => "All that the edge can carry may go one way, so each arc needs all of it.",
        _ => "The edge need not be used at all, so neither arc has a lower bound.",
    }
}
