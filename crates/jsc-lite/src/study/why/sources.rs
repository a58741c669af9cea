//! From the origin of an unknown type to the place at which the user can give it one.

use jsc_diagnostics::{FileId, Span, TextRange, TextSize};
use jsc_hir::{BindingKind, ExprId, ExprKind, File, Function, FunctionKind, Program};
use jsc_infer::{Link, Subject};
use jsc_lower::{Cause, Lowering, Origin, Route};
use jsc_types::Type;
use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::study::analysis::Analysis;
use crate::study::notation::abridged;
use crate::study::{Place, Study, variant_name};

/// Mentions of a property that are longer than this are not compared.
const LONGEST_NAME: TextSize = TextSize::new(200);

/// The place in the inputs at which an unknown type arises, or through which it enters them.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct UnknownOrigin {
    /// Where it is.
    pub place: Place,
    /// The start of the text there.
    pub text: String,
    /// The [name](crate::lint::Cause::name) of its cause.
    pub cause: &'static str,
    /// What is there: `parameter`, `result`, `this`, `variable`, `object`, `property`, `array`,
    /// `call`, `annotation`, `import`, `name`, `outside` or `expression`.
    pub kind: String,
    /// What is wrong and what would help, in words.
    pub advice: &'static str,
}

/// An [`UnknownOrigin`] before it is put into words.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::study) struct Source {
    pub(in crate::study) span: Span,
    pub(in crate::study) cause: Cause,
    /// What is there, unless the code at `span` tells.
    kind: Option<Kind>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Parameter,
    Result,
    This,
    Variable,
    /// A local variable whose type lacks what is read from it.
    Object,
    Property,
    Array,
    Call,
    Annotation,
    Import,
    Name,
    /// A value from a built-in or a dependency.
    Outside,
    Expression,
}

fn is_input(program: &Program, file: FileId) -> bool {
    !program.is_built_in(file) && program.file(file).is_checked()
}

/// Finds the source for each origin.
pub(super) struct Sources<'a> {
    program: &'a Program,
    /// For each file that was needed, [`shared_places`].
    shared: FxHashMap<FileId, FxHashMap<TextRange, (TextRange, Kind)>>,
}

impl<'a> Sources<'a> {
    pub(super) fn new(program: &'a Program) -> Self {
        Self { program, shared: FxHashMap::default() }
    }

    /// `trail` is asked for only if `origin` is outside the inputs.
    pub(super) fn of(&mut self, origin: Origin, trail: impl FnOnce() -> Vec<Link>) -> Source {
        let (program, Origin { cause, span, .. }) = (self.program, origin);
        if !is_input(program, span.file) {
            let trail = trail();
            let inside = || trail.iter().rev().filter(|it| is_input(program, it.span.file));
            let entry = inside().find(|it| it.route.is_empty()).or(inside().next());
            return Source {
                span: entry.map_or(span, |it| it.span),
                cause,
                kind: Some(Kind::Outside),
            };
        }
        let file = program.file(span.file);
        if cause == Cause::Unannotated
            && let places = self.shared.entry(file.id).or_insert_with(|| shared_places(file))
            && let Some(&(range, kind)) = places.get(&span.range)
        {
            return Source { span: file.span(range), cause, kind: Some(kind) };
        }
        Source { span, cause, kind: None }
    }
}

/// One annotation serves each `this` of a function, each property of a variable, and each mention of
/// a dotted name. This gives its place for each of those.
fn shared_places(file: &File) -> FxHashMap<TextRange, (TextRange, Kind)> {
    let (mut places, mut first_mentions) = (FxHashMap::default(), FxHashMap::default());
    let mut functions: Vec<&Function> = file.functions.values().collect();
    functions.retain(|it| it.kind != FunctionKind::Arrow);
    functions.sort_by_key(|it| it.range.start());
    for expr in file.exprs.values() {
        let range = expr.range;
        let place = match expr.kind {
            ExprKind::This => {
                let begun =
                    &functions[..functions.partition_point(|it| it.range.start() < range.start())];
                let owner = begun.iter().rev().find(|it| it.range.contains_range(range));
                (owner.map_or(range, |it| head(it)), Kind::This)
            }
            ExprKind::Member { object, .. } | ExprKind::Index { object, .. } => {
                match file.named_binding(object).map(|it| &file[it]) {
                    Some(it) if it.scope != file.top_scope() => (it.range, Kind::Object),
                    _ if range.len() > LONGEST_NAME => continue,
                    _ => (*first_mentions.entry(file.text(range)).or_insert(range), Kind::Property),
                }
            }
            _ => continue,
        };
        places.insert(range, place);
    }
    places
}

fn head(function: &Function) -> TextRange {
    function.name.map_or(function.range, |it| it.range)
}

