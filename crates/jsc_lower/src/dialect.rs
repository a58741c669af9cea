//! Choosing the rules of each file. This is the only place that knows dialects by name.

use jsc_hir::{File, FileRole, FileTraits, Source};
use jsc_types::Rules;

use crate::Pragmas;

/// A family of typing rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Closure Compiler's.
    #[default]
    Closure,
    /// TypeScript's, for JavaScript files.
    TypeScript,
    /// Flow's.
    Flow,
    /// The ES4 draft's.
    Es4,
}

impl Dialect {
    /// Its rules, without any strict flag.
    pub fn rules(self) -> Rules {
        match self {
            Self::Closure => Rules::CLOSURE,
            Self::TypeScript => Rules::TYPESCRIPT,
            Self::Flow => Rules::FLOW,
            Self::Es4 => Rules::ES4,
        }
    }
}

/// What decides the rules of each file.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct TypeOptions {
    /// The dialect of files that do not name one with `@flow` or `// @ts-check`.
    pub dialect: Dialect,
    /// A dialect whose relation takes the place of each file's own.
    pub relation: Option<Dialect>,
    /// TypeScript's `strictNullChecks`.
    pub strict_null_checks: bool,
    /// TypeScript's `noImplicitAny`.
    pub no_implicit_any: bool,
    /// TypeScript's `strictFunctionTypes`.
    pub strict_function_types: bool,
}

impl TypeOptions {
    /// The dialect that `file` is written in.
    pub fn dialect_of(&self, file: &File) -> Dialect {
        if file.is_flow {
            Dialect::Flow
        } else if file.traits.contains(FileTraits::TYPESCRIPT) {
            Dialect::TypeScript
        } else {
            self.dialect_of_source(&file.source)
        }
    }

    /// The dialect of a file that is yet to be parsed.
    pub fn dialect_of_source(&self, source: &Source) -> Dialect {
        let pragmas = Pragmas::of(&source.text);
        if pragmas.flow == Some(true) {
            Dialect::Flow
        } else if pragmas.typescript == Some(true) {
            Dialect::TypeScript
        } else if source.role != FileRole::Code {
            Dialect::Closure
        } else {
            self.dialect
        }
    }

    /// The rules of `dialect` under these options.
    pub fn rules(&self, dialect: Dialect) -> Rules {
        let mut rules = dialect.rules();
        if dialect == Dialect::TypeScript {
            rules.set(Rules::STRICT_NULL, self.strict_null_checks);
            rules.set(Rules::NO_IMPLICIT_ANY, self.no_implicit_any);
            let lenient =
                Rules::OPEN_LITERALS | Rules::BARE_OBJECT_IS_UNKNOWN | Rules::LOWERCASE_CLASS_NAMES;
            rules.set(lenient, !self.no_implicit_any);
            rules.set(Rules::BIVARIANT_PARAMETERS, !self.strict_function_types);
        }
        self.relation.map_or(rules, |other| rules.with_relation_of(other.rules()))
    }
}

/// The rules by which a reader with `reader` sees the Closure annotations of the built-ins.
pub(crate) fn built_in_rules(reader: Rules) -> Rules {
    if !reader.has(Rules::PRECISE_BUILT_INS) {
        return Rules::CLOSURE;
    }
    let lenient = Rules::STAR_IS_UNKNOWN
        | Rules::BARE_OBJECT_IS_UNKNOWN
        | Rules::OBJECT_ARGUMENTS_ARE_INDEXER;
    let precise = Rules::PRECISE_BUILT_INS | Rules::LITERAL_TYPES | Rules::TYPED_ARRAY_LITERALS;
    (Rules::CLOSURE | lenient | precise) - Rules::METHODS_BIND_THIS
}
