//! Counting how a code base uses types.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use jsc_diagnostics::{Span, TextRange, with_stack};
use jsc_hir::{File, FileRole};
use jsc_infer::FileTypes;
use jsc_jsdoc::{Doc, DocStyle, MemberKey, Param, Path, TagKind, TypeExpr, TypeExprKind};
use jsc_lower::codes::UNRECOGNIZED_TYPE_ERROR;
use jsc_lower::{Lowering, Resolution, Site};
use rustc_hash::FxHashSet;
use serde::Serialize;

use super::analysis::Analysis;
use super::graph::kind_name;
use super::notation::spell;
use super::{Place, Study, dialect_name, inventory};
use crate::Dialect;

/// How a code base uses types. Files are in input order; other lists have the most frequent first.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Census {
    /// The inputs.
    pub files: Vec<FileCensus>,
    /// Tags, without the `@`. An annotation without one counts as `(inline)` or `(flow)`.
    pub tags: Vec<Count>,
    /// The forms of written types, at any depth.
    pub forms: Vec<Count>,
    /// The key types of written map types.
    pub map_keys: Vec<MapKey>,
    /// Names in annotations that no input or built-in declares as a type.
    pub unresolved: Vec<Count>,
    /// The expressions whose type is unknown, by the [name](crate::lint::Cause::name) of its cause.
    pub unknown: Vec<Count>,
    /// The places at which the checker gave up.
    pub given_up: Vec<GivenUp>,
    /// The [declarations](super::Declaration) of each kind.
    pub declarations: Vec<Count>,
}

/// A place at which the checker gave up on a type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GivenUp {
    /// The annotation, declaration or expression.
    pub place: Place,
    /// `unmodelled`, `cycle` or `limit`.
    pub cause: &'static str,
    /// How many expressions that leaves without a known type.
    pub count: usize,
}

/// The figures of one file.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FileCensus {
    /// Its path as it was given.
    pub file: String,
    /// `closure`, `typescript` or `flow`.
    pub dialect: String,
    /// How many outermost types are written in it.
    pub annotations: usize,
    /// How many uses of unresolved names it has.
    pub unresolved: usize,
    /// How many expressions it has. Externs count as having none.
    pub expressions: usize,
    /// How many of those have a known type.
    pub typed: usize,
    /// How many have none by the checker's own doing.
    pub given_up: usize,
}

/// How often something occurs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Count {
    /// What is counted.
    pub name: String,
    /// How often it occurs.
    pub count: usize,
}

/// How often one kind of map has one type of key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct MapKey {
    /// `Object`, `IObject`, `Record`, `Map`, `ReadonlyMap`, `WeakMap` or `indexer`.
    pub map: &'static str,
    /// The lowered type of the key, or `(none)` for `Object<V>`.
    pub key: String,
    /// The form of that type, as in [`super::TypeNode::kind`].
    pub kind: &'static str,
    /// How often it is written.
    pub count: usize,
}

impl Study {
    /// Counts over all inputs, on the current rayon thread pool.
    pub fn census(&self) -> Census {
        self.analyse(|analysis| analysis.census())
    }
}

impl Analysis<'_> {
    pub(super) fn census(&self) -> Census {
        let counted = self.map_files(|lowering, file| {
            let dialect = self.study.dialect_of(file);
            Counter { lowering, file, dialect, tallies: Tallies::default() }.count(self)
        });
        let (files, tallies): (Vec<_>, Vec<_>) = counted.into_iter().unzip();
        let (lowering, mut kinds) = (self.database.session(), Tally::<String>::new());
        inventory::declarations(&lowering)
            .iter()
            .for_each(|it| add(&mut kinds, it.kind(&lowering)));

        let counts = |of: fn(&Tallies) -> &Tally<String>| {
            ranked(tallies.iter().map(of)).map(|(name, count)| Count { name, count }).collect()
        };
        let map_keys = ranked(tallies.iter().map(|it| &it.map_keys));
        Census {
            files,
            declarations: (ranked([&kinds].into_iter()))
                .map(|(name, count)| Count { name, count })
                .collect(),
            tags: counts(|it| &it.tags),
            forms: counts(|it| &it.forms),
            map_keys: map_keys
                .map(|((map, key, kind), count)| MapKey { map, key, kind, count })
                .collect(),
            unresolved: counts(|it| &it.unresolved),
            unknown: counts(|it| &it.unknown),
            given_up: ranked(tallies.iter().map(|it| &it.given_up))
                .map(|((span, cause), count)| GivenUp {
                    place: self.study.place(span),
                    cause,
                    count,
                })
                .collect(),
        }
    }
}

