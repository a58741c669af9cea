use jsc_diagnostics::Diagnostic;
use jsc_hir::{ClassId, DeclarationKind, ExprKind, FunctionId, Node, StmtKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, NodeKind, Pass, Policy};
use jsc_lower::symbol_id;
use jsc_types::TypeKind;

use super::typescript_pass;
use crate::support::leading_declarations;

jsc_diagnostics::codes! {
    /// A private or protected member is used from outside.
    HIDDEN_MEMBER_ACCESS,
}

const DOCUMENTATION: &str = "
Uses of a `@private` member outside its class, and of a `@protected` one outside its subclasses.

Unlike Closure Compiler, TypeScript gives the rest of the class's file no access.

```js bad
// @ts-check
class Timer { /** @private */ tick() {} }
new Timer().tick();
```

```js good
// @ts-check
class Timer { /** @private */ tick() {} start() { this.tick(); } }
new Timer().start();
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("hiddenMembers", DOCUMENTATION)
        .reports([Policy::error(HIDDEN_MEMBER_ACCESS)])
        .needs(Need::InferredTypes)
        .on_nodes([NodeKind::Member], check_member)
}

fn check_member(context: &Context<'_>, node: Node) {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let Node::Expr(expr) = node else { return };
    let ExprKind::Member { object, name, .. } = file[expr].kind else { return };
    let object = context.types().type_of(object);
    if !matches!(graph.kind(object), TypeKind::Instance(..) | TypeKind::Constructor(_)) {
        return;
    }
    let Some(member) = graph.member(object, name.name).and_then(|it| it.declaration) else {
        return;
    };
    // The first declaration that has a comment is the one that TypeScript heeds.
    let mut declarations = leading_declarations(program, symbol_id(member));
    let Some((declaration, doc)) = declarations.find_map(|it| Some((it, program.doc_of(it)?)))
    else {
        return;
    };
    if !doc.has(DocFlags::PRIVATE | DocFlags::PROTECTED) || program.is_built_in(declaration.file) {
        return;
    }
    let declarer =
        declaration.item_scope().and_then(|it| program.item_symbol(declaration.file, it));
    let Some(owner) = declarer.or_else(|| context.lowering().owner_class(symbol_id(member))) else {
        return;
    };
    let Some(class) = program.symbol(owner).declarations.first() else { return };
    if declaration.item_scope().is_none() {
        let DeclarationKind::Class(owner_id) = class.kind else { return };
        let body = program.file(class.file)[owner_id].range;
        let is_inside = |place, range| class.file == place && body.contains_range(range);
        if is_inside(file.id, name.range) || !is_inside(declaration.file, declaration.range) {
            return;
        }
    }
    let is_private = doc.has(DocFlags::PRIVATE);
    if !is_private && context.ancestors().any(|it| may_inherit(context, it)) {
        return;
    }
    let visibility = if is_private { "private" } else { "protected" };
    let message = format!("`{}` is {visibility} in `{}`", name.name, program.qualified_name(owner));
    context.report(
        Diagnostic::new(HIDDEN_MEMBER_ACCESS, file.span(name.range), message)
            .with_typescript_number(if is_private { 2341 } else { 2445 })
            .with_related(declaration.span(), "declared here")
            .with_help("use a public member, or remove the tag"),
    );
}

/// Whether code in `node` may run on behalf of a subclass.
fn may_inherit(context: &Context<'_>, node: Node) -> bool {
    let file = context.file();
    let extends = |class: ClassId| file[class].extends.is_some();
    let has_this = |function: FunctionId| {
        file.doc(file[function].doc).is_some_and(|it| it.this_type().is_some())
    };
    match node {
        Node::Stmt(stmt) => match file[stmt].kind {
            StmtKind::Class(class) => extends(class),
            StmtKind::Function(function) => has_this(function),
            _ => false,
        },
        Node::Expr(expr) => match file[expr].kind {
            ExprKind::Class(class) => extends(class),
            ExprKind::Function(function) => has_this(function),
            _ => false,
        },
        _ => false,
    }
}
