//! Reading an argument more than once, and reading a constant.
//!
//! The type of a literal depends on what is expected of it, and that differs from one overload, and
//! one stage of inference, to the next. So an argument is evaluated once, and after that only its
//! literals are put together again from the types of their parts. A function whose parameters need
//! a context waits until the rest of the call has given one.

use jsc_diagnostics::with_stack;
use jsc_hir::{ExprId, ExprKind, FunctionBody, FunctionId, FunctionKind};
use jsc_types::{Param, Signature, Type};

use crate::checker::BodyChecker;
use crate::expressions::Usage;

/// How far an expression has been evaluated before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Pass {
    /// Not at all, and it will not be again.
    #[default]
    Only,
    /// Not at all. Its functions wait.
    First,
    /// All but the functions that wait, which go on waiting.
    Again,
    /// All but the functions that wait, whose turn it is.
    Functions,
    /// All of it.
    Last,
}

/// How an expression is read. It holds for the parts of a literal, and for nothing further in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reading {
    pub(crate) pass: Pass,
    /// Whether nothing in it widens, and all of it is read-only.
    pub(crate) is_constant: bool,
}

impl BodyChecker<'_, '_> {
    /// Evaluates `id` as `reading` says.
    pub(crate) fn read(&mut self, id: ExprId, expected: Option<Type>, reading: Reading) -> Type {
        let outer = std::mem::replace(&mut self.reading, reading);
        let reported = self.output.diagnostics.len();
        let ty = self.expr_expecting(id, expected);
        if !matches!(reading.pass, Pass::Only | Pass::First) {
            self.output.diagnostics.truncate(reported);
        }
        self.reading = outer;
        ty
    }

    /// The type of `id` under a reading that is not the plain one.
    pub(crate) fn evaluate_as_read(
        &mut self,
        id: ExprId,
        expected: Option<Type>,
        usage: Usage,
    ) -> Type {
        let Reading { pass, .. } = self.reading;
        let is_new = matches!(pass, Pass::Only | Pass::First);
        let ty = match self.file[id].kind {
            ExprKind::Array(ref elements) => with_stack(|| self.array_literal(elements, expected)),
            ExprKind::Object(ref entries) => {
                with_stack(|| self.object_literal(id, entries, expected))
            }
            ExprKind::Template(ref substitutions) => self.template(id, substitutions, expected),
            ExprKind::Function(function) if pass == Pass::First && self.needs_context(function) => {
                self.delayed.push(id);
                self.any_function()
            }
            ExprKind::Function(_) if pass == Pass::Again && self.delayed.contains(&id) => {
                self.any_function()
            }
            ExprKind::Function(_) if pass == Pass::Functions && self.delayed.contains(&id) => {
                let ty = self.read(id, expected, Reading::default());
                // Later functions of the same literal get their context from this one too.
                if let Some((call, expected)) = self.open_calls.last_mut().zip(expected) {
                    call.inference.infer(ty, expected);
                }
                ty
            }
            ExprKind::Conditional { then, otherwise, .. } if !is_new => {
                let [first, second] =
                    [then, otherwise].map(|it| with_stack(|| self.expr_expecting(it, expected)));
                self.graph.best_union([first, second])
            }
            _ if is_new => {
                let outer = std::mem::take(&mut self.reading);
                let ty = self.evaluate(id, expected, usage);
                self.reading = outer;
                ty
            }
            _ => self.type_at(id),
        };
        self.output.record(id, ty)
    }

    /// What stands in for a function that waits.
    pub(crate) fn any_function(&self) -> Type {
        self.graph.function(Signature::new(vec![Param::rest(Type::PENDING)], Type::PENDING))
    }

    /// Whether the types inside `function` depend on what is expected of it.
    fn needs_context(&self, id: FunctionId) -> bool {
        let (file, function) = (self.file, &self.file[id]);
        let is_bare = |position| self.lowering.param_annotation(file.id, id, position).is_none();
        let gives_function = || match function.body {
            FunctionBody::Expr(result) => self.holds_function_in_need(result),
            FunctionBody::Block(_) => false,
        };
        !matches!(function.kind, FunctionKind::Getter | FunctionKind::Setter)
            && file.doc(function.doc).is_none_or(|it| it.declared_type().is_none())
            && ((0..function.params.len()).any(is_bare)
                || function.kind != FunctionKind::Arrow
                    && function.flags.contains(jsc_hir::FunctionFlags::USES_THIS)
                || gives_function())
    }

    fn holds_function_in_need(&self, id: ExprId) -> bool {
        let holds = |it: ExprId| with_stack(|| self.holds_function_in_need(it));
        match &self.file[id].kind {
            ExprKind::Function(function) => with_stack(|| self.needs_context(*function)),
            ExprKind::Array(elements) => elements.iter().any(|&it| holds(it)),
            ExprKind::Object(entries) => {
                entries.iter().any(|&it| self.file[it].value.is_some_and(holds))
            }
            _ => false,
        }
    }
}
