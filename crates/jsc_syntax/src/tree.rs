//! A borrowed view of rowan's green tree.
//!
//! rowan's own cursors allocate for each node they visit and cannot leave their thread. These
//! views are a reference and an offset, at the price of not knowing their parents.

use std::{fmt, ptr};

use jsc_diagnostics::{TextRange, TextSize};
use rowan::{GreenNodeData, GreenTokenData, NodeOrToken};

use crate::SyntaxKind;

/// An inner node of the tree. Except at the root, it neither starts nor ends with trivia.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    green: &'a GreenNodeData,
    offset: TextSize,
}

/// A leaf of the tree.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    green: &'a GreenTokenData,
    offset: TextSize,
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
    pub(crate) fn root(green: &'a GreenNodeData) -> Self {
        Self { green, offset: TextSize::new(0) }
    }

    /// What the node is.
    #[inline]
    pub fn kind(self) -> SyntaxKind {
        SyntaxKind::from_raw(self.green.kind())
    }

    /// Whether the node is of `kind`.
    #[inline]
    pub fn is(self, kind: SyntaxKind) -> bool {
        self.green.kind() == kind.to_raw()
    }

    /// Where the node is in the file.
    #[inline]
    pub fn range(self) -> TextRange {
        TextRange::at(self.offset, self.green.text_len())
    }

    /// The node's source text, put together from its tokens. Slicing the file by
    /// [`range`](Self::range) is cheaper.
    pub fn text(self) -> String {
        self.descendant_tokens().map(Token::text).collect()
    }

    /// The nodes and tokens directly inside, trivia included.
    #[inline]
    pub fn children_with_tokens(self) -> Children<'a> {
        let end = self.offset + self.green.text_len();
        Children { green: self.green.children(), start: self.offset, end }
    }

    /// The nodes directly inside.
    #[inline]
    pub fn children(self) -> impl DoubleEndedIterator<Item = Node<'a>> + Clone + use<'a> {
        ChildNodes(self.children_with_tokens())
    }

    /// The tokens directly inside, without trivia.
    #[inline]
    pub fn tokens(self) -> impl DoubleEndedIterator<Item = Token<'a>> + Clone + use<'a> {
        ChildTokens(self.children_with_tokens())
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
    /// What the token is.
    #[inline]
    pub fn kind(self) -> SyntaxKind {
        SyntaxKind::from_raw(self.green.kind())
    }

    /// Where the token is in the file.
    #[inline]
    pub fn range(self) -> TextRange {
        TextRange::at(self.offset, self.green.text_len())
    }

    /// The token as written.
    #[inline]
    pub fn text(self) -> &'a str {
        self.green.text()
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

    #[inline]
    fn into_significant_token(self) -> Option<Token<'a>> {
        self.into_token().filter(|token| token.green.kind() >= SyntaxKind::Eof.to_raw())
    }

    #[inline]
    fn new(green: NodeOrToken<&'a GreenNodeData, &'a GreenTokenData>, offset: TextSize) -> Self {
        match green {
            NodeOrToken::Node(green) => Self::Node(Node { green, offset }),
            NodeOrToken::Token(green) => Self::Token(Token { green, offset }),
        }
    }
}

/// The iterator of [`Node::children_with_tokens`].
#[derive(Clone, Debug)]
pub struct Children<'a> {
    green: rowan::Children<'a>,
    /// What the remaining children cover. A `TextRange` would check its ends at each step.
    start: TextSize,
    end: TextSize,
}

impl<'a> Iterator for Children<'a> {
    type Item = Element<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Element<'a>> {
        let green = self.green.next()?;
        let element = Element::new(green, self.start);
        self.start += match green {
            NodeOrToken::Node(node) => node.text_len(),
            NodeOrToken::Token(token) => TextSize::new(token.text().len() as u32),
        };
        Some(element)
    }
}

impl DoubleEndedIterator for Children<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let green = self.green.next_back()?;
        self.end -= green.text_len();
        Some(Element::new(green, self.end))
    }
}

/// Defines an iterator over the children that `$select` keeps.
///
/// Every typed accessor goes through one, and `filter_map` in its place is not inlined.
macro_rules! selected_children {
    ($name:ident of $item:ident by $select:expr) => {
        #[derive(Clone)]
        struct $name<'a>(Children<'a>);

        impl<'a> Iterator for $name<'a> {
            type Item = $item<'a>;

            #[inline(always)]
            fn next(&mut self) -> Option<Self::Item> {
                loop {
                    if let Some(item) = $select(self.0.next()?) {
                        return Some(item);
                    }
                }
            }
        }

        impl DoubleEndedIterator for $name<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.by_ref().rev().find_map($select)
            }
        }
    };
}

selected_children!(ChildNodes of Node by Element::into_node);
selected_children!(ChildTokens of Token by Element::into_significant_token);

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
    open: Vec<(Node<'a>, Children<'a>)>,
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
            Some((_, children)) => children.find_map(Element::into_node),
            None => self.start.take(),
        };
        match next {
            Some(node) => {
                self.open.push((node, node.children_with_tokens()));
                Some(WalkEvent::Enter(node))
            }
            None => self.open.pop().map(|(node, _)| WalkEvent::Leave(node)),
        }
    }
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.green, other.green) && self.offset == other.offset
    }
}

impl Eq for Node<'_> {}

impl PartialEq for Token<'_> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.green, other.green) && self.offset == other.offset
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
