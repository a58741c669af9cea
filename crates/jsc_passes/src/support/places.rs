//! Where a finding is shown, and what it points back to.

use jsc_diagnostics::{Diagnostic, Span, TextRange, TextSize};
use jsc_hir::{Declaration, DeclarationKind, File, FunctionId, Program, SymbolId};

/// The first word of `range`, which stands for a whole function, class or statement.
pub(crate) fn first_word(file: &File, range: TextRange) -> Span {
    let text = file.text(range);
    let first = text.chars().next().map_or(0, char::len_utf8);
    let length = text.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(text.len());
    file.span(TextRange::at(range.start(), TextSize::of(&text[..length.max(first)])))
}

/// Where to report on `function` as a whole.
pub(crate) fn function_head(file: &File, function: FunctionId) -> Span {
    let function = &file[function];
    function.name.map_or_else(|| first_word(file, function.range), |name| file.span(name.range))
}

/// Where to report on the class or function that `declaration` gives: at its name, unless the
/// value starts on a later line, where Closure Compiler reports.
pub(crate) fn value_head(program: &Program, declaration: &Declaration) -> Span {
    let file = program.file(declaration.file);
    let value = match declaration.kind {
        DeclarationKind::Class(class) => file[class].range,
        DeclarationKind::Function(function) => file[function].range,
        _ => return declaration.span(),
    };
    let name = declaration.range;
    let is_below = name.end() < value.start()
        && file.text(TextRange::new(name.end(), value.start())).contains('\n');
    if is_below || name == value { first_word(file, value) } else { declaration.span() }
}

/// Labels `span`, unless it is in a built-in, which the user cannot open.
pub(crate) fn relate(program: &Program, to: Diagnostic, span: Span, text: &str) -> Diagnostic {
    if program.is_built_in(span.file) || span == to.span { to } else { to.with_related(span, text) }
}

/// Labels the first declaration of `symbol`.
pub(crate) fn relate_symbol(
    program: &Program,
    to: Diagnostic,
    symbol: Option<SymbolId>,
    text: &str,
) -> Diagnostic {
    match symbol.and_then(|it| program.symbol(it).declarations.first()) {
        Some(declaration) => relate(program, to, declaration.span(), text),
        None => to,
    }
}

/// The start of `range`, up to the end of its line, so that a finding on a long statement does not
/// quote all of it.
pub(crate) fn head(file: &File, range: TextRange) -> Span {
    const LONGEST: usize = 100;
    let text = file.text(range);
    let start = &text[..text.floor_char_boundary(LONGEST)];
    let line = start.lines().next().unwrap_or_default().trim_end();
    file.span(TextRange::at(range.start(), TextSize::of(line)))
}

/// The first `length` bytes of `range`.
pub(crate) fn prefix(range: TextRange, length: u32) -> TextRange {
    TextRange::at(range.start(), range.len().min(length.into()))
}
