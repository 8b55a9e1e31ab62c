#[derive(Default)]
pub struct Stats {
    samples: Vec<u32>,
}

#[unsafe(no_mangle)]
pub extern "C" fn stats_new() -> *mut Stats {
    Box::into_raw(Box::default())
}

/// Adds a sample and returns the spread so far.
///
/// # Safety
/// `stats` is a live handle that no other call is using.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn stats_add(stats: *mut Stats, ms: u32) -> u32 {
    // SAFETY: the caller promises a live, unshared handle.
    let samples = unsafe { &mut (*stats).samples };
    samples.push(ms);
    samples.sort();
    samples[samples.len() - 1] - samples[0]
}

/// # Safety
/// `stats` is null, or a live handle that is never used again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn stats_free(stats: *mut Stats) {
    if !stats.is_null() {
        // SAFETY: it came from `Box::into_raw` in `stats_new`.
        drop(unsafe { Box::from_raw(stats) });
    }
}

unsafe extern "C" {
    safe fn run_client();
}

fn main() {
    run_client();
}
