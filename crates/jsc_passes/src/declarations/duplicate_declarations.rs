use jsc_diagnostics::{Diagnostic, Span};
use jsc_hir::{
    BindingId, BindingKind, Declaration, DeclarationFlags, DeclarationKind, FileRole, FunctionId,
    FunctionKind, Meaning, Node, PatternId, Symbol, SymbolId,
};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::Definition;
use jsc_types::Type;
use rustc_hash::FxHashMap;

use crate::support::{allows_duplicates, introduces_variable, is_tagged, relate, relate_symbol};

jsc_diagnostics::codes! {
    /// A name is declared twice with one type.
    DUP_VAR_DECLARATION,
    /// A name is declared twice with different types.
    DUP_VAR_DECLARATION_TYPE_MISMATCH,
    /// The name of a function hides a variable.
    FUNCTION_MASKS_VARIABLE,
}

const DOCUMENTATION: &str = "
Variables and properties that are given a type twice in one scope.

Only the first declaration counts. Externs may declare a built-in again, unless it is one of
the oldest globals of the language, such as `Array`, or a static member of one.

```js bad
const settings = {};
/** @type {number} */
settings.size = 1;
/** @type {number} */
settings.size = 2;
```

```js good
const settings = {};
/** @type {number} */
settings.size = 1;
settings.size = 2;
```
";

pub(super) fn pass() -> Pass {
    let codes = [DUP_VAR_DECLARATION, DUP_VAR_DECLARATION_TYPE_MISMATCH, FUNCTION_MASKS_VARIABLE];
    Pass::new("duplicateDeclarations", DOCUMENTATION)
        .in_groups(["checkTypes", "duplicate", "missingSourcesWarnings"])
        .reports(codes.map(Policy::warning))
        .needs(Need::InferredTypes)
        .starts_type_checking()
        .including_externs()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    for (id, symbol) in program.symbols(file.id).filter(|(_, it)| it.declarations.len() > 1) {
        check_symbol(context, id, symbol);
    }
    if file.source.role == FileRole::Code && program.is_script(file.id) {
        check_provided_names(context);
        check_built_in_names(context);
    }
    check_legacy_namespace(context);
    for (id, function) in file.functions.iter() {
        if function.kind == FunctionKind::Expression {
            check_own_name(context, id);
        } else if let Some(binding) = function.binding {
            check_hoisted_name(context, id, binding);
        }
        check_template_names(context, id);
    }
}

/// What one declaration says a symbol is.
#[derive(Clone, Copy, PartialEq)]
enum Stated {
    Class,
    /// An enum or a namespace, which is a new type each time.
    Unique,
    Value(Type),
}

fn stated(context: &Context<'_>, id: SymbolId, declaration: &Declaration) -> Option<Stated> {
    let (program, graph) = (context.program(), context.graph());
    let has = |tags| is_tagged(program, declaration, tags);
    let is_variable = program.symbol(id).parent.is_none();
    let is_in_class = matches!(declaration.node, Some(Node::Property(_)))
        && !declaration.flags.contains(DeclarationFlags::IN_LITERAL);
    let holder = program.symbol(id).parent.map(|it| program.symbol(it));
    // A prototype may be given a member again, and each literal has its own entries.
    let may_repeat = holder.is_some_and(|it| {
        it.slot == jsc_hir::Slot::Prototype
            || it.declarations.len() > 1 && declaration.flags.contains(DeclarationFlags::IN_LITERAL)
    });
    if is_in_class
        || may_repeat
        || program.is_built_in(declaration.file) && !is_of_the_language(context, id)
        || declaration.flags.contains(DeclarationFlags::QUOTED)
        || is_variable && !introduces_variable(declaration)
        || has(DocFlags::TYPEDEF) && !is_variable
    {
        return None;
    }
    match declaration.kind {
        DeclarationKind::Helper(_) | DeclarationKind::Descriptor(_) => None,
        DeclarationKind::Class(_) => Some(Stated::Class),
        _ if has(DocFlags::TYPEDEF) => Some(Stated::Value(Type::NEVER)),
        _ if has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE) => Some(Stated::Class),
        _ if has(DocFlags::ENUM) => Some(Stated::Unique),
        DeclarationKind::Function(function)
            if std::ptr::eq(declaration, &program.symbol(id).declarations[0])
                && context.lowering().is_declared_by_function(id, declaration) =>
        {
            Some(Stated::Value(context.lowering().function_type(declaration.file, function)))
        }
        _ => match context.lowering().annotated_type(id, declaration, graph.rules) {
            Some(ty) => Some(graph.expand(ty)).filter(|&it| it != Type::UNKNOWN).map(Stated::Value),
            None => (matches!(declaration.kind, DeclarationKind::Object(_))
                && has(DocFlags::CONST)
                && !is_variable)
                .then_some(Stated::Unique),
        },
    }
}

