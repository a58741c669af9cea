//! What a test that has come out one way says about the references in it.

use jsc_diagnostics::Name;
use jsc_hir::{
    BinaryOp, BindingId, BindingKind, Declaration, DeclarationKind, ExprId, ExprKind, PatternKind,
    UnaryOp,
};
use jsc_lower::Cause;
use jsc_types::{BuiltInClass, ObjectFlags, Rules, Type, TypeKind, Typeof};

use crate::checker::BodyChecker;

/// How many `const` conditions may lead one to the next.
const ALIAS_LIMIT: usize = 5;

impl BodyChecker<'_, '_> {
    /// Narrows by the test `id`, which has been evaluated, having come out as `holds`.
    pub(crate) fn narrow_by(&mut self, id: ExprId, holds: bool) {
        self.narrow_within(id, holds, 0);
    }

    fn narrow_within(&mut self, id: ExprId, holds: bool, aliases: usize) {
        let (file, graph) = (self.file, self.graph);
        let inner = |this: &mut Self, expr, holds| {
            jsc_diagnostics::with_stack(|| this.narrow_within(expr, holds, aliases))
        };
        match &file[id].kind {
            ExprKind::Boolean(value) => self.flow.is_dead |= *value != holds,
            ExprKind::Number(value) => self.flow.is_dead |= (*value != 0.0) != holds,
            ExprKind::Unary { op: UnaryOp::Not, operand } => inner(self, *operand, !holds),
            ExprKind::Sequence(parts) => {
                parts.last().into_iter().for_each(|&last| inner(self, last, holds))
            }
            ExprKind::Cast { value, .. } if self.has(Rules::NARROWING_SEES_THROUGH_CASTS) => {
                inner(self, *value, holds)
            }
            ExprKind::Assign { target, value, op, .. } => {
                if op.is_none() && self.has(Rules::ASSIGNED_CONDITIONS_NARROW) {
                    inner(self, *value, holds);
                }
                inner(self, *target, holds);
            }
            &ExprKind::Binary { op, left, right } => match op {
                BinaryOp::And | BinaryOp::Or if holds == (op == BinaryOp::And) => {
                    inner(self, left, holds);
                    inner(self, right, holds);
                }
                BinaryOp::And | BinaryOp::Or => {
                    let before = self.flow.clone();
                    inner(self, left, holds);
                    let decided_by_left = std::mem::replace(&mut self.flow, before);
                    inner(self, right, holds);
                    self.join_with(decided_by_left);
                }
                BinaryOp::Equal | BinaryOp::NotEqual => {
                    self.narrow_equality(left, right, false, holds == (op == BinaryOp::Equal))
                }
                BinaryOp::StrictEqual | BinaryOp::StrictNotEqual => {
                    let are_equal = holds == (op == BinaryOp::StrictEqual);
                    if are_equal && self.has(Rules::TESTS_INTERSECT) {
                        self.narrow_by_constructor(left, right);
                        self.narrow_by_constructor(right, left);
                    }
                    self.narrow_equality(left, right, true, are_equal)
                }
                BinaryOp::Instanceof if self.has(Rules::TESTS_INTERSECT) => {
                    self.narrow_by_descent(left, right, holds)
                }
                BinaryOp::Less
                | BinaryOp::LessOrEqual
                | BinaryOp::Greater
                | BinaryOp::GreaterOrEqual
                    if holds && self.has(Rules::ORDER_RULES_OUT_UNDEFINED) =>
                {
                    for operand in [left, right] {
                        self.refine_and_note(
                            operand,
                            &|ty| graph.filter_union(ty, |it| it != Type::UNDEFINED),
                            false,
                        );
                    }
                }
                BinaryOp::Instanceof => {
                    let class = self.constructed_by(self.type_at(right));
                    self.narrow_to(left, class, holds);
                }
                BinaryOp::In => {
                    if let TypeKind::Literal { value, .. } = graph.kind(self.type_at(left)) {
                        self.narrow_in(right, value.as_key(), holds);
                    } else if let ExprKind::String(name) = file[left].kind {
                        self.narrow_in(right, name, holds);
                    }
                }
                _ => {}
            },
            ExprKind::Call { callee, arguments, .. } => {
                self.narrow_by_call(*callee, arguments, holds)
            }
            ExprKind::OptionalChain(chain)
                if matches!(file[*chain].kind, ExprKind::Call { .. }) =>
            {
                if holds && self.has(Rules::OPTIONAL_CHAINS_NARROW) {
                    self.assume_present(*chain);
                    inner(self, *chain, holds);
                }
            }
            kind => {
                self.refine(id, &|ty| graph.with_truthiness(ty, holds));
                if let ExprKind::Name { binding: Some(binding), .. } = kind
                    && aliases < ALIAS_LIMIT
                    && let Some(test) = self.aliased_condition(*binding)
                {
                    self.narrow_within(test, holds, aliases + 1);
                }
            }
        }
    }

