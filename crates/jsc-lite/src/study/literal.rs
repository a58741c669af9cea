//! Reading ES4's literal values. `{…} : T` and typed functions are not JavaScript, so the
//! checker's own parser cannot read them.

use jsc_diagnostics::Name;
use jsc_jsdoc::MAX_TYPE_DEPTH;
use jsc_types::es4::{self, Value};
use jsc_types::{BuiltInClass, Param, Signature, Type, TypeKind};
use logos::Logos;

use super::notation::{TypeReader, abridged};
use crate::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(skip r"\s+")]
enum Kind {
    #[regex(r"[\p{XID_Start}_$][\p{XID_Continue}$]*")]
    Word,
    #[regex(r"-?(0[xX][0-9a-fA-F]+|([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?)")]
    Number,
    #[regex(r#""([^"\\]|\\.)*"|'([^'\\]|\\.)*'"#)]
    String,
    Mark,
    End,
}

#[derive(Clone, Copy)]
struct Token<'a> {
    kind: Kind,
    text: &'a str,
    start: usize,
}

struct ValueReader<'a, 'p> {
    types: &'a TypeReader<'p>,
    text: &'a str,
    /// The last one is [`Kind::End`], and is never passed.
    tokens: Vec<Token<'a>>,
    position: usize,
}

pub(super) fn read(types: &TypeReader<'_>, text: &str) -> Result<Value, Error> {
    let token = |(kind, range): (Result<Kind, ()>, std::ops::Range<usize>)| Token {
        kind: kind.unwrap_or(Kind::Mark),
        start: range.start,
        text: text.get(range).unwrap_or_default(),
    };
    let end = Token { kind: Kind::End, text: "", start: text.len() };
    let tokens = Kind::lexer(text).spanned().map(token).chain([end]).collect();
    let mut reader = ValueReader { types, text, tokens, position: 0 };
    let value = reader.value(0)?;
    if reader.token().kind == Kind::End { Ok(value) } else { reader.expected("the value to end") }
}

