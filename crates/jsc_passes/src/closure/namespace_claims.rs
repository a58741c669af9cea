use jsc_diagnostics::{Code, Diagnostic, Name};
use jsc_hir::{BindingKind, FileRole, ModuleKind, Node, StmtKind};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::place::{Place, Primitive};
use super::report;
use crate::support::closure_imports::is_call_of;
use crate::support::{first_word, head, is_string};

jsc_diagnostics::codes! {
    /// A namespace is provided twice.
    DUPLICATE_NAMESPACE,
    /// Two modules have one name.
    DUPLICATE_MODULE,
    /// A module has the name of a provided namespace.
    DUPLICATE_NAMESPACE_AND_MODULE,
    /// The name of a namespace or module is not a dotted name.
    INVALID_NAMESPACE_OR_MODULE_ID,
    /// A file uses two module systems.
    MIXED_MODULE_TYPE,
    /// A file calls `goog.module` twice.
    MULTIPLE_MODULES_IN_FILE,
    /// `goog.module` is not the first statement.
    GOOG_MODULE_MISPLACED,
    /// `goog.module.declareLegacyNamespace` does not follow `goog.module` at once.
    LEGACY_NAMESPACE_NOT_AT_TOP_LEVEL,
    /// `goog.module.declareLegacyNamespace` is called outside a `goog.module`.
    DECLARE_LEGACY_NAMESPACE_IN_NON_MODULE,
    /// `goog.declareModuleId` is called outside an ES module.
    DECLARE_MODULE_NAMESPACE_OUTSIDE_ES6_MODULE,
    /// An ES module calls `goog.declareModuleId` twice.
    MULTIPLE_DECLARE_MODULE_NAMESPACE,
    /// A provided name is declared with `function`.
    FUNCTION_NAMESPACE_ERROR,
    /// A provided name is declared with `class`.
    CLASS_NAMESPACE_ERROR,
}

const DOCUMENTATION: &str = "
Namespaces that are claimed twice, and files that claim them in ways that do not go together.

A file is one `goog.module`, one ES module, or a script with any number of `goog.provide` calls.

```js bad
goog.module('shop.cart');
goog.provide('shop.prices');
```

