//! What the passes of this folder ask about elements and the methods of arrays.

use jsc_lint::api::{Call, Context, Dialect, Expr, Form, Source, Symbol};

/// How many links of a chain, or values of a variable, are looked at. Each of them may ask.
const REACH: usize = 32;

/// Whether `expr` reads an element, which may be absent although its type does not say so.
pub(super) fn may_be_missing(expr: Expr<'_>) -> bool {
    expr.as_access().is_some_and(|it| it.key().is_some() && it.name().is_none())
}

/// Whether `expr` is, or is a variable that holds, an element whose type cannot say that it may be
/// absent. In the TypeScript dialect that goes only for what is read from an array on the spot.
pub(super) fn is_unchecked_element(context: &Context<'_>, expr: Expr<'_>) -> bool {
    if context.dialect() != Dialect::TypeScript {
        let sources =
            expr.symbol().filter(|it| it.is_variable()).into_iter().flat_map(Symbol::sources);
        let mut values = sources
            .take(REACH)
            .filter_map(|it| if let Source::Value(it) = it { Some(it) } else { None });
        return may_be_missing(expr) || values.any(may_be_missing);
    }
    expr.as_access().and_then(|it| Some((it.object().ty(), it.key()?))).is_some_and(
        |(list, key)| list.is_array() && (list.tuple_elements().is_none() || key.value().is_none()),
    )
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
