use jsc_lint::codes::UNUSED_EXPECT_ERROR;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_types::{Graph, Type, TypeKind};

use super::{report, typescript_pass};

const DOCUMENTATION: &str = "
A `// @ts-expect-error` before a line that has no error.

A line is judged only if it has code, and no part of any type in it is unknown: TypeScript may know
more about the others.

```js bad
// @ts-check
// @ts-expect-error
/** @type {number} */ const count = 1;
```

```js good
// @ts-check
// @ts-expect-error
/** @type {number} */ const count = 'one';
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("unusedExpectError", DOCUMENTATION)
        .reports([Policy::error(UNUSED_EXPECT_ERROR)])
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

/// How far into the parts of a type to look before giving up on it.
const DEEPEST_PART: usize = 3;

fn check_file(context: &Context<'_>) {
    let (file, graph) = (context.file(), context.graph());
    let mut directives = context.directives();
    directives.retain(|it| it.expects_error);
    if directives.is_empty() {
        return;
    }
    let mut is_understood = vec![None; directives.len()];
    for (id, expr) in file.exprs.iter() {
        let place = expr.range.start();
        let nearest = directives.partition_point(|it| it.scope.end() <= place);
        if directives.get(nearest).is_some_and(|it| it.scope.contains(place)) {
            let so_far = is_understood[nearest].get_or_insert(true);
            *so_far = *so_far && is_known(graph, context.types().type_of(id), DEEPEST_PART);
        }
    }
    for (directive, _) in directives.iter().zip(is_understood).filter(|it| it.1 == Some(true)) {
        report(
            context,
            UNUSED_EXPECT_ERROR,
            directive.comment,
            "the next line has no error to expect",
            "remove the comment",
        );
    }
}

fn is_known(graph: Graph<'_>, ty: Type, depth: usize) -> bool {
    let is_part_known = |part: Type| depth > 0 && is_known(graph, part, depth - 1);
    match graph.kind(graph.expand(ty)) {
        TypeKind::Null
        | TypeKind::Undefined
        | TypeKind::Void
        | TypeKind::Boolean
        | TypeKind::Number
        | TypeKind::String
        | TypeKind::BigInt
        | TypeKind::Literal { .. } => true,
        TypeKind::Union(parts) => parts.iter().copied().all(is_part_known),
        TypeKind::Object(object) => {
            object.indexers.is_empty() && object.properties.iter().all(|it| is_part_known(it.ty))
        }
        TypeKind::Function(signature) => {
            signature.params.iter().all(|it| is_part_known(it.ty))
                && is_part_known(signature.returns)
        }
        TypeKind::Instance(_, arguments) => arguments.iter().copied().all(is_part_known),
        _ => false,
    }
}
