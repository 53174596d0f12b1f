C     The most elements in a block. It is the core's block_size.
      INTEGER NB
      PARAMETER (NB = 256)
