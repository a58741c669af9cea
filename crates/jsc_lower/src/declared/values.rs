//! The types of declared variables, functions, enums and namespaces.

use jsc_diagnostics::Name;
use jsc_hir::{Declaration, DeclarationKind, SymbolId};
use jsc_jsdoc::declarations::{ItemFlags, ItemKind};
use jsc_jsdoc::{Computed, Doc};
use jsc_types::{
    Literal, Member, ObjectFlags, ObjectType, PropertyFlags, Rules, Signature, Type, TypeKind,
};

use super::Part;
use crate::values::{Value, declared};
use crate::{Lowering, decl_id};

impl<'p> Lowering<'p> {
    /// The value that the items of `symbol` give it, unless something before them gives it one.
    pub(crate) fn declared_value(&self, symbol: SymbolId, reader: Rules) -> Option<Value> {
        let declarations = &self.program.symbol(symbol).declarations;
        let first = declarations.first()?;
        if self.is_global_object(symbol) {
            let mut object = ObjectType { origin: Some(decl_id(symbol)), ..ObjectType::default() };
            let is_open = !self.options().no_implicit_any;
            object.flags.set(ObjectFlags::OPEN, is_open);
            return Some(declared(self.graph_with(reader).object(object)));
        }
        if let DeclarationKind::ItemMember(..) = first.kind {
            return self.member_value(first);
        }
        // Items come before all code, so a long list of assignments is not searched.
        if first.item_scope().is_none() && !self.program.is_built_in(first.file) {
            return None;
        }
        let graph = self.graph_with(reader);
        let values = || self.parts(symbol).filter(|it| it.item.is_value());
        let is_block = |it: &Part| matches!(it.item.kind, ItemKind::Namespace | ItemKind::Module);
        let Part { declaration, item } =
            values().find(|it| !is_block(it)).or_else(|| values().next())?;
        if first.item_scope().is_none() && first.kind != DeclarationKind::Import {
            let is_function = item.kind == ItemKind::Function;
            let built_in = self.annotated_type(symbol, first, reader).filter(|_| is_function)?;
            return Some(declared(graph.intersection([self.function_value(symbol), built_in])));
        }
        let ty = match item.kind {
            ItemKind::Function => self.function_value(symbol),
            ItemKind::Class => graph.make(TypeKind::Constructor(decl_id(symbol))),
            ItemKind::EnumMember(_) => graph.make(TypeKind::Enum(decl_id(symbol))),
            ItemKind::Enum => {
                let is_numeric = |it| graph.base(it) == Type::NUMBER;
                let has_numbers = graph.alternatives(self.element_of(symbol)).any(is_numeric);
                let indexers = Vec::from_iter(has_numbers.then_some((Type::NUMBER, Type::STRING)));
                graph.object(ObjectType {
                    origin: Some(decl_id(symbol)),
                    indexers,
                    ..ObjectType::default()
                })
            }
            ItemKind::Module => return None,
            ItemKind::Namespace => self.namespace_type(symbol),
            _ => self.declared_type_of(symbol, declaration, self.program.doc_of(declaration)?),
        };
        let is_constant = matches!(item.kind, ItemKind::EnumMember(_))
            || item.kind == ItemKind::Variable && item.flags.contains(ItemFlags::CONST);
        Some((ty, if is_constant { PropertyFlags::READ_ONLY } else { PropertyFlags::empty() }))
    }

    /// Whether `symbol` is `globalThis`, in a program whose built-ins are TypeScript's.
    fn is_global_object(&self, symbol: SymbolId) -> bool {
        self.program.is_built_in(symbol.file())
            && !self.program.options().library.is_empty()
            && self.program.built_in_file("globalThis") == Some(symbol.file())
            && self.program.symbol(symbol).parent.is_none()
    }

    /// The global `name` as a property of `owner`, if that is `globalThis`.
    pub(super) fn global_property(
        &self,
        owner: SymbolId,
        name: Name,
        reader: Rules,
    ) -> Option<Member> {
        let program = self.program;
        let global = self.is_global_object(owner).then(|| program.global(name, owner.file()))??;
        let is_property = |it: &Declaration| match program.item_of(it) {
            Some(item) => {
                let is_lexical = item.flags.intersects(ItemFlags::CONST | ItemFlags::LEXICAL)
                    || matches!(item.kind, ItemKind::Class | ItemKind::Enum);
                item.is_value() && !is_lexical
            }
            None => {
                program.is_built_in(it.file)
                    || crate::members::is_hoisted(program.file(it.file), name)
            }
        };
        program
            .symbol(global)
            .declarations
            .iter()
            .any(is_property)
            .then(|| self.value(global, reader))
    }

