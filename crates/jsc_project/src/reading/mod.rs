//! From inputs to files: reading, decoding and parsing, each file on its own.

mod declarations;
mod entry;
mod reader;

use std::path::Path;

use jsc_diagnostics::FileId;
use jsc_hir::{BuildOptions, File, FileTraits, Source};

pub(crate) use self::declarations::DeclarationFile;
pub(crate) use self::entry::Entry;
pub(crate) use self::reader::Reader;
use crate::node::runs_on_node;
use crate::{Dialect, Options, Origin, components};

/// How one file is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    /// Its dialect, unless a pragma names another.
    pub(crate) dialect: Dialect,
    pub(crate) traits: FileTraits,
}

impl Reading {
    /// The reading of a file for which nothing is detected.
    pub(crate) fn by_default(options: &Options) -> Self {
        Self { dialect: options.types.dialect, traits: FileTraits::empty() }
    }

    fn for_origin(mut self, origin: Origin) -> Self {
        self.traits.set(FileTraits::SUPPORTING, origin == Origin::Supporting);
        self
    }

    /// The reading that `file` had.
    fn of(file: &File, options: &Options) -> Self {
        let is_detected = file.traits.contains(FileTraits::NODE_STYLE);
        let dialect =
            if is_detected { options.types.dialect_of(file) } else { options.types.dialect };
        Self { dialect, traits: file.traits }
    }

    fn build_options(self, source: &Source, options: &Options) -> BuildOptions {
        let mut types = options.types;
        types.dialect = self.dialect;
        let dialect = types.dialect_of_source(source);
        let is_node = runs_on_node(dialect) || self.traits.contains(FileTraits::NODE_STYLE);
        let mut build = BuildOptions::default();
        build.strict_mode_input = if is_node { options.always_strict } else { options.strict_mode };
        build.allow_top_level_return = options.common_js || is_node;
        build.extra_annotations = options.extra_annotations.clone();
        build.flow = self.dialect == Dialect::Flow && dialect != Dialect::TypeScript;
        build.typescript = dialect == Dialect::TypeScript;
        build
    }

    /// Parses `source`, or the scripts in it if it is a component or a page.
    pub(crate) fn parse(self, id: FileId, source: Source, options: &Options) -> File {
        let build = |source: Source| {
            let build_options = self.build_options(&source, options);
            File::build(id, source, &build_options)
        };
        let mut file = if components::has_scripts(Path::new(&source.path)) {
            components::build(source, build)
        } else {
            build(source)
        };
        file.traits |= self.traits;
        file
    }
}

/// What `file` would be if its text were `text`.
pub fn parse_as(file: &File, text: String, options: &Options) -> File {
    let source =
        Source { path: file.source.path.clone(), text: text.into(), role: file.source.role };
    Reading::of(file, options).parse(file.id, source, options)
}

/// Whether `file` uses CommonJS and finds its modules on disk, whatever the options for modules.
pub(crate) fn loads_as_node(file: &File, options: &Options) -> bool {
    file.traits.contains(FileTraits::NODE_STYLE) || runs_on_node(options.types.dialect_of(file))
}
