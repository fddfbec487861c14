//! The Schedule tab.

use yew::Html;

use crate::app::ui::{Endings, Ui, alert, div, row, status, table, tag, text, when, with};
use crate::scene::gantt;
use crate::session::{Action, Export, Picture, Setting, Solved, Source, Switch};
use crate::words::{count, sentence};

pub fn tab(ui: Ui) -> Vec<Html> {
    let scheduling = &ui.session.scheduling;
    let tables = &scheduling.tables;
    let setup = with(ui.input("Setup time", Setting::Setup, &tables.setup, Endings::default()), "placeholder", "0");
    let pairs = || {
        let area = with(ui.text_area(Setting::Pairs, &tables.pairs, "from,to,setup\nCut,Weld,30"), "id", "pairs");
        div(
            "stack",
            vec![
                ui.labelled("Rows of from, to and setup, or a matrix", area),
                ui.file("button", "Open setup table", true),
            ],
        )
    };
    let input = vec![
        text("h2", "", "Machine setup"),
        text(
            "p",
            "",
            "Each task needs one worker, who needs a setup time between two tasks. The fewest workers are a minimum flow.",
        ),
        ui.labelled(
            "Tasks: type, paste, or use Open file",
            with(ui.text_area(Setting::Tasks, &tables.tasks, "task,start,end\nA,9:00,10:30"), "class", "tasks"),
        ),
        ui.labelled("Setup time (in minutes, with clock times)", setup),
        ui.fold(
            if tables.pairs.trim().is_empty() { "Setup times by pair" } else { "Setup times by pair (in use)" },
            Switch::Pairs,
            &pairs,
        ),
    ];
    let answer = match &scheduling.solved {
        Some(Ok(solved)) => answer(ui, solved),
        Some(Err(error)) => vec![alert(text("p", "error", &sentence(&error.to_string())))],
        None => Vec::new(),
    };
    vec![tag("section", "stack", input), tag("section", "stack", answer)]
}

fn answer(ui: Ui, solved: &Solved) -> Vec<Html> {
    let (schedule, network) = (&solved.schedule, &solved.staffing.network);
    let size = format!(
        "For {}, by a network of {} and {}.",
        count(schedule.tasks.len(), "task"),
        count(network.nodes.len(), "node"),
        count(network.arcs.len(), "arc")
    );
    let notices = solved.notices.iter().map(|notice| text("p", "hint", &sentence(notice)));
    let told = [text("h2", "", &format!("Fewest workers: {}", solved.assignment.len())), text("p", "", &size)]
        .into_iter()
        .chain(notices);
    let buttons = vec![
        when(solved.is_worth_drawing(), &|| {
            ui.button("primary", "Step through the network", Action::Open(Source::Staffing))
        }),
        ui.button("", "Export CSV", Action::Export(Export::Assignment)),
        when(!solved.is_worth_drawing(), &|| text("small", "", "The network is too dense to be worth drawing.")),
    ];
    let chart = with(
        div("picture", vec![ui.canvas(Picture::Gantt, "Gantt chart. The table below says the same.")]),
        "style",
        &format!("height:{}px", gantt::height(solved.assignment.len())),
    );
    let workers = (1..).zip(&solved.assignment).map(|(worker, tasks): (usize, _)| {
        row(&[
            &worker.to_string(),
            &tasks.iter().map(|&task| schedule.tasks[task].name.as_str()).collect::<Vec<_>>().join(", "),
        ])
    });
    vec![
        status(div("", told.collect()), "Explanation"),
        div("tools", buttons),
        chart,
        table("figures words", "Who does what", &["Worker", "Tasks"], workers.collect()),
    ]
}
