//! Writes the typed nodes and enums.

use anyhow::{Result, ensure};

use super::model::{Content, Count, Enum, Field, Model, Node};

/// Nodes whose children only tokens tell apart. `ast/extensions.rs` has their accessors.
const HANDWRITTEN: [(&str, &[&str]); 2] = [
    ("ForStmt", &["initializer", "condition", "update", "body"]),
    ("TypeParam", &["bound", "default"]),
];

pub(super) fn generate(model: &Model) -> Result<String> {
    let mut code = "use super::AstNode;\nuse crate::{Node, SyntaxKind, Token};\n\n".to_owned();
    for node in &model.nodes {
        code += &generate_node(model, node)?;
    }
    code.extend(model.enums.iter().map(|it| generate_enum(model, it)));
    Ok(code)
}

fn generate_node(model: &Model, node: &Node) -> Result<String> {
    let Node { name, docs, fields } = node;
    let mut accessors = String::new();
    for (index, field) in fields.iter().enumerate() {
        if !HANDWRITTEN.iter().any(|(it, fields)| it == name && fields.contains(&&*field.name)) {
            let body = accessor_body(model, node, field, &fields[..index])?;
            accessors += &format!("{} {{ {body} }}\n\n", signature(field));
        }
    }
    if !accessors.is_empty() {
        accessors = format!("impl<'a> {name}<'a> {{ {accessors} }}");
    }
    Ok(format!(
        "{docs}#[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct {name}<'a>(Node<'a>);

        impl<'a> AstNode<'a> for {name}<'a> {{
            #[inline]
            fn cast(node: Node<'a>) -> Option<Self> {{
                node.is(SyntaxKind::{name}).then_some(Self(node))
            }}

            #[inline]
            fn syntax(self) -> Node<'a> {{ self.0 }}
        }}

        {accessors}\n\n"
    ))
}

fn signature(field: &Field) -> String {
    let (docs, item) = match &field.content {
        Content::Node(node) => (format!("[`{node}`]"), format!("{node}<'a>")),
        Content::Token(tokens) => {
            let spellings: Vec<_> = tokens.iter().map(|it| format!("`{}`", it.spelling)).collect();
            (spellings.join(" or "), "Token<'a>".to_owned())
        }
    };
    let (article, result) = match field.count {
        Count::Many => ("Each", format!("impl Iterator<Item = {item}> + Clone + use<'a>")),
        Count::One | Count::Optional => ("The", format!("Option<{item}>")),
    };
    format!("/// {article} {docs}.\n#[inline]\npub fn {}(self) -> {result}", field.name)
}

fn accessor_body(model: &Model, node: &Node, field: &Field, earlier: &[Field]) -> Result<String> {
    let ty = match &field.content {
        Content::Node(ty) => ty,
        Content::Token(tokens) => {
            let kinds: Vec<_> =
                tokens.iter().map(|it| format!("SyntaxKind::{}", it.kind)).collect();
            let method = if field.count == Count::Many { "filter" } else { "find" };
            let kinds = kinds.join(" | ");
            return Ok(format!("self.0.tokens().{method}(|it| matches!(it.kind(), {kinds}))"));
        }
    };
    // A child that an earlier field could also claim is found by passing over that field's child,
    // which is sound only if the parser always supplies one.
    let mut passes = String::new();
    for other in earlier {
        if let Content::Node(other_ty) = &other.content
            && !model.kinds_of(ty).is_disjoint(&model.kinds_of(other_ty))
        {
            ensure!(other.count == Count::One, "{}.{} is ambiguous", node.name, field.name);
            passes += &format!("children.find_map({other_ty}::cast)?;");
        }
    }
    let method = if field.count == Count::Many { "filter_map" } else { "find_map" };
    Ok(if passes.is_empty() {
        format!("self.0.children().{method}({ty}::cast)")
    } else {
        format!("let mut children = self.0.children(); {passes} children.{method}({ty}::cast)")
    })
}

fn generate_enum(model: &Model, Enum { name, docs, variants }: &Enum) -> String {
    let each = |write: &dyn Fn(&str) -> String| variants.iter().map(|it| write(it)).collect();
    let declarations: String = each(&|it| format!("/// See [`{it}`].\n{it}({it}<'a>),\n"));
    let unwraps: String = each(&|it| format!("Self::{it}(it) => it.syntax(),"));
    let (nested, direct): (Vec<_>, Vec<_>) =
        variants.iter().partition(|it| model.find_enum(it).is_some());
    let casts: String = direct
        .iter()
        .map(|it| format!("SyntaxKind::{it} => Some(Self::{it}({it}(node))),"))
        .collect();
    let fallback = nested
        .iter()
        .map(|it| format!("{it}::cast(node).map(Self::{it})"))
        .reduce(|first, second| format!("{first}.or_else(|| {second})"))
        .unwrap_or_else(|| "None".to_owned());

    let mut accessors = String::new();
    for field in shared_fields(model, variants) {
        let arms: String = each(&|it| format!("Self::{it}(it) => it.{}(),", field.name));
        let body = match (&field.content, field.count) {
            (Content::Node(ty), Count::Many) => {
                format!("self.syntax().children().filter_map({ty}::cast)")
            }
            _ => format!("match self {{ {arms} }}"),
        };
        accessors += &format!("{} {{ {body} }}\n\n", signature(field));
    }
    if !accessors.is_empty() {
        accessors = format!("impl<'a> {name}<'a> {{ {accessors} }}");
    }

    format!(
        "{docs}#[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum {name}<'a> {{ {declarations} }}

        impl<'a> AstNode<'a> for {name}<'a> {{
            #[inline]
            fn cast(node: Node<'a>) -> Option<Self> {{
                match node.kind() {{ {casts} _ => {fallback} }}
            }}

            #[inline]
            fn syntax(self) -> Node<'a> {{ match self {{ {unwraps} }} }}
        }}

        {accessors}\n\n"
    )
}

/// The fields that every one of `variants` has.
fn shared_fields<'a>(model: &'a Model, variants: &[String]) -> Vec<&'a Field> {
    let fields_of = |variant: &String| {
        model.nodes.iter().find(|node| node.name == *variant).map_or(&[][..], |node| &node.fields)
    };
    let is_shared = |field: &&Field| {
        let is_same = |other: &Field| other.name == field.name && other.content == field.content;
        variants.iter().all(|variant| fields_of(variant).iter().any(is_same))
    };
    fields_of(&variants[0]).iter().filter(is_shared).collect()
}
