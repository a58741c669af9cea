use jsc_diagnostics::Diagnostic;
use jsc_hir::PropertyKind;
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Pass};

use crate::support::{has, head};

jsc_diagnostics::codes! {
    /// A `class` is marked `@constructor`.
    CLASS_DISALLOWED_JSDOC,
    /// `@externs` is part of the text of a licence.
    LICENSE_CONTAINS_AT_EXTERNS,
    /// A getter or setter of a class has `@type`.
    TYPE_ON_GETTER_SETTER,
}

const DOCUMENTATION: &str = "
Tags that are needless or without effect where they stand.

These are `@constructor` on a class, `@type` on a getter or setter, and `@externs` after `@license`,
which takes all that follows it as text.

```js bad
class Cart {
  /** @type {number} */
  get size() { return 0; }
}
```

```js good
class Cart {
  /** @return {number} */
  get size() { return 0; }
}
```
";

pub(super) fn pass() -> Pass {
    let codes = [CLASS_DISALLOWED_JSDOC, LICENSE_CONTAINS_AT_EXTERNS, TYPE_ON_GETTER_SETTER];
    super::lint_pass("jsDocTags", DOCUMENTATION, &codes).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if file.is_flow {
        return;
    }
    for class in file.classes.values() {
        if has(file.doc(class.doc), DocFlags::CONSTRUCTOR) {
            let message = "a class is a constructor without `@constructor`";
            context.report(
                Diagnostic::new(CLASS_DISALLOWED_JSDOC, head(file, class.range), message)
                    .with_help("remove the tag"),
            );
        }
        for member in class.members.iter().map(|&it| &file[it]) {
            let tag = match member.kind {
                PropertyKind::Getter => "@return",
                PropertyKind::Setter => "@param",
                _ => continue,
            };
            if file.doc(member.doc).is_some_and(|it| it.declared_type().is_some()) {
                let message = "an accessor is annotated like a field";
                context.report(
                    Diagnostic::new(TYPE_ON_GETTER_SETTER, head(file, member.range), message)
                        .with_help(format!("use `{tag}` in place of `@type`")),
                );
            }
        }
    }
    for doc in file.docs.values().map(|it| &it.doc).filter(|it| it.has(DocFlags::LICENSE)) {
        if !doc.has(DocFlags::EXTERNS) && file.text(doc.range).contains("@externs") {
            let message = "`@externs` in this comment is read as part of the licence";
            context.report(
                Diagnostic::new(LICENSE_CONTAINS_AT_EXTERNS, head(file, doc.range), message)
                    .with_help("move it to a comment of its own"),
            );
        }
    }
}
