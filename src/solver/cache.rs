//! A large network does not fit in the processor's cache, and waiting for it is most of a run.

/// Asks for some cache `lines` of the `items` from `first` on, where the processor can be asked.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
pub fn hint<T>(items: &[T], first: usize, lines: usize) {
    #[cfg(target_arch = "x86_64")]
    for line in 0..lines {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        // SAFETY: every x86-64 processor has the instruction, and it cannot fault, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(first).cast::<i8>().wrapping_add(64 * line)) }
    }
}

/// Asks for the 16-byte `slots` from `first` on, which will be wanted soon. `field` reads any part of one.
#[inline(always)]
pub fn prefetch<T>(slots: &[T], first: usize, field: impl Fn(&T) -> u32) {
    hint(slots, first, 3);
    // Elsewhere, WebAssembly included, an ordinary read does part of the same good.
    if !cfg!(target_arch = "x86_64")
        && let [near, _, _, _, far, ..] = &slots[first..]
    {
        std::hint::black_box(field(near) ^ field(far));
    }
}
