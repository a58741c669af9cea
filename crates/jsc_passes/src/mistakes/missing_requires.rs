use jsc_diagnostics::{Code, Diagnostic, FileId, TextRange};
use jsc_hir::{
    BindingId, DependencyKind, ExprKind, File, FunctionBody, ModuleKind, Node, PatternKind,
    StmtKind,
};
use jsc_lint::walk;
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::FxHashMap;

use crate::support::closure_imports::{closure_imports, has_legacy_namespace, is_call_of};
use crate::support::references::{Reference, for_each_reference, prefixes};
use crate::support::{function_of, head, is_module};

jsc_diagnostics::codes! {
    /// A name that is destructured from a required namespace is a namespace of another file.
    INCORRECT_NAMESPACE_ALIAS_REQUIRE,
    /// The same, with `goog.requireType`.
    INCORRECT_NAMESPACE_ALIAS_REQUIRE_TYPE,
    /// Code reaches another file's namespace through the alias of its parent.
    INDIRECT_NAMESPACE_REF_REQUIRE,
    /// An annotation reaches another file's namespace through the alias of its parent.
    INDIRECT_NAMESPACE_REF_REQUIRE_TYPE,
    /// A module's code uses a namespace that it does not require.
    MISSING_REQUIRE,
    /// `goog.module.get` names a module that the file does not require.
    MISSING_REQUIRE_FOR_GOOG_MODULE_GET,
    /// Code uses a namespace that is not required through an alias in `goog.scope`.
    MISSING_REQUIRE_IN_GOOG_SCOPE,
    /// A script's code uses a namespace that it does not require.
    MISSING_REQUIRE_IN_PROVIDES_FILE,
    /// A module's annotation uses a namespace that it does not require.
    MISSING_REQUIRE_TYPE,
    /// An annotation uses a namespace that is not required through an alias in `goog.scope`.
    MISSING_REQUIRE_TYPE_IN_GOOG_SCOPE,
    /// A script's annotation uses a namespace that it does not require.
    MISSING_REQUIRE_TYPE_IN_PROVIDES_FILE,
    /// A script's code uses a `goog.module` as if it were a global.
    NON_LEGACY_GOOG_MODULE_REFERENCE,
}

const DOCUMENTATION: &str = "
Namespaces that a file uses without requiring them, and that may therefore load too late.

Code, `@extends` and `@implements` need `goog.require`; for other annotations `goog.requireType` is
enough. Requiring a namespace covers those under it that the same file provides. A module
must use the alias of an import, and not its full name. If another file
provides `shop.prices`, then `shop.prices.sum()` needs this line:

