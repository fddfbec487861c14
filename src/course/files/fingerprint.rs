//! The hash from which an assignment's id and each student's exercises are made.

const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const PRIME: u64 = 0x0100_0000_01b3;

/// The 64-bit FNV-1a hash of `text`. It must never change, or hand-ins could no longer be marked.
pub fn fingerprint(text: &str) -> u64 {
    let mut hash = OFFSET_BASIS;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(PRIME);
    }
    hash
}
