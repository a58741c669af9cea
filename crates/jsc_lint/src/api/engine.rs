//! What the handles ask of lowering and inference.

use jsc_diagnostics::FileId;
use jsc_hir::{Declaration, ExprId, File, FunctionId, Program, SymbolId};
use jsc_jsdoc::TypeExpr;
use jsc_lower::{Definition, Origin, Resolution, Site};
use jsc_types::{Graph, Type};

use super::Indexes;
use crate::Context;

/// A [`Context`] without its inner lifetime, so that a handle needs only one.
pub(crate) trait Engine {
    fn program(&self) -> &Program;
    /// The file being checked.
    fn file(&self) -> &File;
    /// Under the rules of the file being checked.
    fn graph(&self) -> Graph<'_>;
    fn indexes(&self) -> &Indexes;
    /// Has the file being checked depend on all the code of `file`.
    fn note_entry(&self, file: FileId);

    /// Unknown outside the file being checked, and where inference has not run.
    fn type_of(&self, file: FileId, expr: ExprId) -> Type;
    fn origin_of(&self, file: FileId, expr: ExprId) -> Option<Origin>;
    fn required_result(&self, file: FileId, function: FunctionId) -> Option<Type>;
    fn can_fall_through(&self, file: FileId, function: FunctionId) -> Option<bool>;
    fn function_type(&self, file: FileId, function: FunctionId) -> Type;

    /// The top level of the file being checked.
    fn top_site(&self) -> Site;
    fn site_of(&self, declaration: &Declaration) -> Option<Site>;
    fn lower(&self, site: Site, written: &TypeExpr) -> Type;
    fn resolve(&self, site: Site, written: &TypeExpr) -> Resolution;

    fn definition(&self, symbol: SymbolId) -> Option<Definition<'_>>;
    fn value(&self, symbol: SymbolId) -> Type;
    fn stated_type(&self, symbol: SymbolId) -> Option<Type>;
    fn overridden(&self, symbol: SymbolId) -> Option<Type>;
    fn type_parameters(&self, symbol: SymbolId) -> Vec<Type>;
    fn defines_string_form(&self, symbol: SymbolId) -> bool;
}

impl Engine for Context<'_> {
    fn program(&self) -> &Program {
        self.lowering.program
    }

    fn file(&self) -> &File {
        self.file
    }

    fn graph(&self) -> Graph<'_> {
        self.lowering.graph(self.file.id)
    }

    fn note_entry(&self, file: FileId) {
        self.lowering.note_entry(file);
    }

    fn indexes(&self) -> &Indexes {
        &self.indexes
    }

    fn type_of(&self, file: FileId, expr: ExprId) -> Type {
        let types = self.types.as_ref().filter(|it| it.file == file);
        types.map_or(Type::UNKNOWN, |it| it.type_of(expr))
    }

    fn origin_of(&self, file: FileId, expr: ExprId) -> Option<Origin> {
        self.types.as_ref().filter(|it| it.file == file)?;
        self.why_unknown(expr)
    }

    fn required_result(&self, file: FileId, function: FunctionId) -> Option<Type> {
        self.types.as_ref().filter(|it| it.file == file)?.required_result(function)
    }

    fn can_fall_through(&self, file: FileId, function: FunctionId) -> Option<bool> {
        Some(self.types.as_ref().filter(|it| it.file == file)?.can_fall_through(function))
    }

    fn function_type(&self, file: FileId, function: FunctionId) -> Type {
        self.lowering.function_type(file, function)
    }

    fn top_site(&self) -> Site {
        self.lowering.top_site(self.file.id, self.lowering.rules(self.file.id))
    }

    fn site_of(&self, declaration: &Declaration) -> Option<Site> {
        self.lowering.site_of(declaration)
    }

    fn lower(&self, site: Site, written: &TypeExpr) -> Type {
        self.lowering.lower(site, written)
    }

    fn resolve(&self, site: Site, written: &TypeExpr) -> Resolution {
        self.lowering.resolve_written(site, written)
    }

    fn definition(&self, symbol: SymbolId) -> Option<Definition<'_>> {
        self.lowering.definition(symbol)
    }

    fn value(&self, symbol: SymbolId) -> Type {
        self.lowering.value(symbol, self.lowering.rules(self.file.id)).ty
    }

    fn stated_type(&self, symbol: SymbolId) -> Option<Type> {
        self.lowering.stated_type(symbol, self.lowering.rules(self.file.id))
    }

    fn overridden(&self, symbol: SymbolId) -> Option<Type> {
        self.lowering.overridden(symbol, self.lowering.rules(self.file.id)).map(|it| it.ty)
    }

    fn type_parameters(&self, symbol: SymbolId) -> Vec<Type> {
        self.lowering.type_parameters(symbol)
    }

    fn defines_string_form(&self, symbol: SymbolId) -> bool {
        self.lowering.defines_string_form(symbol)
    }
}

/// A file, as seen from the one being checked.
#[derive(Clone, Copy)]
pub(crate) struct View<'c> {
    pub(super) engine: &'c dyn Engine,
    pub(super) file: &'c File,
}

impl<'c> View<'c> {
    pub(super) fn own(engine: &'c dyn Engine) -> Self {
        Self { engine, file: engine.file() }
    }

    pub(super) fn of(engine: &'c dyn Engine, file: FileId) -> Self {
        engine.note_entry(file);
        Self { engine, file: engine.program().file(file) }
    }
}
