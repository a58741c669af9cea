//! The kinds of requirement, and what each looks for.

mod calls;
mod code_pattern;
mod dom;
mod files;
mod forms;
mod loose_types;
mod names;
mod properties;

use jsc_diagnostics::TextRange;

use self::calls::Restriction;
use self::code_pattern::CodePattern;
use self::properties::{Property, Usage};
use crate::config::Flaw;
use crate::pattern::{GaveUp, Pattern};
use crate::requirement::{Requirement, Written, suggestion};
use crate::scene::Scene;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Certain,
    /// The types are too loose to tell.
    Possible,
}

pub(crate) type Found = Vec<(TextRange, Verdict)>;

/// A rule that Closure Compiler has as a Java class. It is given the values of its requirement.
type Custom = fn(&Scene<'_, '_>, &Values, &mut Found);

/// What a [`Custom`] rule is told.
#[derive(Debug)]
pub(crate) struct Values {
    texts: Vec<String>,
    reports_loose_types: bool,
}

#[derive(Debug)]
pub(crate) enum Rule {
    Nothing,
    Names { names: Vec<String>, only_calls: bool },
    Properties(Vec<Property>, Usage),
    NameCalls(Vec<(String, Restriction)>),
    MethodCalls(Vec<(Property, Restriction)>),
    PropertyWrites(Vec<(Property, Restriction)>),
    Code(Vec<CodePattern>),
    Strings(Vec<Pattern>),
    PathPrefixes(Vec<String>),
    PathPatterns(Vec<Pattern>),
    Enhances(Vec<String>),
    Mods(Vec<Pattern>),
    Custom { check: Custom, values: Values, needs_types: bool },
}

#[rustfmt::skip]
const TYPES: &[&str] = &[
    "BANNED_CODE_PATTERN", "BANNED_DEPENDENCY", "BANNED_DEPENDENCY_REGEX", "BANNED_ENHANCE",
    "BANNED_MODS_REGEX", "BANNED_NAME", "BANNED_NAME_CALL", "BANNED_PROPERTY",
    "BANNED_PROPERTY_CALL", "BANNED_PROPERTY_NON_CONSTANT_WRITE", "BANNED_PROPERTY_READ",
    "BANNED_PROPERTY_WRITE", "BANNED_STRING_REGEX", "CUSTOM", "NO_OP", "RESTRICTED_METHOD_CALL",
    "RESTRICTED_NAME_CALL", "RESTRICTED_PROPERTY_WRITE",
];

const CUSTOM_PREFIX: &str = "com.google.javascript.jscomp.ConformanceRules$";

const CUSTOM_BY_FORM: &[(&str, Custom)] = &[
    ("BanForOf", forms::for_of),
    ("BanGlobalVars", forms::globals),
    ("BanStaticThis", forms::static_this),
    ("NoOp", |_, _, _| {}),
    ("RequireUseStrict", forms::sloppy_script),
];

const CUSTOM_BY_TYPE: &[(&str, Custom)] = &[
    ("BanCreateDom", dom::create_dom),
    ("BanCreateElement", dom::create_element),
    ("BanElementSetAttribute", dom::set_attribute),
    ("BanExecCommand", dom::exec_command),
    ("BanNullDeref", loose_types::null_dereference),
    ("BanSettingAttributes", dom::attribute_setters),
    ("BanThrowOfNonErrorTypes", loose_types::thrown_values),
    ("BanUnknownDirectThisPropsReferences", loose_types::unknown_own_properties),
    ("BanUnknownThis", loose_types::unknown_this),
    ("BanUnknownTypedClassPropsReferences", loose_types::unknown_class_properties),
    ("BanUnresolvedType", loose_types::unresolved_objects),
    ("InferredConstCheck", loose_types::unknown_constants),
    ("StrictBanUnresolvedType", loose_types::unresolved_values),
];

/// Reads each value of `requirement`, which must have one.
fn each<T>(
    requirement: &Requirement,
    read: impl Fn(&str) -> Result<T, String>,
) -> Result<Vec<T>, Flaw<'_>> {
    if requirement.values.is_empty() {
        return Err((&requirement.message, "this requirement needs a `value`".to_owned()));
    }
    requirement.values.iter().map(|it| read(&it.text).map_err(|message| (it, message))).collect()
}

