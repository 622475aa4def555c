/* The public results: what was measured and found, put into words and made to outlive the job. */
#include "words/results.h"

#include "verdict/true_kernel.h"
#include "words/assumed.h"
#include "words/compose.h"
#include "words/messages.h"

#include <string.h>

struct singver_finding {
    finding data;
    const char *names[MOST_NUMBERS];
};

/* The public struct cannot grow, so it is the first member of one that can. */
typedef struct {
    singver_verdict verdict;
    const singver_finding *findings;
    const accuracy_summary *summaries; /* NULL without a wavenumber */
} full_verdict;

static const singver_options default_options = {0};

static const char *kept_text(job *work, const char *text)
{
    return text == NULL ? NULL : job_keep(work, job_print(work, "%s", text));
}

static void *kept_copy(job *work, const void *items, size_t count, size_t size)
{
    void *copy = job_keep(work, job_allocate(work, count, size));
    return count == 0 ? copy : memcpy(copy, items, count * size);
}

static singver_measures kept_measures(job *work, singver_measures measures,
                                      const suspect_list *list)
{
    measures.suspect_count = list->count;
    measures.suspects = kept_copy(work, list->items, list->count, sizeof *list->items);
    measures.singular_values = measures.singular_value_count == 0
                                   ? NULL
                                   : kept_copy(work, measures.singular_values,
                                               measures.singular_value_count, sizeof(double));
    measures.name = kept_text(work, measures.name);
    measures.precision = kept_text(work, measures.precision);
    job_keep(work, measures.triangle_error);
    return measures;
}

static const char *const *kept_sentences(job *work, const judgment *judged)
{
    const char **sentences = job_keep(work, NEW(work, const char *, judged->found.count));
    for (size_t k = 0; k < judged->found.count; k++) {
        sentences[k] = kept_text(work, compose(work, judged, &judged->found.items[k]));
    }
    return sentences;
}

static const singver_finding *kept_findings(job *work, findings found)
{
    singver_finding *kept = job_keep(work, NEW(work, singver_finding, found.count));
    for (size_t k = 0; k < found.count; k++) {
        kept[k].data = found.items[k];
        for (size_t index = 0; index < MOST_NUMBERS; index++) {
            kept[k].names[index] = job_keep(work, number_name(work, found.items[k].code, index));
        }
    }
    return kept;
}

/* The keyword accuses, so a doubt has none. */
static const char *keyword_of(const finding *first)
{
    return first->code >= BY_ONE_ENTRY && first->weight == SINGVER_FAULT
               ? message_for(first->code)->code
               : NULL;
}

/* Advice comes from the level that leads.  Of the remarks, only a factor can spoil a pass. */
static const char *advice_for(job *work, const judgment *judged)
{
    const findings found = judged->found;
    for (const finding *item = found.items; item < found.items + found.count; item++) {
        const bool decides = item->weight == heaviest(found) &&
                             (item->weight > SINGVER_REMARK || item->code == UNUSUAL_FACTOR);
        if (judged->surveys != NULL && item->level != found.items->level) {
            continue;
        }
        if (decides && message_for(item->code)->advice != NULL) {
            return kept_text(work, compose_advice(work, judged, item));
        }
        if (keyword_of(item) != NULL) {
            break;
        }
    }
    return general_advice(judged->outcome, judged->surveys != NULL ? TRUE_KERNEL_ROUTE
                                           : judged->maps != NULL  ? MANUFACTURED_ROUTE
                                                                   : MESHLESS_ROUTE);
}

static const accuracy_summary *kept_summaries(job *work, const judgment *judged)
{
    accuracy_summary *kept = judged->surveys == NULL
                                 ? NULL
                                 : job_keep(work, NEW(work, accuracy_summary, judged->all.count));
    for (size_t k = 0; k < judged->all.count && kept != NULL; k++) {
        kept[k] = judged->surveys[k].brief;
    }
    return kept;
}

singver_verdict *deliver_judgment(job *work, judgment judged)
{
    const size_t count = judged.all.count;
    singver_measures *measures = job_keep(work, NEW(work, singver_measures, count));
    for (size_t k = 0; k < count; k++) {
        measures[k] = kept_measures(work, judged.all.levels[k].measures, &judged.suspects[k]);
    }
    full_verdict *result = NEW(work, full_verdict, 1);
    result->verdict = (singver_verdict){.outcome = judged.outcome,
                                        .reason_count = judged.found.count,
                                        .reasons = kept_sentences(work, &judged),
                                        .diagnosis = keyword_of(judged.found.items),
                                        .advice = advice_for(work, &judged),
                                        .expected_order = judged.all.order,
                                        .level_count = count,
                                        .levels = measures};
    result->findings = kept_findings(work, judged.found);
    result->summaries = kept_summaries(work, &judged);
    return job_deliver(work, result);
}

/* With nothing to judge, a defect in the data is simply bad input. */
static void refuse_defect(job *work, measured_level level)
{
    level.measures.name = "";
    const judgment judged = {.all = {.count = 1, .levels = &level},
                             .found = judge_data(work, &level, 0)};
    if (judged.found.count > 0) {
        const char *sentence = compose(work, &judged, judged.found.items);
        job_fail(work, SINGVER_BAD_INPUT, "%.*s", (int)strlen(sentence) - 1, sentence);
    }
}

