//! The globals that no input declares.

use jsc_diagnostics::Name;
use rustc_hash::FxHashSet;

use crate::{BuiltIn, LinkOptions};

/// What the file of one global name is built from, when that name is first looked up.
#[derive(Debug)]
pub(crate) enum Global {
    /// It is written as externs.
    BuiltIn(BuiltIn),
    /// It is written in TypeScript.
    Declared(BuiltIn),
    /// Nothing is known of it but that it exists.
    Unread(Name),
}

impl Global {
    /// One for each name: from the library, or else from `externs`, or else unread.
    pub(crate) fn all(externs: Vec<BuiltIn>, options: &LinkOptions) -> Vec<Self> {
        let declared = options.library.iter().copied().map(Self::Declared);
        // No declaration can say what the global object has, so lowering does.
        let global_object = options.library.first().map(|_| Name::from("globalThis"));
        let unread = options.unread_globals.iter().copied().chain(global_object).map(Self::Unread);
        let mut all: Vec<Self> =
            declared.chain(externs.into_iter().map(Self::BuiltIn)).chain(unread).collect();
        let mut taken = FxHashSet::with_capacity_and_hasher(all.len(), Default::default());
        all.retain(|it| taken.insert(it.name()));
        all
    }

    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::BuiltIn(built_in) | Self::Declared(built_in) => built_in.name,
            Self::Unread(name) => name.as_str(),
        }
    }
}
