use jsc_diagnostics::Code;
use jsc_hir::codes::MISSING_MODULE_OR_PROVIDE;
use jsc_hir::{ExprKind, File, Key, ModuleKind, Node, PatternId, PatternKind, StmtKind, VarKind};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::place::{Place, Primitive, assigned_to, quoted};
use super::report;
use crate::support::closure_imports::closure_imports;
use crate::support::{expr_kind, stmt_kind};

jsc_diagnostics::codes! {
    /// `goog.module` is not given just one string.
    GOOG_MODULE_INVALID_MODULE_ID_ARG,
    /// `goog.provide` is not given just one string.
    GOOG_MODULE_INVALID_PROVIDE_NAMESPACE,
    /// `goog.require` is not given just one string.
    GOOG_MODULE_INVALID_REQUIRE_NAMESPACE,
    /// `goog.requireType` is not given just one string.
    INVALID_REQUIRE_TYPE,
    /// `goog.forwardDeclare` or `goog.module.get` is not given just one string.
    INVALID_CLOSURE_IMPORT_CALL,
    /// `goog.declareModuleId` is not given just one string.
    INVALID_DECLARE_NAMESPACE_CALL,
    /// `goog.setTestOnly` is given more than one string.
    INVALID_SET_TEST_ONLY,
    /// `goog.module.declareLegacyNamespace` is given an argument.
    LEGACY_NAMESPACE_ARGUMENT,
    /// An import is in a function, or a script uses its result.
    INVALID_CLOSURE_CALL_ERROR,
    /// A module's import is neither a statement nor the value of a declaration.
    REQUIRE_NOT_AT_TOP_LEVEL,
    /// A declaration has an import and something else.
    ONE_CLOSURE_IMPORT_PER_DECLARATION,
    /// An import is destructured into more than plain names.
    INVALID_CLOSURE_IMPORT_DESTRUCTURING,
    /// The result of `goog.forwardDeclare` is destructured.
    NO_CLOSURE_IMPORT_DESTRUCTURING,
    /// An ES module declares a Closure import with `var`. The spelling is Closure's.
    LHS_OF_CLOUSRE_IMPORT_MUST_BE_CONST_IN_ES_MODULE,
    /// A module has an alias for a forward declaration that no input provides.
    MISSING_MODULE_OR_PROVIDE_FOR_FORWARD_DECLARE,
    /// A module calls `goog.module.get` at its top level.
    MODULE_USES_GOOG_MODULE_GET,
    /// A script makes a global alias with `goog.module.get`.
    GOOG_MODULE_INVALID_GET_CALL_SCOPE,
    /// `goog.module.get` is assigned to a variable that is not its forward declaration.
    GOOG_MODULE_INVALID_GET_ALIAS,
    /// `goog.weakUsage` is not given just one name.
    INVALID_GOOG_WEAK_USAGE,
    /// The result of `goog.addDependency` is used.
    CLOSURE_CALL_CANNOT_BE_ALIASED_ERROR,
}

const DOCUMENTATION: &str = "
Calls of `goog.require` and its kin that Closure Compiler cannot follow.

It reads them without running the code, so each takes one quoted string and stands at the top level.
Only a module may name the result, one import to a declaration.

```js bad
const wanted = 'shop.cart';
goog.require(wanted);
```

