#' Plot how much of a core is left as the budget grows
#'
#' @param curve A result of [attack_curve()]. Several can be bound by rows, and
#'   get a panel for each `k`, `mode`, `remove` and, if you add that column,
#'   `network`.
#' @param y The column to draw: `"remaining"`, `"fallen"`, or `"largest"` for
#'   the largest connected part. The plans of `"best"` aim at the core, so
#'   another method may well leave a smaller part.
#' @return A ggplot.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' plot_attack(attack_curve(karate, k = 3, budget = 12))
#' plot_attack(attack_curve(karate, 2, 8, "nodes"), y = "largest")
plot_attack <- function(curve, y = "remaining") {
  call <- current_env()
  y <- check_choice(y, "y", c("remaining", "fallen", "largest"), call)
  x <- plottable_rows(
    curve, c("method", "remove", "k"), c("budget", y), "attack_curve()", call,
    "curve"
  )
  if (nrow(x) == 0) {
    return(empty_plot())
  }
  x$panel <- attack_panels(x)
  are_whole <- all(x$budget == round(x$budget))
  ggplot2::ggplot(
    x, ggplot2::aes(.data$budget, .data[[y]], colour = .data$method)
  ) +
    nested_lines(x$method) +
    ggplot2::facet_wrap("panel") +
    ggplot2::scale_x_continuous(
      breaks = if (are_whole) whole_breaks else pretty, labels = big_number
    ) +
    ggplot2::scale_y_continuous(breaks = whole_breaks, labels = big_number) +
    ggplot2::expand_limits(y = 0) +
    attack_titles(x, y) +
    plot_theme()
}

attack_panels <- function(x) {
  mode <- as.character(x[["mode"]] %||% rep("all", nrow(x)))
  mode[!mode %in% core_modes] <- "all"
  goal <- mapply(function(k, mode) {
    if (is.na(k)) {
      paste0("A k for each node", if (mode != "all") paste(", mode", mode))
    } else {
      sub("the ", "", core_name(k, mode))
    }
  }, x$k, mode)
  in_given_order(paste0(
    if (!is.null(x[["network"]])) paste0(shorten_apart(x$network, 20), ": "),
    goal, if (length(unique(x$remove)) > 1) paste(", by", x$remove)
  ))
}

attack_titles <- function(x, y) {
  ggplot2::labs(
    # A curve does not say whether its budgets are counts or costs.
    x = paste(
      "Budget for removing", paste(unique(x$remove), collapse = " or ")
    ),
    y = switch(y,
      remaining = if (anyNA(x$k)) {
        "Nodes left standing"
      } else {
        "Nodes left in the core"
      },
      fallen = "Nodes that have fallen",
      largest = "Nodes in the largest connected part"
    ),
    caption = if (y == "largest" && "best" %in% x$method) {
      "\"best\" aims to fell nodes, not to split the network."
    }
  )
}
