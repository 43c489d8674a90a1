# Directed cores, and a k for each node.
# Usage: Rscript bench/cascades.R [directed | half | majority ...]
source("bench/common.R")

rows <- shared_rows("cascades", "plans")
parts <- wanted_parts(c("directed", "half", "majority"))
load_arcs <- function(name) load_network(name, directed = TRUE)

if ("directed" %in% parts) {
  networks <- unique(rows$network[rows$mode != "all"])
  cases <- expand.grid(
    mode = c("in", "out"), network = networks, stringsAsFactors = FALSE
  )
  show(over_orders(cases, load = load_arcs, function(row, graph) {
    result <- node_robustness(graph, mode = row$mode)
    c(percent_proved = round(100 * mean(result$optimal, na.rm = TRUE), 1))
  }))
  show(lapply(1:4, function(case) {
    graph <- load_arcs(cases$network[[case]])
    time <- function(run, ...) {
      seconds(function() run(graph, mode = cases$mode[[case]], ...))
    }
    ratio <- time(node_robustness, threads = 2) / time(igraph::coreness)
    data.frame(cases[case, ], times_coreness = ratio)
  }))
}

for (rule in intersect(parts, c("half", "majority"))) {
  cases <- rows[rows$k == rule, c("network", "mode", "peer", "peer_cost")]
  show(over_orders(cases, load = load_arcs, function(row, graph) {
    graph <- simple_graph(graph, mode = row$mode)
    partners <- igraph::degree(graph, mode = row$mode)
    k <- if (rule == "half") ceiling(partners / 2) else partners %/% 2 + 1
    plan_figures(graph, k = k, remove = "nodes")
  }))
}
