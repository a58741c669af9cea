//! What the registry holds, for `checks`, `explain` and `completions`.

use clap::builder::PossibleValuesParser;
use jsc_lint::{Group, Pass, Policy, Registry, TypeScriptNumber, UnknownName};

use crate::Error;

const REFERENCE_HEADER: &str = "\
<!-- Generated from the passes' own documentation by `cargo xtask docs`. Do not edit. -->

# Checks

`--jscomp_warning`, `--jscomp_error`, `--jscomp_off` and `@suppress` take the name of a group, the
name of a pass, or a single code. `jsc-lite explain NAME` prints one entry of this page.
";

/// The groups and passes, one to a line.
pub(super) fn list(registry: &Registry) -> String {
    let (groups, passes) = (groups_with_members(registry), sorted_passes(registry));
    let names = groups.iter().map(|it| it.name()).chain(passes.iter().map(|it| it.name()));
    let width = names.map(str::len).max().unwrap_or(0);
    let row = |name: &str, level: String, summary: &str| {
        format!("  {name:width$}  {level:7}  {summary}\n")
    };

    let mut text = "Groups:\n".to_owned();
    text.extend(
        groups
            .iter()
            .map(|it| row(it.name(), default_level(registry.members(it.name())), it.summary())),
    );
    text += "\nPasses:\n";
    text.extend(passes.iter().map(|&pass| {
        let members = pass.policies().iter().map(|policy| (pass, policy));
        row(pass.name(), default_level(members), pass.summary())
    }));
    text + "\nThe level is the default. `jsc-lite explain NAME` tells more.\n"
}

pub(super) fn explain(registry: &Registry, name: &str) -> Result<String, Error> {
    if let Ok(number) = name.parse() {
        return explain_number(registry, number);
    }
    let pass = registry.pass(name).or_else(|| registry.owner(name).map(|(pass, _)| pass));
    // A group that holds only the pass of its own name has nothing to add.
    let is_just_the_pass = pass.is_some() && member_passes(registry, name) == [name];
    let group = registry.group(name).filter(|_| !is_just_the_pass);
    let sections =
        [group.map(|it| describe_group(it, registry)), pass.map(|it| describe_pass(it, "#"))];
    let sections: Vec<String> = sections.into_iter().flatten().collect();
    if sections.is_empty() {
        return Err(Error::new(UnknownName::new(name, registry)));
    }
    Ok(sections.join("\n"))
}

/// The passes that report what TypeScript does under `number`.
fn explain_number(registry: &Registry, number: TypeScriptNumber) -> Result<String, Error> {
    let mut passes = sorted_passes(registry);
    passes.retain(|pass| numbers_of(pass).any(|it| it == number));
    if passes.is_empty() {
        return Err(Error::new(format!("no pass lists {number} among its numbers")));
    }
    Ok(Vec::from_iter(passes.iter().map(|it| describe_pass(it, "#"))).join("\n"))
}

fn numbers_of(pass: &Pass) -> impl Iterator<Item = TypeScriptNumber> {
    pass.policies().iter().flat_map(|it| TypeScriptNumber::all_of(it.code()))
}

/// The text of docs/checks.md.
pub(super) fn reference(registry: &Registry) -> String {
    let mut text = format!(
        "{REFERENCE_HEADER}\n## Groups\n\n| Group | About | Passes |\n| --- | --- | --- |\n"
    );
    for group in groups_with_members(registry) {
        let passes = member_passes(registry, group.name()).into_iter();
        let links: Vec<_> =
            passes.map(|name| format!("[{name}](#{})", name.to_lowercase())).collect();
        text += &format!("| `{}` | {} | {} |\n", group.name(), group.summary(), links.join(", "));
    }
    text += "\nThese groups of Closure Compiler's are accepted, and get a note that they were not run:\n";
    let empty = registry.groups().iter().filter(|it| registry.members(it.name()).next().is_none());
    let (silent, lacking): (Vec<_>, Vec<_>) = empty.partition(|it| it.has_nothing_to_check());
    text += &format!("{}.\n", quoted(lacking.into_iter().map(Group::name)));
    text += "\nThese are accepted in silence, since they are about emitted code or are empty in Closure too:\n";
    text += &format!("{}.\n\n## Passes\n", quoted(silent.into_iter().map(Group::name)));
    text.extend(
        sorted_passes(registry).iter().map(|pass| format!("\n{}", describe_pass(pass, "###"))),
    );
    text
}

