//! The values under the chosen keys of JSON documents: one, or one after another as in JSON Lines.
//!
//! No document is kept in memory. One habit of serde_json is relied on, and `tests/cli/json.rs` pins
//! it: it reads nothing past a document's end, which would hold up a stream.

use super::feed::{Bytes, Feed};
use super::keys::{Keys, Place};
use crate::input::cells::unquoted;
use crate::input::found::Found;
use crate::input::guess::count::Seen;
use crate::input::options::Options;
use crate::input::remark::{NO_MEMORY, Remark, quote, remark};
use crate::input::text::Text;
use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::cell::RefCell;
use std::ops::Range;

/// The most arrays and objects round a value. serde_json allows no more.
const DEEPEST: usize = 127;

pub const CUT_SHORT: &str = "ends the file inside JSON. Check that the file is whole";

pub struct Json {
    pub seen: Seen,
    /// The start of the file, to try advice on, and whether that is all of it.
    pub head: Vec<u8>,
    pub head_is_whole: bool,
    keys: RefCell<Keys>,
    /// With several `--column`s, the one that each number of this document belongs to.
    owners: RefCell<Vec<usize>>,
}

impl Json {
    pub fn new(text: &Text, options: &Options) -> Self {
        Self {
            seen: Seen { only_values: true, ..Seen::default() },
            head: text.window.clone(),
            head_is_whole: text.ended,
            keys: Keys::new(&text.window, options.columns).into(),
            owners: RefCell::default(),
        }
    }

    /// Reads documents until the window is used up, and returns how much of it that was.
    pub fn scan(
        &self,
        text: &mut Text,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Remark> {
        if options.columns.is_empty() {
            return Err(remark(
                0..0,
                "this is JSON with keys, so one must hold a list of whole numbers",
            ));
        }
        let feed = RefCell::new(Feed { text, found, options, at: 0, cursor: 0, failure: None });
        loop {
            let (used, goes_on) = {
                let Feed { text, at, .. } = &*feed.borrow();
                let rest = &text.window[*at..];
                match rest.trim_ascii_start() {
                    [] => (text.window.len(), false),
                    // A stream's caller must see the values so far, before a read that may wait.
                    _ => (*at, *at == 0 || text.ended || rest.contains(&b'}')),
                }
            };
            if !goes_on {
                return Ok(used);
            }
            self.document(&feed)?;
        }
    }

    fn document(&self, feed: &RefCell<Feed>) -> Result<(), Remark> {
        let mut parser = serde_json::Deserializer::from_reader(Bytes(feed));
        let parsed = Node { json: self, feed, depth: 0, lists: 0 }.deserialize(&mut parser);
        let feed = &mut *feed.borrow_mut();
        match (parsed, feed.failure.take()) {
            (Ok(()), _) => {
                feed.at = feed.cursor;
                self.interleave(feed, feed.cursor - 1..feed.cursor)
            }
            (Err(_), Some(failure)) => Err(failure),
            (Err(error), None) if error.is_eof() => {
                let end = feed.text.window.len();
                Err(remark(end.saturating_sub(1)..end, CUT_SHORT))
            }
            (Err(_), None) => Err(feed.fault().unwrap_or_else(|failure| failure)),
        }
    }

    /// Puts this document's numbers in the order of vectors: `{"x": [1, 2], "y": [3, 4]}` is 1 3 2 4.
    fn interleave(&self, feed: &mut Feed, end: Range<usize>) -> Result<(), Remark> {
        let (owners, rank) = (self.owners.take(), feed.options.columns.len());
        if rank == 1 {
            return Ok(());
        }
        let mut counts: Vec<usize> = vec![0; rank];
        let mut place = |owner: usize| {
            counts[owner] += 1;
            (counts[owner] - 1) * rank + owner
        };
        let places: Vec<usize> = owners.into_iter().map(&mut place).collect();
        if counts.iter().any(|&count| count != counts[0]) {
            return Err(remark(end, "ends JSON whose chosen keys have different counts of values"));
        }
        if !self.keys.borrow_mut().rows_agree() {
            let message = "ends JSON whose chosen keys do not have the same rows in the same order. Sort them alike";
            return Err(remark(end, message));
        }
        feed.found.numbers.rearrange_last(&places).map_err(|_| remark(end, NO_MEMORY))
    }
}

/// One value of a document, which is about to be read.
#[derive(Clone, Copy)]
struct Node<'a, 'b, 'file> {
    json: &'a Json,
    feed: &'a RefCell<Feed<'b, 'file>>,
    /// How many arrays and objects are round it.
    depth: usize,
    /// How many arrays have opened since the latest key.
    lists: usize,
}

