//! A file that is being read, or has just been: how it was understood, and what the user has changed about that.

use std::rc::Rc;

use kurbo::Size;

use super::choice::ReadChoice;
use crate::error::{Error, ErrorKind, Result};
use crate::formats::interpretation::{Alternative, Interpretation};
use crate::formats::limits::Limits;
use crate::formats::{self, ReadOptions, Reading};
use crate::network::Network;
use crate::page::drawing::layout::is_cramped;
use crate::page::shared::Shared;
use crate::picture::geometry::Framing;
use crate::picture::{Diagram, DiagramStyle, PictureStyle, layout};

/// About the size of the preview's canvas.
const PREVIEW: Framing = Framing::canvas(Size::new(770.0, 295.0));

/// Answering one ambiguity can raise the next, such as first the format and then the columns.
const MOST_AMBIGUITIES: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ImportAction {
    /// Shows the preview.
    Preview,
    /// Changes the reading in the preview.
    Try(ReadChoice),
    /// Opens what the preview shows.
    Accept,
    /// Opens what the preview shows, with the maximum as the goal.
    AcceptAsMaximum,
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
    /// The network that was opened from a reading of this file.
    opened_as: Option<Rc<Network>>,
}

impl Import {
    /// Reads a file. If it is ambiguous, this takes the likeliest reading, to be shown in the preview.
    pub fn new(bytes: &[u8]) -> Self {
        let mut import = Self::read(bytes.into(), ReadOptions::default());
        for _ in 0..MOST_AMBIGUITIES {
            let Err(error) = &import.reading else { break };
            let Some(likeliest) = import.interpretation.alternatives.first() else { break };
            if error.kind() != ErrorKind::Ambiguous {
                break;
            }
            import.doubt.get_or_insert_with(|| error.clone());
            import.reread(likeliest.clone().into());
        }
        import
    }

    fn read(bytes: Rc<[u8]>, options: ReadOptions) -> Self {
        let (mut reading, interpretation) = formats::entry::interpret(&bytes, Limits::PAGE, &options);
        if let Ok(Reading { network, notices }) = &mut reading
            && network.nodes.iter().all(|node| node.at.is_some())
            && is_cramped(network)
        {
            layout::tidy(network);
            notices.push("the nodes lay on top of one another, so they were laid out anew".to_owned());
        }
        Self { bytes, options, reading, interpretation, doubt: None, diagram: None, opened_as: None }
    }

    /// Reads the file again with one option changed.
    pub fn reread(&mut self, choice: ReadChoice) {
        let fresh = Self::read(Rc::clone(&self.bytes), choice.apply(self.options.clone()));
        *self = Self { doubt: self.doubt.take(), opened_as: self.opened_as.take(), ..fresh };
    }

    /// Lays the network out for the preview.
    pub fn draw(&mut self, picture_style: PictureStyle) {
        let style = DiagramStyle { picture_style, framing: PREVIEW, ..DiagramStyle::default() };
        self.diagram = self.reading.as_ref().ok().map(|reading| {
            let mut network = reading.network.clone();
            layout::place_missing(&mut network);
            Shared::new(Diagram::plain(&Rc::new(network), style))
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
        let is_other_problem = |other: &Alternative| matches!(other, Alternative::Cover(_) | Alternative::Supplies(_));
        let may_pose_other_problem = self.interpretation.alternatives.iter().any(is_other_problem);
        self.interpretation.line().is_some()
            || may_pose_other_problem
            || self.options != ReadOptions::default()
            || has_failed_on_columns
    }
}
