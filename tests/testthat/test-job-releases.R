skip_without_jobs()
stored <- utils::read.csv(test_path("job-v1.csv"))

local_old_job <- function(envir = parent.frame()) {
  dir <- withr::local_tempdir(.local_envir = envir)
  file.copy(dir(test_path("job-v1"), full.names = TRUE), dir, copy.mode = FALSE)
  dir
}

open_job <- function(dir) {
  graph <- igraph::add_vertices(karate(), 1)
  opened <- evaluate_promise(
    robustness_job(graph, dir, method = "rnd", seed = 7, runs = 3)
  )
  list(
    values = as.data.frame(opened$result)[names(stored)],
    messages = opened$messages
  )
}

test_that("a folder of 0.1.0 opens whole, and says once who computed it", {
  dir <- local_old_job()
  before <- folder_state(dir)
  opened <- open_job(dir)
  expect_identical(folder_state(dir), before)
  expect_equal(opened$values, stored)
  expect_length(opened$messages, 1)
  expect_match(opened$messages, "an earlier release computed.*0[.]1[.]0")
})

test_that("a folder of 0.1.0 resumes, and still says so afterwards", {
  dir <- local_old_job()
  unlink(shard_files(dir)[1])
  kept <- unlist(lapply(shard_files(dir), function(x) read_shard(x)$node))
  for (call in 1:2) {
    opened <- open_job(dir)
    expect_equal(opened$values[kept, ], stored[kept, ])
    expect_equal(which(is.na(opened$values$robustness)), 35)
    expect_length(opened$messages, 1)
    expect_match(opened$messages, "an earlier release")
  }
})

test_that("nothing is said of an earlier release if no shard of it is kept", {
  dir <- local_old_job()
  unlink(shard_files(dir))
  expect_length(open_job(dir)$messages, 0)
  expect_length(open_job(dir)$messages, 0)
})

test_that("a later release is not called an earlier one", {
  dir <- local_old_job()
  manifest <- file.path(dir, manifest_name)
  writeLines(sub("0.1.0", "99.0", readLines(manifest), fixed = TRUE), manifest)
  expect_match(open_job(dir)$messages, "another release computed.*99[.]0")
})

test_that("the zeros that 0.1.0 stored for failed threads are redone", {
  dir <- local_old_job()
  faulty <- shard_with(dir, 1)
  others <- setdiff(shard_files(dir), faulty)
  times <- file.mtime(others)
  rewrite_shard(faulty, function(shard) {
    shard$robustness[shard$lower_bound %in% 2] <- 0
    shard
  })
  opened <- open_job(dir)
  expect_length(opened$messages, 2)
  expect_match(opened$messages[2], "Redoing 1 shard with impossible values")
  now <- node_robustness(
    igraph::add_vertices(karate(), 1), 1, "rnd",
    seed = 7, runs = 3
  )
  expect_equal(opened$values$robustness[1], now$robustness)
  expect_identical(file.mtime(others), times)
  expect_length(open_job(dir)$messages, 1)
})
