//! The forms of an expression, and their parts.

use jsc_diagnostics::{Span, TextRange};
use jsc_hir::{BinaryOp, Case, ExprId, ExprKind, Key, PropertyId, PropertyKind, StmtKind, UnaryOp};

use super::engine::View;
use super::{Expr, Exprs, Function, Signature};
use crate::Context;

/// What an [`Expr`] is.
#[derive(Clone)]
#[non_exhaustive]
pub enum Form<'c> {
    /// A literal of a primitive, a template without substitutions, or `undefined`.
    Value(Value<'c>),
    /// A variable.
    Name(&'c str),
    /// `this`
    This,
    /// A template with substitutions and no tag.
    Template(Template<'c>),
    /// `[a, b]`
    Array(Exprs<'c>),
    /// `{a: 1}`
    Object(Vec<Entry<'c>>),
    /// A function of any form, a method too.
    Function(Function<'c>),
    /// `a.b` or `a[b]`
    Access(Access<'c>),
    /// `a(b)`
    Call(Call<'c>),
    /// `new a(b)`
    New(Call<'c>),
    /// `!a`
    Unary(UnaryOp, Expr<'c>),
    /// `a + b`, and also `a && b`.
    Binary(Expr<'c>, BinaryOp, Expr<'c>),
    /// `a = b` or `a += b`
    Assignment(Assignment<'c>),
    /// `a ? b : c`
    Conditional(Expr<'c>, Expr<'c>, Expr<'c>),
    /// `a, b`
    Sequence(Exprs<'c>),
    /// `await a`
    Await(Expr<'c>),
    /// `...a` among arguments or elements.
    Spread(Expr<'c>),
    /// `/** @type {T} */ (a)`, or Flow's `(a: T)`.
    Cast(Expr<'c>),
    /// Anything else.
    Other,
}

/// One primitive value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "named for the types")]
pub enum Value<'c> {
    Null,
    Undefined,
    Boolean(bool),
    Number(f64),
    /// Text of more than 128 bytes is shortened.
    String(&'c str),
}

impl<'c> Expr<'c> {
    /// What it is, with its parts.
    pub fn form(self) -> Form<'c> {
        let view = self.view;
        let expr = |id: &ExprId| view.expr(*id);
        match self.kind() {
            ExprKind::Null => Form::Value(Value::Null),
            ExprKind::Boolean(value) => Form::Value(Value::Boolean(*value)),
            ExprKind::Number(value) => Form::Value(Value::Number(*value)),
            ExprKind::String(text) => Form::Value(Value::String(text.as_str())),
            ExprKind::Name { name, binding: None } if *name == "undefined" => {
                Form::Value(Value::Undefined)
            }
            ExprKind::Name { name, .. } => Form::Name(name.as_str()),
            ExprKind::This => Form::This,
            ExprKind::Template(ids) => Form::Template(Template { whole: self, ids }),
            ExprKind::Array(elements) => Form::Array(view.exprs(elements)),
            ExprKind::Object(ids) => {
                Form::Object(ids.iter().map(|&id| Entry { view, id }).collect())
            }
            ExprKind::Function(id) => Form::Function(Function { view, id: *id }),
            ExprKind::Member { object, optional, .. }
            | ExprKind::Index { object, optional, .. } => {
                Form::Access(Access { whole: self, object: *object, is_optional: *optional })
            }
            ExprKind::Call { callee, arguments, .. } => {
                Form::Call(Call { whole: self, callee: *callee, arguments })
            }
            ExprKind::New { callee, arguments } => {
                Form::New(Call { whole: self, callee: *callee, arguments })
            }
            ExprKind::Unary { op, operand } => Form::Unary(*op, expr(operand)),
            ExprKind::Binary { op, left, right } => Form::Binary(expr(left), *op, expr(right)),
            &ExprKind::Assign { op, target, value, .. } => {
                Form::Assignment(Assignment { whole: self, op, target, value })
            }
            ExprKind::Conditional { test, then, otherwise } => {
                Form::Conditional(expr(test), expr(then), expr(otherwise))
            }
            ExprKind::Sequence(parts) => Form::Sequence(view.exprs(parts)),
            ExprKind::Await(value) => Form::Await(expr(value)),
            ExprKind::Spread(value) => Form::Spread(expr(value)),
            ExprKind::Cast { value, .. } => Form::Cast(expr(value)),
            _ => Form::Other,
        }
    }

    /// Its value, if it is written as one, as `-1` and `void 0` are too.
    pub fn value(self) -> Option<Value<'c>> {
        match self.form() {
            Form::Value(value) => Some(value),
            Form::Unary(UnaryOp::Minus, it) if let ExprKind::Number(value) = it.kind() => {
                Some(Value::Number(-value))
            }
            Form::Unary(UnaryOp::Void, _) => Some(Value::Undefined),
            _ => None,
        }
    }

    /// The call that it is.
    pub fn as_call(self) -> Option<Call<'c>> {
        if let Form::Call(call) = self.form() { Some(call) } else { None }
    }

    /// The `a.b` or `a[b]` that it is.
    pub fn as_access(self) -> Option<Access<'c>> {
        if let Form::Access(access) = self.form() { Some(access) } else { None }
    }
}

/// A call or a `new`.
#[derive(Clone, Copy)]
pub struct Call<'c> {
    whole: Expr<'c>,
    callee: ExprId,
    arguments: &'c [ExprId],
}

impl<'c> Call<'c> {
    /// The whole expression.
    pub fn expr(self) -> Expr<'c> {
        self.whole
    }

    /// What is called.
    pub fn callee(self) -> Expr<'c> {
        self.whole.view.expr(self.callee)
    }

    /// Its arguments.
    pub fn arguments(self) -> Exprs<'c> {
        self.whole.view.exprs(self.arguments)
    }

    /// The argument at `position`, counted from zero.
    pub fn argument(self, position: usize) -> Option<Expr<'c>> {
        self.arguments().nth(position)
    }

    /// The receiver and the name, if it calls a method: `list` and `"sort"` for `list.sort()`.
    pub fn method(self) -> Option<(Expr<'c>, &'c str)> {
        let access = self.callee().as_access()?;
        Some((access.object(), access.name()?))
    }

    /// Whether it is written `a?.()`.
    pub fn is_optional(self) -> bool {
        matches!(self.whole.kind(), ExprKind::Call { optional: true, .. })
    }

    /// All signatures of what is called.
    pub fn candidates(self) -> Vec<Signature<'c>> {
        let callee = self.callee().ty();
        match self.whole.kind() {
            ExprKind::New { .. } => callee.construct_signatures(),
            _ => callee.call_signatures(),
        }
    }

    /// The signature that it resolves to: the only one, or else the first that takes its arguments.
    /// It is as declared; the type of [`Call::expr`] has the type arguments filled in.
    pub fn signature(self) -> Option<Signature<'c>> {
        match &self.candidates()[..] {
            [only] => Some(*only),
            overloads => overloads.iter().copied().find(|it| it.takes(self.arguments())),
        }
    }
}

/// `object.name` or `object[key]`.
#[derive(Clone, Copy)]
pub struct Access<'c> {
    whole: Expr<'c>,
    object: ExprId,
    is_optional: bool,
}

impl<'c> Access<'c> {
    /// The whole expression.
    pub fn expr(self) -> Expr<'c> {
        self.whole
    }

    /// What stands before the dot or the bracket.
    pub fn object(self) -> Expr<'c> {
        self.whole.view.expr(self.object)
    }

    /// The name of the property, also if it is quoted. `[Symbol.iterator]` is `@@iterator`.
    pub fn name(self) -> Option<&'c str> {
        match self.whole.kind() {
            ExprKind::Member { name, .. } => Some(name.name.as_str()),
            _ => Some(self.whole.view.file.constant_key(self.key()?.id)?.name.as_str()),
        }
    }

    /// What stands in the brackets.
    pub fn key(self) -> Option<Expr<'c>> {
        match self.whole.kind() {
            ExprKind::Index { index, .. } => Some(self.whole.view.expr(*index)),
            _ => None,
        }
    }

    /// Whether it is written with `?.`.
    pub fn is_optional(self) -> bool {
        self.is_optional
    }
}

