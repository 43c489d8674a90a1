# Okabe and Ito's colours stay distinct for colour-blind readers. A method keeps
# its colour and its shape in every plot.
method_styles <- data.frame(
  method = c("best", "tnc", "atnc", "knm", "sv", "rnd", "red"),
  colour = c(
    "#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#777777"
  ),
  shape = c(16, 17, 15, 18, 25, 3, 4)
)
# The attacks of attack_curve() never meet the paper's methods in a plot.
borrowed_styles <- c(
  degree = "tnc", random = "atnc", betweenness = "knm", order = "sv"
)
accent_colour <- "#D55E00"
calm_colour <- "#0072B2"

as_method_factor <- function(method) {
  method <- as.character(method)
  factor(method, union(intersect(method_styles$method, method), method))
}

method_label <- function(method) {
  ifelse(method %in% method_styles$method[-1], toupper(method), method)
}

method_scales <- function(methods, title = "Method") {
  methods <- levels(methods)
  style <- match(methods, method_styles$method)
  borrowed <- match(borrowed_styles[methods], method_styles$method)
  free <- is.na(style) & !borrowed %in% style
  style[free] <- borrowed[free]
  # Users may relabel their runs; those take the styles that are left.
  spare <- c(setdiff(seq_len(nrow(method_styles)), style), style[!is.na(style)])
  style[is.na(style)] <- rep_len(spare, sum(is.na(style)))
  values <- function(column) {
    rlang::set_names(method_styles[[column]][style], methods)
  }
  list(
    colour = ggplot2::scale_colour_manual(
      name = title, values = values("colour"), labels = method_label
    ),
    shape = ggplot2::scale_shape_manual(
      name = title, values = values("shape"), labels = method_label
    )
  )
}

format_share <- function(share) {
  # Rounding down, so that 100% always means all.
  paste0(floor(1000 * share + 1e-9) / 10, "%")
}

in_given_order <- function(x) factor(x, unique(x))

whole_breaks <- function(limits) {
  breaks <- pretty(limits)
  breaks[breaks == round(breaks)]
}

# Sized for a journal's column of 3.5 inches, as is wrap_text().
plot_theme <- function() {
  small <- ggplot2::element_text(size = 7.5, colour = "grey25", hjust = 0)
  ggplot2::theme_minimal(base_size = 9) + ggplot2::theme(
    panel.grid.minor = ggplot2::element_blank(),
    plot.background = ggplot2::element_rect(fill = "white", colour = NA),
    plot.title = ggplot2::element_text(size = 9.5),
    plot.title.position = "plot",
    plot.subtitle = small, plot.caption = small, plot.caption.position = "plot",
    legend.position = "bottom", legend.box = "vertical",
    legend.key.size = ggplot2::unit(10, "pt"),
    legend.spacing = ggplot2::unit(0, "pt"),
    legend.margin = ggplot2::margin(),
    legend.box.spacing = ggplot2::unit(4, "pt")
  )
}

wrap_text <- function(sentences, width = 60) {
  if (length(sentences) > 0) {
    paste(strwrap(paste(sentences, collapse = " "), width), collapse = "\n")
  }
}

line_widths <- c(thinnest = 0.7, step = 0.6, widest = 3)
legend_columns <- 4

# Each method's line is thinner than the one under it, so none hides another.
# The first method, which is "best" if that is there, lies on top.
nested_lines <- function(methods) {
  count <- nlevels(methods)
  widest <- min(
    line_widths[["thinnest"]] + line_widths[["step"]] * (count - 1),
    line_widths[["widest"]]
  )
  widths <- seq(line_widths[["thinnest"]], widest, length.out = count)
  list(
    method_scales(methods)$colour,
    ggplot2::geom_line(
      ggplot2::aes(linewidth = .data$method, group = -as.integer(.data$method)),
      lineend = "round"
    ),
    ggplot2::scale_linewidth_manual(
      name = "Method", values = rlang::set_names(widths, levels(methods)),
      labels = method_label
    ),
    ggplot2::guides(colour = ggplot2::guide_legend(
      nrow = ceiling(count / legend_columns), byrow = TRUE
    ))
  )
}

# The rows of a result that can be drawn.
plottable_rows <- function(x, labels, numbers, source, call, arg = "x") {
  check_columns(x, arg, c(labels, numbers), source, call)
  check_numeric_columns(x, arg, numbers, call)
  complete <- Reduce(`&`, lapply(x[numbers], Negate(is.na)))
  x <- as.data.frame(x)
  if (!all(complete)) x <- x[complete, , drop = FALSE]
  x$method <- as_method_factor(x$method)
  x
}

empty_plot <- function() {
  ggplot2::ggplot() +
    ggplot2::annotate("text", x = 0, y = 0, label = "No edges to show") +
    ggplot2::theme_void()
}
