skip_if_not_installed("jsonlite")

test_that("every format with attributes gives the same graph", {
  for (lines in marked_up) {
    expect_reads(lines, c("Ann~Bo", "Bo~Cy"))
    graph <- read_content(lines, directed = TRUE)
    expect_equal(c(t(igraph::as_edgelist(graph))), c("Ann", "Bo", "Bo", "Cy"))
    expect_equal(igraph::E(graph)$weight, c(2, 0.5))
    expect_equal(igraph::V(graph)$age, c(30, NA, NA))
    expect_equal(read_content(lines)$kcollapse_dropped, "edge directions")
  }
})

test_that("faults are ours, and name their line", {
  refused <- function(format, line, from, to, regexp) {
    lines <- marked_up[[format]]
    lines[line] <- sub(from, to, lines[line], fixed = TRUE)
    expect_refusal(
      read_content(lines), "syntax", paste0("at line ", line, ":.*", regexp)
    )
  }
  refused("graphml", 5, "</g:data>", "</g:date>", "GraphML")
  refused("graphml", 6, "Ann", "A&B", "GraphML")
  refused("graphml", 5, '"Bo"', '"Ann"', "repeated")
  refused("gexf", 6, "Cy", "Di", '"Di", which is no node')
  refused("gml", 2, "id 2", "id", "out of place")
  refused("gml", 3, "Ann", "Di", "no node")
  refused("json", 2, '"Cy"}', '"Cy"', "JSON")
})

test_that("an external entity is never loaded", {
  secret <- file_of("secret")
  lines <- c(
    sprintf('<!DOCTYPE graphml [<!ENTITY x SYSTEM "file://%s">]>', secret),
    '<graphml><key id="n" attr.name="name"/><graph><node id="a">',
    '<data key="n">&x;</data></node></graph></graphml>'
  )
  expect_refusal(read_content(lines), "syntax", "line 1.*entity")
  outside <- file_of('<!ENTITY x "secret">')
  lines[1] <- sprintf('<!DOCTYPE graphml SYSTEM "file://%s">', outside)
  names <- tryCatch(
    spelt(read_content(lines)), kcollapse_error = function(e) "a"
  )
  expect_equal(names, "a")
})

test_that("GraphML groups are flattened, and an `id` attribute is no id", {
  expect_reads(c(
    '<graphml><key id="n" for="node" attr.name="id"/><graph><node id="g">',
    '<data key="n">7</data><graph><node id="R&amp;D"><data key="n">7</data>',
    '</node></graph></node><edge source="R&amp;D" target="b"/>',
    "</graph></graphml>"
  ), c("R&D~b", "g"))
  expect_refusal(
    read_content("<graphml><graph/><graph/></graphml>"), "ambiguous"
  )
})

test_that("Pajek arcs stay arcs, beside edges, lists and matrices", {
  graph <- read_content(directed = TRUE, c(
    "A title", "*Vertices 4", "1 a ic red", '2 "b c" 0.1 0.2', '*Arcs :1 "x"',
    "1 2 3 kind y", "*Edges", "2 3", "*Matrix", rep("0 0 0 0", 3), "5 0 0 0"
  ))
  ends <- igraph::as_edgelist(graph)
  expect_setequal(
    paste(ends[, 1], ends[, 2], igraph::E(graph)$weight),
    c("a b c 3", "b c 3 1", "3 b c 1", "4 a 5")
  )
  two_mode <- read_content(c("*Vertices 3 1", "*Matrix", "0 1"))
  expect_equal(spelt(two_mode), c("1~3", "2"))
  expect_equal(igraph::V(two_mode)$type, c(FALSE, TRUE, TRUE))
  twice <- c("*Vertices 2", "1 a", "1 b", "*Edges")
  expect_refusal(read_content(twice), "syntax", "line 3.*twice")
})

test_that("formats that we do not read are refused by name", {
  others <- list(
    DOT = c("/* x */", "strict digraph G { a -> b }"),
    GDF = c("nodedef>name", "a"), LGL = c("# a", "b 1", "c", "# b", "c"),
    TGF = c("1 Ann", "2 Bo", "#", "1 2"), DL = c("DL n=2", "data:", "0 1"),
    XGMML = c('<?xml version="1.0"?>', '<graph label="x">'),
    DIMACS = c("c x", "p max 2 1", "a 1 2 5")
  )
  for (name in names(others)) {
    expect_refusal(
      read_content(others[[name]]), "format", paste0(name, ".*\n.+")
    )
  }
})

test_that("files that 0.1.0 misread are read right, or refused", {
  expected <- shared_table("inputs", "expected.csv")
  for (case in split(expected, expected$file)) {
    graph <- tryCatch(
      suppressMessages(read_network(shared_file("inputs", case$file))),
      kcollapse_error = function(error) NULL
    )
    if (is.null(graph)) {
      expect_true(case$may_refuse, label = case$file)
      next
    }
    counts <- c(igraph::vcount(graph), igraph::ecount(graph))
    expect_equal(counts, c(case$nodes, case$edges), label = case$file)
    names <- strsplit(iconv(case$names, "UTF-8", "UTF-8"), " ")[[1]]
    expect_true(all(names %in% igraph::V(graph)$name), label = case$file)
  }
})
