# Okabe and Ito's colours stay distinct for colour-blind readers. A method keeps
# its colour and its shape in every plot.
method_styles <- data.frame(
  method = c("best", "tnc", "atnc", "knm", "sv", "rnd", "red"),
  colour = c(
    "#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#777777"
  ),
  shape = c(16, 17, 15, 18, 25, 3, 4)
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

shorten <- function(labels, width = 32) {
  labels <- gsub("[[:space:][:cntrl:]]+", " ", valid_utf8(labels))
  long <- which(nchar(labels) > width)
  # Long names often differ only at the end, so the cut is in the middle.
  keep <- (width - 3) %/% 2
  labels[long] <- paste0(
    substr(labels[long], 1, keep), "...",
    substring(labels[long], nchar(labels[long]) - keep + 1)
  )
  labels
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

# Each method's line is thinner than the one under it, so none hides another.
# The rows must be in order of method.
nested_lines <- function(methods) {
  widths <- rev(
    seq(
      0.5, by = 0.7, length.out = nlevels(methods)
    )
  )
  scale <- function(make, values) {
    make(
      name = "Method", values = rlang::set_names(values, levels(methods)),
      labels = method_label
    )
  }
  c(method_scales(methods)["colour"], list(
    ggplot2::geom_line(
      ggplot2::aes(linewidth = .data$method), lineend = "round"
    ),
    scale(ggplot2::scale_linewidth_manual, widths)
  ))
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
