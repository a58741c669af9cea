//! Prefix and infix operators.

use jsc_hir::{BinaryOp, ExprId, ExprKind, UnaryOp};
use jsc_types::{BuiltInClass, Literal, ObjectFlags, PropertyFlags, Rules, Type, TypeKind, Typeof};

use crate::checker::Checker;
use crate::codes;
use crate::expressions::Usage;
use crate::mismatches::Expectation;

/// Whether a value can be a bigint.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Bigness {
    Never,
    Always,
    /// It is a bigint or a number.
    OrNumber,
    /// It is a bigint or something else again.
    OrOther,
}

impl Checker<'_, '_> {
    fn bigness(&self, ty: Type) -> Bigness {
        let graph = self.graph;
        if ty == Type::NUMBER {
            return Bigness::Never;
        }
        let is_big =
            |it: Type| it == Type::BIGINT || graph.as_built_in(it, BuiltInClass::BigInt).is_some();
        let is_number =
            |it: Type| it == Type::NUMBER || graph.as_built_in(it, BuiltInClass::Number).is_some();
        let alternatives = graph.alternatives(graph.base(ty));
        match alternatives.clone().any(is_big) {
            false => Bigness::Never,
            true if alternatives.clone().all(is_big) => Bigness::Always,
            true if alternatives.clone().all(|it| is_big(it) || is_number(it)) => Bigness::OrNumber,
            true => Bigness::OrOther,
        }
    }

    /// The result of an operator that keeps a bigint and makes a number of anything else.
    fn numeric_result(&self, operand: Type) -> Type {
        match self.bigness(operand) {
            Bigness::Never => Type::NUMBER,
            Bigness::Always => Type::BIGINT,
            Bigness::OrNumber | Bigness::OrOther => self.graph.either(Type::NUMBER, Type::BIGINT),
        }
    }

    pub(crate) fn unary(&mut self, id: ExprId, op: UnaryOp, operand: ExprId) -> Type {
        let ty = self.evaluate(
            operand,
            None,
            if op == UnaryOp::Typeof { Usage::Probed } else { Usage::Read },
        );
        let is_big = self.bigness(ty) != Bigness::Never;
        match op {
            UnaryOp::Not => return Type::BOOLEAN,
            UnaryOp::Void => return Type::UNDEFINED,
            UnaryOp::Typeof => return Type::STRING,
            UnaryOp::Delete => return self.delete(operand),
            UnaryOp::Plus if is_big => {
                self.report(
                    codes::BAD_TYPE_FOR_UNARY_OPERATION,
                    self.file[id].range,
                    "`+` throws when its operand is a bigint",
                );
                return Type::UNKNOWN;
            }
            UnaryOp::Minus | UnaryOp::BitNot if is_big || !self.has(Rules::LENIENT_OPERATORS) => {}
            UnaryOp::Minus => self.expect_number_form(operand, false),
            UnaryOp::BitNot => self.expect_bits(operand),
            UnaryOp::Plus => {}
        }
        match (op, &self.file[operand].kind) {
            (UnaryOp::Minus, ExprKind::Number(value)) => self.literal(Literal::number(-value)),
            (UnaryOp::Plus, ExprKind::Number(_)) => ty,
            _ => self.numeric_result(ty),
        }
    }

    fn delete(&mut self, operand: ExprId) -> Type {
        let graph = self.graph;
        if let ExprKind::Member { object, name, .. } = self.file[operand].kind {
            let member = graph.specific_member(graph.non_nullish(self.type_at(object)), name.name);
            let is_required = |it: &jsc_types::Member| {
                !it.is(PropertyFlags::INFERRED)
                    && !graph.is_assignable(Type::UNDEFINED, graph.read_type(*it))
            };
            if let Some(member) = member.filter(is_required) {
                let message = format!(
                    "`{}` is deleted, but its type `{}` requires a value",
                    name.name,
                    graph.display(member.ty)
                );
                let diagnostic =
                    self.diagnostic(codes::DELETE_REQUIRED_PROPERTY, name.range, message);
                self.emit(diagnostic.with_help(
                    "add `undefined` to its type, or assign a value in place of deleting",
                ));
            }
        }
        Type::BOOLEAN
    }

    pub(crate) fn update(&mut self, operand: ExprId) -> Type {
        let ty = self.expr(operand);
        if self.bigness(ty) == Bigness::Never {
            self.expect_number_form(operand, false);
        }
        let result = self.numeric_result(ty);
        self.store_result(operand, result, self.file[operand].range);
        result
    }

    fn expect_bits(&mut self, operand: ExprId) {
        let ty = self.type_at(operand);
        if self.has_number_form(ty) {
            return self.expect_exact_operand(operand, Type::NUMBER);
        }
        let message =
            format!("a value of type `{}` has no bits to work on", self.graph.display(ty));
        self.report(codes::BAD_TYPE_FOR_BIT_OPERATION, self.place(operand), message);
    }

    pub(crate) fn binary(&mut self, id: ExprId, op: BinaryOp, left: ExprId, right: ExprId) -> Type {
        use BinaryOp::*;
        let file = self.file;
        let is_absent = |it: ExprId| {
            matches!(file[it].kind, ExprKind::Null | ExprKind::Unary { op: UnaryOp::Void, .. })
                || file.is_spelled(it, "undefined")
        };
        let usage = |other| match op {
            Equal | NotEqual | StrictEqual | StrictNotEqual if is_absent(other) => Usage::Tested,
            _ => Usage::Read,
        };
        let first =
            self.evaluate(left, None, if op == Instanceof { Usage::Tested } else { usage(right) });
        let second = self.evaluate(right, None, usage(left));
        match op {
            Add => return self.add(id, first, second),
            Equal | NotEqual | StrictEqual | StrictNotEqual => {
                self.check_equality(id, left, right, matches!(op, StrictEqual | StrictNotEqual))
            }
            Less | LessOrEqual | Greater | GreaterOrEqual => self.check_ordering(id, left, right),
            In => self.check_in(left, right),
            Instanceof => self.check_instanceof(left, right),
            _ => return self.arithmetic(id, op, left, right),
        }
        Type::BOOLEAN
    }

