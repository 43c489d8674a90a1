skip_without_jobs <- function() {
  for (package in c("future", "progressr", "filelock")) {
    testthat::skip_if_not_installed(package)
  }
}

# Two worker processes on loopback, as the plan until the test ends.
local_cluster <- function(envir = parent.frame()) {
  testthat::skip_on_cran()
  cluster <- parallel::makePSOCKcluster(2, master = "127.0.0.1")
  parallel::clusterCall(cluster, base::eval, call(".libPaths", .libPaths()))
  before <- future::plan(future::cluster, workers = cluster)
  withr::defer(envir = envir, {
    suppressWarnings(try(future::plan(before), silent = TRUE))
    for (node in cluster) try(close(node$con), silent = TRUE)
  })
  cluster
}

# Runs `tracer` in a worker whenever one of the package's functions starts.
trace_workers <- function(cluster, name, tracer) {
  parallel::clusterCall(cluster, base::eval, bquote({
    suppressMessages(trace(
      .(name), quote(.(tracer)),
      where = asNamespace("kcollapse"), print = FALSE
    ))
    NULL
  }))
}

shard_files <- function(dir) dir(dir, "^shard", full.names = TRUE)

folder_state <- function(dir) {
  files <- dir(dir, all.files = TRUE, full.names = TRUE, no.. = TRUE)
  list(tools::md5sum(files), file.mtime(files))
}

# Runs `tracer` whenever a function of `package` starts, until the test ends.
local_trace <- function(name, tracer, package = "kcollapse",
                        envir = parent.frame()) {
  where <- asNamespace(package)
  suppressMessages(trace(name, tracer, where = where, print = FALSE))
  withr::defer(suppressMessages(untrace(name, where = where)), envir)
}

# Stores a changed shard under its new checksum, as a faulty release would.
rewrite_shard <- function(path, change) {
  shard <- change(read_shard(path))
  unlink(path)
  write_shard(list(dir = dirname(path), key = shard$key), shard)
}

shard_with <- function(dir, node) {
  Find(function(path) node %in% read_shard(path)$node, shard_files(dir))
}
