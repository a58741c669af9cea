//! The grammar, digested into tokens, nodes with fields, and enums.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail};
use ungrammar::{Grammar, Rule};

pub(super) struct Model {
    pub(super) tokens: Vec<Token>,
    pub(super) nodes: Vec<Node>,
    pub(super) enums: Vec<Enum>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Token {
    /// As in the grammar: `if`, `+` or `#ident`.
    pub(super) spelling: String,
    /// The variant of `SyntaxKind`.
    pub(super) kind: String,
}

pub(super) struct Node {
    pub(super) name: String,
    pub(super) docs: String,
    pub(super) fields: Vec<Field>,
}

pub(super) struct Enum {
    pub(super) name: String,
    pub(super) docs: String,
    pub(super) variants: Vec<String>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Field {
    pub(super) name: String,
    pub(super) content: Content,
    pub(super) count: Count,
}

#[derive(Clone, PartialEq)]
pub(super) enum Content {
    Node(String),
    Token(Vec<Token>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Count {
    One,
    Optional,
    Many,
}

impl Model {
    pub(super) fn new(source: &str) -> Result<Self> {
        let grammar: Grammar = source.parse()?;
        let tokens = grammar.tokens().map(|token| Token::new(&grammar[token].name));
        let mut model =
            Self { tokens: tokens.collect::<Result<_>>()?, nodes: Vec::new(), enums: Vec::new() };
        for node in grammar.iter() {
            let name = grammar[node].name.clone();
            let docs = docs_of(source, &name)?;
            if let Some(variants) = variants_of(&grammar, &grammar[node].rule) {
                model.enums.push(Enum { name, docs, variants });
            } else {
                let mut fields = Vec::new();
                collect_fields(&grammar, &grammar[node].rule, None, Count::One, &mut fields)?;
                model.nodes.push(Node { name, docs, fields });
            }
        }
        model.nodes.sort_by(|a, b| a.name.cmp(&b.name));
        model.enums.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(model)
    }

    pub(super) fn find_enum(&self, name: &str) -> Option<&Enum> {
        self.enums.iter().find(|it| it.name == name)
    }

    /// The kinds of node that the node or enum `name` stands for.
    pub(super) fn kinds_of<'a>(&'a self, name: &'a str) -> BTreeSet<&'a str> {
        match self.find_enum(name) {
            Some(it) => it.variants.iter().flat_map(|variant| self.kinds_of(variant)).collect(),
            None => BTreeSet::from([name]),
        }
    }
}

impl Token {
    fn new(spelling: &str) -> Result<Self> {
        let kind = if let Some(class) = spelling.strip_prefix('#') {
            camel_case(class)
        } else if spelling.starts_with(char::is_alphabetic) {
            camel_case(spelling) + "Kw"
        } else {
            punctuation_name(spelling)?
        };
        Ok(Self { spelling: spelling.to_owned(), kind })
    }

    pub(super) fn is_keyword(&self) -> bool {
        self.spelling.starts_with(char::is_alphabetic)
    }

    pub(super) fn has_fixed_text(&self) -> bool {
        !self.spelling.starts_with('#')
    }
}

fn punctuation_name(spelling: &str) -> Result<String> {
    match spelling {
        "..." => return Ok("Ellipsis".to_owned()),
        "=>" => return Ok("Arrow".to_owned()),
        _ => {}
    }
    let name = |character| {
        Ok(match character {
            '(' => "LParen",
            ')' => "RParen",
            '[' => "LBracket",
            ']' => "RBracket",
            '{' => "LBrace",
            '}' => "RBrace",
            '<' => "Lt",
            '>' => "Gt",
            '=' => "Eq",
            '+' => "Plus",
            '-' => "Minus",
            '*' => "Star",
            '/' => "Slash",
            '%' => "Percent",
            '&' => "Amp",
            '|' => "Pipe",
            '^' => "Caret",
            '~' => "Tilde",
            '!' => "Bang",
            '?' => "Question",
            '.' => "Dot",
            ',' => "Comma",
            ':' => "Colon",
            ';' => "Semicolon",
            '@' => "At",
            _ => bail!("the token `{spelling}` has no name"),
        })
    };
    spelling.chars().map(name).collect()
}

/// The comment above the rule `name`, as a doc comment.
fn docs_of(source: &str, name: &str) -> Result<String> {
    let rule =
        source.find(&format!("\n{name} =")).with_context(|| format!("no rule for {name}"))?;
    let paragraph = source[..rule].rsplit("\n\n").next().unwrap_or_default();
    Ok(paragraph.lines().map(|line| format!("/{line}\n")).collect())
}

fn variants_of(grammar: &Grammar, rule: &Rule) -> Option<Vec<String>> {
    let Rule::Alt(alternatives) = rule else { return None };
    let name = |rule: &Rule| match rule {
        Rule::Node(node) => Some(grammar[*node].name.clone()),
        _ => None,
    };
    alternatives.iter().map(name).collect()
}

fn collect_fields(
    grammar: &Grammar,
    rule: &Rule,
    label: Option<&str>,
    count: Count,
    fields: &mut Vec<Field>,
) -> Result<()> {
    let mut add = |name: String, content| {
        if fields.iter().all(|field| field.name != name) {
            fields.push(Field { name, content, count });
        }
    };
    match (rule, label) {
        (Rule::Node(node), _) => {
            let node = &grammar[*node].name;
            let name = label.map_or_else(|| snake_case(node), str::to_owned);
            add(if name == "type" { "ty".to_owned() } else { name }, Content::Node(node.clone()));
        }
        (Rule::Token(_), None) if count == Count::Many => {}
        (Rule::Token(token), None) => {
            let token = Token::new(&grammar[*token].name)?;
            let name = snake_case(token.kind.trim_end_matches("Kw")) + "_token";
            add(name, Content::Token(vec![token]));
        }
        (Rule::Token(_) | Rule::Alt(_), Some(label)) => {
            let name = if count == Count::Many { label.into() } else { format!("{label}_token") };
            add(name, Content::Token(tokens_of(grammar, rule)?));
        }
        (Rule::Labeled { label, rule }, _) => {
            collect_fields(grammar, rule, Some(label), count, fields)?;
        }
        (Rule::Opt(rule), _) => {
            collect_fields(grammar, rule, label, count.max(Count::Optional), fields)?;
        }
        (Rule::Rep(rule), _) => collect_fields(grammar, rule, label, Count::Many, fields)?,
        (Rule::Alt(rules), None) => {
            for rule in rules {
                collect_fields(grammar, rule, None, count.max(Count::Optional), fields)?;
            }
        }
        (Rule::Seq(rules), _) => {
            for rule in rules {
                collect_fields(grammar, rule, None, count, fields)?;
            }
        }
    }
    Ok(())
}

fn tokens_of(grammar: &Grammar, rule: &Rule) -> Result<Vec<Token>> {
    let token = |rule: &Rule| match rule {
        Rule::Token(token) => Token::new(&grammar[*token].name),
        _ => bail!("a labelled choice must be among tokens"),
    };
    match rule {
        Rule::Alt(rules) => rules.iter().map(token).collect(),
        _ => Ok(vec![token(rule)?]),
    }
}

fn camel_case(snake: &str) -> String {
    snake.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

fn snake_case(camel: &str) -> String {
    let mut snake = String::new();
    for character in camel.chars() {
        if character.is_uppercase() && !snake.is_empty() {
            snake.push('_');
        }
        snake.push(character.to_ascii_lowercase());
    }
    snake
}
