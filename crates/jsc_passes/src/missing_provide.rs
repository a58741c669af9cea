use jsc_hir::codes::MISSING_MODULE_OR_PROVIDE;
use jsc_lint::{Pass, Policy};

const DOCUMENTATION: &str = "
A required namespace that no input provides.

What comes from the namespace is unknown, so its uses go unchecked. Add its file to the inputs.

```js bad
goog.module('shop.cart');
const prices = goog.require('shop.prices');
```

```js good
goog.provide('shop.prices');
```
";

pub(super) fn pass() -> Pass {
    Pass::new("missingProvide", DOCUMENTATION)
        .in_groups(["missingProvide", "missingSourcesWarnings"])
        .reports([Policy::error(MISSING_MODULE_OR_PROVIDE)])
}
