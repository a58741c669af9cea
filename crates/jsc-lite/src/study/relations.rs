//! The places at which a value may have to fit a type, and the verdict at each.

use jsc_hir::{BinaryOp, ExprId, ExprKind, File, FunctionBody, PropertyKind, StmtKind};
use jsc_infer::FileTypes;
use jsc_types::{Graph, Type};

/// An assignment, an argument or a result. The list is the same under any rules.
#[derive(Clone, Copy)]
pub(super) struct Relation {
    pub(super) value: ExprId,
    pub(super) role: Role,
}

#[derive(Clone, Copy)]
pub(super) enum Role {
    /// To this left side, or else the first value of a variable or a field.
    Assignment(Option<ExprId>),
    /// Of this callee, at this position.
    Argument(ExprId, u32),
    Result,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Yes,
    No,
    /// It fits because one of the two types is unknown.
    Unknown,
    /// No type is required.
    Unchecked,
}

/// Those of `file`, by the place of the value.
pub(super) fn relations(file: &File) -> Vec<Relation> {
    let mut found = Vec::new();
    let mut add = |value: Option<ExprId>, role| {
        found.extend(value.map(|value| Relation { value, role }));
    };
    for expr in file.exprs.values() {
        match &expr.kind {
            ExprKind::Assign {
                op: None | Some(BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce),
                target,
                value,
                ..
            } => add(Some(*value), Role::Assignment(Some(*target))),
            ExprKind::Call { callee, arguments, .. } | ExprKind::New { callee, arguments } => {
                let is_plain = |it: &&ExprId| !matches!(file[**it].kind, ExprKind::Spread(_));
                for (position, &argument) in (0..).zip(arguments.iter().take_while(is_plain)) {
                    add(Some(argument), Role::Argument(*callee, position));
                }
            }
            _ => {}
        }
    }
    for stmt in file.stmts.values() {
        match &stmt.kind {
            StmtKind::Var { declarators, .. } => {
                declarators.iter().for_each(|it| add(it.value, Role::Assignment(None)));
            }
            StmtKind::Return(value) => add(*value, Role::Result),
            _ => {}
        }
    }
    for field in file.properties.values().filter(|it| it.kind == PropertyKind::Field) {
        add(field.value, Role::Assignment(None));
    }
    for function in file.functions.values() {
        if let FunctionBody::Expr(value) = function.body {
            add(Some(value), Role::Result);
        }
    }
    found.sort_by_key(|it| (file[it.value].range.start(), file[it.value].range.end()));
    found
}

impl Relation {
    pub(super) fn kind(self) -> &'static str {
        match self.role {
            Role::Assignment(_) => "assignment",
            Role::Argument(..) => "argument",
            Role::Result => "result",
        }
    }

    /// The type of the value, and the one that is required if any is.
    pub(super) fn types(self, types: &FileTypes) -> (Type, Option<Type>) {
        match types.requirement(self.value) {
            Some(it) => (it.found, Some(it.required)),
            None => (types.type_of(self.value), None),
        }
    }

    pub(super) fn is_rejected(self, types: &FileTypes) -> bool {
        types.requirement(self.value).is_some_and(|it| !it.fits)
    }

    pub(super) fn verdict(self, graph: Graph<'_>, types: &FileTypes) -> Verdict {
        let is_unknown = |ty| graph.is_unknown(graph.expand(ty));
        match types.requirement(self.value) {
            None => Verdict::Unchecked,
            Some(it) if !it.fits => Verdict::No,
            Some(it) if it.required == Type::ALL => Verdict::Yes,
            Some(it) if is_unknown(it.found) || is_unknown(it.required) => Verdict::Unknown,
            Some(_) => Verdict::Yes,
        }
    }
}

impl Verdict {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Yes => "yes",
            Self::No => "no",
            Self::Unknown => "unknown",
            Self::Unchecked => "unchecked",
        }
    }
}
