use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, File, Key, Node, PatternKind, PropertyKind, StmtKind};
use jsc_jsdoc::{Doc, DocFlags};
use jsc_lint::{Context, Pass};
use rustc_hash::FxHashSet;

use super::private_properties::{Access, for_each_access, has_private_tags};
use crate::support::{expr_kind, has, stmt_kind};

jsc_diagnostics::codes! {
    /// Nothing in its file reads a private property.
    UNUSED_PRIVATE_PROPERTY,
}

const DOCUMENTATION: &str = "
Private properties and methods that their file never reads.

Any read of a property of that name counts, and so does a key of that name in an object literal.
Unlike in Closure Compiler, so do `const {name} = object` and `object?.name`.

```js bad
class Cart {
  /** @private */
  empty_() {}
}
```

```js good
class Cart {
  constructor() { this.empty_(); }
  /** @private */
  empty_() {}
}
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("unusedPrivateProperties", DOCUMENTATION, &[UNUSED_PRIVATE_PROPERTY])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if !has_private_tags(file) {
        return;
    }
    let mut candidates = Vec::new();
    let mut used = FxHashSet::default();
    for_each_access(file, |access, ancestors| {
        let is_on_prototype = match file[access.object].kind {
            ExprKind::Member { name, .. } => name.name == "prototype",
            _ => false,
        };
        if access.is_quoted {
            return;
        }
        if is_read(file, &access, ancestors) {
            used.insert(access.name.name);
        } else if is_checked(access.doc) && (access.is_on_class || is_on_prototype) {
            candidates.push(access.name);
        }
    });
    for &member in file.classes.values().flat_map(|class| &class.members) {
        let member = &file[member];
        if let (PropertyKind::Method, Key::Name(name)) = (member.kind, member.key)
            && is_checked(file.doc(member.doc))
        {
            candidates.push(name);
        }
    }
    for (id, expr) in file.exprs.iter() {
        if let ExprKind::Object(entries) = &expr.kind {
            used.extend(
                entries.iter().filter_map(|&it| file.key_name(file[it].key)).map(|it| it.name),
            );
        } else if let Some((callee, name)) = file.call_with_string(id)
            && file.is_spelled(callee, "goog.reflect.objectProperty")
        {
            used.insert(name.name);
        }
    }
    for pattern in file.patterns.values() {
        if let PatternKind::Object(entries) = &pattern.kind {
            used.extend(entries.iter().filter_map(|it| file.key_name(it.0)).map(|it| it.name));
        }
    }
    for name in candidates.into_iter().filter(|it| !used.contains(&it.name)) {
        let message = format!("the private property `{}` is never read", name.name);
        context.report(
            Diagnostic::new(UNUSED_PRIVATE_PROPERTY, file.span(name.range), message)
                .with_help("remove it, with the code that sets it"),
        );
    }
}

fn is_checked(doc: Option<&Doc>) -> bool {
    has(doc, DocFlags::PRIVATE) && !has(doc, DocFlags::TYPEDEF | DocFlags::INTERFACE)
}

/// `this.count++` as a statement of its own reads the property only to write it back.
fn is_read(file: &File, access: &Access<'_>, ancestors: &[Node]) -> bool {
    let is_statement = |node: Node| matches!(stmt_kind(file, node), Some(StmtKind::Expr(_)));
    match *ancestors {
        _ if access.value.is_some() => false,
        [.., parent] if is_statement(parent) => false,
        [.., outer, parent] => match expr_kind(file, parent) {
            Some(&ExprKind::Assign { target, .. }) if target == access.expr => !is_statement(outer),
            Some(ExprKind::Update { .. }) => !is_statement(outer),
            _ => true,
        },
        _ => true,
    }
}
