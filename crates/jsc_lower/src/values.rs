//! The type of the value that a symbol names.

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{Declaration, DeclarationFlags, DeclarationKind, ExprKind, Meaning, Slot, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_types::{Member, ObjectFlags, ObjectType, PropertyFlags, Rules, Type};

use crate::inferred::is_field;
use crate::query::Query;
use crate::{Lowering, Site, decl_id};

pub(crate) type Value = (Type, PropertyFlags);

pub(crate) const INFERRED_UNKNOWN: Value = (Type::UNKNOWN, PropertyFlags::INFERRED);

pub(crate) fn declared(ty: Type) -> Value {
    (ty, PropertyFlags::empty())
}

impl<'p> Lowering<'p> {
    /// The type of `symbol` wherever nothing narrows it, as a reader with `reader` sees it.
    pub fn value(&self, symbol: SymbolId, reader: Rules) -> Member {
        let (ty, flags) = self.flagged_query(Query::Value(symbol, self.view(reader)), || {
            self.lower_value(symbol, reader)
        });
        Member { ty, flags, declaration: Some(decl_id(symbol)) }
    }

    /// The value of the dotted name `path` at `site`.
    pub(crate) fn value_of_path(&self, site: Site, path: &[Name]) -> Option<Member> {
        let graph = self.graph_with(site.rules);
        let (symbol, used) = (1..=path.len()).rev().find_map(|length| {
            let symbol = self.resolve_value(site, &path[..length])?;
            (!self.program.symbol(symbol).declarations.is_empty()
                || self.program.is_container(symbol))
            .then_some((symbol, length))
        })?;
        path[used..].iter().try_fold(self.value(symbol, site.rules), |owner, &name| {
            graph.member(graph.non_nullish(graph.expand(owner.ty)), name)
        })
    }

    fn lower_value(&self, id: SymbolId, reader: Rules) -> Value {
        let (ty, mut flags) = self.lower_type(id, reader);
        if self.program.symbol(id).declarations.first().is_some_and(|it| self.is_read_only(it)) {
            flags |= PropertyFlags::READ_ONLY;
        }
        let symbol = self.program.symbol(id);
        if reader.has(Rules::PRECISE_BUILT_INS)
            && let Some(doc) = symbol.declarations.first().and_then(|it| self.program.doc_of(it))
        {
            flags.set(PropertyFlags::PRIVATE, doc.has(DocFlags::PRIVATE));
            flags.set(PropertyFlags::PROTECTED, doc.has(DocFlags::PROTECTED));
        }
        // What is exported may get further members, whatever it is.
        let is_extended = symbol.slot == Slot::Exports
            && symbol.properties().next().is_some()
            && self.graph_with(reader).class_of(ty).is_some();
        (
            if is_extended {
                self.graph_with(reader).intersection([ty, self.namespace_type(id)])
            } else {
                ty
            },
            flags,
        )
    }

    /// Whether `declaration` is `@readonly`, or a descriptor that allows no writing.
    pub(crate) fn is_read_only(&self, declaration: &Declaration) -> bool {
        let file = self.program.file(declaration.file);
        let DeclarationKind::Descriptor(descriptor) = declaration.kind else {
            return file.doc(declaration.doc).is_some_and(|doc| doc.has(DocFlags::READONLY));
        };
        let ExprKind::Object(entries) = &file[descriptor].kind else { return false };
        let entries = || entries.iter().map(|&it| &file[it]);
        let has = |name: &str| {
            entries().any(|it| file.key_name(it.key).is_some_and(|key| key.name == name))
        };
        !entries().any(|entry| {
            let is_false =
                entry.value.is_some_and(|it| matches!(file[it].kind, ExprKind::Boolean(false)));
            file.key_name(entry.key).is_none_or(|key| {
                key.name == "set" || key.name == "writable" && !is_false && has("value")
            })
        })
    }

    fn lower_type(&self, id: SymbolId, reader: Rules) -> Value {
        let stated = || self.aliased_value(id, reader).or_else(|| self.stated_value(id, reader));
        if let Some(value) = self.declared_value(id, reader).or_else(stated) {
            return value;
        }
        let is_bare_field = |it: &Declaration| {
            it.kind == DeclarationKind::Stub
                && is_field(it)
                && self.rules(it.file).has(Rules::FIELDS_DECLARE)
        };
        if self.program.symbol(id).declarations.iter().take(2).any(is_bare_field) {
            return self.overridden_value(id, reader).unwrap_or(declared(Type::ALL));
        }
        let mut values = self.assigned_values(id);
        match (values.next(), values.next()) {
            (None, _) if self.program.is_container(id) => declared(self.namespace_type(id)),
            (None, _) => self.overridden_value(id, reader).unwrap_or(INFERRED_UNKNOWN),
            (Some(first), second)
                if is_field(first) && self.rules(first.file).has(Rules::FIELDS_DECLARE) =>
            {
                self.inferred_value(id, first, second.is_none(), reader)
            }
            (Some(first), second) => {
                let fixed = self.fixed_value(id, first, second.is_none(), reader);
                fixed
                    .or_else(|| self.overridden_value(id, reader))
                    .unwrap_or_else(|| self.inferred_value(id, first, second.is_none(), reader))
            }
        }
    }

    /// The declarations that give `id` a value and count towards its type.
    pub(crate) fn assigned_values(&self, id: SymbolId) -> impl Iterator<Item = &'p Declaration> {
        let declarations = self.program.symbol(id).declarations.iter();
        declarations.filter(move |it| gives_value(it) && !self.is_foreign_assignment(id, it))
    }

    pub(crate) fn aliased_value(&self, id: SymbolId, reader: Rules) -> Option<Value> {
        let symbol = self.program.symbol(id);
        let mut values = self.assigned_values(id);
        let (first, second) = (values.next(), values.next());
        if !symbol.is_alias() || second.is_some() && !first.is_some_and(|it| self.is_constant(it)) {
            return None;
        }
        let is_described = |it: &Declaration| {
            self.program.doc_of(it).is_some_and(|doc| {
                doc.has(DocFlags::SIGNATURE)
                    && !doc.has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE)
            })
        };
        if first.is_some_and(|it| is_described(it) && !self.ignores_signature_tags(id, it)) {
            return None;
        }
        let is_assigned = first.is_some_and(|it| matches!(it.kind, DeclarationKind::Value(_)));
        if is_assigned && self.enum_member(id).is_some() {
            return None;
        }
        let Some(target) = self.program.target(id, Meaning::Value) else {
            return first
                .is_none_or(|it| it.kind == DeclarationKind::Import)
                .then(|| declared(self.imported_property(id, reader).unwrap_or(Type::UNKNOWN)));
        };
        let named = self.program.symbol(target);
        // A property of some object has the type that the object gives it, whatever is assigned to
        // it.
        let is_standalone = named.parent.is_none_or(|parent| self.program.is_container(parent));
        let is_container = self.program.is_container(target);
        let is_local = first.is_some_and(|it| it.function.is_some()) && !is_container;
        if !is_standalone || is_local || named.declarations.is_empty() && !is_container {
            return None;
        }
        let value = self.value(target, reader);
        let is_fixed = first.is_none_or(|it| {
            self.is_constant(it) || self.rules(it.file).has(Rules::INITIALIZERS_DECLARE)
        }) || self.definition(target).is_some();
        let is_import = first.is_none_or(|it| it.kind == DeclarationKind::Import);
        let ty = if is_import
            || first.is_some_and(|it| self.is_constant(it))
            || self.graph_with(reader).base(value.ty) == Type::SYMBOL
        {
            value.ty
        } else {
            self.graph_with(reader).widen(value.ty)
        };
        Some((
            ty,
            if is_fixed { value.flags & PropertyFlags::INFERRED } else { PropertyFlags::INFERRED },
        ))
    }

    /// Whether `declaration` promises that its symbol keeps this value.
    pub fn is_constant(&self, declaration: &Declaration) -> bool {
        declaration.flags.contains(DeclarationFlags::CONSTANT)
            || self
                .program
                .doc_of(declaration)
                .is_some_and(|doc| doc.has(DocFlags::CONST | DocFlags::FINAL))
    }

    /// The type of a namespace, or of an object literal that defines `symbol`.
    pub(crate) fn namespace_type(&self, symbol: SymbolId) -> Type {
        let mut flags = ObjectFlags::LITERAL;
        let declarations = &self.program.symbol(symbol).declarations;
        let literal = declarations.iter().find_map(|it| match it.kind {
            DeclarationKind::Object(literal) => Some((it, literal)),
            _ => None,
        });
        if let Some((declaration, literal)) = literal {
            flags |= self.literal_flags(declaration.file, literal, declaration.doc);
        }
        flags.set(
            ObjectFlags::INCOMPLETE,
            flags.contains(ObjectFlags::INCOMPLETE) || !self.program.reexported_modules(symbol).1,
        );
        self.graph(symbol.file()).object(ObjectType {
            origin: Some(decl_id(symbol)),
            flags,
            ..ObjectType::default()
        })
    }

    /// What its form and its annotation `doc` say about the object literal `literal`.
    pub fn literal_flags(
        &self,
        file: FileId,
        literal: jsc_hir::ExprId,
        doc: Option<jsc_hir::DocId>,
    ) -> ObjectFlags {
        let (rules, file) = (self.rules(file), self.program.file(file));
        let mut flags = ObjectFlags::LITERAL;
        if let ExprKind::Object(entries) = &file[literal].kind {
            flags.set(
                ObjectFlags::OPEN,
                rules.has(Rules::OPEN_LITERALS)
                    || entries.is_empty() && rules.has(Rules::OPEN_EMPTY_LITERALS),
            );
            flags.set(
                ObjectFlags::INCOMPLETE,
                entries.iter().any(|&it| file.key_name(file[it].key).is_none()),
            );
        }
        flags.set(ObjectFlags::STRUCT, file.doc(doc).is_some_and(|doc| doc.has(DocFlags::STRUCT)));
        flags.set(ObjectFlags::DICT, file.doc(doc).is_some_and(|doc| doc.has(DocFlags::DICT)));
        flags
    }
}

pub(crate) fn gives_value(declaration: &Declaration) -> bool {
    !matches!(
        declaration.kind,
        DeclarationKind::Stub | DeclarationKind::Provide | DeclarationKind::TypeAlias(_)
    ) && declaration.item_scope().is_none()
}
