//! `jsc-lite types`.

use clap::{Args, ValueEnum};

use super::{Call, json, lines, place, print};
use crate::Error;
use crate::command::Status;
use crate::command::output::text::printable;
use crate::study::{Edge, GraphLimits, TypeGraph};

/// Graphviz lays out long labels badly, and refuses very long ones.
const LONGEST_LABEL: usize = 120;

/// Export the type graph, and each annotation with its place and lowered type
#[derive(Args)]
pub(super) struct TypesFlags {
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: Format,
    /// Export only this type and what it reaches
    #[arg(long = "type", value_name = "TYPE")]
    root: Option<String>,
    /// Short for --type=TYPE --format=dot
    #[arg(long, value_name = "TYPE", conflicts_with_all = ["root", "format"])]
    graphviz: Option<String>,
    /// Follow only this many edges
    #[arg(long, value_name = "COUNT")]
    depth: Option<usize>,
    /// Whether the types that built-ins declare are in the graph [default: true without --depth]
    #[arg(long = "built_ins", aliases = ["built-ins", "builtins"], value_name = "BOOL")]
    #[arg(num_args = 0..=1, default_missing_value = "true", hide_possible_values = true)]
    built_ins: Option<bool>,
    /// Give the inferred type of the expression there; lines and columns count from 1
    #[arg(long, value_name = "FILE:LINE:COL", value_parser = place)]
    #[arg(conflicts_with_all = ["root", "graphviz", "depth", "built_ins"])]
    at: Option<(String, usize, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    Json,
    #[value(alias = "graphviz")]
    Dot,
}

pub(super) fn run(mut call: Call) -> Result<Status, Error> {
    let flags: TypesFlags = call.own_flags()?;
    if let Some((path, line, column)) = &flags.at {
        if flags.format == Format::Dot {
            return Err(Error::new("--at prints text or JSON; --graphviz=TYPE draws a type"));
        }
        call.read_at_least(path);
        let found = call.study()?.type_at(path, *line, *column)?;
        return print(&match flags.format {
            Format::Json => json::render("expression", &found)?,
            _ => lines([format!("{}: {}: {}", found.place, found.text, found.ty)]),
        });
    }
    let study = call.study()?;
    let has_built_ins = flags.built_ins.unwrap_or(flags.depth.is_none());
    let limits = GraphLimits { depth: flags.depth, without_built_ins: !has_built_ins };
    let graph = match flags.root.as_ref().or(flags.graphviz.as_ref()) {
        Some(root) => study.graph_within(root, limits)?,
        None => study.type_graph_within(limits),
    };
    print(&match if flags.graphviz.is_some() { Format::Dot } else { flags.format } {
        Format::Text => text(&graph),
        Format::Json => json::render("types", &graph)?,
        Format::Dot => dot(&graph),
    })
}

fn text(graph: &TypeGraph) -> String {
    let named = |id: usize| format!("#{id} {}", graph.types[id].text);
    let declarations = graph.declarations.iter();
    let declarations =
        declarations.map(|it| format!("  {}: {} {} = #{}", it.place, it.kind, it.name, it.ty));
    let annotations = graph.annotations.iter();
    let annotations = annotations
        .map(|it| format!("  {}: @{} {{{}}} = {}", it.place, it.tag, it.written, named(it.ty)));
    let types = graph.types.iter().flat_map(|node| {
        let edges = node.edges.iter().map(|edge| format!("    {} -> #{}", label(edge), edge.to));
        let cut = node.is_cut.then(|| "    …".to_owned());
        [format!("  #{} {}: {}", node.id, node.kind, node.text)].into_iter().chain(edges).chain(cut)
    });
    let sections = [
        ("Declarations", lines(declarations)),
        ("Annotations", lines(annotations)),
        ("Types", lines(types)),
    ];
    let sections = sections.into_iter().filter(|(_, body)| !body.is_empty());
    sections.map(|(title, body)| format!("{title}\n{body}")).collect::<Vec<_>>().join("\n")
}

fn label(edge: &Edge) -> String {
    let name = edge.name.as_ref().map(|name| format!(" {name}")).unwrap_or_default();
    match &edge.marks[..] {
        [] => format!("{}{name}", edge.role),
        marks => format!("{}{name} ({})", edge.role, marks.join(", ")),
    }
}

fn dot(graph: &TypeGraph) -> String {
    let mut dot = String::from("digraph types {\n  rankdir=LR;\n  node [shape=box];\n");
    for node in &graph.types {
        let (text, style) = (escaped(&node.text), if node.is_cut { ", style=dashed" } else { "" });
        dot += &format!("  t{} [label=\"{}\\n{text}\"{style}];\n", node.id, node.kind);
        for edge in &node.edges {
            dot +=
                &format!("  t{} -> t{} [label=\"{}\"];\n", node.id, edge.to, escaped(&label(edge)));
        }
    }
    dot + "}\n"
}

/// `text` for a quoted label, in which Graphviz reads `\N` and `&lt;` as well as `"`.
fn escaped(text: &str) -> String {
    let kept = &text[..text.floor_char_boundary(LONGEST_LABEL)];
    let escaped = printable(kept).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
    escaped + if kept.len() < text.len() { "…" } else { "" }
}
