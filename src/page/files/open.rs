//! Opening something, which concerns every part of the session.

use std::rc::Rc;

use super::action::Open;
use super::content::{self, FileContent};
use super::import::state::{Import, ImportAction};
use crate::error::Result;
use crate::formats::{Limits, Reading};
use crate::network::Network;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::{Edit, Editor};
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::effect::Effect;
use crate::page::shell::state::{Overlay, Panel, ShellAction, Tab};
use crate::page::storage::coursework::Coursework;
use crate::page::storage::link;
use crate::page::storage::saved::SavedWork;
use crate::page::tabs::compare::state::ComparisonAction;
use crate::page::tabs::practice::state::Exercise;
use crate::picture::ArcKind;
use crate::solver::{Goal, Options};
use crate::teaching::examples::EXAMPLES;
use crate::teaching::lessons::LessonState;

impl Session {
    pub fn open(&mut self, open: Open) -> Result<()> {
        // A file can be dropped on the page while a field is being typed in, or a node dragged.
        self.document.apply(Edit::Commit)?;
        self.refresh();
        self.messages.rearm_warning();
        self.incoming_file = None;
        let (options, tab) = (self.run.options(), self.shell.tab());
        match open {
            Open::Blank => {
                self.open_network(Editor::blank(), options, Tab::Network);
                self.shell.unfold(Panel::Tools, true);
            }
            Open::Example(index) => {
                let example = &EXAMPLES[index];
                // Each makes its point about a minimum.
                let options = Options::default()
                    .algorithm(example.algorithm.unwrap_or(options.algorithm))
                    .turned_to(Goal::Minimum);
                self.open_network(
                    example.network.clone(),
                    options,
                    if example.is_mirrored { Tab::Compare } else { tab },
                );
                if example.is_mirrored {
                    self.comparison.apply(ComparisonAction::Mirror);
                }
            }
            Open::Exercise | Open::NextExercise => {
                let network = self.practice.generate(u32::from(open == Open::NextExercise))?;
                self.open_network(network, options, Tab::Practice);
            }
            Open::Lesson(chapter) => self.go_to_stop(LessonState::start(chapter)),
            Open::Staffing => self.open_staffing(),
            Open::RecentNetwork(key) => {
                let work = self.document.open_recent(&key)?;
                self.turn_to(&work);
            }
            Open::RecentTables(key) => {
                self.schedule.open_recent(&key)?;
                self.show_tab(Tab::Schedule);
            }
            Open::RecentCoursework(key) => {
                let entry = self.course.work_store().entries().into_iter().find(|entry| entry.key == key);
                entry.map(|entry| self.open_coursework(entry.work?)).transpose()?;
            }
            Open::OwnAssignment => self.sit(self.course.assignment()?.clone(), None)?,
            Open::StudentRun { student, exercise } => self.open_student_run(student, exercise)?,
            Open::Link(fragment) => self.open_link(&fragment)?,
            Open::Pasted => {
                let (bytes, expected) = (self.shell.pasted().to_owned().into_bytes(), self.expected("", None));
                self.open_content(content::read(&bytes, expected, self.schedule.tables())?, "", &bytes)?;
            }
            Open::File { name, bytes, field } => self.receive(name, bytes, field)?,
        }
        Ok(())
    }

    fn open_link(&mut self, fragment: &str) -> Result<()> {
        if let Some(assignment) = link::read_assignment(fragment).transpose()? {
            return self.sit(assignment, None);
        }
        if let Some(work) = link::read(fragment, Limits::PAGE).transpose()? {
            self.leave_sitting();
            self.open_work(work);
            let arc_kind = if link::is_residual(fragment) { ArcKind::Residual } else { ArcKind::Flow };
            self.drawing.apply(DrawingAction::ShowArcs(arc_kind), None);
            // Until the work is stored, the link is what a reload would get it back from.
            if !self.is_embedded && !self.has_unsaved_work() {
                self.effects.push(Effect::ClearFragment);
            }
        }
        Ok(())
    }

