//! Prefetching. A large network does not fit in the processor's cache, and most of a run is spent waiting for memory.

/// A node's arcs are fetched when the node is this many places from the front of a queue.
pub const PREFETCH_DISTANCE: usize = 8;

/// Asks the processor to fetch some cache `lines` of `items`, from the index `first` on. It does nothing on a processor
/// that has no instruction for this.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
pub fn prefetch_lines<T>(items: &[T], first: usize, lines: usize) {
    #[cfg(target_arch = "x86_64")]
    for line in 0..lines {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        const LINE_BYTES: usize = 64;
        let address = items.as_ptr().wrapping_add(first).cast::<i8>().wrapping_add(LINE_BYTES * line);
        // SAFETY: every x86-64 processor has the instruction, and it cannot fault, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address) }
    }
}

/// Asks the processor to fetch the 16-byte `slots` from the index `first` on. `field` reads any part of a slot.
#[inline(always)]
pub fn prefetch_slots<T>(slots: &[T], first: usize, field: impl Fn(&T) -> u32) {
    const LINES: usize = 3;
    prefetch_lines(slots, first, LINES);
    // On other processors, and in WebAssembly, an ordinary read from each of two cache lines has a similar effect.
    if !cfg!(target_arch = "x86_64")
        && let [near, _, _, _, far, ..] = &slots[first..]
    {
        std::hint::black_box(field(near) ^ field(far));
    }
}
