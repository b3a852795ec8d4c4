//! Seeded choices that come out the same on every platform. Links with a `seed` depend on them.

/// The generator SplitMix64.
pub struct Random(u64);

impl Random {
    /// Any text is a seed, a student's name too. It is hashed by FNV-1a.
    pub fn new(seed: &str) -> Self {
        Self(
            seed.trim().bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
                (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
            }),
        )
    }

    /// A number that stands for a text. Stored progress and drafts are filed under it, so it must not change.
    pub fn fingerprint(text: &str) -> u64 {
        Self::new(text).below(u64::MAX)
    }

    /// From 0 to `end` − 1.
    pub fn below(&mut self, end: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (z ^ z >> 31) % end
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for at in 1..items.len() {
            items.swap(at, self.below(at as u64 + 1) as usize);
        }
    }

    /// A number of exactly `length` digits. With `edgy`, most are at the edges where rare cases hide.
    pub fn digits(&mut self, length: usize, b: u64, edgy: bool) -> Vec<u32> {
        let edges = [0, 0, 1, b - 1, b - 1, b - 2, b / 2, b / 2, b / 2 - 1];
        let mut digit = |place: usize| loop {
            let digit = if edgy && self.below(5) > 0 { self.pick(&edges) } else { self.below(b) };
            if digit > 0 || place + 1 < length {
                break digit as u32;
            }
        };
        (0..length).map(&mut digit).collect()
    }
}
