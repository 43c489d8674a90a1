#' Plot core strength against robustness
#'
#' Nodes on the diagonal are as robust as their core strength says, and bubble
#' nodes lie below it. Nodes with equal values share one point, so the plot is
#' as quick for a million nodes as for a hundred. A hollow point stands for
#' nodes not proved optimal, and a grey line leads down to their lowest bound.
#' The four most overrated nodes are named, above the diagonal.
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
  logarithmic <- max(points$core_strength) > 30
  limits <- range(points$lower_bound, points$core_strength)
  worst <- place_names(worst_nodes(x), limits, logarithmic)
  ggplot2::ggplot(points, ggplot2::aes(.data$core_strength, .data$robustness)) +
    ggplot2::geom_abline(colour = "grey70") +
    ggplot2::geom_linerange(
      ggplot2::aes(ymin = .data$lower_bound, ymax = .data$robustness),
      colour = "grey80", linewidth = 0.3
    ) +
    ggplot2::geom_point(ggplot2::aes(
      size = log10(.data$nodes), colour = .data$kind, shape = .data$proof
    ), alpha = 0.8) +
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$name_x, yend = .data$name_y), worst,
      colour = "grey35", linewidth = 0.2
    ) +
    ggplot2::geom_text(
      ggplot2::aes(.data$name_x, .data$name_y, label = .data$label), worst,
      size = 2.4, hjust = 1.03
    ) +
    ggplot2::expand_limits(x = limits, y = limits) +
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
  names <- as_label(x[["name"]] %||% x[["node"]] %||% character(nrow(x)))
  panels_across <- ggplot2::wrap_dims(nlevels(x$method))[[2]]
  x$label <- shorten_apart(
    names, name_list$characters %/% min(panels_across, 3),
    x[["node"]] %||% seq_along(names)
  )
  x
}

# Where the list of names ends at the right, and its spacing, as shares of the
# axes; and the characters that fit a panel of full width.
name_list <- list(right = 0.48, spacing = 0.11, characters = 21)

# No node lies above the diagonal, so names there hide nothing at any size.
place_names <- function(worst, limits, logarithmic) {
  to_axis <- if (logarithmic) log else identity
  from_axis <- if (logarithmic) exp else identity
  ends <- to_axis(limits)
  share <- function(value) (to_axis(value) - ends[[1]]) / diff(ends)
  value <- function(share) from_axis(ends[[1]] + share * diff(ends))
  # In order of bearing, their lines seldom cross.
  bearing <- atan2(
    1 - share(worst$robustness), share(worst$core_strength) - name_list$right
  )
  place <- stats::ave(bearing, worst$method, FUN = function(bearing) {
    rank(bearing, ties.method = "first")
  })
  worst$name_x <- rep(value(name_list$right), nrow(worst))
  worst$name_y <- value(1 - name_list$spacing * (place - 1))
  worst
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
