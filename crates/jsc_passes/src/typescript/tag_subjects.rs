use jsc_diagnostics::TextRange;
use jsc_hir::{
    Class, Declarator, DocId, ExprId, ExprKind, Function, FunctionKind, Key, Pattern, Property,
    StmtKind,
};
use jsc_jsdoc::{Doc, DocFlags, TagKind, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_types::Type;

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// A tag stands on code that it cannot describe.
    TAG_ON_WRONG_SUBJECT,
    /// `@extends` names another class than `extends` does.
    EXTENDS_TAG_MISMATCH,
    /// The `@type` of a function is no signature that it could have.
    FUNCTION_TYPE_TAG_MISMATCH,
    /// A caught value has another type than `any` or `unknown`.
    CATCH_VARIABLE_TYPE,
}

const DOCUMENTATION: &str = "
Tags that do not fit the code that they stand on.

Only a class takes `@extends` and `@implements`, an arrow function takes no `@this`, and a constructor
no `@template` or `@returns`. A member with `#` takes no visibility. The `@type` of a function must be a signature with enough parameters, and that of a
caught value must be `any` or `unknown`.

```js bad
// @ts-check
try {} catch (/** @type {Error} */ error) {}
```

```js good
// @ts-check
try {} catch (/** @type {unknown} */ error) {}
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("tagSubjects", DOCUMENTATION)
        .reports(
            [
                TAG_ON_WRONG_SUBJECT,
                EXTENDS_TAG_MISMATCH,
                FUNCTION_TYPE_TAG_MISMATCH,
                CATCH_VARIABLE_TYPE,
            ]
            .map(Policy::error),
        )
        .needs(Need::DeclaredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for class in file.classes.values() {
        file.doc(class.doc).inspect(|doc| check_class(context, class, doc));
    }
    for function in file.functions.values() {
        file.doc(function.doc).inspect(|doc| check_function(context, function, doc));
    }
    for property in file.classes.values().flat_map(|class| &class.members) {
        check_private_name(context, &file[*property]);
        if let Some(ExprKind::Function(function)) = file[*property].value.map(|it| &file[it].kind)
            && file[*function].kind == FunctionKind::Method
        {
            check_signature(context, &file[*function]);
        }
    }
    for stmt in file.stmts.values() {
        match stmt.kind {
            StmtKind::Function(function) => check_signature(context, &file[function]),
            StmtKind::Var { ref declarators, .. } => check_variables(context, declarators),
            StmtKind::Try { caught: Some(caught), .. } => check_caught(context, file[caught].doc),
            _ => {}
        }
    }
}

fn check_variables(context: &Context<'_>, declarators: &[Declarator]) {
    let file = context.file();
    let is_plain = |it: ExprId| {
        !matches!(
            file[it].kind,
            ExprKind::Class(_)
                | ExprKind::Function(_)
                | ExprKind::Assign { .. }
                | ExprKind::Binary { .. }
        )
    };
    if let [only] = declarators
        && only.value.is_none_or(is_plain)
        && let Some(doc) = file.doc(only.doc).filter(|it| !it.has(DocFlags::TYPEDEF))
        && let Some(tag) = doc
            .tags
            .iter()
            .find(|it| matches!(it.kind, TagKind::Extends(_) | TagKind::Implements(_)))
    {
        let message = format!("a variable cannot have `@{}`", tag.name.name);
        report(
            context,
            TAG_ON_WRONG_SUBJECT,
            file[only.target].range,
            message,
            "move the tag to a class",
        );
    }
}

fn check_private_name(context: &Context<'_>, member: &Property) {
    let file = context.file();
    let tags = file.doc(member.doc).into_iter().flat_map(|it| &it.tags);
    let mut tags =
        tags.filter(|it| matches!(it.name.name.as_str(), "public" | "protected" | "private"));
    if let (Key::Name(key), Some(tag)) = (member.key, tags.next())
        && key.name.starts_with('#')
    {
        let message = format!("a member with `#` cannot have `@{}`", tag.name.name);
        report(context, (TAG_ON_WRONG_SUBJECT, 18010), tag.name.range, message, "remove the tag");
    }
}

