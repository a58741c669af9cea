//! Annotations as text again, in one spelling that shows how they are grouped.

use std::fmt::{self, Display, Formatter};

use crate::{
    Computed, Doc, FunctionParam, FunctionStyle, FunctionType, ImportedName, Literal, Member,
    MemberKey, Param, Tag, TagKind, Transformation, TupleElement, TypeExpr, TypeExprKind,
    TypeParameter, Variance,
};

/// `items` between `open` and `close`.
fn list<'a, T: Display>(
    open: &'a str,
    items: &'a [T],
    separator: &'a str,
    close: &'a str,
) -> impl Display {
    fmt::from_fn(move |f| {
        f.write_str(open)?;
        for (index, item) in items.iter().enumerate() {
            write!(f, "{}{item}", when(index > 0, separator))?;
        }
        f.write_str(close)
    })
}

fn angled<T: Display>(items: &[T]) -> impl Display {
    list(when(!items.is_empty(), "<"), items, ", ", when(!items.is_empty(), ">"))
}

fn after<T: Display>(prefix: &str, item: Option<T>) -> impl Display {
    fmt::from_fn(move |f| item.as_ref().map_or(Ok(()), |item| write!(f, "{prefix}{item}")))
}

fn when(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

/// `ty` as the operand of a postfix or infix operator.
fn operand(ty: &TypeExpr) -> impl Display {
    use TypeExprKind::{Function, Keyof, Like, Readonly, Wrap};
    let is_open = matches!(ty.kind, Function(_) | Keyof(_) | Readonly(_) | Like(_) | Wrap(_));
    fmt::from_fn(move |f| write!(f, "{}{ty}{}", when(is_open, "("), when(is_open, ")")))
}

fn operands(types: &[TypeExpr]) -> Vec<impl Display> {
    types.iter().map(operand).collect()
}

fn sign(variance: Variance) -> &'static str {
    match variance {
        Variance::Unmarked => "",
        Variance::Covariant => "+",
        Variance::Contravariant => "-",
    }
}

impl Display for TypeExpr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.kind {
            TypeExprKind::Error => f.write_str("<error>"),
            TypeExprKind::Star => f.write_str("*"),
            TypeExprKind::Question => f.write_str("?"),
            TypeExprKind::Name(path, arguments) => write!(f, "{path}{}", angled(arguments)),
            TypeExprKind::Import(specifier, path, arguments) => {
                let dot = when(!path.segments.is_empty(), ".");
                write!(f, "import({:?}){dot}{path}{}", specifier.name.as_str(), angled(arguments))
            }
            TypeExprKind::Typeof(inner) => write!(f, "typeof {inner}"),
            TypeExprKind::Nullable(inner) => write!(f, "?{}", operand(inner)),
            TypeExprKind::NonNull(inner) => write!(f, "!{}", operand(inner)),
            TypeExprKind::Optional(inner) => write!(f, "{}=", operand(inner)),
            TypeExprKind::Rest(inner) => write!(f, "...{inner}"),
            TypeExprKind::Union(members) => list("(", &operands(members), "|", ")").fmt(f),
            TypeExprKind::Intersection(members) => list("(", &operands(members), " & ", ")").fmt(f),
            TypeExprKind::Array(element) => match element.kind {
                TypeExprKind::Nullable(_) | TypeExprKind::NonNull(_) => write!(f, "({element})[]"),
                _ => write!(f, "{}[]", operand(element)),
            },
            TypeExprKind::Tuple(elements) => list("[", elements, ", ", "]").fmt(f),
            TypeExprKind::Object(object) if object.exact => {
                list("{|", &object.members, ", ", "|}").fmt(f)
            }
            TypeExprKind::Object(object) if object.explicitly_inexact => {
                write!(
                    f,
                    "{}{}...}}",
                    list("{", &object.members, ", ", ""),
                    when(!object.members.is_empty(), ", ")
                )
            }
            TypeExprKind::Object(object) => list("{", &object.members, ", ", "}").fmt(f),
            TypeExprKind::Function(function) => function.fmt(f),
            TypeExprKind::Literal(Literal::String(text)) => write!(f, "{:?}", text.as_str()),
            TypeExprKind::Literal(Literal::Number(value)) => value.fmt(f),
            TypeExprKind::Literal(Literal::BigInt(digits)) => write!(f, "{digits}n"),
            TypeExprKind::Literal(Literal::Boolean(value)) => value.fmt(f),
            TypeExprKind::Keyof(inner) => write!(f, "keyof {inner}"),
            TypeExprKind::Indexed(object, index) => write!(f, "{}[{index}]", operand(object)),
            TypeExprKind::Readonly(inner) => write!(f, "readonly {inner}"),
            TypeExprKind::Predicate { subject, ty, asserts } => {
                let keyword = when(*asserts, "asserts ");
                write!(f, "{keyword}{}{}", subject.name, after(" is ", ty.as_ref()))
            }
            TypeExprKind::Like(inner) => write!(f, "like {inner}"),
            TypeExprKind::Wrap(inner) => write!(f, "wrap {inner}"),
            TypeExprKind::Unmodelled(parts) => match self.computed() {
                Some(computed) => computed.fmt(f),
                None => list("<unmodelled>(", parts, ", ", ")").fmt(f),
            },
        }
    }
}

