//! Jo's Algorithms 1 and 2 as printed: two tables, offsets, inverses and a forest.

use super::{PrimeTarget, inverse, mul, reset};

/// The paper's ⊥.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Component {
    v: u32,
    length: u32,
    offset: u32,
    root: u32,
    /// Whether it is in 𝒢: active, or full.
    live: bool,
}

#[derive(Clone, Copy)]
enum Node {
    Leaf { k: u32 },
    Extension { child: u32, length: u32, k: u32 },
    Merge { children: [u32; 2], l: u32, m: u32, x: u32, y: u32, u: u32 },
}

#[derive(Default)]
pub struct AsPrinted {
    p: u32,
    inverses: Vec<u32>,
    owner: Vec<(u32, u32)>,
    dir: Vec<u32>,
    components: Vec<Component>,
    nodes: Vec<Node>,
    lambda: u32,
    stack: Vec<(u32, u32)>,
}

impl PrimeTarget for AsPrinted {
    /// Algorithm 1.
    fn solve(&mut self, p: u32, steps: &[u32], target: u32, chosen: &mut Vec<u32>) {
        self.start(p);
        let mut full = NONE;
        for (k, &d) in (0..).zip(steps) {
            self.lambda += 1;
            let c = self.dir[d as usize];
            if c == NONE {
                let root = self.node(Node::Leaf { k });
                self.components.push(Component { v: d, length: 1, offset: 0, root, live: true });
                full = self.normalize(self.components.len() as u32 - 1, 0);
            } else {
                let old = self.components[c as usize];
                let root = self.node(Node::Extension { child: old.root, length: old.length, k });
                let length = old.length + 1;
                self.components[c as usize] = Component { length, root, ..old };
                let end = mul(length, d, p) as usize;
                if length < p - 1 && self.owner[end].0 == NONE {
                    self.owner[end] = (c, length);
                } else {
                    self.dir[d as usize] = NONE;
                    self.write(d, 0, old.length, NONE);
                    full = self.normalize(c, old.length);
                }
            }
            if full != NONE || self.lambda == p - 1 {
                break;
            }
        }

        let live = self.components.iter().filter(|c| c.live);
        let offsets: u64 = live.map(|c| u64::from(c.offset)).sum();
        let rest = (target + p - (offsets % u64::from(p)) as u32) % p;
        let (special, t) = match full {
            NONE => self.owner[rest as usize],
            _ => (full, self.divide(rest, self.components[full as usize].v)),
        };
        for (id, component) in (0..).zip(&self.components).filter(|(_, c)| c.live) {
            self.stack.push((component.root, if id == special { t } else { 0 }));
        }
        self.reconstruct(chosen);
    }
}

impl AsPrinted {
    fn start(&mut self, p: u32) {
        if self.p != p {
            reset(&mut self.inverses, p as usize, 1);
            for a in 2..p {
                self.inverses[a as usize] = mul(p - p / a, self.inverses[(p % a) as usize], p);
            }
        }
        (self.p, self.lambda) = (p, 0);
        reset(&mut self.owner, p as usize, (NONE, 0));
        reset(&mut self.dir, p as usize, NONE);
        self.components.clear();
        self.nodes.clear();
    }

    fn divide(&self, a: u32, b: u32) -> u32 {
        mul(a, self.inverses[b as usize], self.p)
    }

    fn add(&self, a: u32, b: u32) -> u32 {
        if a + b >= self.p { a + b - self.p } else { a + b }
    }

    fn node(&mut self, node: Node) -> u32 {
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    /// Gives the owner entries of `t·v`, for `after < t ≤ last`, to `id`. `NONE` clears them.
    fn write(&mut self, v: u32, after: u32, last: u32, id: u32) {
        let mut r = mul(after, v, self.p);
        for t in after + 1..=last {
            r = self.add(r, v);
            self.owner[r as usize] = (id, t);
        }
    }

    /// Algorithm 2, on the component `id` with scanned prefix `s`. Returns it if it ends full.
    fn normalize(&mut self, mut id: u32, mut s: u32) -> u32 {
        let mut h = 0;
        while let t = self.components[id as usize]
            && t.length < self.p - 1
        {
            let mut r = mul(s + 1, t.v, self.p);
            while s < t.length && self.owner[r as usize].0 == NONE {
                (s, r) = (s + 1, self.add(r, t.v));
            }
            if s == t.length {
                self.write(t.v, h, t.length, id);
                self.dir[t.v as usize] = id;
                return NONE;
            }
            let (x, (other, y)) = (s + 1, self.owner[r as usize]);
            let c = self.components[other as usize];
            let e = self.merge(t, c, x, y);
            self.dir[c.v as usize] = NONE;
            self.lambda = self.lambda + e.length - t.length - c.length;
            let mut retired = other;
            if x == 1 {
                self.write(t.v, 0, h, NONE);
                (retired, id, h, s) = (id, other, c.length, c.length);
            } else if y == 1 {
                self.write(c.v, 0, c.length, NONE);
                s = x;
            } else {
                self.write(t.v, 0, h, NONE);
                self.write(c.v, 0, c.length, NONE);
                (h, s) = (0, 0);
            }
            self.components[retired as usize].live = false;
            self.components[id as usize] = e;
        }
        id
    }

    /// Lemma 5.
    fn merge(&mut self, t: Component, c: Component, x: u32, y: u32) -> Component {
        let (p, l, m) = (u64::from(self.p), t.length, c.length);
        let g = self.divide(t.v, y);
        let f = u64::from(x - 1) * u64::from(y - 1);
        let length = u64::from(m) * u64::from(x) + u64::from(l) * u64::from(y) - 2 * f;
        let offset = (u64::from(t.offset + c.offset) + f % p * u64::from(g)) % p;
        let u = if x > 1 && y > 1 { inverse(y, x) } else { 0 };
        let root = self.node(Node::Merge { children: [t.root, c.root], l, m, x, y, u });
        Component {
            v: g,
            length: length.min(p - 1) as u32,
            offset: offset as u32,
            root,
            live: true,
        }
    }

    /// Walks the forest from the roots and coefficients on the stack.
    fn reconstruct(&mut self, chosen: &mut Vec<u32>) {
        while let Some((node, t)) = self.stack.pop() {
            match self.nodes[node as usize] {
                Node::Leaf { k } => chosen.extend((t == 1).then_some(k)),
                Node::Extension { child, length, k } => {
                    chosen.extend((t > length).then_some(k));
                    self.stack.push((child, t.min(length)));
                }
                Node::Merge { children, l, m, x, y, u } => {
                    let [t, l, m, x, y, u] = [t, l, m, x, y, u].map(u64::from);
                    let (alpha, beta) = if x == 1 {
                        let alpha = t.saturating_sub(m).div_ceil(y);
                        (alpha, t - alpha * y)
                    } else if y == 1 {
                        let beta = t.saturating_sub(l).div_ceil(x);
                        (t - beta * x, beta)
                    } else {
                        let n = (x - 1) * (y - 1) + t;
                        let a0 = n % x * u % x;
                        let b0 = (n - a0 * y) / x;
                        let k = b0.saturating_sub(m).div_ceil(y);
                        (a0 + k * x, b0 - k * y)
                    };
                    self.stack.extend([(children[0], alpha as u32), (children[1], beta as u32)]);
                }
            }
        }
    }
}
