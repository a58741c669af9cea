//! Reads the topics in `test_data/spec`, whose `README.md` describes the format.

mod markdown;
mod program;

pub use markdown::{Malformed, read_topic};
pub use program::{Case, Line, SourceFile, TYPE_MARK};
