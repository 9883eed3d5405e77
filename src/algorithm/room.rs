//! A caller's buffer, which may be uninitialised.
//!
//! # Why this is sound
//!
//! C may pass fresh memory, and Rust forbids a `&mut [u32]` over that. So the output and
//! the workspace reach the algorithm as [`Room`]s, over `MaybeUninit` words. Two rules hold
//! in this file, and no other file can see the fields:
//!
//! 1. A word is lent out as a `W` only after this file has written it.
//! 2. Only initialised values are ever written. So a `&mut [W]` may pose as a `Room`, and
//!    is still a valid `&mut [W]` afterwards.
//!
//! Words are cleared when a method takes them, so a call pays only for those that it takes.

use core::mem::MaybeUninit;

/// Words that must be written before they are read.
pub struct Room<'a, W = u32>(&'a mut [MaybeUninit<W>]);

impl<'a, W> From<&'a mut [MaybeUninit<W>]> for Room<'a, W> {
    fn from(words: &'a mut [MaybeUninit<W>]) -> Self {
        Self(words)
    }
}

impl<'a, W: Copy + Default> From<&'a mut [W]> for Room<'a, W> {
    fn from(words: &'a mut [W]) -> Self {
        // SAFETY: the two types have one layout, and rule 2 keeps the words initialised.
        Self(unsafe { &mut *(&raw mut *words as *mut [MaybeUninit<W>]) })
    }
}

impl<'a, W: Copy + Default> Room<'a, W> {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The same words, for a while. What is taken from the loan comes back when it ends.
    pub fn lend(&mut self) -> Room<'_, W> {
        Room(self.0)
    }

    /// Splits off the first `len` words, as they are.
    pub fn split_off(&mut self, len: usize) -> Self {
        let (taken, rest) = core::mem::take(&mut self.0).split_at_mut(len);
        self.0 = rest;
        Self(taken)
    }

    /// Splits off the first `len` words, as zeros.
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub fn take(&mut self, len: usize) -> &'a mut [W] {
        self.take_with(len, |_| W::default())
    }

    /// Splits off the first `len` words, each made from its place among them.
    #[inline]
    pub fn take_with(&mut self, len: usize, mut make: impl FnMut(usize) -> W) -> &'a mut [W] {
        let Self(taken) = self.split_off(len);
        for (place, word) in taken.iter_mut().enumerate() {
            word.write(make(place));
        }
        // SAFETY: every word has just been written.
        unsafe { written(taken) }
    }
}

impl<'a> Room<'a> {
    /// Splits off `len` records, as zeros.
    #[inline(always)]
    pub fn take_records<T: Record>(&mut self, len: usize) -> &'a mut [T] {
        let words = self.take(len * (size_of::<T>() / size_of::<u32>()));
        // SAFETY: `len` records are that many words, and any words are a valid record.
        unsafe { core::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), len) }
    }
}

impl<'a> Room<'a, u16> {
    /// The same memory as native words, less up to one word's worth at each end.
    pub fn widen(self) -> Room<'a, usize> {
        // SAFETY: any bytes are a `MaybeUninit`. Those of an initialised `usize` are
        // initialised `u16`s, so rule 2 still holds.
        Room(unsafe { self.0.align_to_mut().1 })
    }
}

/// Words with names. [`record!`] declares one.
///
/// # Safety
///
/// The type must be `repr(C)`, with fields of `u32` alone.
pub unsafe trait Record: Copy {}

/// Declares a struct that can live in a [`Room`].
macro_rules! record {
    ($(#[$about:meta])* $visible:vis struct $name:ident {
        $($(#[$about_field:meta])* $field_visible:vis $field:ident: u32,)+
    }) => {
        $(#[$about])*
        #[derive(Clone, Copy)]
        #[repr(C)]
        $visible struct $name {
            $($(#[$about_field])* $field_visible $field: u32,)+
        }

        #[allow(unsafe_code)]
        // SAFETY: the lines above make it so.
        unsafe impl $crate::algorithm::room::Record for $name {}
    };
}
pub(crate) use record;

/// The fields of `records`, in order.
#[inline(always)]
pub fn as_words<T: Record>(records: &mut [T]) -> &mut [u32] {
    let len = size_of_val(records) / size_of::<u32>();
    // SAFETY: the records are that many words, and any words are valid records.
    unsafe { core::slice::from_raw_parts_mut(records.as_mut_ptr().cast(), len) }
}

/// A [`Room`] that is filled a word at a time.
pub struct Stack<'a> {
    room: Room<'a>,
    len: usize,
}

impl<'a> Stack<'a> {
    pub fn new(room: Room<'a>) -> Self {
        Self { room, len: 0 }
    }

    pub fn push(&mut self, word: u32) {
        self.room.0[self.len].write(word);
        self.len += 1;
    }

    #[inline(always)]
    pub fn push_all<const LEN: usize>(&mut self, words: [u32; LEN]) {
        self.room.0[self.len..self.len + LEN].copy_from_slice(&words.map(MaybeUninit::new));
        self.len += LEN;
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// How many more words fit.
    pub fn spare(&self) -> usize {
        self.room.len() - self.len
    }

    /// The words that were pushed.
    pub fn words(&mut self) -> &mut [u32] {
        // SAFETY: each word below `len` has been pushed.
        unsafe { written(&mut self.room.0[..self.len]) }
    }
}

/// # Safety
///
/// Every word must be initialised.
unsafe fn written<W>(words: &mut [MaybeUninit<W>]) -> &mut [W] {
    // SAFETY: the two types have one layout, and the caller vouches for the contents.
    unsafe { &mut *(&raw mut *words as *mut [W]) }
}
