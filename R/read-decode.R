# Turns any text file into UTF-8 with line feeds, so that no later step needs to
# know how it was saved. stringi would only do what iconv() does here: its guess
# at a code page needs more text than a list of names has.
decode <- function(input) {
  bytes <- first_bytes(input$path)
  encoding <- input$options$encoding %||% marked_encoding(bytes)
  if (toupper(encoding %||% "") == "UTF-16") {
    encoding <- marked_encoding(bytes) %||% "UTF-16LE"
  }
  if (!is.null(encoding) && !toupper(encoding) %in% c("UTF-8", "UTF8")) {
    transcode(input, encoding)
  }
  check_is_text(input, first_bytes(input$path))
  found <- normalise_lines(input)
  if (!is.null(found$invalid_line)) {
    # Sound UTF-8 beside other bytes is a mix, which no one encoding can read.
    if (!is.null(encoding) || !is.null(found$utf8_line)) {
      refuse_encoding(input, "UTF-8", found$invalid_line)
    }
    encoding <- declared_encoding(bytes) %||% "Windows-1252"
    if (encoding == "Windows-1252" && !is.null(found$foreign_line)) {
      doubt("encoding", c(
        "Line {as_label(found$foreign_line)} of {.file {input$file}} does not
         look like Windows-1252, which was assumed.",
        i = "If the names are garbled, give {.arg encoding}."
      ))
    }
    transcode(input, encoding)
  }
  note(input, encoding %||% "UTF-8")
}

marked_encoding <- function(bytes) {
  marks <- list(
    "UTF-32LE" = c(0xff, 0xfe, 0, 0), "UTF-32BE" = c(0, 0, 0xfe, 0xff),
    "UTF-16LE" = c(0xff, 0xfe), "UTF-16BE" = c(0xfe, 0xff), "UTF-8" = utf8_mark
  )
  marked <- names(marks)[vapply(marks, starts_with_bytes, NA, bytes = bytes)]
  # Without a mark, UTF-16 shows in the zero half of each Latin character.
  zeros <- rowMeans(matrix(bytes[seq_len(length(bytes) %/% 2 * 2)] == 0, 2))
  halves <- c("UTF-16BE", "UTF-16LE")[which(zeros > 0.3 & rev(zeros) < 0.05)]
  if (length(c(marked, halves)) > 0) c(marked, halves)[[1]]
}

utf8_mark <- c(0xef, 0xbb, 0xbf)
xml_declaration <-
  "^(\\s*<[?]xml[^>]*?)\\s+encoding\\s*=\\s*[\"']([\\w-]+)[\"']"

ascii_text <- function(bytes) rawToChar(bytes[bytes > 0 & bytes < 0x80])

declared_encoding <- function(bytes) {
  text <- ascii_text(bytes)
  name <- regmatches(text, regexec(xml_declaration, text, perl = TRUE))[[1]][3]
  if (!is.na(name) && !grepl("^utf", tolower(name)) && knows_encoding(name)) {
    name
  }
}

refuse_encoding <- function(input, encoding, line) {
  refuse_input(
    input, "encoding", paste("the text is not valid", encoding),
    "Name its encoding with `encoding`, or save it again as UTF-8.", line
  )
}

# No multi-byte character ends in a byte below "0", in any common encoding.
whole_narrow <- function(bytes, last) {
  end <- utils::tail(bytes, 4096)
  safe <- which(end < 0x30 & end != 0x0d)
  if (length(safe) == 0) safe <- which(end < 0x80 & end != 0x0d)
  length(bytes) - if (!last && length(safe) > 0) length(end) - max(safe) else 0
}

whole_wide <- function(encoding) {
  function(bytes, last) {
    taken <- length(bytes) %/% 4 * 4
    high <- as.integer(bytes[taken - grepl("BE$", toupper(encoding))])
    splits_pair <- grepl("16", encoding) && isTRUE(high %in% 0xd8:0xdb)
    if (last) length(bytes) else taken - 2 * splits_pair
  }
}

transcode <- function(input, encoding) {
  wide <- grepl("^(UTF-?(16|32)|UCS)", toupper(encoding))
  lines <- 1
  whole <- if (wide) whole_wide(encoding) else whole_narrow
  rewrite(input, whole, function(bytes, last) {
    text <- iconv(list(bytes), encoding, "UTF-8", "\001", toRaw = TRUE)[[1]]
    bad <- grepRaw(as.raw(1), text, fixed = TRUE)
    feeds <- find_bytes("\n", text)
    if (length(bad) > 0) {
      refuse_encoding(input, encoding, lines + sum(feeds < bad))
    }
    lines <<- lines + length(feeds)
    text
  })
}

