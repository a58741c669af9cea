//! The handles and hooks that a pass sees, and the helper that tests one.
#![cfg(test)]

use std::panic::catch_unwind;

use jsc_lite::pass::*;
use jsc_lite::{Checker, Input, Options};

const CODE: Code = Code::new("ANSWER");

fn pass() -> Pass {
    Pass::new("answers", "Answers.").reports([Policy::warning(CODE)])
}

/// A pass that reports what `ask` says of the argument of each call of `ask`.
fn asking(ask: impl Fn(&Context<'_>, Expr<'_>) -> String + Send + Sync + 'static) -> Test {
    Test::new(pass().on_call(move |context, call| {
        if let Some(expr) = call.argument(0).filter(|_| call.callee().is_global("ask")) {
            context.report(Diagnostic::new(CODE, expr.span(), format!("[{}]", ask(context, expr))));
        }
    }))
}

fn joined<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|it| it.to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_type_says_what_it_is_in_each_dialect() {
    let test = asking(|_, expr| {
        let ty = expr.ty();
        let answers = [
            ("unknown", ty.is_unknown()),
            ("nullable", ty.is_nullable()),
            ("promise", ty.is_promise()),
            ("array", ty.is_array()),
            ("callable", ty.is_callable()),
            ("error", ty.is_instance_of("Error")),
            ("texts", ty.fits("!Array<string>")),
        ];
        joined(answers.iter().filter(|it| it.1).map(|it| it.0))
    });
    let body = "
        ask(a); // ! [promise]
        ask(b); // ! [array texts]
        ask(c); // ! [nullable error]
        ask(d); // ! [callable]
        ask(e); // ! [unknown]
        if (c) ask(c); // ! [error]
    }";
    let closure = "export function f(/** !Promise<void> */ a, /** !Array<string> */ b, /** ?TypeError */ c, /** function() */ d, e) {";
    let typescript = "// @ts-check\n/** @param {Promise<void>} a @param {string[]} b @param {TypeError | null} c @param {() => void} d @param {any} e */ export function f(a, b, c, d, e) {";
    let flow = "// @flow\nexport function f(a: Promise<void>, b: string[], c: ?TypeError, d: () => void, e: any) {";
    test.file("closure.js", &format!("{closure}{body}"))
        .file("typescript.js", &format!("{typescript}{body}"))
        .file("flow.js", &format!("{flow}{body}"))
        .run();
}

#[test]
fn a_type_has_members_parts_and_signatures() {
    let source = "// @flow
        function f(a: {size: number, name?: string}, b: 'x' | 1, c: (a: string, b?: number) => boolean) {
          ask(a); // ! [name? size |
          ask(b); // ! | Number String |
          ask(c); // ! | string number? -> boolean]
        }";
    asking(|_, expr| {
        let (ty, mark) = (expr.ty(), |is_optional| if is_optional { "?" } else { "" });
        let members = ty.members().map(|it| format!("{}{}", it.name(), mark(it.is_optional())));
        let mut kinds: Vec<_> = ty.union_parts().map(|it| format!("{:?}", it.kind())).collect();
        kinds.sort();
        let signatures = ty.call_signatures().into_iter().map(|signature| {
            let parameters =
                signature.parameters().map(|it| format!("{}{}", it.ty(), mark(it.is_optional())));
            format!("{} -> {}", joined(parameters), signature.result())
        });
        format!("{} | {} | {}", joined(members), joined(kinds), joined(signatures))
    })
    .file("a.js", source)
    .run();
}

#[test]
fn a_call_resolves_to_one_overload() {
    let source = "// @ts-check
        /**
         * @overload @param {string} value @returns {string}
         */
        /**
         * @overload @param {number} value @param {boolean} [exact] @returns {number}
         */
        /** @param {any} value @param {any} [exact] */
        function twice(value, exact) { return value + value; }
        ask(twice('a')); // ! [string]
        ask(twice(1, undefined)); // ! [number]
        ask(twice(null)); // ! [none]";
    asking(|_, expr| {
        expr.as_call().unwrap().signature().map_or("none".into(), |it| it.result().to_string())
    })
    .file("a.js", source)
    .run();
}

#[test]
fn a_symbol_knows_its_file_and_its_tags() {
    let shelf = "export class Shelf { /** @deprecated @final */ clear() {} }";
    let source = "import {Shelf as Rack} from './shelf.js';
        ask(new Rack().clear); // ! [Shelf.prototype.clear shelf.js deprecated final]
        ask(Rack); // ! [Shelf shelf.js ]";
    asking(|_, expr| {
        let symbol = expr.symbol().unwrap();
        format!("{symbol} {} {}", symbol.path().unwrap(), joined(symbol.tags()))
    })
    .file("shelf.js", shelf)
    .file("a.js", source)
    .run();
}

#[test]
fn an_unknown_type_says_why() {
    let source = "function f(/** ? */ written, bare, /** number */ known) {
        ask(written.size); // ! [written]
        ask(bare); // ! [unannotated]
        ask(known); // ! [known]
    }";
    asking(|_, expr| expr.why_unknown().map_or("known", |it| it.cause.name()).into())
        .file("a.js", source)
        .run();
}

