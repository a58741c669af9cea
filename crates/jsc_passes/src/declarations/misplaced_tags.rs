use jsc_diagnostics::{Code, Diagnostic};
use jsc_hir::{
    AttachedDoc, Export, File, FileRole, FunctionId, FunctionKind, Node, PatternKind, StmtKind,
};
use jsc_jsdoc::{Doc, DocFlags, DocStyle, TypeExprKind};
use jsc_lint::{Context, Pass, Policy};
use jsc_lower::ParamAnnotation;

use super::doc_subject::Subject;
use crate::support::{first_word, has_empty_body, has_tag, stmt_kind};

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
    /// `@modifies` is outside externs.
    INVALID_MODIFIES_ANNOTATION,
    /// The inline type of a parameter with a default lacks `=`.
    DEFAULT_PARAM_MUST_BE_MARKED_OPTIONAL,
    /// `@suppress` is on code that is no declaration, function or simple statement.
    MISPLACED_SUPPRESS,
    /// `@desc` or `@meaning` is on something that is no translatable message.
    MISPLACED_MSG_ANNOTATION,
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
    let of_types = [
        Policy::warning(MISPLACED_ANNOTATION),
        Policy::warning(DISALLOWED_MEMBER_JSDOC),
        Policy::warning(JSDOC_ON_RETURN),
        Policy::warning(BAD_REST_PARAMETER_ANNOTATION).in_groups(["checkTypes"]),
        Policy::error(ARROW_FUNCTION_AS_CONSTRUCTOR),
        Policy::error(DEFAULT_PARAM_MUST_BE_MARKED_OPTIONAL),
        Policy::error(INVALID_MODIFIES_ANNOTATION),
        Policy::off(MISPLACED_MSG_ANNOTATION).in_groups(["misplacedMsgAnnotation"]),
    ];
    Pass::new("misplacedTags", DOCUMENTATION)
        .reports(of_types.map(|policy| policy.in_groups(["misplacedTypeAnnotation"])))
        .reports([
            Policy::warning(ILLEGAL_IMPLICIT_CAST).in_groups(["checkTypes"]),
            Policy::warning(MISPLACED_SUPPRESS).in_groups(["misplacedSuppress"]),
        ])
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
        let Some(owner) = owner.filter(|&it| {
            doc.style != DocStyle::Flow && !doc.tags.is_empty() && !drops_comment(file, it)
        }) else {
            continue;
        };
        let subject = Subject::of(file, owner);
        if subject.function.is_some_and(|it| file[it].return_doc == Some(id)) {
            continue;
        }
        let faults = [
            type_fault(file, doc, subject).filter(|_| !types_generated_property(context, id)),
            signature_fault(file, doc, subject),
            abstract_fault(file, doc, subject),
            function_fault(file, doc, subject),
            return_fault(file, doc, owner),
            externs_fault(file, doc),
            marker_fault(doc, subject),
        ];
        for (code, message, help) in faults.into_iter().flatten() {
            let diagnostic = Diagnostic::new(code, first_word(file, file.range(owner)), message)
                .with_related(file.span(doc.range), "its comment");
            context.report(diagnostic.with_help(help));
        }
    }
    for pattern in file.patterns.values().filter(|it| matches!(it.kind, PatternKind::Target(_))) {
        let doc = file.doc(pattern.doc).filter(|it| it.tags.is_empty());
        if doc.is_some_and(|it| jsc_jsdoc::parse_inline_doc(&file.source.text, it.range).is_some())
        {
            let (span, message) = (file.span(pattern.range), "an assignment cannot give a type");
            let help = "move the type to the declaration";
            context.report(Diagnostic::new(MISPLACED_ANNOTATION, span, message).with_help(help));
        }
    }
    for (id, _) in file.functions.iter() {
        check_rest_parameter(context, id);
        check_default_parameters(context, id);
    }
}

