//! How long the kernel may search for the hints that another solver's proof leaves out.

use crate::trusted::{Fault, FaultKind, Quota};

/// About a tenth of a second.
const QUICK_SEARCH: u64 = 20_000_000;

/// The quota for the kernel's first pass over a proof, as it stands.
pub(crate) fn quick(quota: Quota) -> Quota {
    Quota { search: QUICK_SEARCH, ..quota }
}

/// The quota for its last pass, when VeriPB has not helped.
pub(crate) fn thorough(quota: Quota) -> Quota {
    Quota { search: 100 * QUICK_SEARCH, ..quota }
}

/// Whether a pass stopped for want of help, and not at a step that is wrong.
pub(crate) fn may_help(fault: &Fault) -> bool {
    matches!(fault.kind, FaultKind::Unknown | FaultKind::Unproved)
}
