/* JUnit XML, the HTML page, and a user's text in every format. */
#include "support.h"

#include "report/fatal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

SANDBOXED_SUITE(reports);

static size_t occurrences(const char *text, const char *words)
{
    size_t count = 0;
    for (const char *at = strstr(text, words); at != NULL; at = strstr(at + 1, words)) {
        count++;
    }
    return count;
}

static void expect_well_formed(const char *path)
{
    succeed("python3 -I -S -c 'import sys, xml.dom.minidom as m; m.parse(sys.argv[1])' %s", path);
}

/* Copies what lies between the next `before` and `after`, and moves `*at` past it; NULL if there is
 * no more.  The caller frees the copy. */
static char *next_between(const char **at, const char *before, const char *after)
{
    const char *start = strstr(*at, before);
    if (start == NULL) {
        return NULL;
    }
    start += strlen(before);
    *at = strstr(start, after);
    cr_assert_not_null(*at, "%s is not closed", before);
    return printed("%.*s", (int)(*at - start), start);
}

/* Puts in latest.out the text that a browser shows for the first such part of r.html. */
static void read_part(const char *before, const char *after)
{
    const char *at = contents_of("r.html");
    char *part = next_between(&at, before, after);
    cr_assert_not_null(part, "the page has no %s", before);
    write_text("part", part);
    free(part);
    succeed("python3 -I -S -X utf8 -c 'import html, re, sys\n"
            "print(html.unescape(re.sub(\"<.*?>\", \"\", sys.stdin.read())), end=\"\")' <part");
}

Test(reports, junit_is_green_only_for_a_pass)
{
    write_ladder(0);
    succeed("singver verify c m f --junit pass.xml");
    expect_in(contents_of("pass.xml"), "tests=\"1\" failures=\"0\" errors=\"0\"");
    expect_status(3, "singver verify c --junit open.xml");
    expect_in(contents_of("open.xml"), "failures=\"0\" errors=\"1\"");
    expect_in(contents_of("open.xml"), "<error type=\"inconclusive\"");
    write_ladder(0.01);
    expect_status(1, "singver verify c m f --junit fail.xml");
    expect_in(contents_of("fail.xml"), "failures=\"1\" errors=\"0\"");
    expect_in(contents_of("fail.xml"), "<failure type=\"fail\"");
}

Test(reports, a_folders_name_stays_text)
{
    static const char name[] =
        "=<script>&\"a,b\" '`touch pwned`' $(touch pwned)\n\x1b[1m\xff \u00e9";
    write_ladder(0.01);
    cr_assert_eq(rename("f", name), 0);
    expect_status(1, "singver verify c m =* --junit j.xml --report r.html");
    expect_in(latest.out, "$(touch pwned)\\x0a\\x1b[1m\\xff \u00e9");
    cr_expect_null(strchr(latest.out, '\x1b'));
    expect_in(contents_of("r.html"), "=&#60;script&#62;&#38;&#34;a,b&#34;");
    cr_expect_null(strstr(contents_of("r.html"), "<script"));
    expect_well_formed("j.xml");
    expect_status(1, "singver verify c m =* --format csv");
    expect_in(latest.out, "\n\"'=<script>&\"\"a,b\"\" '`touch pwned`'");
    cr_expect_eq(occurrences(latest.out, "\n"), 4);
    expect_status(1, "singver verify c m =* --format json");
    expect_in(text_at("levels/2/path"), "$(touch pwned)\n\x1b[1m\\xff \u00e9");
    succeed("test ! -e pwned");
}

Test(reports, the_page_holds_its_plots_and_needs_no_other_file)
{
    if (!has_program("gnuplot")) {
        cr_skip_test("gnuplot is missing");
    }
    write_ladder(0.01);
    write_text(".gnuplot", "exit error 'a user setting'\n");
    expect_status(1, "HOME=. singver verify c m f --report r.html");
    cr_expect_str_empty(latest.err);
    const char *page = contents_of("r.html");
    cr_expect_eq(occurrences(page, "</svg>"), 2);
    expect_in(page, "<h1>Verdict: fail</h1>");
    expect_in(page, "mesh size h");
    expect_in(page, "n = 64");
    cr_expect_eq(occurrences(page, "src="), 0);
    cr_expect_eq(occurrences(page, "href="), occurrences(page, "href='#"));
}

