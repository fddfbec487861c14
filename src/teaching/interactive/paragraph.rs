//! An explanation as one paragraph.

use crate::teaching::explain::{Explanation, Figure};
use crate::teaching::prose::Prose;

impl Explanation {
    /// Gives everything but the title as one paragraph, for a place that has no room for a table.
    pub fn in_full(&self) -> Prose {
        let mut parts = vec![self.text.clone()];
        parts.extend(self.figures.iter().map(Figure::sentence));
        parts.push(self.consequence.clone());
        parts.extend(self.reason.iter().map(|reason| reason.answer.clone()));
        parts.retain(|part| !part.spans().is_empty());
        let space = Prose::new(" ");
        parts.into_iter().reduce(|all, part| all.followed_by(&space).followed_by(&part)).unwrap_or_default()
    }
}

impl Figure {
    /// Writes `The deficit of a was −e(a) = 3.`
    fn sentence(&self) -> Prose {
        let mut sentence = self.words.clone();
        sentence.push(" ");
        sentence = sentence.followed_by(&self.formula);
        let equals = if self.formula.spans().is_empty() { "" } else { " = " };
        sentence.push(&format!("⟦{equals}{}⟧.", self.number));
        sentence
    }
}
