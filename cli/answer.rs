//! Reads an answer for `verify`: a list, or the fields of egz's JSON.

use crate::args::Style;
use crate::failure::Failure;
use crate::file::File;
use crate::input::{self, Error, Found, Numbers, Options, Shape};
use crate::task::Kind;
use serde_json::value::RawValue;
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

pub struct Answer {
    pub name: String,
    /// The values, or the indices if there is a `base`.
    pub chosen: List,
    pub base: Option<u32>,
    /// What JSON says beside its indices: each object's n, and its other lists.
    pub sizes: Vec<Option<usize>>,
    pub values: Option<List>,
    pub left_over: Option<List>,
    /// The flags for the problem that JSON answers, if the user has given none and it needs some.
    pub missing_flags: Option<String>,
}

pub enum List {
    Plain(Box<File<'static>>),
    /// One key's numbers, from every object.
    Key(Numbers, Fields),
}

/// Where one key's values stand in an answer's JSON.
pub struct Fields {
    name: String,
    text: Rc<Vec<u8>>,
    places: Vec<Range<usize>>,
}

impl Fields {
    /// Reads the numbers, which must stand in rows of `width` if there is one.
    fn read(&self, width: Option<usize>, found: Found) -> Result<Numbers, Error> {
        let found = RefCell::new(found);
        for field in &self.places {
            let mut outcome = input::read_field(&self.text[field.clone()], width, &found);
            if let Err(Error::Refused(refusal)) = &mut outcome {
                let lines = self.text[..field.start].split(|&byte| byte == b'\n');
                if refusal.place.line == 1 {
                    refusal.place.column += lines.clone().next_back().map_or(0, <[u8]>::len);
                }
                refusal.place.line += lines.count() - 1;
            }
            outcome?;
        }
        Ok(found.into_inner().numbers)
    }
}

impl List {
    pub fn numbers(&self) -> &Numbers {
        match self {
            Self::Plain(file) => file.numbers(),
            Self::Key(numbers, _) => numbers,
        }
    }

    /// A message about one of the numbers, after its line, column and text.
    pub fn about(&self, index: usize, message: String) -> String {
        match self {
            Self::Plain(file) => file.about(index, message),
            Self::Key(_, fields) => match fields.read(None, Found::seeking(index)) {
                Err(Error::Refused(it)) => format!("{}: {}{message}", fields.name, it.place),
                _ => format!("{}: number {} {message}", fields.name, index + 1),
            },
        }
    }
}

#[derive(serde::Deserialize)]
struct Object<'a> {
    n: Option<usize>,
    #[serde(default)]
    base: u32,
    #[serde(borrow)]
    indices: &'a RawValue,
    values: Option<&'a RawValue>,
    left_over: Option<&'a RawValue>,
    orders: Option<&'a RawValue>,
    target: Option<&'a RawValue>,
}

impl Object<'_> {
    /// The flags for its problem, unless that is one block.
    fn flags(&self) -> Option<String> {
        const LONGEST: usize = 100;
        let numbers = |field: &RawValue| {
            let mut text = field.get().chars().filter(|c| c.is_ascii_digit() || *c == ',');
            let start: String = text.by_ref().take(LONGEST).collect();
            text.next().is_none().then_some(start)
        };
        let inside = self.indices.get().strip_prefix('[').unwrap_or_default();
        let has_blocks = inside.trim_start().starts_with('[');
        Some(match (self.orders, self.target) {
            (Some(orders), _) => format!("--group {}", numbers(orders)?),
            (_, Some(target)) => format!("--modulus {} --target {}", self.n?, numbers(target)?),
            _ if has_blocks => format!("--partition --modulus {}", self.n?),
            _ => return None,
        })
    }
}

impl Answer {
    pub fn parse(kind: Kind, name: String, text: Vec<u8>, style: Style) -> Result<Self, Failure> {
        if text.trim_ascii_start().starts_with(b"{") && input::has_keys(&text) {
            return Self::of_json(kind, name, text);
        }
        let shape = match kind {
            Kind::Partition(n) => Shape::Rows(n),
            Kind::Group(orders) if style.base().is_none() => Shape::Rows(orders.len()),
            _ => Shape::Any,
        };
        // An answer is checked for what it says, so none of its numbers is in doubt.
        let options = Options { shape, as_is: true, is_answer: true, ..Options::default() };
        let file = File::of_text(name.clone(), text, options)?;
        Ok(Self {
            name,
            chosen: List::Plain(file.into()),
            base: style.base(),
            sizes: Vec::new(),
            values: None,
            left_over: None,
            missing_flags: None,
        })
    }

    fn of_json(kind: Kind, name: String, text: Vec<u8>) -> Result<Self, Failure> {
        let text = Rc::new(text);
        let (mut base, mut flags, mut sizes) = (None, None, Vec::new());
        let mut places: [Vec<Range<usize>>; 3] = Default::default();
        for object in serde_json::Deserializer::from_slice(&text).into_iter() {
            let object: Object = object.map_err(|error| format!("{name}: {error}"))?;
            if *base.get_or_insert(object.base) != object.base {
                let problem = "its objects differ in \"base\". Give them the same";
                return Err(format!("{name}: {problem}").into());
            }
            flags = object.flags();
            sizes.try_reserve(1)?;
            sizes.push(object.n);
            let fields = [Some(object.indices), object.values, object.left_over];
            for (field, places) in fields.into_iter().zip(&mut places) {
                let Some(field) = field.map(RawValue::get) else { continue };
                let start = field.as_ptr().addr() - text.as_ptr().addr();
                places.try_reserve(1)?;
                places.push(start..start + field.len());
            }
        }

        let list = |places: Vec<Range<usize>>, width: Option<usize>| {
            let fields = Fields { name: name.clone(), text: Rc::clone(&text), places };
            match fields.read(width, Found::default()) {
                Ok(numbers) => Ok(List::Key(numbers, fields)),
                Err(error) => Err(Failure::of_input(&name, error)),
            }
        };
        let if_given =
            |fields: Vec<_>| (!fields.is_empty()).then(|| list(fields, None)).transpose();
        let [indices, values, left_over] = places;
        let width = if let Kind::Partition(n) = kind { Some(n) } else { None };
        Ok(Self {
            name: name.clone(),
            chosen: list(indices, width)?,
            base,
            sizes,
            values: if_given(values)?,
            left_over: if_given(left_over)?,
            missing_flags: flags.filter(|_| matches!(kind, Kind::Block(_))),
        })
    }
}
