# One call at a time in a folder. The system drops the lock when its process
# dies, however that happens.

lock_name <- "kcollapse-job.lock"

lock_job <- function(job) {
  path <- file.path(job$dir, lock_name)
  if (is_denied(path, "write")) drop_private_lock(job, path)
  if (is_shared(job$dir)) share_lock(path)
  lock <- attempt(filelock::lock(path, timeout = 0))
  if (inherits(lock, "condition")) refuse_lock(job, path, lock)
  if (is.null(lock)) {
    refuse_job(job, "another call is running in it", "Wait for that to end.")
  }
  lock
}

# filelock would create the file for its owner alone. Group access is too
# little, as the file's group need not be the folder's.
share_lock <- function(path) {
  if (!file.exists(path)) {
    with_shared_bits(dirname(path), "066", {
      file.create(path, showWarnings = FALSE)
    })
  } else if (!nzchar(Sys.readlink(path))) {
    Sys.chmod(path, "666", use_umask = FALSE)
  }
}

# Left by 0.1.0, or from before the folder was shared. We cannot ask whether it
# is held, but two calls of one job at worst repeat each other's work.
drop_private_lock <- function(job, path) {
  unlink(path, expand = FALSE)
  if (!file.exists(path)) {
    tell("job_lock", c(
      "Replaced a lock file in {.file {job$dir}} that you could not open.",
      i = "If its owner is still running this job, stop one of the two calls."
    ))
  }
}

refuse_lock <- function(job, path, failure) {
  reason <- conditionMessage(failure)
  if (!file.exists(path) || is_denied(job$dir, "write")) {
    refuse_job(job, "it cannot be written to", reason)
  }
  if (startsWith(reason, "Cannot open") || is_denied(path, "write")) {
    refuse_job(job, "its lock file cannot be opened", c(
      reason, paste0("If no call is running, have ", lock_name, " deleted.")
    ))
  }
  refuse_job(job, "its file system does not support locks", c(
    reason,
    "Make sure that no other call is using it, and pass `lock = FALSE`."
  ))
}
