//! Types that stand alone, read and written in the notation of each dialect.

use std::cell::Cell;

use indexmap::IndexMap;
use jsc_diagnostics::{FileId, Span};
use jsc_hir::{BuildOptions, DeclarationKind, File, FileRole, Source};
use jsc_jsdoc::{Notation, TypeExpr, TypeExprKind};
use jsc_lower::{Cause, Lowering, Resolution, Route, Site};
use jsc_types::{Graph, Spelling, Type, es4};

use super::expression::file_at;
use super::{Study, dialect_name};
use crate::{Dialect, Error};

/// What Flow's parser is given before a type.
const FLOW_PREFIX: &str = "type T = ";
/// An error lists so many of the types that a name may mean.
const LISTED_CANDIDATES: usize = 10;

/// Reads types that are written outside any file, with the names that the inputs declare.
pub(super) struct TypeReader<'a> {
    study: &'a Study,
    lowering: &'a Lowering<'a>,
    dialect: Dialect,
    pub(super) graph: Graph<'a>,
    /// Each text is moved past the files and the texts before it, since a type parameter is known by
    /// its offset, and the origin of an unknown by its place.
    unused_offset: Cell<usize>,
}

/// A type as it was read.
pub(super) struct Reading {
    pub(super) ty: Type,
    /// Why it or a part of it is unknown, with the text that is to blame.
    pub(super) unknown: Option<(Cause, String)>,
}

impl<'a> TypeReader<'a> {
    pub(super) fn new(study: &'a Study, lowering: &'a Lowering<'a>) -> Self {
        let longest = lowering.program.files().map(|file| file.source.text.len()).max();
        let dialect = study.types.dialect;
        let graph = lowering.graph_with(lowering.options().rules(dialect));
        Self { study, lowering, dialect, graph, unused_offset: Cell::new(longest.unwrap_or(0)) }
    }

    pub(super) fn read(&self, text: &str) -> Result<Type, Error> {
        self.read_closely(text).map(|it| it.ty)
    }

    pub(super) fn read_closely(&self, text: &str) -> Result<Reading, Error> {
        self.lower(text).map_err(|cause| {
            let rules = dialect_name(self.dialect);
            Error::new(format!("cannot read the {rules} type `{}`: {cause}", abridged(text)))
        })
    }

    pub(super) fn spell(&self, ty: Type) -> String {
        spell(self.graph, self.dialect, ty)
    }

    fn lower(&self, text: &str) -> Result<Reading, String> {
        let (file, text) = self.split_file(text)?;
        let start = self.unused_offset.get();
        let moved = " ".repeat(start) + text;
        self.unused_offset.set(moved.len());
        let written = self.parse(&moved)?;
        let site = match file {
            Some(file) => self.lowering.top_site(file, self.graph.rules),
            None => self.site(&written)?,
        };
        self.refuse_twins(site, &written)?;
        let mut problems = Vec::new();
        let ty = self.lowering.lower_checked(site, &written, &mut problems);
        if let Some(problem) = problems.first() {
            return Err(problem.message.clone());
        }
        let origin = self.lowering.origin_in_type(site, &written, &Route::inside());
        let unknown = origin.map(|it| {
            let shift = if self.dialect == Dialect::Flow { FLOW_PREFIX.len() } else { 0 };
            let file = self.lowering.program.file(it.span.file);
            let range = std::ops::Range::<usize>::from(it.span.range);
            let own = (it.span.file == site.file && range.start >= start + shift)
                .then(|| moved.get(range.start - shift..range.end - shift));
            (it.cause, abridged(own.flatten().unwrap_or(file.text(it.span.range))))
        });
        Ok(Reading { ty, unknown })
    }

