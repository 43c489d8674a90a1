# Permissions in a folder that several users write to.

is_shared <- function(dir) {
  .Platform$OS.type == "unix" && isTRUE((file.mode(dir) & "022") != 0)
}

# In a shared folder, files that `code` creates keep `bits`, whatever the umask.
with_shared_bits <- function(dir, bits, code) {
  if (is_shared(dir)) {
    saved <- Sys.umask(Sys.umask() & !as.octmode(bits))
    on.exit(Sys.umask(saved))
  }
  code
}

store_in_job <- function(job, bytes, name) {
  path <- file.path(job$dir, name)
  with_shared_bits(job$dir, "040", store_bytes(bytes, path, job$call))
}

# Windows' answers are unreliable on network drives.
is_denied <- function(path, access) {
  mode <- c(write = 2, read = 4)[[access]]
  .Platform$OS.type == "unix" & file.access(path, mode) != 0 & file.exists(path)
}

# A file that we may not read could be sound, so it must not pass for damaged.
check_readable <- function(job, paths) {
  denied <- basename(paths[is_denied(paths, "read")])
  if (length(denied) > 0) {
    refuse_job(
      job, paste("you have no permission to read", first_few(denied, 2)),
      "Ask the owner to give your group read access, with chgrp and chmod g+r."
    )
  }
}
