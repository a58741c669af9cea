use jsc_diagnostics::{Code, Diagnostic};
use jsc_hir::{
    AttachedDoc, File, FileRole, FunctionId, FunctionKind, Node, PropertyKind, StmtKind,
};
use jsc_jsdoc::{Doc, DocFlags, DocStyle, TagKind, TypeExprKind};
use jsc_lint::{Context, Pass, Policy};
use jsc_lower::ParamAnnotation;

use super::doc_subject::Subject;
use crate::support::{first_word, has_empty_body};

jsc_diagnostics::codes! {
    /// A tag is on code that it cannot describe.
    MISPLACED_ANNOTATION,
    /// A tag for classes is on a method.
    DISALLOWED_MEMBER_JSDOC,
    /// An arrow function is marked `@constructor`.
    ARROW_FUNCTION_AS_CONSTRUCTOR,
    /// The `@param` of a rest parameter lacks `...`.
    BAD_REST_PARAMETER_ANNOTATION,
    /// A `return` has a comment with tags.
    JSDOC_ON_RETURN,
    /// `@implicitCast` is outside externs.
    ILLEGAL_IMPLICIT_CAST,
}

const DOCUMENTATION: &str = "
Tags on code that they cannot describe, where they have no effect.

The usual one is a cast without its parentheses.

```js bad
const size = /** @type {number} */ JSON.parse('1');
```

```js good
const size = /** @type {number} */ (JSON.parse('1'));
```
";

pub(super) fn pass() -> Pass {
    let warnings = [MISPLACED_ANNOTATION, DISALLOWED_MEMBER_JSDOC, JSDOC_ON_RETURN]
        .map(Policy::warning)
        .into_iter()
        .chain([
            Policy::warning(BAD_REST_PARAMETER_ANNOTATION).in_groups(["checkTypes"]),
            Policy::error(ARROW_FUNCTION_AS_CONSTRUCTOR),
        ]);
    Pass::new("misplacedTags", DOCUMENTATION)
        .reports(warnings.map(|rule| rule.in_groups(["misplacedTypeAnnotation"])))
        .reports([Policy::warning(ILLEGAL_IMPLICIT_CAST).in_groups(["checkTypes"])])
        .including_externs()
        .only_in_closure()
        .off_in_node_projects()
        .on_file(check_file)
}

/// A code, what is wrong, and what to do.
type Fault = (Code, &'static str, &'static str);

const REMOVE: &str = "remove the tag";

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for (id, AttachedDoc { doc, owner, .. }) in file.docs.iter() {
        let Some(owner) = owner.filter(|_| doc.style == DocStyle::Block && !doc.tags.is_empty())
        else {
            continue;
        };
        let subject = Subject::of(file, owner);
        if subject.function.is_some_and(|it| file[it].return_doc == Some(id)) {
            continue;
        }
        let faults = [
            type_fault(doc, subject),
            signature_fault(doc, subject),
            abstract_fault(file, doc, subject),
            function_fault(file, doc, subject),
            marker_fault(file, doc, owner, subject),
        ];
        for (code, message, help) in faults.into_iter().flatten() {
            let diagnostic = Diagnostic::new(code, first_word(file, file.range(owner)), message)
                .with_related(file.span(doc.range), "its comment");
            context.report(diagnostic.with_help(help));
        }
    }
    for (id, _) in file.functions.iter() {
        check_rest_parameter(context, id);
    }
}

fn type_fault(doc: &Doc, subject: Subject) -> Option<Fault> {
    if doc.declared_type().is_some() && !subject.takes_type {
        let help = "to cast an expression, put it in parentheses; otherwise remove the type";
        return Some((MISPLACED_ANNOTATION, "this code cannot be given a type", help));
    }
    let is_typedef = doc.has(DocFlags::TYPEDEF) && doc.aliases().any(|it| it.name.is_none());
    (is_typedef && (!subject.is_declaration || subject.is_on_instances || subject.is_on_this))
        .then_some((
            MISPLACED_ANNOTATION,
            "`@typedef` cannot name a type here",
            "put it on a variable, or on a property of a namespace",
        ))
}

