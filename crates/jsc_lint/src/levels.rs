//! From a user's flags to the level of each code.

mod profile;

use std::fmt;
use std::sync::Arc;

use jsc_diagnostics::Code;
use jsc_hir::Program;
use rustc_hash::FxHashMap;

pub(crate) use self::profile::{Profile, Tool};
use crate::given::Given;
use crate::option::OptionValues;
use crate::pass::TypeChecking;
use crate::{Chunks, Need, Pass, Policy, Registry, closure_codes};

const WILDCARD: &str = "*";
/// Unlike other groups, it stands for type checking as the tool of each file has it.
const TYPE_CHECKING: &str = "checkTypes";
const STRICT_MODE: &str = "es5Strict";

/// How a finding is treated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    /// It is not shown.
    Off,
    /// It is shown.
    Warning,
    /// It is shown, and the run fails.
    Error,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Level::Off => "off",
            Level::Warning => "warning",
            Level::Error => "error",
        })
    }
}

/// What a user asks to have checked and shown.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// `--jscomp_off`, `--jscomp_warning` and `--jscomp_error` in the order given: a group, a pass,
    /// a code or `*`, and its level. The last one that covers a code wins.
    pub levels: Vec<(String, Level)>,
    /// `-W VERBOSE`: type checking, and more codes on by default.
    pub verbose: bool,
    /// `-O ADVANCED`: type checking, and the checks that renaming relies on.
    pub advanced: bool,
    /// `--checkJs`: files of the TypeScript and Flow dialects are checked without a pragma.
    pub check_js: bool,
    /// `-W QUIET`: hides in all files what `hidden_paths` hides in some.
    pub quiet: bool,
    /// `--hide_warnings_for`: in a file whose path contains one of these, only codes that are
    /// errors by nature are shown, whatever level a flag gives them.
    pub hidden_paths: Vec<String>,
    /// `--strict_mode_input=false`: what only strict mode forbids is no error.
    pub sloppy: bool,
    /// `--pass_option` in the order given: `PASS.OPTION`, and a value. The last one wins.
    pub pass_options: Vec<(String, String)>,
    /// `--checks_only`: what Closure Compiler finds only as it writes code is not looked for.
    pub checks_only: bool,
    /// `--define`: the names that are given a value.
    pub defines: Vec<String>,
    /// `--chunk`: which inputs can count on which others.
    pub chunks: Chunks,
    pub(crate) given: Vec<Arc<Given>>,
}

/// A flag names something that is no group, pass or code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownName {
    name: String,
    suggestion: Option<&'static str>,
}

impl UnknownName {
    /// The error for `name`, with the closest name in `registry` as a suggestion.
    pub fn new(name: &str, registry: &Registry) -> Self {
        Self { name: name.to_owned(), suggestion: registry.similar_name(name) }
    }
}

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no group, pass or code is named `{}`; ", self.name)?;
        match self.suggestion {
            _ if self.name.contains(',') => f.write_str("give each name a flag of its own"),
            Some(suggestion) => write!(f, "did you mean `{suggestion}`?"),
            None => f.write_str("`jsc-lite checks` lists them"),
        }
    }
}

impl std::error::Error for UnknownName {}

/// The level of every code in the files of one dialect.
#[derive(Debug)]
pub struct Levels<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) settings: &'a Settings,
    pub(crate) profile: Profile,
    pub(crate) options: OptionValues,
    levels: FxHashMap<Code, Level>,
    /// The level of codes that no pass owns.
    unowned: Level,
    checks_types: bool,
}

impl<'a> Levels<'a> {
    /// Applies `settings` to the passes of `registry`, for files of Closure's dialect.
    pub fn new(registry: &'a Registry, settings: &'a Settings) -> Result<Self, UnknownName> {
        let mut names = settings.levels.iter().map(|(name, _)| name);
        match names.find(|name| *name != WILDCARD && !registry.is_flag_name(name)) {
            Some(unknown) => Err(UnknownName::new(unknown, registry)),
            None => Ok(Self::compute(registry, settings, Profile::default())),
        }
    }

    /// The levels that the same settings give to files with `profile`.
    pub(crate) fn with_profile(&self, profile: Profile) -> Self {
        Self::compute(self.registry, self.settings, profile)
    }

