//! What the targets share whose files end in a checksum.

use listings::command::Convert;
use listings::envelope::close;
use listings::reader::Damage;

type Decompress = fn(&[u8]) -> Result<Vec<u8>, Damage>;

/// Tries `bytes` as a file, as a body under a true checksum, and as something to compress.
/// What is compressed is then changed in one byte, and given a true checksum again.
pub fn try_coder(name: &str, compress: Convert, decompress: Decompress, bytes: &[u8]) {
    let mut files = vec![bytes.to_vec(), close(name, bytes.to_vec())];
    if let Some((&[high, low, change], message)) = bytes.split_first_chunk() {
        let mut file = compress(message).unwrap();
        assert_eq!(decompress(&file).unwrap(), message);
        file.truncate(file.len() - 4);
        let place = usize::from(u16::from_be_bytes([high, low])) % file.len();
        file[place] ^= change;
        files.push(close(name, file));
    }
    for file in files {
        if let Err(damage) = decompress(&file) {
            assert!(damage.position <= 8 * file.len());
        }
    }
}
