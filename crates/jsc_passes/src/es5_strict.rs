use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, Function, FunctionFlags};
use jsc_lint::{Context, Level, Pass, Policy};
use jsc_syntax::{
    ARGUMENTS_ASSIGNMENT, ARGUMENTS_DECLARATION, DELETE_VARIABLE, EVAL_ASSIGNMENT,
    EVAL_DECLARATION, INVALID_OCTAL_LITERAL, USE_OF_WITH,
};

jsc_diagnostics::codes! {
    /// `arguments.callee`, which throws in strict mode.
    ARGUMENTS_CALLEE_FORBIDDEN,
    /// `arguments.caller`, which strict mode does not have.
    ARGUMENTS_CALLER_FORBIDDEN,
}

const DOCUMENTATION: &str = "
Code that strict mode forbids, in a script that does not say `'use strict'`.

Scripts are taken to be strict unless `--strict_mode_input=false` is given. In code that is strict
by the language's own rules, the same faults are syntax errors.

```js bad
with (Math) { floor(1.5); }
```

```js good
const {floor} = Math;
floor(1.5);
```
";

pub(super) fn pass() -> Pass {
    Pass::new("es5Strict", DOCUMENTATION)
        .in_groups(["es5Strict"])
        .in_typescript(Level::Error)
        .reports([
            Policy::error(ARGUMENTS_ASSIGNMENT),
            Policy::error(ARGUMENTS_DECLARATION),
            Policy::error(DELETE_VARIABLE),
            Policy::error(EVAL_ASSIGNMENT),
            Policy::error(EVAL_DECLARATION),
            Policy::warning(INVALID_OCTAL_LITERAL),
            Policy::error(USE_OF_WITH).in_groups(["with"]),
            Policy::error(ARGUMENTS_CALLEE_FORBIDDEN).in_typescript(Level::Off),
            Policy::error(ARGUMENTS_CALLER_FORBIDDEN).in_typescript(Level::Off),
        ])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let uses_arguments = |it: &Function| it.flags.contains(FunctionFlags::USES_ARGUMENTS);
    for expr in file
        .functions
        .values()
        .any(uses_arguments)
        .then(|| file.exprs.values())
        .into_iter()
        .flatten()
    {
        let ExprKind::Member { object, name, optional: false } = expr.kind else { continue };
        let code = match name.name.as_str() {
            "callee" => ARGUMENTS_CALLEE_FORBIDDEN,
            "caller" => ARGUMENTS_CALLER_FORBIDDEN,
            _ => continue,
        };
        if file.is_spelled(object, "arguments") {
            let message = format!("strict mode has no `arguments.{}`", name.name);
            let diagnostic = Diagnostic::new(code, file.span(name.range), message);
            context.report(diagnostic.with_help("name the function, and use that name"));
        }
    }
}
