//! The classes of a file, their members, and what they inherit.

use jsc_diagnostics::{Diagnostic, Name};
use jsc_hir::{Declaration, DeclarationKind, Node, Slot, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_lint::Context;
use jsc_lower::{Definition, Lowering, decl_id, symbol_id};
use jsc_types::{BuiltInClass, Class, ClassFlags, Graph, Member, Side, Signature, Type, TypeKind};

/// Each lookup walks the ancestors, so a class with more than this many is left unchecked.
pub(super) const ANCESTOR_LIMIT: usize = 200;

/// A class or interface that the file being checked defines.
#[derive(Clone, Copy)]
pub(super) struct DefinedClass<'a> {
    pub(super) symbol: SymbolId,
    pub(super) declaration: &'a Declaration,
    pub(super) class: &'a Class,
}

/// The classes and interfaces that the file being checked defines.
pub(super) fn defined_classes<'a>(context: &Context<'a>) -> Vec<DefinedClass<'a>> {
    let (program, lowering, file) = (context.program(), context.lowering(), context.file());
    let by_syntax = file.classes.iter().filter_map(|(id, _)| program.class_symbol(file.id, id));
    let by_tag = file
        .docs
        .iter()
        .filter(|(_, it)| it.doc.has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE))
        .filter_map(|(id, _)| program.documented_symbol(file.id, id));
    let mut symbols: Vec<SymbolId> = by_syntax.chain(by_tag).collect();
    symbols.sort_unstable();
    symbols.dedup();
    let defined = |symbol| match lowering.definition(symbol)? {
        Definition::Class(declaration)
            if declaration.file == file.id && !program.symbol(symbol).is_alias() =>
        {
            Some(DefinedClass { symbol, declaration, class: lowering.class_of(symbol) })
        }
        _ => None,
    };
    symbols.into_iter().filter_map(defined).collect()
}

/// Those of [`defined_classes`] whose ancestors can be searched.
pub(super) fn searchable_classes<'a>(context: &Context<'a>) -> Vec<DefinedClass<'a>> {
    let graph = context.graph();
    let mut classes = defined_classes(context);
    classes.retain(|it| !it.class.is(ClassFlags::CYCLIC) && has_few_ancestors(graph, it.class));
    classes
}

fn has_few_ancestors(graph: Graph<'_>, class: &Class) -> bool {
    let supertypes: Vec<_> = class.supertypes().collect();
    class.depth as usize <= ANCESTOR_LIMIT
        && graph.ancestry(&supertypes).nth(ANCESTOR_LIMIT).is_none()
}

/// `class` and the classes that it extends, from the nearest on.
pub(super) fn base_chain(
    lowering: &Lowering<'_>,
    class: SymbolId,
) -> impl Iterator<Item = SymbolId> {
    let graph = lowering.graph(class.file());
    let base = move |&it: &SymbolId| graph.class_of(lowering.class_of(it).base?).map(symbol_id);
    std::iter::successors(Some(class), base).take(ANCESTOR_LIMIT)
}

/// The members that `class` itself declares on `side`.
pub(super) fn own_members(
    lowering: &Lowering<'_>,
    class: SymbolId,
    side: Side,
) -> impl Iterator<Item = (Name, SymbolId)> {
    let program = lowering.program;
    let holder = match side {
        Side::Static => Some(class),
        Side::Prototype => program.symbol(class).member(Slot::Prototype),
        Side::Instance => program.symbol(class).member(Slot::Instance),
    };
    let members = holder.into_iter().flat_map(move |it| program.symbol(it).properties());
    members.filter(move |&(name, _)| {
        name != "constructor"
            && name != "__proto__"
            && lowering.member_symbol(class, side, name).is_some()
    })
}

/// A declaration that gives a class a member, and so may override another.
#[derive(Clone, Copy)]
pub(super) struct MemberDeclaration<'a> {
    pub(super) name: Name,
    pub(super) side: Side,
    pub(super) symbol: SymbolId,
    pub(super) declaration: &'a Declaration,
}

