use jsc_diagnostics::{Diagnostic, TextRange};
use jsc_hir::{
    BindingFlags, BindingId, Declarator, ExprKind, File, ForEachKind, Node, PatternKind, StmtKind,
};
use jsc_jsdoc::DocFlags;
use jsc_lint::walk;
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::support::closure_imports::import_call;
use crate::support::references::for_each_type_reference;
use crate::support::{calls, exported_bindings, function_of, has};

jsc_diagnostics::codes! {
    /// Nothing reads a local variable.
    UNUSED_LOCAL_ASSIGNMENT,
}

const DOCUMENTATION: &str = "
Variables of a function, a block or a module that nothing reads.

The finding is on the last assignment. Parameters, destructured names, typedefs and a module's
aliases of other names are passed over. Unlike in Closure Compiler, a use in an annotation counts.

```js bad
function total(price) {
  const tax = price / 5;
  return price;
}
```

```js good
function total(price) {
  const tax = price / 5;
  return price + tax;
}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("unusedLocals", DOCUMENTATION)
        .in_groups(["unusedLocalVariables"])
        .reports([Policy::off(UNUSED_LOCAL_ASSIGNMENT)])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let is_script = context.program().is_script(file.id);
    let mut candidates = Vec::new();
    let mut last_writes: FxHashMap<BindingId, TextRange> = FxHashMap::default();
    let mut read: FxHashSet<_> = exported_bindings(file).into_iter().collect();
    for_each_type_reference(file, &mut |reference| read.extend(reference.binding));
    walk(file, |node, ancestors| match node {
        Node::Stmt(stmt) => match file[stmt].kind {
            StmtKind::Var { ref declarators, .. } if !is_in_goog_scope(file, ancestors) => {
                let checked = declarators.iter().filter(|it| !is_exempt(file, it, ancestors));
                candidates.extend(checked.filter_map(|it| file.plain_binding(it.target)));
            }
            StmtKind::ForEach { kind, target, .. } if kind != ForEachKind::In => {
                candidates.extend(file.plain_binding(target));
            }
            _ => {}
        },
        Node::Expr(expr) => {
            let Some(binding) = file.named_binding(expr) else { return };
            let is_overwritten = match ancestors.last() {
                Some(&Node::Expr(parent)) => {
                    matches!(file[parent].kind, ExprKind::Assign { op: None, target, .. } if target == expr)
                }
                Some(&Node::Pattern(parent)) => {
                    matches!(file[parent].kind, PatternKind::Target(target) if target == expr)
                }
                _ => false,
            };
            if is_overwritten {
                last_writes.insert(binding, file[expr].range);
            } else {
                read.insert(binding);
            }
        }
        _ => {}
    });
    for id in candidates.into_iter().filter(|it| !read.contains(it)) {
        let binding = &file[id];
        let is_global = is_script && binding.scope == file.top_scope();
        if is_global || binding.flags.contains(BindingFlags::REDECLARED) {
            continue;
        }
        let range = last_writes.get(&id).copied().unwrap_or(binding.range);
        let message = format!("`{}` is never read", binding.name);
        context.report(
            Diagnostic::new(UNUSED_LOCAL_ASSIGNMENT, file.span(range), message)
                .with_help("use the variable, or remove it"),
        );
    }
}

/// Unused imports are left to `extraRequire`.
fn is_exempt(file: &File, declarator: &Declarator, ancestors: &[Node]) -> bool {
    let is_alias = |value| import_call(file, value).is_some() || file.dotted_name(value).is_some();
    has(file.doc(declarator.doc), DocFlags::TYPEDEF)
        || (ancestors.is_empty() && declarator.value.is_some_and(is_alias))
}

fn is_in_goog_scope(file: &File, ancestors: &[Node]) -> bool {
    let [.., call, function] = *ancestors else { return false };
    function_of(file, function).is_some() && calls(file, call, "goog.scope")
}
