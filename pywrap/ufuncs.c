/* NumPy ufuncs over the routines of routines.f90, and the short way to their loop and to f2py.
 *
 * Every operand is a double; a tail is its letter's code. A bad element gives NaN and is counted.
 */
#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <Python.h>
#include <fenv.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>
#include <stdbool.h>

int ta_py_find(int length, const char *name, bool *spreads, bool *rescaled);
int ta_py_values(int number, int n, const int lengths[8], const double *tail, const double *x,
                 const double *y, const double *z, const double *w, const double *loc,
                 const double *scale, const double *table, double *first, double *second,
                 double *third);
void ta_py_faults(int number, int n, const double *tail, const double *x, const double *y,
                  const double *z, const double *w, const double *scale, double *faults);

/* Fortran's operands are tail, x, y, z, w, loc and scale, and then three results. */
enum { INPUTS = 7, OPERANDS = 10, STAGE = 512, SHORT = 1 << 14, MOST_AXES = 8 };
enum { DENSE = sizeof(double) }; /* the stride of a contiguous operand */

typedef struct {
    int number, inputs, outputs;
    int place[OPERANDS]; /* of each of the ufunc's operands among Fortran's */
    bool spreads, gives_faults;
    PyUFuncGenericFunction loop;
    void *self;
    char types[OPERANDS], name[];
} Routine;

/* What passes between the loop and its caller. With no table, Fortran may build one. */
typedef struct {
    const double *table;
    int table_length;
    bool failed;
} Context;

/* The kernels compute both sides of a choice, so the flags that they raise mean nothing. */
enum { FLAGS = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW | FE_UNDERFLOW };

static void restore_flags(int before)
{
    const int raised = fetestexcept(FLAGS) & ~before;
    if (raised) feclearexcept(raised);
}

static void copy(int n, const void *from, npy_intp from_step, void *to, npy_intp to_step)
{
#pragma GCC unroll 8
    for (int i = 0; i < n; i++) {
        memcpy((char *)to + i * to_step, (const char *)from + i * from_step, DENSE);
    }
}

/* What stands for an operand that a routine lacks. */
static double ones[STAGE];

/* Fortran takes contiguous operands where they lie. The others are copied, a stage at a time. */
static void run(const Routine *r, Context *context, char **args, npy_intp size,
                const npy_intp *strides)
{
    static _Thread_local double stages[OPERANDS][STAGE];
    const int flags = fetestexcept(FLAGS);
    const int count = r->inputs + r->outputs;
    npy_intp most = 1 << 30;
    bool single[OPERANDS], staged[OPERANDS];
    for (int i = 0; i < count; i++) {
        const int k = r->place[i];
        /* A table is for many x and one of all else, whatever strides NumPy's buffers give them. */
        const bool one = context->table_length ? k != 1 : strides[i] == 0 && r->spreads;
        single[i] = size == 1 || (k < INPUTS && one);
        /* Many tails are always staged, since Fortran makes letters of them on its stack. */
        staged[i] = !single[i] && (strides[i] != DENSE || k == 0);
        if (staged[i]) most = STAGE;
    }
    /* Some routines take no single element in place of n, and so need all their operands. */
    if (!r->spreads && size > 1) most = STAGE;
    for (npy_intp done = 0; done < size; done += most) {
        const int n = (int)(size - done < most ? size - done : most);
        int lengths[OPERANDS] = {1, 1, 1, 1, 1, 1, 1};
        double *a[OPERANDS];
        for (int k = 0; k < OPERANDS; k++) a[k] = ones;
        for (int i = 0; i < count; i++) {
            const int k = r->place[i];
            char *const start = args[i] + done * strides[i];
            a[k] = staged[i] ? stages[k] : (double *)start;
            lengths[k] = single[i] ? 1 : n;
            if (k < INPUTS && staged[i]) copy(n, start, strides[i], a[k], DENSE);
        }
        lengths[INPUTS] = context->table_length;
        if (r->gives_faults) {
            ta_py_faults(r->number, n, a[0], a[1], a[2], a[3], a[4], a[6], a[7]);
        } else if (ta_py_values(r->number, n, lengths, a[0], a[1], a[2], a[3], a[4], a[5], a[6],
                                context->table, a[7], a[8], a[9])) {
            context->failed = true;
        }
        for (int i = r->inputs; i < count; i++) {
            if (staged[i]) copy(n, a[r->place[i]], DENSE, args[i] + done * strides[i], strides[i]);
        }
    }
    restore_flags(flags);
}

