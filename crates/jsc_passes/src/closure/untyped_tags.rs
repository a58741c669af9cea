use jsc_hir::DocId;
use jsc_jsdoc::TagKind;
use jsc_lint::{Context, Pass, Policy};

use super::report;

jsc_diagnostics::codes! {
    /// `@param` or `@return` has no type.
    JSDOC_MISSING_TYPE_WARNING,
}

const DOCUMENTATION: &str = "
`@param` and `@return` tags without a type.

```js bad
/** @param width In pixels. */
function resize(width) {}
```

```js good
/** @param {number} width In pixels. */
function resize(width) {}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("untypedTags", DOCUMENTATION)
        .in_groups(["jsdocMissingType"])
        .reports([Policy::off(JSDOC_MISSING_TYPE_WARNING)])
        .on_doc(check_doc)
}

fn check_doc(context: &Context<'_>, doc: DocId) {
    for tag in &context.file()[doc].doc.tags {
        let is_untyped = match &tag.kind {
            TagKind::Param(param) => param.ty.is_none(),
            kind => matches!(kind, TagKind::Return(None)),
        };
        if is_untyped {
            let message = format!("`@{}` has no type", tag.name.name);
            report(context, JSDOC_MISSING_TYPE_WARNING, tag.range, &message, "add one in braces");
        }
    }
}
