//! Variables: their declarations, and what reading one gives.

use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{
    BindingFlags, BindingId, BindingKind, DeclarationFlags, DeclarationKind, Declarator, ExprId,
    ExprKind, Meaning, PatternKind, SymbolId,
};
use jsc_lower::{Cause, Definition};
use jsc_types::{BuiltInClass, Member, PropertyFlags, Rules, Type};

use crate::checker::BodyChecker;
use crate::mismatches::Expectation;

/// Up to this many alternatives of a declared type are each compared with an assigned value.
const FEW_ALTERNATIVES: usize = 16;

/// What fixes the type of a variable.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Variable {
    /// An annotation, or being a function or class. Every value must have this type.
    Stated(Type),
    /// Its first value. Every later one must have this type too.
    Initialized(Type),
    /// Nothing: it has the type of what was last assigned. This holds the first such type.
    Evolving(Option<Type>),
}

impl BodyChecker<'_, '_> {
    pub(crate) fn value_of(&self, symbol: SymbolId) -> Type {
        self.graph.expand(self.lowering.value(symbol, self.graph.rules).ty)
    }

    pub(crate) fn variable(&mut self, binding: BindingId) -> Variable {
        if let Some(&known) = self.variables.get(&binding) {
            return known;
        }
        let id = self.program.variable(self.file.id, binding);
        let symbol = self.program.symbol(id);
        let is_module = symbol.is_alias()
            && self.program.is_imported(id)
            && self.program.target(id, Meaning::Value).is_some_and(|it| {
                self.program.is_container(it) && self.value_of(it) != Type::UNKNOWN
            });
        let is_function = symbol.declarations.first().is_some_and(|it| {
            matches!(it.kind, DeclarationKind::Function(_))
                && !it.flags.contains(DeclarationFlags::ASSIGNMENT)
        });
        let is_global = self.file[binding].scope == self.file.top_scope()
            && self.program.is_script(self.file.id);
        let is_fixed_function = is_function && (self.file[binding].writes <= 1 || is_global);
        let stated = match self.file[binding].kind {
            BindingKind::Import | BindingKind::OwnName => Some(self.value_of(id)),
            BindingKind::Caught if self.has(Rules::CAUGHT_VALUES_TAKE_NO_TYPE) => {
                let stated = self.lowering.stated_type(id, self.graph.rules);
                stated.map(|it| {
                    if self.graph.expand(it) == Type::ALL { Type::ALL } else { Type::UNKNOWN }
                })
            }
            // Apart from its function too, a parameter has had its default.
            BindingKind::Parameter if self.has(Rules::TESTS_INTERSECT) && self.has_default(id) => {
                let stated = self.lowering.stated_type(id, self.graph.rules);
                let ty = stated.unwrap_or_else(|| self.value_of(id));
                Some(self.graph.filter_union(self.graph.expand(ty), |it| !it.is_undefined()))
                    .filter(|&it| it != Type::UNKNOWN)
            }
            _ if is_module || is_fixed_function => Some(self.value_of(id)),
            _ => self.lowering.stated_type(id, self.graph.rules).map(|ty| self.graph.expand(ty)),
        };
        *self
            .variables
            .entry(binding)
            .or_insert(stated.map_or(Variable::Evolving(None), Variable::Stated))
    }

    fn has_default(&self, parameter: jsc_hir::SymbolId) -> bool {
        let first = self.program.symbol(parameter).declarations.first();
        let Some(jsc_hir::Node::Pattern(pattern)) = first.and_then(|it| it.node) else {
            return false;
        };
        self.file[pattern].default.is_some() && self.output.is_partial()
    }

    /// The type of a variable where nothing narrows it.
    pub(crate) fn variable_type(&mut self, binding: BindingId) -> Type {
        match self.variable(binding) {
            Variable::Stated(ty) | Variable::Initialized(ty) => ty,
            Variable::Evolving(Some(first))
                if self.file[binding].writes <= 1 && !self.is_shared(binding) =>
            {
                first
            }
            Variable::Evolving(Some(_)) if !self.has(Rules::VARIABLES_JOIN_THEIR_VALUES) => {
                Type::UNKNOWN
            }
            Variable::Evolving(_) => self.value_of(self.program.variable(self.file.id, binding)),
        }
    }

    /// Whether another file declares or assigns the global variable `binding` too.
    fn is_shared(&self, binding: BindingId) -> bool {
        let is_global = self.file[binding].scope == self.file.top_scope()
            && self.program.is_script(self.file.id);
        let declarations =
            || &self.program.symbol(self.program.variable(self.file.id, binding)).declarations;
        is_global
            && declarations()
                .first()
                .into_iter()
                .chain(declarations().last())
                .any(|it| it.file != self.file.id)
    }

