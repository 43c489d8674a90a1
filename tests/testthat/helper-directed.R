# A simple directed graph from random_graph(), with some pairs joined both ways.
random_arcs <- function(seed, n = 30) {
  ends <- igraph::as_edgelist(random_graph(seed, n))
  arcs <- rbind(ends, ends[, 2:1])
  kept <- withr::with_seed(seed, stats::runif(nrow(arcs)) < 0.75)
  igraph::make_graph(t(arcs[kept, ]), n = n, directed = TRUE)
}

# Who stands without some edges or nodes, by peeling an adjacency matrix.
still_standing <- function(graph, needs, mode, gone = NULL, remove = "edges") {
  up <- rep(TRUE, igraph::vcount(graph))
  if (remove == "nodes") {
    up[gone] <- FALSE
  } else {
    graph <- igraph::delete_edges(graph, gone)
  }
  links <- igraph::as_adjacency_matrix(graph, sparse = FALSE)
  links <- switch(mode, all = links | t(links), `in` = t(links), out = links)
  repeat {
    before <- up
    up <- up & unname(drop(links %*% up)) >= needs
    if (identical(up, before)) {
      return(up)
    }
  }
}

arc_ids <- function(graph, plan) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  match(paste(plan$from, plan$to), paste(ends[, 1], ends[, 2]))
}

through_csv <- function(result) {
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(result, file)
  utils::read.csv(file)
}
