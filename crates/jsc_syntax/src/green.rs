//! Builds rowan's green tree from the parser's events, and takes it down again.

mod cache;

use std::cell::RefCell;

use jsc_diagnostics::TextRange;
use rowan::{GreenNode, GreenToken, NodeOrToken};

use self::cache::Cache;
use crate::parser::Event;
use crate::{Comment, MAX_TREE_DEPTH, Node, SyntaxError, SyntaxKind};

type GreenElement = NodeOrToken<GreenNode, GreenToken>;

type NodeCounts = Box<[u32; SyntaxKind::COUNT]>;

/// rowan drops a tree by recursion, which is safe up to about this depth on any thread.
const MAX_RECURSIVE_DROP_DEPTH: u32 = 200;

pub(crate) struct GreenTree {
    root: GreenNode,
    depth: u32,
    node_counts: NodeCounts,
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
            let node_counts = Box::new([0; _]);
            Builder { text, comments, cache, stack, depths, node_counts, position: 0 }
                .build(&events)
        })
    }

    /// A tree that holds `text` as one skipped token.
    pub(crate) fn unparsed(text: &str) -> Self {
        let token = GreenToken::new(SyntaxKind::Unknown.to_raw(), text);
        let skipped = GreenNode::new(SyntaxKind::Skipped.to_raw(), [token.into()]);
        let root = GreenNode::new(SyntaxKind::Root.to_raw(), [skipped.into()]);
        let mut node_counts = Box::new([0; _]);
        node_counts[SyntaxKind::Root as usize] = 1;
        node_counts[SyntaxKind::Skipped as usize] = 1;
        Self { root, depth: 2, node_counts }
    }

    pub(crate) fn node_count(&self, kind: SyntaxKind) -> usize {
        self.node_counts[kind as usize] as usize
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
    /// The place in `stack` and the depth of each node that may have nodes inside.
    depths: Vec<(u32, u32)>,
    node_counts: NodeCounts,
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
                    let range = start as usize..end as usize;
                    self.position = range.end;
                    let element = match events.get(index + 1) {
                        Some(&Event::Node { kind: parent, first, .. })
                            if first as usize == index =>
                        {
                            index += 1;
                            self.node_counts[parent as usize] += 1;
                            self.cache.leaf(parent, kind, self.text, range).into()
                        }
                        _ => self.cache.token(kind, self.text, range).into(),
                    };
                    self.stack.push(element);
                }
                Event::Node { kind, first, end } => {
                    places[index] = self.stack.len() as u32;
                    let place = places[first as usize];
                    let (node, depth) = self.gather(kind, place);
                    self.stack.push(node.into());
                    self.depths.push((place, depth));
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
        GreenTree { root, depth, node_counts: self.node_counts }
    }

    fn gather(&mut self, kind: SyntaxKind, from: u32) -> (GreenNode, u32) {
        self.node_counts[kind as usize] += 1;
        let mut deepest = 1;
        while let Some((_, depth)) = self.depths.pop_if(|(place, _)| *place >= from) {
            deepest = deepest.max(depth);
        }
        (GreenNode::new(kind.to_raw(), self.stack.drain(from as usize..)), deepest + 1)
    }

    /// Between two tokens, whatever is not a comment is whitespace.
    #[inline(always)]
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
            let token = self.cache.trivia(kind, self.text, self.position..end);
            self.stack.push(token.into());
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
