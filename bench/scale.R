# Time and peak memory on generated networks of two sizes. Needs Linux.
# Usage: Rscript bench/scale.R [edges ...]
source("bench/common.R")

sizes <- as.double(commandArgs(trailingOnly = TRUE))
if (length(sizes) == 0) sizes <- c(2e6, 2e7)

set.seed(1)
show(lapply(sizes, function(edges) {
  graph <- igraph::sample_fitness_pl(edges / 5, edges, 2.3)
  do.call(rbind, lapply(c("atnc", "tnc", "best"), function(method) {
    found <- measure_in_new_process(
      graph, "node_robustness", method = method, threads = 2
    )
    data.frame(
      edges, method,
      seconds = found$seconds, times_coreness = found$seconds / found$coreness,
      megabytes = found$bytes / 1e6, bytes_an_edge = found$bytes / edges,
      percent_proved = 100 * found$proved
    )
  }))
}))
