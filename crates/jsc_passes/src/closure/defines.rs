use jsc_diagnostics::{Diagnostic, Name, Span};
use jsc_hir::{
    BinaryOp, BindingKind, Declaration, DeclarationFlags, DeclarationKind, DocId, Export, ExprId,
    ExprKind, File, FileRole, Meaning, Node, PatternKind, Program, ScopeKind, StmtKind, SymbolId,
    UnaryOp, VarKind,
};
use jsc_jsdoc::{DocFlags, TypeExpr, TypeExprKind};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::place::{Place, Primitive, assigned_to, quoted};
use super::report;
use crate::support::closure_imports::is_call_of;
use crate::support::{
    has, head, introduces_variable, is_tagged, relate, stmt_kind, tagged, variable_of, written_by,
};

jsc_diagnostics::codes! {
    /// The value of a define is not made of literals and other constants.
    INVALID_DEFINE_VALUE,
    /// A define is not a boolean, a number or a string.
    INVALID_DEFINE_TYPE,
    /// `@define` is on neither a variable nor a property of a namespace, at the top level.
    INVALID_DEFINE_LOCATION,
    /// `@define` is on a `let`.
    INVALID_DEFINE_ON_LET,
    /// A define gets a second value.
    NON_CONST_DEFINE,
    /// The result of `goog.define` is not assigned.
    DEFINE_CALL_WITHOUT_ASSIGNMENT,
    /// `goog.define` lacks `@define`.
    INVALID_MISSING_DEFINE_ANNOTATION,
    /// The name in `goog.define` is not a dotted name.
    INVALID_DEFINE_NAME_ERROR,
    /// A function that the compiler reads lacks an argument.
    NULL_ARGUMENT_ERROR,
    /// Such a function is not given a quoted string.
    INVALID_ARGUMENT_ERROR,
    /// Such a function is given too many arguments.
    TOO_MANY_ARGUMENTS_ERROR,
    /// `@define` is used without `goog.define`.
    DEFINE_WITHOUT_GOOG_DEFINE,
}

const DOCUMENTATION: &str = "
Defines whose value the compiler could not work out, or replace with that of `--define`.

A define is a boolean, a number or a string. It is set once, at the top level, from literals and other
constants.

```js bad
/** @define {boolean} */
const VERBOSE = Math.random() > 0.5;
```

```js good
/** @define {boolean} */
const VERBOSE = goog.define('shop.VERBOSE', false);
```
";

/// How many operators and constants deep a value is followed. Past that it is taken as valid.
const DEEPEST: usize = 12;

pub(super) fn pass() -> Pass {
    let codes = [
        INVALID_DEFINE_VALUE,
        INVALID_DEFINE_TYPE,
        INVALID_DEFINE_LOCATION,
        INVALID_DEFINE_ON_LET,
        NON_CONST_DEFINE,
        DEFINE_CALL_WITHOUT_ASSIGNMENT,
        INVALID_MISSING_DEFINE_ANNOTATION,
        INVALID_DEFINE_NAME_ERROR,
        NULL_ARGUMENT_ERROR,
        INVALID_ARGUMENT_ERROR,
        TOO_MANY_ARGUMENTS_ERROR,
    ];
    Pass::new("defines", DOCUMENTATION)
        .reports(codes.map(Policy::error))
        .reports([Policy::off(DEFINE_WITHOUT_GOOG_DEFINE).in_groups(["defineWithoutGoogDefine"])])
        .on_nodes([NodeKind::Call], check_call)
        .on_nodes([NodeKind::Assign, NodeKind::Update, NodeKind::Pattern], check_write)
        .on_doc(check_doc)
}

/// What a `@define` declares.
pub(super) struct Define {
    /// The variable or the dotted name.
    pub(super) name: String,
    /// The call of `goog.define`, with the name that it gives.
    pub(super) call: Option<(ExprId, Option<Name>)>,
    value: Option<ExprId>,
    is_let: bool,
}

