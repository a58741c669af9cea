//! One `requirement`, as it is written.

use crate::pattern::{Paths, Pattern};
use crate::text_format::{Field, Mistake, Value};

#[rustfmt::skip]
const FIELDS: &[&str] = &[
    "allow_extending_value", "allowlist", "allowlist_entry", "allowlist_regexp", "error_message",
    "extends", "java_class", "only_apply_to", "only_apply_to_regexp",
    "report_loose_type_violations", "rule_id", "severity", "type", "type_matching_strategy", "value",
];

/// A text, and where it is written.
#[derive(Clone, Debug, Default)]
pub(crate) struct Written {
    pub(crate) text: String,
    /// The position of its file among the configurations.
    pub(crate) file: usize,
    pub(crate) line: usize,
}

/// How the types of a code pattern's parameters are compared with those of the code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Strategy {
    #[default]
    Loose,
    StrictNullability,
    Subtypes,
    Exact,
}

#[derive(Debug, Default)]
pub(crate) struct Requirement {
    /// Where it starts. The text is its `error_message`.
    pub(crate) message: Written,
    pub(crate) kind: Option<Written>,
    pub(crate) java_class: Option<Written>,
    pub(crate) values: Vec<Written>,
    pub(crate) rule_id: Option<Written>,
    pub(crate) extends: Option<Written>,
    pub(crate) allowed: Paths,
    pub(crate) only: Paths,
    pub(crate) strategy: Strategy,
    pub(crate) takes_more_values: bool,
    pub(crate) ignores_loose_types: bool,
    pub(crate) is_error: bool,
}

impl Requirement {
    pub(crate) fn read(whole: &Field, file: usize) -> Result<Self, Mistake> {
        let message = Written { text: String::new(), file, line: whole.line };
        let mut it = Self { message, ..Self::default() };
        for field in whole.fields()? {
            let written = |text: &str| Written { text: text.to_owned(), file, line: field.line };
            match field.name.as_str() {
                "error_message" => it.message.text = field.text()?.to_owned(),
                "type" => it.kind = Some(written(field.word()?)),
                "java_class" => it.java_class = Some(written(field.text()?)),
                "value" => it.values.push(written(field.text()?)),
                "rule_id" => it.rule_id = Some(written(field.text()?)),
                "extends" => it.extends = Some(written(field.text()?)),
                "allowlist" | "whitelist" => it.allowed.prefixes.push(field.text()?.to_owned()),
                "allowlist_regexp" | "whitelist_regexp" => {
                    it.allowed.patterns.push(field.pattern()?)
                }
                "allowlist_entry" | "whitelist_entry" => it.allowed.extend(entry(field)?),
                "only_apply_to" => it.only.prefixes.push(field.text()?.to_owned()),
                "only_apply_to_regexp" => it.only.patterns.push(field.pattern()?),
                "allow_extending_value" => it.takes_more_values = field.truth()?,
                "report_loose_type_violations" => it.ignores_loose_types = !field.truth()?,
                "severity" => {
                    it.is_error = field.one_of(&[
                        ("ERROR", true),
                        ("WARNING", false),
                        ("UNSPECIFIED", false),
                    ])?;
                }
                "type_matching_strategy" => {
                    it.strategy = field.one_of(&[
                        ("LOOSE", Strategy::Loose),
                        ("STRICT_NULLABILITY", Strategy::StrictNullability),
                        ("SUBTYPES", Strategy::Subtypes),
                        ("EXACT", Strategy::Exact),
                        ("UNKNOWN", Strategy::Loose),
                    ])?;
                }
                _ if field.is_for_other_tools() => {}
                _ => return Err(field.unknown(FIELDS)),
            }
        }
        Ok(it)
    }
}

fn entry(whole: &Field) -> Result<Paths, Mistake> {
    let mut paths = Paths::default();
    for field in whole.fields()? {
        match field.name.as_str() {
            "prefix" => paths.prefixes.push(field.text()?.to_owned()),
            "regexp" => paths.patterns.push(field.pattern()?),
            "reason" | "explanation" | "comment" | "automatically_prune" => {}
            _ => {
                return Err(field.unknown(&[
                    "prefix",
                    "regexp",
                    "reason",
                    "explanation",
                    "comment",
                ]));
            }
        }
    }
    Ok(paths)
}

/// The advice for a `word` that is not among `known`.
pub(crate) fn suggestion<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let word = &word[..word.floor_char_boundary(100)];
    let closest = known.into_iter().map(|it| (strsim::osa_distance(word, it), it)).min();
    let close = closest.filter(|&(distance, _)| distance <= word.len() / 3);
    close.map(|(_, it)| format!("; did you mean `{it}`?")).unwrap_or_default()
}

impl Field {
    /// Whether it is an extension, or says how a build system is to treat findings.
    pub(crate) fn is_for_other_tools(&self) -> bool {
        self.name.starts_with('[')
            || self.name.starts_with("library_level_")
            || self.name == "config_file"
    }

    pub(crate) fn unknown(&self, known: &[&str]) -> Mistake {
        let advice = suggestion(&self.name, known.iter().copied());
        (self.line, format!("there is no field `{}` here{advice}", self.name))
    }

    fn needs(&self, what: &str) -> Mistake {
        (self.line, format!("`{}` needs {what}", self.name))
    }

    fn fields(&self) -> Result<&[Field], Mistake> {
        let Value::Message(fields) = &self.value else { return Err(self.needs("braces")) };
        Ok(fields)
    }

    fn text(&self) -> Result<&str, Mistake> {
        let Value::Text(text) = &self.value else { return Err(self.needs("a quoted string")) };
        Ok(text)
    }

    fn word(&self) -> Result<&str, Mistake> {
        let Value::Word(word) = &self.value else {
            return Err(self.needs("a name without quotes"));
        };
        Ok(word)
    }

    fn pattern(&self) -> Result<Pattern, Mistake> {
        Pattern::partial(self.text()?).map_err(|message| (self.line, message))
    }

    fn truth(&self) -> Result<bool, Mistake> {
        match self.word()? {
            "true" | "True" | "t" | "1" => Ok(true),
            "false" | "False" | "f" | "0" => Ok(false),
            _ => Err(self.needs("`true` or `false`")),
        }
    }

    fn one_of<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T, Mistake> {
        let word = self.word()?;
        let names: Vec<_> = choices.iter().map(|it| it.0).collect();
        let chosen = choices.iter().find(|it| it.0 == word).map(|it| it.1);
        chosen.ok_or_else(|| self.needs(&format!("one of {}", names.join(", "))))
    }
}
