# Usage: Rscript main.R [network file] [plot file]
library(kcollapse)

arguments <- commandArgs(trailingOnly = TRUE)
graph <- if (length(arguments) > 0) {
  read_network(arguments[[1]])
} else {
  message("No file given: using Zachary's karate club.")
  igraph::make_graph("Zachary")
}
plot_file <- if (length(arguments) > 1) arguments[[2]] else "kcollapse-cis.png"

show <- function(title, table) {
  cat("\n", title, "\n", sep = "")
  if (nrow(table) == 0) {
    cat("None.\n")
  } else {
    print(as.data.frame(table), digits = 6, row.names = FALSE)
  }
}

profile <- core_profile(graph)
cat(sprintf(
  "%d nodes, %.0f edges, highest core number %d\n",
  nrow(profile), sum(as.double(profile$degree)) / 2, max(0L, profile$core)
))

results <- lapply(c("best", "tnc", "atnc"), function(method) {
  node_robustness(graph, method = method)
})
combined <- do.call(rbind, results)
show(
  "Metrics (TNC and ATNC are the paper's methods)",
  robustness_metrics(combined)
)
show("CS-based and NR-based CIS", cis(graph, combined))

bubbles <- results[[1]][which(results[[1]]$bubble), ]
bubbles <- bubbles[order(bubbles$robustness - bubbles$core_strength), ]
columns <- c("name", "core", "core_strength", "robustness", "lower_bound")
show("Most overrated nodes", utils::head(bubbles[columns], 10))

curves <- cis(graph, combined, f = seq(50, 99) / 100)
ggplot2::ggsave(plot_file, plot_cis(curves), width = 5, height = 3.6, dpi = 200)
cat("\nSaved the CIS plot as ", plot_file, "\n", sep = "")
