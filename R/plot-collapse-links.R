# The lines of plot_collapse(): which boxes they join, and by what route.

# Each loss to draw: the `step` or the fallen supporter `by`, and the node `to`.
# Every fallen node has its last straw, and a lone target all its losses.
scene_losses <- function(falls, story, network, supporters) {
  wave <- function(id) falls$wave[match(id, falls$id)]
  cuts <- struck_ends(story, network, wave)
  props <- supporters[which(wave(supporters) < wave(story$targets[1]))]
  own <- cuts[cuts$to %in% story$targets, ]
  cut_off <- pair_key(props, story$targets[1], network$size) %in%
    pair_key(own$by, own$to, network$size)
  props <- props[!cut_off]
  felled <- falls[falls$cause != falls$id, ]
  losses <- function(step, by, to, last_straw) {
    data.frame(lapply(
      list(step = step, by = by, to = to, last_straw = last_straw),
      rep_len, length(to)
    ))
  }
  rbind(
    losses(cuts$step, NA, cuts$to, wave(cuts$to) == 1),
    losses(match(felled$cause, removed_nodes(story)), felled$cause, felled$id,
           TRUE),
    losses(match(props, removed_nodes(story)), props,
           rep(story$targets[1], length(props)), FALSE)
  )
}

removed_nodes <- function(story) if (story$of_nodes) story$from

# A removed arc strikes the end that it supported. An edge strikes whichever end
# falls first, and a lone target in any case.
struck_ends <- function(story, network, wave) {
  arcs <- turn_arcs(story, network$mode)
  cuts <- data.frame(step = seq_along(arcs$from), by = arcs$to, to = arcs$from)
  if (network$mode == "all") {
    cuts <- rbind(cuts, rlang::set_names(cuts, c("step", "to", "by")))
    later <- (wave(cuts$to) > wave(cuts$by)) %in% TRUE
    is_lone <- length(story$targets) == 1 & cuts$to %in% story$targets
    cuts <- cuts[!later | is_lone, ]
  }
  cuts[which(wave(cuts$to) > 0 & network$core[cuts$by] >= story$level), ]
}

# The losses as links from box `a` to box `b`. A box of "more" stands in for
# those in it.
scene_links <- function(boxes, falls, losses) {
  node_box <- function(id) {
    more <- which(boxes$kind == "more")
    column <- falls$column[match(id, falls$id)]
    own <- match(id, boxes$id)
    ifelse(is.na(own), more[match(column, boxes$column[more])], own)
  }
  removed <- !is.na(losses$step)
  step_box <- pmin(losses$step, sum(boxes$kind == "step"))
  links <- data.frame(
    a = ifelse(removed, step_box, node_box(losses$by)),
    b = node_box(losses$to), removed, last_straw = losses$last_straw
  )
  links <- links[order(!links$last_straw), ]
  # Boxes in one column can have a link each way, through that of "more".
  key <- 2 * pair_key(links$a, links$b, nrow(boxes)) + (links$a < links$b)
  links[links$a != links$b & !duplicated(key), ]
}

bow_points <- 17

# A link runs straight to a later column. Within one it bows out to the right,
# further the longer it is, and arrives below where other links leave.
link_paths <- function(links, boxes) {
  each <- rep(seq_len(nrow(links)), each = bow_points)
  along <- rep(seq(0, 1, length.out = bow_points), nrow(links))
  a <- boxes[links$a[each], ]
  b <- boxes[links$b[each], ]
  bows <- a$column == b$column
  start <- a$x + a$width / 2
  end <- b$x + ifelse(bows, 1, -1) * b$width / 2
  rise <- b$y - a$y - bows * sign(b$y - a$y) * box_height / 4
  reach <- bows * a$room * sqrt(abs(rise) / column_rows)
  data.frame(
    link = each, links[each, c("removed", "last_straw")],
    x = start + along * (end - start) + reach * sinpi(along),
    y = a$y + rise * ifelse(bows, (1 - cospi(along)) / 2, along),
    row.names = NULL
  )
}
