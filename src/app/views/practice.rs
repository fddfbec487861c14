//! The panel of the Practice tab.

use yew::Html;

use super::{run, tables};
use crate::app::ui::{Endings, Ui, disabled_unless, div, named, pressed, row, status, table, tag, text, when, with};
use crate::lesson::practice::{Feedback, Practice, Question, Reply};
use crate::network::NodeId;
use crate::scene::worksheet::Paper;
use crate::session::{Action, Export, QUESTION_ID, Setting, Source, Switch};
use crate::solver::Algorithm;

/// With more answers than this to offer, the rest are picked on the drawing.
const MOST_CHOICES: usize = 40;

pub fn panel(ui: Ui) -> Html {
    let rule = run::algorithms(
        ui,
        "Algorithm",
        Setting::Algorithm,
        ui.session.practice_options().algorithm,
        &Algorithm::rules(),
    );
    let fresh = ui.button("", "New exercise", Action::Open(Source::NextExercise));
    let choices = div(
        "choices",
        vec![
            div("fields", vec![rule, fresh]),
            ui.fold("Seed, difficulty and printing", Switch::Generator, &|| generator(ui)),
        ],
    );
    let work = match &ui.session.practice {
        Some(Ok(practice)) => vec![
            question(ui, practice),
            run::worklist(ui, &practice.snapshot),
            summary(practice),
            ui.fold("The state as a table", Switch::StateTable, &|| tables::state(ui)),
        ],
        Some(Err(obstacle)) => vec![run::obstacle(ui, obstacle)],
        None => Vec::new(),
    };
    div("stack", [vec![choices], work].concat())
}

fn generator(ui: Ui) -> Html {
    let (session, open) = (ui.session, Action::Open(Source::Exercise));
    let seed = ui.input(
        "Seed",
        Setting::Seed,
        &session.drafts.seed,
        Endings { enter: Some(open.clone()), ..Endings::default() },
    );
    let difficulty = ui.choice(
        "Difficulty",
        Setting::Difficulty,
        &session.difficulty.to_string(),
        &[("easy", "Easy"), ("medium", "Medium"), ("hard", "Hard")],
    );
    let print = |label, paper| ui.button("", label, Action::Export(Export::Paper(paper)));
    div(
        "stack",
        vec![
            div(
                "fields",
                vec![
                    ui.labelled("Seed", with(seed, "inputmode", "numeric")),
                    difficulty,
                    ui.button("", "Make it", open),
                ],
            ),
            div("fields", vec![print("Print worksheet", Paper::Worksheet), print("Print solution", Paper::Solution)]),
        ],
    )
}

/// The field in which a number is answered, with its button.
pub fn number(ui: Ui, name: &str, keyboard: &str) -> Vec<Html> {
    let field = ui.input(
        name,
        Setting::Answer,
        &ui.session.drafts.answer,
        Endings { enter: Some(Action::Submit), ..Endings::default() },
    );
    vec![with(with(field, "id", QUESTION_ID), "inputmode", keyboard), ui.button("primary", "Check", Action::Submit)]
}

/// A question's heading. It takes the focus unless a field is there to take it.
pub fn asking(question: &str, has_field: bool) -> Html {
    let heading = text("h2", "", question);
    if has_field { heading } else { with(with(heading, "id", QUESTION_ID), "tabindex", "-1") }
}

fn question(ui: Ui, practice: &Practice) -> Html {
    let reply = |class, label: &str, reply| ui.button(class, label, Action::Reply(reply));
    let node = |node: NodeId| reply("", practice.shown.name(node), Reply::Node(node));
    let nodes = || practice.choices().into_iter().take(MOST_CHOICES);
    let answers = match &practice.question {
        Question::Node => nodes().map(node).collect(),
        Question::Operation(_) => vec![reply("", "Pull", Reply::Pull), reply("", "Relabel", Reply::Relabel)],
        Question::Arc(_) => nodes().map(node).chain([reply("", "Relabel instead", Reply::Relabel)]).collect(),
        Question::Amount(..) => number(ui, "Amount", "decimal"),
        Question::Label(_) => number(ui, "New label", "numeric"),
        Question::Cut(side) => nodes()
            .map(|id| pressed(node(id), side.contains(&id)))
            .chain([reply("primary", "Check the cut", Reply::CheckCut)])
            .collect(),
        Question::Finished(_) => vec![ui.button("primary", "Another exercise", Action::Open(Source::NextExercise))],
    };
    let (hints, has_more) = practice.hints();
    let mut told = match &practice.feedback {
        Feedback::Told(told) if told.title.is_empty() => Vec::new(),
        Feedback::Told(told) => {
            vec![div("happened", vec![text("h3", "", &told.title.to_string()), ui.prose("", &told.text.to_string())])]
        }
        Feedback::Wrong(mistake) => {
            vec![div("wrong", vec![text("h3", "", "Not that"), ui.prose("", &mistake.reason.to_string())])]
        }
        Feedback::Unread => vec![text("p", "wrong", "Type a number, such as 3.")],
    };
    told.splice(..0, hints.iter().rev().map(|hint| ui.prose("point", &hint.to_string())));
    let is_finished = matches!(practice.question, Question::Finished(_));
    let aids = vec![
        disabled_unless(has_more, reply("", "Hint", Reply::Hint)),
        disabled_unless(!is_finished, reply("", "Show me", Reply::ShowMe)),
        disabled_unless(practice.can_undo(), reply("", "Undo", Reply::Undo)),
        ui.button("", "Start over", Action::RestartPractice),
    ];
    let heading =
        asking(&practice.prompt().to_string(), matches!(practice.question, Question::Amount(..) | Question::Label(_)));
    let answers = named(with(div("answers", answers), "role", "group"), "Answers");
    let rule = text("small", "rule", &format!("{} rule", practice.snapshot.algorithm().text().title));
    div("question", vec![rule, heading, answers, div("tools", aids), status(div("stack", told), "Explanation")])
}

fn summary(practice: &Practice) -> Html {
    let summary = practice.summary();
    let [first, hinted, corrected, shown] = summary.moves;
    let moves = [
        ("Right at the first try", first),
        ("Right after a hint", hinted),
        ("Right after a mistake", corrected),
        ("Shown to you", shown),
    ];
    let rows = |counts: &[(&str, usize)]| counts.iter().map(|(name, count)| row(&[name, &count.to_string()])).collect();
    let mistakes = || table("figures", "Your mistakes", &["Kind", "Times"], rows(&summary.mistakes));
    when(summary.moves != [0; 4] || !summary.mistakes.is_empty(), &|| {
        let tables = vec![
            table("figures", "Your moves", &["Result", "Moves"], rows(&moves)),
            when(!summary.mistakes.is_empty(), &mistakes),
        ];
        named(tag("section", "stack", tables), "Summary")
    })
}
