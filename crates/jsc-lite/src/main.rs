//! The `jsc-lite` command.

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    jsc_lite::run_command(jsc_lite::lint::Registry::default())
}
