//! Flow's types as [`TypeExpr`]s.

use jsc_diagnostics::{Name, TextRange, with_stack};
use jsc_jsdoc::{
    FunctionParam, FunctionStyle, FunctionType, Literal, MAX_TYPE_DEPTH, Member, MemberKey,
    ObjectType, Path, TupleElement, TypeExpr, TypeExprKind, TypeParameter, Variance, literal_name,
};
use jsc_syntax::ast::{self, AstNode};
use jsc_syntax::{SyntaxKind, Token, cook_number, cook_string};
use rustc_hash::FxHashMap;

use crate::build::{end_of, key_ident, name_ident, token_ident};

#[derive(Default)]
pub(super) struct Translator {
    depth: usize,
    /// The first type that lies beyond [`MAX_TYPE_DEPTH`].
    pub(super) too_deep: Option<TextRange>,
}

impl Translator {
    pub(super) fn ty(&mut self, ty: ast::Type) -> TypeExpr {
        let range = ty.range();
        if self.depth == MAX_TYPE_DEPTH {
            self.too_deep.get_or_insert(range);
            return TypeExpr { kind: TypeExprKind::Error, range };
        }
        self.depth += 1;
        let translated = with_stack(|| match ty {
            ast::Type::ParenType(parens) => self.required(parens.ty(), range),
            _ => TypeExpr { kind: self.kind(ty), range },
        });
        self.depth -= 1;
        translated
    }

    pub(super) fn required(&mut self, ty: Option<ast::Type>, whole: TextRange) -> TypeExpr {
        ty.map_or(TypeExpr { kind: TypeExprKind::Error, range: end_of(whole) }, |ty| self.ty(ty))
    }

