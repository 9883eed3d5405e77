//! Components, and how two of them become one (the paper's Lemmas 3 to 5).

use crate::algorithm::arithmetic::{Modulus, divide, euclid, gcd, inverse, product};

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
    pub fn is_long(self, p: Modulus) -> bool {
        self.length >= 0xFFFF || (self.length + 1) * (self.length + 1) > p.get()
    }

    /// Whether it reaches every residue.
    pub fn is_full(self, p: Modulus) -> bool {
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
    pub fn new(p: Modulus, first: Component, second: Component, collision: Collision) -> Self {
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
    fn span(self) -> u64 {
        product(self.first_length, self.y) + product(self.second_length, self.x)
    }

    /// The paper's L: the span less the F = (x − 1)(y − 1) multiples at each end that
    /// have gaps. At least ℓ + m.
    pub fn length(self) -> u64 {
        self.span() - product(2 * (self.x - 1), self.y - 1)
    }

    /// The merged component. A length past p is cut to p − 1 or p, keeping its parity.
    pub fn component(self, p: Modulus) -> Component {
        let length = self.length();
        debug_assert!(length >= (self.first_length + self.second_length).into());
        let most = p.get() - 1 + (length % 2) as u32;
        Component { direction: self.direction, length: length.min(most.into()) as u32 }
    }

    /// Lemma 4, for `x, y > 1`: coefficients α and β of the two children with
    /// `α·y + β·x = t`, for any coefficient `t` of the merged component.
    pub fn split(self, t: i32) -> (i32, i32) {
        let Self { x, y, second_length: m, .. } = self;
        // The paper's N: the same multiple of g, counted from the low end and not the centre.
        let (span, size) = (self.span(), u64::from(t.unsigned_abs()));
        let total = if t < 0 { span - size } else { span + size } / 2;
        // a₀ is the least α that leaves a multiple of x, and b₀ the β that goes with it.
        let (_, total_modulo_x) = divide(total, x);
        let (_, least_first) = divide(product(total_modulo_x, inverse(y % x, x)), x);
        let (most_second, _) = divide(total - product(least_first, y), x);
        // Trading y of the second for x of the first keeps the total. k trades bring β down to m.
        let (trades, _) = divide((most_second + u64::from(y - 1)).saturating_sub(m.into()), y);
        let first = least_first + trades as u32 * x;
        let second = (most_second as u32).wrapping_sub((trades as u32).wrapping_mul(y));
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
pub fn nearest(t: i32, stride: u32, length: u32) -> i32 {
    let quotient = t.unsigned_abs() / stride;
    let size = (quotient + ((quotient ^ length) & 1)).min(length) as i32;
    if t < 0 { -size } else { size }
}
