use jsc_diagnostics::Diagnostic;
use jsc_hir::{Declaration, DeclarationKind, ExprId, ExprKind, Node, PatternKind, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::Definition;
use jsc_types::{ClassFlags, Side, Type};

use super::hierarchy::{DefinedClass, defined_classes, own_members};
use crate::support::{function_head, has_empty_body, is_tagged, value_head};

jsc_diagnostics::codes! {
    /// A class that is not abstract has an abstract method.
    ABSTRACT_METHOD_IN_CONCRETE_CLASS,
    /// A getter and its setter have different types.
    CONFLICTING_GETTER_SETTER_TYPE,
    /// A member of an interface is given a value.
    INVALID_INTERFACE_MEMBER_DECLARATION,
    /// A method of an interface has code.
    INTERFACE_METHOD_NOT_EMPTY,
}

const DOCUMENTATION: &str = "
Members that their class or interface cannot have.

Only an `@abstract` class has abstract methods, an interface has neither values nor code on its
prototype, and a getter and its setter have one type.

```js bad
class Shape {
  /** @abstract */
  draw() {}
}
```

```js good
/** @abstract */
class Shape {
  /** @abstract */
  draw() {}
}
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        ABSTRACT_METHOD_IN_CONCRETE_CLASS,
        CONFLICTING_GETTER_SETTER_TYPE,
        INVALID_INTERFACE_MEMBER_DECLARATION,
        INTERFACE_METHOD_NOT_EMPTY,
    ];
    Pass::new("classMembers", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(codes.map(Policy::warning))
        .needs(Need::InferredTypes)
        .starts_type_checking()
        .including_externs()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (program, lowering) = (context.program(), context.lowering());
    for class in defined_classes(context) {
        for (_, member) in own_members(lowering, class.symbol, Side::Prototype) {
            check_accessors(context, member);
            for declaration in &program.symbol(member).declarations {
                if class.class.is(ClassFlags::INTERFACE) {
                    check_interface_member(context, declaration);
                } else if !class.class.is(ClassFlags::ABSTRACT) {
                    check_concrete_member(context, class, declaration);
                }
            }
        }
        if !class.class.is(ClassFlags::ABSTRACT) && !class.class.is(ClassFlags::INTERFACE) {
            check_concrete_constructor(context, class);
        }
        for (_, member) in own_members(lowering, class.symbol, Side::Static) {
            check_accessors(context, member);
        }
    }
    for pattern in context.file().patterns.values() {
        if let PatternKind::Target(target) = pattern.kind
            && is_interface_member(context, target)
        {
            report_value(context, context.file().span(pattern.range));
        }
    }
}

fn check_concrete_constructor(context: &Context<'_>, class: DefinedClass<'_>) {
    let file = context.program().file(class.declaration.file);
    if let DeclarationKind::Class(id) = class.declaration.kind
        && let Some(constructor) = file[id].constructor
        && file.doc(file[constructor].doc).is_some_and(|it| it.has(DocFlags::ABSTRACT))
    {
        let (span, message) =
            (function_head(file, constructor), "a constructor is marked abstract");
        let diagnostic = Diagnostic::new(ABSTRACT_METHOD_IN_CONCRETE_CLASS, span, message);
        context.report(diagnostic.with_help("mark the class `@abstract` instead"));
    }
}

fn check_concrete_member(context: &Context<'_>, class: DefinedClass<'_>, member: &Declaration) {
    let program = context.program();
    use DeclarationKind::{Function, Getter, Setter};
    if matches!(member.kind, Function(_) | Getter(_) | Setter(_))
        && is_tagged(program, member, DocFlags::ABSTRACT)
    {
        let owner = program.qualified_name(class.symbol);
        let message = format!("`{owner}` has an abstract method, but is not abstract itself");
        let diagnostic = Diagnostic::new(ABSTRACT_METHOD_IN_CONCRETE_CLASS, member.span(), message)
            .with_related(class.declaration.span(), "can be constructed")
            .with_help("mark the class `@abstract`, or implement the method");
        context.report(diagnostic);
    }
}

fn check_interface_member(context: &Context<'_>, member: &Declaration) {
    let (program, graph) = (context.program(), context.graph());
    let file = program.file(member.file);
    match member.kind {
        _ if !matches!(member.node, Some(Node::Expr(_))) => {}
        DeclarationKind::Function(function) if !has_empty_body(file, function) => {
            let (span, message) =
                (value_head(program, member), "a method of an interface has code");
            let diagnostic = Diagnostic::new(INTERFACE_METHOD_NOT_EMPTY, span, message);
            context.report(diagnostic.with_help("leave its body empty"));
        }
        DeclarationKind::Object(_) => report_value(context, member.span()),
        DeclarationKind::Value(value) if member.file == context.file().id => {
            let ty = graph.non_nullish(graph.expand(context.types().type_of(value)));
            if !graph.is_unknown(ty) && !graph.is_callable(ty) {
                report_value(context, member.span());
            }
        }
        _ => {}
    }
}

fn is_interface_member(context: &Context<'_>, target: ExprId) -> bool {
    let (file, lowering) = (context.file(), context.lowering());
    let ExprKind::Member { object, .. } = file[target].kind else { return false };
    let ExprKind::Member { object: owner, name, .. } = file[object].kind else { return false };
    name.name == "prototype"
        && context.program().resolve_expr(file.id, owner).is_some_and(|it| {
            matches!(lowering.definition(it), Some(Definition::Class(_)))
                && lowering.class_of(it).is(ClassFlags::INTERFACE)
        })
}

fn report_value(context: &Context<'_>, span: jsc_diagnostics::Span) {
    let message = "a member of an interface is given a value";
    let diagnostic = Diagnostic::new(INVALID_INTERFACE_MEMBER_DECLARATION, span, message)
        .with_help("declare it without a value, or as an empty function");
    context.report(diagnostic);
}

fn check_accessors(context: &Context<'_>, member: SymbolId) {
    let (lowering, graph) = (context.lowering(), context.graph());
    let [first, second, ..] = &context.program().symbol(member).declarations[..] else { return };
    let stated = |accessor: &Declaration| match accessor.kind {
        DeclarationKind::Getter(_) | DeclarationKind::Setter(_) => {
            lowering.annotated_type(member, accessor, graph.rules).map(|it| graph.expand(it))
        }
        _ => None,
    };
    if let Some((earlier, later)) = stated(first).zip(stated(second))
        && earlier != later
        && later != Type::UNKNOWN
        && (earlier != Type::UNKNOWN || matches!(first.kind, DeclarationKind::Getter(_)))
    {
        let message = "a getter and its setter have different types";
        let diagnostic = Diagnostic::new(CONFLICTING_GETTER_SETTER_TYPE, second.span(), message)
            .with_label(format!("`{}` here", graph.display(later)))
            .with_related(first.span(), format!("`{}` here", graph.display(earlier)))
            .with_help("give both the same type");
        context.report(diagnostic);
    }
}