```js good
goog.require('shop.prices');
shop.prices.sum();
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        INCORRECT_NAMESPACE_ALIAS_REQUIRE,
        INCORRECT_NAMESPACE_ALIAS_REQUIRE_TYPE,
        INDIRECT_NAMESPACE_REF_REQUIRE,
        INDIRECT_NAMESPACE_REF_REQUIRE_TYPE,
        MISSING_REQUIRE,
        MISSING_REQUIRE_FOR_GOOG_MODULE_GET,
        MISSING_REQUIRE_IN_GOOG_SCOPE,
        MISSING_REQUIRE_IN_PROVIDES_FILE,
        MISSING_REQUIRE_TYPE,
        MISSING_REQUIRE_TYPE_IN_GOOG_SCOPE,
        MISSING_REQUIRE_TYPE_IN_PROVIDES_FILE,
        NON_LEGACY_GOOG_MODULE_REFERENCE,
    ];
    Pass::new("missingRequires", DOCUMENTATION)
        .in_groups(["missingRequire"])
        .reports(codes.map(Policy::off))
        .on_file(check_file)
}

/// What a variable stands for.
enum Alias {
    /// A required namespace, or `path` in one, and the file that provides that namespace.
    Import { path: String, provider: FileId },
    /// A dotted name, in `goog.scope`.
    Scoped(String),
}

struct Requires<'a, 'p> {
    context: &'a Context<'p>,
    /// Each required namespace, and whether it is required for code as well as for types.
    namespaces: FxHashMap<&'static str, bool>,
    aliases: FxHashMap<BindingId, Alias>,
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let mut requires =
        Requires { context, namespaces: FxHashMap::default(), aliases: FxHashMap::default() };
    for dependency in &context.program().summary(file.id).dependencies {
        let is_strong = dependency.kind == DependencyKind::GoogRequire;
        if is_strong || dependency.kind == DependencyKind::GoogRequireType {
            *requires.namespaces.entry(dependency.specifier.name.as_str()).or_default() |=
                is_strong;
        }
    }
    requires.note_import_aliases();
    note_scoped_aliases(file, &mut requires.aliases);
    for_each_reference(file, &mut |reference| requires.check_reference(&reference));
    if !is_module(context) {
        requires.check_module_gets();
    }
}

fn note_scoped_aliases(file: &File, aliases: &mut FxHashMap<BindingId, Alias>) {
    let path = |value| {
        let (root, names) = file.split_dotted(value);
        let Some((callee, namespace)) = file.call_with_string(root) else {
            return file.dotted_name(value);
        };
        let whole = names.iter().fold(namespace.name.to_string(), |text, it| text + "." + it);
        file.is_spelled(callee, "goog.module.get").then_some(whole)
    };
    let bodies = file.exprs.values().filter_map(|call| {
        let ExprKind::Call { callee, arguments, .. } = &call.kind else { return None };
        let arguments = Some(arguments).filter(|_| file.is_spelled(*callee, "goog.scope"))?;
        let ExprKind::Function(function) = file[*arguments.first()?].kind else { return None };
        let FunctionBody::Block(statements) = &file[function].body else { return None };
        Some(statements)
    });
    for &stmt in bodies.flatten() {
        let StmtKind::Var { declarators, .. } = &file[stmt].kind else { continue };
        aliases.extend(declarators.iter().filter_map(|it| {
            Some((file.plain_binding(it.target)?, Alias::Scoped(path(it.value?)?)))
        }));
    }
}

impl Requires<'_, '_> {
    fn note_import_aliases(&mut self) {
        let (file, program) = (self.context.file(), self.context.program());
        for import in closure_imports(file) {
            let namespace = import.namespace.name.as_str();
            let (Some(target), Some(provider)) = (import.target, program.provider_of(namespace))
            else {
                continue;
            };
            if !self.is_global(provider) {
                continue;
            }
            if let Some(alias) = file.plain_binding(target) {
                self.aliases.insert(alias, Alias::Import { path: namespace.to_owned(), provider });
            }
            let PatternKind::Object(entries) = &file[target].kind else { continue };
            for &(key, pattern) in entries {
                let (Some(key), Some(alias)) = (file.key_name(key), file.plain_binding(pattern))
                else {
                    continue;
                };
                let path = format!("{namespace}.{}", key.name);
                if program.provider_of(&path).is_some_and(|it| it != provider) {
                    let codes =
                        [INCORRECT_NAMESPACE_ALIAS_REQUIRE_TYPE, INCORRECT_NAMESPACE_ALIAS_REQUIRE];
                    self.report(
                        codes,
                        import.kind == DependencyKind::GoogRequire,
                        &path,
                        key.range,
                    );
                }
                self.aliases.insert(alias, Alias::Import { path, provider });
            }
        }
    }

    /// Whether what `provider` provides is a global name, under which other files can add theirs.
    fn is_global(&self, provider: FileId) -> bool {
        let program = self.context.program();
        program.summary(provider).kind != ModuleKind::Goog
            || has_legacy_namespace(program.file(provider))
    }

    fn check_reference(&self, reference: &Reference<'_>) {
        let (file, program) = (self.context.file(), self.context.program());
        let is_global =
            |it: BindingId| program.is_script(file.id) && file[it].scope == file.top_scope();
        let alias = reference.binding.and_then(|it| self.aliases.get(&it));
        let (root, codes) = match alias {
            Some(Alias::Import { path, .. }) => (
                path.as_str(),
                [INDIRECT_NAMESPACE_REF_REQUIRE_TYPE, INDIRECT_NAMESPACE_REF_REQUIRE],
            ),
            Some(Alias::Scoped(path)) => {
                (path.as_str(), [MISSING_REQUIRE_TYPE_IN_GOOG_SCOPE, MISSING_REQUIRE_IN_GOOG_SCOPE])
            }
            None if !reference.binding.is_none_or(is_global) => return,
            None if is_module(self.context) => {
                (reference.path[0].as_str(), [MISSING_REQUIRE_TYPE, MISSING_REQUIRE])
            }
            None => (
                reference.path[0].as_str(),
                [MISSING_REQUIRE_TYPE_IN_PROVIDES_FILE, MISSING_REQUIRE_IN_PROVIDES_FILE],
            ),
        };
        let prefixes =
            prefixes(root.split('.').chain(reference.path[1..].iter().map(|it| it.as_str())));
        let mut provided =
            prefixes.iter().rev().filter_map(|it| Some((it.as_str(), program.provider_of(it)?)));
        let Some((namespace, provider)) = provided.clone().next() else { return };
        let is_covered = match alias {
            Some(Alias::Import { provider: imported, .. }) => provider == *imported,
            // A namespace under an alias needs an alias of its own, even if it is required.
            Some(Alias::Scoped(path)) => namespace.len() <= path.len(),
            // A module reaches what it requires through aliases alone.
            None if is_module(self.context) => false,
            None => provided.any(|(name, file)| {
                file == provider
                    && self
                        .namespaces
                        .get(name)
                        .is_some_and(|&is_strong| is_strong || !reference.is_strong)
            }),
        };
        // The base of Closure Library is there without being required.
        if !is_covered && provider != file.id && !matches!(namespace, "goog" | "goog.module") {
            self.report(codes, reference.is_strong, namespace, reference.range);
        } else if alias.is_none()
            && reference.is_in_code
            && !is_module(self.context)
            && !self.is_global(provider)
        {
            let message = format!("the module `{namespace}` has no global name");
            let span = head(file, reference.range);
            let diagnostic = Diagnostic::new(NON_LEGACY_GOOG_MODULE_REFERENCE, span, message);
            self.context.report(diagnostic.with_help("reach it with `goog.module.get`"));
        }
    }

    fn check_module_gets(&self) {
        let (file, program) = (self.context.file(), self.context.program());
        // A call in a function runs after loading, which is how a cycle of requires is avoided.
        let runs_on_load = |ancestors: &[Node]| {
            let is_scope =
                matches!(ancestors[0], Node::Stmt(it) if is_call_of(file, it, "goog.scope"));
            ancestors.iter().filter(|&&it| function_of(file, it).is_some()).count()
                <= usize::from(is_scope)
        };
        walk(file, |node, ancestors| {
            if let Node::Expr(id) = node
                && let Some((callee, namespace)) = file.call_with_string(id)
                && file.is_spelled(callee, "goog.module.get")
                && let namespace = namespace.name.as_str()
                && !self.namespaces.contains_key(namespace)
                && program.provider_of(namespace).is_some_and(|it| it != file.id)
                && runs_on_load(ancestors)
            {
                self.report(
                    [MISSING_REQUIRE_FOR_GOOG_MODULE_GET; 2],
                    true,
                    namespace,
                    file[id].range,
                );
            }
        });
    }

    /// `codes` are those for a use in a type and for a use in code.
    fn report(&self, codes: [Code; 2], is_strong: bool, namespace: &str, range: TextRange) {
        let function = if is_strong { "goog.require" } else { "goog.requireType" };
        let message = format!("`{namespace}` is used without its own `{function}`");
        let span = head(self.context.file(), range);
        self.context.report(
            Diagnostic::new(codes[usize::from(is_strong)], span, message)
                .with_help(format!("add `{function}('{namespace}')`")),
        );
    }
}
