# How far method = "best" gets at each effort, against the best known totals.
# Usage: Rscript bench/best.R [effort ...]
source("bench/common.R")

efforts <- as.double(commandArgs(trailingOnly = TRUE))
if (length(efforts) == 0) efforts <- 1
known <- utils::read.csv(file.path(networks_folder(), "best-known.csv"))
graphs <- sapply(known$network, load_network, simplify = FALSE)

for (effort in efforts) {
  table <- compare_methods(graphs, "best", effort = effort, threads = 2)
  cat("\nEffort", effort, "\n")
  print(data.frame(
    table[c("network", "src")],
    best_known = known$src, percent_proved = round(100 * table$proved, 3),
    percent_of_bubbles = round(100 * table$proved_bubbles, 1),
    round(table[c("cis_nr_lower", "cis_nr", "seconds")], 3)
  ), row.names = FALSE)
  ten <- table[table$network %in% smaller_networks, ]
  cat(sprintf(
    "The ten smaller: %.3f%% proved on average, %.3f%% at least, in %.1f s\n",
    100 * mean(ten$proved), 100 * min(ten$proved), sum(ten$seconds)
  ))
}
