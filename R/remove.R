#' Remove edges from a graph
#'
#' Removes every edge between each listed pair of nodes, parallel and reverse
#' copies included. All else is kept: nodes, directions, loops and attributes.
#'
#' @param graph A network, in any of the forms that [core_profile()] takes.
#' @param edges A data frame whose columns `from` and `to` hold vertex ids or
#'   names, such as the result of [collapse_edges()]. A pair with no edge is an
#'   error.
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
  check_columns(edges, "edges", c("from", "to"), "collapse_edges()", call)
  pairs <- match_pairs(graph, resolve_ends(graph, edges, call), call)
  left <- igraph::delete_edges(graph, which(pairs$graph %in% pairs$listed))
  attributes(left)$active <- attr(graph, "active")
  class(left) <- class(graph)
  left
}

# The vertex ids `from` and `to`, from columns of ids or names.
resolve_ends <- function(graph, edges, call, arg = "edges") {
  known <- list(size = igraph::vcount(graph), names = vertex_names(graph))
  ends <- lapply(c(from = "from", to = "to"), function(end) {
    column <- edges[[end]]
    label <- paste0(arg, "$", end)
    if (is.numeric(column)) {
      check_ids(column, known$size, label, call)
    } else {
      resolve_nodes(known, column, call, label)
    }
  })
  check_end_names(graph, unlist(ends, use.names = FALSE), edges, call)
  ends
}

# Gives each edge of the graph, and each pair of `ends`, a key that is equal for
# equal pairs.
match_pairs <- function(graph, ends, call, arg = "edges") {
  from <- ends$from
  to <- ends$to

  # Counting only the listed ends keeps the keys exact in a double.
  listed <- unique(c(from, to))
  key <- function(a, b) {
    pair_key(match(a, listed), match(b, listed), length(listed))
  }
  ends <- igraph::as_edgelist(graph, names = FALSE)
  keys <- list(graph = key(ends[, 1], ends[, 2]), listed = key(from, to))
  absent <- which(!keys$listed %in% keys$graph)
  if (length(absent) > 0) {
    refuse("mismatch", c(
      "{.arg {arg}} lists edges that are not in the graph.",
      x = "Row {absent[1]} joins {from[absent[1]]} and {to[absent[1]]}.",
      i = "They may come from another graph, or be removed already."
    ), call)
  }
  keys
}

check_end_names <- function(graph, ids, edges, call) {
  names <- vertex_names(graph)
  given <- c(edges[["from_name"]], edges[["to_name"]])
  comparable <- is.character(given) && length(given) == length(ids)
  if (comparable && any(given != names[ids], na.rm = TRUE)) {
    refuse_other_graph("edges", "Its ids have other names there.", call)
  }
}
