//! A sequence as a link: `#/sequence?s=…` holds its file, and `#/sequence?name=…` names a shipped one.

use super::file::MAX_BYTES;
use super::{Sequence, shipped};
use crate::request::{Code, Refusal, Request};
use crate::text::{Words, say};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

/// What stands in a link in place of a lesson.
pub const PAGE: &str = "sequence";

/// Base64 for addresses.
const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
/// Mail and chat take a sign at the end of a link for punctuation, so a letter comes last.
const END: char = 'z';

/// The same bits, in groups of another size. A last group that is not full is kept only on the way to smaller ones.
fn regrouped(groups: impl Iterator<Item = u8>, from: u32, to: u32) -> Vec<u8> {
    let (mut regrouped, mut bits, mut count) = (Vec::new(), 0u32, 0);
    for group in groups {
        (bits, count) = (bits << from | u32::from(group), count + from);
        while count >= to {
            count -= to;
            regrouped.push((bits >> count) as u8);
            bits &= (1 << count) - 1;
        }
    }
    regrouped.extend((count > 0 && to < from).then(|| (bits << (to - count)) as u8));
    regrouped
}

fn unpacked(text: &str) -> Option<String> {
    let sextet = |letter| ALPHABET.iter().position(|&known| known == letter).map(|at| at as u8);
    // A long link may have been wrapped on its way.
    let letters = text.trim_end().strip_suffix(END)?.bytes().filter(|letter| !letter.is_ascii_whitespace());
    let bytes = regrouped(letters.map(sextet).collect::<Option<Vec<_>>>()?.into_iter(), 6, 8);
    let file = decompress_to_vec_zlib_with_limit(&bytes, MAX_BYTES).ok()?;
    String::from_utf8(file).ok()
}

impl Sequence {
    pub fn link(&self, words: &Words) -> Request {
        let bytes = compress_to_vec_zlib(self.file(words).as_bytes(), 9);
        let letters =
            regrouped(bytes.into_iter(), 8, 6).into_iter().map(|at| char::from(ALPHABET[usize::from(at)]));
        Request::new(PAGE).with("s", letters.chain([END]).collect::<String>())
    }

    pub fn linked(link: &Request) -> Result<Self, Refusal> {
        match (link.get("s"), link.get("name")) {
            (None, Some(name)) => shipped(name),
            (packed, _) => {
                let file = packed
                    .and_then(unpacked)
                    .ok_or_else(|| Code::Input.of("s", say!("error-sequence-link")))?;
                Ok(Self::read(&file)?.0)
            }
        }
    }
}
