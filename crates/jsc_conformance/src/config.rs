//! From the texts of configurations to rules that can be run.

use std::fmt;

use rustc_hash::FxHashMap;

use crate::requirement::{Requirement, Written, suggestion};
use crate::rules::Rule;
use crate::text_format;

/// The requirements of some configuration files, merged.
#[derive(Debug, Default)]
pub struct Config {
    pub(crate) rules: Vec<(Requirement, Rule)>,
    /// The name of each file.
    names: Vec<String>,
    notes: Vec<String>,
}

/// What is wrong with a configuration. `Display` starts with its file and line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault(String);

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Fault {}

/// The text at fault, and what is wrong with it.
pub(crate) type Flaw<'a> = (&'a Written, String);

impl Config {
    /// Reads `files`, each a name and a text. A requirement may extend one in any of them.
    pub fn parse(files: &[(String, String)]) -> Result<Self, Fault> {
        let names = files.iter().map(|it| it.0.clone()).collect();
        let mut config = Self { names, ..Self::default() };
        let mut requirements = Vec::new();
        for (position, (name, text)) in files.iter().enumerate() {
            let fault = |(line, message)| Fault(format!("{name}:{line}: {message}"));
            for field in text_format::parse(text).map_err(fault)? {
                if field.name == "requirement" {
                    requirements.push(Requirement::read(&field, position).map_err(fault)?);
                } else if !field.is_for_other_tools() {
                    return Err(fault(field.unknown(&["requirement"])));
                }
            }
        }
        for requirement in config.merge(requirements)? {
            match Rule::of(&requirement).map_err(|flaw| config.fault(flaw))? {
                Some(rule) => config.rules.push((requirement, rule)),
                None => config.notes.extend(requirement.java_class.iter().map(|class| {
                    let place = format!("{}:{}", config.names[class.file], class.line);
                    format!("{place}: not run, because jsc-lite has no rule `{}`", class.text)
                })),
            }
        }
        Ok(config)
    }

    /// Remarks on the requirements that cannot be run.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The file and line of `written`.
    pub(crate) fn place(&self, written: &Written) -> String {
        format!("{}:{}", self.names[written.file], written.line)
    }

    fn fault(&self, (written, message): Flaw<'_>) -> Fault {
        Fault(format!("{}: {message}", self.place(written)))
    }

    /// Adds each requirement that has `extends` to the one that it names.
    fn merge(&self, requirements: Vec<Requirement>) -> Result<Vec<Requirement>, Fault> {
        let (additions, mut bases): (Vec<_>, Vec<_>) =
            requirements.into_iter().partition(|it| it.extends.is_some());
        let mut positions = FxHashMap::default();
        for (position, id) in
            bases.iter().enumerate().filter_map(|(at, it)| Some((at, it.rule_id.as_ref()?)))
        {
            if id.text.is_empty() {
                return Err(self.fault((id, "`rule_id` is empty".to_owned())));
            } else if positions.insert(id.text.clone(), position).is_some() {
                return Err(self.fault((id, format!("two requirements have the id `{}`", id.text))));
            }
        }
        for addition in additions {
            let Some(id) = &addition.extends else { continue };
            let Some(&position) = positions.get(&id.text) else {
                let advice = suggestion(&id.text, positions.keys().map(String::as_str));
                let message = format!("no requirement has the id `{}`{advice}", id.text);
                return Err(self.fault((id, message)));
            };
            let base = &mut bases[position];
            let own = [&addition.kind, &addition.java_class, &addition.rule_id];
            if own.iter().any(|it| it.is_some())
                || !addition.message.text.is_empty()
                || addition.is_error
            {
                let message = "a requirement with `extends` can add only paths and values";
                return Err(self.fault((id, message.to_owned())));
            }
            if let Some(value) = addition.values.first().filter(|_| !base.takes_more_values) {
                let message = format!("`{}` does not say `allow_extending_value: true`", id.text);
                return Err(self.fault((value, message)));
            }
            base.values.extend(addition.values);
            base.allowed.extend(addition.allowed);
            base.only.extend(addition.only);
        }
        Ok(bases)
    }
}
