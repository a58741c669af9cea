//! Classes and interfaces, and what they inherit.

use jsc_diagnostics::FileId;
use jsc_hir::FileRole;
use jsc_hir::{Declaration, DeclarationKind, ExprId, ExprKind, Meaning, Slot, SymbolId};
use jsc_jsdoc::{DocFlags, TypeExpr};
use jsc_types::{BuiltInClass, Class, ClassFlags, Rules, Type, TypeKind, Variance};

use crate::answers::Answer;
use crate::query::Query;
use crate::{Definition, Lowering, Site, decl_id};

/// The built-ins that only give out values of their type arguments.
const COVARIANT_BUILT_INS: [&str; 12] = [
    "ReadonlyArray",
    "Iterable",
    "Iterator",
    "IteratorLike",
    "IteratorIterable",
    "IIterableResult",
    "Generator",
    "AsyncIterable",
    "AsyncIterator",
    "AsyncIteratorIterable",
    "AsyncGenerator",
    "IThenable",
];

const CLASS_TAGS: [(DocFlags, ClassFlags); 5] = [
    (DocFlags::INTERFACE, ClassFlags::INTERFACE),
    (DocFlags::RECORD, ClassFlags::STRUCTURAL),
    (DocFlags::ABSTRACT, ClassFlags::ABSTRACT),
    (DocFlags::STRUCT, ClassFlags::STRUCT),
    (DocFlags::DICT, ClassFlags::DICT),
];

