# Networks with a large or hard shell, against the best known bounds.
# Usage: Rscript bench/hard.R [effort ...]
source("bench/common.R")

efforts <- as.double(commandArgs(trailingOnly = TRUE))
if (length(efforts) == 0) efforts <- 1
folder <- networks_folder("hard")
totals <- utils::read.csv(file.path(folder, "summary.csv"))
nodes <- utils::read.csv(file.path(folder, "nodes.csv"))

measure <- function(name, best_known, effort) {
  graph <- load_network(name, folder)
  time <- system.time(
    result <- node_robustness(graph, effort = effort, threads = 2)
  )
  known <- nodes[nodes$network == name, ]
  found <- result$robustness[match(as.character(known$id), result$name)]
  data.frame(
    network = name, src = robustness_metrics(result)$src, best_known,
    far_off = sum(found > 1.25 * known$best_known + 1),
    open = sum(!result$optimal),
    gap = sum(result$robustness - result$lower_bound),
    cis_nr = cis(graph, result)$cis_nr, seconds = time[["elapsed"]],
    coreness_s = seconds(function() igraph::coreness(graph))
  )
}

for (effort in efforts) {
  rows <- Map(measure, totals$network, totals$src_best_known, effort)
  cat("\nEffort", effort, "\n")
  show(rows)
  sums <- colSums(do.call(rbind, rows)[-1])
  cat(sprintf(
    "%d open, gap %d, %.1f s, %.0f times coreness()\n", sums[["open"]],
    sums[["gap"]], sums[["seconds"]], sums[["seconds"]] / sums[["coreness_s"]]
  ))
}
