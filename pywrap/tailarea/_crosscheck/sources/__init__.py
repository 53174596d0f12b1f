"""From bytes to numbered lines: encodings, compression, workbooks and documents."""
