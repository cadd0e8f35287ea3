#include "evaluate.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "environment.h"
#include "ogive.h"
#include "stack.h"

// Elements converted at a time: one of vec's blocks, or as many as suit a small stack.
enum { BLOCK = 960, FEW = 16 };

static ptrdiff_t kernel_size(const struct function *f) { return f->float32 ? sizeof(float) : sizeof(double); }

static struct operand advance(struct operand x, ptrdiff_t elements) {
    x.data += elements * x.step;
    return x;
}

// Calls the array form, on aligned operands of the kernel's type.
static int call(const struct function *f, ptrdiff_t n, const struct operand *x) {
#define COLUMN(type) type *, ptrdiff_t
#define OPERAND(type, i) (type *)x[i].data, x[i].step / (ptrdiff_t)sizeof(type)
#define IN COLUMN(const double)
#define ARG(i) OPERAND(const double, i)
#define ARRAY_FORM(...) ((int (*)(size_t, __VA_ARGS__))f->array)
    if (f->float32) return ARRAY_FORM(COLUMN(float), COLUMN(const float))(n, OPERAND(float, 1), OPERAND(const float, 0));
    switch (f->arity) {
    case 1: return ARRAY_FORM(COLUMN(double), IN)(n, OPERAND(double, 1), ARG(0));
    case 2: return ARRAY_FORM(COLUMN(double), IN, IN)(n, OPERAND(double, 2), ARG(0), ARG(1));
    case 3: return ARRAY_FORM(COLUMN(double), IN, IN, IN)(n, OPERAND(double, 3), ARG(0), ARG(1), ARG(2));
    default: return ARRAY_FORM(COLUMN(double), IN, IN, IN, IN)(n, OPERAND(double, 4), ARG(0), ARG(1), ARG(2), ARG(3));
    }
}

static inline void copy_elements(struct operand to, struct operand from, ptrdiff_t n) {
    for (ptrdiff_t i = 0; i < n; i++) {
        float narrow;
        double wide;
        if (from.size == sizeof narrow) {
            memcpy(&narrow, from.data + i * from.step, sizeof narrow);
            wide = narrow;
        } else {
            memcpy(&wide, from.data + i * from.step, sizeof wide);
            narrow = (float)wide;
        }
        if (to.size == sizeof narrow)
            memcpy(to.data + i * to.step, &narrow, sizeof narrow);
        else
            memcpy(to.data + i * to.step, &wide, sizeof wide);
    }
}

static bool is_packed(struct operand x, ptrdiff_t size) { return x.size == size && x.step == size; }

static struct operand packed(void *data, ptrdiff_t size) { return (struct operand){data, size, size}; }

// The common cases pass constant steps, which lets the compiler vectorise them.
static void convert(struct operand to, struct operand from, ptrdiff_t n) {
    if (is_packed(to, sizeof(double)) && is_packed(from, sizeof(float)))
        copy_elements(packed(to.data, sizeof(double)), packed(from.data, sizeof(float)), n);
    else if (is_packed(to, sizeof(float)) && is_packed(from, sizeof(double)))
        copy_elements(packed(to.data, sizeof(float)), packed(from.data, sizeof(double)), n);
    else
        copy_elements(to, from, n);
}

