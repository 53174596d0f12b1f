"""From verdicts to the terminal, JSON, a plot and a web page."""
