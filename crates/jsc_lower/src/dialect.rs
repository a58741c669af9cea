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
    /// A dialect whose built-ins the program has, in place of those that its files choose.
    pub built_ins: Option<Dialect>,
    /// Rules that hold in every input, whatever its dialect and the other options say.
    pub rules_on: Rules,
    /// Rules that hold in none.
    pub rules_off: Rules,
    /// TypeScript's `strictNullChecks`.
    pub strict_null_checks: bool,
    /// TypeScript's `noImplicitAny`.
    pub no_implicit_any: bool,
    /// TypeScript's `strictFunctionTypes`.
    pub strict_function_types: bool,
    /// TypeScript's `strictBindCallApply`.
    pub strict_bind_call_apply: bool,
    /// TypeScript's `strictBuiltinIteratorReturn`.
    pub strict_builtin_iterator_return: bool,
    /// TypeScript's `strictPropertyInitialization`.
    pub strict_property_initialization: bool,
    /// TypeScript's `noImplicitThis`.
    pub no_implicit_this: bool,
    /// TypeScript's `useUnknownInCatchVariables`.
    pub use_unknown_in_catch_variables: bool,
    /// TypeScript's `noUncheckedIndexedAccess`.
    pub no_unchecked_indexed_access: bool,
    /// TypeScript's `exactOptionalPropertyTypes`.
    pub exact_optional_property_types: bool,
    /// TypeScript's `noPropertyAccessFromIndexSignature`.
    pub no_property_access_from_index_signature: bool,
    /// TypeScript's `noImplicitReturns`.
    pub no_implicit_returns: bool,
    /// TypeScript's `noImplicitOverride`.
    pub no_implicit_override: bool,
    /// TypeScript's `noUnusedLocals`.
    pub no_unused_locals: bool,
    /// TypeScript's `noUnusedParameters`.
    pub no_unused_parameters: bool,
    /// TypeScript's `noFallthroughCasesInSwitch`.
    pub no_fallthrough_cases_in_switch: bool,
    /// TypeScript's `noUncheckedSideEffectImports`.
    pub no_unchecked_side_effect_imports: bool,
    /// TypeScript's `allowUnreachableCode`. Only `Some(false)` makes an error of such code.
    pub allow_unreachable_code: Option<bool>,
    /// TypeScript's `allowUnusedLabels`. Only `Some(false)` makes an error of such a label.
    pub allow_unused_labels: Option<bool>,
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

    /// The rules by which TypeScript's own files are read, without its allowances for JSDoc.
    pub(crate) fn declaration_rules(&self) -> Rules {
        let allowances = Rules::BARE_OBJECT_IS_UNKNOWN
            | Rules::BARE_FUNCTION_IS_UNKNOWN
            | Rules::LOWERCASE_CLASS_NAMES
            | Rules::WRAPPER_NAMES_ARE_PRIMITIVES
            | Rules::VALUES_ARE_TYPES;
        self.rules(Dialect::TypeScript) - allowances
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
            rules.set(Rules::INDEXED_READS_MAY_MISS, self.no_unchecked_indexed_access);
            rules.set(Rules::EXACT_OPTIONAL_PROPERTIES, self.exact_optional_property_types);
            rules.set(Rules::STRICT_BIND_CALL_APPLY, self.strict_bind_call_apply);
            rules.set(Rules::CAUGHT_VALUES_ARE_TOP, self.use_unknown_in_catch_variables);
            rules.set(Rules::NO_IMPLICIT_THIS, self.no_implicit_this);
            rules.set(Rules::ITERATORS_END_UNDEFINED, self.strict_builtin_iterator_return);
            rules.set(Rules::INDEXERS_NEED_BRACKETS, self.no_property_access_from_index_signature);
        }
        let rules = self.relation.map_or(rules, |other| rules.with_relation_of(other.rules()));
        (rules | self.rules_on) - self.rules_off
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
