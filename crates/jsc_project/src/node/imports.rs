//! Resolving what files import, and adding the JavaScript that is found to the program.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;
use jsc_diagnostics::{Diagnostic, FileId, Name, TextRange};
use jsc_hir::{File, FileTraits, ModuleTarget};
use jsc_lint::codes::SKIPPED_MODULE;
use jsc_lower::Pragmas;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::ambient::{NODE_GLOBALS, Surroundings};
use super::flow::{Libraries, lone_stand_in};
use super::loader::{Loader, package_depth};
use super::resolver::{Request, Resolved, Resolver, Wanted};
use super::specifiers::{may_be_absent, needs_types};
use super::{is_javascript, is_typescript, specifiers};
use crate::Input;
use crate::detection::{Survey, has_pragma};
use crate::reading::{Reader, loads_as_node};

/// What the linker needs to know of the files that are loaded as in Node.
#[derive(Default)]
pub(crate) struct Imports {
    /// For each such file, the specifiers that name something on disk.
    pub(crate) targets: FxHashMap<FileId, FxHashMap<Name, ModuleTarget>>,
    /// Those of them that lead to code without types, where that is an error.
    pub(crate) untyped: FxHashSet<(FileId, Name)>,
    pub(crate) unread_globals: Vec<Name>,
    pub(crate) es_formats: FxHashMap<FileId, bool>,
    /// The places that import code which is not read.
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// What the files that find modules alike have in common.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Importer {
    pub(super) folder: PathBuf,
    /// Whether no flag and no pragma has named the tool that it is written for.
    pub(super) is_detected: bool,
    /// Whether it only describes an installed package, whose code is not to be checked.
    pub(super) is_installed: bool,
    pub(super) is_flow: bool,
}

/// One question for the resolver, with the position of its [`Importer`].
type Question = (usize, Name, Request);

/// Where a question is asked.
type Places = Vec<(FileId, TextRange)>;

