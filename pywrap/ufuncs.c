/* NumPy ufuncs over the routines of routines.f90, and the short way to them and to f2py's wrappers.
 *
 * Every operand is a double; a tail is its letter's code. A bad element gives NaN and is counted.
 */
#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <Python.h>
#include <fenv.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>
#include <stdbool.h>

int ta_py_find(int length, const char *name, bool *spreads);
int ta_py_values(int number, int n, const int lengths[5], const double *tail, const double *x,
                 const double *y, const double *z, const double *table, double *first,
                 double *second, double *third);
void ta_py_faults(int number, int n, const double *tail, const double *x, const double *y,
                  const double *z, double *faults);

/* Fortran's operands are tail, x, y and z, and then three results. */
enum { INPUTS = 4, OPERANDS = 7, STAGE = 512, SHORT = 1 << 14 };

typedef struct {
    int number, first, inputs, outputs; /* first is the operand that the first input becomes */
    bool spreads, gives_faults;
    PyUFuncGenericFunction loop;
    void *self;
    char types[OPERANDS], name[];
} Routine;

/* What passes between a loop and its caller, on one thread. With no table, Fortran may build one. */
typedef struct {
    const double *table;
    int table_length;
    bool failed;
} Context;

static _Thread_local Context context;

/* The kernels compute both sides of a choice, so the flags that they raise mean nothing. */
enum { FLAGS = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW | FE_UNDERFLOW };

static void restore_flags(int before)
{
    const int raised = fetestexcept(FLAGS) & ~before;
    if (raised) feclearexcept(raised);
}

/* Fortran takes contiguous operands where they lie. The others are copied, a stage at a time. */
static void loop(char **args, const npy_intp *size, const npy_intp *strides, void *data)
{
    static _Thread_local double stages[OPERANDS][STAGE];
    static double absent = 1;
    const Routine *const r = data;
    const int flags = fetestexcept(FLAGS);
    char *start[OPERANDS];
    npy_intp step[OPERANDS], most = 1 << 30;
    bool single[OPERANDS], staged[OPERANDS];
    for (int k = 0; k < OPERANDS; k++) {
        const int i = k < INPUTS ? k - r->first : k - INPUTS + r->inputs;
        const bool given = i >= 0 && i < r->inputs + (k < INPUTS ? 0 : r->outputs);
        start[k] = given ? args[i] : (char *)&absent;
        step[k] = given ? strides[i] : 0;
        single[k] = *size == 1 || (k < INPUTS ? step[k] == 0 && r->spreads : !given);
        /* Many tails are always staged, since Fortran makes letters of them on its stack. */
        staged[k] = !single[k] && (step[k] != sizeof(double) || k == 0);
        if (staged[k]) most = STAGE;
    }
    for (npy_intp done = 0; done < *size; done += most) {
        const int n = (int)(*size - done < most ? *size - done : most);
        int lengths[INPUTS + 1] = {[INPUTS] = context.table_length};
        double *a[OPERANDS];
        for (int k = 0; k < OPERANDS; k++) {
            a[k] = staged[k] ? stages[k] : (double *)(start[k] + done * step[k]);
            if (k < INPUTS) lengths[k] = single[k] ? 1 : n;
            for (int i = 0; k < INPUTS && staged[k] && i < n; i++) {
                a[k][i] = *(double *)(start[k] + (done + i) * step[k]);
            }
        }
        if (r->gives_faults) {
            ta_py_faults(r->number, n, a[0], a[1], a[2], a[3], a[4]);
        } else if (ta_py_values(r->number, n, lengths, a[0], a[1], a[2], a[3], context.table, a[4],
                                a[5], a[6])) {
            context.failed = true;
        }
        for (int k = INPUTS; k < OPERANDS; k++) {
            for (int i = 0; staged[k] && i < n; i++) {
                *(double *)(start[k] + (done + i) * step[k]) = a[k][i];
            }
        }
    }
    restore_flags(flags);
}

