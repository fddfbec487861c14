//! The network as tables: one to type arcs in, and one of the present state for those who cannot see the drawing.

use yew::Html;

use crate::app::ui::{Endings, Ui, alert, disabled_unless, div, keyed, row, table, tag, text, when, with};
use crate::editor::Edit;
use crate::editor::typing::{Field, row_text};
use crate::lesson::ArcMark;
use crate::network::{Amount, ArcId, Item};
use crate::session::{Action, PAGE_ROWS, Setting, cell_id};
use crate::words::{grouped, sentence};

const COLUMNS: [&str; 6] = ["From", "To", "Lower", "Capacity", "Flow", "Remove"];

/// The rows on the present page, of `count` in all.
fn page(ui: Ui, count: usize) -> std::ops::Range<usize> {
    let last = count.saturating_sub(1);
    let first = ui.session.first_row.min(last - last % PAGE_ROWS);
    first..count.min(first + PAGE_ROWS)
}

fn pager(ui: Ui, count: usize) -> Html {
    let rows = page(ui, count);
    when(count > PAGE_ROWS, &|| {
        let earlier = disabled_unless(
            rows.start > 0,
            ui.button("", "Earlier", Action::ShowRowsFrom(rows.start.saturating_sub(PAGE_ROWS))),
        );
        let later = |name, row| disabled_unless(rows.end < count, ui.button("", name, Action::ShowRowsFrom(row)));
        let place = text("small", "", &format!("from row {}", grouped(rows.start as u64 + 1)));
        div("tools", vec![earlier, later("Later", rows.end), later("Last", count), place])
    })
}

pub fn arcs(ui: Ui) -> Html {
    let session = ui.session;
    let (network, typing) =
        (session.network(), session.editor.typing.as_ref().filter(|typing| matches!(typing.field, Field::Row(_))));
    let count = network.arcs.len();
    let arc_row = |index: usize| {
        let (arc, typing) = (ArcId::new(index), typing.filter(|typing| typing.field == Field::Row(index)));
        let cells = typing.map_or_else(|| row_text(network, index), |typing| typing.cells.clone());
        let cell = |(column, value): (usize, &String)| {
            let endings = Endings {
                enter: Some(Action::EnterCell(index + 1, column)),
                leave: Some(Action::Edit(Edit::Commit)),
                escape: Some(Action::Edit(Edit::Escape)),
            };
            let field = ui.input(
                &format!("{}, row {}", COLUMNS[column], index + 1),
                Setting::Cell(index, column),
                value,
                endings,
            );
            let field =
                with(field, "placeholder", if index == count { ["new", "arc", "0", "∞", ""][column] } else { "" });
            tag("td", "", vec![with(field, "id", &cell_id(index, column))])
        };
        let remove = || {
            with(
                ui.icon("icon delete", &format!("Remove row {}", index + 1), Action::Edit(Edit::DeleteArc(arc))),
                "tabindex",
                "-1",
            )
        };
        let is_wrong = typing.is_some_and(|typing| typing.error.is_some())
            || session.diagram.step_view.faults.iter().any(|(item, _)| *item == Item::Arc(arc));
        let class = if is_wrong {
            "wrong"
        } else if session.editor.selection.contains(&Item::Arc(arc)) {
            "chosen"
        } else {
            ""
        };
        tag(
            "tr",
            class,
            cells.iter().enumerate().map(cell).chain([tag("td", "", vec![when(index < count, &remove)])]).collect(),
        )
    };
    let error =
        typing.and_then(|typing| typing.error.as_ref()).map(|error| alert(text("p", "error", &sentence(error))));
    let caption = "Type an arc in the last row; new names make new nodes. Type flows to have them checked.";
    div(
        "stack",
        vec![
            table("arcs", caption, &COLUMNS, page(ui, count + 1).map(|index| keyed(arc_row(index), index)).collect()),
            error.unwrap_or_default(),
            pager(ui, count + 1),
        ],
    )
}

pub fn state(ui: Ui) -> Html {
    let (shown, step_view) = (&ui.session.diagram.shown, &ui.session.diagram.step_view);
    let count = shown.nodes.len().max(shown.arcs.len());
    let rows = page(ui, count);
    let nodes = shown.nodes.iter().zip(&step_view.nodes).skip(rows.start).take(PAGE_ROWS).map(|(node, seen)| {
        let states = [
            (seen.is_active, "active"),
            (seen.is_selected, "current"),
            (seen.is_set_aside, "in N′"),
            (seen.is_inside, "inside the cut"),
        ];
        let states: Vec<&str> = states.into_iter().filter_map(|(holds, name)| holds.then_some(name)).collect();
        let label = seen.label.map_or_else(|| "none".to_owned(), |label| label.to_string());
        row(&[&node.name, &label, &seen.deficit.unwrap_or(Amount::ZERO).typeset(), &states.join(", ")])
    });
    let arcs = shown.arcs.iter().zip(&step_view.arcs).skip(rows.start).take(PAGE_ROWS).map(|(arc, seen)| {
        let backwards = step_view
            .residual
            .iter()
            .any(|residual| residual.is_ghost && (residual.to, residual.from) == (arc.from, arc.to));
        let state = match seen.mark {
            ArcMark::Changed(_) => "just changed",
            ArcMark::Crossing => "crosses the cut",
            ArcMark::Admissible => "admissible",
            ArcMark::Plain if backwards => "admissible backwards",
            ArcMark::Plain => "",
        };
        let name = format!("{} to {}", shown.name(arc.from), shown.name(arc.to));
        row(&[
            &name,
            &arc.lower.typeset(),
            &seen.flow.map(Amount::typeset).unwrap_or_default(),
            &arc.capacity_text(),
            state,
        ])
    });
    let nodes = table("figures", "Nodes", &["Node", "Label d", "Deficit e", "State"], nodes.collect());
    div(
        "stack",
        vec![
            nodes,
            table("figures", "Arcs", &["Arc", "Lower", "Flow", "Capacity", "State"], arcs.collect()),
            pager(ui, count),
        ],
    )
}