/// Calls `visit` with the methods, accessors, fields and prototype and static assignments of
/// `class`. What its code assigns to `this` only uses a member.
pub(super) fn for_each_member<'a>(
    lowering: &Lowering<'a>,
    class: SymbolId,
    mut visit: impl FnMut(MemberDeclaration<'a>),
) {
    for side in [Side::Prototype, Side::Instance, Side::Static] {
        for (name, symbol) in own_members(lowering, class, side) {
            for declaration in &lowering.program.symbol(symbol).declarations {
                let is_in_body = matches!(declaration.node, Some(Node::Property(_)));
                let is_assigned = !matches!(
                    declaration.kind,
                    DeclarationKind::Stub
                        | DeclarationKind::Helper(_)
                        | DeclarationKind::Provide
                        | DeclarationKind::Descriptor(_)
                        | DeclarationKind::Generated(_)
                        | DeclarationKind::GeneratedSetter(_)
                );
                if is_in_body || is_assigned && side != Side::Instance {
                    visit(MemberDeclaration { name, side, symbol, declaration });
                }
            }
        }
    }
}

/// The member of a superclass, `Object` included, that `member` of `class` takes the place of.
pub(super) fn superclass_member(
    graph: Graph<'_>,
    class: DefinedClass<'_>,
    member: MemberDeclaration<'_>,
) -> Option<Member> {
    if member.side == Side::Static {
        let is_interface = class.class.is(ClassFlags::INTERFACE);
        let base = if is_interface { class.class.supertypes().next() } else { class.class.base };
        let base = base.filter(|_| class.class.is(ClassFlags::CLASS_SYNTAX))?;
        let parent = graph.make(TypeKind::Constructor(graph.class_of(base)?));
        return graph.specific_member(parent, member.name);
    }
    if graph.is_built_in(decl_id(class.symbol), BuiltInClass::Object) {
        return None;
    }
    let of_base = class.class.base.and_then(|base| graph.specific_member(base, member.name));
    of_base.or_else(|| graph.member(graph.built_in(BuiltInClass::Object, &[]), member.name))
}

/// The interfaces among `supertypes` and their ancestors.
pub(super) fn interfaces_among(
    graph: Graph<'_>,
    supertypes: impl Iterator<Item = Type>,
) -> Vec<Type> {
    graph.ancestry(&supertypes.collect::<Vec<_>>()).filter(|&it| is_interface(graph, it)).collect()
}

/// Whether `ty` is an instance of an interface.
pub(super) fn is_interface(graph: Graph<'_>, ty: Type) -> bool {
    graph.class_of(ty).is_some_and(|it| graph.class(it).is(ClassFlags::INTERFACE))
}

/// Whether a member of type `found` can stand for one of type `required`. The two belong to
/// different classes, so their receivers are not compared.
pub(super) fn can_override(graph: Graph<'_>, found: Type, required: Type) -> bool {
    graph.is_assignable(found, required)
        || graph.is_assignable(without_receiver(graph, found), required)
}

fn without_receiver(graph: Graph<'_>, ty: Type) -> Type {
    let unbind = |it: &Signature| graph.function(Signature { this: None, ..it.clone() });
    graph.signature(ty).map_or(ty, unbind)
}

/// Adds the two types to the message of `diagnostic`, and the part in which they differ.
pub(super) fn with_types(
    graph: Graph<'_>,
    mut diagnostic: Diagnostic,
    found: Type,
    required: Type,
) -> Diagnostic {
    let (found, required) = (without_receiver(graph, found), without_receiver(graph, required));
    let (shown, wanted) = (graph.display(found), graph.display(required));
    diagnostic.message += &format!("\nfound   : {shown}\nrequired: {wanted}");
    let derivation = graph.derive(found, required);
    if let Some(part) = derivation.failing_path().nth(1).filter(|_| graph.is_callable(found)) {
        diagnostic.message += &format!("\nbecause : they differ in {}", part.position);
    }
    diagnostic
}
