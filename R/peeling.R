# Who stands once something is removed, by igraph and plain R. No code of the
# package's methods takes part, so that this can check them.

# The simple graph without attributes, but for its names.
simplify_with_igraph <- function(graph, mode) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  bare <- igraph::make_empty_graph(
    igraph::vcount(graph), directed = mode != "all"
  )
  simple <- igraph::simplify(igraph::add_edges(bare, t(ends)))
  names <- vertex_names(graph)
  if (!is.null(names)) igraph::vertex_attr(simple) <- list(name = names)
  simple
}

core_numbers <- function(simple, mode) {
  as.integer(igraph::coreness(simple, mode = mode))
}

# Whether each node stands, if each has its own need.
standing_by_needs <- function(simple, mode, needs, removed = integer()) {
  ends <- igraph::as_edgelist(simple, names = FALSE)
  arcs <- turn_arcs(list(from = ends[, 1], to = ends[, 2]), mode)
  if (mode == "all") arcs <- list(from = c(ends), to = c(ends[, 2:1]))
  dependants <- arcs$from[order(arcs$to)]
  count <- tabulate(arcs$to, length(needs))
  first <- cumsum(count) - count + 1L
  spare <- replace(tabulate(arcs$from, length(needs)) - needs, removed, -1)
  falling <- which(spare < 0)
  while (length(falling) > 0) {
    hit <- dependants[sequence(count[falling], first[falling])]
    hit <- rle(sort(hit[spare[hit] >= 0]))
    spare[hit$values] <- spare[hit$values] - hit$lengths
    falling <- hit$values[spare[hit$values] < 0]
  }
  spare >= 0
}

# Each node's core number `before` and `after` a plan, and its `level` likewise.
# Where needs differ, that is 1 for a node that stands.
carry_out <- function(graph, plan, mode, needs, call) {
  simple <- simplify_with_igraph(graph, mode)
  weakened <- igraph::delete_edges(
    simple, which(chosen_edges(simple, plan, call, mode = mode))
  )
  cores <- lapply(list(before = simple, after = weakened), core_numbers, mode)
  removed <- if (is_node_plan(plan)) removed_ids(graph, plan, call)
  levels <- if (!is.null(needs)) {
    list(
      before = standing_by_needs(simple, mode, needs),
      after = standing_by_needs(weakened, mode, needs, removed)
    )
  }
  c(cores, list(level = levels %||% cores))
}
