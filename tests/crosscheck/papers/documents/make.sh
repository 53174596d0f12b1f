#!/bin/sh
# Writes the documents beside it from paper.md, tests.sps, ../../printouts/prose.txt and
# tidy_anova.csv, and the picture in docs/papers.md.
# It needs pandoc, LibreOffice, pdflatex, Chromium and PSPP. The tests need only what it wrote.
set -eu
cd "$(dirname "$0")"
here=$PWD printouts=$PWD/../../printouts
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

office() { soffice "-env:UserInstallation=file://$work/office" --headless "$@" >/dev/null; }
browse() {
  [ "$(id -u)" = 0 ] && root=--no-sandbox || root=
  chromium --headless $root --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update --user-data-dir="$work/browser" "$@"
}
print() {
  sed 's|</head>|<style>@page { size: A5 landscape; @bottom-center { content: counter(page) } }\
    body { columns: 2; padding: 0; font: 11pt serif; text-align: justify } pre { font-size: 5pt }\
    </style>&|' "$1" >columns.html
  browse --no-pdf-header-footer --print-to-pdf="$2" columns.html
}

sed G "$printouts/prose.txt" >prose.md
pandoc -s -f commonmark -V pagetitle=Seedlings -M document-css=false prose.md -o "$here/prose.html"
pandoc -f commonmark prose.md -o "$here/prose.docx"
print "$here/prose.html" "$here/prose.pdf"

cp "$printouts/tidy_anova.csv" .
for format in xlsx xls ods; do office --convert-to $format --outdir "$here" tidy_anova.csv; done

pandoc -s --mathml -M document-css=false "$here/paper.md" -o "$here/paper.html"
pandoc "$here/paper.md" -o "$here/paper.docx"
pandoc "$here/paper.md" -o "$here/paper.odt"
print "$here/paper.html" "$here/paper_chromium.pdf"
office --convert-to pdf "$here/paper.docx"
mv paper.pdf "$here/paper_writer.pdf"
office --convert-to rtf --outdir "$here" "$here/paper.docx"

pspp -o "$here/tests.spv" "$here/tests.sps"

# LaTeX's two columns cannot hold the long tables that pandoc writes.
printf '%s\n' '\DeclareUnicodeCharacter{03B7}{$\eta$}\DeclareUnicodeCharacter{2212}{$-$}' >signs.tex
pandoc -s --columns=200 -V classoption=twocolumn -H signs.tex -t latex "$here/paper.md" |
  sed -e '/\\endfirsthead/,/\\endhead/d' -e 's/\\end{longtable}/\\end{tabular}\\end{table}/' \
    -e '/\\begin{longtable}/{N;s/.*\[\]\(.*\)\n\(.*\)\\tabularnewline/\\begin{table}[h]\2\\small\\begin{tabular}\1/}' \
    >paper.tex
pdflatex -interaction=batchmode paper.tex
mv paper.pdf "$here/paper_latex.pdf"

cp "$here/prose.docx" seedlings.docx
tailarea check seedlings.docx --html page.html >/dev/null || [ $? = 1 ]
browse --hide-scrollbars --window-size=860,760 \
  --screenshot="$here/../../../../docs/figures/paper_page.png" page.html
