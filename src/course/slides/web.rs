//! Slides as one HTML file with no script. It scrolls a slide at a time, and prints one to a page.

use super::slide::Slide;
use crate::course::html;
use crate::picture::svg;
use crate::picture::svg::escape;
use crate::teaching::PseudocodeLine;

/// The unit `--u` is a hundredth of a slide's width.
const STYLE: &str = "\
@page{size:297mm 167mm;margin:0}*{box-sizing:border-box;margin:0}
html{--u:min(1vw,1.7778vh);scroll-snap-type:y mandatory;background:#fff;color:#1c1f24;\
    print-color-adjust:exact;-webkit-print-color-adjust:exact}
section{display:grid;grid-template:minmax(0,1fr) auto/minmax(0,61fr) minmax(0,39fr);gap:0 calc(2*var(--u));\
    width:calc(100*var(--u));height:100vh;margin:auto;padding:calc(2*var(--u)) calc(2*var(--u)) var(--u);\
    overflow:hidden;font:calc(1.5*var(--u))/1.42 system-ui,sans-serif;scroll-snap-align:start;break-after:page}
section:last-of-type{break-after:auto}\
figure{display:flex;flex-direction:column}\
figure svg{width:100%;min-height:0;height:auto;flex:1}\
figure svg+svg{flex:none}
aside{display:flex;flex-direction:column;gap:.6em}h1{font-size:1.45em;line-height:1.25}
ol{margin-top:auto;padding:.3em 0;border:1px solid #d9d8d2;border-radius:.5em;font-size:.92em;list-style:none}
li{padding-left:calc(.5em + var(--depth)*1.1em);border-left:3px solid transparent}\
li.lit{border-color:#9a2f8a;background:#efdeec}
footer{grid-column:1/-1;display:flex;justify-content:space-between;padding-top:.5em;color:#62666d;font-size:.8em}
@media screen{section:first-of-type footer::after{content:'Next slide: ↓ or Space'}}
@media print{html{--u:2.97mm}section{height:167mm}}
";

pub fn write(title: &str, slides: &[Slide]) -> String {
    let sections: String = slides.iter().map(|slide| section(title, slide)).collect();
    html::document(title, STYLE, &sections)
}

fn section(title: &str, slide: &Slide) -> String {
    let mut figure = svg::write(&slide.picture, title);
    if let Some(heights) = &slide.heights {
        figure += &svg::write(heights, "Heights");
    }
    let heading = html::prose(&slide.explanation.title);
    let text = html::prose(&slide.explanation.text);
    let pseudocode: String = slide.pseudocode.iter().map(pseudocode_line).collect();
    let title = escape(title);
    let arc_legend = escape(&slide.arc_legend);
    let footer = escape(&slide.footer);
    format!(
        "<section>
<figure>{figure}</figure>
<aside><h1>{heading}</h1><p>{text}</p><ol>{pseudocode}</ol></aside>
<footer><span>{title}</span><span>{arc_legend}</span><span>{footer}</span></footer>
</section>
"
    )
}

fn pseudocode_line(line: &PseudocodeLine) -> String {
    let class = if line.is_lit { " class=\"lit\"" } else { "" };
    format!("<li style=\"--depth:{}\"{class}>{}</li>", line.depth, html::prose(&line.text))
}
