# Checks a list of edges once it is read, on all its rows, and warns of the
# first doubt that no argument settles. The `table` has the columns of its
# `ends`.
check_edges <- function(input, table, draft) {
  sides <- lapply(draft[c("from", "to")], tabulate, draft$size)
  draft$uses <- sides$from + sides$to
  pair <- pair_facts(draft$from, draft$to, sides)
  warn_of(
    input, table,
    unless(input, c("from", "format"), format_doubt(table, draft, pair)) %||%
      unless(input, "from", column_doubt(table, draft, pair)) %||%
      unless(input, c("from", "weight"), grid_doubt(table, draft, pair)) %||%
      unless(input, c("from", "header", "skip"), size_doubt(table, draft)) %||%
      unless(input, c("header", "skip"), header_doubt(table, draft)) %||%
      unless(input, "footer", footer_doubt(draft))
  )
}

# `sides` counts how often each node stands at either end. `shared` is the share
# of the nodes that stand at both.
pair_facts <- function(from, to, sides) {
  nodes <- lapply(sides, function(uses) which(uses > 0L))
  both <- sum(sides[[2]][nodes[[1]]] > 0L)
  size <- sum(lengths(nodes)) - both
  list(
    rows = length(from), nodes = nodes, size = size,
    shared = both / max(size, 1),
    loops = sum(from == to, na.rm = TRUE) / max(length(from), 1)
  )
}

# Enough labels to tell their type, from all parts of a column.
spread_of <- function(labels, at) {
  valid_utf8(labels[at[seq(1, length(at), length.out = min(length(at), 1000))]])
}

format_doubt <- function(table, draft, pair) {
  if (names_ends(table$names) || table$height < 2) {
    NULL
  } else if (resembles_matrix(table)) {
    new_doubt(
      "its cells look like those of a matrix",
      list("As a matrix" = list(format = "matrix")), with_ends(table$ends)
    )
  } else if (resembles_lists(table, draft, pair)) {
    new_doubt(
      "its rows look like those of an adjacency list", as_lists(table),
      with_ends(table$ends),
      if (min(row_widths(table$cells)) > 2) with_ends(table$ends[[2]] + 0:1)
    )
  }
}

resembles_matrix <- function(table) {
  cells <- table$cells
  # Labels may stand at either side.
  numeric <- colSums(!matrix(is_entry(cells), nrow(cells))) == 0
  inner <- cells[, numeric, drop = FALSE]
  labels <- table$row_names %||% if (identical(table$names[1], "")) cells[, 1]
  zeros <- matrix(entry_values(inner) %in% 0, nrow(inner))
  ncol(inner) >= max(2, ncol(cells) - 1) && (
    !all(is_numeral(labels)) || ncol(inner) > 2 && any(
      min(mean(zeros[, 1:2]), mean(zeros[, -(1:2)])) >= 0.25, is_binary(inner),
      table$height == ncol(inner) & table$height > most_edge_columns
    )
  )
}

# Rows of many lengths, or one row for each node with further nodes in it.
resembles_lists <- function(table, draft, pair) {
  cells <- table$cells
  further <- setdiff(cells[, -seq_len(max(table$ends))], "")
  if (length(further) == 0 || any(grepl("^[#%{]", further))) {
    return(FALSE)
  }
  listed <- cells[, -1]
  links <- paste(cells[, 1], listed)[nzchar(listed)]
  once <- length(pair$nodes[[1]]) == pair$rows && !anyDuplicated(links)
  widths <- unique(row_widths(cells))
  worded <- !any(is_numeral(c(further, cells[, 1])))
  is.null(table$names) && sum(widths > 1) + once > 3 || once && all(
    pair$shared > 0, mean(further %in% draft$names) >= if (worded) 0.2 else 1,
    worded | length(widths) > 1 | table$width > 3 |
      all(paste(listed, cells[, 1]) %in% links)
  )
}

# From this size on, a complete graph is seldom meant.
least_odd_clique <- 8

grid_doubt <- function(table, draft, pair) {
  grid <- prod(lengths(pair$nodes))
  if (pair$rows < min(grid, choose(draft$size, 2))) {
    return(NULL)
  }
  named <- nzchar(table$names %||% "any")
  column <- setdiff(which(numeric_columns(table$cells) & named), table$ends)[1]
  values <- as_numbers(if (!is.na(column)) table$read(column)$labels)
  fewest <- if (0 %in% values) 3 else least_odd_clique
  edges <- whole_edges(draft)
  gridded <- table$width > 2 && min(lengths(pair$nodes)) > 2 &&
    length(unique(edges$from * as.double(draft$size) + edges$to)) == grid
  if (gridded || is_complete(edges, fewest)) {
    ends <- with_ends(table$ends)
    least <- 10^floor(log10(min(values[which(values > 0)], 1)))
    strong <- c(ends[[1]], weight = column + 0, min_weight = least)
    new_doubt(
      "it joins every pair, as a matrix in long form would",
      if (0 %in% values) list("With the pairs above 0" = strong), ends
    )
  }
}

is_complete <- function(edges, least) {
  pairs <- possible_edges(edges$size, edges$type)
  pairs >= choose(least, 2) && length(edges$from) >= pairs &&
    length(simple_edges(edges$from, edges$to, FALSE)$kept) == pairs
}