    /// The test that the constant `binding` holds the outcome of.
    fn aliased_condition(&mut self, binding: BindingId) -> Option<ExprId> {
        let DeclarationKind::Value(test) = self.constant_declaration(binding)?.kind else {
            return None;
        };
        let is_test = matches!(
            self.file[test].kind,
            ExprKind::Binary { .. } | ExprKind::Unary { .. } | ExprKind::Call { .. }
        );
        // An expression that is looked at alone has not been through the code before it.
        if is_test && self.output.is_partial() && !self.output.is_evaluated(test) {
            self.output.record(test, Type::UNKNOWN);
            self.expr(test);
        }
        (is_test && self.output.is_evaluated(test)).then_some(test)
    }

    /// The instances that a constructor of type `ty` makes.
    pub(crate) fn constructed_by(&self, ty: Type) -> Type {
        let graph = self.graph;
        graph.map_union(graph.non_nullish(ty), |member| match graph.kind(member) {
            TypeKind::Constructor(class) => graph.instance(*class, &[]),
            _ => graph
                .signatures(member)
                .first()
                .and_then(|it| it.constructs)
                .map_or(Type::UNKNOWN, |it| graph.expand(it)),
        })
    }

    fn narrow_by_descent(&mut self, value: ExprId, class: ExprId, holds: bool) {
        let graph = self.graph;
        let constructor = graph.non_nullish(self.type_at(class));
        let instance = graph.map_union(constructor, |it| {
            let prototype =
                graph.specific_member(it, "prototype".into()).map(|it| graph.read_type(it));
            let made = || {
                graph
                    .signatures(it)
                    .into_iter()
                    .filter_map(|it| graph.erase(it).constructs)
                    .map(|it| graph.expand(it))
                    .reduce(|a, b| graph.either(a, b))
            };
            match graph.kind(it) {
                TypeKind::Constructor(class) => graph.instance(*class, &[]),
                _ => prototype
                    .filter(|&it| it != Type::UNKNOWN)
                    .or_else(made)
                    .unwrap_or(Type::UNKNOWN),
            }
        });
        let is_vague = [BuiltInClass::Object, BuiltInClass::Function]
            .iter()
            .any(|&it| graph.as_built_in(instance, it).is_some())
            || graph.is_empty_object(instance);
        if holds || !graph.is_union(instance) {
            self.refine(value, &|it| {
                if it == Type::UNKNOWN && is_vague {
                    it
                } else {
                    graph.guard_candidate(it, instance, holds, true)
                }
            });
        }
    }

    /// Narrows the object of `read`, if that reads a `constructor` which is `class`. A subclass
    /// has another.
    fn narrow_by_constructor(&mut self, read: ExprId, class: ExprId) {
        let ExprKind::Member { object: value, name, .. } = self.file[read].kind else { return };
        if name.name != "constructor" {
            return;
        }
        let (graph, constructor) = (self.graph, self.type_at(class));
        let prototype = graph.specific_member(constructor, "prototype".into());
        let made = match graph.kind(constructor) {
            TypeKind::Constructor(class) => graph.instance(*class, &[]),
            _ => prototype.map_or(Type::UNKNOWN, |it| graph.read_type(it)),
        };
        let Some(class) = graph.class_of(made) else { return };
        let is_written_class = |id| !graph.class(id).is(jsc_types::ClassFlags::INTERFACE);
        let is_vague = [BuiltInClass::Object, BuiltInClass::Function]
            .iter()
            .any(|&it| graph.is_built_in(class, it));
        let fits = |it: Type| match graph.class_of(it) {
            _ if graph.is_open(it) => true,
            Some(own) if is_written_class(own) || is_written_class(class) => own == class,
            _ => !it.is_nullish() && graph.is_assignable(it, made),
        };
        self.refine(value, &|ty| match ty {
            Type::UNKNOWN if is_vague => ty,
            Type::UNKNOWN => made,
            _ => graph.filter_union(ty, fits),
        });
    }

