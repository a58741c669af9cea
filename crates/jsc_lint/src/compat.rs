//! Released names of what has since been renamed.

use crate::{Pass, Policy};

/// The former name of [`Policy`].
#[deprecated = "renamed to `Policy`, since a rule is a rule of typing"]
pub type Rule = Policy;

impl Pass {
    /// The former name of [`Pass::policies`].
    #[deprecated = "renamed to `policies`"]
    pub fn rules(&self) -> &[Policy] {
        self.policies()
    }
}
