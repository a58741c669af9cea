//! The `compilerOptions` of a configuration.

use std::collections::BTreeMap;
use std::path::PathBuf;

use jsc_externs::Libraries;
use serde::Deserialize;
use serde_json::Value;

use crate::TypeOptions;
use crate::node::Resolution;

/// The options that bear on checking.
#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub struct CompilerOptions {
    /// `checkJs`
    pub check_js: Option<bool>,
    /// `strict`
    pub strict: Option<bool>,
    /// `alwaysStrict`
    pub always_strict: Option<bool>,
    strict_null_checks: Option<bool>,
    no_implicit_any: Option<bool>,
    strict_function_types: Option<bool>,
    strict_bind_call_apply: Option<bool>,
    strict_builtin_iterator_return: Option<bool>,
    strict_property_initialization: Option<bool>,
    no_implicit_this: Option<bool>,
    use_unknown_in_catch_variables: Option<bool>,
    no_unchecked_indexed_access: bool,
    exact_optional_property_types: bool,
    no_property_access_from_index_signature: bool,
    no_implicit_returns: bool,
    no_implicit_override: bool,
    no_unused_locals: bool,
    no_unused_parameters: bool,
    no_fallthrough_cases_in_switch: bool,
    no_unchecked_side_effect_imports: bool,
    allow_unreachable_code: Option<bool>,
    allow_unused_labels: Option<bool>,

    lib: Option<Vec<String>>,
    target: Option<String>,
    module: Option<String>,
    module_resolution: Option<String>,
    pub(super) base_url: Option<PathBuf>,
    pub(super) paths: Option<BTreeMap<String, Vec<PathBuf>>>,
    pub(super) root_dirs: Vec<PathBuf>,
    pub(super) custom_conditions: Vec<String>,
    pub(super) module_suffixes: Vec<String>,
    pub(super) resolve_json_module: Option<bool>,
    pub(super) resolve_package_json_exports: Option<bool>,
    pub(super) resolve_package_json_imports: Option<bool>,
    pub(super) preserve_symlinks: bool,
    pub(super) types: Option<Vec<String>>,
    pub(super) type_roots: Option<Vec<PathBuf>>,
    pub(super) root_dir: Option<PathBuf>,
    pub(super) out_dir: Option<PathBuf>,
    pub(super) declaration_dir: Option<PathBuf>,
    #[serde(flatten)]
    others: BTreeMap<String, Value>,
}

/// Options that are not honoured, by the value under which they change what `tsc` reports.
const NOT_HONOURED_IF_TRUE: &str = "experimentalDecorators isolatedDeclarations isolatedModules \
    noCheck noImplicitUseStrict noLib noResolve noStrictGenericChecks keyofStringsOnly \
    suppressExcessPropertyErrors suppressImplicitAnyIndexErrors verbatimModuleSyntax";
const NOT_HONOURED_IF_FALSE: &str =
    "allowJs allowSyntheticDefaultImports allowUmdGlobalAccess esModuleInterop skipLibCheck";
const NOT_HONOURED: &str = "jsxFactory jsxFragmentFactory jsxImportSource reactNamespace";

/// Options for what is emitted and how `tsc` itself runs, or that bear on no JavaScript.
const WITHOUT_BEARING: &str = "allowArbitraryExtensions allowImportingTsExtensions \
    assumeChangesOnlyAffectDirectDependencies charset composite declaration declarationMap \
    diagnostics disableReferencedProjectLoad disableSizeLimit disableSolutionSearching \
    disableSourceOfProjectReferenceRedirect downlevelIteration emitBOM emitDeclarationOnly \
    emitDecoratorMetadata erasableSyntaxOnly explainFiles extendedDiagnostics \
    forceConsistentCasingInFileNames generateCpuProfile generateTrace ignoreDeprecations \
    importHelpers importsNotUsedAsValues incremental inlineSourceMap inlineSources jsx \
    libReplacement listEmittedFiles listFiles locale mapRoot newLine noEmit noEmitHelpers \
    noEmitOnError noErrorTruncation out outFile plugins preserveConstEnums preserveValueImports \
    preserveWatchOutput pretty removeComments rewriteRelativeImportExtensions skipDefaultLibCheck \
    sourceMap sourceRoot stripInternal traceResolution tsBuildInfoFile useDefineForClassFields";

