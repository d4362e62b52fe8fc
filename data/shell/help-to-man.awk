# awk -v version=V -f help-to-man.awk HELP TEMPLATE
# Prints the template with HELP, as roff, in place of its @HELP@ line.

function roff(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  gsub(/…/, "...", text)
  gsub(/“/, "\\(lq", text)
  gsub(/”/, "\\(rq", text)
  gsub(/’/, "\\(cq", text)
  return "\\&" text
}

function add(line) {
  help = help line "\n"
}

# The heading is written with the first line under it, and that may never come.
NR == FNR && /^[A-Z][A-Za-z ]*:$/ { heading = $0; first = 1; next }

NR == FNR {
  indented = sub(/^ +/, "")
  if ($0 == "" || heading == "Help Options:")
    next
  if (heading == "Usage:" && indented) {
    has_command = $2 ~ /^[a-z]/
    if (has_command)
      add(".SS " $2 "\n\\fB" roff($0) "\\fR")
  } else if (heading == "Example:") {
    add((first ? ".PP\nExample:\n" : "") ".RS 4\n" roff($0) "\n.RE")
  } else if (indented && match($0, /  +/)) {
    if (first && heading != "Application Options:")
      add(".PP\n" heading)
    term = substr($0, 1, RSTART - 1)
    meaning = substr($0, RSTART + RLENGTH)
    add(".TP\n\\fB" roff(term) "\\fR\n" roff(meaning))
  } else {
    add(".PP\n" roff($0) (heading == "Usage:" && !/\.$/ ? "." : ""))
  }
  first = 0
  next
}

$0 == "@HELP@" { printf "%s", help; next }

{ gsub(/@VERSION@/, version); print }
