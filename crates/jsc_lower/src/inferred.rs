//! The types of variables and members that have no annotation, from the values they are given.

use jsc_diagnostics::FileId;
use jsc_hir::{Declaration, DeclarationFlags, DeclarationKind, FileRole, Node, Slot, SymbolId};
use jsc_types::{ObjectFlags, PropertyFlags, Rules, Side, Type};

use crate::values::{INFERRED_UNKNOWN, Value, declared, gives_value};
use crate::{Lowering, decl_id};

/// A property that is assigned in more places than this is not inferred from them.
const ASSIGNMENT_LIMIT: usize = 64;

impl Lowering<'_> {
    /// The type of a function or object literal that is what `id` is, not just one of its values.
    pub(crate) fn fixed_value(
        &self,
        id: SymbolId,
        first: &Declaration,
        is_only: bool,
        reader: Rules,
    ) -> Option<Value> {
        let rules = self.rules_for(first.file, reader);
        let is_unconditional = first.function.is_none()
            && !first
                .flags
                .intersects(DeclarationFlags::CONDITIONAL | DeclarationFlags::IN_LITERAL);
        let is_fixed = self.is_constant(first)
            || rules.has(Rules::INITIALIZERS_DECLARE) && !self.is_instance_member(id);
        match first.kind {
            DeclarationKind::Function(function) if is_fixed || is_unconditional => {
                Some((self.function_type_for(first.file, function, reader), PropertyFlags::METHOD))
            }
            DeclarationKind::Object(_) if is_fixed && (is_only || self.is_constant(first)) => {
                Some(declared(self.object_value(id, first)))
            }
            _ => None,
        }
    }

    /// The type of the object literal that `declaration` gives `id`.
    fn object_value(&self, id: SymbolId, declaration: &Declaration) -> Type {
        let namespace = self.namespace_type(id);
        // What a spread adds is known only to inference.
        // So are the types of properties in a form that type arguments can be put into.
        let graph = self.graph(declaration.file);
        let is_generic = graph.rules.has(Rules::SYMBOLIC_OPERATORS)
            && self.owner_class(id).is_some_and(|it| !self.type_parameters(it).is_empty());
        match is_generic || graph.has_object_flag(namespace, ObjectFlags::INCOMPLETE) {
            true if self.database.inferrer.is_some() => {
                self.infer(|inferrer| inferrer.declaration(self, declaration))
            }
            _ => namespace,
        }
    }

    pub(crate) fn is_instance_member(&self, id: SymbolId) -> bool {
        self.program
            .symbol(id)
            .parent
            .is_some_and(|it| self.program.symbol(it).slot == Slot::Instance)
    }

    /// The declared type that a member without an annotation takes from the one it overrides.
    pub(crate) fn overridden_value(&self, id: SymbolId, reader: Rules) -> Option<Value> {
        let Some(class) = self.owner_class(id) else {
            let inherited = self
                .rules(id.file())
                .has(Rules::STATICS_INHERIT_TYPES)
                .then(|| self.overridden(id, reader))??;
            return (!inherited.is(PropertyFlags::INFERRED))
                .then_some((inherited.ty, inherited.flags));
        };
        let symbol = self.program.symbol(id);
        let is_instance = self.is_instance_member(id);
        let on_prototype = is_instance
            .then(|| self.member_of(class, Side::Prototype, symbol.slot.name()?, reader))
            .flatten();
        let declares_anew = |it: &Declaration| {
            it.flags.contains(DeclarationFlags::IN_CONSTRUCTOR)
                && gives_value(it)
                && self.rules(it.file).has(Rules::INITIALIZERS_DECLARE)
        };
        let is_assigned = symbol.declarations.iter().any(gives_value);
        let inherited = || match is_assigned
            && !self.rules(id.file()).has(Rules::INTERFACES_TYPE_ASSIGNMENTS)
        {
            true => self.graph_with(reader).inherited_member(decl_id(class), symbol.slot.name()?),
            false => self.overridden(id, reader),
        };
        let overridden = on_prototype
            .or_else(|| inherited().filter(|_| !symbol.declarations.iter().any(declares_anew)))?;
        let is_taken = !overridden.is(PropertyFlags::INFERRED) && (is_instance || !is_assigned);
        is_taken.then_some((overridden.ty, overridden.flags))
    }

    /// The type that a variable gets from an initial value of type `ty`.
    pub(crate) fn initial_type(&self, file: FileId, ty: Type) -> Type {
        let graph = self.graph(file);
        match graph.as_built_in(ty, jsc_types::BuiltInClass::Array) {
            _ if graph.non_nullish(ty) == Type::NEVER => Type::UNKNOWN,
            // An array that starts empty is there to be filled.
            Some([Type::NEVER]) => graph.array(Type::UNKNOWN),
            _ => graph.widen(ty),
        }
    }

    pub(crate) fn inferred_value(
        &self,
        id: SymbolId,
        first: &Declaration,
        is_only: bool,
        reader: Rules,
    ) -> Value {
        let symbol = self.program.symbol(id);
        let graph = self.graph(first.file);
        let type_of = |declaration: &Declaration| match declaration.kind {
            DeclarationKind::Function(function) => {
                self.function_type_for(declaration.file, function, reader)
            }
            DeclarationKind::Object(_) => self.object_value(id, declaration),
            DeclarationKind::Parameter(..) => Type::UNKNOWN,
            _ => match self.infer(|inferrer| inferrer.declaration(self, declaration)) {
                ty if graph.array_element(ty) == Some(Type::NEVER) => {
                    self.initial_type(first.file, ty)
                }
                ty => ty,
            },
        };
        if self.is_constant(first) {
            let ty = type_of(first);
            let keeps_literal =
                symbol.parent.is_none_or(|it| self.program.symbol(it).slot == Slot::Exports);
            let ty = if keeps_literal && (graph.rules.has(Rules::STRICT_NULL) || !ty.is_nullish()) {
                ty
            } else {
                self.initial_type(first.file, ty)
            };
            return if ty == Type::UNKNOWN { INFERRED_UNKNOWN } else { declared(ty) };
        }
        let is_entry = first.flags.contains(DeclarationFlags::IN_LITERAL);
        if graph.rules.has(Rules::FIELDS_DECLARE) && is_field(first)
            || graph.rules.has(Rules::LITERAL_ENTRIES_DECLARE) && is_entry
        {
            return Some(type_of(first))
                .filter(|&it| it != Type::UNKNOWN)
                .map_or(INFERRED_UNKNOWN, declared);
        }
        let is_variable = symbol.parent.is_none() && symbol.slot != Slot::Exports;
        let is_declaring = graph.rules.has(Rules::INITIALIZERS_DECLARE);
        if is_variable && is_declaring && !first.flags.contains(DeclarationFlags::ASSIGNMENT) {
            return declared(self.initial_type(first.file, type_of(first)));
        }
        let has_later_value = !is_only
            || symbol.declarations.iter().any(|it| it.kind == DeclarationKind::Stub)
                && is_declaring;
        let joins = is_variable && graph.rules.has(Rules::VARIABLES_JOIN_THEIR_VALUES);
        if is_variable && (has_later_value && !joins || self.has_unseen_writes(id))
            || symbol.declarations.len() > ASSIGNMENT_LIMIT
        {
            return INFERRED_UNKNOWN;
        }
        // A descriptor has the last word, and which of several exported values is left is not
        // known.
        let is_defined = |it: &Declaration| matches!(it.kind, DeclarationKind::Descriptor(_));
        let is_export =
            symbol.parent.is_some_and(|it| self.program.symbol(it).slot == Slot::Exports);
        if !is_only && (is_export && is_declaring || symbol.declarations.iter().any(is_defined)) {
            return INFERRED_UNKNOWN;
        }
        let values = || self.assigned_values(id);
        let join = |declarations: &mut dyn Iterator<Item = &Declaration>| {
            graph.reduce(graph.union(declarations.map(|it| graph.widen(type_of(it)))))
        };
        let is_initial = |it: &&Declaration| {
            it.flags.intersects(DeclarationFlags::IN_CONSTRUCTOR | DeclarationFlags::IN_LITERAL)
        };
        if joins {
            return (join(&mut values()), PropertyFlags::INFERRED);
        }
        if !is_declaring {
            // Code that clears a property says little about what its readers will find.
            let later = graph.non_nullish(join(&mut values().skip(1)));
            let joined = graph.join(join(&mut values().take(1)), later);
            let keeps_nullish = graph.rules.has(Rules::NULL_IS_AN_INFERRED_TYPE);
            return (
                if keeps_nullish { joined } else { self.initial_type(first.file, joined) },
                PropertyFlags::INFERRED,
            );
        }
        // What a constructor assigns on every path hides what it assigned before.
        let is_final = |it: &Declaration| {
            it.flags.contains(DeclarationFlags::IN_CONSTRUCTOR | DeclarationFlags::ASSIGNMENT)
                && !it.flags.contains(DeclarationFlags::CONDITIONAL)
                && !type_of(it).is_nullish()
        };
        let is_assigned = !is_only
            && self.is_instance_member(id)
            && first.flags.contains(DeclarationFlags::ASSIGNMENT);
        let last = values().enumerate().skip(1).filter(|it| is_assigned && is_final(it.1)).last();
        match join(&mut values().skip(last.map_or(0, |it| it.0)).filter(is_initial)) {
            Type::NEVER if self.is_instance_member(id) => {
                declared(graph.or_undefined(self.initial_type(first.file, join(&mut values()))))
            }
            initial if graph.non_nullish(initial) != Type::NEVER => declared(initial),
            _ if first.flags.contains(DeclarationFlags::IN_LITERAL) => declared(Type::UNKNOWN),
            _ => declared(self.initial_type(first.file, join(&mut values()))),
        }
    }

    /// Whether the variable `id` is also written by `+=`, `++` or destructuring.
    fn has_unseen_writes(&self, id: SymbolId) -> bool {
        let declarations = &self.program.symbol(id).declarations;
        let Some(first) = declarations.first() else { return false };
        let file = self.program.file(first.file);
        let Some(Node::Pattern(pattern)) = first.node else {
            return file.source.role == FileRole::Code && first.function.is_some();
        };
        let seen = || self.assigned_values(id).filter(|it| it.file == first.file).count();
        file.plain_binding(pattern).is_some_and(|it| file[it].writes as usize > seen())
    }
}

/// Whether `declaration` is a field in the body of a class.
pub(crate) fn is_field(declaration: &Declaration) -> bool {
    matches!(declaration.node, Some(Node::Property(_)))
        && !declaration.flags.contains(DeclarationFlags::IN_LITERAL)
        && matches!(
            declaration.kind,
            DeclarationKind::Value(_) | DeclarationKind::Object(_) | DeclarationKind::Stub
        )
}
