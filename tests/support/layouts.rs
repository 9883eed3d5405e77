//! Regular ways to lay values out among padding.

use std::vec::Vec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Records of `size` values, whose first so many `percent` are zeros.
    Header {
        size: usize,
        percent: usize,
    },
    /// The same with the zeros last.
    Trailer {
        size: usize,
        percent: usize,
    },
    /// So many percent of the whole input are zeros, at its start or at its end.
    Start(usize),
    End(usize),
    /// An image with rows of this width, and a border of zeros an eighth as wide.
    Border(usize),
    /// So many interleaved channels, of which the first half are silent.
    Channels(usize),
}

use Layout::*;

impl Layout {
    pub fn all() -> Vec<Self> {
        let sizes = [256, 1000, 1024, 4096, 16_384].into_iter();
        let headers = sizes.flat_map(|size| [10, 30].map(|percent| Header { size, percent }));
        let others = [
            Header { size: 32_768, percent: 90 },
            Trailer { size: 4096, percent: 30 },
            Start(30),
            End(30),
            Border(1024),
            Border(1920),
            Channels(2),
            Channels(256),
        ];
        headers.chain(others).collect()
    }

    /// Whether the value at `index`, of `len`, is padding.
    pub fn pads(self, index: usize, len: usize) -> bool {
        match self {
            Header { size, percent } => 100 * (index % size) < percent * size,
            Trailer { size, percent } => 100 * (size - 1 - index % size) < percent * size,
            Start(percent) => 100 * index < percent * len,
            End(percent) => 100 * (len - 1 - index) < percent * len,
            Border(width) => {
                let (row, column) = (index / width, index % width);
                let from_edge = row.min(len / width - row).min(column).min(width - 1 - column);
                from_edge < width / 8
            }
            Channels(count) => index % count < count / 2,
        }
    }

    /// Writes the padding over `values`.
    pub fn pad<T: Default>(self, values: &mut [T]) {
        let len = values.len();
        for (index, value) in values.iter_mut().enumerate() {
            if self.pads(index, len) {
                *value = T::default();
            }
        }
    }
}

impl core::fmt::Display for Layout {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Header { size, percent } => write!(f, "header {percent}% of {size}"),
            Trailer { size, percent } => write!(f, "trailer {percent}% of {size}"),
            Start(percent) => write!(f, "first {percent}% padded"),
            End(percent) => write!(f, "last {percent}% padded"),
            Border(width) => write!(f, "border, {width} wide"),
            Channels(count) => write!(f, "{count} channels"),
        }
    }
}
