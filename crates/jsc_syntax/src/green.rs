//! Builds rowan's green tree from the parser's events, and takes it down again.

use std::cell::RefCell;
use std::hash::Hasher;

use jsc_diagnostics::TextRange;
use rowan::{GreenNode, GreenToken, NodeOrToken};
use rustc_hash::FxHasher;

use crate::parser::Event;
use crate::{Comment, MAX_TREE_DEPTH, Node, SyntaxError, SyntaxKind};

type GreenElement = NodeOrToken<GreenNode, GreenToken>;

/// rowan drops a tree by recursion, which is safe up to about this depth on any thread.
const MAX_RECURSIVE_DROP_DEPTH: u32 = 200;

pub(crate) struct GreenTree {
    root: GreenNode,
    depth: u32,
}

impl GreenTree {
    /// Fails if the tree is deeper than [`MAX_TREE_DEPTH`].
    pub(crate) fn build(
        text: &str,
        events: Vec<Event>,
        comments: &[Comment],
    ) -> Result<Self, SyntaxError> {
        CACHE.with_borrow_mut(|cache| {
            let (stack, depths) = (Vec::with_capacity(256), Vec::with_capacity(256));
            Builder { text, comments, cache, stack, depths, position: 0 }.build(&events)
        })
    }

    /// A tree that holds `text` as one skipped token.
    pub(crate) fn unparsed(text: &str) -> Self {
        let token = GreenToken::new(SyntaxKind::Unknown.to_raw(), text);
        let skipped = GreenNode::new(SyntaxKind::Skipped.to_raw(), [token.into()]);
        Self { root: GreenNode::new(SyntaxKind::Root.to_raw(), [skipped.into()]), depth: 2 }
    }

    pub(crate) fn root(&self) -> Node<'_> {
        Node::root(&self.root)
    }
}

impl Drop for GreenTree {
    fn drop(&mut self) {
        if self.depth <= MAX_RECURSIVE_DROP_DEPTH {
            return;
        }
        let empty = GreenNode::new(SyntaxKind::Root.to_raw(), []);
        let mut pending = vec![std::mem::replace(&mut self.root, empty)];
        // Holding on to a node's children keeps its drop from reaching further down.
        while let Some(node) = pending.pop() {
            pending.extend(node.children().filter_map(|it| it.into_node()).map(ToOwned::to_owned));
        }
    }
}

struct Builder<'a> {
    text: &'a str,
    /// The comments not yet placed.
    comments: &'a [Comment],
    cache: &'a mut Cache,
    /// Finished elements that wait for their parent.
    stack: Vec<GreenElement>,
    /// The depth of each element of `stack`.
    depths: Vec<u32>,
    position: usize,
}

impl Builder<'_> {
    fn build(mut self, events: &[Event]) -> Result<GreenTree, SyntaxError> {
        // Where in `stack` each event's element went. Trivia goes in before a token's place is
        // taken, which is what keeps it outside of the nodes that start with that token.
        let mut places = vec![0; events.len()];
        let mut index = 0;
        while let Some(&event) = events.get(index) {
            match event {
                Event::Token { kind, start, end } => {
                    self.push_trivia(start as usize);
                    places[index] = self.stack.len() as u32;
                    let text = &self.text[start as usize..end as usize];
                    self.position = end as usize;
                    match events.get(index + 1) {
                        Some(&Event::Node { kind: parent, first, .. })
                            if first as usize == index =>
                        {
                            let leaf = self.cache.leaf(parent, kind, text);
                            self.push(leaf.into(), 1);
                            index += 1;
                        }
                        _ => {
                            let token = self.cache.token(kind, text);
                            self.push(token.into(), 0);
                        }
                    }
                }
                Event::Node { kind, first, end } => {
                    places[index] = self.stack.len() as u32;
                    let (node, depth) = self.gather(kind, places[first as usize] as usize);
                    self.push(node.into(), depth);
                    if depth >= MAX_TREE_DEPTH {
                        drop(self.finish());
                        return Err(too_deep(end));
                    }
                }
                Event::Dissolved => {}
            }
            index += 1;
        }
        self.push_trivia(self.text.len());
        Ok(self.finish())
    }

    fn finish(mut self) -> GreenTree {
        let (root, depth) = self.gather(SyntaxKind::Root, 0);
        GreenTree { root, depth }
    }

    #[inline]
    fn push(&mut self, element: GreenElement, depth: u32) {
        self.stack.push(element);
        self.depths.push(depth);
    }

    fn gather(&mut self, kind: SyntaxKind, from: usize) -> (GreenNode, u32) {
        let depth = self.depths.drain(from..).max().unwrap_or(0) + 1;
        (GreenNode::new(kind.to_raw(), self.stack.drain(from..)), depth)
    }

    /// Between two tokens, whatever is not a comment is whitespace.
    #[inline]
    fn push_trivia(&mut self, until: usize) {
        while self.position < until {
            let (kind, end) = match self.comments {
                [next, rest @ ..] if usize::from(next.range.start()) == self.position => {
                    self.comments = rest;
                    (next.kind, next.range.end().into())
                }
                [next, ..] => (SyntaxKind::Whitespace, until.min(next.range.start().into())),
                [] => (SyntaxKind::Whitespace, until),
            };
            let token = self.cache.token(kind, &self.text[self.position..end]);
            self.push(token.into(), 0);
            self.position = end;
        }
    }
}

