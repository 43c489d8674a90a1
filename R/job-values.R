# Methods whose robustness is the mean of several runs.
averaging_methods <- c("rnd", "red")

# Whether a shard's values could be true. Its checksum cannot tell: 0.1.0 stored
# a robustness of 0 when a thread failed to start.
is_possible <- function(shard, job) {
  if (!are_targets(shard$node, job)) {
    return(FALSE)
  }
  core <- job$network$core[shard$node]
  strength <- job$network$core_strength[shard$node]
  found <- shard$robustness
  bound <- shard$lower_bound
  in_order <- 1 <= bound & bound <= found & found <= strength
  whole <- found == round(found) |
    job$identity[["Method"]] %in% averaging_methods
  # Without directions, a node leaves the 1-core only with its last edge.
  enough <- core > 1 | found == strength | job$network$mode != "all"
  isTRUE(all(ifelse(
    core == 0, is.na(found) & is.na(bound), in_order & whole & enough
  )))
}

are_targets <- function(ids, job) {
  isTRUE(all(ids >= 1)) && isTRUE(all(job$is_target[ids])) &&
    anyDuplicated(ids) == 0
}
