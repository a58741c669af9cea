use jsc_hir::{
    DocId, ExprKind, Function, FunctionBody, FunctionFlags, FunctionId, FunctionKind, StmtKind,
};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::{Definition, Resolution};
use jsc_types::Type;
use rustc_hash::FxHashSet;

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// A function can end without the result that it declares.
    MISSING_RESULT,
}

const DOCUMENTATION: &str = "
Functions that declare a result and return none.

Under `--strictNullChecks`, every path must return one. A getter must, whatever it declares.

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
    let with_bare_return = functions_with_bare_return(context);
    for (id, function) in file.functions.iter() {
        if !function.flags.contains(FunctionFlags::GENERATOR) && surely_reaches_end(context, id) {
            let has_return = function.flags.contains(FunctionFlags::RETURNS_VALUE)
                || with_bare_return.contains(&id);
            check_function(context, id, has_return);
        }
    }
}

fn functions_with_bare_return(context: &Context<'_>) -> FxHashSet<FunctionId> {
    let file = context.file();
    let mut functions: Vec<_> = file.functions.iter().map(|(id, it)| (it.range, id)).collect();
    functions.sort_by_key(|(range, _)| range.start());
    let returns = file.stmts.values().filter(|it| matches!(it.kind, StmtKind::Return(None)));
    let mut places: Vec<_> = returns.map(|it| it.range.start()).collect();
    places.sort();

    let (mut ahead, mut open) = (functions.into_iter().peekable(), Vec::new());
    let innermost = |place| {
        open.extend(std::iter::from_fn(|| ahead.next_if(|(range, _)| range.start() <= place)));
        while open.pop_if(|(range, _)| range.end() <= place).is_some() {}
        open.last().map(|&(_, id)| id)
    };
    places.into_iter().filter_map(innermost).collect()
}

/// A call of unknown type may never return, and a `switch` may cover a type that is unknown here.
fn surely_reaches_end(context: &Context<'_>, id: FunctionId) -> bool {
    let (file, types) = (context.file(), context.types());
    let FunctionBody::Block(body) = &file[id].body else { return false };
    let mut last_statements =
        Vec::from_iter(body.last().copied().filter(|_| types.can_fall_through(id)));
    while let Some(stmt) = last_statements.pop() {
        match &file[stmt].kind {
            StmtKind::Block(inner) => last_statements.extend(inner.last()),
            StmtKind::If { then, otherwise: Some(otherwise), .. } => {
                last_statements.extend([then, otherwise])
            }
            StmtKind::Try { block, handler, .. } => {
                last_statements.extend(handler.iter().chain([block]))
            }
            StmtKind::Switch { .. } => return false,
            StmtKind::Expr(expr)
                if matches!(file[*expr].kind, ExprKind::Call { .. })
                    && [Type::UNKNOWN, Type::NEVER].contains(&types.type_of(*expr)) =>
            {
                return false;
            }
            _ => {}
        }
    }
    types.can_fall_through(id)
}

fn check_function(context: &Context<'_>, id: FunctionId, has_return: bool) {
    let (file, graph) = (context.file(), context.graph());
    let function: &Function = &file[id];
    if function.kind == FunctionKind::Getter
        && !has_return
        && let Some(name) = function.name
    {
        report(
            context,
            MISSING_RESULT,
            name.range,
            "this getter returns nothing",
            "return its value",
        );
    }
    let Some(doc_id) = function.doc.filter(|_| function.kind != FunctionKind::Constructor) else {
        return;
    };
    let doc = &file[doc_id].doc;
    let whole_type = || doc.declared_type().filter(|_| function.kind == FunctionKind::Declaration);
    let Some(written) = doc.return_type().or_else(whole_type) else { return };
    let Some(result) = context.types().required_result(id).map(|it| graph.expand(it)) else {
        return;
    };
    let is_strict = context.lowering().options().strict_null_checks;
    let may_be_absent = may_name_void(context, doc_id, written)
        || graph.alternatives(result).any(|it| it == Type::UNDEFINED || graph.is_unknown(it));
    if may_be_absent || has_return && (!is_strict || result == Type::ALL) {
        return;
    }
    let when = if has_return { "can end without returning" } else { "never returns" };
    let message = match result {
        Type::NEVER => "this function can reach its end".to_owned(),
        _ => format!("this function {when} `{}`", graph.display(result)),
    };
    report(
        context,
        MISSING_RESULT,
        written.range,
        message,
        "return or throw on every path, or declare `void`",
    );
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
