//! The names that exist only in annotations: named `@typedef`s and `@import`s.

use jsc_diagnostics::Name;
use jsc_jsdoc::{DocFlags, Path, TagKind};

use super::Collector;
use crate::DependencyKind;
use crate::{Declaration, DeclarationFlags, DeclarationKind, DocId, ScopeId, Slot, SymbolId};

impl Collector<'_> {
    pub(super) fn declare_type_names(&mut self) {
        let file = self.file;
        if file.is_es_module {
            self.exports();
        }
        for (id, attached) in file.docs.iter() {
            let site = |range| Declaration {
                file: file.id,
                kind: DeclarationKind::Stub,
                doc: Some(id),
                node: None,
                function: file[attached.scope].function,
                range,
                flags: DeclarationFlags::empty(),
            };
            if attached.doc.has(DocFlags::TYPEDEF) {
                for (position, tag) in (0..).zip(&attached.doc.tags) {
                    let TagKind::Alias(alias) = &tag.kind else { continue };
                    let Some(path) = &alias.name else { continue };
                    let Some(symbol) = self.type_place(path, id) else { continue };
                    let kind = DeclarationKind::TypeAlias(position);
                    self.symbol(symbol).declarations.push(Declaration { kind, ..site(path.range) });
                }
            }
            for tag in &attached.doc.tags {
                let TagKind::Import(import) = &tag.kind else { continue };
                self.depend(DependencyKind::TypeImport, import.specifier);
                for name in &import.names {
                    let symbol = self.local_type(attached.scope, name.local.name);
                    let site = Declaration { doc: None, ..site(name.local.range) };
                    self.declare_alias(
                        symbol,
                        site,
                        self.imported(import.specifier, name.imported),
                    );
                }
            }
        }
    }

    pub(super) fn local_type(&mut self, scope: ScopeId, name: Name) -> SymbolId {
        let known = self.summary.type_names.get(&(scope, name)).copied();
        let symbol = known.unwrap_or_else(|| self.new_symbol(Slot::Named(name), None));
        self.summary.type_names.insert((scope, name), symbol);
        symbol
    }

    /// The symbol of the type `path`. At the top level it is exported, or global in a script.
    fn type_place(&mut self, path: &Path, doc: DocId) -> Option<SymbolId> {
        let mut scope = self.file[doc].scope;
        // A typedef among the members of a class belongs to the scope around the class.
        if let crate::ScopeKind::Class(_) = self.file[scope].kind {
            scope = self.file[scope].parent?;
        }
        let (&first, rest) = path.segments.split_first()?;
        let variable = self.file.visible_binding(scope, first).filter(|_| !rest.is_empty());
        let mut symbol = match variable {
            Some(binding) => self.variable(binding),
            None if scope == self.file.top_scope() || self.summary.items.contains_idx(scope) => {
                let types = match self.summary.items.get(scope).copied().or(self.summary.exports) {
                    Some(exports) => self.member(exports, Slot::Types),
                    None => self.global(Slot::Types),
                };
                let symbol = self.member(types, Slot::Named(first));
                self.summary.type_names.insert((scope, first), symbol);
                symbol
            }
            None => self.local_type(scope, first),
        };
        for &name in rest {
            let types = self.member(symbol, Slot::Types);
            symbol = self.member(types, Slot::Named(name));
        }
        Some(symbol)
    }
}
