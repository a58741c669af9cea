//! Telling a build's output from source.

/// No line that a person writes is this long, unless it holds data.
const LONG_LINE: usize = 500;
/// Minified code has a `;`, a brace or a parenthesis in far fewer bytes than this. Data need not.
const MOST_BYTES_TO_A_MARK: usize = 40;

/// Whether the file at `path` says so in its name, or is mostly long lines of dense code with no
/// annotation.
pub(crate) fn is_minified(path: &str, text: &str) -> bool {
    let Some((stem, extension)) = path.rsplit_once('.') else { return false };
    if !extension.ends_with("js") {
        return false;
    }
    // `array-min.js` may well be about minima.
    if stem.ends_with(".min") {
        return true;
    }
    let (mut short, mut long, mut marks) = (0, 0, 0);
    for line in text.split('\n') {
        if line.len() < LONG_LINE {
            short += line.len();
            if short * 2 > text.len() {
                return false;
            }
        } else if !line.starts_with("//") {
            long += line.len();
            marks += line.bytes().filter(|byte| b";{}()".contains(byte)).count();
        }
    }
    let is_annotated = || ["@type", "@param {", "@return"].iter().any(|tag| text.contains(tag));
    long > short && marks * MOST_BYTES_TO_A_MARK > long && !is_annotated()
}