type Tally<K> = BTreeMap<K, usize>;

#[derive(Default)]
struct Tallies {
    tags: Tally<String>,
    forms: Tally<String>,
    map_keys: Tally<(&'static str, String, &'static str)>,
    unresolved: Tally<String>,
    unknown: Tally<String>,
    given_up: Tally<(Span, &'static str)>,
}

fn add<K: Ord>(tally: &mut Tally<K>, key: impl Into<K>) {
    *tally.entry(key.into()).or_default() += 1;
}

fn ranked<'a, K: Ord + Clone + 'a>(
    tallies: impl Iterator<Item = &'a Tally<K>>,
) -> impl Iterator<Item = (K, usize)> {
    let mut sum = Tally::new();
    for (key, count) in tallies.flatten() {
        *sum.entry(key).or_default() += count;
    }
    let mut sum: Vec<_> = sum.into_iter().map(|(key, count)| (key.clone(), count)).collect();
    sum.sort_by_key(|(_, count)| Reverse(*count));
    sum.into_iter()
}

struct Counter<'a, 'p> {
    lowering: &'a Lowering<'p>,
    file: &'a File,
    dialect: Dialect,
    tallies: Tallies,
}

impl Counter<'_, '_> {
    fn count(mut self, analysis: &Analysis<'_>) -> (FileCensus, Tallies) {
        let (lowering, file) = (self.lowering, self.file);
        file.docs.values().for_each(|attached| self.count_tags(&attached.doc));
        let annotations = inventory::annotations(file);
        for written in &annotations {
            let (site, mut problems) = (lowering.site(file.id, written.doc), Vec::new());
            lowering.lower_checked(site, written.ty, &mut problems);
            problems.retain(|problem| problem.code == UNRECOGNIZED_TYPE_ERROR);
            self.count_type(site, written.ty, &problems.iter().map(|it| it.span.range).collect());
        }
        let (typed, expressions) = analysis.types(file.id).map_or((0, 0), FileTypes::coverage);
        if typed < expressions {
            for origin in analysis.with_origins(lowering, |origins| origins.all(file.id)) {
                add(&mut self.tallies.unknown, origin.cause.name());
                if origin.cause.is_given_up() {
                    add(&mut self.tallies.given_up, (origin.span, origin.cause.name()));
                }
            }
        }
        let census = FileCensus {
            file: file.source.path.clone(),
            dialect: dialect_name(self.dialect),
            annotations: annotations.len(),
            unresolved: self.tallies.unresolved.values().sum(),
            expressions,
            typed,
            given_up: self.tallies.given_up.values().sum(),
        };
        (census, self.tallies)
    }

    fn count_tags(&mut self, doc: &Doc) {
        match doc.style {
            DocStyle::Block => {}
            DocStyle::Inline => return add(&mut self.tallies.tags, "(inline)"),
            DocStyle::Flow => return add(&mut self.tallies.tags, "(flow)"),
        }
        // One written tag, such as `@const {T}`, may say two things.
        for same in doc.tags.chunk_by(|a, b| a.name.range == b.name.range) {
            add(&mut self.tallies.tags, same[0].name.name.as_str());
        }
        for tag in &doc.tags {
            match &tag.kind {
                TagKind::Param(param) => self.count_nested("param", &param.properties),
                TagKind::Overload(signature) => self.count_tags(signature),
                TagKind::Alias(alias) => {
                    self.count_nested("property", &alias.properties);
                    alias.signature.iter().for_each(|signature| self.count_tags(signature));
                }
                _ => {}
            }
        }
    }

    fn count_nested(&mut self, tag: &str, nested: &[Param]) {
        for param in nested {
            add(&mut self.tallies.tags, tag);
            with_stack(|| self.count_nested(tag, &param.properties));
        }
    }

