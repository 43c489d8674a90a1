skip_without_jobs()
skip_on_cran()
skip_on_os("windows")
skip_if_not_installed("callr")

# For a fresh R: interrupts a job once its workers are busy, and runs another.
interrupt_then_work <- function(plan, workers, folder) {
  if (plan != "sequential") future::plan(plan, workers = workers)
  graph <- igraph::make_graph("Zachary")
  # Each worker signs in as it starts a shard, and then stalls.
  stall <- bquote(if (task$settings$method == "rnd") {
    file.create(file.path(.(folder), Sys.getpid()))
    repeat Sys.sleep(0.05)
  })
  install <- bquote(suppressMessages(trace(
    "work_on_shard", quote(.(stall)),
    where = asNamespace("kcollapse"), print = FALSE
  )))
  eval(install)
  if (plan == "multisession") {
    future::value(lapply(seq_len(workers), function(i) {
      future::future(install, substitute = FALSE, globals = FALSE)
    }))
  }
  job <- function(method) {
    kcollapse::robustness_job(graph, tempfile(), method = method, shards = 4)
  }
  warnings <- character()
  withCallingHandlers(
    list(
      first = tryCatch(job("rnd"), interrupt = class, error = class)[1],
      second = job("tnc"), warnings = warnings
    ),
    warning = function(warning) {
      warnings <<- c(warnings, conditionMessage(warning))
    }
  )
}

expect_clean_interrupt <- function(plan, workers) {
  folder <- withr::local_tempdir()
  child <- callr::r_bg(interrupt_then_work, list(plan, workers, folder))
  withr::defer(child$kill_tree())
  for (attempt in 1:1200) {
    if (length(dir(folder)) == workers || !child$is_alive()) break
    Sys.sleep(0.1)
  }
  testthat::expect_length(dir(folder), workers)
  # A terminal sends Ctrl-C to the workers as well.
  pids <- unique(c(child$get_pid(), as.integer(dir(folder))))
  tools::pskill(pids, tools::SIGINT)
  child$wait(120000)
  outcome <- child$get_result()
  testthat::expect_equal(outcome$first, "interrupt")
  testthat::expect_equal(outcome$warnings, character())
  testthat::expect_identical(
    outcome$second,
    node_robustness(igraph::make_graph("Zachary"), method = "tnc")
  )
}

test_that("Ctrl-C is an interrupt under the sequential plan", {
  expect_clean_interrupt("sequential", 1)
})

test_that("Ctrl-C leaves background workers ready for the next job", {
  expect_clean_interrupt("multisession", 2)
})

test_that("Ctrl-C leaves forked workers ready for the next job", {
  skip_if_not(future::supportsMulticore())
  expect_clean_interrupt("multicore", 2)
})

test_that("an interrupt of a worker alone is that worker's failure", {
  trace_workers(local_cluster(), "work_on_shard", quote(rlang::interrupt()))
  expect_refusal(
    robustness_job(karate(), withr::local_tempfile(), shards = 2),
    "worker", "interrupted"
  )
})
