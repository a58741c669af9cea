//! What an edit leaves alone: the ids, the texts and the parses of the other files.

use std::fs;

use jsc_hir::{File, FileTraits, Program};
use jsc_lower::Dialect;
use jsc_project::{Input, Options, Progress, Pruning, Workspace};

fn link(workspace: &mut Workspace) -> Program {
    workspace.link(&Progress::default()).unwrap().program
}

fn file<'a>(program: &'a Program, name: &str) -> &'a File {
    program.files().find(|file| file.source.path.ends_with(name)).unwrap()
}

/// While both programs live, two parses cannot be at one address.
fn shares(before: &Program, after: &Program, name: &str) -> bool {
    std::ptr::eq(file(before, name), file(after, name))
}

#[test]
fn an_edit_reads_and_parses_no_other_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let files = [
        ("edited.js", "export const a = 1;"),
        ("input.js", "import './imported.js';"),
        ("imported.js", "export const b = 1;"),
        ("globals.d.ts", "declare var first: 1;"),
    ];
    files.iter().for_each(|(name, text)| fs::write(path(name), text).unwrap());
    let mut options = Options::default();
    options.types.dialect = Dialect::TypeScript;
    let inputs = ["edited.js", "input.js", "globals.d.ts"].map(|name| Input::file(path(name)));
    let mut workspace = Workspace::new(options, inputs.into());
    let before = link(&mut workspace);

    files.iter().for_each(|(name, _)| fs::write(path(name), "var second;").unwrap());
    workspace.insert(Input::file(path("edited.js")));
    workspace.insert(Input::text("added.js", ""));
    let after = link(&mut workspace);
    assert_eq!(file(&before, "edited.js").source.text, "export const a = 1;");
    assert_eq!(file(&after, "edited.js").source.text, "var second;");
    assert!(shares(&before, &after, "input.js") && shares(&before, &after, "imported.js"));
    assert!(shares(&before, &after, "globals.d.ts"));

    workspace.reload(&path("imported.js"));
    workspace.reload(&path("globals.d.ts"));
    let reloaded = link(&mut workspace);
    assert_eq!(file(&reloaded, "imported.js").source.text, "var second;");
    assert_eq!(file(&reloaded, "globals.d.ts").source.text, "var second;");
    assert!(shares(&before, &reloaded, "input.js"));
}

#[test]
fn a_path_keeps_its_id_wherever_it_comes_in_the_order() {
    let inputs = ["a.js", "b.js", "c.js"].map(|name| Input::text(name, ""));
    let mut workspace = Workspace::new(Options::default(), inputs.to_vec());
    let mut ids_after = |edit: &dyn Fn(&mut Workspace)| -> Vec<usize> {
        edit(&mut workspace);
        link(&mut workspace).files().map(|file| file.id.index()).collect()
    };
    assert_eq!(ids_after(&|_| {}), [0, 1, 2]);
    assert_eq!(ids_after(&|it| assert!(it.remove("./a.js".as_ref()))), [1, 2]);
    assert_eq!(ids_after(&|it| it.insert(Input::text("d.js", ""))), [1, 2, 3]);
    assert_eq!(ids_after(&|it| it.insert(Input::text("b.js", "var b;"))), [1, 2, 3]);
    assert_eq!(ids_after(&|it| it.insert(Input::text("a.js", ""))), [1, 2, 3, 0]);
}

fn pruned() -> (Options, Vec<Input>) {
    let pruning = Pruning { entry_points: vec!["main.js".into()], keeps_scripts: false };
    let inputs = vec![Input::text("unused.js", ""), Input::text("main.js", "var = ;")];
    (Options { pruning: Some(pruning), ..Options::default() }, inputs)
}

#[test]
fn pruning_parses_nothing_again() {
    let (options, inputs) = pruned();
    let mut workspace = Workspace::new(options, inputs);
    let (before, after) = (link(&mut workspace), link(&mut workspace));
    assert_eq!(after.files().map(|file| file.id.index()).collect::<Vec<_>>(), [1]);
    assert!(shares(&before, &after, "main.js"));
}

#[test]
fn in_a_single_run_ids_are_positions_even_after_pruning() {
    let (options, inputs) = pruned();
    let program = Workspace::link_once(options, inputs, &Progress::default()).unwrap().program;
    let main = file(&program, "main.js");
    assert_eq!((main.id.index(), main.diagnostics[0].span.file.index()), (0, 0));
}

#[test]
fn a_file_whose_reading_changes_is_not_read_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("package.json"), "{}").unwrap();
    fs::write(path("first.js"), "const shared = 1;").unwrap();
    fs::write(path("second.js"), "const shared = 2;").unwrap();
    let inputs = ["first.js", "second.js"].map(|name| Input::file(path(name)));
    let options = Options { detects: true, ..Options::default() };
    let mut workspace = Workspace::new(options, inputs.into());
    let before = link(&mut workspace);

    fs::write(path("second.js"), "").unwrap();
    workspace.remove(&path("first.js"));
    let after = link(&mut workspace);
    let has_own_scope = |program| file(program, "second.js").traits.contains(FileTraits::OWN_SCOPE);
    assert!(has_own_scope(&before) && !has_own_scope(&after));
    assert_eq!(file(&after, "second.js").source.text, "const shared = 2;");
}