```js good
goog.provide('shop.cart');
goog.require('shop.cart');
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        GOOG_MODULE_INVALID_MODULE_ID_ARG,
        GOOG_MODULE_INVALID_PROVIDE_NAMESPACE,
        GOOG_MODULE_INVALID_REQUIRE_NAMESPACE,
        INVALID_REQUIRE_TYPE,
        INVALID_CLOSURE_IMPORT_CALL,
        INVALID_DECLARE_NAMESPACE_CALL,
        INVALID_SET_TEST_ONLY,
        LEGACY_NAMESPACE_ARGUMENT,
        REQUIRE_NOT_AT_TOP_LEVEL,
        ONE_CLOSURE_IMPORT_PER_DECLARATION,
        INVALID_CLOSURE_IMPORT_DESTRUCTURING,
        NO_CLOSURE_IMPORT_DESTRUCTURING,
        LHS_OF_CLOUSRE_IMPORT_MUST_BE_CONST_IN_ES_MODULE,
        MODULE_USES_GOOG_MODULE_GET,
        GOOG_MODULE_INVALID_GET_ALIAS,
        INVALID_GOOG_WEAK_USAGE,
    ];
    let of_place = [
        CLOSURE_CALL_CANNOT_BE_ALIASED_ERROR,
        INVALID_CLOSURE_CALL_ERROR,
        GOOG_MODULE_INVALID_GET_CALL_SCOPE,
    ];
    let unprovided = Policy::error(MISSING_MODULE_OR_PROVIDE_FOR_FORWARD_DECLARE);
    Pass::new("namespaceCalls", DOCUMENTATION)
        .reports(codes.map(Policy::error))
        .reports(of_place.map(|it| Policy::error(it).in_groups(["closureDepMethodUsageChecks"])))
        .reports([unprovided.in_groups(["missingProvide"])])
        .on_nodes([NodeKind::Call], check_call)
}

fn check_call(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(call) = Primitive::of(file, node) else { return };
    let fault = |code, message: &str| {
        let message = format!("`goog.{}` {message}", call.name);
        report(context, code, file.range(node), &message, "the call is read without being run");
    };
    let code = match (call.name, call.arguments) {
        ("module", _) => GOOG_MODULE_INVALID_MODULE_ID_ARG,
        ("provide", _) => GOOG_MODULE_INVALID_PROVIDE_NAMESPACE,
        ("require", _) => GOOG_MODULE_INVALID_REQUIRE_NAMESPACE,
        ("requireType", _) => INVALID_REQUIRE_TYPE,
        ("forwardDeclare" | "module.get", _) => INVALID_CLOSURE_IMPORT_CALL,
        ("declareModuleId", _) => INVALID_DECLARE_NAMESPACE_CALL,
        ("setTestOnly", [_, ..]) => INVALID_SET_TEST_ONLY,
        ("module.declareLegacyNamespace", [_, ..]) => {
            return fault(LEGACY_NAMESPACE_ARGUMENT, "takes no argument");
        }
        ("weakUsage", &[only]) if file.dotted_name(only).is_some() => return,
        ("weakUsage", _) => return fault(INVALID_GOOG_WEAK_USAGE, "takes just one name"),
        ("addDependency", _) if Place::of(context, node).statement.is_none() => {
            return fault(CLOSURE_CALL_CANNOT_BE_ALIASED_ERROR, "has no result");
        }
        ("define", _) if !Place::of(context, node).is_outside_functions() => {
            return fault(INVALID_CLOSURE_CALL_ERROR, "cannot be called in a function");
        }
        _ => return,
    };
    if call.only_string(file).is_none() {
        return fault(code, "takes just one quoted string");
    }
    let found = match call.name {
        "require" | "requireType" | "forwardDeclare" => import_fault(context, call),
        "module.get" => get_fault(context, call),
        _ => None,
    };
    found.into_iter().for_each(|(code, message)| fault(code, message));
}

fn is_provided(context: &Context<'_>, call: Primitive<'_>) -> bool {
    let namespace = call.only_string(context.file());
    namespace.is_some_and(|it| context.program().provider_of(&it).is_some())
}

fn import_fault(context: &Context<'_>, call: Primitive<'_>) -> Option<(Code, &'static str)> {
    let (file, node) = (context.file(), Node::Expr(call.call));
    let place = Place::of(context, node);
    if !place.is_outside_functions() || place.is_module() && place.is_nested {
        return Some((INVALID_CLOSURE_CALL_ERROR, "belongs at the top level"));
    } else if place.statement.is_some() {
        return None;
    } else if !place.is_module() {
        return (!place.is_in_scope && place.module == ModuleKind::Script)
            .then_some((INVALID_CLOSURE_CALL_ERROR, "has a result only in a module"));
    }
    let Some(StmtKind::Var { kind, declarators }) = stmt_kind(file, context.parent()?) else {
        return Some((REQUIRE_NOT_AT_TOP_LEVEL, "must be a statement, or a declaration's value"));
    };
    let [only] = &declarators[..] else {
        return Some((ONE_CLOSURE_IMPORT_PER_DECLARATION, "needs a declaration of its own"));
    };
    let is_plain = file.plain_binding(only.target).is_some();
    if call.name == "forwardDeclare" && !is_provided(context, call) {
        let code = MISSING_MODULE_OR_PROVIDE_FOR_FORWARD_DECLARE;
        let message = "no input provides this namespace, so it can have no alias";
        report(context, code, file.range(node), message, "add its file to the inputs");
    }
    if place.module == ModuleKind::Es && *kind == VarKind::Var {
        Some((LHS_OF_CLOUSRE_IMPORT_MUST_BE_CONST_IN_ES_MODULE, "needs `const` in an ES module"))
    } else if is_plain {
        None
    } else if call.name == "forwardDeclare" {
        Some((NO_CLOSURE_IMPORT_DESTRUCTURING, "cannot be destructured"))
    } else {
        (!has_only_names(file, only.target))
            .then_some((INVALID_CLOSURE_IMPORT_DESTRUCTURING, "gives only `{a, b: c}`"))
    }
}

fn has_only_names(file: &File, pattern: PatternId) -> bool {
    let PatternKind::Object(entries) = &file[pattern].kind else { return false };
    entries.iter().all(|&(key, value)| {
        matches!(key, Key::Name(_) | Key::Quoted(_))
            && file[value].default.is_none()
            && file.plain_binding(value).is_some()
    })
}

fn get_fault(context: &Context<'_>, call: Primitive<'_>) -> Option<(Code, &'static str)> {
    let (file, node) = (context.file(), Node::Expr(call.call));
    let place = Place::of(context, node);
    if place.functions == 0 && place.is_module() {
        return Some((MODULE_USES_GOOG_MODULE_GET, "is for functions: use `goog.require` here"));
    } else if !is_provided(context, call) {
        return Some((MISSING_MODULE_OR_PROVIDE, "names a namespace that no input provides"));
    }
    if place.functions == 0 {
        let is_member = |it: &Node| matches!(expr_kind(file, *it), Some(ExprKind::Member { .. }));
        let user = context.ancestors().find(|it| !is_member(it))?;
        return (!place.is_nested && matches!(stmt_kind(file, user), Some(StmtKind::Var { .. })))
            .then_some((GOOG_MODULE_INVALID_GET_CALL_SCOPE, "cannot make a global alias"));
    }
    let alias = file.named_binding(assigned_to(file, context.parent(), node)?)?;
    let is_announced = closure_imports(file).any(|it| {
        it.target.and_then(|it| file.plain_binding(it)) == Some(alias)
            && Some(it.namespace.name) == quoted(file, call.arguments[0])
    });
    (place.module == ModuleKind::Goog && !is_announced)
        .then_some((GOOG_MODULE_INVALID_GET_ALIAS, "may fill only its forward declaration"))
}
