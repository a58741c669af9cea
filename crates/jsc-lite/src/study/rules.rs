//! The named rules in which dialects differ.

use std::str::FromStr;

use jsc_types::Rules;
use serde::Serialize;

use super::{DIALECTS, dialect_name};
use crate::{Error, Options, TypeOptions};

/// One behaviour of the type system.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct NamedRule {
    /// Its name, such as `BIVARIANT_ARRAYS`.
    pub name: &'static str,
    /// What it says.
    pub statement: &'static str,
    /// The rule sets that have it.
    pub dialects: Vec<String>,
}

/// Every rule, with the rule sets that have it under `options`.
pub fn rules(options: &TypeOptions) -> Vec<NamedRule> {
    let named = |(rule, name, statement)| {
        let dialects = DIALECTS.into_iter().filter(|&it| options.rules(it).has(rule));
        NamedRule { name, statement, dialects: dialects.map(dialect_name).collect() }
    };
    Rules::all().described().map(named).collect()
}

/// A rule that is turned on or off. Parse one from `NAME=on` or `NAME=off`, in any case.
///
/// ```
/// use jsc_lite::study::{RuleSet, RuleSwitch};
/// use jsc_lite::{Dialect, Options};
///
/// let mut options = Options::default();
/// "STRICT_NULL=off".parse::<RuleSwitch>()?.apply(&mut options);
/// assert!(RuleSet::load(Dialect::Closure, &options, &[])?.relate("null", "string")?.holds);
/// # Ok::<(), jsc_lite::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleSwitch {
    rule: Rules,
    is_on: bool,
}

impl RuleSwitch {
    /// Sets the rule in every input of a check or a study with `options`.
    pub fn apply(self, options: &mut Options) {
        options.types.rules_on.set(self.rule, self.is_on);
        options.types.rules_off.set(self.rule, !self.is_on);
    }
}

impl FromStr for RuleSwitch {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (name, state) = text.split_once('=').unwrap_or((text, ""));
        let rule = rule_named(name)?;
        match state.to_ascii_lowercase().as_str() {
            "on" => Ok(Self { rule, is_on: true }),
            "off" => Ok(Self { rule, is_on: false }),
            _ => Err(Error::new(format!("write {name}=on or {name}=off"))),
        }
    }
}

fn rule_named(name: &str) -> Result<Rules, Error> {
    let letters = |name: &str| name.replace(['_', '-'], "").to_ascii_uppercase();
    let wanted = letters(name);
    let distances = Rules::all()
        .described()
        .map(|(rule, known, _)| (strsim::osa_distance(&wanted, &letters(known)), rule, known));
    let hint = match distances.min_by_key(|it| it.0) {
        Some((0, rule, _)) => return Ok(rule),
        Some((distance, _, near)) if distance <= wanted.len() / 3 => {
            format!("did you mean `{near}`?")
        }
        _ => "`jsc-lite rules` lists them".to_owned(),
    };
    Err(Error::new(format!("no rule is named `{name}`; {hint}")))
}
