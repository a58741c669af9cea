//! The lint framework, driven through the library with passes made for the purpose.
#![cfg(test)]

use jsc_lite::lint::hir::Node;
use jsc_lite::lint::{Code, Context, Diagnostic, Group, NodeKind, Pass, Policy, Registry};
use jsc_lite::{Checker, Input, Level, Options, Report};

const NULL: Code = Code::new("TEST_NULL");

/// Reports `null`, with the kinds of the nodes around it as the message.
fn report_null(context: &Context<'_>, node: Node) {
    let file = context.file();
    assert!(file.source.path != "cursed.js", "the pass broke");
    let around: Vec<_> = context.ancestors().map(|it| NodeKind::of(file, it)).collect();
    context.report(Diagnostic::new(NULL, file.span(file.range(node)), format!("{around:?}")));
}

fn run(inputs: &[Input]) -> Report {
    let pass = Pass::new("nulls", "").in_groups(["inner"]).reports([Policy::warning(NULL)]);
    let registry = Registry::default()
        .with_group(Group::new("outer", ""))
        .with_group(Group::new("inner", "").in_groups(["outer"]))
        // Twice, to show that a finding is given once.
        .with_pass(pass.on_nodes([NodeKind::Null, NodeKind::Null], report_null));
    let mut options = Options::default();
    options.checks.levels.push(("unusedSuppressions".into(), Level::Warning));
    Checker::with_registry(options, registry).check(inputs).unwrap()
}

/// A line that ends in `//! CODE` must get that finding, and no other line any.
#[track_caller]
fn check(source: &str) {
    let marks = (1..)
        .zip(source.lines())
        .filter_map(|(number, line)| Some((number, line.rsplit_once(" //! ")?.1)));
    let report = run(&[Input::text("a.js", source)]);
    let found = report.findings().iter().map(|finding| {
        (report.locate(finding.diagnostic.span).start.line, finding.diagnostic.code.as_str())
    });
    assert_eq!(found.collect::<Vec<_>>(), marks.collect::<Vec<_>>());
}

#[test]
fn a_tag_covers_the_code_that_it_is_on() {
    check(
        "/** @suppress {outer} */ function f() { return [null, () => null]; }
         /** @suppress {inner} */ const a = null, b = null;
         /** @suppress {nulls} */ a.b = null;
         /** @suppress {TEST_NULL} */ export class A { m() { return null; } }
         class B {
           /** @suppress {nulls} */ m() { return null; }
           n() { return null; } //! TEST_NULL
         }
         f(/** @suppress {nulls} */ function() { return null; },
           null); //! TEST_NULL
         /** @suppress {j2clChecks, undefinedNames} */ f(null); //! TEST_NULL",
    );
}

#[test]
fn an_overview_covers_the_file() {
    check("/** @fileoverview Nulls.\n @suppress {nulls} */\nlet a;\na = null;");
}

#[test]
fn a_comment_covers_the_next_line() {
    check(
        "// jsc-lite-disable-next-line j2clChecks, nulls -- because outer
         let a = [null, null,
           null]; //! TEST_NULL
         /* jsc-lite-disable-next-line outer */ a = null; //! TEST_NULL
         a = null;
         a = '// jsc-lite-disable-next-line nulls';
         a = null; //! TEST_NULL",
    );
}

#[test]
fn suppressions_that_do_nothing_are_reported() {
    check(
        "/** @suppress {nulls} */ function f() { //! JSC_UNUSED_SUPPRESSION
           /** @suppress {nulls} */ const a = null;
         }
         /** @suppress {lintChecks} */ let notRun;
         /** @suppress {nuls} */ let misspelled; //! JSC_UNKNOWN_SUPPRESSION
         /* jsc-lite-disable-next-line */ //! JSC_UNKNOWN_SUPPRESSION
         /** @suppress {nulls, unusedSuppressions} */ let excused;",
    );
}

#[test]
fn a_hook_sees_its_ancestors() {
    let report = run(&[Input::text("a.js", "f(1); if (f([null])) {}")]);
    assert_eq!(report.findings()[0].diagnostic.message, "[Array, Call, If]");
}

#[test]
fn externs_are_not_visited_unless_asked_for() {
    assert_eq!(run(&[Input::text("a.js", "var a = null;").as_externs()]).findings(), []);
}

#[test]
fn a_panic_spoils_only_its_file() {
    let report = run(&[Input::text("cursed.js", "f(null)"), Input::text("b.js", "f(null)")]);
    let [error, warning] = report.findings() else { panic!("{:?}", report.findings()) };
    assert_eq!(error.diagnostic.message, "internal error while checking cursed.js: the pass broke");
    assert_eq!((error.level, warning.diagnostic.code), (Level::Error, NULL));
}