    fn report_mixed(&mut self, id: ExprId, left: Type, right: Type) -> Type {
        let message = format!(
            "this operator cannot combine `{}` with `{}`",
            self.graph.display(left),
            self.graph.display(right)
        );
        self.report(codes::BAD_TYPES_FOR_BINARY_OPERATION, self.file[id].range, message);
        Type::UNKNOWN
    }

    /// The result of arithmetic on operands of which at least one may be a bigint.
    fn big_result(&mut self, id: ExprId, left: Type, right: Type) -> Type {
        match (self.bigness(left), self.bigness(right)) {
            (Bigness::Always, Bigness::Always) | (Bigness::OrNumber, Bigness::OrNumber) => {
                self.numeric_result(left)
            }
            _ if self.graph.is_unknown(left) || self.graph.is_unknown(right) => Type::UNKNOWN,
            _ => self.report_mixed(id, left, right),
        }
    }

    fn add(&mut self, id: ExprId, left: Type, right: Type) -> Type {
        let graph = self.graph;
        let [first, second] = [left, right].map(|it| graph.base(it));
        let is_text =
            |it: Type| it == Type::STRING || graph.as_built_in(it, BuiltInClass::String).is_some();
        let adds_as_number = |ty: Type| {
            graph.alternatives(ty).all(|it| {
                [Type::NUMBER, Type::BOOLEAN, Type::NULL, Type::UNDEFINED].contains(&it)
                    || [BuiltInClass::Number, BuiltInClass::Boolean]
                        .iter()
                        .any(|&class| graph.as_built_in(it, class).is_some())
            })
        };
        if first == Type::NUMBER && second == Type::NUMBER {
            Type::NUMBER
        } else if is_text(first) || is_text(second) {
            Type::STRING
        } else if graph.is_unknown(first)
            || graph.is_unknown(second)
            || first == Type::NEVER
            || second == Type::NEVER
        {
            Type::UNKNOWN
        } else if self.bigness(first) != Bigness::Never || self.bigness(second) != Bigness::Never {
            self.big_result(id, left, right)
        } else if !self.has(Rules::LENIENT_OPERATORS) {
            let [first, second] = [first, second].map(|it| graph.non_nullish(it));
            match (first, second) {
                (Type::STRING, _) | (_, Type::STRING) => Type::STRING,
                (Type::NUMBER, Type::NUMBER) => Type::NUMBER,
                _ if self.has(Rules::OPERANDS_MUST_AGREE) => self.report_mixed(id, left, right),
                _ => Type::UNKNOWN,
            }
        } else if adds_as_number(first) && adds_as_number(second) {
            Type::NUMBER
        } else {
            graph.either(Type::NUMBER, Type::STRING)
        }
    }

    fn arithmetic(&mut self, id: ExprId, op: BinaryOp, left: ExprId, right: ExprId) -> Type {
        use BinaryOp::*;
        let (first, second) = (self.type_at(left), self.type_at(right));
        if self.bigness(first) != Bigness::Never || self.bigness(second) != Bigness::Never {
            return if op == ShiftRightUnsigned {
                self.report_mixed(id, first, second)
            } else {
                self.big_result(id, first, second)
            };
        }
        for operand in [left, right] {
            match op {
                _ if !self.has(Rules::LENIENT_OPERATORS) => self.expect_number_form(operand, false),
                ShiftLeft | ShiftRight | ShiftRightUnsigned => self.expect_bits(operand),
                BitAnd | BitOr | BitXor if self.type_at(operand) == Type::UNDEFINED => {
                    self.expect_exact_operand(operand, Type::NUMBER)
                }
                _ => self.expect_number_form(operand, false),
            }
        }
        Type::NUMBER
    }

    fn check_equality(&mut self, id: ExprId, left: ExprId, right: ExprId, is_strict: bool) {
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
        left == Type::NEVER || right == Type::NEVER || self.graph.may_be_identical(left, right)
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

    fn check_ordering(&mut self, id: ExprId, left: ExprId, right: ExprId) {
        let graph = self.graph;
        let [first, second] = [left, right].map(|it| graph.base(self.type_at(it)));
        let is_numeric = |it: Type| {
            it != Type::NEVER && graph.is_assignable(it, graph.either(Type::NUMBER, Type::BIGINT))
        };
        let is_comparable =
            |it: Type| graph.is_unknown(it) || it == Type::NUMBER || it == Type::STRING;
        let has_unknown = graph.is_unknown(first) || graph.is_unknown(second);
        if first == second && is_comparable(first)
            || has_unknown
                && (is_comparable(first) && is_comparable(second)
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

    fn check_in(&mut self, key: ExprId, object: ExprId) {
        let graph = self.graph;
        self.expect_key_form(key);
        self.expect_object(object, "`in` needs an object");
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

    fn check_instanceof(&mut self, value: ExprId, class: ExprId) {
        let graph = self.graph;
        let object = graph.built_in(BuiltInClass::Object, &[]);
        let is_object = |it: Type| {
            it == Type::ALL
                || graph.is_object(it)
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
        if !self.may_be(second, |it| it != Type::ALL && is_object(it)) {
            self.report_mismatch(
                second,
                object,
                self.place(class),
                Expectation::Stated("`instanceof` needs a constructor"),
            );
        }
    }
}
