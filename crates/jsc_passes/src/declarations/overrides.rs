use jsc_diagnostics::Diagnostic;
use jsc_hir::DeclarationKind;
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::{decl_id, symbol_id};
use jsc_types::{ClassFlags, Member, PropertyFlags, Rules, Side, TypeKind};

use super::hierarchy::{
    DefinedClass, MemberDeclaration, can_override, for_each_member, searchable_classes,
    superclass_member, with_types,
};
use super::structural_inheritance;
use crate::support::{is_tagged, relate_symbol};

jsc_diagnostics::codes! {
    /// A member does not fit the one that it overrides.
    HIDDEN_SUPERCLASS_PROPERTY_MISMATCH,
    /// A static member does not fit the one that it overrides.
    HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH,
    /// A member with `@override` overrides nothing.
    UNKNOWN_OVERRIDE,
    /// A static member with `@override` overrides nothing.
    UNKNOWN_PROTOTYPAL_OVERRIDE,
}

const DOCUMENTATION: &str = "
Members that do not fit what they override, and `@override` where there is nothing to override.

Whoever holds an instance of the superclass may get the subclass, so an override must take at
least the same arguments and give a result that fits.

```js bad
class Shape {
  /** @return {number} */
  area() { return 0; }
}
class Square extends Shape {
  /** @override @return {string} */
  area() { return '1'; }
}
```

```js good
class Shape {
  /** @return {number} */
  area() { return 0; }
}
class Square extends Shape {
  /** @override */
  area() { return 1; }
}
```
";

pub(super) fn pass() -> Pass {
    let of_statics = [HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH, UNKNOWN_PROTOTYPAL_OVERRIDE];
    Pass::new("overrides", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports([HIDDEN_SUPERCLASS_PROPERTY_MISMATCH, UNKNOWN_OVERRIDE].map(Policy::warning))
        .reports(of_statics.map(|code| Policy::warning(code).in_groups(["checkPrototypalTypes"])))
        .needs(Need::InferredTypes)
        .starts_type_checking()
        .including_externs()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (graph, hierarchy_binds) =
        (context.graph(), context.graph().rules.has(Rules::WHOLE_HIERARCHY_BINDS));
    for class in searchable_classes(context) {
        // Only Closure takes the `@extends` of a plain function at its word.
        if !hierarchy_binds && !class.class.is(ClassFlags::CLASS_SYNTAX) {
            continue;
        }
        let is_structural = graph.rules.has(Rules::INHERITANCE_IS_ASSIGNABILITY);
        if is_structural {
            structural_inheritance::check_overrides(context, class);
        }
        for_each_member(context.lowering(), class.symbol, |member| {
            match superclass_member(graph, class, member) {
                Some(_) if is_structural => {}
                _ if class.class.is(ClassFlags::INTERFACE) && member.side != Side::Static => {}
                Some(_) if !hierarchy_binds && class.class.base.is_none() => {}
                // What an abstract class has from an interface is checked against that interface.
                Some(inherited)
                    if hierarchy_binds
                        && member.side != Side::Static
                        && is_of_interface(context, inherited)
                        && !has_codeless_base(context, class) => {}
                Some(inherited) => check_type(context, member, inherited),
                None => check_tag(context, class, member),
            }
        });
    }
}

/// Such a base, as a mixin gives, has the members of its interfaces as its own.
fn has_codeless_base(context: &Context<'_>, class: DefinedClass<'_>) -> bool {
    let lowering = context.lowering();
    super::hierarchy::base_chain(lowering, class.symbol)
        .any(|it| lowering.class_of(it).is(ClassFlags::WITHOUT_CODE))
}

fn is_of_interface(context: &Context<'_>, member: Member) -> bool {
    let owner = member.declaration.and_then(|it| context.lowering().owner_class(symbol_id(it)));
    owner.is_some_and(|it| context.lowering().class_of(it).is(ClassFlags::INTERFACE))
}

fn check_type(context: &Context<'_>, member: MemberDeclaration<'_>, inherited: Member) {
    let (lowering, graph, declaration) = (context.lowering(), context.graph(), member.declaration);
    if inherited.is(PropertyFlags::INFERRED) {
        return;
    }
    let found = match declaration.kind {
        DeclarationKind::Function(function) if lowering.definition(member.symbol).is_none() => {
            let stated = lowering.annotated_type(member.symbol, declaration, graph.rules);
            stated.or_else(|| Some(lowering.function_type(declaration.file, function)))
        }
        DeclarationKind::Value(_)
            if graph.rules.has(Rules::FIELDS_DECLARE)
                && matches!(declaration.node, Some(jsc_hir::Node::Property(_)))
                && !declaration.flags.contains(jsc_hir::DeclarationFlags::IN_LITERAL) =>
        {
            Some(lowering.value(member.symbol, graph.rules).ty)
        }
        _ => lowering.annotated_type(member.symbol, declaration, graph.rules),
    };
    let required = graph.read_type(inherited);
    let Some(found) = found.filter(|&it| !can_override(graph, it, required)) else { return };
    let code = match member.side {
        Side::Static => HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH,
        _ => HIDDEN_SUPERCLASS_PROPERTY_MISMATCH,
    };
    let message = format!("`{}` does not fit the member that it overrides", member.name);
    let span = match (declaration.node, declaration.kind) {
        (Some(jsc_hir::Node::Property(_)), DeclarationKind::Value(value))
            if graph.rules.has(Rules::FIELDS_DECLARE)
                && !declaration.flags.contains(jsc_hir::DeclarationFlags::IN_LITERAL) =>
        {
            let file = context.program().file(declaration.file);
            file.span(file[value].range)
        }
        _ => declaration.span(),
    };
    let diagnostic = Diagnostic::new(code, span, message);
    let diagnostic = with_types(graph, diagnostic, found, required);
    let original = inherited.declaration.map(symbol_id);
    context.report(relate_symbol(context.program(), diagnostic, original, "overrides this"));
}

fn check_tag(context: &Context<'_>, class: DefinedClass<'_>, member: MemberDeclaration<'_>) {
    let (program, graph) = (context.program(), context.graph());
    if !is_tagged(program, member.declaration, DocFlags::OVERRIDE)
        || class.class.is(ClassFlags::UNKNOWN_BASE)
    {
        return;
    }
    let (code, other) = if member.side == Side::Static {
        // The statics of a computed superclass are not those of the class in `@extends`.
        let file = program.file(class.declaration.file);
        if matches!(class.declaration.kind, DeclarationKind::Class(it) if file[it].extends.is_some_and(|it| file.dotted_name(it).is_none()))
        {
            return;
        }
        let constructor = graph.make(TypeKind::Constructor(decl_id(class.symbol)));
        (UNKNOWN_PROTOTYPAL_OVERRIDE, graph.common_member(constructor, member.name))
    } else {
        let supertypes: Vec<_> = class.class.supertypes().collect();
        let of_record = || supertypes.iter().find_map(|&it| graph.member(it, member.name));
        let of_interface = graph.interface_member(decl_id(class.symbol), &supertypes, member.name);
        (UNKNOWN_OVERRIDE, of_interface.or_else(of_record))
    };
    if other.is_none() {
        let (name, owner) = (member.name, program.qualified_name(class.symbol));
        let message = format!("`{name}` is marked `@override`, but `{owner}` inherits no `{name}`");
        let diagnostic = Diagnostic::new(code, member.declaration.span(), message);
        context.report(diagnostic.with_help("correct the name, or remove `@override`"));
    }
}
