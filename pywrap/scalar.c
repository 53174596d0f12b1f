/* The short way for a call on plain scalars, added to f2py's module.
 *
 * f2py's own parsing of arguments takes longer than most routines do. This handles only what needs
 * no explanation. Anything else, and any bad or NaN result, goes the long way, through Python.
 */
#include <Python.h>

/* In entry.f90. The first result is NaN if there is any trouble. */
void ta_py_scalar(int id, int tail, const double arguments[3], double results[3]);

PyObject *ta_call_quickly(PyObject *module, PyObject *const *args, Py_ssize_t count);

/* The places of the arguments of call_quickly, and of the fields of a Routine. */
enum { LONG_WAY, ROUTINE, IFAIL, WORKERS, VALUES };
enum { NUMBER = 1, ARGUMENTS = 2, RESULTS = 4 };

static int read_real(PyObject *value, double *real)
{
    if (PyFloat_Check(value)) {
        *real = PyFloat_AS_DOUBLE(value);
        return 1;
    }
    if (!PyLong_Check(value)) return 0;
    int overflow;
    *real = (double)PyLong_AsLongLongAndOverflow(value, &overflow);
    return !overflow;
}

/* Returns how many results it has set, or 0 if the call must go the long way. */
static Py_ssize_t evaluate(PyObject *const *args, Py_ssize_t count, double results[3])
{
    PyObject *const routine = args[ROUTINE];
    double workers, arguments[3] = {1, 1, 1};
    if (args[IFAIL] != Py_None && !PyLong_Check(args[IFAIL])) return 0;
    if (!PyLong_Check(args[WORKERS]) || !read_real(args[WORKERS], &workers)) return 0;
    if (workers < 1 && workers != -1) return 0;

    Py_ssize_t first = VALUES;
    Py_UCS4 tail = 'L';
    PyObject *const name = PyTuple_GET_ITEM(PyTuple_GET_ITEM(routine, ARGUMENTS), 0);
    if (PyUnicode_CompareWithASCIIString(name, "tail") == 0) {
        if (!PyUnicode_Check(args[first]) || PyUnicode_GetLength(args[first]) < 1) return 0;
        tail = PyUnicode_ReadChar(args[first++], 0);
    }
    if (tail > 127 || count - first > 3) return 0;
    for (Py_ssize_t i = first; i < count; i++) {
        if (!read_real(args[i], &arguments[i - first])) return 0;
    }
    const long number = PyLong_AsLong(PyTuple_GET_ITEM(routine, NUMBER));
    ta_py_scalar((int)number, (int)tail, arguments, results);
    return results[0] == results[0] ? PyLong_AsSsize_t(PyTuple_GET_ITEM(routine, RESULTS)) : 0;
}

/* call_quickly(long_way, routine, ifail, workers, *values) */
PyObject *ta_call_quickly(PyObject *Py_UNUSED(module), PyObject *const *args, Py_ssize_t count)
{
    if (count <= VALUES || !PyTuple_Check(args[ROUTINE])) {
        PyErr_BadArgument();
        return NULL;
    }
    double results[3];
    const Py_ssize_t reals = evaluate(args, count, results);
    if (reals == 0) return PyObject_Vectorcall(args[LONG_WAY], args + 1, (size_t)count - 1, NULL);

    const Py_ssize_t size = reals + (args[IFAIL] != Py_None);
    if (size == 1) return PyFloat_FromDouble(results[0]);
    PyObject *tuple = PyTuple_New(size);
    for (Py_ssize_t i = 0; tuple && i < size; i++) {
        PyObject *const item = i < reals ? PyFloat_FromDouble(results[i]) : PyLong_FromLong(0);
        if (item) {
            PyTuple_SET_ITEM(tuple, i, item);
        } else {
            Py_CLEAR(tuple);
        }
    }
    return tuple;
}
