//! Slides as a whole Beamer document, which pdflatex compiles.

use super::Slide;
use crate::picture::latex::escape;
use crate::picture::{Ink, Theme, tikz};
use crate::teaching::{Prose, PseudocodeLine};

const PREAMBLE: &str = r"\documentclass[aspectratio=169,t]{beamer}
\usepackage{tikz}
\usepackage{lmodern}
\setbeamertemplate{navigation symbols}{}
\setbeamercolor{frametitle}{fg=black}
\setbeamerfont{frametitle}{size=\large,series=\bfseries}
\setbeamersize{text margin left=4mm,text margin right=4mm}
\newcommand{\mffooter}{}
\setbeamertemplate{footline}{\hspace{4mm}\color{gray}\mffooter\hspace{4mm}\vspace{2mm}}
% A node's name, set as a node.
\DeclareRobustCommand{\mfnode}[1]{\tikz[baseline=(name.base)]\node[draw=gray,rounded corners=.45em,inner xsep=.3em,inner ysep=.15em](name){#1};}
% One line of pseudocode: its background, its depth and its text.
\newcommand{\mfline}[3]{{\setlength{\fboxsep}{1pt}\colorbox{#1}{\parbox{.98\linewidth}{\raggedright\leftskip=#2em\strut#3}}}\par\nointerlineskip}
";

/// The room for the picture, with the heights and without, and for the heights, in points.
const PICTURE: [(f64, f64); 2] = [(262.0, 152.0), (262.0, 205.0)];
const HEIGHTS: (f64, f64) = (262.0, 54.0);

pub fn write(title: &str, slides: &[Slide]) -> String {
    let frame = |slide: &Slide| {
        let line = |line: &PseudocodeLine| {
            format!(
                "\\mfline{{{}}}{{{}}}{{{}}}\n",
                if line.is_lit { "mf-lit!16" } else { "white" },
                line.depth,
                escape(&line.text)
            )
        };
        let heights =
            slide.heights.iter().map(|heights| format!("\\par\\vfill\n{}", tikz::within(heights, HEIGHTS.into())));
        format!(
            "\\renewcommand{{\\mffooter}}{{{}\\hfill {}}}\n\\begin{{frame}}{{{}}}\n\\begin{{columns}}[T,onlytextwidth]\n\\begin{{column}}{{.61\\textwidth}}\\centering\n{}{}\\end{{column}}\n\
             \\begin{{column}}{{.38\\textwidth}}\\fontsize{{7.5}}{{9.8}}\\selectfont\n{}\\par\\medskip\\fontsize{{7}}{{8}}\\selectfont\n{}\\end{{column}}\n\\end{{columns}}\n\\end{{frame}}\n\n",
            escape(title),
            escape(&slide.footer),
            prose(&slide.told.title),
            tikz::within(&slide.picture, PICTURE[usize::from(slide.heights.is_none())].into()),
            heights.collect::<String>(),
            prose(&slide.told.text),
            slide.pseudocode.iter().map(line).collect::<String>(),
        )
    };
    let lit = Ink::Moved.colour(Theme::Light)[1..].to_ascii_uppercase();
    format!(
        "{PREAMBLE}\\definecolor{{mf-lit}}{{HTML}}{{{lit}}}\n\\begin{{document}}\n\n{}\\end{{document}}\n",
        slides.iter().map(frame).collect::<String>()
    )
}

fn prose(prose: &Prose) -> String {
    let piece = |(text, is_node): (&str, bool)| match is_node {
        true => format!("\\mfnode{{{}}}", escape(text)),
        false => text.split('\n').map(escape).collect::<Vec<_>>().join("\\par "),
    };
    prose.spans().iter().flat_map(|span| span.chunks()).flat_map(|chunk| chunk.pieces).map(piece).collect()
}
