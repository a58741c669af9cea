//! What the form of an expression alone says about its value.

use jsc_hir::{BinaryOp, ExprId, ExprKind, File, UnaryOp};

/// These questions are asked of each link of chains like `a || b || …`, so they look only this
/// deep.
const DEPTH: u8 = 6;

/// Whether `expr` is the global `name`.
pub(super) fn is_global(file: &File, expr: ExprId, wanted: &str) -> bool {
    matches!(file[expr].kind, ExprKind::Name { name, binding: None } if name == wanted)
}

/// Whether `expr` is always truthy or always falsy.
pub(super) fn truthiness(file: &File, expr: ExprId) -> Option<bool> {
    truthiness_within(file, expr, DEPTH)
}

fn truthiness_within(file: &File, expr: ExprId, depth: u8) -> Option<bool> {
    let of = |inner| truthiness_within(file, inner, depth.checked_sub(1)?);
    match file[expr].kind {
        ExprKind::Boolean(value) => Some(value),
        ExprKind::Number(value) => Some(value != 0.0),
        ExprKind::String(text) => Some(!text.as_str().is_empty()),
        ExprKind::Null | ExprKind::Unary { op: UnaryOp::Void, .. } => Some(false),
        ExprKind::Name { name, binding: None } => match name.as_str() {
            "undefined" | "NaN" => Some(false),
            "Infinity" => Some(true),
            _ => None,
        },
        ExprKind::Array(_)
        | ExprKind::Class(_)
        | ExprKind::Function(_)
        | ExprKind::New { .. }
        | ExprKind::Object(_)
        | ExprKind::RegExp => Some(true),
        ExprKind::Unary { op: UnaryOp::Not, operand } => of(operand).map(|it| !it),
        ExprKind::Assign { op: None, value, .. } => of(value),
        ExprKind::Sequence(ref items) => of(*items.last()?),
        ExprKind::Conditional { then, otherwise, .. } => {
            of(then).filter(|&it| of(otherwise) == Some(it))
        }
        ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
            let deciding = Some(op == BinaryOp::Or);
            let (left, right) = (of(left), of(right));
            if left == deciding || right == deciding { deciding } else { left.and(right) }
        }
        _ => None,
    }
}

/// Whether `expr` is never an object.
pub(super) fn is_primitive(file: &File, expr: ExprId) -> bool {
    match file[expr].kind {
        ExprKind::BigInt
        | ExprKind::Boolean(_)
        | ExprKind::Null
        | ExprKind::Number(_)
        | ExprKind::String(_)
        | ExprKind::Template(_)
        | ExprKind::Unary { .. }
        | ExprKind::Update { .. } => true,
        ExprKind::Binary { op, .. } => !is_logical(op),
        _ => ["undefined", "NaN", "Infinity"].iter().any(|name| is_global(file, expr, name)),
    }
}

/// Whether `op` evaluates its right operand only sometimes, and gives one of its operands.
pub(super) fn is_logical(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce)
}
