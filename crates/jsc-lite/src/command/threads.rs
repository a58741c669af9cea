//! The pool of threads, kept within the address space that the process may have.

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::Error;

const MIB: usize = 1024 * 1024;

/// Enough that `with_stack` seldom has to grow it.
const STACK_SIZE: usize = 16 * MIB;

/// What a thread reserves before it does anything: its stack, and a region of each allocator.
const RESERVED_BY_THREAD: usize = STACK_SIZE + 192 * MIB;

/// `wanted` is `None` for one thread to a core.
pub(super) fn pool(wanted: Option<usize>) -> Result<ThreadPool, Error> {
    let builder = ThreadPoolBuilder::new().stack_size(STACK_SIZE);
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    // Half of the room is kept for the program that is checked.
    let affordable = address_space_limit().map(|limit| limit / 2 / RESERVED_BY_THREAD);
    let builder = match affordable {
        None => builder.num_threads(wanted.unwrap_or(0)),
        Some(0 | 1) => builder.num_threads(1).use_current_thread(),
        Some(most) => builder.num_threads(wanted.unwrap_or_else(cores).min(most)),
    };
    builder
        .build()
        .map_err(|error| Error::new(format!("cannot start threads: {error}; try --threads=1")))
}

/// What `ulimit -v` allows, in bytes, where the system shows it in a file.
fn address_space_limit() -> Option<usize> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    let line = limits.lines().find_map(|it| it.strip_prefix("Max address space"))?;
    line.split_whitespace().next()?.parse().ok()
}
