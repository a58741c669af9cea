//! Reading properties with square brackets.

use jsc_diagnostics::TextRange;
use jsc_hir::{ExprId, ExprKind};
use jsc_jsdoc::Ident;
use jsc_types::{BuiltInClass, Literal, ObjectFlags, Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::codes;
use crate::expressions::Usage;
use crate::members::Access;
use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    pub(crate) fn index(
        &mut self,
        id: ExprId,
        object: ExprId,
        index: ExprId,
        is_optional: bool,
    ) -> Type {
        let graph = self.graph;
        let ty = self.evaluate(object, None, if is_optional { Usage::Tested } else { Usage::Read });
        let present = graph.non_nullish(ty);
        let is_reported_below =
            present == Type::NEVER && self.has(Rules::LENIENT_OPERATORS) && !is_optional;
        let owner =
            if is_reported_below { Some(ty) } else { self.dereference(object, ty, is_optional) };
        // A template names a property by its very text.
        let is_template = matches!(self.file[index].kind, ExprKind::Template(_))
            && self.has(Rules::SYMBOLIC_OPERATORS);
        let key = self
            .expr_expecting(index, is_template.then(|| graph.literal(Literal::String("".into()))));
        let Some(owner) = owner else { return Type::UNKNOWN };
        if let Some(symbol) = self.file.constant_key(index).filter(|it| it.name.starts_with("@@")) {
            return graph
                .member(owner, symbol.name)
                .map_or(Type::UNKNOWN, |member| graph.read_type(member));
        }
        if self.has(Rules::SYMBOLIC_OPERATORS) {
            return self.element(id, object, owner, index);
        }
        self.check_key(owner, index, self.file[id].range);
        self.narrowed(id).unwrap_or_else(|| self.element_type(owner, key))
    }

    /// The type of the elements of a value of type `ty` under keys of type `key`.
    pub(crate) fn element_type(&self, ty: Type, key: Type) -> Type {
        let graph = self.graph;
        let owner = graph.non_nullish(ty);
        let element = if self.has(Rules::KEYS_SELECT_PROPERTIES) {
            let is_list = graph.alternatives(owner).all(|it| !graph.indexers(it).is_empty());
            graph.indexed(owner, key).filter(|_| key != Type::UNKNOWN || is_list)
        } else if key == Type::SYMBOL {
            None
        } else {
            let values = graph.alternatives(owner);
            values
                .map(|it| graph.indexers(it).first().map_or(Type::UNKNOWN, |it| graph.expand(it.1)))
                .reduce(|a, b| graph.join(a, b))
        };
        element.filter(|&it| it != Type::NEVER).unwrap_or(Type::UNKNOWN)
    }

    /// Whether `key` is a symbol, which renaming cannot break and so even a struct may have.
    pub(crate) fn is_symbol_key(&self, key: ExprId) -> bool {
        self.file.constant_key(key).is_some_and(|it| it.name.starts_with("@@"))
            || self.type_at(key) == Type::SYMBOL
    }

    /// Reports looking up a property of a struct by its quoted name.
    pub(crate) fn check_quoted_access(&mut self, ty: Type, range: TextRange) {
        let graph = self.graph;
        if let Some(owner) = graph.alternatives(ty).find(|&it| {
            graph.has_object_flag(it, ObjectFlags::STRUCT)
                && graph.arguments_as(it, BuiltInClass::IObject).is_none()
        }) {
            let message = format!(
                "`{}` is a struct, so its properties are not read with square brackets",
                graph.display(owner)
            );
            let diagnostic = self.diagnostic(codes::ILLEGAL_PROPERTY_ACCESS, range, message);
            self.emit(diagnostic.with_help("use a dot, or mark the class @dict or @unrestricted"));
        }
    }

    /// Checks that `index`, which has been evaluated, can be a key of `owner`.
    pub(crate) fn check_key(&mut self, owner: Type, index: ExprId, whole: TextRange) {
        let graph = self.graph;
        let key = self.type_at(index);
        if !self.has(Rules::LENIENT_OPERATORS) {
            return self.check_key_strictly(graph.non_nullish(owner), index, whole);
        }
        if !self.is_symbol_key(index) {
            self.check_quoted_access(owner, self.place(index));
        }
        let present = graph.non_nullish(owner);
        if present == Type::NEVER && owner != Type::NEVER {
            let required =
                graph.either(graph.array(Type::UNKNOWN), graph.built_in(BuiltInClass::Object, &[]));
            return self.report_mismatch(
                owner,
                required,
                whole,
                Expectation::Stated("only arrays and objects can be indexed"),
            );
        }
        let required = graph.indexers(present).first().map(|it| graph.expand(it.0));
        match required.filter(|_| graph.is_object(present)) {
            _ if graph.is_unknown(present) => self.expect_key_form(index),
            Some(required) if key != Type::SYMBOL => {
                self.expect(
                    index,
                    required,
                    whole,
                    Expectation::Stated("this key has the wrong type"),
                );
            }
            // A map that says nothing of its keys takes any.
            _ if graph.as_built_in(present, BuiltInClass::Object).is_some() => {}
            _ => self.expect_key_form(index),
        }
    }

    fn check_key_strictly(&mut self, owner: Type, index: ExprId, whole: TextRange) {
        let graph = self.graph;
        let key = self.type_at(index);
        let is_key = |it: Type| {
            graph.is_unknown(it)
                || graph.is_generic(it)
                || [Type::STRING, Type::NUMBER, Type::SYMBOL].contains(&graph.base(it))
        };
        if graph.is_unknown(owner)
            || owner == Type::NEVER
            || graph.alternatives(key).any(|it| graph.is_unknown(it))
        {
            return;
        }
        if !self.has(Rules::OPERANDS_MUST_AGREE) {
            let name = match graph.kind(key) {
                TypeKind::Literal { value: Literal::String(name), .. } => Some(*name),
                _ => None,
            };
            let is_named = name.is_some_and(|name| graph.member(owner, name).is_some());
            match (graph.indexers(owner).first(), name) {
                _ if is_named => {}
                (Some(&(required, _)), _) => {
                    _ = self.expect(
                        index,
                        graph.expand(required),
                        self.place(index),
                        Expectation::Stated("this key has the wrong type"),
                    )
                }
                (None, Some(name)) => {
                    _ = self.read_property(
                        owner,
                        Ident { name, range: self.file[index].range },
                        None,
                        Access::Read,
                    )
                }
                (None, None) => {}
            }
        } else if !graph
            .alternatives(if self.has(Rules::STRICT_NULL) { key } else { graph.non_nullish(key) })
            .all(is_key)
        {
            let required = graph.union([Type::STRING, Type::NUMBER, Type::SYMBOL]);
            self.report_mismatch(
                key,
                required,
                self.place(index),
                Expectation::Stated("this value cannot be a key"),
            );
        } else if self.has(Rules::NO_IMPLICIT_ANY)
            && graph.indexed(owner, key).is_none()
            && !graph.is_generic(key)
            // What lies under a symbol, or in a value of a type parameter, is not modelled.
            && !graph.has_alternative(graph.base(key), Type::SYMBOL)
            && !graph.alternatives(owner).any(|it| graph.is_generic(it) && graph.class_of(it).is_none())
        {
            // A class declares a member by assigning to `this` under a constant key.
            let is_constant = matches!(self.file[index].kind, ExprKind::Name { .. })
                && matches!(graph.kind(key), TypeKind::Literal { .. });
            let is_declaration = is_constant && owner == self.body.this;
            if !is_declaration && !graph.has_object_flag(owner, ObjectFlags::INCOMPLETE) {
                let message = format!(
                    "`{}` has nothing under a key of type `{}`",
                    graph.display(owner),
                    graph.display(key)
                );
                self.report(codes::IMPLICIT_ANY, whole, message);
            }
        }
    }
}
