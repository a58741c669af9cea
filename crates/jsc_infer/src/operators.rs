//! Prefix and infix operators.

use jsc_hir::{BinaryOp, ExprId, ExprKind, UnaryOp};
use jsc_types::{BuiltInClass, Literal, PropertyFlags, Rules, Type};

use crate::checker::BodyChecker;
use crate::codes;
use crate::expressions::Usage;

/// Whether a value can be a bigint.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bigness {
    Never,
    Always,
    /// It is a bigint or a number.
    OrNumber,
    /// It is a bigint or something else again.
    OrOther,
}

impl BodyChecker<'_, '_> {
    pub(crate) fn bigness(&self, ty: Type) -> Bigness {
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
            UnaryOp::Typeof if self.has(Rules::TESTS_INTERSECT) => {
                let results = [
                    "string",
                    "number",
                    "bigint",
                    "boolean",
                    "symbol",
                    "undefined",
                    "object",
                    "function",
                ];
                return self
                    .graph
                    .union(results.map(|it| self.graph.literal(Literal::String(it.into()))));
            }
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
        let operand = match self.file[operand].kind {
            ExprKind::OptionalChain(chain) if self.has(Rules::OPTIONAL_CHAINS_NARROW) => chain,
            _ => operand,
        };
        if let ExprKind::Member { object, name, .. } = self.file[operand].kind {
            let member = graph.specific_member(graph.non_nullish(self.type_at(object)), name.name);
            let is_required = |it: &jsc_types::Member| {
                !it.is(PropertyFlags::INFERRED)
                    && it.ty != Type::NEVER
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
        let is_loose = self.has(Rules::LOOSE_PROPERTY_CHECKS);
        let of_tag = self.usage_of_tag();
        let usage = |other: ExprId| match op {
            StrictEqual | StrictNotEqual
                if matches!(file[other].kind, ExprKind::Null) && is_loose =>
            {
                Usage::Read
            }
            Equal | NotEqual | StrictEqual | StrictNotEqual if is_absent(other) => Usage::Tested,
            StrictEqual | StrictNotEqual => of_tag,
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

    pub(crate) fn report_mixed(&mut self, id: ExprId, left: Type, right: Type) -> Type {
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
            _ if (self.graph.is_unknown(left) || self.graph.is_unknown(right))
                && !self.has(Rules::BIGINTS_NEED_KNOWN_OPERANDS) =>
            {
                Type::UNKNOWN
            }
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
        } else if self.has(Rules::BIGINTS_NEED_KNOWN_OPERANDS)
            && [first, second].contains(&Type::BIGINT)
        {
            self.big_result(id, left, right)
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
}
