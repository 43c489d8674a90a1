# A temporary file of lines, or of raw bytes, that lasts as long as the test.
file_of <- function(content, ext = ".csv", envir = parent.frame()) {
  file <- withr::local_tempfile(fileext = ext, .local_envir = envir)
  if (!is.raw(content)) content <- encoded(content)
  writeBin(content, file)
  file
}

encoded <- function(lines, encoding = "UTF-8", end = "\n") {
  text <- enc2utf8(paste0(lines, end, collapse = ""))
  iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]
}

packed <- function(bytes, open) {
  file <- withr::local_tempfile()
  connection <- open(file, "wb")
  writeBin(bytes, connection)
  close(connection)
  readBin(file, "raw", file.size(file))
}

zipped <- function(members) {
  folder <- withr::local_tempdir()
  Map(writeLines, members, file.path(folder, names(members)))
  file <- file.path(folder, "archive.zip")
  zip::zipr(file, file.path(folder, names(members)))
  readBin(file, "raw", file.size(file))
}

read_content <- function(content, ..., ext = ".csv") {
  suppressMessages(read_network(file_of(content, ext), ...))
}

# Each edge as "a~b", and each isolated node by its name, in a fixed order.
spelt <- function(graph) {
  names <- igraph::V(graph)$name
  ends <- igraph::as_edgelist(graph, names = FALSE)
  edges <- vapply(seq_len(nrow(ends)), function(row) {
    paste(sort(names[ends[row, ]], method = "radix"), collapse = "~")
  }, "")
  sort(c(edges, names[igraph::degree(graph) == 0]), method = "radix")
}

expect_reads <- function(content, expected, ...) {
  testthat::expect_equal(
    spelt(read_content(content, ...)), sort(expected, method = "radix")
  )
}

# Ann -> Bo of weight 2, and Bo -> Cy of weight 0.5; Ann is 30.
marked_up <- list(
  graphml = c(
    '<g:graphml xmlns:g="x "><g:key id="w" for="edge" attr.name="weight"',
    'attr.type="double"><g:default>0.5</g:default></g:key>',
    '<g:key id="a" for="node" attr.name="age" attr.type="int"/>',
    '<g:graph edgedefault="directed"><g:node id="Ann"><g:desc>x</g:desc>',
    '<g:port name="p"/><g:data key="a">30</g:data></g:node><g:node id="Bo"/>',
    '<g:edge source="Ann" target="Bo"><g:data key="w">2</g:data></g:edge>',
    '<g:edge source="Bo" target="Cy"/></g:graph></g:graphml>'
  ),
  gexf = c(
    '<?xml version="1.0"?><!-- x --><gexf><graph defaultedgetype="directed">',
    '<attributes class="node"><attribute id="0" title="age" type="integer"/>',
    '</attributes><nodes><node id="Ann"><attvalues>',
    '<attvalue for="0" value="30"/></attvalues></node><node id="Bo"/>',
    '<node id="Cy"/></nodes><edges><edge source="Ann" target="Bo" weight="2"/>',
    '<edge source="Bo" target="Cy" weight="0.5"/></edges></graph></gexf>'
  ),
  gml = c(
    'graph [ directed 1 node [ id "Ann" age 30 g [ x NAN l [ ] ] ] # ]',
    'node [ id 2 name "B&#111;" ] node [ id "Cy" ]',
    'edge [ source "Ann" target 2 weight 2 ]',
    'edge [ source 2 target "Cy" weight 0.5 ] ]'
  ),
  json = c(
    '{"directed": true, "nodes": [{"id": "Ann", "age": 30, "x": NaN},',
    '{"id": "Bo"}, {"id": "Cy"}], "links": [{"source": "Ann", "target": "Bo",',
    '"weight": 2}, {"source": "Bo", "target": "Cy", "weight": 0.5}]}'
  ),
  d3 = c(
    '{"directed": true, "nodes": [{"name": "Ann", "age": 30}, {"name": "Bo"},',
    '{"name": "Cy"}], "edges": [{"source": 0, "target": 1, "weight": 2},',
    '{"source": 1, "target": 2, "weight": 0.5}]}'
  ),
  cytoscape = c(
    '{"elements": {"nodes": [{"data": {"id": "7", "name": "Ann", "age": 30}},',
    '{"data": {"id": "8", "name": "Bo"}}, {"data": {"id": "Cy"}}], "edges": [',
    '{"data": {"source": "7", "target": "8", "weight": 2}},',
    '{"data": {"source": "8", "target": "Cy", "weight": 0.5}}]}}'
  )
)

# The calls that an error offers, one for each reading.
offered_calls <- function(code) {
  error <- testthat::expect_error(code, class = "kcollapse_error")
  lines <- strsplit(conditionMessage(error), "\n")[[1]]
  lapply(
    sub("^[^:]*: ", "", grep("^\\S+ (As|With).*: ", lines, value = TRUE)),
    str2lang
  )
}
