//! The types that values show by their form alone: those of JSON, and of initializers.

use jsc_diagnostics::Name;
use rustc_hash::FxHashSet;
use smallvec::smallvec;

use crate::lexer::{TokenKind, range};
use crate::types::{Host, Parsed, TypeParser};
use crate::{
    Ident, Literal, Member, MemberKey, ObjectType, Path, TupleElement, TypeExpr, TypeExprKind,
    Variance, literal_name,
};

/// The records of one array get each other's keys as absent ones, up to this many in all.
const ABSENT_KEY_LIMIT: usize = 4096;

impl TypeParser<'_> {
    /// Takes any `= value`, whose type stands in for a `written` one that is missing.
    pub(crate) fn or_initializer(
        &mut self,
        written: Option<TypeExpr>,
        is_constant: bool,
    ) -> Parsed<Option<TypeExpr>> {
        match (self.eat(b'='), written) {
            (true, None) => self.value_type(is_constant).map(Some),
            (true, written) => self.skip_until(b",", false).map(|()| written),
            (false, written) => Ok(written),
        }
    }

    /// What stands for the type of the code from `start` on.
    pub(super) fn unread(&self, start: usize) -> TypeExpr {
        self.node(start, TypeExprKind::Unmodelled(Box::default()))
    }

    /// The type of the expression at hand. A literal keeps its value if `is_constant`.
    pub(super) fn value_type(&mut self, is_constant: bool) -> Parsed<TypeExpr> {
        self.value(is_constant, false)
    }

    fn value(&mut self, keeps_literal: bool, is_in_const: bool) -> Parsed<TypeExpr> {
        let (before, start) = (self.end, self.token.start);
        if self.host == Host::Json {
            let kind = self.nested(|parser| parser.operand(false, false))?;
            return Ok(self.node(start, kind));
        }
        let is_const = is_in_const || self.is_before_as_const();
        let read = self.nested(|parser| {
            let kind = parser.operand(keeps_literal || is_const, is_const)?;
            parser.with_assertions(parser.node(start, kind))
        });
        let ends = matches!(
            self.token.kind,
            TokenKind::End | TokenKind::Mark(b',' | b';' | b')' | b']' | b'}')
        ) || self.token.starts_line && self.starts_statement(true);
        if let Some(ty) = read.ok().filter(|_| ends) {
            return Ok(ty);
        }
        self.resume_at(before);
        self.skip_until(b",", false)?;
        Ok(self.unread(start))
    }

    fn is_before_as_const(&mut self) -> bool {
        let before = self.end;
        self.eat(b'-');
        match self.token.kind {
            TokenKind::Mark(b'{' | b'[' | b'`') => _ = self.skip_code(),
            _ => _ = self.bump(),
        }
        let is_const = self.eat_word("as") && self.at_word("const");
        self.resume_at(before);
        is_const
    }

    fn with_assertions(&mut self, mut ty: TypeExpr) -> Parsed<TypeExpr> {
        loop {
            if self.eat_word("satisfies") {
                self.enclosed_type()?;
            } else if !self.eat_word("as") {
                return Ok(ty);
            } else if !self.eat_word("const") {
                ty = self.enclosed_type()?;
            }
        }
    }

    fn keyword_type(&self, start: usize, name: &str) -> TypeExprKind {
        let path = Path { segments: smallvec![Name::from(name)], range: range(start, self.end) };
        TypeExprKind::Name(path, Box::default())
    }

    fn operand(&mut self, keeps_literal: bool, is_const: bool) -> Parsed<TypeExprKind> {
        let start = self.token.start;
        let (literal, primitive) = match (self.token.kind, self.spelling(self.token)) {
            (TokenKind::Mark(b'{'), _) => return self.record_value(is_const),
            (TokenKind::Mark(b'['), _) => return self.array_value(is_const),
            (TokenKind::String, _) if keeps_literal => {
                (Some(Literal::String(literal_name(&self.string()?.name))), "string")
            }
            (TokenKind::String, _) => {
                self.bump();
                (None, "string")
            }
            (TokenKind::Number | TokenKind::Mark(b'-'), _) => match self.number()? {
                big @ Literal::BigInt(_) => (Some(big), "bigint"),
                number => (Some(number), "number"),
            },
            (TokenKind::Word, word @ ("true" | "false")) => {
                self.bump();
                (Some(Literal::Boolean(word == "true")), "boolean")
            }
            (TokenKind::Word, word @ ("null" | "undefined")) => {
                self.bump();
                (None, word)
            }
            _ if self.host == Host::Json => return self.expected("a value"),
            (TokenKind::Mark(b'`'), _) => {
                self.skip_code()?;
                let text = &self.text[start + 1..self.end - 1];
                let is_plain = !text.contains(['$', '\\']);
                (is_plain.then(|| Literal::String(literal_name(text))), "string")
            }
            _ => return self.code_value(),
        };
        let kept = literal.filter(|_| keeps_literal).map(TypeExprKind::Literal);
        Ok(kept.unwrap_or_else(|| self.keyword_type(start, primitive)))
    }

    /// A function, a `new`, a call of `Symbol`, or a name.
    fn code_value(&mut self) -> Parsed<TypeExprKind> {
        let start = self.token.start;
        self.eat_word("async");
        let is_arrow = !self.eat_word("function");
        if !is_arrow || self.at(b'(') || self.at(b'<') {
            self.eat(b'*');
            self.eat_if(self.token.kind == TokenKind::Word);
            let function = self.function_type()?.kind;
            if is_arrow && !self.eat_if(self.token.kind == TokenKind::Arrow) {
                return self.expected("`=>`");
            }
            if self.at(b'{') {
                self.skip_code()?
            } else {
                self.skip_until(b",", false)?
            }
            return Ok(function);
        }
        let constructs = self.eat_word("new");
        let named = self.reference()?;
        if !self.at(b'(') {
            return Ok(if constructs {
                named
            } else {
                TypeExprKind::Typeof(Box::new(self.node(start, named)))
            });
        }
        let is_symbol = matches!(&self.text[start..self.end], "Symbol" | "Symbol.for");
        self.skip_code()?;
        Ok(match constructs {
            true => named,
            false if is_symbol => crate::computed::unique_symbol(),
            false => self.unread(start).kind,
        })
    }

    fn record_value(&mut self, is_const: bool) -> Parsed<TypeExprKind> {
        self.bump();
        let members = self.list(b'}', |parser| {
            let start = parser.token.start;
            parser.eat_if(parser.at_modifier("async"));
            let key = MemberKey::Name(match parser.member_key()? {
                MemberKey::Name(name) => name,
                _ => return parser.expected("a key"),
            });
            let method = parser.host != Host::Json && (parser.at(b'(') || parser.at(b'<'));
            let ty = if method {
                let function = parser.function_type()?;
                parser.skip_code()?;
                function
            } else if parser.host == Host::Json || parser.at(b':') {
                parser.expect(b':')?;
                parser.value(false, is_const)?
            } else {
                parser.resume_at(start);
                parser.value(false, is_const)?
            };
            let variance = if is_const { Variance::Covariant } else { Variance::Unmarked };
            let range = range(start, parser.end);
            Ok(Member { key, ty: Some(ty), optional: false, method, variance, range })
        })?;
        Ok(TypeExprKind::Object(Box::new(ObjectType { members, ..ObjectType::default() })))
    }

    fn array_value(&mut self, is_const: bool) -> Parsed<TypeExprKind> {
        let start = self.bump().start;
        let (mut elements, mut seen) = (Vec::new(), FxHashSet::default());
        self.list(b']', |parser| {
            if parser.token.kind == TokenKind::Ellipsis {
                return parser.expected("a value");
            }
            let element = parser.value(false, is_const)?;
            if is_const || seen.insert(element.to_string()) {
                elements.push(element);
            }
            Ok(())
        })?;
        if is_const {
            let element = |ty| TupleElement { ty, optional: false, rest: false };
            let tuple = TypeExprKind::Tuple(elements.into_iter().map(element).collect());
            return Ok(TypeExprKind::Readonly(Box::new(self.node(start, tuple))));
        }
        self.share_keys(&mut elements);
        let element = match elements.len() {
            0 => self.node(start, self.keyword_type(start, "never")),
            1 => elements.remove(0),
            _ => self.node(start, TypeExprKind::Union(elements.into())),
        };
        Ok(TypeExprKind::Array(Box::new(element)))
    }

    /// Gives each record among `elements` the keys of the others as `key?: undefined`, so that any
    /// of them can be read from an element.
    fn share_keys(&self, elements: &mut [TypeExpr]) {
        let keys_of = |record: &ObjectType| -> Vec<Ident> {
            let key =
                |it: &Member| if let MemberKey::Name(key) = it.key { Some(key) } else { None };
            record.members.iter().filter_map(key).collect()
        };
        let mut records: Vec<&mut ObjectType> = (elements.iter_mut())
            .filter_map(|it| {
                if let TypeExprKind::Object(record) = &mut it.kind {
                    Some(&mut **record)
                } else {
                    None
                }
            })
            .collect();
        let mut seen = FxHashSet::default();
        let mut all: Vec<Ident> = records.iter().flat_map(|it| keys_of(it)).collect();
        all.retain(|it| seen.insert(it.name));
        if records.len() < 2 || records.len() * all.len() > ABSENT_KEY_LIMIT {
            return;
        }
        for record in &mut records {
            let own: FxHashSet<Name> = keys_of(record).iter().map(|it| it.name).collect();
            for &key in all.iter().filter(|it| !own.contains(&it.name)) {
                let kind = self.keyword_type(key.range.start().into(), "undefined");
                record.members.push(Member {
                    key: MemberKey::Name(key),
                    ty: Some(TypeExpr { kind, range: key.range }),
                    optional: true,
                    method: false,
                    variance: Variance::Unmarked,
                    range: key.range,
                });
            }
        }
    }
}
