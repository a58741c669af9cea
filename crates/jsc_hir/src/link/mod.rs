//! Linking: merging the summaries of all files, in input order.

mod declared;
mod merge;
mod modules;
mod positions;

use crate::summary::Conventions;
use std::sync::{Arc, OnceLock};

use jsc_diagnostics::{Diagnostic, FileId, Name};
use jsc_jsdoc::{Ident, TypeExprKind};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use declared::DeclaredModules;
pub(crate) use modules::ModuleMap;
pub use modules::{ModuleResolution, ModuleTarget};
pub(crate) use positions::Positions;

use crate::ambient::Global;
use crate::program::Unit;
use crate::{BuiltIn, DependencyKind, ExprKind, File, Node, Program, Summary, codes};

/// How files find each other.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct LinkOptions {
    /// How a specifier names a file.
    pub module_resolution: ModuleResolution,
    /// Folders that are left out of a file's module path (`--js_module_root`).
    pub module_roots: Vec<String>,
    /// Prefixes of imported paths, each with what replaces it. The longest that fits is taken.
    pub import_prefixes: Vec<(String, String)>,
    /// Whether Polymer's calls, classes and behaviors declare elements and their properties.
    pub polymer: bool,
    /// Whether Chromium's `cr.define` and its kin declare names.
    pub chrome: bool,
    /// Whether `require` and `module.exports` make modules.
    pub common_js: bool,
    /// For each `package.json` among the inputs: its folder, and the path of its main file in it.
    pub packages: Vec<(String, String)>,
    /// The files that use CommonJS and Node's resolution whatever the other options say, each with
    /// the specifiers that were looked up for it on disk.
    pub node_files: FxHashMap<FileId, FxHashMap<Name, ModuleTarget>>,
    /// The specifiers of each file that name code without types, where that is an error unless a
    /// `declare module` stands in for them.
    pub untyped_modules: FxHashSet<(FileId, Name)>,
    /// Whether a specifier that was not found on disk names an input only by its full path.
    pub needs_full_paths: bool,
    /// Where Node's own rules are followed: whether it would run each file as an ES module.
    pub es_formats: FxHashMap<FileId, bool>,
    /// Built-ins that are written as TypeScript's declarations. Each takes the place of any other
    /// built-in of its name.
    pub library: Vec<BuiltIn>,
    /// The globals that exist, with unknown types, even if nothing declares them.
    pub unread_globals: Vec<Name>,
    /// What was found wrong while those were looked up. It depends on more than the file that it
    /// is about, so it belongs to the program.
    pub lookup_diagnostics: Vec<Diagnostic>,
    /// Whether to keep what [`Program::replace`] needs.
    pub is_revisable: bool,
}

impl Program {
    /// Links `files`, whose ids are their positions.
    pub fn link(files: Vec<File>, built_ins: Vec<BuiltIn>, options: &LinkOptions) -> Self {
        Self::link_shared(files.into_iter().map(Arc::new).collect(), built_ins, options.clone())
    }

    /// Links `files` in the order given. Their ids need only be distinct, and other programs may
    /// have the same files.
    pub fn link_shared(
        files: Vec<Arc<File>>,
        built_ins: Vec<BuiltIn>,
        options: LinkOptions,
    ) -> Self {
        let inputs: Vec<Unit> = files.into_par_iter().map(|it| summarise(it, &options)).collect();
        let built_ins = Global::all(built_ins, &options);
        let mut program = Program {
            modules: ModuleMap::new(inputs.iter().map(|unit| &*unit.file), &options),
            positions: Positions::new(inputs.iter().map(|unit| unit.file.id), built_ins.len()),
            inputs,
            built_in_positions: built_ins.iter().map(|it| it.name()).zip(0..).collect(),
            built_ins: built_ins.into_iter().map(|it| (it, OnceLock::new())).collect(),
            globals: Default::default(),
            namespaces: Default::default(),
            declared_modules: Default::default(),
            reexports: Default::default(),
            originals: options.is_revisable.then(Default::default),
            options,
            diagnostics: Vec::new(),
            alias_targets: Default::default(),
            broken_items: Default::default(),
            is_linked: false,
        };
        program.merge_all();
        program.diagnostics = program.all_missing_dependencies();
        program
    }

