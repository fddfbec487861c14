//! What yEd and Graph Online write in ways of their own.

use super::data::Datum;
use crate::formats::graph::EndMark;
use crate::formats::xml::Element;

/// These XML attributes only give the graph its structure, or say how it is drawn.
#[rustfmt::skip]
const NOT_DATA: [&str; 20] = [
    "id", "xmlns", "edgedefault", "directed", "sourceport", "targetport", "uidGraph", "uidEdge", "isDirect",
    "useWeight", "vertex1", "vertex2", "size", "arrayStyleStart", "arrayStyleFinish", "model_width", "model_type",
    "model_curveValue", "ownStyles", "additionalData",
];

/// The marks that yEd can draw at the end of an edge, and that point the way.
const ARROWHEADS: [&str; 7] = ["standard", "delta", "white_delta", "plain", "short", "concave", "convex"];

/// The values that a graph, a node or an edge has in its XML attributes, which is where Graph Online keeps them all.
pub fn data_in_attributes(element: &Element) -> Vec<Datum> {
    let mut data = Vec::new();
    for (name, text) in element.plain_attributes() {
        let name = match name.as_str() {
            "source" | "target" if element.name() == "edge" => continue,
            name if NOT_DATA.contains(&name) || name.starts_with("parse.") || name.starts_with("yfiles.") => continue,
            _ if text.trim().is_empty() => continue,
            "positionX" => "x",
            "positionY" => "y",
            "mainText" => "label",
            // Graph Online gives every edge a weight, and draws those that are in use as labels.
            "weight" => match element.flag("useWeight") {
                Some(true) => "label (weight)",
                Some(false) => continue,
                None => "weight",
            },
            "text" if element.name() == "edge" => "label (text)",
            "upText" if element.name() == "edge" => "label (upText)",
            name => name,
        };
        data.push(Datum::new(name, &text));
    }
    data
}

/// What yEd's `<Arrows>` draw at the source and at the target of an edge.
pub fn end_marks(arrows: &Element) -> [EndMark; 2] {
    ["source", "target"].map(|end| match arrows.get(end).as_deref() {
        None | Some("none") => EndMark::None,
        Some(mark) if ARROWHEADS.contains(&mark) => EndMark::Arrowhead,
        Some(_) => EndMark::Ornament,
    })
}
