//! Inputs in zip archives.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{FAULT, Project};

fn archive(files: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        writer.start_file(*name, SimpleFileOptions::default()).unwrap();
        writer.write_all(text.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// An archive of `count` small scripts whose directory gives each the size `stated`.
fn with_stated_size(count: usize, stated: u32) -> Project {
    let names: Vec<String> = (0..count).map(|number| format!("{number}.js")).collect();
    let mut bytes = archive(&names.iter().map(|it| (it.as_str(), FAULT)).collect::<Vec<_>>());
    for start in 0..bytes.len() {
        if bytes[start..].starts_with(b"PK\x01\x02") {
            bytes[start + 24..start + 28].copy_from_slice(&stated.to_le_bytes());
        }
    }
    let project = Project::new(&[]);
    project.write("lib.zip", bytes);
    project
}

#[test]
fn the_scripts_in_an_archive_are_inputs() {
    let project = Project::new(&[("main.js", "import './lib.zip!/ui/ok.js';")]);
    let files = [("ui/bad.js", FAULT), ("ui/ok.js", "export {};"), ("notes.txt", "no code")];
    project.write("lib.zip", archive(&files));
    assert_eq!(project.reported("--jszip=lib.zip main.js"), ["lib.zip!/ui/bad.js"]);
    assert_eq!(project.reported("--jszip=lib.zip main.js !**bad.js"), [""; 0]);
    assert_eq!(project.reported("lib.zip!/ui/bad.js"), ["lib.zip!/ui/bad.js"]);
}

#[test]
fn an_archive_that_cannot_be_used_is_refused() {
    let refusal = |project: Project, arguments| {
        let run = project.run(arguments);
        assert_eq!(run.status, 2);
        assert!(run.stderr.contains("cannot read the archive lib.zip: "), "{}", run.stderr);
        run.stderr
    };
    let whole = "--jszip=lib.zip";
    assert!(
        refusal(with_stated_size(1, 33 << 20), whole).contains("0.js unpacks past the limit of 32")
    );
    assert!(
        refusal(with_stated_size(9, 30 << 20), whole).contains("it unpacks past the limit of 256")
    );
    assert!(refusal(with_stated_size(1, 4), whole).contains("0.js"));
    assert!(refusal(with_stated_size(1, 4), "lib.zip!/a.js").contains("it has no file a.js"));
    assert!(refusal(Project::new(&[]), whole).contains("no such file"));
    refusal(Project::new(&[("lib.zip", "plain text")]), whole);
}