    fn compute(registry: &'a Registry, settings: &'a Settings, profile: Profile) -> Self {
        let is_closure = profile.tool == Tool::Closure;
        let preset =
            |pass: &Pass, policy: &Policy| preset_level(pass, policy, profile.tool, settings);
        let tool_has =
            |&(pass, policy): &(&Pass, &Policy)| is_closure || preset(pass, policy) != Level::Off;

        let mut requested = FxHashMap::default();
        if settings.verbose || settings.advanced || profile.is_checked == Some(true) {
            for (pass, policy) in registry.members(TYPE_CHECKING).filter(tool_has) {
                requested.insert(policy.code, preset(pass, policy).max(Level::Warning));
            }
        }
        let mut unowned = Level::Warning;
        let is_refused = profile.is_checked == Some(false);
        // A pragma refuses its own tool. Where the user chose no tool, it leaves what is named.
        let applies = |(name, _): &&(String, Level)| {
            !is_refused || (profile.is_node_style && name != WILDCARD && name != TYPE_CHECKING)
        };
        for &(ref name, level) in settings.levels.iter().filter(applies) {
            if name == WILDCARD {
                let covered = |(pass, _): &(&Pass, _)| pass.is_in_wildcard || level == Level::Off;
                requested
                    .extend(registry.policies().filter(covered).map(|(_, it)| (it.code, level)));
                unowned = level;
            } else {
                let covered = |member: &(&Pass, &Policy)| {
                    name != TYPE_CHECKING || level == Level::Off || tool_has(member)
                };
                requested
                    .extend(registry.members(name).filter(covered).map(|(_, it)| (it.code, level)));
            }
        }
        if is_refused {
            let stays = |code: &Code| {
                let owner = registry.owner(code.as_str());
                profile.is_node_style && owner.is_some_and(|it| !it.0.depends_on_type_checking())
            };
            requested.retain(|code, _| stays(code));
            unowned = Level::Off;
        }

        let checks_types = registry.policies().any(|(pass, policy)| {
            pass.type_checking == TypeChecking::Starts
                && requested.get(&policy.code).is_some_and(|&level| level != Level::Off)
        });
        // TypeScript and Flow have nothing but syntax errors for a file that they do not check.
        // Nor did anyone ask for Closure's opinions on a project that is not built with it.
        let has_presets = (is_closure && !profile.is_node_style)
            || checks_types
            || profile.is_checked == Some(true);
        let is_open = !is_refused || profile.is_node_style;
        let is_lenient = profile.is_node_style && profile.is_checked != Some(true);
        let is_typescript = matches!(profile.tool, Tool::TypeScript { .. });
        let has_loose_nulls = profile.tool == Tool::TypeScript { strict_null_checks: false };
        let level = |pass: &Pass, policy: &Policy| match requested.get(&policy.code) {
            _ if policy.is_mandatory => Level::Error,
            _ if pass.is_typescript_only() && !is_typescript => Level::Off,
            _ if pass.needs_strict_nulls && has_loose_nulls => Level::Off,
            _ if pass.is_closure_only() && !is_closure => Level::Off,
            _ if pass.depends_on_type_checking() && !checks_types => Level::Off,
            _ if profile.is_embedded && !pass.visits_components => Level::Off,
            _ if unmet_condition(pass, policy, settings).is_some() => Level::Off,
            Some(&level) => level,
            None if is_lenient && pass.is_off_in_node_projects => Level::Off,
            None if has_presets || !pass.follows_dialects && is_open => preset(pass, policy),
            None => Level::Off,
        };
        let levels =
            registry.policies().map(|(pass, policy)| (policy.code, level(pass, policy))).collect();
        let options = OptionValues::new(registry, settings);
        Self { registry, settings, profile, options, levels, unowned, checks_types }
    }

    /// The level of `code`.
    pub fn of(&self, code: Code) -> Level {
        self.levels.get(&code).copied().unwrap_or(self.unowned)
    }

    /// Whether type checking is on.
    pub fn checks_types(&self) -> bool {
        self.checks_types
    }

    /// The most that any enabled pass needs.
    pub fn need(&self) -> Need {
        self.enabled_passes().map(|pass| self.settings.need_of(pass)).max().unwrap_or_default()
    }

