//! The terms of the subject, and where they occur in a sentence.

use crate::teaching::prose::{Prose, Span, SpanKind};

#[derive(Debug, PartialEq, Eq)]
pub struct Term {
    pub name: &'static str,
    /// How it is spelt in a sentence, but for a plural s.
    spellings: &'static [&'static str],
    /// In the markup of [`super::prose`].
    pub meaning: &'static str,
}

const fn term(name: &'static str, spellings: &'static [&'static str], meaning: &'static str) -> Term {
    Term { name, spellings, meaning }
}

pub const GLOSSARY: &[Term] = &[
    term(
        "Active node",
        &["active"],
        "A node other than ⟦s⟧ and ⟦t⟧ that has a deficit, or an excess. The algorithm works only at active nodes.",
    ),
    term(
        "Admissible arc",
        &["admissible"],
        "A residual arc ⟦(i, j)⟧ with ⟦d(j) = d(i) + 1⟧. Deficit may cross it from ⟦j⟧ to ⟦i⟧, one level down. For a maximum flow it is an arc ⟦(j, i)⟧, along which excess goes down.",
    ),
    term(
        "Augmenting or decreasing path",
        &["residual path"],
        "A path from ⟦s⟧ to ⟦t⟧ in the residual network. Using it raises the value of a flow that is to be a maximum, and lowers that of one that is to be a minimum.",
    ),
    term(
        "Bounds",
        &["lower bound", "bound"],
        "An arc's lower bound ⟦l⟧ and capacity ⟦c⟧. Its flow ⟦f⟧ must keep to ⟦l ≤ f ≤ c⟧.",
    ),
    term(
        "Canceling pull",
        &["canceling", "noncanceling"],
        "A pull that takes all of its arc's residual capacity. Any other pull is noncanceling.",
    ),
    term(
        "Cut",
        &["cut"],
        "A set ⟦S⟧ of nodes that holds ⟦s⟧ but not ⟦t⟧. No flow has a value below ⟦l(S → rest) − c(rest → S)⟧, and the minimum equals this for some cut, or is 0. No flow has a value above ⟦c(S → rest) − l(rest → S)⟧, and the maximum equals this for some cut.",
    ),
    term(
        "Deficit",
        &["deficit"],
        "⟦e(i)⟧ is the flow out of ⟦i⟧ less the flow into it. Below zero it is a deficit: ⟦i⟧ passes on less than it gets.",
    ),
    term(
        "Dominator",
        &["dominator"],
        "⟦r̄⟧ in deficit scaling: a power of two that no deficit exceeds. Deficits of at least ⟦r̄/2⟧ are large. Excess scaling calls it ⟦Δ⟧.",
    ),
    term(
        "Excess",
        &["excesses", "excess"],
        "In a maximum flow, ⟦e(i)⟧ is the flow into ⟦i⟧ less the flow out of it. A node with ⟦e > 0⟧ has an excess.",
    ),
    term(
        "Feasible flow",
        &["feasible", "conserved"],
        "A flow within all its bounds that is conserved: as much leaves each node as enters it, ⟦s⟧ and ⟦t⟧ apart.",
    ),
    term(
        "Gap and N′",
        &["gap", "N′"],
        "A gap is a level below ⟦n⟧ with no node on it. N′ holds the nodes known to be out of the reach of ⟦s⟧, such as those above a gap.",
    ),
    term(
        "Helper sink",
        &["helper sink"],
        "A node ⟦t′⟧ added behind ⟦t⟧ when an arc leaves ⟦t⟧. It is not saved, and is no part of the answer.",
    ),
    term(
        "Label",
        &["label"],
        "⟦d(i)⟧ is at most the number of arcs on a shortest residual path from ⟦s⟧ to ⟦i⟧. From ⟦n⟧ up there is no such path, and ⟦d(i) − n⟧ is at most the distance from ⟦t⟧. Picture it as a height. For a maximum flow, it is the distance to ⟦t⟧, and from ⟦n⟧ up to ⟦s⟧.",
    ),
    term(
        "Preflow",
        &["preflow"],
        "Flows within their bounds that need not be conserved, because nodes may have deficits, or excesses.",
    ),
    term("Pull", &["pull"], "Cancelling flow from ⟦i⟧ to ⟦j⟧, which moves that much deficit from ⟦j⟧ to ⟦i⟧."),
    term(
        "Push",
        &["pushes", "push"],
        "The mirror of a pull: sending flow from ⟦j⟧ to ⟦i⟧, which moves that much excess from ⟦j⟧ to ⟦i⟧.",
    ),
    term(
        "Relabel",
        &["relabel"],
        "Raising an active node that has no admissible arc to one above the lowest node with a residual arc into it; for a maximum flow, from it.",
    ),
    term(
        "Residual capacity",
        &["residual capacity", "residual network", "residual arc"],
        "⟦r(i, j)⟧ is the flow from ⟦i⟧ to ⟦j⟧ that can be cancelled: by lowering ⟦(i, j)⟧ to its lower bound, and by raising ⟦(j, i)⟧ to its capacity. \
         The pairs with ⟦r > 0⟧ are the arcs of the residual network. For a maximum flow, ⟦r(i, j)⟧ is what can still be sent: by raising ⟦(i, j)⟧, and by lowering ⟦(j, i)⟧.",
    ),
    term(
        "Saturating push",
        &["saturating", "nonsaturating"],
        "A push that takes all of its arc's residual capacity. Any other push is nonsaturating.",
    ),
    term("Value", &["value"], "The net flow ⟦v⟧ out of the source ⟦s⟧. It may not be negative."),
    term(
        "Witness",
        &["witness"],
        "A set of nodes into which the lower bounds force more than the capacities let out. It proves that no flow is feasible.",
    ),
];

/// The spans of `prose`. The first use of each term is a span of its own, with the term's place in [`GLOSSARY`].
pub fn mark_terms(prose: &Prose) -> Vec<(Span, Option<usize>)> {
    let (mut pieces, mut is_marked) = (Vec::new(), [false; GLOSSARY.len()]);
    let words = |text: &str| Span::new(SpanKind::Words, text);
    for span in prose.spans() {
        let mut rest = span.text.as_str();
        while let Some((place, term)) = first_term(rest, &is_marked).filter(|_| span.kind == SpanKind::Words) {
            pieces.extend([(words(&rest[..place.start]), None), (words(&rest[place.clone()]), Some(term))]);
            (rest, is_marked[term]) = (&rest[place.end..], true);
        }
        pieces.push((Span { text: rest.to_owned(), ..span.clone() }, None));
    }
    pieces.retain(|(span, _)| !span.text.is_empty());
    pieces
}

/// Where the first term that is not marked yet stands in `text`, as a whole word.
fn first_term(text: &str, is_marked: &[bool]) -> Option<(std::ops::Range<usize>, usize)> {
    let mut starts = text.char_indices().map(|(at, _)| at).filter(|&at| at == 0 || text[..at].ends_with([' ', '\n']));
    starts.find_map(|at| {
        GLOSSARY.iter().enumerate().filter(|&(index, _)| !is_marked[index]).find_map(|(index, term)| {
            let rest = term.spellings.iter().find_map(|spelling| text[at..].strip_prefix(spelling))?;
            let rest = rest.strip_prefix('s').unwrap_or(rest);
            (!rest.starts_with(char::is_alphabetic)).then_some((at..text.len() - rest.len(), index))
        })
    })
}
