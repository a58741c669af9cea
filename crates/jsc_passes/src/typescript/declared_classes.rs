use jsc_diagnostics::Diagnostic;
use jsc_hir::{Class, ClassId, ExprKind, Node, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_jsdoc::declarations::MemberKind;
use jsc_lint::{Context, Need, NodeKind, Pass, Policy};
use jsc_lower::symbol_id;
use jsc_types::{Side, TypeKind};

use super::{report, typescript_pass};
use crate::support::tagged;

jsc_diagnostics::codes! {
    /// A class is constructed or extended, and its declaration forbids that.
    FORBIDDEN_CONSTRUCTION,
    /// A class lacks a member that the declaration of its superclass calls abstract.
    MISSING_ABSTRACT_MEMBER,
}

const DOCUMENTATION: &str = "
Uses of a class that its TypeScript declaration forbids.

A class that extends an `abstract` one must have all its abstract members. A `protected`
constructor is only for subclasses, and a `private` one is for no other code.
";

pub(super) fn pass() -> Pass {
    typescript_pass("declaredClasses", DOCUMENTATION)
        .reports([FORBIDDEN_CONSTRUCTION, MISSING_ABSTRACT_MEMBER].map(Policy::error))
        .needs(Need::InferredTypes)
        .on_nodes([NodeKind::New], |context, node| _ = check_new(context, node))
        .on_file(check_file)
}

/// Whether a TypeScript declaration of `symbol` has `modifier`. A tag in a comment means less.
fn is_declared(context: &Context<'_>, symbol: SymbolId, modifier: DocFlags) -> bool {
    tagged(context.program(), symbol, modifier).is_some_and(|it| it.item_scope().is_some())
}

fn has_constructor(context: &Context<'_>, class: SymbolId, modifier: DocFlags) -> bool {
    let key = MemberKind::Constructor.key().unwrap_or_default().into();
    let constructor = context.lowering().member_symbol(class, Side::Prototype, key);
    constructor.is_some_and(|it| is_declared(context, it, modifier))
}

fn check_new(context: &Context<'_>, node: Node) -> Option<()> {
    let (file, Node::Expr(expr)) = (context.file(), node) else { return None };
    let ExprKind::New { callee, .. } = file[expr].kind else { return None };
    let TypeKind::Constructor(class) = context.graph().kind(context.types().type_of(callee)) else {
        return None;
    };
    let class = symbol_id(*class);
    let is_in_class = || {
        file.classes
            .values()
            .any(|it| it.extends.is_some() && it.range.contains_range(file[expr].range))
    };
    let (number, fault, help) = if has_constructor(context, class, DocFlags::PRIVATE) {
        (2673, "has a private constructor", "use a function that makes one")
    } else if has_constructor(context, class, DocFlags::PROTECTED) && !is_in_class() {
        (2674, "has a protected constructor", "use a function that makes one, or a subclass")
    } else {
        return None;
    };
    let message = format!("`{}` {fault}", context.program().qualified_name(class));
    report(context, (FORBIDDEN_CONSTRUCTION, number), file[expr].range, message, help);
    Some(())
}

fn check_file(context: &Context<'_>) {
    context.file().classes.iter().for_each(|(id, class)| _ = check_class(context, id, class));
}

fn check_class(context: &Context<'_>, id: ClassId, class: &Class) -> Option<()> {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let (symbol, extends) = (program.class_symbol(file.id, id)?, file[class.extends?].range);
    let base = context.lowering().class_of(symbol).base?;
    let parent = symbol_id(graph.class_of(base)?);
    if has_constructor(context, parent, DocFlags::PRIVATE) {
        let message = format!("`{}` has a private constructor", program.qualified_name(parent));
        report(context, (FORBIDDEN_CONSTRUCTION, 2675), extends, message, "hold one in a property");
    }
    if !is_declared(context, parent, DocFlags::ABSTRACT) {
        return None;
    }
    let members = graph.members(context.lowering().instance_type(symbol));
    let members = members.filter_map(|(name, it)| Some((name, symbol_id(it.declaration?))));
    let span = file.span(class.name.map_or(extends, |it| it.range));
    for (name, member) in members.filter(|it| is_declared(context, it.1, DocFlags::ABSTRACT)) {
        let message = format!("this class lacks `{name}`, which is abstract in its superclass");
        let declared = program.symbol(member).declarations.first()?.span();
        context.report(
            Diagnostic::new(MISSING_ABSTRACT_MEMBER, span, message)
                .with_related(declared, "declared here")
                .with_help("implement it"),
        );
    }
    Some(())
}