Test(reports, without_gnuplot_the_page_says_what_is_missing)
{
    write_ladder(0);
    succeed("program=$(command -v singver); PATH=. \"$program\" verify c m f --report r.html");
    expect_in(latest.err, "gnuplot-nox");
    expect_in(contents_of("r.html"), "plot is missing");
    expect_in(contents_of("r.html"), "<h1>Verdict: pass</h1>");
}

Test(reports, the_page_shows_the_mesh_and_rings_the_suspects)
{
    expect_status(1, "singver mesh --cells 2 --fold 90 -o a.msh\n"
                     "singver verify --alpha 1 --beta 1 --mesh a.msh --report r.html \\\n"
                     "    --run 'rwg --bug=entry {mesh} {dir}'");
    const char *page = contents_of("r.html");
    cr_expect_eq(occurrences(page, "<title>triangle "), 512, "256 triangles, from two sides");
    cr_expect_eq(occurrences(page, "<title>unknown "), 4);
    cr_expect_eq(occurrences(page, "<title>unknown 2<"), 2);
    cr_expect_eq(occurrences(page, "nan"), 0);
}

Test(reports, the_page_leads_with_one_sentence_then_the_advice_then_the_rest)
{
    write_ladder(0.01);
    expect_status(1, "singver verify c m f --format json --report r.html");
    json_t *verdict = json_incref(latest.json);
    const json_t *reasons = json_object_get(verdict, "reasons");
    cr_assert_gt(json_array_size(reasons), 1);
    const char *first = json_string_value(json_array_get(reasons, 0));
    char *opening = printed("\nVerdict: fail\n%s\nNext: %s\n", first, text_at("advice"));
    read_part("<body>\n", "</header>");
    cr_expect_str_eq(latest.out, opening);
    read_part("<p class=\"lead\">", "</p>");
    cr_expect_str_eq(latest.out, first);
    read_part("</header>\n<aside>", "</aside>");
    cr_expect_null(strstr(latest.out, first));
    for (size_t k = 1; k < json_array_size(reasons); k++) {
        expect_in(latest.out, json_string_value(json_array_get(reasons, k)));
    }
    free(opening);
    json_decref(verdict);
}

Test(reports, the_command_on_the_page_gives_sh_the_same_words)
{
    static const char name[] = "=<b> &amp;  'a' \"$(touch pwned)\" \\ *\t\r\x1b\xff \u00e9%s\n";
    write_ladder(0);
    cr_assert_eq(rename("f", name), 0);
    cr_assert_eq(rename("m", "it's \u00e9"), 0);
    succeed("singver verify --order=2 c --report r.html it* --symmetric -- =*");
    read_part("<pre>", "</pre>");
    expect_in(latest.out, "singver verify --order=2 c --report r.html 'it'\\''s \u00e9' --sym");
    write_text("pasted", latest.out);
    succeed("singver() { printf '[%%s]' \"$@\"; }; . ./pasted; test ! -e pwned");
    char *words =
        printed("[verify][--order=2][c][--report][r.html][it's \u00e9][--symmetric][--][%s]", name);
    cr_expect_str_eq(latest.out, words);
    free(words);
}

static void expect_counts(const char *level, int unknowns, const char *h, int triangles)
{
    char *row = printed(">%s</td><td>%d</td><td>%s</td><td>%d</td>", level, unknowns, h, triangles);
    expect_in(contents_of("r.html"), row);
    free(row);
}

