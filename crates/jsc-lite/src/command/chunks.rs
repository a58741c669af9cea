//! `--chunk=NAME:COUNT:DEPENDENCIES`, which deals the inputs out in order.

use jsc_lint::Chunks;

use crate::{DependencyMode, Error, Input, Options};

/// Chunks that cannot be dealt out only leave their own check undone.
pub(super) fn apply(
    specifications: &[String],
    inputs: &[Input],
    options: &mut Options,
    notes: &mut Vec<String>,
) {
    let dealt = match options.dependency_mode {
        _ if specifications.is_empty() => return,
        DependencyMode::All => deal(specifications, inputs),
        _ => Err(Error::new("pruning moves inputs from one chunk to another")),
    };
    match dealt {
        Ok(chunks) => options.checks.chunks = chunks,
        Err(error) => notes.push(format!("uses across chunks were not checked: {error}")),
    }
}

/// The first chunk may have `auto` for its count, and then takes what the others leave.
fn deal(specifications: &[String], inputs: &[Input]) -> Result<Chunks, Error> {
    let mut parsed = Vec::new();
    for specification in specifications {
        let mut parts = specification.split(':');
        let (name, count) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        let count = match count.parse::<usize>() {
            Ok(count) => Some(count),
            Err(_) if count == "auto" && parsed.is_empty() => None,
            Err(_) => {
                let form = "NAME:COUNT or NAME:COUNT:DEPENDENCIES";
                return Err(Error::new(format!("--chunk={specification} is not {form}")));
            }
        };
        parsed.push((name, count, parts.next().unwrap_or_default()));
    }

    let code: Vec<_> = inputs.iter().filter(|it| !it.0.is_externs).collect();
    let counted = parsed.iter().filter_map(|it| it.1).fold(0, usize::saturating_add);
    let is_automatic = parsed.first().is_none_or(|it| it.1.is_none());
    let Some(rest) = code.len().checked_sub(counted).filter(|&it| it == 0 || is_automatic) else {
        let found = code.len();
        return Err(Error::new(format!("the chunks hold {counted} inputs, but there are {found}")));
    };

    let (mut chunks, mut paths) = (Chunks::default(), code.iter().map(|it| it.0.path.clone()));
    for (name, count, dependencies) in parsed {
        if chunks.named(name).is_some() {
            return Err(Error::new(format!("two chunks are named `{name}`")));
        }
        let find = |it: &str| {
            let fault =
                || format!("the chunk `{name}` depends on `{it}`, which is no earlier chunk");
            chunks.named(it).ok_or_else(|| Error::new(fault()))
        };
        let named = dependencies.split(',').filter(|it| !it.is_empty());
        let dependencies: Vec<_> = named.map(find).collect::<Result<_, _>>()?;
        chunks.add(name, dependencies, paths.by_ref().take(count.unwrap_or(rest)));
    }
    Ok(chunks)
}
