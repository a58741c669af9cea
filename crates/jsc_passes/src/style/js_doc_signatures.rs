use jsc_diagnostics::Diagnostic;
use jsc_hir::{Function, FunctionBody, FunctionFlags, FunctionKind, PatternId};
use jsc_jsdoc::{Doc, DocFlags, Param, TagKind, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Pass};

use crate::support::{has, head, is_module};

jsc_diagnostics::codes! {
    /// A `@param` and the parameter in its position have different names.
    INCORRECT_PARAM_NAME,
    /// A documented function has a parameter without an annotation.
    MISSING_PARAMETER_JSDOC,
    /// A documented function returns a value but has no `@return`.
    MISSING_RETURN_JSDOC,
    /// A function has both `@param` tags and inline types.
    MIXED_PARAM_JSDOC_STYLES,
    /// A parameter has a default or an `opt_` name, but its type has no `=`.
    OPTIONAL_PARAM_NOT_MARKED_OPTIONAL,
    /// A function has more or fewer `@param` tags than parameters.
    WRONG_NUMBER_OF_PARAMS,
}

const DOCUMENTATION: &str = "
Comments that disagree with the parameters or the result of their function.

```js bad
/** @param {number} price */
function total(price, count) { return price * count; }
```

```js good
/**
 * @param {number} price
 * @param {number=} count
 * @return {number}
 */
function total(price, count = 1) { return price * count; }
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        INCORRECT_PARAM_NAME,
        MISSING_PARAMETER_JSDOC,
        MISSING_RETURN_JSDOC,
        MIXED_PARAM_JSDOC_STYLES,
        OPTIONAL_PARAM_NOT_MARKED_OPTIONAL,
        WRONG_NUMBER_OF_PARAMS,
    ];
    super::lint_pass("jsDocSignatures", DOCUMENTATION, &codes).on_file(check_file)
}

pub(super) fn has_inline_types(file: &jsc_hir::File, function: &Function) -> bool {
    function.return_doc.is_some() || function.params.iter().any(|&it| file[it].doc.is_some())
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if file.is_flow {
        return;
    }
    for function in file.functions.values() {
        let (doc, is_inline) = (file.doc(function.doc), has_inline_types(file, function));
        if (doc.is_none() && !is_inline) || doc.is_some_and(|it| it.declared_type().is_some()) {
            continue;
        }
        let tags: Vec<&Param> = doc.into_iter().flat_map(Doc::params).collect();
        let has_return =
            doc.is_some_and(|doc| doc.tags.iter().any(|it| matches!(it.kind, TagKind::Return(_))));
        let is_global =
            file[function.scope].parent == Some(file.top_scope()) && !is_module(context);
        if !tags.is_empty() {
            check_tags(context, function, &tags);
        } else if is_global || is_inline || has_return || has(doc, DocFlags::OVERRIDE) {
            check_inline_types(context, function);
        }
        if !has_return && !has(doc, DocFlags::CONSTRUCTOR) {
            check_result(context, function);
        }
    }
}

fn check_tags(context: &Context<'_>, function: &Function, tags: &[&Param]) {
    let file = context.file();
    if tags.len() != function.params.len() {
        let message = format!(
            "the number of `@param` tags is {}, but that of parameters is {}",
            tags.len(),
            function.params.len()
        );
        return context.report(
            Diagnostic::new(WRONG_NUMBER_OF_PARAMS, head(file, function.range), message)
                .with_help("give each parameter one tag"),
        );
    }
    for (&param, tag) in function.params.iter().zip(tags) {
        let span = head(file, file[param].range);
        if file[param].doc.is_some() {
            let message = "this parameter has an inline type in a function with `@param` tags";
            context.report(
                Diagnostic::new(MIXED_PARAM_JSDOC_STYLES, span, message)
                    .with_help("keep to one of the two styles"),
            );
        }
        if let (Some(binding), Some(documented)) = (file.plain_binding(param), tag.name)
            && file[binding].name != documented.name
        {
            let message =
                format!("`{}` is documented as `{}`", file[binding].name, documented.name);
            return context.report(
                Diagnostic::new(INCORRECT_PARAM_NAME, span, message)
                    .with_related(file.span(documented.range), "the tag in its position")
                    .with_help("give the tags the names and the order of the parameters"),
            );
        }
        if !tag.bracketed && reports_unmarked_optional(context, param, tag.ty.as_ref()) {
            return;
        }
    }
}

fn check_inline_types(context: &Context<'_>, function: &Function) {
    let file = context.file();
    for &param in &function.params {
        let Some(doc) = file.doc(file[param].doc) else {
            let span = head(file, file[param].range);
            return context.report(
                Diagnostic::new(MISSING_PARAMETER_JSDOC, span, "this parameter has no annotation")
                    .with_help("give each parameter a `@param` tag or an inline type"),
            );
        };
        reports_unmarked_optional(context, param, doc.declared_type());
    }
}

fn reports_unmarked_optional(
    context: &Context<'_>,
    param: PatternId,
    ty: Option<&TypeExpr>,
) -> bool {
    let file = context.file();
    let is_named_optional = !file[param].rest
        && file.plain_binding(param).is_some_and(|it| file[it].name.as_str().starts_with("opt_"));
    let is_unmarked = (file[param].default.is_some() || is_named_optional)
        && !ty.is_some_and(|it| matches!(it.kind, TypeExprKind::Optional(_)));
    if is_unmarked {
        // Closure Compiler places a record type at its first field.
        let place = |ty: &TypeExpr| match &ty.kind {
            TypeExprKind::Object(record) => record.members.first().map_or(ty.range, |it| it.range),
            _ => ty.range,
        };
        let span = head(file, ty.map_or(file[param].range, place));
        let message = "the parameter is optional, but its type does not say so";
        context.report(
            Diagnostic::new(OPTIONAL_PARAM_NOT_MARKED_OPTIONAL, span, message)
                .with_help("end the type with `=`, as in `{number=}`"),
        );
    }
    is_unmarked
}

fn check_result(context: &Context<'_>, function: &Function) {
    if function.flags.contains(FunctionFlags::RETURNS_VALUE)
        && matches!(function.body, FunctionBody::Block(_))
        && function.kind != FunctionKind::Constructor
        && function.return_doc.is_none()
    {
        let message = "this function returns a value that its comment leaves out";
        context.report(
            Diagnostic::new(MISSING_RETURN_JSDOC, head(context.file(), function.range), message)
                .with_help("add `@return` with the type"),
        );
    }
}
