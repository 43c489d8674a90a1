# One shard's results on disk. A file is named by the MD5 sum of its bytes, so
# any damage shows.

shard_pattern <- "^shard-([0-9a-f]{32})[.]bin$"

little_endian <- function(x) writeBin(x, raw(), endian = "little")

store_shard <- function(job, shard) {
  if (!is_possible(shard, job)) {
    refuse("worker", c(
      "A worker returned impossible values, which were not stored.",
      i = "Install kcollapse {this_release()} on every worker, then try again."
    ), job$call)
  }
  write_shard(job, shard)
}

write_shard <- function(job, shard) {
  bytes <- c(
    charToRaw(job$key), little_endian(shard$node),
    little_endian(shard$robustness), little_endian(shard$lower_bound)
  )
  name <- paste0("shard-", md5_of(bytes, job$call), ".bin")
  store_in_job(job, bytes, name)
}

# NULL if the file is damaged.
read_shard <- function(path) {
  sum <- attempt(unname(tools::md5sum(path)))
  rows <- (file.size(path) - 32) / 16
  intact <- identical(sum, sub(shard_pattern, "\\1", basename(path)))
  if (!intact || rows < 1 || rows != round(rows)) {
    return(NULL)
  }
  connection <- file(path, "rb", raw = TRUE)
  on.exit(close(connection))
  column <- function(type) readBin(connection, type, rows, endian = "little")
  list(
    key = ascii_text(readBin(connection, "raw", 32)), node = column("integer"),
    robustness = column("double"), lower_bound = column("integer")
  )
}