impl Define {
    /// `None` where no define can be.
    pub(super) fn of(file: &File, doc: DocId) -> Option<Self> {
        let Node::Stmt(mut stmt) = file[doc].owner? else { return None };
        if let StmtKind::Export(export) = &file[stmt].kind
            && let Export::Declaration(inner) = **export
        {
            stmt = inner;
        }
        let (name, value, scope) = match &file[stmt].kind {
            StmtKind::Var { declarators, .. } => {
                let first = declarators.first()?;
                let binding = &file[file.plain_binding(first.target)?];
                (binding.name.to_string(), first.value, Some(binding.scope))
            }
            StmtKind::Function(function) => (file[*function].name?.name.to_string(), None, None),
            StmtKind::Expr(expr) => match file[*expr].kind {
                ExprKind::Assign { op: None, target, value, .. } => {
                    (file.dotted_name(target)?, Some(value), None)
                }
                _ => return None,
            },
            _ => return None,
        };
        let function = file[file[doc].scope].function;
        let is_in_block = scope.is_some_and(|it| file[it].kind == ScopeKind::Block);
        let is_unwrapped = || {
            let start = file[stmt].range.start();
            let top = file.body.get(file.body.partition_point(|&it| file[it].range.end() <= start));
            let outer = function.and_then(|it| file[file[file[it].scope].parent?].function);
            let wraps = |name| top.is_some_and(|&it| is_call_of(file, it, name));
            outer.is_none() && (wraps("goog.scope") || wraps("goog.loadModule"))
        };
        let is_on_instances = name.starts_with("this.") || name.contains(".prototype.");
        if is_in_block || is_on_instances || function.is_some() && !is_unwrapped() {
            return None;
        }
        let call = value.and_then(|it| Primitive::of(file, Node::Expr(it)));
        let call = call.filter(|it| it.name == "define");
        Some(Self {
            name,
            value: call.map_or(value, |it| it.arguments.get(1).copied()),
            call: call.map(|it| (it.call, it.arguments.first().and_then(|&it| quoted(file, it)))),
            is_let: matches!(file[stmt].kind, StmtKind::Var { kind: VarKind::Let, .. }),
        })
    }
}

fn check_doc(context: &Context<'_>, doc: DocId) {
    let (program, file) = (context.program(), context.file());
    let Some(owner) = file[doc].owner.filter(|_| file[doc].doc.has(DocFlags::DEFINE)) else {
        return;
    };
    let fault = |code, message: &str, help| report(context, code, file.range(owner), message, help);
    let Some(define) = Define::of(file, doc) else {
        let help = "put it on a constant or a property of a namespace, at the top level";
        return fault(INVALID_DEFINE_LOCATION, "this cannot be a define", help);
    };
    if define.is_let {
        fault(INVALID_DEFINE_ON_LET, "a define cannot be a `let`", "use `const`");
    }
    if define.call.is_none() {
        let message = format!("`{}` is defined without `goog.define`", define.name);
        fault(DEFINE_WITHOUT_GOOG_DEFINE, &message, "pass its name and value to `goog.define`");
    }
    if !file[doc].doc.declared_type().is_none_or(may_be_primitive) {
        let message = "a define must be a boolean, a number or a string";
        fault(INVALID_DEFINE_TYPE, message, "change the type, or use `@const`");
    }
    if !define.value.map_or(define.call.is_some(), |it| is_constant(program, file, it, 0)) {
        let range = define.value.map_or(file.range(owner), |it| file[it].range);
        let message = format!("the value of `{}` is not known at compile time", define.name);
        let help = "make it of literals and other defines";
        report(context, INVALID_DEFINE_VALUE, range, &message, help);
    }
    let Some(symbol) = program.documented_symbol(file.id, doc) else { return };
    let declarations = &program.symbol(symbol).declarations;
    let Some(first) = tagged(program, symbol, DocFlags::DEFINE) else { return };
    if (first.file, first.doc) == (file.id, Some(doc)) {
        let is_variable =
            |it: &&Declaration| introduces_variable(it) && it.kind != DeclarationKind::Provide;
        let others = declarations.iter().filter(is_variable).filter(|it| it.span() != first.span());
        for again in others.filter(|it| program.file(it.file).source.role == FileRole::Code) {
            report_write(context, again.span(), first);
        }
    }
}

fn may_be_primitive(written: &TypeExpr) -> bool {
    const OTHERS: [&str; 8] =
        ["null", "undefined", "void", "symbol", "bigint", "Object", "Array", "Function"];
    match &written.kind {
        TypeExprKind::Name(path, _) => {
            !matches!(&path.segments[..], [only] if OTHERS.contains(&only.as_str()))
        }
        TypeExprKind::NonNull(inner) => may_be_primitive(inner),
        TypeExprKind::Union(members) => members.iter().all(may_be_primitive),
        kind => matches!(kind, TypeExprKind::Error | TypeExprKind::Literal(_)),
    }
}

