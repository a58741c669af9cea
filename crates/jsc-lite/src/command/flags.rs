//! The flags that jsc-lite acts on. Their comments are the text of `--help`.

use std::path::PathBuf;

use clap::builder::{BoolishValueParser, PossibleValuesParser};
use clap::{ArgMatches, Parser, ValueEnum};
use jsc_lint::{Level, Settings};
use jsc_project::{CompilerOptions, Project};

use super::output::Format;
use crate::study::RuleSwitch;
use crate::{
    Charset, DependencyMode, Dialect, Environment, Error, ModuleLookup, ModuleResolution, Options,
};

const AFTER_HELP: &str = "\
Closure Compiler's other flags only shape its output, and are accepted and ignored.
The exit status is 0 without errors, 1 with errors, and 2 for a wrong call or unreadable input.";

/// The checks that `--process_closure_primitives=false` leaves out.
const CLOSURE_PRIMITIVES: [&str; 7] = [
    "JSC_MISSING_MODULE_OR_PROVIDE",
    "baseCalls",
    "cssNameMappings",
    "googModuleExports",
    "googScopes",
    "importAliases",
    "namespaceCalls",
];

/// A fast checker for typed JavaScript that takes Closure Compiler's flags.
#[derive(Debug, Parser)]
#[command(name = "jsc-lite", version, rename_all = "snake_case", args_override_self = true)]
#[command(
    override_usage = "jsc-lite [OPTIONS] [FILE | FOLDER | GLOB]...\n       jsc-lite <COMMAND>"
)]
#[command(after_help = AFTER_HELP, disable_help_subcommand = true)]
pub(super) struct Flags {
    #[command(subcommand)]
    pub(super) subcommand: Option<Subcommand>,

    /// A file, folder or glob to check; `!` before it excludes, and `-` is standard input
    #[arg(long, value_name = "PATH", help_heading = "Inputs")]
    pub(super) js: Vec<PathBuf>,
    /// A file, folder or glob that declares what exists outside the program
    #[arg(long, value_name = "PATH", help_heading = "Inputs")]
    pub(super) externs: Vec<PathBuf>,
    /// A zip archive whose .js files are checked
    #[arg(long, value_name = "FILE", help_heading = "Inputs")]
    jszip: Vec<PathBuf>,
    /// A jsconfig.json or tsconfig.json, or its folder, that gives the files and TypeScript's options
    #[arg(long, short = 'p', value_name = "PATH", help_heading = "Inputs")]
    pub(super) project: Option<PathBuf>,
    /// A file of further flags
    #[arg(long, value_name = "FILE", help_heading = "Inputs")]
    flagfile: Vec<PathBuf>,
    /// With IN or BOTH, standard input is a JSON array of {"path", "src"}
    #[arg(long, ignore_case = true, value_name = "MODE", help_heading = "Inputs")]
    pub(super) json_streams: Option<JsonStreams>,
    /// The encoding of files without a byte-order mark [default: UTF-8]
    #[arg(long, value_name = "NAME", help_heading = "Inputs")]
    charset: Option<Charset>,
    /// Which built-in declarations exist [default: BROWSER]
    #[arg(long, ignore_case = true, help_heading = "Inputs")]
    env: Option<Env>,
    /// An edition of the language; current syntax is read whatever the value
    #[arg(long, value_name = "LANGUAGE", help_heading = "Inputs", ignore_case = true)]
    #[arg(value_parser = languages(), hide_possible_values = true)]
    language_in: Option<String>,
    /// Whether scripts are in strict mode without saying so [default: true]
    #[arg(long, value_name = "BOOL", help_heading = "Inputs", hide_possible_values = true)]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    strict_mode_input: Option<bool>,
    /// A tag that is not to be reported as unknown
    #[arg(long, value_name = "TAG", help_heading = "Inputs")]
    extra_annotation_name: Vec<String>,
    /// Polymer's calls, classes and behaviors declare elements; 1 and 2 are read alike
    #[arg(long, value_name = "NUMBER", help_heading = "Inputs")]
    #[arg(value_parser = clap::value_parser!(u8).range(1..=2))]
    polymer_version: Option<u8>,
    /// Chromium's `cr.define` and its kin declare names
    #[arg(long, help_heading = "Inputs")]
    chrome_pass: bool,

