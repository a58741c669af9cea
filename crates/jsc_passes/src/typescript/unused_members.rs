use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{ExprKind, File, Node, PatternKind, PropertyKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Pass, Policy, walk};
use rustc_hash::FxHashMap;

use super::{is_only_written, report, typescript_pass};
use crate::support::has;

jsc_diagnostics::codes! {
    /// Nothing reads a private member of a class.
    UNUSED_MEMBER,
}

const DOCUMENTATION: &str = "
Private members that nothing reads, under `noUnusedLocals`.

A member is private if its name starts with `#`, or it has `@private`.

```js bad
// @ts-check
export class Timer { #ticks = 0; reset() { this.#ticks = 0; } }
```

```js good
// @ts-check
export class Timer { #ticks = 0; read() { return this.#ticks; } }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("unusedMembers", DOCUMENTATION)
        .reports([Policy::error(UNUSED_MEMBER)])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if !context.lowering().options().no_unused_locals || file.classes.is_empty() {
        return;
    }
    let uses = uses_by_name(file);
    for member in file.classes.values().flat_map(|it| &it.members).map(|&it| &file[it]) {
        let Some(key) = file.key_name(member.key) else { continue };
        let is_private = key.name.starts_with('#') || has(file.doc(member.doc), DocFlags::PRIVATE);
        let is_accessor = matches!(member.kind, PropertyKind::Getter | PropertyKind::Setter);
        let counts = |&(place, is_read): &(TextRange, bool)| {
            (is_read || is_accessor) && !member.range.contains_range(place)
        };
        let is_used = uses.get(&key.name).is_some_and(|it| it.iter().any(counts));
        if is_private && member.kind != PropertyKind::Constructor && !is_used {
            let message = format!("`{}` is never read", key.name);
            report(context, UNUSED_MEMBER, key.range, message, "remove it");
        }
    }
}

/// Where a property of each name is used on any object, and whether it is read there.
fn uses_by_name(file: &File) -> FxHashMap<Name, Vec<(TextRange, bool)>> {
    let mut uses = FxHashMap::<_, Vec<_>>::default();
    walk(file, |node, ancestors| {
        let mut add =
            |name, is_read| uses.entry(name).or_default().push((file.range(node), is_read));
        match node {
            Node::Expr(expr) => {
                let name = match file[expr].kind {
                    ExprKind::Member { name, .. } => Some(name.name),
                    ExprKind::Index { index, .. } => file.constant_key(index).map(|it| it.name),
                    ExprKind::PrivateName(name) => Some(name),
                    _ => None,
                };
                let is_read = || !is_only_written(file, expr, ancestors.last().copied());
                name.into_iter().for_each(|name| add(name, is_read()));
            }
            Node::Pattern(pattern) => {
                let PatternKind::Object(entries) = &file[pattern].kind else { return };
                entries
                    .iter()
                    .filter_map(|it| file.key_name(it.0))
                    .for_each(|key| add(key.name, true));
            }
            _ => {}
        }
    });
    uses
}
