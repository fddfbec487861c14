//! The parts of a JSON text that is known to be valid. Finding them is several times quicker than parsing them again.

/// The items of a list, or the keys and values of an object in turn, each as it is written.
pub struct Parts<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Parts<'a> {
    /// `text` begins with its bracket.
    pub fn of(text: &'a str) -> Self {
        Self { text, at: 1 }
    }

    /// The next part, if `split` finds it at the start of the text that is left, and gives it with what follows it.
    #[inline]
    pub fn next_by(&mut self, split: impl FnOnce(&'a str) -> Option<(&'a str, &'a str)>) -> Option<&'a str> {
        let (part, rest) = split(&self.text[self.at..])?;
        self.at = self.text.len() - rest.len();
        Some(part)
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let bytes = self.text.as_bytes();
        let start = self.at + bytes[self.at..].iter().position(|&byte| byte > b' ' && byte != b',' && byte != b':')?;
        self.at = match bytes[start] {
            b']' | b'}' => return None,
            b'"' => end_of_string(bytes, start),
            b'[' | b'{' => end_of_brackets(bytes, start),
            _ => start + bytes[start..].iter().position(|&byte| byte <= b' ' || matches!(byte, b',' | b']' | b'}'))?,
        };
        Some(&self.text[start..self.at])
    }
}

#[inline]
fn end_of_string(bytes: &[u8], start: usize) -> usize {
    let mut at = start + 1;
    while bytes[at] != b'"' {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    at + 1
}

fn end_of_brackets(bytes: &[u8], start: usize) -> usize {
    let (mut at, mut depth) = (start + 1, 1);
    while depth > 0 {
        match bytes[at] {
            b'"' => at = end_of_string(bytes, at) - 1,
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
    at
}