    /// Whether any call may run a closure that assigns `binding`, so that its last assignment in
    /// this function proves nothing.
    pub(crate) fn is_volatile(&self, binding: BindingId) -> bool {
        let declared = &self.file[binding];
        declared.flags.contains(BindingFlags::WRITTEN_BY_CLOSURE)
            && !self.has(Rules::TESTS_INTERSECT)
            && self.body.function.is_some()
            && self.file[declared.scope].function == self.body.function
    }

    pub(crate) fn name(&mut self, id: ExprId, name: Name, binding: Option<BindingId>) -> Type {
        let Some(binding) = binding else {
            return self.narrowed(id).unwrap_or_else(|| {
                self.free_name(name).map_or(Type::UNKNOWN, |it| self.graph.expand(it.ty))
            });
        };
        let declared = &self.file[binding];
        let is_local = self.file[declared.scope].function == self.body.function;

        if self.is_volatile(binding) {
            if self.has(Rules::ESCAPED_VARIABLES_STAY_WIDE) {
                return self.escaped_type(binding);
            }
            if matches!(self.variable(binding), Variable::Evolving(_)) {
                return self.give_up(id, Cause::Unmodelled);
            }
        }
        if let Some(narrowed) = self.narrowed(id) {
            let narrowed = self.assigned(id, binding, narrowed);
            return self.grown(binding, narrowed);
        }
        let is_unassigned = is_local
            && self.body.function.is_some()
            && declared.kind == BindingKind::Var
            && !self.output.is_partial();
        if is_unassigned
            && self.has(Rules::NULL_IS_AN_INFERRED_TYPE)
            && matches!(self.variable(binding), Variable::Evolving(None))
        {
            return Type::UNDEFINED;
        }
        let is_settled = declared.kind == BindingKind::Const
            || !is_local
                && self.has(Rules::NARROWING_REACHES_CLOSURES)
                && self.is_past_last_write(binding);
        if !is_local
            && is_settled
            && !self.growing_arrays.contains(&binding)
            && !self.unassigned.contains(&binding)
            && let Some(narrowed) = self.narrowed_outside(binding)
        {
            return narrowed;
        }
        let ty = self.variable_type(binding);
        let is_reassigned = declared.writes > 1 && self.output.is_partial();
        self.unless_narrowable(ty, is_reassigned)
    }

    /// Notes that the variable `binding` has no value yet, if its type does not allow for that.
    fn note_unassigned(&mut self, binding: BindingId, variable: Variable, range: TextRange) {
        let (graph, Variable::Stated(ty)) = (self.graph, variable) else { return };
        if self.has(Rules::VARIABLES_NEED_VALUES | Rules::STRICT_NULL)
            && self.file[binding].range.start() == range.start()
            && !self.file[binding].flags.contains(BindingFlags::WRITTEN_BY_CLOSURE)
            && !graph.is_assignable(Type::UNDEFINED, ty)
        {
            let reference = self.references.variable(binding);
            self.unassigned.insert(binding);
            self.references.start_as(reference, ty);
            self.flow.set(reference, Some(graph.or_undefined(ty)));
        }
    }

    /// `narrowed`, the type of `binding` at `id`, reporting that it may have no value there.
    fn assigned(&mut self, id: ExprId, binding: BindingId, narrowed: Type) -> Type {
        if !self.unassigned.contains(&binding)
            || !self.graph.has_alternative(narrowed, Type::UNDEFINED)
        {
            return narrowed;
        }
        if !self.flow.is_dead {
            let message = format!("`{}` may have no value yet", self.file[binding].name);
            self.report(crate::codes::USED_BEFORE_ASSIGNED, self.file[id].range, message);
        }
        self.variable_type(binding)
    }

    /// The type of any value that `binding` may have been given, by whichever function.
    fn escaped_type(&mut self, binding: BindingId) -> Type {
        match self.variable(binding) {
            Variable::Stated(ty) | Variable::Initialized(ty) => ty,
            Variable::Evolving(_) => self.value_of(self.program.variable(self.file.id, binding)),
        }
    }

    /// Whether nothing assigns to `binding` once the current function has been made.
    fn is_past_last_write(&self, binding: BindingId) -> bool {
        let declared = &self.file[binding];
        let last =
            self.program.symbol(self.program.variable(self.file.id, binding)).declarations.last();
        let is_before = |it: &jsc_hir::Declaration| {
            self.body
                .function
                .is_some_and(|function| it.range.end() <= self.file[function].range.start())
        };
        !declared.flags.contains(BindingFlags::REASSIGNED)
            || !declared.flags.contains(BindingFlags::WRITTEN_BY_CLOSURE)
                && declared.kind != BindingKind::Var
                && last.is_some_and(is_before)
    }

