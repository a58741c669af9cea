//! Expressions.

use std::fmt;

use jsc_diagnostics::Span;
use jsc_hir::{ExprId, ExprKind, Meaning, Node};
use jsc_lower::Origin;

use super::engine::View;
use super::{Function, Symbol, Ty};
use crate::Context;

/// An expression. Parentheses are not one, unless they make a cast.
#[derive(Clone, Copy)]
pub struct Expr<'c> {
    pub(super) view: View<'c>,
    /// Never the node that only marks the end of an optional chain.
    pub(super) id: ExprId,
}

impl<'c> View<'c> {
    pub(super) fn expr(self, id: ExprId) -> Expr<'c> {
        match self.file[id].kind {
            ExprKind::OptionalChain(chain) => self.expr(chain),
            _ => Expr { view: self, id },
        }
    }

    pub(super) fn exprs(self, ids: &'c [ExprId]) -> Exprs<'c> {
        Exprs { view: self, ids: ids.iter() }
    }
}

impl Context<'_> {
    /// All expressions of the file being checked, in no particular order.
    pub fn exprs(&self) -> impl Iterator<Item = Expr<'_>> {
        let view = View::own(self);
        let exprs = view.file.exprs.iter();
        let shown =
            exprs.filter(|it| !matches!(it.1.kind, ExprKind::OptionalChain(_) | ExprKind::Missing));
        shown.map(move |(id, _)| Expr { view, id })
    }
}

impl<'c> Expr<'c> {
    /// Its type where it stands, after narrowing. That of an expression in another file than the
    /// one being checked is unknown.
    pub fn ty(self) -> Ty<'c> {
        Ty::new(self.view.engine, self.view.engine.type_of(self.view.file.id, self.outer()))
    }

    /// Where its type became unknown and why, if it is unknown.
    pub fn why_unknown(self) -> Option<Origin> {
        self.view.engine.origin_of(self.view.file.id, self.outer())
    }

    /// Its place.
    pub fn span(self) -> Span {
        self.view.file.span(self.view.file[self.id].range)
    }

    /// Its source text.
    pub fn text(self) -> &'c str {
        self.view.file.text(self.view.file[self.id].range)
    }

    /// Whether it is the global `dotted`, such as `Object.keys`, and no variable hides that.
    pub fn is_global(self, dotted: &str) -> bool {
        let file = self.view.file;
        file.is_spelled(self.id, dotted)
            && file.named_binding(file.split_dotted(self.id).0).is_none()
    }

    /// The variable or property that it names. Imports and other aliases are followed.
    pub fn symbol(self) -> Option<Symbol<'c>> {
        let View { engine, file } = self.view;
        let program = engine.program();
        let by_name = program.resolve_expr(file.id, self.id);
        let by_name = by_name.map(|id| program.target(id, Meaning::Value).unwrap_or(id));
        let declared = by_name.filter(|&id| !program.symbol(id).declarations.is_empty());
        declared.map(|id| Symbol::new(engine, id)).or_else(|| match file[self.id].kind {
            ExprKind::Member { object, name, .. } => {
                self.view.expr(object).ty().without_nullish().member(&name.name)?.symbol()
            }
            _ => None,
        })
    }

    /// The expression that it is an operand of, or is otherwise directly in.
    pub fn parent(self) -> Option<Expr<'c>> {
        match self.parent_node()? {
            Node::Expr(parent) => Some(self.view.expr(parent)),
            _ => None,
        }
    }

    /// Itself and the expressions in it at any depth, outer ones first. It enters no function.
    pub fn descendants(self) -> impl Iterator<Item = Expr<'c>> {
        let view = self.view;
        view.nodes_within(vec![Node::Expr(self.id)]).filter_map(move |node| match node {
            Node::Expr(id) => Some(view.expr(id)).filter(|it| it.id == id),
            _ => None,
        })
    }

    /// The innermost function that it is in.
    pub fn enclosing_function(self) -> Option<Function<'c>> {
        self.view.function_around(Node::Expr(self.id))
    }

    /// The value inside any casts.
    pub fn without_casts(mut self) -> Expr<'c> {
        while let ExprKind::Cast { value, .. } = self.kind() {
            self = self.view.expr(*value);
        }
        self
    }

    pub(super) fn kind(self) -> &'c ExprKind {
        &self.view.file[self.id].kind
    }

    /// The node that its parent holds: the end of the optional chain that it is, or else itself.
    pub(super) fn outer(self) -> ExprId {
        use ExprKind::{Call, Index, Member, OptionalChain};
        if matches!(self.kind(), Member { .. } | Index { .. } | Call { .. })
            && let Some(Node::Expr(parent)) = self.view.parent(Node::Expr(self.id))
            && matches!(self.view.file[parent].kind, OptionalChain(_))
        {
            return parent;
        }
        self.id
    }

    pub(super) fn parent_node(self) -> Option<Node> {
        self.view.parent(Node::Expr(self.outer()))
    }
}

impl PartialEq for Expr<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.view.file.id, self.id) == (other.view.file.id, other.id)
    }
}

impl Eq for Expr<'_> {}

impl fmt::Debug for Expr<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}

/// Some expressions, in source order.
#[derive(Clone)]
pub struct Exprs<'c> {
    view: View<'c>,
    ids: std::slice::Iter<'c, ExprId>,
}

impl<'c> Iterator for Exprs<'c> {
    type Item = Expr<'c>;

    fn next(&mut self) -> Option<Expr<'c>> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Expr<'c>> {
        self.ids.nth(skipped).map(|&id| self.view.expr(id))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ids.size_hint()
    }
}

impl DoubleEndedIterator for Exprs<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.ids.next_back().map(|&id| self.view.expr(id))
    }
}

impl ExactSizeIterator for Exprs<'_> {}