Test(reports, the_page_names_the_mesh_and_the_problem)
{
    shell("singver mesh --cells 2 -o '<a>.msh'\n"
          "singver verify --alpha 2-3i --beta 0.5 --degree 2 --radius-squared 7 --mesh '<a>.msh' "
          "--normalization flux --refinements 1 --keep k --run 'rwg {mesh} {dir}' --report r.html");
    expect_counts("k/level0", 18, "0.5", 16);
    read_part("Mesh:", "</p>");
    expect_in(latest.out, "<a>.msh, and 1 refinement ");
    read_part("Problem:", "</p>");
    expect_in(latest.out, "\u03b1 = 2-3i, \u03b2 = 0.5, ");
    expect_in(latest.out, "/7)2 and flux");

    shell("singver verify --alpha 1 --beta 1 k/level1 k/level0 --report r.html");
    expect_counts("k/level0", 18, "0.5", 16);
    expect_counts("k/level1", 84, "0.25", 64);
    read_part("Mesh:", "</p>");
    expect_in(latest.out, "each level");

    shell("singver verify --alpha 1 --beta 1 --refinements 1 --run 'rwg {mesh} {dir}' "
          "--report r.html");
    expect_counts("level1", 360, "0.125", 256);
    read_part("Mesh:", "</p>");
    expect_in(latest.out, "default plate");
}

/* Each heading of a column and each mark has its term, and each term is in use. */
static void expect_exact_glossary(const char *page)
{
    static const struct {
        const char *term, *use;
    } marks[] = {{"<dt>*<", "*</td>"},
                 {"<dt>?<", "?</td>"},
                 {"<dt>colour<", "<title>triangle "},
                 {"<dt>rings<", "<title>unknown "}};
    size_t terms = 0;
    for (size_t k = 0; k < COUNT(marks); k++) {
        const size_t count = occurrences(page, marks[k].term);
        cr_expect_eq(count, occurrences(page, marks[k].use) > 0, "%s", marks[k].term);
        terms += count;
    }
    const char *at = page;
    for (char *cell; (cell = next_between(&at, "<th", "</th>")) != NULL; free(cell)) {
        char *term = printed("<dt%s</dt> <dd>", strchr(cell, '>'));
        char *heading = printed("%s</th>", strchr(cell, '>'));
        cr_expect_eq(occurrences(page, term), 1, "%s", term);
        terms += strstr(at, heading) == NULL;
        free(heading);
        free(term);
    }
    cr_expect_eq(occurrences(page, "<dt>") - occurrences(page, "<dt>-<"), terms);
    cr_expect_eq(occurrences(page, ".</dd>"), occurrences(page, "<dt>"));
}

Test(reports, the_page_explains_what_it_shows_and_nothing_else)
{
    expect_status(1, "singver verify --alpha 1 --beta 1 --refinements 1 --report r.html "
                     "--run 'rwg --bug=entry {mesh} {dir}'");
    expect_exact_glossary(contents_of("r.html"));
    expect_in(contents_of("r.html"), "<dt>entry error<");
    expect_in(contents_of("r.html"), "over h&sup2;");

    write_ladder(0);
    expect_status(3, "singver verify c --report r.html");
    expect_exact_glossary(contents_of("r.html"));
    expect_in(contents_of("r.html"), "over the norm of A");
    cr_expect_eq(occurrences(contents_of("r.html"), "<dt>entry error<"), 0);
    cr_expect_eq(occurrences(contents_of("r.html"), "<dt>order<"), 0);

    expect_status(1, "sed -i '2s/^[^ ]*/nan/' f/A.txt; singver verify c m f --report r.html");
    expect_exact_glossary(contents_of("r.html"));
    cr_expect_eq(occurrences(contents_of("r.html"), "<dt>rank<"), 0);
}

Test(reports, a_triangle_has_the_colour_of_its_error_in_every_view)
{
    enum { SHADES = 8 };
    expect_status(1, "singver mesh --cells 2 --fold 60 -o a.msh\n"
                     "singver verify --alpha 1 --beta 1 --mesh a.msh --report r.html \\\n"
                     "    --run 'rwg --bug {mesh} {dir}'");
    const char *page = contents_of("r.html");
    const char *at = strstr(page, "The scale of colours");
    cr_assert_not_null(at);
    char *top = next_between(&at, "from 0 to ", "\"");
    const double step = strtod(top, NULL) / SHADES;
    char *scale[SHADES];
    for (size_t shade = 0; shade < SHADES; shade++) {
        scale[shade] = next_between(&at, "fill=\"", "\"");
    }
    size_t count = 0;
    at = page;
    for (char *shape; (shape = next_between(&at, "<polygon ", "</polygon>")) != NULL; free(shape)) {
        if (strstr(shape, "<title>triangle ") == NULL) {
            continue;
        }
        cr_expect_eq(occurrences(page, strstr(shape, "fill=")), 2, "%s", shape);
        size_t shade = 0;
        while (shade < SHADES && strstr(shape, scale[shade]) == NULL) {
            shade++;
        }
        cr_assert_lt(shade, SHADES, "this colour is not on the scale: %s", shape);
        /* Both numbers are printed with two digits. */
        const double place = strtod(strrchr(shape, ':') + 1, NULL) / step;
        cr_expect_leq(fabs(place - ((double)shade + 0.5)), 0.5 + 0.1 * place, "%s", shape);
        count++;
    }
    cr_expect_geq(count, 32);
    for (size_t shade = 0; shade < SHADES; shade++) {
        free(scale[shade]);
    }
    free(top);
}