impl Rule {
    /// `None` for a Java class that does not come with Closure Compiler.
    pub(crate) fn of(it: &Requirement) -> Result<Option<Self>, Flaw<'_>> {
        let lacks = |field: &str| (&it.message, format!("this requirement needs `{field}`"));
        if it.message.text.is_empty() {
            return Err(lacks("error_message"));
        }
        let kind = it.kind.as_ref().ok_or_else(|| lacks("type"))?;
        let texts = || each(it, |text| Ok(text.to_owned()));
        let properties =
            |usage| Ok::<_, Flaw<'_>>(Self::Properties(each(it, Property::parse)?, usage));
        let restricted = |parse: fn(&str) -> Result<(String, Restriction), String>| {
            each(it, |text| parse(text).and_then(|(name, it)| Ok((Property::parse(&name)?, it))))
        };
        Ok(Some(match kind.text.as_str() {
            "CUSTOM" => {
                return Self::custom(
                    it,
                    it.java_class.as_ref().ok_or_else(|| lacks("java_class"))?,
                );
            }
            "NO_OP" => Self::Nothing,
            "BANNED_NAME" => Self::Names { names: texts()?, only_calls: false },
            "BANNED_NAME_CALL" => Self::Names { names: texts()?, only_calls: true },
            "BANNED_PROPERTY" => properties(Usage::Any)?,
            "BANNED_PROPERTY_CALL" => properties(Usage::Call)?,
            "BANNED_PROPERTY_READ" => properties(Usage::Read)?,
            "BANNED_PROPERTY_WRITE" => properties(Usage::Write)?,
            "BANNED_PROPERTY_NON_CONSTANT_WRITE" => properties(Usage::NonConstantWrite)?,
            "RESTRICTED_NAME_CALL" => Self::NameCalls(each(it, Restriction::of_call)?),
            "RESTRICTED_METHOD_CALL" => Self::MethodCalls(restricted(Restriction::of_call)?),
            "RESTRICTED_PROPERTY_WRITE" => Self::PropertyWrites(restricted(Restriction::of_value)?),
            "BANNED_CODE_PATTERN" => {
                Self::Code(each(it, |text| CodePattern::parse(text, it.strategy))?)
            }
            "BANNED_STRING_REGEX" => Self::Strings(each(it, Pattern::whole)?),
            "BANNED_DEPENDENCY" => Self::PathPrefixes(texts()?),
            "BANNED_DEPENDENCY_REGEX" => Self::PathPatterns(each(it, Pattern::partial)?),
            "BANNED_ENHANCE" => Self::Enhances(texts()?),
            "BANNED_MODS_REGEX" => Self::Mods(each(it, Pattern::partial)?),
            other => {
                let advice = suggestion(other, TYPES.iter().copied());
                return Err((kind, format!("there is no type of requirement `{other}`{advice}")));
            }
        }))
    }

    fn custom<'a>(it: &'a Requirement, class: &Written) -> Result<Option<Self>, Flaw<'a>> {
        let name = class.text.strip_prefix(CUSTOM_PREFIX).unwrap_or(&class.text);
        match name {
            "BanCreateDom" => drop(each(it, dom::tag_and_attribute)?),
            "BanSettingAttributes" => drop(each(it, Property::parse)?),
            "BanCreateElement" => drop(each(it, |_| Ok(()))?),
            _ => {}
        }
        let find = |table: &[(&str, Custom)]| table.iter().find(|it| it.0 == name).map(|it| it.1);
        let texts = it.values.iter().map(|it| it.text.clone()).collect();
        let values = Values { texts, reports_loose_types: !it.ignores_loose_types };
        let by_type = find(CUSTOM_BY_TYPE);
        let check = by_type.or_else(|| find(CUSTOM_BY_FORM));
        Ok(check.map(|check| Self::Custom { check, values, needs_types: by_type.is_some() }))
    }

    pub(crate) fn needs_types(&self) -> bool {
        match self {
            Self::Properties(..)
            | Self::NameCalls(_)
            | Self::MethodCalls(_)
            | Self::PropertyWrites(_)
            | Self::Code(_) => true,
            Self::Custom { needs_types, .. } => *needs_types,
            _ => false,
        }
    }

    pub(crate) fn check(&self, scene: &Scene<'_, '_>, found: &mut Found) -> Result<(), GaveUp<'_>> {
        match self {
            Self::Nothing => {}
            Self::Names { names, only_calls } => {
                names.iter().for_each(|it| names::check(scene, it, *only_calls, found));
            }
            Self::Properties(banned, usage) => {
                banned.iter().for_each(|it| it.check(scene, *usage, found))
            }
            Self::NameCalls(all) => {
                all.iter().for_each(|(name, it)| it.check_calls(scene, name, found))
            }
            Self::MethodCalls(all) => {
                all.iter().for_each(|(method, it)| it.check_method(scene, method, found))
            }
            Self::PropertyWrites(all) => {
                all.iter().for_each(|(property, it)| it.check_writes(scene, property, found))
            }
            Self::Code(patterns) => patterns.iter().for_each(|it| it.check(scene, found)),
            Self::Strings(patterns) => files::strings(scene, patterns, found)?,
            Self::PathPrefixes(prefixes) => {
                files::whole(prefixes.iter().any(|it| scene.path.starts_with(it)), found);
            }
            Self::PathPatterns(patterns) => files::whole(files::any(patterns, scene.path)?, found),
            Self::Enhances(names) => {
                let is_banned = |text| names.iter().any(|it| files::unbraced(it) == text);
                files::whole(files::tag_texts(scene, "enhance").any(is_banned), found);
            }
            Self::Mods(patterns) => {
                for text in files::tag_texts(scene, "mods") {
                    files::whole(files::any(patterns, text)?, found);
                }
            }
            Self::Custom { check, values, .. } => check(scene, values, found),
        }
        Ok(())
    }
}