    pub(super) fn all<'t>(
        &mut self,
        types: impl Iterator<Item = ast::Type<'t>>,
    ) -> Box<[TypeExpr]> {
        types.map(|ty| self.ty(ty)).collect()
    }

    fn kind(&mut self, ty: ast::Type) -> TypeExprKind {
        use ast::Type as T;
        let mut boxed = |inner| Box::new(self.required(inner, ty.range()));
        match ty {
            T::NamedType(it) => self.named(it),
            T::LiteralType(it) => literal(it).map_or(TypeExprKind::Error, TypeExprKind::Literal),
            T::MaybeType(it) => TypeExprKind::Nullable(boxed(it.ty())),
            T::ArrayType(it) => TypeExprKind::Array(boxed(it.element())),
            T::TypeofType(it) => TypeExprKind::Typeof(boxed(it.ty())),
            T::IndexedType(it) if it.question_dot_token().is_none() => {
                TypeExprKind::Indexed(boxed(it.object()), boxed(it.index()))
            }
            T::OperatorType(it) => match it.operator_token().map(Token::kind) {
                Some(SyntaxKind::KeyofKw) => TypeExprKind::Keyof(boxed(it.ty())),
                _ => TypeExprKind::Readonly(boxed(it.ty())),
            },
            T::TupleType(it) => self.tuple(it),
            T::UnionType(it) => joined(self.all(it.types()), TypeExprKind::Union),
            T::IntersectionType(it) => joined(self.all(it.types()), TypeExprKind::Intersection),
            T::ObjectType(it) => self.object(it, false),
            T::InterfaceType(it) => self.interface(it.extends_clause(), it.body()),
            T::FunctionType(it) => TypeExprKind::Function(Box::new(self.function(it))),
            T::ExistentialType(_) => TypeExprKind::Star,
            T::GuardType(it) => it.parameter_token().map_or(TypeExprKind::Error, |subject| {
                TypeExprKind::Predicate {
                    subject: token_ident(subject),
                    ty: it.ty().map(|ty| Box::new(self.ty(ty))),
                    asserts: it
                        .modifier_token()
                        .is_some_and(|it| it.kind() == SyntaxKind::AssertsKw),
                }
            }),
            T::IndexedType(_) | T::ConditionalType(_) | T::InferType(_) => {
                TypeExprKind::Unmodelled(
                    self.all(ty.syntax().children().filter_map(ast::Type::cast)),
                )
            }
            T::ParenType(_) | T::ErrorType(_) => TypeExprKind::Error,
        }
    }

    fn named(&mut self, named: ast::NamedType) -> TypeExprKind {
        let Some(range) = named.segments().map(Token::range).reduce(TextRange::cover) else {
            return TypeExprKind::Error;
        };
        let segments = named.segments().map(|segment| token_ident(segment).name).collect();
        let arguments = named.type_args().into_iter().flat_map(|arguments| arguments.types());
        TypeExprKind::Name(Path { segments, range }, self.all(arguments))
    }

    fn tuple(&mut self, tuple: ast::TupleType) -> TypeExprKind {
        let elements = tuple.elements().map(|element| {
            Some(TupleElement {
                ty: self.ty(element.ty()?),
                optional: element.question_token().is_some(),
                rest: element.ellipsis_token().is_some(),
            })
        });
        // An element without a type is the `...` of an inexact tuple.
        elements.collect::<Option<_>>().map_or_else(unmodelled, TypeExprKind::Tuple)
    }

    /// What an interface extends, and then its own members.
    pub(super) fn interface(
        &mut self,
        extends: Option<ast::ExtendsClause>,
        body: Option<ast::ObjectType>,
    ) -> TypeExprKind {
        let mut parts = self.all(extends.into_iter().flat_map(|it| it.types())).into_vec();
        parts.extend(body.map(|it| TypeExpr { kind: self.object(it, true), range: it.range() }));
        joined(parts.into(), TypeExprKind::Intersection)
    }

    fn object(&mut self, object: ast::ObjectType, is_interface: bool) -> TypeExprKind {
        let mut members: Vec<Member> = Vec::new();
        let mut accessors = FxHashMap::<Name, usize>::default();
        for written in object.members() {
            if let ast::TypeMember::MappedSignature(_) = written {
                return unmodelled();
            }
            let Some(member) = self.member(written) else { continue };
            if let (ast::TypeMember::MethodSignature(_), MemberKey::Name(key)) =
                (written, &member.key)
                && !member.method
                && let Some(other_half) = accessors.insert(key.name, members.len())
            {
                accessors.insert(key.name, other_half);
                members[other_half].variance = Variance::Unmarked;
            } else {
                members.push(member);
            }
        }
        TypeExprKind::Object(Box::new(ObjectType {
            members,
            exact: object.l_brace_pipe_token().is_some(),
            explicitly_inexact: is_interface || object.ellipsis_token().is_some(),
        }))
    }

    /// The object type that has just `member`.
    pub(super) fn lone_member(&mut self, member: ast::TypeMember) -> TypeExpr {
        let object =
            ObjectType { members: Vec::from_iter(self.member(member)), ..ObjectType::default() };
        TypeExpr { kind: TypeExprKind::Object(Box::new(object)), range: member.range() }
    }

    fn member(&mut self, member: ast::TypeMember) -> Option<Member> {
        use ast::TypeMember as M;
        let range = member.range();
        let function = |it: Option<_>| it.map(ast::Type::FunctionType);
        let mut method = false;
        let (key, ty, question, variance) = match member {
            M::PropertySignature(it) => {
                let key = MemberKey::Name(key_ident(it.key()?));
                (key, it.ty(), it.question_token(), variance(it.variance_token()))
            }
            M::MethodSignature(it) => {
                let (key, signature) = (MemberKey::Name(key_ident(it.key()?)), it.signature()?);
                if it.get_token().is_some() {
                    (key, signature.return_type(), None, Variance::Covariant)
                } else if it.set_token().is_some() {
                    (key, signature.params().next()?.ty(), None, Variance::Contravariant)
                } else {
                    method = true;
                    (key, function(Some(signature)), it.question_token(), Variance::Unmarked)
                }
            }
            M::IndexSignature(it) => {
                let key = MemberKey::Index(self.required(it.key(), range));
                (key, it.value(), None, variance(it.variance_token()))
            }
            M::CallSignature(it) => {
                (MemberKey::Call, function(it.signature()), None, Variance::Unmarked)
            }
            M::SlotSignature(it) if it.ident_token()?.text() == "call" => {
                (MemberKey::Call, it.ty(), it.question_token(), Variance::Unmarked)
            }
            M::SpreadSignature(it) => (MemberKey::Spread, it.ty(), None, Variance::Unmarked),
            M::SlotSignature(_) | M::MappedSignature(_) => return None,
        };
        let ty = Some(self.required(ty, range));
        Some(Member { key, ty, optional: question.is_some(), method, variance, range })
    }

    fn function(&mut self, written: ast::FunctionType) -> FunctionType {
        let mut function = FunctionType::new(FunctionStyle::Arrow);
        function.type_parameters = self.type_parameters(written.type_params());
        for param in written.params() {
            let (name, ty) =
                (param.name_token().map(token_ident), param.ty().map(|ty| self.ty(ty)));
            if name.is_some_and(|it| it.name == "this") {
                function.this = ty;
            } else {
                let (optional, rest) =
                    (param.question_token().is_some(), param.ellipsis_token().is_some());
                function.params.push(FunctionParam { name, ty, optional, rest });
            }
        }
        function.returns = written.return_type().map(|result| self.ty(result));
        function
    }

    pub(super) fn type_parameters(&mut self, list: Option<ast::TypeParams>) -> Vec<TypeParameter> {
        let parameters = list.into_iter().flat_map(|list| list.params()).filter_map(|parameter| {
            Some(TypeParameter {
                name: name_ident(parameter.name()?),
                bound: parameter.bound().map(|bound| self.ty(bound)),
                default: parameter.default().map(|default| self.ty(default)),
                variance: variance(parameter.variance_token()),
                transformation: None,
            })
        });
        parameters.collect()
    }
}

pub(super) fn unmodelled() -> TypeExprKind {
    TypeExprKind::Unmodelled(Box::default())
}

pub(super) fn variance(sign: Option<Token>) -> Variance {
    match sign.map(Token::kind) {
        Some(SyntaxKind::Plus) => Variance::Covariant,
        Some(_) => Variance::Contravariant,
        None => Variance::Unmarked,
    }
}

/// A leading `|` or `&` can leave a list of one.
fn joined(parts: Box<[TypeExpr]>, join: fn(Box<[TypeExpr]>) -> TypeExprKind) -> TypeExprKind {
    match <Box<[TypeExpr; 1]>>::try_from(parts) {
        Ok(only) => {
            let [only] = *only;
            only.kind
        }
        Err(parts) if parts.is_empty() => TypeExprKind::Error,
        Err(parts) => join(parts),
    }
}

fn literal(literal: ast::LiteralType) -> Option<Literal> {
    let token = literal.value_token()?;
    let (factor, sign) = literal.minus_token().map_or((1.0, ""), |_| (-1.0, "-"));
    Some(match token.kind() {
        SyntaxKind::String => Literal::String(literal_name(&cook_string(token.text()))),
        SyntaxKind::Number => Literal::Number(factor * cook_number(token.text())),
        SyntaxKind::BigInt => {
            Literal::BigInt(Name::from(&format!("{sign}{}", token.text().trim_end_matches('n'))))
        }
        kind => Literal::Boolean(kind == SyntaxKind::TrueKw),
    })
}
