use jsc_hir::DocId;
use jsc_jsdoc::TagKind;
use jsc_lint::{Context, Level, Need, Pass, Policy};
use jsc_lower::codes;

const DOCUMENTATION: &str = r#"
Names in annotations that are not types, and surplus type arguments.

A name that cannot be resolved is the unknown type from there on, and causes no further warning.

```js bad
/** @param {!Shpae} shape */
function draw(shape) {}
```

```js good
class Shape {}
/** @param {!Shape} shape */
function draw(shape) {}
```
"#;

pub(crate) fn pass() -> Pass {
    Pass::new("typeNames", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports([
            // Flow's library definitions, which are not read, may declare any name.
            Policy::warning(codes::UNRECOGNIZED_TYPE_ERROR)
                .in_flow(Level::Off)
                .in_groups(["dangerousUnrecognizedTypeError", "missingSourcesWarnings"]),
            Policy::warning(codes::UNRECOGNIZED_TYPEOF_ERROR),
            Policy::warning(codes::BOUNDED_GENERIC_TYPE_ERROR),
            Policy::warning(codes::TYPE_TOO_COMPLEX),
            Policy::warning(codes::TOO_MANY_TEMPLATE_PARAMS).in_groups(["tooManyTypeParams"]),
        ])
        .needs(Need::DeclaredTypes)
        .follows_type_checking()
        .including_externs()
        .on_doc(check_doc)
}

fn check_doc(context: &Context<'_>, id: DocId) {
    let (lowering, attached) = (context.lowering(), &context.file()[id]);
    // A comment that documents nothing is prose, unless it declares a type by name.
    if attached.owner.is_none() && attached.doc.aliases().all(|alias| alias.name.is_none()) {
        return;
    }
    let is_prose = |symbol| {
        context.program().symbol(symbol).declarations.iter().any(|it| {
            it.doc == Some(id)
                && it.file == context.file().id
                && lowering.ignores_signature_tags(symbol, it)
        })
    };
    if context.program().documented_symbol(context.file().id, id).is_some_and(is_prose) {
        return;
    }
    let site = lowering.site(context.file().id, id);
    let mut problems = Vec::new();
    attached.doc.for_each_type(|tag, written| {
        if !matches!(tag.kind, TagKind::Throws(_) | TagKind::TypeScriptType(_)) {
            lowering.lower_checked(site, written, &mut problems);
        }
    });
    problems.into_iter().for_each(|problem| context.report(problem));
}