/* ufunc(name, has_tail, inputs, outputs) -> (number, ufunc). With no outputs, it gives IFAIL. */
static PyObject *make_ufunc(PyObject *Py_UNUSED(module), PyObject *args)
{
    const char *name;
    int has_tail, inputs, outputs;
    if (!PyArg_ParseTuple(args, "spii", &name, &has_tail, &inputs, &outputs)) return NULL;
    bool spreads;
    const int length = (int)strlen(name), number = ta_py_find(length, name, &spreads);
    if (number == 0) return PyErr_Format(PyExc_LookupError, "Fortran has no routine %s", name);

    Routine *const r = PyArray_malloc(sizeof(Routine) + (size_t)length + 1);
    if (!r) return PyErr_NoMemory();
    *r = (Routine){number, !has_tail, inputs, outputs + !outputs, spreads && outputs, !outputs,
                   loop, r, {0}};
    memset(r->types, NPY_DOUBLE, OPERANDS);
    strcpy(r->name, name);
    PyObject *const ufunc = PyUFunc_FromFuncAndData(&r->loop, &r->self, r->types, 1, inputs,
                                                    r->outputs, PyUFunc_None, r->name, NULL, 0);
    if (ufunc) ((PyUFuncObject *)ufunc)->ptr = r; /* which NumPy frees with the ufunc */
    return Py_BuildValue("iN", number, ufunc);
}

/* Calls a ufunc in a context, which then holds the outcome. */
static PyObject *call_in(Context *own, PyObject *ufunc, PyObject *const *args, Py_ssize_t count,
                         PyObject *keywords)
{
    const Context outer = context;
    context = *own;
    PyObject *const result = PyObject_Vectorcall(ufunc, args, (size_t)count, keywords);
    *own = context;
    context = outer;
    return result;
}

/* fill(table, ufunc, *operands, **options) -> whether any element was bad */
static PyObject *fill(PyObject *Py_UNUSED(module), PyObject *const *args, Py_ssize_t count,
                      PyObject *keywords)
{
    PyArrayObject *const table = (PyArrayObject *)args[0];
    Context own = {PyArray_DATA(table), (int)PyArray_SIZE(table), false};
    PyObject *const result = call_in(&own, args[1], args + 2, count - 2, keywords);
    if (!result) return NULL;
    Py_DECREF(result);
    return PyBool_FromLong(own.failed);
}

/* The places of the arguments of call. */
enum { LONG_WAY, WRAPPER, UFUNC, TAIL_CODE, IFAIL, OUT, WHERE, WORKERS, VALUES };

/* A subclass may override ufuncs, so it does not count. */
static bool is_real_scalar(PyObject *value)
{
    return PyFloat_CheckExact(value) || PyLong_CheckExact(value) || PyBool_Check(value)
           || (PyArray_CheckAnyScalarExact(value) && !PyArray_IsScalar(value, Timedelta)
               && (PyArray_IsScalar(value, Floating) || PyArray_IsScalar(value, Integer)
                   || PyArray_IsScalar(value, Bool)));
}

/* The result from f2py's wrapper, which gives a float, or else a tuple that ends with IFAIL. */
static PyObject *on_scalars(PyObject *const *args, PyObject *const *values, Py_ssize_t count)
{
    const int flags = fetestexcept(FLAGS);
    PyObject *const all = PyObject_Vectorcall(args[WRAPPER], values, (size_t)count, NULL);
    restore_flags(flags);
    if (!all) return NULL;
    PyObject *result = NULL;
    if (PyFloat_CheckExact(all)) {
        bool sound = !isnan(PyFloat_AS_DOUBLE(all));
        for (int i = 0; i < count && !sound; i++) sound = isnan(PyFloat_AS_DOUBLE(values[i]));
        if (sound) result = Py_NewRef(all);
    } else if (PyObject_Not(PyTuple_GET_ITEM(all, PyTuple_GET_SIZE(all) - 1))) {
        const int size = ((PyUFuncObject *)args[UFUNC])->nout + (args[IFAIL] != Py_None);
        result = size == 1 ? Py_NewRef(PyTuple_GET_ITEM(all, 0)) : PyTuple_GetSlice(all, 0, size);
    }
    Py_DECREF(all);
    return result;
}