fn signature_fault(doc: &Doc, subject: Subject) -> Option<Fault> {
    let may_be_function = subject.function.is_some()
        || subject.is_variable
        || subject.is_declaration && !subject.is_class;
    let may_construct = may_be_function || subject.is_declaration;
    if doc.has(DocFlags::SIGNATURE) && !may_be_function
        || doc.has(DocFlags::CONSTRUCTOR) && !may_construct
    {
        let help = if subject.is_class { "describe the constructor on itself" } else { REMOVE };
        return Some((MISPLACED_ANNOTATION, "a tag for functions is on other code", help));
    }
    let generic =
        DocFlags::SIGNATURE | DocFlags::CONSTRUCTOR | DocFlags::INTERFACE | DocFlags::TYPEDEF;
    (doc.has(DocFlags::TEMPLATE)
        && !doc.has(generic)
        && !subject.is_class
        && subject.function.is_none()
        && !doc.declared_type().is_some_and(|it| matches!(it.kind, TypeExprKind::Function(_))))
    .then_some((MISPLACED_ANNOTATION, "`@template` is on neither a function nor a class", REMOVE))
}

fn abstract_fault(file: &File, doc: &Doc, subject: Subject) -> Option<Fault> {
    if !doc.has(DocFlags::ABSTRACT) || subject.is_class || doc.has(DocFlags::CONSTRUCTOR) {
        return None;
    }
    let message = match subject.function {
        None => "only a class or a method can be abstract",
        Some(it) if file[it].kind == FunctionKind::Constructor => {
            "`@abstract` belongs on the class, not on its constructor"
        }
        Some(it) if !has_empty_body(file, it) => "an abstract method has code",
        Some(_) if !subject.is_on_instances => "only a method of instances can be abstract",
        Some(_) => return None,
    };
    Some((MISPLACED_ANNOTATION, message, REMOVE))
}

fn function_fault(file: &File, doc: &Doc, subject: Subject) -> Option<Fault> {
    match file[subject.function?].kind {
        FunctionKind::Arrow if doc.has(DocFlags::CONSTRUCTOR) => Some((
            ARROW_FUNCTION_AS_CONSTRUCTOR,
            "an arrow function cannot be a constructor",
            "use `class` or `function`",
        )),
        FunctionKind::Method | FunctionKind::Constructor => {
            let shape = DocFlags::STRUCT | DocFlags::DICT | DocFlags::UNRESTRICTED;
            let is_for_classes = doc.has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE | shape)
                || doc.extended().chain(doc.implemented()).next().is_some();
            let fault =
                (DISALLOWED_MEMBER_JSDOC, "a tag for classes is on a method", "move it to a class");
            is_for_classes.then_some(fault)
        }
        _ => None,
    }
}

fn marker_fault(file: &File, doc: &Doc, owner: Node, subject: Subject) -> Option<Fault> {
    let is_return = matches!(owner, Node::Stmt(it) if matches!(file[it].kind, StmtKind::Return(_)));
    let describes = doc.has(DocFlags::CONST | DocFlags::SIGNATURE)
        && !doc.tags.iter().any(|it| matches!(it.kind, TagKind::Type(_)));
    let is_in_literal = matches!(owner, Node::Property(it) if file[it].kind == PropertyKind::Value);
    if is_return && describes {
        Some((JSDOC_ON_RETURN, "tags on a `return` describe nothing", "move them after `return`"))
    } else if doc.has(DocFlags::IMPLICIT_CAST) && file.source.role == FileRole::Code {
        Some((ILLEGAL_IMPLICIT_CAST, "`@implicitCast` works only in externs", REMOVE))
    } else if doc.has(DocFlags::NO_COLLAPSE) && subject.is_on_instances && !is_in_literal {
        Some((MISPLACED_ANNOTATION, "`@nocollapse` has no effect on a member of instances", REMOVE))
    } else {
        None
    }
}

fn check_rest_parameter(context: &Context<'_>, function: FunctionId) {
    let file = context.file();
    let params = &file[function].params;
    let Some(rest) = params.last().map(|&it| &file[it]).filter(|it| it.rest) else { return };
    let (code, written) =
        match context.lowering().param_annotation(file.id, function, params.len() - 1) {
            Some(ParamAnnotation::Tag(_, tag)) => (BAD_REST_PARAMETER_ANNOTATION, tag.ty.as_ref()),
            Some(ParamAnnotation::Inline(_, written)) => (MISPLACED_ANNOTATION, Some(written)),
            None => return,
        };
    if let Some(written) =
        written.filter(|it| !matches!(it.kind, TypeExprKind::Rest(_) | TypeExprKind::Error))
    {
        let message = "the type of a rest parameter lacks `...`";
        let diagnostic = Diagnostic::new(code, file.span(rest.range), message)
            .with_related(file.span(written.range), "written here")
            .with_help("write `...` and the type of one argument");
        context.report(diagnostic);
    }
}
