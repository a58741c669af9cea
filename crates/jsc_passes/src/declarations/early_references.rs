use std::cell::LazyCell;

use jsc_diagnostics::{Diagnostic, TextRange};
use jsc_hir::{
    BindingId, BindingKind, DeclarationKind, Export, ExprKind, File, PropertyKind, StmtKind,
};
use jsc_lint::{Context, Level, Pass, Policy};

use crate::support::functions_around;

jsc_diagnostics::codes! {
    /// A `var` is used before its declaration.
    REFERENCE_BEFORE_DECLARE,
    /// A `let`, `const`, class or parameter is used before it exists.
    REFERENCE_BEFORE_DECLARE_ERROR,
}

const DOCUMENTATION: &str = "
Variables that are used before their declaration has run.

A `var` is `undefined` there, and any other variable throws. Uses inside inner functions are left
alone, since those may run later.

```js bad
const area = width * width;
const width = 2;
```

```js good
const width = 2;
const area = width * width;
```
";

pub(super) fn pass() -> Pass {
    let of_var = Policy::off(REFERENCE_BEFORE_DECLARE)
        .when_verbose(Level::Warning)
        .when_advanced(Level::Warning)
        .in_groups(["checkVars"]);
    Pass::new("earlyReferences", DOCUMENTATION)
        .reports([
            of_var,
            Policy::error(REFERENCE_BEFORE_DECLARE_ERROR)
                .in_typescript(Level::Error)
                .in_flow(Level::Error),
        ])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let deferred = LazyCell::new(|| deferred_ranges(file));
    for expr in file.exprs.values() {
        let ExprKind::Name { name, binding: Some(id) } = expr.kind else { continue };
        let binding = &file[id];
        let is_before = expr.range.start() < binding.range.start();
        let code = match binding.kind {
            BindingKind::Var if is_before => REFERENCE_BEFORE_DECLARE,
            BindingKind::Class | BindingKind::Parameter if is_before => {
                REFERENCE_BEFORE_DECLARE_ERROR
            }
            BindingKind::Let | BindingKind::Const
                if is_before || is_in_own_value(context, id, expr.range) =>
            {
                REFERENCE_BEFORE_DECLARE_ERROR
            }
            _ => continue,
        };
        if functions_around(file, expr.range).next() != file[binding.scope].function {
            continue;
        }
        let after = deferred.partition_point(|it| it.start() <= expr.range.start());
        if deferred[..after].last().is_some_and(|it| it.contains_range(expr.range)) {
            continue;
        }
        let message = format!("`{name}` is used before its declaration has run");
        let diagnostic = Diagnostic::new(code, file.span(expr.range), message)
            .with_related(file.span(binding.range), "declared here")
            .with_help("move the declaration up");
        context.report(diagnostic);
    }
}

fn is_in_own_value(context: &Context<'_>, binding: BindingId, usage: TextRange) -> bool {
    let (program, file) = (context.program(), context.file());
    let first = program.symbol(program.variable(file.id, binding)).declarations.first();
    first.is_some_and(|it| match it.kind {
        DeclarationKind::Value(value) | DeclarationKind::Object(value) => {
            it.file == file.id
                && it.range == file[binding].range
                && file[value].range.contains_range(usage)
        }
        _ => false,
    })
}

/// The outermost field initializers and export lists, which are not evaluated where they stand.
fn deferred_ranges(file: &File) -> Vec<TextRange> {
    let fields = file.properties.values().filter(|it| it.kind == PropertyKind::Field);
    let exports = file.body.iter().map(|&it| &file[it]).filter(
        |it| matches!(&it.kind, StmtKind::Export(export) if matches!(**export, Export::Locals(_))),
    );
    let mut ranges: Vec<_> = fields.map(|it| it.range).chain(exports.map(|it| it.range)).collect();
    ranges.sort_unstable_by_key(|it| it.start());
    ranges.dedup_by(|inner, outer| outer.contains_range(*inner));
    ranges
}