Test(reports, lines_show_the_rim_and_the_fold)
{
    succeed("singver mesh --cells 2 --fold 90 -o a.msh\n"
            "singver verify --alpha 1 --beta 1 --mesh a.msh --report r.html \\\n"
            "    --run 'rwg {mesh} {dir}'");
    const size_t rim = 48, fold = 8; /* the triangles on both sides of the fold draw it */
    cr_expect_eq(occurrences(contents_of("r.html"), "stroke-width=\"1.4\""), 2 * (rim + 2 * fold));
}

Test(reports, none_is_written_unless_all_are)
{
    write_ladder(0);
    write_text("old.xml", "precious");
    expect_refusal("singver verify c m f --junit old.xml --report no/r.html", "cannot write no/");
    expect_refusal("singver verify c m f --junit old.xml --report old.xml", "the same file");
    expect_refusal("singver verify c m f --report f/A.txt", "would overwrite an input");
    expect_refusal("singver verify --report c m f", "cannot write c");
    expect_refusal("singver verify c m gone --junit old.xml", "gone");
    expect_refusal("singver verify c m f --junit old.xml --report /dev/full >/dev/null",
                   "cannot write /dev/full");
    succeed("ls -A && cat old.xml");
    cr_expect_str_eq(latest.out, "c\nf\nm\nold.xml\nprecious");
}

/* ---- The true kernel ---- */

#define ON_A_SMALL_MESH                                                                            \
    "singver verify --wavenumber 2 --mesh a.msh --report r.html "                                  \
    "--run 'rwg --wavenumber 2 --order {order} {mesh} {dir}' "

/* The reference's own matrix, in the folder e.  `edit` is Python that may change the array a. */
static void write_exact_level(const char *edit)
{
    succeed("singver mesh --cells 2 --fold 60 -o a.msh\n"
            "singver manufacture a.msh --wavenumber 2 --matrix -o e && cp a.msh e/mesh.msh\n"
            "python3 -I -S -c 'whole = bytearray(open(\"e/A.npy\", \"rb\").read())\n"
            "a = memoryview(whole)[whole.index(10) + 1:].cast(\"d\")\n"
            "%s\n"
            "open(\"e/A.npy\", \"wb\").write(whole)'",
            edit);
}

static void expect_not_on_page(const char *words)
{
    cr_expect_null(strstr(contents_of("r.html"), words), "the page has \"%s\"", words);
}

Test(reports, with_the_true_kernel_the_page_speaks_of_classes_and_not_of_a_ladder)
{
    static const char *const foreign[] = {"manufactured", "right-hand",      "refinement",
                                          "Convergence",  "Singular values", "coarsest"};
    shell("singver mesh --cells 2 --fold 60 -o a.msh\n" ON_A_SMALL_MESH
          "--quadrature 2,4 --format json");
    char *pair = printed(">%.0f, %.0f</td>", number_at("levels/1/worst_pairs/0/test_triangle"),
                         number_at("levels/1/worst_pairs/0/trial_triangle"));
    char *clearance = printed("<td>%.2f", number_at("levels/1/worst_pairs/0/clearance"));
    char *edge = printed("<td>%.3e</td>", number_at("levels/0/accuracy/edge"));
    char *worst = printed("from 0 to %.1e\"", number_at("levels/1/worst_pairs/0/error"));
    char *const wanted[] = {pair, clearance, edge, worst};
    for (size_t k = 0; k < COUNT(wanted); k++) {
        expect_in(contents_of("r.html"), wanted[k]);
        free(wanted[k]);
    }
    for (size_t k = 0; k < COUNT(foreign); k++) {
        expect_not_on_page(foreign[k]);
    }
    expect_exact_glossary(contents_of("r.html"));
    expect_in(contents_of("r.html"), "whose closest pair includes the triangle");
    cr_expect_gt(occurrences(contents_of("r.html"), "fill=\"#d63a30\"><title>triangle "), 0);
    read_part("Equation:", "</p>");
    expect_in(latest.out, "(EFIE), with the wavenumber k = 2, ");
    read_part("Mesh:", "</p>");
    expect_in(latest.out, "the file a.msh.");
}