    /// The groups that were asked for but have no pass.
    pub fn lacking_groups(&self) -> Vec<&'static str> {
        self.lacking_besides(Vec::new())
    }

    /// The same, and those that Closure Compiler would run on `program` without being asked.
    pub fn lacking_groups_for(&self, program: &Program) -> Vec<&'static str> {
        let groups = self.registry.groups().iter();
        let implied = groups.filter(|it| it.is_implied_by.is_some_and(|test| test(program)));
        self.lacking_besides(implied.map(|it| it.name).collect())
    }

    fn lacking_besides(&self, mut lacking: Vec<&'static str>) -> Vec<&'static str> {
        for (name, level) in &self.settings.levels {
            let named = if name == WILDCARD {
                let groups = self.registry.groups().iter();
                let covered = groups.filter(|it| it.is_in_wildcard || *level == Level::Off);
                covered.map(|group| group.name).collect()
            } else {
                self.registry.groups_within(name)
            };
            lacking.retain(|group| !named.contains(group));
            if *level != Level::Off {
                lacking.extend(named);
            }
        }
        lacking.retain(|name| {
            self.registry.members(name).next().is_none()
                && self.registry.group(name).is_some_and(|it| !it.has_nothing_to_check)
        });
        lacking.sort_unstable();
        lacking
    }

    /// Each group that was asked for by name but applies only under other flags, with those flags
    /// and the pass that applies without them.
    pub fn groups_awaiting_flags(&self) -> Vec<(&'a str, &'static str, &'static str)> {
        let last: FxHashMap<&str, Level> =
            self.settings.levels.iter().map(|(name, level)| (name.as_str(), *level)).collect();
        let asked = last.into_iter().filter(|&(_, level)| level != Level::Off).map(|it| it.0);
        let waits = |name| {
            let unmet = |(pass, it): (&Pass, _)| {
                Some((name, unmet_condition(pass, it, self.settings)?, pass.name))
            };
            self.registry.members(name).map(unmet).collect::<Option<Vec<_>>>()?.pop()
        };
        let mut waiting: Vec<_> = asked.filter_map(waits).collect();
        waiting.sort_unstable();
        waiting
    }

    /// The names that were asked for but check nothing, because type checking is off.
    pub fn names_awaiting_type_checking(&self) -> Vec<&'a str> {
        let last: FxHashMap<&str, Level> =
            self.settings.levels.iter().map(|(name, level)| (name.as_str(), *level)).collect();
        let waits = |name: &str| {
            let mut members = self.registry.members(name).peekable();
            members.peek().is_some()
                && members.all(|(pass, _)| pass.type_checking == TypeChecking::Follows)
        };
        let asked = last.into_iter().filter(|&(_, level)| level != Level::Off).map(|it| it.0);
        let mut names: Vec<_> = asked.filter(|name| !self.checks_types && waits(name)).collect();
        names.sort_unstable();
        names
    }

    /// The passes that are on, but do not run where `strictNullChecks` is off.
    pub fn passes_needing_strict_nulls(&self) -> Vec<&'static str> {
        self.enabled_passes().filter(|it| it.needs_strict_nulls).map(Pass::name).collect()
    }

    /// Whether types are checked or inferred, so that the declarations of dependencies matter.
    pub fn uses_inference(&self) -> bool {
        self.checks_types || self.need() >= Need::InferredTypes
    }

    pub(crate) fn enabled_passes(&self) -> impl Iterator<Item = &'a Pass> {
        self.registry.passes().iter().filter(|pass| self.enables(pass))
    }

    pub(crate) fn enables(&self, pass: &Pass) -> bool {
        pass.policies.iter().any(|policy| self.of(policy.code) != Level::Off)
    }

    pub(crate) fn hides_warnings_in(&self, path: &str) -> bool {
        self.settings.quiet || self.settings.hidden_paths.iter().any(|part| path.contains(part))
    }

    /// Whether `code` is shown even where warnings are hidden.
    pub(crate) fn is_inherently_error(&self, code: Code) -> bool {
        let Some((pass, policy)) = self.registry.owner(code.as_str()) else { return false };
        let is_error = preset_level(pass, policy, self.profile.tool, self.settings) == Level::Error;
        match self.profile.tool {
            Tool::Closure => {
                is_error
                    || policy.default == Level::Error
                    || closure_codes::is_dormant_error(code.as_str())
            }
            _ => is_error && self.of(code) == Level::Error,
        }
    }
}

/// When `policy` would apply, if it does not under `settings`.
fn unmet_condition(pass: &Pass, policy: &Policy, settings: &Settings) -> Option<&'static str> {
    let condition = if policy.needs_advanced && !settings.advanced {
        "under -O ADVANCED"
    } else if policy.needs_output && settings.checks_only {
        "without --checks_only"
    } else {
        return None;
    };
    let is_named = |(name, _): &(String, Level)| name == pass.name || name == policy.code.as_str();
    (!settings.levels.iter().any(is_named)).then_some(condition)
}

fn preset_level(pass: &Pass, policy: &Policy, tool: Tool, settings: &Settings) -> Level {
    let is_type_error = pass.depends_on_type_checking() && policy.default != Level::Off;
    let unstated = match pass.follows_dialects {
        _ if is_type_error => Level::Error,
        true => Level::Off,
        false => policy.default,
    };
    let is_for_strict_mode =
        || pass.groups.iter().chain(&policy.groups).any(|it| *it == STRICT_MODE);
    match tool {
        _ if policy.is_mandatory => Level::Error,
        Tool::Closure if settings.verbose && is_for_strict_mode() => Level::Warning,
        Tool::Closure if (settings.quiet || settings.sloppy) && is_for_strict_mode() => Level::Off,
        Tool::Closure => {
            let verbose = if settings.verbose { policy.verbose } else { policy.default };
            verbose.max(if settings.advanced { policy.advanced } else { policy.default })
        }
        Tool::TypeScript { strict_null_checks } => {
            let strict = policy.strict_null_checks.filter(|_| strict_null_checks);
            strict.or(policy.typescript).or(pass.typescript).unwrap_or(unstated)
        }
        Tool::Flow => policy.flow.or(pass.flow).unwrap_or(unstated),
    }
}

#[cfg(test)]
mod tests;
