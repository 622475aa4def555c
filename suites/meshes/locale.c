/* A caller's locale changes nothing that is read or written. */
#include "support.h"

#include <locale.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Few machines have such a locale installed, so one is compiled here. */
static void use_decimal_commas(void)
{
    save_text("commas.def",
              "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n");
    char *const command[] = {"localedef", "--quiet", "-c", "-i", "./commas.def", "./commas", NULL};
    pid_t child = 0;
    if (posix_spawnp(&child, command[0], NULL, NULL, command, environ) == 0) {
        (void)waitpid(child, NULL, 0);
    }
    cr_assert_eq(setenv("LOCPATH", ".", 1), 0);
    if (setlocale(LC_NUMERIC, "commas") == NULL) {
        cr_skip_test("localedef cannot make a locale (Debian: locales)");
    }
    cr_assert_str_eq(localeconv()->decimal_point, ",");
}

Test(locale, decimal_commas_change_nothing, .init = enter_scratch, .fini = leave_scratch)
{
    singver_mesh *const mesh = read_mesh(sample_path("roof-4.msh").text);
    cr_assert_eq(singver_mesh_write(mesh, "before.msh", NULL), SINGVER_OK);
    use_decimal_commas();

    singver_mesh *const again = read_mesh(sample_path("roof-4.msh").text);
    expect_same_triangles(mesh, again, 0, true);
    cr_assert_eq(singver_mesh_write(again, "after.msh", NULL), SINGVER_OK);
    text_file before = load_bytes("before.msh"), after = load_bytes("after.msh");
    cr_expect_str_eq(before.bytes, after.bytes);

    singver_formula *field = NULL;
    cr_assert_eq(singver_formula_new(&field, "1.500*x,2,0.25", NULL), SINGVER_OK);
    double u[3];
    singver_formula_field(field, (const double[]){2, 0, 0}, u);
    cr_expect(u[0] == 3 && u[1] == 2 && u[2] == 0.25);

    singver_formula_free(field);
    text_free(&before);
    text_free(&after);
    singver_mesh_free(again);
    singver_mesh_free(mesh);
}
