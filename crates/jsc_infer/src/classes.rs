//! Class bodies, and `super`.

use jsc_hir::{ClassId, ExprKind, FunctionId, FunctionKind, Key, PropertyId, PropertyKind};
use jsc_lower::decl_id;
use jsc_types::{BuiltInClass, ObjectFlags, Rules, Type, TypeKind};

use crate::checker::{Body, BodyChecker};

use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    pub(crate) fn class(&mut self, id: ClassId) -> Type {
        let (graph, class) = (self.graph, &self.file[id]);
        let Some(symbol) = self.program.class_symbol(self.file.id, id) else {
            return Type::UNKNOWN;
        };
        let constructor = graph.make(TypeKind::Constructor(decl_id(symbol)));
        if self.output.is_partial() {
            return constructor;
        }
        self.exprs(class.extends.as_slice());
        self.exprs(&class.decorators);
        for &member in &class.members {
            let this = if self.file[member].is_static {
                constructor
            } else {
                self.lowering.instance_type(symbol)
            };
            self.class_member(member, this);
            self.check_member_key(member, self.lowering.instance_type(symbol));
        }
        constructor
    }

    /// A struct has only plain names, and a dict none.
    fn check_member_key(&mut self, id: PropertyId, instance: Type) {
        let member = &self.file[id];
        match member.key {
            Key::Computed(key) if self.is_symbol_key(key) => {}
            Key::Computed(_) | Key::Quoted(_) => self.check_quoted_access(instance, member.range),
            Key::Name(name)
                if member.kind != PropertyKind::Constructor
                    && self.graph.has_object_flag(instance, ObjectFlags::DICT) =>
            {
                self.report(
                    crate::codes::ILLEGAL_CLASS_KEY,
                    name.range,
                    "the members of a dict class must have quoted or computed names",
                );
            }
            _ => {}
        }
    }

    fn class_member(&mut self, id: PropertyId, this: Type) {
        let member = &self.file[id];
        if let Key::Computed(key) = member.key {
            self.expr(key);
            self.expect_key_form(key);
        }
        let Some(value) = member.value else { return };
        if let (ExprKind::Function(function), false) =
            (&self.file[value].kind, member.kind == PropertyKind::Field)
        {
            self.function_declaration(*function);
            self.output.record(value, self.lowering.function_type(self.file.id, *function));
            return;
        }
        // A field's value is worked out for each instance, as if in a method.
        let inner = Body::new(self.body.function, this);
        let outer = (std::mem::replace(&mut self.body, inner), std::mem::take(&mut self.flow));
        let is_named = matches!(member.key, Key::Name(_)) || !self.has(Rules::FIELDS_DECLARE);
        let stated = self.lowering.declared_type(self.file.id, member.doc).filter(|_| is_named);
        self.expr_expecting(value, stated);
        if let (Some(stated), Some(name)) = (stated, self.file.key_name(member.key)) {
            self.expect_at(value, stated, name.range, Expectation::Property(name.name));
        }
        (self.body, self.flow) = outer;
    }

    /// The type of the `super` in `super.name`.
    pub(crate) fn super_object(&self) -> Type {
        let graph = self.graph;
        let this = self.enclosing_receiver();
        match graph.kind(this) {
            TypeKind::Instance(class, _) => {
                let implied = if self.has(Rules::SUPER_IS_RAW)
                    && !graph.class(*class).is(jsc_types::ClassFlags::INTERFACE)
                {
                    graph.built_in(BuiltInClass::Object, &[])
                } else {
                    Type::UNKNOWN
                };
                let base = graph.class(*class).base.unwrap_or(implied);
                let parent = graph.class_of(base).filter(|_| self.has(Rules::SUPER_IS_RAW));
                parent.map_or(base, |it| graph.instance(it, &[]))
            }
            TypeKind::Constructor(class)
                if graph.class(*class).base.is_none() && self.has(Rules::SUPER_IS_RAW) =>
            {
                graph.built_in(BuiltInClass::Function, &[])
            }
            TypeKind::Constructor(class) => {
                let parent = graph.class(*class).base.and_then(|base| graph.class_of(base));
                parent.map_or(Type::UNKNOWN, |parent| graph.make(TypeKind::Constructor(parent)))
            }
            _ => Type::UNKNOWN,
        }
    }

    /// The instance or class that the enclosing method belongs to, whatever its `@this` says.
    fn enclosing_receiver(&self) -> Type {
        self.enclosing_method()
            .and_then(|it| self.lowering.implicit_this(self.file.id, it))
            .unwrap_or(self.body.this)
    }

    fn enclosing_method(&self) -> Option<FunctionId> {
        self.file.without_arrows(self.body.function)
    }

    pub(crate) fn new_target(&self) -> Type {
        let graph = self.graph;
        match (
            self.enclosing_method().map(|it| self.file[it].kind),
            graph.class_of(self.enclosing_receiver()),
        ) {
            _ if !self.has(Rules::TYPED_CONTEXT_OBJECTS) => Type::UNKNOWN,
            (Some(FunctionKind::Constructor), Some(class)) => {
                graph.make(TypeKind::Constructor(class))
            }
            (Some(FunctionKind::Declaration | FunctionKind::Expression), _) => {
                graph.or_undefined(graph.built_in(BuiltInClass::Function, &[]))
            }
            _ => Type::UNDEFINED,
        }
    }

    /// The type of the `super` in `super(…)`.
    pub(crate) fn super_constructor(&self) -> Type {
        let graph = self.graph;
        let TypeKind::Instance(parent, arguments) = graph.kind(self.super_object()) else {
            return Type::UNKNOWN;
        };
        if graph.is_built_in(*parent, BuiltInClass::Object) {
            return Type::UNKNOWN;
        }
        let signatures = graph.signatures(graph.make(TypeKind::Constructor(*parent)));
        let instantiate = |it: &jsc_types::Signature| {
            graph.instantiate(graph.function(it.clone()), *parent, arguments)
        };
        if signatures.is_empty() {
            Type::UNKNOWN
        } else {
            graph.intersection(signatures.into_iter().map(instantiate))
        }
    }
}
