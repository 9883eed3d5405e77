//! Where in a JSON document the scan is, and whether the user wants what is there.

use crate::input::guess::json::{Path, is_row_key, survey};
use std::hash::{DefaultHasher, Hash, Hasher};

pub enum Place {
    /// At the path of the `--column` with this index.
    Wanted(usize),
    /// On the way there.
    Above(usize),
    Elsewhere,
}

struct Column {
    path: String,
    dead_ends: Vec<String>,
    /// A hash of its row keys in this document, if it has any.
    rows: Option<DefaultHasher>,
}

pub struct Keys {
    pub path: Path,
    columns: Vec<Column>,
}

impl Keys {
    /// `head` is the start of the file.
    pub fn new(head: &[u8], paths: &[String]) -> Self {
        let column = |path: &String| {
            let dead_ends = if path.contains('.') { survey(head, path).dead_ends } else { vec![] };
            Column { path: path.clone(), dead_ends, rows: None }
        };
        Self { path: Path::default(), columns: paths.iter().map(column).collect() }
    }

    pub fn place(&self) -> Place {
        let mut columns = 0..self.columns.len();
        if let Some(column) = columns.clone().find(|&column| self.is_at(column)) {
            return Place::Wanted(column);
        }
        columns.find(|&column| self.is_above(column)).map_or(Place::Elsewhere, Place::Above)
    }

    pub fn is_at(&self, column: usize) -> bool {
        self.path.is(&self.columns[column].path) && !self.is_astray(column)
    }

    pub fn is_above(&self, column: usize) -> bool {
        self.path.is_above(&self.columns[column].path) && !self.is_astray(column)
    }

    fn is_astray(&self, column: usize) -> bool {
        self.columns[column].dead_ends.iter().any(|end| self.path.passes_through(end))
    }

    /// Whether `key` names a row of a wanted column. If so, it is recorded.
    pub fn take_row_key(&mut self, key: &str) -> bool {
        if is_row_key(key)
            && let Place::Wanted(column) = self.place()
        {
            key.hash(self.columns[column].rows.get_or_insert_default());
            return true;
        }
        false
    }

    /// Ends a document. Returns whether the columns with row keys had the same ones, in one order.
    pub fn rows_agree(&mut self) -> bool {
        let mut hashes = self.columns.iter_mut().filter_map(|column| column.rows.take());
        let first = hashes.next().map(|hash| hash.finish());
        hashes.all(|hash| Some(hash.finish()) == first)
    }
}
