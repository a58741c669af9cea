//! The law under edits of a few words, which is where a workspace saves work.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use fastrand::Rng;
use jsc_lite::{Checker, Dialect, Environment, Input, Level, Options, Report, Workspace};

use crate::answer;

const EDITS: usize = 30;

/// A file in which each place holds one of its texts. Fixed text is a place with one.
struct Template {
    path: String,
    places: Vec<(Vec<&'static str>, usize)>,
}

impl Template {
    fn all(program: &'static str, folder: &Path) -> Vec<Self> {
        let file = |file: &'static str| {
            let (name, text) = file.split_once('\n').unwrap();
            let places = text.split(['«', '»']).map(|it| (it.split('¦').collect(), 0)).collect();
            Self { path: folder.join(name).to_string_lossy().into_owned(), places }
        };
        program.split("--- ").skip(1).map(file).collect()
    }

    fn text(&self) -> String {
        self.places.iter().map(|(texts, chosen)| texts[*chosen]).collect()
    }

    fn input(&self) -> Input {
        Input::text(&self.path, self.text())
    }
}

fn check_law(program: &'static str, configure: impl Fn(&mut Options), codes: &[&str]) {
    let seeds = std::env::var("JSC_LITE_SEEDS").map_or(2, |it| it.parse().unwrap());
    let (mut seen, mut costs) = (BTreeSet::new(), BTreeSet::new());
    for seed in 0..seeds {
        let (mut rng, folder) = (Rng::with_seed(seed), tempfile::tempdir().unwrap());
        let mut files = Template::all(program, folder.path());
        let places = (files.iter().enumerate())
            .flat_map(|(file, it)| (1..it.places.len()).step_by(2).map(move |place| (file, place)));
        let places: Vec<(usize, usize)> = places.collect();
        files.iter().for_each(|it| fs::write(&it.path, it.text()).unwrap());
        let inputs = |files: &[Template]| files.iter().map(Template::input).collect::<Vec<_>>();

        let mut options = Options::default();
        options.checks.levels = vec![("*".to_owned(), Level::Warning)];
        options.environment = Environment::Custom;
        configure(&mut options);
        let mut workspace = Workspace::new(Checker::new(options.clone()), &inputs(&files)).unwrap();
        workspace.check().unwrap();
        for step in 0..EDITS {
            let mut edits = Vec::new();
            for _ in 0..if rng.usize(..5) == 0 { 3 } else { 1 } {
                let (file, place) = places[rng.usize(..places.len())];
                let (texts, chosen) = &mut files[file].places[place];
                let old = texts[*chosen];
                *chosen = (*chosen + rng.usize(1..texts.len())) % texts.len();
                edits.push(format!("`{old}` to `{}`", texts[*chosen]));
                workspace.insert(files[file].input());
            }
            let (fresh, before) =
                (Checker::new(options.clone()).check(&inputs(&files)), workspace.files_checked());
            let (kept, wanted) = (answer(&workspace.check()), answer(&fresh));
            let only_in = |a: &[String], b: &[String]| {
                a.iter().filter(|it| !b.contains(it)).cloned().collect::<Vec<_>>()
            };
            assert!(
                kept == wanted,
                "seed {seed}, step {step}, {edits:?}\nextra: {:#?}\nlacking: {:#?}",
                only_in(&kept, &wanted),
                only_in(&wanted, &kept)
            );
            costs.insert(workspace.files_checked() - before);
            seen.extend(
                fresh.iter().flat_map(Report::findings).map(|it| it.diagnostic.code.as_str()),
            );
        }
    }
    assert!(codes.iter().all(|code| seen.contains(code)), "only {seen:?}");
    assert!(!seen.contains("JSC_INTERNAL_ERROR"));
    assert!(costs.contains(&1) && costs.len() > 2, "the edits cost only {costs:?}");
}

#[test]
fn under_closures_rules() {
    let codes =
        ["JSC_TYPE_MISMATCH", "JSC_INEXISTENT_PROPERTY", "JSC_POSSIBLE_INEXISTENT_PROPERTY"];
    check_law(include_str!("../../../../test_data/edits/closure.txt"), |_| {}, &codes);
}

#[test]
fn under_typescripts_rules() {
    let configure = |options: &mut Options| {
        options.types.dialect = Dialect::TypeScript;
        (options.types.strict_null_checks, options.types.no_implicit_any) = (true, true);
        (options.checks.check_js, options.checks.levels) = (true, Vec::new());
    };
    let codes = ["JSC_TYPE_MISMATCH", "JSC_INEXISTENT_PROPERTY"];
    check_law(include_str!("../../../../test_data/edits/typescript.txt"), configure, &codes);
}
