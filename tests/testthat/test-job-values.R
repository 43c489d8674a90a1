skip_without_jobs()
# Node 35 is isolated, and node 36 is the hub of a star.
graph <- igraph::disjoint_union(
  karate(), igraph::make_empty_graph(1, directed = FALSE),
  igraph::make_star(4, mode = "undirected")
)
nodes <- c(1, 3:39)
expected <- node_robustness(graph, nodes)
job <- function(dir) robustness_job(graph, dir, nodes)

store_values <- function(dir, id, values) {
  rewrite_shard(shard_with(dir, id), function(shard) {
    row <- match(id, shard$node)
    for (name in names(values)) shard[[name]][row] <- values[[name]]
    shard
  })
}

test_that("a shard with any impossible value is redone", {
  dir <- withr::local_tempfile()
  job(dir)
  files <- shard_files(dir)
  expect_redone <- function(id, ...) {
    store_values(dir, id, list(...))
    expect_message(result <- job(dir), "1 shard with impossible values")
    expect_identical(result, expected)
    expect_identical(shard_files(dir), files)
  }
  for (found in c(0, -1, 1, 2.5, expected$core_strength[1] + 1, Inf, NaN, NA)) {
    expect_redone(1, robustness = found, lower_bound = 2L)
  }
  expect_redone(1, robustness = 0, lower_bound = 0L)
  expect_redone(1, lower_bound = NA_integer_)
  expect_redone(1, robustness = NA_real_, lower_bound = NA_integer_)
  expect_redone(35, robustness = 0)
  expect_redone(35, lower_bound = 0L)
  expect_redone(36, robustness = 2, lower_bound = 2L)
  # Node 2 is no target, and node 38 is in the shard already.
  for (id in c(0L, -1L, NA, 2L, 38L, 40L)) expect_redone(37, node = id)
})

test_that("values that are loose but possible are kept", {
  dir <- withr::local_tempfile()
  job(dir)
  strength <- as.double(expected$core_strength[1])
  store_values(dir, 1, list(robustness = strength, lower_bound = 1L))
  expect_message(result <- job(dir), class = "kcollapse_message_open_nodes")
  expect_equal(c(result$robustness[1], result$lower_bound[1]), c(strength, 1))
})

test_that("another job's shard is refused, not redone, whatever its values", {
  dir <- withr::local_tempfile()
  job(dir)
  rewrite_shard(shard_with(dir, 1), function(shard) {
    shard$key <- strrep("0", 32)
    shard$robustness[] <- 0
    shard
  })
  before <- folder_state(dir)
  expect_refusal(job(dir), "job", "shards of another")
  expect_identical(folder_state(dir), before)
})

test_that("impossible values from a worker are never stored", {
  dir <- withr::local_tempfile()
  local_trace("store_shard", quote(shard$robustness[] <- 0))
  expect_refusal(job(dir), "worker", "impossible values")
  expect_length(shard_files(dir), 0)
})
