//! huff0, the Huffman coder inside zstd, declared as in its `lib/common/huf.h`.

use std::ffi::{c_int, c_uint};
use std::mem::MaybeUninit;
use zstd_sys::ZSTD_isError;

unsafe extern "C" {
    fn HUF_compress4X_repeat(
        out: *mut u8,
        room: usize,
        block: *const u8,
        size: usize,
        largest_symbol: c_uint,
        longest_codeword: c_uint,
        workspace: &mut Workspace,
        workspace_size: usize,
        table: &mut [usize; 258],
        repeat: &mut c_int,
        flags: c_int,
    ) -> usize;

    fn HUF_decompress4X_hufOnly_wksp(
        table: *mut MaybeUninit<u32>,
        block: *mut u8,
        size: usize,
        coded: *const u8,
        coded_size: usize,
        workspace: &mut Workspace,
        workspace_size: usize,
        flags: c_int,
    ) -> usize;
}

/// Larger than both `HUF_WORKSPACE_SIZE` and `HUF_DECOMPRESS_WORKSPACE_SIZE`.
type Workspace = MaybeUninit<[u64; 1100]>;
const WORK_SIZE: usize = size_of::<Workspace>();

/// `HUF_flags_bmi2` turns on the assembly loop, as zstd does where it can.
pub fn flags() -> c_int {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("bmi2") {
        return 1;
    }
    0
}

/// As in zstd, a block's two sizes tell its kind: stored if equal, a run if 1.
pub fn encode(block: &[u8], coded: &mut Vec<u8>) {
    let (work, table, flags) = (&mut Workspace::uninit(), &mut [0; 258], flags());
    coded.clear();
    coded.reserve(block.len() + 1024);
    let (out, room) = (coded.as_mut_ptr(), coded.capacity());
    let (start, size) = (block.as_ptr(), block.len());
    // SAFETY: each pointer comes with its true size, and the table has a slot for each
    // symbol and a header. A result that is no error is the number of bytes written.
    unsafe {
        let written = HUF_compress4X_repeat(
            out, room, start, size, 255, 11, work, WORK_SIZE, table, &mut 0, flags,
        );
        assert_eq!(ZSTD_isError(written), 0, "huff0 failed to encode");
        coded.set_len(written);
    }
    if coded.is_empty() {
        coded.extend_from_slice(block);
    }
}

pub fn decode(coded: &[u8], block: &mut [u8]) {
    if coded.len() == block.len() {
        return block.copy_from_slice(coded);
    } else if let [byte] = coded {
        return block.fill(*byte);
    }
    let (work, flags) = (&mut Workspace::uninit(), flags());
    let mut table = [MaybeUninit::<u32>::uninit(); 1 + (1 << 12)];
    table[0].write(12 * 0x0100_0001);
    let (start, length) = (coded.as_ptr(), coded.len());
    let (out, size, table) = (block.as_mut_ptr(), block.len(), table.as_mut_ptr());
    // SAFETY: each pointer comes with its true size, and the table's first word gives
    // its own. huff0 writes the rest of the table before it reads it.
    let written = unsafe {
        HUF_decompress4X_hufOnly_wksp(
            table, out, size, start, length, work, WORK_SIZE, flags,
        )
    };
    assert_eq!(written, size, "huff0 failed to decode");
}
