use jsc_diagnostics::{Code, Diagnostic};
use jsc_hir::{DeclarationKind, Node};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::symbol_id;
use jsc_types::{ClassFlags, Member, PropertyFlags, Side};

use super::hierarchy::{
    MemberDeclaration, for_each_member, interfaces_among, searchable_classes, superclass_member,
};
use crate::support::{is_tagged, relate_symbol};

jsc_diagnostics::codes! {
    /// A member overrides one of a superclass without `@override`.
    HIDDEN_SUPERCLASS_PROPERTY,
    /// A member implements one of an interface without `@override`.
    HIDDEN_INTERFACE_PROPERTY,
    /// A static member overrides one of a superclass without `@override`.
    PROTOTYPAL_HIDDEN_SUPERCLASS_PROPERTY,
}

const DOCUMENTATION: &str = "
Members that override or implement another without `@override`.

With the tag, a member whose original is renamed or removed gets a warning.

```js bad
class Shape { draw() {} }
class Square extends Shape { draw() {} }
```

```js good
class Shape { draw() {} }
class Square extends Shape {
  /** @override */
  draw() {}
}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("overrideTags", DOCUMENTATION)
        .in_groups(["missingOverride"])
        .reports([HIDDEN_SUPERCLASS_PROPERTY, HIDDEN_INTERFACE_PROPERTY].map(Policy::off))
        .reports([
            Policy::off(PROTOTYPAL_HIDDEN_SUPERCLASS_PROPERTY).in_groups(["checkPrototypalTypes"])
        ])
        .needs(Need::InferredTypes)
        .follows_type_checking()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (program, graph) = (context.program(), context.graph());
    for class in searchable_classes(context) {
        if class.class.is(ClassFlags::INTERFACE | ClassFlags::UNKNOWN_BASE) {
            continue;
        }
        let interfaces = interfaces_among(graph, class.class.supertypes());
        for_each_member(context.lowering(), class.symbol, |member| {
            if is_tagged(program, member.declaration, DocFlags::OVERRIDE) {
                return;
            }
            let is_static = member.side == Side::Static;
            let inherited = superclass_member(graph, class, member);
            if let Some(inherited) = inherited.filter(|it| !it.is(PropertyFlags::INFERRED))
                && redeclares(context, member)
            {
                let code = match is_static {
                    true => PROTOTYPAL_HIDDEN_SUPERCLASS_PROPERTY,
                    false => HIDDEN_SUPERCLASS_PROPERTY,
                };
                report(context, code, member, inherited, "overrides a member of a superclass");
            }
            let required = interfaces.iter().find_map(|&it| graph.member(it, member.name));
            if let Some(required) = required.filter(|_| !is_static) {
                let relation = "implements a member of an interface";
                report(context, HIDDEN_INTERFACE_PROPERTY, member, required, relation);
            }
        });
    }
}

/// A plain value for an inherited member assigns to it, and declares nothing.
fn redeclares(context: &Context<'_>, member: MemberDeclaration<'_>) -> bool {
    let declaration = member.declaration;
    let rules = context.graph().rules;
    matches!(declaration.node, Some(Node::Property(_)))
        || matches!(declaration.kind, DeclarationKind::Function(_))
        || context.lowering().annotated_type(member.symbol, declaration, rules).is_some()
}

fn report(
    context: &Context<'_>,
    code: Code,
    member: MemberDeclaration<'_>,
    original: Member,
    relation: &str,
) {
    let message = format!("`{}` {relation} without saying so", member.name);
    let diagnostic = Diagnostic::new(code, member.declaration.span(), message)
        .with_help("add `@override`, or rename it if the match is an accident");
    let original = original.declaration.map(symbol_id);
    context.report(relate_symbol(context.program(), diagnostic, original, "first declared here"));
}
