use jsc_diagnostics::TextRange;
use jsc_hir::{
    Class, ClassId, ExprId, ExprKind, File, FunctionBody, Key, Node, Property, PropertyKind,
};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::symbol_id;
use jsc_types::{ClassFlags, Type, TypeKind};

use super::{for_each_own_expr, report, typescript_pass};
use crate::support::{first_word, leading_declarations};

jsc_diagnostics::codes! {
    /// What follows `extends` cannot be extended as it is written.
    INVALID_BASE_CLASS,
    /// A constructor calls `super()` too late, not at all, or where there is none.
    SUPER_CALL_ORDER,
    /// A field, method or accessor takes the place of a member of another of these kinds.
    OVERRIDE_OF_OTHER_KIND,
}

const DOCUMENTATION: &str = "
Subclasses that would fail, or lose an inherited member, when they run.

What follows `extends` must be a constructor, and under `--noImplicitAny` a generic one needs its
arguments in `@extends`. A constructor calls `super()` before it uses `this`. A field and an accessor
do not override each other, and `super.name` does not reach a field.

```js bad
// @ts-check
class Failure extends Error { constructor() { this.code = 1; super(); } }
```

```js good
// @ts-check
class Failure extends Error { constructor() { super(); this.code = 1; } }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("subclasses", DOCUMENTATION)
        .reports([INVALID_BASE_CLASS, SUPER_CALL_ORDER, OVERRIDE_OF_OTHER_KIND].map(Policy::error))
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    for (id, class) in context.file().classes.iter() {
        let Some(parent) = class.extends else { continue };
        check_constructor(context, class, parent);
        check_base(context, id, parent);
    }
    for expr in context.file().exprs.values() {
        if let ExprKind::Member { object, name, .. } = expr.kind
            && matches!(context.file()[object].kind, ExprKind::Super)
            && let Some(inherited) =
                declaration_in(context, context.types().type_of(object), Key::Name(name))
            && inherited.kind == PropertyKind::Field
            && !inherited.is_static
        {
            let message = format!("`{}` is a field, which `super` does not reach", name.name);
            report(
                context,
                (OVERRIDE_OF_OTHER_KIND, 2855),
                name.range,
                message,
                "read it from `this`",
            );
        }
    }
}

fn check_base(context: &Context<'_>, id: ClassId, parent: ExprId) -> Option<()> {
    let (file, graph, lowering) = (context.file(), context.graph(), context.lowering());
    let (class, range) = (&file[id], file[parent].range);
    let lowered = lowering.class_of(context.program().class_symbol(file.id, id)?);
    let ty = graph.expand(context.types().type_of(parent));
    let never_constructs = match graph.kind(ty) {
        TypeKind::Function(signature) => signature.constructs.is_none(),
        _ => [Type::NUMBER, Type::STRING, Type::BOOLEAN].contains(&graph.base(ty)),
    };
    if never_constructs {
        let message = format!("`{}` is not a constructor", graph.display(ty));
        report(
            context,
            INVALID_BASE_CLASS,
            range,
            message,
            "extend a class, or tag the function `@constructor`",
        );
    } else if let TypeKind::Constructor(base) = *graph.kind(ty) {
        let is_tagged = file.doc(class.doc).is_some_and(|it| it.extended().next().is_some());
        let mut parameters = graph.class(base).parameters.iter();
        if lowered.is(ClassFlags::CYCLIC) && file.dotted_name(parent).is_some() {
            let head = class.name.map_or(range, |it| it.range);
            report(
                context,
                (INVALID_BASE_CLASS, 2506),
                head,
                "this class extends itself",
                "extend another",
            );
        } else if lowering.options().no_implicit_any
            && !is_tagged
            && !graph.class(base).is(ClassFlags::BUILT_IN)
            && parameters.any(|&it| lowering.default_argument(it).is_none())
        {
            let message = format!("`{}` needs type arguments", graph.name(base));
            report(
                context,
                (INVALID_BASE_CLASS, 8026),
                range,
                message,
                "give them in an `@extends` tag",
            );
        }
    }
    let base = lowered.base?;
    for member in class.members.iter().map(|&it| &file[it]).filter(|it| !it.is_static) {
        check_kind(context, class, member, base);
    }
    Some(())
}

/// The member of a class body that declares `key` for the instance type `owner`.
fn declaration_in<'a>(context: &Context<'a>, owner: Type, key: Key) -> Option<&'a Property> {
    let (program, graph) = (context.program(), context.graph());
    let name = context.file().key_name(key).filter(|it| !it.name.starts_with('#'))?.name;
    let symbol = symbol_id(graph.specific_member(owner, name)?.declaration?);
    let first = leading_declarations(program, symbol).next()?;
    let (Node::Property(property), code) = (first.node?, program.file(first.file)) else {
        return None;
    };
    let is_in_class = !first.flags.contains(jsc_hir::DeclarationFlags::IN_LITERAL);
    is_in_class.then(|| &code[property])
}

fn check_kind(context: &Context<'_>, class: &Class, member: &Property, base: Type) -> Option<()> {
    use PropertyKind::{Field, Getter, Method, Setter};
    let key = context.file().key_name(member.key)?;
    let (number, fault) = match (declaration_in(context, base, member.key)?.kind, member.kind) {
        (Getter | Setter, Field) => (2610, "is a field here, and an accessor"),
        (Field, Getter | Setter) => (2611, "is an accessor here, and a field"),
        (Method, Getter | Setter) => (2423, "is an accessor here, and a method"),
        (Field, Method) => (2425, "is a method here, and a field"),
        (Getter | Setter, Method) => (2426, "is a method here, and an accessor"),
        (Field, Field) if member.value.is_none() && class.constructor.is_none() => {
            (2612, "becomes `undefined` here, after it got its value")
        }
        _ => return None,
    };
    let message = format!("`{}` {fault} in a superclass", key.name);
    report(
        context,
        (OVERRIDE_OF_OTHER_KIND, number),
        key.range,
        message,
        "declare both in the same way",
    );
    Some(())
}

fn check_constructor(context: &Context<'_>, class: &Class, parent: ExprId) {
    let file = context.file();
    let Some(constructor) = class.constructor.map(|it| &file[it]) else { return };
    let FunctionBody::Block(body) = &constructor.body else { return };
    let (mut calls, mut uses) = (Vec::new(), Vec::new());
    let parts = constructor
        .params
        .iter()
        .map(|&it| Node::Pattern(it))
        .chain(body.iter().map(|&it| Node::Stmt(it)));
    for_each_own_expr(file, parts, |expr| match file[expr].kind {
        ExprKind::Call { callee, .. } if is_super(file, callee) => calls.push(file[expr].range),
        ExprKind::Member { object, .. } if is_super(file, object) => {
            uses.push((file[object].range, 17011))
        }
        ExprKind::This => uses.push((file[expr].range, 17009)),
        _ => {}
    });
    let fault = |number, range: TextRange, message: &str, help| {
        report(context, (SUPER_CALL_ORDER, number), range, message, help)
    };
    if matches!(file[parent].kind, ExprKind::Null) {
        return calls.iter().for_each(|&it| {
            fault(17005, it, "`null` has no constructor to call", "remove the call")
        });
    }
    let first = calls.iter().map(|it| it.end()).min();
    if first.is_none() {
        let head =
            first_word(file, constructor.name.map_or(constructor.range, |it| it.range)).range;
        fault(2377, head, "the constructor of a subclass must call `super()`", "call it first");
    }
    for (range, number) in uses.into_iter().filter(|it| first.is_none_or(|end| it.0.start() < end))
    {
        fault(number, range, "there is no `this` until `super()` has returned", "call it first");
    }
}

fn is_super(file: &File, expr: ExprId) -> bool {
    matches!(file[expr].kind, ExprKind::Super)
}
