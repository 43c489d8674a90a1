# Ctrl-C during a job: passing it on, and leaving the plan fit for the next one.

# Under the sequential plan Ctrl-C lands inside the future, and comes back as a
# value or an error. From another process, the same error means a dead worker.
is_own_interrupt <- function(outcome, future) {
  inherits(outcome, c("kcollapse_interrupted", "FutureInterruptError")) &&
    inherits(future, c("SequentialFuture", "UniprocessFuture"))
}

# A terminal's Ctrl-C reaches the workers too. In older versions of future they
# would then never answer, and the next job would wait for ever.
catch_interrupt <- function(code) {
  tryCatch(code, interrupt = function(condition) {
    errorCondition("It was interrupted.", class = "kcollapse_interrupted")
  })
}

# Older versions of future cannot cancel; their workers finish the shard.
abandon_futures <- function(futures) {
  cancel <- get0("cancel", asNamespace("future"), inherits = FALSE)
  if (is.null(cancel)) {
    return(invisible())
  }
  for (future in futures) silently(cancel(future))
  # Whoever next needs the worker is warned of a future left uncollected. Not
  # every worker can be stopped, so the wait is short.
  for (round in 1:20) {
    futures <- Filter(Negate(discard_if_resolved), futures)
    if (length(futures) == 0) break
    Sys.sleep(0.05)
  }
}

discard_if_resolved <- function(future) {
  if (isFALSE(silently(future::resolved(future)))) {
    return(FALSE)
  }
  silently(future::value(future))
  TRUE
}

# Unlike attempt(), lets the code run on past a warning.
silently <- function(code) try(suppressWarnings(code), silent = TRUE)
