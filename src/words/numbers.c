#include "words/numbers.h"

const char *scalar_text(job *work, scalar z, scalar expected)
{
    const double size = fmax(cabs(z), 1e-3 * cabs(expected)),
                 change = z == expected ? 1 : cabs(z - expected) / size;
    const int digits = (int)fmin(12, fmax(4, 3 - log10(change)));
    const double visible = 5 * pow(10, -digits) * size;
    const double real = fabs(creal(z)) > visible ? creal(z) : 0,
                 imaginary = fabs(cimag(z)) > visible ? cimag(z) : 0;
    if (real != 0 && imaginary != 0) {
        return job_print(work, "%.*g%+.*gi", digits, real, digits, imaginary);
    }
    const double part = real + imaginary, denominator = rint(1 / fabs(part));
    const char *sign = part < 0 ? "-" : "", *unit = imaginary != 0 ? "i" : "";
    const bool is_simple = denominator <= 16 && fabs(fabs(part) - 1 / denominator) <= visible;
    if (is_simple && denominator == 1 && imaginary != 0) {
        return job_print(work, "%si", sign);
    }
    return job_print(
        work, "%.*g%s%s", digits, part, unit,
        is_simple && denominator > 1
            ? job_print(work, " (%s%s/%.0f)", sign, imaginary != 0 ? "i" : "1", denominator)
            : "");
}

const char *percent_text(job *work, double fraction)
{
    const double percent = fmin(100 * fraction, DBL_MAX);
    return job_print(work, percent >= 10 && percent < 1e6 ? "%.0f%%" : "%.2g%%", percent);
}
