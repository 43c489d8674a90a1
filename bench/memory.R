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
    used <- measure_in_new_process(
      graph, "node_robustness", method = method, threads = threads
    )$bytes
    budget <- memory_budget(graph, threads)
    data.frame(
      network = name, method, threads,
      megabytes = used / 1e6, share_of_budget = used / budget
    )
  }, as.character(cases$method), cases$threads))
}))
