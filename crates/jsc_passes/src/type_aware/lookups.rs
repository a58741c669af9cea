//! What the passes of this folder ask about elements and the methods of arrays.

use jsc_lint::api::{Call, Context, Dialect, Expr, Form, Source, Symbol};

/// How many links of a chain, or values of a variable, are looked at. Each of them may ask.
const REACH: usize = 32;

/// Whether `expr` reads an element, which may be absent although its type does not say so.
pub(super) fn may_be_missing(expr: Expr<'_>) -> bool {
    expr.as_access().is_some_and(|it| it.key().is_some() && it.name().is_none())
}

/// Whether `expr` is, or is a variable that holds, an element, in a dialect that has no way to say
/// that it may be absent.
pub(super) fn is_unsayable_element(context: &Context<'_>, expr: Expr<'_>) -> bool {
    let holds_element = |variable: Symbol<'_>| {
        variable
            .sources()
            .take(REACH)
            .any(|it| matches!(it, Source::Value(it) if may_be_missing(it)))
    };
    context.dialect() != Dialect::TypeScript
        && (may_be_missing(expr)
            || expr.symbol().filter(|it| it.is_variable()).is_some_and(holds_element))
}

/// The same, or whether it reads an element of an array other than a position of a tuple.
pub(super) fn is_unchecked_element(context: &Context<'_>, expr: Expr<'_>) -> bool {
    let read = expr.as_access().and_then(|it| Some((it.object().ty(), it.key()?)));
    is_unsayable_element(context, expr)
        || read.is_some_and(|(list, key)| {
            list.is_array() && (list.tuple_elements().is_none() || key.value().is_none())
        })
}

/// The links of the chain of calls and accesses that ends in `expr`, last first.
pub(super) fn links(expr: Expr<'_>) -> impl Iterator<Item = Expr<'_>> {
    std::iter::successors(Some(expr), |link| match link.form() {
        Form::Access(access) => Some(access.object()),
        Form::Call(call) => Some(call.callee()),
        _ => None,
    })
    .take(REACH)
}

/// Whether `call` is that of a method of arrays which takes the result of its callback as a test.
pub(super) fn calls_predicate(call: Call<'_>) -> bool {
    const METHODS: [&str; 7] =
        ["every", "filter", "find", "findIndex", "findLast", "findLastIndex", "some"];
    call.method().is_some_and(|(list, name)| METHODS.contains(&name) && list.ty().is_array())
}
