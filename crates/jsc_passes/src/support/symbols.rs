//! Questions about symbols and their declarations.

use jsc_hir::{Declaration, DeclarationFlags, ExprId, ExprKind, File, Meaning, Program, SymbolId};
use jsc_jsdoc::DocFlags;

/// Whether the annotation of `declaration` has any of `tags`.
pub(crate) fn is_tagged(program: &Program, declaration: &Declaration, tags: DocFlags) -> bool {
    program.doc_of(declaration).is_some_and(|doc| doc.has(tags))
}

/// The declarations of `symbol` that may say what it is. A name is declared before it is assigned,
/// and generated code assigns one without end.
pub(crate) fn leading_declarations(
    program: &Program,
    symbol: SymbolId,
) -> impl Iterator<Item = &Declaration> {
    const EXAMINED: usize = 16;
    program.symbol(symbol).declarations.iter().take(EXAMINED)
}

/// The first declaration of `symbol` whose annotation has any of `tags`.
pub(crate) fn tagged(program: &Program, symbol: SymbolId, tags: DocFlags) -> Option<&Declaration> {
    leading_declarations(program, symbol).find(|it| is_tagged(program, it, tags))
}

/// Whether `declaration` brings a variable into being, as an assignment to it does not.
pub(crate) fn introduces_variable(declaration: &Declaration) -> bool {
    !declaration.flags.contains(DeclarationFlags::ASSIGNMENT)
}

/// The variable that `expr` is, if it is a plain name.
pub(crate) fn variable_of(program: &Program, file: &File, expr: ExprId) -> Option<SymbolId> {
    match file[expr].kind {
        ExprKind::Name { binding: Some(binding), .. } => Some(program.variable(file.id, binding)),
        ExprKind::Name { name, binding: None } => program.free_name(file.id, name, Meaning::Value),
        _ => None,
    }
}

/// Whether `declaration` says `@suppress {duplicate}`.
pub(crate) fn allows_duplicates(program: &Program, declaration: &Declaration) -> bool {
    program.doc_of(declaration).is_some_and(|doc| doc.suppressed().any(|it| it.name == "duplicate"))
}
