use jsc_diagnostics::{Diagnostic, Span};
use jsc_hir::{DeclarationKind, DocId, FunctionId, FunctionKind, PatternKind, ScopeKind};
use jsc_jsdoc::{DocFlags, Param, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::ParamAnnotation;
use jsc_types::ParamKind;

use crate::support::{first_word, function_head};

jsc_diagnostics::codes! {
    /// `@param` names no parameter.
    INEXISTENT_PARAM,
    /// A required parameter follows an optional one.
    OPTIONAL_ARG_AT_END,
    /// A parameter follows one that takes any number of arguments.
    VAR_ARGS_MUST_BE_LAST,
}

const DOCUMENTATION: &str = "
`@param` tags that name no parameter, and parameters in an order that no call can follow.

```js bad
/** @param {number} widht */
function resize(width) {}
```

```js good
/** @param {number} width */
function resize(width) {}
```
";

pub(super) fn pass() -> Pass {
    let codes = [INEXISTENT_PARAM, OPTIONAL_ARG_AT_END];
    Pass::new("parameterLists", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(codes.map(|code| Policy::warning(code).in_groups(["functionParams"])))
        .reports([Policy::warning(VAR_ARGS_MUST_BE_LAST)])
        .needs(Need::DeclaredTypes)
        .starts_type_checking()
        .including_externs()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for (id, function) in file.functions.iter() {
        if let Some(doc) = function.doc.filter(|&it| file[it].doc.has(DocFlags::SIGNATURE)) {
            check_names(context, id, doc);
        }
        let is_typed_whole = file.doc(function.doc).is_some_and(|it| it.declared_type().is_some());
        if function.params.len() > 1 && !is_typed_whole {
            let kinds = (0..function.params.len()).map(|position| kind_at(context, id, position));
            check_order(context, kinds, || head(context, id));
        }
    }
    for (id, attached) in file.docs.iter().filter(|(_, it)| it.doc.has(DocFlags::SIGNATURE)) {
        let symbol = context.program().documented_symbol(file.id, id);
        let first = symbol.and_then(|it| context.program().symbol(it).declarations.first());
        if let Some(stub) = first.filter(|it| {
            (it.file, it.doc) == (file.id, Some(id))
                && matches!(it.kind, DeclarationKind::Stub | DeclarationKind::Value(_))
        }) {
            check_order(context, attached.doc.params().map(kind_of_tag), || stub.span());
        }
    }
}

/// Closure Compiler reports on a constructor at its class.
fn head(context: &Context<'_>, function: FunctionId) -> Span {
    let file = context.file();
    match file[file[function].scope].parent.map(|it| file[it].kind) {
        Some(ScopeKind::Class(class)) if file[function].kind == FunctionKind::Constructor => {
            let class = &file[class];
            class.name.map_or_else(|| first_word(file, class.range), |it| file.span(it.range))
        }
        _ => function_head(file, function),
    }
}

fn check_names(context: &Context<'_>, id: FunctionId, doc: DocId) {
    let file = context.file();
    let function = &file[id];
    for (position, tag) in file[doc].doc.params().enumerate() {
        let Some(name) = tag.name else { continue };
        let is_named = file
            .binding_in(function.scope, name.name)
            .is_some_and(|it| file[it].kind == jsc_hir::BindingKind::Parameter);
        let is_pattern = function
            .params
            .get(position)
            .is_some_and(|&it| !matches!(file[it].kind, PatternKind::Binding(_)));
        if !is_named && !is_pattern {
            let message = format!("this function has no parameter `{}`", name.name);
            let diagnostic = Diagnostic::new(INEXISTENT_PARAM, head(context, id), message)
                .with_related(file.span(name.range), "documented here")
                .with_help("correct the name, or remove the tag");
            context.report(diagnostic);
        }
    }
}

fn kind_of_type(written: Option<&TypeExpr>) -> ParamKind {
    match written.map(|it| &it.kind) {
        Some(TypeExprKind::Optional(_)) => ParamKind::Optional,
        Some(TypeExprKind::Rest(_)) => ParamKind::Rest,
        _ => ParamKind::Required,
    }
}

fn kind_of_tag(tag: &Param) -> ParamKind {
    if tag.bracketed { ParamKind::Optional } else { kind_of_type(tag.ty.as_ref()) }
}

fn kind_at(context: &Context<'_>, function: FunctionId, position: usize) -> ParamKind {
    let (file, lowering) = (context.file(), context.lowering());
    let pattern = &file[file[function].params[position]];
    if pattern.rest {
        return ParamKind::Rest;
    }
    if pattern.default.is_some() {
        return ParamKind::Optional;
    }
    match lowering.param_annotation(file.id, function, position) {
        Some(ParamAnnotation::Inline(_, written)) => kind_of_type(Some(written)),
        Some(ParamAnnotation::Tag(_, tag)) if tag.ty.is_some() => kind_of_tag(tag),
        // An override takes what it leaves unsaid from its original.
        _ => {
            let signature = context.graph().signature(lowering.function_type(file.id, function));
            let param = signature.and_then(|it| it.params.get(position));
            param.map_or(ParamKind::Required, |it| it.kind)
        }
    }
}

fn check_order(
    context: &Context<'_>,
    kinds: impl Iterator<Item = ParamKind>,
    place: impl FnOnce() -> Span,
) {
    let mut previous = ParamKind::Required;
    for (position, kind) in (1..).zip(kinds) {
        let (code, fault, help) = match (previous, kind) {
            (ParamKind::Rest, _) => (
                VAR_ARGS_MUST_BE_LAST,
                "follows one that takes all remaining arguments",
                "move the `...` parameter to the end",
            ),
            (ParamKind::Optional, ParamKind::Required) => (
                OPTIONAL_ARG_AT_END,
                "is required, but follows an optional one",
                "make it optional too, or move it forward",
            ),
            _ => {
                previous = kind;
                continue;
            }
        };
        let message = format!("parameter {position} {fault}");
        return context.report(Diagnostic::new(code, place(), message).with_help(help));
    }
}
