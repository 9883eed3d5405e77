//! The values under the chosen keys of JSON documents: one, or one after another as in JSON Lines.
//!
//! serde_json checks the syntax and bounds the nesting. No document is kept in memory.

use super::feed::{Bytes, Feed};
use super::keys::{Keys, Place};
use crate::input::cells::unquoted;
use crate::input::found::Found;
use crate::input::guess::count::Seen;
use crate::input::number::Number;
use crate::input::options::Options;
use crate::input::remark::{NO_MEMORY, Remark, quote, remark};
use crate::input::text::Text;
use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::cell::RefCell;
use std::ops::Range;

/// serde_json's own limit.
const DEEPEST: usize = 127;

pub struct Json {
    pub seen: Seen,
    keys: RefCell<Keys>,
    /// With several `--column`s, the one that each number of this document belongs to.
    owners: RefCell<Vec<usize>>,
}

impl Json {
    pub fn new() -> Self {
        let seen = Seen { only_values: true, ..Seen::default() };
        Self { seen, keys: RefCell::default(), owners: RefCell::default() }
    }

    /// Reads documents until the window is used up, and returns how much of it that was.
    pub fn scan(
        &self,
        text: &mut Text,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Remark> {
        let feed = RefCell::new(Feed { text, found, options, at: 0, failure: None });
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
        let parsed =
            Node { json: self, feed, is_element: false, lists: 0 }.deserialize(&mut parser);
        let feed = &mut *feed.borrow_mut();
        let last_byte = feed.at.saturating_sub(1)..feed.at;
        if let Err(error) = parsed {
            return Err(feed.failure.take().unwrap_or_else(|| malformed(last_byte, &error)));
        }
        if feed.options.columns.is_empty() {
            let advice = self.keys.borrow().advice();
            let numbers = if advice.is_some() { "" } else { ", and none of them has a number" };
            return Err(Remark {
                advice,
                ..remark(last_byte, format!("ends JSON that has keys{numbers}"))
            });
        }
        self.interleave(feed, last_byte)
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
        feed.found.numbers.rearrange_last(&places).map_err(|_| remark(end, NO_MEMORY))
    }
}

fn malformed(at: Range<usize>, error: &serde_json::Error) -> Remark {
    // Its own line and column count from the start of this document, not of the file.
    let full = error.to_string();
    let reason = full.split(" at line ").next().unwrap_or_default();
    match reason {
        "recursion limit exceeded" => {
            remark(at, format!("is past the limit of {DEEPEST} levels of JSON"))
        }
        _ if error.is_eof() => {
            remark(at, "ends the file inside JSON. Check that the file is whole")
        }
        _ => remark(at, format!("is not valid JSON: {reason}")),
    }
}

/// One value of a document, which is about to be read.
#[derive(Clone, Copy)]
struct Node<'a, 'b, 'file> {
    json: &'a Json,
    feed: &'a RefCell<Feed<'b, 'file>>,
    /// In an array, serde_json has taken the first byte already, to see that it is no `]`.
    is_element: bool,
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

    /// An error about the byte that was read last.
    fn stop_here<E: Error>(&self, message: String, advice: Option<String>) -> E {
        let at = self.feed.borrow().at;
        self.stop(Remark { advice, ..remark(at - 1..at, message) })
    }

    /// Deals with the number, string, `null`, `true` or `false` that began at `start`.
    fn scalar(&self, start: usize) -> Result<(), Remark> {
        let Feed { text, found, options, at, .. } = &mut *self.feed.borrow_mut();
        let (text, mut keys) = (&text.window, self.json.keys.borrow_mut());
        // serde_json finds a number's end by taking the byte after it.
        let overshot = text[start] != b'"' && !text[*at - 1].is_ascii_alphanumeric();
        let token = start..*at - usize::from(overshot);
        let inside = unquoted(text, token.clone());
        match keys.place(options.columns) {
            Place::Wanted(_) if inside.is_empty() || &text[token.clone()] == b"null" => {
                Err(remark(token, "is a missing value. Fill it in or remove it"))
            }
            Place::Wanted(column) => {
                if options.columns.len() > 1 {
                    self.json.owners.borrow_mut().push(column);
                }
                found.take(text, inside, options.commas, false)
            }
            Place::Above(column) => {
                let key = quote(options.columns[column].as_bytes());
                Err(remark(token, format!("is no JSON object, so it has no key {key}")))
            }
            Place::Elsewhere => {
                if found.count == 0 && Number::parse(&text[inside], None, false).is_ok() {
                    keys.note_number();
                }
                Ok(())
            }
        }
    }
}

impl<'de> DeserializeSeed<'de> for Node<'_, '_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        let from = self.feed.borrow().at - usize::from(self.is_element);
        let start = self.feed.borrow_mut().next_value(from);
        let start = start.map_err(|failure| self.stop(failure))?;
        let first_byte = start.map(|start| self.feed.borrow().text.window[start]);
        match (start, first_byte) {
            (None, _) | (_, Some(b'[' | b'{')) => parser.deserialize_any(self),
            (Some(start), _) => {
                parser.deserialize_ignored_any(IgnoredAny)?;
                self.scalar(start).map_err(|failure| self.stop(failure))
            }
        }
    }
}

impl<'de> Visitor<'de> for Node<'_, '_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut array: A) -> Result<(), A::Error> {
        if self.lists > 0
            && matches!(self.json.keys.borrow().place(self.columns()), Place::Wanted(_))
        {
            return Err(self.stop_here("opens a list within a list. Give one list".into(), None));
        }
        let element = Node { is_element: true, lists: self.lists + 1, ..self };
        while array.next_element_seed(element)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let (columns, keys) = (self.columns(), &self.json.keys);
        // For each column, how many of this object's keys lead to it.
        let mut leads: Vec<usize> = vec![0; columns.len()];
        let mut has_other_keys = false;
        while let Some(key) = object.next_key::<String>()? {
            if keys.borrow().is_row_number(&key, columns) {
                object.next_value_seed(Node {
                    is_element: false,
                    lists: self.lists + 1,
                    ..self
                })?;
                continue;
            }
            has_other_keys = true;
            let outer = keys.borrow_mut().enter(&key);
            for (count, column) in leads.iter_mut().zip(columns) {
                *count += usize::from(keys.borrow().is_at_or_above(column));
            }
            object.next_value_seed(Node { is_element: false, lists: 0, ..self })?;
            keys.borrow_mut().leave(outer);
        }

        let keys = keys.borrow();
        if has_other_keys && matches!(keys.place(columns), Place::Wanted(_)) {
            return Err(self
                .stop_here("ends a JSON object, where a number is wanted".into(), keys.advice()));
        }
        match leads
            .iter()
            .zip(columns)
            .find(|&(&count, column)| count != 1 && keys.is_above(column))
        {
            Some((0, column)) => {
                let advice = keys.advice().filter(|_| self.feed.borrow().found.count == 0);
                Err(self.stop_here(
                    format!("ends a JSON object that has no key {}", quote(column.as_bytes())),
                    advice,
                ))
            }
            Some((_, column)) => Err(self.stop_here(
                format!("ends a JSON object that has the key {} twice", quote(column.as_bytes())),
                None,
            )),
            None => Ok(()),
        }
    }
}
