as_result <- function(reduced, method = "atnc") {
  data.frame(
    method = method, core_strength = 5, robustness = 5 - reduced,
    optimal = reduced > 0
  )
}

test_that("WAR follows the printed formula on the paper's RoadNet counts", {
  metrics <- robustness_metrics(as_result(rep(3:0, c(8, 54, 4043, 895))))
  expect_equal(metrics$nbn, 4105)
  expect_equal(metrics$src, 4175)
  expect_equal(round(metrics$war, 4), 2.8677)
  expect_equal(metrics$rp, 16.7)
  expect_equal(metrics$proved, 0.821)
})

test_that("each method gets a row, and WAR is NA without bubbles", {
  metrics <- robustness_metrics(rbind(as_result(0, "b"), as_result(2, "a")))
  expect_equal(metrics$method, c("b", "a"))
  expect_equal(metrics$war, c(NA, 2))
})

test_that("means that differ by rounding are one reduced cost", {
  result <- as_result(c(0.3, 0.3, 1))
  result[2, c("core_strength", "robustness")] <- c(500, 499.7)
  expect_equal(robustness_metrics(result)$war, (0.3 / 2 + 1) / 1.5)
})

test_that("a result with holes is refused", {
  expect_refusal(robustness_metrics(as_result(NA)), "argument", "NA")
})

test_that("groups stay apart, and a node counted twice draws a warning", {
  skip_if_not_installed("dplyr")
  results <- lapply(list(karate(), igraph::make_ring(5)), node_robustness)
  both <- dplyr::bind_rows(rlang::set_names(results, c("k", "r")), .id = "net")
  expect_warning(robustness_metrics(both), "5 rows.*")
  metrics <- expect_silent(
    robustness_metrics(dplyr::group_by(both, net, method))
  )
  expect_equal(metrics$net, c("k", "r"))
  expect_equal(metrics[-1], do.call(rbind, lapply(results, robustness_metrics)))
  expect_equal(nrow(robustness_metrics(dplyr::group_by(both[0, ], net))), 0)
})
