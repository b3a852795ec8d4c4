//! Just enough of the zip format to write it.

use miniz_oxide::deflate::compress_to_vec;

/// Version 2.0, no flags, deflate, and midnight on 1 January 1980, so that the same files give the same bytes.
const METHOD_AND_DATE: [u16; 5] = [20, 0, 8, 0, 0x21];

fn crc32(bytes: &[u8]) -> u32 {
    let shifted = |crc: u32| (0..8).fold(crc, |crc, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1)));
    let table: Vec<_> = (0..256).map(shifted).collect();
    !bytes.iter().fold(!0, |crc, &byte| (crc >> 8) ^ table[usize::from(crc as u8 ^ byte)])
}

fn shorts(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

fn long(value: usize) -> [u8; 4] {
    (value as u32).to_le_bytes()
}

/// The names are in ASCII.
pub fn zip(files: &[(&str, &str)]) -> Vec<u8> {
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for (name, text) in files {
        let (name, data) = (name.as_bytes(), compress_to_vec(text.as_bytes(), 4));
        let sizes = [crc32(text.as_bytes()).to_le_bytes(), long(data.len()), long(text.len())].concat();
        let header = [shorts(&METHOD_AND_DATE), sizes, shorts(&[name.len() as u16, 0])].concat();
        // It has no comment, is on the first disk, and has no attributes.
        directory.extend(
            [b"PK\x01\x02", &shorts(&[20])[..], &header, &[0; 10], &long(archive.len()), name].concat(),
        );
        archive.extend([b"PK\x03\x04", &header[..], name, &data].concat());
    }
    let counts = shorts(&[0, 0, files.len() as u16, files.len() as u16]);
    let end = [b"PK\x05\x06", &counts[..], &long(directory.len()), &long(archive.len()), &[0; 2]].concat();
    [archive, directory, end].concat()
}

#[cfg(test)]
#[test]
fn the_checksum_is_the_standard_one() {
    assert_eq!(crc32(b"123456789"), 0xcbf4_3926);
}
