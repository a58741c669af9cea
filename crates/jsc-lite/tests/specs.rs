//! Runs the specification in `test_data/spec`, whose `README.md` describes the format.
//!
//! Findings come from the real command. For types, this program starts itself as that command with
//! one more pass, so that a case's flags mean the same in both runs.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::{Command, ExitCode, Output};

use jsc_lite::lint::{Code, Context, Need, Pass, Policy, Registry};
use jsc_spec::{Case, Line, TYPE_MARK, read_topic};
use libtest_mimic::{Arguments, Failed, Trial};
use serde_json::Value;

const REPEATS: usize = 300;
const PRINT_TYPES: &str = "--jscomp_warning=printTypes";

/// A file and a line of it, from one.
type Place = (String, usize);

/// A line of the topic, and what is wrong there.
type Fault = (usize, String);

fn main() -> ExitCode {
    if std::env::args().any(|it| it == PRINT_TYPES) {
        let pass = Pass::new("printTypes", "Prints the types that a specification asks for.")
            .reports([Policy::off(Code::new("SPEC_TYPE"))])
            .needs(Need::InferredTypes)
            .on_file(print_types);
        return jsc_lite::run_command(Registry::default().with_pass(pass));
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data/spec");
    let paths = ignore::Walk::new(&root).map(|entry| entry.unwrap().into_path());
    let topics = paths.filter(|it| it.is_file() && !it.ends_with("README.md")).map(|path| {
        let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
        Trial::test(name.clone(), move || check_topic(&name, &path))
    });
    libtest_mimic::run(&Arguments::from_args(), topics.collect()).exit_code()
}

fn check_topic(name: &str, path: &Path) -> Result<(), Failed> {
    let mut report = String::new();
    for case in read_topic(&std::fs::read_to_string(path)?, REPEATS)? {
        let folder = tempfile::tempdir()?;
        let arguments = case.write(folder.path())?;
        let run = |program: &Path, flag: &str| {
            Command::new(program).current_dir(&folder).args(&arguments).arg(flag).output()
        };
        let checked = run(Path::new(env!("CARGO_BIN_EXE_jsc-lite")), "--error_format=JSON")?;
        let mut faults = wrong_findings(&case, &checked);
        if lines(&case).any(|it| it.1.expected_type().is_some()) {
            faults.extend(wrong_types(&case, &run(&std::env::current_exe()?, PRINT_TYPES)?));
        }
        faults.sort();
        for (line, fault) in faults {
            report += &format!("test_data/spec/{name}:{line}: {}: {fault}\n", case.heading);
        }
    }
    if report.is_empty() { Ok(()) } else { Err(report.into()) }
}

fn lines(case: &Case) -> impl Iterator<Item = (Place, &Line)> {
    case.files.iter().flat_map(|file| {
        (1..).zip(&file.lines).map(|(number, line)| ((file.path.clone(), number), line))
    })
}

fn wrong_findings(case: &Case, output: &Output) -> Vec<Fault> {
    let Ok(entries) = serde_json::from_slice::<Vec<Value>>(&output.stderr) else {
        return vec![(case.line, String::from_utf8_lossy(&output.stderr).into_owned())];
    };
    let mut found = BTreeMap::new();
    for entry in entries.iter().filter(|it| it["level"] != "info") {
        let text = |field: &str| entry[field].as_str().unwrap_or_default().to_owned();
        let place = (text("source"), entry["line"].as_u64().unwrap_or(0) as usize);
        found.insert((place, text("key").replacen("JSC_", "", 1)), text("description"));
    }
    let mut faults = Vec::new();
    let origins: BTreeMap<_, _> = lines(case).map(|(place, line)| (place, line.origin)).collect();
    for (place, line) in lines(case) {
        for code in &line.codes {
            if found.remove(&(place.clone(), code.clone())).is_none() {
                faults.push((line.origin, format!("missed {code}")));
            }
        }
    }
    faults.extend(found.into_iter().map(|((place, code), message)| {
        (*origins.get(&place).unwrap_or(&case.line), format!("extra {code}: {message}"))
    }));
    faults
}

fn wrong_types(case: &Case, output: &Output) -> Vec<Fault> {
    let printed = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let types: BTreeMap<Place, String> = printed.map(Result::unwrap).collect();
    let fault = |(place, line): (Place, &Line)| {
        let expected = line.expected_type()?;
        let fault = match types.get(&place) {
            Some(found) if found == expected => return None,
            Some(found) => format!("the type is `{found}`, not `{expected}`"),
            None => "no checked expression ends on this line".to_owned(),
        };
        Some((line.origin, fault))
    };
    lines(case).filter_map(fault).collect()
}

/// Prints the place and the type of each marked line, where no suppression can hide them.
fn print_types(context: &Context<'_>) {
    let file = context.file();
    let text = file.whole_text();
    for (mark, _) in text.match_indices(TYPE_MARK) {
        let line = text[..mark].rfind('\n').map_or(0, |it| it + 1)..=mark;
        let ending = file.exprs.iter().filter(|it| line.contains(&it.1.range.end().into()));
        if let Some((expr, _)) = ending.max_by_key(|it| (it.1.range.end(), it.1.range.len())) {
            let place = (&file.source.path, text[..mark].matches('\n').count() + 1);
            let ty = context.graph().display(context.types().type_of(expr));
            println!("{}", serde_json::json!([place, ty]));
        }
    }
}
