// The extension module ogive._ufuncs: one numpy.ufunc for each name in the catalogue.

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include "evaluate.h"
#include "ogive.h"
#include "path.h"

// As in scipy.special, float32 comes first and float64 takes whatever it cannot hold.
// The last loop takes float64 and gives float32. Only a function of several inputs has it.
enum { FLOAT_LOOP, DOUBLE_LOOP, NARROWING_LOOP, LOOPS };

// What a ufunc points to for the life of the process.
struct loop_table {
    char types[LOOPS * (MAX_ARITY + 1)];
    void *data[LOOPS];
};

// NumPy may have released the GIL. It looks for an exception after the loop.
static void raise_failure(const struct function *f, int status) {
    PyGILState_STATE gil = PyGILState_Ensure();
    if (status == OGIVE_ENOMEM)
        PyErr_NoMemory();
    else
        PyErr_Format(PyExc_RuntimeError, "ogive.%s: %s", f->names[0], ogive_strerror(status));
    PyGILState_Release(gil);
}

static void run_loop(const struct function *f, char **args, npy_intp n, const npy_intp *steps, ptrdiff_t input_size,
                     ptrdiff_t output_size) {
    struct operand operands[MAX_ARITY + 1];
    for (int i = 0; i <= f->arity; i++)
        operands[i] = (struct operand){args[i], steps[i], i < f->arity ? input_size : output_size};
    int status = evaluate_in_order(f, n, operands);
    if (status != OGIVE_OK) raise_failure(f, status);
}

static void float_loop(char **args, const npy_intp *n, const npy_intp *steps, void *f) {
    run_loop(f, args, *n, steps, sizeof(float), sizeof(float));
}

static void double_loop(char **args, const npy_intp *n, const npy_intp *steps, void *data) {
    const struct function *f = data;
    run_loop(f, args, *n, steps, sizeof(double), f->float32 ? sizeof(float) : sizeof(double));
}

static void narrowing_loop(char **args, const npy_intp *n, const npy_intp *steps, void *f) {
    run_loop(f, args, *n, steps, sizeof(double), sizeof(float));
}

static PyUFuncGenericFunction loops[LOOPS] = {
    [FLOAT_LOOP] = float_loop, [DOUBLE_LOOP] = double_loop, [NARROWING_LOOP] = narrowing_loop};

// Returns how many loops f has.
static int describe_loops(struct loop_table *table, const struct function *f) {
    size_t width = (size_t)f->arity + 1;
    memset(table->types, NPY_FLOAT, sizeof table->types);
    memset(table->types + DOUBLE_LOOP * width, NPY_DOUBLE, f->float32 ? width - 1 : width);
    memset(table->types + NARROWING_LOOP * width, NPY_DOUBLE, width - 1);
    for (int i = 0; i < LOOPS; i++) table->data[i] = (void *)f;
    return f->arity > 1 ? LOOPS : NARROWING_LOOP;
}

// Reports whether an input is an integer or a bool that NumPy would pass to the float32 loop.
// NumPy remembers the choice for each set of types, so nothing but the type may count.
static bool has_small_integer(const PyUFuncObject *ufunc, PyArrayObject **operands) {
    for (int i = 0; i < ufunc->nin; i++) {
        PyArrayObject *x = operands[i];
        if (x && (PyArray_ISBOOL(x) || PyArray_ISINTEGER(x)) && (size_t)PyArray_ITEMSIZE(x) < sizeof(float)) return true;
    }
    return false;
}

// Reports whether float32 may be too narrow for an input. NumPy overlooks that in a scalar beside an array.
static bool has_wide_input(const PyUFuncObject *ufunc, PyArrayObject **operands) {
    for (int i = 0; i < ufunc->nin; i++)
        if (operands[i] && !PyArray_CanCastSafely(PyArray_TYPE(operands[i]), NPY_FLOAT)) return true;
    return false;
}

static bool names_an_input_type(const PyUFuncObject *ufunc, PyObject *requested) {
    for (int i = 0; requested && i < ufunc->nin; i++)
        if (!PyTuple_Check(requested) || PyTuple_GET_SIZE(requested) <= i || PyTuple_GET_ITEM(requested, i) != Py_None)
            return true;
    return false;
}

static void widen_first(int count, PyArray_Descr **types) {
    for (int i = 0; i < count; i++) {
        Py_DECREF(types[i]);
        types[i] = PyArray_DescrFromType(NPY_DOUBLE);
    }
}

