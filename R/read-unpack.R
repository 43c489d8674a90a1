# Archives are known by their first bytes, and are unpacked to disk a piece at a
# time, so that one that is too large is refused before it fills the memory.

piece_size <- 2^22

first_bytes <- function(path, n = 65536, offset = 0) {
  connection <- file(path, "rb", raw = offset == 0)
  on.exit(close(connection))
  if (offset > 0) seek(connection, offset)
  readBin(connection, "raw", n)
}

find_bytes <- function(x, bytes) grepRaw(x, bytes, fixed = TRUE, all = TRUE)

starts_with_bytes <- function(bytes, start) {
  identical(utils::head(bytes, length(start)), as.raw(start))
}

packing_of <- function(path) {
  bytes <- first_bytes(path, 10)
  signatures <- list(
    gzip = c(0x1f, 0x8b), xz = c(0xfd, 0x37, 0x7a, 0x58, 0x5a),
    zip = c(0x50, 0x4b, 3, 4), zip = c(0x50, 0x4b, 5, 6)
  )
  # Text can start with "BZh" too.
  if (length(grepRaw("^BZh[1-9](1AY|\027rE)", bytes)) > 0) {
    return("bzip2")
  }
  found <- vapply(signatures, starts_with_bytes, NA, bytes = bytes)
  if (any(found)) names(signatures)[found]
}

unpack <- function(input) {
  size <- file.size(input$path)
  input$max_bytes <- input$options$max_bytes %||% 2^33
  check_bytes(input, size)
  # A device or a pipe has no size either, and must not be read.
  if (size == 0) refuse_input(input, "empty", "it is empty")
  input$max_bytes <- input$options$max_bytes %||%
    min(2^33, max(2^28, 40 * size))
  for (depth in 1:4) {
    packing <- packing_of(input$path)
    if (is.null(packing) || input$workbook) break
    if (packing == "zip") unpack_zip(input) else unpack_stream(input, packing)
  }
  if (identical(input$options$format, "xlsx") && !input$workbook) {
    refuse_input(input, "syntax", "it is not an xlsx workbook")
  }
}

check_bytes <- function(input, bytes) {
  if (bytes > input$max_bytes) {
    cause <- paste("its unpacked size is at least", counted(bytes, "byte"))
    refuse_limit(input, "max_bytes", cause, input$max_bytes)
  }
}

refuse_archive <- function(input, packing) {
  refuse_input(
    input, "archive", paste("the", packing, "archive is truncated or damaged"),
    "Download it again."
  )
}

# Writes step(bytes, last) for each piece to a new file, which becomes the
# input. whole(bytes, last) counts the bytes to take; the rest start the next
# piece.
rewrite <- function(input, whole, step, on_damage = stop,
                    connection = file(input$path, "rb", raw = TRUE)) {
  on.exit(close(connection))
  path <- scratch_file(input)
  out <- file(path, "wb")
  on.exit(close(out), add = TRUE)
  written <- 0
  held <- raw()
  repeat {
    bytes <- attempt(readBin(connection, "raw", piece_size))
    if (inherits(bytes, "condition")) on_damage(bytes)
    last <- length(bytes) == 0
    if (length(held) > 0) bytes <- c(held, bytes)
    taken <- whole(bytes, last)
    held <- bytes[taken + seq_len(length(bytes) - taken)]
    length(bytes) <- taken
    result <- step(bytes, last)
    suppressWarnings(writeBin(result, out))
    written <- written + length(result)
    if (last) break
  }
  flush(out)
  if (file.size(path) != written) {
    refuse_input(input, "file", "the temporary folder has no room for it")
  }
  input$path <- path
}

# The value, or the first warning or error.
attempt <- function(code) tryCatch(code, warning = identity, error = identity)

# R's connections can end a damaged stream without a word. So a known stream is
# appended to a copy: if that comes out, all before it was sound. The archive
# package would tell us, but every user would then need libarchive.
unpack_stream <- function(input, packing) {
  open <- switch(packing, gzip = gzfile, bzip2 = bzfile, xz = xzfile)
  seal <- charToRaw("kcollapse: the end of the archive")
  sealed <- scratch_file(input)
  file.copy(input$path, sealed, copy.mode = FALSE)
  ending <- scratch_file(input)
  connection <- open(ending, "wb")
  writeBin(seal, connection)
  close(connection)
  file.append(sealed, ending)

  damaged <- function(...) refuse_archive(input, packing)
  connection <- attempt(open(sealed, "rb"))
  if (inherits(connection, "condition")) damaged()
  packed <- input$path
  total <- 0
  rewrite(input, function(bytes, last) {
    if (!last) {
      return(max(0, length(bytes) - length(seal)))
    }
    if (identical(bytes, seal)) {
      0
    } else {
      if (is_padded(packed, total + length(bytes))) length(bytes) else damaged()
    }
  }, function(bytes, last) {
    check_bytes(input, total <<- total + length(bytes))
    bytes
  }, damaged, connection)
  input$name <- sub("[.](gz|bz2|xz)$", "", input$name, ignore.case = TRUE)
  note(input, packing)
}

# Tapes and some servers pad a gzip stream, which ends with its unpacked size.
is_padded <- function(path, size) {
  end <- first_bytes(path, 2^20, max(0, file.size(path) - 2^20))
  at <- find_bytes(as.raw(size %/% 256^(0:3) %% 256), end)
  size > 0 && length(at) > 0 &&
    all(end[-seq_len(max(at) + 3)] %in% as.raw(c(0, 10, 13, 32)))
}

all_bytes <- function(input) first_bytes(input$path, file.size(input$path))
