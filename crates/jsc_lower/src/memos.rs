//! Handing what one session has remembered on to the next.

use std::ops::Deref;
use std::sync::{Arc, Mutex};

use jsc_types::Memo;

/// The memos that no session is using.
#[derive(Clone, Default)]
pub(crate) struct MemoPool(Arc<Mutex<Vec<Memo>>>);

/// A memo that goes back to its pool.
pub(crate) struct LentMemo {
    pool: MemoPool,
    memo: Option<Memo>,
}

impl MemoPool {
    pub(crate) fn lend(&self) -> LentMemo {
        let free = self.0.lock().ok().and_then(|mut memos| memos.pop());
        LentMemo { pool: self.clone(), memo: Some(free.unwrap_or_default()) }
    }
}

impl Deref for LentMemo {
    type Target = Memo;

    #[inline]
    fn deref(&self) -> &Memo {
        self.memo.as_ref().expect("it is taken only when dropped")
    }
}

impl Drop for LentMemo {
    fn drop(&mut self) {
        // A panic may have left it half updated.
        if let Some(mut memos) = self.pool.0.lock().ok().filter(|_| !std::thread::panicking()) {
            memos.extend(self.memo.take());
        }
    }
}
