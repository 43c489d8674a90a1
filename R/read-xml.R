# GraphML and GEXF. Elements are found by their local names, as files in the
# wild get their namespaces wrong.

read_graphml <- function(input) {
  document <- parse_xml(input)
  if (length(xml_all(document, "/*/graph")) != 1) {
    refuse_input(
      input, "ambiguous", "it does not hold exactly one graph",
      "Save each in a file of its own."
    )
  }
  if (length(xml_all(document, "//hyperedge")) > 0) {
    refuse_input(input, "format", "it has hyperedges, which are not supported")
  }
  read <- function(kind) {
    keys <- xml_all(
      document, sprintf("/*/key[not(@for) or @for='all' or @for='%s']", kind)
    )
    xml_records(
      document, sprintf("//graph/%s", kind), "/data", keys,
      c("key", "attr.name", "attr.type"), xml2::xml_text
    )
  }
  nodes <- read("node")
  edges <- read("edge")
  # An edge may be the first to name a node.
  unlisted <- setdiff(c(rbind(edges$from, edges$to)), c(nodes$id, NA))
  nodes$id <- c(nodes$id, unlisted)
  nodes$data <- lapply(nodes$data, `[`, seq_along(nodes$id))
  usual <- xml2::xml_attr(xml_all(document, "/*/graph"), "edgedefault")
  edges$directed <- xml2::xml_attr(
    edges$elements, "directed", default = tolower(!usual %in% "undirected")
  ) %in% c("true", "1")
  graph_from_records(input, nodes, edges)
}

read_gexf <- function(input) {
  document <- parse_xml(input)
  graph <- xml_all(document, "/*/graph")
  if (length(graph) != 1) {
    refuse_input(input, "syntax", "it does not hold one GEXF graph")
  }
  read <- function(kind, own, convert) {
    keys <- xml_all(
      document, sprintf("//attributes[@class='%s']/attribute", kind)
    )
    records <- xml_records(
      document, sprintf("//%1$ss/%1$s", kind), "/attvalues/attvalue", keys,
      c("for", "title", "type"), function(data) xml2::xml_attr(data, "value")
    )
    values <- xml2::xml_attr(records$elements, own)
    if (!all(is.na(values))) records$data[[own]] <- convert(values)
    records
  }
  edges <- read(
    "edge", "weight", function(x) replace(as_numbers(x), is.na(x), 1)
  )
  usual <- xml2::xml_attr(graph, "defaultedgetype", default = "undirected")
  edges$directed <- xml2::xml_attr(
    edges$elements, "type", default = usual
  ) == "directed"
  graph_from_records(input, read("node", "label", identity), edges)
}

xml_all <- function(document, path) {
  path <- gsub("(?<=/)([a-z]+)", "*[local-name()='\\1']", path, perl = TRUE)
  xml2::xml_find_all(document, path, ns = character())
}

# `words` are the XML attributes for a value's key, and for a key's name and
# type.
xml_records <- function(document, path, data_path, keys, words, value_of) {
  # libxml2 takes quadratic time over a union of two paths.
  upwards <- function(path) {
    steps <- rev(strsplit(sub("^//", "", path), "/")[[1]])
    paste0("self::", paste0(
      "*[local-name()='", steps, "']", collapse = "/parent::"
    ))
  }
  found <- xml2::xml_find_all(document, sprintf(
    "/descendant::*[%s or %s]", upwards(path), upwards(paste0(path, data_path))
  ), ns = character())
  is_record <- xml2::xml_name(found) == basename(path)
  elements <- found[is_record]
  data <- found[!is_record]
  ids <- xml2::xml_attr(keys, "id")
  names <- xml2::xml_attr(keys, words[[2]])
  names[xml2::xml_attr(keys, "yfiles.type") %in% "nodegraphics"] <- "label"
  names[is.na(names)] <- ids[is.na(names)]
  typed <- grepl(
    "^(int|long|float|double|bool)", xml2::xml_attr(keys, words[[3]])
  )
  defaults <- xml2::xml_text(
    xml2::xml_find_first(keys, "*[local-name()='default']", character())
  )
  count <- length(elements)
  preset <- rep(which(!is.na(defaults)), each = count)
  key <- c(preset, match(xml2::xml_attr(data, words[[1]]), ids))
  list(
    elements = elements, id = xml2::xml_attr(elements, "id"),
    from = xml2::xml_attr(elements, "source"),
    to = xml2::xml_attr(elements, "target"),
    data = spread_attributes(
      c(rep_len(seq_len(count), length(preset)), cumsum(is_record)[!is_record]),
      names[key], trimws(c(defaults[preset], value_of(data))), typed[key], count
    )
  )
}

# Without the NOENT and DTDLOAD options, libxml2 loads no external entity.
parse_xml <- function(input) {
  bytes <- all_bytes(input)
  feeds <- c(find_bytes("\n", bytes), length(bytes))
  entity <- find_bytes("<!ENTITY", bytes)
  if (length(entity) > 0) {
    cause <- "it declares an XML entity, which we do not expand"
    refuse_input(input, "syntax", cause, line = sum(feeds < entity[[1]]) + 1)
  }
  parse <- function(lines) {
    tryCatch(
      suppressWarnings(
        xml2::read_xml(
          bytes[seq_len(feeds[[lines]])], "UTF-8", options = c("NONET", "HUGE")
        )
      ),
      error = function(error) valid_utf8(conditionMessage(error))
    )
  }
  result <- parse(length(feeds))
  if (is.character(result)) {
    # xml2 does not say where. The fewest lines that fail in this way do.
    lines <- c(0, length(feeds))
    while (diff(lines) > 1) {
      middle <- sum(lines) %/% 2
      lines[[1 + identical(parse(middle), result)]] <- middle
    }
    refuse_unsound(input, sub("\\s*\\[[0-9]+\\]$", "", result), lines[[2]])
  }
  result
}
