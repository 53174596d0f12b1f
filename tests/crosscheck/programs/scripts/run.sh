#!/bin/sh
# Runs the programs and writes what they print to the folder given, by default ../output.
set -e
scripts=$(cd "$(dirname "$0")" && pwd)
output=$(cd "${1:-$scripts/../output}" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cp "$scripts"/*.* "$work"
cd "$work"
export LC_ALL=C.UTF-8

Rscript data.R
for name in r_tests r_models r_designs r_narrow r_packages r_mixed; do
    R --vanilla --quiet < $name.R > "$output/$name.Rout"
done
Rscript r_export.R
Rscript -e 'knitr::knit("r_report.Rmd", quiet = TRUE)'
cp r_*.csv r_*.tsv r_report.md "$output"

pspp pspp.sps -o "$output/pspp.txt" -O box=ascii -O width=200 -o "$output/pspp.csv" \
    -o "$output/pspp_boxes.txt" -O box=unicode

for name in gretl_series gretl_sections gretl_choices; do
    gretlcli --english --batch $name.inp | sed "s|$work/||" > "$output/$name.txt"
done

"${PYTHON:-python3}" statsmodels_models.py > "$output/statsmodels.txt"
"${PYTHON:-python3}" pingouin_tests.py > "$output/pingouin.txt"

sh plink.sh > /dev/null
rm plink*.log
cp plink[12]* "$output"

gfortran fortran_tables.f -o tables
./tables > "$output/fortran_tables.lst"
