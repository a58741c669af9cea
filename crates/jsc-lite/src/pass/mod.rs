//! All that a pass of your own needs: small handles that answer plain questions about the program.
//!
//! A hook of a [`Pass`] is handed an [`Expr`], a [`Call`], an [`Access`], an [`Assignment`], a
//! [`Switch`] or a [`WrittenType`]. From there it reaches a [`Ty`], a [`Signature`] or a [`Symbol`].
//! What the checker does not know is the unknown type, which is no promise, no array and not
//! nullable, so a pass that reports only on a "yes" is safe from it.
//!
//! ```
//! use jsc_lite::pass::{Code, Diagnostic, Pass, Policy, Test};
//!
//! const CODE: Code = Code::new("DEPRECATED_READ");
//! let pass = Pass::new("deprecatedReads", "A read of a deprecated property.")
//!     .reports([Policy::warning(CODE)])
//!     .on_member_read(|context, read| {
//!         if read.expr().symbol().is_some_and(|it| it.has_tag("deprecated")) {
//!             context.report(Diagnostic::new(CODE, read.expr().span(), "this is deprecated"));
//!         }
//!     });
//!
//! let source = "
//!     class Shelf { /** @deprecated */ get size() { return 1; } }
//!     new Shelf().size; // !";
//! Test::new(pass).file("shelf.js", source).run();
//! ```

mod test;

pub use jsc_diagnostics::{TextRange, TextSize};
pub use jsc_lint::DeclaredOption;
pub use jsc_lint::api::*;

pub use self::test::Test;
pub use crate::lint::Registry;