/* The result from the ufunc, if it is short. Each value is replaced by an array of doubles. */
static PyObject *on_arrays(PyObject *const *args, PyObject **values, Py_ssize_t count)
{
    static const double no_table;
    Context own = {NULL, 0, false};
    PyArrayObject *last = NULL;
    double size = 1;
    for (int i = 0; i < count; i++) {
        PyObject *const value = values[i];
        if (PyFloat_CheckExact(value) || PyLong_CheckExact(value)) {
            PyObject *const array = PyArray_SimpleNew(0, NULL, NPY_DOUBLE);
            if (!array) return NULL;
            *(double *)PyArray_DATA((PyArrayObject *)array) = PyFloat_AsDouble(value);
            Py_SETREF(values[i], array);
            continue;
        }
        PyArrayObject *const array = (PyArrayObject *)value;
        if (!last || !PyArray_SAMESHAPE(last, array)) size *= (double)PyArray_SIZE(array);
        if (size > SHORT || size == 0 || !strchr("biuf", PyArray_DESCR(array)->kind)) return NULL;
        if (PyArray_SIZE(array) > 1 && i != (args[TAIL_CODE] != Py_None)) own.table = &no_table;
        if (PyArray_TYPE(array) != NPY_DOUBLE || !PyArray_ISCARRAY_RO(array)) {
            PyObject *const cast = PyArray_FROM_OTF(value, NPY_DOUBLE,
                                                    NPY_ARRAY_IN_ARRAY | NPY_ARRAY_FORCECAST);
            if (!cast) return NULL;
            Py_SETREF(values[i], cast);
        }
        last = (PyArrayObject *)values[i];
    }
    PyObject *result = call_in(&own, args[UFUNC], values, count, NULL);
    if (own.failed) Py_CLEAR(result);
    return result;
}

/* call(long_way, wrapper, ufunc, tail_code, ifail, out, where, workers, *values)
 *
 * Python would take longer to sort the arguments than most routines take to run. This serves plain
 * scalars and short plain arrays. Anything else, and anything that goes wrong, goes the long way.
 */
static PyObject *call(PyObject *Py_UNUSED(module), PyObject *const *args, Py_ssize_t count)
{
    PyObject *values[INPUTS], *result = NULL;
    const long workers = PyLong_CheckExact(args[WORKERS]) ? PyLong_AsLong(args[WORKERS]) : 0;
    bool plain = (workers >= 1 || (workers == -1 && !PyErr_Occurred())) && args[OUT] == Py_None
                 && args[WHERE] == Py_True && (args[IFAIL] == Py_None || PyLong_Check(args[IFAIL]));
    bool scalars = true;
    int n = 0;
    while (plain && n < count - VALUES) {
        PyObject *const given = args[VALUES + n], *value = NULL;
        if (n == 0 && args[TAIL_CODE] != Py_None) {
            if (PyUnicode_Check(given)) value = PyObject_CallOneArg(args[TAIL_CODE], given);
        } else if (is_real_scalar(given)) {
            value = PyNumber_Float(given);
        } else if (PyArray_CheckExact(given) && PyArray_NDIM((PyArrayObject *)given) > 0) {
            value = Py_NewRef(given);
            scalars = false;
        }
        plain = value != NULL;
        if (plain) values[n++] = value;
    }
    if (plain && scalars) result = on_scalars(args, values, n);
    if (plain && !scalars && args[IFAIL] == Py_None) result = on_arrays(args, values, n);
    while (n > 0) Py_DECREF(values[--n]);
    if (result || (PyErr_Occurred() && !PyErr_ExceptionMatches(PyExc_Exception))) return result;
    PyErr_Clear();
    return PyObject_Vectorcall(args[LONG_WAY], args + IFAIL, (size_t)(count - IFAIL), NULL);
}

int ta_add_ufuncs(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"ufunc", make_ufunc, METH_VARARGS, NULL},
        {"fill", (PyCFunction)(void (*)(void))fill, METH_FASTCALL | METH_KEYWORDS, NULL},
        {"call", (PyCFunction)(void (*)(void))call, METH_FASTCALL, NULL},
        {NULL, NULL, 0, NULL},
    };
    if (_import_array() < 0 || _import_umath() < 0) return -1;
    return PyModule_AddFunctions(module, functions);
}
