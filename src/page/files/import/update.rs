//! Opens a reading of a network file, or shows it in the preview.

use std::rc::Rc;

use super::state::{Import, ImportAction};
use crate::error::Result;
use crate::formats::Reading;
use crate::page::session::Session;
use crate::page::session::open_work::open_network;
use crate::page::shell::state::{Overlay, ShellAction};
use crate::page::tabs::network::maximum;

pub fn apply(session: &mut Session, action: ImportAction) -> Result<()> {
    let Some(mut import) = session.import.take() else { return Ok(()) };
    match action {
        ImportAction::Preview => {
            session.shell.apply(ShellAction::ToggleOverlay(Overlay::Preview));
            preview(session, import);
            Ok(())
        }
        ImportAction::Try(choice) => {
            import.reread(choice);
            preview(session, import);
            Ok(())
        }
        ImportAction::Accept => open(session, import),
        ImportAction::AcceptAsMaximum => {
            open(session, import)?;
            maximum::turn_to(session);
            Ok(())
        }
        ImportAction::Switch(choice) => {
            import.reread(choice);
            open(session, import)
        }
    }
}

/// Opens a file that has just been read, or shows the preview first if its reading is in doubt.
pub fn begin(session: &mut Session, import: Import) -> Result<()> {
    session.messages.replace_notices(Vec::new());
    let action = if import.needs_preview() { ImportAction::Preview } else { ImportAction::Accept };
    session.import = Some(import);
    apply(session, action)
}

fn preview(session: &mut Session, mut import: Import) {
    import.draw(session.drawing.picture_style());
    session.import = Some(import);
}

/// Opens the present reading. The file is kept for as long as the message bar has something to offer for it.
fn open(session: &mut Session, mut import: Import) -> Result<()> {
    let outcome = open_reading(session, &mut import);
    if import.has_choices() || (outcome.is_ok() && maximum::offer(session).is_some()) {
        session.import = Some(import);
    }
    outcome
}

fn open_reading(session: &mut Session, import: &mut Import) -> Result<()> {
    let Reading { network, notices } = import.reading().clone()?;
    // An earlier reading of the same file is not worth a stored entry of its own, unless it has been worked on.
    let replaces_earlier_reading = import.opened_as().is_some_and(|earlier| Rc::ptr_eq(earlier, session.network()));
    if replaces_earlier_reading && session.practice.progress().is_empty() {
        session.document.discard();
    }
    open_network(session, network, session.run.asked_options(), session.shell.tab());
    maximum::prepare(session);
    session.messages.replace_notices(notices);
    import.note_opened(session.network());
    Ok(())
}