```js good
goog.provide('shop.cart');
goog.provide('shop.prices');
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        DUPLICATE_NAMESPACE,
        DUPLICATE_MODULE,
        DUPLICATE_NAMESPACE_AND_MODULE,
        INVALID_NAMESPACE_OR_MODULE_ID,
        MIXED_MODULE_TYPE,
        MULTIPLE_MODULES_IN_FILE,
        GOOG_MODULE_MISPLACED,
        LEGACY_NAMESPACE_NOT_AT_TOP_LEVEL,
        DECLARE_MODULE_NAMESPACE_OUTSIDE_ES6_MODULE,
        MULTIPLE_DECLARE_MODULE_NAMESPACE,
        FUNCTION_NAMESPACE_ERROR,
        CLASS_NAMESPACE_ERROR,
    ];
    Pass::new("namespaceClaims", DOCUMENTATION)
        .reports(codes.map(Policy::error))
        .reports([Policy::error(DECLARE_LEGACY_NAMESPACE_IN_NON_MODULE).in_groups(["lintChecks"])])
        .on_nodes([NodeKind::Call], check_call)
        .on_file(check_declarations)
}

fn check_call(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(call) = Primitive::of(file, node) else { return };
    if !matches!(
        call.name,
        "module" | "provide" | "declareModuleId" | "module.declareLegacyNamespace"
    ) {
        return;
    }
    // A bundle holds many modules, each in a `goog.loadModule`.
    let is_bundled = |it| Primitive::of(file, it).is_some_and(|it| it.name == "loadModule");
    if context.ancestors().any(is_bundled) {
        return;
    }
    let (place, namespace) = (Place::of(context, node), call.only_string(file));
    if let Some((code, message)) = place_fault(context, call, &place, namespace.is_some()) {
        report(context, code, file.range(node), message, "keep to one module system in a file");
    } else if let Some(namespace) = namespace.filter(|_| place.functions == 0) {
        check_name(context, call, namespace);
    }
}

fn place_fault(
    context: &Context<'_>,
    call: Primitive<'_>,
    place: &Place,
    has_name: bool,
) -> Option<(Code, &'static str)> {
    let file = context.file();
    let start = file[call.call].range.start();
    let before = &file.body[..file.body.partition_point(|&it| file[it].range.end() <= start)];
    let follows = |name| before.iter().any(|&it| is_call_of(file, it, name));
    let is_direct = place.functions == 0 && !place.is_nested;
    let mixed = (MIXED_MODULE_TYPE, "this file already uses another module system");
    Some(match call.name {
        "module.declareLegacyNamespace" if place.module != ModuleKind::Goog => {
            (DECLARE_LEGACY_NAMESPACE_IN_NON_MODULE, "only a `goog.module` has a legacy namespace")
        }
        "module.declareLegacyNamespace" => {
            let is_next = before.last().is_some_and(|&it| is_call_of(file, it, "goog.module"));
            let fault = (LEGACY_NAMESPACE_NOT_AT_TOP_LEVEL, "this call must follow `goog.module`");
            return (!is_direct || !is_next).then_some(fault);
        }
        _ if !has_name => return None,
        "declareModuleId" if !file.is_es_module => {
            (DECLARE_MODULE_NAMESPACE_OUTSIDE_ES6_MODULE, "only an ES module can declare its id")
        }
        "declareModuleId" if follows("goog.declareModuleId") => {
            (MULTIPLE_DECLARE_MODULE_NAMESPACE, "this module already has an id")
        }
        "provide" | "module" if file.is_es_module => mixed,
        "provide" if place.module == ModuleKind::Goog && follows("goog.module") => mixed,
        "module" if follows("goog.provide") => mixed,
        "module" if follows("goog.module") => {
            (MULTIPLE_MODULES_IN_FILE, "this file is already a module")
        }
        "module" if !is_direct || !before.iter().all(|&it| is_string(file, it)) => {
            (GOOG_MODULE_MISPLACED, "`goog.module` must be the first statement of its file")
        }
        _ => return None,
    })
}

fn check_name(context: &Context<'_>, call: Primitive<'_>, namespace: Name) {
    let (program, file) = (context.program(), context.file());
    let (range, is_module) = (file[call.call].range, call.name != "provide");
    if !is_valid(&namespace, is_module) {
        let message = format!("`{namespace}` is not a dotted name");
        return report(context, INVALID_NAMESPACE_OR_MODULE_ID, range, &message, "rename it");
    }
    let Some(provider) = program.provider_of(&namespace).map(|it| program.file(it)) else { return };
    let summary = program.summary(provider.id);
    let Some(first) = summary.provides.iter().find(|it| it.name == namespace) else { return };
    if provider.id == file.id && range.contains_range(first.range)
        || provider.source.role != FileRole::Code
    {
        return;
    }
    let code = match (is_module, matches!(summary.kind, ModuleKind::Goog | ModuleKind::Es)) {
        (true, true) => DUPLICATE_MODULE,
        (false, false) => DUPLICATE_NAMESPACE,
        _ => DUPLICATE_NAMESPACE_AND_MODULE,
    };
    let diagnostic = Diagnostic::new(code, head(file, range), format!("`{namespace}` is taken"))
        .with_related(provider.span(first.range), "first claimed here");
    context.report(diagnostic.with_help("rename one of the two, or leave its file out"));
}

/// The name of a module is no global, so its parts need not be identifiers.
fn is_valid(namespace: &str, is_module: bool) -> bool {
    let is_word = |part: &str| {
        !part.is_empty()
            && part.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '$'))
            && (is_module || !part.starts_with(|it: char| it.is_ascii_digit()))
    };
    namespace.split('.').all(is_word)
}

fn check_declarations(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    for &stmt in file.body.iter().filter(|_| program.is_script(file.id)) {
        let (code, binding) = match file[stmt].kind {
            StmtKind::Function(it) => (FUNCTION_NAMESPACE_ERROR, file[it].binding),
            StmtKind::Class(it) => (CLASS_NAMESPACE_ERROR, file[it].binding),
            _ => continue,
        };
        if let Some(binding) = binding.map(|it| &file[it]).filter(|it| it.kind != BindingKind::Var)
            && program.provider_of(&binding.name).is_some_and(|it| program.is_script(it))
        {
            let message = format!("`{}` is provided, so it is declared already", binding.name);
            let diagnostic = Diagnostic::new(code, first_word(file, file[stmt].range), message);
            context.report(diagnostic.with_help("assign to it"));
        }
    }
}
