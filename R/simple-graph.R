#' The simple graph that is analysed
#'
#' Every function works on the network without its directions, loops and
#' parallel edges. This returns that graph, after dropping light edges if you
#' ask. Dense weighted networks, such as correlations, need that: otherwise
#' every node is in one core.
#'
#' Parallel and reverse edges become one, with the largest of their weights. To
#' add them instead, first call [igraph::simplify()]. Weights are compared as
#' they are, so take `abs()` first if strong negative ones should count.
#'
#' @inheritParams core_profile
#' @param ... Must be empty.
#' @param min_weight Keep the edges of at least this weight.
#' @param density Keep the heaviest edges, as this share of all possible pairs
#'   (across the modes, in a two-mode network), rounded to a whole number. Edges
#'   that tie with the lightest one kept all stay, so the order of the input
#'   never matters. With `min_weight` too, an edge must pass both.
#' @return An undirected igraph with the same nodes in the same order, their
#'   attributes, and any edge `weight`. The graph attribute `kcollapse_dropped`
#'   says what was dropped, for [robustness_report()].
#' @export
#' @examples
#' correlations <- abs(cor(mtcars))
#' strong <- simple_graph(correlations, min_weight = 0.7)
#' node_robustness(strong)
simple_graph <- function(graph, ..., min_weight = NULL, density = NULL) {
  call <- current_env()
  check_dots(list(...), c("min_weight", "density"), call)
  if (!is.null(min_weight) && !is_number(min_weight)) {
    refuse_argument("min_weight", "one number", min_weight, call)
  }
  if (!is.null(density)) check_fraction(density, call, "density")
  weighed <- length(c(min_weight, density)) > 0
  graph <- as_input_graph(graph, call, weighed = weighed)
  weight <- igraph::edge_attr(graph)[["weight"]]
  if (weighed) check_weights(graph, weight, call)
  if (!is.numeric(weight)) weight <- NULL

  ends <- igraph::as_edgelist(graph, names = FALSE)
  found <- simple_edges(ends[, 1], ends[, 2], FALSE, weight)
  pairs <- possible_edges(igraph::vcount(graph), two_mode_type(graph))
  kept <- heavy_edges(found$kept, weight, min_weight, round(density * pairs))
  dropped <- c(if (igraph::is_directed(graph)) "edge directions", found$dropped)
  light <- length(found$kept) - length(kept)
  if (light > 0) dropped <- c(dropped, counted(light, "light edge"))
  if (length(dropped) > 0) {
    tell(
      "simplified",
      "Kept {counted(length(kept), 'edge')}, and dropped {dropped}."
    )
  }
  result <- new_graph(directed = FALSE, list(
    size = igraph::vcount(graph), from = ends[kept, 1], to = ends[kept, 2],
    edge_data = list(weight = weight[kept]),
    node_data = igraph::vertex_attr(graph)
  ))
  igraph::graph_attr(result) <- igraph::graph_attr(graph)
  remember_dropped(result, dropped)
}

check_weights <- function(graph, weight, call) {
  if (igraph::ecount(graph) > 0 && (!is.numeric(weight) || anyNA(weight))) {
    refuse("graph", c(
      "To drop light edges, each needs a number as its {.field weight}.",
      x = if (is.numeric(weight)) "Edge {which.max(is.na(weight))} has NA.",
      i = if (is.null(weight)) {
        "For a file, give read_network() its {.arg weight}."
      }
    ), call)
  }
}

heavy_edges <- function(edges, weight, least, count) {
  if (length(count) > 0 && count < length(edges)) {
    cut <- sort(weight[edges], decreasing = TRUE)[count]
    edges <- if (count > 0) edges[weight[edges] >= cut] else integer()
  }
  if (is.null(least)) edges else edges[weight[edges] >= least]
}

# The edges to keep: no loop, and of parallel ones the heaviest, or else the
# first.
simple_edges <- function(from, to, directed, weight = NULL) {
  found <- cpp_simple_edges(from, to, directed, as.double(weight))
  repeats <- length(from) - length(found$kept) - found$loops
  list(kept = found$kept, dropped = dropped_edges(found$loops, repeats))
}

# One string, as graph files can hold no more.
remember_dropped <- function(graph, dropped) {
  if (length(dropped) == 0) {
    return(graph)
  }
  all <- paste(c(dropped_before(graph), dropped), collapse = "; ")
  igraph::set_graph_attr(graph, "kcollapse_dropped", all)
}

dropped_before <- function(graph) {
  text <- igraph::graph_attr(graph)[["kcollapse_dropped"]]
  if (rlang::is_string(text)) strsplit(text, "; ", fixed = TRUE)[[1]]
}
