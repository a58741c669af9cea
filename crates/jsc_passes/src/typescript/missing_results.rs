use jsc_diagnostics::TextRange;
use jsc_hir::{
    DocId, ExprId, ExprKind, Function, FunctionBody, FunctionFlags, FunctionId, FunctionKind,
    StmtKind,
};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::{Definition, Resolution};
use jsc_types::Type;
use rustc_hash::FxHashMap;

use super::endings::surely_completes;
use super::{report, typescript_pass};
use crate::support::{function_head, functions_around};

jsc_diagnostics::codes! {
    /// A function can end without the result that it declares.
    MISSING_RESULT,
}

const DOCUMENTATION: &str = "
Functions that declare a result and return none.

Under `--strictNullChecks`, every path must return one. A getter must, whatever it declares. Under
`noImplicitReturns`, a function that returns a value on one path must on all.

```js bad
// @ts-check
/** @returns {number} */
function size() {}
```

```js good
// @ts-check
/** @returns {number} */
function size() { return 0; }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("missingResults", DOCUMENTATION)
        .reports([MISSING_RESULT].map(Policy::error))
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let mut returns = FxHashMap::<_, Vec<_>>::default();
    for stmt in file.stmts.values() {
        if let StmtKind::Return(value) = stmt.kind
            && let Some(function) = functions_around(file, stmt.range).next()
        {
            returns.entry(function).or_default().push((stmt.range, value));
        }
    }
    for (id, function) in file.functions.iter() {
        let FunctionBody::Block(body) = &function.body else { continue };
        let returns = returns.get(&id).map_or(&[][..], Vec::as_slice);
        let reaches_end = context.types().can_fall_through(id)
            && body.last().is_none_or(|&last| surely_completes(context, last));
        let is_generator = function.flags.contains(FunctionFlags::GENERATOR);
        let is_reported =
            reaches_end && !is_generator && check_function(context, id, !returns.is_empty());
        if context.lowering().options().no_implicit_returns && gives_values(context, id, returns) {
            check_implicit_returns(context, id, returns, reaches_end && !is_reported);
        }
    }
}

/// The place and the value of a `return`.
type Return = (TextRange, Option<ExprId>);

/// Whether the result of a function with `returns` is surely meant to be used.
fn gives_values(context: &Context<'_>, id: FunctionId, returns: &[Return]) -> bool {
    let (file, graph, types) = (context.file(), context.graph(), context.types());
    if let Some(doc) = file[id].doc
        && let Some(written) = file[doc].doc.return_type()
    {
        let result = types.required_result(id).unwrap_or(Type::UNKNOWN);
        return !graph.is_unknown(result)
            && !result.is_undefined()
            && !may_name_void(context, doc, written);
    }
    let values = || returns.iter().filter_map(|it| it.1);
    let may_be_void = |value: ExprId| {
        let is_call = matches!(
            file[value].kind,
            ExprKind::Call { .. } | ExprKind::Await(_) | ExprKind::OptionalChain(_)
        );
        let ty = graph.expand(types.type_of(value));
        graph.is_unknown(ty) || is_call && graph.alternatives(ty).any(|it| it.is_undefined())
    };
    file[id].kind != FunctionKind::Constructor
        && values().any(|it| !types.type_of(it).is_undefined())
        && !values().any(may_be_void)
}

fn check_implicit_returns(
    context: &Context<'_>,
    id: FunctionId,
    returns: &[Return],
    reaches_end: bool,
) {
    let file = context.file();
    let bare = returns.iter().filter(|it| it.1.is_none()).map(|it| it.0);
    let bare = bare.filter(|_| !context.lowering().options().strict_null_checks);
    let written = file.doc(file[id].doc).and_then(|it| it.return_type());
    let whole = written.map_or_else(|| function_head(file, id).range, |it| it.range);
    for range in bare.chain(reaches_end.then_some(whole)) {
        let message = "this function returns a value on some paths only";
        report(
            context,
            (MISSING_RESULT, 7030),
            range,
            message,
            "write `return undefined` on the others",
        );
    }
}

/// Whether it reports the declared result of a function that can reach its end.
fn check_function(context: &Context<'_>, id: FunctionId, has_return: bool) -> bool {
    let (file, graph) = (context.file(), context.graph());
    let function: &Function = &file[id];
    if function.kind == FunctionKind::Getter
        && !has_return
        && let Some(name) = function.name
    {
        report(
            context,
            (MISSING_RESULT, 2378),
            name.range,
            "this getter returns nothing",
            "return its value",
        );
    }
    let Some(doc_id) = function
        .doc
        .filter(|_| !matches!(function.kind, FunctionKind::Constructor | FunctionKind::Setter))
    else {
        return false;
    };
    let doc = &file[doc_id].doc;
    let whole_type = || doc.declared_type().filter(|_| function.kind == FunctionKind::Declaration);
    let Some(written) = doc.return_type().or_else(whole_type) else { return false };
    let Some(result) = context.types().required_result(id).map(|it| graph.expand(it)) else {
        return false;
    };
    let is_strict = context.lowering().options().strict_null_checks;
    let may_be_absent = may_name_void(context, doc_id, written)
        || graph.alternatives(result).any(|it| it.is_undefined() || graph.is_unknown(it));
    if may_be_absent || has_return && (!is_strict || result == Type::ALL) {
        return false;
    }
    let when = if has_return { "can end without returning" } else { "never returns" };
    let (message, number) = match result {
        Type::NEVER => ("this function can reach its end".to_owned(), 2534),
        _ => (
            format!("this function {when} `{}`", graph.display(result)),
            if has_return { 2366 } else { 2355 },
        ),
    };
    report(
        context,
        (MISSING_RESULT, number),
        written.range,
        message,
        "return or throw on every path, or declare `void`",
    );
    true
}

/// Without `strictNullChecks`, `void` leaves no trace in a union, so the text has to tell. What an
/// alias stands for is not looked into.
fn may_name_void(context: &Context<'_>, doc: DocId, written: &TypeExpr) -> bool {
    let lowering = context.lowering();
    let site = lowering.site(context.file().id, doc);
    let mut may = false;
    written.walk(&mut |ty| {
        may |= match &ty.kind {
            TypeExprKind::Name(path, _) => match lowering.resolve(site, &path.segments) {
                Resolution::Definition(symbol) => {
                    matches!(lowering.definition(symbol), Some(Definition::Alias(_, alias)) if alias.properties.is_empty())
                }
                _ => path.segments[0] == "void",
            },
            kind => matches!(kind, TypeExprKind::Import(..) | TypeExprKind::Typeof(_)),
        };
    });
    may
}
