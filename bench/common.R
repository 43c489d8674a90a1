# Shared by the benchmarks, which are run from the package's folder.
library(kcollapse)
globalCallingHandlers(
  kcollapse_message = function(m) invokeRestart("muffleMessage")
)
options(width = 150, cli.progress_show_after = Inf)

smaller_networks <- c(
  "TVShow", "LastFM", "Facebook", "DeezerEU", "HepPh", "CondMat", "USAir",
  "USPower", "EDU", "Indo"
)

networks_folder <- function(folder = "networks") {
  shared <- Sys.getenv("KCOLLAPSE_SHARED")
  if (!nzchar(shared)) {
    message("Skipped: KCOLLAPSE_SHARED is not set.")
    quit()
  }
  file.path(shared, folder)
}

load_network <- function(name, folder = networks_folder()) {
  suppressMessages(read_network(file.path(folder, paste0(name, ".txt.gz"))))
}

# The median time of run(): up to 25 runs within two seconds, or 3 within five.
seconds <- function(run) {
  times <- numeric()
  while ((length(times) < 3 && sum(times) < 5) ||
    (sum(times) < 2 && length(times) < 25)) {
    start <- Sys.time()
    run()
    times <- c(times, as.double(Sys.time() - start, units = "secs"))
  }
  stats::median(times)
}

show <- function(rows) {
  print(do.call(rbind, rows), digits = 4, row.names = FALSE)
}

# Time, and peak memory beyond the igraph and the result. In an old process,
# memory that was freed but kept would hide the peak.
measure_in_new_process <- function(graph, name, ...) {
  callr::r(function(graph, name, ...) {
    status <- function(field) {
      line <- grep(field, readLines("/proc/self/status"), value = TRUE)
      1024 * as.double(gsub("\\D", "", line))
    }
    run <- getExportedValue("kcollapse", name)
    suppressMessages(run(igraph::make_ring(2000), ...))
    coreness <- system.time(igraph::coreness(graph))[["elapsed"]]
    gc()
    writeLines("5", "/proc/self/clear_refs")
    before <- status("VmRSS")
    time <- system.time(result <- run(graph, ...), gcFirst = FALSE)
    peak <- status("VmHWM")
    # The names are the graph's own: a column of them is one pointer a row.
    named <- endsWith(names(result), "name")
    kept <- utils::object.size(result[!named]) +
      8 * sum(named) * nrow(result) * igraph::is_named(graph)
    list(
      bytes = peak - before - as.double(kept), rows = nrow(result),
      seconds = time[["elapsed"]], coreness = coreness,
      proved = mean(result$optimal, na.rm = TRUE)
    )
  }, list(graph, name, ...), env = c(MALLOC_MMAP_THRESHOLD_ = "131072"))
}

memory_budget <- function(graph, threads) {
  40 * (igraph::ecount(graph) + threads * igraph::vcount(graph))
}