impl Analysis<'_> {
    /// Each expression of `file` whose type is unknown, with the source of that.
    pub(in crate::study) fn unknowns(
        &self,
        lowering: &Lowering<'_>,
        file: &File,
    ) -> FxHashMap<ExprId, Source> {
        let expressions = self.types(file.id).into_iter().flat_map(|it| it.expressions());
        let mut sources = Sources::new(lowering.program);
        self.with_origins(lowering, |origins| {
            let source = |(id, _)| {
                let trail = || {
                    let (subject, mut trail) = (Subject::Expr(file.id, id), Vec::new());
                    origins.trail(subject, &Route::default(), |link| trail.push(link.clone()));
                    trail
                };
                Some((id, sources.of(origins.of(file.id, id)?, trail)))
            };
            expressions.filter(|it| it.1 == Type::UNKNOWN).filter_map(source).collect()
        })
    }
}

impl Study {
    /// Puts each of `sources` into words, with one look through each of their files.
    pub(super) fn describe_sources(&self, sources: &[Source]) -> Vec<UnknownOrigin> {
        let mut kinds: FxHashMap<FileId, FxHashMap<TextRange, Kind>> = FxHashMap::default();
        for Source { span, .. } in sources {
            kinds.entry(span.file).or_default().insert(span.range, Kind::Expression);
        }
        kinds.iter_mut().for_each(|(&file, kinds)| classify(self.program().file(file), kinds));
        let describe = |&Source { span, cause, kind }: &Source| {
            let text = self.program().file(span.file).text(span.range);
            let is_specifier = cause == Cause::Unresolved && text.starts_with(['\'', '"']);
            let found = if is_specifier { Kind::Import } else { kinds[&span.file][&span.range] };
            let kind = kind.unwrap_or(found);
            UnknownOrigin {
                place: self.place(span),
                text: abridged(text),
                cause: cause.name(),
                kind: variant_name(kind),
                advice: advice(cause, kind),
            }
        };
        sources.iter().map(describe).collect()
    }
}

/// Says what is at each range of `kinds`. Of several things at one range, the last one counts.
fn classify(file: &File, kinds: &mut FxHashMap<TextRange, Kind>) {
    for (range, kind) in kinds.iter_mut() {
        if file.syntax.comment_at(range.start()).is_some() {
            *kind = Kind::Annotation;
        }
    }
    let mut mark = |range, kind| _ = kinds.entry(range).and_modify(|it| *it = kind);
    file.docs.values().for_each(|it| it.doc.walk_types(|ty| mark(ty.range, Kind::Annotation)));
    for expr in file.exprs.values() {
        match expr.kind {
            ExprKind::Member { name, .. } => {
                mark(expr.range, Kind::Property);
                mark(name.range, Kind::Property);
            }
            ExprKind::Index { .. } => mark(expr.range, Kind::Property),
            ExprKind::Array(_) => mark(expr.range, Kind::Array),
            ExprKind::Call { .. } | ExprKind::New { .. } => mark(expr.range, Kind::Call),
            ExprKind::Name { .. } => mark(expr.range, Kind::Name),
            ExprKind::Import(_) => mark(expr.range, Kind::Import),
            _ => {}
        }
    }
    for property in file.properties.values() {
        mark(property.range, Kind::Property);
        file.key_name(property.key).into_iter().for_each(|it| mark(it.range, Kind::Property));
    }
    file.patterns.values().for_each(|it| mark(it.range, Kind::Variable));
    for binding in file.bindings.values().filter(|it| it.kind == BindingKind::Import) {
        mark(binding.range, Kind::Import);
    }
    for function in file.functions.values() {
        mark(head(function), Kind::Result);
        function.params.iter().for_each(|&it| mark(file[it].range, Kind::Parameter));
    }
}

fn advice(cause: Cause, kind: Kind) -> &'static str {
    match (cause, kind) {
        (Cause::Cycle, _) => "its type depends on itself; annotate it",
        (Cause::Limit, _) => "its type is past a limit of the checker; annotate it",
        (Cause::Written | Cause::Unannotated, Kind::Outside) => {
            "a built-in or a dependency leaves its type open; cast it"
        }
        (Cause::Written, _) => "this stands for the unknown type; write a narrower one",
        (Cause::Unannotated, Kind::Parameter) => "this parameter has no type; add @param",
        (Cause::Unannotated, Kind::Result) => "this function's result has no type; add @return",
        (Cause::Unannotated, Kind::This) => "`this` has no type in this function; add @this",
        (Cause::Unannotated, Kind::Variable) => "this variable has no type; add @type",
        (Cause::Unannotated, Kind::Object) => {
            "its type does not say what is read from it; write one that does"
        }
        (Cause::Unannotated, Kind::Property) => {
            "its object declares no type for this property; declare one"
        }
        (Cause::Unannotated, Kind::Array) => "nothing says what this array holds; add @type",
        (Cause::Unannotated, Kind::Annotation) => "this leaves a part of its type out; write it",
        (Cause::Unannotated, _) => "nothing says what this is; annotate or cast it",
        (Cause::Unresolved, Kind::Import) => {
            "this module was not found or not read; add it or its declarations to the inputs"
        }
        (Cause::Unresolved, _) => "this was not found; declare it, or add its file to the inputs",
        _ => "the checker does not model this form; annotate or cast it",
    }
}
