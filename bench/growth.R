# How much longer ten times the edges take, for each kind of plan, on generated
# power-law networks. Usage: Rscript bench/growth.R [edges of the smaller]
source("bench/common.R")

edges <- as.double(c(commandArgs(trailingOnly = TRUE), 1e5)[[1]]) * c(1, 10)
hubs <- function(graph) order(-igraph::degree(graph))[21:30]
costs <- function(graph) stats::runif(igraph::ecount(graph), 1, 10)
deep <- function(graph, ...) collapse_plan(graph, k = 6, ...)

questions <- list(
  "core, edges" = deep,
  "core, costs" = function(g) deep(g, cost = costs(g)),
  "core, nodes" = function(g) deep(g, remove = "nodes"),
  "group, edges" = function(g) deep(g, nodes = hubs(g)),
  "group, costs" = function(g) deep(g, nodes = hubs(g), cost = costs(g)),
  "group, nodes" = function(g) deep(g, nodes = hubs(g), remove = "nodes"),
  "budget, edges" = function(g) deep(g, budget = 20),
  "budget, nodes" = function(g) deep(g, budget = 20, remove = "nodes"),
  "every node" = function(g) collapse_plan(g, seq_len(igraph::vcount(g))),
  "in-core, edges" = function(g) {
    ends <- igraph::as_edgelist(g)
    both <- igraph::add_edges(g, t(ends[seq_len(nrow(ends)) %% 4 > 0, 2:1]))
    deep(both, mode = "in")
  },
  "own k, nodes" = function(g) {
    k <- igraph::degree(simple_graph(g)) %/% 2 + 1
    collapse_plan(g, k = k, remove = "nodes")
  }
)

set.seed(1)
graphs <- lapply(edges, function(size) {
  igraph::sample_fitness_pl(size / 5, size, 2.3, exponent.in = 2.3)
})
options(kcollapse.threads = 1)
invisible(parallel::mclapply(names(questions), function(question) {
  times <- vapply(graphs, function(g) cpu_seconds(questions[[question]](g)), 1)
  cat(sprintf(
    "%-15s %5.1f s %5.1f s %5.1f times\n", question, times[1], times[2],
    times[2] / times[1]
  ))
}, mc.cores = 2, mc.preschedule = FALSE))
