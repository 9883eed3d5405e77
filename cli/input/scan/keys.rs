//! Where in a JSON document the scan is, and whether the user wants what is there.
//!
//! A *path* is the keys that lead to a value, joined by dots. Arrays add nothing to it. So in
//! `{"rows": [{"v": 10}, {"v": 21}]}` both numbers have the path `rows.v`.

use crate::input::remark::quote;

/// A message lists keys until it is about this long.
const LONGEST_LIST: usize = 200;

pub enum Place {
    /// At the path of the `--column` with this index.
    Wanted(usize),
    /// On the way there.
    Above(usize),
    Elsewhere,
}

#[derive(Default)]
pub struct Keys {
    path: String,
    /// The first few paths that had numbers, quoted, for messages.
    numeric: Vec<String>,
}

impl Keys {
    /// Steps into `key`. Returns what [`Self::leave`] needs to step out.
    pub fn enter(&mut self, key: &str) -> usize {
        let length = self.path.len();
        if length > 0 {
            self.path.push('.');
        }
        self.path.push_str(key);
        length
    }

    pub fn leave(&mut self, length: usize) {
        self.path.truncate(length);
    }

    /// pandas writes a column as `{"v": {"0": 10, "1": 21}}`. Such keys stand for an array.
    pub fn is_row_number(&self, key: &str, columns: &[String]) -> bool {
        let is_number = !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_digit());
        is_number && !self.path.is_empty() && !matches!(self.place(columns), Place::Above(_))
    }

    pub fn place(&self, columns: &[String]) -> Place {
        if let Some(index) = columns.iter().position(|column| *column == self.path) {
            return Place::Wanted(index);
        }
        columns
            .iter()
            .position(|column| self.is_above(column))
            .map_or(Place::Elsewhere, Place::Above)
    }

    pub fn is_above(&self, column: &str) -> bool {
        self.path.is_empty()
            || column.strip_prefix(&self.path).is_some_and(|rest| rest.starts_with('.'))
    }

    pub fn is_at_or_above(&self, column: &str) -> bool {
        self.path == column || !self.path.is_empty() && self.is_above(column)
    }

    pub fn note_number(&mut self) {
        let is_full = self.numeric.iter().map(String::len).sum::<usize>() > LONGEST_LIST;
        if !is_full
            && let quoted = quote(self.path.as_bytes())
            && !self.numeric.contains(&quoted)
        {
            self.numeric.push(quoted);
        }
    }

    /// Advice that names the keys with numbers.
    pub fn advice(&self) -> Option<String> {
        let keys = self.numeric.join(", ");
        (!keys.is_empty())
            .then(|| format!("Give --column one of these keys, which have numbers: {keys}"))
    }
}
