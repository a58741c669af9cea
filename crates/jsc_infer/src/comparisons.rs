//! The operators that compare: equality, order, `in` and `instanceof`.

use jsc_hir::{ExprId, ExprKind, UnaryOp};
use jsc_types::{BuiltInClass, ObjectFlags, Rules, Type, TypeKind, Typeof};

use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;
use crate::operators::Bigness;

impl BodyChecker<'_, '_> {
    pub(crate) fn check_equality(
        &mut self,
        id: ExprId,
        left: ExprId,
        right: ExprId,
        is_strict: bool,
    ) {
        let (file, graph) = (self.file, self.graph);
        for (subject, other) in [(left, right), (right, left)] {
            if let (ExprKind::Unary { op: UnaryOp::Typeof, .. }, ExprKind::String(text)) =
                (&file[subject].kind, &file[other].kind)
            {
                return self.check_typeof_result(text, other);
            }
        }
        let [first, second] = [left, right].map(|it| graph.non_nullish(self.type_at(it)));
        if (is_strict || !self.has(Rules::LENIENT_OPERATORS)) && !self.may_be_equal(first, second) {
            let message = format!(
                "`{}` and `{}` have no value in common, so this comparison always comes out the same",
                graph.display(first),
                graph.display(second)
            );
            self.report(codes::DETERMINISTIC_TEST, file[id].range, message);
        }
    }

    fn may_be_equal(&self, left: Type, right: Type) -> bool {
        left == Type::NEVER
            || right == Type::NEVER
            || match self.has(Rules::TESTS_INTERSECT) {
                true => self.graph.are_comparable(left, right),
                false => self.graph.may_be_identical(left, right),
            }
    }

    fn check_typeof_result(&mut self, text: &str, written: ExprId) {
        // Old Internet Explorer answers "unknown" for some host objects.
        if Typeof::parse(text).is_none() && text != "unknown" {
            self.report(
                codes::UNKNOWN_TYPEOF_VALUE,
                self.file[written].range,
                format!("`typeof` never gives {text:?}"),
            );
        }
    }

    pub(crate) fn check_case(&mut self, subject: ExprId, test: ExprId) {
        if let (ExprKind::Unary { op: UnaryOp::Typeof, .. }, ExprKind::String(text)) =
            (&self.file[subject].kind, &self.file[test].kind)
        {
            return self.check_typeof_result(text, test);
        }
        let (wanted, found) = (self.type_at(subject), self.type_at(test));
        let is_defensive = found.is_nullish() && self.has(Rules::LITERAL_TYPES);
        if !self.may_be_equal(wanted, found) && !is_defensive {
            self.report_mismatch(
                found,
                wanted,
                self.place(test),
                Expectation::Stated("this case can never match"),
            );
        }
    }

    pub(crate) fn check_ordering(&mut self, id: ExprId, left: ExprId, right: ExprId) {
        let graph = self.graph;
        let [first, second] = [left, right].map(|it| graph.base(self.type_at(it)));
        let is_numeric = |it: Type| {
            it != Type::NEVER && graph.is_assignable(it, graph.either(Type::NUMBER, Type::BIGINT))
        };
        let is_comparable =
            |it: Type| graph.is_unknown(it) || it == Type::NUMBER || it == Type::STRING;
        let has_unknown = graph.is_unknown(first) || graph.is_unknown(second);
        let is_orderable = |it: Type| {
            graph.is_assignable(it, graph.union([Type::NUMBER, Type::STRING, Type::BIGINT]))
        };
        if first == second && is_comparable(first)
            || has_unknown
                && (is_orderable(first) && is_orderable(second)
                    || !self.has(Rules::LENIENT_OPERATORS))
        {
            return;
        }
        if !self.has(Rules::LENIENT_OPERATORS) {
            if is_numeric(first) != is_numeric(second) && !self.may_be_equal(first, second)
                || is_numeric(first) != is_numeric(second) && self.has(Rules::OPERANDS_MUST_AGREE)
            {
                self.report_mixed(id, first, second);
            }
        } else if is_numeric(first) || is_numeric(second) {
            for operand in [left, right] {
                if self.bigness(self.type_at(operand)) == Bigness::Never {
                    self.expect_number_form(operand, false);
                }
            }
        } else if !(self.has_number_form(first) && self.has_number_form(second)) {
            for operand in [left, right] {
                self.expect_string_form(operand, "this operand cannot be compared");
                self.expect_object(operand, "this operand cannot be compared");
            }
        }
    }

    pub(crate) fn check_in(&mut self, key: ExprId, object: ExprId) {
        let graph = self.graph;
        self.expect_key_form(key);
        self.expect_object(object, "`in` needs an object");
        self.expect_no_primitive(object, "`in` needs an object");
        let is_symbol = self.type_at(key) == Type::SYMBOL
            || matches!(self.file[key].kind, ExprKind::PrivateName(_));
        if !is_symbol
            && graph
                .alternatives(graph.reduce(self.type_at(object)))
                .any(|it| graph.has_object_flag(it, ObjectFlags::STRUCT))
        {
            self.report_in_on_struct(object);
        }
    }

    /// Reports an operand that may be a primitive, where the rules tell objects from those.
    pub(crate) fn expect_no_primitive(&mut self, operand: ExprId, message: &'static str) {
        let (graph, ty) = (self.graph, self.type_at(operand));
        let is_primitive = |it: Type| it == Type::ALL || graph.is_primitive(it) && !it.is_nullish();
        if self.has(Rules::OPERANDS_MUST_AGREE) && graph.alternatives(ty).any(is_primitive) {
            self.report_mismatch(
                ty,
                graph.built_in(BuiltInClass::Object, &[]),
                self.place(operand),
                Expectation::Stated(message),
            );
        }
    }

    pub(crate) fn check_instanceof(&mut self, value: ExprId, class: ExprId) {
        let graph = self.graph;
        let object = graph.built_in(BuiltInClass::Object, &[]);
        let is_object = |it: Type| {
            it == Type::ALL
                || graph.is_object(it)
                || graph.is_open(it)
                || matches!(graph.kind(it), TypeKind::Parameter(_))
        };
        let (first, second) = (self.type_at(value), self.type_at(class));
        let is_unset = first.is_nullish() && !self.has(Rules::LENIENT_OPERATORS);
        if !self.may_be(first, is_object) && !is_unset {
            self.report_mismatch(
                first,
                object,
                self.place(value),
                Expectation::Stated("only an object can be an instance"),
            );
        }
        let is_class = |it: Type| match self.has(Rules::TESTS_INTERSECT) {
            true => graph.is_callable(it) || graph.member(it, "@@hasInstance".into()).is_some(),
            false => (it != Type::ALL || graph.is_mixed(it)) && is_object(it),
        };
        if !self.may_be(second, is_class) {
            self.report_mismatch(
                second,
                object,
                self.place(class),
                Expectation::Stated("`instanceof` needs a constructor"),
            );
        }
    }
}
