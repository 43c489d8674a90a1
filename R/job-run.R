# Runs a future for each shard, no more at once than there are workers, and
# passes each result to store() as soon as it is back.
run_shards <- function(shards, graph, network, settings, asked_threads, store,
                       call) {
  if (length(shards) == 0) {
    return(invisible())
  }
  run <- new_run(shards, graph, network, settings, asked_threads, call)
  saved <- options(future.globals.maxSize = Inf)
  # Sequential and forked workers find the network already compiled.
  worker$network <- network
  on.exit({
    worker$network <- NULL
    options(saved)
    abandon_futures(lapply(run$flying, `[[`, "future"))
  })
  progress <- progressr::progressor(length(shards))
  drain_shards(run, function(result) {
    store(result)
    progress()
  })
  if (!is.null(run$failure)) {
    refuse("worker", c(
      "A worker failed. The shards that finished are stored.",
      i = "Set the plan again if a worker died, then repeat the call."
    ), call, parent = run$failure)
  }
  if (run$lasting) free_workers(run$workers)
}

drain_shards <- function(run, finished) {
  while (length(run$flying) > 0 || can_launch(run)) {
    # A worker is busy until it is collected, so the first wave reaches each.
    while (can_launch(run)) launch_shard(run)
    results <- collect_shards(run)
    lapply(results, finished)
    if (length(results) == 0) Sys.sleep(0.01)
  }
}

new_run <- function(shards, graph, network, settings, asked_threads, call) {
  workers <- min(future::nbrOfWorkers(), length(shards))
  run <- rlang::new_environment(list(
    waiting = lapply(shards, function(ids) list(ids = ids, missed = FALSE)),
    flying = list(), sent = 0, workers = workers,
    # Whether a worker outlives its shard, and so keeps the graph.
    lasting = inherits(future::plan(), "cluster"),
    task = list(
      fingerprint = network$fingerprint, mode = network$mode,
      settings = settings,
      asked_threads = asked_threads, host = Sys.info()[["nodename"]],
      workers = workers
    )
  ))
  if (!inherits(future::plan(), c("sequential", "multicore"))) {
    run$ends <- lapply(graph_ends(graph, call), as.integer)
  }
  run
}

can_launch <- function(run) {
  is.null(run$failure) && length(run$waiting) > 0 &&
    length(run$flying) < run$workers
}

# The first shard on each worker brings the graph. A later one that lands on a
# worker without it comes straight back, and is sent again with it.
launch_shard <- function(run) {
  shard <- run$waiting[[1]]
  run$waiting <- run$waiting[-1]
  bring <- run$sent < run$workers || shard$missed || !run$lasting
  run$sent <- run$sent + 1
  task <- c(run$task, list(ids = shard$ids, ends = if (bring) run$ends))
  tryCatch(
    {
      shard$future <- call_in_future("answer_task", task)
      run$flying <- c(run$flying, list(shard))
    },
    error = function(error) run$failure <- error
  )
}

call_in_future <- function(name, ...) {
  future::future(
    quote(do.call(name, arguments, envir = asNamespace("kcollapse"))),
    substitute = FALSE, globals = list(name = name, arguments = list(...)),
    envir = baseenv(), seed = NULL
  )
}

collect_shards <- function(run) {
  results <- list()
  for (i in rev(seq_along(run$flying))) {
    shard <- run$flying[[i]]
    outcome <- tryCatch(
      if (future::resolved(shard$future)) future::value(shard$future),
      error = identity
    )
    if (is.null(outcome)) next
    run$flying[[i]] <- NULL
    if (is_own_interrupt(outcome, shard$future)) rlang::interrupt()
    if (inherits(outcome, "error")) {
      run$failure <- run$failure %||% outcome
    } else if (is.null(outcome$node)) {
      run$waiting <- c(list(list(ids = shard$ids, missed = TRUE)), run$waiting)
    } else {
      run$lasting <- run$lasting || (outcome$had_graph && !is.null(run$ends))
      results <- c(results, list(outcome))
    }
  }
  results
}

free_workers <- function(count) {
  attempt(future::value(
    lapply(seq_len(count), function(i) call_in_future("forget_network"))
  ))
}
