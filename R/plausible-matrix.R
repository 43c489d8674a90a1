# Checks a matrix once it is read, and warns of the first doubt that no argument
# settles; see draft_from_matrix().
check_matrix <- function(input, table, kind, entries, draft) {
  two_mode <- !is.null(draft$type)
  described <- c("bipartite", "format")
  warn_of(
    input, entries,
    unless(input, "footer", totals_doubt(entries, two_mode)) %||%
      unless(input, "bipartite", if (two_mode) two_mode_doubt(entries)) %||%
      unless(input, described, ids_doubt(table, kind, two_mode)) %||%
      # An R object keeps its weights, and the analysis says what to do.
      unless(input, "weight", if (!is.null(input$file)) dense_doubt(draft))
  )
}

# pandas calls its totals "All".
total_margins <- function(entries) {
  vapply(list(row = entries$rows, column = entries$columns), function(labels) {
    last <- utils::tail(labels, 1)
    length(labels) > 2 && (is_total(last) || last %in% "All")
  }, NA)
}

totals_doubt <- function(entries, two_mode) {
  if (any(total_margins(entries))) {
    as_footer[["With it"]]$bipartite <- two_mode
    new_doubt("its last row or column may hold totals", as_footer)
  }
}

# A square that is symmetric, or has an empty diagonal, under other labels.
is_disguised_adjacency <- function(entries) {
  loops <- entries$from == entries$to
  entries$height == entries$width && !any(entries$rows %in% entries$columns) &&
    !all(loops) && (entries$height > most_ambiguous_side && !any(loops) ||
    identical(entries$weight[mirror_of(entries)], entries$weight))
}

two_mode_doubt <- function(entries) {
  found <- if (entries$height > 2 && is_disguised_adjacency(entries)) {
    new_doubt(
      "it is like an adjacency matrix, but rows and columns differ in labels",
      list("As one set" = list(bipartite = FALSE)), as_two_sets
    )
  } else if (!all(is_numeral(intersect(entries$rows, entries$columns)))) {
    new_doubt(
      "rows and columns share labels, but it is not square, as if cut short",
      as_two_sets
    )
  }
  if (!is.null(found)) c(found, kind = "two_mode")
}

# Past this, no list of edges is all numbers.
most_id_columns <- 10

ids_doubt <- function(table, kind, two_mode) {
  part <- if (!is.null(table)) matrix_part(table, kind)
  if (is.null(part) || min(dim(part$cells)) < 2) {
    return(NULL)
  }
  as_read <- list("As a matrix" = list(format = "matrix", bipartite = two_mode))
  # Under a named corner, the labels would be one of the ends.
  ends <- if (any(nzchar(part$corner))) 0:1 else 1:2
  across <- all(
    two_mode, table$usual != "edges", is.null(part$columns),
    part$height <= most_edge_columns
  )
  if (has_id_columns(part, ends, two_mode)) {
    ends <- with_ends(table$width - part$width + ends)
    new_doubt("its columns look like the ends of edges", ends, as_read)
  } else if (across && holds_ids(part$cells[1:2, ])) {
    turned_doubt(as_read)
  }
}

has_id_columns <- function(part, ends, two_mode) {
  cells <- part$cells
  listed <- if (two_mode) {
    part$height > 2 && part$width <= if (ends[[1]] == 0) 3 else most_id_columns
  } else {
    is.null(part$rows) && part$width <= most_edge_columns &&
      all(cells != "0") && !isSymmetric(cells)
  }
  # Two bare columns are so usual a list that it may be full of node 0.
  paired <- part$width == 2 && is.null(part$rows)
  listed && holds_ids(cells[, ends], if (paired) 1 else most_zero_ids)
}

dense_doubt <- function(draft) {
  if (is_complete(draft, least_odd_clique)) {
    new_doubt("it joins every pair, so its cores say little", list(
      "With its weights, for simple_graph()" = list(weight = TRUE),
      "As it is" = list(weight = FALSE)
    ))
  }
}
