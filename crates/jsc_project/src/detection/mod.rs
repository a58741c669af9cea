//! Working out how each file is loaded and annotated, where no option says so.

mod evidence;
mod minified;
mod package;
mod style;
mod way;

use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use jsc_hir::{File, FileTraits};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

pub(crate) use self::evidence::Evidence;
use self::evidence::Loading;
pub(crate) use self::evidence::has_pragma;
pub(crate) use self::minified::is_minified;
pub(crate) use self::package::Package;
use self::style::Style;
use self::way::Way;
use crate::input::Origin;
use crate::reading::Reading;
use crate::{Dialect, Error, Input, TypeOptions, components, paths};

/// How `text` will most likely be read, if not by default. A wrong guess costs a second parse.
pub(crate) fn guess(text: &str, is_in_package: bool) -> Option<Reading> {
    let has = |word: &str| memchr::memmem::find(text.as_bytes(), word.as_bytes()).is_some();
    let is_likely = !has("goog.") && !has("@externs") && (is_in_package || has("require("));
    is_likely.then_some(Reading { dialect: Dialect::TypeScript, traits: FileTraits::NODE_STYLE })
}

/// The packages that the inputs lie in.
#[derive(Debug)]
pub(crate) struct Survey {
    current_folder: PathBuf,
    /// The first is for files without any project file.
    packages: Vec<Package>,
    /// For each absolute folder that was looked at, the position of its package.
    by_folder: FxHashMap<PathBuf, usize>,
    /// By the position of the package. The first files that are read of one settle it.
    styles: FxHashMap<usize, Style>,
    /// The project files that could not be used.
    faults: Vec<Error>,
}

impl Default for Survey {
    fn default() -> Self {
        let (by_folder, styles, faults) = Default::default();
        let packages = vec![Package::default()];
        Self { current_folder: paths::current_folder(), packages, by_folder, styles, faults }
    }
}

impl Survey {
    /// Reads the project files around `input`, up to the top of its repository.
    pub(crate) fn locate(&mut self, input: &Input) {
        let folder = self.folder_of(&input.path);
        let (mut unseen, mut position) = (Vec::new(), 0);
        for ancestor in folder.ancestors() {
            if let Some(&known) = self.by_folder.get(ancestor) {
                position = known;
                break;
            }
            unseen.push(ancestor);
            if ancestor.join(".git").exists() {
                break;
            }
        }
        for folder in unseen.into_iter().rev() {
            if let Some(package) = Package::read(folder, &self.packages[position], &mut self.faults)
            {
                position = self.packages.len();
                self.packages.push(package);
            }
            self.by_folder.insert(folder.to_owned(), position);
        }
    }

    fn folder_of(&self, path: &str) -> PathBuf {
        paths::normalise(self.current_folder.join(path).join(".."))
    }

    fn position(&self, folder: &Path) -> usize {
        self.by_folder.get(folder).copied().unwrap_or_default()
    }

    /// The package of the files in the absolute `folder`, once one of them has been located.
    pub(crate) fn package_in(&self, folder: &Path) -> &Package {
        &self.packages[self.position(folder)]
    }

    /// The packages that have been met.
    pub(crate) fn packages(&self) -> &[Package] {
        &self.packages
    }

    /// Whether any project file lies around `input`, once it has been located.
    pub(crate) fn is_in_package(&self, input: &Input) -> bool {
        self.position(&self.folder_of(&input.path)) > 0
    }

    /// How to read each of `files`. `usual` is the reading of Closure's code.
    pub(crate) fn decide(&mut self, files: &[(&Input, &Evidence)], usual: Reading) -> Vec<Reading> {
        let position = |(input, _): &(&Input, _)| self.position(&self.folder_of(&input.path));
        let positions: Vec<usize> = files.iter().map(position).collect();
        let mut members: FxHashMap<usize, Vec<&Evidence>> = FxHashMap::default();
        for (&position, (_, evidence)) in positions.iter().zip(files) {
            members.entry(position).or_default().push(evidence);
        }
        for (position, files) in members {
            let package = &self.packages[position];
            self.styles.entry(position).or_insert_with(|| Style::of(package, &files));
        }

        let mut global_names = FxHashSet::default();
        let decide = |(&(input, evidence), position): (&(&Input, &Evidence), usize)| {
            let is_supporting = input.origin == Origin::Supporting;
            let is_for_node = is_supporting || components::has_scripts(Path::new(&input.path));
            let mut reading =
                self.styles[&position].reading(evidence, is_for_node).unwrap_or(usual);
            reading.traits.set(FileTraits::SUPPORTING, is_supporting);
            if evidence.loading != Loading::Script || has_pragma(evidence.pragmas) {
                return reading;
            }
            let names = &evidence.exclusive_names;
            if !reading.traits.contains(FileTraits::NODE_STYLE) {
                reading.traits.set(FileTraits::SHARES_GLOBALS, evidence.may_export);
            } else if is_supporting || names.iter().any(|name| global_names.contains(name)) {
                // No page could load this script together with the one that has the name.
                reading.traits =
                    (reading.traits | FileTraits::OWN_SCOPE) - FileTraits::SHARES_GLOBALS;
            } else {
                global_names.extend(names.iter().copied());
            }
            reading
        };
        files.iter().zip(positions).map(decide).collect()
    }

    /// What was chosen for `files` unless all are Closure's, and the project files that were of no
    /// use.
    pub(crate) fn notes<'a>(
        &self,
        files: impl Iterator<Item = &'a File>,
        types: &TypeOptions,
    ) -> Vec<String> {
        let mut counts: IndexMap<Way, usize, FxBuildHasher> = IndexMap::default();
        for file in files.filter(|file| file.is_checked()) {
            *counts.entry(Way::of(file, types)).or_default() += 1;
        }
        if counts.keys().all(|&way| way == Way::AsUsual) {
            return Vec::new();
        }
        let has_chosen = counts.keys().any(|way| !matches!(way, Way::AsUsual | Way::ByPragma));
        counts.sort_by(|_, a, _, b| b.cmp(a));
        let part = |(way, &count): (&Way, &usize)| {
            format!("{count} file{} {way}", if count == 1 { "" } else { "s" })
        };
        let parts: Vec<String> = counts.iter().map(part).collect();
        let choice = format!("read {}; --dialect overrides this", parts.join(", "));
        let faults = self.faults.iter().map(|fault| format!("{fault}; read on without it"));
        has_chosen.then_some(choice).into_iter().chain(faults).collect()
    }
}