Test(reports, the_plot_of_distance_adds_the_level_before_only_on_the_same_mesh)
{
    if (!has_program("gnuplot")) {
        cr_skip_test("gnuplot is missing");
    }
    shell("singver mesh --cells 2 -o a.msh\n" ON_A_SMALL_MESH "--quadrature 2,4 --keep k");
    cr_expect_null(strstr(latest.err, "gnuplot"), "%s", latest.err);
    read_part("<figure class=\"plot\">", "</figure>");
    expect_in(latest.out, "vertex");
    expect_in(latest.out, "0.003");
    expect_in(latest.out, "for k/level1. The hollow symbols are for k/level0;");

    shell("singver mesh --cells 3 -o a.msh\n" ON_A_SMALL_MESH "--quadrature 4 --keep other\n"
          "singver verify --wavenumber 2 --accuracy 0.02 k/level1 other/level0 --report r.html");
    expect_in(contents_of("r.html"), "the accuracy that was asked for");
    expect_not_on_page("hollow");
}

Test(reports, an_exact_matrix_has_no_colours_and_no_worst_pairs)
{
    write_exact_level("");
    succeed("singver verify --wavenumber 2 e --report r.html");
    expect_exact_glossary(contents_of("r.html"));
    expect_in(contents_of("r.html"), "There is none, because");
    expect_not_on_page("Worst pairs");
}

Test(reports, a_matrix_that_was_not_compared_has_no_pictures)
{
    write_exact_level("a[2] = float(\"nan\")");
    expect_status(1, "singver verify --wavenumber 2 e --report r.html");
    expect_in(contents_of("r.html"), "No entry of <code>e</code> was compared");
    expect_not_on_page("<svg");
    expect_not_on_page("nan");
}

Test(reports, a_lone_entry_is_ringed_whatever_its_folder_is_called_and_without_gnuplot)
{
    write_exact_level("a[14] += a[0] / 10");
    cr_assert_eq(rename("e", "<script>'&"), 0);
    expect_status(1, "singver verify --wavenumber 2 ./\\<* --report r.html");
    expect_exact_glossary(contents_of("r.html"));
    expect_in(contents_of("r.html"), "<title>unknown 8<");
    expect_not_on_page("<script");
    expect_not_on_page("right-hand");
    expect_status(1, "program=$(command -v singver)\n"
                     "PATH=. \"$program\" verify --wavenumber 2 ./\\<* --report r.html");
    expect_in(contents_of("r.html"), "The distance plot is missing");
    expect_in(contents_of("r.html"), "Worst pairs");
}

Test(reports, two_triangles_leave_three_classes_empty)
{
    write_text("a.msh", "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
                        "$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 0.2 0\n4 0 0.2 0\n$EndNodes\n"
                        "$Elements\n2\n7 2 0 1 2 3\n9 2 0 1 3 4\n$EndElements\n");
    shell(ON_A_SMALL_MESH "--quadrature 2,4 --alpha 1 --beta -0.25");
    expect_exact_glossary(contents_of("r.html"));
    expect_in(contents_of("r.html"), "</td><td>-</td><td>-</td><td>-</td><td>");
    expect_in(contents_of("r.html"), "<dt>*</dt> <dd>A hard pair");
    cr_expect_eq(occurrences(contents_of("r.html"), ">7, 7<") +
                     occurrences(contents_of("r.html"), ">9, 9<"),
                 2, "by its tag, in both tables");
}
