use jsc_lint::api::{Context, Diagnostic, Expr, Form, Loop, Pass, Policy, Role, Ty, TyKind, codes};

codes! {
    /// What is waited for is never a promise.
    NEEDLESS_AWAIT,
}

const DOCUMENTATION: &str = "
Waiting for what is never a promise.

Often the wrong thing is awaited: a function that was not called, or an array of promises. The pass
looks at `await`, `for await`, and the elements that `Promise.all` and its kin are given. It offers no
fix, since even a needless `await` lets other code run first.

```js bad
/** @param {!Array<!Promise<void>>} saves */
async function close(saves) { await saves; }
```

```js good
/** @param {!Array<!Promise<void>>} saves */
async function close(saves) { await Promise.all(saves); }
```
";

const COMBINATORS: [&str; 4] = ["Promise.all", "Promise.allSettled", "Promise.any", "Promise.race"];

pub(super) fn pass() -> Pass {
    Pass::new("needlessAwait", DOCUMENTATION).reports([Policy::off(NEEDLESS_AWAIT)]).on_expr(check)
}

fn check(context: &Context<'_>, expr: Expr<'_>) {
    let report = |place: Expr<'_>, ty: Ty<'_>| {
        let help = match ty.array_element() {
            Some(element) if element.is_promise() => "wait for `Promise.all` of it",
            _ if ty.is_callable() => "call it",
            _ => "use it without waiting",
        };
        let message = format!("a value of type `{ty}` is waited for, but is no promise");
        context.report(Diagnostic::new(NEEDLESS_AWAIT, place.span(), message).with_help(help));
    };
    let check_elements = |list: Expr<'_>| {
        let element = list.ty().iterated().filter(|&it| is_never_promise(it));
        element.into_iter().for_each(|it| report(list, it));
    };
    match (expr.form(), expr.role()) {
        (_, Role::Iterated(Loop::AwaitOf))
            if expr.ty().union_parts().all(|it| it.member("@@asyncIterator").is_none()) =>
        {
            check_elements(expr);
        }
        (Form::Await(value), _) if is_never_promise(value.ty()) => report(expr, value.ty()),
        (form, Role::Argument(call, 0))
            if COMBINATORS.iter().any(|it| call.callee().is_global(it)) =>
        {
            let Form::Array(elements) = form else { return check_elements(expr) };
            let plain = elements.filter(|it| !matches!(it.form(), Form::Spread(_)));
            plain.filter(|it| is_never_promise(it.ty())).for_each(|it| report(it, it.ty()));
        }
        _ => {}
    }
}

fn is_never_promise(ty: Ty<'_>) -> bool {
    let is_plain = |part: Ty<'_>| {
        let is_open = matches!(part.kind(), TyKind::Unknown | TyKind::Anything | TyKind::Parameter);
        !is_open && !part.is_vague() && part.member("then").is_none()
    };
    let mut parts = ty.constraint().union_parts().flat_map(Ty::intersection_parts);
    ty.kind() != TyKind::Never && parts.all(is_plain)
}