    /// Narrows `expr` by whether it is a `ty`.
    pub(crate) fn narrow_to(&mut self, expr: ExprId, ty: Type, holds: bool) {
        let graph = self.graph;
        let is_vague = |class| graph.as_built_in(ty, class).is_some();
        let keeps_unknown = !self.has(Rules::UNKNOWN_NARROWS_TO_OBJECTS)
            && (is_vague(BuiltInClass::Object) || is_vague(BuiltInClass::Function));
        self.refine(expr, &|it| {
            if it == Type::UNKNOWN && keeps_unknown {
                it
            } else {
                graph.with_instance(it, ty, holds)
            }
        });
    }

    /// Replaces the type of the reference `expr` by `narrow` of it.
    pub(crate) fn refine(&mut self, expr: ExprId, narrow: &dyn Fn(Type) -> Type) {
        self.refine_and_note(expr, narrow, true);
    }

    /// If `shows_presence`, a test that rules out `undefined` shows that a property exists.
    fn refine_and_note(
        &mut self,
        expr: ExprId,
        narrow: &dyn Fn(Type) -> Type,
        shows_presence: bool,
    ) {
        let graph = self.graph;
        let current = self.narrowed(expr).unwrap_or_else(|| self.type_at(expr));
        let narrowed = if graph.is_vast(current) && !self.has(Rules::TESTS_INTERSECT) {
            Type::UNKNOWN
        } else {
            self.settled(graph.narrow_generic(current, narrow))
        };
        let mut subject = expr;
        match &self.file[expr].kind {
            ExprKind::Name { name, binding: None } if *name == "undefined" => return,
            ExprKind::Name { binding: Some(binding), .. } if !self.siblings.is_empty() => {
                _ = self.narrow_siblings(*binding, narrow)
            }
            ExprKind::Sequence(parts) if self.has(Rules::TESTS_INTERSECT) => {
                return parts.last().into_iter().for_each(|&it| self.refine(it, narrow));
            }
            ExprKind::Assign { target, .. } => return self.refine(*target, narrow),
            ExprKind::OptionalChain(_) if !self.has(Rules::OPTIONAL_CHAINS_NARROW) => return,
            ExprKind::OptionalChain(chain) => {
                // The outcome may be that of a short circuit, which says nothing about the chain.
                if narrow(Type::UNDEFINED) != Type::NEVER && self.has(Rules::STRICT_NULL) {
                    if let Some((object, name)) =
                        self.as_property(*chain).filter(|_| self.has(Rules::TESTS_INTERSECT))
                    {
                        self.narrow_by_property(object, name, narrow);
                    }
                    return;
                }
                self.assume_present(*chain);
                subject = *chain;
            }
            _ => {}
        }
        if let Some((object, name)) = self.as_property(subject) {
            self.narrow_by_property(object, name, narrow);
        }
        // An entry for an unknown property records that the code has tested for it.
        let is_noteworthy = narrowed != current
            || current == Type::UNKNOWN
                && shows_presence
                && (self.body.function.is_some()
                    || !self.has(Rules::ONLY_FUNCTIONS_TRUST_TESTS)
                    || self
                        .as_property(subject)
                        .is_none_or(|it| self.graph.is_unknown(self.type_at(it.0))))
                && (self.has(Rules::LOOSE_PROPERTY_CHECKS)
                    || self.has(Rules::TESTS_MAY_PROBE_PROPERTIES))
                && narrow(Type::UNDEFINED) == Type::NEVER;
        if is_noteworthy && let Some(reference) = self.reference(subject) {
            self.flow.set(reference, Some(graph.expand(narrowed)));
            if current == Type::UNKNOWN {
                self.note_presence(subject, reference);
                if narrowed == Type::UNKNOWN {
                    self.vouch_for(reference);
                }
            } else if narrowed == Type::UNKNOWN {
                let cause = if graph.is_vast(current) { Cause::Limit } else { Cause::Unmodelled };
                self.lose_track(reference, cause, self.file[expr].range);
            }
        }
    }

