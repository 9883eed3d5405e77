//! Whether a file is JSON with keys, and which keys it has. An array of numbers is read as a list.
//!
//! A *path* is the keys that lead to a value, joined by dots. Arrays add nothing to it. So in
//! `{"rows": [{"v": 10}, {"v": 21}]}` both numbers have the path `rows.v`.

use super::words::MAX_TITLES;
use crate::input::cells::{lines, unquoted};
use crate::input::number::{Number, count_digits};
use crate::input::tokens::{Token, Tokens};

/// A survey stops noting paths at this many.
const MOST_PATHS: usize = 64;

/// Nor does it note a longer path than this, which nobody would type.
const LONGEST_PATH: usize = 1000;

/// Whether `text` begins as `{"key":` does, inside any number of arrays.
pub fn has_keys(text: &[u8]) -> bool {
    let start = text.iter().position(|&byte| byte != b'[' && !byte.is_ascii_whitespace());
    let Some(object @ [b'{', ..]) = start.map(|start| &text[start..]) else { return false };
    let mut tokens = Tokens::default();
    tokens.next(object, false).is_ok()
        && matches!(tokens.next(object, false), Ok(Some((Token::Key(_), _))))
        && object[tokens.at..].trim_ascii_start().starts_with(b":")
}

/// Whether `text` is arrays with no keys, one or more. The last may be cut short.
pub fn is_arrays(text: &[u8]) -> bool {
    let mut tokens = Tokens::default();
    loop {
        match tokens.next(text, false) {
            Ok(Some((Token::Scalar, _))) if tokens.depth == 0 => return false,
            Ok(Some((Token::Object, _))) | Err(_) => return false,
            Ok(Some(_)) => {}
            Ok(None) if tokens.depth == 0 => {
                return text.trim_ascii_end().ends_with(b"]");
            }
            Ok(None) => return true,
        }
    }
}

/// How much of `text` is documents with keys. The last may be cut short.
pub fn length(text: &[u8]) -> usize {
    let (mut tokens, mut document) = (Tokens::default(), 0);
    loop {
        if tokens.depth == 0 {
            document = text.len() - text[tokens.at..].trim_ascii_start().len();
            if !has_keys(&text[document..]) {
                return document;
            }
        }
        match tokens.next(text, false) {
            Ok(Some(_)) => {}
            Ok(None) => return text.len(),
            Err(_) => return document,
        }
    }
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

/// An object that the survey is inside.
#[derive(Default)]
struct Object {
    /// The longest of its keys so far that leads to the column, as a path.
    lead: Option<String>,
    /// Whether its latest key may name a row.
    is_at_row: bool,
}

pub fn survey(text: &[u8], column: &str) -> Survey {
    let (mut survey, mut path, mut tokens) =
        (Survey::default(), Path::default(), Tokens::default());
    // `None` stands for an array.
    let mut open: Vec<Option<Object>> = Vec::new();
    while let Ok(Some((token, at))) = tokens.next(text, false) {
        let is_number = match token {
            Token::Array | Token::Object => {
                open.push(matches!(token, Token::Object).then(Object::default));
                continue;
            }
            Token::Key(key) => {
                let object = open.last_mut().and_then(Option::as_mut).expect("only it has keys");
                object.is_at_row = is_row_key(&key) && !path.is_root();
                path.enter(&key);
                if path.is(column) || path.is_above(column) {
                    survey.note_lead(&mut object.lead, &path.text);
                }
                continue;
            }
            Token::End => {
                open.pop();
                false
            }
            Token::Scalar => Number::parse(&text[unquoted(text, at)], None, false).is_ok(),
        };
        // A row's number belongs to the path above its key.
        let object = open.last().and_then(Option::as_ref);
        let is_row = object.is_some_and(|object| object.is_at_row);
        if is_row {
            path.leave();
        }
        if is_number {
            survey.note_number(&path);
        }
        if object.is_some() && !is_row {
            path.leave();
        }
    }
    survey
}

impl Survey {
    fn note_number(&mut self, path: &Path) {
        let has_room = self.numeric.len() < MOST_PATHS && path.text.len() <= LONGEST_PATH;
        if has_room && !self.numeric.contains(&path.text) {
            self.numeric.push(path.text.clone());
        }
    }

    /// Of two keys in one object that lead to the column, the shorter is a dead end.
    fn note_lead(&mut self, lead: &mut Option<String>, path: &str) {
        let other = lead.take().unwrap_or(path.into());
        let (shorter, longer) = (path.min(&other).to_owned(), path.max(&other).to_owned());
        if shorter != longer && !self.dead_ends.contains(&shorter) {
            self.dead_ends.push(shorter);
        }
        *lead = Some(longer);
    }
}
