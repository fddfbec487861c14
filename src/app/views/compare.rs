//! The Compare tab.

use strum::VariantArray;
use yew::Html;

use super::run;
use crate::app::ui::{Ui, disabled_unless, div, progress, row, scrolling, table, tag, text, when};
use crate::generate::Family;
use crate::lesson::comparison::Comparison;
use crate::lesson::growth::Growth;
use crate::session::{Action, Export, Picture, Setting, Transport};
use crate::solver::{Algorithm, Heuristics};
use crate::words::grouped;

pub fn tab(ui: Ui) -> Vec<Html> {
    let (duel, counts) = match &ui.session.comparison {
        Some(Ok(comparison)) => (duel(ui, comparison), counts(ui, comparison)),
        Some(Err(obstacle)) => (run::obstacle(ui, obstacle), Html::default()),
        None => Default::default(),
    };
    vec![duel, div("columns", vec![counts, growth(ui)])]
}

fn duel(ui: Ui, comparison: &Comparison) -> Html {
    let session = ui.session;
    let side = |index: usize, name: &str, picture| {
        let snapshot = comparison.sides[index].snapshot();
        let mut told = session.explain_side(index, snapshot);
        if snapshot.run.is_over() {
            told.title.push(&format!(", after {} steps", grouped(snapshot.position as u64)));
        }
        let canvas = div("picture", vec![ui.canvas(picture, &format!("{name} drawing"))]);
        let chooser = run::algorithms(ui, name, Setting::Side(index), session.sides[index], Algorithm::VARIANTS);
        div("side", vec![chooser, canvas, run::explanation(ui, &told, &format!("{name} step"), Vec::new())])
    };
    let start = comparison.sides[0].snapshot();
    let from = format!(
        "{}, from one flow of value {}.",
        session.network().title_or_default(),
        start.setup.problem.scale.amount(start.setup.start_value)
    );
    let (class, parting) = match comparison.parting {
        Some(step) if step == session.position() => {
            ("parting now", text("b", "", &format!("They part here, at step {step}.")))
        }
        Some(step) => (
            "parting",
            ui.button("link", &format!("They first part at step {step}"), Action::Transport(Transport::To(step))),
        ),
        None => {
            ("parting", text("span", "", if comparison.is_complete() { "They take the very same steps." } else { "" }))
        }
    };
    div(
        "",
        vec![
            div(class, vec![text("span", "", &from), parting]),
            div("columns", vec![side(0, "Left", Picture::Left), side(1, "Right", Picture::Right)]),
        ],
    )
}

fn counts(ui: Ui, comparison: &Comparison) -> Html {
    let session = ui.session;
    let rows = comparison.tallies().map(|(algorithm, counts)| {
        let figures = counts.map(|counts| {
            [
                counts.canceling_pulls,
                counts.noncanceling_pulls,
                counts.relabels,
                counts.paths,
                counts.searches + counts.gaps,
                counts.total(),
            ]
        });
        let figures = figures.map_or_else(|| std::array::from_fn(|_| "…".to_owned()), |figures| figures.map(grouped));
        row(&[algorithm.text().title].into_iter().chain(figures.iter().map(String::as_str)).collect::<Vec<_>>())
    });
    let head = ["Algorithm", "Canceling pulls", "Noncanceling pulls", "Relabels", "Paths", "Searches, gaps", "All"];
    let heuristics = session.options.heuristics.filter(|&heuristics| heuristics != Heuristics::None);
    let caption = format!("A path or a search costs more than a pull. Heuristics: {}.", heuristics.unwrap_or_default());
    let working = || {
        let label = if session.is_comparison_cancelled { "Go on counting" } else { "Cancel counting" };
        div(
            "tools",
            vec![progress("Counting", Some(comparison.progress())), ui.button("", label, Action::CancelComparison)],
        )
    };
    let table = scrolling(div("wide", vec![table("figures", &caption, &head, rows.collect())]), "Operation counts");
    tag(
        "section",
        "stack",
        vec![text("h2", "", "Operations on this network"), table, when(!comparison.is_complete(), &working)],
    )
}

fn growth(ui: Ui) -> Html {
    let (session, growth) = (ui.session, ui.session.growth.as_ref());
    let families: Vec<(&str, &str)> = Family::VARIANTS.iter().map(|family| (family.into(), family.title())).collect();
    let is_running = growth.is_some_and(Growth::is_running);
    let controls = vec![
        ui.choice("Family", Setting::Family, &session.family.to_string(), &families),
        if is_running {
            ui.button("", "Cancel", Action::CancelGrowth)
        } else {
            ui.button("primary", "Measure", Action::StartGrowth)
        },
        disabled_unless(
            growth.is_some_and(|growth| !growth.measurements.is_empty()),
            ui.button("", "Export CSV", Action::Export(Export::Growth)),
        ),
    ];
    let state = match growth {
        Some(growth) if is_running => progress("Measuring", Some(growth.progress())),
        Some(growth) if growth.progress() < 1.0 => {
            text("small", "", "Cancelled. What was measured until then is shown.")
        }
        _ => Html::default(),
    };
    let note = "Dashed lines have the slopes of Table 1's bounds. Those are worst cases: ordinary networks stay far below them, and the best bound need not win.";
    let plot = div(
        "picture plot",
        vec![ui.canvas(Picture::Growth, "Plot of operations against nodes. Export CSV gives its figures.")],
    );
    let content = vec![
        text("h2", "", "Growth with size"),
        div("fields", controls),
        text("p", "", session.family.point()),
        plot,
        state,
        text("p", "hint", note),
    ];
    tag("section", "stack growth", content)
}
