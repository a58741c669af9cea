//! Assignments to variables, properties and elements.

use jsc_diagnostics::{Span, TextRange};
use jsc_hir::{
    BinaryOp, DeclarationFlags, DeclarationKind, DocId, ExprId, ExprKind, Slot, SymbolId,
};
use jsc_jsdoc::{DocFlags, Ident};
use jsc_lower::symbol_id;
use jsc_types::{
    BuiltInClass, ClassFlags, Member, ObjectFlags, PropertyFlags, Rules, Type, TypeKind,
};

use crate::checker::BodyChecker;
use crate::codes;
use crate::members::Access;
use crate::mismatches::Expectation;
use crate::variables::Variable;

/// What the left side of an assignment takes.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    /// The type that every value must have, if there is one.
    required: Option<Type>,
    declared_at: Option<Span>,
    /// What reading it gives, where a getter has another type than its setter.
    read: Option<Type>,
}

impl Place {
    fn of_type(ty: Type) -> Self {
        Self { required: Some(ty), ..Self::default() }
    }
}

impl BodyChecker<'_, '_> {
    pub(crate) fn assignment(
        &mut self,
        id: ExprId,
        op: Option<BinaryOp>,
        target: ExprId,
        value: ExprId,
        doc: Option<DocId>,
    ) -> Type {
        let range = self.file[id].range;
        match op {
            None => self.plain_assignment(target, value, doc, range),
            Some(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce)) => {
                self.lazily(op, target, None, |this, _| {
                    this.check_rewrite(target);
                    let place = this.place_of(target, doc);
                    let ty = this.expr_expecting(value, place.required);
                    this.store(target, place, ty, Some(value), range);
                    ty
                })
            }
            Some(op) => {
                let ty = self.binary(id, op, target, value);
                self.store_result(target, ty, range);
                ty
            }
        }
    }

    fn plain_assignment(
        &mut self,
        target: ExprId,
        value: ExprId,
        doc: Option<DocId>,
        range: TextRange,
    ) -> Type {
        let graph = self.graph;
        let place = self.target(target, doc);
        let ty = self.assigned_value(target, place, value);
        self.check_enum_alias(doc, value);
        let symbol = self.program.expr_symbol(self.file.id, target);
        let is_placeholder = |symbol| {
            self.is_on_interface(symbol)
                && (!matches!(self.file[value].kind, ExprKind::Function(_))
                    || place
                        .required
                        .is_none_or(|it| graph.alternatives(it).any(|it| graph.is_object(it))))
        };
        if symbol.is_some_and(|it| self.is_defined_by(it, value) || is_placeholder(it)) {
            return self.output.record(target, ty);
        }
        self.store(target, place, ty, Some(value), range);
        // A declaration says more about the property than its first value does.
        if doc.is_some()
            && !ty.is_nullish()
            && self.has(Rules::ASSIGNMENTS_REPLACE_TYPES)
            && let Some(stated) = self
                .lowering
                .declared_type(self.file.id, doc)
                .or(place.required)
                .map(|it| graph.non_nullish(it))
            && !graph.is_union(stated)
            && (graph.non_nullish(ty) == ty)
            && let Some(reference) = self.reference(target)
        {
            self.flow.set(reference, Some(stated));
        }
        ty
    }

    /// Whether `symbol` is on the prototype of an interface, where a value is only a placeholder.
    fn is_on_interface(&self, symbol: SymbolId) -> bool {
        let is_on_prototype = self
            .program
            .symbol(symbol)
            .parent
            .is_some_and(|it| self.program.symbol(it).slot == Slot::Prototype);
        is_on_prototype
            && self
                .lowering
                .owner_class(symbol)
                .filter(|it| self.program.file(it.file()).outline().is_none())
                .is_some_and(|it| self.lowering.class_of(it).is(ClassFlags::INTERFACE))
    }

    /// Evaluates the right side. A function that replaces a method takes over its signature.
    fn assigned_value(&mut self, target: ExprId, place: Place, value: ExprId) -> Type {
        let method = place.required.filter(|&it| self.graph.signature(it).is_some());
        match (&self.file[target].kind, &self.file[value].kind, method) {
            (ExprKind::Member { .. }, &ExprKind::Function(function), Some(method))
                if method != self.declared_function_type(function) =>
            {
                let ty = self.function_expression(function, Some(method));
                self.output.record(value, ty)
            }
            _ => self.expr_expecting(value, place.required),
        }
    }

    /// Stores the result of an operator in its operand `target`, which has been read already.
    pub(crate) fn store_result(&mut self, target: ExprId, ty: Type, range: TextRange) {
        let read = self.type_at(target);
        self.check_rewrite(target);
        let mut place = self.place_of(target, None);
        if self.has(Rules::LITERAL_TYPES) {
            place.required = place.required.map(|it| self.graph.base(it));
        }
        let checkpoint = self.checkpoint();
        self.store(target, place, ty, None, range);
        if self.has(Rules::COMPOUND_ASSIGNMENTS_ARE_TRUSTED) {
            self.roll_back(checkpoint);
        }
        self.output.record(target, read);
    }

    /// Checks that `target`, which has been read, may be written too.
    fn check_rewrite(&mut self, target: ExprId) {
        if let ExprKind::Member { object, name, .. } = self.file[target].kind {
            self.check_property_write(object, self.graph.non_nullish(self.type_at(object)), name);
        }
    }

    /// Evaluates the parts of the left side `target`, without reading it.
    pub(crate) fn target(&mut self, target: ExprId, doc: Option<DocId>) -> Place {
        match self.file[target].kind {
            ExprKind::Member { object, name, .. } => {
                let owner = self.expr(object);
                if let Some(owner) = self.dereference(object, owner, false) {
                    self.check_dotted_access(owner, name.range);
                    self.check_property_write(object, owner, name);
                }
            }
            ExprKind::Index { object, index, .. } => {
                self.index(target, object, index, false);
                let owner = self.graph.non_nullish(self.type_at(object));
                let is_marked =
                    |it: &(Type, Type)| self.graph.indexer_flags(it.1) == PropertyFlags::READ_ONLY;
                if self.graph.is_readonly_list(owner)
                    || self.graph.indexers(owner).iter().any(is_marked)
                {
                    let message =
                        format!("the elements of `{}` are read-only", self.graph.display(owner));
                    self.report(
                        codes::PROPERTY_ASSIGNMENT_TO_READONLY_VALUE,
                        self.file[target].range,
                        message,
                    );
                }
            }
            ExprKind::Name { .. } => {}
            _ => _ = self.expr(target),
        }
        self.place_of(target, doc)
    }

    /// What `target` takes. Its parts have been evaluated.
    fn place_of(&mut self, target: ExprId, doc: Option<DocId>) -> Place {
        let graph = self.graph;
        let place = match self.file[target].kind {
            ExprKind::Name { binding: Some(binding), .. } => match self.variable(binding) {
                Variable::Evolving(_) if let Some(ty) = self.type_of_constant(binding) => {
                    Place::of_type(ty)
                }
                Variable::Evolving(_) if self.has(Rules::ASSIGNMENTS_STATE_NO_VARIABLE) => {
                    return Place::default();
                }
                Variable::Stated(ty) | Variable::Initialized(ty) => Place {
                    required: Some(ty),
                    declared_at: Some(self.file.span(self.file[binding].range)),
                    read: None,
                },
                Variable::Evolving(_) => Place::default(),
            },
            ExprKind::Name { name, binding: None } if name != "exports" => {
                self.place_of_member(self.free_name(name))
            }
            ExprKind::Member { object, name, .. } if name.name == "prototype" => {
                let stated = self.lowering.declared_type(self.file.id, doc);
                return Place {
                    required: stated
                        .or_else(|| self.fixed_prototype(object))
                        .filter(|_| self.has(Rules::CONTEXTUAL_TYPING)),
                    ..Place::default()
                };
            }
            ExprKind::Member { object, name, .. } => {
                let symbol = self.program.expr_symbol(self.file.id, target);
                if symbol.is_some_and(|it| self.is_taking_shape(it)) {
                    return Place::default();
                }
                let is_export =
                    symbol.is_some_and(|it| self.program.symbol(it).slot == Slot::Exports);
                let owner = graph.non_nullish(self.type_at(object));
                let is_lost = graph.is_union(owner) && self.has(Rules::UNION_WRITES_ARE_UNCHECKED)
                    || self.has(Rules::LOOSE_PROPERTY_CHECKS)
                        && graph.boxed(owner) != owner
                        && !graph.is_object(graph.base(owner));
                let member = (self.lookup(owner, name.name))
                    .filter(|it| !is_lost && (!it.is(PropertyFlags::IMPLIED) || doc.is_none()));
                let place = self.place_of_member(
                    member.or_else(|| self.annotated_path(target)).filter(|_| !is_export),
                );
                let implied = || {
                    // An override of a method is compared with it where it is declared.
                    let inherited = self.inherited_place(owner, name).filter(|&it| {
                        !graph.is_callable(graph.non_nullish(it))
                            || symbol.is_some_and(|it| self.is_given_primitive(it))
                    });
                    inherited.or_else(|| self.local_function(symbol?))
                };
                Place { required: place.required.or_else(implied), ..place }
            }
            ExprKind::Index { index, .. }
                if self.file.constant_key(index).is_some_and(|it| it.name == "prototype") =>
            {
                Place::default()
            }
            ExprKind::Index { object, .. } if self.is_growing(object) => Place::default(),
            ExprKind::Index { object, index, .. }
                if self.has(Rules::LOOSE_PROPERTY_CHECKS)
                    && let Some(key) =
                        self.file.constant_key(index).filter(|it| it.name.starts_with("@@")) =>
            {
                self.place_of_member(
                    graph.member(graph.non_nullish(self.type_at(object)), key.name),
                )
            }
            ExprKind::Index { object, index, .. } if self.has(Rules::SYMBOLIC_OPERATORS) => {
                let owner = graph.non_nullish(self.type_at(object));
                Place::of_type(
                    graph
                        .access_for_writing(
                            self.indexable(owner, self.type_at(index)),
                            self.type_at(index),
                        )
                        .unwrap_or(Type::UNKNOWN),
                )
            }
            ExprKind::Index { object, index, .. } => {
                Place::of_type(self.element_type(self.type_at(object), self.type_at(index)))
            }
            _ => Place::default(),
        };
        Place {
            required: place.required.or_else(|| self.lowering.declared_type(self.file.id, doc)),
            ..place
        }
    }

    /// Whether the function at hand is the constructor whose assignments decide the type of `member`.
    fn is_taking_shape(&self, member: SymbolId) -> bool {
        let symbol = self.program.symbol(member);
        let [first, _, ..] = &symbol.declarations[..] else { return false };
        symbol.parent.is_some_and(|it| self.program.symbol(it).slot == Slot::Instance)
            && first.flags.contains(DeclarationFlags::IN_CONSTRUCTOR | DeclarationFlags::ASSIGNMENT)
            && (first.file, first.function) == (self.file.id, self.body.function)
            && self.has(Rules::INITIALIZERS_DECLARE)
            && self.lowering.stated_type(member, self.graph.rules).is_none()
    }

    /// Reports an addition to a prototype that is a literal, which takes none unless it is open.
    fn check_closed_prototype(&mut self, owner: Type, name: Ident, member: Member) -> Option<()> {
        let is_closed =
            self.has(Rules::ADDITIONS_STAY_NEAR_DECLARATIONS) && !self.has(Rules::OPEN_LITERALS);
        let TypeKind::Prototype(class) = self.graph.kind(Some(owner).filter(|_| is_closed)?) else {
            return None;
        };
        let prototype = self.program.symbol(symbol_id(*class)).member(Slot::Prototype)?;
        let first = self.program.symbol(prototype).declarations.first()?;
        let DeclarationKind::Object(_) = first.kind else { return None };
        let symbol = self.program.symbol(symbol_id(member.declaration?));
        let is_listed =
            symbol.declarations.iter().any(|it| it.flags.contains(DeclarationFlags::IN_LITERAL));
        if symbol.parent == Some(prototype) && !is_listed {
            let message = format!("the literal that is this prototype has no `{}`", name.name);
            let diagnostic = self.diagnostic(codes::INEXISTENT_PROPERTY, name.range, message);
            self.emit(
                diagnostic.with_related(first.span(), "the literal").with_help("add it there"),
            );
        }
        Some(())
    }

    /// The instance type of `class`, if it is written as one and so cannot get another prototype.
    fn fixed_prototype(&self, class: ExprId) -> Option<Type> {
        let &TypeKind::Constructor(id) = self.graph.kind(self.type_at(class)) else { return None };
        let is_fixed = self.has(Rules::ADDITIONS_STAY_NEAR_DECLARATIONS)
            && self.graph.class(id).is(ClassFlags::CLASS_SYNTAX);
        is_fixed.then(|| self.graph.instance(id, &[]))
    }

    fn type_of_constant(&self, binding: jsc_hir::BindingId) -> Option<Type> {
        let symbol = self.program.variable(self.file.id, binding);
        let first = self.program.symbol(symbol).declarations.first()?;
        (self.has(Rules::CONSTANTS_KEEP_THEIR_TYPE) && self.lowering.is_constant(first))
            .then(|| self.value_of(symbol))
    }

    /// Whether the first value of `symbol` is written as a number, a string or a boolean.
    fn is_given_primitive(&self, symbol: SymbolId) -> bool {
        let Some(first) = self.program.symbol(symbol).declarations.first() else { return false };
        let DeclarationKind::Value(value) = first.kind else { return false };
        let value = &self.program.file(first.file)[value].kind;
        matches!(value, ExprKind::Number(_) | ExprKind::String(_) | ExprKind::Boolean(_))
    }

    /// The type that a superclass declares for what is assigned to the prototype `owner`.
    fn inherited_place(&self, owner: Type, name: Ident) -> Option<Type> {
        let graph = self.graph;
        let TypeKind::Prototype(class) = graph.kind(owner) else { return None };
        let base =
            graph.class(*class).base.filter(|_| self.has(Rules::PROTOTYPE_DECLARATIONS_WIN))?;
        let member = graph.specific_member(base, name.name)?;
        let ty = graph.read_type(member);
        (!member.is(PropertyFlags::INFERRED)).then_some(ty)
    }

    /// The type of the function that the current one has declared the dotted name `symbol` to be.
    fn local_function(&self, symbol: SymbolId) -> Option<Type> {
        let first = self.program.symbol(symbol).declarations.first()?;
        let DeclarationKind::Function(function) = first.kind else { return None };
        let holder = self.program.symbol(self.program.symbol(symbol).parent?);
        let is_declared = self.has(Rules::LOCAL_FUNCTIONS_DECLARE_PATHS)
            && (first.file, first.function) == (self.file.id, self.body.function)
            && !first.flags.contains(DeclarationFlags::CONDITIONAL)
            && first.flags.contains(DeclarationFlags::ASSIGNMENT)
            && holder.slot != Slot::Instance;
        is_declared.then(|| self.declared_function_type(function))
    }

    fn place_of_member(&self, member: Option<Member>) -> Place {
        let Some(member) = member.filter(|it| !it.is(PropertyFlags::INFERRED)) else {
            return Place::default();
        };
        let declarations = member
            .declaration
            .map_or(&[][..], |it| &self.program.symbol(symbol_id(it)).declarations);
        let Some(first) = declarations.first() else {
            return Place::of_type(self.write_type(member));
        };
        if self.program.file(first.file).source.role != jsc_hir::FileRole::Code
            && self.program.doc_of(first).is_some_and(|doc| doc.has(DocFlags::IMPLICIT_CAST))
        {
            return Place::default();
        }
        let setter = declarations
            .iter()
            .take(2)
            .find(|it| matches!(it.kind, jsc_hir::DeclarationKind::Setter(_)));
        let setter =
            setter.filter(|_| self.has(Rules::SETTERS_HAVE_OWN_TYPES)).zip(member.declaration);
        let accepted = setter.and_then(|(setter, id)| {
            self.lowering.annotated_type(symbol_id(id), setter, self.graph.rules)
        });
        let accepted = accepted.or_else(|| self.lowering.declared_setter(first));
        let required = accepted
            .filter(|&it| !self.graph.is_generic(it))
            .unwrap_or_else(|| self.write_type(member));
        Place {
            required: Some(required),
            declared_at: Some(first.span()),
            read: accepted.map(|_| self.graph.read_type(member)),
        }
    }

    fn write_type(&self, member: Member) -> Type {
        match self.has(Rules::EXACT_OPTIONAL_PROPERTIES) {
            true => self.graph.expand(member.ty),
            false => self.graph.read_type(member),
        }
    }

    /// Puts a value of type `ty` into `target`. `range` is where the store as a whole is written.
    pub(crate) fn store(
        &mut self,
        target: ExprId,
        place: Place,
        ty: Type,
        value: Option<ExprId>,
        range: TextRange,
    ) {
        let graph = self.graph;
        let mut fits = true;
        if let Some(required) = place.required {
            self.note_guided(target);
            let expectation = Expectation::Assignment(target, place.declared_at);
            fits = match value {
                Some(value) => self.expect_at(value, required, range, expectation),
                None => self.expect_type(ty, required, range, expectation),
            };
        }
        if let (ExprKind::Member { name, object, .. }, Some(value)) =
            (&self.file[target].kind, value)
            && name.name == "prototype"
        {
            if matches!(
                graph.kind(self.type_at(*object)),
                TypeKind::Constructor(_) | TypeKind::Function(_)
            ) {
                self.expect_object(value, "a prototype must be an object");
            }
            return;
        }
        if let ExprKind::Index { object, .. } = self.file[target].kind
            && self.is_growing(object)
        {
            self.output.record(target, ty);
            return self.add_element(object, ty);
        }
        if let Some(binding) = self.file.named_binding(target)
            && value.is_some_and(|it| self.starts_growing(it))
            && place.required.is_none()
        {
            self.growing_arrays.insert(binding);
        }
        let is_property = !matches!(self.file[target].kind, ExprKind::Name { .. });
        let is_volatile = self.file.named_binding(target).is_some_and(|it| self.is_volatile(it))
            && self.has(Rules::ASSIGNMENTS_REPLACE_TYPES);
        let current = match place.required {
            Some(required) if is_volatile || is_property && (graph.is_unknown(ty) || !fits) => {
                required
            }
            Some(required) => self.assigned_type(place.read.unwrap_or(required), ty),
            None if graph.array_element(ty) == Some(Type::NEVER)
                && (is_property || !self.has(Rules::NO_IMPLICIT_ANY)) =>
            {
                graph.array(Type::UNKNOWN)
            }
            None => graph.widen(ty),
        };
        self.output.record(target, place.required.unwrap_or(current));
        if let (ExprKind::Name { binding: Some(binding), .. }, None) =
            (&self.file[target].kind, place.required)
        {
            self.note_evolving(*binding, current);
        }
        // Assigning to a property that is not there does not make it be.
        let is_absent = is_property && place.required.is_none() && self.has(Rules::TESTS_INTERSECT);
        if let Some(reference) = self.reference(target).filter(|_| !is_absent) {
            let is_implied =
                place.required.is_none() && self.has(Rules::OPEN_LITERALS) && is_property;
            match place.required {
                Some(required) if !is_property => self.note_usual(reference, required),
                Some(_) => {}
                None => self.note_presence(target, reference),
            }
            self.assign_reference(reference, if is_implied { Type::UNKNOWN } else { current });
        }
    }

    fn check_property_write(&mut self, object: ExprId, owner: Type, name: Ident) {
        let graph = self.graph;
        let is_everywhere = || {
            !graph.is_union(owner)
                || graph.alternatives(owner).all(|it| self.lookup_in(it, name.name).is_some())
        };
        // An assignment to a named literal declares a member, which a struct does not allow.
        let is_added = |member: &Member| {
            graph.has_object_flag(owner, ObjectFlags::STRUCT)
                && graph.class_of(owner).is_none()
                && member
                    .declaration
                    .and_then(|it| self.program.symbol(symbol_id(it)).declarations.first())
                    .is_some_and(|it| it.flags.contains(DeclarationFlags::ASSIGNMENT))
        };
        if let Some(member) =
            self.lookup(owner, name.name).filter(|it| is_everywhere() && !is_added(it))
        {
            self.check_closed_prototype(owner, name, member);
            return self.check_writable(object, owner, name, member);
        }
        if !self.has(Rules::LOOSE_PROPERTY_CHECKS) {
            self.read_property(owner, name, Some(object), Access::Write);
            return;
        }
        let is_struct =
            |it: Type| graph.has_object_flag(it, ObjectFlags::STRUCT) && !graph.is_unknown(it);

        if graph.alternatives(owner).any(is_struct) {
            let code = if graph.is_union(owner) {
                codes::ILLEGAL_PROPERTY_CREATION_ON_UNION_TYPE
            } else {
                codes::ILLEGAL_PROPERTY_CREATION
            };
            let message = format!(
                "`{}` cannot be added to the struct `{}` after its construction",
                name.name,
                graph.display(owner)
            );
            let diagnostic = self.diagnostic(code, name.range, message);
            self.emit(
                diagnostic.with_help("set it in the constructor, or mark the class @unrestricted"),
            );
        } else {
            self.output.additions.push((name.name, owner));
            let is_open =
                graph.signature(owner).is_some() && self.has(Rules::FUNCTIONS_TAKE_NEW_PROPERTIES);
            if !graph.is_unknown(owner) && !is_open {
                self.read_property(owner, name, Some(object), Access::Write);
            }
        }
    }

    fn check_writable(&mut self, object: ExprId, owner: Type, name: Ident, member: Member) {
        let graph = self.graph;
        let is_read_only = match self.has(Rules::READ_ONLY_PROPERTIES) {
            true => {
                member.is(PropertyFlags::READ_ONLY)
                    && !matches!(self.file[object].kind, ExprKind::This)
            }
            false => graph.as_built_in(owner, BuiltInClass::ReadonlyArray).is_some(),
        };
        if is_read_only {
            let message = format!("`{}` is read-only in `{}`", name.name, graph.display(owner));
            self.report(codes::PROPERTY_ASSIGNMENT_TO_READONLY_VALUE, name.range, message);
        }
    }
}