/// Whether `id` is one of the language's oldest globals, or a static member of one. Externs may
/// declare any other built-in again, since another compiler may lack it.
fn is_of_the_language(context: &Context<'_>, id: SymbolId) -> bool {
    const GLOBALS: [&str; 13] = [
        "Array", "Boolean", "Date", "Error", "Function", "JSON", "Math", "Number", "Object",
        "Promise", "RegExp", "String", "Symbol",
    ];
    let program = context.program();
    let root = program.symbol(program.symbol(id).parent.unwrap_or(id));
    root.parent.is_none() && root.slot.name().is_some_and(|it| GLOBALS.contains(&it.as_str()))
}

fn check_symbol(context: &Context<'_>, id: SymbolId, symbol: &Symbol) {
    let (program, graph) = (context.program(), context.graph());
    let may_state = |it: &&Declaration| {
        it.doc.is_some()
            || matches!(
                it.kind,
                DeclarationKind::Function(_)
                    | DeclarationKind::Class(_)
                    | DeclarationKind::Parameter(..)
            )
    };
    let candidates = symbol.declarations.iter().filter(may_state);
    if candidates.clone().nth(1).is_none() {
        return;
    }
    // Externs have the authority, but the built-in was there first.
    let mut candidates: Vec<_> = candidates.collect();
    candidates.sort_by_key(|it| !program.is_built_in(it.file));
    let mut firsts = FxHashMap::default();
    for declaration in candidates {
        if program.file(declaration.file).source.role == FileRole::Code
            && firsts.values().any(|it: &(&Declaration, Stated)| program.is_built_in(it.0.file))
        {
            continue;
        }
        let Some(later) = stated(context, id, declaration) else { continue };
        let scope = declaration.function.map(|function| (declaration.file, function));
        let (first, earlier) = *firsts.entry(scope).or_insert((declaration, later));
        let is_allowed = |it| allows_duplicates(program, it);
        if std::ptr::eq(first, declaration) || is_allowed(first) || is_allowed(declaration) {
            continue;
        }
        let is_same = match (earlier, later) {
            // Its spelling here may differ from that of the externs which were written against.
            _ if program.is_built_in(first.file) => true,
            (Stated::Value(a), Stated::Value(b)) => a == b || graph.display(a) == graph.display(b),
            _ => earlier == later && later == Stated::Class,
        };
        // A bare `a.b;` announces a property, and an accessor is half of one.
        let is_announced = first.kind == DeclarationKind::Stub && symbol.parent.is_some()
            || matches!(first.kind, DeclarationKind::Getter(_) | DeclarationKind::Setter(_));
        if is_same && is_announced {
            continue;
        }
        let name = program.qualified_name(id);
        let mut diagnostic = duplicate(&name, declaration.span(), is_same);
        if let (Stated::Value(a), Stated::Value(b), false) = (earlier, later, is_same) {
            diagnostic.message +=
                &format!("\nfirst: {}\nnow  : {}", graph.display(a), graph.display(b));
        }
        context.report(relate(program, diagnostic, first.span(), "first declared here"));
    }
}

fn duplicate(name: &str, span: Span, is_same: bool) -> Diagnostic {
    let (code, manner) = match is_same {
        true => (DUP_VAR_DECLARATION, ""),
        false => (DUP_VAR_DECLARATION_TYPE_MISMATCH, ", with another type"),
    };
    Diagnostic::new(code, span, format!("`{name}` is declared again{manner}"))
        .with_help("keep one declaration, or rename one of the two")
}

/// `goog.provide` makes an object of a name, which externs may have given to a function.
fn check_provided_names(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    for provided in &program.summary(file.id).provides {
        let symbol = program.global(provided.name, file.id).map(|it| program.symbol(it));
        if let Some(first) = symbol.and_then(|it| it.declarations.first())
            && matches!(first.kind, DeclarationKind::Function(_) | DeclarationKind::Class(_))
            && program.file(first.file).source.role == FileRole::Externs
        {
            let diagnostic = duplicate(&provided.name, file.span(provided.range), false);
            context.report(diagnostic.with_related(first.span(), "first declared here"));
        }
    }
}