fn check_class(context: &Context<'_>, class: &Class, doc: &Doc) {
    let file = context.file();
    if let Some(second) = doc.extended().nth(1) {
        report(
            context,
            (EXTENDS_TAG_MISMATCH, 8025),
            second.range,
            "a class extends only one other",
            "use `@implements` for the others",
        );
    }
    let extended = match class.extends.map(|it| &file[it].kind) {
        Some(ExprKind::Name { name, .. }) => *name,
        Some(ExprKind::Member { name, .. }) => name.name,
        _ => return,
    };
    if let Some(TypeExpr { kind: TypeExprKind::Name(path, _), .. }) = doc.extended().next()
        && path.segments.last() != Some(&extended)
    {
        let message = format!("this class extends `{extended}`, not `{path}`");
        report(
            context,
            EXTENDS_TAG_MISMATCH,
            path.range,
            message,
            "name the same class in both places",
        );
    }
}

fn check_function(context: &Context<'_>, function: &Function, doc: &Doc) {
    let head = function.name.map_or(TextRange::empty(function.range.start()), |name| name.range);
    for tag in &doc.tags {
        let (range, number, subject, help) = match (&tag.kind, function.kind) {
            (TagKind::Extends(_) | TagKind::Implements(_), _) => {
                (head, 8022, "a function", "write it as a class")
            }
            (TagKind::This(_), FunctionKind::Arrow) => {
                (tag.name.range, 2730, "an arrow function", "write it with `function`")
            }
            (TagKind::Template(_), FunctionKind::Constructor) if doc.aliases().next().is_none() => {
                (tag.name.range, 1092, "a constructor", "move the tag to the class")
            }
            (TagKind::Return(Some(written)), FunctionKind::Constructor) => {
                (written.range, 1093, "a constructor", "remove the tag")
            }
            _ => continue,
        };
        report(
            context,
            (TAG_ON_WRONG_SUBJECT, number),
            range,
            format!("{subject} cannot have `@{}`", tag.name.name),
            help,
        );
    }
}

fn check_signature(context: &Context<'_>, function: &Function) {
    let (file, graph) = (context.file(), context.graph());
    let Some(doc) = file.doc(function.doc) else { return };
    let mut tags = doc.tags.iter().filter(|tag| tag.name.name == "type");
    let Some(TagKind::Type(written)) = tags.next().map(|tag| &tag.kind) else { return };
    let Some(ty) = context.lowering().declared_type(file.id, function.doc) else { return };
    let ty = graph.expand(ty);
    let is_vague = matches!(file.text(written.range), "*" | "?" | "any" | "Function" | "function");
    // The type of a function that is annotated as its own class is unknown for the cycle.
    let is_own_name = function.name.is_some_and(|it| it.name == file.text(written.range))
        && function.kind == FunctionKind::Declaration
        && graph.is_unknown(ty);
    let is_vague = is_vague || is_own_name;
    if !is_vague && (graph.is_union(ty) || graph.is_unknown(ty)) {
        return;
    }
    let is_required = |id: &&_| {
        let parameter: &Pattern = &file[**id];
        parameter.default.is_none() && !parameter.rest
    };
    let may_be_optional = doc.params().next().is_some();
    let required =
        if may_be_optional { 0 } else { function.params.iter().take_while(is_required).count() };
    let signatures = graph.signatures(ty);
    let fitting = signatures.iter().filter(|it| it.is_variadic() || it.params.len() >= required);
    let fault = match fitting.count() {
        _ if is_vague || signatures.is_empty() => "is not a signature",
        0 => "has fewer parameters than the function",
        2.. if !context.lowering().options().no_implicit_any => "has several signatures",
        _ => return,
    };
    let message = format!("this type {fault}");
    report(
        context,
        FUNCTION_TYPE_TAG_MISMATCH,
        written.range,
        message,
        "describe the function with `@param` and `@returns`",
    );
}

fn check_caught(context: &Context<'_>, doc: Option<DocId>) {
    let (file, graph) = (context.file(), context.graph());
    if let Some(written) = file.doc(doc).and_then(Doc::declared_type)
        && let Some(ty) = context.lowering().declared_type(file.id, doc)
        && !graph.is_unknown(ty)
        && graph.expand(ty) != Type::ALL
    {
        report(
            context,
            CATCH_VARIABLE_TYPE,
            written.range,
            "any value can be thrown",
            "write `unknown`, and narrow it with `instanceof`",
        );
    }
}
