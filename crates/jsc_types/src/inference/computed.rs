//! Finding candidates where the target is a conditional, mapped or template type.

use super::{Inference, Weakness};
use crate::{
    Computation, Graph, Literal, Mapped, ObjectType, Operator, Param, Property, PropertyFlags,
    Substitution, Type, TypeKind,
};

/// How many mapped types may be inverted one inside the other.
const INVERSION_LIMIT: usize = 4;

impl Inference<'_> {
    /// Learns that `object` has the keys `source`.
    pub(super) fn visit_keys(&mut self, source: Type, object: Type) {
        let graph = self.graph;
        let property = |key: Type| match graph.kind(key) {
            TypeKind::Literal { value, .. } => Some(Property {
                name: value.as_key(),
                ty: Type::UNKNOWN,
                flags: PropertyFlags::empty(),
            }),
            _ => None,
        };
        if let Some(properties) = graph.alternatives(source).map(property).collect() {
            let made_up = graph.object(ObjectType { properties, ..ObjectType::default() });
            self.weakly(Weakness::MADE_UP, |this| this.visit_reversed(made_up, object));
        }
    }

    pub(super) fn visit_conditional(&mut self, source: Type, target: Type) {
        let graph = self.graph;
        let Some(wanted) = graph.as_conditional(target) else { return };
        if let Some(own) = graph.as_conditional(source) {
            return self.visit_each(&own.parts(), &wanted.parts());
        }
        let weakness =
            if self.walk.is_contravariant { Weakness::BRANCH } else { Weakness::empty() };
        self.weakly(weakness, |this| {
            this.visit_alternatives(source, &[wanted.then, wanted.otherwise])
        });
    }

    pub(super) fn visit_computed(
        &mut self,
        source: Type,
        target: Type,
        computation: &Computation,
        operands: &[Type],
    ) {
        let graph = self.graph;
        match graph.kind(source) {
            TypeKind::Computed(own, its) if own == computation && *own != Computation::Template => {
                self.visit_each(its, operands)
            }
            _ if let Some(mapped) = graph.as_mapped(target) => {
                if let Some(own) = graph.as_mapped(source) {
                    self.visit_each(&[own.keys, own.value], &[mapped.keys, mapped.value]);
                }
                if mapped.renamed.is_none()
                    && (graph.is_object(source) || graph.is_open(source) || source == Type::UNKNOWN)
                {
                    self.visit_mapped(source, &mapped, graph.expand(mapped.keys));
                }
            }
            _ => self.visit_template(source, target),
        }
    }

    fn visit_template(&mut self, source: Type, target: Type) {
        let graph = self.graph;
        let Some(wanted) = graph.as_pattern(target) else { return };
        let found = graph.as_pattern(source).and_then(|own| graph.match_pattern(&own, &wanted));
        if found.is_none() && wanted.pieces.iter().any(|it| !it.is_empty()) {
            return;
        }
        for (position, &hole) in wanted.holes.iter().enumerate() {
            let text = found.as_ref().map_or(Type::NEVER, |it| it[position]);
            self.visit(
                graph.as_value_within(text, graph.base_constraint(hole)).unwrap_or(text),
                hole,
            );
        }
    }

    /// Returns whether the keys were those of a parameter, or one themselves.
    fn visit_mapped(&mut self, source: Type, mapped: &Mapped, keys: Type) -> bool {
        let graph = self.graph;
        match graph.kind(keys) {
            TypeKind::Union(parts) | TypeKind::Intersection(parts) => {
                parts.iter().filter(|&&it| self.visit_mapped(source, mapped, it)).count() > 0
            }
            TypeKind::Operator(Operator::Keyof, operands) => {
                let is_sought =
                    self.position(operands[0]).is_some_and(|it| !self.slots[it].is_fixed);
                if let Some(inverse) =
                    is_sought.then(|| self.invert(source, mapped, operands[0])).flatten()
                {
                    let is_complete = !graph.mentions(inverse, Type::PENDING)
                        && !graph.mentions(source, Type::PENDING);
                    let weakness =
                        if is_complete { Weakness::REVERSED } else { Weakness::INCOMPLETE };
                    self.weakly(weakness, |this| this.visit(inverse, operands[0]));
                }
                true
            }
            TypeKind::Parameter(_) => {
                let own = graph.union(if graph.is_open(source) {
                    vec![graph.keys_of(source)]
                } else {
                    graph.each_key(source)
                });
                self.weakly(Weakness::KEYS, |this| this.visit(own, keys));
                if !graph.bound(keys).is_some_and(|it| self.visit_mapped(source, mapped, it)) {
                    let source = graph.base_constraint(source);
                    let values = graph.members(source).map(|it| graph.read_type(it.1));
                    let values = values.chain(graph.indexers(source).into_iter().map(|it| it.1));
                    self.visit(
                        if source == Type::UNKNOWN { source } else { graph.union(values) },
                        mapped.value,
                    );
                }
                true
            }
            _ => false,
        }
    }

    /// The argument for `subject` that `mapped`, which goes over its keys, would make into `source`.
    fn invert(&self, source: Type, mapped: &Mapped, subject: Type) -> Option<Type> {
        let graph = self.graph;
        let depth = self.walk.open.iter().filter(|it| graph.as_mapped(it.1).is_some()).count();
        let element = graph.access(subject, mapped.key)?;
        // A mapped type that only changes modifiers is what one writes to take any `T`.
        if source == Type::UNKNOWN
            || depth > INVERSION_LIMIT
            || graph.is_open(source) && graph.expand(mapped.value) == element
        {
            return Some(if depth > INVERSION_LIMIT { Type::UNKNOWN } else { source });
        }
        // In the value, a type parameter takes the place of `subject[key]`.
        let holder = graph.object(ObjectType {
            indexers: vec![(Type::STRING, Type::GREATER)],
            ..ObjectType::default()
        });
        let value = graph.substitute(mapped.value, &Substitution::new(&[subject], &[holder]));
        let value = if mapped.optional == Some(true) { graph.or_undefined(value) } else { value };
        let inverse = |ty: Type| {
            let mut inner =
                Inference::for_pattern(graph, &[Type::GREATER], Substitution::default());
            inner.walk.open.clone_from(&self.walk.open);
            inner.visit(ty, value);
            let is_pending =
                graph.mentions(ty, Type::PENDING) && inner.slots[0].weakness == Weakness::NONE;
            inner.substitution().get(Type::GREATER).filter(|_| !is_pending).unwrap_or(Type::UNKNOWN)
        };
        let source = graph.base_constraint(source);
        let is_readonly = graph.is_readonly_list(source);
        if let Some(elements) = graph.tuple_elements(source) {
            let elements: Vec<Param> =
                elements.iter().map(|it| Param { ty: inverse(it.ty), ..*it }).collect();
            return Some(graph.tuple(elements, is_readonly));
        }
        if let Some(element) = graph.array_element(source) {
            return Some(graph.list(inverse(element), is_readonly));
        }
        let mut kept = PropertyFlags::empty();
        kept.set(PropertyFlags::OPTIONAL, mapped.optional != Some(true));
        kept.set(PropertyFlags::READ_ONLY, mapped.readonly != Some(true));
        let properties = graph.members(source).map(|(name, it)| Property {
            name,
            ty: inverse(it.ty),
            flags: it.flags & kept,
        });
        let indexers = graph.indexers(source).into_iter().map(|it| (it.0, inverse(it.1)));
        Some(graph.object(ObjectType {
            properties: properties.collect(),
            indexers: indexers.collect(),
            ..ObjectType::default()
        }))
    }
}

impl Graph<'_> {
    /// The value within `bound` whose text is the literal `text`, where `bound` has no strings.
    fn as_value_within(self, text: Type, bound: Type) -> Option<Type> {
        let TypeKind::Literal { value: Literal::String(name), .. } = self.kind(text) else {
            return None;
        };
        let value = match name.as_str() {
            _ if self.is_assignable(text, bound) => return None,
            "true" => Type::TRUE,
            "false" => Type::FALSE,
            "null" => Type::NULL,
            "undefined" => Type::UNDEFINED,
            _ => self.literal(Literal::of_key(*name)),
        };
        self.is_assignable(value, bound).then_some(value)
    }
}
