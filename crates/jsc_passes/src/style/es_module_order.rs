use jsc_diagnostics::Diagnostic;
use jsc_hir::{DependencyKind, File, StmtId, StmtKind};
use jsc_lint::{Context, Pass};

use crate::support::closure_imports::{closure_import, is_call_of};
use crate::support::head;

jsc_diagnostics::codes! {
    /// The head of an ES module is out of order.
    MUST_COME_BEFORE_IN_ES6_MODULE,
}

const DOCUMENTATION: &str = "
ES modules whose imports are not at the top.

The order is `import`, then `goog.declareModuleId`, then `goog.require`, then all other code.

```js bad
const total = 0;
import {add} from './cart.js';
```

```js good
import {add} from './cart.js';
const total = 0;
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("esModuleOrder", DOCUMENTATION, &[MUST_COME_BEFORE_IN_ES6_MODULE])
        .on_file(check_file)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Section {
    Import,
    ModuleId,
    Require,
    Code,
}

impl Section {
    fn of(file: &File, stmt: StmtId) -> Self {
        if let StmtKind::Import(_) = file[stmt].kind {
            Self::Import
        } else if is_call_of(file, stmt, "goog.declareModuleId") {
            Self::ModuleId
        } else if closure_import(file, stmt)
            .is_some_and(|it| it.kind == DependencyKind::GoogRequire)
        {
            Self::Require
        } else {
            Self::Code
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Import => "`import`",
            Self::ModuleId => "`goog.declareModuleId`",
            Self::Require => "`goog.require`",
            Self::Code => "other code",
        }
    }
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if !file.is_es_module {
        return;
    }
    let mut latest: Option<(Section, StmtId)> = None;
    // Flow's `import type` and its other declarations leave a missing statement.
    for &stmt in file.body.iter().filter(|&&it| !matches!(file[it].kind, StmtKind::Missing)) {
        let section = Section::of(file, stmt);
        match latest {
            Some((reached, first)) if section < reached => {
                let message = format!("{} comes after {}", section.name(), reached.name());
                let span = head(file, file[stmt].range);
                context.report(
                    Diagnostic::new(MUST_COME_BEFORE_IN_ES6_MODULE, span, message)
                        .with_related(head(file, file[first].range), "it belongs above this"),
                );
            }
            Some((reached, _)) if section == reached => {}
            _ => latest = Some((section, stmt)),
        }
    }
}
