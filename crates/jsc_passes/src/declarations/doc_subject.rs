//! What a comment documents, as far as that decides which tags it may have.

use jsc_hir::{
    Export, ExprId, ExprKind, File, FunctionId, Key, Node, PatternKind, PropertyKind, StmtId,
    StmtKind,
};

/// What a comment documents.
#[derive(Clone, Copy, Default)]
pub(super) struct Subject {
    /// It can be given a type.
    pub(super) takes_type: bool,
    /// It declares a name, whose value may be a function.
    pub(super) is_declaration: bool,
    /// It is `a.prototype.b`, or a member of a class that is not static.
    pub(super) is_on_instances: bool,
    /// It is a property of `this`.
    pub(super) is_on_this: bool,
    pub(super) is_class: bool,
    /// It is a `var`, `let` or `const`.
    pub(super) is_variable: bool,
    /// The function that it is, or has as its value.
    pub(super) function: Option<FunctionId>,
}

impl Subject {
    pub(super) fn of(file: &File, node: Node) -> Self {
        let declaration = Self { takes_type: true, is_declaration: true, ..Self::default() };
        match node {
            Node::Stmt(id) => Self::of_statement(file, id),
            Node::Pattern(id) => match file[id].kind {
                PatternKind::Target(_) => Self::default(),
                _ => declaration,
            },
            Node::Property(id) => {
                let property = &file[id];
                let takes_type = match property.kind {
                    PropertyKind::Value => !matches!(property.key, Key::Computed(_)),
                    PropertyKind::Method | PropertyKind::Constructor => false,
                    _ => true,
                };
                Self { takes_type, is_on_instances: !property.is_static, ..declaration }
                    .with_value(file, property.value)
            }
            Node::Expr(id) => match file[id].kind {
                ExprKind::Cast { .. } | ExprKind::Lends { .. } => declaration,
                ExprKind::Assign { .. } => Self { takes_type: false, ..Self::of_expr(file, id) },
                ExprKind::Name { .. } | ExprKind::Member { .. } | ExprKind::Index { .. } => {
                    Self { takes_type: false, ..declaration }
                }
                _ => Self::default().with_value(file, Some(id)),
            },
        }
    }

    fn of_statement(file: &File, id: StmtId) -> Self {
        let declaration = Self { takes_type: true, is_declaration: true, ..Self::default() };
        match &file[id].kind {
            StmtKind::Function(function) => Self { function: Some(*function), ..declaration },
            StmtKind::Class(_) => Self { is_class: true, ..Self::default() },
            StmtKind::Var { declarators, .. } => declarators.first().map_or(declaration, |first| {
                let takes_type = matches!(file[first.target].kind, PatternKind::Binding(_));
                Self { takes_type, is_variable: true, ..declaration }.with_value(file, first.value)
            }),
            StmtKind::Expr(expr) => Self::of_expr(file, *expr),
            StmtKind::Export(export) => match **export {
                Export::Declaration(inner) | Export::Default(inner) => {
                    Self::of_statement(file, inner)
                }
                _ => Self::default(),
            },
            StmtKind::Missing => declaration,
            _ => Self::default(),
        }
    }

    fn of_expr(file: &File, id: ExprId) -> Self {
        let (target, value) = match file[id].kind {
            ExprKind::Assign { op: None, target, value, .. } => (target, Some(value)),
            ExprKind::Member { .. } | ExprKind::Index { .. } => (id, None),
            // The comment of a module's declaration may stand before the call that makes it.
            ExprKind::Call { callee, .. } if file.is_spelled(callee, "goog.define") => {
                return Self { takes_type: true, ..Self::default() };
            }
            _ => return Self::default().with_value(file, Some(id)),
        };
        let (root, names) = file.split_dotted(target);
        let is_dotted = matches!(file[root].kind, ExprKind::Name { .. } | ExprKind::This);
        let is_on_prototype = match file[target].kind {
            ExprKind::Member { object, .. } | ExprKind::Index { object, .. } => {
                file.is_prototype(object)
            }
            _ => false,
        };
        let takes_type = match file[target].kind {
            ExprKind::Name { name, .. } => name == "exports",
            ExprKind::Index { .. } => value.is_some() || is_on_prototype,
            _ => value.is_some() || is_dotted,
        };
        let subject = Self {
            takes_type,
            is_declaration: true,
            is_on_instances: is_on_prototype,
            is_on_this: matches!(file[root].kind, ExprKind::This) && !names.is_empty(),
            ..Self::default()
        };
        subject.with_value(file, value)
    }

    fn with_value(self, file: &File, value: Option<ExprId>) -> Self {
        match value.map(|it| &file[it].kind) {
            Some(ExprKind::Function(function)) => Self { function: Some(*function), ..self },
            Some(ExprKind::Class(_)) => Self { is_class: true, ..self },
            _ => self,
        }
    }
}