/// `target = value`, or the same with an operator.
#[derive(Clone, Copy)]
pub struct Assignment<'c> {
    whole: Expr<'c>,
    op: Option<BinaryOp>,
    target: ExprId,
    value: ExprId,
}

impl<'c> Assignment<'c> {
    /// The whole expression.
    pub fn expr(self) -> Expr<'c> {
        self.whole
    }

    /// The left side.
    pub fn target(self) -> Expr<'c> {
        self.whole.view.expr(self.target)
    }

    /// The right side.
    pub fn value(self) -> Expr<'c> {
        self.whole.view.expr(self.value)
    }

    /// The `+` of `+=`, or none for a plain `=`.
    pub fn operator(self) -> Option<BinaryOp> {
        self.op
    }
}

/// A template with substitutions.
#[derive(Clone, Copy)]
pub struct Template<'c> {
    whole: Expr<'c>,
    ids: &'c [ExprId],
}

impl<'c> Template<'c> {
    /// What stands in each `${…}`.
    pub fn substitutions(self) -> Exprs<'c> {
        self.whole.view.exprs(self.ids)
    }

    /// The text before, between and after the substitutions, as it is written.
    pub fn texts(self) -> impl Iterator<Item = &'c str> {
        let (file, whole) = (self.whole.view.file, self.whole.span().range);
        let holes = self.ids.iter().map(|&id| file[id].range);
        let starts = [whole.start()].into_iter().chain(holes.clone().map(TextRange::end));
        let ends = holes.map(TextRange::start).chain([whole.end()]);
        starts.zip(ends).map(move |(start, end)| {
            let gap = file.text(TextRange::new(start, end.max(start)));
            let opening = if start == whole.start() { '`' } else { '}' };
            let closing = if end == whole.end() { "`" } else { "${" };
            let gap = gap.split_once(opening).map_or(gap, |it| it.1);
            gap.rsplit_once(closing).map_or(gap, |it| it.0)
        })
    }
}