    /// `ty`, or unknown if code that was not looked at may have narrowed it.
    pub(crate) fn unless_narrowable(&self, ty: Type, is_reassigned: bool) -> Type {
        let is_narrowable = self.graph.is_union(ty) || ty == Type::ALL;
        if is_narrowable && (self.is_cautious || is_reassigned) { Type::UNKNOWN } else { ty }
    }

    /// The value of a name that this file does not declare.
    pub(crate) fn free_name(&self, name: Name) -> Option<Member> {
        let fixed = |ty| Member { ty, flags: PropertyFlags::empty(), declaration: None };
        match name.as_str() {
            "undefined" => Some(fixed(Type::UNDEFINED)),
            "arguments" if self.body.function.is_some() => {
                Some(fixed(self.graph.built_in(BuiltInClass::Arguments, &[])))
            }
            _ => Some(self.lowering.value(
                self.program.free_name(self.file.id, name, Meaning::Value)?,
                self.graph.rules,
            )),
        }
    }

    pub(crate) fn declarator(&mut self, declarator: &Declarator) {
        let pattern = &self.file[declarator.target];
        let PatternKind::Binding(binding) = pattern.kind else {
            let stated = self
                .lowering
                .declared_type(self.file.id, declarator.doc)
                .filter(|_| !self.has(Rules::PATTERNS_IGNORE_TYPE_TAGS));
            let ty = declarator.value.map_or(Type::UNKNOWN, |it| {
                self.expr_expecting(it, stated.or(self.shape_of(declarator.target)))
            });
            if let Some((stated, value)) = stated.zip(declarator.value) {
                self.expect(
                    value,
                    stated,
                    pattern.range,
                    Expectation::Stated("this value does not fit the pattern"),
                );
            }
            return self.bind(declarator.target, stated.unwrap_or(ty), declarator.value);
        };
        let variable = self.variable(binding);
        let Some(value) = declarator.value else {
            self.note_unassigned(binding, variable, pattern.range);
            if matches!(variable, Variable::Evolving(_))
                && !self.is_shared(binding)
                && self.file.source.role == jsc_hir::FileRole::Code
            {
                let reference = self.references.variable(binding);
                // A repeated `var` keeps its value.
                if self.file[binding].kind != BindingKind::Var
                    || self.flow.get(reference).is_none()
                        && self.file[binding].range == pattern.range
                {
                    self.assign_reference(reference, Type::UNDEFINED);
                }
                self.variables.insert(binding, Variable::Evolving(Some(Type::UNKNOWN)));
            }
            return;
        };
        let expected = match variable {
            Variable::Stated(ty) => Some(ty),
            _ => None,
        };
        let satisfied = self.satisfied(declarator.doc);
        let ty = self.expr_expecting(value, satisfied.map(|it| it.0).or(expected));
        self.check_satisfies(value, satisfied);
        self.check_enum_alias(declarator.doc, value);
        let symbol = self.program.symbol(self.program.variable(self.file.id, binding));
        let may_expand = match &self.file[value].kind {
            ExprKind::Object(entries) => entries.is_empty(),
            kind => matches!(kind, ExprKind::Function(_)),
        };
        // The assignments that follow are taken as parts of the value.
        if may_expand
            && self.has(Rules::ANY_ASSIGNMENT_DECLARES)
            && expected.is_some()
            && symbol.properties().next().is_some()
        {
            return;
        }
        if self.is_defined_by(self.program.variable(self.file.id, binding), value) {
            return;
        }
        self.initialize(binding, ty, Some(value), pattern.range);
    }

    /// Whether `value` is part of what makes `symbol` a type, so that there is nothing to compare.
    pub(crate) fn is_defined_by(&self, symbol: SymbolId, value: ExprId) -> bool {
        let Some(definition) = self.lowering.definition(symbol) else { return false };
        match (&self.file[value].kind, definition) {
            (ExprKind::Function(function), _) => self.file[*function].doc.is_some(),
            (ExprKind::Object(_), _) => !matches!(definition, Definition::Class(_)),
            (ExprKind::Class(_) | ExprKind::Binary { .. }, _) => true,
            (_, Definition::Enum(_)) => true,
            (
                ExprKind::Null | ExprKind::Number(_) | ExprKind::String(_) | ExprKind::Boolean(_),
                Definition::Class(_),
            ) => false,
            (_, Definition::Class(it)) if matches!(it.kind, DeclarationKind::Element(_)) => true,
            _ => {
                definition.declaration().file == self.file.id
                    && definition.declaration().kind == DeclarationKind::Value(value)
            }
        }
    }

