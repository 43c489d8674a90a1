from_statnet <- function(graph, problem) {
  if (network::is.hyper(graph)) problem("it is a hypergraph")
  edges <- Filter(Negate(is.null), graph$mel)
  missing <- vapply(edges, function(edge) isTRUE(edge$atl$na), NA)
  edges <- edges[!missing]
  if (any(missing)) {
    doubt("missing_edges", paste(
      "The network marks {counted(sum(missing), 'edge')} as missing.",
      "Such edges count as absent."
    ))
  }
  result <- new_graph(
    NULL, vapply(edges, `[[`, 1, "outl"), vapply(edges, `[[`, 1, "inl"),
    list(directed = network::is.directed(graph)),
    statnet_attributes(lapply(edges, `[[`, "atl")), network::network.size(graph)
  )
  nodes <- statnet_attributes(graph$val)
  nodes$name <- as_label(network::network.vertex.names(graph))
  if (network::is.bipartite(graph) && is.null(nodes[["type"]])) {
    nodes$type <- seq_along(graph$val) > graph$gal$bipartite
  }
  igraph::vertex_attr(result) <- nodes
  own <- c("n", "mnext", "directed", "hyper", "loops", "multiple", "bipartite")
  igraph::graph_attr(result) <- graph$gal[setdiff(names(graph$gal), own)]
  remember_dropped(
    result, if (any(missing)) counted(sum(missing), "missing edge")
  )
}

# Columns, from a list of attributes for each vertex or edge.
statnet_attributes <- function(records) {
  names <- setdiff(unlist(lapply(records, names)), c("na", "vertex.names"))
  lapply(rlang::set_names(as.character(names)), function(name) {
    values <- lapply(records, function(record) record[[name]] %||% NA)
    if (all(vapply(values, rlang::is_scalar_atomic, NA))) {
      unlist(values)
    } else {
      values
    }
  })
}
