//! The words and signs of Graphviz's language.

use std::borrow::Cow;

use crate::error::{Result, refuse};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    /// A name or a number without quotes, which may be a keyword.
    Word(&'a str),
    /// One in quotes or in angle brackets.
    Text(Cow<'a, str>),
    Arrow,
    /// `--`.
    Line,
    Sign(char),
    End,
}

#[derive(Clone)]
pub struct Tokens<'a> {
    pub rest: &'a str,
}

impl<'a> Tokens<'a> {
    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_start();
            self.rest = if let Some(comment) = self.rest.strip_prefix("/*") {
                let Some((_, after)) = comment.split_once("*/") else {
                    refuse!(Malformed, "a comment is never closed")
                };
                after
            } else if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.rest.split_once('\n').unwrap_or_default().1
            } else {
                return Ok(());
            };
        }
    }

    pub fn take(&mut self) -> Result<Token<'a>> {
        self.skip_blanks()?;
        let text = self.rest;
        let Some(first) = text.chars().next() else { return Ok(Token::End) };
        let is_in_word = |letter: char| {
            letter.is_ascii_alphanumeric()
                || matches!(letter, '_' | '.')
                || !(letter.is_ascii() || letter.is_whitespace())
        };
        let (token, length) = match first {
            '"' => return self.take_quoted(),
            '<' => return self.take_html(),
            '-' if text.starts_with("->") => (Token::Arrow, 2),
            '-' if text.starts_with("--") => (Token::Line, 2),
            _ if first == '-' || is_in_word(first) => {
                let length = text
                    .char_indices()
                    .skip(1)
                    .find(|&(_, letter)| !is_in_word(letter))
                    .map_or(text.len(), |(at, _)| at);
                (Token::Word(&text[..length]), length)
            }
            _ => (Token::Sign(first), first.len_utf8()),
        };
        self.rest = &text[length..];
        Ok(token)
    }

    /// One string in quotes, or several joined by `+`.
    fn take_quoted(&mut self) -> Result<Token<'a>> {
        let mut text = String::new();
        while let Some(inside) = self.rest.strip_prefix('"') {
            let mut letters = inside.chars();
            loop {
                match letters.next() {
                    None => refuse!(Malformed, "a quotation mark is never closed"),
                    Some('"') => break,
                    Some('\\') => match letters.next() {
                        Some(letter @ ('"' | '\\')) => text.push(letter),
                        Some('n' | 'l' | 'r') => text.push(' '),
                        Some('\r') => _ = letters.next(),
                        Some('\n') | None => {}
                        Some(letter) => text.extend(['\\', letter]),
                    },
                    Some(letter) => text.push(letter),
                }
            }
            self.rest = letters.as_str();
            match self.rest.trim_start().strip_prefix('+') {
                Some(next) => self.rest = next.trim_start(),
                None => break,
            }
        }
        Ok(Token::Text(text.into()))
    }

    /// The text of `<…>`, without its tags.
    fn take_html(&mut self) -> Result<Token<'a>> {
        let (mut text, mut depth) = (String::new(), 0_usize);
        for (at, letter) in self.rest.char_indices() {
            match letter {
                '<' => depth += 1,
                '>' => depth -= 1,
                _ if depth == 1 => text.push(letter),
                _ => {}
            }
            if depth == 0 {
                self.rest = &self.rest[at + 1..];
                let entities =
                    [("&le;", "≤"), ("&infin;", "∞"), ("&lt;", "<"), ("&gt;", ">"), ("&nbsp;", " "), ("&amp;", "&")];
                return Ok(Token::Text(
                    entities.into_iter().fold(text, |text, (entity, sign)| text.replace(entity, sign)).into(),
                ));
            }
        }
        refuse!(Malformed, "a < is never closed")
    }
}
