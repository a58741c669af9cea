//! Tests of lowering on whole programs.

mod cycles;
mod properties;
mod snapshots;

use jsc_diagnostics::FileId;
use jsc_hir::{BuildOptions, BuiltIn, File, FileRole, LinkOptions, Program, Source};

/// Links `text`, in which a line `// --- name.js` starts another file.
fn link(text: &str) -> Program {
    let parts = format!("main.js\n{text}");
    let files = parts.split("// --- ").enumerate().map(|(index, part)| {
        let (path, text) = part.split_once('\n').unwrap();
        let source =
            Source { path: path.to_owned(), text: text.to_owned().into(), role: FileRole::Code };
        let file = File::build(FileId::new(index), source, &BuildOptions::default());
        assert_eq!(file.diagnostics, []);
        file
    });
    let built_ins =
        jsc_externs::CHUNKS.iter().map(|it| BuiltIn { name: it.name, source: it.source });
    Program::link(files.collect(), built_ins.collect(), &LinkOptions::default())
}

#[test]
fn every_built_in_parses_and_names_only_known_types() {
    let program = link("");
    let database = jsc_lower::Database::new(&program, Default::default(), None);
    let lowering = database.session();
    let mut problems = Vec::new();
    for chunk in jsc_externs::CHUNKS {
        let file = program.file(program.built_in_file(chunk.name).unwrap());
        problems.extend(file.diagnostics.iter().cloned());
        for (id, attached) in file.docs.iter() {
            attached.doc.for_each_type(|_, written| {
                lowering.lower_checked(lowering.site(file.id, id), written, &mut problems);
            });
        }
    }
    let shown = problems
        .iter()
        .map(|it| format!("{}: {}", program.file(it.span.file).source.path, it.message));
    assert_eq!(shown.collect::<Vec<_>>(), Vec::<String>::new());
}
