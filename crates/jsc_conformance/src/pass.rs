//! Running the rules of a configuration, and wording what they find.

use std::cell::LazyCell;

use jsc_diagnostics::{Diagnostic, TextRange, TextSize};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy, Settings};

use crate::Config;
use crate::pattern::{GaveUp, listed_path};
use crate::requirement::Requirement;
use crate::rules::Verdict;
use crate::scene::Scene;

jsc_diagnostics::codes! {
    /// Code breaks a requirement.
    CONFORMANCE_VIOLATION,
    /// Code may break one, but its types are too loose to tell.
    CONFORMANCE_POSSIBLE_VIOLATION,
    /// Code breaks a requirement whose severity is `ERROR`.
    CONFORMANCE_ERROR,
    /// A regular expression needed too many steps, so its requirement was not checked in a file.
    CONFORMANCE_NOT_CHECKED,
}

const DOCUMENTATION: &str = "
Breaches of the house rules in `--conformance_configs`.

Each requirement bans or restricts a name, a property, a call, a string or a form of code, in files of
any dialect. `docs/conformance.md` describes them. Without a configuration there is nothing to report.
";

const NAME: &str = "conformance";

/// The pass that holds programs to the [`Config`] of their settings.
pub fn pass() -> Pass {
    let warnings = [CONFORMANCE_VIOLATION, CONFORMANCE_POSSIBLE_VIOLATION, CONFORMANCE_NOT_CHECKED];
    Pass::new(NAME, DOCUMENTATION)
        .reports(warnings.map(|it| Policy::warning(it).in_groups(["conformanceViolations"])))
        .reports([Policy::error(CONFORMANCE_ERROR)])
        .in_components()
        .on_file(check_file)
}

impl Config {
    /// Has it checked in runs with `settings`.
    pub fn apply(self, settings: &mut Settings) {
        let needs_types = self.rules.iter().any(|(_, rule)| rule.needs_types());
        settings.give(NAME, self, if needs_types { Need::InferredTypes } else { Need::Syntax });
    }
}

fn check_file(context: &Context<'_>) {
    let Some(config) = context.given::<Config>() else { return };
    let overview = context.file().doc(context.file().overview);
    if overview.is_some_and(|it| it.has(DocFlags::TYPE_SUMMARY)) {
        return;
    }
    let path = listed_path(&context.file().source.path);
    let scene = LazyCell::new(|| Scene::new(context, &path));
    for (requirement, rule) in &config.rules {
        let mut found = Vec::new();
        let checked = applies(requirement, &path)
            .and_then(|applies| if applies { rule.check(&scene, &mut found) } else { Ok(()) });
        for (range, verdict) in found {
            report(context, config, requirement, range, verdict);
        }
        if let Err(GaveUp(pattern)) = checked {
            let place = config.place(&requirement.message);
            let message = format!("the requirement at {place} was not checked in all of this file");
            let span = context.file().span(TextRange::default());
            let help = format!("`{pattern}` backtracks too much; write it without look-around");
            context.report(Diagnostic::new(CONFORMANCE_NOT_CHECKED, span, message).with_help(help));
        }
    }
}

fn applies<'a>(requirement: &'a Requirement, path: &str) -> Result<bool, GaveUp<'a>> {
    let Requirement { only, allowed, .. } = requirement;
    Ok((only.is_empty() || only.covers(path)?) && !allowed.covers(path)?)
}

fn report(
    context: &Context<'_>,
    config: &Config,
    requirement: &Requirement,
    range: TextRange,
    verdict: Verdict,
) {
    let file = context.file();
    let mut origin = format!("the requirement is at {}", config.place(&requirement.message));
    if let Some(id) = &requirement.rule_id {
        origin += &format!(", with the id `{}`", id.text);
    }
    let text = &requirement.message.text;
    let (code, message, help) = match verdict {
        Verdict::Possible if requirement.ignores_loose_types => return,
        Verdict::Possible => (
            CONFORMANCE_POSSIBLE_VIOLATION,
            format!("possibly: {text}"),
            format!("the type here is too loose to tell, so narrow or cast it; {origin}"),
        ),
        Verdict::Certain if requirement.is_error => (CONFORMANCE_ERROR, text.clone(), origin),
        Verdict::Certain => (CONFORMANCE_VIOLATION, text.clone(), origin),
    };
    let first_line = file.text(range).split(['\n', '\r']).next().unwrap_or_default();
    let span = file.span(TextRange::at(range.start(), TextSize::of(first_line)));
    context.report(Diagnostic::new(code, span, message).with_help(help));
}
