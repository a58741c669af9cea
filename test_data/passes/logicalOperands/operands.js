use([] || saved);
use(false && saved);
use((saved || 1) && other);
use(saved && 1 && other);
use(null ?? saved);
