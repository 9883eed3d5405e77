//! Components, and how two of them become one (the paper's Lemmas 3 to 5).

use crate::algorithm::arithmetic::{Modulus, Wide, Word, euclid, gcd, inverse};

/// The signed sums `t·direction` for `|t| ≤ length` and `t ≡ length (mod 2)`.
///
/// This is the paper's AP(v, ℓ), doubled and centred on zero. So it has no offset, and
/// `direction` and its negative give the same component.
#[derive(Clone, Copy, Debug)]
pub struct Component {
    /// A non-zero residue: v.
    pub direction: u32,
    /// At most p: ℓ.
    pub length: u32,
}

impl Component {
    /// Whether it is long enough to collide with any other long one: `(ℓ + 1)² > p`.
    pub fn is_long<W: Word>(self, p: Modulus<W>) -> bool {
        W::BITS > 16 && self.length >= 0xFFFF || (self.length + 1) * (self.length + 1) > p.get()
    }

    /// Whether it reaches every residue.
    pub fn is_full<W: Word>(self, p: Modulus<W>) -> bool {
        self.length >= p.get() - 1
    }
}

/// `x·v = ±y·w` for components (v, ℓ) and (w, m), with coprime `1 ≤ x ≤ ℓ`, `1 ≤ y ≤ m`.
#[derive(Clone, Copy, Debug)]
pub struct Collision {
    pub x: u32,
    pub y: u32,
}

impl Collision {
    /// Finds one in O(log p) from `ratio` = v / w, given `(ℓ + 1)(m + 1) > p`. It has
    /// `x = 1` if `2m + 1 ≥ p`.
    pub fn by_euclid(p: u32, ratio: u32, second_length: u32) -> Self {
        let (y, x) = euclid(ratio, p, second_length);
        Self { x: x.unsigned_abs(), y }
    }
}

/// Two components as multiples of one direction g: `v = ±y·g` and `w = ±x·g`.
#[derive(Clone, Copy, Debug)]
pub struct Merge {
    /// g.
    pub direction: u32,
    pub x: u32,
    pub y: u32,
    /// ℓ.
    pub first_length: u32,
    /// m.
    pub second_length: u32,
}

impl Merge {
    /// Lemma 5. Where it can, it keeps a child's direction, sign and all.
    #[inline]
    pub fn new<W: Word>(
        p: Modulus<W>,
        first: Component,
        second: Component,
        collision: Collision,
    ) -> Self {
        let Collision { x, y } = collision;
        debug_assert!((1..=first.length).contains(&x) && (1..=second.length).contains(&y));
        debug_assert_eq!(p.fold(p.mul(x, first.direction)), p.fold(p.mul(y, second.direction)));
        debug_assert!(gcd(x, y) == 1, "Lemma 3");
        let direction = match (x, y) {
            (1, _) => second.direction,
            (_, 1) => first.direction,
            _ => p.div(first.direction, y),
        };
        Self { direction, x, y, first_length: first.length, second_length: second.length }
    }

    /// The paper's S: the largest multiple of g that the two reach. At most 2p².
    fn span<W: Word>(self) -> W::Wide {
        W::times(self.first_length, self.y) + W::times(self.second_length, self.x)
    }

    /// The paper's L: the span less the F = (x − 1)(y − 1) multiples at each end that
    /// have gaps. At least ℓ + m.
    pub fn length<W: Word>(self) -> W::Wide {
        self.span::<W>() - W::times(2 * (self.x - 1), self.y - 1)
    }

    /// The merged component. A length past p is cut to p − 1 or p, keeping its parity.
    pub fn component<W: Word>(self, p: Modulus<W>) -> Component {
        let length = self.length::<W>();
        debug_assert!(length >= (self.first_length + self.second_length).into());
        let most = p.get() - 1 + (length.low() & 1);
        Component { direction: self.direction, length: length.min(most.into()).low() }
    }

    /// Lemma 4, for `x, y > 1`: coefficients α and β of the two children with
    /// `α·y + β·x = t`, for any coefficient `t` of the merged component.
    pub fn split<W: Word>(self, t: i32) -> (i32, i32) {
        let Self { x, y, second_length: m, .. } = self;
        // Counted from the low end, as in the paper: N, then a₀, b₀ and k.
        let (span, size) = (self.span::<W>(), W::Wide::from(t.unsigned_abs()));
        let total = if t < 0 { span - size } else { span + size } >> 1;
        let (_, least_first) = W::times(total.divide(x).1, inverse(y % x, x)).divide(x);
        let (most_second, _) = (total - W::times(least_first, y)).divide(x);
        let over = (most_second + (y - 1).into()).max(m.into()) - m.into();
        let shifts = over.divide(y).0.low();
        let first = least_first + shifts * x;
        let second = most_second.low().wrapping_sub(shifts.wrapping_mul(y));
        debug_assert!(first <= self.first_length && second <= m);
        let centre = |count: u32, length: u32| count as i32 - (length - count) as i32;
        (centre(first, self.first_length), centre(second, self.second_length))
    }
}

/// The inverse of a merge with `x = 1` or `y = 1`: the coefficient α, in a component
/// of `length` and direction `stride·g`, that brings `α·stride` nearest to `t`.
///
/// What is left is at most `stride` in size unless α is at its limit, so it fits the
/// other child, whose length is at least `stride`.
#[inline]
pub fn nearest(t: i32, stride: u32, length: u32) -> i32 {
    let quotient = t.unsigned_abs() / stride;
    let size = (quotient + ((quotient ^ length) & 1)).min(length) as i32;
    if t < 0 { -size } else { size }
}
