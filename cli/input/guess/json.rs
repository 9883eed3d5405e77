//! Whether a file is JSON with keys, and which keys it has. An array of numbers is read as a list.
//!
//! A *path* is the keys that lead to a value, joined by dots. Arrays add nothing to it. So in
//! `{"rows": [{"v": 10}, {"v": 21}]}` both numbers have the path `rows.v`.

use super::words::MAX_TITLES;
use crate::input::cells::lines;
use crate::input::number::{Number, count_digits};
use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// A survey stops noting paths at this many.
const MOST_PATHS: usize = 64;

/// Whether `text` begins as `{"key":` does, inside any number of arrays.
pub fn has_keys(text: &[u8]) -> bool {
    let start = text.iter().position(|&byte| byte != b'[' && !byte.is_ascii_whitespace());
    let Some([b'{', inside @ ..]) = start.map(|start| &text[start..]) else { return false };
    let mut strings = serde_json::Deserializer::from_slice(inside).into_iter::<String>();
    matches!(strings.next(), Some(Ok(_)))
        && inside[strings.byte_offset()..].trim_ascii_start().starts_with(b":")
}

/// How much of `text` is documents with keys. The last may be cut short.
pub fn length(text: &[u8]) -> usize {
    let mut rest = text.trim_ascii_start();
    while has_keys(rest) {
        let mut documents = serde_json::Deserializer::from_slice(rest).into_iter::<IgnoredAny>();
        match documents.next() {
            Some(Err(error)) if !error.is_eof() => break,
            Some(Ok(_)) => rest = rest[documents.byte_offset()..].trim_ascii_start(),
            _ => return text.len(),
        }
    }
    text.len() - rest.len()
}

/// Where the JSON starts, if all the file's data is JSON with some other text round it.
pub fn among_other_text(text: &[u8]) -> Option<usize> {
    let mut starts = lines(text, 0, false).take(MAX_TITLES).map(|line| line.start);
    let start = starts.find(|&start| has_keys(&text[start..]))?;
    let end = start + length(&text[start..]);
    let has_other_text = start > 0 || end < text.len();
    (end > start && has_other_text && count_digits(&text[end..]) == 0).then_some(start)
}

/// Whether `text` has the last key of one of these paths, in quotes.
pub fn mentions(text: &[u8], paths: &[String]) -> bool {
    paths.iter().filter_map(|path| path.rsplit('.').next()).any(|key| {
        let quoted = format!("\"{key}\"");
        text.windows(quoted.len()).any(|part| part == quoted.as_bytes())
    })
}

/// pandas writes a column as `{"v": {"0": 10, "1": 21}}`. Such keys stand for an array's places.
pub fn is_row_key(key: &str) -> bool {
    !key.is_empty() && count_digits(key.as_bytes()) == key.len()
}

#[derive(Default)]
pub struct Path {
    pub text: String,
    /// The length of the text before each key. An empty key is a key too.
    outer: Vec<usize>,
}

impl Path {
    pub fn is_root(&self) -> bool {
        self.outer.is_empty()
    }

    pub fn enter(&mut self, key: &str) {
        let dot = if self.is_root() { "" } else { "." };
        self.outer.push(self.text.len());
        self.text.extend([dot, key]);
    }

    pub fn leave(&mut self) {
        self.text.truncate(self.outer.pop().unwrap_or(0));
    }

    /// Whether this is `other`, or has come by way of it.
    pub fn passes_through(&self, other: &str) -> bool {
        let mut ends = self.outer.iter().skip(1).copied().chain([self.text.len()]);
        !self.is_root() && self.text.starts_with(other) && ends.any(|end| end == other.len())
    }

    pub fn is(&self, column: &str) -> bool {
        !self.is_root() && self.text == column
    }

    /// Whether more keys would make this the path `column`.
    pub fn is_above(&self, column: &str) -> bool {
        self.is_root() || column.strip_prefix(&self.text).is_some_and(|rest| rest.starts_with('.'))
    }
}

/// What the start of a file shows of its keys.
#[derive(Default)]
pub struct Survey {
    /// The first paths that have a number.
    pub numeric: Vec<String>,
    /// Paths that only seem to lead to the column, since a longer key beside them does:
    /// `v`, for the column `v.1` of `{"v": 0, "v.1": 10}`.
    pub dead_ends: Vec<String>,
}

pub fn survey(text: &[u8], column: &str) -> Survey {
    let mut walk = Walk { column, path: Path::default(), survey: Survey::default() };
    let mut parser = serde_json::Deserializer::from_slice(text);
    while (&mut walk).deserialize(&mut parser).is_ok() {}
    // It may have stopped at a number that is too long for a float.
    walk.note_number();
    walk.survey
}

struct Walk<'a> {
    column: &'a str,
    path: Path,
    survey: Survey,
}

impl Walk<'_> {
    fn note_number(&mut self) {
        let (path, numeric) = (&self.path, &mut self.survey.numeric);
        if !path.is_root() && numeric.len() < MOST_PATHS && !numeric.contains(&path.text) {
            numeric.push(path.text.clone());
        }
    }
}

impl<'de> DeserializeSeed<'de> for &mut Walk<'_> {
    type Value = bool;

    /// Returns whether the value is one number.
    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<bool, D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Walk<'_> {
    type Value = bool;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<bool, E> {
        Ok(false)
    }

    fn visit_bool<E>(self, _: bool) -> Result<bool, E> {
        Ok(false)
    }

    fn visit_i64<E>(self, _: i64) -> Result<bool, E> {
        Ok(true)
    }

    fn visit_u64<E>(self, _: u64) -> Result<bool, E> {
        Ok(true)
    }

    fn visit_f64<E>(self, _: f64) -> Result<bool, E> {
        Ok(true)
    }

    fn visit_str<E>(self, text: &str) -> Result<bool, E> {
        Ok(Number::parse(text.trim().as_bytes(), None, false).is_ok())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut array: A) -> Result<bool, A::Error> {
        while let Some(is_number) = array.next_element_seed(&mut *self)? {
            if is_number {
                self.note_number();
            }
        }
        Ok(false)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<bool, A::Error> {
        // The longest of this object's keys so far that leads to the column, as a path.
        let mut lead: Option<String> = None;
        while let Some(key) = object.next_key::<String>()? {
            let is_row = is_row_key(&key) && !self.path.is_root();
            self.path.enter(&key);
            if self.path.is(self.column) || self.path.is_above(self.column) {
                let this = self.path.text.clone();
                let other = lead.take().unwrap_or(this.clone());
                let (shorter, longer) = (other.clone().min(this.clone()), other.max(this));
                if shorter != longer && !self.survey.dead_ends.contains(&shorter) {
                    self.survey.dead_ends.push(shorter);
                }
                lead = Some(longer);
            }
            let is_number = object.next_value_seed(&mut *self)?;
            if is_number && !is_row {
                self.note_number();
            }
            self.path.leave();
            if is_number && is_row {
                self.note_number();
            }
        }
        Ok(false)
    }
}
