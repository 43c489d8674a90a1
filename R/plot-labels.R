# Users' names, cut to fit a plot.

ellipsis <- "..."

# Long names often differ only at the end, so the cut is in the middle, unless
# `front` says how much of the start to keep.
shorten <- function(labels, width = 32, front = NULL) {
  labels <- gsub("[[:space:][:cntrl:]]+", " ", valid_utf8(labels))
  long <- which(nchar(labels) > width)
  room <- width - nchar(ellipsis)
  front <- front %||% (room %/% 2)
  labels[long] <- paste0(
    substr(labels[long], 1, front), ellipsis,
    substring(labels[long], nchar(labels[long]) - (room - front) + 1)
  )
  labels
}

# As shorten(), but different `ids` never share a label. Where labels clash the
# cut moves, and if that does not help they get their ids.
shorten_apart <- function(names, width, ids = match(names, unique(names))) {
  rows <- match(ids, unique(ids))
  names <- names[!duplicated(ids)]
  ids <- unique(ids)
  labels <- shorten(names, width)
  for (clash in unique(labels[duplicated(labels)])) {
    group <- which(labels == clash)
    for (front in (width - nchar(ellipsis)):0) {
      moved <- shorten(names[group], width, front)
      if (!anyDuplicated(moved) && !any(moved %in% labels[-group])) {
        labels[group] <- moved
        break
      }
    }
  }
  while (anyDuplicated(labels)) {
    alike <- labels %in% labels[duplicated(labels)]
    labels[alike] <- paste0(labels[alike], " #", as_label(ids[alike]))
  }
  labels[rows]
}

# No device is open while a plot is built, so widths are estimated.
letter_ems <- c(wide = 0.72, other = 0.54)

text_ems <- function(labels) {
  vapply(strsplit(labels, "\n", fixed = TRUE), function(lines) {
    wide <- nchar(gsub("[^A-Z0-9mw]", "", lines, perl = TRUE))
    other <- nchar(lines, "width") - wide
    max(0, wide * letter_ems[["wide"]] + other * letter_ems[["other"]])
  }, 1)
}
