use jsc_diagnostics::Diagnostic;
use jsc_hir::{Class, ClassId, PropertyKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::symbol_id;
use jsc_types::{ClassFlags, TypeKind};

use super::typescript_pass;
use crate::support::{has, relate_symbol, tagged};

jsc_diagnostics::codes! {
    /// A member overrides one of a superclass, and lacks `@override`.
    IMPLICIT_OVERRIDE,
}

const DOCUMENTATION: &str = "
Members that override another without `@override`, under `noImplicitOverride`.

One that implements an abstract member needs no tag.

```js bad
// @ts-check
class Shape { draw() {} }
export class Square extends Shape { draw() {} }
```

```js good
// @ts-check
class Shape { draw() {} }
export class Square extends Shape { /** @override */ draw() {} }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("implicitOverrides", DOCUMENTATION)
        .reports([Policy::error(IMPLICIT_OVERRIDE)])
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    if context.lowering().options().no_implicit_override {
        context.file().classes.iter().for_each(|(id, class)| _ = check_class(context, id, class));
    }
}

fn check_class(context: &Context<'_>, id: ClassId, class: &Class) -> Option<()> {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let lowered = context.lowering().class_of(program.class_symbol(file.id, id)?);
    let base =
        lowered.base.filter(|_| class.extends.is_some() && !lowered.is(ClassFlags::CYCLIC))?;
    let statics = graph.make(TypeKind::Constructor(graph.class_of(base)?));
    for member in class.members.iter().map(|&it| &file[it]) {
        let Some(key) = file.key_name(member.key).filter(|it| !it.name.starts_with('#')) else {
            continue;
        };
        if member.kind == PropertyKind::Constructor || has(file.doc(member.doc), DocFlags::OVERRIDE)
        {
            continue;
        }
        let inherited = graph.member(if member.is_static { statics } else { base }, key.name);
        let Some(original) = inherited.and_then(|it| it.declaration).map(symbol_id) else {
            continue;
        };
        // `@abstract` means nothing to TypeScript; only its own keyword does.
        let is_abstract = tagged(program, original, DocFlags::ABSTRACT)
            .is_some_and(|it| program.file(it.file).outline().is_some());
        if !is_abstract {
            let message =
                format!("`{}` overrides a member of a superclass without saying so", key.name);
            let diagnostic = Diagnostic::new(IMPLICIT_OVERRIDE, file.span(key.range), message)
                .with_help("add `@override`, or rename it if the match is an accident");
            context.report(relate_symbol(
                program,
                diagnostic,
                Some(original),
                "first declared here",
            ));
        }
    }
    Some(())
}
