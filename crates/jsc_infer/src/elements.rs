//! Square brackets and destructuring, for rules under which the type of a key selects a property.

use jsc_diagnostics::TextRange;
use jsc_hir::{ExprId, ExprKind, Key, PatternId};
use jsc_types::{Literal, ObjectFlags, Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    /// `owner` as a key of type `key` sees it. Only a key that is generic keeps it generic.
    pub(crate) fn indexable(&self, owner: Type, key: Type) -> Type {
        let graph = self.graph;
        match graph.is_open(key) || graph.tuple_elements(owner).is_some() {
            true => owner,
            false => graph.non_nullish(graph.base_constraint(owner)),
        }
    }

    /// The type of `owner[key]`, which is written at `whole`, reporting a key that names nothing.
    pub(crate) fn select(
        &mut self,
        owner: Type,
        key: Type,
        key_range: TextRange,
        whole: TextRange,
    ) -> Type {
        let graph = self.graph;
        let owner = self.indexable(owner, key);
        let key = if self.has(Rules::STRICT_NULL) { key } else { graph.reduce_nullish(key) };
        if graph.is_unknown(owner) || owner == Type::NEVER {
            return Type::UNKNOWN;
        }
        let required = match graph.is_open(key) {
            true if graph.is_open(owner)
                && !graph.is_assignable(key, graph.keys_of(owner))
                && graph
                    .access(graph.base_constraint(owner), graph.base_constraint(key))
                    .is_none() =>
            {
                graph.keys_of(owner)
            }
            _ => graph.any_key(),
        };
        if !graph.is_assignable(key, required) {
            self.report_mismatch(
                key,
                required,
                key_range,
                Expectation::Stated("this value cannot be a key"),
            );
            return Type::UNKNOWN;
        }
        let found = match graph.is_open(key) && !graph.is_open(owner) {
            true if !graph.is_assignable(key, graph.keys_of(owner)) => {
                graph.access(owner, graph.base_constraint(key))
            }
            true if graph.mentioned_names(owner).is_empty()
                || graph.is_list(owner) && graph.base(key) == Type::NUMBER =>
            {
                graph.access(owner, graph.base_constraint(key))
            }
            _ => graph.access(owner, key),
        };
        if let Some(found) = found {
            return if self.may_miss(owner, key) { graph.or_undefined(found) } else { found };
        }
        let is_position =
            matches!(graph.kind(key), TypeKind::Literal { value: Literal::Number(_), .. });
        if is_position && graph.alternatives(owner).all(|it| graph.tuple_elements(it).is_some()) {
            let message =
                format!("`{}` has no element {}", graph.display(owner), graph.display(key));
            self.report(codes::INEXISTENT_PROPERTY, key_range, message);
            return Type::UNDEFINED;
        }
        let is_vague = graph
            .alternatives(owner)
            .any(|it| graph.has_object_flag(it, ObjectFlags::INCOMPLETE | ObjectFlags::OPEN));
        // A class declares a member by assigning to `this` under a constant key.
        let is_class = graph
            .class_of(owner)
            .is_some_and(|it| graph.class(it).is(jsc_types::ClassFlags::CLASS_SYNTAX));
        let is_declaration = graph.is_unit(key)
            && (graph.base(key) == Type::SYMBOL && (is_class || owner == self.body.this)
                || matches!(graph.kind(owner), TypeKind::Prototype(_)));
        if self.has(Rules::NO_IMPLICIT_ANY) && !is_vague && !is_declaration && key != Type::UNKNOWN
        {
            let message = format!(
                "`{}` has nothing under a key of type `{}`",
                graph.display(owner),
                graph.display(key)
            );
            self.emit(
                self.diagnostic(codes::IMPLICIT_ANY, whole, message).with_typescript_number(7053),
            );
        }
        Type::UNKNOWN
    }

    /// Whether `owner[key]` comes from an index signature, where that may have no value.
    pub(crate) fn may_miss(&self, owner: Type, key: Type) -> bool {
        let graph = self.graph;
        let is_named = |key: Type| match graph.kind(key) {
            TypeKind::Literal { value, .. } => graph.member(owner, value.as_key()).is_some(),
            _ => graph.is_open(key),
        };
        self.has(Rules::INDEXED_READS_MAY_MISS) && !graph.alternatives(key).all(is_named)
    }

    /// The type of `object[index]`, where the two have been evaluated.
    pub(crate) fn element(
        &mut self,
        id: ExprId,
        object: ExprId,
        owner: Type,
        index: ExprId,
    ) -> Type {
        let graph = self.graph;
        // The key of a loop over an array is the text of a number.
        let is_loop_key = self.type_at(index) == Type::STRING
            && self.file.named_binding(index).is_some_and(|it| self.loop_keys.contains(&it))
            && graph.index_value(owner, Type::STRING).is_none()
            && graph.index_value(owner, Type::NUMBER).is_some();
        let key = if is_loop_key { Type::NUMBER } else { self.type_at(index) };
        if matches!(&self.file[object].kind, ExprKind::Object(_))
            && let Some(value) = self.any_value_of(owner, key)
        {
            return value;
        }
        let ty = self.select(owner, key, self.file[index].range, self.file[id].range);
        self.narrowed(id).unwrap_or(ty)
    }

    /// What a literal that is indexed on the spot gives for a key that it may lack.
    fn any_value_of(&self, literal: Type, key: Type) -> Option<Type> {
        let graph = self.graph;
        (self.has(Rules::NO_IMPLICIT_ANY) && graph.access(literal, key).is_none()).then(|| {
            graph.or_undefined(graph.union(graph.members(literal).map(|it| graph.read_type(it.1))))
        })
    }

    /// What the element at `position` of the pattern `item` gets of a `ty` that yields `element`.
    pub(crate) fn destructured_element(
        &mut self,
        ty: Type,
        element: Type,
        position: usize,
        item: PatternId,
    ) -> Type {
        let (graph, pattern) = (self.graph, &self.file[item]);
        let ty = graph.non_nullish(if graph.is_list(ty) { ty } else { graph.base_constraint(ty) });
        if pattern.rest {
            let rest = |it| Some(graph.rest_from(graph.tuple_elements(it)?, position));
            let rests: Option<Vec<Type>> = graph.alternatives(ty).map(rest).collect();
            return rests
                .filter(|it| !it.is_empty())
                .map_or(graph.array(element), |it| graph.union(it));
        }
        let key = graph.literal(Literal::number(position as f64));
        let is_listlike = |it: Type| {
            graph.is_list(it)
                || graph.is_object(it) && graph.index_value(it, Type::NUMBER).is_some()
        };
        match ty != Type::NEVER && graph.alternatives(ty).all(is_listlike) {
            true if pattern.default.is_some()
                || matches!(pattern.kind, jsc_hir::PatternKind::Missing) =>
            {
                graph.access(ty, key).unwrap_or(Type::UNDEFINED)
            }
            true => self.select(ty, key, pattern.range, pattern.range),
            false if self.has(Rules::INDEXED_READS_MAY_MISS) => graph.or_undefined(element),
            false => element,
        }
    }

    /// What the rest of an object pattern with `entries` gets of a `ty`.
    pub(crate) fn remainder(&self, ty: Type, entries: &[(Key, PatternId)]) -> Type {
        let graph = self.graph;
        let is_left = |name| {
            !entries.iter().any(|it| self.file.key_name(it.0).is_some_and(|it| it.name == name))
        };
        graph.map_union(graph.non_nullish(ty), |it| {
            match graph.is_unknown(it) || graph.is_open(it) {
                true => self.omitted(it, entries),
                false => graph.object(self.own_part(it, &is_left)),
            }
        })
    }

    /// `Omit<ty, keys>`, with the library's alias.
    fn omitted(&self, ty: Type, entries: &[(Key, PatternId)]) -> Type {
        let graph = self.graph;
        let keys = entries
            .iter()
            .filter_map(|it| self.file.key_name(it.0))
            .map(|it| graph.literal(Literal::of_key(it.name)));
        match (graph.union(keys), self.program.built_in("Omit".into())) {
            (Type::NEVER, _) => ty,
            (keys, Some(alias)) if ty != Type::UNKNOWN => {
                graph.expand(graph.make(TypeKind::Deferred(
                    jsc_types::Deferred::Alias(jsc_lower::decl_id(alias)),
                    [ty, keys].into(),
                )))
            }
            _ => Type::UNKNOWN,
        }
    }
}
