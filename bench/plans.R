# Joint plans, against published peers, simple attacks and our own bounds.
# Usage: Rscript bench/plans.R [part ...], with the parts named below.
source("bench/common.R")

targets_of <- function(row) {
  if (nzchar(row$targets)) strsplit(row$targets, " ")[[1]]
}

sets <- function() {
  rows <- shared_rows("plans", "sets")
  found <- over_orders(rows, function(row, graph) {
    plan_figures(graph, targets_of(row), row$k)
  })
  found$targets <- lengths(strsplit(rows$targets, " "))
  show(found)
}

cores <- function() {
  show(over_orders(shared_rows("plans", "cores"), function(row, graph) {
    plan_figures(graph, k = row$k)
  }))
}

budgets <- function() {
  show(over_orders(shared_rows("plans", "budgets"), function(row, graph) {
    plan_figures(graph, k = row$k, remove = row$remove, budget = row$budget)
  }))
}

nodes <- function() {
  rows <- data.frame(
    network = c("wiki-Vote", "Slashdot", "cit-HepTh", "edinburgh", "Gowalla"),
    k = c(20, 30, 20, 20, 20)
  )
  show(over_orders(rows, function(row, graph) {
    c(
      plan_figures(graph, k = row$k, remove = "nodes"),
      by_degree = removals_by_degree(graph, row$k)
    )
  }))
}

regular <- function() {
  rows <- shared_rows("plans", "regular")
  show(over_orders(
    cbind(network = rows$degree, rows),
    function(row, graph) plan_figures(graph, k = row$k, remove = "nodes"),
    load = function(degree) igraph::sample_k_regular(1e4, degree)
  ))
}

bounds <- function() {
  rows <- shared_rows("corpus", "plans")
  found <- over_orders(rows[is.na(rows$budget), ], function(row, graph) {
    cost <- if (row$priced) sample(10, igraph::ecount(graph), replace = TRUE)
    plan_figures(
      graph, targets_of(row), row$k, row$remove, cost = cost, effort = 1 / 32
    )
  })
  kinds <- split(found, found[c("question", "remove", "priced")], drop = TRUE)
  show(lapply(kinds, function(kind) {
    data.frame(
      kind[1, c("question", "remove", "priced")], cases = nrow(kind),
      proved = sum(kind$proved), share = stats::median(kind$bound / kind$ours)
    )
  }))
}

curve <- function() {
  show(over_orders(data.frame(network = "USPower"), function(row, graph) {
    time <- cpu_seconds(curve <- attack_curve(graph, 2, 50, "nodes", "best"))
    tried <- c(50, 35, 20, 5)
    plans <- vapply(tried, function(budget) {
      plan_figures(graph, k = 2, remove = "nodes", budget = budget)
    }, numeric(4))
    c(
      times_one_plan = time / plans[["seconds", 1]], seconds = time,
      least_share = min(curve$fallen[tried + 1] / plans["ours", ])
    )
  }))
}

large <- function() {
  show(lapply(c("Gowalla", "web-Stanford"), function(name) {
    graph <- load_network(name)
    found <- measure_in_new_process(graph, "collapse_plan", k = 10, threads = 2)
    hubs <- order(-igraph::degree(graph))[101:110]
    times_coreness <- function(run) {
      seconds(run) / seconds(function() igraph::coreness(graph))
    }
    data.frame(
      network = name, edges = found$rows, seconds = found$seconds,
      share_of_memory = found$bytes / memory_budget(graph, 2),
      group_with_cut = times_coreness(function() {
        collapse_plan(graph, hubs, 10, effort = 1e-9)
      }),
      critical_edges = times_coreness(function() critical_edges(graph))
    )
  }))
}

parts <- list(
  sets = sets, cores = cores, budgets = budgets, nodes = nodes,
  regular = regular, bounds = bounds, curve = curve, large = large
)
for (part in wanted_parts(names(parts))) {
  cat("\n", part, "\n", sep = "")
  parts[[part]]()
}
