//! `jsc-lite relate` and `jsc-lite value`.

use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use super::{Call, RuleSetName, TextOrJson, json, lines, print};
use crate::command::Status;
use crate::study::{Judgement, RuleSet, Step, dialect_name};
use crate::{Dialect, Error, Input};

/// Say whether one type is compatible with another, and by which rules
#[derive(Args)]
#[command(after_help = "The exit status is 0 for yes, 1 for no, and 2 if there is no answer.")]
pub(super) struct RelateFlags {
    /// Whose notation and relation to use [default: the dialect]
    #[arg(long, ignore_case = true)]
    rules: Option<RuleSetName>,
    /// A file, folder or glob that declares classes, enums and typedefs
    #[arg(long, value_name = "PATH")]
    with: Vec<PathBuf>,
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: TextOrJson,
}

/// Give the allocated and the current type of an ES4 literal, and say whether it fits a type
#[derive(Args)]
#[command(after_help = "The exit status is 1 if it does not fit, and 2 if there is no answer.")]
pub(super) struct ValueFlags {
    /// A file, folder or glob that declares classes, enums and typedefs
    #[arg(long, value_name = "PATH")]
    with: Vec<PathBuf>,
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: TextOrJson,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Answer {
    Judged(Judgement),
    Unread { rules: String, error: String },
}

#[derive(Serialize)]
struct Answers<'a> {
    source: &'a str,
    target: &'a str,
    answers: &'a [Answer],
}

pub(super) fn relate(mut call: Call) -> Result<Status, Error> {
    let flags: RelateFlags = call.own_flags()?;
    let [source, target] = &call.operands()[..] else {
        return Err(Error::new("`relate` takes two types, each in quotes; name files with --with"));
    };
    let dialects = match flags.rules {
        None => vec![call.options.types.relation.unwrap_or(call.options.types.dialect)],
        Some(name) => name.dialects().to_vec(),
    };
    let declarations = declarations(&mut call, flags.with)?;
    let judge = |&dialect: &Dialect| {
        RuleSet::load(dialect, &call.options, &declarations)?.relate(source, target)
    };
    let results: Vec<_> = dialects.iter().map(judge).collect();
    let verdicts: Vec<bool> = results.iter().flatten().map(|it| it.holds).collect();
    if let (Some(Err(error)), []) = (results.first(), &verdicts[..]) {
        return Err(error.clone());
    }

    let answers = dialects.iter().zip(results).map(|(&dialect, result)| match result {
        Ok(judgement) => Answer::Judged(judgement),
        Err(error) => Answer::Unread { rules: dialect_name(dialect), error: error.to_string() },
    });
    let answers = &answers.collect::<Vec<_>>()[..];
    print(&match (flags.format, answers) {
        (TextOrJson::Json, _) => json::render("relate", Answers { source, target, answers })?,
        (TextOrJson::Text, [Answer::Judged(only)]) => lines(explained(only)),
        (TextOrJson::Text, _) => lines(side_by_side(answers)),
    })?;
    Ok(status(!verdicts.contains(&false)))
}

pub(super) fn value(mut call: Call) -> Result<Status, Error> {
    let flags: ValueFlags = call.own_flags()?;
    let operands = call.operands();
    let ([literal] | [literal, _]) = &operands[..] else {
        return Err(Error::new("`value` takes a literal and at most one type, each in quotes"));
    };
    let declarations = declarations(&mut call, flags.with)?;
    let value = RuleSet::load(Dialect::Es4, &call.options, &declarations)?
        .value(literal, operands.get(1).map(String::as_str))?;
    print(&match flags.format {
        TextOrJson::Json => json::render("value", &value)?,
        TextOrJson::Text => {
            let mut text = vec![
                format!("allocated type: {}", value.allocated),
                format!("current type:   {}", value.current),
            ];
            if let Some(judgement) = &value.judgement {
                text.extend([String::new(), verdict(judgement.holds).to_owned()]);
                add_steps(&judgement.derivation, 0, &mut text);
            }
            lines(text)
        }
    })?;
    Ok(status(value.judgement.is_none_or(|judgement| judgement.holds)))
}

/// Unlike a check, this never waits for standard input unless it is named.
fn declarations(call: &mut Call, paths: Vec<PathBuf>) -> Result<Vec<Input>, Error> {
    call.flags.js = paths;
    match (call.flags.js.is_empty(), call.flags.externs.is_empty()) {
        (true, true) => Ok(Vec::new()),
        (true, false) => {
            call.flags.js = std::mem::take(&mut call.flags.externs);
            Ok(call.inputs()?.into_iter().map(Input::as_externs).collect())
        }
        (false, _) => call.inputs(),
    }
}

fn status(holds: bool) -> Status {
    if holds { Status::Passed } else { Status::FoundErrors }
}

fn verdict(holds: bool) -> &'static str {
    if holds { "yes" } else { "no" }
}

fn explained(judgement: &Judgement) -> Vec<String> {
    let root = &judgement.derivation;
    let caveat =
        if judgement.rests_on_unknown { ", but this rests on an unknown type" } else { "" };
    let mut text = vec![format!("{}: {}{caveat}", judgement.rules, verdict(judgement.holds))];
    let unknowns = judgement.unknowns.iter();
    text.extend(
        unknowns.map(|it| format!("unknown in the {}: {} ({})", it.side, it.text, it.cause)),
    );
    add_steps(root, 0, &mut text);
    let sides = [judgement.source_is_reifiable, judgement.target_is_reifiable];
    if let [Some(source), Some(target)] = sides.map(|side| side.map(verdict)) {
        text.push(format!("reifiable: source {source}, target {target}"));
    }
    text
}

fn add_steps(step: &Step, depth: usize, text: &mut Vec<String>) {
    let Step { source, target, rule, explanation, .. } = step;
    let (indent, mark) = ("  ".repeat(depth), if step.holds { '✓' } else { '✗' });
    let part = step.part.as_ref().map(|part| format!("{part}: ")).unwrap_or_default();
    text.push(format!("{indent}{mark} {part}{source} ~ {target}  [{rule}: {explanation}]"));
    step.premises.iter().for_each(|premise| add_steps(premise, depth + 1, text));
}

fn side_by_side(answers: &[Answer]) -> Vec<String> {
    let cells = answers.iter().map(|answer| match answer {
        Answer::Judged(it) if it.rests_on_unknown => (it.rules.as_str(), "yes?"),
        Answer::Judged(it) => (it.rules.as_str(), verdict(it.holds)),
        Answer::Unread { rules, .. } => (rules.as_str(), "-"),
    });
    let (names, verdicts): (Vec<_>, Vec<_>) = cells.unzip();
    let row = |cells: Vec<&str>| {
        let padded = cells.iter().map(|cell| format!("{cell:12}"));
        padded.collect::<String>().trim_end().to_owned()
    };
    let mut text = vec![row(names), row(verdicts)];
    for answer in answers {
        text.push(String::new());
        match answer {
            Answer::Judged(judgement) => text.extend(explained(judgement)),
            Answer::Unread { rules, error } => text.push(format!("{rules}: {error}")),
        }
    }
    text
}