#[test]
fn each_hook_gets_its_own_nodes() {
    let say = |context: &Context<'_>, span, text: String| {
        context.report(Diagnostic::new(CODE, span, text))
    };
    let pass = pass()
        .on_call(move |context, it| {
            say(context, it.expr().span(), format!("call {:?}", it.callee()))
        })
        .on_member_read(move |context, it| {
            say(context, it.expr().span(), format!("read {:?}", it.name()))
        })
        .on_assignment(move |context, it| {
            say(context, it.expr().span(), format!("set {:?}", it.target()))
        })
        .on_switch(move |context, it| {
            say(context, it.subject().span(), format!("{} cases", it.tests().count()))
        })
        .on_written_type(move |context, it| say(context, it.span(), format!("type {}", it.ty())));
    let source = "
        /** @type {!Array<number>} */ // ! type number
        let a;
        new Map; // ! call Map
        a?.['length']; // ! read Some(\"length\")
        delete a.b;
        [a.b] = [];
        a = null; // ! set a
        switch (a) { case 1: case 2: default: } // ! 2 cases";
    Test::new(pass).file("a.js", source).run();
}

const LIMIT: PassOption<usize> = PassOption::number("limit", 1, "The most arguments.");
const EXEMPT: PassOption<[String]> = PassOption::list("exempt", &["log"], "Functions.");

/// Reports, and removes, the last argument of a call that has too many.
fn limiting() -> Test {
    Test::new(pass().with_option(&LIMIT).with_option(&EXEMPT).on_call(|context, call| {
        let is_exempt = context.option(&EXEMPT).iter().any(|it| it == call.callee().text());
        let mut arguments = call.arguments();
        if arguments.len() > *context.option(&LIMIT) && !is_exempt {
            let mut end = || arguments.next_back().unwrap().span().range.end();
            let (last, before) = (end(), end());
            let fix = Fix::replace(TextRange::new(before, last), "");
            context.report(Diagnostic::new(CODE, call.expr().span(), "too many").with_fix(fix));
        }
    }))
}

#[test]
fn options_have_defaults_and_fixes_are_repeated() {
    limiting()
        .file("a.js", "f(1, 2, 3); // !\nlog(1, 2);")
        .fixed("a.js", "f(1);\nlog(1, 2);")
        .run();
    let test = limiting().option("limit", "2").option("exempt", "f, g");
    test.file("a.js", "f(1, 2, 3);\nlog(1, 2);\nlog(1, 2, 3); // !").run();
}

#[test]
fn the_helper_fails_on_each_kind_of_difference() {
    for (test, expected) in [
        (limiting().file("a.js", "f(1); // !"), "a.js:1: not reported: f(1);"),
        (limiting().file("a.js", "\nf(1, 2);"), "a.js:2: not marked: ANSWER: too many"),
        (limiting().file("a.js", "f(1, 2); // ! too few"), "no \"too few\" in ANSWER"),
        (limiting().file("a.js", "f(1, 2); // !").fixed("a.js", "f(2);"), "-f(2);\n+f(1);"),
        (limiting().file("a.js", "f(1, (2)); // !"), "after the fixes, a.js:1"),
        (limiting().file("a.js", "f(1"), "a.js:1"),
        (limiting().option("limit", "-1").file("a.js", ""), "it takes a whole number"),
        (Test::new(pass().on_call(|_, _| panic!("broken"))).file("a.js", "f();"), "broken"),
    ] {
        let panic = catch_unwind(|| test.run()).expect_err(expected);
        let message = panic.downcast_ref::<String>().unwrap();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_pass_that_is_on_by_default_runs_in_every_dialect() {
    let everywhere = || {
        pass().on_call(|context, it| context.report(Diagnostic::new(CODE, it.expr().span(), "")))
    };
    let inputs = [
        Input::text("closure.js", "String();"),
        Input::text("typescript.js", "// @ts-check\nString();"),
        Input::text("flow.js", "// @flow\nString();"),
        Input::text("node.js", "require('node:fs');"),
    ];
    let count = |pass, detects| {
        let mut options = Options::default();
        options.detects = detects;
        let checker = Checker::with_registry(options, Registry::default().with_pass(pass));
        let report = checker.check(&inputs).unwrap();
        report.findings().iter().filter(|it| it.diagnostic.code == CODE).count()
    };
    assert_eq!([count(everywhere(), false), count(everywhere(), true)], [4, 4]);
    assert_eq!(count(everywhere().only_in_closure(), false), 2);
}

#[test]
fn the_manual_shows_the_example() {
    let example = include_str!("../examples/house_rules.rs").replace("\r\n", "\n");
    let pass = &example[example.find("use ").unwrap()..example.find("\n#[test]").unwrap()];
    assert!(include_str!("../../../docs/extending.md").replace("\r\n", "\n").contains(pass));
}
