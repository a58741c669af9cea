use jsc_diagnostics::Diagnostic;
use jsc_hir::{DeclarationKind, ExprId, ExprKind, Node, PatternKind, StmtKind, SymbolId};
use jsc_jsdoc::{DocFlags, Ident};
use jsc_lint::{Context, Need, NodeKind, Pass, Policy};
use jsc_lower::{decl_id, symbol_id};
use jsc_types::{ClassFlags, TypeKind};

use super::typescript_pass;
use crate::support::{expr_kind, function_of, leading_declarations, stmt_kind};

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
        .on_nodes([NodeKind::Var], check_destructuring)
}

fn check_member(context: &Context<'_>, node: Node) {
    let Node::Expr(expr) = node else { return };
    let ExprKind::Member { object, name, .. } = context.file()[expr].kind else { return };
    check_access(context, object, name);
}

fn check_destructuring(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(StmtKind::Var { declarators, .. }) = stmt_kind(file, node) else { return };
    for declarator in declarators {
        if let (PatternKind::Object(entries), Some(object)) =
            (&file[declarator.target].kind, declarator.value)
        {
            entries
                .iter()
                .filter_map(|it| file.key_name(it.0))
                .for_each(|name| _ = check_access(context, object, name));
        }
    }
}

fn check_access(context: &Context<'_>, object: ExprId, name: Ident) -> Option<()> {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let ty = context.types().type_of(object);
    if !matches!(graph.kind(ty), TypeKind::Instance(..) | TypeKind::Constructor(_))
        || name.name.starts_with('#')
    {
        return None;
    }
    let member = symbol_id(graph.member(ty, name.name)?.declaration?);
    // The first declaration that has a comment is the one that TypeScript heeds.
    let mut declarations = leading_declarations(program, member);
    let (declaration, doc) = declarations.find_map(|it| Some((it, program.doc_of(it)?)))?;
    if !doc.has(DocFlags::PRIVATE | DocFlags::PROTECTED) || program.is_built_in(declaration.file) {
        return None;
    }
    let declarer =
        declaration.item_scope().and_then(|it| program.item_symbol(declaration.file, it));
    let owner = declarer
        .or_else(|| context.lowering().owner_class(member))
        .or(program.symbol(member).parent)?;
    if declaration.item_scope().is_none() {
        let class = program.symbol(owner).declarations.first()?;
        let DeclarationKind::Class(owner_id) = class.kind else { return None };
        let body = program.file(class.file)[owner_id].range;
        let is_inside = |place, range| class.file == place && body.contains_range(range);
        if is_inside(file.id, name.range) || !is_inside(declaration.file, declaration.range) {
            return None;
        }
    }
    let (number, fault) = match Heirs::around(context, owner) {
        _ if doc.has(DocFlags::PRIVATE) => (2341, "private"),
        Heirs::Unknown => return None,
        Heirs::Known(heirs) if heirs.is_empty() => (2445, "protected"),
        Heirs::Known(heirs) => {
            let is_own = matches!(file[object].kind, ExprKind::This | ExprKind::Super)
                || matches!(graph.kind(ty), TypeKind::Constructor(_))
                || heirs.iter().any(|&it| graph.as_ancestor(ty, decl_id(it)).is_some());
            (!is_own)
                .then_some((2446, "reached through an instance of another class, and protected"))?
        }
    };
    let message = format!("`{}` is {fault} in `{}`", name.name, program.qualified_name(owner));
    context.report(
        Diagnostic::new(HIDDEN_MEMBER_ACCESS, file.span(name.range), message)
            .with_typescript_number(number)
            .with_related(declaration.span(), "declared here")
            .with_help("use a public member, or remove the tag"),
    );
    Some(())
}

/// The subclasses of some class on whose behalf the code at hand runs.
enum Heirs {
    Known(Vec<SymbolId>),
    Unknown,
}

impl Heirs {
    fn around(context: &Context<'_>, ancestor: SymbolId) -> Self {
        let (file, lowering, mut heirs) = (context.file(), context.lowering(), Vec::new());
        for node in context.ancestors() {
            let doc = function_of(file, node).and_then(|it| file.doc(file[it].doc));
            if doc.is_some_and(|it| it.this_type().is_some()) {
                return Self::Unknown;
            }
            let ((Some(&StmtKind::Class(class)), _) | (_, Some(&ExprKind::Class(class)))) =
                (stmt_kind(file, node), expr_kind(file, node))
            else {
                continue;
            };
            let symbol = context.program().class_symbol(file.id, class);
            match symbol.filter(|&it| !lowering.class_of(it).is(ClassFlags::UNKNOWN_BASE)) {
                Some(it) => heirs.extend(
                    context
                        .graph()
                        .as_ancestor(lowering.instance_type(it), decl_id(ancestor))
                        .map(|_| it),
                ),
                None => return Self::Unknown,
            }
        }
        Self::Known(heirs)
    }
}
