# Times node_robustness() on all nodes, as a multiple of igraph::coreness().
# Usage: Rscript bench/speed.R [method ...]
source("bench/common.R")

methods <- commandArgs(trailingOnly = TRUE)
if (length(methods) == 0) methods <- c("atnc", "tnc", "best")

cases <- c(
  list("ten smaller" = smaller_networks),
  sapply(c("Gowalla", "com-dblp", "dimacs9-COL", "web-Stanford"), list)
)
generators <- list(
  "star, 1M leaves" = function() {
    igraph::make_star(1e6 + 1, mode = "undirected")
  },
  "hub, 500k triangles" = function() {
    a <- 2 * seq_len(5e5)
    igraph::make_graph(c(rbind(1, a, a, a + 1, a + 1, 1)), directed = FALSE)
  }
)

measure <- function(case, graphs, timer) {
  time_all <- function(run, ...) timer(function() lapply(graphs, run, ...))
  coreness <- time_all(igraph::coreness)
  do.call(rbind, lapply(methods, function(method) {
    two <- time_all(node_robustness, method = method, threads = 2)
    one <- time_all(node_robustness, method = method, threads = 1)
    data.frame(
      case, method,
      coreness_s = coreness, seconds = two, times_coreness = two / coreness,
      second_thread_gain = one / two
    )
  }))
}

show(c(
  Map(
    function(case, names) measure(case, lapply(names, load_network), seconds),
    names(cases), cases
  ),
  Map(
    function(case, make) measure(case, list(make()), seconds),
    names(generators), generators
  )
))
