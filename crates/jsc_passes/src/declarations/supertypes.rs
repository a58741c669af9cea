use jsc_diagnostics::{Code, Diagnostic};
use jsc_hir::{DeclarationKind, ExprId, ExprKind, Helper, Meaning, Slot, SymbolId};
use jsc_infer::codes::TYPE_MISMATCH;
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::codes::UNRECOGNIZED_TYPE_ERROR;
use jsc_lower::{Definition, Resolution, decl_id, symbol_id};
use jsc_types::{ClassFlags, Type, TypeKind};
use rustc_hash::FxHashMap;

use super::hierarchy::{ANCESTOR_LIMIT, DefinedClass, defined_classes, is_interface};
use crate::support::{relate, relate_symbol, value_head};

jsc_diagnostics::codes! {
    /// A class extends what is not a class, or an interface what is not an interface.
    CONFLICTING_EXTENDED_TYPE,
    /// An interface has `@implements`.
    CONFLICTING_IMPLEMENTED_TYPE,
    /// `@implements` names what is not an interface.
    IMPLEMENTS_NON_INTERFACE,
    /// One interface is implemented with two sets of type arguments.
    SAME_INTERFACE_MULTIPLE_IMPLEMENTS,
    /// `@extends` names what is not an object type.
    EXTENDS_NON_OBJECT,
    /// A constructor function extends a `class`.
    ES5_CLASS_EXTENDING_ES6_CLASS,
    /// A dict extends a struct, or a struct a dict.
    DICT_EXTEND_STRUCT_TYPE,
    /// A class extends a computed value and has no `@extends`.
    DYNAMIC_EXTENDS_WITHOUT_JSDOC,
    /// `goog.inherits` is called on a constructor without `@extends`.
    MISSING_EXTENDS_TAG,
    /// A class, interface or enum is defined in terms of itself.
    CYCLIC_INHERITANCE_ERROR,
    /// `@extends` comes to name no type.
    RESOLVED_TAG_EMPTY,
}

const DOCUMENTATION: &str = "
Classes and interfaces that extend or implement what they cannot.

A class extends one class and implements interfaces. An interface extends interfaces. Where the
code and `@extends` both name a superclass, they must agree.

```js bad
/** @interface */
class Drawable {}
class Square extends Drawable {}
```

