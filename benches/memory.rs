//! The most heap that `solve` holds at once, beyond the parsed network, for each file named on the command line.

use std::alloc::{GlobalAlloc, Layout, System};
use std::error::Error;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use minflow::{Options, read, solve};

/// The system allocator, with a count of the bytes that are held and of the most that ever were.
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
        let bytes_an_arc = (PEAK.load(Relaxed) - before) / network.arc_count();
        let arcs_a_node = network.arc_count() as f64 / network.node_count() as f64;
        let family = path.file_stem().unwrap_or_default().to_string_lossy().replace(" x1", "");
        println!("| {family} | {arcs_a_node:.1} | {bytes_an_arc} |");
    }
    Ok(())
}
