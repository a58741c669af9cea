//! The options that a pass declares, and their values in a run.

use std::fmt;

use rustc_hash::FxHashMap;

use crate::{Registry, Settings};

/// A typed option of a pass. Keep it in a constant, list it with
/// [`Pass::with_option`](crate::Pass::with_option), and read it with
/// [`Context::option`](crate::Context::option). Users set it with `--pass_option=PASS.NAME=VALUE`.
#[derive(Debug)]
pub struct PassOption<T: ?Sized> {
    pub(crate) declared: DeclaredOption,
    read: fn(&Value) -> Option<&T>,
}

impl PassOption<bool> {
    /// An option that is `true` or `false`.
    pub const fn switch(name: &'static str, default: bool, summary: &'static str) -> Self {
        let declared = DeclaredOption { name, summary, default: Preset::Switch(default) };
        Self { declared, read: |it| if let Value::Switch(it) = it { Some(it) } else { None } }
    }
}

impl PassOption<usize> {
    /// An option that is a whole number, not below zero.
    pub const fn number(name: &'static str, default: usize, summary: &'static str) -> Self {
        let declared = DeclaredOption { name, summary, default: Preset::Number(default) };
        Self { declared, read: |it| if let Value::Number(it) = it { Some(it) } else { None } }
    }
}

impl PassOption<str> {
    /// An option that is any text.
    pub const fn text(name: &'static str, default: &'static str, summary: &'static str) -> Self {
        let declared = DeclaredOption { name, summary, default: Preset::Text(default) };
        Self { declared, read: |it| if let Value::Text(it) = it { Some(it) } else { None } }
    }
}

impl PassOption<[String]> {
    /// An option that is a list, which users write with commas.
    pub const fn list(
        name: &'static str,
        default: &'static [&'static str],
        summary: &'static str,
    ) -> Self {
        let declared = DeclaredOption { name, summary, default: Preset::List(default) };
        Self { declared, read: |it| if let Value::List(it) = it { Some(it) } else { None } }
    }
}

/// What a [`PassOption`] of any type says about itself.
#[derive(Clone, Copy, Debug)]
pub struct DeclaredOption {
    name: &'static str,
    summary: &'static str,
    default: Preset,
}

#[derive(Clone, Copy, Debug)]
enum Preset {
    Switch(bool),
    Number(usize),
    Text(&'static str),
    List(&'static [&'static str]),
}

#[derive(Debug)]
enum Value {
    Switch(bool),
    Number(usize),
    Text(String),
    List(Vec<String>),
}

impl DeclaredOption {
    /// Its name within its pass.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it does.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// Which values it takes, in words.
    pub fn takes(&self) -> &'static str {
        match self.default {
            Preset::Switch(_) => "true or false",
            Preset::Number(_) => "a whole number",
            Preset::Text(_) => "text",
            Preset::List(_) => "a list with commas",
        }
    }

    /// Its value without any flag, as a flag would spell it.
    pub fn default_text(&self) -> String {
        match self.default {
            Preset::Switch(value) => value.to_string(),
            Preset::Number(value) => value.to_string(),
            Preset::Text(text) => text.to_owned(),
            Preset::List(items) => items.join(","),
        }
    }

    fn default_value(&self) -> Value {
        match self.default {
            Preset::Switch(value) => Value::Switch(value),
            Preset::Number(value) => Value::Number(value),
            Preset::Text(text) => Value::Text(text.to_owned()),
            Preset::List(items) => Value::List(items.iter().map(|&it| it.to_owned()).collect()),
        }
    }

    fn parse(&self, text: &str) -> Option<Value> {
        Some(match self.default {
            Preset::Switch(_) => Value::Switch(text.to_lowercase().parse().ok()?),
            Preset::Number(_) => Value::Number(text.parse().ok()?),
            Preset::Text(_) => Value::Text(text.to_owned()),
            Preset::List(_) => {
                let items = text.split(',').map(str::trim).filter(|it| !it.is_empty());
                Value::List(items.map(str::to_owned).collect())
            }
        })
    }
}

/// A setting names no option, or gives one a value of the wrong type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BadOption(String);

impl fmt::Display for BadOption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for BadOption {}

impl Settings {
    /// Sees that each of [`Settings::pass_options`] names an option and has a value of its type.
    pub fn check_options(&self, registry: &Registry) -> Result<(), BadOption> {
        self.pass_options.iter().try_for_each(|(name, text)| read(registry, name, text).map(drop))
    }
}

/// The names of a pass and of one of its options.
type Key = (&'static str, &'static str);

fn read(registry: &Registry, name: &str, text: &str) -> Result<(Key, Value), BadOption> {
    let fail = |reason: String| BadOption(format!("cannot set the option `{name}`: {reason}"));
    let (pass, option) = name.split_once('.').ok_or_else(|| fail("write PASS.OPTION".into()))?;
    let pass = registry.pass(pass).ok_or_else(|| {
        let similar = registry.similar_name(pass).filter(|it| registry.pass(it).is_some());
        let hint = similar.map(|it| format!("; did you mean `{it}`?")).unwrap_or_default();
        fail(format!("no pass is named `{pass}`{hint}"))
    })?;
    let declared = pass.options().iter().find(|it| it.name == option).ok_or_else(|| {
        let names: Vec<_> = pass.options().iter().map(|it| format!("`{}`", it.name)).collect();
        let known = if names.is_empty() { "no options".to_owned() } else { names.join(", ") };
        fail(format!("{} has {known}", pass.name))
    })?;
    let value = declared.parse(text);
    let value =
        value.ok_or_else(|| fail(format!("it takes {}, not `{text}`", declared.takes())))?;
    Ok(((pass.name, declared.name), value))
}

/// The value of every option of every pass.
#[derive(Debug)]
pub(crate) struct OptionValues(FxHashMap<Key, Value>);

impl OptionValues {
    pub(crate) fn new(registry: &Registry, settings: &Settings) -> Self {
        let defaults = registry.passes().iter().flat_map(|pass| {
            pass.options().iter().map(|it| ((pass.name, it.name), it.default_value()))
        });
        let given = settings.pass_options.iter().filter_map(|it| read(registry, &it.0, &it.1).ok());
        Self(defaults.chain(given).collect())
    }

    pub(crate) fn get<T: ?Sized>(&self, pass: &'static str, option: &PassOption<T>) -> &T {
        let name = option.declared.name;
        let value = self.0.get(&(pass, name)).and_then(option.read);
        value.unwrap_or_else(|| panic!("{pass} reads the option {name}, so it needs `with_option`"))
    }
}
