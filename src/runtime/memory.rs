//! How much memory is free for this process, and how much it holds.

use std::{fs, path::Path};

use rustix::process::{Resource, getrlimit};

/// The process needs this much to start, so under a lower memory limit it is left to the engines to stop.
pub(crate) const LEAST_BYTES: u64 = 24 << 20;

/// Four fifths of what the machine and the control groups have free.
fn share_of_the_free_memory() -> u64 {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    let machine = Some(system.available_memory()).filter(|&bytes| bytes > 0);
    let memberships = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    let free = machine.into_iter().chain(free_in_groups(&memberships, Path::new("/sys/fs/cgroup"))).min();
    free.unwrap_or(u64::MAX) / 5 * 4
}

/// What an engine may plan with. It is at most half of any `ulimit -v`, which also counts address space that is merely reserved.
pub(super) fn most_of_the_free_memory() -> u64 {
    share_of_the_free_memory().min(getrlimit(Resource::As).current.unwrap_or(u64::MAX) / 2)
}

/// What the process may come to hold if no limit is set. The rest of the free memory is left for others, and to report in.
pub(crate) fn default_ceiling() -> Option<u64> {
    Some(in_use()?.saturating_add(share_of_the_free_memory()))
}

/// Whether a file's disk has more room left than our scratch work has taken. So that never fills it.
pub(crate) fn has_room_on_disk(file: &fs::File, taken: u64) -> bool {
    rustix::fs::fstatvfs(file).is_ok_and(|it| it.f_bavail.saturating_mul(it.f_frsize) > taken)
}

/// The bytes that this process holds in memory, apart from files that it has mapped. Only Linux tells.
pub(crate) fn in_use() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("RssAnon:"))?;
    Some(1024 * kibibytes.trim_end_matches("kB").trim().parse::<u64>().ok()?)
}

/// The least that is free in this process's control group and those above it. Slurm sets a job's limit
/// on a group that lies between the task's own and the root.
fn free_in_groups(memberships: &str, root: &Path) -> Option<u64> {
    let in_hierarchy = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (mount, limit, resident) = match controllers {
            "" => (root.to_owned(), "memory.max", "anon "),
            _ if controllers.split(',').any(|it| it == "memory") => {
                (root.join("memory"), "memory.limit_in_bytes", "total_rss ")
            }
            _ => return None,
        };
        let free = |group: &Path| {
            let read = |name| fs::read_to_string(mount.join(group).join(name)).ok();
            // A group's use includes the file cache, which gives way, so only resident pages count.
            let used = read("memory.stat")
                .and_then(|stat| stat.lines().find_map(|it| it.strip_prefix(resident)?.parse().ok()));
            Some(read(limit)?.trim().parse::<u64>().ok()?.saturating_sub(used.unwrap_or(0)))
        };
        Path::new(group.trim_start_matches('/')).ancestors().filter_map(free).min()
    };
    memberships.lines().filter_map(in_hierarchy).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_limit_above_a_nested_group_counts() {
        let root = tempfile::tempdir().unwrap();
        for (file, text) in [
            ("slurm/memory.max", "9000\n"),
            ("slurm/job/memory.max", "5000\n"),
            ("slurm/job/memory.stat", "file 3000\nanon 1000\nanon_thp 7\n"),
            ("slurm/job/task/memory.max", "max\n"),
            ("other/memory.max", "1\n"),
            ("memory/job/memory.limit_in_bytes", "700\n"),
            ("memory/job/memory.stat", "rss 1\ntotal_rss 200\n"),
            ("memory/job/step/memory.limit_in_bytes", "9223372036854771712\n"),
        ] {
            fs::create_dir_all(root.path().join(file).parent().unwrap()).unwrap();
            fs::write(root.path().join(file), text).unwrap();
        }
        assert_eq!(free_in_groups("0::/slurm/job/task\n", root.path()), Some(4000));
        assert_eq!(free_in_groups("5:cpu,cpuacct:/other\n4:memory:/job/step\n0::/\n", root.path()), Some(500));
        assert_eq!(free_in_groups("0::/\n", root.path()), None);
    }
}