impl<'b> Node<'_, 'b, '_> {
    fn columns(&self) -> &'b [String] {
        self.feed.borrow().options.columns
    }

    /// Stops serde_json, and keeps the reason.
    fn stop<E: Error>(&self, failure: Remark) -> E {
        self.feed.borrow_mut().failure = Some(failure);
        E::custom("stopped")
    }

    /// Passes the next token, and returns where it is.
    fn pass(&self) -> Range<usize> {
        self.feed.borrow_mut().pass()
    }

    /// Deals with the number, string, `null`, `true` or `false` at `token`.
    fn scalar(&self, token: Range<usize>) -> Result<(), Remark> {
        let Feed { text, found, options, .. } = &mut *self.feed.borrow_mut();
        let text = &text.window;
        match self.json.keys.borrow().place() {
            Place::Wanted(column) => {
                let inside = unquoted(text, token.clone());
                if inside.is_empty() || &text[token.clone()] == b"null" {
                    return Err(remark(token, "is a missing value. Fill it in or remove it"));
                }
                if options.columns.len() > 1 {
                    self.json.owners.borrow_mut().push(column);
                }
                found.take(text, inside, options.commas, false)
            }
            Place::Above(column) => {
                let key = quote(options.columns[column].as_bytes());
                Err(remark(token, format!("is no JSON object, so it has no key {key}")))
            }
            Place::Elsewhere => Ok(()),
        }
    }
}

impl<'de> DeserializeSeed<'de> for Node<'_, '_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        let first_byte = self.feed.borrow_mut().peek();
        if !matches!(first_byte.map_err(|failure| self.stop(failure))?, Some(b'[' | b'{')) {
            parser.deserialize_ignored_any(IgnoredAny)?;
            return self.scalar(self.pass()).map_err(|failure| self.stop(failure));
        }
        if self.depth == DEEPEST {
            let message = format!("is past the limit of {DEEPEST} levels of JSON");
            return Err(self.stop(remark(self.pass(), message)));
        }
        parser.deserialize_any(Node { depth: self.depth + 1, ..self })
    }
}

impl<'de> Visitor<'de> for Node<'_, '_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut array: A) -> Result<(), A::Error> {
        let opening = self.pass();
        if self.lists > 0 && matches!(self.json.keys.borrow().place(), Place::Wanted(_)) {
            return Err(self.stop(remark(opening, "opens a list within a list. Give one list")));
        }
        while array.next_element_seed(Node { lists: self.lists + 1, ..self })?.is_some() {}
        self.pass();
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        self.pass();
        let (columns, keys) = (self.columns(), &self.json.keys);
        // For each column, how many of this object's keys lead to it.
        let mut leads: Vec<usize> = vec![0; columns.len()];
        let mut has_other_keys = false;
        while let Some(key) = object.next_key::<String>()? {
            self.pass();
            if keys.borrow_mut().take_row_key(&key) {
                object.next_value_seed(Node { lists: self.lists + 1, ..self })?;
                continue;
            }
            has_other_keys = true;
            keys.borrow_mut().path.enter(&key);
            for (column, count) in leads.iter_mut().enumerate() {
                let keys = keys.borrow();
                *count += usize::from(keys.is_at(column) || keys.is_above(column));
            }
            object.next_value_seed(Node { lists: 0, ..self })?;
            keys.borrow_mut().path.leave();
        }

        let (closing, keys) = (self.pass(), keys.borrow());
        let lacks_one_lead = |&column: &usize| leads[column] != 1 && keys.is_above(column);
        let fault = if has_other_keys && matches!(keys.place(), Place::Wanted(_)) {
            "ends a JSON object, where a number is wanted".into()
        } else if let Some(column) = (0..columns.len()).find(lacks_one_lead) {
            match (leads[column], quote(columns[column].as_bytes())) {
                (0, key) => format!("ends a JSON object that has no key {key}"),
                (_, key) => format!("ends a JSON object that has the key {key} twice"),
            }
        } else {
            return Ok(());
        };
        Err(self.stop(remark(closing, fault)))
    }
}
