//! What the page's fields and lists set.

use super::{Session, Setting, Switch, Transport};
use crate::editor::typing::Field;
use crate::editor::{Edit, Role};
use crate::error::Result;

impl Session {
    pub(super) fn set(&mut self, setting: Setting, text: String) -> Result<()> {
        match setting {
            Setting::Algorithm => self.options.algorithm = text.parse()?,
            Setting::Start => {
                self.options.start = Some(text.parse()?);
                if self.awaits_flows() {
                    // The table is where flows are typed.
                    self.switch(Switch::ArcTable, true);
                    self.switch(Switch::Tools, true);
                }
            }
            Setting::Heuristics => self.options.heuristics = Some(text.parse()?),
            Setting::Speed => self.player.speed = text.parse().unwrap_or(self.player.speed),
            Setting::Position => self.transport(Transport::To(text.parse().unwrap_or(0))),
            Setting::Title => self.drafts.title = Some(text),
            Setting::Source | Setting::Sink => {
                if let Some(node) = self.network().find(&text) {
                    return self
                        .edit(Edit::Assign(if setting == Setting::Source { Role::Source } else { Role::Sink }, node));
                }
            }
            Setting::Cell(row, column) => return self.edit(Edit::Type(Field::Row(row), column, text)),
            Setting::InPlace => {
                if let Some(field) = self.editor.typing.as_ref().map(|typing| typing.field) {
                    return self.edit(Edit::Type(field, 0, text));
                }
            }
            Setting::Answer => self.drafts.answer = text,
            Setting::Seed => self.drafts.seed = text,
            Setting::Pasted => self.drafts.pasted = text,
            Setting::Difficulty => self.difficulty = text.parse().unwrap_or_default(),
            Setting::Side(side) => {
                (self.sides[side], self.comparison) = (text.parse()?, None);
                self.player.stop();
            }
            Setting::Family => (self.family, self.growth) = (text.parse().unwrap_or_default(), None),
            Setting::Tasks => self.scheduling.edit().tasks = text,
            Setting::Setup => self.scheduling.edit().setup = text,
            Setting::Pairs => self.scheduling.edit().pairs = text,
        }
        if matches!(setting, Setting::Tasks | Setting::Setup | Setting::Pairs) {
            self.save_schedule();
        }
        Ok(())
    }
}
