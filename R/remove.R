#' Remove edges from a graph
#'
#' Removes every edge between each listed pair of nodes, parallel and reverse
#' copies included. All else is kept: nodes, directions, loops and attributes.
#'
#' @param graph A network, in any of the forms that [core_profile()] takes.
#' @param edges A data frame whose columns `from` and `to` hold vertex ids or
#'   names, such as the result of [collapse_edges()]. A pair with no edge is an
#'   error. A plan of [collapse_plan()] that removes nodes takes all their
#'   edges, so that vertex ids stay as they are.
#' @return An igraph without those edges. A `tbl_graph` stays one, and a statnet
#'   network's attributes become the igraph's.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' weakened <- remove_edges(karate, collapse_edges(karate, nodes = 1))
#' igraph::coreness(karate)[1]
#' igraph::coreness(weakened)[1]
remove_edges <- function(graph, edges) {
  call <- current_env()
  graph <- as_input_graph(graph, call)
  if (!is_node_plan(edges)) {
    check_columns(edges, "edges", c("from", "to"), "collapse_edges()", call)
  }
  left <- igraph::delete_edges(graph, which(chosen_edges(graph, edges, call)))
  attributes(left)$active <- attr(graph, "active")
  class(left) <- class(graph)
  left
}
