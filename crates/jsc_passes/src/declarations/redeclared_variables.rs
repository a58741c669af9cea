use jsc_diagnostics::Diagnostic;
use jsc_hir::{
    BindingFlags, BindingKind, Declaration, DeclarationFlags, DeclarationKind, FileRole, ScopeKind,
    StmtKind, Symbol,
};
use jsc_lint::{Context, Level, Pass, Policy};

use jsc_syntax::{BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR, REDECLARED_VARIABLE_ERROR};

use crate::support::{allows_duplicates, introduces_variable, leading_declarations, relate};

jsc_diagnostics::codes! {
    /// A global is declared twice with `var` or `function`.
    VAR_MULTIPLY_DECLARED_ERROR,
    /// A local variable is declared twice with `var` or `function`.
    REDECLARED_VARIABLE,
    /// A function or a parameter is named `arguments`.
    VAR_ARGUMENTS_SHADOWED_ERROR,
}

const DOCUMENTATION: &str = "
Variables that are declared twice.

Both declarations make one variable, so the second overwrites the first. The top levels of all
scripts are one scope.

```js bad
var count = 1;
var count = 2;
```

```js good
var count = 1;
count = 2;
```
";

pub(super) fn pass() -> Pass {
    let policy = |code, level| {
        let groups = ["checkVars", "duplicate", "missingSourcesWarnings"];
        Policy::off(code).when_verbose(level).when_advanced(level).in_groups(groups)
    };
    Pass::new("redeclaredVariables", DOCUMENTATION)
        .reports([
            policy(VAR_MULTIPLY_DECLARED_ERROR, Level::Error),
            policy(REDECLARED_VARIABLE, Level::Warning),
            Policy::error(BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR),
            Policy::error(VAR_ARGUMENTS_SHADOWED_ERROR),
        ])
        .including_externs()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    // The parser reports the redeclarations that the language forbids.
    let is_well_formed = file.diagnostics.iter().all(|it| it.code != REDECLARED_VARIABLE_ERROR);
    for (id, binding) in file.bindings.iter() {
        let is_global = binding.scope == file.top_scope() && program.is_script(file.id);
        let is_hoisted = matches!(binding.kind, BindingKind::Var | BindingKind::Function);
        if is_global
            || (is_well_formed || is_hoisted) && binding.flags.contains(BindingFlags::REDECLARED)
        {
            let is_in_block = file[binding.scope].kind == ScopeKind::Block;
            let symbol = program.symbol(program.variable(file.id, id));
            check_variable(context, symbol, is_global, is_in_block);
        }
        if binding.name == "arguments"
            && matches!(
                binding.kind,
                BindingKind::Function | BindingKind::OwnName | BindingKind::Parameter
            )
        {
            let (span, message) =
                (file.span(binding.range), "this hides the function's `arguments`");
            context.report(
                Diagnostic::new(VAR_ARGUMENTS_SHADOWED_ERROR, span, message).with_help("rename it"),
            );
        }
    }
    // Its code cannot be switched off, so it goes by the level of its nearest kin.
    if context.is_enabled(BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR) && is_well_formed {
        check_caught_names(context);
    }
}

/// The language lets a `var` in `catch (e)` be named `e`, and Closure Compiler does not.
fn check_caught_names(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    for stmt in file.stmts.values() {
        let StmtKind::Try { caught: Some(caught), handler: Some(handler), .. } = stmt.kind else {
            continue;
        };
        let Some(caught) = file.plain_binding(caught).map(|it| &file[it]) else { continue };
        let outer = file[caught.scope].function.map_or(file.top_scope(), |it| file[it].scope);
        let Some(variable) = file.binding_in(outer, caught.name) else { continue };
        let mut declarations = leading_declarations(program, program.variable(file.id, variable));
        let is_inside = |it: &&Declaration| {
            it.file == file.id
                && introduces_variable(it)
                && file[handler].range.contains_range(it.range)
        };
        if let Some(again) = declarations.find(is_inside) {
            let message = format!("`{}` is already the name of what was caught", caught.name);
            let diagnostic = Diagnostic::new(REDECLARED_VARIABLE_ERROR, again.span(), message);
            context.report(diagnostic.with_related(file.span(caught.range), "declared here"));
        }
    }
}

fn check_variable(context: &Context<'_>, symbol: &Symbol, is_global: bool, is_in_block: bool) {
    let (program, file) = (context.program(), context.file());
    let Some(name) = symbol.slot.name() else { return };
    let declares = |it: &&Declaration| {
        introduces_variable(it)
            && !program.is_built_in(it.file)
            && !matches!(it.kind, DeclarationKind::Provide | DeclarationKind::TypeAlias(_))
    };
    let Some(first) = symbol.declarations.iter().find(declares) else { return };
    let is_lexical = |it: &Declaration| {
        let file = program.file(it.file);
        file.binding_in(file.top_scope(), name).is_some_and(|it| {
            matches!(file[it].kind, BindingKind::Let | BindingKind::Const | BindingKind::Class)
        })
    };
    let later = symbol.declarations.iter().filter(declares).skip(1);
    for again in later.filter(|it| it.file == file.id && file.source.role == FileRole::Code) {
        let code = if is_global && (is_lexical(first) || is_lexical(again)) {
            // Within one file this is a syntax error, which the parser has reported.
            if first.file == again.file {
                continue;
            }
            BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR
        } else if allows_duplicates(program, first) || allows_duplicates(program, again) {
            continue;
        } else if is_global {
            VAR_MULTIPLY_DECLARED_ERROR
        } else if first.flags.contains(DeclarationFlags::CONDITIONAL) && !is_in_block {
            // Each loop and branch may declare its own.
            continue;
        } else {
            REDECLARED_VARIABLE
        };
        let diagnostic = Diagnostic::new(code, again.span(), format!("`{name}` is declared again"))
            .with_help("assign to it without declaring it, or rename one of the two");
        context.report(relate(program, diagnostic, first.span(), "first declared here"));
    }
}
