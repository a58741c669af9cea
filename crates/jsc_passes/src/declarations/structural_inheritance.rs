//! What overrides and `@implements` require where a class need only be assignable to its supertypes.

use jsc_diagnostics::{Code, Diagnostic, Name, Span};
use jsc_hir::{Declaration, Node};
use jsc_jsdoc::DocFlags;
use jsc_lint::Context;
use jsc_lower::{decl_id, symbol_id};
use jsc_types::{
    ClassFlags, Graph, Member, ObjectType, Property, PropertyFlags, Side, Type, TypeKind,
};

use super::hierarchy::{DefinedClass, own_members, with_types};
use super::implementations::{
    HIDDEN_INTERFACE_PROPERTY_MISMATCH, INTERFACE_METHOD_NOT_IMPLEMENTED,
};
use super::overrides::{
    HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH, HIDDEN_SUPERCLASS_PROPERTY_MISMATCH,
};
use crate::support::{leading_declarations, relate_symbol, value_head};

/// Compares the members of `class` with those that they override.
pub(super) fn check_overrides(context: &Context<'_>, class: DefinedClass<'_>) {
    let (program, lowering, graph) = (context.program(), context.lowering(), context.graph());
    let Some(base) = class.class.base else { return };
    let head = value_head(program, class.declaration);
    let own = lowering.instance_type(class.symbol);
    for side in [Side::Prototype, Side::Instance] {
        for (name, _) in own_members(lowering, class.symbol, side) {
            let Some((found, required)) = pair(graph, own, base, name) else { continue };
            // What is assigned to `this` without an annotation is a use of the inherited member.
            let is_declared =
                |it: &&Declaration| is_in_body(it) || it.doc.is_some() && side == Side::Instance;
            let Some(declaration) = declarations(context, found).find(is_declared) else {
                continue;
            };
            let code = HIDDEN_SUPERCLASS_PROPERTY_MISMATCH;
            if !fits(graph, name, found, required) {
                let (span, number) =
                    if is_in_body(declaration) { (declaration.span(), 2416) } else { (head, 2415) };
                report_misfit(context, (code, number), span, name, found, required);
            } else if let Some(fault) = visibility_fault(context, found, required) {
                let diagnostic = Diagnostic::new(code, head, format!("`{name}` {fault}"));
                let diagnostic = diagnostic.with_related(declaration.span(), "declared here");
                context.report(diagnostic.with_typescript_number(2415));
            }
        }
    }
    let Some(parent) = graph.class_of(base) else { return };
    let [own, base] =
        [decl_id(class.symbol), parent].map(|it| graph.make(TypeKind::Constructor(it)));
    for (name, _) in own_members(lowering, class.symbol, Side::Static) {
        if let Some((found, required)) = pair(graph, own, base, name)
            && declarations(context, found).any(is_in_body)
            && !fits(graph, name, found, required)
        {
            let kind = (HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH, 2417);
            report_misfit(context, kind, head, name, found, required);
        }
    }
}

/// Looks in `class` for the members of what it implements.
pub(super) fn check_requirements(context: &Context<'_>, class: DefinedClass<'_>) {
    let (program, lowering, graph) = (context.program(), context.lowering(), context.graph());
    if !class.class.is(ClassFlags::CLASS_SYNTAX) || class.class.is(ClassFlags::UNKNOWN_BASE) {
        return;
    }
    if let Some((site, doc)) =
        lowering.site_of(class.declaration).zip(program.doc_of(class.declaration))
    {
        for written in doc.implemented() {
            check_interface(context, class, graph.expand(lowering.lower(site, written)));
        }
    }
}

