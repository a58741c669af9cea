//! From the paths, folders and globs on the command line to a list of inputs.

use std::path::{Path, PathBuf};

use ignore::WalkBuilder;
use jsc_project::{Content, Origin, cause, is_javascript, is_typescript, paths, walk};
use rustc_hash::FxHashSet;

use super::exclusions::Exclusions;
use super::flags::{Flags, JsonStreams};
use super::{glob, standard_input};
use crate::{Error, Input};

/// Externs first, then code, each in the order given. A file that is named twice counts once.
pub(super) fn inputs(flags: &Flags, notes: &mut Vec<String>) -> Result<Vec<Input>, Error> {
    let project = flags.project()?;
    let mut finder = Finder {
        current_folder: paths::current_folder(),
        takes_components: !flags.says_how_to_read(),
        seen: FxHashSet::default(),
        notes,
    };
    let mut inputs: Vec<Input> =
        finder.find(&flags.externs)?.into_iter().map(Input::as_externs).collect();
    let code = match flags.json_streams {
        Some(JsonStreams::In | JsonStreams::Both) => {
            [finder.find(&flags.js)?, standard_input::json_stream()?].concat()
        }
        _ if flags.js.is_empty() && project.is_some() => Vec::new(),
        _ if flags.js.is_empty() => vec![standard_input::implied()?],
        _ => finder.find(&flags.js)?,
    };
    if code.is_empty() && (project.is_none() || !flags.js.is_empty()) {
        let given: Vec<_> = flags.js.iter().map(|path| format!(" `{}`", path.display())).collect();
        return Err(Error::new(format!("no JavaScript file matches{}", given.join(","))));
    }
    inputs.extend(code);
    if let Some(project) = project {
        // Files on the command line take the place of the project's code, not of its declarations.
        let mut files = project.files()?;
        files.retain(|path| flags.js.is_empty() || is_typescript(path));
        if flags.js.is_empty() && !files.iter().any(|path| is_javascript(path)) {
            return Err(project.fault("it selects no JavaScript file").into());
        }
        files.retain(|path| finder.seen.insert(paths::normalise(finder.current_folder.join(path))));
        inputs.extend(files.into_iter().map(Input::file));
        finder.notes.extend(project.notes());
    }
    Ok(inputs)
}

/// The folders in which files may come to be among the inputs.
pub(super) fn trees(flags: &Flags) -> Vec<PathBuf> {
    let tree = |argument: &PathBuf| match argument.to_str().filter(|_| !argument.exists()) {
        Some(pattern) if pattern.starts_with('!') => None,
        Some(pattern) if glob::is_glob(pattern) => Some(glob::search_area(pattern).0),
        _ => Some(argument.clone()),
    };
    let project =
        flags.project.iter().filter_map(|it| if it.is_dir() { Some(&**it) } else { it.parent() });
    flags
        .js
        .iter()
        .chain(&flags.externs)
        .filter_map(tree)
        .chain(project.map(Path::to_owned))
        .collect()
}

/// The code in the working folder, of which there may be none yet.
pub(super) fn working_folder(
    flags: &Flags,
    notes: &mut Vec<String>,
    is_searched: bool,
) -> Result<Vec<Input>, Error> {
    let (current_folder, takes_components) = (paths::current_folder(), !flags.says_how_to_read());
    let mut finder = Finder { current_folder, takes_components, seen: FxHashSet::default(), notes };
    let externs = finder.find(&flags.externs)?.into_iter().map(Input::as_externs).collect();
    let arguments = is_searched.then(|| PathBuf::from(".")).into_iter().chain(flags.js.clone());
    Ok([externs, finder.find(&arguments.collect::<Vec<_>>())?].concat())
}

struct Finder<'a> {
    current_folder: PathBuf,
    takes_components: bool,
    seen: FxHashSet<PathBuf>,
    notes: &'a mut Vec<String>,
}