/// Appends to `files` what they import, at any depth. `declarations` are the TypeScript files among
/// the inputs.
pub(crate) fn follow_imports(
    files: &mut Vec<Arc<File>>,
    declarations: &[Input],
    reader: &mut Reader<'_>,
) -> Imports {
    let options = reader.options;
    if !files.iter().any(|file| loads_as_node(file, options)) {
        return Imports::default();
    }
    let resolver = Resolver::new(&options.module_lookup);
    let mut loader = Loader::new(files, &resolver);
    let mut targets: FxHashMap<_, FxHashMap<_, _>> = FxHashMap::default();
    let (mut missing, mut diagnostics) = (Vec::new(), Vec::new());
    let mut untyped = FxHashSet::default();
    let mut positions = FxHashMap::default();
    let surroundings = Surroundings::new(&resolver);
    declarations.iter().for_each(|input| loader.named_declarations(input, reader));
    if files.iter().any(|file| loads_as_node(file, options) && !file.is_flow) {
        for path in surroundings.packages() {
            loader.declarations(path, reader);
        }
    }
    let mut libraries = Libraries::default();
    for file in files.iter().filter(|file| file.is_flow) {
        let folder = resolver.absolute(Path::new(&file.source.path).join(".."));
        libraries.around(&folder).into_iter().for_each(|path| loader.flow_library(path, reader));
    }
    // Where no types are checked, declarations are wanted only for their global names.
    let wants_types = options.checks_types || !options.detects;
    let mut done = 0;
    while done < files.len() {
        positions.extend(files[done..].iter().map(|file| file.id).zip(done..));
        let node_files =
            files[done..].par_iter().map(Arc::as_ref).filter(|file| loads_as_node(file, options));
        targets
            .extend(node_files.clone().map(|it| (it.id, Default::default())).collect::<Vec<_>>());
        let referenced: Vec<_> =
            node_files.clone().flat_map_iter(|it| surroundings.referenced_by(it)).collect();
        let importing = node_files.filter(|it| wants_types || it.outline().is_none());
        let (importers, questions) = questions(importing, &resolver, options.detects);
        for path in referenced {
            loader.declarations(path, reader);
        }
        let resolve = |((importer, name, request), mentions): (Question, _)| {
            let importer = &importers[importer];
            // The code tells more than its declarations, unless it is to be judged by them.
            let prefers_code = importer.is_flow || importer.is_detected && !options.checks_types;
            let wanted = Wanted { specifier: &name, request, prefers_code };
            let found = locate(wanted, importer, &resolver, reader.survey.as_ref()).or_else(|| {
                importer
                    .is_flow
                    .then(|| lone_stand_in(&importer.folder, &name))?
                    .map(Resolved::File)
            });
            (importer, name, found, mentions)
        };
        let found: Vec<_> = questions.into_par_iter().map(resolve).collect();
        for (importer, name, resolved, mentions) in found {
            let is_installed_code = matches!(&resolved, Some(Resolved::File(path)) if is_javascript(path) && package_depth(path) > 0);
            let (target, is_code) = match resolved {
                Some(Resolved::File(path)) => {
                    let is_code = is_javascript(&path) || is_typescript(&path);
                    (loader.target(path, importer, files, reader), is_code)
                }
                Some(Resolved::BuiltIn) => (ModuleTarget::Opaque, false),
                None => {
                    missing.extend(mentions.into_iter().map(|(file, _)| (file, name)));
                    continue;
                }
            };
            // A script that exports where it can does so for those that import it.
            if let ModuleTarget::File(id) = target
                && positions
                    .get(&id)
                    .is_some_and(|&it| files[it].traits.contains(FileTraits::SHARES_GLOBALS))
            {
                targets.entry(id).or_default();
            }
            for (id, range) in mentions {
                targets.entry(id).or_default().insert(name, target);
                if is_code && target == ModuleTarget::Opaque {
                    let file = &files[positions[&id]];
                    diagnostics.extend(skipped(file, name, range));
                    if is_installed_code && needs_types(file, name, options) {
                        untyped.insert((id, name));
                    }
                }
            }
        }
        done = files.len();
        let waiting = std::mem::take(&mut loader.waiting);
        if !waiting.is_empty() {
            files.extend(reader.read(waiting));
        }
    }

    let is_excused =
        |(id, name): &(FileId, Name)| may_be_absent(&files[positions[id]], *name, &options.types);
    for (file, name) in missing.into_iter().filter(is_excused) {
        targets.entry(file).or_default().insert(name, ModuleTarget::Opaque);
    }
    let format = |file: &Arc<File>| {
        Some((file.id, resolver.has_es_format(&resolver.absolute(&file.source.path))?))
    };
    let es_formats = files.par_iter().filter_map(format).collect();
    Imports {
        targets,
        untyped,
        unread_globals: NODE_GLOBALS.map(Name::from).into(),
        es_formats,
        diagnostics,
    }
}

/// What `files` ask, each with the places that do. Neighbours import much the same, so each
/// specifier is asked once for a folder.
fn questions<'a>(
    files: impl ParallelIterator<Item = &'a File>,
    resolver: &Resolver,
    detects: bool,
) -> (Vec<Importer>, Vec<(Question, Places)>) {
    let list = |file: &File| {
        let folder = resolver.absolute(Path::new(&file.source.path).join(".."));
        let is_detected = match file.outline() {
            Some(_) => detects,
            None => {
                file.traits.contains(FileTraits::NODE_STYLE)
                    && !has_pragma(Pragmas::of(&file.source.text))
            }
        };
        let is_installed = !file.is_checked() && package_depth(&folder) > 0;
        let (path, mut mentions) = (resolver.absolute(&file.source.path), specifiers(file));
        mentions.values_mut().for_each(|it| it.request = resolver.request_in(&path, it.request));
        (Importer { folder, is_detected, is_installed, is_flow: file.is_flow }, (file.id, mentions))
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

/// The note that `file` imports code that is not read, unless its tool would not read that either.
fn skipped(file: &File, specifier: Name, range: TextRange) -> Option<Diagnostic> {
    file.traits.contains(FileTraits::NODE_STYLE).then(|| {
        let message = format!("`{specifier}` was not read, so what comes from it is unknown");
        Diagnostic::new(SKIPPED_MODULE, file.span(range), message)
    })
}