/// Reports a `goog.module` whose legacy namespace the externs declare as something else.
fn check_legacy_namespace(context: &Context<'_>) -> Option<()> {
    let (program, lowering, file, graph) =
        (context.program(), context.lowering(), context.file(), context.graph());
    let name = program
        .summary(file.id)
        .provides
        .first()
        .filter(|_| program.summary(file.id).kind == jsc_hir::ModuleKind::Goog)?;
    let path: Vec<_> = name.name.split('.').map(jsc_diagnostics::Name::from).collect();
    let global =
        program.resolve_path(program.global(path[0], file.id)?, &path[1..], Meaning::Value)?;
    let first = program
        .symbol(global)
        .declarations
        .first()
        .filter(|it| program.file(it.file).source.role == FileRole::Externs)?;
    file.exprs.iter().find(|(id, _)| file.is_spelled(*id, "goog.module.declareLegacyNamespace"))?;
    let [found, required] =
        [program.exports(file.id)?, global].map(|it| lowering.value(it, graph.rules).ty);
    if !graph.is_assignable(found, required) {
        let message =
            format!("the exports of `{}` do not fit its declaration in externs", name.name);
        let diagnostic =
            Diagnostic::new(jsc_infer::codes::TYPE_MISMATCH, file.span(name.range), message);
        context.report(relate(
            program,
            super::hierarchy::with_types(graph, diagnostic, found, required),
            first.span(),
            "declared here",
        ));
    }
    Some(())
}

/// Reports the global classes of this file that take the name of a built-in class.
fn check_built_in_names(context: &Context<'_>) {
    let (program, lowering, file) = (context.program(), context.lowering(), context.file());
    for (id, binding) in file.bindings.iter().filter(|(_, it)| it.scope == file.top_scope()) {
        let Some(built_in) = program.built_in(binding.name) else { continue };
        let declarations = &program.symbol(program.variable(file.id, id)).declarations;
        let is_class = |it: &&Declaration| {
            it.file == file.id
                && is_tagged(program, it, DocFlags::CONSTRUCTOR | DocFlags::INTERFACE)
        };
        if let Some(own) = declarations.iter().find(is_class)
            && matches!(lowering.definition(built_in), Some(Definition::Class(it)) if program.is_built_in(it.file))
        {
            let diagnostic = duplicate(&binding.name, own.span(), true);
            context.report(diagnostic.with_label("a built-in has this name"));
        }
    }
}

/// A function declaration takes the place of a parameter or an earlier `var` of its name.
fn check_hoisted_name(context: &Context<'_>, function: FunctionId, binding: BindingId) {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let variable = program.variable(file.id, binding);
    let stated = || context.lowering().stated_type(variable, graph.rules);
    if let Some(name) = file[function].name
        && matches!(file[binding].kind, BindingKind::Var | BindingKind::Parameter)
        && file[file[binding].scope].function.is_some()
        && !stated().is_some_and(|it| graph.is_callable(graph.non_nullish(graph.expand(it))))
    {
        let message = format!("this function replaces the variable `{}`", name.name);
        let diagnostic = Diagnostic::new(FUNCTION_MASKS_VARIABLE, file.span(name.range), message);
        context.report(diagnostic.with_related(file.span(file[binding].range), "declared here"));
    }
}

fn check_own_name(context: &Context<'_>, function: FunctionId) {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let Some(name) = file[function].name.filter(|_| file[function].binding.is_some()) else {
        return;
    };
    let mut outer = file.scope_chain(file[function].scope).skip(1);
    let local = outer.find_map(|scope| file.binding_in(scope, name.name));
    let hidden = local.map(|it| program.variable(file.id, it));
    let Some(hidden) = hidden.or_else(|| program.free_name(file.id, name.name, Meaning::Value))
    else {
        return;
    };
    let declarations = &program.symbol(hidden).declarations;
    let Some(first) = declarations.first().filter(|it| introduces_variable(it)) else { return };
    let stated = context.lowering().stated_type(hidden, graph.rules);
    let ty = stated.unwrap_or_else(|| context.lowering().value(hidden, graph.rules).ty);
    let ty = graph.non_nullish(graph.expand(ty));
    let is_certain = stated.is_some() || matches!(first.kind, DeclarationKind::Parameter(..));
    if !graph.is_callable(ty) && (is_certain || !graph.is_unknown(ty)) {
        let message = format!("the name of this function hides the variable `{}`", name.name);
        let diagnostic = Diagnostic::new(FUNCTION_MASKS_VARIABLE, file.span(name.range), message)
            .with_help("rename the function, or leave its name out");
        context.report(relate_symbol(program, diagnostic, Some(hidden), "hidden inside it"));
    }
}

/// Closure declares a function's type parameters in the scope of its parameters.
fn check_template_names(context: &Context<'_>, function: FunctionId) {
    let file = context.file();
    let doc = file.doc(file[function].doc).filter(|doc| doc.has(DocFlags::TEMPLATE));
    for parameter in doc.into_iter().flat_map(|doc| doc.type_parameters()) {
        let name = parameter.name.name;
        let Some(binding) = file.binding_in(file[function].scope, name) else { continue };
        let is_it = |&it: &PatternId| file.plain_binding(it) == Some(binding);
        if let Some(position) = file[function].params.iter().position(is_it)
            && context.lowering().param_annotation(file.id, function, position).is_some()
        {
            let diagnostic = duplicate(&name, file.span(file[binding].range), false);
            let first = file.span(parameter.name.range);
            context.report(diagnostic.with_related(first, "a type parameter has this name"));
        }
    }
}