impl Display for Computed<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Conditional { check, extends, then, otherwise } => {
                write!(
                    f,
                    "({} extends {} ? {then} : {otherwise})",
                    operand(check),
                    operand(extends)
                )
            }
            Self::Infer { name, bound: None } => write!(f, "infer {}", name.name),
            Self::Infer { name, bound: Some(bound) } => {
                write!(f, "(infer {} extends {bound})", name.name)
            }
            Self::Mapped { parameter, keys, renamed, value, readonly, optional } => {
                let modifier = |adds: Option<bool>, text| {
                    adds.map_or(String::new(), |adds| format!("{}{text}", when(!adds, "-")))
                };
                let (readonly, optional) =
                    (modifier(readonly, "readonly "), modifier(optional, "?"));
                let (name, renamed) = (parameter.name, after(" as ", renamed));
                write!(
                    f,
                    "{{{readonly}[{name} in {keys}{renamed}]{optional}{}}}",
                    after(": ", value)
                )
            }
            Self::Template(parts) => {
                f.write_str("`")?;
                for (index, part) in parts.iter().enumerate() {
                    match part.kind {
                        TypeExprKind::Literal(Literal::String(text)) if index % 2 == 0 => {
                            text.escape_debug().fmt(f)?
                        }
                        _ => write!(f, "${{{part}}}")?,
                    }
                }
                f.write_str("`")
            }
            Self::UniqueSymbol => f.write_str("unique symbol"),
        }
    }
}

impl Display for TupleElement {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", when(self.rest, "..."), self.ty, when(self.optional, "?"))
    }
}

impl Display for Member {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(sign(self.variance))?;
        match &self.key {
            MemberKey::Name(key) => write!(f, "{}{}", key.name, when(self.method, "()"))?,
            MemberKey::Index(key) => write!(f, "[{key}]")?,
            MemberKey::Call => f.write_str("()")?,
            MemberKey::Construct => f.write_str("new()")?,
            MemberKey::Spread => return after("...", self.ty.as_ref()).fmt(f),
        }
        write!(f, "{}{}", when(self.optional, "?"), after(": ", self.ty.as_ref()))
    }
}

impl Display for FunctionType {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (keyword, arrow) = match self.style {
            FunctionStyle::Closure => ("function", ": "),
            FunctionStyle::Arrow => (when(self.is_abstract(), "abstract "), " => "),
        };
        let this = self.this.iter().map(|ty| format!("this: {ty}"));
        let constructs = self.constructs.iter().map(|ty| format!("new: {ty}"));
        let params: Vec<_> = this.chain(constructs).chain(self.params.iter().map(param)).collect();
        let (generics, params) = (angled(&self.type_parameters), list("(", &params, ", ", ")"));
        write!(f, "{keyword}{generics}{params}{}", after(arrow, self.returns.as_ref()))
    }
}

