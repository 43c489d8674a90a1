skip_if_not_installed("htmltools")
skip_if_not_installed("base64enc")

page_for <- function(graph, ...) {
  file <- withr::local_tempfile(fileext = ".html")
  robustness_report(graph, file, ...)
  paste(readLines(file, encoding = "UTF-8"), collapse = " ")
}

test_that("the page holds the results, and users' text stays text", {
  names <- paste0("v", 1:34)
  bubbles <- which(node_robustness(karate())$bubble)
  names[bubbles[1:3]] <- c(
    "<script>alert(1)</script>", "`r stop()`", "a\n```\n**b** $x$ {stop()}"
  )
  graph <- igraph::add_edges(named(karate(), names), c(1, 1))
  page <- suppressMessages(page_for(graph, title = "<i>`r stop()`\n---"))
  expect_match(page, "&lt;script&gt;alert(1)&lt;/script&gt;", fixed = TRUE)
  expect_match(page, "<td>`r stop()`</td>", fixed = TRUE)
  expect_match(page, "a ``` **b** $x$ {stop()}", fixed = TRUE)
  expect_match(page, "<h1>&lt;i&gt;`r stop()` ---</h1>", fixed = TRUE)
  expect_no_match(page, "<script>alert", fixed = TRUE)
  expect_match(page, "dropped: 1 loop")
  expect_match(page, paste0("NBN[)]</td>\\s*<td[^>]*>", length(bubbles), "<"))
  expect_match(page, '<meta name="viewport"')
  expect_match(page, 'src="data:image/png')
  expect_no_match(page, '(src|href)="(?!data:|#)', perl = TRUE)
})

test_that("graphs without bubbles or edges get a page too", {
  expect_match(page_for(igraph::make_ring(5)), "No node was found")
  expect_match(page_for(igraph::make_empty_graph(0, FALSE)), "has no edges")
})

test_that("a file is replaced only when asked, and nothing else is written", {
  folder <- withr::local_tempdir()
  file <- file.path(folder, "my report $(x).html")
  writeLines("precious", file)
  expect_refusal(robustness_report(karate(), file), "file", "overwrite")
  expect_equal(readLines(file), "precious")
  robustness_report(karate(), file, overwrite = TRUE)
  expect_equal(readLines(file, 1), "<!DOCTYPE html>")
  expect_equal(dir(folder, all.files = TRUE, no.. = TRUE), basename(file))
  expect_length(dir(system.file("report", package = "kcollapse")), 1)
  expect_refusal(robustness_report(karate(), folder), "file", "folder")
  expect_refusal(robustness_report(karate(), file.path(file, "x")), "file")
})

test_that("the headline calls a mean a mean, and the reader's drops are told", {
  ends <- igraph::as_edgelist(karate())
  file <- file_of(c(
    "from,to,weight",
    paste(ends[c(1, 1:78), 1], ends[c(1, 1:78), 2], 2, sep = ",")
  ))
  graph <- suppressMessages(read_network(file))
  forget_told()
  suppressMessages(core_profile(graph))
  page <- page_for(
    graph, f = 0.5, critical = FALSE, attack = FALSE, reinforce = FALSE
  )
  expect_match(page, "dropped: edge weights, 1 parallel edge")
  expect_match(page, paste(
    "the mean number of edges.* and is", round(cis(graph, f = 0.5)$cis_nr, 2)
  ))
  expect_no_match(page, "\\b1 edges|critical edges|An attack|Edges to add")
})

test_that("each node is solved once, and a given result is used as it is", {
  solved <- list()
  record <- function(ids) solved <<- c(solved, list(ids))
  suppressMessages(
    trace(
      "run_method", bquote(.(record)(ids)), where = asNamespace("kcollapse"),
      print = FALSE
    )
  )
  withr::defer(
    suppressMessages(untrace("run_method", where = asNamespace("kcollapse")))
  )
  page <- page_for(karate())
  expect_equal(solved, list(1:34))
  expect_match(
    page, "influential nodes.*critical edges.*An attack.*Edges to add"
  )
  added <- suppressMessages(reinforce(karate(), 10))
  expect_match(page, describe_gain(added, 2), fixed = TRUE)
  result <- node_robustness(karate(), method = "rnd")
  page <- page_for(karate(), robustness = result[34:1, ], reinforce = FALSE)
  expect_match(
    page, paste0("SRC[)]</td>\\s*<td[^>]*>", robustness_metrics(result)$src)
  )
  expect_refusal(page_for(karate(), robustness = result[-1, ]), "mismatch")
})
