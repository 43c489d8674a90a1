# Peak memory of node_robustness() beyond the igraph and the result, against a
# budget of 40 bytes an edge plus 40 bytes a node for each thread. Needs Linux.
# Usage: Rscript bench/memory.R [method ...]
source("bench/common.R")

methods <- commandArgs(trailingOnly = TRUE)
if (length(methods) == 0) methods <- c("atnc", "tnc", "best")

show(lapply(c("Gowalla", "com-dblp", "web-Stanford"), function(name) {
  graph <- load_network(name)
  cases <- expand.grid(threads = 1:2, method = methods)
  do.call(rbind, Map(function(method, threads) {
    found <- measure_in_new_process(
      graph, "node_robustness", method = method, threads = threads
    )
    budget <- memory_budget(graph, threads)
    data.frame(
      network = name, method, threads,
      megabytes = found$bytes / 1e6, share_of_budget = found$bytes / budget,
      seconds = found$seconds, times_coreness = found$seconds / found$coreness
    )
  }, as.character(cases$method), cases$threads))
}))
