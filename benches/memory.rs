//! The most heap that `solve` holds at once, beyond the parsed network, for each file named on the command line.

use std::alloc::{GlobalAlloc, Layout, System};
use std::error::Error;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use minflow::{Options, read, solve};

struct Counting;

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

// SAFETY: every request goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(HELD.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn main() -> Result<(), Box<dyn Error>> {
    println!("\n| family | arcs a node | bytes an arc |\n| --- | --: | --: |");
    for path in std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).map(PathBuf::from) {
        let network = read(std::fs::read(&path)?)?.network;
        let before = HELD.load(Relaxed);
        PEAK.store(before, Relaxed);
        solve(&network, Options::default())?;
        let (arcs, name) = (network.arc_count(), path.file_stem().unwrap_or_default().display());
        let name = name.to_string().replace(" x1", "");
        println!(
            "| {name} | {:.1} | {} |",
            arcs as f64 / network.node_count() as f64,
            (PEAK.load(Relaxed) - before) / arcs
        );
    }
    Ok(())
}