pub(super) fn completions(registry: &Registry, shell: clap_complete::Shell) -> String {
    let groups = groups_with_members(registry).into_iter().map(Group::name);
    let mut names: Vec<_> = groups.chain(registry.passes().iter().map(Pass::name)).collect();
    names.sort_unstable();
    names.dedup();
    let offer_names = |flag: clap::Arg| flag.value_parser(PossibleValuesParser::new(&names));
    let mut command =
        super::command().mut_subcommand("explain", |it| it.mut_arg("name", offer_names));
    for flag in ["jscomp_warning", "jscomp_error", "jscomp_off"] {
        command = command.mut_arg(flag, offer_names);
    }
    // Bare paths become `--js` before clap sees them, so only the shell needs to know of them.
    command =
        command.arg(clap::Arg::new("paths").num_args(0..).value_hint(clap::ValueHint::AnyPath));
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "jsc-lite", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

fn describe_group(group: &Group, registry: &Registry) -> String {
    let passes =
        member_passes(registry, group.name()).into_iter().filter_map(|name| registry.pass(name));
    let mut members: String =
        passes.map(|it| format!("- `{}`: {}\n", it.name(), it.summary())).collect();
    if members.is_empty() && group.has_nothing_to_check() {
        members += "It is accepted, and has nothing to check where no code is emitted.\n";
    } else if members.is_empty() {
        members += "jsc-lite accepts this group of Closure Compiler's, but does not run it.\n";
    }
    format!("# The group {}\n\n{}\n\n{members}", group.name(), group.summary())
}

fn describe_pass(pass: &Pass, heading: &str) -> String {
    let mut text = format!("{heading} {}\n\n{}\n\n", pass.name(), pass.documentation());
    if pass.depends_on_type_checking() {
        text += "It runs only while type checking is on.\n\n";
    }
    if pass.is_typescript_only() {
        text += "It runs only in files of the TypeScript dialect.\n\n";
    }
    if pass.is_closure_only() {
        text += "It runs only in files of Closure's dialect.\n\n";
    }
    if !pass.is_in_wildcard() {
        text += "`*` does not raise its level.\n\n";
    }
    if !pass.options().is_empty() {
        text += "| `--pass_option` | Takes | Default | Meaning |\n| --- | --- | --- | --- |\n";
        text.extend(pass.options().iter().map(|it| {
            let default =
                quoted([it.default_text().as_str()].into_iter().filter(|it| !it.is_empty()));
            let name = format!("{}.{}", pass.name(), it.name());
            format!("| `{name}` | {} | {default} | {} |\n", it.takes(), it.summary())
        }));
        text += "\n";
    }
    let mut numbers = Vec::from_iter(numbers_of(pass).map(|it| it.to_string()));
    numbers.sort_by_key(|it| (it.len(), it.clone()));
    numbers.dedup();
    if !numbers.is_empty() {
        text += &format!("TypeScript's numbers: {}.\n\n", numbers.join(", "));
    }
    text += "| Code | Default | Groups |\n| --- | --- | --- |\n";
    text.extend(pass.policies().iter().map(|policy: &Policy| {
        let always = if policy.is_mandatory() { ", always" } else { "" };
        let groups = quoted(pass.groups().iter().chain(policy.groups()).copied());
        format!("| `{}` | {}{always} | {groups} |\n", policy.code(), policy.default_level())
    }));
    text
}

fn quoted<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

/// The level that `members` have without any flag.
fn default_level<'a>(members: impl Iterator<Item = (&'a Pass, &'a Policy)>) -> String {
    let mut levels = members.map(|(pass, policy)| {
        if pass.depends_on_type_checking() { jsc_lint::Level::Off } else { policy.default_level() }
    });
    let first = levels.next().unwrap_or(jsc_lint::Level::Off);
    if levels.all(|level| level == first) { first.to_string() } else { "mixed".to_owned() }
}

fn member_passes(registry: &Registry, group: &str) -> Vec<&'static str> {
    let mut names: Vec<_> = registry.members(group).map(|(pass, _)| pass.name()).collect();
    names.sort_unstable();
    names.dedup();
    names
}

fn groups_with_members(registry: &Registry) -> Vec<&Group> {
    let mut groups: Vec<_> = registry.groups().iter().collect();
    groups.retain(|group| registry.members(group.name()).next().is_some());
    groups.sort_by_key(|group| group.name());
    groups
}

fn sorted_passes(registry: &Registry) -> Vec<&Pass> {
    let mut passes: Vec<_> = registry.passes().iter().collect();
    passes.sort_by_key(|pass| pass.name());
    passes
}