// Chooses as NumPy does, but integers get float64, and no input is rounded to float32,
// unless the caller asked for a type.
static int resolve_types(PyUFuncObject *ufunc, NPY_CASTING casting, PyArrayObject **operands, PyObject *requested,
                         PyArray_Descr **types) {
    int result = PyUFunc_DefaultTypeResolver(ufunc, casting, operands, requested, types);
    if (result < 0) return result;
    if (!requested && has_small_integer(ufunc, operands))
        widen_first(ufunc->nargs, types);
    else if (ufunc->ntypes > NARROWING_LOOP && !names_an_input_type(ufunc, requested) && has_wide_input(ufunc, operands))
        widen_first(ufunc->nin, types);
    return 0;
}

// Takes over the reference to value, which is NULL if making it failed.
static int put(PyObject *dict, const char *key, PyObject *value) {
    int result = value ? PyDict_SetItemString(dict, key, value) : -1;
    Py_XDECREF(value);
    return result;
}

static int append(PyObject *list, const char *text) {
    PyObject *item = PyUnicode_FromString(text);
    int result = item ? PyList_Append(list, item) : -1;
    Py_XDECREF(item);
    return result;
}

static int add_ufuncs(PyObject *globals) {
    struct loop_table *tables = PyMem_RawCalloc(function_count, sizeof *tables);
    if (!tables) {
        PyErr_NoMemory();
        return -1;
    }
    PyObject *all = PyList_New(0);
    if (put(globals, "__all__", all) < 0) return -1;
    for (size_t i = 0; i < function_count; i++) {
        const struct function *f = &functions[i];
        int count = describe_loops(&tables[i], f);
        for (const char *const *name = f->names; *name; name++) {
            PyObject *ufunc = PyUFunc_FromFuncAndData(loops, tables[i].data, tables[i].types, count, f->arity, 1,
                                                      PyUFunc_None, *name, f->doc, 0);
            if (ufunc && !f->float32) ((PyUFuncObject *)ufunc)->type_resolver = resolve_types;
            if (put(globals, *name, ufunc) < 0 || append(all, *name) < 0) return -1;
        }
    }
    return 0;
}

// Takes over the reference to key, which is NULL if making it failed.
static int put_address(PyObject *symbols, PyObject *key, const void *address) {
    PyObject *value = key ? PyLong_FromVoidPtr((void *)address) : NULL;
    int result = value ? PyDict_SetItem(symbols, key, value) : -1;
    Py_XDECREF(key);
    Py_XDECREF(value);
    return result;
}

// Adds the addresses that ogive/_numba.py links its code to.
static int add_numba_symbols(PyObject *globals) {
    PyObject *symbols = PyDict_New();
    if (put(globals, "_numba_symbols", symbols) < 0 ||
        put_address(symbols, PyUnicode_FromString("evaluate_at_once"), evaluate_at_once) < 0)
        return -1;
    for (const struct function *f = functions; f < functions + function_count; f++)
        for (const char *const *name = f->names; *name; name++)
            if (put_address(symbols, PyUnicode_FromFormat("%s_function", *name), f) < 0 ||
                put_address(symbols, PyUnicode_FromFormat("%s_scalar", *name), f->scalar) < 0)
                return -1;
    return 0;
}

static int initialise(PyObject *module) {
    if (_import_array() < 0 || _import_umath() < 0) return -1;
    if (PyModule_AddStringConstant(module, "__version__", PACKAGE_VERSION) < 0) return -1;
    PyObject *globals = PyModule_GetDict(module);
    return add_ufuncs(globals) < 0 ? -1 : add_numba_symbols(globals);
}

// Every path gives the same bits, so a test has no other way to tell which one runs.
static PyObject *active_path(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    static const char *const names[] = {
        [genericPath] = "generic", [avx2Path] = "avx2", [avx512Path] = "avx512", [neonPath] = "neon"};
    return PyUnicode_FromString(names[activePath()]);
}

static PyMethodDef methods[] = {
    {"_active_path", active_path, METH_NOARGS, "Names the kernels that this process runs."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef_Slot slots[] = {
    {Py_mod_exec, (void *)initialise},
#ifdef Py_mod_gil
    // Nothing here changes after the import.
    {Py_mod_gil, Py_MOD_GIL_NOT_USED},
#endif
    {0, NULL},
};

static PyModuleDef definition = {
    PyModuleDef_HEAD_INIT,
    .m_name = "ogive._ufuncs",
    .m_doc = "Ogive's functions as NumPy ufuncs.",
    .m_methods = methods,
    .m_slots = slots,
};

PyMODINIT_FUNC PyInit__ufuncs(void) { return PyModuleDef_Init(&definition); }
