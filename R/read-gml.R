# GML is pairs of a key and a value, where a value may be a list in brackets.
# igraph's reader refuses text ids, and older ones empty lists and NAN too.
read_gml <- function(input) {
  pairs <- gml_pairs(input)
  if (sum(pairs$depth == 0 & pairs$key == "graph") != 1) {
    refuse_unsound(input, "it does not hold exactly one graph", 1)
  }
  item <- cumsum(pairs$depth == 1)
  read <- function(kind, ids) {
    starts <- which(pairs$depth == 1 & pairs$key == kind & pairs$opens)
    at <- which(pairs$depth == 2 & !pairs$opens & item %in% item[starts])
    data <- spread_attributes(
      match(item[at], item[starts]), pairs$key[at], pairs$value[at],
      pairs$typed[at] & !pairs$key[at] %in% ids, length(starts)
    )
    found <- lapply(
      ids, function(id) data[[id]] %||% rep(NA_character_, length(starts))
    )
    c(found, list(
      data = data[setdiff(names(data), ids)], line = pairs$line[starts]
    ))
  }
  nodes <- read("node", c(id = "id"))
  if (all(is_numeral(nodes$id))) nodes$data$id <- as_numbers(nodes$id)
  edges <- read("edge", c(from = "source", to = "target"))
  edges$directed <- any(
    pairs$depth == 1 & pairs$key == "directed" & pairs$value == "1"
  )
  graph_from_records(input, nodes, edges)
}

gml_pairs <- function(input) {
  bytes <- all_bytes(input)
  text <- rawToChar(bytes)
  Encoding(text) <- "bytes"
  start <- gregexpr(
    '#.*(*SKIP)(*FAIL)|"[^"]*+"|[]["]|[^]["\\s]++', text, perl = TRUE,
    useBytes = TRUE
  )[[1]]
  tokens <- substring(text, start, start + attr(start, "match.length") - 1)
  Encoding(tokens) <- "UTF-8"
  kept <- seq_along(tokens) >= match("graph", tokens, 1)
  tokens <- tokens[kept]
  line <- findInterval(start[kept], find_bytes("\n", bytes)) + 1

  closes <- tokens == "]"
  odd <- cumsum(!closes) %% 2 == 1
  depth <- cumsum(tokens == "[") - cumsum(closes)
  wrong <- odd & !grepl("^[A-Za-z_]", tokens, perl = TRUE) | tokens == '"' |
    depth < 0
  last <- length(tokens)
  if (any(wrong, odd[[last]], depth[[last]] != 0)) {
    at <- min(which(wrong), last)
    reason <- if (wrong[[at]]) {
      paste(quoted(tokens[[at]]), "is out of place")
    } else {
      "it ends early"
    }
    refuse_unsound(input, reason, line[[at]])
  }
  value <- tokens[which(odd) + 1]
  typed <- is_numeral(value) |
    grepl("^[-+]?(nan|inf)$", value, ignore.case = TRUE)
  opens <- value == "["
  value <- sub('(?s)^"(.*)"$', "\\1", value, perl = TRUE)
  coded <- grep("&#?\\w+;", value)
  value[coded] <- vapply(value[coded], function(text) {
    html <- paste0("<p>", gsub("<", "&lt;", text, fixed = TRUE), "</p>")
    xml2::xml_text(
      xml2::read_html(
        charToRaw(html), "UTF-8",
        options = c("RECOVER", "NOERROR", "NOWARNING", "NONET")
      )
    )
  }, "")
  list(
    key = tokens[odd], value = value, typed = typed, opens = opens,
    depth = depth[odd], line = line[odd]
  )
}
