//! Files, links and printed pages that leave the page.

use std::rc::Rc;

use super::{Effect, Export, Overlay, Session, Tab, link_id};
use crate::error::{Error, Result, error};
use crate::formats::saved::{Progress, Saved};
use crate::formats::{arc_table, link, node_link, tasks};
use crate::lesson::growth::Growth;
use crate::lesson::steps;
use crate::scene::{ArcKind, DrawOptions, Scene, svg, tikz, worksheet};

impl Session {
    pub(super) fn raise(&mut self, overlay: Option<Overlay>) {
        if self.overlay == Some(Overlay::Paste) {
            self.messages.error = None;
        }
        self.overlay = overlay.filter(|_| overlay != self.overlay);
        self.doomed = None;
        self.recents = if self.overlay == Some(Overlay::Examples) { self.shelf.recents() } else { Vec::new() };
        if self.overlay == Some(Overlay::Share) {
            let exercise =
                Saved { practising: true, options: self.practice_options(), phase_one: false, ..self.shared() };
            let here = if self.tab == Tab::Practice { exercise.clone() } else { self.shared() };
            let source = svg::escape(&self.link_to(&here, true));
            let title = svg::escape(self.network().title_or_default());
            let iframe = format!(
                r#"<iframe src="{source}" title="{title}" width="100%" height="520" style="border: 1px solid #ccc"></iframe>"#
            );
            self.links =
                vec![self.link_to(&self.shared(), false), self.link_to(&Saved { step: 0, ..exercise }, false), iframe];
        }
    }

    /// The network at the step on show, without anybody's practice.
    fn shared(&self) -> Saved {
        let step = self.run.as_ref().map_or(0, |timeline| timeline.snapshot().position);
        Saved { step, practising: false, progress: Progress::default(), ..self.saved() }
    }

    fn link_to(&self, saved: &Saved, embed: bool) -> String {
        self.address.clone()
            + &link::write(saved, embed)
            + if self.view == ArcKind::Residual { link::RESIDUAL } else { "" }
    }

    /// From the embedded page, the link that opens the same thing in the whole one.
    pub fn link_out(&self) -> String {
        self.link_to(&Saved { practising: self.tab == Tab::Practice, ..self.shared() }, false)
    }

    /// How long ago, in seconds, a stored network was changed; and whether it is the one that is open.
    pub fn standing(&self, key: &str, saved: &Saved) -> (u64, bool) {
        (self.shelf.now().saturating_sub(saved.time), self.shelf.current_key() == Some(key))
    }

    pub(super) fn export(&mut self, export: Export) -> Result<()> {
        let network = Rc::clone(self.network());
        let stem: Vec<String> = network
            .title
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .take(8)
            .map(str::to_ascii_lowercase)
            .collect();
        let stem = if stem.is_empty() { "network".to_owned() } else { stem.join("-") };
        let file = |ending: &str, text: String| Effect::Download { name: format!("{stem}{ending}"), text };
        // Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
        let table = |name: String, text: String| Effect::Download { name, text: format!("\u{feff}{text}") };
        let step = format!("-step-{}", self.position());
        let effect = match export {
            Export::Json => file(".json", network.to_json()),
            Export::NodeLink => file(".node-link.json", node_link::write(&network)),
            Export::Csv => table(format!("{stem}.csv"), arc_table::write(&network)),
            Export::Svg => file(&format!("{step}.svg"), svg::write(&self.still(), network.title_or_default())),
            Export::Tikz => file(&format!("{step}.tex"), tikz::write(&self.still())),
            Export::Png => Effect::DownloadPicture { name: format!("{stem}{step}.png"), scene: self.still() },
            Export::Steps => {
                let first = self.first_snapshot().map_err(|_| no_run())?;
                table(format!("{stem}-steps.csv"), steps::to_csv(&steps::rows(&network, first)?))
            }
            Export::Paper(paper) => Effect::Print(worksheet::write(
                paper,
                &network,
                self.start_cache.snapshot(self.practice_options()).map_err(|_| no_run())?,
            )?),
            Export::Growth => table(
                format!("growth-{}.csv", self.family),
                self.growth.as_ref().map(Growth::to_csv).unwrap_or_default(),
            ),
            Export::Assignment => {
                let csv = self
                    .scheduling
                    .answer()
                    .map(|solved| tasks::write_assignment(&solved.schedule, &solved.assignment));
                table("workers.csv".to_owned(), csv.unwrap_or_default())
            }
            Export::Stored(key) => Effect::Download {
                name: "minflow-autosave.json".to_owned(),
                text: self.shelf.raw(&key).unwrap_or_default(),
            },
            Export::Link(index) => Effect::Copy(link_id(index)),
        };
        self.overlay = self.overlay.filter(|&overlay| overlay != Overlay::Exports);
        self.effects.push(effect);
        Ok(())
    }

    /// The step on show, in full and without the user's selection.
    fn still(&self) -> Scene {
        let is_comparing = self.tab == Tab::Compare && !self.timelines().is_empty();
        if is_comparing { &self.side_diagrams[0] } else { &self.diagram }.scene(&DrawOptions::default())
    }
}

fn no_run() -> Error {
    error!(Invalid, "there are no steps to write down without a feasible starting flow")
}
