use jsc_diagnostics::{Code, Diagnostic, TextRange};
use jsc_hir::{Class, ExprKind, Function, FunctionBody, PropertyKind, StmtId, StmtKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Pass};

use crate::support::{has, head};

jsc_diagnostics::codes! {
    /// A method of an interface has code.
    INTERFACE_CLASS_NONSTATIC_METHOD_NOT_EMPTY,
    /// The constructor of an interface has parameters.
    INTERFACE_CONSTRUCTOR_SHOULD_NOT_TAKE_ARGS,
    /// An interface uses the `extends` keyword.
    INTERFACE_DEFINED_WITH_EXTENDS,
    /// A property of an interface has no annotation.
    MISSING_JSDOC_IN_DECLARATION_STATEMENT,
    /// The constructor of an interface does more than declare properties.
    NON_DECLARATION_STATEMENT_IN_INTERFACE,
    /// An interface has a static method.
    STATIC_MEMBER_FUNCTION_IN_INTERFACE_CLASS,
}

const DOCUMENTATION: &str = "
Interfaces and records that hold code as well as declarations.

Nothing constructs an interface or inherits its code, so that code never runs.

```js bad
/** @interface */
class Priced {
  constructor(price) { this.price = price; }
}
```

```js good
/** @interface */
class Priced {
  constructor() {
    /** @type {number} */
    this.price;
  }
}
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        INTERFACE_CLASS_NONSTATIC_METHOD_NOT_EMPTY,
        INTERFACE_CONSTRUCTOR_SHOULD_NOT_TAKE_ARGS,
        INTERFACE_DEFINED_WITH_EXTENDS,
        MISSING_JSDOC_IN_DECLARATION_STATEMENT,
        NON_DECLARATION_STATEMENT_IN_INTERFACE,
        STATIC_MEMBER_FUNCTION_IN_INTERFACE_CLASS,
    ];
    super::lint_pass("interfaceStyle", DOCUMENTATION, &codes).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if file.is_flow {
        return;
    }
    let is_interface = |doc| has(file.doc(doc), DocFlags::INTERFACE);
    for function in file.functions.values().filter(|it| is_interface(it.doc)) {
        check_constructor(context, function);
    }
    for class in file.classes.values().filter(|it| is_interface(it.doc)) {
        check_class(context, class);
    }
}

fn report(context: &Context<'_>, code: Code, range: TextRange, message: &str, help: &str) {
    context.report(Diagnostic::new(code, head(context.file(), range), message).with_help(help));
}

fn statements(function: &Function) -> &[StmtId] {
    match &function.body {
        FunctionBody::Block(statements) => statements,
        FunctionBody::Expr(_) => &[],
    }
}

fn check_class(context: &Context<'_>, class: &Class) {
    let file = context.file();
    if class.extends.is_some() {
        let message = "this interface inherits with the `extends` keyword";
        report(context, INTERFACE_DEFINED_WITH_EXTENDS, class.range, message, "use `@extends`");
    }
    for member in class.members.iter().map(|&it| &file[it]) {
        let Some(&ExprKind::Function(function)) = member.value.map(|it| &file[it].kind) else {
            continue;
        };
        match member.kind {
            PropertyKind::Constructor => check_constructor(context, &file[function]),
            PropertyKind::Field | PropertyKind::StaticBlock => {}
            _ if member.is_static => report(
                context,
                STATIC_MEMBER_FUNCTION_IN_INTERFACE_CLASS,
                member.range,
                "an interface has a static method",
                "make it a function of its own",
            ),
            _ => {
                let Some(&first) = statements(&file[function]).first() else { continue };
                report(
                    context,
                    INTERFACE_CLASS_NONSTATIC_METHOD_NOT_EMPTY,
                    file[first].range,
                    "a method of an interface has code, which never runs",
                    "leave its body empty",
                );
            }
        }
    }
}

fn check_constructor(context: &Context<'_>, function: &Function) {
    let file = context.file();
    if let Some(&first) = function.params.first() {
        report(
            context,
            INTERFACE_CONSTRUCTOR_SHOULD_NOT_TAKE_ARGS,
            file[first].range,
            "the constructor of an interface has parameters, though nothing calls it",
            "remove them",
        );
    }
    let is_directive = |&&it: &&StmtId| crate::support::is_string(file, it);
    for stmt in statements(function).iter().skip_while(is_directive).map(|&it| &file[it]) {
        let declares = matches!(stmt.kind, StmtKind::Expr(it) if matches!(
            file[it].kind,
            ExprKind::Member { object, .. } if matches!(file[object].kind, ExprKind::This)
        ));
        let (code, message) = match (declares, stmt.doc) {
            (true, Some(_)) => continue,
            (true, None) => (MISSING_JSDOC_IN_DECLARATION_STATEMENT, "this property has no type"),
            (false, _) => (
                NON_DECLARATION_STATEMENT_IN_INTERFACE,
                "the constructor of an interface has code, which never runs",
            ),
        };
        let help = "only declare properties here, as in `/** @type {number} */ this.size;`";
        return report(context, code, stmt.range, message, help);
    }
}
