/* JUnit XML, the HTML page, and a user's text in every format. */
#include "support.h"

#include <stdio.h>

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
