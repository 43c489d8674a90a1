# tools/setup.R is not part of the built package.
setup_functions <- function() {
  script <- test_path("..", "..", "tools", "setup.R")
  skip_if_not(file.exists(script), "needs the source folder")
  skip_on_os("windows")
  setup <- new.env()
  for (line in parse(script)) {
    defines <- identical(line[[1]], quote(`<-`)) && is.call(line[[3]]) &&
      identical(line[[3]][[1]], quote(`function`))
    if (defines) eval(line, setup)
  }
  setup$retry_seconds <- 0.01
  setup
}

# An apt-get that fails so many times with a complaint, and logs each call.
mock_apt <- function(failures, complaint, frame = parent.frame()) {
  folder <- withr::local_tempdir(.local_envir = frame)
  script <- file.path(folder, "apt-get")
  log <- file.path(folder, "calls")
  writeLines(con = script, c(
    paste('echo "$@" >>', shQuote(log)),
    paste("[ $(wc -l <", shQuote(log), ") -gt", failures, "] && exit 0"),
    paste("echo", shQuote(complaint), ">&2"),
    "exit 100"
  ))
  list(command = c("sh", shQuote(script)), calls = function() readLines(log))
}

locked <- "E: Could not get lock. It is held by process 7 (apt-get)"

test_that("set-up waits for apt's lock, and says so once", {
  setup <- setup_functions()
  apt <- mock_apt(3, locked)
  run <- evaluate_promise(setup$run_apt(apt$command, "install", "qpdf"))
  expect_true(run$result)
  expect_length(run$messages, 1)
  expect_match(run$messages, "Waiting up to .*held by process 7")
  expect_equal(apt$calls(), rep("install qpdf", 4))
})

test_that("set-up stops if the lock stays, rather than build from source", {
  setup <- setup_functions()
  withr::local_envvar(KCOLLAPSE_APT_WAIT = "0.02")
  apt <- mock_apt(1000, locked)
  expect_error(
    suppressMessages(setup$run_apt(apt$command, "update")),
    "still holds apt's lock.*KCOLLAPSE_APT_WAIT"
  )
  withr::local_envvar(KCOLLAPSE_APT_WAIT = "soon")
  expect_error(setup$run_apt(apt$command, "update"), "number of seconds")
})

test_that("any other failure of apt is shown at once", {
  setup <- setup_functions()
  apt <- mock_apt(1, "E: Unable to fetch some archives")
  run <- evaluate_promise(setup$run_apt(apt$command, "update"))
  expect_false(run$result)
  expect_match(run$messages, "Unable to fetch")
  expect_length(apt$calls(), 1)
})
