//! XML as a stream of elements and text, within the limits. No entity of a document's own is ever expanded.

use std::borrow::Cow;

use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event as Raw};

use super::limits::DEEPEST;
use super::text::line_at;
use crate::error::{Place, Result, error, refuse};

pub struct Element<'a>(BytesStart<'a>);

impl Element<'_> {
    /// Without its namespace, like all names here.
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let attribute = self
            .0
            .attributes()
            .with_checks(false)
            .map_while(|attribute| attribute.ok())
            .find(|attribute| attribute.key.local_name().into_inner() == name)?;
        Some(match attribute.value {
            value if value.contains('&') => unescape(&value).map_or_else(|_| value.to_string(), Cow::into_owned).into(),
            value => value,
        })
    }

    pub fn require(&self, name: &str) -> Result<Cow<'_, str>> {
        self.get(name).ok_or_else(|| error!(Malformed, "a <{}> has no \"{name}\"", self.name()))
    }
}

pub enum XmlEvent<'a> {
    Open(&'a Element<'a>),
    Text(&'a str),
    Close(&'a str),
}

/// Hands `each` the events of `text`. Errors get their line.
pub fn walk(text: &str, mut each: impl FnMut(XmlEvent) -> Result<()>) -> Result<()> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0;
    let mut step = |event: quick_xml::Result<Raw>| {
        match event.map_err(|error| error!(Malformed, "not valid XML: {error}"))? {
            Raw::Start(_) if depth == DEEPEST => {
                refuse!(TooLarge, "the XML nests deeper than the limit of {DEEPEST} levels")
            }
            Raw::Start(start) => {
                depth += 1;
                each(XmlEvent::Open(&Element(start)))?;
            }
            Raw::End(end) => {
                depth = depth.saturating_sub(1);
                each(XmlEvent::Close(end.local_name().into_inner()))?;
            }
            Raw::Text(text) => each(XmlEvent::Text(&text))?,
            Raw::CData(text) => each(XmlEvent::Text(&text))?,
            Raw::GeneralRef(name) => match (name.resolve_char_ref(), resolve_xml_entity(&name)) {
                (Ok(Some(letter)), _) => each(XmlEvent::Text(letter.encode_utf8(&mut [0; 4])))?,
                (_, Some(text)) => each(XmlEvent::Text(text))?,
                _ => refuse!(Malformed, "not valid XML: an entity is unknown"),
            },
            Raw::DocType(declarations) if declarations.contains("<!ENTITY") => {
                refuse!(Unsupported, "the XML declares entities of its own, which are not read; save it without them")
            }
            Raw::Eof if depth > 0 => refuse!(Malformed, "the XML is cut short"),
            Raw::Eof => return Ok(false),
            _ => {}
        }
        Ok(true)
    };
    loop {
        match step(reader.read_event()) {
            Ok(true) => {}
            Ok(false) => return Ok(()),
            Err(error) => {
                return Err(error.at(Place::Line(line_at(text.as_bytes(), reader.buffer_position() as usize))));
            }
        }
    }
}