impl Finder<'_> {
    /// An exclusion holds for all of `arguments`, before it or after.
    fn find(&mut self, arguments: &[PathBuf]) -> Result<Vec<Input>, Error> {
        let exclusion =
            |argument: &PathBuf| Some(self.spelling(argument.to_str()?.strip_prefix('!')?));
        let mut excluded = Exclusions::new(arguments.iter().filter_map(exclusion))?;

        let mut inputs = Vec::new();
        for argument in arguments.iter().filter(|it| !it.to_string_lossy().starts_with('!')) {
            if argument.as_os_str() == "-" {
                if self.seen.insert(argument.clone()) {
                    inputs.push(standard_input::source()?);
                }
                continue;
            }
            let found = match jsc_project::read_archive(argument)? {
                Some(entries) => entries,
                None => self.files(argument)?,
            };
            if found.is_empty() {
                self.notes.push(format!("no file matches `{}`", argument.display()));
            }
            for input in found {
                let path = match &input.content {
                    Content::OnDisk(path) => path.as_path(),
                    _ => input.path.as_ref(),
                };
                if !excluded.covers(|| self.spelling(path))
                    && self.seen.insert(paths::normalise(self.current_folder.join(path)))
                {
                    inputs.push(Input(input));
                }
            }
        }
        self.notes.extend(excluded.notes());
        Ok(inputs)
    }

    fn files(&self, argument: &Path) -> Result<Vec<jsc_project::Input>, Error> {
        let origin = if argument.is_dir() { Origin::Folder } else { Origin::Named };
        let input = |path| jsc_project::Input { origin, ..jsc_project::Input::file(path) };
        Ok(self.expand(argument)?.into_iter().map(input).collect())
    }

    /// A file that exists wins over a glob of the same spelling, such as `[id].js`.
    fn expand(&self, argument: &Path) -> Result<Vec<PathBuf>, Error> {
        match (argument.metadata(), argument.to_str().filter(|text| glob::is_glob(text))) {
            (Ok(metadata), _) if metadata.is_dir() => folder(argument, self.takes_components),
            (Ok(_), _) => Ok(vec![argument.to_owned()]),
            (Err(_), Some(pattern)) => self.matches(pattern),
            (Err(error), None) => {
                Err(Error::new(format!("cannot read {}: {}", argument.display(), cause(&error))))
            }
        }
    }

    fn matches(&self, pattern: &str) -> Result<Vec<PathBuf>, Error> {
        // Only the part below the base is matched, so that no spelling of the base matters.
        let (base, depth) = glob::search_area(pattern);
        let below = |path: &Path, folder: &Path| {
            let parts = path.components().skip(folder.components().count());
            parts.map(|it| it.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
        };
        let as_written = |error| glob::compile(&[pattern.to_owned()]).err().unwrap_or(error);
        let glob = glob::compile(&[below(pattern.as_ref(), &base)]).map_err(as_written)?;
        let root = Path::new(".").join(&base);
        if !root.is_dir() {
            return Ok(Vec::new());
        }
        let mut walker = WalkBuilder::new(&root);
        walker.standard_filters(false).max_depth(depth);
        let found = walk(walker, &root, |_| true, |path| glob.is_match(below(path, &root)))?;
        Ok(found.iter().map(|path| base.join(path.strip_prefix(&root).unwrap_or(path))).collect())
    }

    fn spelling(&self, path: impl AsRef<Path>) -> String {
        paths::portable(path, &self.current_folder)
    }
}

fn folder(root: &Path, takes_components: bool) -> Result<Vec<PathBuf>, Error> {
    let mut walker = WalkBuilder::new(root);
    // What is checked must not depend on one user's own settings.
    walker.require_git(false).git_global(false).git_exclude(false).ignore(false);
    let is_wanted = |path: &Path| {
        is_javascript(path)
            || path.to_string_lossy().ends_with(".d.ts")
            || (takes_components && jsc_project::is_component(path))
    };
    let found = walk(walker, root, |folder| !folder.ends_with("node_modules"), is_wanted)?;
    Ok(found
        .into_iter()
        .map(|path| path.strip_prefix(".").map(Path::to_owned).unwrap_or(path))
        .collect())
}
