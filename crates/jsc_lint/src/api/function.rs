//! Functions as code.

use jsc_diagnostics::Span;
use jsc_hir::{ExprId, ExprKind, FunctionBody, FunctionFlags, FunctionId, Node, StmtKind};

use super::engine::View;
use super::{Expr, Symbol, Ty};

/// The code of a function of any form.
#[derive(Clone, Copy)]
pub struct Function<'c> {
    pub(super) view: View<'c>,
    pub(super) id: FunctionId,
}

impl<'c> Function<'c> {
    /// Its place.
    pub fn span(self) -> Span {
        self.view.file.span(self.view.file[self.id].range)
    }

    /// Whether it is `async`.
    pub fn is_async(self) -> bool {
        self.view.file[self.id].flags.contains(FunctionFlags::ASYNC)
    }

    /// Whether it is a generator.
    pub fn is_generator(self) -> bool {
        self.view.file[self.id].flags.contains(FunctionFlags::GENERATOR)
    }

    /// Its type, as its own declaration gives it.
    pub fn ty(self) -> Ty<'c> {
        Ty::new(self.view.engine, self.view.engine.function_type(self.view.file.id, self.id))
    }

    /// The variable or property that it is the value of.
    pub fn symbol(self) -> Option<Symbol<'c>> {
        let View { engine, file } = self.view;
        let id = engine.program().function_symbol(file.id, self.id)?;
        Some(Symbol::new(engine, id)).filter(|it| it.name().is_some())
    }

    /// The expression that it is, if it is one that no name is given, such as a callback.
    pub fn expr(self) -> Option<Expr<'c>> {
        let program = self.view.engine.program();
        let symbol = program.symbol(program.function_symbol(self.view.file.id, self.id)?);
        match symbol.declarations.first()?.node? {
            node @ Node::Expr(id) if self.view.function(node) == Some(self) => {
                Some(self.view.expr(id))
            }
            _ => None,
        }
    }

    /// Whether it may return without a value: by a bare `return`, or by reaching its end.
    pub fn may_return_nothing(self) -> bool {
        let View { engine, file } = self.view;
        matches!(file[self.id].body, FunctionBody::Block(_))
            && (engine.can_fall_through(file.id, self.id) != Some(false)
                || self.returns().any(|it| it.is_none()))
    }

    /// The values that it returns, in source order.
    pub fn returned(self) -> Vec<Expr<'c>> {
        match self.view.file[self.id].body {
            FunctionBody::Expr(result) => vec![self.view.expr(result)],
            FunctionBody::Block(_) => {
                self.returns().flatten().map(|id| self.view.expr(id)).collect()
            }
        }
    }

    /// The value of each `return` statement.
    fn returns(self) -> impl Iterator<Item = Option<ExprId>> {
        let file = self.view.file;
        let body = match &file[self.id].body {
            FunctionBody::Block(body) => body.iter().rev().map(|&it| Node::Stmt(it)).collect(),
            FunctionBody::Expr(_) => Vec::new(),
        };
        self.view.nodes_within(body).filter_map(|node| match node {
            Node::Stmt(stmt) if let StmtKind::Return(value) = file[stmt].kind => Some(value),
            _ => None,
        })
    }
}

impl PartialEq for Function<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.view.file.id, self.id) == (other.view.file.id, other.id)
    }
}

impl<'c> View<'c> {
    /// The function that `node` is or declares.
    pub(super) fn function(self, node: Node) -> Option<Function<'c>> {
        let id = match node {
            Node::Stmt(stmt) if let StmtKind::Function(id) = self.file[stmt].kind => id,
            Node::Expr(expr) if let ExprKind::Function(id) = self.file[expr].kind => id,
            _ => return None,
        };
        Some(Function { view: self, id })
    }

    pub(super) fn function_around(self, node: Node) -> Option<Function<'c>> {
        self.ancestors(node).find_map(|it| self.function(it))
    }

    /// The nodes of `pending`, last first, each with the nodes in it. It enters no function.
    pub(super) fn nodes_within(self, mut pending: Vec<Node>) -> impl Iterator<Item = Node> {
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            if self.function(node).is_none() {
                let start = pending.len();
                self.file.for_each_child(node, |child| pending.push(child));
                pending[start..].reverse();
            }
            Some(node)
        })
    }
}
