use jsc_diagnostics::Diagnostic;
use jsc_hir::{FunctionBody, FunctionFlags, FunctionId, FunctionKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_types::{BuiltInClass, Type};

use crate::support::{function_head, has_empty_body};

jsc_diagnostics::codes! {
    /// A function can end without the result that it promises.
    MISSING_RETURN_STATEMENT,
}

const DOCUMENTATION: &str = "
Functions that can reach their end without returning the result that they promise.

An empty function is taken as a stub, and a result type that allows `undefined` needs no `return`.

```js bad
/** @return {number} */
function sign(/** number */ x) {
  if (x < 0) return -1;
}
```

```js good
/** @return {number} */
function sign(/** number */ x) {
  if (x < 0) return -1;
  return 1;
}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("functionResults", DOCUMENTATION)
        .in_groups(["missingReturn"])
        .reports([Policy::warning(MISSING_RETURN_STATEMENT)])
        .needs(Need::InferredTypes)
        .follows_type_checking()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (file, graph) = (context.file(), context.graph());
    for (id, function) in file.functions.iter() {
        if !context.types().can_fall_through(id)
            || matches!(function.body, FunctionBody::Expr(_))
            || has_empty_body(file, id)
            || function.kind == FunctionKind::Constructor
            || file.doc(function.doc).is_some_and(|doc| doc.has(DocFlags::CONSTRUCTOR))
        {
            continue;
        }
        let Some(result) = promised_result(context, id).map(|it| graph.expand(it)) else {
            continue;
        };
        if graph.is_assignable(Type::UNDEFINED, result)
            || graph.alternatives(result).any(|it| graph.is_generic(it) && !graph.is_object(it))
        {
            continue;
        }
        let message =
            format!("this function can end without returning `{}`", graph.display(result));
        let diagnostic =
            Diagnostic::new(MISSING_RETURN_STATEMENT, function_head(file, id), message)
                .with_help("return or throw on every path, or allow `undefined` in the result");
        context.report(diagnostic);
    }
}

fn promised_result(context: &Context<'_>, id: FunctionId) -> Option<Type> {
    let (file, graph) = (context.file(), context.graph());
    if !file[id].flags.contains(FunctionFlags::GENERATOR) {
        return context.types().required_result(id);
    }
    let result = graph.signature(context.lowering().function_type(file.id, id))?.returns;
    let result = graph.non_nullish(graph.expand(result));
    let arguments = [BuiltInClass::Generator, BuiltInClass::AsyncGenerator]
        .into_iter()
        .find_map(|class| graph.arguments_as(result, class));
    arguments?.get(1).copied()
}
