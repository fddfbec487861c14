//! The Schedule tab.

use yew::Html;

use crate::app::ui::{Endings, Ui, alert, div, row, status, table, tag, text, when, with};
use crate::scene::gantt;
use crate::schedule::{DAY, Task};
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
                ui.labelled("Rows of earlier task, later task and time; or a matrix", area),
                ui.file("button", "Open setup table", true),
            ],
        )
    };
    let input = vec![
        text("h2", "", "Who does which task?"),
        text(
            "p",
            "",
            "Each task needs one worker, who needs a setup time between two tasks. This is the machine setup problem, and the fewest workers are a minimum flow.",
        ),
        ui.labelled(
            "Tasks: type, paste, or use Open file",
            with(ui.text_area(Setting::Tasks, &tables.tasks, "task,start,end\nA,9:00,10:30"), "class", "tasks"),
        ),
        when(scheduling.earlier.is_some(), &|| {
            ui.button("link", "Back to the table that was here before", Action::SwapTables)
        }),
        ui.labelled("Setup time between tasks (minutes, with clock times)", setup),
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
    vec![tag("section", "stack asked", input), tag("section", "stack", answer)]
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
        ui.button("primary", "Export CSV", Action::Export(Export::Assignment)),
        when(solved.is_worth_drawing(), &|| ui.button("", "Step through the network", Action::Open(Source::Staffing))),
        when(!solved.is_worth_drawing(), &|| text("small", "", "The network is too dense to be worth drawing.")),
    ];
    let chart = with(
        div("picture", vec![ui.canvas(Picture::Gantt, "Gantt chart. The table below says the same.")]),
        "style",
        &format!("height:{}px", gantt::height(solved.assignment.len())),
    );
    let line = |&task: &usize| {
        let Task { name, start, end } = &schedule.tasks[task];
        let is_dated = !schedule.dates.is_empty() && end - start < DAY;
        let until = if is_dated { schedule.notation.show(end % DAY) } else { schedule.show(*end) };
        format!("{}–{until}  {name}", schedule.show(*start))
    };
    let workers = (1..).zip(&solved.assignment).map(|(worker, tasks): (usize, _)| {
        row(&[&worker.to_string(), &tasks.iter().map(line).collect::<Vec<_>>().join("\n")])
    });
    vec![
        status(div("", told.collect()), "Explanation"),
        div("tools", buttons),
        chart,
        table("figures words roster", "Who does what", &["Worker", "Tasks"], workers.collect()),
    ]
}
