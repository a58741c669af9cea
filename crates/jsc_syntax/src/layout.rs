//! The parser's events, laid out so that the children of each node lie side by side.
//!
//! This is all that early errors and the typed views need, and costs one allocation. It has no
//! trivia: rowan's lossless tree is built from it when that is first asked for.

use std::sync::OnceLock;

use jsc_diagnostics::{TextRange, TextSize};

use crate::green::GreenTree;
use crate::parser::Event;
use crate::{Comment, MAX_TREE_DEPTH, SyntaxError, SyntaxKind};

/// A node, or a token that is not trivia.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) range: TextRange,
    /// Where its children start among the cells, and where they end.
    children: (u32, u32),
    pub(crate) kind: SyntaxKind,
    pub(crate) is_node: bool,
    /// Whether a token is sure to have neither an escape nor a carriage return.
    pub(crate) is_plain: bool,
}

pub(crate) struct Layout {
    pub(crate) text: Box<str>,
    pub(crate) comments: Vec<Comment>,
    /// Children come before their parent, so the root is the last.
    pub(crate) cells: Vec<Cell>,
    node_counts: Box<[u32; SyntaxKind::COUNT]>,
    green: OnceLock<GreenTree>,
}

impl Layout {
    /// Fails if the tree is deeper than [`MAX_TREE_DEPTH`].
    pub(crate) fn new(
        text: &str,
        events: &[Event],
        comments: Vec<Comment>,
    ) -> Result<Self, SyntaxError> {
        check_depth(events)?;
        let (cells, node_counts) = (Vec::with_capacity(events.len() + 1), Box::new([0; _]));
        let green = OnceLock::new();
        let mut layout = Self { text: text.into(), comments, cells, node_counts, green };
        layout.fill(events);
        Ok(layout)
    }

    /// Holds `text` as one skipped token.
    pub(crate) fn unparsed(text: &str) -> Self {
        let end = text.len() as u32;
        let events = [
            Event::Token { kind: SyntaxKind::Unknown, start: 0, end },
            Event::Node { kind: SyntaxKind::Skipped, first: 0, end },
        ];
        Self::new(text, &events, Vec::new()).expect("one node is not too deep")
    }

    fn fill(&mut self, events: &[Event]) {
        let Self { text, cells, node_counts, .. } = self;
        let special_from = |start: usize| {
            let distance = memchr::memchr2(b'\\', b'\r', &text.as_bytes()[start..]);
            distance.map_or(u32::MAX, |it| (start + it) as u32)
        };
        let mut node = |kind: SyntaxKind, range, children| {
            node_counts[kind as usize] += 1;
            Cell { range, children, kind, is_node: true, is_plain: false }
        };
        // What is finished and waits for its parent, with the first event of each.
        let (mut waiting, mut firsts) = (Vec::<Cell>::new(), Vec::<u32>::new());
        let (mut position, mut special) = (TextSize::new(0), special_from(0));
        let mut index = 0;
        while let Some(&event) = events.get(index as usize) {
            let next_cell = cells.len() as u32;
            match event {
                Event::Token { kind, start, end } => {
                    if special < start {
                        special = special_from(start as usize);
                    }
                    position = end.into();
                    let (range, is_plain) =
                        (TextRange::new(start.into(), position), special >= end);
                    let token = Cell { range, children: (0, 0), kind, is_node: false, is_plain };
                    firsts.push(index);
                    // Half of all nodes are around one token.
                    match events.get(index as usize + 1) {
                        Some(&Event::Node { kind, first, .. }) if first == index => {
                            index += 1;
                            cells.push(token);
                            waiting.push(node(kind, range, (next_cell, next_cell + 1)));
                        }
                        _ => waiting.push(token),
                    }
                }
                Event::Node { kind, first, .. } => {
                    let outside = firsts.iter().rposition(|&it| it < first).map_or(0, |it| it + 1);
                    let start = waiting.get(outside).map_or(position, |it| it.range.start());
                    cells.extend_from_slice(&waiting[outside..]);
                    waiting.truncate(outside);
                    firsts.truncate(outside);
                    let range = TextRange::new(start, position);
                    waiting.push(node(kind, range, (next_cell, cells.len() as u32)));
                    firsts.push(first);
                }
                Event::Dissolved => {}
            }
            index += 1;
        }
        let children = (cells.len() as u32, (cells.len() + waiting.len()) as u32);
        cells.append(&mut waiting);
        cells.push(node(SyntaxKind::Root, TextRange::up_to(TextSize::of(&**text)), children));
    }

    pub(crate) fn root(&self) -> &Cell {
        self.cells.last().expect("every layout ends in its root")
    }

    #[inline(always)]
    pub(crate) fn children(&self, cell: &Cell) -> &[Cell] {
        &self.cells[cell.children.0 as usize..cell.children.1 as usize]
    }

    pub(crate) fn node_count(&self, kind: SyntaxKind) -> usize {
        self.node_counts[kind as usize] as usize
    }

    pub(crate) fn green(&self) -> &GreenTree {
        self.green.get_or_init(|| GreenTree::build(self))
    }
}

fn check_depth(events: &[Event]) -> Result<(), SyntaxError> {
    if events.len() < MAX_TREE_DEPTH as usize {
        return Ok(());
    }
    // The first event and the depth of each node that waits for its parent.
    let mut waiting: Vec<(u32, u32)> = Vec::new();
    for event in events {
        let Event::Node { first, end, .. } = *event else { continue };
        let inner = std::iter::from_fn(|| waiting.pop_if(|it| it.0 >= first));
        let depth = inner.map(|it| it.1).max().unwrap_or(0) + 1;
        if depth >= MAX_TREE_DEPTH {
            let message =
                format!("this chain has more than {MAX_TREE_DEPTH} links, so the file is not read");
            return Err(SyntaxError::new(TextRange::empty(end.into()), message)
                .with_help("split the chain, or leave the file out of the check"));
        }
        waiting.push((first, depth));
    }
    Ok(())
}
