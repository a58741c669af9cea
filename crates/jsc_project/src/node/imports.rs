//! Resolving what files import, and adding the JavaScript that is found to the program.

use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use jsc_diagnostics::{Diagnostic, FileId, Name, TextRange};
use jsc_hir::{File, FileRole, FileTraits, ModuleTarget, Source};
use jsc_lint::codes::SKIPPED_MODULE;
use jsc_lower::Pragmas;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::resolver::{Request, Resolved, Resolver, Wanted};
use super::{Ambient, is_javascript, is_typescript, runs_on_node, specifiers};
use crate::detection::{Survey, has_pragma};
use crate::input::Origin;
use crate::reading::{Reader, loads_as_node};
use crate::{Dialect, Input, Options, components, paths};

/// What the linker needs to know of the files that are loaded as in Node.
#[derive(Default)]
pub(crate) struct Imports {
    /// For each such file, the specifiers that name something on disk.
    pub(crate) targets: FxHashMap<FileId, FxHashMap<Name, ModuleTarget>>,
    pub(crate) ambient: Ambient,
}

/// What the files that find modules alike have in common.
#[derive(PartialEq, Eq, Hash)]
struct Importer {
    folder: PathBuf,
    /// Whether no flag and no pragma has named the tool that it is written for.
    is_detected: bool,
}

/// One question for the resolver, with the position of its [`Importer`].
type Question = (usize, Name, Request);

/// Appends to `files` what they import, at any depth. `declarations` are the TypeScript files among
/// the inputs.
pub(crate) fn follow_imports(
    files: &mut Vec<File>,
    declarations: &[Input],
    reader: &mut Reader<'_>,
    checks_types: bool,
) -> Imports {
    let options = reader.options;
    if !files.iter().any(|file| loads_as_node(file, options)) {
        return Imports::default();
    }
    let resolver = Resolver::new(&options.module_lookup);
    let mut loader = Loader::new(files, options, &resolver);
    let mut targets: FxHashMap<_, FxHashMap<_, _>> = FxHashMap::default();
    let mut missing = Vec::new();
    let mut done = 0;
    while done < files.len() {
        let node_files = files[done..].par_iter().filter(|file| loads_as_node(file, options));
        targets
            .extend(node_files.clone().map(|it| (it.id, Default::default())).collect::<Vec<_>>());
        let (importers, questions) = questions(node_files, &resolver);
        let resolve = |((importer, name, request), mentions): (Question, _)| {
            let importer = &importers[importer];
            // Declarations are not read, so the code tells more, unless it is to be judged by them.
            let prefers_code = importer.is_detected && !checks_types;
            let wanted = Wanted { specifier: &name, request, prefers_code };
            (importer, name, locate(wanted, importer, &resolver, reader.survey.as_ref()), mentions)
        };
        let found: Vec<_> = questions.into_par_iter().map(resolve).collect();
        for (importer, name, resolved, mentions) in found {
            let (target, is_code) = match resolved {
                Some(Resolved::File(path)) => {
                    let is_code = is_javascript(&path) || is_typescript(&path);
                    (loader.target(path, importer, files), is_code)
                }
                Some(Resolved::BuiltIn) => (ModuleTarget::Opaque, false),
                None => {
                    missing.extend(mentions.into_iter().map(|(file, _)| (file, name)));
                    continue;
                }
            };
            // A script that exports where it can does so for those that import it.
            if let ModuleTarget::File(id) = target
                && files
                    .get(id.index())
                    .is_some_and(|it| it.traits.contains(FileTraits::SHARES_GLOBALS))
            {
                targets.entry(id).or_default();
            }
            for (id, range) in mentions {
                targets.entry(id).or_default().insert(name, target);
                if is_code && target == ModuleTarget::Opaque {
                    note_skipped(&mut files[id.index()], name, range);
                }
            }
        }
        done = files.len();
        let waiting = std::mem::take(&mut loader.waiting);
        if !waiting.is_empty() {
            files.extend(reader.read_all(done, &waiting.iter().collect::<Vec<_>>()));
        }
    }

    let node_files = files.iter().filter(|file| loads_as_node(file, options));
    let ambient = Ambient::gather(declarations, loader.declarations, node_files, &resolver);
    for (file, name) in missing.into_iter().filter(|(_, name)| ambient.declares_module(name)) {
        targets.entry(file).or_default().insert(name, ModuleTarget::Opaque);
    }
    Imports { targets, ambient }
}

/// What `files` ask, each with the places that do. Neighbours import much the same, so each
/// specifier is asked once for a folder.
fn questions<'a>(
    files: impl ParallelIterator<Item = &'a File>,
    resolver: &Resolver,
) -> (Vec<Importer>, Vec<(Question, Vec<(FileId, TextRange)>)>) {
    let list = |file: &File| {
        let folder = resolver.absolute(Path::new(&file.source.path).join(".."));
        let is_detected = file.traits.contains(FileTraits::NODE_STYLE)
            && !has_pragma(Pragmas::of(&file.source.text));
        (Importer { folder, is_detected }, (file.id, specifiers(file)))
    };
    let mut importers: IndexMap<Importer, Vec<_>, FxBuildHasher> = IndexMap::default();
    for (importer, file) in files.map(list).collect::<Vec<_>>() {
        importers.entry(importer).or_default().push(file);
    }
    let mut questions: IndexMap<Question, Vec<_>, FxBuildHasher> = IndexMap::default();
    for (position, files) in importers.values().enumerate() {
        for (file, mentions) in files {
            for (&name, mention) in mentions {
                let places = questions.entry((position, name, mention.request)).or_default();
                places.push((*file, mention.range));
            }
        }
    }
    (importers.into_keys().collect(), questions.into_iter().collect())
}