    /// `a.js#Options` is read in that file.
    fn split_file<'t>(&self, text: &'t str) -> Result<(Option<FileId>, &'t str), String> {
        let splits = text.match_indices('#').map(|(at, _)| (&text[..at], &text[at + 1..]));
        let mut found = splits.clone().filter_map(|(path, rest)| {
            Some((Some(file_at(self.lowering.program, path)?.id), rest))
        });
        let is_path = |it: &&str| jsc_project::is_javascript(it.as_ref());
        match (found.next(), splits.map(|it| it.0).find(is_path)) {
            (None, Some(path)) => Err(format!("{path} is not among the inputs")),
            (found, _) => Ok(found.unwrap_or((None, text))),
        }
    }

    fn parse(&self, text: &str) -> Result<TypeExpr, String> {
        let notation = match self.dialect {
            Dialect::Flow => return parse_flow(text),
            Dialect::Es4 => Notation::Es4,
            _ => Notation::JsDoc,
        };
        let (written, errors) = jsc_jsdoc::parse_type(text.trim_end(), notation);
        let is_fatal = |error: &jsc_jsdoc::DocError| {
            written.kind == TypeExprKind::Error
                || self.dialect == Dialect::Closure
                || !error.kind.is_closure_only()
        };
        let error = errors.into_iter().find(is_fatal);
        error.map_or(Ok(written), |error| Err(error.message))
    }

    /// A module's names are not global, so the type is read in the files that know the most of its
    /// names, which must agree. A declaration among the inputs counts for more than a built-in.
    fn site(&self, written: &TypeExpr) -> Result<Site, String> {
        let program = self.lowering.program;
        let top = |file| self.lowering.top_site(file, self.graph.rules);
        let knowledge = |file: &File| {
            let mut sum = 0;
            written.walk(&mut |part| sum += self.weight(top(file.id), part));
            (sum, file.is_checked())
        };
        let known: Vec<_> = program.files().map(|it| (top(it.id), knowledge(it))).collect();
        let most = known.iter().map(|it| it.1).max();
        let mut meanings = IndexMap::new();
        for &(site, _) in known.iter().filter(|it| Some(it.1) == most) {
            // Each file would make type parameters of its own.
            let mut meaning = Vec::new();
            written.walk(&mut |part| {
                if self.weight(site, part) > 0 {
                    meaning.push(self.lowering.lower(site, &bare(part)));
                }
            });
            meanings.entry(meaning).or_insert(site);
        }
        let sites: Vec<Site> = meanings.into_values().collect();
        match sites[..] {
            [] => Ok(top(FileId::new(0))),
            [only] => Ok(only),
            [first, ..] => {
                let paths = sites.iter().map(|it| program.file(it.file).source.path.clone());
                Err(format!(
                    "it means {} different types, in {}; pick one by writing its file and `#` \
                     before the type, as in `{}#…`",
                    sites.len(),
                    listed(paths),
                    program.file(first.file).source.path,
                ))
            }
        }
    }

    fn weight(&self, site: Site, part: &TypeExpr) -> usize {
        let program = self.lowering.program;
        match &part.kind {
            TypeExprKind::Name(path, _) => match self.lowering.resolve(site, &path.segments) {
                Resolution::Definition(symbol) if !program.is_built_in(symbol.file()) => 2,
                Resolution::Definition(_) | Resolution::Value(_) => 1,
                _ => 0,
            },
            TypeExprKind::Import(it, ..) if program.module(site.file, it.name).is_some() => 2,
            _ => 0,
        }
    }

    /// Scripts that declare one global name share a symbol, in which the first hides the others.
    fn refuse_twins(&self, site: Site, written: &TypeExpr) -> Result<(), String> {
        let mut twins = None;
        written.walk(&mut |part| {
            if let TypeExprKind::Name(path, _) = &part.kind
                && let Resolution::Definition(symbol) = self.lowering.resolve(site, &path.segments)
                && let spans @ [_, _, ..] = &self.defining_spans(symbol)[..]
            {
                let places = listed(spans.iter().map(|&it| self.study.place(it).to_string()));
                twins = Some(format!(
                    "the global `{path}` is declared at {places}; give only one of those files"
                ));
            }
        });
        twins.map_or(Ok(()), Err)
    }

    /// The first declaration of `symbol` as a type in each file of JavaScript code.
    fn defining_spans(&self, symbol: jsc_hir::SymbolId) -> Vec<Span> {
        use jsc_jsdoc::DocFlags as Tags;
        let program = self.lowering.program;
        let tags = Tags::CONSTRUCTOR | Tags::INTERFACE | Tags::ENUM | Tags::TYPEDEF;
        let defining = program.symbol(symbol).declarations.iter().filter(|it| {
            let defines =
                matches!(it.kind, DeclarationKind::Class(_) | DeclarationKind::TypeAlias(_))
                    || program.doc_of(it).is_some_and(|doc| doc.has(tags));
            let source = &program.file(it.file).source;
            defines
                && source.role == FileRole::Code
                && jsc_project::is_javascript(source.path.as_ref())
        });
        let mut spans: Vec<Span> = defining.map(|it| it.span()).collect();
        spans.dedup_by_key(|it| it.file);
        spans
    }
}

/// `name` without its type arguments.
fn bare(name: &TypeExpr) -> TypeExpr {
    let mut bare = name.clone();
    if let TypeExprKind::Name(_, arguments) | TypeExprKind::Import(_, _, arguments) = &mut bare.kind
    {
        *arguments = Box::default();
    }
    bare
}

fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(LISTED_CANDIDATES);
    let shown = items.take(LISTED_CANDIDATES).collect::<Vec<_>>().join(", ");
    if more == 0 { shown } else { format!("{shown} and {more} more") }
}

/// `ty` as the users of `dialect` write it.
pub(super) fn spell(graph: Graph<'_>, dialect: Dialect, ty: Type) -> String {
    match dialect {
        Dialect::Closure => graph.spell(ty, Spelling::Annotation),
        Dialect::Es4 => es4::spell(graph, ty),
        _ => graph.display(ty),
    }
}

/// The start of `text`, for quoting on one line.
pub(super) fn abridged(text: &str) -> String {
    const LONGEST: usize = 80;
    let kept = text[..text.floor_char_boundary(LONGEST)].lines().next().unwrap_or_default();
    format!("{kept}{}", if kept.len() < text.len() { "…" } else { "" })
}

/// Flow's types have no parser apart from its statements.
fn parse_flow(text: &str) -> Result<TypeExpr, String> {
    let mut options = BuildOptions::default();
    options.flow = true;
    let text = format!("{FLOW_PREFIX}{text}\n;").into();
    let source = Source { path: String::new(), text, role: FileRole::Code };
    let file = File::build(FileId::new(0), source, &options);
    if let Some(error) = file.diagnostics.first() {
        return Err(error.message.clone());
    }
    let written = file.docs.values().flat_map(|it| it.doc.aliases()).find_map(|it| it.ty.clone());
    let is_alone = file.parse().syntax().children().count() == 1;
    written.filter(|_| is_alone).ok_or_else(|| "expected one type and nothing more".to_owned())
}