/// Whether `doc` is on a call that makes a property, as `cr.defineProperty` does.
fn types_generated_property(context: &Context<'_>, doc: jsc_hir::DocId) -> bool {
    let program = context.program();
    program.documented_symbol(context.file().id, doc).is_some_and(|it| {
        program
            .symbol(it)
            .declarations
            .iter()
            .any(|it| matches!(it.kind, jsc_hir::DeclarationKind::Generated(_)))
    })
}

/// Whether a comment before `owner` is not looked at: that of a list of exports, or of broken code.
fn drops_comment(file: &File, owner: Node) -> bool {
    match stmt_kind(file, owner) {
        Some(StmtKind::Export(export)) => {
            !matches!(**export, Export::Declaration(_) | Export::Default(_))
        }
        kind => matches!(kind, Some(StmtKind::Missing)),
    }
}

/// `@class` is not `@constructor` here, since Closure Compiler takes it for prose.
fn is_constructor(doc: &Doc) -> bool {
    doc.has(DocFlags::CONSTRUCTOR) && has_tag(doc, "constructor")
}

fn type_fault(file: &File, doc: &Doc, subject: Subject) -> Option<Fault> {
    if doc.declared_type().is_some() && !subject.takes_type && !doc.has(DocFlags::DEFINE) {
        let help = "to cast an expression, put it in parentheses; otherwise remove the type";
        return Some((MISPLACED_ANNOTATION, "this code cannot be given a type", help));
    }
    let is_typedef = doc.has(DocFlags::TYPEDEF) && doc.aliases().any(|it| it.name.is_none());
    let is_allowed = subject.takes_typedef
        || subject.can_be_abstract && subject.takes_type && file.source.role != FileRole::Code;
    (is_typedef && !is_allowed).then_some((
        MISPLACED_ANNOTATION,
        "`@typedef` cannot name a type here",
        "put it on a variable, or on a property of a namespace",
    ))
}

fn signature_fault(file: &File, doc: &Doc, subject: Subject) -> Option<Fault> {
    let may_construct = subject.function.is_some() || subject.holds_value;
    let describes_calls = doc.has(DocFlags::SIGNATURE) || has_tag(doc, "nosideeffects");
    if is_constructor(doc) && !may_construct
        || describes_calls
            && (!may_construct || subject.is_class && file.source.role == FileRole::Code)
    {
        let help = if subject.is_class { "describe the constructor on itself" } else { REMOVE };
        return Some((MISPLACED_ANNOTATION, "a tag for functions is on other code", help));
    }
    let is_generic = doc.has(DocFlags::SIGNATURE | DocFlags::INTERFACE | DocFlags::TYPEDEF)
        || is_constructor(doc)
        || subject.is_class
        || subject.function.is_some()
        || doc.declared_type().is_some_and(|it| matches!(it.kind, TypeExprKind::Function(_)));
    let fault = (MISPLACED_ANNOTATION, "`@template` is on neither a function nor a class", REMOVE);
    (doc.has(DocFlags::TEMPLATE) && !is_generic).then_some(fault)
}

fn abstract_fault(file: &File, doc: &Doc, subject: Subject) -> Option<Fault> {
    if !doc.has(DocFlags::ABSTRACT) || subject.is_class {
        return None;
    }
    let message = match subject.function {
        None => "only a class or a method can be abstract",
        Some(it) if file[it].kind == FunctionKind::Constructor => {
            "`@abstract` belongs on the class, not on its constructor"
        }
        Some(_) if is_constructor(doc) => return None,
        Some(it) if !has_empty_body(file, it) => "an abstract method has code",
        Some(_) if !subject.can_be_abstract => "only a method of instances can be abstract",
        Some(_) => return None,
    };
    Some((MISPLACED_ANNOTATION, message, REMOVE))
}

