//! Whether a key may be the name of something that every object inherits.
//!
//! The type `string` alone does not tell: most keys have it, and few can be `"constructor"`. So the
//! key is followed back through variables, loops, calls and callers, and counts only if its text
//! comes from outside: through a parameter that any code can fill, or from the platform.

use jsc_lint::api::{
    BinaryOp, Call, Expr, Form, Function, Loop, Role, Source, Symbol, Ty, TyKind, Value,
};

use super::picked_out::is_picked_out;

const INHERITED: [&str; 12] = [
    "__defineGetter__",
    "__defineSetter__",
    "__lookupGetter__",
    "__lookupSetter__",
    "__proto__",
    "constructor",
    "hasOwnProperty",
    "isPrototypeOf",
    "propertyIsEnumerable",
    "toLocaleString",
    "toString",
    "valueOf",
];

/// The functions of the platform that hand over text from outside the program.
const INPUTS: [&str; 10] = [
    "decodeURI",
    "decodeURIComponent",
    "get",
    "getAttribute",
    "getItem",
    "json",
    "parse",
    "prompt",
    "readFileSync",
    "text",
];

const ITERATORS: [&str; 9] =
    ["every", "filter", "find", "findIndex", "flatMap", "forEach", "map", "reduce", "some"];

/// How many expressions are followed for one key. What lies beyond is taken to be harmless.
const BUDGET: usize = 256;

/// Whether `key`, where `map` is asked for it, may be an inherited name.
pub(super) fn may_be_inherited_name<'c>(key: Expr<'c>, map: Expr<'c>) -> bool {
    let mut trace = Trace { map, budget: BUDGET, open: Vec::new(), calls: Vec::new() };
    is_any_string(key.ty()) && trace.follow(key, Part::Text)
}

fn is_any_string(ty: Ty<'_>) -> bool {
    let is_string = |it: Ty<'_>| it.kind() == TyKind::String && it.value().is_none();
    !ty.is_unknown() && ty.union_parts().any(is_string)
}

/// Whether `ty` has only primitives that are not just any string.
fn is_fixed(ty: Ty<'_>) -> bool {
    use TyKind::{Boolean, Enum, Number};
    ty.union_parts().all(|it| it.value().is_some() || matches!(it.kind(), Boolean | Enum | Number))
}

/// Where in a value the key lies.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    /// It is the value.
    Text,
    /// It is one of its keys.
    Key,
    /// It is an element or a property, at any depth.
    Content,
}

struct Trace<'c> {
    map: Expr<'c>,
    budget: usize,
    /// The variables and functions being followed. A way round to one of them adds nothing.
    open: Vec<Symbol<'c>>,
    /// The functions whose results are being followed, each with the call that led there.
    calls: Vec<(Function<'c>, Call<'c>)>,
}

impl<'c> Trace<'c> {
    /// Whether `part` of `expr` may be an inherited name.
    fn follow(&mut self, expr: Expr<'c>, part: Part) -> bool {
        self.budget = self.budget.saturating_sub(1);
        let ty = expr.ty();
        let is_ruled_out = match part {
            Part::Text => !ty.is_unknown() && !is_any_string(ty),
            Part::Key => ty.is_array() || expr.text() == self.map.text(),
            Part::Content => ty.value().is_none() && is_fixed(ty),
        };
        if self.budget == 0 || is_ruled_out {
            return false;
        }
        match expr.form() {
            Form::Value(Value::String(text)) => INHERITED.contains(&text),
            Form::Cast(inner) | Form::Await(inner) | Form::Spread(inner) => {
                self.follow(inner, part)
            }
            Form::Assignment(it) => it.operator().is_none() && self.follow(it.value(), part),
            Form::Conditional(_, left, right)
            | Form::Binary(left, BinaryOp::Or | BinaryOp::Coalesce, right) => {
                self.follow(left, part) || self.follow(right, part)
            }
            Form::Binary(_, BinaryOp::And, right) => self.follow(right, part),
            // Only a name that is passed through is likely: nobody builds one from two parts.
            Form::Binary(left, BinaryOp::Add, right) => match (left.value(), right.value()) {
                (Some(Value::String("")), _) => self.follow(right, Part::Text),
                (_, Some(Value::String(""))) => self.follow(left, Part::Text),
                _ => false,
            },
            Form::Template(template) => {
                template.substitutions().len() == 1
                    && template.texts().all(str::is_empty)
                    && template.substitutions().any(|it| self.follow(it, Part::Text))
            }
            Form::Array(mut elements) => {
                part == Part::Content && elements.any(|it| self.follow(it, part))
            }
            Form::Object(entries) => entries.iter().any(|it| match (it.value(), it.name()) {
                (Some(value), _) if it.is_spread() || part == Part::Content => {
                    self.follow(value, part)
                }
                (_, name) => name.is_some_and(|it| INHERITED.contains(&it)),
            }),
            Form::New(call) if call.callee().is_global("Set") => self.argument(call, 0, part),
            Form::Call(call) => self.result(call, part),
            Form::Name(_) | Form::Access(_) if part == Part::Text && is_picked_out(expr) => false,
            Form::Name(_) => expr.symbol().is_some_and(|it| self.held_by(it, expr, part)),
            Form::Access(access) => match (access.object(), expr.symbol()) {
                (object, _) if object.ty().without_nullish().kind() == TyKind::String => false,
                // In HTML the names of tags are in capitals.
                (_, Some(it)) if it.is_external() => {
                    part == Part::Text && !matches!(it.name(), Some("nodeName" | "tagName"))
                }
                // The keys of a map that is kept inside something are the program's own choice.
                _ if part == Part::Key => false,
                (object, Some(it)) if it.sources().next().is_some() => {
                    (part == Part::Text || !matches!(object.form(), Form::This))
                        && self.held_by(it, expr, part)
                }
                (object, _) => {
                    (part != Part::Text || is_any_string(ty)) && self.follow(object, Part::Content)
                }
            },
            _ => false,
        }
    }