    /// Gives a variable the value that its declaration has for it.
    pub(crate) fn initialize(
        &mut self,
        binding: BindingId,
        ty: Type,
        value: Option<ExprId>,
        range: TextRange,
    ) {
        let graph = self.graph;
        let declared = &self.file[binding];
        let reference = self.references.variable(binding);
        let is_first = declared.range.start() == range.start();
        let current = match self.variable(binding) {
            Variable::Stated(stated) => {
                let expectation =
                    Expectation::Variable(declared.name, self.file.span(declared.range));
                match value.filter(|&value| self.type_at(value) == ty) {
                    Some(value) => self.expect(value, stated, range, expectation),
                    None => self.expect_type(ty, stated, range, expectation),
                };
                if self.has(Rules::ASSIGNMENTS_REPLACE_TYPES)
                    && (!ty.is_nullish() && value.is_some()
                        || graph.is_unknown(ty)
                        || self.is_volatile(binding))
                {
                    stated
                } else {
                    self.assigned_type(stated, ty)
                }
            }
            _ if is_first && value.is_some_and(|it| self.starts_growing(it)) => {
                self.growing_arrays.insert(binding);
                self.variables.insert(binding, Variable::Initialized(graph.array(Type::UNKNOWN)));
                graph.array(Type::NEVER)
            }
            Variable::Initialized(fixed) if !is_first => self.assigned_type(fixed, ty),
            _ if self.has(Rules::INITIALIZERS_DECLARE) && graph.non_nullish(ty) != Type::NEVER => {
                let fixed = match declared.kind {
                    _ if graph.as_built_in(ty, BuiltInClass::Array) == Some(&[Type::NEVER]) => {
                        graph.array(Type::UNKNOWN)
                    }
                    BindingKind::Const => ty,
                    _ => value.and_then(|it| self.whole_enum(it)).unwrap_or(graph.widen(ty)),
                };
                self.variables.insert(binding, Variable::Initialized(fixed));
                self.assigned_type(fixed, ty)
            }
            _ => {
                let ty = if declared.kind == BindingKind::Const { ty } else { graph.widen(ty) };
                self.note_evolving(binding, ty);
                ty
            }
        };
        self.assign_reference(reference, current);
        if current == Type::UNKNOWN && value.is_some_and(|it| self.is_vouched_for(it)) {
            self.vouch_for(reference);
        }
    }

    /// Notes that the variable `binding`, which nothing fixes the type of, is given a `ty`.
    pub(crate) fn note_evolving(&mut self, binding: BindingId, ty: Type) {
        let declared = &self.file[binding];
        let keeps_nullish = self.has(Rules::NULL_IS_AN_INFERRED_TYPE) || !ty.is_nullish();
        self.variables.insert(
            binding,
            Variable::Evolving(Some(if keeps_nullish { ty } else { Type::UNKNOWN })),
        );
        if declared.kind == BindingKind::Var
            && self.body.function.is_some()
            && self.file[declared.scope].function == self.body.function
        {
            let reference = self.references.variable(binding);
            self.references.start_undefined(reference);
        }
    }

    /// What a place of type `declared` is known to hold after a value of `assigned` goes into it.
    pub(crate) fn assigned_type(&self, declared: Type, assigned: Type) -> Type {
        let graph = self.graph;
        if self.has(Rules::ASSIGNMENTS_REPLACE_TYPES) {
            return assigned;
        }
        let splits = self.has(Rules::TESTS_INTERSECT) && declared == Type::BOOLEAN;
        if !graph.is_union(declared) && !splits || assigned == Type::UNKNOWN || assigned == declared
        {
            return declared;
        }
        // In a large union, what is itself a member is taken to stand for no other.
        let is_large = graph.alternatives(declared).count() > FEW_ALTERNATIVES;
        let others: Vec<Type> = graph
            .alternatives(assigned)
            .filter(|&it| !is_large || !graph.has_alternative(declared, it))
            .collect();
        let takes = |member: Type| {
            graph.has_alternative(assigned, member)
                || others.iter().any(|&it| graph.is_assignable(it, member))
        };
        let boolean = graph
            .alternatives(assigned)
            .find(|&it| graph.is_primitive(it) && graph.base(it) == Type::BOOLEAN);
        let part = |member: Type| match boolean {
            Some(value) if member == Type::BOOLEAN && self.has(Rules::TESTS_INTERSECT) => value,
            _ if takes(member) => member,
            _ => Type::NEVER,
        };
        match graph.map_union(declared, part) {
            narrowed
                if self.has(Rules::TESTS_INTERSECT) && !graph.is_assignable(assigned, narrowed) =>
            {
                declared
            }
            Type::NEVER => declared,
            narrowed => narrowed,
        }
    }
}