    /// `content` is what the file of this `name` and these `bytes` holds.
    pub fn open_content(&mut self, content: FileContent, name: &str, bytes: &[u8]) -> Result<()> {
        // The user may have begun to type while it was being read.
        self.document.apply(Edit::Commit)?;
        self.refresh();
        match content {
            FileContent::Network(import) => {
                self.messages.begin_anew(Vec::new());
                let action = if import.needs_preview() { ImportAction::Preview } else { ImportAction::Accept };
                self.import = Some(*import);
                return self.go_on_importing(action);
            }
            FileContent::Assignment(assignment, notices) => {
                if self.shell.tab() == Tab::Course {
                    self.course.open(Coursework { assignment, ..Coursework::default() });
                } else {
                    self.sit(assignment, None)?;
                }
                self.messages.begin_anew(notices);
            }
            FileContent::Coursework(work) => self.open_coursework(work)?,
            FileContent::HandIn => {
                self.course
                    .add_hand_in(if name.is_empty() { "the pasted text" } else { name }.to_owned(), bytes.to_vec());
                if self.shell.tab() != Tab::Course {
                    self.show_tab(Tab::Course);
                }
            }
            FileContent::Trace(lines) => self.open_trace(lines),
            FileContent::Work(work) => self.open_work(work),
            FileContent::Feed(feed) => {
                let notices = self.schedule.open_feed(feed)?;
                self.show_tab(Tab::Schedule);
                self.messages.begin_anew(notices);
            }
            FileContent::Tables(tables, notices) => {
                self.schedule.open(tables);
                self.show_tab(Tab::Schedule);
                self.messages.begin_anew(notices);
            }
        }
        Ok(())
    }

    pub fn go_on_importing(&mut self, action: ImportAction) -> Result<()> {
        let Some(mut import) = self.import.take() else { return Ok(()) };
        let opens = matches!(action, ImportAction::Accept | ImportAction::Switch(_));
        match action {
            ImportAction::Try(read_choice) | ImportAction::Switch(read_choice) => import.reread(read_choice),
            ImportAction::Preview => self.shell.apply(ShellAction::Raise(Overlay::Preview)),
            ImportAction::Accept => {}
        }
        let outcome = if opens {
            import.reading().clone().map(|reading| self.open_reading(reading, &mut import))
        } else {
            import.draw();
            Ok(())
        };
        self.import = Some(import).filter(|import| !opens || import.has_choices());
        outcome
    }

    /// An earlier reading of the same file is not worth an entry of its own, unless it has been worked on.
    fn open_reading(&mut self, Reading { network, notices }: Reading, import: &mut Import) {
        if import.opened_as().is_some_and(|earlier| Rc::ptr_eq(earlier, self.network()))
            && self.practice.progress().is_empty()
        {
            self.document.discard();
        }
        self.open_network(network, self.run.options(), self.shell.tab());
        self.messages.begin_anew(notices);
        import.note_opened(self.network());
    }

    /// Opens a network from its own start, in `tab` if that shows networks.
    pub fn open_network(&mut self, network: Network, options: Options, tab: Tab) {
        let (network, options) = (Rc::new(network), Options { start: None, ..options });
        let notation = self.drawing.notation();
        self.open_work(SavedWork {
            network,
            options,
            notation,
            practising: tab == Tab::Practice,
            ..SavedWork::default()
        });
        if tab == Tab::Compare {
            self.shell.show(tab);
        }
    }

    pub fn open_work(&mut self, work: SavedWork) {
        let work = self.document.open(work);
        self.turn_to(&work);
    }

    /// Shows `work`, whose network the document now has, where and at the step that it was left.
    fn turn_to(&mut self, work: &SavedWork) {
        self.show_tab(if work.practising { Tab::Practice } else { Tab::Network });
        self.restore(work);
        self.refresh();
        self.play(PlayerAction::GoTo(work.step));
    }

    /// Takes up the choices and the practice in `work`, whose network the document now has.
    pub fn restore(&mut self, work: &SavedWork) {
        self.run.restore(work.options);
        self.comparison.stop_mirroring();
        self.practice.restore(Exercise::new(self.document.network(), work.options), work.progress.clone());
        self.shell.apply(ShellAction::ShowRowsFrom(0));
        self.drawing.apply(DrawingAction::ChooseNotation(work.notation), None);
        self.drawing.set_fitted(true);
    }
}
