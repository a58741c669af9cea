//! One program to a line. `«…»` marks its only error, and `⏎` stands for a line break.

fn check(prefix: &str, table: &str) {
    let mut wrong = Vec::new();
    for line in table.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let expected = format!("{prefix}{}", line.replace('⏎', "\n"));
        let mut marked = expected.replace(['«', '»'], "");
        let parse = crate::parse(&marked);
        for error in parse.errors().iter().rev() {
            marked.insert(error.range.end().into(), '»');
            marked.insert(error.range.start().into(), '«');
        }
        if marked != expected {
            wrong.push(format!("expected {expected}\n   found {marked}"));
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[test]
fn tokens() {
    check(
        "",
        r"
        1_000.5e+1_0, 0b1n, 09.5, 1..a, a?.5:b
        «1__0»
        «0_1»
        «1.5n»
        «01n»
        «0b2»
        \u0061, é, a\u{62}, b.\u0069f
        «\u0069f»
        «a\u0020»
        '«\x»4'
        `«\1»`
        tag`\1 \u`
        a / b / c; /=/.d
        a⏎--> comment
        a «/* open»
    ",
    );
}

#[test]
fn line_breaks() {
    check(
        "",
        r"
        a⏎++b
        a /*⏎*/ b
        a «b»
        do ; while (a) b
        async⏎function f() {}
        «throw»⏎a
        a⏎«=>» b
        if (a) let⏎b
        class A { get⏎a() {} static⏎b⏎async⏎c() {} get; set = 1 }
    ",
    );
}

#[test]
fn declarations() {
    check(
        "",
        r"
        var a; var a; function a() {} { let a }
        let a; { var «a» }
        { { var a } let «a» }
        { var a } { let a }
        let a; function f() { var a }
        function f(a) { let «a» }
        function f(a) { var a; function a() {} }
        { function f() {} function f() {} }
        { function f() {} function* «f»() {} }
        switch (a) { case 1: let b; default: let «b» }
        try {} catch (e) { var e }
        try {} catch ([e]) { var «e» }
        try {} catch (e) { let «e» }
        for (let a;;) { let a }
        for (let a of b) { var «a» }
        let «let»
        const «a»
        var «[a]»
        if (a) function f() {}
        while (a) b: «function» f() {}
        if (a) «class» A {}
        { using a = b; for (using c of d); for (using of e); using[f] }
        «using» a = b
        async function f() { await using a = b }
    ",
    );
}

#[test]
fn loops_and_jumps() {
    check(
        "",
        r"
        a: b: while (c) { continue a }
        a: { break a } a: ;
        a: { «a»: ; }
        a: { while (b) continue «a» }
        a: while (b) () => { break «a» }
        switch (a) { default: «continue» }
        switch (a) { default: «default»: }
        «return»
        for (var a = 1 in b);
        for (let a = «1» of b);
        for (var a, «b» in c);
        for («async» of a);
        for (async of => 1;;);
        for (var a = (b in c), d = [e in f];;);
    ",
    );
}

#[test]
fn functions() {
    check(
        "",
        r"
        (a, «a») => {}
        function f(a, [«a»]) {}
        function f(a = 1) { «'use strict'» }
        function «eval»() { 'use strict' }
        function f() { '«\1»'; 'use strict' }
        function* f(a = «yield») {}
        function* f() { var «yield» }
        function* yield() { function g(yield) {} }
        async function f() { (a = «await» 1) => {} }
        async («await») => {}
        function f() { «await» a }
        («...a»,) => {}
        («a.b») => {}
        (a, «...»b)
        a || «() => {}»
        () => «new.target»
        ({ get a«(b)» {}, set a(b) {} })
        ({ set a«(...b)» {} })
    ",
    );
}

#[test]
fn expressions() {
    check(
        "",
        r"
        [a.b, (c), { d = 1, e: [f] = g, ...h.i }] = j
        «f()» = 1
        «([a])» = 1
        «[a]» += 1
        [«1»] = a
        [«a += 1»] = b
        ({ ...«{ a }» } = b)
        «a?.b.c»++
        ({ a «=» 1 })
        ({ __proto__: a, «'__proto__'»: b })
        ({ __proto__: a, __proto__: b } = c)
        «-a» ** b
        a && b «??» c
        new a«?.»b()
        a?.b«`c`»
        «import()»
    ",
    );
}

#[test]
fn classes() {
    check(
        "",
        r"
        class A { get #a() {} set #a(b) { class B { c = this.#a } } }
        class A { #a; «#a»() {} }
        class A { static get #a() {} set «#a»(b) {} }
        class A { #a } b.«#a»
        class A { #a; b() { delete this.«#a» } }
        ({ «#a»: 1 })
        class A extends B { constructor() { () => super() } c = super.d }
        class A extends B { c() { «super»() } }
        function f() { «super».a }
        class A { a = () => «arguments» }
        class A { static { «await» } }
        class A { static { «return» } }
        class A { async «constructor»() {} }
        class A { static «prototype»() {} }
        class «static» {}
    ",
    );
}

#[test]
fn modules() {
    check(
        "",
        r"
        export { a }; var a
        export { «a» }
        export { «'a'» }
        export default 1; export { a as «default» } from 'm'
        export const { a } = b; export * as «a» from 'm'
        import a, { b as «a» } from 'm'
        import source from 'm'; import source from from 'm'; import { type, type as as } from 'm'
        import 'm' with { a: 'b', «'a'»: 'c' }
        export {}; function f() {} function «f»() {}
        export {}; function f(«await») {}
        { «import» 'm' }
    ",
    );
}

#[test]
fn regular_expressions() {
    check(
        "",
        r"
        /]{}\k\8\c(?=a)*[\d-a]/
        /(?<a>.)|(?<a>.)\k<a>(?i-s:b)/dgimsy
        /\p{Script=Greek}\u{1F600}[\uD83D\uDE00-😎]/u
        /[[a-z]--[aeiou]][\q{ab|c}\p{RGI_Emoji}][\w&&\d]/v
        /a/g«g»
        /a/u«v»
        /a*«*»/
        /«(»a/
        /[«z»-a]/
        /(?<a>.)«(»?<a>.)/
        /(?<a>.)«\»k<b>/
        /(?<=a)«+»/
        /«\»2(a)/u
        /«\»-/u
        /«(»?ii:a)/
        /«[»^\q{ab}]/v
        /[a&&b«-»-c]/v
    ",
    );
}

#[test]
fn flow() {
    check(
        "// @flow\n",
        r"
        type = 1; declare(a); interface⏎b; opaque.c; var as, of
        a < b; a < b > c; new A<B>; f?.<T>(a); f<<T>(T) => T>()
        let a: Array<Array<*>>= [], b: {||} = c, d: ??e
        async <T>(a: T): Promise<T> => a; async (a: T): U => a
        <T>(text)</T>
        a ? (b) : c => d
        a ? (b: T) : c; switch (a) { case (b): c => d }
        (a): ((b) => c) => d; (a): %checks => b; ({ a }: T, [b]?: U) => {}
        ({ m<T>(this: A): void {}, async *n<T>() {} }: O)
        class A<-T> { declare b: T; static +c: U; static: V; @@iterator(): W {} #d: X; get<T>() {} }
        type A = | { [K in keyof O]?: O?.[K], [[call]](): void, static: 1 } | interface { a: B }
        type A<T> = T extends Array<infer U extends V> ? U : readonly [+a?: B, ...C, ...]
        declare const a: T; declare function f(A): B %checks(g(a)); declare function f(): C
        declare opaque type A; declare export var b: B; declare export default (A) => B; declare export * from 'm'
        export type { A } from 'm'; export interface B {} export opaque type C = D; export { B }
        import type A, { B } from 'm'; import typeof * as C from 'm'; import type from 'm'
        a as B as const
        (a«?»: T)
        type A = {| a: B «}»
        let a: «=» 1
    ",
    );
}
