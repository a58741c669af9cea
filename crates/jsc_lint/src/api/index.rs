//! The ways back through a file, which its arenas lack. Each is built when it is first asked for.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{BindingId, ExprId, ExprKind, File, Node, SymbolId};
use rustc_hash::FxHashMap;

use super::engine::View;

#[derive(Default)]
pub(crate) struct Indexes {
    own_parents: OnceCell<Parents>,
    other_parents: RefCell<FxHashMap<FileId, Parents>>,
    mentions: OnceCell<FxHashMap<Mention, Vec<ExprId>>>,
    references: RefCell<FxHashMap<Mention, References>>,
}

type References = FxHashMap<SymbolId, Arc<[ExprId]>>;

/// What expressions that may mean the same symbol have in common.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Mention {
    Variable(BindingId),
    Word(Name),
}

/// For statements, expressions, patterns and properties, by their index.
struct Parents([Vec<Option<Node>>; 4]);

impl Parents {
    fn of(file: &File) -> Self {
        let lengths =
            [file.stmts.len(), file.exprs.len(), file.patterns.len(), file.properties.len()];
        let mut tables = lengths.map(|length| vec![None; length]);
        let nodes = (file.stmts.iter().map(|it| Node::Stmt(it.0)))
            .chain(file.exprs.iter().map(|it| Node::Expr(it.0)))
            .chain(file.patterns.iter().map(|it| Node::Pattern(it.0)))
            .chain(file.properties.iter().map(|it| Node::Property(it.0)));
        for node in nodes {
            file.for_each_child(node, |child| {
                let (table, index) = Self::cell(child);
                tables[table][index] = Some(node);
            });
        }
        Self(tables)
    }

    fn cell(node: Node) -> (usize, usize) {
        let (table, index) = match node {
            Node::Stmt(id) => (0, id.into_raw()),
            Node::Expr(id) => (1, id.into_raw()),
            Node::Pattern(id) => (2, id.into_raw()),
            Node::Property(id) => (3, id.into_raw()),
        };
        (table, index.into_u32() as usize)
    }
}

impl<'c> View<'c> {
    pub(super) fn parent(self, node: Node) -> Option<Node> {
        let (indexes, (table, index)) = (self.engine.indexes(), Parents::cell(node));
        if self.file.id == self.engine.file().id {
            return indexes.own_parents.get_or_init(|| Parents::of(self.file)).0[table][index];
        }
        let mut others = indexes.other_parents.borrow_mut();
        others.entry(self.file.id).or_insert_with(|| Parents::of(self.file)).0[table][index]
    }

    /// The nodes around `node`, from the inside out.
    pub(super) fn ancestors(self, node: Node) -> impl Iterator<Item = Node> + use<'c> {
        std::iter::successors(self.parent(node), move |&it| self.parent(it))
    }

    /// The expressions of the file being checked that are `mention`, and mean `symbol`.
    pub(super) fn references(self, mention: Mention, symbol: SymbolId) -> Arc<[ExprId]> {
        let mut sorted = self.engine.indexes().references.borrow_mut();
        let by_symbol = sorted.entry(mention).or_insert_with(|| {
            let mut by_symbol = FxHashMap::<_, Vec<_>>::default();
            for &id in self.mentions(mention) {
                let meant = match mention {
                    Mention::Variable(_) => Some(symbol),
                    Mention::Word(_) => self.expr(id).symbol().map(|it| it.id),
                };
                meant.into_iter().for_each(|meant| by_symbol.entry(meant).or_default().push(id));
            }
            by_symbol.into_iter().map(|(symbol, ids)| (symbol, ids.into())).collect()
        });
        by_symbol.get(&symbol).cloned().unwrap_or_default()
    }

    fn mentions(self, mention: Mention) -> &'c [ExprId] {
        let gather = || {
            let mut mentions = FxHashMap::<_, Vec<_>>::default();
            for (id, expr) in self.engine.file().exprs.iter() {
                let mention = match expr.kind {
                    ExprKind::Name { binding: Some(binding), .. } => Mention::Variable(binding),
                    ExprKind::Name { name, .. } => Mention::Word(name),
                    ExprKind::Member { name, .. } => Mention::Word(name.name),
                    _ => continue,
                };
                mentions.entry(mention).or_default().push(id);
            }
            mentions
        };
        self.engine.indexes().mentions.get_or_init(gather).get(&mention).map_or(&[], Vec::as_slice)
    }
}
