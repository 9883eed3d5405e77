//! The values under the chosen keys of JSON documents. No document is kept in memory.

use super::keys::{Keys, Place};
use crate::input::cells::unquoted;
use crate::input::found::Found;
use crate::input::guess::count::Seen;
use crate::input::options::Options;
use crate::input::remark::{Fault, Remark, quote, remark};
use crate::input::text::Text;
use crate::input::tokens::{Token, Tokens};
use std::ops::Range;

/// Advice is tried on so much of a file's start.
const HEAD: usize = 1 << 20;

pub struct Json {
    pub seen: Seen,
    /// The start of the file, to try advice on.
    pub head: Text<'static>,
    tokens: Tokens,
    keys: Keys,
    /// The arrays and objects round the next token.
    open: Vec<Open>,
    /// With several `--column`s, the one that each number of this document belongs to.
    pub owners: Vec<usize>,
}

enum Open {
    Array,
    Object {
        /// For each column, how many of this object's keys lead to it.
        leads: Vec<usize>,
        has_other_keys: bool,
        /// Whether the latest key names a row, and so adds nothing to the path.
        is_at_row: bool,
    },
}

impl Json {
    pub fn new(text: &Text, options: &Options) -> Self {
        let head = &text.window[..text.window.len().min(HEAD)];
        Self {
            seen: Seen { only_values: true, ..Seen::default() },
            head: Text::of(head, text.ended && head.len() == text.window.len()),
            tokens: Tokens::default(),
            keys: Keys::new(&text.window, options.columns),
            open: Vec::new(),
            owners: Vec::new(),
        }
    }

    /// Reads the tokens that are whole, and returns where they end.
    pub fn scan(
        &mut self,
        text: &Text,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Fault> {
        if options.columns.is_empty() {
            let message = "this is JSON with keys, so one must hold a list of whole numbers";
            return Err(remark(0..0, message).into());
        }
        while let Some((token, at)) = self.tokens.next(&text.window, text.ended)? {
            match token {
                Token::Key(key) => self.take_key(&key),
                Token::Array => self.open_array(at)?,
                Token::Object => {
                    let leads = vec![0; options.columns.len()];
                    self.open.push(Open::Object { leads, has_other_keys: false, is_at_row: false });
                }
                Token::Scalar => {
                    self.take_scalar(&text.window, at.clone(), options, found)?;
                    self.end_value(at, options, found)?;
                }
                Token::End => {
                    self.close(options.columns).map_err(|fault| remark(at.clone(), fault))?;
                    self.end_value(at, options, found)?;
                }
            }
        }
        // The last byte stays, for the message if the file ends there.
        let used = self.tokens.at.saturating_sub(1);
        self.tokens.at -= used;
        Ok(used)
    }

    fn take_key(&mut self, key: &str) {
        let Some(Open::Object { leads, has_other_keys, is_at_row }) = self.open.last_mut() else {
            unreachable!("only an object has keys");
        };
        *is_at_row = self.keys.take_row_key(key);
        if !*is_at_row {
            *has_other_keys = true;
            self.keys.path.enter(key);
            for (column, count) in leads.iter_mut().enumerate() {
                *count += usize::from(self.keys.is_at(column) || self.keys.is_above(column));
            }
        }
    }

    fn open_array(&mut self, at: Range<usize>) -> Result<(), Remark> {
        let is_in_list =
            matches!(self.open.last(), Some(Open::Array | Open::Object { is_at_row: true, .. }));
        if is_in_list && matches!(self.keys.place(), Place::Wanted(_)) {
            return Err(remark(at, "opens a list within a list. Give one list"));
        }
        self.open.push(Open::Array);
        Ok(())
    }

    fn take_scalar(
        &mut self,
        text: &[u8],
        at: Range<usize>,
        options: &Options,
        found: &mut Found,
    ) -> Result<(), Fault> {
        match self.keys.place() {
            Place::Wanted(column) => {
                let inside = unquoted(text, at.clone());
                if inside.is_empty() || &text[at.clone()] == b"null" {
                    return Err(remark(at, "is a missing value. Fill it in or remove it").into());
                }
                if options.columns.len() > 1 {
                    self.owners.try_reserve(1)?;
                    self.owners.push(column);
                }
                found.take(text, inside, options.commas, false)
            }
            Place::Above(column) => {
                let key = quote(options.columns[column].as_bytes());
                Err(remark(at, format!("is no JSON object, so it has no key {key}")).into())
            }
            Place::Elsewhere => Ok(()),
        }
    }

    /// Ends an array or an object. An object on the way to a column must lead there once.
    fn close(&mut self, columns: &[String]) -> Result<(), String> {
        let Some(Open::Object { leads, has_other_keys, .. }) = self.open.pop() else {
            return Ok(());
        };
        if has_other_keys && matches!(self.keys.place(), Place::Wanted(_)) {
            return Err("ends a JSON object, where a number is wanted".into());
        }
        let lacks_one_lead = |&column: &usize| leads[column] != 1 && self.keys.is_above(column);
        let Some(column) = (0..columns.len()).find(lacks_one_lead) else { return Ok(()) };
        Err(match (leads[column], quote(columns[column].as_bytes())) {
            (0, key) => format!("ends a JSON object that has no key {key}"),
            (_, key) => format!("ends a JSON object that has the key {key} twice"),
        })
    }

    /// Goes on after the value whose last token is at `end`.
    fn end_value(
        &mut self,
        end: Range<usize>,
        options: &Options,
        found: &mut Found,
    ) -> Result<(), Fault> {
        match self.open.last() {
            Some(Open::Object { is_at_row: false, .. }) => self.keys.path.leave(),
            None if options.columns.len() > 1 => {
                self.interleave(options.columns.len(), end, found)?
            }
            _ => {}
        }
        Ok(())
    }

    /// Puts a document's numbers in the order of vectors: `{"x": [1, 2], "y": [3, 4]}` is 1 3 2 4.
    fn interleave(
        &mut self,
        rank: usize,
        end: Range<usize>,
        found: &mut Found,
    ) -> Result<(), Fault> {
        let mut counts: Vec<usize> = vec![0; rank];
        // Each number's column gives way to its place.
        for owner in &mut self.owners {
            counts[*owner] += 1;
            *owner += (counts[*owner] - 1) * rank;
        }
        let problem = if counts.iter().any(|&count| count != counts[0]) {
            "have different counts of values"
        } else if !self.keys.rows_agree() {
            "do not have the same rows in the same order. Sort them alike"
        } else {
            found.numbers.rearrange_last(&self.owners)?;
            self.owners.clear();
            return Ok(());
        };
        Err(remark(end, format!("ends JSON whose chosen keys {problem}")).into())
    }
}