fn function_fault(file: &File, doc: &Doc, subject: Subject) -> Option<Fault> {
    let is_class = is_constructor(doc) || doc.has(DocFlags::INTERFACE);
    if file[subject.function?].kind == FunctionKind::Arrow && is_class {
        let message = "an arrow function cannot be a constructor";
        return Some((ARROW_FUNCTION_AS_CONSTRUCTOR, message, "use `class` or `function`"));
    }
    let is_for_classes = is_class || doc.extended().chain(doc.implemented()).next().is_some();
    let fault = (DISALLOWED_MEMBER_JSDOC, "a tag for classes is on a method", "move it to a class");
    (subject.is_named_method && is_for_classes).then_some(fault)
}

fn return_fault(file: &File, doc: &Doc, owner: Node) -> Option<Fault> {
    const DECLARING: DocFlags = DocFlags::SIGNATURE
        .union(DocFlags::CONST)
        .union(DocFlags::INTERFACE)
        .union(DocFlags::ENUM)
        .union(DocFlags::PRIVATE)
        .union(DocFlags::PROTECTED)
        .union(DocFlags::PACKAGE)
        .union(DocFlags::PUBLIC)
        .union(DocFlags::OVERRIDE)
        .union(DocFlags::DEPRECATED)
        .union(DocFlags::EXPORT)
        .union(DocFlags::IMPLICIT_CAST);
    let StmtKind::Return(_) = stmt_kind(file, owner)? else { return None };
    let declares = doc.has(DECLARING) && !has_tag(doc, "desc")
        || is_constructor(doc)
        || has_tag(doc, "nosideeffects")
        || doc.extended().chain(doc.implemented()).next().is_some();
    let fault =
        (JSDOC_ON_RETURN, "tags on a `return` describe nothing", "move them after `return`");
    (declares && doc.declared_type().is_none()).then_some(fault)
}

fn externs_fault(file: &File, doc: &Doc) -> Option<Fault> {
    if file.source.role != FileRole::Code {
        None
    } else if doc.has(DocFlags::IMPLICIT_CAST) {
        Some((ILLEGAL_IMPLICIT_CAST, "`@implicitCast` works only in externs", REMOVE))
    } else {
        let fault = (INVALID_MODIFIES_ANNOTATION, "`@modifies` works only in externs", REMOVE);
        has_tag(doc, "modifies").then_some(fault)
    }
}

fn marker_fault(doc: &Doc, subject: Subject) -> Option<Fault> {
    let is_message = || subject.name.is_some_and(|it| it.starts_with("MSG_"));
    if doc.has(DocFlags::NO_COLLAPSE) && subject.is_on_instances {
        Some((MISPLACED_ANNOTATION, "`@nocollapse` has no effect on a member of instances", REMOVE))
    } else if !subject.takes_suppression && doc.suppressed().any(|it| it.name != "missingRequire") {
        let help = "move it to the declaration or function around this code";
        Some((MISPLACED_SUPPRESS, "Closure Compiler does not heed `@suppress` here", help))
    } else if ["desc", "meaning", "alternateMessageId"].iter().any(|it| has_tag(doc, it))
        && !is_message()
    {
        let help = "start the name with `MSG_`, or remove the tag";
        Some((MISPLACED_MSG_ANNOTATION, "a tag for messages is on other code", help))
    } else {
        None
    }
}

fn check_default_parameters(context: &Context<'_>, function: FunctionId) {
    let file = context.file();
    for param in file[function].params.iter().map(|&it| &file[it]) {
        if let Some(written) = file.doc(param.default.and(param.doc)).and_then(Doc::declared_type)
            && !matches!(written.kind, TypeExprKind::Optional(_) | TypeExprKind::Error)
        {
            let (code, span) = (DEFAULT_PARAM_MUST_BE_MARKED_OPTIONAL, file.span(param.range));
            let message = "this parameter has a default, but its type is not marked optional";
            context.report(Diagnostic::new(code, span, message).with_help("end the type with `=`"));
        }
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