impl CompilerOptions {
    /// Sets the rules in `types`. `strict` stands for each of its parts that is not written.
    pub fn apply(&self, strict: bool, types: &mut TypeOptions) {
        macro_rules! take {
            ($convert:expr; $($field:ident),*) => { $(types.$field = $convert(self.$field);)* };
        }
        take!(
            |written: Option<bool>| written.unwrap_or(strict);
            strict_null_checks, no_implicit_any, strict_function_types, strict_bind_call_apply,
            strict_builtin_iterator_return, strict_property_initialization, no_implicit_this,
            use_unknown_in_catch_variables
        );
        take!(
            std::convert::identity;
            no_unchecked_indexed_access, exact_optional_property_types,
            no_property_access_from_index_signature, no_implicit_returns, no_implicit_override,
            no_unused_locals, no_unused_parameters, no_fallthrough_cases_in_switch,
            no_unchecked_side_effect_imports
        );
        types.allow_unreachable_code = self.allow_unreachable_code;
        types.allow_unused_labels = self.allow_unused_labels;
    }

    /// `maxNodeModuleJsDepth`
    pub(super) fn package_depth(&self) -> Option<u64> {
        self.others.get("maxNodeModuleJsDepth")?.as_u64()
    }

    /// The libraries that `lib` names, or that `target` implies.
    pub(super) fn libraries(&self) -> Option<Vec<String>> {
        self.lib.clone().or_else(|| Some(vec![self.target.clone()?, "dom".to_owned()]))
    }

    pub(super) fn check_libraries(&self) -> Result<(), String> {
        let option = if self.lib.is_some() { "lib" } else { "target" };
        let mut names = self.libraries().into_iter().flatten();
        match names.find(|name| Libraries::default().with(name).is_none()) {
            Some(name) => {
                Err(format!("`{option}` has `{name}`, which names no edition or library"))
            }
            None => Ok(()),
        }
    }

    /// The way of finding modules that `moduleResolution` names, or that `module` implies.
    pub(super) fn resolution(&self) -> Result<Resolution, String> {
        let module = self.module.as_deref().map(str::to_lowercase);
        Ok(match self.module_resolution.as_deref().map(str::to_lowercase).as_deref() {
            Some("classic") => Resolution::Classic,
            Some("node" | "node10") => Resolution::Node10,
            Some("node16" | "nodenext") => Resolution::Node16,
            Some("bundler") => Resolution::Bundler,
            Some(other) => {
                return Err(format!(
                    "`moduleResolution` is `{other}`, which is none of node10, node16, nodenext, \
                     bundler and classic"
                ));
            }
            None => match module.as_deref() {
                Some(module) if module.starts_with("node") => Resolution::Node16,
                Some("preserve") => Resolution::Bundler,
                Some("commonjs") => Resolution::Node10,
                _ => Resolution::Lenient,
            },
        })
    }

    /// Whether a `.json` file is a module if `resolveJsonModule` is not written.
    pub(super) fn implies_json_modules(&self, resolution: Resolution) -> bool {
        let module = self.module.as_deref().unwrap_or_default().to_lowercase();
        matches!(resolution, Resolution::Bundler | Resolution::Lenient)
            || matches!(&*module, "node20" | "nodenext")
    }

    /// The options that make `tsc` report otherwise than this checker does.
    pub(super) fn not_honoured(&self) -> Vec<&str> {
        let is_lost = |(name, value): &(&String, &Value)| match name.as_str() {
            "maxNodeModuleJsDepth" => **value != 0,
            "moduleDetection" => value.as_str().is_some_and(|it| it.eq_ignore_ascii_case("force")),
            _ if **value == true => lists(NOT_HONOURED_IF_TRUE, name),
            _ if **value == false => lists(NOT_HONOURED_IF_FALSE, name),
            _ => lists(NOT_HONOURED, name),
        };
        self.others.iter().filter(is_lost).map(|(name, _)| name.as_str()).collect()
    }

    /// The options that TypeScript does not have.
    pub(super) fn unknown(&self) -> Vec<&str> {
        let known = [
            NOT_HONOURED_IF_TRUE,
            NOT_HONOURED_IF_FALSE,
            NOT_HONOURED,
            WITHOUT_BEARING,
            "maxNodeModuleJsDepth moduleDetection",
        ];
        let names = self.others.keys().map(String::as_str);
        names.filter(|name| !known.iter().any(|list| lists(list, name))).collect()
    }
}

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|it| it == name)
}