/// An entry of an object literal, or a member of a class.
#[derive(Clone, Copy)]
pub struct Entry<'c> {
    pub(super) view: View<'c>,
    pub(super) id: PropertyId,
}

impl<'c> Entry<'c> {
    /// Its key, if that is known without running the program.
    pub fn name(self) -> Option<&'c str> {
        let file = self.view.file;
        Some(file.key_name(file[self.id].key)?.name.as_str())
    }

    /// Its key, if that is in brackets.
    pub fn key(self) -> Option<Expr<'c>> {
        match self.view.file[self.id].key {
            Key::Computed(key) => Some(self.view.expr(key)),
            _ => None,
        }
    }

    /// Its value, or what it spreads.
    pub fn value(self) -> Option<Expr<'c>> {
        self.view.file[self.id].value.map(|id| self.view.expr(id))
    }

    /// Whether it is `...a`.
    pub fn is_spread(self) -> bool {
        self.view.file[self.id].kind == PropertyKind::Spread
    }
}

/// A `switch` statement.
#[derive(Clone, Copy)]
pub struct Switch<'c> {
    subject: Expr<'c>,
    cases: &'c [Case],
}

impl Context<'_> {
    pub(crate) fn switches(&self) -> impl Iterator<Item = Switch<'_>> {
        let view = View::own(self);
        view.file.stmts.values().filter_map(move |stmt| match &stmt.kind {
            StmtKind::Switch { subject, cases } => {
                Some(Switch { subject: view.expr(*subject), cases })
            }
            _ => None,
        })
    }
}

impl<'c> Switch<'c> {
    /// What it switches on.
    pub fn subject(self) -> Expr<'c> {
        self.subject
    }

    /// What stands after each `case`.
    pub fn tests(self) -> impl Iterator<Item = Expr<'c>> {
        self.cases.iter().filter_map(move |case| Some(self.subject.view.expr(case.test?)))
    }

    /// The place of its `default` clause.
    pub fn default_clause(self) -> Option<Span> {
        let clause = self.cases.iter().find(|case| case.test.is_none())?;
        Some(self.subject.view.file.span(clause.range))
    }
}
