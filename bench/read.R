# Times read_network() on generated files, against the quickest usual route: for
# an edge list fread(), match() and make_graph(), and otherwise read_graph().
# Then shows how time and memory grow in every format. Each run has its own
# process, and times are CPU seconds. Needs Linux.
# Usage: Rscript bench/read.R [lists] [peers] [growth]
source("bench/common.R")

runs <- 5
parts <- commandArgs(trailingOnly = TRUE)
if (length(parts) == 0) parts <- c("lists", "peers", "growth")

ours <- function(file) suppressMessages(kcollapse::read_network(file))

by_fread <- function(file) {
  table <- data.table::fread(file, nThread = 1)
  ends <- c(rbind(table[[1]], table[[2]]))
  names <- unique(ends)
  find <- if (is.character(ends)) data.table::chmatch else match
  graph <- igraph::make_graph(find(ends, names), directed = FALSE)
  igraph::set_vertex_attr(graph, "name", value = as.character(names))
}

by_igraph <- function(file) {
  igraph::read_graph(file, format = tools::file_ext(file))
}

measure <- function(reader, file) {
  callr::r(function(reader, file) {
    lapply(c("kcollapse", "igraph", "data.table", "cli"), loadNamespace)
    status <- function(field) {
      line <- grep(field, readLines("/proc/self/status"), value = TRUE)
      as.double(gsub("\\D", "", line)) / 1e3
    }
    before <- status("VmRSS")
    seconds <- sum(system.time(reader(file))[1:2])
    c(seconds = seconds, megabytes = status("VmHWM") - before)
  }, list(reader, file))
}

# Medians of runs that take turns.
compare <- function(file, peer) {
  on.exit(unlink(file))
  found <- replicate(runs, c(measure(ours, file), measure(peer, file)))
  middle <- apply(found, 1, stats::median)
  data.frame(
    seconds = middle[[1]], ratio = stats::median(found[1, ] / found[3, ]),
    megabytes = middle[[2]], peer_megabytes = middle[[4]]
  )
}

# Five edges a node, with names and weights.
weighted_graph <- function(edges) {
  graph <- igraph::sample_gnm(edges / 5, edges, directed = FALSE)
  ids <- paste0("user_", seq_len(edges / 5))
  igraph::E(graph)$weight <- round(stats::runif(edges, 1, 9), 6)
  igraph::`vertex_attr<-`(graph, value = list(name = ids, id = ids))
}

saved_graph <- function(graph, format) {
  file <- tempfile(fileext = paste0(".", format))
  if (format %in% c("graphml", "gml", "pajek")) {
    suppressWarnings(igraph::write_graph(graph, file, format = format))
  } else {
    writeLines(lines_of(graph, format), file)
  }
  file
}

lines_of <- function(graph, format) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  ids <- seq_len(igraph::vcount(graph))
  edges <- function(template) {
    sprintf(template, ends[, 1], ends[, 2], igraph::E(graph)$weight)
  }
  lists <- function() {
    mode(ends) <- "integer"
    vapply(split(c(ends[, 2:1]), factor(ends, ids)), paste, "", collapse = " ")
  }
  size <- c(length(ids), nrow(ends))
  switch(format,
    csv = c("from,to,weight", edges("%d,%d,%f")),
    sif = edges("%1$d\t%3$f\t%2$d"),
    adjlist = paste(ids, lists()),
    metis = c(paste(size, collapse = " "), lists()),
    mtx = c(
      "%%MatrixMarket matrix coordinate real general",
      paste(size[c(1, 1, 2)], collapse = " "), edges("%d %d %f")
    ),
    json = sprintf(
      '{"nodes": [%s], "links": [%s]}', toString(sprintf('{"id": %d}', ids)),
      toString(edges('{"source": %d, "target": %d, "weight": %f}'))
    ),
    gexf = c(
      '<gexf><graph><attributes class="edge">',
      '<attribute id="0" title="score" type="double"/></attributes><nodes>',
      sprintf('<node id="%d"/>', ids), "</nodes><edges>", edges(paste0(
        '<edge source="%d" target="%d"><attvalues>',
        '<attvalue for="0" value="%f"/></attvalues></edge>'
      )), "</edges></graph></gexf>"
    )
  )
}

set.seed(1)
if ("lists" %in% parts) {
  show(lapply(c("numbers", "words", "quoted"), function(ids) {
    labels <- seq_len(4e5)
    if (ids != "numbers") labels <- paste0("user_", labels)
    file <- tempfile(fileext = ".csv")
    ends <- replicate(2, sample(labels, 2e6, TRUE), simplify = FALSE)
    names(ends) <- c("from", "to")
    data.table::fwrite(ends, file, quote = ids == "quoted")
    cbind(ids, compare(file, by_fread))
  }))
}
if ("peers" %in% parts) {
  show(lapply(c("graphml", "gml", "pajek"), function(format) {
    cbind(format, compare(saved_graph(weighted_graph(3e5), format), by_igraph))
  }))
}
if ("growth" %in% parts) {
  formats <- c(
    "csv", "graphml", "gexf", "gml", "json", "pajek", "mtx", "metis", "sif",
    "adjlist"
  )
  graphs <- lapply(c(2.5e5, 1e6), weighted_graph)
  show(lapply(formats, function(format) {
    files <- vapply(graphs, saved_graph, "", format)
    on.exit(unlink(files))
    found <- replicate(3, unlist(lapply(files, measure, reader = ours)))
    found <- apply(found, 1, stats::median)
    data.frame(
      format,
      seconds = found[[3]], time_growth = found[[3]] / found[[1]],
      megabytes = found[[4]], memory_growth = found[[4]] / found[[2]]
    )
  }))
}
