//! Roughly what a method costs on two cores.

use std::fmt;

/// An estimate can be off by a factor of two or more, so this may be a minute.
const LONG_SECONDS: f64 = 30.0;
/// In the same way, a proof of this size may come to 100 MB.
const LARGE_BYTES: f64 = 7e7;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Cost {
    pub(crate) seconds: f64,
    /// The size of the proof.
    pub(crate) bytes: f64,
}

impl Cost {
    /// Whether a user should be told before the work starts.
    pub(crate) fn is_high(self) -> bool {
        self.seconds >= LONG_SECONDS || self.bytes >= LARGE_BYTES
    }

    pub(crate) fn is_within(self, most: Self) -> bool {
        self.seconds <= most.seconds && self.bytes <= most.bytes
    }

    /// Of a method that writes no proof.
    pub(crate) fn of(seconds: f64) -> Self {
        Self { seconds, bytes: 0.0 }
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.seconds {
            ..1.0 => "under a second",
            ..LONG_SECONDS => "some seconds",
            ..600.0 => "a minute or more",
            ..3_600.0 => "many minutes",
            _ => "hours",
        })?;
        // One digit is all that an estimate is good for.
        let (megabytes, unit) = (self.bytes / 1e6, 10_f64.powf((self.bytes / 1e6).log10().floor()));
        match (megabytes / unit).round() * unit {
            _ if megabytes < 1.0 => Ok(()),
            size @ ..1e3 => write!(f, ", and write about {size:.0} MB"),
            size @ ..1e5 => write!(f, ", and write about {:.0} GB", size / 1e3),
            _ => f.write_str(", and write over 100 GB"),
        }
    }
}
