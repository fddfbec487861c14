//! The panel beside the drawing: what is being run, what has just happened, and where the algorithm stands.

use strum::VariantArray;
use yew::Html;

use super::tables;
use crate::app::ui::{Ui, alert, div, named, plain, progress, status, tag, text, when, with};
use crate::editor::Edit;
use crate::lesson::examples::EXAMPLES;
use crate::lesson::{self, Explanation, Obstacle, Snapshot, Timeline};
use crate::network::Fault;
use crate::session::{Action, Setting, Source, Switch};
use crate::solver::{Algorithm, Heuristics, Start};
use crate::words::{count, sentence};

/// How many of a drawing's faults are listed.
const MOST_FAULTS: usize = 6;

pub fn panel(ui: Ui) -> Html {
    let session = ui.session;
    let snapshot = session.run.as_ref().map(Timeline::snapshot);
    let told = match snapshot {
        Ok(snapshot) => {
            explanation(ui, &lesson::explain(&session.diagram.shown, snapshot), "Explanation", remarks(ui, snapshot))
        }
        Err(found) => obstacle(ui, found),
    };
    let details = match snapshot {
        _ if session.is_on(Switch::ArcTable) && session.is_editable() => vec![tables::arcs(ui)],
        Ok(snapshot) => vec![
            pseudocode(snapshot),
            worklist(ui, snapshot),
            when(snapshot.algorithm().is_preflow(), &|| {
                ui.fold("The theorems at work", Switch::Meters, &|| meters(snapshot))
            }),
            ui.fold("The state as a table", Switch::StateTable, &|| tables::state(ui)),
        ],
        Err(_) => Vec::new(),
    };
    div("stack", vec![choices(ui), told, div("stack details", details)])
}

pub fn algorithms(ui: Ui, name: &str, setting: Setting, chosen: Algorithm, among: &[Algorithm]) -> Html {
    ui.choice(
        name,
        setting,
        &chosen.to_string(),
        &among.iter().map(|algorithm| (algorithm.into(), algorithm.text().title)).collect::<Vec<_>>(),
    )
}

fn choices(ui: Ui) -> Html {
    let session = ui.session;
    if session.is_in_phase_one() {
        return div(
            "choices lesson-top",
            vec![
                text("h3", "", "Phase 1: a feasible flow"),
                ui.button("", "Back to phase 2", Action::Toggle(Switch::PhaseOne)),
            ],
        );
    }
    let plan = session.options.for_watching(session.network());
    let given = if session.network().has_given_flow() { "Given flow" } else { "Your own flow…" };
    let starts = [("given", given), ("maximum", "Maximum flow"), ("feasible", "Any feasible flow")];
    let more = || {
        let heuristics = [("none", "None"), ("gap", "Gap rule"), ("global", "Global relabel"), ("all", "Both")];
        let heuristics = || ui.choice("Heuristics", Setting::Heuristics, &plan.heuristics.to_string(), &heuristics);
        div(
            "fields",
            vec![
                when(plan.algorithm.is_preflow(), &heuristics),
                ui.button("", "Watch phase 1", Action::Toggle(Switch::PhaseOne)),
            ],
        )
    };
    let fields = vec![
        algorithms(ui, "Algorithm", Setting::Algorithm, plan.algorithm, Algorithm::VARIANTS),
        ui.choice("Start", Setting::Start, &plan.start.to_string(), &starts),
    ];
    div(
        "choices",
        vec![
            div("fields", fields),
            ui.fold(
                if plan.heuristics == Heuristics::None { "More choices" } else { "More choices (heuristics are on)" },
                Switch::MoreChoices,
                &more,
            ),
        ],
    )
}

/// What is announced at each step. `remarks` follow it, unannounced.
pub fn explanation(ui: Ui, told: &Explanation, name: &str, remarks: Vec<Html>) -> Html {
    div(
        "told",
        vec![
            status(div("", vec![text("h2", "", &told.title.to_string()), ui.prose("", &told.text.to_string())]), name),
            div("remarks", remarks),
        ],
    )
}

fn remarks(ui: Ui, snapshot: &Snapshot) -> Vec<Html> {
    let session = ui.session;
    let mut remarks = Vec::new();
    if let Some((_, workers)) = session.workers() {
        remarks.push(text(
            "p",
            "point",
            &format!("Each unit that leaves s is a worker: {} now.", count(workers.len(), "worker")),
        ));
    }
    if let Some(point) = session.example_point.filter(|_| snapshot.position == 0 && !snapshot.is_phase_one()) {
        // The first screen says what the aim is, and that is enough.
        remarks.push(when(point != EXAMPLES[0].point, &|| text("p", "point", point)));
        remarks.push(when(session.is_editable(), &|| {
            ui.button("link", "New to this? Take the first lesson", Action::Open(Source::Lesson))
        }));
    }
    if snapshot.outcome().is_some_and(|outcome| outcome.is_ok()) {
        remarks.push(ui.button("primary", "Go on to phase 2 from this flow", Action::GoOnToPhaseTwo));
    }
    remarks
}

