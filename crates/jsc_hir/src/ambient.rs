//! Global declarations that come with no code: Node's, and those of declaration files.

use std::collections::{BTreeMap, BTreeSet};

use jsc_diagnostics::Name;
use rustc_hash::FxHashSet;

use crate::BuiltIn;

/// One thing that is declared for all files. Its type is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AmbientDeclaration {
    /// A variable, class, type or namespace.
    Name(Name),
    /// One signature of a function.
    Function(Name),
    /// A member of an interface, or with `is_static` of a namespace.
    Member {
        /// The interface or namespace.
        owner: Name,
        /// The member.
        name: Name,
        /// Whether it is on the owner itself.
        is_static: bool,
    },
}

/// The ambient declarations of a program. All that declare one name merge, in any order, with each
/// other and with the built-in of that name.
#[derive(Clone, Debug, Default)]
pub struct Ambient {
    globals: BTreeMap<Name, AmbientGlobal>,
}

/// All that is declared under one name.
#[derive(Clone, Debug, Default)]
pub(crate) struct AmbientGlobal {
    is_function: bool,
    /// Each name, and whether it is static.
    pub(crate) members: BTreeSet<(Name, bool)>,
}

impl Ambient {
    /// Merges `declaration` with the others.
    pub fn declare(&mut self, declaration: AmbientDeclaration) {
        match declaration {
            AmbientDeclaration::Name(name) => _ = self.global(name),
            AmbientDeclaration::Function(name) => self.global(name).is_function = true,
            AmbientDeclaration::Member { owner, name, is_static } => {
                self.global(owner).members.insert((name, is_static));
            }
        }
    }

    fn global(&mut self, name: Name) -> &mut AmbientGlobal {
        self.globals.entry(name).or_default()
    }

    /// What declares each global: those of `built_ins` in their order, then the new ones by name.
    /// Those of `library` come first, and take the place of any other with their name.
    pub(crate) fn merge_into(
        mut self,
        mut built_ins: Vec<BuiltIn>,
        library: &[BuiltIn],
    ) -> Vec<Global> {
        let taken: FxHashSet<&str> = library.iter().map(|it| it.name).collect();
        built_ins.retain(|it| !taken.contains(it.name));
        self.globals.retain(|name, _| !taken.contains(name.as_str()));
        let merge = |built_in: BuiltIn| {
            let known = Name::from_existing(built_in.name);
            match known.and_then(|name| self.globals.remove_entry(&name)) {
                None => Global::BuiltIn(built_in, AmbientGlobal::default()),
                // With overloads that are not read, no call of it can be judged.
                Some((name, ambient)) if ambient.is_function => Global::Unread(name),
                Some((_, ambient)) => Global::BuiltIn(built_in, ambient),
            }
        };
        let declared = library.iter().copied().map(Global::Declared);
        let mut globals: Vec<Global> = declared.chain(built_ins.into_iter().map(merge)).collect();
        globals.extend(self.globals.into_keys().map(Global::Unread));
        globals
    }
}

/// What the file of one global name is built from, when that name is first looked up.
#[derive(Debug)]
pub(crate) enum Global {
    /// It keeps its type, and gains the members that it lacks.
    BuiltIn(BuiltIn, AmbientGlobal),
    /// It is written in TypeScript.
    Declared(BuiltIn),
    /// Nothing is known of it but that it exists.
    Unread(Name),
}

impl Global {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::BuiltIn(built_in, _) | Self::Declared(built_in) => built_in.name,
            Self::Unread(name) => name.as_str(),
        }
    }
}