refuse_binary <- function(input, what = "binary data", hint = NULL,
                          line = NULL) {
  refuse_input(
    input, "binary", paste0("it is ", what, ", not the text of a network"),
    hint %||% "Export it as CSV, GraphML or another format in ?read_network.",
    line
  )
}

check_is_text <- function(input, bytes) {
  text <- ascii_text(utils::head(bytes, 2048))
  starts <- function(pattern) grepl(pattern, text, perl = TRUE)
  binary <- any(utils::head(bytes, 64) < 0x09)
  if (identical(bytes[258:262], charToRaw("ustar")) && any(bytes == 0)) {
    refuse_binary(
      input, "a tar archive",
      "Unpack it with untar(), and read the network file inside."
    )
  }
  if (binary && starts("^(RDX.\n)?X\n")) {
    refuse_binary(
      input, "an .rds or .RData file",
      "Open it with readRDS() or load(), and pass the graph itself."
    )
  }
  if (binary || starts("^%PDF-")) refuse_binary(input)
  preamble <- "(?is)^\\s*((<[?].*?>|<!--.*?-->)\\s*){0,5}"
  if (starts(paste0(preamble, "<(!doctype html|html[ >\r\n]|head>|body>)"))) {
    refuse_input(
      input, "html", "it is an HTML page, not a network",
      "A failed download often saves an error page. Fetch the file again."
    )
  }
  markup <- c("^\\s*<([?!]|[\\w:]*(graphml|gexf))", json_opening, gml_opening)
  if (any(vapply(markup, starts, NA))) input$options$max_line <- Inf
}

# Ends the last line too, counts the lines, and finds the first of each kind
# that bears on the encoding. Western words have a few accents; other scripts
# have runs of them.
normalise_lines <- function(input) {
  found <- list()
  input$line_count <- open_length <- 0
  rewrite(input, whole_narrow, function(bytes, last) {
    bytes[find_bytes(as.raw(0), bytes)] <- as.raw(1)
    text <- rawToChar(bytes)
    plain <- !grepl("[^\t\n -;=-_a-~]", text, perl = TRUE, useBytes = TRUE)
    if (!plain) {
      text <- tidy_text(text, first = input$line_count + open_length == 0)
      bytes <- charToRaw(text)
    }
    feeds <- find_bytes("\n", bytes)
    line_of <- function(pattern) {
      at <- regexpr(pattern, text[!plain], perl = TRUE, useBytes = TRUE)
      if (any(at > 0)) input$line_count + sum(feeds < at) + 1
    }
    control <- line_of("[\\x01-\\x08\\x0e-\\x19\\x1b-\\x1f]")
    if (!is.null(control)) refuse_binary(input, line = control)
    widths <- diff(c(-open_length, feeds, length(bytes) + 1)) - 1
    long <- which(widths > input$options$max_line)[1]
    if (!is.na(long)) {
      cause <- paste("the line has at least", counted(widths[[long]], "byte"))
      refuse_limit(input, "max_line", cause, line = input$line_count + long)
    }
    wide <- "[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xf4][\\x80-\\xbf]{2,3}"
    found$utf8_line <<- found$utf8_line %||% line_of(wide)
    if (!validUTF8(text)) {
      lines <- strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1]]
      found$invalid_line <<- found$invalid_line %||%
        (input$line_count + which.min(validUTF8(lines)))
      found$foreign_line <<- found$foreign_line %||% line_of("[\\x80-\\xff]{5}")
    }
    open_length <<- widths[[length(widths)]]
    input$line_count <- input$line_count + length(feeds)
    if (last && open_length > 0) c(bytes, charToRaw("\n")) else bytes
  })
  input$line_count <- input$line_count + (open_length > 0)
  found
}

tidy_text <- function(text, first) {
  edit <- function(from, to) gsub(from, to, text, perl = TRUE, useBytes = TRUE)
  text <- edit("\r\r\n|\r\n|[\r\x1a]", "\n")
  # Text pasted from a chat or a web page often keeps its code fence.
  text <- edit("(?m)^```\\w*$", "")
  if (first) text <- edit("^(\\xef\\xbb\\xbf)+", "")
  if (first) edit(xml_declaration, "\\1") else text
}

text_lines <- function(input, n = -1) {
  connection <- file(input$path, "r", raw = TRUE, encoding = "native.enc")
  on.exit(close(connection))
  readLines(connection, n, warn = FALSE, encoding = "UTF-8")
}
