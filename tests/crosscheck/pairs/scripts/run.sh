#!/bin/sh
# Runs the programs and writes what they print to ../output. It needs Debian's r-cran-emmeans,
# r-cran-multcomp and pspp, and a $PYTHON with statsmodels and pingouin.
set -e
scripts=$(cd "$(dirname "$0")" && pwd)
output=$scripts/../output
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cp "$scripts"/*.* "$work"
cd "$work"
export LC_ALL=C.UTF-8

Rscript plants.R
for name in tukey emmeans multcomp others; do
    R --vanilla --quiet < $name.R > "$output/$name.Rout"
done
Rscript layouts.R "$output"
pspp oneway.sps -o "$output/oneway.txt" -O box=ascii -O width=200 -o "$output/oneway.csv"
"${PYTHON:-python3}" pairs.py > "$output/python.txt"