    /// The rules of files without `@flow` or `// @ts-check` [default: detected, or else closure]
    #[arg(long, ignore_case = true, value_name = "NAME", help_heading = "Dialects")]
    dialect: Option<DialectName>,
    /// The TypeScript dialect, with type errors on
    #[arg(
        long = "checkJs",
        value_name = "BOOL",
        help_heading = "Dialects",
        hide_possible_values = true
    )]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    check_js: Option<bool>,
    /// The three flags below, and strict mode in scripts
    #[arg(
        long = "strict",
        value_name = "BOOL",
        help_heading = "Dialects",
        hide_possible_values = true
    )]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    strict: Option<bool>,
    /// In the TypeScript dialect, `null` and `undefined` fit only types that name them
    #[arg(
        long = "strictNullChecks",
        value_name = "BOOL",
        help_heading = "Dialects",
        hide_possible_values = true
    )]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    strict_null_checks: Option<bool>,
    /// In the TypeScript dialect, report what has no type that can be inferred
    #[arg(
        long = "noImplicitAny",
        value_name = "BOOL",
        help_heading = "Dialects",
        hide_possible_values = true
    )]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    no_implicit_any: Option<bool>,
    /// In the TypeScript dialect, compare the parameters of functions one way only
    #[arg(
        long = "strictFunctionTypes",
        value_name = "BOOL",
        help_heading = "Dialects",
        hide_possible_values = true
    )]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    strict_function_types: Option<bool>,
    /// Decide which types are compatible by these rules, in place of each file's own
    #[arg(long, ignore_case = true, value_name = "NAME", help_heading = "Dialects")]
    relation: Option<RelationName>,
    /// Switch one typing rule in all inputs; `jsc-lite rules` lists them
    #[arg(long, value_name = "NAME=on|off", help_heading = "Dialects")]
    rule: Vec<RuleSwitch>,

    /// Report a group, pass or code as a warning; `*` is all that Closure Compiler has
    #[arg(long, value_name = "NAME", help_heading = "Checks")]
    jscomp_warning: Vec<String>,
    /// Report it as an error
    #[arg(long, value_name = "NAME", help_heading = "Checks")]
    jscomp_error: Vec<String>,
    /// Do not report it
    #[arg(long, value_name = "NAME", help_heading = "Checks")]
    jscomp_off: Vec<String>,
    /// Set an option of a pass; `explain` lists them
    #[arg(long, value_name = "PASS.OPTION=VALUE", value_parser = pass_option, help_heading = "Checks")]
    pass_option: Vec<(String, String)>,
    /// QUIET hides warnings, and VERBOSE checks types and more
    #[arg(long, short = 'W', ignore_case = true, value_name = "LEVEL", help_heading = "Checks")]
    warning_level: Option<WarningLevel>,
    /// ADVANCED checks types and variables
    #[arg(long, short = 'O', ignore_case = true, value_name = "LEVEL", help_heading = "Checks")]
    compilation_level: Option<CompilationLevel>,
    /// A file of house rules, in Closure Compiler's text format
    #[arg(long, value_name = "FILE", help_heading = "Checks")]
    pub(super) conformance_configs: Vec<PathBuf>,
    /// Leave out what Closure Compiler finds only as it writes code
    #[arg(long, alias = "checks-only", help_heading = "Checks")]
    checks_only: bool,
    /// A value for a `@define`; its name is checked
    #[arg(long, short = 'D', alias = "D", value_name = "NAME=VALUE", help_heading = "Checks")]
    define: Vec<String>,
    /// Whether `@export` must be on something that can be exported [default: true]
    #[arg(long, value_name = "BOOL", help_heading = "Checks", hide_possible_values = true)]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    generate_exports: Option<bool>,
    /// Hide warnings in files whose path contains this text
    #[arg(long, value_name = "TEXT", help_heading = "Checks")]
    hide_warnings_for: Vec<String>,
    /// Hide the findings that this file lists
    #[arg(long, alias = "warnings_whitelist_file", value_name = "FILE", help_heading = "Checks")]
    pub(super) warnings_allowlist_file: Vec<String>,
    /// Write today's findings to an allowlist, in place of reporting them
    #[arg(long, value_name = "FILE", help_heading = "Checks", conflicts_with = "dry_run")]
    pub(super) write_warnings_allowlist: Option<PathBuf>,
    /// Repair what has a mechanical fix, and report the rest
    #[arg(long, help_heading = "Checks")]
    pub(super) fix: bool,
    /// With --fix, print a diff and write nothing
    #[arg(long = "dry-run", alias = "dry_run", requires = "fix", help_heading = "Checks")]
    pub(super) dry_run: bool,

    /// The PRUNE modes check only what the entry points depend on
    #[arg(long, ignore_case = true, value_name = "MODE", help_heading = "Modules")]
    dependency_mode: Option<Dependencies>,
    /// A file, or `goog:` and a namespace
    #[arg(long, value_name = "NAME", help_heading = "Modules")]
    entry_point: Vec<String>,
    /// A part of the output, the number of inputs in it, and the parts that are loaded before it
    #[arg(
        long,
        alias = "module",
        value_name = "NAME:COUNT:DEPENDENCIES",
        help_heading = "Modules"
    )]
    pub(super) chunk: Vec<String>,
    /// How an import names a file [default: BROWSER]
    #[arg(long, ignore_case = true, value_name = "MODE", help_heading = "Modules")]
    module_resolution: Option<Resolution>,
    /// A folder that is left out of the paths of the modules in it
    #[arg(long, value_name = "FOLDER", help_heading = "Modules")]
    js_module_root: Vec<String>,
    /// With BROWSER_WITH_TRANSFORMED_PREFIXES, a start of imported paths and what it stands for
    #[arg(long, value_name = "OLD=NEW", value_parser = replacement, help_heading = "Modules")]
    browser_resolver_prefix_replacements: Vec<(String, String)>,
    /// Whether each namespace of a `goog.require` must be provided [default: true]
    #[arg(long, value_name = "BOOL", help_heading = "Modules", hide_possible_values = true)]
    #[arg(num_args = 0..=1, default_missing_value = "true", value_parser = BoolishValueParser::new())]
    process_closure_primitives: Option<bool>,
    /// Treat `require` and `module.exports` as imports and exports
    #[arg(long, help_heading = "Modules")]
    process_common_js_modules: bool,
    /// The fields of package.json that name the main file [default: browser,module,main]
    #[arg(long, value_name = "FIELDS", value_delimiter = ',', help_heading = "Modules")]
    package_json_entry_names: Vec<String>,

    /// How findings are printed
    #[arg(long, ignore_case = true, value_name = "FORMAT", help_heading = "Output")]
    #[arg(default_value = "PRETTY")]
    pub(super) error_format: Format,
    /// How many findings PRETTY shows, or 0 for all; the other formats are always complete
    #[arg(long, value_name = "COUNT", default_value_t = 1000, help_heading = "Output")]
    pub(super) max_findings: usize,
    /// Note the time that each phase took
    #[arg(long, help_heading = "Output")]
    pub(super) timings: bool,
    /// Keep running, and check again after each change on disk
    #[arg(long, help_heading = "Output", conflicts_with_all = ["fix", "write_warnings_allowlist"])]
    pub(super) watch: bool,
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u16).range(1..=256))]
    pub(super) threads: Option<u16>,
}

