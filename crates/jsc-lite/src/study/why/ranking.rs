//! The origins of unknown types, by how much code each leaves untyped.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::{Source, UnknownOrigin};
use crate::study::Study;
use crate::study::analysis::Analysis;

/// Why the expressions of a project have no type. Both lists have the costliest first.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Ranking {
    /// How many expressions there are.
    pub expressions: usize,
    /// How many of those have an unknown type. Each counts for one origin.
    pub unknown: usize,
    /// All origins, summed by their cause and kind.
    pub kinds: Vec<OriginKind>,
    /// The costliest origins.
    pub origins: Vec<RankedOrigin>,
}

/// The origins of one cause and kind.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct OriginKind {
    /// As in [`UnknownOrigin::cause`].
    pub cause: &'static str,
    /// As in [`UnknownOrigin::kind`].
    pub kind: String,
    /// How many there are.
    pub origins: usize,
    /// How many expressions they leave untyped.
    pub count: usize,
}

/// An origin and what it costs.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RankedOrigin {
    /// Where it is, and what would help.
    #[serde(flatten)]
    pub origin: UnknownOrigin,
    /// How many expressions it leaves untyped.
    pub count: usize,
}

impl Study {
    /// Ranks the origins of all unknown types, and lists the first `limit`.
    pub fn rank_origins(&self, limit: usize) -> Ranking {
        self.analyse(|analysis| analysis.rank_origins(limit))
    }
}

impl Analysis<'_> {
    pub(in crate::study) fn rank_origins(&self, limit: usize) -> Ranking {
        let study = self.study;
        let mut counts: FxHashMap<Source, usize> = FxHashMap::default();
        for unknowns in self.map_files(|lowering, file| self.unknowns(lowering, file)) {
            unknowns.into_values().for_each(|source| *counts.entry(source).or_default() += 1);
        }
        let (sources, counts): (Vec<Source>, Vec<usize>) = counts.into_iter().unzip();
        let described = study.describe_sources(&sources).into_iter().zip(counts);
        let ranked = described.map(|(origin, count)| RankedOrigin { origin, count });
        let orders = sources.iter().map(|it| study.program().order_of(it.span));
        let mut ranked: Vec<_> = ranked.zip(orders).collect();
        ranked.sort_by_cached_key(|(it, order)| {
            (Reverse(it.count), *order, it.origin.cause, it.origin.kind.clone())
        });

        let mut sums: BTreeMap<_, (usize, usize)> = BTreeMap::new();
        for (RankedOrigin { origin, count }, _) in &ranked {
            let sum = sums.entry((origin.cause, origin.kind.clone())).or_default();
            *sum = (sum.0 + 1, sum.1 + count);
        }
        let kind = |((cause, kind), (origins, count))| OriginKind { cause, kind, origins, count };
        let mut kinds: Vec<_> = sums.into_iter().map(kind).collect();
        kinds.sort_by_key(|it| Reverse(it.count));
        let types = study.code().filter_map(|file| self.types(file.id));
        Ranking {
            expressions: types.map(|it| it.coverage().1).sum(),
            unknown: kinds.iter().map(|it| it.count).sum(),
            kinds,
            origins: ranked.into_iter().take(limit).map(|it| it.0).collect(),
        }
    }
}
