//! What a pass says about itself.

use crate::hooks::Hooks;
use crate::{DeclaredOption, Level, PassOption, Policy};

/// What must be computed before a pass can run. Each need includes those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Need {
    /// The nodes, scopes and annotations of the linked files.
    #[default]
    Syntax,
    /// The types that annotations and declarations stand for.
    DeclaredTypes,
    /// The type of every expression.
    InferredTypes,
}

/// How a pass relates to type checking, which Closure Compiler switches on or off as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TypeChecking {
    Unrelated,
    Follows,
    Starts,
}

/// The files that a pass can run in, by their dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Audience {
    All,
    Closure,
    TypeScript,
}

/// A named check: its documentation, its codes, and the functions that look for them.
///
/// A pass without such functions owns codes that the parser, the linker or the checker reports.
#[derive(Clone, Debug)]
pub struct Pass {
    pub(crate) name: &'static str,
    documentation: &'static str,
    pub(crate) groups: Vec<&'static str>,
    pub(crate) policies: Vec<Policy>,
    pub(crate) need: Need,
    pub(crate) type_checking: TypeChecking,
    pub(crate) typescript: Option<Level>,
    pub(crate) flow: Option<Level>,
    pub(crate) audience: Audience,
    pub(crate) is_in_wildcard: bool,
    pub(crate) visits_externs: bool,
    pub(crate) visits_components: bool,
    pub(crate) is_off_in_node_projects: bool,
    pub(crate) follows_dialects: bool,
    pub(crate) needs_strict_nulls: bool,
    options: Vec<DeclaredOption>,
    pub(crate) hooks: Hooks,
}

impl Pass {
    /// A pass that flags and `@suppress` know as `name`.
    ///
    /// `documentation` is Markdown whose first paragraph is a one-line summary. Its code blocks
    /// that are marked `js bad` must be reported by the pass, and those marked `js good` must not.
    pub fn new(name: &'static str, documentation: &'static str) -> Self {
        Self {
            name,
            documentation: documentation.trim(),
            groups: Vec::new(),
            policies: Vec::new(),
            need: Need::Syntax,
            type_checking: TypeChecking::Unrelated,
            typescript: None,
            flow: None,
            audience: Audience::All,
            is_in_wildcard: true,
            visits_externs: false,
            visits_components: false,
            is_off_in_node_projects: false,
            follows_dialects: false,
            needs_strict_nulls: false,
            options: Vec::new(),
            hooks: Hooks::default(),
        }
    }

    /// Puts all its codes in `groups`.
    #[must_use]
    pub fn in_groups(mut self, groups: impl IntoIterator<Item = &'static str>) -> Self {
        self.groups.extend(groups);
        self
    }

    /// Adds codes. A code belongs to one pass only.
    #[must_use]
    pub fn reports(mut self, policies: impl IntoIterator<Item = Policy>) -> Self {
        self.policies.extend(policies);
        self
    }

    /// Says what must be computed for it. The default is [`Need::Syntax`].
    #[must_use]
    pub fn needs(self, need: Need) -> Self {
        Self { need, ..self }
    }

    /// Keeps it silent, whatever its levels, unless something else switches type checking on.
    #[must_use]
    pub fn follows_type_checking(self) -> Self {
        Self { type_checking: TypeChecking::Follows, ..self }
    }

    /// As [`Pass::follows_type_checking`], but a flag that enables one of its codes switches type
    /// checking on, and with it the default levels of all passes that follow.
    #[must_use]
    pub fn starts_type_checking(self) -> Self {
        Self { type_checking: TypeChecking::Starts, ..self }
    }

    /// [`Policy::in_typescript`] for each of its policies that does not say.
    #[must_use]
    pub fn in_typescript(self, level: Level) -> Self {
        Self { typescript: Some(level), ..self }
    }

    /// [`Policy::in_flow`] for each of its policies that does not say.
    #[must_use]
    pub fn in_flow(self, level: Level) -> Self {
        Self { flow: Some(level), ..self }
    }

    /// Keeps it out of files of other dialects than TypeScript's, whatever the flags.
    #[must_use]
    pub fn only_in_typescript(self) -> Self {
        Self { audience: Audience::TypeScript, ..self }
    }

    /// Keeps it out of files of TypeScript's and Flow's dialects, whatever the flags.
    #[must_use]
    pub fn only_in_closure(self) -> Self {
        Self { audience: Audience::Closure, ..self }
    }

    /// Keeps `--jscomp_warning=*` and `--jscomp_error=*` from raising it. This is for checks that
    /// Closure Compiler lacks or leaves out of `*`, so that a build which passes there passes here.
    #[must_use]
    pub fn outside_wildcard(self) -> Self {
        Self { is_in_wildcard: false, ..self }
    }

    /// Runs it on the user's externs as well as on code.
    #[must_use]
    pub fn including_externs(self) -> Self {
        Self { visits_externs: true, ..self }
    }

    /// Runs it on the scripts of components and pages as well. Their templates and compiler macros
    /// are not modelled, so this is for passes that look at annotations alone.
    #[must_use]
    pub fn in_components(self) -> Self {
        Self { visits_components: true, ..self }
    }

    /// Leaves it off until it is named, in a project that was found to be Node-style. Files with
    /// `// @ts-check` or `@flow` have its usual levels.
    #[must_use]
    pub fn off_in_node_projects(self) -> Self {
        Self { is_off_in_node_projects: true, ..self }
    }

    /// Gives it default levels only where the tool of a file's dialect would have them, as the
    /// built-in passes need. Without this, what is on by default is on in every dialect.
    #[must_use]
    pub fn with_defaults_by_dialect(self) -> Self {
        Self { follows_dialects: true, ..self }
    }

    /// Keeps it out of files of the TypeScript dialect unless `strictNullChecks` is on, since their
    /// types would not say what may be `null`. A note says so.
    #[must_use]
    pub fn needs_strict_nulls(self) -> Self {
        Self { needs_strict_nulls: true, ..self }
    }

    /// Lets users set `option`, and has `explain` show it.
    ///
    /// # Panics
    ///
    /// If it has another option of that name.
    #[must_use]
    pub fn with_option<T: ?Sized>(mut self, option: &PassOption<T>) -> Self {
        let name = option.declared.name();
        assert!(self.options.iter().all(|it| it.name() != name), "two options are named {name}");
        self.options.push(option.declared);
        self
    }

    /// Its options.
    pub fn options(&self) -> &[DeclaredOption] {
        &self.options
    }

    /// Its name.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Its documentation, in Markdown.
    pub fn documentation(&self) -> &'static str {
        self.documentation
    }

    /// The first line of its documentation.
    pub fn summary(&self) -> &'static str {
        self.documentation.lines().next().unwrap_or_default()
    }

    /// The groups that all its codes are in.
    pub fn groups(&self) -> &[&'static str] {
        &self.groups
    }

    /// Its codes.
    pub fn policies(&self) -> &[Policy] {
        &self.policies
    }

    /// Whether it is silent while type checking is off.
    pub fn depends_on_type_checking(&self) -> bool {
        self.type_checking != TypeChecking::Unrelated
    }

    /// Whether it runs only in files of the TypeScript dialect.
    pub fn is_typescript_only(&self) -> bool {
        self.audience == Audience::TypeScript
    }

    /// Whether it runs only in files of Closure's dialect.
    pub fn is_closure_only(&self) -> bool {
        self.audience == Audience::Closure
    }

    /// Whether `*` raises it.
    pub fn is_in_wildcard(&self) -> bool {
        self.is_in_wildcard
    }
}
