# Builds igraphs from labelled ends and from matrix entries, for files and for
# R objects alike. A `shape` has `directed`, and may have keep(from, to, nodes,
# weight), which chooses the edges to build.

# Names come last: igraph spells out every edge of a named graph that it edits.
new_graph <- function(names, from, to, shape, edge_data = list(),
                      size = length(names)) {
  edge_data <- Filter(Negate(is.null), edge_data)
  if (!is.null(shape$keep)) {
    kept <- shape$keep(from, to, size, edge_data[["weight"]])
    from <- from[kept]
    to <- to[kept]
    edge_data <- lapply(edge_data, `[`, kept)
  }
  graph <- igraph::make_empty_graph(size, shape$directed)
  graph <- igraph::add_edges(graph, rbind(from, to))
  if (length(edge_data) > 0) igraph::edge_attr(graph) <- edge_data
  if (!is.null(names)) igraph::vertex_attr(graph) <- list(name = names)
  graph
}

trim_label <- function(labels) {
  # A quick test on bytes finds the few that might need it.
  suspect <- "^[ \\t\\xc2\\xef]|[ \\t\\xa0\\xbf]$"
  padded <- grep(suspect, labels, perl = TRUE, useBytes = TRUE)
  labels[padded] <- trimws(labels[padded], whitespace = "[ \t\u00a0\ufeff]")
  labels
}

# A column as its distinct labels, and each row's place among them. Labels are
# made once each, and a missing or empty one gives NA.
index_labels <- function(column, label = as_label) {
  values <- unique(column)
  labels <- as.character(label(values))
  labels[is.na(values) | !nzchar(labels)] <- NA
  list(labels = labels, index = match(column, values))
}

two_mode_graph <- function(left, right, from, to, shape, edge_data) {
  names <- if (any(left %in% right)) {
    c(sprintf("left:%s", left), sprintf("right:%s", right))
  } else {
    c(left, right)
  }
  type <- rep(c(FALSE, TRUE), c(length(left), length(right)))
  graph <- new_graph(names, from, to + length(left), shape, edge_data)
  igraph::set_vertex_attr(graph, "type", value = type)
}

number_labels <- function(labels) {
  first <- replace(match(labels, labels), is.na(labels), NA)
  is_first <- !is.na(first) & first == seq_along(labels)
  list(names = labels[is_first], id = cumsum(is_first)[first])
}

# Takes two results of index_labels(). A row with one end gives only that node.
graph_from_ends <- function(from, to, shape, two_mode = FALSE,
                            edge_data = list()) {
  left <- number_labels(c(from$labels, if (!two_mode) to$labels))
  right <- if (two_mode) number_labels(to$labels) else left
  to <- right$id[to$index + if (two_mode) 0L else length(from$labels)]
  from <- left$id[from$index]
  if (anyNA(from) || anyNA(to)) {
    whole <- !is.na(from) & !is.na(to)
    from <- from[whole]
    to <- to[whole]
    edge_data <- lapply(edge_data, `[`, whole)
  }
  if (two_mode) {
    two_mode_graph(left$names, right$names, from, to, shape, edge_data)
  } else {
    new_graph(left$names, from, to, shape, edge_data)
  }
}

tell_lone_ends <- function(places, unit) {
  if (length(places) > 0) {
    tell("missing_endpoint", paste(
      "{counted(length(places), 'row')} with one endpoint missing gave a node",
      "but no edge, which may leave it isolated: {unit} {first_few(places)}."
    ))
  }
}

# Whether a matrix's rows and columns are one set of nodes or two. problem()
# raises the caller's kind of error.
matrix_axes <- function(rows, columns, two_mode, problem) {
  if (!identical(rows, columns)) {
    check_axis(rows, problem)
    check_axis(columns, problem)
  }
  # read.csv() and data.frame() mangle column names, but not row names.
  if (identical(make.names(rows), columns)) columns <- rows
  square <- length(rows) == length(columns)
  # A header in capitals names the same nodes, unless case is all that tells.
  folded <- match(toupper(valid_utf8(columns)), toupper(valid_utf8(rows)))
  recased <- all(square, !is.na(folded), !anyDuplicated(folded))
  if (recased && !isTRUE(two_mode)) columns <- rows[folded]
  same <- square && setequal(rows, columns)
  if (all(is.null(two_mode), square, !same, any(rows %in% columns))) {
    problem(
      paste(
        "the row", quoted(setdiff(rows, columns)[[1]]),
        "has no column, though other rows do"
      ),
      "Mend the labels, or give read_network() its `bipartite` argument."
    )
  }
  list(rows = rows, columns = columns, two_mode = two_mode %||% !same)
}

# Axes labelled 1, 2, ...: one size for one set of nodes, and two for two.
numbered_axes <- function(sizes) {
  labels <- lapply(sizes, function(size) as.character(seq_len(size)))
  list(
    rows = labels[[1]], columns = labels[[length(sizes)]],
    two_mode = length(sizes) == 2
  )
}

check_axis <- function(labels, problem) {
  wrong <- labels[duplicated(labels) | is.na(labels) | !nzchar(labels)]
  if (length(wrong) > 0) {
    problem(paste("the label", quoted(wrong[[1]]), "is empty or repeated"))
  }
}

# The entries at rows i and columns j are the edges. In an undirected graph an
# entry and its mirror image are one edge.
graph_from_entries <- function(axes, i, j, shape, weight = NULL) {
  i <- as.integer(i)
  j <- as.integer(j)
  if (axes$two_mode) {
    return(two_mode_graph(
      axes$rows, axes$columns, i, j, shape, list(weight = weight)
    ))
  }
  names <- axes$rows
  if (!identical(names, axes$columns)) {
    names <- union(names, axes$columns)
    j <- match(axes$columns, names)[j]
  }
  mirror <- if (shape$directed) NA else mirror_of(i, j)
  kept <- i <= j | is.na(mirror)
  if (!is.null(weight)) weight <- pmax(weight, weight[mirror + 0], na.rm = TRUE)
  new_graph(
    names, i[kept], j[kept], shape, list(weight = weight[kept]),
    size = max(length(names), axes$size)
  )
}

mirror_of <- function(i, j) {
  size <- as.double(max(0, i, j))
  match(j * size + i, i * size + j)
}

# Which entries are NA for no good reason. A node's link with itself is often
# left undefined, and so is one whole half of a symmetric matrix.
matrix_gaps <- function(axes, i, j, value) {
  if (axes$two_mode) {
    return(is.na(value))
  }
  if (!is.null(axes$rows)) j <- match(axes$columns, axes$rows)[j]
  gaps <- is.na(value) & !(i == j) %in% TRUE
  half <- sum(gaps) == choose(max(length(axes$rows), axes$size), 2)
  gaps & !(half && length(unique(i[gaps] < j[gaps])) == 1)
}
