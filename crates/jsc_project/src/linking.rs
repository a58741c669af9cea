//! The phases before a check: read and parse, link, prune.

use std::time::{Duration, Instant};

use jsc_externs::Library;
use jsc_hir::{BuiltIn, File, LinkOptions, Program};

use crate::node::{self, Imports};
use crate::reading::Reader;
use crate::{Error, Input, Options, Progress, packages, prune};

/// A program that is ready to be checked.
#[derive(Debug)]
pub struct Linked {
    /// The inputs, then the files that their imports led to.
    pub program: Program,
    /// Remarks on how the files were read.
    pub notes: Vec<String>,
    /// How long each phase took.
    pub timings: Vec<(&'static str, Duration)>,
}

/// Makes one program of `inputs`.
pub fn link(inputs: &[Input], options: &Options, progress: &Progress) -> Result<Linked, Error> {
    let packages::Sorted { code, declarations, packages } = packages::sort_out(inputs, options)?;
    if code.is_empty() {
        return Err(Error::new("no JavaScript file is among the inputs"));
    }

    let mut timings = Vec::new();
    let mut clock = Instant::now();
    let mut lap =
        |phase| timings.push((phase, std::mem::replace(&mut clock, Instant::now()).elapsed()));

    let mut reader = Reader::new(options, progress);
    let files = reader.read_all(0, &code.iter().collect::<Vec<_>>());
    lap("read and parse");
    let link = |mut files: Vec<File>, reader: &mut Reader| {
        let imports = node::follow_imports(&mut files, &declarations, reader, options.checks_types);
        let built_ins = built_ins(options, &imports);
        Program::link(files, built_ins, &link_options(options, imports, &packages))
    };
    let mut program = link(files, &mut reader);
    lap("link");
    if let Some(pruning) = &options.pruning {
        let needed = prune::needed_files(&program, pruning, options)?;
        if needed.contains(&false) {
            // A file's position is built into it, so those that stay are built again.
            let kept = code.iter().zip(needed).filter_map(|(input, stays)| stays.then_some(input));
            drop(program);
            program = link(reader.read_all(0, &kept.collect::<Vec<_>>()), &mut reader);
        }
        lap("prune");
    }
    let notes = reader.survey.map_or_else(Vec::new, |it| it.notes(program.files(), &options.types));
    Ok(Linked { program, notes, timings })
}

fn link_options(options: &Options, imports: Imports, packages: &[(String, String)]) -> LinkOptions {
    let mut link = LinkOptions::default();
    link.module_resolution = options.module_resolution;
    link.module_roots = options.module_roots.clone();
    link.common_js = options.common_js;
    link.packages = packages.to_vec();
    link.node_files = imports.targets;
    link
}

fn built_ins(options: &Options, imports: &Imports) -> Vec<BuiltIn> {
    let chunks = jsc_externs::CHUNKS.iter().filter(|chunk| match chunk.library {
        Library::EcmaScript => true,
        Library::Browser => options.has_browser,
        Library::TypeScript => !imports.targets.is_empty(),
    });
    let mut built_ins =
        chunks.map(|chunk| BuiltIn { name: chunk.name, source: chunk.source }).collect();
    imports.ambient.extend(&mut built_ins);
    built_ins
}
