"""From lines to claims. Each finder knows one shape of printout, and nothing of judging."""
