//! Types that stand alone, read and written in the notation of each dialect.

use std::cell::Cell;
use std::cmp::Reverse;

use jsc_diagnostics::FileId;
use jsc_hir::{BuildOptions, File, FileRole, Source};
use jsc_jsdoc::{Notation, Path, TypeExpr, TypeExprKind};
use jsc_lower::{Lowering, Resolution, Site};
use jsc_types::{Graph, Spelling, Type, es4};

use super::dialect_name;
use crate::{Dialect, Error};

/// Reads types that are written outside any file, with the names that the inputs declare.
pub(super) struct TypeReader<'a> {
    lowering: &'a Lowering<'a>,
    dialect: Dialect,
    pub(super) graph: Graph<'a>,
    /// A type parameter is known by its offset, so each text that declares one is moved past the
    /// files and the texts before it.
    unused_offset: Cell<usize>,
}

impl<'a> TypeReader<'a> {
    pub(super) fn new(lowering: &'a Lowering<'a>, dialect: Dialect) -> Self {
        let longest = lowering.program.files().map(|file| file.source.text.len()).max();
        let graph = lowering.graph_with(lowering.options().rules(dialect));
        Self { lowering, dialect, graph, unused_offset: Cell::new(longest.unwrap_or(0)) }
    }

    pub(super) fn read(&self, text: &str) -> Result<Type, Error> {
        self.lower(text).map_err(|cause| {
            let rules = dialect_name(self.dialect);
            Error::new(format!("cannot read the {rules} type `{}`: {cause}", abridged(text)))
        })
    }

    pub(super) fn spell(&self, ty: Type) -> String {
        spell(self.graph, self.dialect, ty)
    }

    fn lower(&self, text: &str) -> Result<Type, String> {
        let mut written = self.parse(text)?;
        if declares_parameters(&written) {
            let moved = " ".repeat(self.unused_offset.get()) + text;
            self.unused_offset.set(moved.len());
            written = self.parse(&moved)?;
        }
        let mut problems = Vec::new();
        let ty = self.lowering.lower_checked(self.site(&written), &written, &mut problems);
        problems.first().map_or(Ok(ty), |problem| Err(problem.message.clone()))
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

    /// A module's names are not global, so the type is read in the first file that knows the most
    /// of its names. A declaration among the inputs counts for more than a built-in.
    fn site(&self, written: &TypeExpr) -> Site {
        let mut paths = Vec::new();
        collect_paths(written, &mut paths);
        let program = self.lowering.program;
        let top = |file| self.lowering.top_site(file, self.graph.rules);
        let weight = |site, path: &Path| match self.lowering.resolve(site, &path.segments) {
            Resolution::Definition(symbol) if !program.is_built_in(symbol.file()) => 2,
            Resolution::Definition(_) | Resolution::Value(_) => 1,
            _ => 0,
        };
        let knowledge = |site: &Site| paths.iter().map(|it| weight(*site, it)).sum::<usize>();
        let best = program.files().map(|it| top(it.id)).min_by_key(|it| Reverse(knowledge(it)));
        best.unwrap_or_else(|| top(FileId::new(0)))
    }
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
    let line = text.lines().next().unwrap_or_default();
    let kept = &line[..line.floor_char_boundary(LONGEST)];
    format!("{kept}{}", if kept.len() < text.len() { "…" } else { "" })
}

/// Flow's types have no parser apart from its statements.
fn parse_flow(text: &str) -> Result<TypeExpr, String> {
    let mut options = BuildOptions::default();
    options.flow = true;
    let text = format!("type T = {text}\n;").into();
    let source = Source { path: String::new(), text, role: FileRole::Code };
    let file = File::build(FileId::new(0), source, &options);
    if let Some(error) = file.diagnostics.first() {
        return Err(error.message.clone());
    }
    let written = file.docs.values().flat_map(|it| it.doc.aliases()).find_map(|it| it.ty.clone());
    let is_alone = file.parse().syntax().children().count() == 1;
    written.filter(|_| is_alone).ok_or_else(|| "expected one type and nothing more".to_owned())
}

fn declares_parameters(written: &TypeExpr) -> bool {
    let mut found = false;
    written.walk(&mut |part| {
        found |= matches!(&part.kind, TypeExprKind::Function(it) if !it.type_parameters.is_empty());
    });
    found
}

fn collect_paths<'a>(written: &'a TypeExpr, paths: &mut Vec<&'a Path>) {
    written.walk(&mut |part| {
        if let TypeExprKind::Name(path, _) = &part.kind {
            paths.push(path);
        }
    });
}
