//! Turns any text into LaTeX that compiles under every engine, with no package.

/// Characters that have a command in mathematics, and the names of those commands, in the same order.
struct MathSymbols {
    letters: &'static str,
    commands: &'static str,
}

const SYMBOLS: [MathSymbols; 3] = [
    MathSymbols {
        letters: "αβγδεζηθικλμνξπρστυφχψω",
        commands: "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau \
                   upsilon varphi chi psi omega",
    },
    MathSymbols {
        letters: "ΓΔΘΛΞΠΣΥΦΨΩςϕ",
        commands: "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega varsigma phi",
    },
    MathSymbols {
        letters: "≤≥≠≈≡→←↔⇒∞∈∉⊂⊆∪∩∅∑∏√∂∗ℓ",
        commands: "le ge ne approx equiv to leftarrow leftrightarrow Rightarrow infty in notin subset subseteq cup cap \
                   emptyset Sigma Pi surd partial ast ell",
    },
];

/// Subscript or superscript characters, and the plain characters that they stand for, in the same order.
struct ScriptLetters {
    /// What lowers or raises a character in mathematics.
    operator: char,
    letters: &'static str,
    plain: &'static str,
}

const SCRIPTS: [ScriptLetters; 2] = [
    ScriptLetters {
        operator: '_', letters: "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓᵢⱼₖₙₛₜ", plain: "0123456789+-=()aeoxijknst"
    },
    ScriptLetters {
        operator: '^', letters: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏ", plain: "0123456789+-=()nik"
    },
];

/// pdfLaTeX knows these letters, but not in its default font encoding.
const ONLY_IN_T1: &str = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›";
/// These are the Latin letters that pdfLaTeX does not know at all.
const UNKNOWN_LATIN: &str = "ĦħĸĿŀŉŦŧſ";

/// The dominator of deficit scaling is two characters, r and a bar, and no engine sets the bar by itself.
const R_WITH_BAR: &str = "r̄";

pub fn escape(text: &str) -> String {
    let parts: Vec<String> = text.split(R_WITH_BAR).map(|part| part.chars().map(escape_letter).collect()).collect();
    parts.join(r"\={r}")
}

fn escape_letter(letter: char) -> String {
    match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        // The braces keep these from forming a ligature with what follows.
        '-' | '`' | '\'' | ',' | '!' | '?' => format!("{letter}{{}}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '<' => r"\textless{}".to_owned(),
        '>' => r"\textgreater{}".to_owned(),
        '|' => r"\textbar{}".to_owned(),
        '"' => r"\texttt{\char34}".to_owned(),
        '\u{a0}' => "~".to_owned(),
        _ => escape_other_letter(letter),
    }
}

/// Writes a letter that has no special meaning to LaTeX.
fn escape_other_letter(letter: char) -> String {
    if letter.is_control() || letter.is_whitespace() {
        return " ".to_owned();
    }
    if letter.is_ascii() {
        return letter.into();
    }
    match as_mathematics(letter) {
        Some(formula) => format!("\\({formula}\\)"),
        None => as_unicode_text(letter),
    }
}

fn as_mathematics(letter: char) -> Option<String> {
    match letter {
        '−' => Some("-".to_owned()),
        '′' => Some("'".to_owned()),
        _ => as_symbol(letter).or_else(|| as_script(letter)),
    }
}

fn as_symbol(letter: char) -> Option<String> {
    for symbols in SYMBOLS {
        for (symbol, command) in symbols.letters.chars().zip(symbols.commands.split(' ')) {
            if symbol == letter {
                return Some(format!("\\{command}"));
            }
        }
    }
    None
}

fn as_script(letter: char) -> Option<String> {
    for scripts in SCRIPTS {
        for (script, plain) in scripts.letters.chars().zip(scripts.plain.chars()) {
            if script == letter {
                return Some(format!("{{}}{}{{{plain}}}", scripts.operator));
            }
        }
    }
    None
}

/// LuaLaTeX and XeLaTeX, which define `\Umathcode`, take any character. If pdfLaTeX lacks one, it prints the
/// character's code point in brackets.
fn as_unicode_text(letter: char) -> String {
    if ONLY_IN_T1.contains(letter) {
        return format!(r"{{\ifdefined\Umathcode\else\fontencoding{{T1}}\selectfont\fi {letter}}}");
    }
    if matches!(letter, 'À'..='ſ' | 'Ș'..='ț') && !UNKNOWN_LATIN.contains(letter) {
        return letter.into();
    }
    let code_point = u32::from(letter);
    let for_pdflatex = format!(r"\ifcsname u8:\detokenize{{{letter}}}\endcsname {letter}\else[{code_point:X}]\fi");
    format!(r"\ifdefined\Umathcode {letter}\else{for_pdflatex}\fi{{}}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn symbols_and_scripts_are_written_as_mathematics() {
        assert_eq!(escape("v₁ x≥1 λ²"), r"v\({}_{1}\) x\(\ge\)1 \(\lambda\)\({}^{2}\)");
    }

    #[test]
    fn letters_that_pdflatex_lacks_are_written_another_way() {
        assert!(escape("Dąbrowa").contains(r"\fontencoding{T1}"));
        assert!(escape("京").contains(r"\else[4EAC]"));
    }

    #[test]
    fn the_tables_have_one_replacement_for_each_letter() {
        for symbols in SYMBOLS {
            assert_eq!(symbols.letters.chars().count(), symbols.commands.split(' ').count());
        }
        for scripts in SCRIPTS {
            assert_eq!(scripts.letters.chars().count(), scripts.plain.len());
        }
    }
}