// Goes through buffers, reading each block's inputs before writing its results.
static int call_in_blocks(const struct function *f, ptrdiff_t n, const struct operand *operands, ptrdiff_t block) {
    char *many = block > FEW && n > FEW ? malloc((size_t)(f->arity + 1) * (size_t)block * sizeof(double)) : NULL;
    _Alignas(double) char few[(MAX_ARITY + 1) * FEW * sizeof(double)];
    if (!many && block > FEW) block = FEW;
    struct operand buffers[MAX_ARITY + 1];
    for (int i = 0; i <= f->arity; i++)
        buffers[i] = packed((many ? many : few) + i * block * sizeof(double), kernel_size(f));

    // Rounding to float raises flags too, and NumPy would warn of them.
    environment callers = enter_default_environment();
    int status = OGIVE_OK;
    for (ptrdiff_t done = 0; done < n && status == OGIVE_OK; done += block) {
        ptrdiff_t count = n - done < block ? n - done : block;
        for (int i = 0; i < f->arity; i++) {
            bool broadcast = operands[i].step == 0;
            if (broadcast) buffers[i].step = 0;
            convert(buffers[i], advance(operands[i], done), broadcast ? 1 : count);
        }
        status = call(f, count, buffers);
        if (status == OGIVE_OK) convert(advance(operands[f->arity], done), buffers[f->arity], count);
    }
    restore_environment(callers);
    free(many);
    return status;
}

static uintptr_t lowest(struct operand x, ptrdiff_t n) { return (uintptr_t)advance(x, x.step < 0 ? n - 1 : 0).data; }

static uintptr_t beyond(struct operand x, ptrdiff_t n) {
    return (uintptr_t)advance(x, x.step < 0 ? 0 : n - 1).data + (uintptr_t)x.size;
}

// Reports whether a forward pass might read from `in` what it wrote to `out`.
static bool feeds(struct operand out, struct operand in, ptrdiff_t n) {
    if (n < 2 || beyond(in, n) <= lowest(out, n) || beyond(out, n) <= lowest(in, n)) return false;
    if (in.step != out.step || in.size != out.size || out.step == 0) return true;
    ptrdiff_t offset = (ptrdiff_t)((uintptr_t)in.data - (uintptr_t)out.data), gap = labs(offset % out.step);
    bool interleaved = gap >= out.size && labs(out.step) - gap >= out.size;
    bool behind = out.step > 0 ? offset < 0 : offset > 0;
    return behind && !interleaved;
}

static bool has_feedback(const struct function *f, ptrdiff_t n, const struct operand *operands) {
    for (int i = 0; i < f->arity; i++)
        if (feeds(operands[f->arity], operands[i], n)) return true;
    return false;
}

static bool library_accepts(const struct function *f, const struct operand *operands) {
    ptrdiff_t size = kernel_size(f);
    for (int i = 0; i <= f->arity; i++) {
        struct operand x = operands[i];
        if (x.size != size || (((uintptr_t)x.data | (uintptr_t)x.step) & (uintptr_t)(size - 1))) return false;
    }
    return operands[f->arity].step != 0;
}

struct evaluation {
    const struct function *f;
    ptrdiff_t n;
    const struct operand *operands;
    int status;
};

static void evaluate(void *evaluation) {
    struct evaluation *e = evaluation;
    if (has_feedback(e->f, e->n, e->operands))
        e->status = call_in_blocks(e->f, e->n, e->operands, 1);
    else if (library_accepts(e->f, e->operands))
        e->status = call(e->f, e->n, e->operands);
    else
        e->status = call_in_blocks(e->f, e->n, e->operands, BLOCK);
}

int evaluate_in_order(const struct function *f, ptrdiff_t n, const struct operand *operands) {
    struct evaluation e = {f, n, operands, OGIVE_OK};
    return run_with_enough_stack(evaluate, &e) ? e.status : OGIVE_ENOMEM;
}

int evaluate_at_once(const struct function *f, ptrdiff_t n, const struct operand *operands) {
    if (!has_feedback(f, n, operands)) return evaluate_in_order(f, n, operands);

    struct operand out = operands[f->arity], results = packed(malloc((size_t)(n * out.size)), out.size);
    if (!results.data) return OGIVE_ENOMEM;
    struct operand separate[MAX_ARITY + 1];
    memcpy(separate, operands, (size_t)f->arity * sizeof *operands);
    separate[f->arity] = results;
    int status = evaluate_in_order(f, n, separate);
    if (status == OGIVE_OK) convert(out, results, n);
    free(results.data);
    return status;
}