    /// `reported` has the names that a check would warn of. It says nothing of a name that is
    /// imported from, or promised by, a file that is not among the inputs.
    fn count_type(&mut self, site: Site, written: &TypeExpr, reported: &FxHashSet<TextRange>) {
        add(&mut self.tallies.forms, form_name(&written.kind));
        match &written.kind {
            TypeExprKind::Name(path, arguments) => {
                let resolution = self.lowering.resolve(site, &path.segments);
                let is_outside = resolution == Resolution::Opaque
                    || resolution == Resolution::Missing && path.segments.len() > 1;
                if is_outside || reported.contains(&path.range) {
                    add(&mut self.tallies.unresolved, path.to_string());
                }
                match (self.map_name(path, resolution), &arguments[..]) {
                    (Some(map), [key, _]) => self.count_key(site, map, key),
                    (Some(map @ "Object"), [_]) => {
                        add(&mut self.tallies.map_keys, (map, "(none)".to_owned(), "unknown"));
                    }
                    _ => {}
                }
            }
            TypeExprKind::Import(specifier, path, _) => {
                let module = self.lowering.program.module(site.file, specifier.name);
                if module.is_none() || reported.contains(&path.range) {
                    let dot = if path.segments.is_empty() { "" } else { "." };
                    let name = format!("import('{}'){dot}{path}", specifier.name);
                    add(&mut self.tallies.unresolved, name);
                }
            }
            TypeExprKind::Object(object) => {
                for member in &object.members {
                    if let MemberKey::Index(key) = &member.key {
                        self.count_key(site, "indexer", key);
                    }
                }
            }
            _ => {}
        }
        written.for_each_child(|child| self.count_type(site, child, reported));
    }

    fn map_name(&self, path: &Path, resolution: Resolution) -> Option<&'static str> {
        let program = self.lowering.program;
        let is_named = |name: &&str| match resolution {
            Resolution::Definition(it) => {
                program.symbol(it).slot.name().is_some_and(|own| own == *name)
                    && self.lowering.definition(it).is_some_and(|definition| {
                        program.file(definition.declaration().file).source.role != FileRole::Code
                    })
            }
            Resolution::Missing => path.segments[..] == [*name],
            _ => false,
        };
        ["Object", "IObject", "Record", "Map", "ReadonlyMap", "WeakMap"].into_iter().find(is_named)
    }

    fn count_key(&mut self, site: Site, map: &'static str, key: &TypeExpr) {
        let graph = self.lowering.graph(site.file);
        let ty = graph.expand(self.lowering.lower(site.with_exact_objects(), key));
        let entry = (map, spell(graph, self.dialect, ty), kind_name(graph.kind(ty)));
        add(&mut self.tallies.map_keys, entry);
    }
}

pub(super) fn form_name(written: &TypeExprKind) -> &'static str {
    match written {
        TypeExprKind::Error => "malformed",
        TypeExprKind::Star => "star",
        TypeExprKind::Question => "unknown",
        TypeExprKind::Name(_, arguments) if arguments.is_empty() => "name",
        TypeExprKind::Name(..) => "generic",
        TypeExprKind::Import(..) => "import",
        TypeExprKind::Typeof(_) => "typeof",
        TypeExprKind::Nullable(_) => "nullable",
        TypeExprKind::NonNull(_) => "non_null",
        TypeExprKind::Optional(_) => "optional",
        TypeExprKind::Rest(_) => "rest",
        TypeExprKind::Union(_) => "union",
        TypeExprKind::Intersection(_) => "intersection",
        TypeExprKind::Array(_) => "array",
        TypeExprKind::Tuple(_) => "tuple",
        TypeExprKind::Object(object) if object.exact => "exact_object",
        TypeExprKind::Object(_) => "object",
        TypeExprKind::Function(_) => "function",
        TypeExprKind::Literal(_) => "literal",
        TypeExprKind::Keyof(_) => "keyof",
        TypeExprKind::Indexed(..) => "indexed",
        TypeExprKind::Readonly(_) => "readonly",
        TypeExprKind::Predicate { .. } => "predicate",
        TypeExprKind::Like(_) => "like",
        TypeExprKind::Wrap(_) => "wrap",
        TypeExprKind::Unmodelled(_) => "unmodelled",
    }
}
