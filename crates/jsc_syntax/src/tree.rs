//! Borrowed views of the tree.
//!
//! rowan's own cursors allocate for each node they visit and cannot leave their thread. These
//! views are two references, at the price of not knowing their parents. Only what includes trivia
//! needs rowan's tree, and has it built.

use std::borrow::Cow;
use std::{fmt, ptr, slice};

use jsc_diagnostics::{TextRange, TextSize};
use rowan::NodeOrToken;

use crate::layout::{Cell, Layout};
use crate::{SyntaxKind, cook_identifier, cook_string};

/// An inner node of the tree. Except at the root, it neither starts nor ends with trivia.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    layout: &'a Layout,
    cell: &'a Cell,
}

/// A leaf of the tree.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    layout: &'a Layout,
    range: TextRange,
    kind: SyntaxKind,
    is_plain: bool,
}

/// A node or a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element<'a> {
    /// An inner node.
    Node(Node<'a>),
    /// A leaf.
    Token(Token<'a>),
}

impl<'a> Node<'a> {
    pub(crate) fn root(layout: &'a Layout) -> Self {
        Self { layout, cell: layout.root() }
    }

    /// What the node is.
    #[inline]
    pub fn kind(self) -> SyntaxKind {
        self.cell.kind
    }

    /// Whether the node is of `kind`.
    #[inline]
    pub fn is(self, kind: SyntaxKind) -> bool {
        self.cell.kind == kind
    }

    /// Where the node is in the file.
    #[inline]
    pub fn range(self) -> TextRange {
        self.cell.range
    }

    /// The node's source text, put together from its tokens. Slicing the file by
    /// [`range`](Self::range) is cheaper.
    pub fn text(self) -> String {
        self.descendant_tokens().map(Token::text).collect()
    }

    /// The nodes and tokens directly inside, trivia included.
    pub fn children_with_tokens(self) -> Children<'a> {
        let green = self.layout.green().node(self.layout, self.cell);
        Children {
            green: green.expect("every node has a green one").children(),
            nodes: ChildNodes(self.cells()),
            rest: self.range(),
        }
    }

    /// The same without trivia.
    #[inline]
    pub(crate) fn elements(self) -> impl DoubleEndedIterator<Item = Element<'a>> + use<'a> {
        self.layout.children(self.cell).iter().map(move |cell| match cell.is_node {
            true => Element::Node(Node { layout: self.layout, cell }),
            false => Element::Token(Token::of(self.layout, cell)),
        })
    }

    /// The nodes directly inside.
    #[inline]
    pub fn children(self) -> impl DoubleEndedIterator<Item = Node<'a>> + Clone + use<'a> {
        ChildNodes(self.cells())
    }

    /// The tokens directly inside, without trivia.
    #[inline]
    pub fn tokens(self) -> impl DoubleEndedIterator<Item = Token<'a>> + Clone + use<'a> {
        ChildTokens(self.cells())
    }

    #[inline(always)]
    fn cells(self) -> Cells<'a> {
        Cells { layout: self.layout, rest: self.layout.children(self.cell).iter() }
    }

    /// Enters and leaves this node and every node in it, in source order, without recursion.
    pub fn preorder(self) -> Preorder<'a> {
        Preorder { start: Some(self), open: Vec::new() }
    }

    /// This node and every node in it, parents first.
    pub fn descendants(self) -> impl Iterator<Item = Node<'a>> + use<'a> {
        self.preorder().filter_map(|event| match event {
            WalkEvent::Enter(node) => Some(node),
            WalkEvent::Leave(_) => None,
        })
    }

    /// Every token in this node at any depth, trivia included.
    pub fn descendant_tokens(self) -> impl Iterator<Item = Token<'a>> + use<'a> {
        self.elements_with_depth().filter_map(|(element, _)| element.into_token())
    }

    /// Everything in this node, parents first, each with its number of ancestors below this node.
    pub(crate) fn elements_with_depth(self) -> impl Iterator<Item = (Element<'a>, usize)> {
        let mut open = vec![self.children_with_tokens()];
        std::iter::from_fn(move || {
            loop {
                let Some(element) = open.last_mut()?.next() else {
                    open.pop();
                    continue;
                };
                let depth = open.len() - 1;
                open.extend(element.into_node().map(Node::children_with_tokens));
                return Some((element, depth));
            }
        })
    }
}

impl<'a> Token<'a> {
    #[inline(always)]
    fn of(layout: &'a Layout, cell: &Cell) -> Self {
        Self { layout, range: cell.range, kind: cell.kind, is_plain: cell.is_plain }
    }

    /// What the token is.
    #[inline]
    pub fn kind(self) -> SyntaxKind {
        self.kind
    }

    /// Where the token is in the file.
    #[inline]
    pub fn range(self) -> TextRange {
        self.range
    }

    /// The token as written.
    #[inline]
    pub fn text(self) -> &'a str {
        &self.layout.text[self.range]
    }

    /// What a string, an identifier or a private name stands for.
    #[inline(always)]
    pub fn cooked(self) -> Cow<'a, str> {
        let text = self.text();
        match (self.kind, text.as_bytes()) {
            (SyntaxKind::String, [open, .., close]) if self.is_plain && open == close => {
                Cow::Borrowed(&text[1..text.len() - 1])
            }
            (SyntaxKind::String, _) => cook_string(text),
            _ if self.is_plain => Cow::Borrowed(text),
            _ => cook_identifier(text),
        }
    }

    /// Whether it is sure to have no escape.
    #[inline]
    pub(crate) fn is_plain(self) -> bool {
        self.is_plain
    }
}

