# Every format that we know, in the order in which they are tried. A row has a
# recogniser, which sees what peek() prepares, and a reader. A file that no row
# recognises is refused.
network_formats <- function() {
  list(
    graphml = readable("GraphML", has_root("graphml"), read_graphml),
    gexf = readable("GEXF", has_root("gexf"), read_gexf),
    xgmml = foreign(
      "XGMML", has_root("graph", "xgmml"), export_hint("Cytoscape")
    ),
    xml = foreign("XML other than GraphML or GEXF", opens("^\\s*<[?]xml")),
    json = readable("JSON", opens(json_opening), read_json_graph),
    gml = readable("GML", opens(gml_opening, "gml"), read_gml),
    mtx = readable("Matrix Market", is_mtx, read_mtx),
    pajek = readable("Pajek", opens(pajek_opening, "paj"), read_pajek),
    dot = foreign("a Graphviz DOT graph", opens(dot_opening, "gv"), paste(
      "Convert it with Graphviz's gv2gml.", export_hint("Gephi")
    )),
    gdf = foreign("GDF", opens("(?i)^\\s*nodedef>"), export_hint("Gephi")),
    dl = foreign(
      "a UCINET DL file", opens("(?i)^\\s*dl[ ,\n]+(n\\w*|format)\\s*="),
      igraph_hint("dl")
    ),
    dimacs = foreign(
      "a DIMACS challenge graph",
      opens("^(c( [^\n]*)?\n|\n)*+p (sp|edges?|col|max|min|asn) +\\d+ +\\d+"),
      paste("Keep only its `a` or `e` lines, and pass `from = 2, to = 3`.")
    ),
    lfs = foreign(
      "a Git LFS pointer", opens("^version https://git-lfs"),
      "Fetch the real file with `git lfs pull`."
    ),
    lgl = foreign("LGL", undescribed(is_lgl), igraph_hint("lgl")),
    tgf = foreign("TGF", undescribed(is_tgf), paste(
      "Pass over its nodes and the # line with `skip`.", export_hint("yEd")
    )),
    sif = readable("SIF", undescribed(is_sif), read_sif),
    metis = readable("METIS", undescribed(is_metis), read_metis),
    adjlist = readable("adjacency list", undescribed(is_adjlist), read_adjlist),
    matrix = readable("adjacency matrix", is_matrix, read_matrix),
    edgelist = readable("edge list", is_edge_list, read_edge_list)
  )
}

readable <- function(title, recognise, read) {
  list(title = title, recognise = recognise, read = read)
}

foreign <- function(title, recognise, hint = "See ?read_network for formats.") {
  list(title = title, recognise = recognise, hint = hint)
}

export_hint <- function(tool) paste("In", tool, "you can export it as GraphML.")

igraph_hint <- function(format) {
  sprintf('Read it with `igraph::read_graph(file, "%s")`.', format)
}

format_names <- function() {
  c(names(Filter(function(row) is.null(row$hint), network_formats())), "xlsx")
}

json_opening <- "^\\s*(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*[\\[{])"
gml_opening <-
  "^(\\s*+(#|(?i:creator|version)\\s)[^\r\n]*?\\s)*?\\s*graph\\s*\\["
pajek_opening <- "(?im)^ *[*](vertices +\\d|network\\b)"
dot_opening <- paste0(
  "(?i)^(\\s|/[*](?s:.*?)[*]/|(//|#).*)*+(strict\\s+)?(di)?graph\\b",
  "\\s*(\"[^\"]*\"|\\w+)?\\s*\\{"
)

opens <- function(pattern, extension = NULL) {
  function(input) {
    input$extension %in% extension ||
      grepl(pattern, input$opening, perl = TRUE)
  }
}

has_root <- function(name, extension = name) {
  prolog <- "(?s)^(\\s|<[?].*?>|<!--.*?-->|<!DOCTYPE[^>[]*(\\[.*?\\]\\s*)?>)*+"
  opens(paste0(prolog, "<([\\w.-]+:)?", name, "[\\s>]"), extension)
}

# Arguments that describe a table say that the file is one.
undescribed <- function(recognise) {
  function(input) {
    described <- lengths(input$options[c("from", "header", "sep", "skip")]) > 0
    !any(described) && recognise(input)
  }
}

is_lgl <- function(input) {
  heads <- sub("^# ", "", grep("^# \\S+ *$", input$lines, value = TRUE))
  input$extension == "lgl" || all(
    startsWith(input$lines[[1]], "# "), lengths(input$words) <= 2,
    length(heads) == sum(startsWith(input$lines, "#")),
    any(heads %in% vapply(input$words, `[`, "", 1)), length(heads) > 1
  )
}

is_tgf <- function(input) {
  mark <- which(startsWith(input$lines, "#"))
  ids <- sub("\\s.*", "", input$lines)
  nodes <- ids[seq_len(max(mark[1] - 1, 0, na.rm = TRUE))]
  input$extension == "tgf" || identical(trimws(input$lines[mark]), "#") &&
    all(!anyDuplicated(nodes), ids[-(1:mark)] %in% c(nodes, ""), mark > 2)
}

read_format <- function(input) {
  formats <- network_formats()
  if (input$workbook) formats <- formats[c("matrix", "edgelist")]
  format <- formats[[input$options$format %||% "none"]] %||%
    Find(function(format) format$recognise(input), formats)
  if (is.null(format)) {
    refuse_input(
      input, "syntax", "no row has two endpoints, and it fits no other format",
      "Name the separator with `sep`, or the format with `format`.",
      input$table$line[[1]]
    )
  }
  if (is.null(format$read)) {
    cause <- paste0("it is ", format$title, ", which is not supported")
    refuse_input(input, "format", cause, format$hint)
  }
  note(input, input$title <- format$title)
  format$read(input)
}
