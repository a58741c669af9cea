//! From one command line to one for each project.

use std::ffi::OsString;
use std::path::Path;

use jsc_project::paths;

use crate::Error;
use crate::command::output::Format;
use crate::command::study::Call;
use crate::command::{arguments, glob};

pub(super) struct Project {
    pub(super) name: String,
    /// The arguments that name its inputs.
    words: Vec<OsString>,
}

fn joined(flag: &str, value: &Path) -> OsString {
    let mut word = OsString::from(format!("--{flag}="));
    word.push(value);
    word
}

/// The projects of `call`, in order. With a `name`, all its inputs are one.
pub(super) fn split(call: &Call, name: Option<String>) -> Vec<Project> {
    let operands = &call.flags.js;
    let as_inputs = |paths: &[&Path]| paths.iter().map(|it| joined("js", it)).collect::<Vec<_>>();
    let all: Vec<&Path> = operands.iter().map(AsRef::as_ref).collect();
    let configuration = call.matches.get_one::<std::path::PathBuf>("project");
    // The inputs that go with a flag file or a project file are those of one build.
    let one = name.or_else(|| configuration.or(call.flag_file.as_ref()).map(|it| name_of(it)));
    if one.is_some() || all.is_empty() {
        return vec![Project { name: one.unwrap_or(".".to_owned()), words: as_inputs(&all) }];
    }
    let (exclusions, paths): (Vec<_>, Vec<_>) =
        all.iter().partition(|it| it.as_os_str().as_encoded_bytes().starts_with(b"!"));
    let (mut projects, mut loose) = (Vec::<Project>::new(), Vec::new());
    for path in paths {
        let Some(flag) = flag_for(path) else {
            loose.push(path);
            continue;
        };
        let mut words = vec![joined(flag, path)];
        words.extend(as_inputs(if flag == "project" { &[] } else { &exclusions }));
        if projects.iter().all(|it| it.name != name_of(path)) {
            projects.push(Project { name: name_of(path), words });
        }
    }
    if !loose.is_empty() || projects.is_empty() {
        let name = if let [only] = loose[..] { name_of(only) } else { "(files)".to_owned() };
        projects.push(Project { name, words: as_inputs(&[loose, exclusions].concat()) });
    }
    projects
}

/// The flag that reads `path` as a project, if it is one. What is missing is a project that fails.
fn flag_for(path: &Path) -> Option<&'static str> {
    let is_missing = !path.exists() && path != "-" && !glob::is_glob(&path.to_string_lossy());
    match path.extension().and_then(|it| it.to_str()) {
        _ if path.is_dir() => Some("js"),
        Some("json") if !path.ends_with("package.json") => Some("project"),
        Some("flags") => Some("flagfile"),
        Some("zip") => Some("jszip"),
        _ => is_missing.then_some("js"),
    }
}

fn name_of(path: &Path) -> String {
    let name = paths::portable(path, &paths::current_folder());
    if name.is_empty() { ".".to_owned() } else { name }
}

impl Project {
    /// The call that has the flags of `whole`, and this project for its inputs.
    pub(super) fn call(&self, whole: &Call) -> Result<Call, Error> {
        let own = whole.words[..1].iter().chain(&self.words).cloned().collect();
        let mut own = arguments::normalise(own, &whole.tool.command(), &mut Format::default())?;
        let is_shared = |it: &&OsString| !it.as_encoded_bytes().starts_with(b"--js=");
        own.for_clap.splice(..1, whole.words.iter().filter(is_shared).cloned());
        let call = whole.tool.call(own, whole.registry.clone())?;
        call.ok_or_else(|| Error::new("its flags ask only for the help or the version"))
    }
}
