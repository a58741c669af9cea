//! The framework's registry, starting from the built-in passes.

use super::{Group, Pass, Policy};

/// The passes and groups of a run. The default holds the built-in ones.
#[derive(Clone, Debug)]
pub struct Registry(pub(crate) jsc_lint::Registry);

impl Default for Registry {
    fn default() -> Self {
        Self(jsc_passes::registry().with_pass(jsc_conformance::pass()))
    }
}

impl Registry {
    /// Adds a pass.
    ///
    /// # Panics
    ///
    /// If another pass has its name or one of its codes, or if it is in a group that was not added.
    #[must_use]
    pub fn with_pass(self, pass: Pass) -> Self {
        Self(self.0.with_pass(pass))
    }

    /// Adds a group.
    ///
    /// # Panics
    ///
    /// If another group has its name, or if it is in a group that was not added.
    #[must_use]
    pub fn with_group(self, group: Group) -> Self {
        Self(self.0.with_group(group))
    }

    /// All passes, in the order that they were added.
    pub fn passes(&self) -> &[Pass] {
        self.0.passes()
    }

    /// All groups, those without members included.
    pub fn groups(&self) -> &[Group] {
        self.0.groups()
    }

    /// The pass called `name`.
    pub fn pass(&self, name: &str) -> Option<&Pass> {
        self.0.pass(name)
    }

    /// The group called `name`.
    pub fn group(&self, name: &str) -> Option<&Group> {
        self.0.group(name)
    }

    /// The pass that owns the code spelled `code`, and its policy for it.
    pub fn owner(&self, code: &str) -> Option<(&Pass, &Policy)> {
        self.0.owner(code)
    }

    /// The policies that `name`, a group, a pass or a code, stands for in a flag.
    pub fn members(&self, name: &str) -> impl Iterator<Item = (&Pass, &Policy)> {
        self.0.members(name)
    }

    /// The known name that is most like `name`, if any is close.
    pub fn similar_name(&self, name: &str) -> Option<&'static str> {
        self.0.similar_name(name)
    }
}