static _Thread_local Context of_thread;

static void loop(char **args, const npy_intp *size, const npy_intp *strides, void *routine)
{
    run(routine, &of_thread, args, *size, strides);
}

/* ufunc(name, has_tail, inputs, outputs) -> (number, ufunc). With no outputs, it gives IFAIL. */
static PyObject *make_ufunc(PyObject *Py_UNUSED(module), PyObject *args)
{
    const char *name;
    int has_tail, inputs, outputs;
    if (!PyArg_ParseTuple(args, "spii", &name, &has_tail, &inputs, &outputs)) return NULL;
    bool spreads, rescaled;
    const int length = (int)strlen(name), number = ta_py_find(length, name, &spreads, &rescaled);
    if (number == 0) return PyErr_Format(PyExc_LookupError, "Fortran has no routine %s", name);

    Routine *const r = PyArray_malloc(sizeof(Routine) + (size_t)length + 1);
    if (!r) return PyErr_NoMemory();
    *r = (Routine){number, inputs, outputs + !outputs, {0}, spreads && outputs, !outputs, loop, r,
                   {0}};
    for (int i = 0; i < inputs + r->outputs; i++) {
        r->place[i] = i < inputs - 2 * rescaled ? i + !has_tail : i - inputs + INPUTS;
    }
    memset(r->types, NPY_DOUBLE, OPERANDS);
    strcpy(r->name, name);
    PyObject *const ufunc = PyUFunc_FromFuncAndData(&r->loop, &r->self, r->types, 1, inputs,
                                                    r->outputs, PyUFunc_None, r->name, NULL, 0);
    if (ufunc) ((PyUFuncObject *)ufunc)->ptr = r; /* which NumPy frees with the ufunc */
    return Py_BuildValue("iN", number, ufunc);
}

/* fill(table, ufunc, *operands, **options) -> whether any element was bad */
static PyObject *fill(PyObject *Py_UNUSED(module), PyObject *const *args, Py_ssize_t count,
                      PyObject *keywords)
{
    PyArrayObject *const table = (PyArrayObject *)args[0];
    const Context outer = of_thread;
    of_thread = (Context){PyArray_DATA(table), (int)PyArray_SIZE(table), false};
    PyObject *result = PyObject_Vectorcall(args[1], args + 2, (size_t)count - 2, keywords);
    if (result) Py_SETREF(result, PyBool_FromLong(of_thread.failed));
    of_thread = outer;
    return result;
}

/* The short way gives NULL, perhaps with an error set, for whatever it does not serve. */

/* A tail's code, a float or an array of reals. A subclass may override ufuncs, so it is none. */
static PyObject *plain(PyObject *value, PyObject *tail_code)
{
    if (tail_code != Py_None) {
        if (!PyUnicode_Check(value)) return NULL;
        if (PyUnicode_IS_ASCII(value) && PyUnicode_GET_LENGTH(value) == 1) {
            return PyLong_FromLong(PyUnicode_READ_CHAR(value, 0));
        }
        return PyObject_CallOneArg(tail_code, value);
    }
    /* A long double may be too small for a double, which the long way looks into. */
    if (PyFloat_CheckExact(value) || PyLong_CheckExact(value) || PyBool_Check(value)
        || ((PyArray_IsScalar(value, Floating) || PyArray_IsScalar(value, Bool)
             || (PyArray_IsScalar(value, Integer) && !PyArray_IsScalar(value, Timedelta)))
            && PyArray_CheckAnyScalarExact(value) && !PyArray_IsScalar(value, LongDouble))) {
        return PyNumber_Float(value);
    }
    const bool listed = PyList_CheckExact(value) || PyTuple_CheckExact(value);
    if (listed ? Py_SIZE(value) > SHORT : !PyArray_CheckExact(value)) return NULL;
    PyObject *array = listed ? PyArray_FROM_O(value) : Py_NewRef(value);
    if (array && !strchr("biuf", PyArray_DESCR((PyArrayObject *)array)->kind)) Py_CLEAR(array);
    if (array && PyArray_TYPE((PyArrayObject *)array) == NPY_LONGDOUBLE) Py_CLEAR(array);
    /* The rows of a list may have had masks or units. */
    if (array && listed && PyArray_NDIM((PyArrayObject *)array) > 1) Py_CLEAR(array);
    if (array && PyArray_NDIM((PyArrayObject *)array) == 0) Py_SETREF(array, PyNumber_Float(array));
    return array;
}

