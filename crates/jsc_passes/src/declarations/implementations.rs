use jsc_diagnostics::{Diagnostic, Name};
use jsc_hir::{DeclarationKind, Node, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::symbol_id;
use jsc_types::{BuiltInClass, ClassFlags, Member, PropertyFlags, Rules, Side, Type, TypeKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::hierarchy::{
    DefinedClass, base_chain, can_override, interfaces_among, own_members, searchable_classes,
    with_types,
};
use super::structural_inheritance;
use crate::support::{relate_symbol, tagged, value_head};

jsc_diagnostics::codes! {
    /// A class lacks a member of an interface that it implements.
    INTERFACE_METHOD_NOT_IMPLEMENTED,
    /// A member does not fit the member of an interface that it implements.
    HIDDEN_INTERFACE_PROPERTY_MISMATCH,
    /// A concrete class inherits an abstract method.
    ABSTRACT_METHOD_NOT_IMPLEMENTED,
    /// An interface extends two that disagree on a member.
    INCOMPATIBLE_EXTENDED_PROPERTY_TYPE,
}

const DOCUMENTATION: &str = "
Classes that do not provide what their interfaces and abstract superclasses require.

A member whose type allows `undefined` may be left out, and an `@abstract` class may leave any
member to its subclasses.

```js bad
/** @interface */
class Closable { close() {} }
/** @implements {Closable} */
class Socket {}
```

```js good
/** @interface */
class Closable { close() {} }
/** @implements {Closable} */
class Socket {
  /** @override */
  close() {}
}
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        INTERFACE_METHOD_NOT_IMPLEMENTED,
        HIDDEN_INTERFACE_PROPERTY_MISMATCH,
        ABSTRACT_METHOD_NOT_IMPLEMENTED,
        INCOMPATIBLE_EXTENDED_PROPERTY_TYPE,
    ];
    Pass::new("implementations", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(codes.map(Policy::warning))
        .needs(Need::InferredTypes)
        .starts_type_checking()
        .including_externs()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let hierarchy_binds = context.graph().rules.has(Rules::WHOLE_HIERARCHY_BINDS);
    for class in searchable_classes(context) {
        if context.graph().rules.has(Rules::INHERITANCE_IS_ASSIGNABILITY) {
            structural_inheritance::check_requirements(context, class);
            continue;
        }
        // The members of a class whose code is elsewhere are not known.
        let has_code = matches!(
            class.declaration.kind,
            DeclarationKind::Class(_) | DeclarationKind::Function(_)
        );
        if !has_code
            || class.class.supertypes().next().is_none()
            || !hierarchy_binds && class.class.is(ClassFlags::UNKNOWN_BASE)
        {
            continue;
        }
        check_interfaces(context, class, hierarchy_binds);
        if hierarchy_binds && class.class.is(ClassFlags::INTERFACE) {
            check_agreement(context, class);
        } else if hierarchy_binds && !class.class.is(ClassFlags::ABSTRACT) {
            check_abstract_methods(context, class);
        }
    }
}

/// The members that `interface` itself declares on `side`, with its arguments filled in.
fn required_members(
    context: &Context<'_>,
    interface: Type,
    side: Side,
) -> impl Iterator<Item = (Name, Member)> {
    let (lowering, graph) = (context.lowering(), context.graph());
    let parts = match graph.kind(interface) {
        TypeKind::Instance(id, arguments) => Some((*id, arguments)),
        _ => None,
    };
    parts.into_iter().flat_map(move |(id, arguments)| {
        own_members(lowering, symbol_id(id), side).map(move |(name, symbol)| {
            let member = lowering.value(symbol, graph.rules);
            (name, Member { ty: graph.instantiate(member.ty, id, arguments), ..member })
        })
    })
}

fn check_interfaces(context: &Context<'_>, class: DefinedClass<'_>, hierarchy_binds: bool) {
    let graph = context.graph();
    let own = interfaces_among(graph, class.class.interfaces.iter().copied());
    // Other dialects hold a class only to the interfaces that it names itself.
    let inherited =
        interfaces_among(graph, class.class.base.into_iter().filter(|_| hierarchy_binds));
    let inherited = inherited.into_iter().filter(|it| !own.contains(it));
    let fields = own.iter().map(|&it| (it, Side::Instance));
    let methods = own.iter().copied().chain(inherited).map(|it| (it, Side::Prototype));
    for (interface, side) in fields.chain(methods) {
        for (name, required) in required_members(context, interface, side) {
            check_member(context, class, interface, name, required);
        }
    }
}

fn check_member(
    context: &Context<'_>,
    class: DefinedClass<'_>,
    interface: Type,
    name: Name,
    required: Member,
) {
    let (program, lowering, graph) = (context.program(), context.lowering(), context.graph());
    let declarer = base_chain(lowering, class.symbol).find_map(|owner| {
        let own = |side| lowering.member_symbol(owner, side, name);
        Some((owner, own(Side::Instance).or_else(|| own(Side::Prototype))?))
    });
    let Some((owner, symbol)) = declarer else {
        return check_absence(context, class, interface, name, required);
    };
    // A built-in is the authority on what it implements, and its user could change nothing.
    let is_settled = lowering.class_of(owner).is(ClassFlags::BUILT_IN)
        && graph
            .class_of(interface)
            .is_some_and(|id| graph.as_ancestor(lowering.instance_type(owner), id).is_some());
    let found = graph.specific_member(lowering.instance_type(class.symbol), name);
    let Some(found) = found.filter(|_| !is_settled) else { return };
    let wanted = graph.read_type(required);
    if required.is(PropertyFlags::INFERRED) || can_override(graph, found.ty, wanted) {
        return;
    }
    let declarations = &program.symbol(found.declaration.map_or(symbol, symbol_id)).declarations;
    let shown =
        if found.is(PropertyFlags::INFERRED) { declarations.last() } else { declarations.first() };
    let span = match shown.filter(|it| !program.is_built_in(it.file)) {
        Some(declaration) => declaration.span(),
        None => value_head(program, class.declaration),
    };
    let message = format!(
        "`{name}` of `{}` does not fit the interface `{}`",
        program.qualified_name(class.symbol),
        graph.display(interface)
    );
    let diagnostic = Diagnostic::new(HIDDEN_INTERFACE_PROPERTY_MISMATCH, span, message);
    let diagnostic = with_types(graph, diagnostic, found.ty, wanted);
    let original = required.declaration.map(symbol_id);
    context.report(relate_symbol(program, diagnostic, original, "the interface declares it here"));
}

fn check_absence(
    context: &Context<'_>,
    class: DefinedClass<'_>,
    interface: Type,
    name: Name,
    required: Member,
) {
    let (program, lowering, graph) = (context.program(), context.lowering(), context.graph());
    let is_promised_by_base = || {
        base_chain(lowering, class.symbol).any(|it| {
            lowering.class_of(it).is(ClassFlags::BUILT_IN | ClassFlags::WITHOUT_CODE)
                && graph.specific_member(lowering.instance_type(it), name).is_some()
        })
    };
    if class.class.is(ClassFlags::ABSTRACT | ClassFlags::INTERFACE)
        || graph.is_optional(required)
        || [Type::UNKNOWN, Type::ALL].contains(&graph.expand(required.ty))
        || graph.member(graph.built_in(BuiltInClass::Object, &[]), name).is_some()
        || is_promised_by_base()
    {
        return;
    }
    let (owner, interface) = (program.qualified_name(class.symbol), graph.display(interface));
    let diagnostic = Diagnostic::new(
        INTERFACE_METHOD_NOT_IMPLEMENTED,
        value_head(program, class.declaration),
        format!("`{owner}` implements `{interface}` but has no `{name}`"),
    );
    let diagnostic = diagnostic.with_help(format!("add `{name}`, or mark the class `@abstract`"));
    let original = required.declaration.map(symbol_id);
    context.report(relate_symbol(program, diagnostic, original, "required here"));
}

fn check_abstract_methods(context: &Context<'_>, class: DefinedClass<'_>) {
    let (program, lowering) = (context.program(), context.lowering());
    let bases = base_chain(lowering, class.symbol).skip(1);
    let mut seen = FxHashSet::default();
    for base in bases.take_while(|&it| lowering.class_of(it).is(ClassFlags::ABSTRACT)) {
        for (name, method) in own_members(lowering, base, Side::Prototype) {
            if !is_abstract_method(context, method)
                || !seen.insert(name)
                || is_implemented(context, class.symbol, name)
            {
                continue;
            }
            let owner = program.qualified_name(class.symbol);
            let diagnostic = Diagnostic::new(
                ABSTRACT_METHOD_NOT_IMPLEMENTED,
                value_head(program, class.declaration),
                format!("`{owner}` does not implement the abstract method `{name}`"),
            );
            let help = format!("add `{name}`, or mark the class `@abstract`");
            let label = "declared abstract here";
            context.report(relate_symbol(program, diagnostic.with_help(help), Some(method), label));
        }
    }
}

fn is_abstract_method(context: &Context<'_>, member: SymbolId) -> bool {
    tagged(context.program(), member, DocFlags::ABSTRACT)
        .is_some_and(|it| matches!(it.kind, DeclarationKind::Function(_)))
}

fn is_implemented(context: &Context<'_>, class: SymbolId, name: Name) -> bool {
    let (program, lowering, graph) = (context.program(), context.lowering(), context.graph());
    let is_field = |&it: &SymbolId| {
        program.symbol(it).declarations.iter().any(|it| matches!(it.node, Some(Node::Property(_))))
    };
    let nearest = base_chain(lowering, class).find_map(|owner| {
        let field = lowering.member_symbol(owner, Side::Instance, name).filter(is_field);
        field.or_else(|| lowering.member_symbol(owner, Side::Prototype, name))
    });
    nearest.is_some_and(|member| {
        let ty = graph.non_nullish(graph.expand(lowering.value(member, graph.rules).ty));
        !is_abstract_method(context, member) && (graph.is_unknown(ty) || graph.is_callable(ty))
    })
}

/// Checks that the interfaces which `class` extends agree on the members that they share.
fn check_agreement(context: &Context<'_>, class: DefinedClass<'_>) {
    let (program, graph) = (context.program(), context.graph());
    if class.class.interfaces.len() < 2 {
        return;
    }
    let mut earlier = FxHashMap::<Name, (Type, Member)>::default();
    for &extended in &class.class.interfaces {
        let mut current = Vec::new();
        for interface in graph.ancestry(&[extended]) {
            for (name, member) in required_members(context, interface, Side::Prototype) {
                current.push((name, (interface, member)));
                let Some(&(rival, other)) = earlier.get(&name) else { continue };
                if can_override(graph, member.ty, other.ty)
                    || can_override(graph, other.ty, member.ty)
                {
                    continue;
                }
                let message = format!(
                    "`{}` extends `{}` and `{}`, which disagree on the type of `{name}`",
                    program.qualified_name(class.symbol),
                    graph.display(rival),
                    graph.display(interface)
                );
                let span = value_head(program, class.declaration);
                let mut found = Diagnostic::new(INCOMPATIBLE_EXTENDED_PROPERTY_TYPE, span, message);
                for it in [other, member] {
                    let label = format!("`{}` here", graph.display(it.ty));
                    found = relate_symbol(program, found, it.declaration.map(symbol_id), &label);
                }
                context.report(found);
            }
        }
        earlier.extend(current);
    }
}
