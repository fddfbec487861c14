//! Slides as a whole Beamer document, which pdflatex compiles.

use kurbo::Size;

use super::slide::Slide;
use crate::picture::latex::escape;
use crate::picture::{Ink, Palette, tikz};
use crate::teaching::prose::PieceKind;
use crate::teaching::{Prose, PseudocodeLine};

const PREAMBLE: &str = concat!(
    r"\documentclass[aspectratio=169,t]{beamer}
\usepackage{tikz}
\usepackage{lmodern}
\setbeamertemplate{navigation symbols}{}
\setbeamercolor{frametitle}{fg=black}
\setbeamerfont{frametitle}{size=\large,series=\bfseries}
\setbeamersize{text margin left=4mm,text margin right=4mm}
\newcommand{\mffooter}{}
\setbeamertemplate{footline}{\hspace{4mm}\color{gray}\mffooter\hspace{4mm}\vspace{2mm}}
% A node's name, set as a node.
\DeclareRobustCommand{\mfnode}[1]{\tikz[baseline=(name.base)]",
    r"\node[draw=gray,rounded corners=.45em,inner xsep=.3em,inner ysep=.15em](name){#1};}
% One line of pseudocode: its background, its depth and its text.
\newcommand{\mfline}[3]{{\setlength{\fboxsep}{1pt}",
    r"\colorbox{#1}{\parbox{.98\linewidth}{\raggedright\leftskip=#2em\strut#3}}}\par\nointerlineskip}
"
);

/// The room on a slide for each drawing, in points.
const PICTURE_ALONE: Size = Size::new(262.0, 205.0);
const PICTURE_ABOVE_HEIGHTS: Size = Size::new(262.0, 152.0);
const HEIGHTS: Size = Size::new(262.0, 54.0);

pub fn write(title: &str, slides: &[Slide]) -> String {
    let lit_colour = Palette::LIGHT.colour(Ink::Moved).trim_start_matches('#').to_ascii_uppercase();
    let frames: String = slides.iter().map(|slide| frame(title, slide)).collect();
    format!(
        r"{PREAMBLE}\definecolor{{mf-lit}}{{HTML}}{{{lit_colour}}}
\begin{{document}}

{frames}\end{{document}}
"
    )
}

fn frame(title: &str, slide: &Slide) -> String {
    let title = escape(title);
    let footer = escape(&slide.footer);
    let heading = prose(&slide.explanation.title);
    let drawings = drawings(slide);
    let text = prose(&slide.explanation.text);
    let pseudocode: String = slide.pseudocode.iter().map(pseudocode_line).collect();
    format!(
        r"\renewcommand{{\mffooter}}{{{title}\hfill {footer}}}
\begin{{frame}}{{{heading}}}
\begin{{columns}}[T,onlytextwidth]
\begin{{column}}{{.61\textwidth}}\centering
{drawings}\end{{column}}
\begin{{column}}{{.38\textwidth}}\fontsize{{7.5}}{{9.8}}\selectfont
{text}\par\medskip\fontsize{{7}}{{8}}\selectfont
{pseudocode}\end{{column}}
\end{{columns}}
\end{{frame}}

"
    )
}

/// The picture of the network, with the chart of the labels below it if there is one.
fn drawings(slide: &Slide) -> String {
    let Some(heights) = &slide.heights else { return tikz::within(&slide.picture, PICTURE_ALONE) };
    let picture = tikz::within(&slide.picture, PICTURE_ABOVE_HEIGHTS);
    format!("{picture}\\par\\vfill\n{}", tikz::within(heights, HEIGHTS))
}

fn pseudocode_line(line: &PseudocodeLine) -> String {
    let background = if line.is_lit { "mf-lit!16" } else { "white" };
    format!("\\mfline{{{background}}}{{{}}}{{{}}}\n", line.depth, prose(&line.text))
}

fn prose(prose: &Prose) -> String {
    let mut latex = String::new();
    for chunk in prose.spans().iter().flat_map(|span| span.chunks()) {
        for (text, kind) in chunk.pieces {
            if kind == PieceKind::Node {
                latex += &format!("\\mfnode{{{}}}", escape(text));
            } else {
                let paragraphs: Vec<String> = text.split('\n').map(escape).collect();
                latex += &paragraphs.join("\\par ");
            }
        }
    }
    latex
}
