//! Anybody's text as LaTeX that compiles under every engine, with no package.

/// Characters that have a command in mathematics.
const SYMBOLS: [(&str, &str); 3] = [
    (
        "αβγδεζηθικλμνξπρστυφχψω",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega",
    ),
    ("ΓΔΘΛΞΠΣΥΦΨΩςϕ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega varsigma phi"),
    (
        "≤≥≠≈≡→←↔⇒∞∈∉⊂⊆∪∩∅∑∏√∂∗ℓ",
        "le ge ne approx equiv to leftarrow leftrightarrow Rightarrow infty in notin subset subseteq cup cap emptyset Sigma Pi surd partial ast ell",
    ),
];
const SCRIPTS: [(&str, &str, &str); 2] = [
    ("_", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓᵢⱼₖₙₛₜ", "0123456789+-=()aeoxijknst"),
    ("^", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏ", "0123456789+-=()nik"),
];
/// pdfLaTeX knows these, but not in its default font encoding.
const ONLY_IN_T1: &str = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›";
/// Among the Latin letters, it does not know these at all.
const UNKNOWN_LATIN: &str = "ĦħĸĿŀŉŦŧſ";

fn as_mathematics(letter: char) -> Option<String> {
    let symbol = |(letters, names): (&str, &'static str)| {
        letters.chars().zip(names.split(' ')).find(|&(other, _)| other == letter).map(|(_, name)| format!("\\{name}"))
    };
    let script = |(mark, letters, plain): (&str, &str, &str)| {
        letters
            .chars()
            .zip(plain.chars())
            .find(|&(other, _)| other == letter)
            .map(|(_, plain)| format!("{{}}{mark}{{{plain}}}"))
    };
    match letter {
        '−' => Some("-".to_owned()),
        '′' => Some("'".to_owned()),
        _ => SYMBOLS.into_iter().find_map(symbol).or_else(|| SCRIPTS.into_iter().find_map(script)),
    }
}

pub fn escape(text: &str) -> String {
    let escaped = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        // The braces keep them from forming a ligature with what follows.
        '-' | '`' | '\'' | ',' | '!' | '?' => format!("{letter}{{}}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '<' => r"\textless{}".to_owned(),
        '>' => r"\textgreater{}".to_owned(),
        '|' => r"\textbar{}".to_owned(),
        '"' => r"\texttt{\char34}".to_owned(),
        '\u{a0}' => "~".to_owned(),
        _ if letter.is_control() || letter.is_whitespace() => " ".to_owned(),
        _ if letter.is_ascii() => letter.into(),
        _ => as_mathematics(letter).map_or_else(|| foreign(letter), |command| format!("\\({command}\\)")),
    };
    // The dominator is two characters, the second of which no engine sets by itself.
    text.split("r̄").map(|part| part.chars().map(escaped).collect::<String>()).collect::<Vec<_>>().join(r"\={r}")
}

/// LuaLaTeX and XeLaTeX, which define `\Umathcode`, take any character. Where pdfLaTeX has none, it gets the code point.
fn foreign(letter: char) -> String {
    match letter {
        _ if ONLY_IN_T1.contains(letter) => {
            format!(r"{{\ifdefined\Umathcode\else\fontencoding{{T1}}\selectfont\fi {letter}}}")
        }
        'À'..='ſ' | 'Ș'..='ț' if !UNKNOWN_LATIN.contains(letter) => letter.into(),
        _ => format!(
            r"\ifdefined\Umathcode {letter}\else\ifcsname u8:\detokenize{{{letter}}}\endcsname {letter}\else[{:X}]\fi\fi{{}}",
            u32::from(letter)
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_pdflatex_lacks_is_written_another_way() {
        assert_eq!(escape("v₁ x≥1 λ²"), r"v\({}_{1}\) x\(\ge\)1 \(\lambda\)\({}^{2}\)");
        assert!(escape("Dąbrowa").contains(r"\fontencoding{T1}"));
        assert!(escape("京").contains(r"\else[4EAC]"));
        assert!(SYMBOLS.iter().all(|(letters, names)| letters.chars().count() == names.split(' ').count()));
        assert!(SCRIPTS.iter().all(|(_, letters, plain)| letters.chars().count() == plain.len()));
    }
}