/* f2py's wrapper gives a float, or else a tuple that ends with IFAIL. */
static PyObject *by_wrapper(PyObject *wrapper, const Routine *r, PyObject **values, bool with_ifail)
{
    const int flags = fetestexcept(FLAGS);
    PyObject *const all = PyObject_Vectorcall(wrapper, values, (size_t)r->inputs, NULL);
    restore_flags(flags);
    if (!all) return NULL;
    PyObject *result = NULL;
    if (PyFloat_CheckExact(all)) {
        bool sound = !isnan(PyFloat_AS_DOUBLE(all));
        for (int i = 0; i < r->inputs && !sound; i++) sound = isnan(PyFloat_AS_DOUBLE(values[i]));
        if (sound) result = Py_NewRef(all);
    } else if (PyObject_Not(PyTuple_GET_ITEM(all, r->outputs))) {
        const int size = r->outputs + with_ifail;
        result = size == 1 ? Py_NewRef(PyTuple_GET_ITEM(all, 0)) : PyTuple_GetSlice(all, 0, size);
    }
    Py_DECREF(all);
    return result;
}

/* NumPy takes 1 us to reach the loop. Here an array that does not fit it is replaced by a copy. */
static PyObject *by_loop(const Routine *r, PyObject **values, bool with_ifail)
{
    npy_intp axes[MOST_AXES], *shape = axes + MOST_AXES, strides[OPERANDS] = {0};
    double size = 1, singles[OPERANDS];
    for (int i = 0; i < r->inputs; i++) {
        PyArrayObject *const array = (PyArrayObject *)values[i];
        const int rank = PyArray_CheckExact(array) ? PyArray_NDIM(array) : 0;
        if (rank > MOST_AXES) return NULL;
        while (shape > axes + MOST_AXES - rank) *--shape = 1;
        for (int k = 0; k < rank; k++) {
            npy_intp *const length = axes + MOST_AXES - rank + k;
            if (*length == 1) size *= (double)(*length = PyArray_DIM(array, k));
        }
    }
    if (size > SHORT || size == 0) return NULL;
    const int rank = (int)(axes + MOST_AXES - shape), count = r->outputs + with_ifail;

    char *operands[OPERANDS];
    for (int i = 0; i < OPERANDS; i++) operands[i] = (char *)&singles[i];
    for (int i = 0; i < r->inputs; i++) {
        PyArrayObject *array = (PyArrayObject *)values[i];
        if (!PyArray_CheckExact(array)) {
            singles[i] = PyFloat_AsDouble(values[i]);
            continue;
        }
        const bool single = PyArray_SIZE(array) == 1;
        const bool fits = single || (PyArray_NDIM(array) == rank
                                     && PyArray_CompareLists(PyArray_DIMS(array), shape, rank));
        if (!fits || PyArray_TYPE(array) != NPY_DOUBLE || !PyArray_ISCARRAY_RO(array)) {
            PyObject *copy = PyArray_SimpleNew(single ? 0 : rank, shape, NPY_DOUBLE);
            if (copy && PyArray_CopyInto((PyArrayObject *)copy, array) < 0) Py_CLEAR(copy);
            if (!copy) return NULL;
            Py_SETREF(values[i], copy);
        }
        operands[i] = PyArray_DATA((PyArrayObject *)values[i]);
        strides[i] = single ? 0 : DENSE;
    }

    PyObject *results = PyTuple_New(count);
    for (int k = 0; results && rank && k < count; k++) {
        PyObject *const array = k < r->outputs ? PyArray_SimpleNew(rank, shape, NPY_DOUBLE)
                                               : PyArray_ZEROS(rank, shape, NPY_INT, false);
        PyTuple_SET_ITEM(results, k, array);
        if (!array) Py_CLEAR(results);
        if (!array || k == r->outputs) break;
        operands[r->inputs + k] = PyArray_DATA((PyArrayObject *)array);
        strides[r->inputs + k] = DENSE;
    }
    if (!results) return NULL;
    Context context = {NULL, 0, false};
    NPY_BEGIN_THREADS_DEF;
    NPY_BEGIN_THREADS_THRESHOLDED(size);
    run(r, &context, operands, (npy_intp)size, strides);
    NPY_END_THREADS;
    for (int k = 0; !rank && k < count; k++) {
        PyTuple_SET_ITEM(results, k, PyFloat_FromDouble(singles[r->inputs + k]));
    }
    if (context.failed || PyErr_Occurred()) Py_CLEAR(results);
    if (results && count == 1) Py_SETREF(results, Py_NewRef(PyTuple_GET_ITEM(results, 0)));
    return results;
}

