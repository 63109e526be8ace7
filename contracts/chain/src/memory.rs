//! Short stand-ins for the compiler's `memcpy` and `memset`. Those take 1,250 bytes to be quick on long ranges,
//! and a contract copies or clears only a few words at a time.
//!
//! Rust exports these names and no VM accepts that, so this module is compiled only under a flag of the
//! project's own build, which removes the exports. The single bytes are volatile, or the compiler
//! could turn their loops into calls of these very functions.

const WORD: usize = size_of::<u64>();

/// # Safety
/// Both ranges must be valid for `length` bytes, and must not overlap.
#[unsafe(no_mangle)]
unsafe extern "C" fn memcpy(to: *mut u8, from: *const u8, length: usize) -> *mut u8 {
    let mut left = length;
    // SAFETY: every access lies within the first `length` bytes, and none assumes an alignment.
    unsafe {
        while left >= WORD {
            left -= WORD;
            let word = from.add(left).cast::<u64>().read_unaligned();
            to.add(left).cast::<u64>().write_unaligned(word);
        }
        while left > 0 {
            left -= 1;
            to.add(left).write_volatile(from.add(left).read());
        }
    }
    to
}

/// # Safety
/// The range must be valid for `length` bytes.
#[unsafe(no_mangle)]
unsafe extern "C" fn memset(to: *mut u8, value: i32, length: usize) -> *mut u8 {
    let byte = value as u8;
    let word = u64::from(byte) * 0x0101_0101_0101_0101;
    let mut left = length;
    // SAFETY: as in `memcpy`.
    unsafe {
        while left >= WORD {
            left -= WORD;
            to.add(left).cast::<u64>().write_unaligned(word);
        }
        while left > 0 {
            left -= 1;
            to.add(left).write_volatile(byte);
        }
    }
    to
}
