test_that("targets can be ids, names, factors or vertex sequences", {
  graph <- named(karate())
  all <- node_robustness(graph)
  expected <- all[c(9, 2, 9), ]
  expect_equal(node_robustness(graph, c(9, 2, 9)), expected)
  expect_equal(node_robustness(graph, c("v9", "v2", "v9")), expected)
  expect_equal(node_robustness(graph, factor(c("v9", "v2", "v9"))), expected)
  expect_equal(node_robustness(graph, igraph::V(graph)[c(9, 2, 9)]), expected)
  expect_equal(node_robustness(graph, integer()), all[0, ])
})

test_that("bad targets are refused by name", {
  graph <- named(igraph::make_ring(4), c("a", "b", "b", "{stop()}"))
  for (id in c(0, -1, 5, 1.5, Inf, 1e12)) {
    expect_refusal(node_robustness(graph, id), "nodes", "unknown vertex ids")
  }
  expect_refusal(node_robustness(graph, NA), "nodes", "NA")
  expect_refusal(node_robustness(graph, c("a", NA)), "nodes", "NA")
  expect_refusal(node_robustness(graph, "b"), "nodes", "duplicate names")
  expect_refusal(node_robustness(graph, "{1 + 1}"), "nodes", "[{]1 [+] 1[}]")
  expect_refusal(node_robustness(graph, TRUE), "argument", "ids or names")
  expect_refusal(node_robustness(graph, list(1)), "argument", "ids or names")
  expect_equal(node_robustness(graph, c("{stop()}", "a"))$node, c(4, 1))
})

test_that("each setting is checked", {
  wrong <- list(
    method = list("ATNC", NA, 1, c("tnc", "atnc"), NULL),
    effort = list(0, -1, NA, NaN, "1", 1:2, NULL),
    seed = list(1.5, NA, Inf, "a", NULL),
    threads = list(0, 1.5, NA, Inf, "2"),
    runs = list(0, 2.5, NA, 2^31),
    epsilon2 = list(0, Inf, NA, "x")
  )
  for (arg in names(wrong)) {
    for (value in wrong[[arg]]) {
      arguments <- c(list(karate()), rlang::set_names(list(value), arg))
      expect_refusal(do.call(node_robustness, arguments), "argument", arg)
      expect_refusal(do.call(collapse_edges, arguments), "argument", arg)
    }
  }
})

test_that("errors say what arrived and what to do", {
  graph <- karate()
  expect_snapshot(error = TRUE, {
    node_robustness(graph, 35)
    node_robustness(graph, "Mr Hi")
    node_robustness(graph, treads = 2)
    node_robustness(graph, 1, "tnc", 2)
    core_influence(graph, "mine")
    cis(graph, f = 95)
    robustness_metrics(core_profile(graph))
  })
  expect_refusal(core_profile(1:3), "graph", "3 integer values")
})
