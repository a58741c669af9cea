//! What a comment documents, as far as that decides which tags it may have.

use jsc_diagnostics::Name;
use jsc_hir::{
    Export, ExprId, ExprKind, File, FunctionId, Key, Node, PatternId, PatternKind, PropertyId,
    PropertyKind, ScopeKind, StmtId, StmtKind,
};

use crate::support::functions_around;

/// What a comment documents.
#[derive(Clone, Copy, Default)]
pub(super) struct Subject {
    /// It can be given a type.
    pub(super) takes_type: bool,
    /// It is a variable or a property of a namespace, which can name a type.
    pub(super) takes_typedef: bool,
    /// It stands for a place, which may hold a function.
    pub(super) holds_value: bool,
    /// It is a stretch of code that `@suppress` can cover.
    pub(super) takes_suppression: bool,
    /// It gives a value to a property of `this` or of a prototype, or is a member of instances.
    pub(super) is_on_instances: bool,
    /// It is a member of instances that is written as a method, or a property of a prototype.
    pub(super) can_be_abstract: bool,
    pub(super) is_class: bool,
    /// It is a method or a constructor whose name is written out.
    pub(super) is_named_method: bool,
    /// The function that it is, or that it assigns or declares a variable as.
    pub(super) function: Option<FunctionId>,
    /// The last part of the name that it declares.
    pub(super) name: Option<Name>,
}

impl Subject {
    pub(super) fn of(file: &File, node: Node) -> Self {
        match node {
            Node::Stmt(id) => Self::of_statement(file, id),
            Node::Property(id) => Self::of_property(file, id),
            Node::Pattern(id) => match file[id].kind {
                PatternKind::Target(_) => {
                    Self { takes_typedef: true, holds_value: true, ..Self::default() }
                }
                PatternKind::Binding(_) => Self {
                    takes_type: true,
                    takes_typedef: !file[id].rest,
                    holds_value: is_before_keyword(file, id),
                    takes_suppression: is_before_keyword(file, id),
                    ..Self::default()
                },
                _ => Self { takes_type: is_plain_parameter(file, id), ..Self::default() },
            },
            Node::Expr(id) => match file[id].kind {
                ExprKind::Cast { .. } | ExprKind::Lends { .. } => {
                    Self { takes_type: true, takes_typedef: true, ..Self::default() }
                }
                ExprKind::Function(_) | ExprKind::Class(_) => {
                    Self { takes_suppression: true, ..Self::default() }.with_value(file, Some(id))
                }
                _ => Self { takes_type: false, ..Self::of_expr(file, id) },
            },
        }
    }

    fn of_statement(file: &File, id: StmtId) -> Self {
        let stretch = Self { takes_suppression: true, ..Self::default() };
        match &file[id].kind {
            StmtKind::Function(it) => Self { takes_type: true, function: Some(*it), ..stretch },
            StmtKind::Class(_) => Self { is_class: true, ..stretch },
            StmtKind::Var { declarators, .. } => {
                let first = declarators.first();
                let name = first.and_then(|it| file.plain_binding(it.target));
                let (takes_type, name) = (name.is_some(), name.map(|it| file[it].name));
                Self { takes_type, takes_typedef: takes_type, holds_value: true, name, ..stretch }
                    .with_value(file, first.and_then(|it| it.value))
            }
            StmtKind::Expr(expr) => Self { takes_suppression: true, ..Self::of_expr(file, *expr) },
            StmtKind::Export(export) => match **export {
                Export::Declaration(inner) | Export::Default(inner) => {
                    Self::of_statement(file, inner)
                }
                _ => stretch,
            },
            StmtKind::Labeled { .. } | StmtKind::With { .. } => stretch,
            _ => Self::default(),
        }
    }

