"""The commands that help an old program relink: `flags`, `source` and `scan`."""
