use jsc_diagnostics::{Code, Diagnostic, Span};
use jsc_hir::{
    Declaration, DeclarationKind, DocId, ExprKind, FileRole, Meaning, Node, StmtKind, SymbolId,
};
use jsc_jsdoc::{Doc, DocFlags, DocStyle, Path, TagKind, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::{Definition, Resolution};

use super::supertypes::CYCLIC_INHERITANCE_ERROR;
use crate::support::{first_word, function_head, is_tagged, relate_symbol};

jsc_diagnostics::codes! {
    /// An enum is neither an object literal nor another enum.
    ENUM_INITIALIZER_NOT_ENUM,
    /// A constructor is declared without a value.
    CTOR_INITIALIZER_NOT_CTOR,
    /// An interface is declared without a value.
    IFACE_INITIALIZER_NOT_IFACE,
    /// An alias is tagged as another kind of type than its original.
    INCOMPATIBLE_ALIAS_ANNOTATION,
    /// A tag for classes is on a plain function.
    CONSTRUCTOR_REQUIRED,
    /// `@extends` is on a plain function.
    EXTENDS_WITHOUT_TYPEDEF,
    /// One annotation is on several variables.
    MULTIPLE_VAR_DEF,
    /// `@lends` names nothing.
    UNKNOWN_LENDS,
    /// `@lends` names what is not an object.
    LENDS_ON_NON_OBJECT,
    /// A type parameter of a class has a transformation.
    TEMPLATE_TRANSFORMATION_ON_CLASS,
}

const DOCUMENTATION: &str = "
Declarations whose value is not what their tags say.

An `@enum` is an object literal or another enum, a `@constructor` has a function, `@extends` and
`@implements` need a class, and `@lends` names an object.

```js bad
/** @enum {number} */
const Size = 1;
```

```js good
/** @enum {number} */
const Size = {SMALL: 1};
```
";

const CLASS_TAGS: DocFlags = DocFlags::CONSTRUCTOR.union(DocFlags::INTERFACE);

pub(super) fn pass() -> Pass {
    let codes = [
        CTOR_INITIALIZER_NOT_CTOR,
        IFACE_INITIALIZER_NOT_IFACE,
        CONSTRUCTOR_REQUIRED,
        EXTENDS_WITHOUT_TYPEDEF,
        MULTIPLE_VAR_DEF,
        UNKNOWN_LENDS,
        LENDS_ON_NON_OBJECT,
        TEMPLATE_TRANSFORMATION_ON_CLASS,
    ];
    Pass::new("declaredValues", DOCUMENTATION)
        .reports(codes.map(|code| Policy::warning(code).in_groups(["checkTypes"])))
        .reports([ENUM_INITIALIZER_NOT_ENUM, INCOMPATIBLE_ALIAS_ANNOTATION].map(Policy::warning))
        .needs(Need::DeclaredTypes)
        .follows_type_checking()
        .including_externs()
        .only_in_closure()
        .on_file(check_file)
}

fn report(context: &Context<'_>, code: Code, span: Span, message: &str, help: &str) {
    context.report(Diagnostic::new(code, span, message).with_help(help));
}

fn check_file(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    for (id, attached) in file.docs.iter() {
        let doc = &attached.doc;
        match attached.owner {
            Some(Node::Stmt(stmt)) if doc.style == DocStyle::Block => {
                if matches!(&file[stmt].kind, StmtKind::Var { declarators, .. } if declarators.len() > 1)
                {
                    let (span, help) =
                        (first_word(file, file[stmt].range), "declare each on its own");
                    report(
                        context,
                        MULTIPLE_VAR_DEF,
                        span,
                        "one comment documents several variables",
                        help,
                    );
                }
            }
            Some(Node::Expr(expr)) if matches!(file[expr].kind, ExprKind::Lends { .. }) => {
                check_lends(context, id, first_word(file, file[expr].range));
            }
            _ => {}
        }
        if doc.has(CLASS_TAGS | DocFlags::ENUM | DocFlags::TEMPLATE)
            && let Some(symbol) = program.documented_symbol(file.id, id)
            && let Some(definition) = context.lowering().definition(symbol)
            && (definition.declaration().file, definition.declaration().doc) == (file.id, Some(id))
        {
            match definition {
                Definition::Enum(it) => check_enum(context, symbol, it, doc),
                Definition::Class(it) => check_class(context, symbol, it, doc),
                _ => {}
            }
        }
    }
    for (id, function) in file.functions.iter() {
        if let Some(doc) = file.doc(function.doc).filter(|doc| !doc.has(CLASS_TAGS))
            && function.kind != jsc_hir::FunctionKind::Constructor
        {
            check_plain_function(context, doc, || function_head(file, id));
        }
    }
}

fn check_plain_function(context: &Context<'_>, doc: &Doc, place: impl Fn() -> Span) {
    for tag in &doc.tags {
        let code = match tag.kind {
            TagKind::Extends(_) => EXTENDS_WITHOUT_TYPEDEF,
            TagKind::Implements(_) => CONSTRUCTOR_REQUIRED,
            TagKind::Marker if tag.name.name == "struct" || tag.name.name == "dict" => {
                CONSTRUCTOR_REQUIRED
            }
            _ => continue,
        };
        let message = format!("`@{}` is on a function that is not a class", tag.name.name);
        report(context, code, place(), &message, "add `@constructor`, or remove the tag");
    }
}

fn check_enum(context: &Context<'_>, symbol: SymbolId, declaration: &Declaration, doc: &Doc) {
    let (file, lowering) = (context.file(), context.lowering());
    let is_valid = match declaration.kind {
        DeclarationKind::Object(_) => true,
        DeclarationKind::Value(value) => {
            let value = match file[value].kind {
                ExprKind::Cast { value, .. } => value,
                _ => value,
            };
            let root = &file[file.split_dotted(value).0].kind;
            matches!(root, ExprKind::Name { .. } | ExprKind::This | ExprKind::Object(_))
        }
        DeclarationKind::Stub => file.source.role != FileRole::Code,
        _ => false,
    };
    if !is_valid {
        let (message, help) =
            ("this enum has no elements", "give it an object literal or another enum");
        report(context, ENUM_INITIALIZER_NOT_ENUM, declaration.span(), message, help);
    }
    if let Some((written, site)) = doc.enum_type().zip(lowering.site_of(declaration))
        && let TypeExprKind::Name(path, _) = &written.kind
        && matches!(lowering.resolve(site, &path.segments), Resolution::Definition(it) if it == symbol)
    {
        let (message, help) = ("this enum is its own element type", "name the type of its values");
        report(context, CYCLIC_INHERITANCE_ERROR, file.span(written.range), message, help);
    }
}

fn check_class(context: &Context<'_>, symbol: SymbolId, declaration: &Declaration, doc: &Doc) {
    let (program, span) = (context.program(), declaration.span());
    if doc.type_parameters().any(|it| it.written_transformation().is_some()) {
        let message = "a type parameter of a class cannot be computed";
        report(context, TEMPLATE_TRANSFORMATION_ON_CLASS, span, message, "remove `:= … =:`");
    }
    if declaration.kind == DeclarationKind::Stub && context.file().source.role == FileRole::Code {
        let (code, message) = match doc.has(DocFlags::INTERFACE) {
            true => (IFACE_INITIALIZER_NOT_IFACE, "this interface has no value"),
            false => (CTOR_INITIALIZER_NOT_CTOR, "this constructor has no value"),
        };
        report(context, code, span, message, "give it a function or a class");
    }
    let original = program.target(symbol, Meaning::Value).filter(|&it| it != symbol);
    let Some(Definition::Class(other)) = original.and_then(|it| context.lowering().definition(it))
    else {
        return;
    };
    let tag_of =
        |it| match [DocFlags::RECORD, DocFlags::INTERFACE].map(|tag| is_tagged(program, it, tag)) {
            [true, _] => "@record",
            [_, true] => "@interface",
            _ => "@constructor",
        };
    let (own, actual) = (tag_of(declaration), tag_of(other));
    if doc.has(CLASS_TAGS) && own != actual {
        let message = format!("this alias is marked `{own}`, but its original is `{actual}`");
        let diagnostic = Diagnostic::new(INCOMPATIBLE_ALIAS_ANNOTATION, span, message)
            .with_help("mark an alias `@const`");
        context.report(relate_symbol(program, diagnostic, original, "the original"));
    }
}

fn check_lends(context: &Context<'_>, doc: DocId, span: Span) {
    let (program, lowering, graph) = (context.program(), context.lowering(), context.graph());
    let file = context.file();
    let path: Option<&Path> = file[doc].doc.tags.iter().find_map(|tag| match &tag.kind {
        TagKind::Lends(path) => Some(path),
        _ => None,
    });
    let Some(path) = path else { return };
    let site = lowering.site(file.id, doc);
    let named = path.segments.strip_suffix(&["prototype".into()]).unwrap_or(&path.segments);
    let target = lowering.resolve_value(site, named);
    let name = file.text(path.range);
    match target.filter(|&it| !program.symbol(it).declarations.is_empty()) {
        None => {
            let message = format!("`@lends` names `{name}`, which nothing declares");
            report(context, UNKNOWN_LENDS, span, &message, "correct the name, or declare it");
        }
        Some(target) => {
            let ty = graph.non_nullish(graph.expand(lowering.value(target, graph.rules).ty));
            if !graph.is_unknown(ty) && !graph.alternatives(ty).all(|it| graph.is_object(it)) {
                let message =
                    format!("`@lends` names `{name}`, which is a `{}`", graph.display(ty));
                report(context, LENDS_ON_NON_OBJECT, span, &message, "name an object");
            }
        }
    }
}
