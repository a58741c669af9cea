//! The modules of Flow's library definitions.

use jsc_diagnostics::Name;

use super::Collector;
use super::items::DeclaredModule;
use crate::build::ModuleForm;
use crate::symbol::{Reference, Root};
use crate::{
    DeclarationKind, Export, ExprKind, ModuleKind, Node, ScopeId, Slot, StmtId, StmtKind, SymbolId,
};

impl Collector<'_> {
    /// Declares what `stmt` does, if it is `declare module` in either form.
    pub(super) fn declare_module_form(&mut self, stmt: StmtId) -> bool {
        let file = self.file;
        match (file.module_form(stmt), &file[stmt].kind) {
            (Some(ModuleForm::Block(specifier, scope)), StmtKind::Block(body)) => {
                self.declare_module(specifier, scope, body);
            }
            (Some(ModuleForm::WholeExports), &StmtKind::Expr(value)) => {
                let ExprKind::Cast { doc, .. } = file[value].kind else { return true };
                let (exports, range) = (self.exports(), file[stmt].range);
                let declaration = self.declaration(Node::Stmt(stmt), range, Some(doc));
                self.declare(exports, declaration, DeclarationKind::Stub);
            }
            _ => return false,
        }
        true
    }

    fn declare_module(&mut self, specifier: Name, scope: ScopeId, body: &[StmtId]) {
        let (file, exports) = (self.file, self.new_symbol(Slot::Exports, None));
        self.summary.modules.push(DeclaredModule { specifier, exports, is_augmentation: false });
        self.summary.items.insert(scope, exports);
        let kind = std::mem::replace(&mut self.summary.kind, ModuleKind::Es);
        let outer = self.summary.exports.replace(exports);
        // A block that does not say which values it exports does so for all.
        let is_explicit = body.iter().any(|&it| match &file[it].kind {
            StmtKind::Export(export) => {
                !matches!(**export, Export::Declaration(it) if matches!(file[it].kind, StmtKind::Missing))
            }
            _ => file.module_form(it).is_some(),
        });
        for &stmt in body {
            self.visit(Node::Stmt(stmt));
            if !is_explicit {
                self.export_declared(stmt, Node::Stmt(stmt));
            } else if let StmtKind::Class(_) = file[stmt].kind {
                self.export_as_type(stmt, exports);
            }
        }
        (self.summary.kind, self.summary.exports) = (kind, outer);
    }

    /// Lets `import type` name the class that `stmt` declares.
    fn export_as_type(&mut self, stmt: StmtId, exports: SymbolId) {
        for binding in self.file.declared_bindings(stmt) {
            let types = self.member(exports, Slot::Types);
            let exported = self.member(types, Slot::Named(self.file[binding].name));
            let class = Root::Symbol(self.variable(binding));
            self.alias(exported, Reference::to(class));
        }
    }
}
