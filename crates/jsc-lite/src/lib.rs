//! A fast checker for typed JavaScript.
//!
//! A [`Checker`] takes [`Input`]s, from disk or from memory, and gives a [`Report`]:
//!
//! ```
//! use jsc_lite::{Checker, Input, Options};
//!
//! let inputs = [Input::text("main.js", "\nimport './missing.js';")];
//! let report = Checker::new(Options::default()).check(&inputs)?;
//!
//! let diagnostic = &report.findings()[0].diagnostic;
//! assert_eq!(diagnostic.code.as_str(), "JSC_JS_MODULE_LOAD_WARNING");
//! assert_eq!(report.locate(diagnostic.span).start.line, 2);
//! # Ok::<(), jsc_lite::Error>(())
//! ```
//!
//! To check a program again after each edit, keep it in a [`Workspace`].
//!
//! To add checks of your own, put a [`pass::Pass`] in a [`pass::Registry`] and hand that to
//! [`Checker::with_registry`], or to [`run_command`] for the whole command line.
//!
//! To ask about the types of a program without checking it, see [`study`].

mod checker;
mod command;
mod edits;
mod error;
mod input;
mod lines;
pub mod lint;
mod options;
pub mod pass;
mod report;
pub mod study;
mod workspace;

pub use checker::Checker;
pub use command::run_command;
pub use error::Error;
pub use input::{Charset, Input};
pub use jsc_hir::ModuleResolution;
pub use jsc_lint::{Coverage, Finding, Level, Omission};
pub use jsc_lower::{Dialect, TypeOptions};
pub use lines::Position;
pub use options::{DependencyMode, Environment, ModuleLookup, Options};
pub use report::{Location, Report};
pub use workspace::Workspace;
