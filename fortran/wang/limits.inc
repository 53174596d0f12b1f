C     BIGGST is the largest finite double. Beyond LARGE, a t, an F or a
C     df changes no result, and up to it their squares cannot overflow.
      DOUBLE PRECISION BIGGST, LARGE
      PARAMETER (BIGGST = 1.7976931348623157D308, LARGE = 1D100)
