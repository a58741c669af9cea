//! The law of a workspace: after any edits, it answers as a fresh run does.

mod costs;
mod small_edits;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use jsc_lite::{
    Checker, DependencyMode, Dialect, Error, Input, Level, Omission, Options, Report, Workspace,
};

const FILE_COUNT: usize = 6;
const SEEDS: u64 = 4;
const EDITS: usize = 12;

/// The statements of each kind of file, of which the first is always there. `$0` stands for the
/// number of the file itself, and `$1` and `$2` for those of any.
const KINDS: [&[&str]; 5] = [
    &[
        "/** @constructor */ function G$0() {}",
        "/** @type {number} */ var shared = $0;",
        "/** @type {string} */ var shared = '$0';",
        "const exclusive = shared;",
        "class C$0 extends C$1 {}",
        "/** @typedef {number} Twice */",
        "/** @type {string} */ G$1.prototype.own$0 = new G$2();",
        "/** @param {!G$0|!G$1|!G$2} x */ function f$0(x) { /** @type {null} */ var n = x; x.own$1; }",
        "process.exit(declared$1, window.member$2);",
        "/** @nocompile */",
        "var = ;",
    ],
    &[
        "goog.module('m$0');",
        "const a = goog.require('m$1'); /** @type {string} */ const s = a.value;",
        "const b = goog.require('m$2'); b.added = new G$1();",
        "/** @type {number} */ exports.value = $0;",
    ],
    &[
        // The finding names the first member of the union, which shows how unions are sorted.
        "export class E {} class K {} class L {} /** @type {!Object<!E|!K|!L, number>} */ let map;",
        "import {value as v} from './f$1.js'; /** @type {string} */ const s = v;",
        "import {E as A} from './f$1.js'; import {E as B} from './f$2.js';\n\
         /** @param {A|B|E} x */ function f(x) { /** @type {null} */ const n = x; return x.y; }",
        "/** @type {number} */ export const value = $0;",
        "export * from './f$2.js';",
        "import './types.js';",
    ],
    &[
        "exports.value = $0;",
        "/** @type {string} */ const s = require('./f$1.js').value;",
        "require('./f$2.js').added = declared$1;",
        "/** @type {import('./f$1.js').E} */ const e = 1;",
    ],
    &[
        "// @ts-check",
        "import {value} from './f$1.js'; value.missing();",
        "export const value = 1;",
    ],
];

fn code(rng: &mut Rng, own: usize) -> String {
    let kind = KINDS[rng.usize(..KINDS.len())];
    let mut text = String::new();
    for (position, statement) in kind.iter().enumerate() {
        if position == 0 || rng.bool() {
            let [first, second] = [(); 2].map(|()| rng.usize(..FILE_COUNT).to_string());
            text += &statement
                .replace("$0", &own.to_string())
                .replace("$1", &first)
                .replace("$2", &second);
            text.push('\n');
        }
    }
    text
}

fn declarations(rng: &mut Rng) -> String {
    let number = rng.usize(..FILE_COUNT);
    format!("declare var declared{number}: 1; interface Window {{ member{number}: 1 }}")
}

/// All that a report says, without ids.
fn answer(report: &Result<Report, Error>) -> Vec<String> {
    let report = match report {
        Ok(report) => report,
        Err(error) => return vec![error.to_string()],
    };
    let findings = report.findings().iter().map(|finding| {
        let it = &finding.diagnostic;
        let related: Vec<_> =
            it.related.iter().map(|related| report.locate(related.span)).collect();
        format!(
            "{:?}",
            (
                report.locate(it.span),
                finding.level,
                it.code,
                &it.message,
                related,
                &it.help,
                &it.fix
            )
        )
    });
    let rest = (
        report.file_count(),
        report.notes(),
        report.omissions(),
        report.coverage(),
        report.given_up(),
    );
    findings.chain([format!("{rest:?}")]).collect()
}

/// A workspace, and the inputs that a fresh run would be given.
struct Editor {
    workspace: Workspace,
    inputs: Vec<(PathBuf, Input)>,
}

