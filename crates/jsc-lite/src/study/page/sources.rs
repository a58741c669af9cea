//! The source of one file with its types, as the page's script reads it.
//!
//! It is compressed, and unpacked only when the file is opened, so a large project costs a browser
//! little.

use base64::prelude::BASE64_STANDARD;
use base64::write::EncoderStringWriter;
use flate2::Compression;
use flate2::write::ZlibEncoder;
use indexmap::IndexMap;
use jsc_diagnostics::FileId;
use jsc_hir::File;
use jsc_lower::Lowering;
use jsc_types::Type;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::Serialize;

use crate::study::analysis::Analysis;
use crate::study::inventory;
use crate::study::notation::abridged;
use crate::study::why::Source;

#[derive(Serialize)]
struct Listing<'a> {
    path: &'a str,
    text: &'a str,
    labels: Vec<Label>,
    /// For each expression, outer ones first: how far it starts after the one before, its length,
    /// and the position of its label. Distances are in UTF-16 code units.
    spans: Vec<usize>,
}

#[derive(Serialize)]
struct Label {
    text: String,
    /// The class that marks an unknown.
    #[serde(skip_serializing_if = "Option::is_none")]
    mark: Option<&'static str>,
    /// The address of its origin within the page.
    #[serde(skip_serializing_if = "Option::is_none")]
    link: Option<String>,
}

/// `numbers` has the position of each input.
pub(super) fn encode(
    analysis: &Analysis<'_>,
    lowering: &Lowering<'_>,
    file: &File,
    numbers: &FxHashMap<FileId, usize>,
) -> String {
    let study = analysis.study;
    let label = |ty: Type, source: Option<Source>| match source {
        None => Label { text: lowering.graph(file.id).display(ty), mark: None, link: None },
        Some(Source { span, cause, .. }) => {
            let place = study.place(span);
            let code = abridged(lowering.program.file(span.file).text(span.range));
            Label {
                text: format!("unknown ({})\nfrom {code}\nat {place}", cause.name()),
                mark: Some(if cause.is_given_up() { "given-up" } else { cause.name() }),
                link: numbers.get(&span.file).map(|number| format!("#{number}:{}", place.line)),
            }
        }
    };
    let unknowns = analysis.unknowns(lowering, file);
    let expressions = analysis.types(file.id).map(|it| inventory::expressions(file, it));
    let mut labels: IndexMap<_, _, FxBuildHasher> = IndexMap::default();
    let (mut spans, mut previous) = (Vec::new(), 0);
    for (id, ty) in expressions.unwrap_or_default() {
        let (at, source) =
            (study.report.locate(file.span(file[id].range)), unknowns.get(&id).copied());
        let entry = labels.entry((ty, source));
        spans.extend([at.start.offset - previous, at.end.offset - at.start.offset, entry.index()]);
        entry.or_insert_with(|| label(ty, source));
        previous = at.start.offset;
    }
    let labels = labels.into_values().collect();
    let listing = Listing { path: &file.source.path, text: file.whole_text(), labels, spans };
    pack(&listing).expect("a string takes any bytes")
}

fn pack(listing: &Listing<'_>) -> std::io::Result<String> {
    let encoder = EncoderStringWriter::new(&BASE64_STANDARD);
    let mut compressor = ZlibEncoder::new(encoder, Compression::default());
    std::io::Write::write_all(&mut compressor, &serde_json::to_vec(listing)?)?;
    Ok(compressor.finish()?.into_inner())
}