    /// Joins summaries that are as their files made them. It runs again after each edit, so it
    /// starts by clearing all that it fills.
    pub(crate) fn merge_all(&mut self) {
        self.is_linked = false;
        self.globals.clear();
        self.namespaces.clear();
        self.alias_targets.clear();
        self.reexports.clear();
        self.declared_modules = DeclaredModules::default();
        for unit in &self.inputs {
            let provided = unit.summary.provides.iter().map(|it| &it.name);
            for &namespace in provided.chain(unit.summary.loaded.keys()) {
                self.namespaces.entry(namespace).or_insert(unit.file.id);
            }
        }
        self.merge_globals();
        self.merge_declared_modules();
        self.merge_aliases();
        self.is_linked = true;
    }

    pub(crate) fn all_missing_dependencies(&self) -> Vec<Diagnostic> {
        let missing = self.inputs.par_iter().flat_map_iter(|it| self.missing_dependencies(it));
        missing.chain(self.options.lookup_diagnostics.par_iter().cloned()).collect()
    }

    fn untyped_module(&self, file: &File, Ident { name, range }: Ident) -> Option<Diagnostic> {
        let is_untyped = self.options.untyped_modules.contains(&(file.id, name))
            && self.module(file.id, name).is_none();
        is_untyped.then(|| {
            let message = format!("`{name}` has no types, so all that comes from it is `any`");
            Diagnostic::new(codes::UNTYPED_MODULE, file.span(range), message)
                .with_help("install its package of types, or write a `declare module` for it")
        })
    }

    pub(crate) fn missing_dependencies(&self, Unit { file, summary }: &Unit) -> Vec<Diagnostic> {
        let mut found = Vec::new();
        for dependency in &summary.dependencies {
            found.extend(self.untyped_module(file, dependency.specifier));
            if dependency.kind == DependencyKind::GoogForwardDeclare
                || self.dependency_target(file.id, dependency).is_some()
                || self.module(file.id, dependency.specifier.name).is_some()
                || self.is_opaque_module(file.id, dependency.specifier.name)
            {
                continue;
            }
            let (name, span) = (dependency.specifier.name, file.span(dependency.specifier.range));
            found.push(if dependency.kind.names_namespace() || name.starts_with("goog:") {
                let message = format!("no input provides the namespace `{name}`");
                Diagnostic::new(codes::MISSING_MODULE_OR_PROVIDE, span, message)
                    .with_help("add the file with its goog.provide or goog.module to the inputs")
            } else {
                self.missing_module(file.id, dependency.specifier)
            });
        }
        // Closure Compiler has no `import('…')` types, so it misses no module for them.
        let docs = file.docs.values().filter(|_| self.options.node_files.contains_key(&file.id));
        for attached in docs {
            // A comment before an expression without parentheses is no cast, and so is prose.
            let is_read = !matches!(attached.owner, Some(Node::Expr(it))
                if !matches!(file[it].kind, ExprKind::Cast { .. } | ExprKind::Function(_)))
                && (attached.owner.is_some() || attached.doc.aliases().next().is_some());
            attached.doc.walk_types(|written| {
                if let TypeExprKind::Import(specifier, ..) = written.kind
                    && is_read
                {
                    found.extend(self.untyped_module(file, specifier));
                }
                if let TypeExprKind::Import(specifier, ..) = written.kind
                    && self.module_file(file.id, specifier.name).is_none()
                    && self.module(file.id, specifier.name).is_none()
                    && !self.is_opaque_module(file.id, specifier.name)
                {
                    found.push(self.missing_module(file.id, specifier));
                }
            });
        }
        found
    }
}

pub(crate) fn summarise(file: Arc<File>, options: &LinkOptions) -> Unit {
    let common_js = options.common_js
        || file.source.path.ends_with(".cjs")
        || file.is_flow
        || options.node_files.contains_key(&file.id);
    Unit {
        summary: Summary::of(
            &file,
            Conventions { common_js, polymer: options.polymer, chrome: options.chrome },
        ),
        file,
    }
}