fn param(param: &FunctionParam) -> String {
    let (rest, ty) = (when(param.rest, "..."), param.ty.as_ref());
    match param.name {
        Some(it) => format!("{rest}{}{}{}", it.name, when(param.optional, "?"), after(": ", ty)),
        None => format!("{rest}{}{}", after("", ty.map(operand)), when(param.optional, "=")),
    }
}

impl Display for TypeParameter {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", when(self.is_const(), "const "), sign(self.variance), self.name.name)?;
        after(" extends ", self.bound.as_ref()).fmt(f)?;
        after(" = ", self.default.as_ref()).fmt(f)?;
        after(" := ", self.written_transformation()).fmt(f)
    }
}

impl Display for Transformation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(name) => name.fmt(f),
            Self::String(text) => write!(f, "'{text}'"),
            Self::Index(index) => index.fmt(f),
            Self::Call(name, arguments) => write!(f, "{name}{}", list("(", arguments, ", ", ")")),
            Self::Lambda(names, body) => write!(f, "{} => {body}", list("(", names, ", ", ")")),
            Self::Record(entries) => {
                let entries: Vec<_> =
                    entries.iter().map(|(key, value)| format!("[{key}]: {value}")).collect();
                list("{", &entries, ", ", "}").fmt(f)
            }
            Self::Type(ty) => write!(f, "typeExpr('{ty}')"),
        }
    }
}

/// The tags on one line, without prose. Tags that belong to another are in parentheses after it.
impl Display for Doc {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        list("", &self.tags, " ", "").fmt(f)
    }
}

fn braced(ty: Option<&TypeExpr>) -> impl Display {
    fmt::from_fn(move |f| ty.map_or(Ok(()), |ty| write!(f, " {{{ty}}}")))
}

fn properties(params: &[Param]) -> impl Display {
    let is_any = !params.is_empty();
    list(when(is_any, " ("), params, ",", when(is_any, " )"))
}

impl Display for Tag {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "@{}", self.name.name)?;
        match &self.kind {
            TagKind::Type(ty)
            | TagKind::This(ty)
            | TagKind::Extends(ty)
            | TagKind::Implements(ty)
            | TagKind::Satisfies(ty)
            | TagKind::TypeScriptType(ty) => braced(Some(ty)).fmt(f),
            TagKind::Return(ty) | TagKind::Enum(ty) | TagKind::Throws(ty) => {
                braced(ty.as_ref()).fmt(f)
            }
            TagKind::Param(param) => param.fmt(f),
            TagKind::Alias(alias) => {
                write!(f, "{}{}", braced(alias.ty.as_ref()), after(" ", alias.name.as_ref()))?;
                properties(&alias.properties).fmt(f)?;
                alias.signature.iter().try_for_each(|signature| write!(f, " ( {signature} )"))
            }
            TagKind::Overload(signature) => write!(f, " ( {signature} )"),
            TagKind::Template(parameters) => list(" ", parameters, ", ", "").fmt(f),
            TagKind::Import(import) => {
                write!(
                    f,
                    "{} from '{}'",
                    list(" {", &import.names, ", ", "}"),
                    import.specifier.name
                )
            }
            TagKind::Suppress(names) => {
                let names: Vec<_> = names.iter().map(|ident| ident.name).collect();
                list(" {", &names, ", ", "}").fmt(f)
            }
            TagKind::Lends(path) => write!(f, " {{{path}}}"),
            TagKind::ClosurePrimitive(name) => write!(f, " {{{name}}}"),
            TagKind::Deprecated(_) | TagKind::Marker | TagKind::Unknown => Ok(()),
        }
    }
}

impl Display for Param {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        braced(self.ty.as_ref()).fmt(f)?;
        match self.name {
            Some(it) if self.bracketed => write!(f, " [{}]", it.name)?,
            Some(it) => write!(f, " {}", it.name)?,
            None => {}
        }
        properties(&self.properties).fmt(f)
    }
}

impl Display for ImportedName {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let imported = self.imported.map_or("*", |it| it.name.as_str());
        write!(f, "{imported} as {}", self.local.name)
    }
}
