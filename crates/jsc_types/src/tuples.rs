//! Tuples and lists of parameters, with their spreads.
//!
//! `...T`, for a `T` that is not yet known to be an array or a tuple, is a rest element whose type is
//! [`Computation::Spread`] of `T`. Whoever does not care expands that, and gets the type of one element.

use crate::{BuiltInClass, Computation, Graph, Literal, Param, ParamKind, Type, TypeKind};

/// The most elements that spreading may give a tuple.
const LENGTH_LIMIT: usize = 10_000;

impl<'a> Graph<'a> {
    /// The tuple of `elements`, as they are.
    pub fn tuple(self, elements: impl Into<Box<[Param]>>, is_readonly: bool) -> Type {
        let form = if is_readonly { TypeKind::ReadonlyTuple } else { TypeKind::Tuple };
        self.intern(form(elements.into()))
    }

    /// `Array<element>` or `ReadonlyArray<element>`
    pub fn list(self, element: Type, is_readonly: bool) -> Type {
        let class = if is_readonly { BuiltInClass::ReadonlyArray } else { BuiltInClass::Array };
        self.built_in(class, &[element])
    }

    /// The elements of `ty`, if it is a tuple.
    pub fn tuple_elements(self, ty: Type) -> Option<&'a [Param]> {
        match self.kind(ty) {
            TypeKind::Tuple(elements) | TypeKind::ReadonlyTuple(elements) => Some(elements),
            _ => None,
        }
    }

    /// The type of the elements of `ty`, if it is just an array, read-only or not.
    pub fn array_element(self, ty: Type) -> Option<Type> {
        let plain = self.as_built_in(ty, BuiltInClass::Array);
        plain.or_else(|| self.as_built_in(ty, BuiltInClass::ReadonlyArray))?.first().copied()
    }

    /// Whether `ty` is an array or a tuple.
    pub fn is_list(self, ty: Type) -> bool {
        self.tuple_elements(ty).is_some() || self.array_element(ty).is_some()
    }

    /// Whether `ty` is a read-only array or tuple.
    pub fn is_readonly_list(self, ty: Type) -> bool {
        matches!(self.kind(ty), TypeKind::ReadonlyTuple(_))
            || self.as_built_in(ty, BuiltInClass::ReadonlyArray).is_some()
    }

    /// `readonly ty`, for an array or a tuple.
    pub fn readonly_list(self, ty: Type) -> Type {
        match (self.tuple_elements(ty), self.array_element(ty)) {
            (Some(elements), _) => self.tuple(elements, true),
            (_, Some(element)) => self.list(element, true),
            _ => ty,
        }
    }

    /// The elements that `...list` stands for, without working out anything that is deferred.
    pub fn spread(self, list: Type) -> Vec<Param> {
        match (self.tuple_elements(list), self.array_element(list)) {
            (Some(elements), _) => elements.to_vec(),
            (_, Some(element)) => vec![Param::rest(element)],
            _ if [Type::UNKNOWN, Type::ALL, Type::PENDING].contains(&list) => {
                vec![Param::rest(list)]
            }
            _ => vec![Param::rest(
                self.intern(TypeKind::Computed(Computation::Spread, [list].into())),
            )],
        }
    }

    /// The `T` of an element `...T` that is not flattened.
    pub fn spread_operand(self, element: Param) -> Option<Type> {
        match element.ty.is_deferred().then(|| self.kind(element.ty))? {
            TypeKind::Computed(Computation::Spread, operands) => Some(operands[0]),
            _ => None,
        }
    }

    /// `elements` with each spread of an array or tuple replaced by its elements.
    pub(crate) fn flatten(self, elements: &[Param]) -> Vec<Param> {
        let flat = elements.iter().flat_map(|&element| {
            let Some(list) = self.spread_operand(element) else { return vec![element] };
            let list = self.simplify(self.expand(list));
            let is_kept = self.is_list(list)
                || self.is_union(list)
                || list == Type::NEVER
                || self.is_open(list);
            match is_kept.then_some(list) {
                Some(list) => self.spread(list),
                None if list == Type::ALL => vec![Param::rest(list)],
                None => vec![Param::rest(self.iterated(list, false).unwrap_or(Type::UNKNOWN))],
            }
        });
        flat.collect()
    }

    /// The type of a list of `elements`: a union if one spreads a union, and an array if there is
    /// only a rest.
    pub fn normal_tuple(self, elements: &[Param], is_readonly: bool) -> Type {
        let mut elements = self.flatten(elements);
        if elements.len() > LENGTH_LIMIT || !self.take_step() {
            return self.give_up();
        }
        let split = elements.iter().enumerate().find_map(|(position, &it)| {
            let list = self.spread_operand(it)?;
            (self.is_union(list) || list == Type::NEVER).then_some((position, list))
        });
        if let Some((position, lists)) = split {
            return self.map_union(lists, |list| {
                let parts = [&elements[..position], &self.spread(list), &elements[position + 1..]];
                self.normal_tuple(&parts.concat(), is_readonly)
            });
        }
        let is_plain_rest =
            |it: &Param| it.kind == ParamKind::Rest && self.spread_operand(*it).is_none();
        if let Some(first) = elements.iter().position(is_plain_rest)
            && let Some(last) =
                elements.iter().rposition(|it| it.kind == ParamKind::Optional || is_plain_rest(it))
            && first < last
        {
            let merged = self.element_union(&elements[first..=last]);
            elements.splice(first..=last, [Param::rest(merged)]);
        }
        let required = elements.iter().rposition(|it| it.kind == ParamKind::Required).unwrap_or(0);
        for element in elements[..required].iter_mut().filter(|it| it.kind == ParamKind::Optional) {
            *element = Param::required(self.or_undefined(element.ty));
        }
        match elements[..] {
            [only] if is_plain_rest(&only) => self.list(only.ty, is_readonly),
            _ => self.tuple(elements, is_readonly),
        }
    }

    /// The type of a value that `element` takes, with the `undefined` that being optional adds.
    pub fn element_type(self, element: Param) -> Type {
        let ty = self.expand(element.ty);
        if element.kind == ParamKind::Optional { self.or_undefined(ty) } else { ty }
    }

    /// The type of any of `elements`.
    pub fn element_union(self, elements: &[Param]) -> Type {
        self.union(elements.iter().map(|&it| self.element_type(it)))
    }

    /// The type at `position` of a list of `elements`, if it can be that long.
    pub fn element_at(self, elements: &[Param], position: usize) -> Option<Type> {
        match elements.iter().position(|it| it.kind == ParamKind::Rest) {
            Some(rest) if position >= rest => Some(match elements[rest..] {
                [only] if let Some(list) = self.spread_operand(only) => {
                    let key = self.literal(Literal::number((position - rest) as f64));
                    let at = |it| self.access(it, key).unwrap_or(Type::UNDEFINED);
                    self.map_union(self.expand(list), at)
                }
                _ => self.element_union(&elements[rest..]),
            }),
            _ => elements.get(position).map(|&it| self.element_type(it)),
        }
    }

    /// The type of the list of what `elements` has from `position` on.
    pub fn rest_from(self, elements: &[Param], position: usize) -> Type {
        let rest = elements.iter().position(|it| it.kind == ParamKind::Rest);
        match &elements[position.min(rest.unwrap_or(elements.len()))..] {
            tail if rest.is_some_and(|it| it < position) => self.array(self.element_union(tail)),
            &[only] if let Some(list) = self.spread_operand(only) => self.expand(list),
            tail => self.normal_tuple(tail, false),
        }
    }

    /// The position of the rest of `params`, if that is more than a plain array at the end.
    pub fn complex_rest(self, params: &[Param]) -> Option<usize> {
        let rest = params.iter().position(|it| it.kind == ParamKind::Rest)?;
        (rest + 1 < params.len() || self.spread_operand(params[rest]).is_some()).then_some(rest)
    }

    /// The type of the `length` of a list of `elements`.
    pub(crate) fn length_of(self, elements: &[Param]) -> Type {
        if elements.iter().any(|it| it.kind == ParamKind::Rest) {
            return Type::NUMBER;
        }
        let least = elements.iter().filter(|it| it.kind == ParamKind::Required).count();
        self.union((least..=elements.len()).map(|it| self.literal(Literal::number(it as f64))))
    }

    /// Parameters that have at each position `merge` of the types of `left` and `right`.
    pub fn merge_params(
        self,
        left: &[Param],
        right: &[Param],
        merge: &dyn Fn(Type, Type) -> Type,
    ) -> Vec<Param> {
        let count = left.len().max(right.len());
        let merged = (0..count).map(|position| {
            match (Param::at(left, position), Param::at(right, position)) {
                (Some(a), Some(b)) if a == b => vec![a],
                (Some(a), Some(b)) => {
                    let ty = self.expand(merge(self.element_type(a), self.element_type(b)));
                    let has = |kind| a.kind == kind || b.kind == kind;
                    let first = if has(ParamKind::Required) {
                        Param::required(ty)
                    } else {
                        Param::optional(ty)
                    };
                    match [a, b]
                        .into_iter()
                        .find(|it| it.kind == ParamKind::Rest)
                        .filter(|_| position + 1 == count)
                    {
                        Some(_) if a.kind == b.kind => vec![Param::rest(ty)],
                        Some(rest) => vec![first, rest],
                        None => vec![first],
                    }
                }
                (a, b) => a.or(b).into_iter().collect(),
            }
        });
        merged.flatten().collect()
    }
}
