withr::local_seed(1)
ends <- igraph::as_edgelist(igraph::sample_gnm(30, 90))
a <- ends[, 1]
b <- ends[, 2]
word <- function(x) paste0("n", x)
truth <- function(from, to) {
  spelt(
    igraph::simplify(igraph::graph_from_data_frame(data.frame(from, to), FALSE))
  )
}
as_lines <- function(table, header = FALSE) {
  c(
    if (header) paste(names(table), collapse = ","),
    do.call(paste, c(table, sep = ","))
  )
}

test_that("ends that stand elsewhere are offered, for files and data frames", {
  day <- as.character(as.Date("2020-01-01") + 1:90)
  cases <- list(
    list(data.frame(t = 20 * 1:90, i1 = 1000 + a, k = 1000 + b), 2:3),
    list(data.frame(t = 1:90, p = a, q = b, class = "x"), 2:3),
    list(data.frame(t = 1e9L + 1:90, p = word(a), q = 100 + b), 2:3),
    list(data.frame(day, p = word(a), q = word(b)), 2:3),
    list(
      data.frame(
        l = word(50 + a %% 3), m = a %% 3, p = word(a), a, q = word(b), b
      ), c(3, 5)
    ),
    list(
      data.frame(p = word(a), verb = c("likes", "knows"), q = word(b)), c(1, 3)
    ),
    list(data.frame(p = a, arrow = "->", q = b), c(1, 3)),
    list(data.frame(kind = "friend", p = a, q = b), 2:3),
    list(data.frame(p = word(a), s = (1:90) / 91, q = word(b)), c(1, 3))
  )
  for (case in cases) {
    graph <- case[[1]]
    expected <- truth(graph[[case[[2]][1]]], graph[[case[[2]][2]]])
    file <- file_of(as_lines(graph))
    from_file <- offered_calls(read_network(file))
    for (calls in list(from_file, offered_calls(core_profile(graph)))) {
      expect_equal(spelt(suppressMessages(eval(calls[[1]]))), expected)
      expect_s3_class(suppressMessages(eval(calls[[2]])), "igraph")
    }
  }
})

test_that("tables that are no list of edges are refused, with their rows", {
  refused <- function(lines, regexp) {
    expect_refusal(read_content(lines), "ambiguous", regexp)
  }
  refused(
    c("Id,Label", "1,Ann", "2,Bo"), "table of nodes.*\n.*Id,Label\n.*1,Ann"
  )
  refused(paste(1:12, letters[1:12], "x"), "table of nodes")
  refused(paste(1:4, 1:4), "loop")
  refused(c("(0, 0) (1, 0) {}", "(0, 0) (0, 1) {}"), "syntax")
  refused(c("1 0 1 0", "0 1 1 0", "1 1 0 1"), "matrix")
  refused(
    c("b,a,c,id", "1,0,1,a", "0,1,1,b", "1,1,0,c"), "labels must come first"
  )
  refused(c("SUID,kind,name", "7,pp,a (pp) b", "8,pp,b (pp) c"), "one column")
  refused(c("% sym dynamic", "1 2 1 10", "1 2 -1 20"), "dynamic")
  refused(c("30 90", paste(a, b)), "count the nodes")
})

test_that("the offered calls read matrices and adjacency lists", {
  first_reading <- function(lines) {
    calls <- offered_calls(read_network(file <- file_of(lines), max_nodes = 9))
    expect_equal(calls[[1]]$max_nodes, 9)
    spelt(suppressMessages(eval(calls[[1]])))
  }
  k4 <- truth(c(1, 1, 1, 2, 2, 3), c(2, 3, 4, 3, 4, 4))
  expect_equal(first_reading(c("1;2;3;4", "2;3;4", "3;4")), k4)
  expect_equal(first_reading(c("1 2 3 4", "2 1 3 4", "3 1 2 4", "4 1 2 3")), k4)
  expect_equal(first_reading(c("0 2 3 4", "1 0 3 4", "1 2 0 4", "1 2 3 0")), k4)
  expect_length(first_reading(c("1 0 1 0", "0 1 1 0", "1 1 0 1")), 7)
})

test_that("two-mode lists, stars and sorted lists still just load", {
  count <- sample(5, 90, TRUE)
  tables <- list(
    data.frame(p = word(a), q = b, count, other = rev(count)),
    data.frame(p = sort(a), q = 100 + b, count),
    data.frame(p = word(a), q = 100 + b, when = 1e9L + 1:90),
    data.frame(
      p = word(a), q = b, origin = c("wild", "kept"),
      too = c("wild", "wild", "kept")
    ),
    data.frame(p = "hub", q = word(1:90), count),
    data.frame(p = 0, q = 1:90, count),
    data.frame(p = word(1:90), q = "hub"),
    data.frame(p = a, q = b, count)[order(a), ],
    data.frame(p = 1:90, q = c(2:90, 1), count),
    data.frame(p = paste0(a, ".1"), q = paste0(b, ".1"), count),
    data.frame(p = word(1:20), q = word(21:40))
  )
  for (table in tables) {
    expect_reads(as_lines(table), truth(table$p, table$q))
    expect_equal(
      spelt(igraph::simplify(as_input_graph(table))), truth(table$p, table$q)
    )
  }
})

test_that("paired columns that describe the ends are not the ends", {
  stems <- c("Synonyms", "Official Symbol", "Organism ID")
  header <- paste(
    outer(c("A", "B"), stems, function(x, y) paste(y, "Interactor", x)),
    collapse = "\t"
  )
  expect_reads(c(header, "-\t-\tG1\tG2\t9606\t9606"), "G1~G2")
  expect_reads("source,target,weight", character())
  expect_reads(c("A L,b", "A\u00a0L,c\u00a0d"), c("A L~b", "A L~c\u00a0d"))
})
