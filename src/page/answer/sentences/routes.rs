//! The words about the routes and cycles of a flow.

use crate::network::{Amount, Network};
use crate::page::answer::routes::RouteFindings;
use crate::teaching::{Explanation, Prose, Wording};
use crate::words::count;

/// A longer path keeps its two ends, and loses its middle.
const MOST_STOPS: usize = 9;
const STOPS_KEPT_AT_EACH_END: usize = 3;

pub fn explanation(title: Prose, wording: Wording, routes: &RouteFindings) -> Explanation {
    let [source, sink] = routes.ends.map(|node| wording.name(node));
    let ends = format!("from {source} to {sink}");
    let text = match routes.route_count {
        0 => format!("Nothing flows {ends}, so there is no route."),
        1 => format!("The whole value takes one route {ends}."),
        several => format!(
            "The flow splits into {} {ends}, whose amounts add up to ⟦{}⟧.",
            count(several, "route"),
            wording.value()
        ),
    };
    with_cycles_and_advice(title, text, routes)
}

/// The same for a problem as stated, whose routes can have several beginnings and ends.
pub fn stated_explanation(title: Prose, stated: &Network, routes: &RouteFindings) -> Explanation {
    let ends = if !stated.has_supplies() {
        "from a source to a sink"
    } else if stated.sources.is_empty() && stated.sinks.is_empty() {
        "from a supply to a demand"
    } else {
        "from a source or a supply to a sink or a demand"
    };
    let text = match routes.route_count {
        0 => format!("Nothing flows {ends}, so there is no route."),
        1 => format!("The whole flow takes one route {ends}."),
        several => format!("The flow splits into {}, each {ends}.", count(several, "route")),
    };
    with_cycles_and_advice(title, text, routes)
}

fn with_cycles_and_advice(title: Prose, mut text: String, routes: &RouteFindings) -> Explanation {
    match routes.cycle_count {
        0 => {}
        1 => text.push_str(" Some flow also goes round a cycle, which adds nothing to the value."),
        several => {
            text += &format!(" Some flow also goes round {}, which add nothing to the value.", count(several, "cycle"));
        }
    }
    let mut explanation = Explanation::new(title, text);
    if routes.departs_from_roster {
        explanation.consequence = "This run shares out the tasks in another way than the Schedule tab, with as few \
            workers. Only a worker who has the same tasks there has a number."
            .into();
    } else if routes.strands.len() > 1 {
        explanation.consequence =
            "Point at a route or at a pipe to follow it. Where routes meet, the same flow may split in other ways too."
                .into();
    }
    explanation
}

/// Joins the `stops` of a route, which are markup.
pub fn path(mut stops: Vec<String>) -> Prose {
    if stops.len() > MOST_STOPS {
        stops.splice(STOPS_KEPT_AT_EACH_END..stops.len() - STOPS_KEPT_AT_EACH_END, ["…".to_owned()]);
    }
    stops.join(" → ").into()
}

/// Names the `number` workers who share a route. `first` is the place of the first in the roster, if they are in it.
pub fn workers(first: Option<usize>, number: usize) -> String {
    match (first, number) {
        (Some(first), 1) => format!("Worker {}", first + 1),
        (Some(first), _) => format!("Workers {}–{}", first + 1, first + number),
        (None, 1) => "A worker".to_owned(),
        (None, _) => count(number, "worker"),
    }
}

pub fn unlisted_routes(number: usize, amount: Amount) -> Prose {
    format!("And {}, with ⟦{}⟧ in all.", count(number, "more route"), amount.typeset()).into()
}

pub fn unlisted_cycles(number: usize) -> Prose {
    format!("And {}.", count(number, "more cycle")).into()
}
