skip_without_jobs()
skip_on_os("windows")
expected <- node_robustness(karate(), method = "tnc")
job <- function(dir, ...) {
  robustness_job(karate(), dir, method = "tnc", shards = 3, ...)
}
modes <- function(paths) unique(format(file.mode(paths)))

local_folder <- function(mode, envir = parent.frame()) {
  saved <- Sys.umask("077")
  withr::defer(Sys.umask(saved), envir)
  dir <- withr::local_tempdir(.local_envir = envir)
  Sys.chmod(dir, mode, use_umask = FALSE)
  dir
}

# Root passes every permission check, so for root the refusal is simulated.
local_denied <- function(file, envir = parent.frame()) {
  Sys.chmod(file, "000")
  if (file.access(file, 4) != 0) {
    return(invisible())
  }
  local_trace("is_denied", bquote({
    file.access <- function(path, mode) -(file.mode(path) %in% 0) # nolint
  }), envir = envir)
}

test_that("files are opened to others in a group-writable folder alone", {
  dir <- local_folder("700")
  job(dir)
  expect_equal(modes(dir(dir, full.names = TRUE)), "600")

  dir <- local_folder("770")
  job(dir)
  expect_equal(modes(c(shard_files(dir), file.path(dir, manifest_name))), "640")
  expect_equal(modes(file.path(dir, lock_name)), "666")
  expect_equal(format(Sys.umask()), "77")
})

test_that("its owner's next call opens up a private lock file", {
  dir <- local_folder("770")
  file.create(file.path(dir, lock_name))
  expect_silent(job(dir))
  expect_equal(modes(file.path(dir, lock_name)), "666")
})

test_that("a lock file that is a link leaves its target private", {
  dir <- local_folder("770")
  private <- withr::local_tempfile(lines = "mine")
  file.symlink(private, file.path(dir, lock_name))
  job(dir)
  expect_equal(modes(private), "600")
})

test_that("another user's private lock file is replaced, with a message", {
  dir <- local_folder("770")
  job(dir)
  unlink(shard_files(dir)[1])
  local_denied(file.path(dir, lock_name))
  expect_message(result <- job(dir), class = "kcollapse_message_job_lock")
  expect_identical(result, expected)
  expect_equal(modes(file.path(dir, lock_name)), "666")
})

test_that("a file that may not be read is not taken for damaged", {
  for (pattern in c("^shard", "dcf$")) {
    local({
      dir <- local_folder("770")
      job(dir)
      file <- dir(dir, pattern, full.names = TRUE)[1]
      before <- folder_state(dir)
      local_denied(file)
      expect_refusal(job(dir), "job", "no permission to read")
      Sys.chmod(file, "600")
      expect_identical(folder_state(dir), before)
    })
  }
})

test_that("a file system without locks is named, and lock = FALSE goes on", {
  dir <- withr::local_tempfile()
  local_trace("lock", package = "filelock", quote({
    file.create(path)
    stop("Cannot lock file: '", path, "': No locks available")
  }))
  expect_refusal(job(dir), "job", "does not support locks")
  expect_refusal(job(dir), "job", "No locks available.*lock = FALSE")
  expect_identical(job(dir, lock = FALSE), expected)
  expect_identical(job(dir), expected)
  expect_refusal(job(dir, lock = NA), "argument", "lock")
})

test_that("other failures to lock are not blamed on the file system", {
  file <- withr::local_tempfile(lines = "mine")
  expect_refusal(job(file.path(file, "job")), "job", "cannot be written to")
  dir <- withr::local_tempdir()
  dir.create(file.path(dir, lock_name))
  expect_refusal(job(dir), "job", "lock file cannot be opened")
})
