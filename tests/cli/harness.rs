//! Runs `hexcert` in an empty folder.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
    time::Duration,
};

use serde_json::Value;

const BINARY: &str = env!("CARGO_BIN_EXE_hexcert");

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn paper() -> Value {
    serde_json::from_str(&fs::read_to_string(repository("data/paper.json")).unwrap()).unwrap()
}

pub struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A shell line, with our binary first on the path and the repository in `$REPO`.
    pub fn spawn(&self, line: &str) -> Child {
        let path = format!("{}:{}", Path::new(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
        let mut shell = Command::new("bash");
        shell.args(["-e", "-c", line]).current_dir(&self.0).env("PATH", path).env("REPO", repository(""));
        shell.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    pub fn shell(&self, line: &str) -> Run {
        Run::of(self.spawn(line))
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.shell(&format!("exec hexcert {arguments}"))
    }

    #[track_caller]
    pub fn json(&self, arguments: &str, code: i32) -> Value {
        serde_json::from_str(&self.run(&format!("{arguments} --json")).exits(code).stdout).unwrap()
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    /// The files in a folder by name, hidden ones too. A subfolder is empty.
    pub fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        let entries = fs::read_dir(self.path(folder)).unwrap().map(Result::unwrap);
        entries.map(|it| (it.file_name().into_string().unwrap(), fs::read(it.path()).unwrap_or_default())).collect()
    }
}

impl Run {
    pub fn of(child: Child) -> Self {
        let output = child.wait_with_output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert!(self.code == Some(code) && !self.stderr.contains("panicked"), "expected exit {code}: {self:#?}");
        self
    }

    #[track_caller]
    pub fn says(&self, text: &str) -> &Self {
        assert!(self.stdout.contains(text) || self.stderr.contains(text), "expected `{text}`: {self:#?}");
        self
    }
}

/// Sends the signal as soon as the condition holds, which must be while the child still runs.
pub fn signal_when(mut child: Child, signal: &str, condition: impl Fn() -> bool) -> Run {
    while !condition() {
        assert_eq!(child.try_wait().unwrap(), None, "the command ended first");
        std::thread::sleep(Duration::from_millis(2));
    }
    Sandbox::new().shell(&format!("kill -{signal} {}", child.id())).exits(0);
    Run::of(child)
}
