use jsc_hir::{
    Declarator, Export, ExprId, ExprKind, FileTraits, Meaning, ModuleKind, PatternKind, StmtKind,
    SymbolId,
};
use jsc_jsdoc::{Ident, TagKind};
use jsc_lint::{Context, Pass, Policy};
use jsc_types::{ObjectFlags, PropertyFlags, Side};

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// A module does not export the name that is imported from it.
    MISSING_EXPORT,
    /// An import statement names what is only a type.
    TYPE_IMPORTED_AS_VALUE,
    /// An ES module assigns to `module.exports`.
    COMMON_JS_EXPORT_IN_MODULE,
}

const DOCUMENTATION: &str = "
Imports of names that their module does not export, and exports that have no effect.

A typedef exists only in comments, so it is imported with `@import`. An ES module has no
`module.exports`.

```js bad
// @ts-check
import {total} from './example.js';
export const sum = 0;
```

```js good
// @ts-check
import {sum as total} from './example.js';
export const sum = 0;
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("missingExports", DOCUMENTATION)
        .reports(
            [MISSING_EXPORT, TYPE_IMPORTED_AS_VALUE, COMMON_JS_EXPORT_IN_MODULE].map(Policy::error),
        )
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for &stmt in &file.body {
        match &file[stmt].kind {
            StmtKind::Import(import) => {
                let names = import.names.iter().filter_map(|it| it.0);
                names
                    .for_each(|name| check_import(context, import.specifier, name, Meaning::Value));
            }
            StmtKind::Export(export) => {
                if let Export::From(specifier, names) = &**export {
                    let names = names.iter().filter_map(|it| it.0);
                    names.for_each(|name| check_import(context, *specifier, name, Meaning::Value));
                }
            }
            StmtKind::Var { declarators, .. } => {
                declarators.iter().for_each(|it| _ = check_required(context, it))
            }
            StmtKind::Expr(expr) if file.is_es_module => check_assignment(context, *expr),
            _ => {}
        }
    }
    for tag in file.docs.values().flat_map(|attached| &attached.doc.tags) {
        if let TagKind::Import(import) = &tag.kind {
            let names = import.names.iter().filter_map(|it| it.imported);
            names.for_each(|name| check_import(context, import.specifier, name, Meaning::Type));
        }
    }
}

/// `const {a} = require('…')` is an import too, so the leeway of an object literal does not apply.
fn check_required(context: &Context<'_>, declarator: &Declarator) -> Option<()> {
    let file = context.file();
    let (callee, specifier) = file.call_with_string(declarator.value?)?;
    let PatternKind::Object(entries) = &file[declarator.target].kind else { return None };
    let exports = context
        .program()
        .module(file.id, specifier.name)
        .filter(|_| file.is_spelled(callee, "require"))?;
    let whole = context.lowering().value(exports, context.graph().rules).ty;
    if context.graph().has_object_flag(context.graph().expand(whole), ObjectFlags::OPEN) {
        let plain = entries.iter().filter(|it| file[it.1].default.is_none());
        plain
            .filter_map(|it| file.key_name(it.0))
            .for_each(|name| check_import(context, specifier, name, Meaning::Value));
    }
    Some(())
}

fn check_import(context: &Context<'_>, specifier: Ident, name: Ident, meaning: Meaning) {
    let program = context.program();
    let Some(exports) = program.module(context.file().id, specifier.name) else {
        let file =
            program.module_file(context.file().id, specifier.name).map(|it| program.file(it));
        if let Some(script) = file.filter(|it| it.outline().is_some() && it.diagnostics.is_empty())
        {
            let message = format!(
                "{} is not a module, since it neither imports nor exports",
                script.source.path
            );
            let help = "export its names there, or use them as globals";
            report(context, (MISSING_EXPORT, 2306), specifier.range, message, help);
        }
        return;
    };
    let only_declares = program.file(exports.file()).outline().is_some();
    let find = |meaning| {
        let is_only_type =
            |&it: &_| program.target(it, meaning).is_some_and(|it| program.is_only_type(it));
        let found = program.resolve_path(exports, &[name.name], meaning);
        // A mere `exports.a = void 0` declares nothing.
        let is_member =
            || context.lowering().member_symbol(exports, Side::Static, name.name).is_some();
        let is_common_js =
            program.summary(exports.file()).kind == ModuleKind::CommonJs && !only_declares;
        let is_assigned = |&it: &_| program.symbol(it).parent == Some(exports) && is_common_js;
        found.filter(|it| {
            meaning == Meaning::Type || !is_only_type(it) && (!is_assigned(it) || is_member())
        })
    };
    let is_listed = match program.summary(exports.file()).kind {
        _ if program.file(exports.file()).traits.contains(FileTraits::EMBEDDED) => false,
        _ if only_declares && name.name == "default" => {
            !program.is_own_default(context.file().id, exports)
        }
        _ if only_declares => lacks_property(context, exports, name),
        // What is assigned to `module.exports` as a whole may have any member.
        ModuleKind::CommonJs => {
            let whole = program.symbol(exports);
            name.name != "default"
                && match whole.declarations.is_empty() {
                    true => whole.properties().next().is_some(),
                    false => lacks_property(context, exports, name),
                }
        }
        _ => program.file(exports.file()).is_es_module && program.reexported_modules(exports).1,
    };
    if !is_listed || find(meaning).is_some() {
        return;
    }
    let (name_text, module) = (name.name, specifier.name);
    let is_type = |it| {
        program.target(it, Meaning::Type).is_some_and(|it| {
            context.lowering().definition(it).is_some() || program.is_only_type(it)
        })
    };
    if find(Meaning::Type).is_some_and(|it| only_declares || is_type(it)) {
        report(
            context,
            TYPE_IMPORTED_AS_VALUE,
            name.range,
            format!("`{name_text}` is only a type"),
            "import it in a comment, with `@import`",
        );
    } else if name_text == "default" {
        report(
            context,
            (MISSING_EXPORT, 1192),
            name.range,
            format!("`{module}` has no default export"),
            "name an export in braces, or import `* as` a name",
        );
    } else {
        report(
            context,
            MISSING_EXPORT,
            name.range,
            format!("`{module}` does not export `{name_text}`"),
            "correct the name, or export it there",
        );
    }
}

/// Whether the value of the module with `exports` is known to have no property `name`.
fn lacks_property(context: &Context<'_>, exports: SymbolId, name: Ident) -> bool {
    let graph = context.graph();
    let whole = graph.expand(context.lowering().value(exports, graph.rules).ty);
    !graph.is_unknown(whole)
        && !graph.has_object_flag(whole, ObjectFlags::INCOMPLETE)
        && graph.indexers(whole).is_empty()
        && graph.member(whole, name.name).is_none_or(|it| it.is(PropertyFlags::IMPLIED))
}

fn check_assignment(context: &Context<'_>, expr: ExprId) {
    let file = context.file();
    let ExprKind::Assign { target, .. } = file[expr].kind else { return };
    let (root, path) = file.split_dotted(target);
    if let ExprKind::Name { name, binding: None } = file[root].kind
        && name == "module"
        && path.first().is_some_and(|it| *it == "exports")
        && context
            .program()
            .global(name, file.id)
            .is_none_or(|it| context.program().symbol(it).declarations.is_empty())
    {
        report(
            context,
            COMMON_JS_EXPORT_IN_MODULE,
            file[target].range,
            "an ES module has no `module.exports`",
            "use `export`",
        );
    }
}
