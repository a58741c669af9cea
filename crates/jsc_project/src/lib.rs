//! From inputs to a linked program: files, encodings, project files, detection and module
//! resolution. No other crate reads sources.
//!
//! A [`Workspace`] is the way in, for a single run as for an editor.

mod archive;
mod built_ins;
mod components;
mod detection;
pub mod encoding;
mod error;
mod input;
mod node;
mod options;
mod packages;
pub mod paths;
mod progress;
mod project;
mod prune;
mod reading;
mod session;
mod store;
mod walk;
mod watch;
mod workspace;

pub use archive::{ARCHIVE_SEPARATOR, read_archive};
pub use components::is_component;
pub use encoding::Charset;
pub use error::{Error, cause};
pub use input::{Content, Input, Origin, read_file, read_stream, read_text};
use jsc_lower::{Dialect, TypeOptions};
pub use node::{ModuleLookup, Search, is_javascript, is_typescript};
pub use options::{Options, Pruning};
pub use progress::Progress;
pub use project::{CompilerOptions, Project};
pub use reading::parse_as;
pub use session::{Session, Verdict, built_ins_with};
pub use walk::walk;
pub use watch::{Change, Changes, Watcher};
pub use workspace::{Linked, Workspace};
