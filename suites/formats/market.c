#include "support.h"

#include <math.h>

#define BANNER "%%MatrixMarket matrix "

TestSuite(market, .init = enter_scratch, .fini = leave_scratch);

Test(market, arrays_run_by_columns)
{
    expect_text(BANNER "array real general\n2 3\n1.5\n.25\n-2\n1024\n0\n-1.25D-1\n", real_sample);
    expect_text(BANNER "array integer general\n1 2\n7\n-8", REAL(1, 2, 7, -8));
    expect_text(BANNER "array complex general\n1 1\nnan -inf\n", COMPLEX(1, 1, NAN, -INFINITY));
    expect_text("%%MatrixMarket vector array real general\n2\n1,5\n2\n", REAL(2, 1, 1.5, 2));
}

Test(market, every_symmetry)
{
    expect_text(BANNER "array real symmetric\n2 2\n1\n2\n3\n", REAL(2, 2, 1, 2, 2, 3));
    expect_text(BANNER "array real skew-symmetric\n3 3\n1\n2\n3\n",
                REAL(3, 3, 0, -1, -2, 1, 0, -3, 2, 3, 0));
    expect_text(BANNER "array complex hermitian\n2 2\n1 0\n2 3\n4 0\n",
                COMPLEX(2, 2, 1, 0, 2, -3, 2, 3, 4, 0));
    expect_text(BANNER "coordinate complex symmetric\n2 2 2\n1 1 1 5\n1 2 2 3\n",
                COMPLEX(2, 2, 1, 5, 2, 3, 2, 3, 0, 0));
    expect_text(BANNER "coordinate complex skew-symmetric\n2 2 1\n2 1 2 3\n",
                COMPLEX(2, 2, 0, 0, -2, -3, 2, 3, 0, 0));
    expect_text(BANNER "coordinate pattern symmetric\n2 2 1\n2 1\n", REAL(2, 2, 0, 1, 1, 0));
}

Test(market, scipy_lists_the_diagonal_of_a_skew_array)
{
    expect_text(BANNER "array complex skew-symmetric\n%\n2 2\n0 0\n2 3\n0 0\n",
                COMPLEX(2, 2, 0, 0, -2, -3, 2, 3, 0, 0));
    expect_text_refused(BANNER "array real skew-symmetric\n2 2\n0\n2\n1\n", "line 5: a skew");
    expect_text_refused(BANNER "array real skew-symmetric\n2 2", "cut off");
}

Test(market, fortran_writes_complex_values_in_parentheses)
{
    expect_text(" " BANNER "coordinate complex general\n  1  2  1\n  1  2   (1.5,-2.5E-001)\n",
                COMPLEX(1, 2, 0, 0, 1.5, -0.25));
    expect_text_refused(BANNER "array real general\n1 1\n(1,2)\n", "line 3: the banner calls for");
    expect_text_refused(BANNER "array complex general\n1 1\n(1,2", "cut off");
}

Test(market, free_format)
{
    expect_text("\uFEFF\r%%matrixmarket MATRIX Coordinate Real General\r% note\r\r 2 3 6\r"
                "2 3 -.125\r\n\r\n1\t1\t1.\n% again\n1 1 0.5\n1 2 -2\n2 1 .25\n 2 2 1024 \n\n",
                real_sample);
}

Test(market, sparse_files_stay_compressed)
{
    enum { SIDE = 50000 };
    singver_matrix *matrix = read_or_fail(save_text(
        "A.MTX", BANNER "coordinate real symmetric\n50000 50000 3\n50000 2 3\n2 2 1\n2 2 4\n"));
    static double column[SIDE];
    cr_assert_null(matrix->entries);
    cr_assert_eq(matrix_copy_lines(matrix, 1, 1, column, NULL), SINGVER_OK);
    cr_expect(column[0] == 0 && column[1] == 5 && column[SIDE - 1] == 3);
    cr_assert_eq(matrix_copy_lines(matrix, SIDE - 1, 1, column, NULL), SINGVER_OK);
    cr_expect(column[1] == 3 && column[SIDE - 1] == 0);
    singver_matrix_free(matrix);
}

Test(market, sizes_are_checked_before_allocating)
{
    expect_text_refused(BANNER "array real general\n900000 900000\n1\n", "line 2: the file is cut");
    expect_text_refused(BANNER "array real general\n4294967296 4294967296\n1\n", "cut off");
    expect_text_refused(BANNER "coordinate real general\n2 2 99999999999\n1 1 1\n", "cut off");
    expect_text_refused(BANNER "array real general\n0 3\n", "empty");
    expect_file_refused(save_text("A.mtx", BANNER "coordinate real general\n900000 900000 0\n"),
                        SINGVER_TOO_LARGE, "the limits are");
}

Test(market, mismatches_name_their_line)
{
    expect_text_refused(BANNER "dense real general\n1 1\n1\n", "line 1: the banner has 'dense'");
    expect_text_refused(BANNER "array real symmetric\n1 2\n1\n2\n", "line 2: a 1 x 2 matrix");
    expect_text_refused(BANNER "coordinate real general\n2 2\n1 1 1\n",
                        "line 2: expected the size");
    expect_text_refused(BANNER "array real general\n1 1\n1 2\n", "line 3: the banner calls for");
    expect_text_refused(BANNER "array real general\n1 1\n1\n2\n", "line 4: the file goes on");
    expect_text_refused(BANNER "array real general\n2 1\n1\n2x\n", "line 4: '2x' is not a number");
    expect_text_refused(BANNER "coordinate real general\n2 2 1\n0 1 1\n", "indices count from 1");
    expect_text_refused(BANNER "coordinate real general\n2 2 1\n3 1 1\n", "line 3: entry (3, 1)");
    expect_text_refused(BANNER "coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1\n", "both sides");
    expect_text_refused(BANNER "coordinate real skew-symmetric\n2 2 1\n1 1 1\n", "zero diagonal");
    expect_file_refused(save_text("A.Mtx", "2 2 1\n1 1 1\n"), SINGVER_BAD_INPUT,
                        "banner is missing");
}
