use jsc_diagnostics::TextRange;
use jsc_hir::{ExprId, ExprKind, FunctionId, FunctionKind, Node, StmtKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Pass, Policy};

use super::place::{has_own_this, is_field_value};
use super::report;
use crate::support::{expr_kind, function_head, function_of, has, stmt_kind};

jsc_diagnostics::codes! {
    /// The constructor of a subclass neither calls `super` nor returns a value.
    MISSING_CALL_TO_SUPER,
    /// A constructor uses `this` before it calls `super`.
    THIS_BEFORE_SUPER,
    /// A constructor reads a property of `super` before it calls `super`.
    SUPER_ACCESS_BEFORE_SUPER_CONSTRUCTOR,
    /// `super` is called in an arrow function.
    SUPER_CALL_IN_ARROW,
}

const DOCUMENTATION: &str = "
Constructors of subclasses that do not call `super` before they use the instance.

There is no instance until that call, so such a constructor throws. The order in the text counts, not
the paths through it.

```js bad
class Timeout extends Error {
  constructor() { this.seconds = 1; }
}
```

```js good
class Timeout extends Error {
  constructor() { super(); this.seconds = 1; }
}
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        MISSING_CALL_TO_SUPER,
        THIS_BEFORE_SUPER,
        SUPER_ACCESS_BEFORE_SUPER_CONSTRUCTOR,
        SUPER_CALL_IN_ARROW,
    ];
    Pass::new("superCalls", DOCUMENTATION).reports(codes.map(Policy::error)).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let subclasses = file.classes.values().filter(|it| it.extends.is_some());
    // A summary has no bodies.
    let is_summary = has(file.doc(file.overview), DocFlags::TYPE_SUMMARY);
    for class in subclasses.filter(|_| !is_summary) {
        let mut values = class.members.iter().filter_map(|&it| file[it].value.map(Node::Expr));
        if let Some(constructor) = class.constructor
            && let Some(node) = values.find(|&it| function_of(file, it) == Some(constructor))
        {
            check_constructor(context, constructor, node);
        }
    }
}

fn check_constructor(context: &Context<'_>, constructor: FunctionId, root: Node) {
    let file = context.file();
    let (mut calls, mut uses, mut returns_value) = (Vec::new(), Vec::new(), false);
    // With each node goes whether it is in an arrow function.
    let mut pending = Vec::new();
    file.for_each_child(root, |child| pending.push((child, false)));
    while let Some((node, is_deferred)) = pending.pop() {
        let range = file.range(node);
        let is_super = |it: ExprId| matches!(file[it].kind, ExprKind::Super);
        match expr_kind(file, node) {
            _ if has_own_this(file, node) => continue,
            Some(&ExprKind::Call { callee, .. }) if is_super(callee) => {
                calls.push(range);
                if is_deferred {
                    let message = "`super` is called in an arrow function";
                    report(context, SUPER_CALL_IN_ARROW, range, message, "call it directly");
                }
            }
            _ if is_deferred => {}
            Some(ExprKind::This) => uses.push((THIS_BEFORE_SUPER, range)),
            Some(&(ExprKind::Member { object, .. } | ExprKind::Index { object, .. }))
                if is_super(object) =>
            {
                uses.push((SUPER_ACCESS_BEFORE_SUPER_CONSTRUCTOR, range));
            }
            _ => returns_value |= matches!(stmt_kind(file, node), Some(StmtKind::Return(Some(_)))),
        }
        let is_arrow =
            function_of(file, node).is_some_and(|it| file[it].kind == FunctionKind::Arrow);
        file.for_each_child(node, |child| {
            if !is_field_value(file, node, child) {
                pending.push((child, is_deferred || is_arrow));
            }
        });
    }

    let first_call = calls.iter().copied().map(TextRange::end).min();
    if first_call.is_none() && !returns_value {
        let (range, message) = (function_head(file, constructor).range, "`super` is never called");
        report(context, MISSING_CALL_TO_SUPER, range, message, "start with `super(…)`");
    }
    // Closure Compiler reports the last use of each kind.
    for (code, word) in
        [(THIS_BEFORE_SUPER, "this"), (SUPER_ACCESS_BEFORE_SUPER_CONSTRUCTOR, "super")]
    {
        let early = uses.iter().filter(|it| it.0 == code).map(|it| it.1);
        let early = early.filter(|it| first_call.is_none_or(|end| it.start() < end));
        if let Some(range) = early.max_by_key(|it| it.start()) {
            let message = format!("`{word}` is used before `super(…)` has made the instance");
            report(context, code, range, &message, "call `super` first");
        }
    }
}
