//! Splitting a flag file into words.

use std::ffi::OsString;
use std::path::Path;

use crate::Error;

pub(super) fn read(path: &Path) -> Result<Vec<OsString>, Error> {
    let words = split(&jsc_project::read_text(path, "flag file")?).map_err(|line| {
        Error::new(format!("{}:{line}: the quotation is never closed", path.display()))
    })?;
    Ok(words.into_iter().map(OsString::from).collect())
}

/// The words of `text`, or the line of a quote that has no partner.
///
/// A backslash escapes only a quote or a line end, and a single quote opens only a word or a
/// value, so that Windows paths and apostrophes stand for themselves.
fn split(text: &str) -> Result<Vec<String>, usize> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut quote: Option<(char, usize)> = None;
    let mut characters = text.char_indices().peekable();
    while let Some((offset, character)) = characters.next() {
        match (character, quote) {
            ('\\', _) if characters.next_if(|it| it.1 == '"').is_some() => {
                word.get_or_insert_default().push('"')
            }
            ('\\', None) if word.is_none() && characters.next_if(|it| it.1 == '\n').is_some() => {}
            (_, Some((opener, _))) if character == opener => quote = None,
            ('#', None) if word.is_none() => {
                while characters.next_if(|it| it.1 != '\n').is_some() {}
            }
            ('"' | '\'', None)
                if character == '"' || word.as_ref().is_none_or(|it| it.ends_with('=')) =>
            {
                quote = Some((character, offset));
                word.get_or_insert_default();
            }
            (_, None) if character.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(character),
        }
    }
    words.extend(word);
    quote.map_or(Ok(words), |(_, offset)| Err(text[..offset].matches('\n').count() + 1))
}

#[cfg(test)]
mod tests {
    use super::split;

    #[track_caller]
    fn check(text: &str, expected: &[&str]) {
        assert_eq!(split(text).unwrap(), expected);
    }

    #[test]
    fn quotes_keep_spaces() {
        check("--js \"a b.js\"\n--js='c d.js' \"\"", &["--js", "a b.js", "--js=c d.js", ""]);
        check(r#"--x="a \" 'b'""#, &[r#"--x=a " 'b'"#]);
    }

    #[test]
    fn paths_stand_for_themselves() {
        check(r"src\new\it's#1.js", &[r"src\new\it's#1.js"]);
    }

    #[test]
    fn comments_and_continuations_are_skipped() {
        check("# don't\n--a \\\n  --b # why\n", &["--a", "--b"]);
    }

    #[test]
    fn an_open_quote_is_placed() {
        assert_eq!(split("a\n\"b\nc"), Err(2));
    }
}