/// Why there is no run, and what to do about it.
pub fn obstacle(ui: Ui, obstacle: &Obstacle) -> Html {
    match obstacle {
        Obstacle::Infeasible(witness) => {
            let watch = || ui.button("link", "Watch phase 1 find this", Action::Toggle(Switch::PhaseOne));
            explanation(
                ui,
                &lesson::explain_infeasible(ui.session.network(), witness),
                "Explanation",
                vec![when(ui.session.is_editable(), &watch)],
            )
        }
        Obstacle::Pending => {
            let told = Explanation::new("Finding the starting flow", "A maximum flow of this network takes a while.");
            let cancel = Action::Set(Setting::Start, Start::Feasible.to_string());
            let remarks = vec![
                progress(&told.title.to_string(), None),
                ui.button("", "Cancel, and take any feasible flow", cancel),
            ];
            explanation(ui, &told, "Explanation", remarks)
        }
        Obstacle::Faults(_) if ui.session.awaits_flows() => {
            let text = "Type a flow for each arc, in the last column of the table. You will be told whether it is feasible, and whether it is a minimum.";
            explanation(ui, &Explanation::new("Check your own flow", text), "Explanation", Vec::new())
        }
        Obstacle::Faults(faults) => {
            let told = Explanation::new("Not ready to run", "The run starts as soon as this is mended.");
            explanation(ui, &told, "Explanation", mending(ui, faults))
        }
    }
}

fn mending(ui: Ui, faults: &[Fault]) -> Vec<Html> {
    let network = ui.session.network();
    let listed = faults
        .iter()
        .take(MOST_FAULTS)
        .map(|fault| text("p", "error", &sentence(&fault.to_error(network).to_string())));
    let mut remarks = vec![alert(div("", listed.collect()))];
    if network.source.is_none() || network.sink.is_none() || network.source == network.sink {
        let nodes: Vec<(&str, &str)> =
            [("", "Choose…")].into_iter().chain(network.nodes.iter().map(|node| (&*node.name, &*node.name))).collect();
        let end = |name, setting, node: Option<_>| {
            ui.choice(name, setting, node.map_or("", |node| network.name(node)), &nodes)
        };
        remarks.push(div(
            "fields",
            vec![end("Source", Setting::Source, network.source), end("Sink", Setting::Sink, network.sink)],
        ));
    } else if network.faults().is_empty() && ui.session.options.for_watching(network).start == Start::Given {
        let buttons = vec![
            ui.button(
                "link",
                "Start from a maximum flow instead",
                Action::Set(Setting::Start, Start::Maximum.to_string()),
            ),
            ui.button("link", "Clear the starting flows", Action::Edit(Edit::ClearFlows)),
        ];
        remarks.push(div("tools", buttons));
    }
    remarks
}

fn pseudocode(snapshot: &Snapshot) -> Html {
    let line = |line: lesson::Line| {
        let item = with(text("li", "", line.text), "style", &format!("--depth:{}", line.depth));
        if line.is_lit { with(item, "aria-current", "step") } else { item }
    };
    named(tag("ol", "code", lesson::pseudocode(snapshot).into_iter().map(line).collect()), "Pseudocode")
}

pub fn worklist(ui: Ui, snapshot: &Snapshot) -> Html {
    let Some(list) = lesson::worklist(&ui.session.diagram.shown, snapshot) else { return Html::default() };
    let marks_next = ui.session.practising().is_none();
    let rows = list.rows.iter().map(|row| {
        let entries = row.entries.iter().map(|entry| {
            text(
                "span",
                if entry.node.is_some() && entry.node == list.next && marks_next { "chip next" } else { "chip" },
                &entry.text.to_string(),
            )
        });
        div(
            "",
            [text("small", "", &row.caption.to_string())]
                .into_iter()
                .chain(entries)
                .chain(row.entries.is_empty().then(|| plain("none")))
                .collect(),
        )
    });
    let empty = list.rows.is_empty().then(|| div("", vec![plain("none")]));
    named(
        with(
            div("worklist", [text("h3", "", &list.title.to_string())].into_iter().chain(rows).chain(empty).collect()),
            "role",
            "group",
        ),
        "Active list",
    )
}

fn meters(snapshot: &Snapshot) -> Html {
    let meter = |meter: lesson::Meter| {
        let bar = when(meter.share.is_some(), &|| progress(meter.name, meter.share));
        div("", vec![text("small", "", meter.name), text("span", "", &meter.reading.to_string()), bar])
    };
    div("meters", lesson::meters(snapshot).into_iter().map(meter).collect())
}
