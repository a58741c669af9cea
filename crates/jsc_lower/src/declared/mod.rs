//! TypeScript's declarations to types.
//!
//! All that declare one name share a symbol, whatever they mean: `interface Map` and `var Map` are
//! its type and its value. Their written types are lowered as those of annotations are.

mod classes;
mod members;
mod values;

use jsc_diagnostics::Name;
use jsc_hir::{Declaration, ScopeId, SymbolId};
use jsc_jsdoc::declarations::{Body, Item, ItemKind};
use jsc_types::Type;

pub(crate) use self::members::is_nameless;
use crate::{Definition, Lowering, Site};

/// One item among the declarations of a symbol.
#[derive(Clone, Copy)]
pub(crate) struct Part<'p> {
    declaration: &'p Declaration,
    item: &'p Item,
}

impl<'p> Lowering<'p> {
    fn parts(&self, symbol: SymbolId) -> impl DoubleEndedIterator<Item = Part<'p>> + use<'p> {
        let program = self.program;
        let part =
            move |declaration| Some(Part { declaration, item: program.item_of(declaration)? });
        program.symbol(symbol).declarations.iter().filter_map(part)
    }

    /// The classes and interfaces among the parts of `symbol`, with what they state.
    fn bodies(
        &self,
        symbol: SymbolId,
    ) -> impl DoubleEndedIterator<Item = (Part<'p>, &'p Body)> + use<'p> {
        let program = self.program;
        let parts = self.parts(symbol);
        parts
            .filter(|it| matches!(it.item.kind, ItemKind::Class | ItemKind::Interface))
            .filter_map(move |it| Some((it, program.body_of(it.declaration)?)))
    }

    /// The site of the types that the item or the member `declaration` writes.
    pub(crate) fn declared_site(&self, declaration: &Declaration) -> Option<Site> {
        let (file, scope) = (declaration.file, declaration.item_scope()?);
        Some(Site { scope, ..self.top_site(file, self.rules(file)) })
    }

    /// What makes `symbol` a type, given that the item `declaration` is the first that may.
    pub(crate) fn declared_definition(
        &self,
        symbol: SymbolId,
        declaration: &'p Declaration,
    ) -> Option<Definition<'p>> {
        match self.program.item_of(declaration)?.kind {
            ItemKind::Enum | ItemKind::EnumMember(_) => Some(Definition::Enum(declaration)),
            ItemKind::Alias => Some(Definition::Alias(
                declaration,
                self.program.doc_of(declaration)?.aliases().next()?,
            )),
            ItemKind::Class | ItemKind::Interface => {
                // The others may leave out defaults, and the parameters that have one.
                let fullness = |(part, body): &(Part, &Body)| {
                    let parameters = body.doc.type_parameters();
                    let stated = parameters.map(|it| 2 + usize::from(it.default.is_some()));
                    (stated.sum::<usize>(), part.item.kind == ItemKind::Class)
                };
                Some(Definition::Class(
                    self.bodies(symbol).rev().max_by_key(fullness)?.0.declaration,
                ))
            }
            _ => None,
        }
    }

    /// The type parameter `name` of the item with `scope`. Merged items share theirs, by position.
    pub(crate) fn parameter_of_item(&self, site: Site, scope: ScopeId, name: Name) -> Option<Type> {
        let (item, body) = self.program.item(site.file, scope)?;
        let position = body.doc.type_parameters().position(|it| it.name.name == name)?;
        let own = || {
            Some(self.parameter(Site { scope, ..site }, body.doc.type_parameters().nth(position)?))
        };
        if item.kind == ItemKind::Alias {
            return own();
        }
        let shared = self.type_parameters(self.program.item_symbol(site.file, scope)?);
        shared.get(position).copied().or_else(own)
    }

    /// The declared class or interface that `site` is in.
    pub fn declared_owner(&self, site: Site) -> Option<SymbolId> {
        let (item, _) = self.program.item(site.file, site.scope)?;
        let has_members = matches!(item.kind, ItemKind::Class | ItemKind::Interface);
        self.program.item_symbol(site.file, site.scope).filter(|_| has_members)
    }
}