impl<'a> Element<'a> {
    /// What the node or token is.
    #[inline]
    pub fn kind(self) -> SyntaxKind {
        match self {
            Self::Node(node) => node.kind(),
            Self::Token(token) => token.kind(),
        }
    }

    /// Where it is in the file.
    #[inline]
    pub fn range(self) -> TextRange {
        match self {
            Self::Node(node) => node.range(),
            Self::Token(token) => token.range(),
        }
    }

    /// The node, if it is one.
    #[inline]
    pub fn into_node(self) -> Option<Node<'a>> {
        match self {
            Self::Node(node) => Some(node),
            Self::Token(_) => None,
        }
    }

    /// The token, if it is one.
    #[inline]
    pub fn into_token(self) -> Option<Token<'a>> {
        match self {
            Self::Node(_) => None,
            Self::Token(token) => Some(token),
        }
    }
}

/// The iterator of [`Node::children_with_tokens`].
#[derive(Clone, Debug)]
pub struct Children<'a> {
    green: rowan::Children<'a>,
    /// The same nodes as in `green`.
    nodes: ChildNodes<'a>,
    /// What the remaining children cover.
    rest: TextRange,
}

impl<'a> Children<'a> {
    fn token(&self, green: &rowan::GreenTokenData, start: TextSize) -> Element<'a> {
        let (kind, range) =
            (SyntaxKind::from_raw(green.kind()), TextRange::at(start, green.text_len()));
        Element::Token(Token { layout: self.nodes.0.layout, range, kind, is_plain: false })
    }
}

impl<'a> Iterator for Children<'a> {
    type Item = Element<'a>;

    fn next(&mut self) -> Option<Element<'a>> {
        let element = match self.green.next()? {
            NodeOrToken::Node(_) => Element::Node(self.nodes.next()?),
            NodeOrToken::Token(token) => self.token(token, self.rest.start()),
        };
        self.rest = TextRange::new(element.range().end(), self.rest.end());
        Some(element)
    }
}

impl DoubleEndedIterator for Children<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let element = match self.green.next_back()? {
            NodeOrToken::Node(_) => Element::Node(self.nodes.next_back()?),
            NodeOrToken::Token(token) => self.token(token, self.rest.end() - token.text_len()),
        };
        self.rest = TextRange::new(self.rest.start(), element.range().start());
        Some(element)
    }
}

#[derive(Clone)]
struct Cells<'a> {
    layout: &'a Layout,
    rest: slice::Iter<'a, Cell>,
}

impl fmt::Debug for Cells<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rest.clone().map(|it| it.kind)).finish()
    }
}

/// Defines an iterator over the children that are nodes, or over those that are not.
///
/// Every typed accessor goes through one, and `filter_map` in its place is not inlined.
macro_rules! selected_children {
    ($name:ident of $item:ident, is_node: $is_node:literal, $view:expr) => {
        #[derive(Clone, Debug)]
        struct $name<'a>(Cells<'a>);

        impl<'a> Iterator for $name<'a> {
            type Item = $item<'a>;

            #[inline(always)]
            fn next(&mut self) -> Option<Self::Item> {
                loop {
                    let cell = self.0.rest.next()?;
                    if cell.is_node == $is_node {
                        return Some($view(self.0.layout, cell));
                    }
                }
            }
        }

        impl DoubleEndedIterator for $name<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                let cell = self.0.rest.rfind(|cell| cell.is_node == $is_node)?;
                Some($view(self.0.layout, cell))
            }
        }
    };
}

selected_children!(ChildNodes of Node, is_node: true, |layout, cell| Node { layout, cell });
selected_children!(ChildTokens of Token, is_node: false, Token::of);

/// One step of [`Node::preorder`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WalkEvent<'a> {
    /// Comes before the node's children.
    Enter(Node<'a>),
    /// Comes after the node's children.
    Leave(Node<'a>),
}

/// The iterator of [`Node::preorder`].
#[derive(Clone, Debug)]
pub struct Preorder<'a> {
    start: Option<Node<'a>>,
    open: Vec<(Node<'a>, ChildNodes<'a>)>,
}

impl<'a> Preorder<'a> {
    /// Passes over what is left of the innermost entered node. Its `Leave` still comes.
    pub fn skip_subtree(&mut self) {
        if let Some((_, children)) = self.open.last_mut() {
            children.for_each(drop);
        }
    }

    /// The nodes entered and not yet left, innermost first. Right after `Enter(node)`, the first
    /// is `node` itself.
    pub fn ancestors(&self) -> impl Iterator<Item = Node<'a>> + Clone {
        self.open.iter().rev().map(|(node, _)| *node)
    }
}

impl<'a> Iterator for Preorder<'a> {
    type Item = WalkEvent<'a>;

    #[inline]
    fn next(&mut self) -> Option<WalkEvent<'a>> {
        let next = match self.open.last_mut() {
            Some((_, children)) => children.next(),
            None => self.start.take(),
        };
        match next {
            Some(node) => {
                self.open.push((node, ChildNodes(node.cells())));
                Some(WalkEvent::Enter(node))
            }
            None => self.open.pop().map(|(node, _)| WalkEvent::Leave(node)),
        }
    }
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.cell, other.cell)
    }
}

impl Eq for Node<'_> {}

impl PartialEq for Token<'_> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.layout, other.layout) && (self.range, self.kind) == (other.range, other.kind)
    }
}

impl Eq for Token<'_> {}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}@{:?}", self.kind(), self.range())
    }
}

impl fmt::Debug for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}@{:?} {:?}", self.kind(), self.range(), self.text())
    }
}
