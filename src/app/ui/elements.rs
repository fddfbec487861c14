//! Elements that only show something.

use yew::Html;
use yew::virtual_dom::VTag;

/// An element with a class and children.
pub fn tag(name: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    let mut element = VTag::new(name);
    element.add_children(children);
    let element = element.into();
    if class.is_empty() { element } else { with(element, "class", class) }
}

pub fn div(class: &'static str, children: Vec<Html>) -> Html {
    tag("div", class, children)
}

/// An element that holds just text.
pub fn text(name: &'static str, class: &'static str, text: &str) -> Html {
    tag(name, class, vec![plain(text)])
}

pub fn plain(text: &str) -> Html {
    Html::from(text.replace(['⟦', '⟧'], ""))
}

/// `element` with one more attribute.
pub fn with(mut element: Html, name: &'static str, value: &str) -> Html {
    if let Html::VTag(tag) = &mut element {
        std::rc::Rc::make_mut(tag).add_attribute(name, value.to_owned());
    }
    element
}

/// `element` with a key. Without one, a row that is being typed in becomes another row when the list grows.
pub fn keyed(mut element: Html, key: usize) -> Html {
    if let Html::VTag(tag) = &mut element {
        std::rc::Rc::make_mut(tag).key = Some(key.into());
    }
    element
}

/// `element` with an accessible name.
pub fn named(element: Html, name: &str) -> Html {
    with(element, "aria-label", name)
}

/// A region whose changes a screen reader announces.
pub fn status(element: Html, name: &str) -> Html {
    named(with(element, "role", "status"), name)
}

pub fn alert(element: Html) -> Html {
    with(element, "role", "alert")
}

/// A region that scrolls, and so must be within the keyboard's reach.
pub fn scrolling(element: Html, name: &str) -> Html {
    named(with(with(element, "role", "group"), "tabindex", "0"), name)
}

pub fn when(condition: bool, element: &dyn Fn() -> Html) -> Html {
    if condition { element() } else { Html::default() }
}

pub fn disabled_unless(is_enabled: bool, element: Html) -> Html {
    if is_enabled { element } else { with(element, "disabled", "") }
}

pub fn pressed(element: Html, is_pressed: bool) -> Html {
    with(element, "aria-pressed", if is_pressed { "true" } else { "false" })
}

/// A table whose first row and first column are headings.
pub fn table(class: &'static str, caption: &str, head: &[&str], rows: Vec<Html>) -> Html {
    let head = tag("tr", "", head.iter().map(|name| with(text("th", "", name), "scope", "col")).collect());
    tag("table", class, vec![text("caption", "", caption), tag("thead", "", vec![head]), tag("tbody", "", rows)])
}

pub fn row(cells: &[&str]) -> Html {
    let cell = |(column, cell): (usize, &&str)| {
        if column == 0 { with(text("th", "", cell), "scope", "row") } else { text("td", "", cell) }
    };
    tag("tr", "", cells.iter().enumerate().map(cell).collect())
}

/// A bar for a share from 0 to 1; for work of unknown length, none.
pub fn progress(name: &str, share: Option<f64>) -> Html {
    let bar = named(tag("progress", "", Vec::new()), name);
    share.into_iter().fold(bar, |bar, share| with(bar, "value", &share.to_string()))
}
