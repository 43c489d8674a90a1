# What plot_collapse() draws. A `story` has the `level` of a core, its
# `targets`, and the `from` and `to` of each step, which are equal where a node
# is removed.

wave_columns <- 4
column_rows <- 10

collapse_scene <- function(graph, network, story, max_nodes) {
  falls <- as.data.frame(
    cpp_waves(network$pointer, story$level, turn_arcs(story, network$mode))
  )
  fallen <- nrow(falls)
  falls$order <- seq_len(fallen)
  falls <- falls[falls$wave > 0, ]
  last <- max(0, falls$wave[falls$id %in% story$targets])
  falls$column <- wave_column(falls$wave, last)
  falls$name <- names_of(network, falls$id)
  falls$fate <- ifelse(
    falls$id %in% story$targets, "Target",
    ifelse(falls$wave > last & last > 0, "Falls after", "Falls")
  )
  around <- if (length(story$targets) == 1) {
    as.integer(igraph::neighbors(graph, story$targets, mode = network$mode))
  }
  nodes <- shown_falls(falls, story, around, max_nodes)
  rest <- tabulate(falls$column, wave_columns) - tabulate(
    nodes$column, wave_columns
  )
  steps <- step_boxes(network, story)
  more <- data.frame(
    column = which(rest > 0),
    label = sprintf("+%s more", big_number(rest[rest > 0]))
  )
  nodes$label <- shorten(nodes$name, 11)
  boxes <- place_boxes(list(steps = steps, nodes = nodes, more = more))
  c(boxes, list(
    links = scene_links(boxes, falls, story, around),
    heads = column_heads(falls, story), fallen = fallen,
    targets_fallen = sum(story$targets %in% falls$id),
    size = sum(network$core >= story$level)
  ))
}

# The last target's wave keeps a column of its own, and others share theirs if
# they must.
wave_column <- function(wave, last) {
  waves <- max(0, wave)
  after <- min(
    waves - last, if (last == 0) wave_columns else max(1, wave_columns - last)
  )
  before <- min(max(last - 1, 0), wave_columns - 1 - after)
  if (last == 0) before <- -1
  ifelse(
    wave < last, ceiling(wave * before / (last - 1)),
    before + 1 + ceiling((wave - last) * after / max(1, waves - last))
  )
}

# When not all fit, the nodes that explain most come first.
shown_falls <- function(falls, story, around, max_nodes) {
  chain <- utils::head(intersect(story$targets, falls$id), column_rows)
  for (step in seq_len(wave_columns)) {
    chain <- union(chain, falls$cause[match(chain, falls$id)])
  }
  ranked <-
    falls[order(match(falls$id, c(chain, story$from, story$to, around))), ]
  place <- stats::ave(ranked$id, ranked$column, FUN = seq_along)
  crowded <- tabulate(ranked$column, wave_columns)[ranked$column] > column_rows
  shown <- utils::head(ranked[place <= column_rows - crowded, ], max_nodes)
  shown[order(shown$order), ]
}

step_boxes <- function(network, story) {
  count <- length(story$from)
  shown <- seq_len(if (count > column_rows) column_rows - 1 else count)
  ends <- lapply(
    story[c("from", "to")],
    function(ids) shorten(names_of(network, ids[shown]), 9)
  )
  label <- if (story$of_nodes) {
    ends$from
  } else {
    paste(ends$from, ends$to, sep = " - ")
  }
  if (count > column_rows) {
    label <- c(label, sprintf("+%s more", big_number(count - length(shown))))
  }
  data.frame(column = rep(0, length(label)), label)
}

# Each column is centred, and that of the steps is wider.
place_boxes <- function(boxes) {
  columns <- unlist(lapply(boxes, `[[`, "column"), use.names = FALSE)
  y <- stats::ave(
    columns, columns, FUN = function(x) (length(x) + 1) / 2 - seq_along(x)
  )
  kind <- rep(names(boxes), vapply(boxes, nrow, 1L))
  Map(function(box, name) {
    cbind(box, x = column_x(box$column), y = y[kind == name])
  }, boxes, names(boxes))
}

column_x <- function(column) column - 0.5 * (column == 0)

# From each step to its first end to fall, from each node to those for which it
# was the last straw, and to a lone target from its fallen neighbours. A box of
# "more" stands in for those in it.
scene_links <- function(boxes, falls, story, around) {
  all <- do.call(rbind, lapply(boxes, `[`, c("x", "y")))
  step_box <- function(step) pmin(step, nrow(boxes$steps))
  node_box <- function(id) {
    own <- match(id, boxes$nodes$id)
    more <- nrow(boxes$nodes) + match(
      falls$column[match(id, falls$id)], boxes$more$column
    )
    ifelse(
      id %in% falls$id, nrow(boxes$steps) + ifelse(is.na(own), more, own),
      step_box(match(id, story$from))
    )
  }
  ends <- c(story$from, story$to)
  wave <- function(id) falls$wave[match(id, falls$id)]
  first <- pmin(wave(story$from), wave(story$to), na.rm = TRUE)
  struck <- which(wave(ends) == first)
  props <- around[which(wave(around) < wave(story$targets[1]))]
  key <- function(a, b) paste(pmin(a, b), pmax(a, b))
  props <- props[!key(props, story$targets[1]) %in% key(story$from, story$to)]
  links <- unique(data.frame(
    a = c(
      step_box(rep(seq_along(story$from), 2)[struck]),
      node_box(c(falls$cause, props))
    ),
    b = node_box(
      c(ends[struck], falls$id, rep(story$targets[1], length(props)))
    )
  ))
  links <- links[all$x[links$a] < all$x[links$b], ]
  data.frame(
    x = all$x[links$a], y = all$y[links$a], xend = all$x[links$b],
    yend = all$y[links$b],
    removed = links$a <= nrow(boxes$steps)
  )
}

column_heads <- function(falls, story) {
  heads <- vapply(split(falls$wave, falls$column), function(wave) {
    span <- unique(range(wave))
    paste0(
      if (length(span) > 1) "Waves\n" else "Wave\n",
      paste(span, collapse = "-"),
      "\n",
      counted(length(wave), "node")
    )
  }, "")
  removed <- counted(length(story$from), if (story$of_nodes) "node" else "edge")
  data.frame(
    x = column_x(c(0, as.double(names(heads)))),
    label = c(paste0("Removed\n", removed), heads)
  )
}
