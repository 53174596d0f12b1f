"""From a grid or a passage to claims. Each shape of printout has a file or a folder."""