/* Moves a result to out, if that is an array of the same kind and shape. */
static PyObject *moved(PyObject *result, PyObject *out)
{
    PyArrayObject *const from = (PyArrayObject *)result, *const to = (PyArrayObject *)out;
    const bool done = PyArray_CheckExact(from) && PyArray_CheckExact(to) && PyArray_ISFLOAT(to)
                      && PyArray_SAMESHAPE(from, to) && PyArray_CopyInto(to, from) == 0;
    Py_DECREF(result);
    return done ? Py_NewRef(out) : NULL;
}

/* Python would take longer to sort the arguments than most routines take to run. This serves plain
 * scalars and short plain arrays. Anything else, and anything that goes wrong, goes the long way.
 */
static PyObject *call(PyObject *ways, PyObject *const *args, Py_ssize_t count)
{
    enum { LONG_WAY, WRAPPER, UFUNC, TAIL_CODE };
    enum { IFAIL, OUT, WHERE, WORKERS, VALUES };
    PyObject *const *const way = PySequence_Fast_ITEMS(ways);
    const Routine *const r = ((PyUFuncObject *)way[UFUNC])->ptr;
    const long workers = PyLong_CheckExact(args[WORKERS]) ? PyLong_AsLong(args[WORKERS]) : 0;
    const bool with_ifail = args[IFAIL] != Py_None;
    PyObject *values[INPUTS], *result = NULL;
    bool by_f2py = way[WRAPPER] != Py_None;
    int n = 0;
    if ((workers >= 1 || (workers == -1 && !PyErr_Occurred())) && args[WHERE] == Py_True
        && (!with_ifail || PyLong_Check(args[IFAIL]))) {
        for (; n < r->inputs; n++) {
            values[n] = plain(args[VALUES + n], n ? Py_None : way[TAIL_CODE]);
            if (!values[n]) break;
            by_f2py = by_f2py && !PyArray_CheckExact(values[n]);
        }
    }
    if (n == r->inputs) {
        result = by_f2py ? by_wrapper(way[WRAPPER], r, values, with_ifail)
                         : by_loop(r, values, with_ifail);
    }
    while (n > 0) Py_DECREF(values[--n]);
    if (result && args[OUT] != Py_None) result = moved(result, args[OUT]);
    if (result || (PyErr_Occurred() && !PyErr_ExceptionMatches(PyExc_Exception))) return result;
    PyErr_Clear();
    return PyObject_Vectorcall(way[LONG_WAY], args, (size_t)count, NULL);
}

/* caller(long_way, wrapper, ufunc, tail_code) -> call(ifail, out, where, workers, *values) */
static PyObject *make_caller(PyObject *Py_UNUSED(module), PyObject *ways)
{
    static PyMethodDef method = {"call", (PyCFunction)(void (*)(void))call, METH_FASTCALL, NULL};
    return PyCFunction_New(&method, ways);
}

int ta_add_ufuncs(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"ufunc", make_ufunc, METH_VARARGS, NULL},
        {"fill", (PyCFunction)(void (*)(void))fill, METH_FASTCALL | METH_KEYWORDS, NULL},
        {"caller", make_caller, METH_VARARGS, NULL},
        {NULL, NULL, 0, NULL},
    };
    for (int i = 0; i < STAGE; i++) ones[i] = 1;
    if (_import_array() < 0 || _import_umath() < 0) return -1;
    return PyModule_AddFunctions(module, functions);
}
