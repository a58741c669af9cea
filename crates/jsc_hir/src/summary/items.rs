//! The symbols of a file that only declares.

use std::sync::OnceLock;

use jsc_diagnostics::Name;
use jsc_jsdoc::declarations::{Item, ItemFlags, ItemKind, Outline, Target};

use super::Collector;
use crate::declared::item_scope;
use crate::symbol::{Reference, Root};
use crate::{Declaration, DeclarationFlags, DeclarationKind, ModuleKind, Slot, SymbolId};

/// One `declare module`.
#[derive(Debug)]
pub(crate) struct DeclaredModule {
    pub(crate) specifier: Name,
    pub(crate) exports: SymbolId,
    /// Whether it adds to a module that is declared elsewhere.
    pub(crate) is_augmentation: bool,
}

impl Collector<'_> {
    pub(super) fn declare_items(&mut self, outline: &Outline) {
        self.summary.symbols.reserve(outline.items.len());
        self.summary.members = outline.items.iter().map(|_| OnceLock::new()).collect();
        if outline.is_module {
            self.summary.kind = ModuleKind::Es;
            let exports = self.exports();
            self.summary.items.insert(item_scope(0), exports);
        }
        for (position, item) in (0..).zip(&outline.items).skip(1) {
            self.declare_item(outline, position, item);
        }
    }

    fn declare_item(&mut self, outline: &Outline, position: u32, item: &Item) {
        let (file, scope, name) = (self.file.id, item_scope(position), item.name.name);
        let block = self.summary.items.get(item_scope(item.parent)).copied();
        let mut flags = DeclarationFlags::empty();
        flags.set(DeclarationFlags::CONSTANT, item.flags.contains(ItemFlags::CONST));
        let (kind, range) = (DeclarationKind::Item(scope), item.name.range);
        let site = Declaration { file, kind, doc: None, node: None, function: None, range, flags };
        let reference = |target: &Target| match (target.module, target.path.split_first()) {
            (Some(module), _) => {
                Reference { root: Root::Module(file, module), path: target.path.clone() }
            }
            (None, Some((&first, rest))) => Reference {
                root: Root::Scoped(file, item_scope(item.parent), first),
                path: rest.into(),
            },
            (None, None) => Reference::to(Root::Unread),
        };
        let symbol = match (&item.kind, block) {
            (ItemKind::Import(target), _) => {
                let local = match block.is_none() && !outline.is_module && item.parent == 0 {
                    true => self.global(Slot::Named(name)),
                    false => self.local_type(item_scope(item.parent), name),
                };
                self.declare_alias(local, site, reference(target));
                if let Some(block) = block.filter(|_| item.flags.contains(ItemFlags::EXPORTED)) {
                    let exported = self.member(block, Slot::Named(name));
                    self.declare_alias(exported, site, reference(target));
                }
                return;
            }
            (ItemKind::Export(target), Some(block)) => {
                let exported = self.member(block, Slot::Named(name));
                return self.declare_alias(exported, site, reference(target));
            }
            (ItemKind::ExportAssignment(target), Some(block)) => {
                return self.declare_alias(block, site, reference(target));
            }
            (ItemKind::ExportAll, Some(block)) => {
                return self.summary.reexported.push((block, name));
            }
            (ItemKind::GlobalName, Some(block)) => {
                let global = self.global(Slot::Named(name));
                return self.declare_alias(global, site, Reference::to(Root::Symbol(block)));
            }
            (ItemKind::Export(_) | ItemKind::ExportAssignment(_), _)
            | (ItemKind::ExportAll | ItemKind::GlobalName | ItemKind::Global, _) => return,
            (ItemKind::Namespace, None) if name == "globalThis" => return,
            (ItemKind::Module, _) => {
                let exports = self.new_symbol(Slot::Exports, None);
                let is_augmentation = outline.is_module || item.parent != 0;
                self.summary.modules.push(DeclaredModule {
                    specifier: name,
                    exports,
                    is_augmentation,
                });
                if item.flags.contains(ItemFlags::SHORTHAND) {
                    return self.declare_alias(exports, site, Reference::to(Root::Unread));
                }
                exports
            }
            (_, None) => self.global(Slot::Named(name)),
            (_, Some(block)) => {
                self.symbol_in_block(&outline.items[item.parent as usize], block, item, site)
            }
        };
        if matches!(item.kind, ItemKind::Class | ItemKind::Interface) {
            self.member(symbol, Slot::Prototype);
        }
        self.summary.items.insert(scope, symbol);
        self.declare(symbol, site, kind);
    }

    /// The symbol of `item`, which is in `outer`, whose own is `block`.
    fn symbol_in_block(
        &mut self,
        outer: &Item,
        block: SymbolId,
        item: &Item,
        site: Declaration,
    ) -> SymbolId {
        let (scope, name) = (item_scope(item.parent), item.name.name);
        let exports_all =
            outer.flags & (ItemFlags::AMBIENT | ItemFlags::LISTS_EXPORTS) == ItemFlags::AMBIENT;
        if item.flags.contains(ItemFlags::DEFAULT) {
            let (local, default) =
                (self.local_type(scope, name), self.member(block, Slot::Named("default".into())));
            if !self.symbol(default).is_alias() {
                self.declare_alias(default, site, Reference::to(Root::Symbol(local)));
            }
            local
        } else if item.flags.contains(ItemFlags::EXPORTED) || exports_all {
            self.member(block, Slot::Named(name))
        } else {
            self.local_type(scope, name)
        }
    }
}
