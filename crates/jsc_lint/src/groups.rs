//! Groups of codes, and the ones that Closure Compiler defines.

use jsc_hir::Program;

use crate::Omission;

/// A name for several codes at once. Passes and policies say which groups they are in.
#[derive(Clone, Debug)]
pub struct Group {
    pub(crate) name: &'static str,
    summary: &'static str,
    pub(crate) parents: Vec<&'static str>,
    pub(crate) also_suppresses: Vec<&'static str>,
    pub(crate) is_in_wildcard: bool,
    /// Closure Compiler takes its name, but has no check under it or only checks of its output.
    pub(crate) has_nothing_to_check: bool,
    /// Whether Closure Compiler runs it on a program without being asked.
    pub(crate) is_implied_by: Option<fn(&Program) -> bool>,
}

impl Group {
    /// A group that flags and `@suppress` know as `name`, described in one line by `summary`.
    pub fn new(name: &'static str, summary: &'static str) -> Self {
        Self {
            name,
            summary,
            parents: Vec::new(),
            also_suppresses: Vec::new(),
            is_in_wildcard: true,
            has_nothing_to_check: false,
            is_implied_by: None,
        }
    }

    /// Makes it a part of `groups`.
    #[must_use]
    pub fn in_groups(mut self, groups: impl IntoIterator<Item = &'static str>) -> Self {
        self.parents.extend(groups);
        self
    }

    /// Lets its name in a suppression cover `group` too, which its name in a flag does not.
    #[must_use]
    pub fn also_suppressing(mut self, group: &'static str) -> Self {
        self.also_suppresses.push(group);
        self
    }

    /// Keeps `*` from asking for it, so that no note says that it is not run.
    #[must_use]
    pub fn outside_wildcard(self) -> Self {
        Self { is_in_wildcard: false, ..self }
    }

    fn with_nothing_to_check(self) -> Self {
        Self { has_nothing_to_check: true, ..self }
    }

    fn implied_by(self, test: fn(&Program) -> bool) -> Self {
        Self { is_implied_by: Some(test), ..self }
    }

    /// Whether it is about emitted code alone, or is a name under which Closure Compiler no longer
    /// reports anything. Asking for it then needs no note.
    pub fn has_nothing_to_check(&self) -> bool {
        self.has_nothing_to_check
    }

    /// Its name.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it is about.
    pub fn summary(&self) -> &'static str {
        self.summary
    }
}

/// Names that Closure Compiler, now or in earlier releases, takes in `@suppress` but not in flags.
pub(crate) const SUPPRESSION_ONLY_NAMES: &[&str] = &[
    "ambiguousFunctionDecl",
    "extraProvide",
    "fileoverviewTags",
    "newCheckTypes",
    "undefinedNames",
    "unusedPrivateMembers",
];

fn has_input(program: &Program, suffix: &str) -> bool {
    program.files().any(|file| file.source.path.ends_with(suffix))
}

