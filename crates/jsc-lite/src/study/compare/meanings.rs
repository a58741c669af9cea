//! The written types that rule sets read differently.

use std::cmp::Reverse;

use indexmap::IndexMap;
use jsc_diagnostics::{Span, with_stack};
use jsc_hir::File;
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lower::{Lowering, Site};
use jsc_types::{Rules, Spelling};
use serde::Serialize;

use super::{DecidingRule, Side, describe, differences, flipped, is_compared};
use crate::Dialect;
use crate::study::notation::abridged;
use crate::study::{Place, dialect_name, inventory};

/// The written types, at any depth, whose meanings differ for the same reason.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct AnnotationGroup {
    /// The rules by which the others read them otherwise than the first rule set does.
    pub deciding_rules: Vec<DecidingRule>,
    /// How often they are written.
    pub count: usize,
    /// The most frequent.
    pub examples: Vec<Spelled>,
}

/// One way to write a type.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Spelled {
    /// The start of its text.
    pub written: String,
    /// How often it is written.
    pub count: usize,
    /// Where it is written first.
    pub place: Place,
    /// What it means there to each rule set.
    pub meanings: Vec<Meaning>,
}

/// What a written type means to one rule set.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Meaning {
    /// `closure`, `typescript`, `flow` or `es4`.
    pub rules: String,
    /// The type, in TypeScript's notation whatever the rule set.
    #[serde(rename = "type")]
    pub ty: String,
}

struct Difference {
    rules: Rules,
    written: String,
    span: Span,
    meanings: Vec<String>,
}

pub(super) fn group(sides: &[Side<'_>], examples: usize) -> Vec<AnnotationGroup> {
    // Only among the externs is `Object` a class that every rule can read.
    let has_externs = sides.iter().find(|it| it.dialect != Dialect::TypeScript);
    let analysis = &has_externs.unwrap_or(&sides[0]).analysis;
    let flips: Vec<_> = sides.iter().map(|it| differences(sides[0].rules, it.rules)).collect();
    let found = analysis.map_files(|lowering, file| {
        let mut reader = Reader { lowering, file, sides, flips: &flips, found: Vec::new() };
        for it in inventory::annotations(file).into_iter().filter(|_| is_compared(file)) {
            let site = lowering.site(file.id, it.doc);
            match it.names_class() {
                true => _ = reader.read_parts(site, it.ty),
                false => _ = reader.read(site, it.ty),
            }
        }
        reader.found
    });
    let mut groups: IndexMap<Rules, IndexMap<String, Spelled>> = IndexMap::new();
    for Difference { rules, written, span, meanings } in found.into_iter().flatten() {
        let meaning =
            |(side, ty): (&Side<'_>, _)| Meaning { rules: dialect_name(side.dialect), ty };
        let first = || Spelled {
            written: written.clone(),
            count: 0,
            place: analysis.study.place(span),
            meanings: sides.iter().zip(meanings).map(meaning).collect(),
        };
        groups.entry(rules).or_default().entry(written.clone()).or_insert_with(first).count += 1;
    }
    let group = |(rules, spellings): (Rules, IndexMap<_, Spelled>)| {
        let mut spellings: Vec<_> = spellings.into_values().collect();
        let count = spellings.iter().map(|it| it.count).sum();
        spellings.sort_by_key(|it| Reverse(it.count));
        spellings.truncate(examples);
        AnnotationGroup { deciding_rules: describe(rules, sides), count, examples: spellings }
    };
    let mut groups: Vec<_> = groups.into_iter().map(group).collect();
    groups.sort_by_key(|it| Reverse(it.count));
    groups
}

struct Reader<'a, 'p, 's> {
    lowering: &'a Lowering<'p>,
    file: &'a File,
    sides: &'a [Side<'s>],
    /// For each side, how it differs from the first.
    flips: &'a [Vec<Rules>],
    found: Vec<Difference>,
}

impl Reader<'_, '_, '_> {
    fn meaning(&self, mut site: Site, written: &TypeExpr, rules: Rules) -> String {
        site.rules = rules;
        let ty = self.lowering.lower(site, written);
        self.lowering.graph(site.file).spell(ty, Spelling::TypeScript)
    }

    /// Notes `written` unless its parts account for how it differs. Returns all the rules by which
    /// it does.
    fn read(&mut self, site: Site, written: &TypeExpr) -> Rules {
        let first = self.sides[0].rules;
        let meanings = self.sides.iter().map(|side| self.meaning(site, written, side.rules));
        let meanings: Vec<String> = meanings.collect();
        let mut rules = Rules::empty();
        for (meaning, flips) in meanings.iter().zip(self.flips).filter(|it| *it.0 != meanings[0]) {
            let lengths: Vec<usize> = (1..flips.len()).collect();
            let last_needed = lengths.partition_point(|&length| {
                self.meaning(site, written, flipped(first, &flips[..length])) != *meaning
            });
            rules |= flips[last_needed];
        }
        if rules.is_empty() {
            return rules;
        }
        let of_parts = self.read_parts(site, written);
        if !of_parts.has(rules) {
            self.found.push(Difference {
                rules: rules - of_parts,
                written: abridged(&inventory::on_one_line(self.file, written)),
                span: self.file.span(written.range),
                meanings,
            });
        }
        rules | of_parts
    }

    /// A name is read together with the `?` or `!` before it.
    fn read_parts(&mut self, site: Site, written: &TypeExpr) -> Rules {
        let whole = match &written.kind {
            TypeExprKind::Nullable(inner) | TypeExprKind::NonNull(inner)
                if matches!(inner.kind, TypeExprKind::Name(..)) =>
            {
                inner
            }
            _ => written,
        };
        let mut rules = Rules::empty();
        with_stack(|| whole.for_each_child(|part| rules |= self.read(site, part)));
        rules
    }
}
