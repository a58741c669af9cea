//! Record types, with TypeScript's methods, signatures and mapped types.

use std::collections::BTreeSet;

use jsc_diagnostics::Name;

use super::{Host, Parsed, TypeParser, repeated_names};
use crate::lexer::{self, TokenKind, range};
use crate::{
    DocError, DocErrorKind, Ident, Literal, Member, MemberKey, ObjectType, TypeExpr, TypeExprKind,
    Variance, computed,
};

impl TypeParser<'_> {
    pub(super) fn object(&mut self) -> Parsed<TypeExprKind> {
        self.bump();
        if self.at_mapping() {
            return self.mapped();
        }
        let mut members = Vec::new();
        let mut setters = Vec::new();
        while !self.eat(b'}') {
            let is_setter = self.at_modifier("set");
            let member = self.member()?;
            if is_setter { &mut setters } else { &mut members }.push(member);
            if !(self.eat(b',') || self.eat(b';') || self.at(b'}') || self.token.starts_line) {
                return self.expected("`,` or `}`");
            }
        }
        if !setters.is_empty() {
            merge_setters(&mut members, setters);
        }
        let fields = members.iter().filter(|member| !member.method).filter_map(name_of);
        for (again, first) in repeated_names(fields) {
            let message = format!("this record already has a field `{}`", again.name);
            let error = DocError::new(DocErrorKind::MalformedType, again.range, message);
            self.remarks.push(error.after(first));
        }
        Ok(TypeExprKind::Object(Box::new(ObjectType { members, ..ObjectType::default() })))
    }

    fn at_mapping(&self) -> bool {
        let mut token = self.token;
        if token.is(b'+') || token.is(b'-') {
            return true;
        }
        if self.at_word("readonly") {
            token = self.peek();
        }
        token.is(b'[') && self.spelling(self.after(self.after(token))) == "in"
    }

    /// `readonly [K in T as U]?: V}`
    fn mapped(&mut self) -> Parsed<TypeExprKind> {
        let readonly = self.mapping_modifier(|parser| parser.eat_word("readonly"));
        self.expect(b'[')?;
        let parameter = self.ident()?;
        if !self.eat_word("in") {
            return self.expected("`in`");
        }
        let keys = self.enclosed_type()?;
        let renamed = self.eat_word("as").then(|| self.enclosed_type()).transpose()?;
        self.expect(b']')?;
        let optional = self.mapping_modifier(|parser| parser.eat(b'?'));
        let value = self.eat(b':').then(|| self.enclosed_type()).transpose()?;
        self.eat_if(self.at(b';') || self.at(b','));
        self.expect(b'}')?;
        Ok(computed::mapped(parameter, keys, [renamed, value], [readonly, optional]))
    }

    /// Whether the modifier that `eat` takes is added or removed, if it is there.
    fn mapping_modifier(&mut self, eat: fn(&mut Self) -> bool) -> Option<bool> {
        let adds = self.eat(b'+') || !self.eat(b'-');
        eat(self).then_some(adds)
    }

    /// Whether `word` is at hand with a key after it, and so is no key itself.
    pub(crate) fn at_modifier(&self, word: &str) -> bool {
        use TokenKind::{Mark, Number, String, Word};
        self.at_word(word) && {
            let next = self.peek();
            let ends_member = next.starts_line && self.host != Host::Comment && word != "static";
            matches!(next.kind, Word | String | Number | Mark(b'[' | b'#' | b'*')) && !ends_member
        }
    }

    fn member(&mut self) -> Parsed<Member> {
        let start = self.token.start;
        let is_readonly = self.eat_if(self.at_modifier("readonly"));
        let is_getter = self.eat_if(self.at_modifier("get"));
        let is_setter = !is_getter && self.eat_if(self.at_modifier("set"));
        let key = self.member_key()?;
        let mut optional = self.eat(b'?');
        let mut method = false;
        let ty = if self.at(b'(') || self.at(b'<') {
            let signature_start = self.token.start;
            let mut function = self.signature()?;
            let result = self.eat(b':').then(|| self.result_type()).transpose()?;
            if is_getter {
                result
            } else if is_setter {
                function.params.pop().and_then(|value| value.ty)
            } else {
                method = matches!(key, MemberKey::Name(_));
                match key {
                    MemberKey::Construct => {
                        let unknown = || self.node(signature_start, TypeExprKind::Question);
                        function.constructs = Some(result.unwrap_or_else(unknown));
                    }
                    _ => function.returns = result,
                }
                Some(self.node(signature_start, TypeExprKind::Function(Box::new(function))))
            }
        } else {
            self.eat(b':').then(|| self.enclosed_type()).transpose()?
        };
        if self.at(b'=') {
            optional = true;
            let equals = self.bump().range();
            self.remark(
                equals,
                "`=` cannot make a field optional: write `(T|undefined)` or `a?: T`",
            );
        }
        let variance =
            if is_readonly || is_getter { Variance::Covariant } else { Variance::Unmarked };
        Ok(Member { key, ty, optional, method, variance, range: range(start, self.end) })
    }

    pub(crate) fn member_key(&mut self) -> Parsed<MemberKey> {
        let start = self.token.start;
        Ok(match self.token.kind {
            TokenKind::Mark(b'(' | b'<') => MemberKey::Call,
            TokenKind::Word
                if self.at_word("new") && (self.peek().is(b'(') || self.peek().is(b'<')) =>
            {
                self.bump();
                MemberKey::Construct
            }
            TokenKind::Word => MemberKey::Name(self.ident()?),
            TokenKind::String => MemberKey::Name(self.string()?),
            TokenKind::Number => MemberKey::Name(match self.number()? {
                Literal::Number(value) => {
                    Ident { name: Name::from(&value.to_string()), range: range(start, self.end) }
                }
                _ => lexer::ident(self.text, start, self.end),
            }),
            TokenKind::Mark(b'[') => self.bracketed_key()?,
            _ => return self.expected("the name of a field"),
        })
    }

    fn bracketed_key(&mut self) -> Parsed<MemberKey> {
        let start = self.bump().start;
        if self.token.kind == TokenKind::Word && self.peek().is(b':') {
            self.bump();
            self.bump();
            let key: TypeExpr = self.enclosed_type()?;
            self.expect(b']')?;
            return Ok(MemberKey::Index(key));
        }
        let name = if self.token.kind == TokenKind::String {
            self.string()?.name
        } else if matches!(self.token.kind, TokenKind::Number | TokenKind::Mark(b'-')) {
            match self.number()? {
                Literal::Number(value) => Name::from(&value.to_string()),
                _ => return self.expected("a key"),
            }
        } else {
            let path = self.path()?;
            Name::from(&match path.segments[..] {
                [owner, symbol] if owner == "Symbol" => format!("@@{symbol}"),
                _ => format!("[{path}]"),
            })
        };
        self.expect(b']')?;
        Ok(MemberKey::Name(Ident { name, range: range(start, self.end) }))
    }
}

fn name_of(member: &Member) -> Option<Ident> {
    match member.key {
        MemberKey::Name(name) => Some(name),
        _ => None,
    }
}

/// Makes one writable property of a getter and its setter.
fn merge_setters(members: &mut Vec<Member>, setters: Vec<Member>) {
    let mut unpaired: BTreeSet<Name> =
        setters.iter().filter_map(name_of).map(|it| it.name).collect();
    for member in members.iter_mut() {
        if name_of(member).is_some_and(|key| unpaired.remove(&key.name)) {
            member.variance = Variance::Unmarked;
        }
    }
    let is_unpaired =
        |setter: &Member| name_of(setter).is_some_and(|key| unpaired.contains(&key.name));
    members.extend(setters.into_iter().filter(is_unpaired));
    members.sort_by_key(|member| member.range.start());
}
