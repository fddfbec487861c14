//! A file that is being read, or has just been: how it was understood, and the user's word on that.

use std::rc::Rc;

use kurbo::Size;

use crate::error::{Error, ErrorKind, Result};
use crate::formats::{self, Interpretation, Limits, ReadChoice, ReadOptions, Reading};
use crate::network::Network;
use crate::page::shared::Shared;
use crate::picture::geometry::Room;
use crate::picture::{Diagram, DiagramStyle, layout};

/// About the size of the preview's canvas.
const PREVIEW: Room = Room::Canvas(Size::new(770.0, 295.0));

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ImportAction {
    Preview,
    /// Changes the reading in the preview.
    Try(ReadChoice),
    /// Opens what the preview shows.
    Accept,
    /// Opens another reading at once.
    Switch(ReadChoice),
}

pub struct Import {
    bytes: Rc<[u8]>,
    options: ReadOptions,
    reading: Result<Reading>,
    interpretation: Interpretation,
    /// Why the file could not be read without being told more.
    doubt: Option<Error>,
    /// The network as it would be drawn.
    diagram: Option<Shared<Diagram>>,
    /// The document that a reading of it became.
    opened_as: Option<Rc<Network>>,
}

impl Import {
    /// Of a file that is ambiguous, takes the likeliest reading, to be shown in the preview.
    pub fn new(bytes: &[u8]) -> Self {
        let mut import = Self::read(bytes.into(), ReadOptions::default());
        // One answer can raise the next question: first the format, say, and then the columns.
        for _ in 0..3 {
            let doubt = import.reading.as_ref().err().filter(|error| error.kind() == ErrorKind::Ambiguous).cloned();
            let Some((doubt, likeliest)) = doubt.zip(import.interpretation.alternatives.first().cloned()) else {
                break;
            };
            import.doubt.get_or_insert(doubt);
            import.reread(likeliest);
        }
        import
    }

    fn read(bytes: Rc<[u8]>, options: ReadOptions) -> Self {
        let (mut reading, interpretation) = formats::interpret(&bytes, Limits::PAGE, &options);
        if let Ok(Reading { network, notices }) = &mut reading
            && network.nodes.iter().all(|node| node.at.is_some())
            && layout::is_cramped(network)
        {
            layout::tidy(network);
            notices.push("the nodes lay on top of one another, so they were laid out anew".to_owned());
        }
        Self { bytes, options, reading, interpretation, doubt: None, diagram: None, opened_as: None }
    }

    pub fn reread(&mut self, read_choice: ReadChoice) {
        *self = Self {
            doubt: self.doubt.take(),
            opened_as: self.opened_as.take(),
            ..Self::read(Rc::clone(&self.bytes), read_choice.apply(self.options.clone()))
        };
    }

    /// Lays the network out for the preview.
    pub fn draw(&mut self) {
        self.diagram = self.reading.as_ref().ok().map(|reading| {
            let mut network = reading.network.clone();
            layout::place_missing(&mut network);
            Shared::new(Diagram::plain(&Rc::new(network), DiagramStyle { room: PREVIEW, ..DiagramStyle::default() }))
        });
    }

    pub fn opened_as(&self) -> Option<&Rc<Network>> {
        self.opened_as.as_ref()
    }

    pub fn note_opened(&mut self, network: &Rc<Network>) {
        self.opened_as = Some(Rc::clone(network));
    }

    pub fn reading(&self) -> &Result<Reading> {
        &self.reading
    }

    pub fn interpretation(&self) -> &Interpretation {
        &self.interpretation
    }

    pub fn doubt(&self) -> Option<&Error> {
        self.doubt.as_ref()
    }

    pub fn diagram(&self) -> Option<&Shared<Diagram>> {
        self.diagram.as_ref()
    }

    pub fn needs_preview(&self) -> bool {
        self.doubt.is_some() || (self.interpretation.is_doubtful && self.reading.is_ok())
    }

    /// Whether there is anything in the reading that the user might want to change.
    pub fn has_choices(&self) -> bool {
        let has_failed_on_columns = self.reading.is_err() && !self.interpretation.columns.is_empty();
        self.interpretation.line().is_some() || self.options != ReadOptions::default() || has_failed_on_columns
    }
}