    /// The object and the name of the property that `expr` is, or is a constant copy of.
    fn as_property(&self, expr: ExprId) -> Option<(ExprId, Name)> {
        let file = self.file;
        let binding = match file[expr].kind {
            ExprKind::Member { object, name, .. } => return Some((object, name.name)),
            ExprKind::Index { object, index, .. } if self.has(Rules::TESTS_INTERSECT) => {
                let TypeKind::Literal { value, .. } = self.graph.kind(self.type_at(index)) else {
                    return None;
                };
                return Some((object, value.as_key()));
            }
            ExprKind::Name { binding, .. } => binding?,
            _ => return None,
        };
        let declaration = self.constant_declaration(binding)?;
        let (object, name) = match declaration.kind {
            DeclarationKind::Value(value) => match file[value].kind {
                ExprKind::Member { object, name, .. } => (object, name.name),
                _ => return None,
            },
            DeclarationKind::Pattern(pattern) => {
                let declarator = self.program.summary(file.id).destructuring(declaration.range)?;
                let PatternKind::Object(entries) = &file[declarator.target].kind else {
                    return None;
                };
                (
                    declarator.value?,
                    file.key_name(entries.iter().find(|it| it.1 == pattern)?.0)?.name,
                )
            }
            _ => return None,
        };
        self.output.is_evaluated(object).then_some((object, name))
    }

    /// The declaration of `binding`, if it is a constant that tests may see through.
    fn constant_declaration(&self, binding: BindingId) -> Option<&Declaration> {
        if !self.has(Rules::CONDITIONS_IN_CONSTANTS_NARROW)
            || self.file[binding].kind != BindingKind::Const
        {
            return None;
        }
        let symbol = self.program.symbol(self.program.variable(self.file.id, binding));
        symbol
            .declarations
            .first()
            .filter(|it| it.file == self.file.id && it.function == self.body.function)
    }

    /// Keeps the members of a union whose property `name` survives `narrow`.
    fn narrow_by_property(&mut self, object: ExprId, name: Name, narrow: &dyn Fn(Type) -> Type) {
        let graph = self.graph;
        if self.has(Rules::TESTS_INTERSECT) {
            if graph.is_union(graph.base_constraint(self.type_at(object))) {
                self.refine(object, &|ty| graph.guard_tag(ty, name, narrow));
            }
        } else if self.has(Rules::DISCRIMINATED_UNIONS) && graph.is_union(self.type_at(object)) {
            let survives = |it| {
                let absent =
                    graph.has_object_flag(it, ObjectFlags::EXACT).then_some(Type::UNDEFINED);
                graph
                    .member(it, name)
                    .map(|member| graph.read_type(member))
                    .or(absent)
                    .is_none_or(|ty| narrow(ty) != Type::NEVER)
            };
            self.refine(object, &|ty| {
                if ty.is_nullish() { ty } else { graph.filter_union(ty, survives) }
            });
        }
    }

    /// Notes that no link of the optional chain `expr` was `null` or `undefined`.
    fn assume_present(&mut self, mut expr: ExprId) {
        let graph = self.graph;
        while let ExprKind::Member { object, optional, .. }
        | ExprKind::Index { object, optional, .. }
        | ExprKind::Call { callee: object, optional, .. } = self.file[expr].kind
        {
            if optional {
                let object = match self.file[object].kind {
                    ExprKind::Cast { value, .. } if self.has(Rules::TESTS_INTERSECT) => value,
                    _ => object,
                };
                self.refine(object, &|ty| graph.with_nullishness(ty, false));
            }
            expr = object;
        }
    }

    pub(super) fn narrow_equality(
        &mut self,
        left: ExprId,
        right: ExprId,
        is_strict: bool,
        holds: bool,
    ) {
        let (file, graph) = (self.file, self.graph);
        let types = [left, right].map(|it| self.narrowed(it).unwrap_or_else(|| self.type_at(it)));
        for (subject, other, other_type) in [(left, right, types[1]), (right, left, types[0])] {
            match (&file[subject].kind, &file[other].kind) {
                (ExprKind::Unary { op: UnaryOp::Typeof, operand }, ExprKind::String(text)) => {
                    self.narrow_typeof(*operand, text, holds)
                }
                (ExprKind::Call { callee, arguments, .. }, ExprKind::String(text))
                    if file.is_spelled(*callee, "goog.typeOf") =>
                {
                    arguments
                        .first()
                        .into_iter()
                        .for_each(|&operand| self.narrow_goog_typeof(operand, text, holds));
                }
                (ExprKind::Call { .. } | ExprKind::Binary { .. }, ExprKind::Boolean(value)) => {
                    self.narrow_by(subject, holds == *value)
                }
                _ if other_type.is_nullish() && !is_strict => {
                    self.refine_and_note(subject, &|ty| graph.with_nullishness(ty, holds), false)
                }
                _ if is_strict
                    || self.has(Rules::LITERAL_TYPES)
                        && graph.base(types[0]) == graph.base(types[1]) =>
                {
                    let adopts = holds
                        && self.has(Rules::IDENTITY_NARROWS_UNKNOWN)
                        && other_type != Type::ALL;
                    let narrow = |ty| match ty {
                        Type::UNKNOWN if adopts => other_type,
                        _ => graph.with_identity(ty, other_type, holds),
                    };
                    self.refine_and_note(subject, &narrow, false);
                }
                _ if holds
                    && graph.non_nullish(other_type) == other_type
                    && !graph.is_unknown(other_type)
                    && other_type != Type::ALL =>
                {
                    self.refine_and_note(subject, &|ty| graph.non_nullish(ty), false);
                }
                _ => {}
            }
        }
    }

