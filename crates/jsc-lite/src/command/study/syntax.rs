//! `jsc-lite syntax`.

use clap::Args;
use serde::Serialize;

use super::{Call, TextOrJson, json, lines, print};
use crate::Error;
use crate::command::Status;
use crate::study::{Fault, SyntaxElement, SyntaxTree};

/// Past this depth a number stands for the indentation, which would grow quadratically.
const DEEPEST_INDENT: usize = 64;

/// Print the lossless syntax tree of a file
#[derive(Args)]
pub(super) struct SyntaxFlags {
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: TextOrJson,
}

#[derive(Serialize)]
struct Answer {
    #[serde(flatten)]
    tree: SyntaxTree,
    errors: Vec<Fault>,
}

pub(super) fn run(mut call: Call) -> Result<Status, Error> {
    let flags: SyntaxFlags = call.own_flags()?;
    call.flags.externs.clear();
    let study = call.study()?;
    let mut trees = study.syntax_trees();
    let (Some(tree), None) = (trees.next(), trees.next()) else {
        return Err(Error::new("`syntax` takes one file"));
    };
    print(&match flags.format {
        TextOrJson::Text => lines(tree.elements.iter().map(line)),
        TextOrJson::Json => json::render("syntax", Answer { tree, errors: study.faults() })?,
    })
}

fn line(element: &SyntaxElement) -> String {
    let SyntaxElement { kind, depth, start, end, text } = element;
    let indent = "  ".repeat(DEEPEST_INDENT.min(*depth));
    let level = if *depth > DEEPEST_INDENT { format!("[{depth}] ") } else { String::new() };
    let text = text.as_ref().map(|text| format!(" {text:?}")).unwrap_or_default();
    format!("{indent}{level}{kind}@{start}..{end}{text}")
}
