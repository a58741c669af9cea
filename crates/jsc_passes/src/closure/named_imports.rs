use jsc_diagnostics::{FileId, Name, TextRange};
use jsc_hir::{
    BindingId, DependencyKind, Export, ExprKind, File, FileRole, Key, Meaning, ModuleKind, Node,
    PatternKind, Program, Slot, StmtId, StmtKind,
};
use jsc_jsdoc::Ident;
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::FxHashSet;

use super::goog_module_exports::export_of;
use super::report;
use crate::support::closure_imports::closure_imports;
use crate::support::{expr_kind, module_kind, written_by};

jsc_diagnostics::codes! {
    /// An `import` or `export … from` names what its module does not export.
    DOES_NOT_HAVE_EXPORT,
    /// The same, where `goog.require` is destructured.
    DOES_NOT_HAVE_EXPORT_WITH_DETAILS,
    /// `import * as` names a Closure namespace.
    NAMESPACE_IMPORT_CANNOT_USE_STAR,
    /// A property of `import * as` is assigned to.
    IMPORT_CANNOT_BE_REASSIGNED,
}

const DOCUMENTATION: &str = "
Imports of names that their module does not export.

A `goog.module` has named exports if it assigns to `exports.name`, or assigns to `exports` an object
whose values are all plain names. Any other value of `exports` cannot be destructured.

```js bad
import {height} from './example.js';
export const width = 1;
```

```js good
import {width as own} from './example.js';
export const width = 1;
```
";

pub(super) fn pass() -> Pass {
    let missing = [DOES_NOT_HAVE_EXPORT, DOES_NOT_HAVE_EXPORT_WITH_DETAILS];
    Pass::new("namedImports", DOCUMENTATION)
        .reports(missing.map(|it| Policy::error(it).in_groups(["moduleImport"])))
        .reports([NAMESPACE_IMPORT_CANNOT_USE_STAR, IMPORT_CANNOT_BE_REASSIGNED].map(Policy::error))
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    match module_kind(context) {
        ModuleKind::Es => check_es_module(context),
        ModuleKind::Goog => check_goog_module(context),
        _ => {}
    }
}

fn check_goog_module(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    for import in closure_imports(file).filter(|it| it.kind != DependencyKind::GoogForwardDeclare) {
        if let Some(PatternKind::Object(entries)) = import.target.map(|it| &file[it].kind)
            && let Some(provider) = program.provider_of(&import.namespace.name)
            && !program.is_script(provider)
        {
            for name in entries.iter().filter_map(|it| file.key_name(it.0)) {
                if lacks(program, provider, name.name) {
                    let message =
                        format!("`{}` has no export `{}`", import.namespace.name, name.name);
                    let help = "export it by name, or import the module as a whole";
                    let range = file[import.stmt].range;
                    report(context, DOES_NOT_HAVE_EXPORT_WITH_DETAILS, range, &message, help);
                }
            }
        }
    }
}

fn check_es_module(context: &Context<'_>) {
    let file = context.file();
    let mut namespaces = FxHashSet::default();
    for stmt in file.body.iter().map(|&it| &file[it]) {
        match &stmt.kind {
            StmtKind::Import(import) => {
                let names = import.names.iter().map(|it| it.0);
                check_names(context, stmt.range, import.specifier, names);
                namespaces.extend(import.names.iter().filter(|it| it.0.is_none()).map(|it| it.1));
            }
            StmtKind::Export(export) => {
                if let Export::From(specifier, names) = &**export {
                    check_names(context, stmt.range, *specifier, names.iter().map(|it| it.0));
                }
            }
            _ => {}
        }
    }
    if !namespaces.is_empty() {
        check_writes(context, &namespaces);
    }
}

/// Closure Compiler reports at the start of the statement, so the message has the name.
fn check_names(
    context: &Context<'_>,
    statement: TextRange,
    specifier: Ident,
    names: impl Iterator<Item = Option<Ident>>,
) {
    let program = context.program();
    let Some(module) = program.module_file(context.file().id, specifier.name) else { return };
    let is_namespace = specifier.name.starts_with("goog:");
    let is_comparable = match program.summary(module).kind {
        ModuleKind::Es => true,
        ModuleKind::Script => !is_namespace && !program.options().common_js,
        ModuleKind::Goog => is_namespace,
        ModuleKind::CommonJs => false,
    };
    for name in names {
        match name.map(|it| it.name) {
            None if is_namespace => {
                let message = "a Closure namespace cannot be imported with `*`";
                let help = "use a default import";
                report(context, NAMESPACE_IMPORT_CANNOT_USE_STAR, statement, message, help);
            }
            Some(name) if is_namespace && name == "default" => {}
            Some(name) if is_comparable && lacks(program, module, name) => {
                let message = format!("`{}` has no export `{name}`", specifier.name);
                let help = "correct the name, or export it";
                report(context, DOES_NOT_HAVE_EXPORT, statement, &message, help);
            }
            _ => {}
        }
    }
}

/// Whether `module` is known not to export `name`.
fn lacks(program: &Program, module: FileId, name: Name) -> bool {
    let file = program.file(module);
    let is_broken = file.diagnostics.iter().any(|it| it.code == jsc_syntax::PARSE_ERROR);
    if is_broken || !file.is_checked() || file.host_text.is_some() || file.is_flow {
        return false;
    }
    let Some(exports) = program.exports(module) else { return file.source.role == FileRole::Code };
    let has = |owner| program.symbol(owner).member(Slot::Named(name)).is_some();
    if program.summary(module).kind == ModuleKind::Goog {
        let is_found = program.resolve_path(exports, &[name], Meaning::Value).is_some();
        return !is_found || has_default_export(file);
    }
    let (others, is_complete) = program.reexported_modules(exports);
    !has(exports) && is_complete && (name == "default" || !others.into_iter().any(has))
}

fn has_default_export(file: &File) -> bool {
    let export = |&stmt: &StmtId| match file[stmt].kind {
        StmtKind::Expr(expr) => export_of(file, &file[expr].kind).filter(|it| it.0.is_none()),
        _ => None,
    };
    let Some((_, value)) = file.body.iter().rev().find_map(export) else { return false };
    let ExprKind::Object(entries) = &file[value].kind else { return true };
    !entries.iter().map(|&it| &file[it]).all(|entry| {
        let value = entry.value.and_then(|it| expr_kind(file, Node::Expr(it)));
        matches!((entry.key, value), (Key::Name(_), Some(ExprKind::Name { .. })))
    })
}

fn check_writes(context: &Context<'_>, namespaces: &FxHashSet<BindingId>) {
    let file = context.file();
    for target in file.exprs.values().filter_map(|it| written_by(&it.kind)) {
        if let ExprKind::Member { object, .. } | ExprKind::Index { object, .. } = file[target].kind
            && file.named_binding(object).is_some_and(|it| namespaces.contains(&it))
        {
            let (message, help) = ("an import cannot be assigned to", "let its module change it");
            report(context, IMPORT_CANNOT_BE_REASSIGNED, file[target].range, message, help);
        }
    }
}
