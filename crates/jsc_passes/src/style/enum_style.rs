use jsc_diagnostics::{Diagnostic, Name};
use jsc_hir::{DocId, ExprId, ExprKind, Key, PropertyId, PropertyKind, StmtKind};
use jsc_jsdoc::{DocFlags, TypeExprKind};
use jsc_lint::{Context, Pass};
use rustc_hash::FxHashMap;

use crate::support::head;

jsc_diagnostics::codes! {
    /// An enum has a computed key.
    COMPUTED_PROP_NAME_IN_ENUM,
    /// Two members of an enum have one value.
    DUPLICATE_ENUM_VALUE,
    /// An enum's type is neither `string` nor `number`.
    ENUM_VALUE_NOT_STRING_OR_NUMBER,
    /// A member of a string enum is no string literal.
    NON_STATIC_INITIALIZER_STRING_VALUE_IN_ENUM,
    /// An enum has a member without a value of its own.
    SHORTHAND_ASSIGNMENT_IN_ENUM,
}

const DOCUMENTATION: &str = "
Enums that are not plain tables of distinct strings or numbers.

As in Closure Compiler, the search for duplicates ends at the first value that is no literal.

```js bad
/** @enum {number} */
const Size = {SMALL: 1, LARGE: 1};
```

```js good
/** @enum {number} */
const Size = {SMALL: 1, LARGE: 2};
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        COMPUTED_PROP_NAME_IN_ENUM,
        DUPLICATE_ENUM_VALUE,
        ENUM_VALUE_NOT_STRING_OR_NUMBER,
        NON_STATIC_INITIALIZER_STRING_VALUE_IN_ENUM,
        SHORTHAND_ASSIGNMENT_IN_ENUM,
    ];
    super::lint_pass("enumStyle", DOCUMENTATION, &codes).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for stmt in file.stmts.values() {
        if let StmtKind::Var { declarators, .. } = &stmt.kind {
            declarators.iter().for_each(|it| check_enum(context, it.doc, it.value));
        }
    }
    for expr in file.exprs.values() {
        if let ExprKind::Assign { value, doc, .. } = expr.kind {
            check_enum(context, doc, Some(value));
        }
    }
    for property in file.properties.values().filter(|it| it.kind == PropertyKind::Value) {
        check_enum(context, property.doc, property.value);
    }
}

fn check_enum(context: &Context<'_>, doc: Option<DocId>, value: Option<ExprId>) {
    let file = context.file();
    let (Some(doc), Some(value)) = (file.doc(doc), value) else { return };
    let (true, ExprKind::Object(members)) = (doc.has(DocFlags::ENUM), &file[value].kind) else {
        return;
    };
    let is_of = |name: &str| {
        doc.enum_type().map_or(name == "number", |written| {
            matches!(&written.kind, TypeExprKind::Name(path, _) if path.segments[..] == [name])
        })
    };
    if !is_of("string") && !is_of("number") {
        let message = "the values of this enum are not declared as `string` or `number`";
        context.report(
            Diagnostic::new(
                ENUM_VALUE_NOT_STRING_OR_NUMBER,
                head(file, file[value].range),
                message,
            )
            .with_help("use `@enum {string}` or `@enum {number}`, or make it a `@const` object"),
        );
    }
    members.iter().for_each(|&member| check_member(context, member, is_of("string")));
    check_duplicates(context, members);
}

fn check_member(context: &Context<'_>, member: PropertyId, is_string_enum: bool) {
    let file = context.file();
    let member = &file[member];
    let span = || head(file, member.range);
    if let Key::Computed(_) = member.key {
        context.report(
            Diagnostic::new(COMPUTED_PROP_NAME_IN_ENUM, span(), "this enum key is computed")
                .with_help("write the name out"),
        );
    } else if member.kind == PropertyKind::Shorthand {
        let message = "this enum member takes its value from a variable of the same name";
        context.report(
            Diagnostic::new(SHORTHAND_ASSIGNMENT_IN_ENUM, span(), message)
                .with_help("write the value after a colon"),
        );
    }
    if let (true, Some(value)) = (is_string_enum, member.value)
        && !matches!(file[value].kind, ExprKind::String(_))
    {
        let message = "this value of a string enum is known only when the program runs";
        let span = head(file, file[value].range);
        context.report(
            Diagnostic::new(NON_STATIC_INITIALIZER_STRING_VALUE_IN_ENUM, span, message)
                .with_help("write a string literal"),
        );
    }
}

fn check_duplicates(context: &Context<'_>, members: &[PropertyId]) {
    #[derive(PartialEq, Eq, Hash)]
    enum Literal {
        String(Name),
        Number(u64),
    }
    let file = context.file();
    let mut first_members = FxHashMap::default();
    for &member in members {
        let Some(value) = file[member].value else { return };
        let literal = match file[value].kind {
            ExprKind::String(text) => Literal::String(text),
            ExprKind::Number(number) => Literal::Number(number.to_bits()),
            _ => return,
        };
        let first = *first_members.entry(literal).or_insert(member);
        if first != member {
            let message = "another member of the enum has this value";
            context.report(
                Diagnostic::new(DUPLICATE_ENUM_VALUE, head(file, file[value].range), message)
                    .with_related(head(file, file[first].range), "first used here")
                    .with_help("give each member a value of its own"),
            );
        }
    }
}