    pub(crate) fn narrow_typeof(&mut self, operand: ExprId, text: &str, holds: bool) {
        let graph = self.graph;
        if let Some(result) = Typeof::parse(text) {
            self.refine(operand, &|ty| match graph.with_typeof(ty, result, holds) {
                Type::NEVER
                    if !ty.is_nullish()
                        && graph.rules.has(Rules::IMPOSSIBLE_TESTS_NARROW_NOTHING) =>
                {
                    // An instance of any class may be callable for all that its declaration shows.
                    let may_be_callable = holds
                        && result == Typeof::Function
                        && graph.alternatives(ty).any(|it| graph.is_object(it));
                    if may_be_callable { Type::UNKNOWN } else { ty }
                }
                narrowed => narrowed,
            });
        } else if self.has(Rules::TESTS_INTERSECT) {
            // Only an object of the host could give another result.
            self.refine(operand, &|ty| {
                graph.filter_union(ty, |it| graph.is_unknown(it) || graph.is_primitive(it) != holds)
            });
        }
    }

    fn narrow_in(&mut self, object: ExprId, name: Name, holds: bool) {
        let graph = self.graph;
        let ty = self.narrowed(object).unwrap_or_else(|| self.type_at(object));
        if self.has(Rules::TESTS_INTERSECT) {
            return self.refine(object, &|it| graph.guard_property(it, name, holds));
        }
        let is_known = graph.alternatives(ty).any(|it| graph.member(it, name).is_some());
        if is_known && self.has(Rules::IN_NARROWS_UNIONS) {
            let fits = |it| {
                graph.member(it, name).map_or(!holds, |member| holds || graph.is_optional(member))
            };
            self.refine(object, &|ty| {
                graph.filter_union(ty, |it| graph.is_unknown(it) || fits(it))
            });
        } else if holds
            && !is_known
            && let Some(reference) = self.property_reference(object, name)
        {
            self.flow.set(reference, self.flow.get(reference).or(Some(Type::UNKNOWN)));
        }
    }

    fn narrow_by_call(&mut self, callee: ExprId, arguments: &[ExprId], holds: bool) {
        let graph = self.graph;
        if let [argument] = *arguments
            && !(self.has(Rules::TESTS_INTERSECT) && self.predicates.contains_key(&callee))
            && self.narrow_by_library_test(callee, argument, holds)
        {
            return;
        }
        if self.has(Rules::PREDICATE_BODIES_NARROW)
            && self.narrow_by_checks(callee, arguments, holds)
        {
            return;
        }
        let predicate = self.predicates.get(&callee).copied();
        let guarded = predicate.and_then(|it| {
            Some((self.predicate_subject(it, callee, arguments)?, graph.expand(it.ty?)))
        });
        let hide = |ty: Type| if graph.is_union(ty) { Type::UNKNOWN } else { ty };
        match guarded {
            Some((subject, Type::UNKNOWN)) => self.refine(subject, &|_| Type::UNKNOWN),
            Some((subject, ty)) => self.narrow_to(subject, ty, holds),
            None if self.type_at(callee) == Type::UNKNOWN
                && self.has(Rules::UNKNOWN_CALLS_MAY_GUARD) =>
            {
                arguments.iter().for_each(|&it| self.refine(it, &hide))
            }
            None => {}
        }
    }

    pub(crate) fn predicate_subject(
        &self,
        predicate: jsc_types::Predicate,
        callee: ExprId,
        arguments: &[ExprId],
    ) -> Option<ExprId> {
        match (predicate.subject, &self.file[callee].kind) {
            (Some(position), _) => arguments.get(position as usize).copied(),
            (None, ExprKind::Member { object, .. }) => Some(*object),
            (None, _) => None,
        }
    }
}
