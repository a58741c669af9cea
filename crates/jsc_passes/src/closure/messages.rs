use jsc_diagnostics::{Diagnostic, Name, Span};
use jsc_hir::{DocId, ExprId, ExprKind, File, FileRole, Node, StmtKind};
use jsc_lint::{Level, Pass, Policy, ProgramContext, walk};
use rustc_hash::FxHashMap;

use super::place::Primitive;
use crate::support::{has_tag, head};

jsc_diagnostics::codes! {
    /// A message lacks `@desc`.
    MSG_HAS_NO_DESCRIPTION,
    /// The text of a message is empty.
    MSG_HAS_NO_TEXT,
    /// Two messages have one name.
    MSG_KEY_DUPLICATED,
    /// A name that starts with `MSG_` is not given a message.
    MSG_NOT_INITIALIZED_CORRECTLY,
    /// The result of `goog.getMsg` is not given a name that starts with `MSG_`.
    MSG_ORPHANED_NODE,
}

const DOCUMENTATION: &str = "
Messages for translators that lack a description or a name of their own.

Closure Compiler looks at messages as it writes code under `-O ADVANCED`, so its groups apply only
then, and not under `--checks_only`. The name of this pass applies always.

```js bad
const MSG_EMPTY_CART = goog.getMsg('Your cart is empty.');
```

```js good
/** @desc Shown in place of the list of goods. */
const MSG_EMPTY_CART = goog.getMsg('Your cart is empty.');
```
";

pub(super) fn pass() -> Pass {
    let convention = |code| Policy::off(code).in_groups(["messageConventions"]);
    let policies = [
        convention(MSG_HAS_NO_DESCRIPTION).in_groups(["msgDescriptions"]),
        convention(MSG_KEY_DUPLICATED).in_groups(["duplicateMessage"]),
        convention(MSG_HAS_NO_TEXT),
        convention(MSG_NOT_INITIALIZED_CORRECTLY),
        Policy::off(MSG_ORPHANED_NODE).when_advanced(Level::Error),
    ];
    Pass::new("messages", DOCUMENTATION)
        .reports(policies.map(|it| it.only_when_advanced().only_with_output()))
        .on_program(check_program)
}

/// A value that is given a name.
struct Named {
    name: Name,
    value: ExprId,
    doc: Option<DocId>,
    span: Span,
}

fn named_values(file: &File, node: Node) -> Vec<Named> {
    let span = || head(file, file.range(node));
    let named = |name, value, doc| Named { name, value, doc, span: span() };
    match node {
        Node::Stmt(id) => match &file[id].kind {
            StmtKind::Var { declarators, .. } => declarators
                .iter()
                .filter_map(|it| {
                    Some(named(file[file.plain_binding(it.target)?].name, it.value?, it.doc))
                })
                .collect(),
            _ => Vec::new(),
        },
        Node::Expr(id) => match file[id].kind {
            ExprKind::Assign { op: None, target, value, doc } => match file[target].kind {
                ExprKind::Member { name, .. } => vec![named(name.name, value, doc)],
                ExprKind::Name { name, .. } => vec![named(name, value, doc)],
                _ => Vec::new(),
            },
            _ => Vec::new(),
        },
        Node::Property(id) => {
            let entry = file.key_name(file[id].key).zip(file[id].value);
            Vec::from_iter(entry.map(|(key, value)| named(key.name, value, file[id].doc)))
        }
        Node::Pattern(_) => Vec::new(),
    }
}

fn check_program(context: &ProgramContext<'_>) {
    let mut known = FxHashMap::default();
    let has_messages = |it: &File| {
        it.source.role == FileRole::Code
            && (it.source.text.contains("MSG_") || it.source.text.contains("goog.getMsg"))
    };
    for file in context.files_where(has_messages) {
        let mut claimed = Vec::new();
        walk(file, |node, _| {
            for named in named_values(file, node).iter().filter(|it| it.name.starts_with("MSG_")) {
                claimed.push(named.value);
                check_message(context, file, named, &mut known);
            }
            if let Some(call) = Primitive::of(file, node).filter(|it| it.name == "getMsg")
                && !claimed.iter().rev().any(|&it| it == call.call)
            {
                let (span, message) = (head(file, file.range(node)), "this message has no name");
                let help = "assign it to a name that starts with `MSG_`";
                context.report(Diagnostic::new(MSG_ORPHANED_NODE, span, message).with_help(help));
            }
        });
    }
}

fn check_message(
    context: &ProgramContext<'_>,
    file: &File,
    &Named { name, value, doc, span }: &Named,
    known: &mut FxHashMap<Name, Span>,
) {
    let fault = |code, message: &str| Diagnostic::new(code, span, format!("`{name}` {message}"));
    let call = match Primitive::of(file, Node::Expr(value)) {
        Some(call) if call.name == "getMsg" => call,
        // An alias, or a choice between two messages.
        _ if matches!(file[value].kind, ExprKind::Name { .. } | ExprKind::Member { .. }) => return,
        _ if matches!(file[value].kind, ExprKind::Call { .. }) => return,
        _ => return context.report(fault(MSG_NOT_INITIALIZED_CORRECTLY, "is not a `goog.getMsg`")),
    };
    let is_external = name.starts_with("MSG_EXTERNAL_");
    if !is_external && !file.doc(doc).is_some_and(|it| has_tag(it, "desc")) {
        let diagnostic = fault(MSG_HAS_NO_DESCRIPTION, "has no description for translators");
        context.report(diagnostic.with_help("add `@desc`"));
    }
    if call
        .arguments
        .first()
        .is_some_and(|&it| matches!(file[it].kind, ExprKind::String(text) if text.is_empty()))
    {
        context.report(fault(MSG_HAS_NO_TEXT, "has no text"));
    }
    if !is_external && !name.starts_with("MSG_UNNAMED") {
        let first = *known.entry(name).or_insert(span);
        if first != span {
            let diagnostic = fault(MSG_KEY_DUPLICATED, "is the name of another message");
            context.report(diagnostic.with_related(first, "the other one"));
        }
    }
}
