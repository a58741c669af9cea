//! What the project files in one folder say of the code below it.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::input::read_text;
use crate::project::Project;
use crate::{Error, ModuleLookup, paths};

const MANIFEST: &str = "package.json";
/// The first is about JavaScript alone.
const CONFIGURATIONS: [&str; 2] = ["jsconfig.json", "tsconfig.json"];
const FLOW_CONFIGURATION: &str = ".flowconfig";

/// The project files that are nearest to some inputs. The default is for inputs that have none.
#[derive(Clone, Debug, Default)]
pub(crate) struct Package {
    /// The absolute folder of the nearest.
    pub(crate) folder: Option<PathBuf>,
    /// The name by which other packages import it.
    pub(crate) name: Option<String>,
    pub(crate) lookup: ModuleLookup,
    /// `"type": "module"`
    pub(super) has_es_modules: bool,
    pub(super) depends_on_closure: bool,
    /// Whether a configuration has TypeScript read the JavaScript.
    pub(super) is_for_typescript: bool,
    pub(super) is_for_flow: bool,
}

impl Package {
    /// The package in the absolute `folder`, if that has a project file. What its files do not say
    /// is as in `outer`. A file that cannot be used goes to `faults`.
    pub(super) fn read(folder: &Path, outer: &Self, faults: &mut Vec<Error>) -> Option<Self> {
        let find = |name: &str| {
            let path = folder.join(name);
            path.is_file().then(|| PathBuf::from(paths::portable(path, &paths::current_folder())))
        };
        let manifest = find(MANIFEST);
        let configuration = CONFIGURATIONS.into_iter().find_map(find);
        let is_for_flow = find(FLOW_CONFIGURATION).is_some();
        if manifest.is_none() && configuration.is_none() && !is_for_flow {
            return None;
        }
        let mut package = Self { folder: Some(folder.to_owned()), name: None, ..outer.clone() };
        package.is_for_flow |= is_for_flow;
        if let Some(Err(fault)) = manifest.map(|path| package.take_manifest(&path)) {
            faults.push(fault);
        }
        if let Some(path) = configuration {
            let is_for_javascript = path.ends_with(CONFIGURATIONS[0]);
            match Project::read_leniently(path, faults) {
                Ok(project) => {
                    package.lookup = project.module_lookup();
                    package.is_for_typescript =
                        is_for_javascript || project.compiler_options().check_js == Some(true);
                }
                Err(fault) => faults.push(fault),
            }
        }
        Some(package)
    }

    fn take_manifest(&mut self, path: &Path) -> Result<(), Error> {
        let fields: Value = serde_json::from_str(&read_text(path, "package file")?)
            .map_err(|it| Error::new(format!("cannot read {}: {it}", path.display())))?;
        self.name = fields["name"].as_str().map(String::from);
        self.has_es_modules = fields["type"] == "module";
        let lists = ["dependencies", "devDependencies"].map(|list| fields[list].as_object());
        let mut needs = lists.into_iter().flatten().flat_map(|list| list.keys());
        self.depends_on_closure |= needs.any(|name| name.starts_with("google-closure-"));
        Ok(())
    }
}