```js good
/** @interface */
class Drawable {}
/** @implements {Drawable} */
class Square {}
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        CONFLICTING_EXTENDED_TYPE,
        CONFLICTING_IMPLEMENTED_TYPE,
        IMPLEMENTS_NON_INTERFACE,
        SAME_INTERFACE_MULTIPLE_IMPLEMENTS,
        EXTENDS_NON_OBJECT,
        ES5_CLASS_EXTENDING_ES6_CLASS,
        DICT_EXTEND_STRUCT_TYPE,
        MISSING_EXTENDS_TAG,
        CYCLIC_INHERITANCE_ERROR,
        RESOLVED_TAG_EMPTY,
    ];
    Pass::new("supertypes", DOCUMENTATION)
        .reports(codes.map(|code| Policy::warning(code).in_groups(["checkTypes"])))
        .reports([Policy::warning(DYNAMIC_EXTENDS_WITHOUT_JSDOC)])
        .needs(Need::InferredTypes)
        .starts_type_checking()
        .including_externs()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    for defined in defined_classes(context) {
        let heir = Heir { context, defined };
        if defined.class.is(ClassFlags::CYCLIC) {
            heir.check_cycle();
            continue;
        }
        heir.check_extended();
        heir.check_implemented();
        heir.check_extends_clause();
        heir.check_inherits_call();
    }
}

struct Heir<'c, 'a> {
    context: &'c Context<'a>,
    defined: DefinedClass<'a>,
}

impl<'a> Heir<'_, 'a> {
    fn is(&self, flags: ClassFlags) -> bool {
        self.defined.class.is(flags)
    }

    /// Reports that the class has `fault`, in which `other` takes part.
    fn report(&self, code: Code, fault: &str, other: Option<Type>, help: &str) {
        let (program, graph) = (self.context.program(), self.context.graph());
        let message = format!("`{}` {fault}", program.qualified_name(self.defined.symbol));
        let span = value_head(program, self.defined.declaration);
        let diagnostic = Diagnostic::new(code, span, message).with_help(help);
        let other = other.and_then(|it| graph.class_of(it)).map(symbol_id);
        self.context.report(relate_symbol(program, diagnostic, other, "declared here"));
    }

    fn lower(&self, written: &TypeExpr) -> Type {
        let (lowering, graph) = (self.context.lowering(), self.context.graph());
        lowering.site_of(self.defined.declaration).map_or(Type::UNKNOWN, |site| {
            graph.non_nullish(graph.expand(lowering.lower(site.with_exact_objects(), written)))
        })
    }

    fn has_extends_tag(&self) -> bool {
        let doc = self.context.program().doc_of(self.defined.declaration);
        doc.is_some_and(|doc| doc.extended().next().is_some())
    }

    fn check_extended(&self) {
        let (graph, class) = (self.context.graph(), self.defined.class);
        let is_own_interface = self.is(ClassFlags::INTERFACE);
        let extended = if is_own_interface { &class.interfaces[..] } else { class.base.as_slice() };
        for &parent in extended {
            let report = |code, fault: &str, help| {
                let fault = format!("extends `{}`, {fault}", graph.display(parent));
                self.report(code, &fault, Some(parent), help);
            };
            let Some(inherited) = graph.class_of(parent).map(|it| graph.class(it)) else {
                if self.is_primitive(parent) {
                    report(EXTENDS_NON_OBJECT, "which is not an object type", "name a class");
                } else if parent == Type::UNKNOWN && self.extends_a_parameter() {
                    self.report(
                        RESOLVED_TAG_EMPTY,
                        "extends a value whose instances are unknown",
                        None,
                        "give that value a type such as `typeof Base`",
                    );
                }
                continue;
            };
            match (is_own_interface, inherited.is(ClassFlags::INTERFACE)) {
                (true, false) => report(
                    CONFLICTING_EXTENDED_TYPE,
                    "which is a class",
                    "an interface can extend only interfaces",
                ),
                (false, true) => {
                    report(CONFLICTING_EXTENDED_TYPE, "which is an interface", "use `@implements`");
                }
                (false, false)
                    if inherited.is(ClassFlags::CLASS_SYNTAX)
                        && !inherited.is(ClassFlags::BUILT_IN)
                        && matches!(
                            self.defined.declaration.kind,
                            DeclarationKind::Function(_)
                        )
                        && self.has_extends_tag() =>
                {
                    report(
                        ES5_CLASS_EXTENDING_ES6_CLASS,
                        "whose constructor a plain function cannot call",
                        "write the subclass with `class` too",
                    );
                }
                _ => {}
            }
            let help = "give both classes the same one of `@struct` and `@dict`";
            if self.is(ClassFlags::DICT) && inherited.is(ClassFlags::STRUCT) {
                report(DICT_EXTEND_STRUCT_TYPE, "which is a struct, but is itself a dict", help);
            } else if self.is(ClassFlags::STRUCT) && inherited.is(ClassFlags::DICT) {
                report(DICT_EXTEND_STRUCT_TYPE, "which is a dict, but is itself a struct", help);
            }
        }
    }

    /// Whether `@extends` names a parameter that holds some function.
    fn extends_a_parameter(&self) -> bool {
        let (lowering, graph, declaration) =
            (self.context.lowering(), self.context.graph(), self.defined.declaration);
        let mut tags =
            lowering.program.doc_of(declaration).into_iter().flat_map(|doc| doc.extended());
        tags.any(|written| {
            let (TypeExprKind::Name(path, _), Some(site)) =
                (&written.kind, lowering.site_of(declaration))
            else {
                return false;
            };
            let Resolution::Value(value) = lowering.resolve(site, &path.segments) else {
                return false;
            };
            lowering
                .program
                .symbol(value)
                .declarations
                .iter()
                .any(|it| matches!(it.kind, DeclarationKind::Parameter(..)))
                && graph.is_callable(graph.non_nullish(lowering.value(value, graph.rules).ty))
        })
    }

    fn is_primitive(&self, ty: Type) -> bool {
        let graph = self.context.graph();
        !graph.is_unknown(ty)
            && !graph.is_object(ty)
            && !matches!(graph.kind(ty), TypeKind::Enum(_) | TypeKind::Parameter(_))
    }

    fn check_implemented(&self) {
        let graph = self.context.graph();
        let Some(doc) = self.context.program().doc_of(self.defined.declaration) else { return };
        let mut seen = FxHashMap::default();
        for written in doc.implemented() {
            let ty = self.lower(written);
            let form = (
                ty,
                matches!(&written.kind, TypeExprKind::Name(_, arguments) if arguments.is_empty()),
            );
            let report = |code, fault: &str, help| {
                let fault = format!("implements `{}`, {fault}", graph.display(ty));
                self.report(code, &fault, Some(ty), help);
            };
            let class = graph.class_of(ty);
            if self.is(ClassFlags::INTERFACE) {
                report(
                    CONFLICTING_IMPLEMENTED_TYPE,
                    "but is itself an interface",
                    "use `@extends`",
                );
            } else if self.is_primitive(ty) || class.is_some() && !is_interface(graph, ty) {
                let help = "name a type that is declared with `@interface` or `@record`";
                report(IMPLEMENTS_NON_INTERFACE, "which is not an interface", help);
            } else if class.and_then(|it| seen.insert(it, form)).is_some_and(|it| it != form) {
                let fault = "and the same interface with other arguments";
                report(SAME_INTERFACE_MULTIPLE_IMPLEMENTS, fault, "keep one of the two");
            }
        }
    }

    fn check_extends_clause(&self) {
        let (file, graph) = (self.context.file(), self.context.graph());
        let DeclarationKind::Class(class) = self.defined.declaration.kind else { return };
        let Some(parent) = file[class].extends else { return };
        let ty = graph.expand(self.context.types().type_of(parent));
        if self.has_extends_tag() {
            return self.check_agreement(parent);
        }
        let is_constructor = |it| {
            let signatures = graph.signatures(it);
            graph.is_unknown(it)
                || graph.is_callable(it) && signatures.is_empty()
                || signatures.iter().any(|it| it.constructs.is_some())
        };
        let is_named = matches!(
            file[file.split_dotted(parent).0].kind,
            ExprKind::Name { .. } | ExprKind::This
        );
        let is_literal = matches!(
            file[parent].kind,
            ExprKind::Class(_)
                | ExprKind::Function(_)
                | ExprKind::Null
                | ExprKind::Number(_)
                | ExprKind::String(_)
                | ExprKind::Boolean(_)
        );
        if !is_named && !is_literal && !self.is_module_access(parent) {
            let (fault, help) = ("extends a computed value", "name the superclass in `@extends`");
            self.report(DYNAMIC_EXTENDS_WITHOUT_JSDOC, fault, None, help);
        } else if is_named && ty == Type::UNKNOWN && self.is_undeclared(parent) {
            let message = format!("unknown class `{}`", file.text(file[parent].range));
            let diagnostic =
                Diagnostic::new(UNRECOGNIZED_TYPE_ERROR, file.span(file[parent].range), message);
            self.context
                .report(diagnostic.with_help("declare or import it, or check its spelling"));
        } else if !graph.alternatives(ty).any(is_constructor) && ty != Type::NEVER {
            let fault = format!("extends a `{}`, which is not a class", graph.display(ty));
            let help = "extend a class, or a function that is marked `@constructor`";
            self.report(CONFLICTING_EXTENDED_TYPE, &fault, None, help);
        }
    }

    /// Whether the dotted name `expr` begins with a name that nothing declares.
    fn is_undeclared(&self, expr: ExprId) -> bool {
        let (program, file) = (self.context.program(), self.context.file());
        let ExprKind::Name { name, binding: None } = file[file.split_dotted(expr).0].kind else {
            return false;
        };
        program
            .free_name(file.id, name, Meaning::Value)
            .is_none_or(|it| program.symbol(it).declarations.is_empty())
    }

    /// Whether `expr` reads from a module, and so is as good as a name.
    fn is_module_access(&self, expr: ExprId) -> bool {
        let file = self.context.file();
        file.call_with_string(file.split_dotted(expr).0).is_some_and(|(callee, _)| {
            ["require", "goog.module.get"].iter().any(|it| file.is_spelled(callee, it))
        })
    }

    /// The class that the dotted name `expr` means.
    fn named_class(&self, file: jsc_diagnostics::FileId, expr: ExprId) -> Option<SymbolId> {
        let program = self.context.program();
        let symbol = program.target(program.resolve_expr(file, expr)?, Meaning::Value)?;
        let definition = self.context.lowering().definition(symbol)?;
        matches!(definition, Definition::Class(_)).then_some(symbol)
    }

    fn check_agreement(&self, parent: ExprId) {
        let (lowering, graph) = (self.context.lowering(), self.context.graph());
        let computed = || {
            let signatures =
                graph.signatures(graph.non_nullish(self.context.types().type_of(parent)));
            graph.class_of(signatures.first()?.constructs?).map(symbol_id)
        };
        let Some(actual) = self.named_class(self.context.file().id, parent).or_else(computed)
        else {
            return;
        };
        let Some(stated) = self.defined.class.base else { return };
        let is_unrelated = graph.class_of(stated).is_some_and(|id| {
            graph.as_ancestor(lowering.instance_type(actual), id).is_none()
                && !graph.is_assignable(graph.instance(decl_id(actual), &[]), stated)
        });
        if is_unrelated {
            let fault = format!(
                "extends another class than its `@extends` says\nfound   : {}\nrequired: {}",
                graph.name(decl_id(actual)),
                graph.display(stated)
            );
            self.report(TYPE_MISMATCH, &fault, Some(stated), "correct or remove `@extends`");
        }
    }

    fn check_inherits_call(&self) {
        let (program, graph) = (self.context.program(), self.context.graph());
        let link = program.symbol(self.defined.symbol).member(Slot::Named("superClass_".into()));
        for call in link.into_iter().flat_map(|it| &program.symbol(it).declarations) {
            let DeclarationKind::Helper(Helper::SuperClass(parent)) = call.kind else { continue };
            let Some(actual) = self.named_class(call.file, parent).map(decl_id) else { continue };
            let stated = self.defined.class.base.map(|it| graph.class_of(it));
            let code = match stated {
                _ if self.is(ClassFlags::INTERFACE) => continue,
                None if graph.is_built_in(actual, jsc_types::BuiltInClass::Object) => continue,
                None => MISSING_EXTENDS_TAG,
                Some(Some(stated)) if stated != actual => TYPE_MISMATCH,
                Some(_) => continue,
            };
            let (name, parent) = (program.qualified_name(self.defined.symbol), graph.name(actual));
            let message =
                format!("`{name}` inherits from `{parent}`, but its annotation does not say so");
            let diagnostic = Diagnostic::new(code, call.span(), message)
                .with_help(format!("write `@extends {{{parent}}}` on the constructor"));
            let span = self.defined.declaration.span();
            self.context.report(relate(program, diagnostic, span, "declared here"));
        }
    }

    /// The next class on the cycle after `symbol`, and the tag that names it, if one does.
    fn next_in_cycle(&self, symbol: SymbolId) -> Option<(SymbolId, Option<&'a TypeExpr>)> {
        let lowering = self.context.lowering();
        let declaration = lowering.definition(symbol)?.declaration();
        let is_on_cycle = |&it: &SymbolId| {
            matches!(lowering.definition(it), Some(Definition::Class(_)))
                && lowering.class_of(it).is(ClassFlags::CYCLIC)
        };
        let doc = lowering.program.doc_of(declaration);
        let mut tags = doc.into_iter().flat_map(|doc| doc.extended().chain(doc.implemented()));
        let by_tag = tags.find_map(|written| {
            let bare = match &written.kind {
                TypeExprKind::NonNull(inner) => inner,
                _ => written,
            };
            let TypeExprKind::Name(path, _) = &bare.kind else { return None };
            match lowering.resolve(lowering.site_of(declaration)?, &path.segments) {
                Resolution::Definition(it) if is_on_cycle(&it) => Some((it, Some(written))),
                _ => None,
            }
        });
        by_tag.or_else(|| {
            let DeclarationKind::Class(class) = declaration.kind else { return None };
            let parent = lowering.program.file(declaration.file)[class].extends?;
            Some((self.named_class(declaration.file, parent).filter(is_on_cycle)?, None))
        })
    }

    /// Reports a cycle once, at the first of its classes.
    fn check_cycle(&self) {
        let (program, lowering) = (self.context.program(), self.context.lowering());
        let (own, declaration) = (self.defined.symbol, self.defined.declaration);
        let Some((second, tag)) = self.next_in_cycle(own) else { return };
        let comes_later = |&it: &SymbolId| {
            lowering.definition(it).is_some_and(|it| {
                program.order_of(it.declaration().span()) >= program.order_of(declaration.span())
            })
        };
        let cycle = std::iter::successors(Some(second), |&it| Some(self.next_in_cycle(it)?.0));
        if !cycle.take(ANCESTOR_LIMIT).take_while(comes_later).any(|it| it == own) {
            return;
        }
        let span = tag.map_or(declaration.span(), |it| self.context.file().span(it.range));
        let message = format!("`{}` inherits from itself", program.qualified_name(own));
        let diagnostic = Diagnostic::new(CYCLIC_INHERITANCE_ERROR, span, message);
        let through = Some(second).filter(|&it| it != own);
        self.context.report(relate_symbol(program, diagnostic, through, "through this"));
        let doc = program.doc_of(declaration);
        if doc.is_some_and(|doc| doc.extended().any(|it| Some(it) == tag)) {
            let help = "break the cycle, so that its inherited members can be checked";
            self.report(RESOLVED_TAG_EMPTY, "is left without a supertype", None, help);
        }
    }
}
