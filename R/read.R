#' Read a network file
#'
#' Reads a local file into an igraph whose vertex names are the file's ids, and
#' says in one line what it detected. Every guess has an argument that overrides
#' it. A file that cannot be read safely gets an error that names the cause and,
#' where there is one, the line.
#'
#' @section Formats:
#' Each may be plain, or packed with gzip, bzip2, xz or zip.
#'
#' | `format` | What it is | Recognised by |
#' |---|---|---|
#' | `"edgelist"` | Delimited text, an edge a row | Two columns like ends |
#' | `"matrix"` | A delimited adjacency matrix | Its labels and numbers |
#' | `"adjlist"` | A node and its neighbours on each row | `.adjlist` |
#' | `"mtx"` | Matrix Market | Its banner or size line |
#' | `"pajek"` | Pajek | `*Vertices` |
#' | `"gml"`, `"graphml"`, `"gexf"` | GML, GraphML, GEXF | Their opening |
#' | `"json"` | Node-link or Cytoscape JSON; needs jsonlite | Its opening |
#' | `"sif"` | Cytoscape SIF | `.sif`, or types such as `pp` |
#' | `"metis"` | METIS, DIMACS10 | `.graph`, `.metis`, or its size line |
#' | `"xlsx"` | A sheet with either table; needs readxl | Its contents |
#'
#' DOT, GDF, TGF, LGL, DL, XGMML, DIMACS and `.rds` files are refused, with a
#' way to convert them. So is a table that could be read in two ways, such as
#' one whose first column looks like a time: the error gives the call for each.
#'
#' @section Ids:
#' Ids are text: `007` and `7` are two nodes, and `NA` and `C#` are names. Only
#' spaces at their ends are dropped. The one exception is a column of whole
#' numbers that was saved as decimals, where `7.0` and `1e+05` are read as `7`
#' and `100000`. A row with one endpoint gives that node and no edge.
#'
#' Pajek nodes are named by their labels. Those of GML, XML and JSON are named
#' by their `name` attribute, or else their id; other vertex attributes, such as
#' `label`, are kept.
#'
#' A two-mode network gets the logical vertex attribute `type`. If its two sets
#' share an id, the names become `left:<id>` and `right:<id>`.
#'
#' @section Headers and comments:
#' A row is a header if it has usual names for endpoints (such as `source` and
#' `target`, `from` and `to`, or `gene_a` and `gene_b`) that are not also nodes,
#' or if it has words above columns of numbers. Rows above it are titles.
#' Otherwise the first row is an edge, and the message shows it.
#'
#' A line that starts with `#` or `%` is a comment, unless the ids are words and
#' it reads as a full row, like `#rstats,#python`.
#'
#' @param file The path of a local file.
#' @param ... Must be empty: name the other arguments in full.
#' @param format One of the formats below. Here and in the next arguments,
#'   `NULL` means detect.
#' @param encoding The text's encoding, such as `"latin2"`. UTF-8, UTF-16 and
#'   Windows-1252 are detected.
#' @param sep The one character between fields. `" "` means any white space.
#' @param quote The character that quotes fields, or `""` for none.
#' @param comment The characters that start a comment line, as one string, or
#'   `""` for none.
#' @param skip The number of lines to ignore at the top of delimited text.
#' @param header Whether the first row after those names the columns.
#' @param from,to The endpoint columns, by name or number. Give both or neither.
#' @param bipartite Whether the two columns of an edge list, or the rows and
#'   columns of a matrix, are separate sets of nodes.
#' @param sheet The sheet of a workbook, by name or number.
#' @param member The name of the file to read from a zip archive.
#' @param directed Whether each edge leads from its first end to its second.
#' @param simplify Whether to drop loops, and all but the first of parallel
#'   edges.
#' @param max_nodes,max_edges The most nodes and edge records to accept.
#' @param max_line The longest line to accept, in bytes. GML, XML and JSON
#'   are exempt.
#' @param max_bytes The largest unpacked size to accept. `NULL` means 8 GB, but
#'   an archive may unpack past 256 MB only up to 40 times its own size.
#' @param weight The column or attribute to keep as the edge weight, by name or
#'   number. `TRUE` keeps a matrix's cells, or a column with a usual name or
#'   place. Of parallel edges the heaviest stays. Otherwise a table's weights
#'   are left out, with a warning if some are 0 or less, unless this is `FALSE`.
#'   Attributes of GML, XML, JSON and Pajek edges are always kept. See
#'   [simple_graph()].
#' @return An igraph, by default undirected and simple. If anything was dropped,
#'   the graph attribute `kcollapse_dropped` says what.
#' @export
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Weight;From;To", "2;Ann;Bo", "1;Bo;Cy", "4;Cy;Ann"), file)
#' graph <- read_network(file)
#' core_profile(graph)
#' unlink(file)
read_network <- function(file, ..., format = NULL, encoding = NULL, sep = NULL,
                         quote = NULL, comment = NULL, skip = NULL,
                         header = NULL, from = NULL, to = NULL,
                         bipartite = NULL, sheet = NULL, member = NULL,
                         directed = FALSE, simplify = TRUE, max_nodes = 5e7,
                         max_edges = 5e8, max_line = 2^25, max_bytes = NULL,
                         weight = NULL) {
  call <- current_env()
  known <- setdiff(names(formals()), c("file", "..."))
  check_dots(list(...), known, call)
  options <- check_read_options(mget(known), call)
  input <- new_input(file, options, intersect(known, names(match.call())), call)
  on.exit(unlink(input$folder, recursive = TRUE))

  unpack(input)
  if (input$workbook) sheet_to_text(input) else decode(input)
  peek(input)
  graph <- read_format(input)
  if (wants_weights(input) && !isTRUE(input$weighed)) {
    refuse_input(
      input, "syntax", "it has no weights that we can see",
      "Name their column with `weight`."
    )
  }
  tell("read", paste(
    "Read {counted(igraph::vcount(graph), 'node')} and",
    "{counted(igraph::ecount(graph), 'edge')} from {.file {basename(file)}}:",
    "{paste(input$notes, collapse = '; ')}."
  ))
  tell_lone_ends(input$lone_lines, "line")
  remember_dropped(graph, input$dropped)
}

graph_shape <- function(input) {
  options <- input$options
  list(directed = options$directed, keep = function(from, to, nodes, weight) {
    check_counts(input, nodes, length(from))
    if (!options$simplify) {
      return(seq_along(from))
    }
    found <- simple_edges(
      from, to, options$directed, if (wants_weights(input)) weight
    )
    if (length(found$dropped) > 0) {
      note(input, "dropped ", paste(found$dropped, collapse = " and "))
    }
    note_dropped(input, found$dropped)
    found$kept
  })
}