    fn argument(&mut self, call: Call<'c>, position: usize, part: Part) -> bool {
        call.argument(position).is_some_and(|it| self.follow(it, part))
    }

    fn within(&mut self, symbol: Symbol<'c>, follow: impl FnOnce(&mut Self) -> bool) -> bool {
        if self.open.contains(&symbol) {
            return false;
        }
        self.open.push(symbol);
        let found = follow(self);
        self.open.pop();
        found
    }

    /// Follows each value of `symbol`, which `name` names.
    fn held_by(&mut self, symbol: Symbol<'c>, name: Expr<'c>, part: Part) -> bool {
        let ty = Some(name.ty()).filter(|it| !it.is_unknown()).or_else(|| symbol.declared_type());
        let may_be_given = part != Part::Text || ty.is_some_and(is_any_string);
        self.within(symbol, |trace| {
            symbol.sources().take(BUDGET).any(|source| match source {
                Source::Value(value) => trace.follow(value, part),
                Source::Parameter(function, position) => {
                    trace.passed(function, position, part).unwrap_or(may_be_given)
                }
                Source::Loop(Loop::In, object) => trace.follow(object, Part::Key),
                Source::LoopPart(0, entries)
                    if let Some(call) = entries.as_call()
                        && call.callee().is_global("Object.entries") =>
                {
                    trace.argument(call, 0, Part::Key)
                }
                Source::Loop(_, whole) | Source::LoopPart(_, whole) | Source::Part(whole) => {
                    may_be_given && trace.follow(whole, Part::Content)
                }
                Source::ParameterPart(function, position) => {
                    may_be_given && trace.passed(function, position, Part::Content).unwrap_or(true)
                }
                _ => false,
            })
        })
    }

    /// Follows what `function` is passed at `position`. `None` if any code may call it.
    fn passed(&mut self, function: Function<'c>, position: usize, part: Part) -> Option<bool> {
        if let Some(&(_, call)) = self.calls.iter().rfind(|it| it.0 == function) {
            return Some(self.argument(call, position, part));
        }
        if let Some(Role::Argument(call, _)) = function.expr().map(Expr::role) {
            return Some(self.handed_by(call, position));
        }
        let symbol = function.symbol().filter(|it| it.is_local())?;
        let mut uses =
            symbol.references().filter(|it| !matches!(it.role(), Role::Target)).peekable();
        uses.peek()?;
        for mention in uses.take(BUDGET) {
            let found = match (mention.role(), mention.parent().map(Expr::form)) {
                (Role::Argument(call, _), _) => self.handed_by(call, position),
                (_, Some(Form::Call(call) | Form::New(call))) => {
                    self.argument(call, position, part)
                }
                _ => return None,
            };
            if found {
                return Some(true);
            }
        }
        Some(false)
    }

    /// Follows what `call` hands its callback at `position`, if it goes through a collection.
    fn handed_by(&mut self, call: Call<'c>, position: usize) -> bool {
        call.method().is_some_and(|(list, method)| {
            ITERATORS.contains(&method)
                && position == usize::from(method == "reduce")
                && self.follow(list, Part::Content)
        })
    }

    /// Follows what `call` returns.
    fn result(&mut self, call: Call<'c>, part: Part) -> bool {
        let (callee, symbol) = (call.callee(), call.callee().symbol());
        let is_of_text = call.method().is_some_and(|it| is_any_string(it.0.ty()));
        if let Some(symbol) = symbol.filter(|it| !it.is_external() && !is_of_text) {
            let Some(Source::Function(function)) = symbol.sources().next() else { return false };
            self.calls.push((function, call));
            let returned = function.returned();
            let found =
                self.within(symbol, |trace| returned.iter().any(|&it| trace.follow(it, part)));
            self.calls.pop();
            return found;
        }
        match call.method() {
            _ if callee.is_global("String") => self.argument(call, 0, Part::Text),
            _ if callee.is_global("Object.keys") => self.argument(call, 0, Part::Key),
            _ if callee.is_global("Object.values") || callee.is_global("Array.from") => {
                self.argument(call, 0, Part::Content)
            }
            Some((
                text,
                "toString" | "toLowerCase" | "trim" | "trimStart" | "trimEnd" | "split",
            )) => self.follow(text, Part::Text),
            Some((text, "replace" | "replaceAll" | "substring" | "substr" | "normalize")) => {
                self.follow(text, Part::Text)
            }
            Some((whole, "slice" | "sort" | "filter" | "reverse" | "toSorted")) => {
                self.follow(whole, part)
            }
            Some((list, "pop" | "shift" | "at" | "find")) if list.ty().is_array() => {
                self.follow(list, Part::Content)
            }
            Some((map, "get")) if map.ty().is_instance_of("Map") => self.follow(map, Part::Content),
            _ => symbol.and_then(Symbol::name).is_some_and(|it| INPUTS.contains(&it)),
        }
    }
}
