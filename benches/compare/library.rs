//! A build of egz, called through its C interface so that two builds can be compared.

use crate::support::c::run;
use std::any::type_name;
use std::path::Path;
use std::process::Command;

type Solve<T> = unsafe extern "C" fn(usize, *const T, usize, Out, usize, Out, usize) -> i32;
type Verify = unsafe extern "C" fn(usize, In, usize, In, usize) -> i32;
type Subset = unsafe extern "C" fn(usize, In, usize, u32, Out, usize, Count, Out, usize) -> i32;
type Partition = unsafe extern "C" fn(usize, In, usize, Out, usize, Count, Out, usize) -> i32;
type Group = unsafe extern "C" fn(In, usize, In, usize, Out, usize, Out, usize) -> i32;
type In = *const u32;
type Out = *mut u32;
type Count = *mut usize;

/// The values, the indices and the workspace of one call.
pub struct Call<'a, T = u32> {
    pub values: &'a [T],
    pub indices: &'a mut [u32],
    pub workspace: &'a mut [u32],
}

pub struct Library(libloading::Library);

impl Library {
    /// What `make` builds from this checkout.
    pub fn this() -> Result<Self, libloading::Error> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        run(Command::new("make").args(["TARGET=", "BUILD=build"]).current_dir(root));
        Self::open(&root.join("build").join(libloading::library_filename("egz")))
    }

    pub fn open(path: &Path) -> Result<Self, libloading::Error> {
        // SAFETY: the user names a build of egz, which runs no code as it loads.
        unsafe { libloading::Library::new(path).map(Self) }
    }

    /// `F` must be the type that the header gives `name`.
    fn function<F: Copy>(&self, name: &str) -> F {
        // SAFETY: the types above are the header's, and every release keeps them.
        *unsafe { self.0.get::<F>(name.as_bytes()) }.expect("the library exports it")
    }

    pub fn solve<T>(&self, n: usize) -> impl Fn(Call<T>) {
        self.solver("egz_solve", n)
    }

    pub fn solve_by_paper<T>(&self, n: usize) -> impl Fn(Call<T>) {
        self.solver("egz_paper_solve", n)
    }

    fn solver<T>(&self, name: &str, n: usize) -> impl Fn(Call<T>) + use<T> {
        let solve: Solve<T> = self.function(&format!("{name}_{}", type_name::<T>()));
        move |Call { values: v, indices: i, workspace: w }| {
            // SAFETY: each pointer is valid for its length.
            succeeds(unsafe {
                solve(n, v.as_ptr(), v.len(), i.as_mut_ptr(), i.len(), w.as_mut_ptr(), w.len())
            });
        }
    }

    pub fn verify(&self, n: usize) -> impl Fn(&[u32], &[u32]) {
        let verify: Verify = self.function("egz_verify_u32");
        // SAFETY: each pointer is valid for its length.
        move |v, i| succeeds(unsafe { verify(n, v.as_ptr(), v.len(), i.as_ptr(), i.len()) })
    }

    /// The function returns how many indices it wrote.
    pub fn subset_sum(&self, p: usize, target: u32) -> impl Fn(Call) -> usize {
        let subset: Subset = self.function("egz_subset_sum_u32");
        move |Call { values: v, indices: i, workspace: w }| {
            let (mut count, out, work) = (0, i.as_mut_ptr(), w.as_mut_ptr());
            // SAFETY: each pointer is valid for its length.
            succeeds(unsafe {
                subset(p, v.as_ptr(), v.len(), target, out, i.len(), &mut count, work, w.len())
            });
            count
        }
    }

    /// The function returns how many indices it wrote.
    pub fn partition(&self, n: usize) -> impl Fn(Call) -> usize {
        let partition: Partition = self.function("egz_partition_u32");
        move |Call { values: v, indices: i, workspace: w }| {
            let (mut blocks, out, work) = (0, i.as_mut_ptr(), w.as_mut_ptr());
            // SAFETY: each pointer is valid for its length.
            succeeds(unsafe {
                partition(n, v.as_ptr(), v.len(), out, i.len(), &mut blocks, work, w.len())
            });
            blocks * n
        }
    }

    pub fn solve_group(&self, orders: &[u32]) -> impl Fn(Call) {
        let group: Group = self.function("egz_solve_group_u32");
        move |Call { values: v, indices: i, workspace: w }| {
            let (rank, out, work) = (orders.len(), i.as_mut_ptr(), w.as_mut_ptr());
            // SAFETY: each pointer is valid for its length.
            succeeds(unsafe {
                group(orders.as_ptr(), rank, v.as_ptr(), v.len(), out, i.len(), work, w.len())
            });
        }
    }
}

fn succeeds(status: i32) {
    assert_eq!(status, 0, "the call was refused");
}
