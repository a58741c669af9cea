//! Imports and exports.

use jsc_diagnostics::Name;
use jsc_jsdoc::Ident;
use jsc_syntax::ast::{self, AstNode};
use jsc_syntax::{SyntaxKind, Token};

use super::{Builder, end_of, key_ident, name_ident, token_ident};
use crate::{BindingKind, DocId, Export, Import, StmtId, StmtKind};

impl Builder<'_> {
    /// Flow's `import typeof` declares types rather than variables, so those go into `doc`.
    pub(super) fn import(&mut self, import: ast::ImportDecl, doc: &mut Option<DocId>) -> StmtKind {
        let is_typeof = |modifier: Option<Token>| {
            modifier.or(import.modifier_token()).is_some_and(|it| it.kind() == SyntaxKind::TypeofKw)
        };
        let default = import.default_binding().map(name_ident).map(|local| {
            (Some(Ident { name: Name::from("default"), ..local }), local, is_typeof(None))
        });
        let namespace = import.namespace_import().and_then(|it| it.name());
        let namespace = namespace.map(|local| (None, name_ident(local), is_typeof(None)));
        let listed = import.specifiers().filter_map(|specifier| {
            let local = name_ident(specifier.name()?);
            let imported = specifier.imported_token().map_or(local, token_ident);
            Some((Some(imported), local, is_typeof(specifier.modifier_token())))
        });
        let (mut names, mut types) = (Vec::new(), Vec::new());
        for (imported, local, is_type) in default.into_iter().chain(namespace).chain(listed) {
            match is_type {
                true => types.push((imported, local)),
                false => {
                    names.push((imported, self.scopes.declare(local, BindingKind::Import, true)))
                }
            }
        }
        let Some(specifier) = import.module_token().map(token_ident) else {
            return StmtKind::Missing;
        };
        *doc = self.typeof_imports(specifier, &types, import.range()).or(*doc);
        StmtKind::Import(Box::new(Import { specifier, names: names.into() }))
    }

    pub(super) fn export_declaration(
        &mut self,
        export: ast::ExportDecl,
        doc: Option<DocId>,
    ) -> StmtKind {
        let Some(declaration) = export.declaration() else { return StmtKind::Missing };
        self.export_decorators = self.decorators(export.decorators());
        exporting(Export::Declaration(self.exported(declaration, doc)))
    }

    fn exported(&mut self, declaration: ast::Stmt, doc: Option<DocId>) -> StmtId {
        let id = self.stmt(declaration, doc);
        self.export_decorators.clear();
        id
    }

    pub(super) fn export_default(
        &mut self,
        export: ast::ExportDefault,
        doc: Option<DocId>,
    ) -> StmtKind {
        let value = export.value();
        if let Some(declaration) = value.and_then(|value| ast::Stmt::cast(value.syntax())) {
            self.export_decorators = self.decorators(export.decorators());
            return exporting(Export::Default(self.exported(declaration, doc)));
        }
        let value = match value {
            Some(ast::DefaultExport::Expr(value)) => self.documented_expr(value, doc),
            Some(ast::DefaultExport::Type(ty)) => self.ambient_value(ty),
            _ => self.missing_expr(end_of(export.range())),
        };
        let range = self.exprs[value].range;
        exporting(Export::Default(self.add_stmt(StmtKind::Expr(value), doc, range)))
    }

    pub(super) fn export_named(&mut self, export: ast::ExportNamed) -> StmtKind {
        let names = export.specifiers().filter_map(|specifier| {
            let local = match specifier.local()? {
                ast::ExportedLocal::NameRef(it) => {
                    Ident { name: Name::from(&it.text()), range: it.range() }
                }
                ast::ExportedLocal::PropertyName(it) => key_ident(it),
            };
            Some((local, specifier.exported_token().map_or(local, token_ident)))
        });
        exporting(match export.module_token() {
            Some(module) => Export::From(
                token_ident(module),
                names.map(|(there, exported)| (Some(there), exported)).collect(),
            ),
            None => Export::Locals(
                names.map(|(local, exported)| (self.name(local), exported)).collect(),
            ),
        })
    }
}

pub(super) fn export_all(export: ast::ExportAll) -> StmtKind {
    let Some(module) = export.module_token().map(token_ident) else { return StmtKind::Missing };
    exporting(match export.exported() {
        Some(exported) => Export::From(module, Box::new([(None, key_ident(exported))])),
        None => Export::All(module),
    })
}

fn exporting(export: Export) -> StmtKind {
    StmtKind::Export(Box::new(export))
}
