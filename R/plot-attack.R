#' Plot how much of a core is left as the budget grows
#'
#' @param curve A result of [attack_curve()]. Several can be bound by rows, and
#'   get a panel for each `k`, `remove` and, if you add that column, `network`.
#' @return A ggplot.
#' @export
#' @examples
#' plot_attack(attack_curve(igraph::make_graph("Zachary"), k = 3, budget = 12))
plot_attack <- function(curve) {
  x <- plottable_rows(
    curve, c("method", "remove", "k"), c("budget", "remaining"),
    "attack_curve()", current_env(), "curve"
  )
  if (nrow(x) == 0) {
    return(empty_plot())
  }
  x$panel <- in_given_order(paste0(
    if (!is.null(x[["network"]])) paste0(shorten(x$network, 20), ": "),
    ifelse(is.na(x$k), "A k for each node", paste0(x$k, "-core")),
    if (length(unique(x$remove)) > 1) paste(", by", x$remove)
  ))
  removed <- paste(unique(x$remove), collapse = " or ")
  ggplot2::ggplot(
    x[order(x$method), ],
    ggplot2::aes(.data$budget, .data$remaining, colour = .data$method)
  ) +
    nested_lines(x$method) +
    ggplot2::facet_wrap("panel") +
    ggplot2::scale_x_continuous(breaks = whole_breaks, labels = big_number) +
    ggplot2::scale_y_continuous(breaks = whole_breaks, labels = big_number) +
    ggplot2::expand_limits(y = 0) +
    ggplot2::labs(
      x = paste("Budget:", removed, "removed"), y = "Nodes left in the core"
    ) +
    plot_theme()
}
