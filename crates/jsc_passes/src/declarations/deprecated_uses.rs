use jsc_diagnostics::{Code, Diagnostic, Name, TextRange};
use jsc_hir::{Declaration, ExprId, ExprKind, Meaning, SymbolId};
use jsc_jsdoc::{DocFlags, TagKind};
use jsc_lint::{Context, Level, Need, Pass, Policy};
use jsc_lower::Definition;
use rustc_hash::FxHashSet;

use super::member_uses::{first_tagged, for_each_use, property_symbols};
use crate::support::{functions_around, relate, tagged, variable_of};

jsc_diagnostics::codes! {
    /// A deprecated variable is used.
    DEPRECATED_VAR,
    /// A variable that is deprecated with an explanation is used.
    DEPRECATED_VAR_REASON,
    /// A deprecated property is used.
    DEPRECATED_PROP,
    /// A property that is deprecated with an explanation is used.
    DEPRECATED_PROP_REASON,
    /// A deprecated class is used.
    DEPRECATED_CLASS,
    /// A class that is deprecated with an explanation is used.
    DEPRECATED_CLASS_REASON,
}

const DOCUMENTATION: &str = "
Uses of variables, properties and classes that are marked `@deprecated`.

Code that is deprecated itself may use them, and so may assignments. At the top level only calls
count, so that a library can still export what it has deprecated.

```js bad
/** @deprecated Use draw. */
function paint() {}
paint();
```

```js good
function draw() {}
draw();
```
";

/// For each kind of name, the codes without and with an explanation.
const OF_VARIABLE: [Code; 2] = [DEPRECATED_VAR, DEPRECATED_VAR_REASON];
const OF_PROPERTY: [Code; 2] = [DEPRECATED_PROP, DEPRECATED_PROP_REASON];
const OF_CLASS: [Code; 2] = [DEPRECATED_CLASS, DEPRECATED_CLASS_REASON];

pub(super) fn pass() -> Pass {
    let codes = [OF_VARIABLE, OF_PROPERTY, OF_CLASS].into_iter().flatten();
    Pass::new("deprecatedUses", DOCUMENTATION)
        .in_groups(["deprecated"])
        .reports(codes.map(|code| Policy::off(code).when_verbose(Level::Warning)))
        .needs(Need::InferredTypes)
        .follows_type_checking()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    let (mut called, mut assigned) = (FxHashSet::default(), FxHashSet::default());
    for expr in file.exprs.values() {
        match expr.kind {
            ExprKind::Call { callee, .. } | ExprKind::New { callee, .. } => called.insert(callee),
            ExprKind::Assign { op: None, target, .. } => assigned.insert(target),
            _ => false,
        };
    }
    let check = |symbols: &[SymbolId], codes, name, range, expr: Option<ExprId>| {
        let Some((symbol, declaration)) = deprecation(context, symbols) else { return };
        let is_among = |set: &FxHashSet<ExprId>| expr.is_some_and(|it| set.contains(&it));
        let is_top_level = functions_around(file, range).next().is_none();
        if is_among(&assigned)
            || (declaration.file, declaration.range) == (file.id, range)
            || is_top_level && !is_among(&called)
            || is_in_deprecated_code(context, range)
        {
            return;
        }
        let is_class = matches!(context.lowering().definition(symbol), Some(Definition::Class(_)));
        report(context, if is_class { OF_CLASS } else { codes }, name, range, declaration);
    };
    for_each_use(context, |object, name, expr| {
        let symbols = property_symbols(context, object, name.name);
        check(&symbols, OF_PROPERTY, name.name, name.range, expr);
    });
    for (id, expr) in file.exprs.iter() {
        if let ExprKind::Name { name, .. } = expr.kind {
            check(
                variable_of(program, file, id).as_slice(),
                OF_VARIABLE,
                name,
                expr.range,
                Some(id),
            );
        }
    }
}

/// The deprecated declaration among `symbols`, or that of the class which the first is an alias of.
fn deprecation<'a>(
    context: &Context<'a>,
    symbols: &[SymbolId],
) -> Option<(SymbolId, &'a Declaration)> {
    first_tagged(context, symbols, DocFlags::DEPRECATED).or_else(|| {
        let original = context.program().target(*symbols.first()?, Meaning::Value)?;
        let found = first_tagged(context, &[original], DocFlags::DEPRECATED)?;
        matches!(context.lowering().definition(original)?, Definition::Class(_)).then_some(found)
    })
}

fn is_in_deprecated_code(context: &Context<'_>, range: TextRange) -> bool {
    let (program, file) = (context.program(), context.file());
    let is_deprecated = |it| tagged(program, it, DocFlags::DEPRECATED).is_some();
    functions_around(file, range).any(|function| {
        file.doc(file[function].doc).is_some_and(|doc| doc.has(DocFlags::DEPRECATED))
            || program.function_symbol(file.id, function).is_some_and(|symbol| {
                let owner =
                    context.lowering().owner_class(symbol).or(program.symbol(symbol).parent);
                is_deprecated(symbol) || owner.is_some_and(is_deprecated)
            })
    })
}

fn report(
    context: &Context<'_>,
    [plain, explained]: [Code; 2],
    name: Name,
    range: TextRange,
    declaration: &Declaration,
) {
    let program = context.program();
    let mut tags = program.doc_of(declaration).into_iter().flat_map(|doc| &doc.tags);
    let reason = tags.find_map(|tag| match tag.kind {
        TagKind::Deprecated(reason) => Some(program.file(declaration.file).text(reason)),
        _ => None,
    });
    let words: Vec<_> =
        reason.unwrap_or_default().split_whitespace().filter(|&it| it != "*").collect();
    let (code, message) = match words.is_empty() {
        true => (plain, format!("`{name}` is deprecated")),
        false => (explained, format!("`{name}` is deprecated: {}", words.join(" "))),
    };
    let diagnostic = Diagnostic::new(code, context.file().span(range), message);
    context.report(relate(program, diagnostic, declaration.span(), "deprecated here"));
}
