//! The command line's entry point.

/// On a large network the system allocator spends longer faulting in fresh pages than the solver spends solving.
#[cfg(not(target_arch = "wasm32"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    minflow::cli::main()
}
