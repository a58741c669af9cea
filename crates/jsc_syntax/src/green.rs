//! rowan's lossless tree, with the trivia between the cells of a [`Layout`].

use jsc_diagnostics::{TextRange, TextSize};
use rowan::{GreenNode, GreenToken, NodeOrToken};

use crate::SyntaxKind;
use crate::layout::{Cell, Layout};

type GreenElement = NodeOrToken<GreenNode, GreenToken>;

/// The green node of each cell that is a node.
pub(crate) struct GreenTree(Vec<Option<GreenNode>>);

impl GreenTree {
    pub(crate) fn build(layout: &Layout) -> Self {
        let mut tree = Self(Vec::with_capacity(layout.cells.len()));
        let mut elements = Vec::new();
        for cell in &layout.cells {
            let node = cell.is_node.then(|| {
                let mut position = cell.range.start();
                for child in layout.children(cell) {
                    push_trivia(layout, position, child.range.start(), &mut elements);
                    elements.push(match tree.node(layout, child) {
                        Some(node) => node.clone().into(),
                        None => token(layout, child.kind, child.range),
                    });
                    position = child.range.end();
                }
                push_trivia(layout, position, cell.range.end(), &mut elements);
                GreenNode::new(cell.kind.to_raw(), elements.drain(..))
            });
            tree.0.push(node);
        }
        tree
    }

    /// Nothing if `cell` is a token.
    pub(crate) fn node(&self, layout: &Layout, cell: &Cell) -> Option<&GreenNode> {
        self.0[layout.cells.element_offset(cell)?].as_ref()
    }
}

/// rowan drops a tree by recursion. With parents first, each drop ends at children that are still
/// held here.
impl Drop for GreenTree {
    fn drop(&mut self) {
        while self.0.pop().is_some() {}
    }
}

fn token(layout: &Layout, kind: SyntaxKind, range: TextRange) -> GreenElement {
    GreenToken::new(kind.to_raw(), &layout.text[range]).into()
}

/// Between two tokens, whatever is not a comment is whitespace.
fn push_trivia(
    layout: &Layout,
    mut start: TextSize,
    end: TextSize,
    elements: &mut Vec<GreenElement>,
) {
    while start < end {
        let passed = layout.comments.partition_point(|it| it.range.start() < start);
        let (kind, next) = match layout.comments.get(passed) {
            Some(comment) if comment.range.start() == start => (comment.kind, comment.range.end()),
            comment => {
                (SyntaxKind::Whitespace, comment.map_or(end, |it| end.min(it.range.start())))
            }
        };
        elements.push(token(layout, kind, TextRange::new(start, next)));
        start = next;
    }
}
