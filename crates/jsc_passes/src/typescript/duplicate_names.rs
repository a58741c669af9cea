use jsc_diagnostics::{Diagnostic, Name, Span};
use jsc_hir::{
    BindingKind, Declaration, DeclarationKind, ExprKind, File, FileRole, Meaning, PropertyId,
    PropertyKind, SymbolId,
};
use jsc_jsdoc::{DocFlags, TagKind};
use jsc_lint::{Context, Pass, Policy, ProgramContext};
use jsc_syntax::{DUPLICATE_PARAM, PARSE_ERROR, REDECLARED_VARIABLE_ERROR};
use rustc_hash::{FxHashMap, FxHashSet};

use super::typescript_pass;

jsc_diagnostics::codes! {
    /// Two declarations have the same name.
    DUPLICATE_NAME,
}

const DOCUMENTATION: &str = "
Types, globals and members that are declared twice.

Scripts share their top level, so a `let`, `const` or `class` in one clashes with the same name in
another. As in TypeScript, both declarations are reported.

```js bad
// @ts-check
/** @typedef {string} Id */
/** @typedef {number} Id */
```

```js good
// @ts-check
/** @typedef {string|number} Id */
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("duplicateNames", DOCUMENTATION)
        .reports([DUPLICATE_NAME].map(Policy::error))
        .on_file(check_file)
        .on_program(check_scripts)
}

fn clash(name: &str, span: Span, other: Span) -> Diagnostic {
    Diagnostic::new(DUPLICATE_NAME, span, format!("`{name}` is declared twice"))
        .with_related(other, "the other declaration")
        .with_help("rename or remove one of the two")
}

/// One finding for each of `spans`, if there are several.
fn clashes(name: Name, spans: &[Span]) -> impl Iterator<Item = Diagnostic> {
    let others = |position| spans.get(usize::from(position == 0));
    let pairs = spans.iter().enumerate().filter_map(move |(at, span)| Some((span, others(at)?)));
    pairs.map(move |(&span, &other)| clash(&name, span, other))
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    point_at_first_declarations(context);
    check_types(context);
    check_type_imports(context);
    for class in file.classes.values() {
        check_members(context, &class.members);
    }
    for expr in file.exprs.values() {
        if let ExprKind::Object(entries) = &expr.kind {
            check_members(context, entries);
        }
    }
}

/// The parser reports only the later of two declarations.
fn point_at_first_declarations(context: &Context<'_>) {
    let file = context.file();
    let caught = file.bindings.values().filter(|it| it.kind == BindingKind::Caught);
    let mut seen: FxHashSet<Span> = caught.map(|it| file.span(it.range)).collect();
    for later in &file.diagnostics {
        let Some(first) = later.related.first() else { continue };
        let is_export =
            later.code == PARSE_ERROR && file.syntax.is_repeated_export(later.span.range);
        if (is_export || [REDECLARED_VARIABLE_ERROR, DUPLICATE_PARAM].contains(&later.code))
            && seen.insert(first.span)
        {
            let number = if is_export {
                2528
            } else if later.code == DUPLICATE_PARAM {
                2300
            } else {
                2451
            };
            let clash = clash(file.text(first.span.range), first.span, later.span);
            context.report(clash.with_typescript_number(number));
        }
    }
}

fn check_type_imports(context: &Context<'_>) {
    let (file, mut places) = (context.file(), FxHashMap::<_, Vec<Span>>::default());
    for attached in file.docs.values() {
        for tag in &attached.doc.tags {
            let TagKind::Import(import) = &tag.kind else { continue };
            for local in import.names.iter().map(|it| it.local) {
                places
                    .entry((attached.scope, local.name))
                    .or_default()
                    .push(file.span(local.range));
            }
        }
    }
    places.iter().flat_map(|(key, spans)| clashes(key.1, spans)).for_each(|it| context.report(it));
}

fn check_members(context: &Context<'_>, members: &[PropertyId]) {
    use PropertyKind::{Getter, Method, Setter};
    let file = context.file();
    let mut seen: FxHashMap<_, (Span, PropertyKind)> = FxHashMap::default();
    for member in members.iter().filter(|_| members.len() > 1).map(|&it| &file[it]) {
        // A repeated private name, constructor or `__proto__` is a syntax error.
        let Some(key) = file.key_name(member.key).filter(|key| {
            !key.name.starts_with('#')
                && key.name != "__proto__"
                && member.kind != PropertyKind::Constructor
        }) else {
            continue;
        };
        let span = file.span(key.range);
        let (first, kind) =
            *seen.entry((key.name, member.is_static)).or_insert((span, member.kind));
        if first == span || matches!((kind, member.kind), (Getter, Setter) | (Setter, Getter)) {
            continue;
        }
        let number = match member.kind {
            PropertyKind::Value | PropertyKind::Shorthand => 1117,
            Method if kind == Method => 2393,
            _ => 2300,
        };
        context.report(clash(&key.name, span, first).with_typescript_number(number));
        if matches!(member.kind, Method | Getter | Setter) {
            context.report(clash(&key.name, first, span).with_typescript_number(number));
        }
    }
}

/// Reports the typedefs of the file that share their name with another, or with a class or enum.
fn check_types(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    let mut seen = FxHashSet::default();
    for (_, attached) in file.docs.iter() {
        for path in attached.doc.aliases().filter_map(|alias| alias.name.as_ref()) {
            let Some((&name, owners)) = path.segments.split_last() else { continue };
            let find = |meaning| {
                let first = path.segments[0];
                let mut scopes = file.scope_chain(attached.scope).take(if owners.is_empty() {
                    1
                } else {
                    usize::MAX
                });
                let local =
                    scopes.find_map(|scope| program.name_in(file.id, scope, first, meaning));
                let is_global = !owners.is_empty()
                    || program.is_script(file.id) && attached.scope == file.top_scope();
                let root = local
                    .or_else(|| program.free_name(file.id, first, meaning).filter(|_| is_global))?;
                program.resolve_path(root, &path.segments[1..], meaning)
            };
            let Some(alias) = find(Meaning::Type).filter(|&it| seen.insert(it)) else { continue };
            let declarations = |symbol: SymbolId| program.symbol(symbol).declarations.iter();
            let is_type = |it: &&Declaration| {
                let is_enum = || program.doc_of(it).is_some_and(|doc| doc.has(DocFlags::ENUM));
                program.file(it.file).source.role == FileRole::Code
                    && (matches!(
                        it.kind,
                        DeclarationKind::Class(_) | DeclarationKind::TypeAlias(_)
                    ) || is_enum())
            };
            let rivals = [Some(alias), find(Meaning::Value)].into_iter().flatten();
            let mut spans: Vec<Span> =
                rivals.flat_map(declarations).filter(is_type).map(Declaration::span).collect();
            // A typedef at the top of a CommonJS module is exported too.
            let exports = program.exports(file.id).filter(|_| {
                owners.is_empty() && attached.scope == file.top_scope() && !file.is_es_module
            });
            let exported = exports.and_then(|it| program.resolve_path(it, &[name], Meaning::Value));
            let is_whole_value =
                |it: &&Declaration| it.file == file.id && !is_written_on_exports(file, it);
            spans.extend(
                exported
                    .into_iter()
                    .flat_map(declarations)
                    .filter(is_type)
                    .filter(is_whole_value)
                    .map(Declaration::span),
            );
            spans.sort_by_key(|&span| program.order_of(span));
            spans.dedup();
            clashes(name, &spans)
                .filter(|it| it.span.file == file.id || spans.len() == 2)
                .for_each(|it| context.report(it));
        }
    }
}

/// Whether `declaration` is `exports.A = …`, which TypeScript lets share a name with a typedef.
fn is_written_on_exports(file: &File, declaration: &Declaration) -> bool {
    declaration.node.is_some_and(|node| {
        let text = file.text(file.range(node));
        text.starts_with("exports.") || text.starts_with("module.exports.")
    })
}

fn check_scripts(context: &ProgramContext<'_>) {
    let program = context.program();
    let mut globals: FxHashMap<Name, (Vec<Span>, bool)> = FxHashMap::default();
    let is_script = |file: &&File| file.source.role == FileRole::Code && program.is_script(file.id);
    for file in program.files().filter(is_script) {
        for binding in file.bindings.values().filter(|it| it.scope == file.top_scope()) {
            let (spans, is_exclusive) = globals.entry(binding.name).or_default();
            spans.push(file.span(binding.range));
            *is_exclusive |=
                matches!(binding.kind, BindingKind::Let | BindingKind::Const | BindingKind::Class);
        }
    }
    for (name, (spans, is_exclusive)) in &globals {
        if *is_exclusive {
            clashes(*name, spans).for_each(|it| context.report(it.with_typescript_number(2451)));
        }
    }
}
