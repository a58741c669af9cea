//! Finds declarations that collide, in constant time each however deep the scopes are.

use std::borrow::Cow;

use jsc_diagnostics::TextRange;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Binding {
    /// `var`, or a function at the top level of a script or function.
    Var,
    Parameter,
    /// `let`, `const`, `using`, a class, an import, or a function that is scoped like them.
    Lexical,
    /// A plain function in a block of sloppy code, which another such function may replace.
    SloppyFunction,
    /// The `e` of `catch (e)`, which a `var` may reuse.
    CatchName,
}

/// Scopes are numbered as they are entered, so the number of an open scope is at most that of
/// everything inside it.
type ScopeNumber = u32;

#[derive(Clone, Copy)]
pub(super) struct Declared {
    scope: ScopeNumber,
    pub(super) binding: Binding,
    pub(super) range: TextRange,
    /// Whether it is the name of a function or a class.
    pub(super) is_definition: bool,
}

/// The innermost declarations of one name.
#[derive(Clone, Copy, Default)]
struct Slots {
    var: Option<Declared>,
    lexical: Option<Declared>,
    catch_name: Option<Declared>,
}

#[derive(Default)]
pub(super) struct Scopes<'a> {
    indices: FxHashMap<Cow<'a, str>, usize>,
    names: Vec<Slots>,
    /// What to restore when a block ends, and when a function ends.
    shadowed_in_block: Vec<(usize, Slots)>,
    shadowed_in_function: Vec<(usize, Option<Declared>)>,
    current: ScopeNumber,
    function: ScopeNumber,
    latest: ScopeNumber,
}

/// What leaving a scope goes back to.
pub(super) struct Outer {
    current: ScopeNumber,
    function: ScopeNumber,
    block_log: usize,
    function_log: usize,
}

impl<'a> Scopes<'a> {
    pub(super) fn enter(&mut self, is_function: bool) -> Outer {
        let outer = Outer {
            current: self.current,
            function: self.function,
            block_log: self.shadowed_in_block.len(),
            function_log: self.shadowed_in_function.len(),
        };
        self.latest += 1;
        self.current = self.latest;
        if is_function {
            self.function = self.current;
        }
        outer
    }

    pub(super) fn leave(&mut self, outer: Outer) {
        for (index, old) in self.shadowed_in_block.drain(outer.block_log..).rev() {
            self.names[index] = Slots { var: self.names[index].var, ..old };
        }
        if self.is_at_function_level() {
            for (index, old) in self.shadowed_in_function.drain(outer.function_log..).rev() {
                self.names[index].var = old;
            }
        }
        (self.current, self.function) = (outer.current, outer.function);
    }

    pub(super) fn is_at_function_level(&self) -> bool {
        self.current == self.function
    }

    pub(super) fn is_at_top_level(&self) -> bool {
        self.current == 0
    }

    pub(super) fn is_declared(&self, name: &str) -> bool {
        let slots = self.indices.get(name).map(|&index| self.names[index]);
        slots.is_some_and(|slots| slots.var.is_some() || slots.lexical.is_some())
    }

    /// Declares `name` in the current scope, and gives a declaration that it collides with.
    pub(super) fn declare(
        &mut self,
        name: Cow<'a, str>,
        binding: Binding,
        range: TextRange,
        is_definition: bool,
    ) -> Option<Declared> {
        let index = *self.indices.entry(name).or_insert_with(|| {
            self.names.push(Slots::default());
            self.names.len() - 1
        });
        let old = self.names[index];
        let new = Some(Declared { scope: self.current, binding, range, is_definition });
        let within = |slot: Option<Declared>, scope| slot.filter(|it| it.scope >= scope);
        match binding {
            Binding::Var | Binding::Parameter => {
                self.shadowed_in_function.push((index, old.var));
                self.names[index].var = new;
                within(if binding == Binding::Var { old.lexical } else { old.var }, self.function)
            }
            Binding::CatchName => {
                self.shadowed_in_block.push((index, old));
                self.names[index].catch_name = new;
                None
            }
            Binding::Lexical | Binding::SloppyFunction => {
                self.shadowed_in_block.push((index, old));
                self.names[index].lexical = new;
                let may_replace =
                    |it: &Declared| binding == Binding::SloppyFunction && it.binding == binding;
                let lexical = old.lexical.filter(|it| !may_replace(it));
                [lexical, old.var, old.catch_name]
                    .into_iter()
                    .find_map(|it| within(it, self.current))
            }
        }
    }
}
