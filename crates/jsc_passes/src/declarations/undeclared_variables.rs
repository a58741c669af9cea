use jsc_diagnostics::{Diagnostic, Name, TextRange};
use jsc_hir::{ExprId, ExprKind, File, FileRole, Meaning, ModuleKind, Program, StmtKind, UnaryOp};
use jsc_lint::{Level, Pass, Policy, ProgramContext};
use jsc_types::Rules;
use rustc_hash::FxHashSet;

use crate::support::introduces_variable;

jsc_diagnostics::codes! {
    /// Nothing declares a variable.
    UNDEFINED_VARIABLE,
}

const DOCUMENTATION: &str = "
Variables that no input, externs file or built-in declares.

Under Closure's rules a name is reported once, where it first appears, and `typeof name` says that
it may come from outside. Under TypeScript's and Flow's each use is reported, and the names of
CommonJS are declared. Under TypeScript's, so is a name that gets a member at the top level of a file.

```js bad
const width = 2;
const area = width * hieght;
```

```js good
const width = 2, height = 3;
const area = width * height;
```
";

const COMMON_JS_NAMES: [&str; 5] = ["require", "module", "exports", "__dirname", "__filename"];
const LANGUAGE_NAMES: [&str; 3] = ["undefined", "arguments", "globalThis"];

pub(super) fn pass() -> Pass {
    let policy = Policy::off(UNDEFINED_VARIABLE)
        .when_verbose(Level::Error)
        .when_advanced(Level::Error)
        .in_typescript(Level::Error)
        .in_groups(["undefinedVars", "missingSourcesWarnings"]);
    Pass::new("undeclaredVariables", DOCUMENTATION).reports([policy]).on_program(check_program)
}

/// Whether `name`, which no scope of `file` declares, is a global.
pub(super) fn is_declared(program: &Program, file: &File, name: Name) -> bool {
    LANGUAGE_NAMES.contains(&name.as_str())
        || program.free_name(file.id, name, Meaning::Value).is_some_and(|it| {
            let symbol = program.symbol(it);
            symbol.slot.name().is_none()
                || !program.is_only_type(it) && symbol.declarations.iter().any(introduces_variable)
        })
}

fn check_program(context: &ProgramContext<'_>) {
    let program = context.program();
    let mut excused = FxHashSet::default();
    let declares =
        |file: &File| context.lowering().rules(file.id).has(Rules::ASSIGNMENTS_DECLARE_NAMESPACES);
    let assigning = context.files_where(|it| assigned_globals(it).next().is_some());
    let assigned: FxHashSet<Name> =
        assigning.into_iter().filter(|it| declares(it)).flat_map(assigned_globals).collect();
    for (file, names) in program.files().zip(context.per_file(free_names)) {
        let has_externs = context.lowering().rules(file.id).has(Rules::GLOBALS_COME_FROM_EXTERNS);
        if file.source.role != FileRole::Code && !(has_externs && file.is_checked()) {
            continue;
        }
        let has_common_js = !has_externs || program.summary(file.id).kind == ModuleKind::CommonJs;
        let is_undeclared = |name: &Name| {
            !(is_declared(program, file, *name)
                || declares(file) && assigned.contains(name)
                || has_common_js && COMMON_JS_NAMES.contains(&name.as_str()))
        };
        let undeclared: FxHashSet<Name> = names.iter().copied().filter(is_undeclared).collect();
        if undeclared.is_empty() {
            continue;
        }
        let opaque = if has_externs { Vec::new() } else { with_bodies(file) };
        for (id, expr) in file.exprs.iter() {
            if let ExprKind::Name { name, binding: None } = expr.kind
                && undeclared.contains(&name)
                && !opaque.iter().any(|it| it.contains_range(expr.range))
                && (!has_externs || excused.insert(name) && !is_probed(file, id))
            {
                let message = format!("nothing declares `{name}`");
                let diagnostic =
                    Diagnostic::new(UNDEFINED_VARIABLE, file.span(expr.range), message)
                        .with_help("declare or import it, or describe it in externs");
                context.report(diagnostic);
            }
        }
    }
}

fn free_names(file: &File) -> FxHashSet<Name> {
    let free = file.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::Name { name, binding: None } => Some(name),
        _ => None,
    });
    free.collect()
}

/// The `a` of each `a.b = …` and `this.a = …` at the top level of `file`.
fn assigned_globals(file: &File) -> impl Iterator<Item = Name> {
    file.body.iter().filter_map(|&stmt| {
        let StmtKind::Expr(expr) = file[stmt].kind else { return None };
        let ExprKind::Assign { op: None, target, .. } = file[expr].kind else { return None };
        let (root, path) = file.split_dotted(target);
        match (&file[root].kind, &path[..]) {
            (_, [.., holder, _]) if *holder == "prototype" => None,
            (ExprKind::Name { name, binding: None }, [member]) if *name == "globalThis" => {
                Some(*member)
            }
            (ExprKind::Name { name, binding: None }, [_, ..]) => Some(*name),
            (ExprKind::This, [name]) if !file.is_es_module => Some(*name),
            _ => None,
        }
    })
}

/// Where any name may be a property of the object of a `with`.
fn with_bodies(file: &File) -> Vec<TextRange> {
    let bodies = file.stmts.values().filter_map(|stmt| match stmt.kind {
        StmtKind::With { body, .. } => Some(file[body].range),
        _ => None,
    });
    bodies.collect()
}

/// Whether `name` is the operand of a `typeof`, which is numbered right after its operand.
fn is_probed(file: &File, name: ExprId) -> bool {
    let next = name.into_raw().into_u32() + 1;
    (next as usize) < file.exprs.len()
        && matches!(
            file[ExprId::from_raw(next.into())].kind,
            ExprKind::Unary { op: UnaryOp::Typeof, operand } if operand == name
        )
}