/// With a `survey`, each package has its own `paths`, and finds the others even if they are not
/// installed.
fn locate(
    wanted: Wanted<'_>,
    importer: &Importer,
    resolver: &Resolver,
    survey: Option<&Survey>,
) -> Option<Resolved> {
    let Some(survey) = survey else {
        return resolver.resolve(&importer.folder, wanted, resolver.lookup);
    };
    let lookup = &survey.package_in(&importer.folder).lookup;
    resolver.resolve(&importer.folder, wanted, lookup).or_else(|| {
        survey.packages().iter().find_map(|package| {
            let rest = wanted.specifier.strip_prefix(package.name.as_deref()?)?;
            let folder =
                package.folder.as_ref().filter(|_| rest.is_empty() || rest.starts_with('/'))?;
            // By its `exports` if it has them, and otherwise as a folder.
            let inside = Wanted { specifier: &format!(".{rest}"), ..wanted };
            [wanted, inside]
                .into_iter()
                .find_map(|it| resolver.resolve(folder, it, &package.lookup))
        })
    })
}

fn note_skipped(file: &mut File, specifier: Name, range: TextRange) {
    if file.traits.contains(FileTraits::NODE_STYLE) {
        let message = format!("`{specifier}` was not read, so what comes from it is unknown");
        file.diagnostics.push(Diagnostic::new(SKIPPED_MODULE, file.span(range), message));
    }
}

/// Decides which of the files that imports lead to become part of the program.
struct Loader<'a> {
    options: &'a Options,
    resolver: &'a Resolver<'a>,
    /// By absolute path.
    known: FxHashMap<PathBuf, ModuleTarget>,
    /// Keeps symbolic links from adding a file twice. Most runs add none, and never fill it.
    by_real_path: Option<FxHashMap<PathBuf, ModuleTarget>>,
    file_count: usize,
    waiting: Vec<Input>,
    /// The TypeScript files that imports led to.
    declarations: Vec<PathBuf>,
}

impl<'a> Loader<'a> {
    fn new(files: &[File], options: &'a Options, resolver: &'a Resolver<'a>) -> Self {
        let known = files.iter().map(|it| (resolver.absolute(&it.source.path), as_target(it)));
        Self {
            options,
            resolver,
            known: known.collect(),
            by_real_path: None,
            file_count: files.len(),
            waiting: Vec::new(),
            declarations: Vec::new(),
        }
    }

    fn target(&mut self, path: PathBuf, importer: &Importer, files: &[File]) -> ModuleTarget {
        if let Some(&target) = self.known.get(&path) {
            return target;
        }
        let is_own = |path: &Path| package_depth(path) <= package_depth(&importer.folder);
        let target = if importer.is_detected {
            // The packages of a monorepo are installed as links to their folders.
            let own = if is_own(&path) { Some(path.clone()) } else { path.canonicalize().ok() };
            let own =
                own.filter(|it| is_own(it) && (is_javascript(it) || components::is_component(it)));
            own.map(|own| self.add(&own, Origin::Supporting, files))
        } else {
            let is_read = is_javascript(&path) && is_own(&path) && self.is_read_alike(&path);
            is_read.then(|| self.add(&path, Origin::Named, files))
        };
        if is_typescript(&path) {
            self.declarations.push(path.clone());
        }
        // What is unknown to a checked file may still be read for one that was detected.
        if target.is_some() || !self.options.detects {
            self.known.insert(path, target.unwrap_or(ModuleTarget::Opaque));
        }
        target.unwrap_or(ModuleTarget::Opaque)
    }

    /// A file that nobody asked to have checked by Closure's rules is better unknown than misread.
    fn is_read_alike(&self, path: &Path) -> bool {
        let types = self.options.types;
        if types.dialect == Dialect::Flow && path.with_added_extension("flow").is_file() {
            return false;
        }
        runs_on_node(types.dialect)
            || Input::file(path).load(self.options.charset).is_ok_and(|decoded| {
                let source =
                    Source { path: String::new(), text: decoded.text.into(), role: FileRole::Code };
                runs_on_node(types.dialect_of_source(&source))
            })
    }

    fn add(&mut self, path: &Path, origin: Origin, files: &[File]) -> ModuleTarget {
        let by_real_path = self.by_real_path.get_or_insert_with(|| {
            let real =
                |it: &File| Some((Path::new(&it.source.path).canonicalize().ok()?, as_target(it)));
            files.iter().filter_map(real).collect()
        });
        let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        *by_real_path.entry(real).or_insert_with(|| {
            let input = Input::file(paths::portable(path, &self.resolver.current_folder));
            self.waiting.push(Input { origin, ..input });
            self.file_count += 1;
            ModuleTarget::File(FileId::new(self.file_count - 1))
        })
    }
}

fn as_target(file: &File) -> ModuleTarget {
    let is_skipped = file.traits.contains(FileTraits::SKIPPED);
    if is_skipped { ModuleTarget::Opaque } else { ModuleTarget::File(file.id) }
}

/// How many installed packages `path` is inside of.
fn package_depth(path: &Path) -> usize {
    path.iter().filter(|part| *part == "node_modules").count()
}
