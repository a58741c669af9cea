use jsc_diagnostics::Code;
use jsc_hir::{DeclarationKind, ExprId, ExprKind, Helper, Node, Slot};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::place::quoted;
use super::report;
use crate::support::{expr_kind, function_of};

jsc_diagnostics::codes! {
    /// `Class.base` is not called with `this` and the name of the method around it.
    BASE_CLASS_ERROR,
    /// `Class.base` is called in a method of another class.
    POSSIBLE_BASE_CLASS_ERROR,
}

const DOCUMENTATION: &str = "
Calls of the `base` of `goog.inherits` that do not name the method that they are in.

The compiler turns each into a direct call of the parent's method of the same name.

```js bad
function Shape() {}
function Circle() { Circle.base(this, 'draw'); }
goog.inherits(Circle, Shape);
```

```js good
function Shape() {}
function Circle() { Circle.base(this, 'constructor'); }
goog.inherits(Circle, Shape);
```
";

pub(super) fn pass() -> Pass {
    Pass::new("baseCalls", DOCUMENTATION)
        .reports([
            Policy::error(BASE_CLASS_ERROR),
            Policy::error(POSSIBLE_BASE_CLASS_ERROR).in_groups(["closureClassChecks"]),
        ])
        .on_nodes([NodeKind::Call], check_call)
}

fn check_call(context: &Context<'_>, node: Node) {
    let file = context.file();
    if let Some(ExprKind::Call { callee, arguments, .. }) = expr_kind(file, node)
        && let ExprKind::Member { object, name, .. } = file[*callee].kind
        && name.name == "base"
        && let Some((code, message)) = fault(context, object, *callee, arguments)
    {
        let help = "write `Class.base(this, 'method', …)` in `Class.prototype.method`";
        report(context, code, file.range(node), message, help);
    }
}

fn fault(
    context: &Context<'_>,
    class: ExprId,
    callee: ExprId,
    arguments: &[ExprId],
) -> Option<(Code, &'static str)> {
    let (program, file) = (context.program(), context.file());
    let base = program.symbol(program.resolve_expr(file.id, callee)?);
    let is_inherited = base.declarations.first()?.kind == DeclarationKind::Helper(Helper::Base);
    let class = base.parent.filter(|_| is_inherited && file.dotted_name(class).is_some())?;

    // The method is the outermost function that has a name of its own among the symbols.
    let functions = context.ancestors().filter_map(|it| function_of(file, it));
    let symbols = functions.filter_map(|it| program.function_symbol(file.id, it));
    let on_prototype = |it| {
        let owner = program.symbol(program.symbol(it).parent?);
        (owner.slot == Slot::Prototype).then_some((owner.parent?, program.symbol(it).slot.name()?))
    };
    let mut methods = symbols.filter_map(|it| match it == class {
        true => Some((class, "constructor")),
        false => on_prototype(it).map(|(owner, name)| (owner, name.as_str())),
    });
    let Some((owner, method)) = methods.next() else {
        let is_top = context.ancestors().all(|it| function_of(file, it).is_none());
        return is_top.then_some((BASE_CLASS_ERROR, "`base` is called outside a method"));
    };
    if owner != class {
        Some((POSSIBLE_BASE_CLASS_ERROR, "this is the `base` of another class"))
    } else if !arguments.first().is_some_and(|&it| matches!(file[it].kind, ExprKind::This)) {
        Some((BASE_CLASS_ERROR, "the first argument of `base` must be `this`"))
    } else {
        let is_named =
            arguments.get(1).and_then(|&it| quoted(file, it)).is_some_and(|it| it == method);
        (!is_named).then_some((BASE_CLASS_ERROR, "`base` must name the method that it is in"))
    }
}
