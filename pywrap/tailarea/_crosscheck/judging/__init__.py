"""From claims to verdicts, with causes. Nothing here knows how a file is laid out."""
