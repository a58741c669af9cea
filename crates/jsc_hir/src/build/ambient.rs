//! Builds the files of the globals that no input declares.

use jsc_diagnostics::{FileId, TextRange};
use jsc_jsdoc::Ident;
use jsc_jsdoc::declarations::Language;

use super::Builder;
use crate::ambient::Global;
use crate::{
    BindingKind, BuildOptions, Declarator, File, FileRole, PatternKind, Source, StmtKind, VarKind,
};

impl File {
    /// The file that declares `global`.
    pub(crate) fn of_global(id: FileId, global: &Global) -> File {
        let path = format!("<built-in {}>", global.name());
        let source =
            |text: &'static str| Source { path, text: text.into(), role: FileRole::BuiltIn };
        match *global {
            Global::BuiltIn(it) => File::build(id, source(it.source), &BuildOptions::default()),
            Global::Declared(it) => {
                File::of_declarations(id, source(it.source), Language::Declarations)
            }
            Global::Unread(name) => {
                File::build_with(id, source(""), &BuildOptions::default(), |builder| {
                    let range = TextRange::default();
                    let constant = builder.unknown_constant(Ident { name, range }, range);
                    vec![builder.add_stmt(constant, None, range)]
                })
            }
        }
    }
}

impl Builder<'_> {
    /// Declares `name` as a constant whose value, at `value`, is missing.
    pub(super) fn unknown_constant(&mut self, name: Ident, value: TextRange) -> StmtKind {
        let binding = self.scopes.declare(name, BindingKind::Const, true);
        let target = self.add_pattern(PatternKind::Binding(binding), name.range);
        let value = Some(self.missing_expr(value));
        let declarators = Box::new([Declarator { target, value, doc: None }]);
        StmtKind::Var { kind: VarKind::Const, declarators }
    }
}
