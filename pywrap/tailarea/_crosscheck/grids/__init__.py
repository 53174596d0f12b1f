"""From lines to tables, by layout alone: numbers, delimiters, rules and alignment.

The steps are the files. `records` and `islands` undo what a console or a sheet has done to the
`lines`, and `fields` splits each. `finder` gives each run of rows as one of the `bodies`. `splits`
offers the ways to cut it into columns: `delimited`, `aligned` and `ordered`. `wrapping` joins what
a console has split, and `bulk` cuts the rest of a long table.

No word of statistics is known here. The caller says which texts it would take for a heading.
"""
