use jsc_diagnostics::{Name, TextRange, with_stack};
use jsc_hir::{BindingKind, DocId, Meaning, Node, SymbolId};
use jsc_jsdoc::{Computed, Path, TagKind, TupleElement, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::{Definition, Resolution};

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// A type has too few type arguments, or some although it is not generic.
    WRONG_TYPE_ARGUMENT_COUNT,
    /// A type cannot stand where it is written.
    MISPLACED_TYPE,
}

const DOCUMENTATION: &str = "
Types with the wrong number of type arguments, or in a place where they have no meaning.

A generic typedef needs all arguments that have no default. So does a class under `--noImplicitAny`;
otherwise they are `any`. A static member cannot name a type parameter of its class, a predicate is
only a result, and `readonly` is only for arrays and tuples.

```js bad
// @ts-check
/** @template T @typedef {{value: T}} Box */
/** @type {Box} */ let box;
```

```js good
// @ts-check
/** @template T @typedef {{value: T}} Box */
/** @type {Box<string>} */ let box;
```
";

const PRIMITIVES: [&str; 8] =
    ["string", "number", "boolean", "symbol", "bigint", "String", "Number", "Boolean"];

pub(super) fn pass() -> Pass {
    typescript_pass("typeForms", DOCUMENTATION)
        .reports([WRONG_TYPE_ARGUMENT_COUNT, MISPLACED_TYPE].map(Policy::error))
        .needs(Need::DeclaredTypes)
        .on_doc(check_doc)
        .on_file(check_static_members)
}

fn check_doc(context: &Context<'_>, id: DocId) {
    let attached = &context.file()[id];
    attached.doc.for_each_type(|tag, written| {
        // A comment that documents nothing is prose, but for the types that it declares.
        let is_read = match tag.kind {
            TagKind::Throws(_) => false,
            TagKind::Alias(_) => true,
            _ => attached.owner.is_some(),
        };
        let may_be_result =
            matches!(tag.kind, TagKind::Return(_) | TagKind::Alias(_) | TagKind::Overload(_));
        if is_read {
            Written { context, doc: id, whole: written }.check(written, may_be_result);
        }
    });
    for name in attached.doc.aliases().filter_map(|it| it.name.as_ref()) {
        if let [only] = name.segments[..]
            && (PRIMITIVES[..5].contains(&only.as_str())
                || matches!(only.as_str(), "any" | "unknown" | "never" | "object"))
        {
            let message = format!("`{only}` cannot be given another meaning");
            report(context, (MISPLACED_TYPE, 2457), name.range, message, "rename the type");
        }
    }
}

#[derive(Clone, Copy)]
struct Written<'a, 'p> {
    context: &'a Context<'p>,
    doc: DocId,
    whole: &'a TypeExpr,
}

/// Whether `ty` declares a type parameter called `name`, at any depth.
fn declares(ty: &TypeExpr, name: Name) -> bool {
    let mut found = match (&ty.kind, ty.computed()) {
        (TypeExprKind::Function(it), _) => it.type_parameters.iter().any(|it| it.name.name == name),
        (_, Some(Computed::Infer { name: own, .. } | Computed::Mapped { parameter: own, .. })) => {
            own.name == name
        }
        _ => false,
    };
    ty.for_each_child(|child| found = found || with_stack(|| declares(child, name)));
    found
}

impl Written<'_, '_> {
    fn check(self, ty: &TypeExpr, may_be_result: bool) {
        let misplaced = |number, range, message: &str, help| {
            report(self.context, (MISPLACED_TYPE, number), range, message, help)
        };
        match &ty.kind {
            TypeExprKind::Typeof(_) => return,
            TypeExprKind::Name(path, arguments) => self.check_name(path, arguments.len(), ty.range),
            TypeExprKind::Import(specifier, path, arguments) if !path.segments.is_empty() => {
                let program = self.context.program();
                let module = program.module(self.context.file().id, specifier.name);
                let symbol =
                    module.and_then(|it| program.resolve_path(it, &path.segments, Meaning::Type));
                if let Some(symbol) = symbol.and_then(|it| program.target(it, Meaning::Type)) {
                    self.check_count(symbol, path, arguments.len(), ty.range);
                }
            }
            TypeExprKind::Predicate { .. } if !may_be_result => misplaced(
                1228,
                ty.range,
                "a predicate can only be the result of a function",
                "write `boolean`",
            ),
            TypeExprKind::Readonly(inner)
                if !matches!(inner.kind, TypeExprKind::Array(_) | TypeExprKind::Tuple(_)) =>
            {
                misplaced(
                    1354,
                    ty.range,
                    "only an array or a tuple can be `readonly`",
                    "write `Readonly<T>`",
                )
            }
            TypeExprKind::Tuple(elements) => {
                let is_required = |it: &&TupleElement| !it.optional && !it.rest;
                if let Some(late) = elements.iter().skip_while(|it| !it.optional).find(is_required)
                {
                    misplaced(
                        1257,
                        late.ty.range,
                        "a required element follows an optional one",
                        "make it optional too",
                    )
                }
            }
            _ => {}
        }
        let has_result = matches!(ty.kind, TypeExprKind::Function(_));
        ty.for_each_child(|child| with_stack(|| self.check(child, has_result)));
    }