static singver_solution *deliver_solution(job *work, const singver_level *given,
                                          const singver_options *options)
{
    measured_level level = open_alone(work, given, options);
    refuse_defect(work, level);
    measure_alone(work, &level, options);
    const judgment judged = with_assumptions(work,
                                             (judgment){.all = {.count = 1, .levels = &level},
                                                        .found = remark_on_solution(work, &level)},
                                             given);
    const dense closest = dense_sum(work, level.system.exact, 1, level.closest.error);
    job_keep(work, closest.data);
    singver_solution *result = NEW(work, singver_solution, 1);
    *result =
        (singver_solution){.measures = kept_measures(work, level.measures, &level.suspects.list),
                           .solution = job_keep(work, operator_of_dense(work, closest)),
                           .remark_count = judged.found.count,
                           .remarks = kept_sentences(work, &judged)};
    return job_deliver(work, result);
}

static job *reporting_job(const singver_options *options, singver_error *error)
{
    job *work = job_new(error);
    if (work != NULL && options != NULL) {
        work->progress = options->progress;
        work->progress_context = options->progress_context;
    }
    return work;
}

singver_status singver_verify(singver_verdict **verdict, const singver_level *levels,
                              size_t level_count, const singver_options *options,
                              singver_error *error)
{
    job *const work = reporting_job(options, error);
    *verdict = NULL;
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            const judgment judged = judge_ladder(work, levels, level_count,
                                                 options != NULL ? options : &default_options);
            *verdict = deliver_judgment(work, with_assumptions(work, judged, levels));
        }
    }
    return job_end(work);
}

singver_status singver_verify_equation(singver_verdict **verdict, const singver_level *levels,
                                       size_t level_count, const singver_equation *equation,
                                       const singver_options *options, singver_error *error)
{
    job *const work = reporting_job(options, error);
    *verdict = NULL;
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            const judgment judged = judge_true_kernel(work, levels, level_count, equation);
            *verdict = deliver_judgment(work, with_assumptions(work, judged, levels));
        }
    }
    return job_end(work);
}

singver_status singver_solve(singver_solution **solution, const singver_level *level,
                             const singver_options *options, singver_error *error)
{
    job *const work = reporting_job(options, error);
    *solution = NULL;
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            *solution = deliver_solution(work, level, options != NULL ? options : &default_options);
        }
    }
    return job_end(work);
}

void singver_verdict_free(singver_verdict *verdict)
{
    job_free_result(verdict);
}

void singver_solution_free(singver_solution *solution)
{
    job_free_result(solution);
}

const accuracy_summary *verdict_summaries(const singver_verdict *verdict)
{
    return ((const full_verdict *)verdict)->summaries;
}

/* NULL if the verdict has no such level (from 1), or is not of the true kernel. */
static const accuracy_summary *summary_at(const singver_verdict *verdict, size_t level)
{
    const accuracy_summary *summaries = verdict_summaries(verdict);
    return summaries == NULL || level == 0 || level > verdict->level_count ? NULL
                                                                           : &summaries[level - 1];
}

double singver_verdict_accuracy(const singver_verdict *verdict, size_t level, singver_class kind)
{
    const accuracy_summary *summary = summary_at(verdict, level);
    return summary != NULL && (size_t)kind < SINGVER_CLASS_COUNT ? summary->error[kind] : NAN;
}

double singver_verdict_answer(const singver_verdict *verdict, size_t level, singver_answer kind)
{
    const accuracy_summary *summary = summary_at(verdict, level);
    return summary != NULL && (size_t)kind < SINGVER_ANSWER_COUNT ? summary->answer[kind] : NAN;
}

const singver_finding *singver_verdict_finding(const singver_verdict *verdict, size_t index)
{
    return index == 0 || index > verdict->reason_count
               ? NULL
               : &((const full_verdict *)verdict)->findings[index - 1];
}

const char *singver_finding_code(const singver_finding *item)
{
    return message_for(item->data.code)->code;
}

singver_weight singver_finding_weight(const singver_finding *item)
{
    return item->data.weight;
}

size_t singver_finding_level(const singver_finding *item)
{
    return item->data.level == NO_LEVEL ? 0 : item->data.level + 1;
}

const char *singver_finding_metric(const singver_finding *item)
{
    if (item->data.code >= ACCURATE && item->data.code <= LEVELS_OFF) {
        return singver_class_name((singver_class)item->data.metric);
    }
    if (item->data.code < CONVERGES || item->data.code > OBSCURED) {
        return NULL;
    }
    return item->data.metric == SINGVER_METRIC_COUNT
               ? "rhs"
               : singver_metric_name((singver_metric)item->data.metric);
}

const char *singver_finding_number(const singver_finding *item, size_t index, double *value)
{
    if (index == 0 || index > MOST_NUMBERS || item->names[index - 1] == NULL) {
        return NULL;
    }
    *value = item->data.numbers[index - 1];
    return item->names[index - 1];
}

const char *singver_metric_name(singver_metric metric)
{
    static const char *const names[] = {"truncation", "discretization", "residual",
                                        "left_out",   "asymmetry",      "entry_error"};
    return (size_t)metric < SINGVER_METRIC_COUNT ? names[metric] : "unknown";
}

const char *singver_class_name(singver_class kind)
{
    static const char *const names[] = {"self", "edge", "vertex", "apart"};
    return (size_t)kind < SINGVER_CLASS_COUNT ? names[kind] : "unknown";
}

const char *singver_answer_name(singver_answer kind)
{
    static const char *const names[] = {"current", "cross_section", "radiating", "loops", "far"};
    return (size_t)kind < SINGVER_ANSWER_COUNT ? names[kind] : "unknown";
}

const char *singver_outcome_name(singver_outcome outcome)
{
    return outcome == SINGVER_PASS ? "pass" : outcome == SINGVER_FAIL ? "fail" : "inconclusive";
}

const char *singver_weight_name(singver_weight weight)
{
    return weight == SINGVER_FAULT ? "fault" : weight == SINGVER_DOUBT ? "doubt" : "remark";
}
