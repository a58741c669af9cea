//! Whether the types of two operands decide a test of their equality.

use jsc_lint::api::{BinaryOp, Context, Expr, Ty, Value};

use super::lookups::is_unsayable_element;

/// The outcome of a test of equality, if the types decide it.
pub(super) fn compare(
    context: &Context<'_>,
    left: Expr<'_>,
    op: BinaryOp,
    right: Expr<'_>,
) -> Option<bool> {
    use BinaryOp::{Equal, NotEqual, StrictEqual, StrictNotEqual};
    let is_strict = matches!(op, StrictEqual | StrictNotEqual);
    if !is_strict && !matches!(op, Equal | NotEqual)
        || [left, right].iter().any(|&it| is_unsayable_element(context, it))
    {
        return None;
    }
    let is_nullish = |it| matches!(it, Value::Null | Value::Undefined);
    let lacks = |ty: Ty<'_>, absent| {
        ty.union_parts().all(|it| {
            it.nullishness() == Some(false)
                || is_strict && it.value().is_some_and(|it| it != absent)
        })
    };
    let are_equal = match ((left.ty(), left.ty().value()), (right.ty(), right.ty().value())) {
        ((_, Some(a)), (_, Some(b))) if is_strict || a == b => a == b,
        ((_, Some(a)), (_, Some(b))) if is_nullish(a) && is_nullish(b) => true,
        ((ty, _), (_, Some(it))) | ((_, Some(it)), (ty, _)) if is_nullish(it) && lacks(ty, it) => {
            false
        }
        _ => return None,
    };
    Some(are_equal == matches!(op, Equal | StrictEqual))
}
