"""From what a user passes to a Fortran call, and back."""
