use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, Key, PropertyId, PropertyKind};
use jsc_jsdoc::Ident;
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::FxHashMap;

jsc_diagnostics::codes! {
    /// An object literal or a class has two members of one name.
    DUPLICATE_MEMBER,
}

const DOCUMENTATION: &str = "
Members of an object literal or a class that a later one of the same name replaces.

```js bad
const size = {width: 1, width: 2};
```

```js good
const size = {width: 1, height: 2};
```
";

pub(super) fn pass() -> Pass {
    Pass::new("duplicateMembers", DOCUMENTATION)
        .in_groups(["es5Strict"])
        .reports([Policy::error(DUPLICATE_MEMBER)])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let mut later = Later::default();
    for expr in file.exprs.values() {
        if let ExprKind::Object(members) = &expr.kind {
            check_members(context, members, false, &mut later);
        }
    }
    for class in file.classes.values() {
        check_members(context, &class.members, true, &mut later);
    }
}

/// By name and by being static: the next member that can be read, and the next that can be written.
type Later = FxHashMap<(jsc_diagnostics::Name, bool), [Option<Ident>; 2]>;

fn check_members(context: &Context<'_>, members: &[PropertyId], is_class: bool, later: &mut Later) {
    let file = context.file();
    if members.len() < 2 {
        return;
    }
    // Clearing costs as much as the table is large, which one huge literal must not make
    // everyone's.
    later.clear();
    later.shrink_to(members.len().max(64));
    for member in members.iter().rev().map(|&it| &file[it]) {
        let name = match member.key {
            Key::Name(name) if !name.name.as_str().starts_with('#') => name,
            Key::Quoted(name) if !is_class => name,
            _ => continue,
        };
        let sides = match member.kind {
            PropertyKind::Constructor => continue,
            PropertyKind::Getter => 0..1,
            PropertyKind::Setter => 1..2,
            _ => 0..2,
        };
        let slots = &mut later.entry((name.name, member.is_static)).or_default()[sides];
        if let Some(replacement) = slots.iter().flatten().next() {
            let message = format!("a later member replaces this `{}`", name.name);
            context.report(
                Diagnostic::new(DUPLICATE_MEMBER, file.span(name.range), message)
                    .with_related(file.span(replacement.range), "the later member")
                    .with_help("rename or remove one of them"),
            );
        }
        slots.fill(Some(name));
    }
}
