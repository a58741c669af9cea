function hoisted() { return helper(); function helper() {} }
function habit() { switch (size) { case 1: return; break; } after(); }
function broken() { rows: while (true) { for (;;) break rows; } after(); }
function continued() { rows: for (;; index++) { for (;;) continue rows; } }
function caught() { try { return run(); } catch (error) {} after(); }
function retried() { do { if (isBusy) continue; return; } while (isOpen); after(); }
