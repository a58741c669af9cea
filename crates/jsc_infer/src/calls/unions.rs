//! Calling a value that may be any of several functions.

use jsc_hir::{ExprId, ExprKind};
use jsc_types::{Signature, Substitution, Type};

use crate::checker::BodyChecker;

impl BodyChecker<'_, '_> {
    /// One type whose signatures take what each alternative of `ty` takes, if there is one.
    pub(super) fn as_one_callee(&mut self, callee: ExprId, ty: Type, constructs: bool) -> Type {
        let graph = self.graph;
        let ty = if graph.is_open(ty) { graph.non_nullish(graph.base_constraint(ty)) } else { ty };
        if !graph.is_union(ty) {
            return self.with_inferred_guard(ty);
        }
        let of = |it| {
            graph
                .signatures(it)
                .into_iter()
                .filter(|it| it.serves(constructs))
                .cloned()
                .collect::<Vec<_>>()
        };
        let mut lists: Vec<Vec<Signature>> = graph.alternatives(ty).map(of).collect();
        lists.sort_by_key(|it| std::cmp::Reverse(it.len()));
        if lists.iter().any(Vec::is_empty) {
            return ty;
        }
        let is_plain =
            lists.iter().flatten().all(|it| it.type_parameters.is_empty()) && lists[1].len() == 1;
        if let Some(method) = self.method_of_any_array(callee).filter(|_| !is_plain) {
            return method;
        }
        let agree = |a: &Signature, b: &Signature| {
            let b = graph.substitute_signature(
                b,
                &Substitution::new(&b.type_parameters, &a.type_parameters),
            );
            a.params.iter().zip(&b.params).all(|(a, b)| a.ty == b.ty)
        };
        let merged = lists[0].iter().filter_map(|first| {
            lists[1..].iter().try_fold(first.clone(), |all, list| {
                let alike = list
                    .iter()
                    .find(|it| it.params == first.params)
                    .or(list.iter().find(|it| agree(first, it)));
                self.merge_signatures(all, alike.or(list.first().filter(|_| list.len() == 1))?)
            })
        });
        let merged: Vec<Type> = merged.map(|it| graph.function(it)).collect();
        if merged.is_empty() { ty } else { graph.intersection(merged) }
    }

    /// The method that `callee` names on a union of arrays, as an array of all their elements has it.
    fn method_of_any_array(&self, callee: ExprId) -> Option<Type> {
        let graph = self.graph;
        let ExprKind::Member { object, name, .. } = self.file[callee].kind else { return None };
        let owner = graph.non_nullish(graph.base_constraint(self.type_at(object)));
        let elements: Vec<Type> = graph
            .alternatives(owner)
            .map(|it| graph.array_element(graph.boxed(it)))
            .collect::<Option<_>>()?;
        let list = graph.list(
            graph.union(elements),
            graph.alternatives(owner).any(|it| graph.is_readonly_list(it)),
        );
        Some(graph.read_type(graph.member(list, name.name)?))
    }

    fn merge_signatures(&self, left: Signature, right: &Signature) -> Option<Signature> {
        let graph = self.graph;
        let (own, others) = (&left.type_parameters, &right.type_parameters);
        if !own.is_empty() && !others.is_empty() && own.len() != others.len() {
            return None;
        }
        let type_parameters = if own.is_empty() { others } else { own }.clone();
        let right = graph.substitute_signature(right, &Substitution::new(others, &type_parameters));
        let predicate = left
            .predicate
            .zip(right.predicate)
            .filter(|(a, b)| (a.subject, a.asserts) == (b.subject, b.asserts));
        Some(Signature {
            type_parameters,
            this: left.this.into_iter().chain(right.this).reduce(|a, b| graph.intersection([a, b])),
            params: graph
                .merge_params(&left.params, &right.params, &|a, b| graph.intersection([a, b])),
            returns: graph.either(left.returns, right.returns),
            constructs: left.constructs.zip(right.constructs).map(|(a, b)| graph.either(a, b)),
            predicate: predicate.map(|(a, b)| jsc_types::Predicate {
                ty: a.ty.zip(b.ty).map(|(a, b)| graph.either(a, b)),
                ..a
            }),
            ..left
        })
    }
}
