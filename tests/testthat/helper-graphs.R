karate <- function() igraph::make_graph("Zachary")

undirected <- function(ends, n = max(ends)) {
  igraph::make_graph(as.numeric(ends), n = n, directed = FALSE)
}

named <- function(graph, names = paste0("v", seq_len(igraph::vcount(graph)))) {
  igraph::set_vertex_attr(graph, "name", value = names)
}

overlapping_cliques <- function(n) {
  ends <- lapply(seq_len(n %/% 2), function(i) {
    utils::combn(sample(n, sample(2:min(5, n), 1)), 2)
  })
  undirected(unlist(ends), n)
}

# A simple graph from one of six families, fixed by its seed.
random_graph <- function(seed, n = 30) {
  withr::with_seed(seed, igraph::simplify(switch(seed %% 6 + 1,
    igraph::sample_gnm(n, round(n * stats::runif(1, 1.2, min(4, n / 2 - 1)))),
    igraph::sample_grg(n, sqrt(2 / n)),
    igraph::sample_smallworld(1, n, 2, 0.2),
    igraph::sample_pa(n, out.dist = c(0, 1, 1, 1, 1), directed = FALSE),
    igraph::sample_forestfire(n, 0.4, directed = FALSE),
    overlapping_cliques(n)
  )))
}

hub_on_triangles <- function(triangles) {
  a <- 2 * seq_len(triangles)
  undirected(rbind(1, a, a, a + 1, a + 1, 1))
}

shared_file <- function(...) {
  shared <- Sys.getenv("KCOLLAPSE_SHARED")
  testthat::skip_if(!nzchar(shared), "KCOLLAPSE_SHARED is not set")
  file.path(shared, ...)
}

shared_table <- function(...) utils::read.csv(shared_file(...))

shared_network <- local({
  cache <- list()
  function(name) {
    file <- shared_file("networks", paste0(name, ".txt.gz"))
    if (is.null(cache[[name]])) {
      ends <- utils::read.table(file, colClasses = "character")
      graph <- igraph::graph_from_data_frame(ends, directed = FALSE)
      cache[[name]] <<- igraph::simplify(graph)
    }
    cache[[name]]
  }
})

smaller_networks <- c(
  "TVShow", "LastFM", "Facebook", "DeezerEU", "HepPh", "CondMat", "USAir",
  "USPower", "EDU", "Indo"
)
paper_networks <- c(smaller_networks, "AstroPh", "Gowalla")

published <- function(network, method) {
  rows <- shared_table("networks", "published.csv")
  rows[rows$network == network & rows$method == method, ]
}

# A method's results on the solved graphs, beside the true optimum.
against_exact <- function(...) {
  edges <- shared_table("exact", "edges.csv")
  nodes <- shared_table("exact", "nodes.csv")
  do.call(rbind, lapply(split(nodes, nodes$graph), function(truth) {
    ends <- edges[edges$graph == truth$graph[1], ]
    graph <- undirected(rbind(ends$from, ends$to))
    cbind(node_robustness(graph, truth$node, ...), optimum = truth$optimum)
  }))
}

forget_told <- function() rm(list = ls(told), envir = told)
