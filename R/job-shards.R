# Methods that do a shell's work once, for all of its nodes.
whole_shell_methods <- c("best", "knm", "sv")

# Splits targets into at most `count` shards of similar cost, the dearest first.
split_targets <- function(network, targets, method, count) {
  if (length(targets) == 0) {
    return(list())
  }
  targets <- targets[order(network$core[targets])]
  shell <- network$core[targets]
  # A node of strength 1, or of an undirected 1-core, is settled at a glance.
  strength <- network$core_strength[targets]
  settled <- shell <= (network$mode == "all") | strength == 1
  cost <- ifelse(settled, 0.01, as.double(strength)^2)

  piece <- shell
  if (!method %in% whole_shell_methods) {
    spent <- cumsum(cost) - cost
    slice <- (spent - spent[match(shell, shell)]) %/% (sum(cost) / count)
    piece <- cumsum(c(TRUE, diff(shell) != 0 | diff(slice) != 0))
  }
  piece <- match(piece, unique(piece))
  costs <- drop(rowsum(cost, piece))

  # The dearest piece left goes to the lightest shard.
  loads <- numeric(min(count, length(costs)))
  shard <- integer(length(costs))
  for (next_piece in order(-costs)) {
    shard[next_piece] <- which.min(loads)
    loads[shard[next_piece]] <- min(loads) + costs[[next_piece]]
  }
  unname(split(targets, shard[piece]))[order(-loads)]
}
