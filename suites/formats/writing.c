#include "support.h"

#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

TestSuite(writing, .init = enter_scratch, .fini = leave_scratch);

static singver_status write_contents(contents sample, const char *path, singver_error *error)
{
    singver_matrix *matrix = NULL;
    cr_assert_eq(singver_matrix_wrap(&matrix, sample.entries,
                                     sample.is_complex ? SINGVER_COMPLEX_DOUBLE : SINGVER_DOUBLE,
                                     SINGVER_ROW_MAJOR, sample.rows, sample.columns, 0, NULL),
                 SINGVER_OK);
    const singver_status status = singver_matrix_write(matrix, path, error);
    singver_matrix_free(matrix);
    return status;
}

Test(writing, every_format_reads_back_exactly)
{
    static const char *const paths[] = {"A.npy", "A.MTX", "A.csv", "A.tsv", "A.txt"};
    const contents samples[] = {real_sample,
                                complex_sample,
                                REAL(3, 2, -1, 5, 2, 5, 3, 5),
                                REAL(1, 3, -1, 500, 2),
                                REAL(4, 1, 0.1, 1.0 / 3, 5e-324, NAN),
                                COMPLEX(1, 2, 1.5, -100, -INFINITY, 1e-300)};
    for (size_t k = 0; k < COUNT(paths) * COUNT(samples); k++) {
        const char *path = paths[k % COUNT(paths)];
        const contents sample = samples[k / COUNT(paths)];
        cr_assert_eq(write_contents(sample, path, NULL), SINGVER_OK);
        expect_file(path, sample);
    }
}

Test(writing, a_matrix_stored_by_columns_may_replace_its_own_file)
{
    cr_assert_eq(write_contents(complex_sample, "A.mtx", NULL), SINGVER_OK);
    static const char *const paths[] = {"A.mtx", "A.npy", "A.npy", "A.txt"};
    for (size_t k = 1; k < COUNT(paths); k++) {
        singver_matrix *matrix = read_or_fail(paths[k - 1]);
        cr_assert(matrix->by_columns);
        cr_assert_eq(singver_matrix_write(matrix, paths[k], NULL), SINGVER_OK);
        singver_matrix_free(matrix);
        expect_file(paths[k], complex_sample);
    }
}

static void expect_only_the_old_file(void)
{
    expect_file("A.npy", real_sample);
    cr_expect_eq(count_files(), 1);
}

static int fail_to_give_rows(void *context, size_t first, size_t count, void *entries)
{
    (void)context;
    (void)first;
    (void)count;
    (void)entries;
    return 1;
}

Test(writing, a_failing_source_leaves_the_old_file)
{
    cr_assert_eq(write_contents(real_sample, "A.npy", NULL), SINGVER_OK);
    singver_matrix *matrix = NULL;
    cr_assert_eq(
        singver_matrix_from_callback(&matrix, fail_to_give_rows, NULL, SINGVER_DOUBLE, 2, 2, NULL),
        SINGVER_OK);
    cr_expect_eq(singver_matrix_write(matrix, "A.npy", NULL), SINGVER_CALLBACK_FAILED);
    singver_matrix_free(matrix);
    expect_only_the_old_file();
}

Test(writing, running_out_of_room_leaves_the_old_file)
{
    cr_assert_eq(write_contents(real_sample, "A.npy", NULL), SINGVER_OK);
    struct rlimit limit;
    cr_assert(getrlimit(RLIMIT_FSIZE, &limit) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){150, limit.rlim_max}), 0);
    singver_error error;
    const singver_status status = write_contents(complex_sample, "A.npy", &error);
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &limit), 0);
    cr_assert_eq(status, SINGVER_IO_FAILED);
    cr_expect_not_null(strstr(error.message, "cannot write A.npy"));
    expect_only_the_old_file();
}

Test(writing, links_and_permissions_survive)
{
    cr_assert(chmod(save_text("target.txt", "0\n"), 0640) == 0 &&
              symlink("target.txt", "link.txt") == 0);
    cr_assert_eq(write_contents(real_sample, "link.txt", NULL), SINGVER_OK);
    expect_file("target.txt", real_sample);
    struct stat about;
    cr_expect(stat("target.txt", &about) == 0 && (about.st_mode & 0777) == 0640);
}

Test(writing, refusals_leave_nothing)
{
    cr_expect_eq(write_contents(real_sample, "absent/A.npy", NULL), SINGVER_IO_FAILED);
    cr_expect_eq(write_contents(real_sample, "A.mat", NULL), SINGVER_BAD_INPUT);
    cr_expect_eq(count_files(), 0);
}