fn too_deep(position: u32) -> SyntaxError {
    let message =
        format!("this chain has more than {MAX_TREE_DEPTH} links, so the file is not read");
    SyntaxError::new(TextRange::empty(position.into()), message)
        .with_help("split the chain, or leave the file out of the check")
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::new(Cache::new());
}

/// Shares short tokens, and nodes of one token, among the trees that a thread builds.
///
/// A newcomer takes the slot that its hash names, so the cache never grows or probes.
struct Cache {
    fixed_tokens: Vec<Option<GreenToken>>,
    tokens: Vec<Option<GreenToken>>,
    leaves: Vec<Option<GreenNode>>,
}

impl Cache {
    const SLOTS: usize = 4096;
    const MAX_LENGTH: usize = 40;

    fn new() -> Self {
        let fixed = |kind: &SyntaxKind| Some(GreenToken::new(kind.to_raw(), kind.fixed_text()?));
        Self {
            fixed_tokens: SyntaxKind::ALL.iter().map(fixed).collect(),
            tokens: vec![None; Self::SLOTS],
            leaves: vec![None; Self::SLOTS],
        }
    }

    fn slot(kind: SyntaxKind, text: &str) -> usize {
        let mut hasher = FxHasher::default();
        hasher.write_u16(kind as u16);
        hasher.write(text.as_bytes());
        hasher.finish() as usize % Self::SLOTS
    }

    #[inline]
    fn token(&mut self, kind: SyntaxKind, text: &str) -> GreenToken {
        if let Some(token) = &self.fixed_tokens[kind as usize] {
            return token.clone();
        }
        if text.len() > Self::MAX_LENGTH {
            return GreenToken::new(kind.to_raw(), text);
        }
        match &mut self.tokens[Self::slot(kind, text)] {
            Some(token) if token.kind() == kind.to_raw() && token.text() == text => token.clone(),
            slot => slot.insert(GreenToken::new(kind.to_raw(), text)).clone(),
        }
    }

    fn leaf(&mut self, kind: SyntaxKind, token_kind: SyntaxKind, text: &str) -> GreenNode {
        let slot = (text.len() <= Self::MAX_LENGTH).then(|| Self::slot(kind, text));
        if let Some(node) = slot.and_then(|slot| self.leaves[slot].as_ref())
            && let Some(NodeOrToken::Token(token)) = node.children().next()
            && (node.kind(), token.kind(), token.text())
                == (kind.to_raw(), token_kind.to_raw(), text)
        {
            return node.clone();
        }
        let node = GreenNode::new(kind.to_raw(), [self.token(token_kind, text).into()]);
        if let Some(slot) = slot {
            self.leaves[slot] = Some(node.clone());
        }
        node
    }
}
