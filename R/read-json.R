# Node-link JSON, as networkx, D3 and graphology write it, and Cytoscape's.
read_json_graph <- function(input) {
  check_installed("jsonlite", "Reading JSON", input$call)
  text <- paste(text_lines(input), collapse = "\n")
  # Python writes these, though JSON has no such numbers.
  text <- gsub(
    '"(?:[^"\\\\]++|\\\\.)*+"(*SKIP)(*FAIL)|NaN|-?Infinity', "null", text,
    perl = TRUE
  )
  valid <- jsonlite::validate(text)
  if (!valid) {
    before <- utils::head(charToRaw(text), max(attr(valid, "offset") - 1, 0))
    reason <- sub("[.]?\n.*", "", valid_utf8(attr(valid, "err")))
    refuse_unsound(input, reason, length(find_bytes("\n", before)) + 1)
  }
  parts <- attempt(
    json_parts(jsonlite::parse_json(text, bigint_as_char = TRUE))
  )
  if (!is.list(parts$edges) ||
    !all(
      vapply(c(parts$nodes, parts$edges), rlang::is_dictionaryish, NA) &
        vapply(c(parts$nodes, parts$edges), is.list, NA)
    )) {
    refuse_input(
      input, "format", "it is JSON, but neither node-link nor Cytoscape JSON",
      'It needs lists of "nodes" and of "links" or "edges".'
    )
  }
  nodes <- json_records(parts$nodes, c("id", "key"))
  edges <- json_records(parts$edges, c("source", "from"), c("target", "to"))
  ids <- nodes$ids[[1]]
  ends <- unlist(edges$ids)
  # Without ids, D3's links give a node's name or its place.
  if (all(is.na(ids))) ids <- as_label(nodes$data[["name"]] %||% ids)
  if (length(ids) == 0) ids <- unique(ends[!is.na(ends)])
  if (!all(ends %in% ids) && !any(is_count(ids)) && all(is_count(ends))) {
    nodes$data$name <- nodes$data[["name"]] %||% ids
    ids <- as.character(seq_along(ids) - 1)
  }
  graph_from_records(input, list(id = ids, data = nodes$data), list(
    from = edges$ids[[1]], to = edges$ids[[2]], data = edges$data,
    directed = parts$directed
  ))
}

json_parts <- function(json) {
  directed <- !isFALSE(json[["directed"]]) &&
    (isTRUE(json[["directed"]]) || !is.null(json[["elements"]]))
  json <- json[["elements"]] %||% json
  opened <- function(items) {
    lapply(items, function(item) {
      inner <- item[["data"]] %||% item[["attributes"]]
      if (is.list(inner)) {
        c(inner, item[setdiff(names(item), names(inner))])
      } else {
        item
      }
    })
  }
  edges <- json[["links"]] %||% json[["edges"]]
  if (is.null(names(json))) {
    items <- opened(json)
    is_edge <- vapply(items, function(item) "source" %in% names(item), NA)
    list(
      nodes = items[!is_edge], edges = if (any(is_edge)) items[is_edge],
      directed = TRUE
    )
  } else if (!is.null(edges)) {
    list(
      nodes = opened(json[["nodes"]]), edges = opened(edges),
      directed = directed
    )
  }
}

# Each argument in `...` gives the keys under which an id may stand.
json_records <- function(items, ...) {
  values <- unlist(unname(items), recursive = FALSE)
  key <- as.character(names(values))
  owner <- rep(seq_along(items), lengths(items))
  # networkx writes a tuple that is a node as a list.
  kept <- lengths(values) > 0 & (key %in% c(...) | !vapply(values, is.list, NA))
  text <- vapply(
    values[kept], function(x) toString(as_label(unlist(x))), "",
    USE.NAMES = FALSE
  )
  typed <- !vapply(values[kept], is.character, NA) & !key[kept] %in% c(...)
  data <- spread_attributes(owner[kept], key[kept], text, typed, length(items))
  used <- vapply(list(...), function(keys) intersect(keys, names(data))[1], "")
  list(
    ids = lapply(
      used, function(name) data[[name]] %||% rep(NA_character_, length(items))
    ),
    data = data[setdiff(names(data), used)]
  )
}
