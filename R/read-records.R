# The formats that list nodes and edges with attributes all end here. `nodes`
# has `id`, and `edges` has `from`, `to` and `directed`. Each also has `data`, a
# list of attributes, and may have the `line` of each record.
graph_from_records <- function(input, nodes, edges) {
  check_counts(input, length(nodes$id), length(edges$from))
  complain <- function(wrong, ids, lines, cause) {
    if (any(wrong)) {
      at <- which.max(wrong)
      line <- lines[at] %||% line_with(
        input, ids[[at]], sum(ids[1:at] %in% ids[[at]])
      )
      refuse_input(
        input, "syntax", sprintf(cause, quoted(ids[[at]])), line = line
      )
    }
  }
  complain(
    is.na(nodes$id) | duplicated(nodes$id), nodes$id, nodes$line,
    "the node id %s is missing or repeated"
  )
  ends <- lapply(edges[c("from", "to")], function(ids) {
    end <- match(ids, nodes$id)
    complain(
      is.na(end), ids, edges$line, "an edge ends at %s, which is no node"
    )
    end
  })
  names <- as_label(nodes$data[["name"]] %||% nodes$id)
  unnamed <- is.na(names) | !nzchar(names)
  names[unnamed] <- nodes$id[unnamed]

  directed <- rep_len(edges$directed, length(ends$from))
  if (!input$options$directed && any(directed)) {
    note_dropped(input, "edge directions")
  }
  back <- which(input$options$directed & !directed)
  data <- edges$data
  data$weight <- chosen_weights(input, data, edges$line)
  graph <- new_graph(
    names, c(ends$from, ends$to[back]), c(ends$to, ends$from[back]),
    graph_shape(input), lapply(data, `[`, c(seq_along(directed), back))
  )
  attributes <- utils::modifyList(list(id = nodes$id), nodes$data)
  igraph::vertex_attr(graph) <- replace(attributes, "name", list(names))
  graph
}

chosen_weights <- function(input, data, lines) {
  if (!wants_weights(input)) {
    return(data[["weight"]])
  }
  name <- input$options$weight
  if (isTRUE(name)) {
    name <- c(names(data)[plain_name(names(data)) %in% weight_words], "")[[1]]
  }
  if (!name %in% names(data)) {
    refuse_input(
      input, "syntax",
      paste("its edges have no attribute", describe(input$options$weight)),
      if (length(data) > 0) {
        paste0("They have ", first_few(names(data), 20), ".")
      }
    )
  }
  values <- data[[name]]
  weigh(
    input,
    if (is.numeric(values)) values else parse_weights(input, values, lines)
  )
}

# The line of the n-th record that holds an id, as far as the text tells.
line_with <- function(input, id, n) {
  patterns <- sprintf(c('id="%s"', '"%s"'), id)[c(n > 1, TRUE)]
  bytes <- all_bytes(input)
  at <- unlist(
    lapply(
      patterns, function(x) utils::tail(utils::head(find_bytes(x, bytes), n), 1)
    )
  )
  if (length(at) > 0) sum(find_bytes("\n", bytes) < at[[1]]) + 1
}

# Attributes as columns, from one entry for each value. A column stays text
# unless all its values are `typed`, as numbers or flags.
spread_attributes <- function(owner, key, value, typed, count) {
  lapply(split(seq_along(key), factor(key, unique(key[nzchar(key)]))),
    function(at) {
    values <- value[at]
    if (all(typed[at])) {
      flags <- as.logical(toupper(trimws(values)))
      numbers <- suppressWarnings(as.double(values))
      values <- if (anyNA(flags)) numbers else flags
    }
    replace(values[rep(NA_integer_, count)], owner[at], values)
  })
}
