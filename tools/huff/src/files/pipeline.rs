//! Reads, codes and writes blocks: in order, on any number of threads, in fixed memory.

use anyhow::Result;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

/// Three batches are in memory at once, whatever the number of threads.
const BATCH: usize = 16;

/// `read` fills a slot, or says that the input has ended. Slots are used again, so
/// their buffers are allocated once.
pub fn run<Slot: Default + Send>(
    threads: usize,
    mut read: impl FnMut(&mut Slot) -> Result<bool> + Send,
    code: impl Fn(&mut Slot) -> Result<()> + Sync,
    mut write: impl FnMut(&mut Slot) -> Result<()> + Send,
) -> Result<()> {
    if threads == 1 {
        let mut slot = Slot::default();
        while read(&mut slot)? {
            code(&mut slot)?;
            write(&mut slot)?;
        }
        return Ok(());
    }
    let pool = ThreadPoolBuilder::new().num_threads(threads.min(BATCH + 2));
    let mut ended = false;
    let mut fill = |batch: &mut Vec<Slot>| {
        batch.resize_with(BATCH, Slot::default);
        let mut filled = 0;
        while filled < BATCH && !ended {
            ended = !read(&mut batch[filled])?;
            filled += usize::from(!ended);
        }
        batch.truncate(filled);
        Ok(())
    };
    let [mut reading, mut coding, mut writing] = [(); 3].map(|()| Vec::<Slot>::new());
    pool.build()?.install(|| {
        loop {
            let code_all = || coding.par_iter_mut().with_max_len(1).try_for_each(&code);
            let (written, (filled, coded)) = rayon::join(
                || writing.iter_mut().try_for_each(&mut write),
                || rayon::join(|| fill(&mut reading), code_all),
            );
            written.and(coded).and(filled)?;
            if reading.is_empty() && coding.is_empty() {
                return Ok(());
            }
            (reading, coding, writing) = (writing, reading, coding);
        }
    })
}
