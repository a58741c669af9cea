use std::cell::LazyCell;

use jsc_diagnostics::{Diagnostic, Name, TextRange};
use jsc_hir::{
    BindingId, BindingKind, Export, ExprId, ExprKind, File, PatternId, PatternKind, PropertyKind,
    ScopeKind, StmtKind, VarKind,
};
use jsc_lint::{Context, Level, Pass, Policy};
use la_arena::ArenaMap;

use super::undeclared_variables::is_declared;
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
    let pending = pending_ranges(file);
    for expr in file.exprs.values() {
        let ExprKind::Name { name, binding } = expr.kind else { continue };
        let Some(id) = binding.or_else(|| hidden_from_defaults(context, name, expr.range)) else {
            continue;
        };
        let declared = &file[id];
        let is_before = expr.range.start() < declared.range.start();
        let is_early =
            || is_before || pending.get(id).is_some_and(|it| it.contains_range(expr.range));
        let is_in_block = || file[declared.scope].kind == ScopeKind::Block;
        let code = match declared.kind {
            _ if binding.is_none() => REFERENCE_BEFORE_DECLARE_ERROR,
            BindingKind::Var | BindingKind::Import if is_before => REFERENCE_BEFORE_DECLARE,
            BindingKind::Function if is_before && is_in_block() => REFERENCE_BEFORE_DECLARE,
            BindingKind::Class | BindingKind::Parameter | BindingKind::Let | BindingKind::Const
                if is_early() =>
            {
                REFERENCE_BEFORE_DECLARE_ERROR
            }
            _ => continue,
        };
        if functions_around(file, expr.range).next() != file[declared.scope].function {
            continue;
        }
        let after = deferred.partition_point(|it| it.start() <= expr.range.start());
        if deferred[..after].last().is_some_and(|it| it.contains_range(expr.range)) {
            continue;
        }
        let message = format!("`{name}` is used before its declaration has run");
        let diagnostic = Diagnostic::new(code, file.span(expr.range), message)
            .with_related(file.span(declared.range), "declared here")
            .with_help("move the declaration up");
        context.report(diagnostic);
    }
}

/// The variable of a function's body that an undeclared `name` among its parameters seems to mean.
fn hidden_from_defaults(context: &Context<'_>, name: Name, usage: TextRange) -> Option<BindingId> {
    let file = context.file();
    let inner = file.binding_in(file[functions_around(file, usage).next()?].scope, name)?;
    (!is_declared(context.program(), file, name)).then_some(inner)
}

/// For each variable, the code after its name that runs before it has a value.
fn pending_ranges(file: &File) -> ArenaMap<BindingId, TextRange> {
    let mut pending = ArenaMap::default();
    let mut add = |pattern: PatternId, value: ExprId| {
        let mut patterns = vec![pattern];
        while let Some(pattern) = patterns.pop() {
            match &file[pattern].kind {
                PatternKind::Binding(it) => _ = pending.entry(*it).or_insert(file[value].range),
                PatternKind::Array(items) => patterns.extend(items),
                PatternKind::Object(entries) => patterns.extend(entries.iter().map(|it| it.1)),
                _ => {}
            }
        }
    };
    for (id, pattern) in file.patterns.iter().filter(|it| file.plain_binding(it.0).is_some()) {
        pattern.default.into_iter().for_each(|value| add(id, value));
    }
    for stmt in file.stmts.values() {
        match &stmt.kind {
            StmtKind::Var { kind: VarKind::Let | VarKind::Const, declarators } => {
                declarators
                    .iter()
                    .for_each(|it| it.value.into_iter().for_each(|value| add(it.target, value)));
            }
            StmtKind::ForEach { target, source, .. } => add(*target, *source),
            _ => {}
        }
    }
    for class in file.classes.values() {
        if let Some((binding, parent)) = class.binding.zip(class.extends) {
            pending.insert(binding, file[parent].range);
        }
    }
    pending
}

/// The outermost values of instance fields and export lists, which do not run where they stand.
fn deferred_ranges(file: &File) -> Vec<TextRange> {
    let fields =
        file.properties.values().filter(|it| it.kind == PropertyKind::Field && !it.is_static);
    let values = fields.filter_map(|it| Some(file[it.value?].range));
    let exports = file.body.iter().map(|&it| &file[it]).filter(
        |it| matches!(&it.kind, StmtKind::Export(export) if matches!(**export, Export::Locals(_))),
    );
    let mut ranges: Vec<_> = values.chain(exports.map(|it| it.range)).collect();
    ranges.sort_unstable_by_key(|it| it.start());
    ranges.dedup_by(|inner, outer| outer.contains_range(*inner));
    ranges
}
