//! The causes and origins of unknown types, as a pass and a report see them.
#![cfg(test)]

use jsc_lite::lint::hir::{ExprKind, Node};
use jsc_lite::lint::{Code, Context, Diagnostic, Need, NodeKind, Pass, Policy, Registry};
use jsc_lite::{Checker, Dialect, Input, Options, Report};

const WHY: Code = Code::new("TEST_WHY");

/// Reports the cause of the operand of each `void`, and the text at its origin.
fn explain(context: &Context<'_>, node: Node) {
    let (file, Node::Expr(id)) = (context.file(), node) else { return };
    let ExprKind::Unary { operand, .. } = file[id].kind else { return };
    if file.text(file[id].range).starts_with("void") {
        let why = context.why_unknown(operand).map_or("known".to_owned(), |it| {
            let text = context.program().file(it.span.file).text(it.span.range);
            format!("{} {}", it.cause.name(), text.lines().next().unwrap())
        });
        context.report(Diagnostic::new(WHY, file.span(file[id].range), why));
    }
}

fn run(dialect: Dialect, sources: &[&str]) -> Report {
    let pass = Pass::new("why", "")
        .reports([Policy::warning(WHY)])
        .needs(Need::InferredTypes)
        .on_nodes([NodeKind::Unary], explain);
    let mut options = Options::default();
    options.types.dialect = dialect;
    options.types.no_implicit_any = true;
    options.checks.check_js = true;
    options.checks.levels.push(("why".into(), jsc_lite::Level::Warning));
    let inputs: Vec<_> = (0..)
        .zip(sources)
        .map(|(number, text)| Input::text(format!("{number}.js"), *text))
        .collect();
    Checker::with_registry(options, Registry::default().with_pass(pass)).check(&inputs).unwrap()
}

fn messages<'a>(report: &'a Report, code: &str) -> Vec<&'a str> {
    let diagnostics = report.findings().iter().map(|it| &it.diagnostic);
    diagnostics.filter(|it| it.code.as_str() == code).map(|it| it.message.as_str()).collect()
}

#[track_caller]
fn check(dialect: Dialect, sources: &[&str], expected: &[&str]) {
    assert_eq!(messages(&run(dialect, sources), WHY.as_str()), expected);
}

#[test]
fn each_cause_has_its_place() {
    let source = "
        /** @typedef {Loop} Loop */
        /**
         * @param {?} written
         * @param {Missing} missing
         * @param {Loop} loop
         * @param {number} known
         */
        function f(written, bare, missing, loop, known) {
          void written; void bare; void missing; void loop; void known; void import.meta;
        }
        export {};";
    let expected = [
        "written ?",
        "unannotated bare",
        "unresolved Missing",
        "cycle Loop",
        "known",
        "unmodelled import.meta",
    ];
    check(Dialect::Closure, &[source], &expected);
}

#[test]
fn what_is_derived_inherits_the_origin() {
    let source = "
        /** @param {{a: ?, b: Gone, c: !Array<Lost>}} all */
        function f(all) {
          const {b} = all, sum = b.size + 1;
          void all.a.length; void sum; void all.c[0];
          for (const item of all.c) void item();
          all.c.forEach((each) => void each);
        }";
    let lost = "unresolved Lost";
    check(Dialect::Closure, &[source], &["written ?", "unresolved Gone", lost, lost, lost]);
}

#[test]
fn an_unknown_element_is_not_blamed_on_what_lies_deep_in_another_type() {
    let source = "
        /** @typedef {{load: function(): !Promise}} Track */
        /** @param {!Array<Track>|!Array<string>} all */
        function f(all) { void all[0]; }";
    check(Dialect::Closure, &[source], &["written !Array<Track>|!Array<string>"]);
}

#[test]
fn a_trail_keeps_its_way_through_a_type_argument() {
    let source = "
        /** @param {!Map<string, {first: ?, second: Gone}>} all */
        function f(all) { void all.get('a').second; }";
    check(Dialect::Closure, &[source], &["unresolved Gone"]);
}

#[test]
fn a_trail_crosses_files() {
    let first = "
        import {load} from './gone.js';
        export default function settings() { return {port: load().port, name: 'a'}; }";
    let second = "import settings from './0.js'; void settings().port; void settings().name;";
    check(Dialect::TypeScript, &[first, second], &["unresolved load", "known"]);
}

#[test]
fn a_limit_is_named_and_counted() {
    let members: Vec<_> = (0..600).map(|it| it.to_string()).collect();
    let source = format!(
        "/** @param {{{}}} n */ function f(n) {{ if (n !== 3) void n; }}",
        members.join("|")
    );
    let report = run(Dialect::Flow, &[&source]);
    assert_eq!(messages(&report, WHY.as_str()), ["limit n"]);
    assert_eq!(report.given_up(), 1);
}

#[test]
fn only_what_the_checker_gave_up_on_is_counted() {
    let source = "/** @param {?} a\n @param {Gone} c */ function f(a, b, c) { a.x; b.y; c.z; }";
    assert_eq!(run(Dialect::Closure, &[source]).given_up(), 0);
    assert_eq!(run(Dialect::Closure, &["export const url = import.meta.url;"]).given_up(), 2);
}

#[test]
fn an_implicit_any_is_a_missing_annotation() {
    let source = "
        import {serve} from './gone.js';
        serve((request) => request, {onError(error) {}}, () => (inner) => inner);
        serve.handler = (event) => event;
        /** @type {import('./gone.js').Plugin} */
        const plugin = (root) => ({visit: (node) => node});
        function plain(first) {}
        const tools = {run(second) {}};
        plain((third) => third);
        /** @param {number} n */ function typed(n) {}
        typed((fourth) => fourth);";
    let report = run(Dialect::TypeScript, &[source]);
    let blamed = ["first", "second", "fourth"].map(|it| format!("parameter `{it}` has no type"));
    assert_eq!(messages(&report, "JSC_IMPLICIT_ANY"), blamed);
}