    fn of_property(file: &File, id: PropertyId) -> Self {
        let property = &file[id];
        let is_computed = matches!(property.key, Key::Computed(_));
        let is_on_instances = !property.is_static && is_in_class(file, id);
        let name = file.key_name(property.key).map(|it| it.name);
        let member = Self {
            takes_type: true,
            holds_value: true,
            takes_suppression: true,
            is_on_instances,
            name,
            ..Self::default()
        };
        let method = Self { can_be_abstract: !property.is_static, ..member };
        match property.kind {
            PropertyKind::Spread | PropertyKind::StaticBlock => Self::default(),
            PropertyKind::Value => {
                Self { takes_type: !is_computed, takes_suppression: !is_computed, ..member }
            }
            PropertyKind::Shorthand | PropertyKind::Field => member,
            PropertyKind::Getter | PropertyKind::Setter => method.with_value(file, property.value),
            PropertyKind::Method | PropertyKind::Constructor => {
                Self { takes_type: false, is_named_method: !is_computed, ..method }
                    .with_value(file, property.value)
            }
        }
    }

    fn of_expr(file: &File, id: ExprId) -> Self {
        let (target, value) = match file[id].kind {
            ExprKind::Assign { op: None, target, value, .. } => (target, Some(value)),
            ExprKind::Member { .. } | ExprKind::Index { .. } => (id, None),
            ExprKind::Name { .. } => return Self { takes_typedef: true, ..Self::default() },
            ExprKind::Destructure { .. } => return Self { holds_value: true, ..Self::default() },
            // The comment of a module's declaration may stand before the call that makes it.
            ExprKind::Call { callee, .. } if file.is_spelled(callee, "goog.define") => {
                return Self { takes_type: true, ..Self::default() };
            }
            // A comment before `(function() {})()` or `(function() {}).bind(a)` is the function's.
            ExprKind::Call { callee, .. } => {
                let (first, _) = file.split_dotted(callee);
                let is_function = matches!(file[first].kind, ExprKind::Function(_));
                return Self { takes_suppression: is_function, ..Self::default() }
                    .with_value(file, is_function.then_some(first));
            }
            _ => return Self::default().with_value(file, Some(id)),
        };
        let (root, names) = file.split_dotted(target);
        let is_on_this = matches!(file[root].kind, ExprKind::This);
        let is_dotted = is_on_this || matches!(file[root].kind, ExprKind::Name { .. });
        let (is_on_prototype, is_index, name) = match file[target].kind {
            ExprKind::Member { object, name, .. } => {
                (file.is_prototype(object), false, Some(name.name))
            }
            ExprKind::Index { object, .. } => (file.is_prototype(object), true, None),
            ExprKind::Name { name, .. } => (false, false, Some(name)),
            _ => (false, false, None),
        };
        let takes_type = match file[target].kind {
            ExprKind::Name { name, .. } => name == "exports",
            _ => value.is_some() || is_dotted || is_index && is_on_prototype,
        };
        let is_member = is_on_prototype && !is_index;
        let subject = Self {
            takes_type,
            takes_typedef: is_dotted && !is_on_this && !is_on_prototype,
            holds_value: value.is_some() || is_dotted || is_index,
            is_on_instances: value.is_some() && (is_member || is_on_this && names.len() == 1),
            can_be_abstract: is_member,
            name,
            ..Self::default()
        };
        subject.with_value(file, value)
    }

    fn with_value(self, file: &File, value: Option<ExprId>) -> Self {
        match value.map(|it| &file[it].kind) {
            Some(ExprKind::Function(function)) => Self { function: Some(*function), ..self },
            Some(ExprKind::Class(_)) => Self { is_class: true, takes_typedef: false, ..self },
            _ => self,
        }
    }
}

/// Whether the comment of the loop variable `id` stands before its `var`, `let` or `const`.
fn is_before_keyword(file: &File, id: PatternId) -> bool {
    let Some(doc) = file.doc(file[id].doc) else { return false };
    let between = doc.range.end().into()..file[id].range.start().into();
    file.source.text.get(between).is_some_and(|it| matches!(it.trim(), "var" | "let" | "const"))
}

/// Whether `id` is a whole parameter without a default.
fn is_plain_parameter(file: &File, id: PatternId) -> bool {
    let mut around = functions_around(file, file[id].range);
    file[id].default.is_none() && around.next().is_some_and(|it| file[it].params.contains(&id))
}

fn is_in_class(file: &File, id: PropertyId) -> bool {
    let scope = file[id].doc.map(|doc| file[doc].scope);
    scope.is_some_and(|it| match file[it].kind {
        ScopeKind::Class(class) => file[class].members.binary_search(&id).is_ok(),
        _ => false,
    })
}
