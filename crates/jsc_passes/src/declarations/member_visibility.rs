use std::path::Path;

use jsc_diagnostics::{Code, Diagnostic, Name, Span, TextRange};
use jsc_hir::{BinaryOp, Declaration, DeclarationKind, ExprId, ExprKind, FileRole, Node, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Level, Need, Pass, Policy};
use jsc_lower::{Definition, decl_id, symbol_id};
use jsc_types::{ClassFlags, Side, Type, TypeKind};
use rustc_hash::FxHashSet;

use super::hierarchy::{DefinedClass, own_members, searchable_classes};
use super::member_uses::{first_tagged, for_each_use, property_symbols};
use crate::support::{functions_around, is_tagged, relate, tagged, value_head};

jsc_diagnostics::codes! {
    /// A private global is used in another file.
    BAD_PRIVATE_GLOBAL_ACCESS,
    /// A private property is used in another file.
    BAD_PRIVATE_PROPERTY_ACCESS,
    /// A protected property is used outside its file and its subclasses.
    BAD_PROTECTED_PROPERTY_ACCESS,
    /// A name with `@package` is used in another directory.
    BAD_PACKAGE_PROPERTY_ACCESS,
    /// A private member is overridden in another file.
    PRIVATE_OVERRIDE,
    /// An override is less visible than its original.
    VISIBILITY_MISMATCH,
    /// A `@final` class is extended.
    EXTEND_FINAL_CLASS,
    /// A `@final` member is overridden.
    FINAL_PROPERTY_OVERRIDDEN,
}

const DOCUMENTATION: &str = "
Uses that `@private`, `@protected`, `@package` or `@final` forbids.

What is private belongs to its file, and what has `@package` to its directory. What is protected
belongs to its file and to subclasses. A tag in `@fileoverview` is the default for its file.

```js bad
/** @final */
class Token {}
class Forged extends Token {}
```

```js good
class Token {}
class Keyword extends Token {}
```
";

const VISIBILITY_TAGS: DocFlags =
    DocFlags::PRIVATE.union(DocFlags::PACKAGE).union(DocFlags::PROTECTED).union(DocFlags::PUBLIC);

pub(super) fn pass() -> Pass {
    let codes = [
        BAD_PRIVATE_GLOBAL_ACCESS,
        BAD_PRIVATE_PROPERTY_ACCESS,
        BAD_PROTECTED_PROPERTY_ACCESS,
        BAD_PACKAGE_PROPERTY_ACCESS,
        PRIVATE_OVERRIDE,
        VISIBILITY_MISMATCH,
        EXTEND_FINAL_CLASS,
        FINAL_PROPERTY_OVERRIDDEN,
    ];
    Pass::new("memberVisibility", DOCUMENTATION)
        .in_groups(["visibility"])
        .reports(codes.map(|code| Policy::off(code).when_verbose(Level::Warning)))
        .needs(Need::InferredTypes)
        .follows_type_checking()
        .only_in_closure()
        .on_file(check_file)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Visibility {
    Private,
    Package,
    Protected,
    Public,
}

impl Visibility {
    fn of(tags: DocFlags) -> Option<Self> {
        let all = [
            (DocFlags::PRIVATE, Self::Private),
            (DocFlags::PACKAGE, Self::Package),
            (DocFlags::PROTECTED, Self::Protected),
            (DocFlags::PUBLIC, Self::Public),
        ];
        all.into_iter().find_map(|(tag, it)| tags.contains(tag).then_some(it))
    }
}

/// Who may use a name, and the declaration that says so.
#[derive(Clone, Copy)]
struct Restriction<'a> {
    visibility: Visibility,
    declaration: &'a Declaration,
    /// The class whose subclasses may use it, if it is protected.
    owner: Option<SymbolId>,
}