    /// The type that `doc`, which is part of `declaration`, gives `symbol`.
    pub(super) fn declared_type_of(
        &self,
        symbol: SymbolId,
        declaration: &Declaration,
        doc: &Doc,
    ) -> Type {
        let Some((site, written)) = self.declared_site(declaration).zip(doc.declared_type()) else {
            return Type::UNKNOWN;
        };
        let graph = self.graph_with(site.rules);
        if written.computed() == Some(Computed::UniqueSymbol) {
            return graph.literal(Literal::Symbol(decl_id(symbol)));
        }
        let ty = self.lower(site, written);
        // `const a = 1` widens where it is used, and `const a: 1` does not.
        let before = &self.program.file(site.file).source.text[..written.range.start().into()];
        match graph.kind(ty) {
            &TypeKind::Literal { value, .. } if before.trim_ascii_end().ends_with('=') => {
                graph.make(TypeKind::Literal { value, is_fresh: true })
            }
            _ => ty,
        }
    }

    /// The overloads of `symbol`. A call tries those of a later block first.
    fn function_value(&self, symbol: SymbolId) -> Type {
        let graph = self.graph_with(Rules::TYPESCRIPT);
        let mut parts: Vec<Part> =
            self.parts(symbol).filter(|it| it.item.kind == ItemKind::Function).collect();
        if parts.len() > 1 {
            parts.retain(|it| !it.item.flags.contains(ItemFlags::IMPLEMENTATION));
        }
        let origin = self.program.symbol(symbol).properties().next().map(|_| decl_id(symbol));
        let block = |it: &Part| (it.declaration.file, it.item.parent);
        let overloads: Option<Vec<Type>> = (parts.iter())
            .map(|it| {
                let ty = self.declared_type_of(
                    symbol,
                    it.declaration,
                    self.program.doc_of(it.declaration)?,
                );
                let mut signature = Signature { origin, ..graph.signature(ty)?.clone() };
                signature
                    .flags
                    .set(jsc_types::SignatureFlags::PREFERRED, block(it) != block(&parts[0]));
                Some(graph.function(signature))
            })
            .collect();
        overloads.filter(|it| !it.is_empty()).map_or(Type::UNKNOWN, |it| graph.intersection(it))
    }

    /// The type that `symbol` names, if it is a declared enum or a member of one.
    pub(crate) fn declared_enum(&self, symbol: SymbolId) -> Option<Type> {
        let graph = self.graph_with(Rules::TYPESCRIPT);
        let member =
            |it: SymbolId| self.enum_value(it).map(|_| graph.make(TypeKind::Enum(decl_id(it))));
        member(symbol).or_else(|| {
            self.parts(symbol).find(|it| it.item.kind == ItemKind::Enum)?;
            let members = self.program.symbol(symbol).properties().filter_map(|it| member(it.1));
            Some(Some(graph.union(members)).filter(|&it| it != Type::NEVER).unwrap_or(Type::NUMBER))
        })
    }

    /// The declared enum that `symbol` is a member of.
    pub(crate) fn declared_enum_of(&self, symbol: SymbolId) -> Option<SymbolId> {
        let symbol = self.program.symbol(symbol);
        let item = self.program.item_of(symbol.declarations.first()?)?;
        symbol.parent.filter(|_| matches!(item.kind, ItemKind::EnumMember(_)))
    }

    /// The value of `symbol`, if it is a member of a declared enum.
    pub(crate) fn enum_value(&self, symbol: SymbolId) -> Option<Type> {
        let first = self.program.symbol(symbol).declarations.first()?;
        let ItemKind::EnumMember(value) = self.program.item_of(first)?.kind else { return None };
        let graph = self.graph_with(Rules::TYPESCRIPT);
        Some(match value {
            Some(jsc_jsdoc::Literal::String(text)) => graph.literal(Literal::String(text)),
            Some(jsc_jsdoc::Literal::Number(number)) => graph.literal(Literal::number(number)),
            _ => Type::NUMBER,
        })
    }

    /// The value of an import that names a property of what a module assigns to its exports.
    pub fn imported_property(&self, import: SymbolId, reader: Rules) -> Option<Type> {
        let (graph, (owner, path)) =
            (self.graph_with(reader), self.program.nearest_target(import)?);
        let is_stated =
            |it: &&Declaration| it.item_scope().is_some() || it.kind == DeclarationKind::Stub;
        self.program.symbol(owner).declarations.first().filter(is_stated)?;
        path.iter().try_fold(self.value(owner, reader).ty, |owner, &name| {
            Some(graph.read_type(graph.member(graph.expand(owner), name)?))
        })
    }
}
