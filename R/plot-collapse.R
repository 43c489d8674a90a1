#' Plot a collapse, wave by wave
#'
#' Lists the removed edges at the left, and then the nodes that leave the core
#' in waves: each wave falls because of those before it. A line leads to each
#' node from the removal or the neighbour that was the last straw, and to a lone
#' target from all its fallen neighbours. Nodes that stay in the core are not
#' drawn. Long cascades share columns, and crowded columns are summed up.
#'
#' @inheritParams node_robustness
#' @param node One target: a vertex id or a name. With `edges` it may be left
#'   out, unless they are for several nodes, or are a plan for several cores.
#' @param method A method of [node_robustness()].
#' @param ... Named arguments of [node_robustness()], such as `effort`.
#' @param max_nodes The most fallen nodes to name.
#' @param edges A result of [collapse_edges()] or [collapse_plan()], which is
#'   then drawn as it is.
#' @return A ggplot.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' plot_collapse(karate, 3)
#' plot_collapse(karate, edges = collapse_plan(karate, k = 3, budget = 4))
plot_collapse <- function(graph, node = NULL, method = "best", ...,
                          max_nodes = 60, edges = NULL, mode = "all") {
  call <- current_env()
  settings <- as_settings(list(method = method, ...), call)
  max_nodes <- check_whole(max_nodes, "max_nodes", 3, call = call)
  if (is.data.frame(node) && is.null(edges)) {
    edges <- node
    node <- NULL
  }
  if (length(node) != 1 && (is.null(edges) || !is.null(node))) {
    refuse_argument("node", "one vertex id or name", node, call)
  }
  mode <- choose_mode(if (!missing(mode)) mode, graph, edges, call)
  graph <- as_input_graph(graph, call, directed = mode != "all")
  network <- local_network(graph, mode, goal_needs(edges, graph, call))
  check_method_for(network, settings, call)
  target <- if (!is.null(node)) resolve_nodes(network, node, call, "node")
  if (any(network$core[target] == 0)) {
    refuse("nodes", "{.arg node} is isolated, so it cannot collapse.", call)
  }
  if (is.null(edges)) edges <- compute_edges(network, target, settings)
  story <- collapse_story(graph, network, edges, target, call)
  draw_collapse(
    collapse_scene(graph, network, story, max_nodes), story, network
  )
}

collapse_story <- function(graph, network, edges, target, call) {
  goal <- goal_of(edges)
  if (is.null(goal)) {
    check_columns(
      edges, "edges", c("node", "from", "to"), "collapse_edges()", call
    )
    if (!is.null(target)) edges <- edges[edges$node %in% target, ]
    if (length(unique(paste(edges$node, edges[["method"]]))) != 1) {
      refuse("argument", c(
        "{.arg edges} must hold one method's edges for one node.",
        i = "Name one of its nodes in {.arg node}."
      ), call)
    }
    target <- check_ids(edges$node[[1]], network$size, "edges$node", call)
  }
  check_stamp(edges, network, "edges", call)
  level <- unique(
    if (is.null(goal$k) && !is.null(target)) {
      network$core[target]
    } else {
      goal$k %||% goal$levels
    }
  )
  if (nrow(edges) == 0 || length(level) != 1) {
    refuse("argument", c(
      "{.arg edges} must have a step, and be for one core.",
      i = if (length(level) > 1) {
        "Name a target in {.arg node}, to draw its core."
      }
    ), call)
  }
  # This refuses edges that the graph lacks.
  chosen_edges(graph, edges, call, mode = network$mode)
  ends <- if (is_node_plan(edges)) {
    list(from = edges$removed, to = edges$removed)
  } else {
    resolve_ends(graph, edges, call)
  }
  c(ends, list(
    level = level, of_nodes = is_node_plan(edges),
    lower_bound = edges[["lower_bound"]][1],
    targets = target %||% intersect(goal$named, goal$ids[goal$levels == level])
  ))
}

draw_collapse <- function(scene, story, network) {
  box <- function(data, ...) {
    ggplot2::geom_label(
      ggplot2::aes(label = .data$label), data,
      size = 2.3, label.padding = ggplot2::unit(0.15, "lines"), ...
    )
  }
  top <- max(scene$steps$y, scene$nodes$y, scene$more$y, 1.5)
  fills <- c(
    "Falls" = "#A6D8F4", "Target" = "#F0E442", "Falls after" = "grey88"
  )
  ggplot2::ggplot(scene$nodes, ggplot2::aes(.data$x, .data$y)) +
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend), scene$links,
      colour = ifelse(scene$links$removed, accent_colour, "grey60"),
      linewidth = 0.3
    ) +
    box(scene$steps, colour = "#A34700", fill = "white") +
    box(scene$more, colour = "grey30", fill = "white", fontface = "italic") +
    ggplot2::geom_label(
      ggplot2::aes(label = .data$label, fill = .data$fate),
      size = 2.3, label.padding = ggplot2::unit(0.15, "lines"),
      key_glyph = "rect"
    ) +
    ggplot2::geom_text(
      ggplot2::aes(y = top + 0.7, label = .data$label), scene$heads,
      size = 2.4, vjust = 0, lineheight = 0.9
    ) +
    ggplot2::scale_fill_manual(
      NULL, values = fills, limits = intersect(names(fills), scene$nodes$fate)
    ) +
    ggplot2::expand_limits(
      x = c(-1.3, max(scene$heads$x, 1) + 0.35), y = c(-top, top + 2.3)
    ) +
    collapse_titles(scene, story, network) +
    plot_theme() +
    ggplot2::theme(
      panel.grid.major = ggplot2::element_blank(),
      axis.text = ggplot2::element_blank()
    )
}

collapse_titles <- function(scene, story, network) {
  core <- if (is.null(network$needs)) {
    sub("the ", "", core_name(story$level, network$mode))
  } else {
    "core"
  }
  lone <- length(story$targets) == 1
  who <- if (lone) {
    shorten(names_of(network, story$targets), 24)
  } else if (length(story$targets) > 0) {
    paste(
      big_number(scene$targets_fallen), "of",
      counted(length(story$targets), "target")
    )
  } else {
    counted(scene$fallen, "node")
  }
  ggplot2::labs(
    x = NULL, y = NULL,
    title = wrap_text(width = 42, paste(
      "Removing",
      counted(length(story$from), if (story$of_nodes) "node" else "edge"),
      if (lone && scene$targets_fallen == 0) "does not drop" else "drops", who,
      "from the", core
    )),
    subtitle = wrap_text(c(
      if (scene$fallen == scene$size) {
        paste0(
          "The whole ", core, " falls: all ", counted(scene$size, "node"), "."
        )
      } else {
        paste0(
          "Fallen: ", big_number(scene$fallen), " of the ", core, "'s ",
          counted(scene$size, "node"), "."
        )
      },
      if (lone && network$core[story$targets] == story$level) {
        paste0(
          "Core strength: ", big_number(network$core_strength[story$targets]),
          "."
        )
      },
      if (isTRUE(story$lower_bound > 0)) {
        paste0("Lower bound: ", report_number(story$lower_bound), ".")
      }
    ))
  )
}
