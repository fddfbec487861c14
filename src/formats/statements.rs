//! Lines such as `source: s` that stand among the rows of a table and say something about one node.

use super::table::{self, Row, key};

/// What a statement says that its node is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StatedRole {
    Source,
    Sink,
    /// The node exists, although it may have no arc.
    Node,
}

impl StatedRole {
    /// The word for the role in the comments of our own CSV.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Source => "source",
            Self::Sink => "sink",
            Self::Node => "node",
        }
    }
}

pub struct NodeStatement {
    pub role: StatedRole,
    pub name: String,
}

impl NodeStatement {
    /// Reads `source: s`, `t = 4` and the like.
    pub fn parse(text: &str) -> Option<Self> {
        let (left, right) = text.split_once([':', '='])?;
        let role = match key(left).as_str() {
            "source" | "src" | "s" => StatedRole::Source,
            "sink" | "target" | "t" => StatedRole::Sink,
            _ => return None,
        };
        let name = right.trim();
        if name.is_empty() || name.contains([' ', ',', '(']) {
            return None;
        }
        Some(Self { role, name: name.to_owned() })
    }

    /// Reads a row that [`Self::parse`] understands, or one of the comments of our own CSV, such as `# source,s`.
    pub fn in_row(row: &Row) -> Option<Self> {
        const ROLES: [StatedRole; 3] = [StatedRole::Source, StatedRole::Sink, StatedRole::Node];
        if let Some(word) = row.cell(0).strip_prefix("# ")
            && row.filled() == 2
            && let Some(role) = ROLES.into_iter().find(|role| role.keyword() == word)
        {
            return Some(Self { role, name: table::name(row.cell(1)).to_owned() });
        }
        // Spaces split `source = s` into three cells at most.
        let could_be_statement = row.filled() <= 3 && row.cells().take(2).any(|cell| cell.contains([':', '=']));
        if could_be_statement { Self::parse(&row.joined()) } else { None }
    }
}
