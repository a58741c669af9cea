//! Which values JavaScript's implicit conversions make sense of.

use jsc_hir::ExprId;
use jsc_lower::symbol_id;
use jsc_types::{BuiltInClass, Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    /// Whether some value of `ty` satisfies `test`. The unknown type satisfies any.
    pub(crate) fn may_be(&self, ty: Type, test: impl Fn(Type) -> bool) -> bool {
        let graph = self.graph;
        ty == Type::NEVER
            || graph.alternatives(graph.base(ty)).any(|it| graph.is_unknown(it) || test(it))
    }

    fn is_one_of(&self, ty: Type, classes: &[BuiltInClass]) -> bool {
        classes.iter().any(|&class| self.graph.as_built_in(ty, class).is_some())
    }

    /// Whether `ty` has a method `name` of its own, in place of the one that all objects have.
    fn overrides(&self, ty: Type, name: &str) -> bool {
        let member =
            self.graph.is_object(ty).then(|| self.graph.specific_member(ty, name.into())).flatten();
        member.is_some_and(|member| {
            let owner = member.declaration.and_then(|it| self.lowering.owner_class(symbol_id(it)));
            !owner.is_some_and(|it| {
                self.graph.is_built_in(jsc_lower::decl_id(it), BuiltInClass::Object)
            })
        })
    }

    pub(crate) fn has_number_form(&self, ty: Type) -> bool {
        use BuiltInClass::{Boolean, Date, Number, String};
        self.may_be(ty, |it| {
            [Type::NUMBER, Type::BOOLEAN, Type::STRING, Type::NULL].contains(&it)
                || self.is_one_of(it, &[Number, Date, Boolean, String])
                || self.overrides(it, "valueOf")
                    && !self.is_one_of(it, &[BuiltInClass::Symbol, BuiltInClass::BigInt])
        })
    }

    pub(crate) fn has_string_form(&self, ty: Type) -> bool {
        self.may_be(ty, |it| match self.graph.kind(it) {
            TypeKind::Symbol => false,
            _ if !self.graph.is_object(it) => true,
            _ => {
                self.is_one_of(it, &[BuiltInClass::Object])
                    || self.overrides(it, "toString")
                        && !self.is_one_of(it, &[BuiltInClass::Symbol])
            }
        })
    }

    fn has_symbol_form(&self, ty: Type) -> bool {
        self.may_be(ty, |it| it == Type::SYMBOL || self.is_one_of(it, &[BuiltInClass::Symbol]))
    }

    /// Checks an operand that is converted to a number, or that may be a symbol instead.
    pub(crate) fn expect_number_form(&mut self, operand: ExprId, allows_symbol: bool) {
        let ty = self.type_at(operand);
        let is_convertible = match self.has(Rules::LENIENT_OPERATORS) {
            true => self.has_number_form(ty) || allows_symbol && self.has_symbol_form(ty),
            false => self.graph.is_assignable(ty, self.graph.either(Type::NUMBER, Type::BIGINT)),
        };
        if !is_convertible {
            self.report_mismatch(
                ty,
                Type::NUMBER,
                self.place(operand),
                Expectation::Stated("this operand must be a number"),
            );
        } else if !allows_symbol {
            self.expect_exact_operand(operand, Type::NUMBER);
        }
    }

    /// Reports, for those who ask for strictness, an operand that is a `required` only by
    /// conversion.
    pub(crate) fn expect_exact_operand(&mut self, operand: ExprId, required: Type) {
        let (graph, ty) = (self.graph, self.type_at(operand));
        if self.has(Rules::LENIENT_OPERATORS) && !graph.is_assignable(ty, required) {
            let message = format!(
                "this operand is converted implicitly\nfound   : {}\nrequired: {}",
                graph.display(ty),
                graph.display(required)
            );
            self.report(codes::INVALID_OPERAND_TYPE, self.place(operand), message);
        }
    }

    pub(crate) fn expect_string_form(&mut self, operand: ExprId, message: &'static str) {
        let ty = self.type_at(operand);
        if self.has(Rules::LENIENT_OPERATORS) && !self.has_string_form(ty) {
            self.report_mismatch(
                ty,
                Type::STRING,
                self.place(operand),
                Expectation::Stated(message),
            );
        }
    }

    pub(crate) fn expect_key_form(&mut self, key: ExprId) {
        let ty = self.type_at(key);
        if self.has(Rules::LENIENT_OPERATORS)
            && !self.has_string_form(ty)
            && !self.has_symbol_form(ty)
        {
            let required = self.graph.either(Type::STRING, Type::SYMBOL);
            self.report_mismatch(
                ty,
                required,
                self.place(key),
                Expectation::Stated("this value has no useful form as a key"),
            );
        }
    }

    /// Checks a value that is converted to an object.
    pub(crate) fn expect_object(&mut self, operand: ExprId, message: &'static str) {
        let ty = self.type_at(operand);
        if self.has(Rules::STRICT_NULL) && !self.may_be(ty, |it| !it.is_nullish()) {
            let required = self.graph.built_in(BuiltInClass::Object, &[]);
            self.report_mismatch(ty, required, self.place(operand), Expectation::Stated(message));
        }
    }
}
