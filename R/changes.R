#' What happens if these edges or nodes go
#'
#' `core_changes()` lists every node whose core number changes.
#' `critical_edges()` ranks the edges by how many nodes each brings down alone.
#' Both are exact.
#'
#' @inheritParams core_profile
#' @param edges The edges to remove: a data frame whose `from` and `to` hold
#'   vertex ids or names, a matrix of two such columns, edge ids, or any plan
#'   from [collapse_plan()]. Parallel edges go together, and so do opposite ones
#'   unless there is a `mode`.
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
core_changes <- function(graph, edges = NULL, nodes = NULL, mode = "all") {
  call <- current_env()
  mode <- choose_mode(if (!missing(mode)) mode, graph, edges, call)
  graph <- as_input_graph(graph, call, directed = mode != "all")
  network <- local_network(graph, mode)
  gone <- if (!is.null(edges)) chosen_edges(graph, edges, call, mode = mode)
  removed <- if (!is.null(nodes)) resolve_nodes(network, nodes, call)
  gone <- (gone %||% FALSE) | touching_edges(graph, removed)
  after <- compiled_network(igraph::delete_edges(graph, which(gone)), mode)$core
  ids <- which(after != network$core)
  with_mode(new_table(list(
    node = ids, name = names_of(network, ids),
    core_before = network$core[ids], core_after = after[ids]
  )), network$mode)
}

#' @rdname core_changes
#' @export
critical_edges <- function(graph, mode = "all") {
  call <- current_env()
  mode <- choose_mode(if (!missing(mode)) mode, graph, call = call)
  network <- local_network(graph, mode)
  compute_critical(network, thread_count(NULL, call))
}

compute_critical <- function(network, threads) {
  found <- with_progress_bar("Trying edges", function(tick) {
    cpp_critical(network$pointer, threads, tick)
  })
  columns <- c(pair_columns(network, found$ends, TRUE), found["fallen"])
  rank <- order(-columns$fallen, columns$from, columns$to)
  stamp(new_table(lapply(columns, `[`, rank)), network)
}
