use jsc_diagnostics::Diagnostic;
use jsc_hir::{BindingKind, Declaration, DeclarationKind, ExprKind, Node, SymbolId};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_types::{ParamKind, Type};

use super::typescript_pass;
use crate::support::{introduces_variable, leading_declarations, relate};

jsc_diagnostics::codes! {
    /// A `var` is declared again as something else.
    CONFLICTING_VARIABLE,
}

const DOCUMENTATION: &str = "
A `var` that is declared again with another type, or that is also a function.

```js bad
// @ts-check
var limit = 10;
var limit = 'none';
```

```js good
// @ts-check
var limit = 10;
var limit = 20;
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("repeatedVariables", DOCUMENTATION)
        .reports([Policy::error(CONFLICTING_VARIABLE)])
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for (id, binding) in file.bindings.iter() {
        if matches!(binding.kind, BindingKind::Var | BindingKind::Function | BindingKind::Parameter)
        {
            check_variable(context, context.program().variable(file.id, id));
        }
    }
}

fn check_variable(context: &Context<'_>, symbol: SymbolId) -> Option<()> {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let mut declarations =
        leading_declarations(program, symbol).filter(|it| introduces_variable(it));
    let first = declarations.next().filter(|it| it.file == file.id)?;
    let is_function = |it: &Declaration| {
        matches!((it.kind, it.node), (DeclarationKind::Function(_), Some(Node::Stmt(_))))
    };
    let report = |number, at: &Declaration, other: &Declaration, fault: String| {
        let diagnostic = Diagnostic::new(
            CONFLICTING_VARIABLE,
            at.span(),
            format!("`{}` {fault}", file.text(at.range)),
        );
        let diagnostic =
            diagnostic.with_typescript_number(number).with_help("rename one of the two");
        context.report(relate(program, diagnostic, other.span(), "the other declaration"));
    };
    for later in declarations.filter(|it| it.file == file.id) {
        let types = [first, later].map(|it| stated_type(context, it));
        if is_function(first) != is_function(later) {
            if types.iter().any(Option::is_some)
                && !matches!(first.kind, DeclarationKind::Parameter(..))
            {
                for (at, other) in [(first, later), (later, first)] {
                    report(2300, at, other, "is both a function and a variable".to_owned());
                }
            }
        } else if let [Some(a), Some(b)] = types
            && !(graph.is_assignable(a, b) && graph.is_assignable(b, a))
        {
            report(
                2403,
                later,
                first,
                format!("is `{}` here, and was `{}`", graph.display(b), graph.display(a)),
            );
        }
    }
    Some(())
}

/// The type that `declaration` alone would give its variable, if that is plain to see.
fn stated_type(context: &Context<'_>, declaration: &Declaration) -> Option<Type> {
    let (file, graph) = (context.file(), context.graph());
    let annotated = context.lowering().declared_type(file.id, declaration.doc);
    let ty = match declaration.kind {
        DeclarationKind::Function(_) => None,
        DeclarationKind::Parameter(function, position) => {
            let signature = graph.signature(context.lowering().function_type(file.id, function))?;
            signature
                .params
                .get(position as usize)
                .filter(|it| it.kind == ParamKind::Required)
                .map(|it| it.ty)
        }
        DeclarationKind::Value(value) if annotated.is_none() => {
            let ty = graph.widen(context.types().type_of(value));
            let is_plain = [Type::NUMBER, Type::STRING, Type::BOOLEAN].contains(&ty);
            (is_plain || matches!(file[value].kind, ExprKind::New { .. })).then_some(ty)
        }
        _ => annotated,
    };
    ty.filter(|&it| !graph.is_unknown(it))
}
