//! Opening networks, and keeping the one that is open on the shelf.

use std::rc::Rc;

use super::{Effect, Messages, Session, Source, Switch, Tab};
use crate::editor::{Editor, layout};
use crate::error::{Result, error};
use crate::formats::saved::{Progress, Saved};
use crate::formats::{self, Ends, Limits, link, tasks, text};
use crate::generate::exercise;
use crate::lesson::examples::EXAMPLES;
use crate::lesson::tour::{self, Tour};
use crate::network::Network;
use crate::scene::ArcKind;
use crate::solver::Options;
use crate::words::{quoted, sentence};

const STORAGE_FAILED: &str = "This browser's storage is full or blocked, so your work will not survive a reload. \
                              Export it as JSON to keep it, or remove some recent networks under Examples.";

impl Session {
    /// Starts on stored work, or else on the first example, which is stored only once it is changed.
    pub(super) fn begin(&mut self, stored: Option<Saved>) {
        let saved = stored.unwrap_or_else(|| Saved { network: Rc::new(EXAMPLES[0].network()), ..Saved::default() });
        self.editor = Editor::new(Network::clone(&saved.network));
        self.settle_on(&saved);
        self.stored = self.saved();
    }

    pub(super) fn open(&mut self, source: Source) -> Result<()> {
        match source {
            Source::Blank => {
                self.open_network(Editor::blank(), Tab::Network);
                self.switch(Switch::Tools, true);
            }
            Source::Example(index) => {
                self.options.algorithm = EXAMPLES[index].algorithm.unwrap_or(self.options.algorithm);
                self.options.heuristics = None;
                self.open_network(EXAMPLES[index].network(), self.tab);
            }
            Source::Exercise | Source::NextExercise => {
                let seed = self.drafts.seed.trim().parse::<u32>();
                let seed =
                    seed.map_err(|_| error!(Malformed, "the seed must be a whole number from 0 to 4,294,967,295"))?;
                let seed = seed.wrapping_add(u32::from(source == Source::NextExercise));
                self.drafts.seed = seed.to_string();
                self.open_network(exercise(seed, self.difficulty), Tab::Practice);
            }
            Source::Lesson => {
                (self.options, self.view) = (Options::default(), ArcKind::Flow);
                self.open_network(tour::network(), Tab::Network);
                self.switch(Switch::Heights, true);
                self.switch(Switch::ArcTable, false);
                self.continue_lesson(Some(Tour::default()));
            }
            Source::Staffing => {
                if let Some(mut network) = self.scheduling.answer().map(|solved| solved.staffing.network.clone()) {
                    layout::tidy_staffing(&mut network);
                    self.open_network(network, Tab::Network);
                    self.switch(Switch::Heights, true);
                }
            }
            Source::Recent(key) => {
                let is_open = self.shelf.current_key() == Some(&key);
                self.shelf.leave(is_open || self.is_worth_keeping());
                let saved = self.shelf.take(&key)?;
                self.turn_to(&saved, false);
            }
            Source::Link(fragment) => {
                if let Some(saved) = link::read(&fragment, Limits::PAGE).transpose()? {
                    self.open_saved(&saved, false);
                    self.view = if link::is_residual(&fragment) { ArcKind::Residual } else { ArcKind::Flow };
                    self.effects.extend((!self.is_embedded).then_some(Effect::ClearFragment));
                }
            }
            Source::Pasted => self.open_file(&self.drafts.pasted.clone().into_bytes(), false)?,
            Source::File { name, bytes, is_setup_table } => {
                let place = if name.is_empty() { "the pasted text".to_owned() } else { quoted(&name) };
                self.open_file(&bytes, is_setup_table).map_err(|error| error.within(format!("cannot open {place}")))?;
            }
        }
        Ok(())
    }

    fn open_file(&mut self, bytes: &[u8], is_setup_table: bool) -> Result<()> {
        Limits::PAGE.check_bytes(bytes.len() as u64)?;
        let mut notices = Vec::new();
        let text = text::decode(bytes, &mut notices)?;
        let is_table = is_setup_table || tasks::is_task_table(&text);
        if is_table || (self.tab == Tab::Schedule && !text.trim_start().starts_with('{')) {
            let mut tables = self.scheduling.tables.clone();
            *if is_setup_table { &mut tables.pairs } else { &mut tables.tasks } = text.into_owned();
            // A table with a bad row is taken in, to be mended in place. What may be no table at all is not.
            if !is_table {
                tasks::read_tasks(&tables.tasks, Limits::PAGE, &mut Vec::new())?;
            }
            self.scheduling.replace(tables);
            self.save_schedule();
            (self.tab, self.overlay, self.tour, self.messages.error) = (Tab::Schedule, None, None, None);
        } else {
            let reading = formats::read_within(bytes, Limits::PAGE, Ends::default())?;
            let mut network = reading.network;
            notices = reading.notices;
            if network.nodes.iter().all(|node| node.at.is_some()) && layout::is_cramped(&network) {
                layout::tidy(&mut network);
                notices.push("the nodes lay on top of one another, so they were laid out anew".to_owned());
            }
            self.open_network(network, self.tab);
        }
        self.messages.notices.extend(notices.iter().map(|notice| sentence(notice)));
        Ok(())
    }