impl<'p> Lowering<'p> {
    /// The class or interface that `symbol` defines.
    pub fn class_of(&self, symbol: SymbolId) -> &'p Class {
        let classes = &self.database.classes;
        let cyclic = || {
            let mut class = self.class_header(symbol);
            class.flags |= ClassFlags::CYCLIC | ClassFlags::UNKNOWN_BASE;
            Answer::of_class(classes.push(class))
        };
        let lower = || Answer::of_class(classes.push(self.lower_class(symbol)));
        &classes[self.query(Query::Class(symbol), lower, cyclic).as_class()]
    }

    /// The parts of a class that do not depend on any other.
    fn class_header(&self, symbol: SymbolId) -> Class {
        let mut class = Class { parameters: self.type_parameters(symbol), ..Class::default() };
        let Some(declaration) = self.definition(symbol).map(Definition::declaration) else {
            return class;
        };
        let doc = self.program.doc_of(declaration);
        let tags = doc.map_or(DocFlags::empty(), |doc| doc.flags);
        for (tag, flag) in CLASS_TAGS {
            class.flags.set(flag, tags.contains(tag));
        }
        class.flags.set(ClassFlags::BUILT_IN, self.program.is_built_in(declaration.file));
        let has_code = match declaration.kind {
            DeclarationKind::Function(_) => {
                self.program.file(declaration.file).source.role == FileRole::Code
                    || tags.intersects(DocFlags::INTERFACE)
                    || !self.rules(declaration.file).has(Rules::EXTERNS_IMPLEMENT_SILENTLY)
            }
            kind => matches!(kind, DeclarationKind::Class(_)),
        };
        class.flags.set(ClassFlags::WITHOUT_CODE, !has_code && !class.is(ClassFlags::BUILT_IN));
        if let DeclarationKind::Class(_) = declaration.kind {
            class.flags |= ClassFlags::CLASS_SYNTAX;
            if self.rules(declaration.file).has(Rules::CLASSES_ARE_STRUCTS)
                && !tags.intersects(DocFlags::UNRESTRICTED | DocFlags::DICT)
            {
                class.flags |= ClassFlags::STRUCT;
            }
        }
        class.flags.set(ClassFlags::STRING_FORM, self.defines_string_form(symbol));
        let prototype =
            self.program.symbol(symbol).member(Slot::Prototype).map(|it| self.program.symbol(it));
        let has_literal = prototype.is_some_and(|it| {
            it.declarations.iter().any(|it| matches!(it.kind, DeclarationKind::Object(_)))
        });
        class.flags.set(
            ClassFlags::OPEN,
            has_literal
                && !class.is(ClassFlags::CLASS_SYNTAX)
                && self.rules(declaration.file).has(Rules::OPEN_LITERALS),
        );
        let variances =
            doc.into_iter().flat_map(|doc| doc.type_parameters()).map(|it| match it.variance {
                jsc_jsdoc::Variance::Unmarked => None,
                jsc_jsdoc::Variance::Covariant => Some(Variance::Covariant),
                jsc_jsdoc::Variance::Contravariant => Some(Variance::Contravariant),
            });
        class.variances = variances.collect();
        let name = self.program.symbol(symbol).slot.name();
        if name.is_some_and(|name| {
            COVARIANT_BUILT_INS.contains(&name.as_str())
                && self.program.built_in(name) == Some(symbol)
        }) {
            class.variances.fill(Some(Variance::Covariant));
        }
        self.add_declared_flags(symbol, &mut class);
        class
    }

    fn lower_class(&self, symbol: SymbolId) -> Class {
        let mut class = self.class_header(symbol);
        let Some(declaration) = self.definition(symbol).map(Definition::declaration) else {
            return class;
        };
        let graph = self.graph(declaration.file);
        let (mut extended, mut implemented) = (Vec::new(), Vec::new());
        if let Some((site, doc)) = self.defining_doc(symbol).filter(|_| declaration.doc.is_some()) {
            extended.extend(doc.extended().map(|written| self.supertype(site, written)));
            implemented.extend(doc.implemented().map(|written| self.supertype(site, written)));
        }
        let is_same_class = |a: Type, b: Type| {
            graph.class_of(a).is_some() && graph.class_of(a) == graph.class_of(b)
        };
        if let Some(base) = self.base_in_code(symbol, declaration, extended.is_empty())
            && (extended.is_empty()
                || class.is(ClassFlags::INTERFACE)
                    && !extended.iter().any(|&it| is_same_class(it, base)))
        {
            extended.insert(0, base);
        }
        // Where the rules take a computed parent for `Object`, it may still bring a `toString`.
        if let DeclarationKind::Class(id) = declaration.kind
            && let file = self.program.file(declaration.file)
            && file[id].extends.is_some_and(|it| !matches!(file[it].kind, ExprKind::Null))
            && extended.is_empty()
        {
            class.flags |= ClassFlags::STRING_FORM;
        }
        for &supertype in &extended {
            let inherited = match graph.kind(supertype) {
                TypeKind::Instance(id, _) => graph.class(*id).flags,
                TypeKind::Object(_) | TypeKind::Function(_) => ClassFlags::empty(),
                _ => ClassFlags::UNKNOWN_BASE,
            };
            class.flags |= inherited
                & (ClassFlags::UNKNOWN_BASE | ClassFlags::STRING_FORM | ClassFlags::SIGNATURES);
            let is_unrestricted =
                self.program.doc_of(declaration).is_some_and(|doc| doc.has(DocFlags::UNRESTRICTED));
            if !is_unrestricted
                && !class.is(ClassFlags::STRUCT | ClassFlags::DICT | ClassFlags::INTERFACE)
            {
                class.flags |= inherited & (ClassFlags::STRUCT | ClassFlags::DICT);
            }
        }
        if class.is(ClassFlags::INTERFACE) {
            class.interfaces = extended;
        } else {
            class.base = extended.first().copied();
            class.interfaces = implemented;
            class.interfaces.retain(|&it| graph.class_of(it).is_some());
        }
        self.add_declared_supertypes(symbol, &mut class);
        // This asks for each supertype, which is what finds a cycle that goes through an interface.
        graph.add_shortcuts(&mut class);
        if class.supertypes().any(|it| graph.arguments_as(it, BuiltInClass::IThenable).is_some()) {
            class.variances.iter_mut().take(1).for_each(|first| *first = Some(Variance::Covariant));
        }
        class
    }

    fn supertype(&self, site: Site, written: &TypeExpr) -> Type {
        let graph = self.graph_with(site.rules);
        graph.non_nullish(graph.expand(self.lower(site.with_exact_objects(), written)))
    }

    /// The instance type that the code makes a class inherit from, with `extends` or by assigning
    /// its prototype. Unless `may_infer`, only a plain name is looked at.
    fn base_in_code(
        &self,
        symbol: SymbolId,
        declaration: &Declaration,
        may_infer: bool,
    ) -> Option<Type> {
        if let DeclarationKind::Element(descriptor) = declaration.kind {
            return Some(self.element_base(declaration.file, descriptor));
        }
        if let DeclarationKind::Class(class) = declaration.kind {
            let parent = self.program.file(declaration.file)[class].extends?;
            let named = self.named_instance(declaration.file, parent);
            return named.or_else(|| {
                may_infer.then(|| self.inferred_instance(declaration, parent)).flatten()
            });
        }
        let prototype = self.program.symbol(self.program.symbol(symbol).member(Slot::Prototype)?);
        let (assignment, value) = prototype.declarations.iter().find_map(|it| match it.kind {
            DeclarationKind::Value(value) if may_infer => Some((it, value)),
            _ => None,
        })?;
        let file = self.program.file(assignment.file);
        let parent = match &file[value].kind {
            ExprKind::New { callee, .. } => Some(*callee),
            ExprKind::Member { object, name, .. } if name.name == "prototype" => {
                // Sharing the prototype of an interface gives a class nothing.
                let shared = self.named_instance(file.id, *object).unwrap_or(Type::UNKNOWN);
                let graph = self.graph(file.id);
                return Some(shared).filter(|&it| {
                    !graph.class_of(it).is_some_and(|it| graph.class(it).is(ClassFlags::INTERFACE))
                });
            }
            ExprKind::Call { callee, arguments, .. }
                if file.is_spelled(*callee, "Object.create") =>
            {
                match arguments.first().map(|&it| &file[it].kind) {
                    Some(ExprKind::Member { object, name, .. }) if name.name == "prototype" => {
                        Some(*object)
                    }
                    _ => None,
                }
            }
            _ => None,
        };
        Some(
            parent.and_then(|parent| self.named_instance(file.id, parent)).unwrap_or(Type::UNKNOWN),
        )
    }

    /// An instance of the class that the dotted name `expr` refers to.
    fn named_instance(&self, file: FileId, expr: ExprId) -> Option<Type> {
        let class = self.program.target(self.program.resolve_expr(file, expr)?, Meaning::Value)?;
        let Definition::Class(_) = self.definition(class)? else { return None };
        let parameters = self.type_parameters(class).into_iter();
        let arguments = parameters.map(|it| {
            self.default_argument(it)
                .filter(|&it| !self.graph(file).is_generic(it))
                .unwrap_or(Type::UNKNOWN)
        });
        Some(self.graph(file).make(TypeKind::Instance(decl_id(class), arguments.collect())))
    }

    fn inferred_instance(&self, class: &Declaration, parent: ExprId) -> Option<Type> {
        let graph = self.graph(class.file);
        let file = self.program.file(class.file);
        let is_named = file.dotted_name(parent).is_some()
            || file.call_with_string(file.split_dotted(parent).0).is_some()
            || matches!(file[parent].kind, ExprKind::Class(_) | ExprKind::Function(_));
        if matches!(file[parent].kind, ExprKind::Null)
            || !is_named && !graph.rules.has(Rules::COMPUTED_BASES_ARE_INFERRED)
        {
            return None;
        }
        let ty = self.infer(|inferrer| inferrer.expr(self, class.file, class.function, parent));
        let constructed = graph
            .signatures(graph.non_nullish(ty))
            .first()
            .and_then(|it| graph.erase(it).constructs);
        Some(constructed.map_or(Type::UNKNOWN, |it| graph.expand(it)))
    }
}
