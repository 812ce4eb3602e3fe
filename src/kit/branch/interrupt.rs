//! Stops HiGHS in the middle of a solve, as soon as the limits run out.

use std::{
    ffi::{c_char, c_int, c_void},
    ptr,
};

use highs_sys as sys;

use crate::runtime::limits::Limits;

const KINDS: [sys::HighsInt; 3] =
    [sys::kHighsCallbackSimplexInterrupt, sys::kHighsCallbackIpmInterrupt, sys::kHighsCallbackMipInterrupt];

/// Has the instance ask the limits between its iterations, whichever of its algorithms runs.
///
/// # Safety
/// The instance must be live, and must not run once `limits` is gone.
pub(crate) unsafe fn heed(highs: *mut c_void, limits: &Limits) {
    unsafe extern "C" fn ask(
        _: c_int,
        _: *const c_char,
        _: *const sys::HighsCallbackDataOut,
        answer: *mut sys::HighsCallbackDataIn,
        limits: *mut c_void,
    ) {
        // SAFETY: HiGHS passes back the pointer that it was given, and a place for the answer or null.
        if let (Some(answer), limits) = unsafe { (answer.as_mut(), &*limits.cast::<Limits>()) } {
            answer.user_interrupt = limits.check_time().is_err().into();
        }
    }
    // SAFETY: the caller's promise. The callback only reads the limits.
    unsafe {
        sys::Highs_setCallback(highs, Some(ask), ptr::from_ref(limits).cast_mut().cast());
        for kind in KINDS {
            sys::Highs_startCallback(highs, kind);
        }
    }
}

/// Undoes [`heed`]. Asking for a ray may run the instance again.
///
/// # Safety
/// The instance must be live.
pub(super) unsafe fn forget(highs: *mut c_void) {
    for kind in KINDS {
        // SAFETY: the caller's promise.
        unsafe { sys::Highs_stopCallback(highs, kind) };
    }
}
