has_named_ends <- function(x) {
  is.matrix(x) && names_ends(colnames(x)) &&
    !setequal(rownames(x), colnames(x)) &&
    (is.null(rownames(x)) || !all(x %in% 0:1))
}

# Rows of two node numbers, perhaps with a weight, have next to no zeros.
looks_like_edges <- function(x) {
  plain <- all(is.matrix(x), is.numeric(x), is.null(rownames(x)))
  if (!plain || !ncol(x) %in% 2:4) {
    return(FALSE)
  }
  ends <- x[, 1:2, drop = FALSE]
  dense <- if (nrow(x) == ncol(x)) {
    all(x != 0, !isSymmetric(unname(x)))
  } else {
    any(ncol(x) == 2, mean(ends == 0) < 0.2)
  }
  isTRUE(all(ends >= 0, ends %% 1 == 0, any(ends > 1), dense))
}

check_not_edges <- function(x, problem, arg) {
  if (looks_like_edges(x)) {
    problem("it looks like a list of edges", c(
      sprintf("As a list of edges: as.data.frame(%s)", arg),
      sprintf("As a matrix: %s != 0", arg)
    ))
  }
}

from_adjacency <- function(x, problem) {
  entries <- matrix_entries(x, problem)
  axes <- adjacency_axes(x, problem)
  if (any(matrix_gaps(axes, entries$i, entries$j, entries$value))) {
    problem("the matrix holds NA", "Use 0 where there is no edge.")
  }
  entries <- lapply(entries, `[`, !is.na(entries$value))
  j <- entries$j
  if (!axes$two_mode && !identical(axes$rows, axes$columns)) {
    j <- match(axes$columns, axes$rows)[j]
    axes$columns <- axes$rows
  }
  shape <- list(directed = !axes$two_mode && anyNA(mirror_of(entries$i, j)))
  weight <- if (any(entries$value != 1)) entries$value
  graph_from_entries(axes, entries$i, j, shape, weight)
}

adjacency_axes <- function(x, problem) {
  square <- nrow(x) == ncol(x)
  rows <- rownames(x) %||% if (square) colnames(x)
  columns <- colnames(x) %||% if (square) rownames(x)
  if (square && is.null(rows)) {
    return(list(two_mode = FALSE, size = nrow(x)))
  }
  matrix_axes(
    rows %||% as.character(seq_len(nrow(x))),
    columns %||% as.character(seq_len(ncol(x))), NULL, problem
  )
}

matrix_entries <- function(x, problem) {
  if (is.matrix(x) && !is.numeric(x) && !is.logical(x)) {
    problem(
      "an adjacency matrix must hold numbers",
      "For a matrix of edges, wrap it in as.data.frame()."
    )
  }
  find <- if (is.matrix(x)) which else Matrix::which
  linked <- if (anyNA(x)) is.na(x) | x != 0 else x != 0
  at <- find(linked, arr.ind = TRUE, useNames = FALSE)
  list(i = at[, 1], j = at[, 2], value = as.double(x[at]))
}
