#' Core numbers, core strength and corona pedigrees
#'
#' Describes where each node stands in the k-core structure, before any edge is
#' removed.
#'
#' @param graph A network, as one of:
#'   * an igraph, a tidygraph `tbl_graph` or a statnet `network`;
#'   * a data frame of edges, whose ends are in columns with usual names such as
#'     `from` and `to`, or else in the first two. Its values are names, and
#'     nodes are numbered in order of first appearance, column by column. One
#'     that could be read in two ways is refused, with the call for each;
#'   * a dense or sparse adjacency matrix. A rectangular one is two-mode.
#'
#'   Directions, weights, loops and parallel edges are dropped, with one message
#'   for each graph. [simple_graph()] shows what is left, and can first drop the
#'   light edges.
#' @return A tibble with a row for each node, in vertex order:
#' * `node`, `name`: the vertex id, and its name (or the id, as text).
#' * `degree`, `core`: its degree and core number in the simplified graph.
#' * `support`: its neighbours of the same or a higher core number.
#' * `core_strength`: `support - core + 1`, or `NA` for an isolated node.
#' * `corona`: whether the core strength is 1.
#' * `pedigree`: a number shared by a connected group of corona nodes of one
#'   core number, and `NA` for other nodes.
#' * `type`: in a two-mode network only, its logical vertex attribute `type`.
#' @seealso [kcollapse-package] for the terms.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' core_profile(karate)
core_profile <- function(graph) {
  network <- local_network(graph)
  profile <- cpp_profile(network$pointer, no_progress)
  ids <- seq_len(network$size)
  with_type(new_table(list(
    node = ids,
    name = names_of(network, ids),
    degree = profile$degree,
    core = network$core,
    support = profile$support,
    core_strength = network$core_strength,
    corona = !is.na(profile$pedigree),
    pedigree = profile$pedigree
  )), network)
}
