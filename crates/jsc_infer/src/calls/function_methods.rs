//! `call`, `apply` and `bind`, whose types follow from the function that they are used on.

use jsc_diagnostics::Name;
use jsc_hir::{ExprId, ExprKind};
use jsc_types::{BuiltInClass, Member, Param, ParamKind, PropertyFlags, Rules, Signature, Type};

use crate::checker::BodyChecker;
use crate::expressions::Usage;

impl BodyChecker<'_, '_> {
    pub(crate) fn function_method(&self, owner: Type, name: Name) -> Option<Member> {
        let graph = self.graph;
        if !matches!(name.as_str(), "call" | "apply" | "bind")
            || !graph.is_callable(owner)
            || self.has(Rules::CANDIDATES_FIX_LATE)
                && self.program.built_in("CallableFunction".into()).is_some()
        {
            return None;
        }
        let signatures = graph.signatures(owner);
        let unknown = Signature::unknown();
        // Without strict rules for receivers, these methods say nothing about the function.
        let target = match signatures[..] {
            [only] if self.has(Rules::TYPED_CALL_APPLY_BIND) => only,
            _ => &unknown,
        };
        let this = target
            .constructs
            .map(|it| graph.class_of(it).map_or(it, |class| graph.instance(class, &[])))
            .or(target.this)
            .map_or(Type::UNKNOWN, |it| graph.union([it, Type::NULL, Type::UNDEFINED]));
        let optional =
            |it: &Param| if it.kind == ParamKind::Required { Param::optional(it.ty) } else { *it };
        let (params, returns) = match name.as_str() {
            "call" => {
                let receiver = if target.required_count() == 0 {
                    Param::optional(this)
                } else {
                    Param::required(this)
                };
                (
                    [receiver].into_iter().chain(target.params.iter().copied()).collect(),
                    target.returns,
                )
            }
            "apply" => {
                let list = if self.has(Rules::TYPED_CALL_APPLY_BIND) {
                    graph.either(graph.built_in(BuiltInClass::Object, &[]), Type::NULL)
                } else {
                    Type::UNKNOWN
                };
                (vec![Param::optional(this), Param::optional(list)], target.returns)
            }
            _ => (
                [Param::optional(this)]
                    .into_iter()
                    .chain(target.params.iter().map(optional))
                    .collect(),
                Type::UNKNOWN,
            ),
        };
        let ty = graph.function(Signature {
            type_parameters: target.type_parameters.clone(),
            ..Signature::new(params, returns)
        });
        Some(Member { ty, flags: PropertyFlags::METHOD, declaration: None })
    }

    /// Evaluates the callee of `function() {…}.bind(receiver)`, whose body has that receiver.
    pub(super) fn bound_literal(&mut self, callee: ExprId, arguments: &[ExprId]) -> Option<Type> {
        let graph = self.graph;
        let ExprKind::Member { object, name, .. } = self.file[callee].kind else { return None };
        let ExprKind::Function(function) = self.file[object].kind else { return None };
        let &receiver = arguments.first().filter(|&&it| {
            name.name == "bind"
                && self.has(Rules::TYPED_CALL_APPLY_BIND)
                && (self.file.dotted_name(it).is_some() || matches!(&self.file[it].kind, ExprKind::New { arguments, .. } if arguments.is_empty()))
        })?;
        let own = graph
            .signature(self.declared_function_type(function))
            .filter(|it| it.this.is_none())?;
        let checkpoint = self.checkpoint();
        let this = graph.non_nullish(self.evaluate(receiver, None, Usage::Read));
        self.roll_back(checkpoint);
        let expected = graph.function(Signature { this: Some(this), ..own.clone() });
        let ty = self.function_expression(function, Some(expected));
        self.output.record(object, ty);
        Some(self.output.record(callee, self.function_method(ty, name.name)?.ty))
    }

    /// The function that `f.bind(…)`, `goog.bind(f, …)` or `goog.partial(f, …)` makes.
    pub(super) fn bind_result(&self, callee: ExprId, arguments: &[ExprId]) -> Option<Type> {
        let (file, graph) = (self.file, self.graph);
        let ExprKind::Member { object, name, .. } = file[callee].kind else { return None };
        let (target, given, keeps_this) = match name.name.as_str() {
            "bind" if file.is_spelled(object, "goog") => {
                (*arguments.first()?, arguments.len().saturating_sub(2), false)
            }
            "partial" if file.is_spelled(object, "goog") => {
                (*arguments.first()?, arguments.len() - 1, true)
            }
            "bind" if self.has(Rules::TYPED_CALL_APPLY_BIND) => {
                (object, arguments.len().saturating_sub(1), false)
            }
            _ => return None,
        };
        let target = graph.non_nullish(self.type_at(target));
        let [signature] = graph.signatures(target)[..] else {
            return graph.is_callable(target).then(|| graph.built_in(BuiltInClass::Function, &[]));
        };
        let remaining = signature
            .params
            .iter()
            .enumerate()
            .filter(|(position, it)| *position >= given || it.kind == ParamKind::Rest);
        let mut bound =
            Signature::new(remaining.map(|(_, param)| *param).collect(), signature.returns);
        bound.type_parameters.clone_from(&signature.type_parameters);
        bound.this = signature
            .this
            .filter(|_| keeps_this && graph.is_unknown(signature.this.unwrap_or(Type::UNKNOWN)));
        Some(graph.function(bound))
    }
}