#[derive(Debug, clap::Subcommand)]
pub(super) enum Subcommand {
    /// List the groups and passes, with their default levels
    Checks {
        /// Print the whole reference, in Markdown
        #[arg(long)]
        markdown: bool,
    },
    /// Print the documentation of a group, pass or code
    Explain {
        /// Such as checkTypes, objectKeys or JSC_TYPE_MISMATCH
        name: String,
    },
    /// Write a crate that is this command with one more pass, and its test
    NewPass(super::new_pass::NewPass),
    /// Serve an editor on standard input and output. It takes the flags of a check
    Lsp,
    /// Print a script that completes flags and the names of checks
    Completions {
        /// The shell that is to run it
        shell: clap_complete::Shell,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[value(rename_all = "SCREAMING_SNAKE_CASE")]
pub(super) enum JsonStreams {
    None,
    In,
    Out,
    Both,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
#[value(rename_all = "SCREAMING_SNAKE_CASE")]
enum Env {
    Browser,
    Custom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[value(rename_all = "SCREAMING_SNAKE_CASE")]
enum WarningLevel {
    Quiet,
    Default,
    Verbose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[value(rename_all = "SCREAMING_SNAKE_CASE")]
enum CompilationLevel {
    Bundle,
    #[value(alias = "WHITESPACE")]
    WhitespaceOnly,
    TranspileOnly,
    #[value(alias = "SIMPLE_OPTIMIZATIONS")]
    Simple,
    #[value(alias = "ADVANCED_OPTIMIZATIONS")]
    Advanced,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
#[value(rename_all = "SCREAMING_SNAKE_CASE")]
enum Dependencies {
    None,
    SortOnly,
    PruneLegacy,
    Prune,
    PruneAllowNoEntryPoints,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
#[value(rename_all = "SCREAMING_SNAKE_CASE")]
enum Resolution {
    Browser,
    BrowserWithTransformedPrefixes,
    Node,
    Webpack,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum DialectName {
    Closure,
    Typescript,
    Flow,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum RelationName {
    Closure,
    Typescript,
    Flow,
    Es4,
}

fn replacement(text: &str) -> Result<(String, String), &'static str> {
    let (old, new) = text.split_once('=').ok_or("it needs a `=` between the two prefixes")?;
    Ok((old.to_owned(), new.to_owned()))
}

fn pass_option(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("it needs a `=` before the value")?;
    Ok((name.to_owned(), value.to_owned()))
}

fn languages() -> PossibleValuesParser {
    let early = ["3", "5", "5_STRICT", "6", "6_STRICT", "_NEXT", "_NEXT_IN"].map(String::from);
    let editions = early.into_iter().chain((2015..=2026).map(|year| format!("_{year}")));
    let names =
        editions.flat_map(|edition| [format!("ECMASCRIPT{edition}"), format!("ES{edition}")]);
    PossibleValuesParser::new(names.chain(["STABLE", "UNSTABLE"].map(String::from)))
}

impl Flags {
    /// `matches` tells the order in which the flags were given.
    pub(super) fn options(&self, matches: &ArgMatches) -> Result<Options, Error> {
        let project = self.project()?;
        let project = project.as_ref();
        let mut options = Options {
            checks: self.checks(matches),
            environment: match self.env {
                None | Some(Env::Browser) => Environment::Browser,
                Some(Env::Custom) => Environment::Custom,
            },
            charset: self.charset.unwrap_or_default(),
            strict_mode: self.strict_mode_input.unwrap_or(true),
            extra_annotations: self.extra_annotation_name.clone(),
            dependency_mode: self.dependency_mode()?,
            entry_points: self.entry_point.clone(),
            module_resolution: match self.module_resolution {
                Some(Resolution::Node | Resolution::Webpack) => ModuleResolution::Node,
                _ => ModuleResolution::Browser,
            },
            module_roots: self.js_module_root.clone(),
            module_lookup: project.map(ModuleLookup::of).unwrap_or_default(),
            polymer: self.polymer_version.is_some(),
            chrome: self.chrome_pass,
            common_js: self.process_common_js_modules,
            detects: !self.says_how_to_read(),
            ..Options::default()
        };
        self.choose_rules(
            &mut options,
            project.map_or(&CompilerOptions::default(), Project::compiler_options),
        );
        self.rule.iter().for_each(|switch| switch.apply(&mut options));
        if self.replaces_prefixes() {
            options.import_prefixes = self.browser_resolver_prefix_replacements.clone();
        }
        if !self.package_json_entry_names.is_empty() {
            options.package_entry_names = self.package_json_entry_names.clone();
        }
        if self.dry_run && self.error_format == Format::Sarif {
            return Err(Error::new("--dry-run and --error_format=SARIF both need standard output"));
        }
        Ok(options)
    }

    /// Adds the house rules to `options`, and gives the notes on those that cannot be run.
    pub(super) fn read_conformance(&self, options: &mut Options) -> Result<Vec<String>, Error> {
        let mut configs: Vec<(String, String)> = Vec::new();
        for path in &self.conformance_configs {
            let name = path.display().to_string();
            if configs.iter().all(|it| it.0 != name) {
                configs.push((name, jsc_project::read_text(path, "conformance configuration")?));
            }
        }
        if configs.is_empty() { Ok(Vec::new()) } else { options.set_conformance(&configs) }
    }

    /// Whether a flag has settled what would otherwise be detected.
    pub(super) fn says_how_to_read(&self) -> bool {
        self.dialect.is_some()
            || self.project.is_some()
            || self.check_js.is_some()
            || self.module_resolution.is_some()
            || self.process_common_js_modules
            || self.dependency_mode.is_some()
            || !self.entry_point.is_empty()
            || !self.externs.is_empty()
            || self.env.is_some()
            || self.polymer_version.is_some()
            || self.chrome_pass
            || self.language_in.is_some()
            || self.compilation_level.is_some()
            || self.warning_level.is_some()
    }

    pub(super) fn project(&self) -> Result<Option<Project>, Error> {
        Ok(self.project.as_deref().map(Project::read).transpose()?)
    }

    /// A flag overrides the option of the same name in `config`.
    fn choose_rules(&self, options: &mut Options, config: &CompilerOptions) {
        options.checks.check_js = self.check_js.or(config.check_js).unwrap_or(false);
        let strict = self.strict.or(config.strict).unwrap_or(false);
        options.always_strict = self.strict_mode_input.or(config.always_strict).unwrap_or(strict);
        let types = &mut options.types;
        config.apply(strict, types);
        types.strict_null_checks = self.strict_null_checks.unwrap_or(types.strict_null_checks);
        types.no_implicit_any = self.no_implicit_any.unwrap_or(types.no_implicit_any);
        types.strict_function_types =
            self.strict_function_types.unwrap_or(types.strict_function_types);
        types.dialect = match self.dialect {
            Some(DialectName::Typescript) => Dialect::TypeScript,
            Some(DialectName::Flow) => Dialect::Flow,
            None if options.checks.check_js || self.project.is_some() => Dialect::TypeScript,
            None | Some(DialectName::Closure) => Dialect::Closure,
        };
        types.relation = self.relation.map(|name| match name {
            RelationName::Closure => Dialect::Closure,
            RelationName::Typescript => Dialect::TypeScript,
            RelationName::Flow => Dialect::Flow,
            RelationName::Es4 => Dialect::Es4,
        });
    }

    fn checks(&self, matches: &ArgMatches) -> Settings {
        let mut levels = Vec::new();
        if matches!(
            self.compilation_level,
            Some(CompilationLevel::Bundle | CompilationLevel::WhitespaceOnly)
        ) {
            levels.push((0, ("*".to_owned(), Level::Off)));
        }
        for (flag, names, level) in [
            ("jscomp_warning", &self.jscomp_warning, Level::Warning),
            ("jscomp_error", &self.jscomp_error, Level::Error),
            ("jscomp_off", &self.jscomp_off, Level::Off),
        ] {
            let positions = matches.indices_of(flag).into_iter().flatten();
            levels.extend(positions.zip(names.iter().map(|name| (name.clone(), level))));
        }
        let off = |name: &str| (usize::MAX, (name.to_owned(), Level::Off));
        if self.process_closure_primitives == Some(false) {
            levels.extend(CLOSURE_PRIMITIVES.map(off));
        }
        if self.generate_exports == Some(false) {
            levels.push(off("JSC_EXPORT_ANNOTATION_NOT_ALLOWED"));
        }
        levels.sort();

        let mut settings = Settings::default();
        settings.levels = levels.into_iter().map(|(_, level)| level).collect();
        settings.verbose = self.warning_level == Some(WarningLevel::Verbose);
        settings.quiet = self.warning_level == Some(WarningLevel::Quiet);
        settings.advanced = self.compilation_level == Some(CompilationLevel::Advanced);
        settings.sloppy = self.strict_mode_input == Some(false);
        settings.pass_options = self.pass_option.clone();
        settings.checks_only = self.checks_only;
        let name = |it: &String| it.split('=').next().unwrap_or_default().to_owned();
        settings.defines = self.define.iter().map(name).collect();
        settings.hidden_paths = self.hide_warnings_for.clone();
        settings
    }

    fn replaces_prefixes(&self) -> bool {
        matches!(self.module_resolution, Some(Resolution::BrowserWithTransformedPrefixes))
    }

    /// Remarks on the flags that have less effect than they seem to ask for.
    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if !self.browser_resolver_prefix_replacements.is_empty() && !self.replaces_prefixes() {
            let needed = "--module_resolution=BROWSER_WITH_TRANSFORMED_PREFIXES";
            notes.push(format!("no prefix is replaced without {needed}"));
        }
        let is_edition = |name: &&str| name.contains(|it: char| it.is_ascii_digit());
        if let Some(edition) = self.language_in.as_deref().filter(is_edition) {
            notes.push(format!("syntax that is newer than {edition} was not reported"));
        }
        notes
    }

    fn dependency_mode(&self) -> Result<DependencyMode, Error> {
        match (self.dependency_mode, self.entry_point.is_empty()) {
            (Some(Dependencies::Prune), true) => {
                Err(Error::new("--dependency_mode=PRUNE needs an --entry_point"))
            }
            (None, true) | (Some(Dependencies::None | Dependencies::SortOnly), _) => {
                Ok(DependencyMode::All)
            }
            (None, false) | (Some(Dependencies::PruneLegacy), _) => Ok(DependencyMode::PruneLegacy),
            (Some(Dependencies::Prune | Dependencies::PruneAllowNoEntryPoints), _) => {
                Ok(DependencyMode::Prune)
            }
        }
    }
}
