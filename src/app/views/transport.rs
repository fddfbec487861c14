//! The buttons and the timeline at the bottom.

use yew::Html;

use crate::app::ui::{Ui, div, progress, tag, text, when, with};
use crate::lesson::TimelineMark;
use crate::session::{Action, SPEEDS, Setting, Switch, Tab, Transport};
use crate::words::grouped;

pub fn bar(ui: Ui) -> Html {
    let session = ui.session;
    let (position, length) = (session.position(), session.length());
    // At either end they are dimmed but stay enabled, so that the keyboard's focus is not lost.
    let button = |class, name, transport, has_effect: bool| {
        with(ui.icon(class, name, Action::Transport(transport)), "data-idle", if has_effect { "false" } else { "true" })
    };
    let (class, name) = if session.player.is_playing { ("icon pause", "Pause") } else { ("icon play", "Play") };
    let buttons = vec![
        button("icon restart", "Restart", Transport::Restart, position > 0),
        button("icon previous", "Previous step", Transport::Previous, position > 0),
        with(
            ui.button("primary next", "Next step", Action::Transport(Transport::Next)),
            "data-idle",
            if session.is_at_end() { "true" } else { "false" },
        ),
        button("icon end", "Run to end", Transport::End, !session.is_at_end()),
        button(class, name, Transport::PlayOrPause, length > 0),
        speed(ui),
    ];
    let place = match session.player.waiting_for {
        Some(_) => vec![
            progress("Working out the run", None),
            text("span", "", &format!("{} steps so far", grouped(length as u64))),
            ui.button("", "Cancel", Action::Transport(Transport::Cancel)),
        ],
        None if length == 0 => Vec::new(),
        None => {
            let more = if session.is_length_known() { "" } else { "+" };
            vec![
                text("span", "", &format!("step {} of {}{more}", grouped(position as u64), grouped(length as u64))),
                value(ui),
            ]
        }
    };
    let leave = || ui.icon("icon close", "Leave presentation mode", Action::Toggle(Switch::Presenting));
    tag(
        "footer",
        "",
        vec![div("tools", buttons), timeline(ui), div("place", place), when(session.is_on(Switch::Presenting), &leave)],
    )
}

fn speed(ui: Ui) -> Html {
    let texts = SPEEDS.map(|speed| (speed.to_string(), format!("{speed}×")));
    ui.select(
        "Speed",
        Setting::Speed,
        &ui.session.player.speed.to_string(),
        &texts.each_ref().map(|(value, name)| (value.as_str(), name.as_str())),
    )
}

fn timeline(ui: Ui) -> Html {
    let session = ui.session;
    let length = session.length().max(1);
    let mark = |class, step: usize| {
        with(
            tag("i", class, Vec::new()),
            "style",
            &format!("left:{}%", (1000.0 * step as f64 / length as f64).round() / 10.0),
        )
    };
    let marks: Vec<Html> = match (session.timelines(), &session.comparison) {
        ([timeline], _) => timeline
            .marks()
            .map(|(step, kind)| mark(if kind == TimelineMark::Relabel { "relabel" } else { "phase" }, step))
            .collect(),
        (_, Some(Ok(comparison))) => comparison.parting.iter().map(|&step| mark("phase", step)).collect(),
        _ => Vec::new(),
    };
    let slider = ui.slider("Timeline", Setting::Position, session.position(), session.length());
    with(div("timeline", vec![div("marks", marks), slider]), "title", "Triangles mark relabels; bars mark phases")
}

/// `value 12 → 9`.
fn value(ui: Ui) -> Html {
    let snapshot = ui
        .session
        .run
        .as_ref()
        .ok()
        .map(|timeline| timeline.snapshot())
        .filter(|snapshot| ui.session.tab == Tab::Network && !snapshot.is_phase_one());
    let Some(snapshot) = snapshot else { return Html::default() };
    let [start, now] =
        [snapshot.setup.start_value, snapshot.state().value()].map(|units| snapshot.setup.problem.scale.amount(units));
    text("b", "", &if start == now { format!("value {now}") } else { format!("value {start} → {now}") })
}
