//! The numbers in one JSON value: a number, a number in a string, an array of those, or pandas'
//! `{"0": 10, "1": 21}`.

use crate::input::error::{Error, Place, Result, quote};
use crate::input::found::Found;
use crate::input::number::{Flaw, Spelling};
use crate::input::options::Options;
use crate::input::store::Value;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::cell::{Cell, RefCell};
use std::fmt;
use std::hash::Hash;

/// `serde_json` passes a number that is no 64-bit integer as a map with this key, and its text.
const NUMBER_KEY: &[u8] = b"$serde_json::private::Number";

pub const CUT_SHORT: &str = "the JSON ends too early. Check that the file is whole";

/// Holds our own error while `serde_json` returns from its calls and finds the line and column.
#[derive(Default)]
pub struct Fault(Cell<Option<Error>>);

impl Fault {
    fn raise<E: de::Error>(&self, error: Error) -> E {
        self.0.set(Some(error));
        E::custom("")
    }

    /// The error to give for the one with which the parser has stopped.
    pub fn explain(&self, error: serde_json::Error) -> Error {
        let (line, column, message) = (error.line(), error.column(), error.to_string());
        let message = message.rsplit_once(" at line ").map_or("", |(start, _)| start);
        let refuse = |cause: &str| Place::default().refuse(cause);
        let mut error = match self.0.take() {
            Some(ours) => ours,
            None if error.is_io() => return std::io::Error::from(error).into(),
            None if error.is_eof() => refuse(CUT_SHORT),
            None if error.is_data() => refuse(message),
            None if ["expected value", "invalid number"].contains(&message) => refuse(
                "this is not valid JSON, which has no NaN, Infinity, bare text or stray comma",
            ),
            None => refuse(&format!("this is not valid JSON: {message}")),
        };
        if let Error::Refused(refusal) = &mut error {
            // At column 0 the parser has just looked at the end of the line before.
            refusal.place.line = line - usize::from(line > 1 && column == 0);
            refusal.place.column = column;
        }
        error
    }
}

/// Adds the numbers of one value to `found`, and returns how many stood in no array.
#[derive(Clone, Copy)]
pub struct Values<'a> {
    pub found: &'a RefCell<Found>,
    pub options: &'a Options<'a>,
    pub fault: &'a Fault,
    /// How many more levels of arrays may open.
    pub levels: usize,
    /// How many numbers each array must have, if it has any. An outermost one may have a multiple.
    pub width: Option<usize>,
}

impl Values<'_> {
    fn push<E: de::Error>(self, text: &str, is_quoted: bool) -> Result<usize, E> {
        // What the user has said of commas is not about JSON's own numbers.
        let options =
            Options { commas: self.options.commas.filter(|_| is_quoted), ..*self.options };
        let spelling = Spelling::new(&options, !is_quoted);
        let pushed = self.found.borrow_mut().push_cell(text.as_bytes(), spelling);
        pushed.map(|()| 1).map_err(|flaw| self.explain(flaw, text))
    }

    fn explain<E: de::Error>(self, flaw: Flaw, text: &str) -> E {
        self.fault.raise(flaw.at(0, 0, text.as_bytes()))
    }
}

impl<'de> DeserializeSeed<'de> for Values<'_> {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<usize, D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Values<'_> {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a whole number in this JSON")
    }

    #[inline]
    fn visit_i64<E: de::Error>(self, value: i64) -> Result<usize, E> {
        let Some(short) = Value::short(value) else { return self.push(&value.to_string(), false) };
        let pushed = self.found.borrow_mut().push(short);
        pushed.map(|()| 1).map_err(|flaw| self.explain(flaw, &value.to_string()))
    }

    #[inline]
    fn visit_u64<E: de::Error>(self, value: u64) -> Result<usize, E> {
        let as_text = |_| self.push(&value.to_string(), false);
        i64::try_from(value).map_or_else(as_text, |value| self.visit_i64(value))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<usize, E> {
        self.push(text, true)
    }

    fn visit_unit<E: de::Error>(self) -> Result<usize, E> {
        Err(E::custom("\"null\" is a missing value. Fill it in, or remove it"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<usize, A::Error> {
        let too_deep = || de::Error::custom("a list within a list stands where a number is wanted");
        let inner = Self { levels: self.levels.checked_sub(1).ok_or_else(too_deep)?, ..self };
        let mut count = 0;
        while let Some(numbers) = items.next_element_seed(inner)? {
            count += numbers;
        }
        let is_whole = |&width: &usize| count == width || inner.levels > 0 && count % width == 0;
        let Some(width) = self.width.filter(|width| !is_whole(width)) else { return Ok(0) };
        Err(de::Error::custom(format!(
            "a row of {count} ends here, but each row must have {width}"
        )))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<usize, A::Error> {
        let is_number = |key: &[u8]| {
            let is_row_label = || str::from_utf8(key).is_ok_and(|key| key.parse::<i64>().is_ok());
            if key == NUMBER_KEY {
                return Ok(true);
            }
            let may_be_rows = self.levels == 1 && !self.options.is_answer;
            if !(may_be_rows && (self.options.as_is || is_row_label())) {
                let cause = format!("the JSON key {} stands where a number is wanted", quote(key));
                let error = Place::default().refuse(cause);
                let advice = "If such keys name rows, add --as-is";
                return Err(if may_be_rows { error.advising(advice) } else { error });
            }
            key.hash(&mut self.found.borrow_mut().row_labels);
            Ok(false)
        };
        while let Some(is_number) = map.next_key_seed(Key(is_number))? {
            if is_number.map_err(|error| self.fault.raise(error))? {
                return self.push(&map.next_value::<String>()?, false);
            }
            map.next_value_seed(Self { levels: 0, ..self })?;
        }
        Ok(0)
    }
}

/// Shows a key to a function without copying it. As bytes, a key may hold half an emoji.
pub struct Key<F>(pub F);

impl<'de, T, F: FnOnce(&[u8]) -> T> DeserializeSeed<'de> for Key<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<T, D::Error> {
        parser.deserialize_bytes(self)
    }
}

impl<T, F: FnOnce(&[u8]) -> T> Visitor<'_> for Key<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_bytes<E>(self, key: &[u8]) -> Result<T, E> {
        Ok(self.0(key))
    }

    fn visit_str<E>(self, key: &str) -> Result<T, E> {
        Ok(self.0(key.as_bytes()))
    }
}