fn is_constant(program: &Program, file: &File, expr: ExprId, depth: usize) -> bool {
    let all = |parts: &[ExprId]| parts.iter().all(|&it| is_constant(program, file, it, depth + 1));
    match file[expr].kind {
        _ if depth > DEEPEST => true,
        ExprKind::Boolean(_) | ExprKind::Number(_) | ExprKind::Missing => true,
        ExprKind::String(_) => quoted(file, expr).is_some(),
        ExprKind::Unary { op: UnaryOp::Typeof | UnaryOp::Void | UnaryOp::Delete, .. }
        | ExprKind::Binary { op: BinaryOp::In | BinaryOp::Instanceof, .. } => false,
        ExprKind::Unary { operand, .. } => all(&[operand]),
        ExprKind::Binary { left, right, .. } => all(&[left, right]),
        ExprKind::Conditional { test, then, otherwise } => all(&[test, then, otherwise]),
        ExprKind::Name { .. } | ExprKind::Member { .. } => {
            // What is imported may come from a file that is not among the inputs.
            let root = variable_of(program, file, file.split_dotted(expr).0);
            root.is_some_and(|it| program.is_imported(it))
                || program
                    .resolve_expr(file.id, expr)
                    .is_some_and(|it| holds_constant(program, it, depth))
        }
        _ => false,
    }
}

fn holds_constant(program: &Program, symbol: SymbolId, depth: usize) -> bool {
    let is_define = |it| tagged(program, it, DocFlags::DEFINE).is_some();
    let Some(first) = program.symbol(symbol).declarations.first() else { return false };
    let is_fixed = first.flags.contains(DeclarationFlags::CONSTANT)
        || is_tagged(program, first, DocFlags::CONST);
    match first.kind {
        _ if is_define(symbol) => true,
        DeclarationKind::Value(value) => {
            is_fixed && is_constant(program, program.file(first.file), value, depth + 1)
        }
        _ => is_fixed && program.target(symbol, Meaning::Value).is_some_and(is_define),
    }
}

fn check_write(context: &Context<'_>, node: Node) {
    let (program, file) = (context.program(), context.file());
    let target = match node {
        Node::Expr(it) => written_by(&file[it].kind),
        Node::Pattern(it) => match file[it].kind {
            PatternKind::Target(target) => Some(target),
            _ => None,
        },
        _ => None,
    };
    let Some(target) = target else { return };
    let root = file.named_binding(file.split_dotted(target).0);
    if root.is_none_or(|it| file[it].kind != BindingKind::Parameter)
        && let Some(symbol) = program.resolve_expr(file.id, target)
        && let Some(define) = tagged(program, symbol, DocFlags::DEFINE)
        && (define.file, define.node) != (file.id, Some(node))
    {
        report_write(context, head(file, file.range(node)), define);
    }
}

fn report_write(context: &Context<'_>, span: Span, define: &Declaration) {
    let diagnostic = Diagnostic::new(NON_CONST_DEFINE, span, "a define gets a second value")
        .with_help("set it with --define");
    context.report(relate(context.program(), diagnostic, define.span(), "defined here"));
}

fn check_call(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(call) = Primitive::of(file, node).filter(|it| it.name == "define") else { return };
    let fault = |code, message: &str| {
        let help = "write `/** @define {type} */ const NAME = goog.define('NAME', value);`";
        report(context, code, file.range(node), &format!("`goog.define` {message}"), help);
    };
    let statement = match context.parent() {
        Some(it) if matches!(stmt_kind(file, it), Some(StmtKind::Var { .. })) => Some(it),
        parent => assigned_to(file, parent, node).and(context.ancestors().nth(1)),
    };
    let Some(statement) = statement else {
        return fault(DEFINE_CALL_WITHOUT_ASSIGNMENT, "has a result that must be assigned");
    };
    let is_name = |name: &str| {
        let is_letter = |it: char| it.is_alphanumeric() || matches!(it, '_' | '$');
        name.split('.').all(|part| !part.is_empty() && part.chars().all(is_letter))
    };
    let doc = match statement {
        Node::Stmt(it) => file.doc(file[it].doc),
        _ => None,
    };
    match (call.arguments.first().map(|&it| quoted(file, it)), call.arguments.len()) {
        (Some(None), _) => fault(INVALID_ARGUMENT_ERROR, "needs its name as a quoted string"),
        (_, 0 | 1) => fault(NULL_ARGUMENT_ERROR, "needs a name and a value"),
        (_, 3..) => fault(TOO_MANY_ARGUMENTS_ERROR, "takes only a name and a value"),
        (Some(Some(name)), _) if !is_name(&name) => {
            fault(INVALID_DEFINE_NAME_ERROR, "needs a dotted name");
        }
        _ if !has(doc, DocFlags::DEFINE) && Place::of(context, node).is_outside_functions() => {
            fault(INVALID_MISSING_DEFINE_ANNOTATION, "needs `@define`")
        }
        _ => {}
    }
}