fn check_interface(context: &Context<'_>, class: DefinedClass<'_>, interface: Type) {
    let (program, graph) = (context.program(), context.graph());
    let own = context.lowering().instance_type(class.symbol);
    // The relation takes a class at its word, so the members are compared here.
    if graph.is_union(interface) || !graph.is_object(interface) || graph.is_unknown(interface) {
        return;
    }
    let mut is_explained = false;
    for (name, required) in graph.members(interface) {
        if let Some(found) =
            graph.specific_member(own, name).filter(|&it| !fits(graph, name, it, required))
            && let Some(declaration) = declarations(context, found).find(|it| is_in_body(it))
            && declaration.file == context.file().id
        {
            let kind = (HIDDEN_INTERFACE_PROPERTY_MISMATCH, 2416);
            report_misfit(context, kind, declaration.span(), name, found, required);
            is_explained = true;
        }
    }
    if is_explained {
        return;
    }
    let is_missing = |(name, required): &(Name, Member)| {
        !required.is(PropertyFlags::OPTIONAL) && graph.member(own, *name).is_none()
    };
    let (owner, shown) = (program.qualified_name(class.symbol), graph.display(interface));
    let missing = graph.members(interface).find(is_missing);
    let message = match missing {
        Some((name, _)) => format!("`{owner}` implements `{shown}` but has no `{name}`"),
        None if graph.is_assignable(own, interface) => return,
        None => format!("`{owner}` implements `{shown}` but cannot stand in for it"),
    };
    let is_class =
        graph.class_of(interface).is_some_and(|it| !graph.class(it).is(ClassFlags::INTERFACE));
    let head = value_head(program, class.declaration);
    let diagnostic = Diagnostic::new(INTERFACE_METHOD_NOT_IMPLEMENTED, head, message)
        .with_typescript_number(if is_class { 2720 } else { 2420 });
    let original = missing.and_then(|it| it.1.declaration).map(symbol_id);
    context.report(relate_symbol(program, diagnostic, original, "required here"));
}

/// The member `name` of `own`, and the other one of `base` that it hides.
fn pair(graph: Graph<'_>, own: Type, base: Type, name: Name) -> Option<(Member, Member)> {
    let (found, required) = (graph.specific_member(own, name)?, graph.specific_member(base, name)?);
    let is_declared = required.declaration.is_some() && !required.is(PropertyFlags::IMPLIED);
    (is_declared && !name.starts_with('#') && found.declaration != required.declaration)
        .then_some((found, required))
}

fn declarations<'a>(
    context: &Context<'a>,
    member: Member,
) -> impl Iterator<Item = &'a Declaration> {
    let program = context.program();
    member.declaration.into_iter().flat_map(move |it| leading_declarations(program, symbol_id(it)))
}

fn is_in_body(declaration: &Declaration) -> bool {
    matches!(declaration.node, Some(Node::Property(_)))
}

/// They are compared as properties, since that is where methods get their leeway.
fn fits(graph: Graph<'_>, name: Name, found: Member, required: Member) -> bool {
    let holder = |member: Member| {
        let flags = member.flags & (PropertyFlags::METHOD | PropertyFlags::OPTIONAL);
        let properties = vec![Property { name, ty: member.ty, flags }];
        graph.object(ObjectType { properties, ..ObjectType::default() })
    };
    graph.is_assignable(holder(found), holder(required))
}

fn visibility_fault(
    context: &Context<'_>,
    found: Member,
    required: Member,
) -> Option<&'static str> {
    let visibility = |member: Member| {
        let doc = declarations(context, member).find_map(|it| context.program().doc_of(it));
        doc.map_or(DocFlags::empty(), |it| it.flags & (DocFlags::PRIVATE | DocFlags::PROTECTED))
    };
    let (own, inherited) = (visibility(found), visibility(required));
    if inherited.contains(DocFlags::PRIVATE) {
        return Some("is private in a superclass, and cannot be declared again");
    }
    (!inherited.contains(own)).then_some("is less visible than the member that it overrides")
}

fn report_misfit(
    context: &Context<'_>,
    (code, number): (Code, u32),
    span: Span,
    name: Name,
    found: Member,
    required: Member,
) {
    let verb = if code == HIDDEN_INTERFACE_PROPERTY_MISMATCH { "implements" } else { "overrides" };
    let message = format!("`{name}` does not fit the member that it {verb}");
    let diagnostic = Diagnostic::new(code, span, message).with_typescript_number(number);
    let diagnostic = with_types(context.graph(), diagnostic, found.ty, required.ty);
    let original = required.declaration.map(symbol_id);
    context.report(relate_symbol(context.program(), diagnostic, original, &format!("{verb} this")));
}
