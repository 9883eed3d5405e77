//! Target subset sum in O(p log p), after Choi, Kang and Lim (arXiv:2208.07728).

use super::{PrimeTarget, inverse, mul, reset};

const UNREACHED: u32 = u32::MAX;

#[derive(Default)]
pub struct ChoiKangLim {
    /// For each reached sum, the step that reached it.
    links: Vec<u32>,
}

impl PrimeTarget for ChoiKangLim {
    fn solve(&mut self, p: u32, steps: &[u32], target: u32, chosen: &mut Vec<u32>) {
        let links = &mut self.links;
        reset(links, p as usize, UNREACHED);
        links[0] = 0;
        // The target as a multiple of the last step, kept while that step repeats.
        let mut last: (u32, u32) = (0, 0);
        for (position, &step) in (0..).zip(steps) {
            if links[target as usize] != UNREACHED {
                break;
            }
            if step != last.0 {
                last = (step, mul(target, inverse(step, p), p));
            }
            let (mut reached, mut unreached) = (0, last.1);
            while reached + 1 < unreached {
                let middle = (reached + unreached) / 2;
                if links[mul(middle, step, p) as usize] == UNREACHED {
                    unreached = middle;
                } else {
                    reached = middle;
                }
            }
            links[mul(unreached, step, p) as usize] = position;
        }
        let mut sum = target;
        while sum != 0 {
            let position = links[sum as usize];
            chosen.push(position);
            let step = steps[position as usize];
            sum = if sum >= step { sum - step } else { sum + p - step };
        }
    }
}
