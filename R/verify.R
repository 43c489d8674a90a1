#' Check that edges collapse their node
#'
#' Removes each node's edges from the simplified graph, and asks
#' [igraph::coreness()] for the new core number. No code of kcollapse's methods
#' takes part, so this is an independent check. It costs one core decomposition
#' for each node: on a large network, check a sample.
#'
#' @inheritParams core_profile
#' @param edges A data frame with the vertex ids `node`, `from` and `to`, such
#'   as the result of [collapse_edges()]; or a plan from [collapse_plan()].
#' @return A tibble with a row for each node in `edges`: `node`, `name`,
#'   `core_before`, `core_after` and `collapsed`. If `edges` has a `method`
#'   column, each method's edges are checked apart, and that column comes last.
#'   A plan gets a row for each of its targets, which has collapsed if it has
#'   left the core in question.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' edges <- collapse_edges(karate, nodes = c(1, 34))
#' verify_collapse(karate, edges)
#'
#' # The first edge alone is not enough.
#' verify_collapse(karate, edges[edges$step == 1, ])
verify_collapse <- function(graph, edges) {
  call <- current_env()
  graph <- as_input_graph(graph, call)
  goal <- attr(edges, "kcollapse_goal", exact = TRUE)
  if (!is.null(goal)) {
    return(verify_plan(graph, edges, goal, call))
  }
  check_columns(
    edges, "edges", c("node", "from", "to"), "collapse_edges()", call
  )
  simple <- simplify_with_igraph(graph)
  targets <- check_ids(edges$node, igraph::vcount(graph), "edges$node", call)
  pairs <- match_pairs(simple, resolve_ends(graph, edges, call), call)
  edge_ids <- match(pairs$listed, pairs$graph)

  plan <- paste(targets, edges[["method"]])
  plans <- split(seq_along(plan), factor(plan, unique(plan)))
  first <- !duplicated(plan)
  ids <- targets[first]
  before <- as.integer(igraph::coreness(simple))[ids]
  after <- integer(length(ids))
  for (i in cli::cli_progress_along(ids, "Checking nodes")) {
    weakened <- igraph::delete_edges(simple, unique(edge_ids[plans[[i]]]))
    after[i] <- as.integer(igraph::coreness(weakened)[ids[i]])
  }
  result <- new_table(list(
    node = ids,
    name = names_of(list(names = vertex_names(graph)), ids),
    core_before = before,
    core_after = after,
    collapsed = after < before
  ))
  result$method <- edges[["method"]][first]
  result
}

verify_plan <- function(graph, plan, goal, call) {
  simple <- simplify_with_igraph(graph)
  ids <- check_ids(goal$ids, igraph::vcount(graph), "edges", call)
  before <- as.integer(igraph::coreness(simple))[ids]
  if (any(before < goal$levels)) {
    refuse_other_graph("edges", "Its targets are not in their cores.", call)
  }
  names <- vertex_names(graph)
  if (!is.null(names)) igraph::vertex_attr(simple) <- list(name = names)
  weakened <- igraph::delete_edges(
    simple, which(chosen_edges(simple, plan, call))
  )
  after <- as.integer(igraph::coreness(weakened))[ids]
  new_table(list(
    node = ids, name = names_of(list(names = names), ids),
    core_before = before, core_after = after, collapsed = after < goal$levels
  ))
}

simplify_with_igraph <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  bare <- igraph::make_empty_graph(igraph::vcount(graph), directed = FALSE)
  simple <- igraph::simplify(igraph::add_edges(bare, t(ends)))
  loops <- sum(ends[, 1] == ends[, 2])
  repeats <- nrow(ends) - loops - igraph::ecount(simple)
  # Only for its message, which is given once for a graph.
  if (length(dropped_features(graph, loops, repeats)) > 0) local_network(graph)
  simple
}