fn check_file(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    let mut redeclared = FxHashSet::default();
    for class in searchable_classes(context) {
        check_class(context, class, &mut redeclared);
    }
    // Naming a class to test against it does not construct it.
    let tested: FxHashSet<ExprId> = file
        .exprs
        .values()
        .filter_map(|it| match it.kind {
            ExprKind::Binary { op: BinaryOp::Instanceof, right, .. } => Some(right),
            _ => None,
        })
        .collect();
    for_each_use(context, |object, name, expr| {
        if !redeclared.contains(&name.range) && !expr.is_some_and(|it| tested.contains(&it)) {
            let restriction = restriction(context, &property_symbols(context, object, name.name));
            check_use(context, restriction, name.name, name.range, BAD_PRIVATE_PROPERTY_ACCESS);
        }
    });
    for (id, expr) in file.exprs.iter() {
        match expr.kind {
            ExprKind::Name { name, binding: None } if !tested.contains(&id) => {
                let global = program.global(name, file.id).filter(|&it| {
                    program
                        .symbol(it)
                        .declarations
                        .iter()
                        .any(|it| it.kind != DeclarationKind::Provide)
                });
                let restriction = restriction(context, global.as_slice())
                    .filter(|it| it.visibility != Visibility::Protected);
                check_use(context, restriction, name, expr.range, BAD_PRIVATE_GLOBAL_ACCESS);
            }
            ExprKind::New { callee, .. } => {
                let ty = context.types().type_of(callee);
                if let TypeKind::Constructor(class) = context.graph().kind(ty) {
                    check_construction(context, symbol_id(*class), file[callee].range);
                }
            }
            ExprKind::Call { callee, .. } if matches!(file[callee].kind, ExprKind::Super) => {
                let base = enclosing_classes(context, expr.range)
                    .next()
                    .and_then(|it| context.graph().class_of(context.lowering().class_of(it).base?));
                if let Some(base) = base {
                    check_construction(context, symbol_id(base), file[callee].range);
                }
            }
            _ => {}
        }
    }
}

/// The restriction on a name with these symbols, the nearest first.
fn restriction<'a>(context: &Context<'a>, symbols: &[SymbolId]) -> Option<Restriction<'a>> {
    let program = context.program();
    let (symbol, declaration, tags) = match first_tagged(context, symbols, VISIBILITY_TAGS) {
        Some((symbol, declaration)) => (symbol, declaration, program.doc_of(declaration)?.flags),
        None => {
            let symbol = *symbols.last()?;
            let declaration = program.symbol(symbol).declarations.first()?;
            let file = program.file(declaration.file);
            let is_namespace = declaration.kind == DeclarationKind::Provide;
            (symbol, declaration, file.doc(file.overview).filter(|_| !is_namespace)?.flags)
        }
    };
    let visibility = Visibility::of(tags)?;
    // An override that only inherits its visibility is still at home in its own file.
    let is_at_home = visibility == Visibility::Protected
        && symbols.iter().any(|&it| {
            tagged(program, it, DocFlags::OVERRIDE).is_some_and(|it| it.file == context.file().id)
        });
    (!is_at_home).then(|| Restriction {
        visibility,
        declaration,
        owner: class_around(context, symbol),
    })
}

/// The class that `symbol` is, or is a member of.
fn class_around(context: &Context<'_>, symbol: SymbolId) -> Option<SymbolId> {
    let lowering = context.lowering();
    let is_class = |it: &SymbolId| matches!(lowering.definition(*it), Some(Definition::Class(_)));
    let holder = || context.program().symbol(symbol).parent.filter(is_class);
    lowering.owner_class(symbol).or_else(holder).or(Some(symbol).filter(is_class))
}

/// The classes in whose constructors and methods `range` lies, from the inside out.
fn enclosing_classes(context: &Context<'_>, range: TextRange) -> impl Iterator<Item = SymbolId> {
    let (program, file) = (context.program(), context.file());
    let of_functions = functions_around(file, range).filter_map(move |function| {
        let symbol = program.function_symbol(file.id, function)?;
        match context.lowering().definition(symbol) {
            Some(Definition::Class(_)) => Some(symbol),
            _ => class_around(context, symbol),
        }
    });
    let of_bodies = file.classes.iter().filter(move |(_, it)| it.range.contains_range(range));
    of_functions.chain(of_bodies.filter_map(move |(id, _)| program.class_symbol(file.id, id)))
}

