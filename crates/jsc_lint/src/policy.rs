//! One code of a pass, and its default levels.

use jsc_diagnostics::Code;

use crate::{Level, Omission};

/// One code of a pass, and the level it has until a flag says otherwise.
///
/// The constructors give the level in every dialect, unless the policy or its pass says otherwise.
/// In checked files of TypeScript's and Flow's, a code that is on whenever type checking is becomes
/// an error.
#[derive(Clone, Debug)]
pub struct Policy {
    pub(crate) code: Code,
    pub(crate) default: Level,
    pub(crate) verbose: Level,
    pub(crate) advanced: Level,
    pub(crate) typescript: Option<Level>,
    pub(crate) strict_null_checks: Option<Level>,
    pub(crate) flow: Option<Level>,
    pub(crate) groups: Vec<&'static str>,
    pub(crate) is_mandatory: bool,
    pub(crate) counted_as: Option<&'static str>,
    pub(crate) needs_advanced: bool,
    pub(crate) needs_output: bool,
}

impl Policy {
    fn new(code: Code, default: Level) -> Self {
        let groups = Vec::new();
        Self {
            code,
            default,
            verbose: default,
            advanced: default,
            typescript: None,
            strict_null_checks: None,
            flow: None,
            groups,
            is_mandatory: false,
            counted_as: None,
            needs_advanced: false,
            needs_output: false,
        }
    }

    /// A code that is reported only on request.
    pub fn off(code: Code) -> Self {
        Self::new(code, Level::Off)
    }

    /// A code that is a warning by default.
    pub fn warning(code: Code) -> Self {
        Self::new(code, Level::Warning)
    }

    /// A code that is an error by default.
    pub fn error(code: Code) -> Self {
        Self::new(code, Level::Error)
    }

    /// An error that no flag, comment or allowlist silences.
    pub fn mandatory(code: Code) -> Self {
        Self { is_mandatory: true, ..Self::error(code) }
    }

    /// Sets the level under `-W VERBOSE`.
    #[must_use]
    pub fn when_verbose(self, verbose: Level) -> Self {
        Self { verbose, ..self }
    }

    /// Sets the level under `-O ADVANCED`.
    #[must_use]
    pub fn when_advanced(self, advanced: Level) -> Self {
        Self { advanced, ..self }
    }

    /// Keeps it off without `-O ADVANCED`, unless a flag names the code or its pass. This is for
    /// what Closure Compiler looks at only in order to optimise.
    #[must_use]
    pub fn only_when_advanced(self) -> Self {
        Self { needs_advanced: true, ..self }
    }

    /// Keeps it off under `--checks_only`, unless a flag names the code or its pass. This is for
    /// what Closure Compiler finds only as it writes code.
    #[must_use]
    pub fn only_with_output(self) -> Self {
        Self { needs_output: true, ..self }
    }

    /// Sets the level in checked files of the TypeScript dialect.
    #[must_use]
    pub fn in_typescript(self, level: Level) -> Self {
        Self { typescript: Some(level), ..self }
    }

    /// Sets the level in those files under `--strictNullChecks`.
    #[must_use]
    pub fn with_strict_null_checks(self, level: Level) -> Self {
        Self { strict_null_checks: Some(level), ..self }
    }

    /// Sets the level in checked files of the Flow dialect.
    #[must_use]
    pub fn in_flow(self, level: Level) -> Self {
        Self { flow: Some(level), ..self }
    }

    /// Puts this code in `groups`, besides those of its pass.
    #[must_use]
    pub fn in_groups(mut self, groups: impl IntoIterator<Item = &'static str>) -> Self {
        self.groups.extend(groups);
        self
    }

    /// Says that the code marks something that was not read, which `noun` names. It joins the
    /// group `unread`, and while it is off in a file whose reading was detected, the summary counts
    /// it.
    #[must_use]
    pub fn counted_as(self, noun: &'static str) -> Self {
        Self { counted_as: Some(noun), ..self.in_groups([Omission::GROUP]) }
    }

    /// The code.
    pub fn code(&self) -> Code {
        self.code
    }

    /// The level without any flag.
    pub fn default_level(&self) -> Level {
        self.default
    }

    /// Whether nothing can silence it.
    pub fn is_mandatory(&self) -> bool {
        self.is_mandatory
    }

    /// The groups that it is in, besides those of its pass.
    pub fn groups(&self) -> &[&'static str] {
        &self.groups
    }
}