/// Every group that Closure Compiler knows. One that no pass joins is noted as not run.
#[rustfmt::skip]
pub(crate) fn closure_groups() -> Vec<Group> {
    let group = Group::new;
    vec![
        group("accessControls", "Uses that a declaration's visibility forbids."),
        group("accessControlsConst", "Changes to constant properties."),
        group("analyzerChecks", "Lint checks that need types.").outside_wildcard(),
        group("boundedGenerics", "Bounds on type parameters.").outside_wildcard(),
        group("checkDebuggerStatement", "`debugger` statements."),
        group("checkEs5InheritanceCorrectnessConditions", "Classes that would inherit differently once compiled to ES5.").outside_wildcard().with_nothing_to_check(),
        group("checkPrototypalTypes", "Overrides along a prototype chain."),
        group("checkRegExp", "Malformed regular expressions and uses of `RegExp`'s global state."),
        group("checkTypes", "Type checking.").also_suppressing("strictCheckTypes"),
        group("checkVars", "Variables that are undeclared, redeclared or used too early."),
        group("closureClassChecks", "Uses of Closure Library's class helpers."),
        group("closureDepMethodUsageChecks", "Uses of `goog.require` and its kin."),
        group("closureUnawareCodeAnnotationPresent", "Uses of `@closureUnaware`.").outside_wildcard(),
        group("conflictingIjsFile", "Summary files that are also given as sources.").outside_wildcard().implied_by(|it| has_input(it, ".i.js")),
        group("conformanceViolations", "Breaches of a conformance configuration."),
        group("const", "Assignments to constants."),
        group("constantProperty", "Assignments to constant properties."),
        group("dangerousUnrecognizedTypeError", "Type names that nothing declares."),
        group("defineWithoutGoogDefine", "`@define` without `goog.define`."),
        group("deprecated", "Uses of what is marked `@deprecated`."),
        group("deprecatedAnnotations", "Once, tags that were no longer supported. They are now unknown tags.").with_nothing_to_check(),
        group("duplicate", "Names that are declared twice."),
        group("duplicateMessage", "Translatable messages with the same key."),
        group("es5Strict", "Code that strict mode forbids."),
        group("externsValidation", "Faults in externs."),
        group("extraRequire", "Imports that nothing uses."),
        group("functionParams", "Parameters in the wrong order."),
        group("globallyMissingProperties", "Properties that nothing in the program defines."),
        group("globalThis", "`this` where it is the global object."),
        group("implicitWeakEntryPoint", "Entry points that are needed only for their types.").outside_wildcard(),
        group("invalidCasts", "Casts between unrelated types."),
        group("invalidProvide", "Provided namespaces whose names are not valid.").outside_wildcard(),
        group("j2clChecks", "Code that was compiled from Java.").implied_by(|it| has_input(it, ".java.js")),
        group("jsdocMissingType", "Tags that lack their type."),
        group("lateProvide", "Once, namespaces that were required before they were provided.").with_nothing_to_check(),
        group("lintChecks", "Style, and likely mistakes."),
        group("lintVarDeclarations", "Uses of `var`.").in_groups(["lintChecks"]),
        group("messageConventions", "The form of translatable messages."),
        group("misplacedMsgAnnotation", "Message tags on other code."),
        group("misplacedSuppress", "`@suppress` where it has no effect."),
        group("misplacedTypeAnnotation", "Tags on code that they cannot describe."),
        group("missingOverride", "Overrides without `@override`."),
        group("missingPolyfill", "Built-ins that the output language lacks.").with_nothing_to_check(),
        group("missingProperties", "Properties that a type does not have.").also_suppressing("strictMissingProperties"),
        group("missingProvide", "Required namespaces that no input provides."),
        group("missingRequire", "Namespaces that are used without being required."),
        group("missingReturn", "Functions that can end without their result."),
        group("missingSourcesWarnings", "Findings that come of leaving inputs out.").outside_wildcard(),
        group("moduleImport", "Imports of the wrong form for their module."),
        group("moduleLoad", "Imports of modules that are not among the inputs."),
        group("msgDescriptions", "Translatable messages without `@desc`."),
        group("nonStandardJsDocs", "Unknown tags."),
        group("partialAlias", "Aliases that keep a namespace from being flattened.").with_nothing_to_check(),
        group("polymer", "Polymer elements."),
        group("polymerBehavior", "Polymer behaviors that cannot be found.").outside_wildcard(),
        group("reportUnknownTypes", "Expressions whose type is unknown.").outside_wildcard(),
        group("strictCheckTypes", "Type checking without its allowances for loose code."),
        group("strictMissingProperties", "Properties that only a subtype has.").in_groups(["strictCheckTypes"]),
        group("strictModuleChecks", "Ways to import and export that `goog.module` discourages."),
        group("strictModuleDepCheck", "References between chunks that do not depend on each other."),
        group("strictPrimitiveOperators", "Operators that coerce their operands.").in_groups(["strictCheckTypes"]),
        group("suspiciousCode", "Code that is legal but seldom meant."),
        group("tooManyTypeParams", "More type arguments than a type takes."),
        group("transitionalSuspiciousCodeWarnings", "Suspicious code that Closure Compiler has only lately begun to report.").outside_wildcard(),
        group("tweakValidation", "Uses of `goog.tweak`.").with_nothing_to_check(),
        group("typeImportCodeReferences", "Code that uses a name imported only as a type."),
        group("typeInvalidation", "Types that keep properties from being renamed.").with_nothing_to_check(),
        group("undefinedVars", "Variables that nothing declares.").in_groups(["checkVars"]),
        group("underscore", "Once, trailing underscores that disagreed with `@private`.").with_nothing_to_check(),
        group("unknownDefines", "`--define` of a name that is no `@define`."),
        group(Omission::GROUP, "What the summary counts as not read.").outside_wildcard(),
        group("unrecognizedTypeError", "Unknown names in types."),
        group("untranspilableFeatures", "Syntax that the output language cannot express.").with_nothing_to_check(),
        group("unusedLocalVariables", "Local variables that are never read."),
        group("useOfGoogProvide", "`goog.provide` in place of `goog.module`.").in_groups(["lintChecks"]),
        group("uselessCode", "Code that is unreachable or has no effect."),
        group("violatedModuleDep", "Uses of a name from a chunk that loads later.").outside_wildcard(),
        group("visibility", "Uses of private, protected and package members from outside.").in_groups(["accessControls"]),
        group("with", "`with` statements."),
    ]
}
