//! Small questions that several of these passes ask.

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange, TextSize};
use jsc_hir::{
    Declaration, DeclarationFlags, DeclarationKind, ExprId, ExprKind, File, FunctionBody,
    FunctionId, Meaning, Program, SymbolId,
};
use jsc_jsdoc::DocFlags;
use jsc_lower::{Dialect, Lowering};

use crate::Context;

/// Whether Closure's rules about declarations apply in `file`.
pub(super) fn follows_closure(lowering: &Lowering<'_>, file: FileId) -> bool {
    !matches!(lowering.dialect(file), Dialect::TypeScript | Dialect::Flow)
}

/// Whether Closure's rules about declarations apply in the file being checked.
pub(super) fn is_closure(context: &Context<'_>) -> bool {
    follows_closure(context.lowering(), context.file().id)
}

/// Reports a breach of one of Closure's rules, if those apply where it is.
pub(super) fn report_in_closure(context: &Context<'_>, diagnostic: Diagnostic) {
    if follows_closure(context.lowering(), diagnostic.span.file) {
        context.report(diagnostic);
    }
}

/// Labels `span`, unless it is in a built-in, which the user cannot open.
pub(super) fn relate(program: &Program, to: Diagnostic, span: Span, text: &str) -> Diagnostic {
    if program.is_built_in(span.file) || span == to.span { to } else { to.with_related(span, text) }
}

/// Labels the first declaration of `symbol`.
pub(super) fn relate_symbol(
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

/// Whether the annotation of `declaration` has any of `tags`.
pub(super) fn is_tagged(program: &Program, declaration: &Declaration, tags: DocFlags) -> bool {
    program.doc_of(declaration).is_some_and(|doc| doc.has(tags))
}

/// The first declaration of `symbol` whose annotation has any of `tags`.
pub(super) fn tagged(program: &Program, symbol: SymbolId, tags: DocFlags) -> Option<&Declaration> {
    // A name is declared before it is assigned, and generated code assigns one without end.
    const EXAMINED: usize = 16;
    let mut declarations = program.symbol(symbol).declarations.iter().take(EXAMINED);
    declarations.find(|it| is_tagged(program, it, tags))
}

/// Whether `declaration` brings a variable into being, as an assignment to it does not.
pub(super) fn introduces_variable(declaration: &Declaration) -> bool {
    !declaration.flags.contains(DeclarationFlags::ASSIGNMENT)
}

/// The variable that `expr` is, if it is a plain name.
pub(super) fn variable_of(program: &Program, file: &File, expr: ExprId) -> Option<SymbolId> {
    match file[expr].kind {
        ExprKind::Name { binding: Some(binding), .. } => Some(program.variable(file.id, binding)),
        ExprKind::Name { name, binding: None } => program.free_name(file.id, name, Meaning::Value),
        _ => None,
    }
}

/// What the assignment, `++` or `--` with the form `kind` writes to.
pub(super) fn written_by(kind: &ExprKind) -> Option<ExprId> {
    match *kind {
        ExprKind::Assign { target, .. } | ExprKind::Update { operand: target, .. } => Some(target),
        _ => None,
    }
}

/// Whether `function` has nothing between its braces.
pub(super) fn has_empty_body(file: &File, function: FunctionId) -> bool {
    matches!(&file[function].body, FunctionBody::Block(body) if body.is_empty())
}

/// The first word of `range`, which stands for a whole function, class or statement.
pub(super) fn first_word(file: &File, range: TextRange) -> Span {
    let text = file.text(range);
    let first = text.chars().next().map_or(0, char::len_utf8);
    let length = text.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(text.len());
    file.span(TextRange::at(range.start(), TextSize::of(&text[..length.max(first)])))
}

/// Where to report on `function` as a whole.
pub(super) fn function_head(file: &File, function: FunctionId) -> Span {
    let function = &file[function];
    function.name.map_or_else(|| first_word(file, function.range), |name| file.span(name.range))
}

/// Where to report on the class or function that `declaration` gives: at its name, unless the
/// value starts on a later line, where Closure Compiler reports.
pub(super) fn value_head(program: &Program, declaration: &Declaration) -> Span {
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

/// The functions around `range`, from the inside out.
pub(super) fn functions_around(file: &File, range: TextRange) -> impl Iterator<Item = FunctionId> {
    // Functions are numbered in the order in which they start.
    let id = |index: usize| FunctionId::from_raw((index as u32).into());
    let (mut low, mut high) = (0, file.functions.len());
    while low < high {
        let middle = low.midpoint(high);
        if file[id(middle)].range.start() <= range.start() {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    let outward = |&it: &FunctionId| file[file[file[it].scope].parent?].function;
    std::iter::successors(low.checked_sub(1).map(id), outward)
        .filter(move |&it| file[it].range.contains_range(range))
}
