//! The lossless syntax tree as data.

use jsc_hir::File;
use jsc_syntax::Element;
use serde::Serialize;

use super::Study;

/// The tree of one file. The texts of its tokens spell the decoded file.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SyntaxTree {
    /// The file's path as it was given.
    pub file: String,
    /// Nodes and tokens, parents first. The list is flat, since a tree can be far deeper than
    /// readers of JSON allow.
    pub elements: Vec<SyntaxElement>,
}

/// A node or a token.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SyntaxElement {
    /// Its name in the grammar, such as `CallExpr`.
    pub kind: String,
    /// How many nodes are around it.
    pub depth: usize,
    /// Its first byte in the decoded text.
    pub start: usize,
    /// Just past its last byte.
    pub end: usize,
    /// The text of a token.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
}

impl Study {
    /// The tree of each input, in order.
    pub fn syntax_trees(&self) -> impl Iterator<Item = SyntaxTree> {
        self.files().map(tree)
    }
}

fn tree(file: &File) -> SyntaxTree {
    let mut elements = Vec::new();
    let parse = file.parse();
    let mut pending = vec![(Element::Node(parse.syntax()), 0)];
    while let Some((element, depth)) = pending.pop() {
        elements.push(SyntaxElement {
            kind: format!("{:?}", element.kind()),
            depth,
            start: element.range().start().into(),
            end: element.range().end().into(),
            text: element.into_token().map(|token| token.text().to_owned()),
        });
        if let Some(node) = element.into_node() {
            pending.extend(node.children_with_tokens().rev().map(|child| (child, depth + 1)));
        }
    }
    SyntaxTree { file: file.source.path.clone(), elements }
}
