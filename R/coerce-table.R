# A data frame holds a list of edges, or a matrix.

is_adjacency_table <- function(table) {
  # Row numbers match the names X1 and X2 of a table of two edges, too.
  nrow(table) == ncol(table) &&
    (tibble::has_rownames(table) || ncol(table) > 2) &&
    setequal(make.names(rownames(table)), make.names(names(table)))
}

from_table <- function(table, problem, arg) {
  if (ncol(table) < 2) problem("a data frame of edges needs two columns")
  if (is_adjacency_table(table)) {
    return(from_adjacency(as.matrix(table, rownames.force = TRUE), problem))
  }
  cells <- first_cells(table)
  names <- names(table)
  if (!names_ends(names)) {
    square <- square_table(table, cells)
    if (!is.null(square)) {
      return(from_adjacency(square, problem))
    }
  }
  columns <- guess_ends(replace(names, is_row_number(names, cells), ""), cells)
  for (column in columns) {
    check_id_column(table[[column]], names[column], problem)
  }
  check_plausible_table(table, cells, columns, problem, arg)
  ends <- lapply(columns, function(column) index_labels(table[[column]]))
  known <- lapply(ends, function(end) !is.na(end$labels)[end$index])
  tell_lone_ends(which(xor(known[[1]], known[[2]])), "row")
  others <- Filter(function(x) is.null(dim(x)), as.list(table)[-columns])
  graph_from_ends(
    ends[[1]], ends[[2]],
    list(directed = FALSE), edge_data = others[nzchar(rlang::names2(others))]
  )
}

# The first rows as text, which is how a file's are checked.
first_cells <- function(table) {
  rows <- seq_len(min(nrow(table), 2000, 40 + 2e5 %/% ncol(table)))
  cells <- vapply(table, function(column) {
    plain <- is.atomic(column) && is.null(dim(column))
    if (inherits(column, "integer64")) loadNamespace("bit64")
    text <- if (plain) as_label(column[rows]) else rep("", length(rows))
    valid_utf8(replace(text, is.na(text), ""))
  }, character(length(rows)))
  matrix(cells, length(rows), ncol(table))
}

# read.csv() and readr name the column that write.csv() left unnamed.
is_unnamed <- function(name) name %in% c("", "X", "...1", "Unnamed..0", "V1")

is_row_number <- function(names, cells) {
  seq_along(names) == 1 & ncol(cells) > 2 & is_unnamed(names) & names != "V1" &
    counts_rows(cells[, 1])
}

# The adjacency matrix that a table plainly holds, or NULL.
square_table <- function(table, cells) {
  numeric <- vapply(table, function(x) any(is.numeric(x), is.logical(x)), NA)
  if (all(nrow(table) > 2, numeric) && is_bare_matrix(cells, nrow(table))) {
    return(`rownames<-`(as.matrix(table), names(table)))
  }
  square <- all(nrow(table) == ncol(table) - 1, nrow(table) > 1)
  if (all(square, numeric[-1], is.atomic(table[[1]]))) {
    labels <- as_label(table[[1]])
    columns <- match(make.names(names(table)[-1]), make.names(labels))
    if (setequal(columns, seq_along(labels))) {
      `dimnames<-`(as.matrix(table[-1]), list(labels, labels[columns]))
    }
  }
}

# Whether the table, written as a file, would be read as a labelled matrix.
holds_matrix <- function(names, cells, labels) {
  if (nrow(cells) < 2 || names_ends(names) ||
    all(ncol(cells) == 2, cells != "0")) {
    FALSE
  } else if (!is.null(labels)) {
    is_labelled_matrix(c("", names), cbind(labels, cells))
  } else {
    corner <- all(is_unnamed(names[[1]]), names[[1]] != "V1")
    is_labelled_matrix(replace(names, which(corner), ""), cells)
  }
}

check_plausible_table <- function(table, cells, columns, problem, arg) {
  names <- names(table)
  labels <- rownames(table)[seq_len(nrow(cells))]
  if (all(is_count(labels))) labels <- NULL
  found <- if (holds_matrix(names, cells, labels)) {
    list(cause = "its cells look like those of a matrix", readings = list(
      "As a matrix" = list(format = "matrix"),
      "As a list of edges" = list(from = columns[1], to = columns[2])
    ))
  } else {
    given <- if (!all(grepl("^[VX][0-9]+$", names))) names
    table_doubt(cells, given, columns, nrow(cells) == nrow(table))
  }
  if (!is.null(found)) {
    found$readings[["As an adjacency list"]] <- NULL
    labelled <- all(is.null(labels), !all(is_entry(cells[, 1])))
    calls <- vapply(found$readings, table_call, "", arg, labelled)
    rows <- rbind(names, utils::head(cells, 2))
    rows <- apply(rows, 1, paste, collapse = "  ")
    problem(found$cause, doubt_hints(found, rows, calls))
  }
}

table_call <- function(reading, arg, has_label_column) {
  if (!is.null(reading$from)) {
    template <- "igraph::graph_from_data_frame(%s[c(%d, %d)], FALSE)"
    sprintf(template, arg, reading$from, reading$to)
  } else if (has_label_column) {
    sprintf("as.matrix(data.frame(%1$s[-1], row.names = %1$s[[1]]))", arg)
  } else {
    sprintf("as.matrix(%s)", arg)
  }
}

check_id_column <- function(ids, name, problem) {
  if (!is.atomic(ids) || !is.null(dim(ids))) {
    problem(paste("the column", quoted(name), "does not hold plain ids"))
  }
  if (rlang::is_bare_double(ids) && any(abs(ids) >= 2^53, na.rm = TRUE)) {
    problem(
      paste("the ids in", quoted(name), "are too long to be exact as numbers"),
      "Read them as text, for example with read_network()."
    )
  }
}
