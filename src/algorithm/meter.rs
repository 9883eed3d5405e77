//! Counts the work of the algorithm in test builds. Elsewhere it compiles to nothing.

/// Something that the algorithm does.
#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// A slot of the owner table is visited, during the search or the reconstruction.
    TableOperation,
    EuclidStep,
    LogWord,
    /// A run of equal steps is added to a subset sum.
    Run,
    /// A free slot of the owner table is taken.
    SlotTaken,
    /// A merge with x = y = 1.
    MergeParallel,
    /// A merge with x = 1 < y.
    MergeFirstAbsorbed,
    /// A merge with y = 1 < x.
    MergeSecondAbsorbed,
    /// A merge with x, y > 1.
    MergeGeneral,
    /// A merge, of any of those kinds, into the long component.
    MergeLong,
    /// The steps made the long component full.
    EndFull,
    /// The long component became full by absorbing what was in the table.
    EndDrained,
    /// The prime case found p equal residues.
    EndEqualResidues,
    /// A level with columns made a block from its spare items.
    PoolBlock,
    ExchangeHit,
    ExchangeMiss,
    /// The ladder reads a value.
    LadderValue,
    /// The ladder moves or visits an entry of a list, or is charged for a step of a gcd.
    LadderStep,
    /// A rung is made of bundles.
    LadderBundle,
    /// A stage modulo a proper divisor of n succeeds.
    LadderLaterStage,
    /// The unsampled pieces hold too few stretches of one class.
    LadderStretchesFail,
    /// A try on one sample fails.
    LadderRetry,
    /// The ladder answers, from one class modulo a divisor of n above 1.
    LadderInOneClass,
    LadderHit,
    /// The ladder gives up, because its budget is spent.
    LadderSpent,
    /// A batch of values is reduced by subtraction.
    BatchClose,
    /// A batch of values is reduced in AVX2 vectors.
    BatchInLanes,
    /// A piece's masks are kept, and spare a second read.
    MasksKept,
    /// A piece's masks are not kept, because the workspace is full.
    MasksNoRoom,
    /// A piece has too many residues for masks.
    MasksTooMany,
    /// The compact solver starts on a class.
    CompactAttempt,
    /// The compact solver adds a run of exchanges to the reachable sums.
    CompactRun,
    /// The compact solver shifts a word of its bit set.
    CompactWord,
    /// The compact solver reaches a new sum.
    CompactSum,
    /// The compact solver reads the count at a place in its order, to make a pair.
    CompactPlace,
    /// A partition's block comes from its counting sort.
    SortedBlock,
}

#[cfg(not(all(test, debug_assertions)))]
#[inline(always)]
pub fn count(_: Event, _: u32) {}

#[cfg(all(test, debug_assertions))]
pub use recording::{Counts, count, record};

#[cfg(all(test, debug_assertions))]
mod recording {
    use super::Event;
    use core::cell::RefCell;

    const EVENTS: usize = Event::SortedBlock as usize + 1;

    #[derive(Clone, Debug)]
    pub struct Counts([u64; EVENTS]);

    impl Default for Counts {
        fn default() -> Self {
            Self([0; EVENTS])
        }
    }

    impl Counts {
        pub fn of(&self, event: Event) -> u64 {
            self.0[event as usize]
        }

        /// The work that the linear bound is about.
        pub fn work(&self) -> u64 {
            use Event::*;
            let units = [TableOperation, EuclidStep, LogWord, LadderValue, LadderStep];
            units.into_iter().map(|unit| self.of(unit)).sum()
        }
    }

    std::thread_local!(static COUNTS: RefCell<Counts> = RefCell::default());

    pub fn count(event: Event, times: u32) {
        COUNTS.with_borrow_mut(|counts| counts.0[event as usize] += u64::from(times));
    }

    /// What `action` does on this thread.
    pub fn record(action: impl FnOnce()) -> Counts {
        COUNTS.take();
        action();
        COUNTS.take()
    }
}