    fn check_name(self, path: &Path, given: usize, range: TextRange) {
        let (file, lowering) = (self.context.file(), self.context.lowering());
        let Some(&first) = path.segments.first() else { return };
        if path.segments.len() == 1 && (PRIMITIVES.contains(&first.as_str()) || first == "Object") {
            if given > 0 && (first != "Object" || given != 2) {
                self.report_count(path, (0, 0), range);
            }
            return;
        }
        // A class that is reached through a variable is taken as it comes.
        let variable = file.visible_binding(file[self.doc].scope, first).map(|it| file[it].kind);
        let is_value =
            matches!(variable, Some(BindingKind::Var | BindingKind::Let | BindingKind::Const));
        if let Resolution::Definition(symbol) =
            lowering.resolve(lowering.site(file.id, self.doc), &path.segments)
            && !(is_value && matches!(lowering.definition(symbol), Some(Definition::Class(_))))
        {
            self.check_count(symbol, path, given, range);
        }
    }

    fn check_count(self, symbol: SymbolId, path: &Path, given: usize, range: TextRange) {
        let (program, lowering) = (self.context.program(), self.context.lowering());
        let Some(definition) = lowering.definition(symbol) else { return };
        let home = definition.declaration().file;
        // Closure Compiler and Flow let arguments be left out, so their types have few defaults.
        if program.file(home).outline().is_none()
            && lowering.dialect(home) != lowering.dialect(self.context.file().id)
        {
            return;
        }
        let parameters = lowering.type_parameters(symbol);
        let least =
            parameters.iter().take_while(|&&it| lowering.default_argument(it).is_none()).count();
        let is_wrong = match definition {
            // Too many for a class are reported where the type is lowered.
            Definition::Class(_) => given < least && lowering.options().no_implicit_any,
            _ => given < least || given > parameters.len(),
        };
        if is_wrong && !matches!(path.segments[..], [name] if declares(self.whole, name)) {
            self.report_count(path, (least, parameters.len()), range);
        }
    }

    fn report_count(self, path: &Path, (least, most): (usize, usize), range: TextRange) {
        let (number, wanted) = match (least, most) {
            (_, 0) => (2315, "no type arguments".to_owned()),
            (1, 1) => (2314, "1 type argument".to_owned()),
            _ if least == most => (2314, format!("{most} type arguments")),
            _ => (2707, format!("{least} to {most} type arguments")),
        };
        let help =
            if most == 0 { "remove them" } else { "write `any` for one that does not matter" };
        report(
            self.context,
            (WRONG_TYPE_ARGUMENT_COUNT, number),
            range,
            format!("`{path}` takes {wanted}"),
            help,
        );
    }
}

fn check_static_members(context: &Context<'_>) {
    let file = context.file();
    let names = |doc| {
        Vec::<Name>::from_iter(
            file.doc(doc).into_iter().flat_map(|it| it.type_parameters()).map(|it| it.name.name),
        )
    };
    for class in file.classes.values() {
        let of_class = names(class.doc);
        for &member in
            class.members.iter().filter(|&&it| !of_class.is_empty() && file[it].is_static)
        {
            let Some(doc) =
                file[member].doc.filter(|&it| file[it].owner == Some(Node::Property(member)))
            else {
                continue;
            };
            let own = names(Some(doc));
            file[doc].doc.walk_types(|ty| {
                if let TypeExprKind::Name(path, _) = &ty.kind
                    && let [name] = path.segments[..]
                    && of_class.contains(&name)
                    && !own.contains(&name)
                {
                    let message =
                        format!("`{name}` belongs to instances, and this member is static");
                    report(
                        context,
                        (MISPLACED_TYPE, 2302),
                        ty.range,
                        message,
                        "give the member a `@template` of its own",
                    );
                }
            });
        }
    }
}
