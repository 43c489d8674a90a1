# Joint plans, against the peers' figures and the best known ones.
# Usage: Rscript bench/plans.R [sets | cores | budgets | regular | large ...]
source("bench/common.R")

parts <- commandArgs(trailingOnly = TRUE)
if (length(parts) == 0) {
  parts <- c("sets", "cores", "budgets", "regular", "large")
}
graphs <- new.env()
ratios <- numeric()

each_row <- function(part, measure) {
  if (part %in% parts) {
    table <- utils::read.csv(
      file.path(networks_folder("plans"), paste0(part, ".csv"))
    )
    cat("\n", part, "\n", sep = "")
    show(lapply(split(table, seq_len(nrow(table))), measure))
  }
}

run <- function(row, peer, ...) {
  if (is.null(graphs[[row$network]])) {
    graph <- load_network(row$network)
    graphs[[row$network]] <- list(
      graph, seconds(function() igraph::coreness(graph))
    )
  }
  graph <- graphs[[row$network]][[1]]
  time <- system.time(
    gcFirst = FALSE, plan <- collapse_plan(graph, k = row$k, threads = 2, ...)
  )
  ratio <- time[["elapsed"]] / graphs[[row$network]][[2]]
  ratios <<- c(ratios, ratio)
  checked <- sum(verify_collapse(graph, plan)$collapsed)
  data.frame(
    row[c("network", "k", "best_known")], peer, steps = nrow(plan),
    fallen = checked,
    lower_bound = plan$lower_bound[1], optimal = plan$optimal[1],
    seconds = time[["elapsed"]], times_coreness = round(ratio)
  )
}

each_row("sets", function(row) {
  run(row, row$mona_edges, nodes = strsplit(row$targets, " ")[[1]])
})
each_row("cores", function(row) {
  run(row, pmin(row$coreattack, row$tpi, na.rm = TRUE))
})
each_row("budgets", function(row) {
  run(row, row$peer_fallen, remove = row$remove, budget = row$budget)
})
if (length(ratios) > 0) {
  cat("Median:", round(stats::median(ratios)), "times coreness()\n")
}

set.seed(1)
each_row("regular", function(row) {
  graph <- igraph::sample_k_regular(1e4, row$degree)
  time <- system.time(
    plan <- collapse_plan(graph, k = row$k, remove = "nodes", threads = 2)
  )
  data.frame(row, ours = nrow(plan) / 1e4, seconds = time[["elapsed"]])
})

if ("large" %in% parts) {
  show(lapply(c("Gowalla", "web-Stanford"), function(name) {
    graph <- load_network(name)
    found <- measure_in_new_process(graph, "collapse_plan", k = 10, threads = 2)
    data.frame(
      network = name, edges = found$rows, seconds = found$seconds,
      share_of_budget = found$bytes / memory_budget(graph, 2),
      critical_edges_times_coreness = seconds(
        function() critical_edges(graph)
      ) /
        seconds(function() igraph::coreness(graph))
    )
  }))
}
