//! The module `hexcert._native`. It passes requests to `hexcert::python`, and lets go of the interpreter's lock meanwhile.

mod memory;

#[pyo3::pymodule]
mod _native {
    use std::{
        ffi::OsString,
        panic,
        path::PathBuf,
        sync::{Mutex, MutexGuard, PoisonError, atomic::Ordering::Relaxed},
    };

    use hexcert::{Board, python::Input};
    use pyo3::{exceptions::PyValueError, prelude::*};

    use super::memory;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    #[expect(clippy::unnecessary_wraps, reason = "PyO3 asks for it")]
    fn init(_module: &Bound<PyModule>) -> PyResult<()> {
        // A panic becomes an exception, and so need not be printed. The hook is this module's alone.
        panic::set_hook(Box::new(|_| {}));
        Ok(())
    }

    /// A job that runs on a thread of its own.
    #[pyclass(frozen, module = "hexcert._native")]
    struct Call {
        running: Mutex<Option<hexcert::python::Call>>,
        refusals_before: usize,
    }

    impl Call {
        fn running(&self) -> MutexGuard<'_, Option<hexcert::python::Call>> {
            self.running.lock().unwrap_or_else(PoisonError::into_inner)
        }
    }

    #[pymethods]
    impl Call {
        #[new]
        fn new(request: String, names: Vec<String>, ends: Vec<u32>, file: PathBuf, folder: PathBuf) -> PyResult<Self> {
            memory::IS_PYTHONS.set(true);
            let refusals_before = memory::refusals();
            let call =
                hexcert::python::Call::start(Input { request, names, ends, file, folder }).map_err(value_error)?;
            Ok(Self { running: Mutex::new(Some(call)), refusals_before })
        }

        /// Waits a moment for the next JSON object that the job has to tell.
        fn news(&self, py: Python) -> Option<String> {
            py.detach(|| self.running().as_mut()?.news(memory::refusals() > self.refusals_before))
        }

        /// Has the job end as at a time limit.
        fn cancel(&self) {
            self.running().iter_mut().for_each(hexcert::python::Call::cancel);
        }

        /// Cancels the job, unless it has ended.
        fn close(&self, py: Python) {
            py.detach(|| *self.running() = None);
        }
    }

    fn value_error(why: impl std::fmt::Display) -> PyErr {
        PyValueError::new_err(why.to_string())
    }

    /// The places along a longest path or cycle of a small graph, and its drawing, if that takes only a moment.
    #[pyfunction]
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 cannot lend a list")]
    fn solve_at_once(py: Python, names: Vec<String>, ends: Vec<usize>, cycle: bool) -> Option<(Vec<usize>, String)> {
        memory::IS_PYTHONS.set(true);
        py.detach(|| hexcert::python::solve_at_once(names, &ends, cycle))
    }

    /// Raises `ValueError` unless there is such a board.
    #[pyfunction]
    fn check_board(columns: u32, rows: u32) -> PyResult<()> {
        Board::new(columns, rows).map(drop).map_err(value_error)
    }

    /// The stones on the board as SVG, unless it is too large to draw.
    #[pyfunction]
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 cannot lend a list")]
    fn picture(columns: u32, rows: u32, stones: Vec<String>) -> Option<String> {
        hexcert::python::picture(Board::new(columns, rows).ok()?, &stones)
    }

    /// A path in the graph of a drawing, as SVG.
    #[pyfunction]
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 cannot lend a list")]
    fn graph_picture(drawing: &str, path: Vec<String>) -> Option<String> {
        hexcert::python::graph_picture(drawing, &path)
    }

    /// The places of the two columns that hold the ends, if the headings and the first rows say which they are.
    #[pyfunction]
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 cannot lend a list")]
    fn ends_under(headings: Vec<String>, rows: Vec<Vec<String>>) -> Option<[usize; 2]> {
        hexcert::python::ends_under(&headings, &rows)
    }

    /// Runs the command, which takes over the signals and may end the process. Gives its exit code.
    #[pyfunction]
    #[expect(clippy::needless_pass_by_value, reason = "PyO3 cannot lend a list")]
    fn command(arguments: Vec<OsString>) -> u8 {
        drop(panic::take_hook());
        memory::IS_COMMAND.store(true, Relaxed);
        hexcert::cli::main(&arguments)
    }
}
