//! Writes `SyntaxKind`.

use super::model::Model;

/// Tokens that no rule mentions, because they may stand anywhere or are never in a tree.
const UNLISTED: [(&str, &str); 6] = [
    ("Whitespace", "Spaces and line breaks, or a byte-order mark."),
    ("LineComment", "`// …`, or an HTML-like comment in a script."),
    ("BlockComment", "`/* … */`"),
    ("DocComment", "`/** … */`"),
    ("Shebang", "`#!…` on the first line."),
    ("Eof", "The end of the file. It is never in a tree."),
];

pub(super) fn generate(model: &Model) -> String {
    let mut tokens: Vec<_> = model.tokens.iter().collect();
    tokens.sort_by_key(|token| (token.is_keyword(), token.has_fixed_text(), &token.kind));
    let keywords: Vec<_> = tokens.iter().filter(|token| token.is_keyword()).collect();

    let mut kinds: Vec<(&str, String)> =
        UNLISTED.iter().map(|&(kind, docs)| (kind, docs.to_owned())).collect();
    kinds.extend(tokens.iter().map(|token| match token.spelling.strip_prefix('#') {
        Some(class) => (token.kind.as_str(), format!("Any `{class}` token.")),
        None => (token.kind.as_str(), format!("`{}`", token.spelling)),
    }));
    kinds.extend(model.nodes.iter().map(|node| {
        (node.name.as_str(), format!("See [`ast::{0}`](crate::ast::{0}).", node.name))
    }));

    let variants: String =
        kinds.iter().map(|(kind, docs)| format!("/// {docs}\n{kind},\n")).collect();
    let all: String = kinds.iter().map(|(kind, _)| format!("Self::{kind},")).collect();
    let count = kinds.len();
    let from_keyword: String =
        keywords.iter().map(|it| format!("{:?} => Self::{},", it.spelling, it.kind)).collect();
    let fixed_text: String = tokens
        .iter()
        .filter(|token| token.has_fixed_text())
        .map(|token| format!("Self::{} => {:?},", token.kind, token.spelling))
        .collect();
    let first_keyword = &keywords[0].kind;
    let last_keyword = &keywords[keywords.len() - 1].kind;

    format!(
        "/// The kind of a token or node.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[repr(u16)]
        pub enum SyntaxKind {{ {variants} }}

        impl SyntaxKind {{
            /// How many kinds there are, for tables indexed by `kind as usize`.
            pub const COUNT: usize = {count};

            pub(crate) const ALL: &[Self; Self::COUNT] = &[{all}];

            /// Whether this is a keyword, reserved or not.
            #[inline]
            pub fn is_keyword(self) -> bool {{
                (Self::{first_keyword}..=Self::{last_keyword}).contains(&self)
            }}

            /// The keyword spelled `text`.
            pub(crate) fn from_keyword(text: &str) -> Option<Self> {{
                Some(match text {{ {from_keyword} _ => return None }})
            }}

            /// The spelling of a keyword or of punctuation.
            pub fn fixed_text(self) -> Option<&'static str> {{
                Some(match self {{ {fixed_text} _ => return None }})
            }}
        }}"
    )
}
