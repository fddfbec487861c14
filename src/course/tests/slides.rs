//! Slides, as HTML and as Beamer.

use std::rc::Rc;

use crate::course::slides::{self, SlideFormat, SlideOptions};
use crate::error::Result;
use crate::network::Network;
use crate::solver::Options;
use crate::teaching::StartCache;
use crate::testing::case;

/// The options for the slides of these `steps`, without questions.
fn showing(steps: &str) -> Result<SlideOptions> {
    Ok(SlideOptions { steps: steps.parse()?, ..SlideOptions::default() })
}

/// The options for the slides of these `steps`, with a question before each.
fn asking(steps: &str) -> SlideOptions {
    SlideOptions { asks: true, ..showing(steps).unwrap() }
}

fn slides_of(network: &Network, format: SlideFormat, slide_options: &SlideOptions) -> Result<String> {
    let options = Options::default();
    let first = StartCache::found(network, options).snapshot(options).unwrap();
    slides::write(format, &Rc::new(network.clone()), first, slide_options)
}

#[test]
fn every_step_of_a_run_has_a_slide() {
    let network = case("six-nodes");
    let steps = crate::trace(&network, Options::default()).unwrap().count();
    let html = slides_of(&network, SlideFormat::Html, &showing("").unwrap()).unwrap();
    let slides = html.matches("<section>").count();
    assert!(slides >= steps);
    assert!(html.contains("Minimum flow: 4"));
    assert_eq!(html.matches("<svg").count(), slides * 2 - 1, "every slide but the first has a chart of the labels");
}

#[test]
fn each_chosen_step_but_the_start_can_be_asked_for_first() {
    let beamer = slides_of(&case("six-nodes"), SlideFormat::Beamer, &asking("0, 3-4")).unwrap();
    assert_eq!(beamer.matches("\\begin{frame}").count(), 5);
    assert_eq!(beamer.matches("What happens next?").count(), 2);
}

#[test]
fn a_step_past_the_end_is_refused() {
    let error = slides_of(&case("six-nodes"), SlideFormat::Html, &showing("900").unwrap()).unwrap_err();
    assert!(error.cause().starts_with("there is no step 900"));
}

#[test]
fn a_range_that_runs_backwards_is_refused() {
    assert!(showing("4-2").unwrap_err().cause().starts_with("\"4-2\" is no step"));
}

#[test]
fn names_stay_text_on_slides() {
    let mut network = Network { title: "<i>50% & \\end".to_owned(), ..case("six-nodes") };
    network.nodes[1].name = "<b>$_".into();

    let html = slides_of(&network, SlideFormat::Html, &asking("")).unwrap();
    assert!(!html.contains("<i>") && !html.contains("<b>"));
    assert!(html.contains("&lt;b&gt;$_"));

    let beamer = slides_of(&network, SlideFormat::Beamer, &asking("")).unwrap();
    assert!(!beamer.contains("50% ") && !beamer.contains("$_"));
    assert!(beamer.contains("50\\% \\&"));
}
