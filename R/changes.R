#' What happens if these edges or nodes go
#'
#' `core_changes()` lists every node whose core number changes.
#' `critical_edges()` ranks the edges by how many nodes each brings down alone.
#' Both are exact.
#'
#' @inheritParams core_profile
#' @param edges The edges to remove: a data frame whose `from` and `to` hold
#'   vertex ids or names, a matrix of two such columns, edge ids, or any plan
#'   from [collapse_plan()]. Parallel edges go together.
#' @param nodes The nodes to remove, by vertex id or name. Their core number
#'   becomes 0.
#' @return `core_changes()`: a tibble of `node`, `name`, `core_before` and
#'   `core_after`, in vertex order.
#'
#'   `critical_edges()`: a tibble of `from`, `to`, `from_name`, `to_name` and
#'   `fallen`, the number of nodes whose core number drops. The worst edge comes
#'   first, and harmless ones are left out.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' worst <- critical_edges(karate)[1, ]
#' core_changes(karate, worst)
#' core_changes(karate, nodes = 34)
core_changes <- function(graph, edges = NULL, nodes = NULL) {
  call <- current_env()
  graph <- as_input_graph(graph, call)
  network <- local_network(graph)
  ends <- graph_ends(graph, call)
  gone <- if (!is.null(edges)) chosen_edges(graph, edges, call) else FALSE
  removed <- if (!is.null(nodes)) resolve_nodes(network, nodes, call) - 1
  kept <- !(gone | ends$from %in% removed | ends$to %in% removed)
  after <- cores_of(
    list(nodes = ends$nodes, from = ends$from[kept], to = ends$to[kept])
  )
  ids <- which(after != network$core)
  new_table(list(
    node = ids, name = names_of(network, ids),
    core_before = network$core[ids], core_after = after[ids]
  ))
}

cores_of <- function(ends) {
  network <- compile_network(ends, NULL)
  cpp_release(network$pointer)
  network$core
}

#' @rdname core_changes
#' @export
critical_edges <- function(graph) {
  network <- local_network(graph)
  compute_critical(network, thread_count(NULL, current_env()))
}

compute_critical <- function(network, threads) {
  found <- with_progress_bar("Trying edges", function(tick) {
    cpp_critical(network$pointer, threads, tick)
  })
  from <- do.call(pmin, found$ends)
  to <- do.call(pmax, found$ends)
  rank <- order(-found$fallen, from, to)
  columns <- pair_columns(network, from[rank], to[rank])
  stamp(new_table(c(columns, list(fallen = found$fallen[rank]))), network)
}
