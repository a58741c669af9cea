//! Random programs that are rich in what fixes change. They log through test_data/fix/run.cjs.

/// In a form, `N` is a new variable, `V` one of the last few or the next, `B` a list of statements,
/// `S` one statement, `E` one of `HOLLOW`, and `L` a number of the form's own. A `;` may become a
/// line end, unless it follows a space.
const SIMPLE: &[&str] = &[
    "var N = tick();",
    "var N = tick();",
    "var N = tick(); log(V);",
    "var N;",
    "var N = V, N = tick();",
    "var V = tick();",
    "var N = () => V;",
    "log(V);",
    "log(V);",
    "V = tick();",
    "[V] = [tick()];",
    "(log)(typeof V);",
    "++V;",
    "`${log(V)}`;",
    "/x/.test(log(V));",
    "call(V);",
    "later(() => V);",
    "later((a = V) => a);",
    "{ const o = { get a() { return V; } }; later(() => o.a); }",
    "{ const c = class { a = V; }; later(() => new c().a); }",
    "var N = tick(); later((c => () => new c().a)(class { a = V; }));",
    "log(class { static a = V; [log(V)]() {} }.a);",
    "function V() { return V; }",
    "{ function V() {} }",
    "'use strict';",
    "{}",
    " ; ",
];

const NESTED: &[&str] = &[
    "{ B }",
    "{ B }",
    "{ let V = tick(); B }",
    "if (tick() % 2) { B } else { B }",
    "if (tick() % 2) S",
    "for (const turn of [0, 1]) { B }",
    "for (var N = 0, turn = 0 ; turn++ < 2 && more() ; V++) { B }",
    "for (var N = 0 ; more() && tick() % 3 ; ) { B }",
    "for (var N of [tick(), V]) { B }",
    "for (var N in {a: 1, b: 2}) S",
    "do { B } while (more() && tick() % 3);",
    "switch (tick() % 2) { case 0: B case 1: B }",
    "try { B throw tick(); } catch (V) { B } finally { B }",
    "lL: { B }",
    "lL: for (const turn of [0, 1]) { B }",
    "call(() => { out: { B if (tick() % 2) break out; B } });",
    "call(function() { B return typeof this; });",
    "call(function() { E E 'use strict'; B return typeof this; });",
    "call(function V(a = V) { B return a; });",
    "call(fL); B function fL() { B }",
    "(class { static { B } });",
    "later(() => { B });",
];

/// What leaves nothing, or only a string, once it is fixed.
const HOLLOW: &[&str] = &["", " ; ", "{}", "{ E E }", "lL: { E }", "'a';"];

/// These stop most fixes in their file.
const RARE: &[&str] = &["log(eval('V'));", "with ({V: 1}) { B }", "eval('var V = 1');"];

pub(super) struct Generator {
    random: fastrand::Rng,
    variables: usize,
    labels: usize,
}

impl Generator {
    pub(super) fn new(seed: u64) -> Self {
        Self { random: fastrand::Rng::with_seed(seed), variables: 0, labels: 0 }
    }

    pub(super) fn script(mut self) -> String {
        let form = if self.random.u8(..5) == 0 { "B" } else { "call(function() { B B });" };
        self.expand(form, 0)
    }

    /// A module, and the one at `partner` that it imports and that reads it before it has run.
    pub(super) fn cycle(mut self, own: &str, partner: &str) -> [String; 2] {
        let body = self.expand("var N = tick(); B export {v1 as a}; export function b() { B }", 1);
        [
            format!("import './{partner}';\n{body}"),
            format!("import * as m from './{own}'; call(() => m.a); call(m.b); later(m.b);"),
        ]
    }

    fn expand(&mut self, form: &str, depth: usize) -> String {
        self.labels += 1;
        let label = self.labels;
        let mut text = String::new();
        for character in form.chars() {
            match character {
                'N' => {
                    self.variables += 1;
                    text += &format!("v{}", self.variables);
                }
                'V' => {
                    let back = self.random.choice([0, 1, 1, 1, 1, 1, 2, 3]).unwrap();
                    text += &format!("v{}", (self.variables + 1).saturating_sub(back));
                }
                'L' => text += &label.to_string(),
                'B' => (0..self.random.u8(1..4)).for_each(|_| text += &self.statement(depth + 1)),
                'S' => text += &self.statement(depth + 1),
                'E' if depth < 6 => text += &self.one_of(HOLLOW, depth + 1),
                'E' => {}
                ';' if !text.ends_with(' ') && self.random.u8(..8) == 0 => text.push('\n'),
                _ => text.push(character),
            }
        }
        text
    }

    fn statement(&mut self, depth: usize) -> String {
        let forms = match self.random.usize(..200) {
            0 => RARE,
            roll if roll + 40 * depth < 150 => NESTED,
            _ => SIMPLE,
        };
        self.one_of(forms, depth) + if self.random.bool() { "\n" } else { " " }
    }

    fn one_of(&mut self, forms: &[&str], depth: usize) -> String {
        let form = self.random.choice(forms).unwrap();
        self.expand(form, depth)
    }
}