fn check_use(
    context: &Context<'_>,
    restriction: Option<Restriction<'_>>,
    name: Name,
    range: TextRange,
    private_code: Code,
) {
    let (program, file, graph) = (context.program(), context.file(), context.graph());
    let Some(Restriction { visibility, declaration, owner }) = restriction else { return };
    let home = &program.file(declaration.file).source;
    if declaration.file == file.id || home.role == FileRole::BuiltIn {
        return;
    }
    let is_heir = |class| {
        let instance = context.lowering().instance_type(class);
        context.lowering().class_of(class).is(ClassFlags::UNKNOWN_BASE)
            || owner.is_some_and(|it| graph.as_ancestor(instance, decl_id(it)).is_some())
    };
    let (code, limit) = match visibility {
        Visibility::Private => (private_code, "private to the file that declares it"),
        Visibility::Package
            if Path::new(&home.path).parent() != Path::new(&file.source.path).parent() =>
        {
            (BAD_PACKAGE_PROPERTY_ACCESS, "private to the directory that declares it")
        }
        Visibility::Protected if !enclosing_classes(context, range).any(is_heir) => {
            (BAD_PROTECTED_PROPERTY_ACCESS, "protected, and this code is in no subclass")
        }
        _ => return,
    };
    let diagnostic = Diagnostic::new(code, file.span(range), format!("`{name}` is {limit}"))
        .with_help("use what is public, or widen its visibility");
    context.report(relate(program, diagnostic, declaration.span(), "declared here"));
}

fn check_construction(context: &Context<'_>, class: SymbolId, range: TextRange) {
    let (program, lowering) = (context.program(), context.lowering());
    let Some(Definition::Class(declaration)) = lowering.definition(class) else { return };
    let DeclarationKind::Class(id) = declaration.kind else { return };
    let file = program.file(declaration.file);
    let constructor = file[id].constructor;
    let visibility = constructor.and_then(|it| Visibility::of(file.doc(file[it].doc)?.flags));
    let restriction =
        visibility.map(|visibility| Restriction { visibility, declaration, owner: Some(class) });
    check_use(context, restriction, "constructor".into(), range, BAD_PRIVATE_PROPERTY_ACCESS);
}

/// Checks what `class` extends and overrides, and notes the names that declare an override.
fn check_class(context: &Context<'_>, class: DefinedClass<'_>, seen: &mut FxHashSet<TextRange>) {
    let (program, lowering, graph) = (context.program(), context.lowering(), context.graph());
    let Some(base) = class.class.base else { return };
    let parent = graph.class_of(base).map(symbol_id);
    if let Some(last) = parent.and_then(|it| tagged(program, it, DocFlags::FINAL)) {
        let message = format!("`{}` is final, and cannot be extended", graph.display(base));
        let span = value_head(program, class.declaration);
        report_override(context, EXTEND_FINAL_CLASS, span, message, last);
    }
    for side in [Side::Prototype, Side::Instance] {
        for (name, member) in own_members(lowering, class.symbol, side) {
            let declarations = program.symbol(member).declarations.iter();
            for own in declarations.filter(|it| it.file == context.file().id) {
                if check_override(context, base, name, own) {
                    seen.insert(own.range);
                }
            }
        }
    }
}

/// Returns whether `own` has been judged, and so needs no check as a use.
fn check_override(context: &Context<'_>, base: Type, name: Name, own: &Declaration) -> bool {
    let program = context.program();
    let is_in_body = matches!(own.node, Some(Node::Property(_)));
    if own.doc.is_none() && !is_in_body {
        return false;
    }
    let originals = property_symbols(context, base, name);
    if let Some((_, last)) = first_tagged(context, &originals, DocFlags::FINAL) {
        let message = format!("`{name}` is final, and cannot be overridden");
        report_override(context, FINAL_PROPERTY_OVERRIDDEN, own.span(), message, last);
    }
    let Some(inherited) = restriction(context, &originals) else { return false };
    let stated = program.doc_of(own).and_then(|doc| Visibility::of(doc.flags));
    let original = inherited.declaration;
    if inherited.visibility == Visibility::Private && original.file != own.file {
        let code = if own.doc.is_some() { PRIVATE_OVERRIDE } else { BAD_PRIVATE_PROPERTY_ACCESS };
        let message = format!("`{name}` overrides a member that is private to another file");
        report_override(context, code, own.span(), message, original);
    } else if stated.is_some_and(|it| it < inherited.visibility)
        && is_tagged(program, original, VISIBILITY_TAGS)
    {
        let message = format!("`{name}` is less visible than the member that it overrides");
        report_override(context, VISIBILITY_MISMATCH, own.span(), message, original);
    }
    true
}

fn report_override(
    context: &Context<'_>,
    code: Code,
    span: Span,
    message: String,
    original: &Declaration,
) {
    let diagnostic = Diagnostic::new(code, span, message);
    context.report(relate(context.program(), diagnostic, original.span(), "declared here"));
}
