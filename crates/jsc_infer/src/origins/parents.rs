//! The node around each expression, pattern and property.

use jsc_hir::{ExprId, ExprKind, File, FunctionId, Node};

/// By the position of the child in its arena.
pub(super) struct Parents {
    exprs: Vec<Option<Node>>,
    patterns: Vec<Option<Node>>,
    properties: Vec<Option<Node>>,
    functions: Vec<Option<ExprId>>,
}

impl Parents {
    pub(super) fn of(file: &File) -> Self {
        let mut parents = Self {
            exprs: vec![None; file.exprs.len()],
            patterns: vec![None; file.patterns.len()],
            properties: vec![None; file.properties.len()],
            functions: vec![None; file.functions.len()],
        };
        for (id, expr) in file.exprs.iter() {
            if let ExprKind::Function(function) = expr.kind {
                parents.functions[function.into_raw().into_u32() as usize] = Some(id);
            }
        }
        let nodes = (file.stmts.iter().map(|it| Node::Stmt(it.0)))
            .chain(file.exprs.iter().map(|it| Node::Expr(it.0)))
            .chain(file.patterns.iter().map(|it| Node::Pattern(it.0)))
            .chain(file.properties.iter().map(|it| Node::Property(it.0)));
        for parent in nodes {
            file.for_each_child(parent, |child| {
                let (table, position) = match child {
                    Node::Expr(id) => (&mut parents.exprs, id.into_raw()),
                    Node::Pattern(id) => (&mut parents.patterns, id.into_raw()),
                    Node::Property(id) => (&mut parents.properties, id.into_raw()),
                    Node::Stmt(_) => return,
                };
                table[position.into_u32() as usize] = Some(parent);
            });
        }
        parents
    }

    /// The expression that `function` is, unless it is a statement.
    pub(super) fn expression_of(&self, function: FunctionId) -> Option<ExprId> {
        self.functions[function.into_raw().into_u32() as usize]
    }

    pub(super) fn get(&self, child: Node) -> Option<Node> {
        match child {
            Node::Expr(id) => self.exprs[id.into_raw().into_u32() as usize],
            Node::Pattern(id) => self.patterns[id.into_raw().into_u32() as usize],
            Node::Property(id) => self.properties[id.into_raw().into_u32() as usize],
            Node::Stmt(_) => None,
        }
    }
}
