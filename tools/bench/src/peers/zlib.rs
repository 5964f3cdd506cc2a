//! zlib's `Z_HUFFMAN_ONLY` as raw DEFLATE, with no wrapper and no checksum, and its gzip.
//! The safe wrappers of zlib do not offer that strategy.

use libz_sys as z;
use std::ffi::c_int;
use std::mem::MaybeUninit;

/// The window's bits, which also choose the wrapper; the memory level; and the strategy.
type Setting = (c_int, c_int, c_int);

pub const HUFFMAN_ONLY: Setting = (-15, 9, z::Z_HUFFMAN_ONLY);
/// With zlib's own defaults.
pub const GZIP: Setting = (16 + 15, 8, z::Z_DEFAULT_STRATEGY);
const SIZE: c_int = size_of::<z::z_stream>() as c_int;

/// Runs `work` on a stream from `input` to `output`, and gives the bytes written.
fn run(input: &[u8], output: &mut [u8], work: impl Fn(z::z_streamp) -> c_int) -> usize {
    let mut stream = MaybeUninit::<z::z_stream>::zeroed();
    let stream = stream.as_mut_ptr();
    // SAFETY: only plain fields are touched, and zlib never writes to its input.
    unsafe {
        (*stream).next_in = input.as_ptr().cast_mut();
        (*stream).avail_in = input.len() as _;
        (*stream).next_out = output.as_mut_ptr();
        (*stream).avail_out = output.len() as _;
        assert_eq!(work(stream), z::Z_STREAM_END, "zlib failed");
        (*stream).total_out as usize
    }
}

/// At level 6.
pub fn deflate(input: &[u8], output: &mut Vec<u8>, setting: Setting) {
    let (window, memory, strategy) = setting;
    output.resize(input.len() + input.len() / 1000 + 1024, 0);
    // SAFETY: the stream is zeroed but for its buffers, as zlib asks, and stays put.
    let size = run(input, output, |stream| unsafe {
        let (method, version) = (z::Z_DEFLATED, z::zlibVersion());
        z::deflateInit2_(stream, 6, method, window, memory, strategy, version, SIZE);
        let status = z::deflate(stream, z::Z_FINISH);
        z::deflateEnd(stream);
        status
    });
    output.truncate(size);
}

/// The output must have its right size already.
pub fn inflate(input: &[u8], output: &mut [u8], (window, ..): Setting) {
    // SAFETY: as in `deflate`.
    run(input, output, |stream| unsafe {
        z::inflateInit2_(stream, window, z::zlibVersion(), SIZE);
        let status = z::inflate(stream, z::Z_FINISH);
        z::inflateEnd(stream);
        status
    });
}
