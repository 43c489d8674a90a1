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
  placed <- !names_ends(table$names)
  as_read <- with_ends(table$ends)
  if (table$height < 2) {
    NULL
  } else if (has_nominations(table) ||
    placed && resembles_lists(table, draft, pair)) {
    full <- all(table$ends == 1:2, row_widths(table$cells) > 2)
    new_doubt(
      "its rows look like those of an adjacency list", as_lists(table),
      as_read, if (full) with_ends(2:3)
    )
  } else if (placed && resembles_matrix(table)) {
    new_doubt(
      "its cells look like those of a matrix",
      list("As a matrix" = list(format = "matrix")), as_read
    )
  } else if (is_turned(table)) {
    turned_doubt(as_read)
  }
}

resembles_matrix <- function(table) {
  cells <- table$cells
  # Labels may stand at either side.
  numeric <- colSums(!matrix(is_entry(cells), nrow(cells))) == 0
  if (sum(numeric) < max(2, ncol(cells) - 1)) {
    return(FALSE)
  }
  labels <- table$row_names %||% if (identical(table$names[1], "")) cells[, 1]
  values <- entry_values(cells[, numeric])
  ends <- values[, 1:2]
  others <- values[, -(1:2)]
  # Counts have more zeros than ids and weights do, and one range throughout.
  alike <- max(ends, 0, na.rm = TRUE) <= 2 * max(others, 0, na.rm = TRUE)
  square <- table$height == ncol(values) && (
    ncol(values) > most_ambiguous_side || isSymmetric(values) ||
      all(diag(values) %in% 0)
  )
  !all(is_numeral(labels)) || ncol(values) > 2 && any(
    square, all(values %in% 0:1),
    alike & ncol(values) > 3 & mean(others %in% 0) >= 0.1,
    alike & min(mean(ends %in% 0), mean(others %in% 0)) >= 0.25
  )
}

# A survey's columns: who was asked, and then friend1, friend2 and so on. With
# only two, a column of numbers may as well count the edges.
has_nominations <- function(table) {
  picks <- plain_name(table$names[-1])
  asked <- table$cells[, 1]
  counts_rows(sub("^\\D+", "", picks)) && !is_numbering(table$names[-1]) && all(
    !anyDuplicated(asked), table$width > 3 | !is_numeral(asked),
    sum(table$cells[, -1] %in% asked) > length(asked)
  )
}

is_turned <- function(table) {
  cells <- table$cells
  is.null(table$names) && nrow(cells) == 2 && all(
    table$width > most_edge_columns, nzchar(cells), cells[1, ] != cells[2, ],
    any(cells[1, ] %in% cells[2, ]), length(unique(is_numeral(cells))) == 1
  )
}

turned_doubt <- function(as_read) {
  turned <- list(from = 1, to = 2, of = "t(@)")
  new_doubt(
    "its rows look like the ends of edges",
    list("With an edge in each column" = turned), as_read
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
  text <- if (!is.na(column)) table$read(column)$labels
  values <- entry_values(as.character(setdiff(text, "")))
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
