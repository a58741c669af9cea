function afterReturn() { return; first(); second(); }
function afterBranches() { if (isOpen) return; else throw error; after(); }
function afterEndlessLoop() { while (true) { inner: for (;;) break inner; } after(); }
function afterSwitch() { switch (size) { case 1: default: return; } after(); }
function afterFinally() { try { run(); } finally { return; } after(); }
function neverTrue() { if (false) run(); }
function neverUpdated() { for (;; index++) break; }
