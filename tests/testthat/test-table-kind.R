edges <- igraph::as_edgelist(karate())
cells <- igraph::as_adjacency_matrix(karate(), sparse = FALSE)
numbered <- spelt(karate())

# The graph is read as meant, or that reading is the first on offer.
expect_meant <- function(graph, expected, doubted = FALSE) {
  read <- if (rlang::is_string(graph)) read_network else simple_graph
  found <- if (doubted) {
    offered_graphs(read(graph))[[1]]
  } else {
    spelt(suppressMessages(read(graph)))
  }
  testthat::expect_equal(found, expected)
}

saved <- function(write, x, ..., envir = parent.frame()) {
  file <- withr::local_tempfile(.local_envir = envir)
  write(x, file, ...)
  file
}

test_that("a matrix of edges is read as one, or that is offered", {
  graph <- `rownames<-`(edges, paste0("e", 1:78))
  expect_meant(edges, numbered)
  expect_meant(array(as.character(edges), dim(edges)), numbered)
  expect_meant(`rownames<-`(edges, 78:1), numbered)
  expect_equal(offered_graphs(simple_graph(graph))[[2]], numbered)
  for (graph in list(t(edges), cbind(edges, 1, 2, 3), cbind(edges, 0.5))) {
    expect_meant(graph, numbered, doubted = TRUE)
  }
  expect_meant(t(array(as.character(edges), dim(edges))), numbered, TRUE)
  table <- data.frame(a = edges[, 1], b = edges[, 2])
  expect_meant(cbind(id = 1:78, table), numbered, doubted = TRUE)
  shuffled <- table[withr::with_seed(1, sample(78)), ]
  expect_meant(shuffled, numbered)
  expect_meant(saved(utils::write.csv, shuffled), numbered)
  expect_meant(saved(utils::write.csv, edges), numbered)
  expect_meant(saved(utils::write.table, edges), numbered)
})

test_that("an adjacency matrix survives every way of saving it", {
  weights <- withr::with_seed(1, matrix(sample(9, 34^2, TRUE), 34))
  variants <- list(
    cells, cells > 0, cells * weights, cells * upper.tri(cells),
    cells * (weights + t(weights)) / 4 + diag(1:34)
  )
  people <- paste("Mr", c(letters, LETTERS[1:8]), 1:34)
  for (x in variants) {
    expect_meant(saved(utils::write.csv, x), numbered)
    expect_meant(saved(utils::write.table, x), numbered)
    expect_reads(as_lines(as.data.frame(x)), numbered)
    expect_meant(utils::read.csv(saved(utils::write.csv, x)), numbered)
    for (names in list(people, as.character(0:33))) {
      expected <- spelt(named(karate(), names))
      dimnames(x) <- list(names, names)
      expect_meant(saved(utils::write.csv2, x[, 34:1]), expected)
      expect_meant(saved(utils::write.table, x), expected)
      expect_meant(saved(utils::write.csv, x, row.names = FALSE), expected)
      expect_meant(saved(utils::write.table, x, col.names = FALSE), expected)
      expect_meant(data.frame(x), expected)
      expect_meant(data.frame(x)[34:1], expected)
      expect_meant(t(data.frame(x)), expected)
      expect_meant(data.frame(id = names, x, row.names = NULL), expected)
    }
  }
})

test_that("labels that differ by a point stay apart when respelt", {
  names <- c("a b", "a.b", "a-b", paste0("v", 4:34))
  graph <- data.frame(`dimnames<-`(cells, list(names, names)))
  expect_meant(graph, spelt(named(karate(), names)))
})

test_that("a melted matrix, totals and a disguised square are doubted", {
  dimnames(cells) <- list(1:34, 1:34)
  melted <- as.data.frame(as.table(cells))
  totals <- stats::addmargins(cells)
  disguised <- `colnames<-`(cells, paste0("to", 1:34))
  for (x in list(melted, totals, totals[-35, ], totals[, -35])) {
    expect_meant(x, numbered, doubted = TRUE)
    expect_meant(saved(utils::write.csv, x), numbered, doubted = TRUE)
  }
  expect_meant(saved(utils::write.csv, disguised), numbered, doubted = TRUE)
  expect_meant(disguised, spelt(named(karate(), colnames(disguised))), TRUE)
})

test_that("a matrix is known on both sides of each sample's size", {
  skip_on_cran()
  sides <- c(3:5, sample_rows[["least"]] + 0:1, most_sample_columns + 0:1, 1100)
  for (side in sides) {
    ring <- igraph::make_ring(side)
    x <- igraph::as_adjacency_matrix(ring, sparse = FALSE)
    expect_meant(saved(utils::write.csv, x), spelt(ring))
    expect_reads(c(as_lines(as.data.frame(x)), "", "# end"), spelt(ring))
    expect_meant(`names<-`(as.data.frame(x), seq_len(side)), spelt(ring))
  }
})

test_that("the message says why a table was taken as it was", {
  why <- function(lines) capture_messages(read_network(file_of(lines)))
  expect_match(why(c("to,from", "a,b")), "edge list, as its header names two")
  expect_match(why(c(",a,b", "a,0,1", "b,1,0")), "matrix, as its rows and col")
})

test_that("any small table is read, doubted or refused in our own words", {
  pools <- list(
    0:1, 0:3, 1:20, c(0, 0.5, 2.5), c(NA, 0:2), c(TRUE, FALSE), letters[1:3],
    c(letters, "", NA, "Total"), factor(letters[1:9]),
    as.Date("2020-01-01") + 0:5
  )
  names <- c("", "X", "id", "from", "to", "weight", "label", letters[1:4], 1:4)
  for (seed in seq_len(fuzz_rounds())) {
    graph <- withr::with_seed(seed, {
      height <- sample(0:6, 1)
      kinds <- sample(pools, sample(2, 1))
      kinds <- sample(kinds, sample(6, 1), TRUE)
      x <- list2DF(lapply(kinds, sample, height, TRUE))
      names(x) <- paste0("V", seq_along(x))
      if (seed %% 2 == 0) names(x) <- sample(names, ncol(x))
      if (seed %% 3 == 0) rownames(x) <- sample(names[-1], height)
      if (seed %% 5 < 2) as.matrix(x) else x
    })
    file <- saved(utils::write.csv, graph, row.names = seed %% 7 < 3)
    for (read in c(quote(simple_graph(graph)), quote(read_network(file)))) {
      outcome <- tryCatch(
        class(suppressMessages(eval(read))),
        kcollapse_error = function(error) "igraph",
        kcollapse_warning = function(warning) "igraph",
        error = conditionMessage, warning = conditionMessage
      )
      expect_equal(outcome, "igraph", label = paste("seed", seed))
    }
    unlink(file)
  }
})
