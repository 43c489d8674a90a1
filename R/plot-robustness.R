#' Plot core strength against robustness
#'
#' Nodes on the diagonal are as robust as their core strength says, and bubble
#' nodes lie below it. Nodes with equal values share one point, so the plot is
#' as quick for a million nodes as for a hundred. A hollow point stands for
#' nodes not proved optimal, and a grey line leads down to their lowest bound.
#' The four most overrated nodes are named.
#'
#' @param x A result of [node_robustness()]. Several, bound by rows, get a panel
#'   for each method.
#' @return A ggplot. Both axes are logarithmic when strengths exceed 30.
#' @export
#' @examples
#' plot_robustness(node_robustness(igraph::make_graph("Zachary")))
plot_robustness <- function(x) {
  x <- plottable_rows(
    x, "method", c("core_strength", "robustness", "lower_bound"),
    "node_robustness()", current_env()
  )
  if (nrow(x) == 0) {
    return(empty_plot())
  }
  points <- robustness_points(x)
  worst <- worst_nodes(x)
  logarithmic <- max(points$core_strength) > 30
  ggplot2::ggplot(points, ggplot2::aes(.data$core_strength, .data$robustness)) +
    ggplot2::geom_abline(colour = "grey70") +
    ggplot2::geom_linerange(
      ggplot2::aes(ymin = .data$lower_bound, ymax = .data$robustness),
      colour = "grey80", linewidth = 0.3
    ) +
    ggplot2::geom_point(ggplot2::aes(
      size = log10(.data$nodes), colour = .data$kind, shape = .data$proof
    ), alpha = 0.8) +
    ggplot2::geom_text(
      ggplot2::aes(label = .data$label), worst,
      size = 2.4, hjust = 0.85, vjust = 1.9, check_overlap = TRUE
    ) +
    ggplot2::facet_wrap("method", labeller = proved_labeller(x)) +
    robustness_scales(points, logarithmic) +
    ggplot2::labs(
      x = "Core strength: own edges that ensure collapse",
      y = "Robustness: fewest edges",
      colour = NULL, shape = NULL, size = "Nodes",
      subtitle = if (nrow(worst) > 0) {
        wrap_text(c("Most overrated:", toString(unique(worst$label))))
      },
      caption = wrap_text(c(
        "On the diagonal a node is as robust as it seems.",
        "Below it, it is overrated.",
        if (any(points$open)) {
          "A whisker reaches down to the proved lower bound."
        },
        if (logarithmic) "Both axes are logarithmic."
      ))
    ) +
    plot_theme()
}

worst_nodes <- function(x, most = 4) {
  x <- x[which(x$robustness < x$core_strength), ]
  x <- x[order(x$robustness - x$core_strength), ]
  x <- x[stats::ave(x$robustness, x$method, FUN = seq_along) <= most, ]
  x$label <- shorten(
    as_label(x[["name"]] %||% x[["node"]] %||% character(nrow(x))), 14
  )
  x
}

robustness_points <- function(x) {
  x$open <- x$lower_bound < x$robustness
  x <- x[c("method", "core_strength", "robustness", "open", "lower_bound")]
  sorted <- lapply(x, `[`, do.call(order, unname(x)))
  changes <- lapply(sorted[1:4], function(values) diff(as.double(values)) != 0)
  first <- which(c(TRUE, Reduce(`|`, changes)))
  points <- as.data.frame(lapply(sorted, `[`, first))
  points$nodes <- diff(c(first, nrow(x) + 1))
  points$kind <- ifelse(
    points$robustness < points$core_strength, "Bubble node", "Other node"
  )
  points$proof <- ifelse(points$open, "Upper bound", "Proved optimal")
  points
}

proved_labeller <- function(x) {
  proved <- x$robustness == x$lower_bound
  bubble <- x$robustness < x$core_strength
  share <- function(rows) format_share(mean(proved[rows]))
  ggplot2::as_labeller(function(methods) {
    vapply(methods, function(method) {
      rows <- x$method == method
      paste0(
        method_label(method), ": ", share(rows), " proved optimal",
        if (any(rows & bubble)) {
          paste0(",\n", share(rows & bubble), " of bubble nodes")
        }
      )
    }, "")
  })
}

robustness_scales <- function(points, logarithmic) {
  decades <- floor(log10(max(points$nodes)))
  c(
    if (logarithmic) {
      list(
        ggplot2::scale_x_log10(labels = big_number),
        ggplot2::scale_y_log10(labels = big_number, expand = c(0.09, 0))
      )
    } else {
      list(
        ggplot2::scale_x_continuous(breaks = whole_breaks),
        ggplot2::scale_y_continuous(breaks = whole_breaks, expand = c(0.09, 0))
      )
    },
    list(
      ggplot2::scale_radius(
        range = c(1, 4.5), breaks = 0:decades, limits = c(0, decades + 1),
        labels = big_number(10^(0:decades))
      ),
      ggplot2::scale_colour_manual(
        values = c("Bubble node" = accent_colour, "Other node" = calm_colour),
        guide = ggplot2::guide_legend(order = 1, override.aes = list(size = 2))
      ),
      ggplot2::scale_shape_manual(
        values = c("Proved optimal" = 16, "Upper bound" = 1),
        guide = ggplot2::guide_legend(order = 2, override.aes = list(size = 2))
      )
    )
  )
}