impl<'a> ValueReader<'a, '_> {
    fn token(&self) -> Token<'a> {
        self.tokens[self.position]
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_there = self.token().text == text;
        self.position += usize::from(is_there);
        is_there
    }

    fn expect(&mut self, text: &str) -> Result<(), Error> {
        if self.eat(text) { Ok(()) } else { self.expected(&format!("`{text}`")) }
    }

    fn expected<T>(&self, what: &str) -> Result<T, Error> {
        self.fail(match self.token() {
            Token { kind: Kind::End, .. } => format!("it ends where {what} should follow"),
            found => format!("expected {what}, found `{}`", abridged(found.text)),
        })
    }

    fn fail<T>(&self, cause: String) -> Result<T, Error> {
        Err(Error::new(format!("cannot read the value `{}`: {cause}", abridged(self.text))))
    }

    fn value(&mut self, depth: usize) -> Result<Value, Error> {
        if depth > MAX_TYPE_DEPTH {
            return self.fail(format!("it is nested more than {MAX_TYPE_DEPTH} levels deep"));
        }
        if self.eat("{") {
            let fields = self.list("}", |this| Ok((this.key()?, this.value(depth + 1)?)))?;
            let annotation = self.annotation(&Value::Object(fields.clone(), None))?;
            Ok(Value::Object(fields, annotation))
        } else if self.eat("[") {
            let elements = self.list("]", |this| this.value(depth + 1))?;
            let annotation = self.annotation(&Value::Array(elements.clone(), None))?;
            Ok(Value::Array(elements, annotation))
        } else if self.eat("function") {
            self.function().map(Value::Atom)
        } else if self.eat("new") {
            self.instance().map(Value::Atom)
        } else {
            self.primitive().map(Value::Atom)
        }
    }

    fn list<T>(
        &mut self,
        close: &str,
        item: impl Fn(&mut Self) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(item(self)?);
            if !self.eat(",") && self.token().text != close {
                return self.expected(&format!("`,` or `{close}`"));
            }
        }
        Ok(items)
    }

    fn key(&mut self) -> Result<Name, Error> {
        let name = match self.token() {
            Token { kind: Kind::Word | Kind::Number, text, .. } => Name::from(text),
            Token { kind: Kind::String, text, .. } => Name::from(&jsc_syntax::cook_string(text)),
            _ => return self.expected("the name of a field"),
        };
        self.position += 1;
        self.expect(":").map(|()| name)
    }

    fn primitive(&mut self) -> Result<Type, Error> {
        let Token { kind, text, .. } = self.token();
        let ty = match (kind, text) {
            (Kind::String, _) => Type::STRING,
            (Kind::Number, _) => self.types.read(number_type(text))?,
            (_, "true" | "false") => Type::BOOLEAN,
            (_, "null") => Type::NULL,
            (_, "undefined") => Type::UNDEFINED,
            _ => return self.expected("a literal"),
        };
        self.position += 1;
        Ok(ty)
    }

    /// The `: T` after `contents`, if there is one.
    fn annotation(&mut self, contents: &Value) -> Result<Option<Type>, Error> {
        if !self.eat(":") {
            return Ok(None);
        }
        let (graph, ty) = (self.types.graph, self.ty(None)?);
        let (current, spelled) = (contents.current_type(graph), self.types.spell(ty));
        let is_array = graph.as_built_in(ty, BuiltInClass::Array).is_some()
            || matches!(graph.kind(ty), TypeKind::Tuple(_));
        let is_of_its_form = match contents {
            Value::Array(..) => is_array,
            _ => matches!(graph.kind(ty), TypeKind::Object(_)),
        };
        if !es4::is_reifiable(graph, ty) {
            self.fail(format!("`{spelled}` is not reifiable, so no value is allocated with it"))
        } else if !is_of_its_form || !graph.is_assignable(current, graph.make(TypeKind::Like(ty))) {
            let current = self.types.spell(current);
            self.fail(format!("contents of type `{current}` cannot be allocated as `{spelled}`"))
        } else {
            Ok(Some(ty))
        }
    }

    fn function(&mut self) -> Result<Type, Error> {
        self.position += usize::from(self.token().kind == Kind::Word);
        self.expect("(")?;
        let params = self.list(")", |this| {
            if this.token().kind != Kind::Word {
                return this.expected("the name of a parameter");
            }
            this.position += 1;
            Ok(Param::required(if this.eat(":") { this.ty(None)? } else { Type::ALL }))
        })?;
        let returns = if self.eat(":") { self.ty(Some("{"))? } else { Type::ALL };
        self.skip_group("{", "}")?;
        Ok(self.types.graph.function(Signature::new(params, returns)))
    }

    fn instance(&mut self) -> Result<Type, Error> {
        let ty = self.ty(Some("("))?;
        if self.types.graph.class_of(ty).is_none() {
            return self.fail(format!("`{}` is not a class", self.types.spell(ty)));
        }
        if self.token().text == "(" {
            self.skip_group("(", ")")?;
        }
        Ok(ty)
    }

    /// Passes over a body or a list of arguments, neither of which bears on a type.
    fn skip_group(&mut self, open: &str, close: &str) -> Result<(), Error> {
        self.expect(open)?;
        let mut depth = 1;
        while depth > 0 {
            let token = self.token();
            if token.kind == Kind::End {
                return self.expect(close);
            }
            depth = depth + usize::from(token.text == open) - usize::from(token.text == close);
            self.position += 1;
        }
        Ok(())
    }

    /// The type that reaches to the end of the current list item, or to a `follower` that comes
    /// where no type can start.
    fn ty(&mut self, follower: Option<&str>) -> Result<Type, Error> {
        let start = self.token().start;
        let (mut depth, mut previous) = (0_usize, ":");
        loop {
            let Token { kind, text, start: end } = self.token();
            let is_closing = matches!(text, ")" | "]" | "}" | ">");
            let is_follower = Some(text) == follower
                && !matches!(previous, ":" | "like" | "wrap" | "?" | "!" | "|");
            if kind == Kind::End || depth == 0 && (is_closing || is_follower || text == ",") {
                return self.types.read(self.text[start..end].trim());
            }
            depth += usize::from(matches!(text, "(" | "[" | "{" | "<"));
            depth -= usize::from(is_closing);
            (previous, self.position) = (text, self.position + 1);
        }
    }
}

/// The first of `int`, `uint` and `double` that holds the number as it is written.
fn number_type(text: &str) -> &'static str {
    let digits = text.trim_start_matches('-').to_ascii_lowercase();
    let magnitude = match digits.strip_prefix("0x") {
        Some(hexadecimal) => i64::from_str_radix(hexadecimal, 16),
        None => digits.parse(),
    };
    match magnitude.map(|it| if text.starts_with('-') { -it } else { it }) {
        Ok(value) if i32::try_from(value).is_ok() => "int",
        Ok(value) if u32::try_from(value).is_ok() => "uint",
        _ => "double",
    }
}