impl Editor {
    fn insert(&mut self, path: PathBuf, input: Input) {
        self.workspace.insert(input.clone());
        match self.inputs.iter_mut().find(|(known, _)| *known == path) {
            Some((_, known)) => *known = input,
            None => self.inputs.push((path, input)),
        }
    }

    fn edit(&mut self, rng: &mut Rng, folder: &Path) {
        let (name, text) = match rng.usize(..=FILE_COUNT) {
            FILE_COUNT => ("types.d.ts".to_owned(), declarations(rng)),
            number => (format!("f{number}.js"), code(rng, number)),
        };
        let path = folder.join(name);
        match rng.usize(..10) {
            0..3 => self.insert(path.clone(), Input::text(path.to_string_lossy(), text)),
            3..5 => self.insert(path.clone(), Input::file(path)),
            5..8 => {
                let is_input = self.inputs.iter().any(|(known, _)| *known == path);
                assert_eq!(self.workspace.remove(&path), is_input);
                self.inputs.retain(|(known, _)| *known != path);
            }
            8 => {
                fs::write(&path, text).unwrap();
                self.workspace.reload(path);
            }
            _ => {
                _ = fs::remove_file(&path);
                self.workspace.reload(path);
            }
        }
    }
}

/// Checks the law under what `configure` sets. The programs must have given each of `codes`.
fn check_law(configure: impl Fn(&mut Options, &Path), codes: &[&str]) {
    let mut seen = BTreeSet::new();
    for seed in 0..SEEDS {
        let (mut rng, folder) = (Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let mut options = Options::default();
        options.checks.levels =
            ["*", Omission::GROUP].map(|it| (it.to_owned(), Level::Warning)).into();
        configure(&mut options, folder.path());
        let workspace = Workspace::new(Checker::new(options.clone()), &[]).unwrap();
        let mut editor = Editor { workspace, inputs: Vec::new() };
        if seed % 2 == 0 {
            fs::write(folder.path().join("package.json"), "{}").unwrap();
        }
        for number in 0..FILE_COUNT {
            let path = folder.path().join(format!("f{number}.js"));
            fs::write(&path, code(&mut rng, number)).unwrap();
            editor.insert(path.clone(), Input::file(path));
        }
        for step in 0..EDITS {
            let inputs: Vec<Input> = editor.inputs.iter().map(|(_, input)| input.clone()).collect();
            let fresh = Checker::new(options.clone()).check(&inputs);
            assert_eq!(
                answer(&editor.workspace.check()),
                answer(&fresh),
                "seed {seed}, step {step}"
            );
            seen.extend(
                fresh.iter().flat_map(Report::findings).map(|it| it.diagnostic.code.as_str()),
            );
            (0..rng.usize(1..=3)).for_each(|_| editor.edit(&mut rng, folder.path()));
        }
    }
    assert!(codes.iter().all(|code| seen.contains(code)), "only {seen:?}");
    assert!(!seen.contains("JSC_INTERNAL_ERROR"));
}

#[test]
fn under_closures_rules() {
    let codes = ["JSC_TYPE_MISMATCH", "JSC_MISSING_MODULE_OR_PROVIDE", "JSC_READ_ERROR"];
    check_law(|options, _| options.common_js = true, &codes);
}

#[test]
fn under_typescripts_rules() {
    let codes = ["JSC_TYPE_MISMATCH", "JSC_JS_MODULE_LOAD_WARNING"];
    check_law(|options, _| options.types.dialect = Dialect::TypeScript, &codes);
}

#[test]
fn with_detection() {
    check_law(|options, _| options.detects = true, &["JSC_TYPE_MISMATCH", "JSC_SKIPPED_MODULE"]);
}

#[test]
fn with_pruning() {
    let configure = |options: &mut Options, folder: &Path| {
        options.dependency_mode = DependencyMode::PruneLegacy;
        options.entry_points = vec![folder.join("f0.js").to_string_lossy().into_owned()];
    };
    check_law(configure, &["JSC_TYPE_MISMATCH"]);
}