    /// Opens a network under the present algorithm, in `tab` if that shows networks.
    fn open_network(&mut self, mut network: Network, tab: Tab) {
        let is_laid_out = layout::place_missing(&mut network);
        let options = Options { start: None, ..self.options };
        self.open_saved(
            &Saved { network: Rc::new(network), options, practising: tab == Tab::Practice, ..Saved::default() },
            is_laid_out,
        );
        if tab == Tab::Compare {
            self.tab = tab;
        }
    }

    fn open_saved(&mut self, saved: &Saved, is_laid_out: bool) {
        self.shelf.leave(self.is_worth_keeping());
        // An entry with this very network is used again, unless that would cost the practice stored in it.
        let is_free = |stored: &Saved| stored.progress == Progress::default() || stored.options == saved.options;
        let twin = self.shelf.holding(&saved.network).into_iter().find(|twin| twin.saved.as_ref().is_ok_and(is_free));
        let progress = twin.and_then(|twin| self.shelf.take(&twin.key).ok()).map(|stored| stored.progress);
        self.turn_to(
            &Saved {
                progress: progress
                    .filter(|_| saved.progress == Progress::default())
                    .unwrap_or_else(|| saved.progress.clone()),
                ..saved.clone()
            },
            is_laid_out,
        );
    }

    fn turn_to(&mut self, saved: &Saved, is_laid_out: bool) {
        self.editor.open(Network::clone(&saved.network), is_laid_out);
        self.settle_on(saved);
        self.stored = Saved::default();
        self.messages = Messages { unreadable: std::mem::take(&mut self.messages.unreadable), ..Messages::default() };
        self.has_storage_failed = false;
        self.effects.push(Effect::ScrollToTop);
    }

    /// Takes up `saved`, whose network the editor now has.
    fn settle_on(&mut self, saved: &Saved) {
        (self.options, self.progress) = (saved.options, saved.progress.clone());
        self.tab = if saved.practising { Tab::Practice } else { Tab::Network };
        self.switch(Switch::PhaseOne, saved.phase_one);
        (self.practice, self.tour, self.overlay, self.hover, self.drafts.title) = (None, None, None, None, None);
        (self.document, self.basis, self.first_row) = (self.editor.document(), self.saved(), 0);
        self.example_point =
            EXAMPLES.iter().find(|example| example.network() == *saved.network).map(|example| example.point);
        self.board.abort();
        self.board.viewport.is_fitted = true;
        self.restart();
        self.seek(saved.step);
    }

    /// Whether what the shelf was last given is more than an untouched example.
    fn is_worth_keeping(&self) -> bool {
        let mut built_in = EXAMPLES.iter().map(|example| example.network()).chain([tour::network(), Editor::blank()]);
        self.stored.progress != Progress::default() || built_in.all(|network| network != *self.stored.network)
    }

    /// Undo and redo can cross from one document to another, and each has its own entry.
    pub(super) fn follow_document(&mut self) {
        if self.document != self.editor.document() {
            self.document = self.editor.document();
            self.shelf.leave(self.is_worth_keeping());
            if let Some(saved) =
                self.shelf.holding(self.network()).first().and_then(|twin| self.shelf.take(&twin.key).ok())
            {
                let tab = self.tab;
                self.settle_on(&saved);
                self.tab = tab;
            }
            self.board.viewport.is_fitted = true;
        }
    }

    pub(super) fn autosave(&mut self) {
        self.shelf.note_scheduling(self.tab == Tab::Schedule);
        let now = self.saved();
        if !self.editor.is_dragging() && now != self.stored {
            let is_saved = self.shelf.save(&now);
            self.stored = now;
            self.report_storage(is_saved);
        }
    }

    pub(super) fn save_schedule(&mut self) {
        let is_saved = self.shelf.save_schedule(&self.scheduling.tables);
        self.report_storage(is_saved);
    }

    /// Says so when storing first fails, and takes that back when it works again.
    fn report_storage(&mut self, is_saved: bool) {
        if is_saved {
            self.messages.notices.retain(|notice| notice != STORAGE_FAILED);
        } else if !self.has_storage_failed {
            self.messages.notices.push(STORAGE_FAILED.to_owned());
        }
        self.has_storage_failed = !is_saved;
    }
}
