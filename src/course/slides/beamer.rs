//! Slides as a whole Beamer document, which pdflatex compiles.

use kurbo::Rect;
use strum::VariantArray;

use super::drawings::{Drawing, Drawings};
use super::layout::{self, SLIDE, STAGE};
use super::legend::LegendEntry;
use super::panel::{self, SlidePanel};
use super::slide::Slide;
use super::{sentences, worklist};
use crate::picture::latex::escape;
use crate::picture::{Ink, Palette, tikz};
use crate::teaching::algorithms::worklist::{Worklist, WorklistEntry};
use crate::teaching::explain::Figure;
use crate::teaching::prose::{Chunk, PieceKind, SpanKind};
use crate::teaching::{Prose, PseudocodeLine};

/// Beamer's wide page is 160 mm across, which is this many points to each pixel of the layout.
const POINTS_PER_PIXEL: f64 = 160.0 / 25.4 * 72.27 / SLIDE.width;

/// The colours and the named lengths are defined before it, by [`definitions`].
const MACROS: &str = r"\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=0pt,text margin right=0pt}
\setbeamercolor{normal text}{fg=mf-text}
\usefonttheme[onlymath]{serif}
\setbeamertemplate{background canvas}{\begin{tikzpicture}
  \useasboundingbox (0,0) rectangle (\paperwidth,\paperheight);
  \fill[mf-wash] (\paperwidth-\mfpanel,\mffooter) rectangle (\paperwidth,\paperheight);
  \draw[mf-faint] (0,\mffooter) -- +(\paperwidth,0) (\paperwidth-\mfpanel,\mffooter) -- +(0,\paperheight);
\end{tikzpicture}}
% Holds what goes into a TikZ node, so that a picture within it does not take on that node's options.
\newsavebox{\mfbox}
% Type of a size. Computer Modern has small letters and wide spaces, so it is set a tenth larger, and closer.
\newcommand{\mftype}[1]{\fontsize{1.1\dimexpr#1\relax}{\mfspacing\dimexpr#1\relax}\selectfont\spaceskip=.27em\relax}
\newcommand{\mfvariable}[1]{\textrm{\itshape\mdseries#1\/}}
% A part of a slide: its left, its top, its width, its height and its contents. Beamer starts a frame 2 mm down.
\newcommand{\mfpart}[5]{\vbox to 0pt{\kern#2\kern-2mm\moveright#1\hbox{%
  \parbox[t][#4][s]{#3}{\vspace{0pt}\raggedright\mftype{\mfsmall}#5}}\vss}\nointerlineskip}
% The name of a node, in a ring so that it is not read as an amount.
\newcommand{\mfnode}[1]{\tikz[baseline=(name.base)]\node[draw=mf-muted,rounded corners=.45em,inner xsep=.3em,
  inner ysep=.15em](name){\textbf{#1}};}
% A node in the worklist: the colour of its outline, and its text.
\newcommand{\mfqueued}[2]{\sbox\mfbox{\color{mf-text}\strut#2}\tikz[baseline=(entry.base)]\node[draw=#1,line width=.7pt,
  fill=mf-active-wash,rounded corners=.7em,inner xsep=\mfentrypadding,inner ysep=.13em](entry){\usebox\mfbox};}
% The table of figures, and a row of it: the widths of its three columns, and their contents.
\newcommand{\mftable}[1]{\sbox\mfbox{\parbox{\dimexpr\linewidth-2\dimexpr\mftablepadding\relax-1pt}{#1}}%
  \tikz\node[draw=mf-faint,fill=white,rounded corners=3pt,inner xsep=\mftablepadding,
  inner ysep=\mfrowpadding]{\usebox\mfbox};\par}
\newcommand{\mfrow}[6]{\vbox{\kern\mfrowpadding\hbox to\linewidth{\parbox[t]{#1}{\raggedright\strut#4\strut}\hss
  \parbox[t]{#2}{\raggedleft\strut#5\strut}\kern\mftablepadding\makebox[#3][r]{\bfseries#6}}%
  \kern\mfrowpadding}\par\nointerlineskip}
\newcommand{\mfrule}{{\color{mf-faint}\hrule}}
% One line of pseudocode: its background, its colour, its depth and its text.
\newcommand{\mfline}[4]{\nointerlineskip{\setlength{\fboxsep}{0pt}\makebox[\linewidth]{\colorbox{#1}{\kern3pt
  \parbox{\linewidth}{\raggedright\leftskip=#3\dimexpr\mfindent\relax\strut\textcolor{#2}{#4}\strut}\kern3pt}}}\par}
% A sample of a mark, in the legend.
\newcommand{\mfsample}[1]{\raisebox{\dimexpr.55ex-.5\height}{#1}\enspace}
";

/// The lengths that the macros name, in pixels.
const LENGTHS: [(&str, f64); 7] = [
    ("panel", layout::PANEL_WIDTH),
    ("footer", layout::FOOTER_HEIGHT),
    ("small", layout::SMALL_TYPE),
    ("tablepadding", panel::TABLE_PADDING),
    ("rowpadding", panel::ROW_PADDING),
    ("indent", panel::INDENT),
    ("entrypadding", worklist::ENTRY_PADDING),
];

pub fn write(title: &str, slides: &[Slide]) -> String {
    let definitions = definitions();
    let frames: String = slides.iter().map(|slide| frame(title, slide)).collect();
    format!(
        r"\RequirePackage{{fix-cm}}
\documentclass[aspectratio=169,t]{{beamer}}
\usepackage{{tikz}}
\IfFileExists{{lmodern.sty}}{{\usepackage{{lmodern}}}}{{}}
{definitions}{MACROS}\begin{{document}}

{frames}\end{{document}}
"
    )
}

fn definitions() -> String {
    let mut latex = format!("\\newcommand{{\\mfspacing}}{{{}}}\n", layout::LINE_SPACING);
    for &ink in Ink::VARIANTS {
        let digits = Palette::LIGHT.colour(ink).trim_start_matches('#').to_ascii_uppercase();
        latex += &format!("\\definecolor{{mf-{ink}}}{{HTML}}{{{digits}}}\n");
    }
    for (name, pixels) in LENGTHS {
        latex += &format!("\\newcommand{{\\mf{name}}}{{{}}}\n", length(pixels));
    }
    latex
}

fn length(pixels: f64) -> String {
    format!("{:.2}pt", pixels * POINTS_PER_PIXEL)
}

fn frame(title: &str, slide: &Slide) -> String {
    let footer_top = SLIDE.height - layout::FOOTER_HEIGHT;
    let worklist_top = footer_top - slide.worklist_height;
    let panel_left = SLIDE.width - layout::PANEL_WIDTH + layout::PANEL_PADDING;
    let footer_width = SLIDE.width - layout::MARGIN - layout::PANEL_PADDING;

    let heading_place = Rect::from_origin_size((layout::MARGIN, 22.0), (layout::LEFT_WIDTH, layout::HEADING_HEIGHT));
    let drawings_size = (STAGE.width, STAGE.height - slide.worklist_height);
    let drawings_place = Rect::from_origin_size((layout::MARGIN / 2.0, layout::HEADING_HEIGHT), drawings_size);
    let worklist_place =
        Rect::from_origin_size((layout::MARGIN, worklist_top), (layout::LEFT_WIDTH, slide.worklist_height));
    let panel_place = Rect::from_origin_size((panel_left, layout::PANEL_PADDING), layout::PANEL_TEXT);
    let footer_place = Rect::from_origin_size((layout::MARGIN, footer_top), (footer_width, layout::FOOTER_HEIGHT));

    let mut parts = part(drawings_place, &drawings(&slide.drawings));
    parts += &part(heading_place, &heading(title, &slide.panel.explanation.title));
    if let Some(list) = &slide.worklist {
        parts += &part(worklist_place, &worklist_latex(list));
    }
    parts += &part(panel_place, &panel_latex(&slide.panel));
    parts += &part(footer_place, &footer(slide));
    format!("\\begin{{frame}}[plain]\\nointerlineskip\n{parts}\\end{{frame}}\n\n")
}

fn part(place: Rect, contents: &str) -> String {
    let [left, top, width, height] = [place.x0, place.y0, place.width(), place.height()].map(length);
    format!("\\mfpart{{{left}}}{{{top}}}{{{width}}}{{{height}}}{{%\n{contents}}}\n")
}

fn heading(network_title: &str, step_title: &Prose) -> String {
    let network_title = escape(network_title);
    let size = length(layout::title_type(step_title));
    let step_title = prose(step_title);
    format!(r"\mbox{{\strut\color{{mf-muted}}{network_title}}}\par\mftype{{{size}}}\textbf{{{step_title}}}\par\vss")
}

/// The picture of the network, with the strip of heights below it if there is one.
fn drawings(drawings: &Drawings) -> String {
    let mut latex = format!("\\centering\\vss\n{}\\par\\vss\n", drawing(&drawings.picture));
    if let Some(heights) = &drawings.heights {
        latex += &format!("{}\\par\\vss\n", drawing(heights));
    }
    latex
}

fn drawing(drawing: &Drawing) -> String {
    tikz::within(&drawing.scene, drawing.size * POINTS_PER_PIXEL).trim_end().to_owned()
}

fn worklist_latex(list: &Worklist) -> String {
    let entry_gap = length(worklist::ENTRY_GAP);
    let mut entries = String::new();
    for row in worklist::filled_rows(list) {
        entries += &format!("\\mbox{{{}}}\\nobreak\\hskip{entry_gap}\\relax\n", prose(&row.caption));
        for entry in &row.entries {
            entries += &format!("{}\\hskip{entry_gap}\\relax\n", worklist_entry(list, entry));
        }
        entries += &format!("\\hskip{}\\relax\n", length(worklist::ROW_GAP));
    }
    if entries.is_empty() {
        entries += sentences::NO_ENTRIES;
    }
    let title = prose(&list.title);
    let line_height = length(worklist::LINE_HEIGHT);
    format!(
        "\\leavevmode\\color{{mf-muted}}\\strut {title}\\par\
         \\kern-1.5pt\\baselineskip={line_height}\\relax\n{entries}\\par\\vss"
    )
}

fn worklist_entry(list: &Worklist, entry: &WorklistEntry) -> String {
    let text = prose(&entry.text);
    if entry.node.is_none() {
        return format!(r"\mbox{{\color{{mf-text}}{text}\kern\mfentrypadding}}");
    }
    let outline = if entry.node == list.next { Ink::Bead } else { Ink::ActiveWash };
    format!(r"\mfqueued{{mf-{outline}}}{{{text}}}")
}

fn panel_latex(panel: &SlidePanel) -> String {
    let explanation = &panel.explanation;
    let [sentence_type, small_type] = [layout::SENTENCE_TYPE, layout::SMALL_TYPE].map(|size| size * panel.type_scale);
    let mut parts = vec![
        paragraph(&explanation.text, sentence_type, Ink::Text),
        figure_table(&explanation.figures, small_type),
        paragraph(&explanation.consequence, small_type, Ink::Text),
    ];
    if let Some(reason) = &explanation.reason {
        parts.push(paragraph(&reason.answer, small_type, Ink::Muted));
    }
    parts.retain(|part| !part.is_empty());
    let gap = format!("\\nointerlineskip\\vskip{}\\relax\n", length(panel::GAP));
    let pseudocode: String = panel.pseudocode.iter().map(pseudocode_line).collect();
    format!("{}\\vss\n{pseudocode}", parts.join(&gap))
}

fn paragraph(text: &Prose, size: f64, ink: Ink) -> String {
    if text.spans().is_empty() {
        return String::new();
    }
    let size = length(size);
    format!("{{\\mftype{{{size}}}\\leavevmode\\color{{mf-{ink}}}\\strut {}\\strut\\par}}\n", prose(text))
}

fn figure_table(figures: &[Figure], size: f64) -> String {
    if figures.is_empty() {
        return String::new();
    }
    let number_width = panel::number_width(figures);
    let rows: String = figures.iter().map(|figure| figure_row(figure, number_width)).collect();
    format!("{{\\mftype{{{}}}\\mftable{{%\n{rows}}}}}\n", length(size))
}

fn figure_row(figure: &Figure, number_width: f64) -> String {
    let words_width = panel::words_width(figure, number_width);
    // A formula is a little wider in LaTeX than was estimated, so it may take the space before it too.
    let formula_width = panel::shared_width(number_width) - words_width + 2.0 * panel::TABLE_PADDING;
    let widths = [words_width, formula_width, number_width].map(length).join("}{");
    let number = format!(r"\color{{mf-{}}}{}", figure.ink, escape(&figure.number));
    let cells = [prose(&figure.words), prose(&figure.formula), number].join("}{");
    let rule = if figure.is_result { r"\mfrule" } else { "" };
    format!("{rule}\\mfrow{{{widths}}}{{{cells}}}\n")
}

fn pseudocode_line(line: &PseudocodeLine) -> String {
    let (background, ink) = if line.is_lit { (Ink::MovedWash, Ink::Text) } else { (Ink::Wash, Ink::Muted) };
    format!("\\mfline{{mf-{background}}}{{mf-{ink}}}{{{}}}{{{}}}\n", line.depth, prose(&line.text))
}

fn footer(slide: &Slide) -> String {
    let legend: String = slide.legend.iter().map(legend_entry).collect();
    format!(r"\vss\hbox to\linewidth{{\color{{mf-muted}}\strut {legend}\hss {}}}\vss", escape(&slide.footer))
}

fn legend_entry(entry: &LegendEntry) -> String {
    let words = escape(&entry.words);
    match &entry.sample {
        Some(sample) => format!("\\mfsample{{{}}}{words}\\hskip1.5em\n", drawing(sample)),
        None => format!("{words}\\hskip1.5em\n"),
    }
}

fn prose(prose: &Prose) -> String {
    let mut latex = String::new();
    for span in prose.spans() {
        if span.kind == SpanKind::Words {
            latex += &with_line_breaks(&span.text);
        } else {
            latex.extend(span.chunks().iter().map(|chunk| chunk_latex(chunk, span.kind)));
        }
    }
    latex
}

fn chunk_latex(chunk: &Chunk, within: SpanKind) -> String {
    let mut latex = String::new();
    for &(text, kind) in &chunk.pieces {
        latex += &match kind {
            PieceKind::Upright => with_line_breaks(text),
            PieceKind::Variable => format!(r"\mfvariable{{{}}}", escape(text)),
            PieceKind::Node if within == SpanKind::Name && text.parse::<f64>().is_ok() => {
                format!(r"\mfnode{{{}}}", escape(text))
            }
            PieceKind::Node => format!(r"\textbf{{{}}}", escape(text)),
        };
    }
    if !chunk.is_unbroken {
        return latex;
    }
    // A space at the start stays outside the box, so that the line can still break there.
    match latex.strip_prefix(' ') {
        Some(rest) => format!(r" \mbox{{{rest}}}"),
        None => format!(r"\mbox{{{latex}}}"),
    }
}

fn with_line_breaks(text: &str) -> String {
    let lines: Vec<String> = text.split('\n').map(escape).collect();
    lines.join("\\par ")
}
